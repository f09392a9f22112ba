"""When a tour starts. Trains leave each end from 6:00 to 22:00, and a tour of C takes 35 minutes."""

from datetime import UTC, datetime

import pytest

from tests.planner.planning.tours import planned, shuttle, told
from tests.toy import toy_network

LINE = toy_network(shuttle("Red", "ABCD", 5))
NEXT_DOOR = toy_network(shuttle("Red", "ABCD", 5) + "walk A E 5")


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
        ("09T23:00", {"depart": "any"}, "10 06:00", "No start that is left today works"),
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


def test_the_hour_before_the_clocks_go_back_has_its_trains():
    network = toy_network("Red: A 24:35, Z 24:50\nRed: A 1:10, Z 1:20", timezone="America/Los_Angeles")
    first, second = (planned(network, end="Z", date="2027-11-07", depart=t) for t in ("0:30", "1:50"))
    assert first.depart.isoformat() == "2027-11-07T00:30:00-07:00"
    assert first.finish.isoformat() == "2027-11-07T00:50:00-07:00"
    assert second.finish.isoformat() == "2027-11-07T01:20:00-08:00"


def test_a_start_that_the_clocks_skip_is_said():
    network = toy_network("Red: A 3:40, Z 3:50", timezone="America/Los_Angeles")
    tour = planned(network, end="Z", date="2027-03-14", depart="2:30")
    assert tour.notes == ("The clocks go forward past 02:30 on this day, so the plan starts at 03:30.",)


@pytest.mark.parametrize(("stop", "back_by"), [("C", "23:50"), ({"station": "C", "before": "23:50"}, None)])
def test_a_limit_on_an_evening_that_was_asked_for_is_not_moved_to_the_next_day(stop, back_by):
    tour = planned(LINE, [stop], depart="23:00", back_by=back_by)
    assert (f"{tour.depart:%d %H:%M}", tour.fits) == ("09 23:00", False)
    assert "leaves at 22:00" in tour.skipped[0].reason


def test_a_start_at_dawn_uses_the_hour_before_the_first_train():
    tour = planned(NEXT_DOOR, [{"station": "E", "stay": "40m", "before": "5:45"}, "C"], depart="5:00")
    assert (f"{tour.depart:%H:%M} {tour.finish:%H:%M}", tour.order) == ("05:00 06:35", ("E", "C"))


def test_a_stop_next_door_does_not_keep_a_tour_in_an_evening_without_trains():
    tour = planned(NEXT_DOOR, "EC", {"now": datetime(2027, 3, 9, 23, 30)}, date=None, depart=None)
    assert (f"{tour.depart:%d %H:%M} {tour.finish:%H:%M}", tour.order) == ("10 05:40 06:35", ("E", "C"))


@pytest.mark.parametrize(
    ("stop", "fields", "start"),
    [
        # A wait of 5 minutes and a ride of 10 lead to C.
        ({"station": "C", "after": "12:00", "before": "13:00"}, {"depart": "any"}, "11:45"),
        ("C", {"depart": None, "back_by": "19:00"}, "06:00"),
    ],
)
def test_on_typical_times_the_present_cannot_spoil_a_tour(stop, fields, start):
    tour = planned(LINE, [stop], {"typical": True, "now": datetime(2027, 3, 9, 20)}, **fields)
    assert (f"{tour.depart:%H:%M}", tour.fits) == (start, True)
    assert f"starts at {start}" in tour.notes[0]


def test_a_limit_that_has_passed_is_the_reason_when_no_later_day_helps():
    notes = start_of("09T20:00", back_by="19:00", avoid=["Red"])[1]
    assert notes.startswith("The time to be back by, 19:00, is not after the start at 20:00.")


def test_a_short_wait_joins_the_last_train_of_one_day_to_the_first_of_the_next():
    tour = planned("Red: A 25:10, B 25:20\nBlue: B 2:00, C 2:10", end="C", depart="1:00")
    assert told(tour) == "A 1:10 Red 1:20 B, B 2:00 Blue 2:10 C"


def test_a_sampled_day_of_starts_is_not_called_optimal():
    """With 14 stops only some starts are solved."""
    line = shuttle("Red", list("ABCDEFGHIJKLMNO"), 1)
    assert not planned(line, "BCDEFGHIJKLMNO", depart="any", stay="5m").proven_optimal
    assert planned(line, "BCD", depart="any", stay="5m").proven_optimal
