"""Shares stops among several days, each a `Problem` of its own.

The best trip visits the most required stops, then has the highest sum of priorities, then the shortest
longest day, then the least time in all.
"""

import dataclasses
from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from planner.model.errors import InputError
from planner.model.options import SolverName
from planner.phrases import say
from planner.solvers import brute_force, exact, partition
from planner.solvers import solve as one_day
from planner.solvers.colony import search
from planner.solvers.in_order import best_days_in_order
from planner.solvers.incumbent import Incumbent
from planner.solvers.problem import Budget, Problem, Tour, Tours
from planner.solvers.solve import solve

MOST_DAYS = 14
MOST_STOPS = 100
MOST_STOP_DAYS = 1000  # stops × days, since each day has a table of every leg at every minute
MOST_STOPS_BY_SOLVER = {"exact": 16, "brute-force": brute_force.MOST_STOPS}
EXACT_UP_TO = 14  # stops, for `auto`: sharing them out takes O(3ⁿ) time for each day


class DaysSolution(NamedTuple):
    tours: Tours  # [day]; empty for a day on which not even the journey to the end fits
    proven: bool = False
    interrupted: bool = False  # by Ctrl-C: this is the best so far


def refuse_if_too_many(solver: SolverName, stops: int, days: int, keep_order: bool = False) -> None:
    """Refuses a trip on a timetable that is past the limits, before its tables are filled."""
    if days > MOST_DAYS:
        raise InputError(say("solvers.too_many_days", count=days, most=MOST_DAYS))
    if stops > (most := min(MOST_STOPS, MOST_STOP_DAYS // days)):
        raise InputError(say("solvers.too_many_for_days", days=days, count=stops, most=most))
    _refuse_past_solver(solver, stops, keep_order)


def _refuse_past_solver(solver: SolverName, stops: int, keep_order: bool) -> None:
    if not keep_order and stops > (most := MOST_STOPS_BY_SOLVER.get(solver, stops)):
        raise InputError(say("solvers.too_large", solver=solver, count=stops, most=most))


def solve_days(
    problems: Sequence[Problem],
    pins: Sequence[int | None] = (),
    solver: SolverName = "auto",
    budget: Budget | None = None,
) -> DaysSolution:
    """The best trip that a solver finds. The days number their stops alike, from 1.

    pins[stop - 1] is the index in `problems` of the one day on which that stop may be visited, or None.
    """
    budget, stops = budget or Budget(), len(problems[0].stops)
    days = [
        _closed(problem, {stop for stop, pin in enumerate(pins, 1) if pin not in (None, day)})
        for day, problem in enumerate(problems)
    ]
    if len(days) == 1:
        found = solve(days[0], solver, budget)
        return DaysSolution((found.tour,), found.proven, found.interrupted)
    _refuse_past_solver(solver, stops, days[0].keep_order)
    if days[0].keep_order or not stops:
        _refuse_pins_out_of_order(days[0], pins)
        return DaysSolution(best_days_in_order(days), proven=True)
    if solver in ("greedy", "paper"):
        return DaysSolution(_day_by_day(days, solver, budget))
    if budget.time_limit is not None:
        load_kernels(days, solver)
    incumbent, proven, interrupted = Incumbent(budget.time_limit), False, False
    try:
        proven = _search(days, solver, budget, incumbent)
    except KeyboardInterrupt:
        interrupted = True
    return DaysSolution((incumbent.trips() or [_day_by_day(days, "greedy", budget)])[0], proven, interrupted)


def load_kernels(days: Sequence[Problem], solver: SolverName) -> None:
    """Compiles what this solver will need, or reads it from the cache, so that no clock counts that."""
    if len(days) == 1 or solver in ("greedy", "paper"):
        one_day.load_kernels(days[0], solver)
    elif _is_for_the_colony(days, solver):
        _rehearse_colony()
    else:
        _search([one_day.smallest_problem()] * 2, solver, Budget(), Incumbent())


@cache
def _rehearse_colony() -> None:
    search.search([one_day.smallest_problem()] * 2, Budget(iterations=2), Incumbent(), pack_every=1)


def _is_for_the_colony(days: Sequence[Problem], solver: SolverName) -> bool:
    return solver == "colony" or (solver == "auto" and len(days[0].stops) > EXACT_UP_TO)


def _search(days: Sequence[Problem], solver: SolverName, budget: Budget, incumbent: Incumbent) -> bool:
    """Notes the best trip, and returns whether it is proven the best."""
    if _is_for_the_colony(days, solver):
        return search.search(days, budget, incumbent)
    tables = []
    for day in days:
        if incumbent.should_stop():
            return False
        tables.append((brute_force if solver == "brute-force" else exact).tours_by_set(day))
    tours = partition.best_trip(tables, days[0].prizes[1 : len(days[0].stops) + 1], incumbent.should_stop)
    if tours is not None:
        incumbent.note_trip(tours, (0, 0))
    return tours is not None


def _closed(problem: Problem, stops: set[int]) -> Problem:
    if not stops:
        return problem
    periods = tuple(() if node in stops else each for node, each in enumerate(problem.periods))
    return dataclasses.replace(problem, periods=periods)


def _refuse_pins_out_of_order(problem: Problem, pins: Sequence[int | None]) -> None:
    pinned = [(stop, pin) for stop, pin in enumerate(pins, 1) if pin is not None]
    for (first, day), (second, next_day) in pairwise(pinned):
        if next_day < day:
            names = {"first": problem.names[first], "second": problem.names[second]}
            raise InputError(say("solvers.pins_out_of_order", day=day + 1, next_day=next_day + 1, **names))


def _day_by_day(days: Sequence[Problem], solver: SolverName, budget: Budget) -> Tours:
    """Each day takes what it can of the stops that the days before it have left."""
    tours: list[Tour] = []
    for day in days:
        tours.append(solve(_closed(day, {stop for tour in tours for stop in tour}), solver, budget).tour)
    return tuple(tours)
