"""Trips of several days, against hand calculations and a plain enumeration."""

import dataclasses
from functools import cache
from itertools import permutations, product

import numpy as np
import pytest

from benchmarks.solving.runs import rank_days
from planner.model.errors import InputError
from planner.model.seconds import NEVER
from planner.solvers.colony.crossover import cross
from planner.solvers.colony.schedule import FREE, untimed_routes
from planner.solvers.colony.search import Colony
from planner.solvers.days import refuse_if_too_many, solve_days
from planner.solvers.problem import ALWAYS, Budget
from tests.planner.solvers.problems import drawn_trip, ridden
from tests.planner.solvers.test_rules import ALL, SEARCHING, on_a_line


def rank_by_the_rules(problems, tours):
    finishes = [ridden(problem, tour) for problem, tour in zip(problems, tours, strict=True)]
    assert all(finish < NEVER or not tour for finish, tour in zip(finishes, tours, strict=True))
    lengths = [finish - day.depart for finish, day in zip(finishes, problems, strict=True) if finish < NEVER]
    stops, day = [stop for tour in tours for stop in tour], problems[0]
    assert len(stops) == len(set(stops))
    required, priority = sum(int(day.required[s]) for s in stops), sum(day.priorities[s] for s in stops)
    return finishes.count(NEVER), -required, -priority, max(lengths, default=0), sum(lengths)


@cache
def enumerated(seed, keep_order=False):
    """A small trip, and the rank of the best way to give each stop a day or none, and each day an order."""
    problems, pins = drawn_trip(seed, 2 + seed % 5, 2 + seed % 3 // 2)
    if keep_order:
        problems = [dataclasses.replace(problem, keep_order=True) for problem in problems]
        pins = [pin if index == seed % len(pins) else None for index, pin in enumerate(pins)]

    @cache
    def best_order(day, stops):
        orders = [stops] if keep_order else permutations(stops)
        finish, order = min((ridden(problems[day], order), order) for order in orders)
        return order if finish < NEVER or not stops else None

    ranks, days = [], range(len(problems))
    for chosen in product(*([None, *(days if pin is None else [pin])] for pin in pins)):
        tours = [best_order(day, tuple(s for s, on in enumerate(chosen, 1) if on == day)) for day in days]
        if None not in tours and not (keep_order and sum(tours, ()) != tuple(sorted(sum(tours, ())))):
            ranks.append(rank_by_the_rules(problems, tours))
    return problems, pins, min(ranks)


@pytest.mark.parametrize("solver", SEARCHING)
def test_the_best_trip_is_that_of_a_plain_enumeration(solver):
    for seed in range(60):
        problems, pins, best = enumerated(seed)
        found = solve_days(problems, pins, solver)
        assert rank_by_the_rules(problems, found.tours) == rank_days(problems, found.tours) == best, seed
        assert found.proven == (solver != "colony")


def test_a_kept_order_runs_through_the_days():
    for seed in range(60):
        problems, pins, best = enumerated(seed, keep_order=True)
        found = solve_days(problems, pins)
        assert rank_by_the_rules(problems, found.tours) == best, seed
        assert list(sum(found.tours, ())) == sorted(sum(found.tours, ()))


@pytest.mark.parametrize("solver", SEARCHING)
def test_the_longest_day_goes_before_the_time_in_all(solver):
    """Both far stops on one day take 260. Apart they take 210 and 230, and the near one joins the first."""
    day = on_a_line(0, 90, 100, -5, stays=[0, 30, 30, 0])
    tours = solve_days([day, day], solver=solver).tours
    assert sorted(map(sorted, tours)) == [[1, 3], [2]]


@pytest.mark.parametrize("solver", ALL)
def test_a_stop_goes_on_its_pinned_day_and_on_a_day_when_it_is_open(solver):
    monday = on_a_line(0, 10, 11, 12, periods=(ALWAYS, (), ALWAYS, ALWAYS))
    tuesday = on_a_line(0, 10, 11, 12)
    tours = solve_days([monday, tuesday], [None, 0, 1], solver).tours
    assert list(map(sorted, tours)) == [[2], [1, 3]]


@pytest.mark.parametrize("solver", ALL)
def test_a_last_day_whose_end_cannot_be_reached_does_not_spoil_the_others(solver):
    days = [on_a_line(0, 10, 20, deadline=50), on_a_line(0, 10, 20, 99, end=3, deadline=50)]
    first, last = solve_days(days, solver=solver).tours
    assert (sorted(first), last) == ([1, 2], ())


def test_on_larger_trips_the_colony_keeps_the_rules_and_beats_filling_day_after_day():
    for seed in range(6):
        problems, pins = drawn_trip(seed, 30, 2 + seed)
        found = solve_days(problems, pins, "auto", Budget(iterations=4))
        assert all(pins[stop - 1] in (None, day) for day, tour in enumerate(found.tours) for stop in tour)
        greedy = solve_days(problems, pins, "greedy").tours
        assert rank_by_the_rules(problems, found.tours) < rank_by_the_rules(problems, greedy)
        assert found == solve_days(problems, pins, "auto", Budget(iterations=4, jobs=2)) and not found.proven


@pytest.mark.parametrize("solver", SEARCHING)
def test_a_trip_cut_short_has_tours_and_no_proof(solver):
    problems, pins = drawn_trip(0, 9, 3)
    found = solve_days(problems, pins, solver, Budget(time_limit=1e-9))
    assert rank_by_the_rules(problems, found.tours)[2] < 0 and not found.proven


def test_ctrl_c_keeps_the_best_trip_so_far(monkeypatch):
    def interrupt(colony):
        raise KeyboardInterrupt

    problems, pins = drawn_trip(0, 30, 3)
    after_one_round = solve_days(problems, pins, "auto", Budget(iterations=1)).tours
    monkeypatch.setattr(Colony, "backward_pass", interrupt)
    assert solve_days(problems, pins) == (after_one_round, False, True)


def test_a_cross_has_no_stop_twice_and_takes_whole_days_or_spans_from_the_donor():
    def timed(*tours):
        routes = untimed_routes(7, tours)
        routes[:, FREE, :4] = 0, 10, 20, 30
        return routes

    base, donor, random = timed((1, 2, 3), (4, 5, 6)), timed((6, 5, 3), (2, 1, 4)), np.random.default_rng(0)
    children = [cross(base, donor, random) for _ in range(200)]
    assert all(len(first + second) == len({*first, *second}) for first, second in children)
    # The donor's first day shares most with the second; and its second day's first stop alone.
    assert [[1, 2], [6, 5, 3]] in children and [[2, 3], [4, 5, 6]] in children


def test_compare_ranks_trips_by_priority_and_then_by_the_longest_day(railbee, tmp_path):
    """Only one visit of 5 hours fits a day. The nearest stop matters least."""
    stops = "[{station: Pasar Seni}, {station: KLCC, priority: 2}, {station: Ampang Park, priority: 3}]"
    when = "date: 2027-03-09\ndepart: 09:00\nback_by: 16:00\ndays: 2\nstay: 5h"
    (tmp_path / "trip.yaml").write_text(f"start: KL Sentral\n{when}\nstops: {stops}\n")
    results = railbee("compare", "--file", tmp_path / "trip.yaml", "--json").json["results"]
    for result in results[:4]:
        assert sorted(day["places"] for day in result["days"]) == [["Ampang Park"], ["KLCC"]]
        assert result["skipped"] == ["Pasar Seni"]
    assert "Longest day" in railbee("compare", "--file", tmp_path / "trip.yaml").out


def test_pins_that_contradict_a_kept_order_are_refused():
    day = on_a_line(0, 10, 20, keep_order=True)
    with pytest.raises(InputError, match="1 is on day 2, but 2, which follows it, is on day 1"):
        solve_days([day, day], [1, 0])


@pytest.mark.parametrize(
    ("solver", "stops", "days", "message"),
    [
        ("auto", 101, 2, "2 days takes at most 100 stops"),
        ("auto", 72, 14, "14 days takes at most 71 stops"),
        ("exact", 17, 2, "at most 16 stops"),
        ("brute-force", 11, 2, "at most 10 stops"),
    ],
)
def test_past_the_limits_a_trip_is_refused(solver, stops, days, message):
    refuse_if_too_many(solver, stops - 1, days)
    with pytest.raises(InputError, match=message):
        refuse_if_too_many(solver, stops, days)
    with pytest.raises(InputError, match="at most 14 days"):
        refuse_if_too_many(solver, 1, 15)
