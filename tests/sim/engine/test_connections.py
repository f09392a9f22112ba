"""Timed and seated transfers, the next service day, and stations' own clocks."""

from dataclasses import replace

import pytest

from planner.formats.what_if import parse_what_if
from sim.settings import Settings
from sim.simulate import simulate
from tests.planner.planning.tours import planned
from tests.sim.plans import finish, ride
from tests.toy import toy_network

TIMED = """
    Red: A 9:00, B 9:10
    Blue: B 9:10, C 9:30
    Blue: B 10:10, C 10:30
    timed B B Red Blue
"""
CHANGE = "Red1 A 9:00 B 9:10\n Blue1 B 9:10 C 9:30"


def ridden(timetable, *what_ifs, **fields):
    network = toy_network(timetable)
    tour = planned(network, **fields)
    tour = replace(tour, request=replace(tour.request, delays=tuple(map(parse_what_if, what_ifs))))
    return simulate(tour, network, Settings(runs=1, noise=False))


def test_at_a_timed_transfer_the_train_is_held_for_a_late_rider():
    report = ride(TIMED, CHANGE, delays=["Red late 7m"])
    assert (finish(report), report.connections[0].missed_share, report.faults) == ("9:37", 0, ())


def test_with_late_trains_a_timed_transfer_is_never_missed():
    assert ride(TIMED, CHANGE, 200, noise=True).connections[0].missed_share == 0


def test_a_timed_transfer_does_not_wait_for_a_train_that_it_does_not_meet():
    timetable = TIMED + "Red: A 9:20, B 9:30"
    report = ride(timetable, CHANGE, depart="9:05")
    assert finish(report) == "10:30"


def test_a_portion_that_leaves_in_mid_trip_takes_the_lateness_along():
    timetable = "Red: A 9:00, B 9:10, C 9:30\n Blue: B 9:11, D 9:45\n seated Red1 Blue1 B"
    assert finish(ridden(timetable, "Red late 5m", end="D")) == "9:49"


def test_a_seated_transfer_goes_on_into_the_next_service_day():
    timetable = "Red: A 22:45, B 24:10\n Blue: B 0:11, C 7:30\n seated Red1 Blue1"
    report = ridden(timetable, "Red late 5m", end="C", depart="22:30")
    assert (f"{report.finish.p50:%d %H:%M}", report.faults) == ("10 07:34", ())


@pytest.mark.parametrize(("later", "finishes"), [("B 2:00, C 2:30", "2:30"), ("B 3:00, C 3:30", None)])
def test_after_a_miss_the_next_days_train_is_taken_if_it_is_under_two_hours_away(later, finishes):
    timetable = f"Red: A 23:30, B 23:50\n Blue: B 0:10, C 0:40\n Blue: {later}"
    assert finish(ridden(timetable, "Red late 30m", end="C", depart="23:00")) == finishes


def test_times_are_asked_and_shown_on_each_stations_own_clock():
    timetable = "Red: A 9:00, B 10:00, C 11:00\n Red: A 10:00, B 11:00, C 12:00\n zone B Asia/Bangkok"
    report = ridden(timetable, "hold B 10m at 10:00", stops=["B"], end="C")
    assert f"{report.stops[0].start.p50:%H:%M%z} {report.finish.p50:%H:%M%z}" == "09:00+0700 12:10+0800"


def test_a_step_free_rider_takes_the_longer_way_between_platforms_and_no_train_with_steps():
    timetable = """
        Red: A 9:00, B 9:10
        Blue: B.2 9:17, C 9:30
        Blue steps: B.2 9:27, C 9:40
        Blue: B.2 9:37, C 9:50
        change B B.2 2 stepfree=6
    """
    ends = [finish(ridden(timetable, "Red late 3m", end="C", step_free=each)) for each in (False, True)]
    assert ends == ["9:30", "9:50"]
