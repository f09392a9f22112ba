import datetime as dt
import json
import sys
from contextlib import nullcontext

import openpyxl
import pytest

from tests.planner.formats.forms import workbook
from tests.railbee.batch.sheets import many_tours, table

ONE = "tour,station\nZoë,Ash\nZoë,Birch\n"
FORMULAS = ["=1+1", "+60 3", "-2", "@SUM(A1)", '=HYPERLINK("x")']


def with_formulas():
    """As names of tours, and as a station that is unknown and so is said back."""
    rows = [[name, station] for name in FORMULAS for station in ("Ash", "Birch")]
    return workbook([["tour", "station"], *rows, ["#N/A", "Ash"], ["#N/A", "=9*9*9"]])


def test_formulas_stay_text_in_csv(batch):
    rows = table(batch(with_formulas()))
    assert list(dict.fromkeys(row["tour"] for row in rows)) == [*(f"'{name}" for name in FORMULAS), "#N/A"]
    assert rows[-1]["station"] == "'=9*9*9"


def test_formulas_stay_text_in_a_workbook_and_times_are_times(batch, tmp_path):
    batch(with_formulas(), "--out", tmp_path / "out.XLSX")
    header, *rows = openpyxl.load_workbook(tmp_path / "out.XLSX").active.iter_rows()
    assert list(dict.fromkeys(row[0].value for row in rows)) == [*FORMULAS, "#N/A"]
    assert {cell.data_type for row in rows for cell in row} == {"s", "n", "d"}
    visit = {title.value: cell.value for title, cell in zip(header, rows[1], strict=True)}
    assert (visit["row"], visit["planned"]) == (3, dt.datetime(2027, 3, 9, 8, 10))


def test_a_saved_csv_file_is_what_is_printed_with_the_mark_that_excel_needs(batch, tmp_path):
    assert batch(ONE, "--out", tmp_path / "out.csv").out == ""
    assert (tmp_path / "out.csv").read_bytes() == batch(ONE).out.encode("utf-8-sig")


def test_json_is_one_document_with_offsets(batch, tmp_path):
    document = batch(ONE + "=x,Ash\n=x,Qqqq", "--json", "--out", tmp_path / "out.json").json
    assert document == json.loads((tmp_path / "out.json").read_text())
    assert (document["format"], document["tours"]) == (1, {"planned": 1, "incomplete": 0, "bad": 1})
    assert document["rows"][2]["planned"] == "2027-03-09T09:00:00+08:00"
    assert document["rows"][3]["tour"] == "=x"


def test_a_terminal_gets_a_table_that_fits_it(batch, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setenv("NO_COLOR", "1")
    monkeypatch.setenv("COLUMNS", "80")
    lines = batch(ONE, "--no-noise").out.splitlines()
    assert lines[2].split() == ["Birch", "08:10", "08:10", "08:10"]


def test_progress_is_reported_up_to_the_last_tour(batch, monkeypatch):
    seen = []
    monkeypatch.setattr("railbee.cli.batch.progress", lambda _: nullcontext(lambda *step: seen.append(step)))
    batch(many_tours(3))
    assert seen == [(0, 3), (1, 3), (2, 3), (3, 3)]


def test_a_flood_of_errors_is_cut_short_on_the_screen_alone(batch):
    outcome = batch("tour,station\n" + "".join(f"{n},\n" for n in range(25)))
    assert (len(table(outcome)), outcome.err.count("names no station")) == (25, 20)
    assert "5 more" in outcome.err


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("tours.csv", "would overwrite"),
        (".", "is a folder"),
        ("none/out.csv", "no folder"),
        ("out.pdf", ".xlsx"),
    ],
)
def test_a_bad_target_is_refused_before_the_work(batch, tmp_path, tours, home, name, cause):
    outcome = batch(ONE, "--out", tmp_path / name)
    assert outcome.status == 2 and cause in outcome.err
    assert tours.read_text(encoding="utf-8") == ONE and not home.exists()
