"""The table as CSV, xlsx or JSON, written as it streams. Text never becomes a formula."""

import csv
import io
import json
import os
from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import IO, Any, TextIO

from planner.formats.atomic import replacing
from planner.formats.text import inert, tidy
from planner.model import InputError
from railbee.batch.results import ResultStore
from railbee.batch.rows import ADDED_COLUMNS, COLUMNS, TIME_COLUMNS, ResultRow

_WIDTHS = {"tour": 16, "row": 6, "kind": 8, "station": 24, "label": 20, "note": 100, "place": 32}

Cell = str | int | float | datetime | None


def check_target(target: Path, source: Path) -> None:
    """Refuses a target that cannot be written, before the work and not an hour later."""
    if target.is_dir():
        raise InputError(f"Cannot write {target}: it is a folder.")
    if target.exists() and source.exists() and target.samefile(source):
        raise InputError(f"--out would overwrite the tours in {source}. Name another file.")
    if target.exists() and not target.is_file():
        return
    if target.suffix.lower() not in (".csv", ".xlsx", ".json"):
        raise InputError(f"--out: {target} must end in .csv, .xlsx or .json.")
    if not target.parent.is_dir():
        raise InputError(f"Cannot write {target}: there is no folder {target.parent}.")
    if not os.access(target.parent, os.W_OK):
        raise InputError(f"Cannot write {target}: its folder is read-only.")


def save_table(target: Path, store: ResultStore, head: Mapping[str, object]) -> None:
    """Writes the form that the suffix names. In JSON, `head` goes before the rows."""
    form = target.suffix.lower()
    with replacing(target) as stream:
        if form == ".xlsx":
            _write_workbook(stream, store)
            return
        # Without its mark, Excel does not take a CSV file for UTF-8.
        text = io.TextIOWrapper(stream, "utf-8-sig" if form == ".csv" else "utf-8", newline="")
        if form == ".json":
            write_json(text, store, head)
        else:
            write_csv(text, store)
        text.detach()


def write_csv(target: TextIO, store: ResultStore) -> None:
    writer = csv.writer(target, lineterminator="\n")
    writer.writerow(columns := store.columns())
    writer.writerows(
        [inert(c) if isinstance(c, str) else c for c in _cells(result, columns)] for result in store.rows()
    )


def write_json(target: TextIO, store: ResultStore, head: Mapping[str, object]) -> None:
    target.write(json.dumps({**head, "rows": []}).removesuffix("]}"))
    for number, result in enumerate(store.rows()):
        target.write(
            (",\n  " if number else "\n  ")
            + json.dumps(dict(zip(COLUMNS + ADDED_COLUMNS, result, strict=True)))
        )
    target.write("\n]}\n")


def _write_workbook(target: IO[bytes], store: ResultStore) -> None:
    import zipfile

    from openpyxl import Workbook
    from openpyxl.utils import get_column_letter
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Tours")
    sheet.freeze_panes = "A2"
    for number, title in enumerate(columns := store.columns(), 1):
        sheet.column_dimensions[get_column_letter(number)].width = _WIDTHS.get(title, 17)
    try:
        sheet.append(columns)
        for result in store.rows():
            sheet.append([_workbook_cell(sheet, cell) for cell in _cells(result, columns)])
        # Unlike book.save, this closes the archive when the disk is full, and not noisily at exit.
        with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
            ExcelWriter(book, archive).write_data()
    finally:
        with suppress(Exception):
            sheet.close()


def _workbook_cell(sheet: Any, value: Cell) -> Any:
    from openpyxl.cell import WriteOnlyCell

    if not isinstance(value, str | datetime) or not value:
        return None if value == "" else value
    cell = WriteOnlyCell(sheet, value)
    if isinstance(value, datetime):
        cell.number_format = "yyyy-mm-dd hh:mm"
    else:
        cell.data_type = "s"  # neither a formula nor an error such as #N/A
        if inert(value).startswith("'") and inert(value) != value:
            cell.quotePrefix = True  # and still text after someone edits the cell
    return cell


def _cells(result: ResultRow, columns: tuple[str, ...]) -> Iterator[Cell]:
    """A row's values for a spreadsheet, which knows no offsets: times are on the wall clock."""
    for title, value in zip(columns, result, strict=False):
        if not isinstance(value, str):
            yield value
        else:
            yield datetime.fromisoformat(value).replace(tzinfo=None) if title in TIME_COLUMNS else tidy(value)
