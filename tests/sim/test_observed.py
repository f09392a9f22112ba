"""A plan on a day that really happened."""

from datetime import datetime

import pytest

from planner.model import InputError
from planner.views.terminal import render
from sim.delays.observations import read_observations
from sim.observed import with_actual
from sim.report.words import report_blocks
from sim.settings import Settings
from sim.simulate import simulate
from tests.sim.plans import hand_plan
from tests.toy import toy_network

TRAINS = """
    Red: A 8:00, M 8:05, B 8:10
    Blue: B 8:45, C 8:55
    Blue: B 9:45, C 9:55
"""
TOUR = "Red1 A 8:00 B 8:10\n visit B 8:10 8:40\n Blue1 B 8:45 C 8:55"
HEADER = "date,route_id,trip_id,stop_id,scheduled,actual"


@pytest.fixture
def on_the_day(tmp_path):
    def report(*rows, header=HEADER, day="2027-03-09"):
        (tmp_path / "day.csv").write_text("\n".join([header, *(f"{day},{row}" for row in rows)]))
        plan, network, settings = hand_plan(TOUR), toy_network(TRAINS), Settings(runs=1, noise=False)
        observations = read_observations([tmp_path / "day.csv"])
        return with_actual(simulate(plan, network, settings), plan, network, observations, settings)

    return report


def times(report):
    return [moment and f"{moment:%H:%M}" for moment in (*report.actual.stops, report.actual.finish)]


def test_planned_simulated_and_actual_stand_side_by_side(on_the_day):
    report = on_the_day("Red,Red1,M,8:05,8:13", "Blue,Blue1,B,8:45,8:46", "Blue,Blue2,B,9:45,9:47")
    lines = render(report_blocks(report, narrow=False)).splitlines()
    assert lines[2:5] == [
        " plan   mean    10%    50%    90%   actual",
        "08:10  08:10  08:10  08:10  08:10    08:18  B",
        "08:55  08:55  08:55  08:55  08:55    09:57  Finish",
    ]
    assert (report.actual.missed, report.actual.unobserved) == (("The 08:45 Blue at B",), ())


def test_a_late_train_saves_a_late_rider(on_the_day):
    assert times(on_the_day("Red,Red1,M,8:05,8:13", "Blue,Blue1,B,8:45,8:50")) == ["08:18", "09:00"]


def test_a_train_that_was_not_seen_is_taken_as_on_time_and_named(on_the_day):
    report = on_the_day("Red,Red1,A,8:00,8:02")
    assert (times(report), report.actual.unobserved) == (["08:12", "08:55"], ("The 08:45 Blue at B",))


def test_a_cancelled_train_does_not_run(on_the_day):
    assert times(on_the_day("Blue,Blue1,B,8:45,cancelled")) == ["08:10", "09:55"]
    assert on_the_day("Blue,Blue1,B,8:45,Cancelled", "Blue,Blue2,B,9:45,canceled").actual.stranded_at == "B"


def test_trips_are_known_without_stop_ids_or_under_other_trip_ids(on_the_day):
    assert times(on_the_day("Red,Red1,8:05,8:08", header=HEADER.replace("stop_id,", "")))[0] == "08:13"
    assert times(on_the_day("Red,2003,A,8:00,8:01", "Red,2003,M,8:05,8:08"))[0] == "08:13"


def test_an_observed_arrival_goes_before_the_departure(on_the_day):
    header = HEADER + ",scheduled_arrival,actual_arrival"
    assert (
        times(on_the_day("Red,Red1,A,8:00,8:00,,", "Red,Red1,B,8:10,8:30,8:10,8:11", header=header))[0]
        == "08:11"
    )


@pytest.mark.parametrize(
    ("row", "day", "cause"),
    [
        ("Red,Red1,A,8:00,8:02", "2027-03-10", "no train of that day. They run from Wed 10 Mar 2027"),
        ("Red,Red1,A,7:30,7:32", "2027-03-09", "name no trip of toy"),
        ("Red,Red1,A,8:00,", "2027-03-09", "no train with a scheduled and an actual time"),
    ],
)
def test_observations_that_say_nothing_of_the_plans_day_are_refused(on_the_day, row, day, cause):
    with pytest.raises(InputError, match=cause):
        on_the_day(row, day=day)


def test_the_command_rides_a_real_day(railbee, shared):
    """The file's weekday_2003 of that day is due out of stop 18800 at 06:49:00, and leaves at 06:49:19."""
    trip = ("from id:50500 to id:18800", "--date", "2026-06-08", "--depart", "6:30", "--runs", "20", "--json")
    network, observed = shared / "feeds" / "ktmb-2026-06.zip", shared / "observed" / "ktm-komuter-2026-06.csv"
    document = railbee("simulate", *trip, "--network", network, "--observed", observed).json
    late = datetime.fromisoformat(document["actual"]["finish"]) - datetime.fromisoformat(
        document["finish"]["planned"]
    )
    assert (late.total_seconds(), document["actual"]["unobserved"]) == (19, [])
