"""The next, first and last departures, on timetables that can be read by eye."""

from datetime import UTC, datetime

import pytest

from planner.model import Options, Request
from planner.planning.trains import departures
from tests.toy import DAY, toy_network

TIMETABLE = """
    Red: A 6:00, B 6:10, C 6:20
    Red: A 12:00, B 12:10, C 12:20
    Red: A 22:00, B 22:10, C 22:20
    Red: A 24:10, B 24:20, C 24:30
    Red: C 7:00, B 7:10, A 7:20
    Red: C 23:00, B 23:10, A 23:20
    Blue: B 12:15, D 12:30
    Blue: B 22:15, D 22:30
    Metro every 10 6:00-23:00: M 0:00, N 0:05, O 0:12
    walk C M 4
"""


def ask(origin, target=None, which="next", at="8:00", timetable=TIMETABLE, day=DAY.day, **more):
    hour, minute = map(int, at.split(":"))
    when = datetime(DAY.year, DAY.month, day, hour, minute)
    return departures(origin, target, toy_network(timetable), Options(), which, when, **more)


def times(found):
    return [
        f"{each.start:%d %H:%M}" + (f"-{each.end:%H:%M}" if each.end else "") for each in found.departures
    ]


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        (("A", "C"), ["09 12:00-12:20", "09 22:00-22:20", "10 00:10-00:30"]),
        (("A", "C", "first"), ["09 06:00-06:20"]),
        (("A", "C", "last"), ["10 00:10-00:30"]),
        (("A", "D", "last"), ["09 22:00-22:30"]),  # the last that connects
        (("A", "D", "first"), ["09 12:00-12:30"]),  # the 6:00 arrives no sooner
        (("A", "C", "next", "0:05"), ["09 00:10-00:30", "09 06:00-06:20", "09 12:00-12:20"]),
        (("A", "C", "last", "0:05"), ["09 00:10-00:30"]),  # that evening's
        (("A", "D", "next", "23:00"), ["10 12:00-12:30", "10 22:00-22:30"]),
        (("B",), ["09 12:10", "09 12:15", "09 22:10", "09 22:15", "09 23:10", "10 00:20"]),
        (("B", None, "first"), ["09 06:10"]),
        (("B", None, "last"), ["10 00:20"]),
        (("M", "O"), ["09 08:05-08:17", "09 08:15-08:27", "09 08:25-08:37"]),
        (("M", "O", "first"), ["09 06:00-06:12"]),
        (("N", None, "last"), ["09 23:04"]),
        (("D",), []),
        (("D", "A"), []),
    ],
)
def test_departures(question, expected):
    assert times(ask(*question)) == expected


def test_a_later_day_is_said_to_be_one():
    assert (ask("A", "D", at="23:00").is_later_day, ask("A", "D", at="21:00").is_later_day) == (True, False)


def test_the_last_in_each_direction():
    found = ask("B", which="last").each_way
    assert [(each.line, each.towards, f"{each.start:%H:%M}") for each in found] == [
        ("Red", "C", "00:20"),
        ("Red", "A", "23:10"),
        ("Blue", "D", "22:15"),
    ]


def test_on_a_headway_the_last_start_allows_for_the_wait():
    (last,) = ask("M", "O", "last").departures
    assert (f"{last.leave_by:%H:%M}", f"{last.start:%H:%M}", last.ride.estimated) == ("22:54", "22:59", True)


def test_a_journey_that_begins_with_a_walk_starts_just_in_time():
    (first,) = ask("M", "A", "first").departures
    assert (f"{first.start:%H:%M}", f"{first.ride.start:%H:%M}", first.towards) == ("06:56", "07:00", "A")


def test_neighbours_are_a_walk_apart_and_no_ride():
    found = ask("C", "M")
    assert not found.departures
    assert [(leg.end - leg.start).seconds for leg in found.on_foot] == [240]


def test_the_trains_after_midnight_are_the_evenings_last_whatever_their_service_day():
    timetable = "Red: A 0:40, B 1:00\nRed: A 5:30, B 5:50\nRed: A 23:30, B 23:50"
    for target in ("B", None):
        assert times(ask("A", target, "last", timetable=timetable))[0].startswith("10 00:40")
        assert times(ask("A", target, "first", timetable=timetable))[0].startswith("09 05:30")


def test_the_first_train_that_has_left_is_tomorrows():
    options = Options(now=datetime(DAY.year, DAY.month, DAY.day, 12, tzinfo=UTC))
    assert times(departures("A", "C", toy_network(TIMETABLE), options, "first")) == ["10 06:00-06:20"]


def test_an_avoided_line_has_no_departures():
    assert {each.line for each in ask("B", rider=Request("B", avoid=("Red",))).departures} == {"Blue"}


def test_times_are_on_the_clock_of_each_end():
    timetable = "Red: A 9:00, B 11:00\nzone A Asia/Bangkok"  # an hour behind the timetable
    assert times(ask("A", "B", at="7:30", timetable=timetable)) == ["09 08:00-11:00"]
