"""When a tour starts. Trains leave each end from 6:00 to 22:00, and a tour of C takes 35 minutes."""

from datetime import UTC, datetime

import pytest

from tests.planning.tours import planned, shuttle, told
from tests.toy import toy_network

LINE = toy_network(shuttle("Red", "ABCD", 5))


def start_of(now, timetable=LINE, **fields):
    fields = {"date": None, "depart": None} | fields
    tour = planned(timetable, "C", {"now": datetime.fromisoformat(f"2027-03-{now}")}, **fields)
    return f"{tour.depart:%d %H:%M}", " ".join(tour.notes)


def test_no_date_means_today_and_no_time_means_now():
    assert start_of("09T09:59:01") == ("09 10:00", "")


def test_the_present_is_read_on_the_network_clock():
    tour = planned(LINE, "C", {"now": datetime(2027, 3, 8, 23, 0, tzinfo=UTC)}, date=None, depart=None)
    assert tour.depart.isoformat() == "2027-03-09T07:00:00+08:00"


@pytest.mark.parametrize(
    ("now", "fields", "start", "note"),
    [
        ("09T23:00", {}, "10 06:00", "next first train, at 06:00 on Wed 10 Mar 2027"),
        ("09T22:00", {}, "10 06:00", "next first train"),
        ("09T02:00", {}, "09 06:00", "next first train, at 06:00 on Tue 9 Mar 2027"),
        ("01T12:00", {"date": "2027-03-09", "depart": "2:00"}, "09 06:00", "next first train"),
        ("01T12:00", {"date": "2027-03-09", "depart": "23:30"}, "10 06:00", "next first train"),
        ("09T23:00", {"depart": "any"}, "10 06:00", "next first train"),
        ("09T21:00", {"back_by": "19:00"}, "10 06:00", "has passed today"),
        ("09T15:00", {"depart": "9:00"}, "09 09:00", "09:00 has passed"),
        ("09T21:00", {"depart": "0:30"}, "10 06:00", "the coming night"),
        ("09T08:00", {"depart": "8:59:30"}, "09 09:00", "whole minute"),
        ("01T12:00", {"date": "2027-03-09"}, "09 12:00", "present time of day, 12:00"),
        ("01T23:00", {"date": "2027-03-09"}, "09 06:00", "too late, so the plan starts with the first train"),
        ("01T02:00", {"date": "2027-03-09"}, "09 06:00", "first train"),
    ],
)
def test_any_other_start_than_was_asked_is_said(now, fields, start, note):
    found, notes = start_of(now, **fields)
    assert found == start
    assert note in notes


def test_any_start_is_not_in_the_past():
    assert start_of("09T15:01", depart="any") == ("09 15:10", "")


def test_a_tour_that_only_lacks_time_stays_today():
    assert start_of("09T18:50", back_by="19:00")[0] == "09 18:50"


def test_the_last_train_of_the_night_does_not_lead_to_a_wait_for_the_morning():
    late = shuttle("Red", "ABCD", 5) + "Red: A 24:30, B 24:35, C 24:40"
    assert start_of("09T00:20", late)[0] == "09 06:00"
    home = late + "\nRed: C 24:55, B 25:00, A 25:05"
    assert start_of("09T00:20", home) == ("09 00:20", "")


def test_a_line_that_starts_later_than_the_network():
    timetable = "Owl: X 0:10, Y 5:00\n" + shuttle("Red", "ABCD", 5)
    found, notes = start_of("09T03:00", timetable)
    assert (found, "so early" in notes) == ("09 06:00", True)


def test_times_count_from_noon_less_twelve_hours_when_the_clocks_change():
    network = toy_network("Red: A 1:30, Z 3:30", timezone="America/Los_Angeles")
    tour = planned(network, end="Z", date="2023-03-12", depart="0:15")
    assert told(tour) == "A 0:30 Red 3:30 Z"
    assert tour.legs[0].duration.total_seconds() == 2 * 3600
