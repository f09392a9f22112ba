"""What the rows of a sheet mean. The expected times are read off the timetable in conftest.py."""

import datetime as dt
import json
import re

import pytest

from railbee.batch import job
from tests.planner.formats.forms import TABLE_FORMS, workbook
from tests.railbee.batch.sheets import planned, table

TWO = """\
tour,station,stay,after,before,date,depart
Zoë,Ash,,,,2027-03-23,08:00
Zoë,Birch,0.25h,09:30,,2027-03-23,08:00
Zoë,Cedar,35,,09:00,2027-03-23,08:00
Wei,Cedar,,,,2027-03-24,09:05
Wei,Birch,,,,,
"""
TWO_PLANNED = [
    *("Zoë 2 start Ash 08:00", "Zoë 4 visit Cedar 08:20", "Zoë 3 visit Birch 09:30", "Zoë finish Ash 10:00"),
    *("Wei 5 start Cedar 09:05", "Wei 6 visit Birch 09:30", "Wei finish Cedar 10:20"),
]


def test_each_visit_stands_in_the_order_of_travel_with_its_row(batch):
    outcome = batch(TWO)
    assert (outcome.status, planned(outcome)) == (0, TWO_PLANNED)
    assert [row["planned"][:10] for row in table(outcome)] == ["2027-03-23"] * 4 + ["2027-03-24"] * 3
    assert "Tours: 2 of 2 planned in full." in outcome.err


def test_without_noise_the_simulated_times_are_the_planned_ones(batch):
    rows = [row for row in table(batch(TWO, "--no-noise")) if row["kind"] != "start"]
    assert [{row[key] for key in ("mean", "p10", "p50", "p90")} for row in rows] == [
        {r["planned"]} for r in rows
    ]
    assert [row["kept_share"] for row in rows] == ["1.0", "", "", "", ""]


def test_a_tour_gives_what_simulate_gives_for_it_alone(batch, railbee, feed, tmp_path):
    request = {"start": "Cedar", "stops": ["Birch"], "date": "2027-03-24", "depart": "09:05"}
    (tmp_path / "r.json").write_text(json.dumps(request))
    options = ("--runs", 40, "--seed", 7, "--json")
    alone = railbee("simulate", "--file", tmp_path / "r.json", "--network", feed, *options).json
    *_, visit, finish = batch(TWO, *options).json["rows"]
    for key in ("planned", "mean", "p10", "p50", "p90"):
        assert (visit[key], finish[key]) == (alone["stops"][0][key], alone["finish"][key])
    assert finish["p10"] < finish["p90"]


def without_row_numbers(outcome):
    return sorted(tuple((row | {"row": ""}).values()) for row in table(outcome))


@pytest.mark.parametrize("form", TABLE_FORMS)
def test_every_form_gives_the_same_table(batch, form):
    outcome = batch(TABLE_FORMS[form](TWO))
    assert outcome.status == 0
    assert [re.sub(r" \d+ ", " ", row) for row in planned(outcome)] == [
        re.sub(r" \d+ ", " ", row) for row in TWO_PLANNED
    ]


def test_a_workbook_with_real_dates_and_times(batch):
    day, other = dt.date(2027, 3, 23), dt.date(2027, 3, 24)
    rows = [
        ["Tour", "Station", "Stay (min)", "After", "Before", "Date", "Departure"],
        ["Zoë", "Ash", None, None, None, day, dt.time(8)],
        ["Zoë", "Birch", dt.timedelta(minutes=15), dt.time(9, 30)],
        ["Zoë", "Cedar", 35, None, dt.datetime(2027, 3, 23, 9)],
        ["Wei", "Cedar", None, None, None, other, dt.time(9, 5)],
        [None, "Birch"],
    ]
    assert planned(batch(workbook(rows))) == TWO_PLANNED


def test_the_order_of_tours_and_their_spelling_change_no_result(batch):
    head, ash, birch, cedar, wei, wei_too = TWO.splitlines()
    mixed = [head, wei, ash, birch.replace("Zoë", "ZOË"), wei_too, cedar.replace("08:00", "8am")]
    assert without_row_numbers(batch("\n".join(mixed))) == without_row_numbers(batch(TWO))


def test_options_fill_in_for_empty_cells_only(batch):
    sheet = "tour,station,stay,depart\na,Ash\na,Birch\nb,Ash,,10:00\nb,Birch,50\n"
    outcome = batch(sheet, "--depart", "9:00", "--stay", "10m", "--date", "tomorrow")
    finishes = [row["planned"] for row in table(outcome) if row["kind"] == "finish"]
    assert finishes == ["2027-03-10 09:40:00", "2027-03-10 11:20:00"]


@pytest.mark.parametrize(
    ("sheet", "expected"),
    [
        ("tour,station\na,Ash\na,Birch\na,ash", "2 start Ash 08:00|3 visit Birch 08:10|finish Ash 09:00"),
        ("tour,station,start\na,Birch,Ash", "2 start Ash 08:00|2 visit Birch 08:10|finish Ash 09:00"),
        ("tour,station,end\na,Ash,Cedar", "2 start Ash 08:00|finish Cedar 08:20"),
        ("tour,station,start,end\na,,Ash,Cedar", "2 start Ash 08:00|finish Cedar 08:20"),
        (
            "tour,station,end\na,Ash\na,Birch,anywhere",
            "2 start Ash 08:00|3 visit Birch 08:10|finish Birch 08:40",
        ),
        (
            "tour,station,keep_order,end\na,Ash,yes,Cedar\na,Cedar\na,Birch",
            "2 start Ash 08:00|3 visit Cedar 08:20|4 visit Birch 09:10|finish Cedar 10:00",
        ),
    ],
)
def test_where_a_tour_starts_and_ends(batch, sheet, expected):
    assert planned(batch(sheet)) == [f"a {row}" for row in expected.split("|")]


def test_cells_that_a_start_cannot_use_are_named(batch):
    start, *rest = table(batch("tour,station,stay\na,Ash,15\na,Birch,15\na,Ash,15"))
    assert "Row 2 is the start and not a visit, so these cells were not used: stay." in start["note"]
    assert "Row 4 is the way back" in start["note"]
    assert [row["planned"][11:] for row in rest] == ["08:10:00", "08:40:00"]


def test_what_does_not_fit_is_listed_with_its_row_and_reason(batch):
    outcome = batch("tour,station,before,required\na,Ash\na,Cedar\na,Birch,,yes\na,Ash,9:05")
    assert outcome.status == 3
    assert planned(outcome)[1:] == ["a 4 visit Birch 08:10", "a finish Ash 09:00", "a 3 skipped Cedar"]
    assert "09:05" in table(outcome)[-1]["note"]


def test_a_tour_that_cannot_reach_its_end(batch):
    outcome = batch("tour,station,end,avoid\na,Ash,Cedar,Red")
    assert (outcome.status, planned(outcome)) == (3, ["a 2 start Ash 08:00", "a skipped Cedar"])


@pytest.mark.parametrize(
    ("rows", "number", "cause"),
    [
        ("x,Ash\nx,Qqqq", 5, "Qqqq"),
        ("x,Ash\nx,Birch,soon", 5, 'stay: "soon" is not a length of time'),
        ("x,Ash\nx,Birch,9999h", 5, "stay"),
        ("x,Ash\nx,,20", 5, "it names no station"),
        ("x,Ash\nx,Birch\n,Cedar", 6, "it names no tour"),
        ("x,Ash,,2027-03-09\nx,Birch,,2027-03-10", 5, 'date: "2027-03-10" differs from row 4'),
        ("x,Ash\nx,Birch,,03/04/2027", 5, "ambiguous"),
        ("x,Ash\nx,Birch,,2300-01-01", 5, "2300"),
        ("x,Ash\nx,Birch,1,5,2027-03-09", 5, "more cells than columns"),
        ("x,Ash", 4, "Ash"),
        ("x,Ash\n" + "x,Birch\n" * 251, 255, "250"),
        ("x,Ash\n" + "x,Birch\n" * 999, 255, "250"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_tour_is_reported_by_its_row_and_costs_no_other(batch, rows, number, cause):
    outcome = batch(f"tour,station,stay,date\na,Ash\na,Birch\n{rows}\nz,Ash\nz,Cedar\n")
    (error,) = (row for row in table(outcome) if row["tour"] == "x")
    assert (outcome.status, error["kind"], int(error["row"])) == (2, "error", number)
    assert cause in error["note"] and error["note"] in outcome.err
    assert [row for row in planned(outcome) if "finish" in row] == [
        "a finish Ash 09:00",
        "z finish Ash 09:20",
    ]


def test_every_unknown_name_of_a_tour_is_reported_at_once(batch):
    outcome = batch("tour,station,avoid\na,Qqqq\na,Birch,Xxxx\na,Zzzz")
    assert sorted(row["row"] for row in table(outcome)) == ["2", "3", "4"]


def test_a_fault_in_the_planner_costs_one_tour(batch, monkeypatch):
    plan = job.plan
    monkeypatch.setattr(
        job, "plan", lambda request, *rest: plan(request, *rest) if request.start == "Ash" else 1 / 0
    )
    outcome = batch(TWO)
    assert planned(outcome) == [*TWO_PLANNED[:4], "Wei 5 error Cedar"]
    assert "ZeroDivisionError" in outcome.err


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        ("tour,station\n", "has no tours"),
        ("tour,statoin\na,Ash", 'Did you mean "station"?'),
        ("tour,station,befor\na,Ash", 'Did you mean "before"?'),
    ],
)
def test_a_sheet_that_cannot_be_read_is_refused_whole(batch, sheet, cause):
    outcome = batch(sheet, "--json")
    assert outcome.status == 2 and cause in outcome.json["error"]


def test_every_unreadable_row_of_a_tour_is_reported_at_once(batch):
    outcome = batch("tour,station,stay,before\nA,Ash,,\nA,Birch,soon,\nA,Cedar,,teatime\n")
    assert planned(outcome) == ["A 3 error Birch", "A 4 error Cedar"]


def test_dates_with_times_as_a_spreadsheet_saves_them(batch):
    """The 23rd shows that the day comes first, in whichever column. A date's own time is the departure."""
    outcome = batch(
        "tour,station,date,after\nA,Ash,05/03/2027 9:00,\nA,Birch,,05/03/2027 10:00\n"
        "B,Ash,23/03/2027 8:30,\nB,Birch,,\n"
    )
    times = [row["planned"][5:16] for row in table(outcome) if row["kind"] != "finish"]
    assert times == ["03-05 09:00", "03-05 10:00", "03-23 08:30", "03-23 08:50"]
