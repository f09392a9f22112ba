"""`depart: latest` and `opening`, on a line A-B-C-D: five minutes between stations, a train every ten."""

import random
from datetime import datetime, timedelta

import pytest

from tests.planner.planning.tours import planned, shuttle, told
from tests.toy import toy_network

LINE = toy_network(shuttle("Red", "ABCD", 5))


@pytest.mark.parametrize("solver", ["auto", "exact", "colony", "brute-force", "greedy", "paper"])
def test_a_journey_leaves_on_the_last_train_that_is_in_time(solver):
    plan = planned(LINE, end="C", depart="latest", back_by="9:07", options={"solver": solver})
    assert told(plan) == "A 8:50 Red 9:00 C"
    assert (f"{plan.depart:%H:%M}", plan.fits) == ("08:50", True)


def test_every_before_is_kept_too():
    plan = planned(LINE, [{"station": "B", "before": "10:20"}, "D"], depart="latest", back_by="20:00")
    assert told(plan).startswith("A 10:00 Red 10:05 B, visit until 10:15")
    assert plan.proven_optimal


def test_with_no_limit_it_is_the_last_train():
    assert told(planned(LINE, end="D", depart="latest")) == "A 22:00 Red 22:15 D"


def test_a_time_that_has_passed_today_is_tomorrow_s():
    now = {"now": datetime(2027, 3, 9, 20)}
    plan = planned(LINE, end="C", date=None, depart="latest", back_by="9:00", options=now)
    assert f"{plan.depart:%d %H:%M}" == "10 08:50"
    assert any("tomorrow" in note for note in plan.notes)


def test_a_limit_that_no_start_keeps_does_not_fit():
    plan = planned(LINE, end="D", depart="latest", back_by="6:10")
    assert not plan.fits and "06:15" in plan.notes[0]


def test_on_typical_times_it_counts_back_from_the_limit():
    plan = planned(LINE, end="C", depart="latest", back_by="9:00", options={"typical": True})
    assert f"{plan.depart:%H:%M}" == "08:45"  # five minutes of waiting and ten of riding


@pytest.mark.parametrize("seed", range(12))
def test_it_fits_and_no_later_minute_does(seed):
    rng = random.Random(seed)
    lines = shuttle("Red", "ABCD", 7, every=25) + shuttle("Blue", "BEF", 9, first="6:13", every=40)
    network, back_by = toy_network(lines), f"{rng.randint(15, 19)}:{rng.randint(10, 59)}"
    stops = [{"station": name, "stay": rng.randint(5, 40)} for name in rng.sample("BCDEF", 4)]
    stops[0]["before"] = f"{rng.randint(11, 16)}:00"
    plan = planned(network, stops, depart="latest", back_by=back_by)
    later = f"{plan.depart + timedelta(minutes=1):%H:%M}"
    assert plan.fits and plan.proven_optimal
    assert not planned(network, stops, {"solver": "brute-force"}, depart=later, back_by=back_by).fits


def test_a_morning_start_is_in_time_for_the_first_opening():
    stops = [{"station": "C", "hours": "10:00-17:00"}, {"station": "D", "hours": "13:00-17:00"}]
    plan = planned(LINE, stops, depart="opening")
    assert f"{plan.depart:%H:%M}" == "09:45"  # five minutes before the train
    assert told(plan).startswith("A 9:50 Red 10:00 C, visit until 10:10")


def test_a_morning_start_without_hours_is_at_nine():
    assert f"{planned(LINE, ['C'], depart='opening').depart:%H:%M}" == "09:00"


def test_any_start_after_back_by_has_passed_is_tomorrow_s():
    plan = planned(LINE, ["C"], {"now": datetime(2027, 3, 9, 20)}, date=None, depart="any", back_by="18:00")
    assert plan.fits and plan.depart.day == 10


def test_a_morning_with_every_place_closed_is_in_time_for_none():
    closed, open_ = (planned(LINE, [{"station": "C", "hours": h}], depart="opening") for h in ("Sa", "Tu"))
    assert [any("in time for" in note for note in plan.notes) for plan in (closed, open_)] == [False, True]
