"""A text or a table, saved again in each way that people's programs save one."""

import codecs
import io
import zipfile

import openpyxl


def _quoted(text):
    return "\n".join(",".join(f'"{cell}"' for cell in line.split(",")) for line in text.splitlines())


def _semicolons(text):
    return text.replace(",", ";").replace(".", ",")


def workbook(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def repacked(data, part, change):
    """A zip file with one part changed."""
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(saved := io.BytesIO(), "w", 8) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == part else old.read(name))
    return saved.getvalue()


TEXT_FORMS = {
    "plain": str.encode,
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16, big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16, unmarked": lambda text: text.encode("utf-16-le"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "blank lines": lambda text: ("\n" + text.replace("\n", "\n\n")).encode(),
    "trailing spaces": lambda text: text.replace("\n", "  \n").encode(),
    "code fence": lambda text: f"```\n{text}```\n".encode(),
}

# For tables whose commas all part cells, and whose full stops are all decimal points.
TABLE_FORMS = TEXT_FORMS | {
    "semicolons and decimal commas": lambda text: _semicolons(text).encode(),
    "Excel's sep= line": lambda text: ("sep=;\n" + _semicolons(text)).encode("cp1252"),
    "Excel's Unicode text": lambda text: text.replace(",", "\t").encode("utf-16"),
    "bars": lambda text: text.replace(",", "|").encode(),
    "quotes": lambda text: _quoted(text).encode(),
    "stray spaces": lambda text: text.replace(",", " ,\xa0 ").encode(),
    "header in capitals": lambda text: text.replace(head := text.split("\n")[0], head.upper()).encode(),
    "empty rows": lambda text: text.replace("\n", "\n,,,\n").encode(),
    "trailing separators": lambda text: text.replace("\n", ",,\n").encode(),
    "title": lambda text: ("Site visits, spring\n\n" + text).encode(),
    "title and semicolons": lambda text: ("Site visits, spring\n" + _semicolons(text)).encode(),
    "xlsx": lambda text: workbook([line.split(",") for line in text.splitlines()]),
    "xlsx with a title": lambda text: workbook([["Visits"], [], *(r.split(",") for r in text.splitlines())]),
}
