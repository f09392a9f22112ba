"""A tour goes on with the next service day's trains, if the wait is short."""

import pytest

from tests.planner.planning.tours import planned, told


@pytest.mark.parametrize(("leaves", "fits"), [("1:21", True), ("1:22", False)])
def test_a_change_waits_under_two_hours(leaves, fits):
    tour = planned(f"Red: A 23:00, B 23:20\nOwl: B {leaves}, Z 2:00", end="Z", depart="22:00")
    assert tour.fits == fits


@pytest.mark.parametrize(("stay", "fits"), [("3h", False), ("4h", True)])
def test_a_long_visit_reaches_the_morning(stay, fits):
    tour = planned("Red: A 23:00, B 23:30\nRed: B 5:00, A 5:30", ["B"], depart="22:00", stay=stay)
    assert tour.fits == fits


def test_the_next_days_train_is_taken_where_it_is_quicker():
    timetable = "Slow: A 23:50, Z 26:00\nFast: A 0:10, Z 0:40"
    assert told(planned(timetable, end="Z", depart="23:45")) == "A 0:10 Fast 0:40 Z"


@pytest.mark.parametrize(("leaves", "fits"), [("5:59", True), ("6:00", False)])
def test_boarding_ends_with_the_night(leaves, fits):
    assert planned(f"Red: A 22:00, B 29:00\nBlue: B {leaves}, Z 7:00", end="Z", depart="21:00").fits == fits


@pytest.mark.parametrize(("first", "fits"), [("1:00", True), ("2:00", False)])
def test_a_headway_line_begins_in_the_night(first, fits):
    timetable = f"Red: A 23:00, B 23:20\nOwl every 20 {first}-5:00: B 0:00, Z 0:30"
    assert planned(timetable, end="Z", depart="22:00").fits == fits
