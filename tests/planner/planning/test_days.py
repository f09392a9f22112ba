"""Trips of several days, on a line A-B-C-D-E with five minutes between stations. Day 1 is a Tuesday."""

import json
import random
from datetime import datetime, timedelta
from itertools import permutations, product
from unittest.mock import patch

import pytest

import railbee
from planner.model import InputError, Options
from planner.planning import days
from planner.planning.problem_builder import build_problem
from tests.planner.planning.tours import NOW, planned, shuttle
from tests.toy import DAY, toy_network

LINE = toy_network(shuttle("Red", "ABCDE", 5))


def trip_of(stops, network=LINE, solver="auto", now=NOW, **fields):
    asked = {
        "start": "A",
        "date": DAY,
        "depart": "9:00",
        "back_by": "12:00",
        "days": 2,
        "stops": stops,
    } | fields
    given = {key: value for key, value in asked.items() if value is not None}
    return railbee.plan_days(given, network, Options(solver, now=now))


def shared(trip):
    return [sorted(day.order) for day in trip.days]


def test_each_day_has_its_own_date_and_hours():
    trip = trip_of([{"station": "B", "hours": "We 09:00-17:00"}, {"station": "C", "hours": "Tu 09:00-17:00"}])
    assert shared(trip) == [["C"], ["B"]]
    assert [f"{day.depart:%a %H:%M}" for day in trip.days] == ["Tue 09:00", "Wed 09:00"]
    assert trip.fits and trip.proven_optimal


def test_days_with_the_same_trains_share_a_table_that_holds_each_days_hours():
    """Tuesday's table is worked out for B in the morning only, and Wednesday reads it in the afternoon."""
    stops = [{"station": "B", "hours": "Tu 09:00-09:20; We 11:01-12:00", "stay": "30m"}, "C", "D", "E"]
    instances = problems_of(stops, LINE)
    assert instances[0].table is instances[1].table
    # The visit ends at 11:31. The next train to A leaves B at 11:35, and takes 5 minutes.
    assert instances[1].zero + instances[1].problem.finish((1,)) == 11 * 3600 + 40 * 60


def test_each_day_of_a_week_takes_as_long_as_on_a_table_of_its_own(klang_valley):
    stops, asked = ["Batu Caves", "Klang", "Ampang"], {"start": "KLCC", "depart": "7:00", "back_by": "21:00"}
    week = problems_of(stops, klang_valley, days=7, **asked)
    shared, alone = (
        [[each.problem.finish(tour) for tour in permutations((1, 2, 3))] for each in instances]
        for instances in (week, [build_problem(each.day, whole_day=True) for each in week])
    )
    assert shared == alone and alone[0] != alone[5]  # Tuesday and Sunday
    assert len({id(each.table) for each in week}) <= 4


def problems_of(stops, network, **fields):
    with patch.object(days, "_left_out", return_value=[]) as told:
        trip_of(stops, network, **fields)
    return told.call_args.args[0]


def test_a_pin_holds_and_only_the_last_day_goes_to_the_end():
    trip = trip_of([{"station": "B", "day": 2}, {"station": "D", "day": 1}], end="E")
    assert shared(trip) == [["D"], ["B"]]
    assert [day.destination.name for day in trip.days] == ["A", "E"]


def test_what_is_left_out_gets_its_reason():
    long = [{"station": name, "stay": "2h", "priority": rank} for rank, name in enumerate("BCD", 1)]
    trip = trip_of([*long, {"station": "E", "hours": "Sa 09:00-17:00"}])
    assert sorted(name for day in shared(trip) for name in day) == ["C", "D"]
    full, closed = trip.skipped
    assert (full.name, full.stop, closed.name) == ("B", 0, "E")
    assert "days are full" in full.reason and "closed" in closed.reason


def test_a_day_with_nothing_to_do_is_free():
    trip = trip_of([{"station": "B", "day": 1}])
    assert trip.fits and trip.days[1].legs == ()
    assert "Day 2 · Wed 10 Mar 2027: free" in railbee.describe(trip)


def test_without_a_date_a_start_that_has_passed_is_tomorrow_s():
    trip = trip_of(["B", "C"], now=datetime(2027, 3, 9, 20), date=None, depart=None)
    assert [f"{day.depart:%d %H:%M}" for day in trip.days] == ["10 09:00", "11 09:00"]
    assert len(trip.notes) == 2


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"days": 15}, "1 to 14 days"),
        ({"stops": [{"station": "B", "day": 3}]}, "day 3"),
        ({"stops": [{"station": "B", "day": 0}]}, "day 0"),
        ({"back_by": "2027-03-10 12:00"}, "without a date"),
        ({"stops": ["B"] * 101}, "100"),
        ({"stops": [{"station": "B", "priority": 1001}]}, "1,000"),
    ],
)
def test_a_trip_past_the_limits_is_refused(fields, cause):
    with pytest.raises(InputError, match=cause):
        trip_of(**{"stops": ["B"]} | fields)


def test_one_day_s_planner_does_not_drop_the_other_days():
    with pytest.raises(InputError, match="plan_days"):
        planned(LINE, ["B"], days=2)


def test_a_trip_comes_back_whole_from_its_file(tmp_path):
    trip, path = trip_of(["B", "C", {"station": "D", "stay": "5h"}]), tmp_path / "trip.json"
    path.write_text(json.dumps(railbee.to_json(trip)))
    assert railbee.read_days(path) == trip
    assert railbee.read_request(path).days == 2
    with pytest.raises(InputError, match="2 days"):
        railbee.read_plan(path)


@pytest.mark.parametrize("seed", range(5))
def test_it_equals_planning_every_sharing_of_the_stops(seed):
    rng = random.Random(seed)
    network = toy_network(shuttle("Red", "ABCD", 7, every=25) + shuttle("Blue", "BEF", 9, every=40))
    hours = ["24/7", "Tu 09:00-13:00", "We 10:00-14:00", "09:00-10:30,11:00-13:00"]
    stops = [
        {
            "station": name,
            "stay": rng.randint(20, 80),
            "hours": rng.choice(hours),
            "priority": rng.randint(1, 4),
        }
        for name in "BCDEF"
    ]

    def length(day, chosen):
        on_day = {"date": DAY + timedelta(day), "depart": "9:00", "back_by": "13:00"}
        plan = planned(network, [stops[at] for at in chosen], {"solver": "brute-force"}, **on_day)
        return plan.duration if plan.fits else None

    lengths = {(day, ()): timedelta() for day in (0, 1)}
    ranks = []
    for sharing in product((0, 1, None), repeat=len(stops)):
        days = [(day, tuple(at for at, on in enumerate(sharing) if on == day)) for day in (0, 1)]
        spans = [lengths[d] if d in lengths else lengths.setdefault(d, length(*d)) for d in days]
        if None not in spans:
            priority = sum(
                stop["priority"] for stop, on in zip(stops, sharing, strict=True) if on is not None
            )
            ranks.append((-priority, max(spans), sum(spans, timedelta())))
    for solver in ("auto", "colony"):
        trip = trip_of(stops, network, solver, back_by="13:00")
        spans = [day.duration for day in trip.days]
        priority = sum(stop.priority for day in trip.days for stop in day.request.stops)
        assert (-priority, max(spans), sum(spans, timedelta())) == min(ranks)
