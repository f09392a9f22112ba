"""A timetable in a few lines, and the journey from A at 8:00 to Z in one."""

from datetime import timedelta

import pytest

from planner.model.options import Options
from tests.planner.planning.tours import planned, told

CASES = {
    "a train is caught at the second it leaves": (
        "Red: A 7:59:59, Z 8:05\nRed: A 8:00, Z 8:10",
        "A 8:00 Red 8:10 Z",
    ),
    "a change takes the change time": (
        "Red: A 8:00, B 8:10\nBlue: B 8:11:59, Z 8:20\nBlue: B 8:12, Z 8:21",
        "A 8:00 Red 8:10 B, B 8:12 Blue 8:21 Z",
    ),
    "or the time that the data gives": (
        "Red: A 8:00, B 8:10\nBlue: B.2 8:14, Z 8:20\nBlue: B.2 8:15, Z 8:21\nchange B B.2 5",
        "A 8:00 Red 8:10 B, B 8:10 walk 8:15 B, B 8:15 Blue 8:21 Z",
    ),
    "a forbidden change stays forbidden": (
        "Red: A 8:00, B 8:10, Z 9:00\nBlue: B.2 8:15, Z 8:20\nforbid B B.2",
        "A 8:00 Red 9:00 Z",
    ),
    "the rider starts on any platform": ("Red: A 9:00, Z 9:10\nBlue: A.2 8:00, Z 8:30", "A 8:00 Blue 8:30 Z"),
    "an express overtakes": ("Red: A 8:00, Z 9:00\nRed: A 8:10, Z 8:30", "A 8:10 Red 8:30 Z"),
    "no boarding and no alighting, but riding through": (
        "Red: A 8:00 noboard, Z 8:05\nBlue: A 8:00, Z 8:06 noalight, C 8:10\n"
        "Green: A 8:00, B 8:03 noalight, Z 8:07",
        "A 8:00 Green 8:07 Z",
    ),
    "a walk can beat a train": ("Red: A 8:00, Z 8:10\nwalk A Z 6", "A 8:00 walk 8:06 Z"),
    "walks at both ends": (
        "Red: B 8:04, C 8:10\nRed: B 8:05, C 8:11\nwalk A B 5\nwalk C Z 3",
        "A 8:00 walk 8:05 B, B 8:05 Red 8:11 C, C 8:11 walk 8:14 Z",
    ),
    "among equals, fewer changes": (
        "Red: A 8:00, B 8:05\nBlue: B 8:10, Z 8:30\nSlow: A 8:01, Z 8:30",
        "A 8:01 Slow 8:30 Z",
    ),
    "then less walking": (
        "Red: B 8:10, Z 8:30\nBlue: C 8:10, Z 8:30\nwalk A B 7\nwalk A C 3",
        "A 8:00 walk 8:03 C, C 8:10 Blue 8:30 Z",
    ),
    "a headway line meets a timetable": (
        "Red every 7 6:00-23:00: A 0:00, B 0:10\nBlue: B 8:15, Z 8:20\nBlue: B 8:16, Z 8:25",
        "A 8:03:30 Red 8:13:30 B, B 8:16 Blue 8:25 Z",
    ),
    "a shorter headway that begins during the wait": (
        "Red every 30 6:00-8:05 every 4 8:05-9:00: A 0:00, Z 0:10",
        "A 8:05 Red 8:15 Z",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_journey(name):
    timetable, expected = CASES[name]
    assert told(planned(timetable, end="Z")) == expected


@pytest.mark.parametrize(("rule", "leaves"), [("half", "8:05"), ("full", "8:10"), ("exact", "8:02")])
def test_the_wait_where_only_a_headway_is_known(rule, leaves):
    tour = planned("Red every 10 6:02-23:00: A 0:00, Z 1:00", end="Z", options={"headway": rule})
    assert told(tour) == f"A {leaves} Red 9{leaves[1:]} Z"
    assert tour.legs[0].estimated
    assert tour.legs[0].headway_s == 600


def test_a_train_of_the_night_before_runs_after_midnight():
    tour = planned("Owl: A 25:10, Z 25:40\nRed: A 6:00, Z 6:30", end="Z", depart="1:00")
    assert told(tour) == "A 1:10 Owl 1:40 Z"
    assert (tour.legs[0].service_date.day, tour.finish.day) == (8, 9)


def test_an_avoided_line_is_not_ridden():
    assert told(planned("Red: A 8:00, Z 8:10\nBlue: A 8:00, Z 8:30", end="Z", avoid=["Red"])) == (
        "A 8:00 Blue 8:30 Z"
    )


def test_trains_run_through_an_avoided_station_but_nobody_changes_there():
    timetable = "Red: A 8:00, B 8:10, Z 8:50\nBlue: B 8:15, Z 8:20"
    assert told(planned(timetable, end="Z", avoid=["B"])) == "A 8:00 Red 8:50 Z"


def test_slack_is_kept_before_a_rare_train_alone():
    timetable = "Red every 4 6:00-23:00: A 0:00, B 0:10\nRare: B 8:15, Z 8:30\nRare: B 9:15, Z 9:30"
    assert told(planned(timetable, end="Z")).endswith("8:30 Z")
    assert told(planned(timetable, end="Z", options={"slack": timedelta(minutes=2)})) == (
        "A 8:02 Red 8:12 B, B 9:15 Rare 9:30 Z"
    )


TWO_WAYS = """
    Red every 10 6:00-23:00: A 0:00, B 0:10, Z 0:{direct}
    Blue every 8 6:00-23:00: B 0:00, Z 0:05
"""


@pytest.mark.parametrize(
    ("direct", "lines", "minutes"),
    [(20, ["Red"], 5 + 20), (22, ["Red", "Blue"], 5 + 10 + 2 + 4 + 5)],
)
def test_on_typical_times_a_change_costs_its_time_and_its_wait(direct, lines, minutes):
    for depart in ("3:00", "8:00"):
        tour = planned(TWO_WAYS.format(direct=direct), end="Z", depart=depart, options={"typical": True})
        assert [leg.line for leg in tour.legs] == lines
        assert tour.duration.total_seconds() == pytest.approx(minutes * 60)
        assert tour.estimated


@pytest.mark.parametrize(
    "fields",
    [{"solver": "ants"}, {"headway": "none"}, {"time_limit": 0}, {"time_limit": float("nan")}, {"jobs": 0}],
)
def test_options_refuse_bad_values(fields):
    with pytest.raises(ValueError, match=next(iter(fields)).replace("_", " ")):
        Options(**fields)


def test_a_few_early_trains_are_no_frequent_service_on_typical_times():
    timetable = "Red: A 6:00, Z 6:10\nRed: A 6:10, Z 6:20\nRed: B 6:00, C 6:10\nRed: B 9:00, C 9:10"
    # The line runs for three hours, in which two trains serve A: a wait of half of that, and the ride.
    assert planned(timetable, end="Z", options={"typical": True}).duration == timedelta(minutes=90 + 10)


@pytest.mark.parametrize(
    ("start", "direct", "lines"),
    [
        ("3.0, 101.001", "A 8:10, Z 10:00", ["Red", "Blue"]),
        ("3.0, 101.001", "A 8:10, Z 8:55", ["Slow"]),
        ("3.0, 101.001", "A 9:30, Z 10:00", ["Slow"]),  # a later train is no longer way round
        ("A", "A 8:10, Z 10:00", ["Slow"]),
    ],
)
def test_from_a_place_time_to_spare_is_not_spent_on_a_long_way_round(start, direct, lines):
    timetable = (
        f"Red: A 8:10, B 8:20\nBlue: B 8:25, Z 8:40\nSlow: {direct}\nat A 3 101\nat B 3 102\nat Z 3 103"
    )
    tour = planned(timetable, [{"station": "Z", "after": "11:00"}], start=start, end="anywhere")
    assert [leg.line for leg in tour.legs if leg.kind == "ride"] == lines
