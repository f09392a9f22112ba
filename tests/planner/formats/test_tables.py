import datetime as dt
import os
import threading

import pytest

from planner.formats.tables import read_grid, read_table
from planner.formats.text import decode
from planner.model.errors import InputError
from tests.planner.formats.forms import TABLE_FORMS, repacked, workbook

TABLE = "name,date,size\nCafé,2027-03-09,1.5\nB,2027-03-23,\n"
SHEET = "xl/worksheets/sheet1.xml"


@pytest.fixture
def rows(tmp_path):
    def read(data, **options):
        (tmp_path / "t.csv").write_bytes(data.encode() if isinstance(data, str) else data)
        return list(read_table(tmp_path / "t.csv", ["name"], ["date", "size"], **options))

    return read


def column(rows, key):
    return [row.cells[key] for row in rows]


@pytest.mark.parametrize("form", TABLE_FORMS)
def test_every_form_gives_the_same_cells(rows, form):
    found = [
        [cell.replace(",", ".") for cell in row.cells.values()] for row in rows(TABLE_FORMS[form](TABLE))
    ]
    assert found == [["Café", "2027-03-09", "1.5"], ["B", "2027-03-23", ""]]


@pytest.mark.parametrize(
    ("codec", "text"),
    [
        ("cp1252", "Gare de l’Est – Châtelet"),
        ("gbk", "吉隆坡中央车站"),
        ("cp950", "台北車站到淡水"),
        ("cp932", "しぶや駅から東京"),
        ("cp949", "서울역에서 강남구청까지"),
        ("cp1251", "Киевская"),
    ],
)
def test_a_code_page_is_recognised_and_named(codec, text, caplog):
    assert decode(f"start: {text}\n".encode(codec), "r.yaml") == f"start: {text}\n"
    assert "r.yaml is not in UTF-8; it was read as" in caplog.text


def test_rows_are_numbered_as_a_spreadsheet_shows_them(rows):
    found = rows('Title\n\nname,size\n"two\nlines",1\n\nB,2\n')
    assert [(row.number, row.cells["name"]) for row in found] == [(4, "two lines"), (6, "B")]


def test_columns_in_any_order_and_under_another_name(rows):
    assert rows("Weight,NAME\n3,A\n", aliases={"weight": "size"})[0].cells == {
        "name": "A",
        "date": "",
        "size": "3",
    }


def test_other_columns_are_named_and_passed_over(rows, caplog):
    assert column(rows("name,remarks\nA,call first\n"), "name") == ["A"]
    assert 'columns that are not read: "remarks"' in caplog.text


def test_a_header_that_comes_again_is_no_row(rows):
    assert column(rows(TABLE + "\ufeff" + TABLE), "name") == ["Café", "B"] * 2


@pytest.mark.parametrize(
    ("other", "meant"), [("23/03/2027", "2027-03-09"), ("03/23/2027", "2027-09-03"), ("", "09/03/2027")]
)
def test_a_later_date_settles_the_order_of_day_and_month(rows, other, meant):
    assert rows(f"name,date\nA,09/03/2027\nB,{other}\n")[0].cells["date"] == meant


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("", "is empty"),
        ("A,B\n1,2\n", 'has no column "name"'),
        ("nmae,size\nA,1\n", 'row 1: unknown column "nmae". Did you mean "name"'),
        ("name,szie\nA,1\n", 'Did you mean "size"'),
        ("name,size,Size\nA,1,2\n", 'two columns for "size"'),
        ("name,size\nA,1,5\n", "row 2: there are more cells than columns"),
        ('name,size\n"A,1\nB,2\n', "row 2: a quote"),
        (b"\0\0\0\x01" * 3 + b"\0\0", "not a text file"),
        (b"name\n\x81\x8d\xff\xff\x90\n", "line 2: this is not UTF-8 text"),
        ("name\nA\n".encode("utf-16")[:-1], "cut short"),
        (b"\xd0\xcf\x11\xe0 old", "old or password-protected"),
        (b"PK\x03\x04 cut short", "damaged, or not an xlsx"),
        (repacked(workbook([["name"], ["A"]]), SHEET, lambda xml: xml[:-60]), "damaged, or not an xlsx"),
        (repacked(workbook([["name"]]), SHEET, lambda xml: b"<!DOCTYPE x []>" + xml), "XML entities"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "bytes",
)
def test_a_refusal_names_its_cause(rows, data, cause):
    with pytest.raises(InputError, match=cause):
        rows(data)


def test_a_faulty_row_can_be_kept_apart(rows):
    assert [bool(row.fault) for row in rows("name,size\nA,1,5\nB,2\n", keep_faulty=True)] == [True, False]


def test_what_cannot_be_opened(tmp_path):
    for path, cause in [(tmp_path, "Is a directory"), (tmp_path / "none", "No such file"), ("a\0b", "null")]:
        with pytest.raises(InputError, match=f"Cannot read .*{cause}"):
            list(read_grid(path))


def test_a_pipe_is_read_like_a_file(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    threading.Thread(target=pipe.write_bytes, args=("1;2,5\n3;4\n".encode("utf-16"),)).start()
    assert list(read_grid(pipe)) == [(1, ["1", "2,5"]), (2, ["3", "4"])]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (dt.date(2027, 3, 9), "2027-03-09"),
        (dt.datetime(2027, 3, 9, 8, 59, 59, 999_000), "2027-03-09 09:00:00"),
        (dt.time(9, 5), "09:05:00"),
        (dt.timedelta(hours=25, minutes=30), "25:30:00"),
        (0.1 + 0.2, "0.3"),
        (90.0, "90"),
        (True, "True"),
        ("=B1*2", "=B1*2"),  # no program has computed it, and it must not pass for empty
    ],
)
def test_a_workbook_cell_reads_as_text(rows, value, text):
    assert rows(workbook([["name", "size"], ["A", value]]))[0].cells["size"] == text


def test_a_computed_formula_reads_as_its_value(rows):
    def compute(xml):
        xml = xml.replace(b"<f>1+1</f><v />", b"<f>1+1</f><v>2</v>")
        return xml.replace(b'"B3"><f>""</f><v />', b'"B3" t="str"><f>""</f><v></v>')

    data = repacked(workbook([["name", "size"], ["A", "=1+1"], ["B", '=""']]), SHEET, compute)
    assert column(rows(data), "size") == ["2", ""]


def test_the_sheet_with_the_columns_is_read_and_a_second_is_named(rows, caplog):
    assert column(rows(workbook([["About"]], [["name"], ["A"]], [["name"], ["B"]])), "name") == ["A"]
    assert 'only the sheet "Sheet1" was read, not "Sheet2"' in caplog.text


def test_a_sheet_that_states_too_small_a_range_loses_no_rows(rows):
    data = repacked(workbook([["name"], ["A"], ["B"]]), SHEET, lambda xml: xml.replace(b"A1:A3", b"A1:A1"))
    assert column(rows(data), "name") == ["A", "B"]
