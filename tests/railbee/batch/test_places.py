"""Places, the rider's keys and trips of days, as columns. A stop of Red is 11 km from the next."""

import json
import pickle
from dataclasses import replace
from datetime import datetime

import pytest

from railbee.batch import job
from railbee.batch.resume import ResumeFile
from tests.folders import STORED_SAMPLES
from tests.railbee.batch.sheets import planned, table

# 0.005 degrees north of Birch: 556 m in a straight line, 723 m on foot, and 2 minutes from the platform.
NEAR_BIRCH = '"3.105, 101"'


def test_a_place_is_visited_at_its_door_and_gets_a_column(batch):
    outcome = batch(f"tour,place\nT,Ash\nT,{NEAR_BIRCH}\n")
    visit = table(outcome)[1]
    assert (visit["station"], visit["planned"][11:16], visit["day"]) == ("Birch", "08:21", "")
    assert visit["place"].startswith("3.105")
    assert "place" not in table(batch("tour,place\nT,Ash\nT,Birch\n"))[0]


@pytest.mark.parametrize(
    ("columns", "cells", "flags", "begins"),
    [
        ("walk speed", "2.4", (), "08:30"),
        ("walk speed", "", ("--walk-speed", 2.4), "08:30"),
        ("walk speed", "4.8", ("--walk-speed", 2.4), "08:21"),
        ("Opening hours", "Mo-Fr 09:15-12:00", (), "09:15"),
        ("max_walk,taxi", "5m,never", (), ""),
    ],
)
def test_the_new_keys_are_columns_and_flags_fill_them_in(batch, columns, cells, flags, begins):
    rows = table(batch(f"tour,station,{columns}\nT,Ash\nT,{NEAR_BIRCH},{cells}\n", *flags))
    assert [row["planned"][11:16] for row in rows if row["row"] == "3"] == [begins]


def test_a_bad_new_cell_names_its_row(batch):
    outcome = batch("tour,station,taxi,priority\nT,Ash,often,\nT,Birch,,high\n")
    assert "Row 2: taxi:" in outcome.err and "Row 3: priority:" in outcome.err and outcome.status == 2


TRIP = """tour,station,days,depart,back_by,stay,priority,day,before
T,Ash,2,8:00,10:30,,,,
T,Birch,,,,90m,5,2,10:00
T,Birch,,,,80m,1,,
T,Cedar,,,,80m,3,,
"""


def test_a_trip_gives_each_day_s_rows_and_then_what_is_left_out(batch):
    outcome = batch(TRIP)
    assert outcome.status == 3
    assert planned(outcome) == [
        *("T 2 start Ash 08:00", "T 5 visit Cedar 08:20", "T finish Ash 10:00"),
        *("T 2 start Ash 08:00", "T 3 visit Birch 08:10", "T finish Ash 10:00"),
        "T 4 skipped Birch",
    ]
    assert [row["day"] for row in batch(TRIP, "--json").json["rows"]] == [1, 1, 1, 2, 2, 2, None]


@pytest.mark.parametrize("separator", ";,|\t")
def test_no_separator_makes_a_formula_of_a_label(batch, separator):
    out = batch(f'tour,station,label\nT,Ash,\nT,Birch,"a{separator}=1+1{separator} @x"\n').out
    cells = [cell.strip(' "') for line in out.splitlines() for cell in line.split(separator)]
    assert "=1+1" in out and not any(cell.startswith(("=", "@")) for cell in cells)


def test_a_cluster_s_worker_is_sent_the_streets(klang_valley, tmp_path, monkeypatch):
    (streets := tmp_path / "streets.zip").write_bytes(b"the streets")
    sent = job.BatchJob(replace(klang_valley, streets=streets), None, None, None, None)
    payload, digest = pickle.loads(pickle.dumps(sent.pickled(with_streets=True))), sent.digest()
    streets.write_bytes(b"newer streets")
    assert sent.digest() != digest
    streets.unlink()
    monkeypatch.setattr(job, "_rows_or_errors", lambda received, _: received.network.streets.read_bytes())
    assert job.work(payload, [job.TourRows(2, "T", ())]) == {2: b"the streets"}


def test_the_stored_sample_with_places_and_days_opens():
    sample = ResumeFile(STORED_SAMPLES / "resume-2.jsonl")
    assert json.loads(sample.path.read_text().splitlines()[0])["format"] == 2
    assert sample.earlier_present("1.0.0") == datetime.fromisoformat("2027-03-09T08:00+08:00")
    ((_, visit),) = next(sample.earlier_results()).values()
    assert (visit.station, visit.place, visit.day) == ("Birch", "Café", 2)
