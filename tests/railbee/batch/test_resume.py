import datetime as dt
import os
import resource
from contextlib import contextmanager
from dataclasses import replace

import pytest

from planner.model.errors import InputError
from planner.phrases import say
from railbee.batch import job, runner
from railbee.batch.results import open_store
from railbee.batch.resume import ResumeFile
from railbee.batch.tours import read_rows
from tests.folders import STORED_SAMPLES
from tests.railbee.batch.sheets import many_tours, table

SIX = many_tours(6)


class Plans:
    """Counts the tours that are planned, and presses Ctrl-C once, when the count reaches `stop_at`."""

    def __init__(self):
        self.plan, self.count, self.stop_at = job.plan, 0, None

    def __call__(self, *arguments):
        if self.count == self.stop_at:
            self.count, self.stop_at = 0, None
            raise KeyboardInterrupt
        self.count += 1
        return self.plan(*arguments)


@pytest.fixture
def plans(monkeypatch):
    monkeypatch.setattr(job, "plan", counted := Plans())
    return counted


@pytest.fixture
def whole(batch):
    return batch(SIX).out


@pytest.fixture
def interrupted(whole, batch, plans, home):
    """The resume file of a batch that has done four tours of six."""
    plans.stop_at = 4
    outcome = batch(SIX)
    assert (outcome.status, outcome.out) == (130, "") and "Stopped after 4 of 6 tours" in outcome.err
    (file,) = (home / "batches").iterdir()
    return file


@contextmanager
def room_for(size):
    """As on a full disk, no file can grow past the size."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def test_the_same_command_plans_only_what_is_left(batch, interrupted, plans, whole, caplog):
    assert (batch(SIX).out, plans.count) == (whole, 2)
    assert "4 of 6 tours are done" in caplog.text
    assert not interrupted.exists()


@pytest.mark.parametrize(
    "options",
    [
        ["--restart"],
        ["--seed", 1],
        ["--runs", 6],
        ["--stay", "5m"],
        ["--walk-radius", 0],
        ["--change-time", "3m"],
    ],
    ids=lambda options: options[0],
)
def test_other_options_start_afresh(batch, interrupted, plans, options):
    batch(SIX, *options)
    assert plans.count == 6


def test_other_rows_start_afresh(batch, interrupted, plans):
    batch(SIX.replace("8:05", "8:25"))
    assert plans.count == 6


def test_a_changed_timetable_starts_afresh(batch, interrupted, plans, feed):
    before = (times := feed / "stop_times.txt").read_text()
    try:
        times.write_text(before.replace("8:10:00", "8:11:00"))
        batch(SIX)
        assert plans.count == 6
    finally:
        times.write_text(before)


@pytest.mark.parametrize(
    ("later", "starts"),
    [("2027-03-09T09:00", "2027-03-09 08:00:00"), ("2027-03-10T09:00", "2027-03-10 09:00:00")],
)
def test_undated_tours_keep_the_present_of_the_first_run_on_that_day(
    batch, plans, monkeypatch, later, starts
):
    presents = map(dt.datetime.fromisoformat, ["2027-03-09T08:00", later])
    monkeypatch.setattr("railbee.cli.options.present", lambda *_: next(presents))
    sheet, plans.stop_at = "tour,station\na,Ash\na,Birch\nb,Ash\nb,Cedar", 1
    batch(sheet, now=None)
    assert [row["planned"] for row in table(batch(sheet, now=None)) if row["kind"] == "start"] == [starts] * 2


def test_a_search_that_was_cut_short_is_not_kept(batch, monkeypatch):
    plan = job.plan
    monkeypatch.setattr(job, "plan", lambda *given: replace(plan(*given), notes=(say("plan.interrupted"),)))
    assert batch(SIX)[:2] == (130, "")


@pytest.mark.parametrize(
    ("damage", "planned_again"),
    [
        (lambda data: data[:-9], 3),
        (lambda data: data.replace(b'"T1"', b'"T7"'), 3),
        (lambda data: data + b"\n\xff\0\0 [", 2),
        (lambda data: data.replace(b'"railbee": "', b'"railbee": "0.'), 6),
        (lambda data: data[5:], 6),
        (lambda data: b"[]", 6),
        (lambda data: b"", 6),
    ],
)
def test_damage_costs_only_the_tours_that_it_touches(batch, interrupted, plans, whole, damage, planned_again):
    interrupted.write_bytes(damage(interrupted.read_bytes()))
    assert (batch(SIX).out, plans.count) == (whole, planned_again)


def test_a_newer_format_is_refused_and_kept(batch, interrupted):
    interrupted.write_text('{"format": 3}')
    outcome = batch(SIX)
    assert outcome.status == 2 and "newer Railbee" in outcome.err and interrupted.exists()
    assert batch(SIX, "--restart").status == 0


def test_the_stored_sample_opens():
    sample = ResumeFile(STORED_SAMPLES / "resume-1.jsonl")
    assert sample.earlier_present("1.0.0") == dt.datetime.fromisoformat("2027-03-09T08:00+08:00")
    ((start, visit, finish),) = next(sample.earlier_results()).values()
    assert (start.tour, visit.station, finish.planned) == ("Zoë", "Birch", "2027-03-09T09:00:00+08:00")


def test_files_of_batches_that_were_given_up_go_after_a_month(batch, interrupted):
    batch(many_tours(1))
    assert interrupted.exists()
    os.utime(interrupted, (0, interrupted.stat().st_mtime - 31 * 86400))
    batch(many_tours(1))
    assert not interrupted.exists()


def test_a_home_that_cannot_be_written_costs_only_the_resume_file(batch, whole, tours, monkeypatch, caplog):
    monkeypatch.setenv("RAILBEE_HOME", str(tours / "home"))  # unlike permissions, this stops root too
    assert batch(SIX)[:2] == (0, whole)
    assert "Cannot write" in caplog.text


def test_a_disk_that_fills_up_midway_costs_only_the_resume_file(batch, whole, caplog):
    with room_for(1500):
        outcome = batch(SIX)
    assert outcome[:2] == (0, whole) and caplog.text.count("Cannot write") == 1


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "out.json"])
def test_no_room_for_the_table_loses_neither_the_old_one_nor_the_work(
    batch, interrupted, plans, tmp_path, name
):
    (out := tmp_path / name).write_text("old")
    with room_for(1000):
        outcome = batch(SIX, "--out", out)
    assert outcome.status == 2 and f"Cannot write {out}" in outcome.err
    assert out.read_text() == "old" and not list(tmp_path.glob(".*"))
    plans.count = 0
    assert (batch(SIX, "--out", out).status, plans.count) == (0, 2)


def test_no_room_for_a_long_sheet_is_said_plainly(tours):
    tours.write_text("tour,station\n" + f"a,{'x' * 10_000}\n" * 400)
    with (
        room_for(1000),
        pytest.raises(InputError, match="temporary files"),
        open_store(read_rows(tours), ""),
    ):
        pass


def test_the_same_batch_may_start_and_finish_while_another_runs(batch, whole, monkeypatch):
    work, others = runner.work, []

    def with_a_rival(payload, tours):
        if tours[0].name == "T3":
            monkeypatch.setattr(runner, "work", work)
            others.append(batch(SIX).out)
        return work(payload, tours)

    monkeypatch.setattr(runner, "work", with_a_rival)
    assert [batch(SIX).out, *others] == [whole, whole]
