"""Every solver behind one call."""

import dataclasses
from functools import cache

import numpy as np

from planner.model.errors import InputError
from planner.model.options import SolverName
from planner.model.seconds import NEVER
from planner.phrases import say
from planner.solvers import brute_force, exact
from planner.solvers.colony import search
from planner.solvers.greedy import nearest_first
from planner.solvers.in_order import best_in_order
from planner.solvers.incumbent import Incumbent
from planner.solvers.paper import method
from planner.solvers.problem import Budget, Problem, Solution, Tour
from planner.solvers.vectorised import NO_TOUR, PER_WORTH, worths

MOST_STOPS = {"exact": exact.MOST_STOPS, "brute-force": brute_force.MOST_STOPS}


def refuse_if_too_large(solver: SolverName, stops: int, keep_order: bool = False) -> None:
    if not keep_order and stops > MOST_STOPS.get(solver, stops):
        raise InputError(say("solvers.too_large", solver=solver, count=stops, most=MOST_STOPS[solver]))


def solve(problem: Problem, solver: SolverName = "auto", budget: Budget | None = None) -> Solution:
    """At the time limit, or on Ctrl-C, the best tour so far."""
    budget = budget or Budget()
    refuse_if_too_large(solver, len(problem.stops), problem.keep_order)
    if solver == "paper":
        return method.solve(problem, budget)
    if problem.keep_order or len(problem.stops) <= 1:
        return _solution(problem, [best_in_order(problem, problem.stops)], proven=True)
    if solver == "greedy":
        return _solution(problem, [nearest_first(problem)], proven=False)
    watch = Incumbent(budget.time_limit)
    try:
        if budget.time_limit is not None:
            load_kernels(problem, solver)
            watch = Incumbent(budget.time_limit)
        _note_nearest_first(problem, watch)
        proven = _search(problem, solver, budget, watch)
    except KeyboardInterrupt:
        if not watch.tours():
            _note_nearest_first(problem, watch)
        return dataclasses.replace(_solution(problem, watch.tours(), proven=False), interrupted=True)
    return _solution(problem, watch.tours(), proven)


def load_kernels(problem: Problem, solver: SolverName) -> None:
    """Compiles what this solver will need, or reads it from the cache, so that no clock counts that."""
    if solver in ("auto", "colony"):
        rehearse("colony", search.has_fixed_costs(problem))
    if solver in ("auto", "exact") and len(problem.stops) <= exact.MOST_STOPS:
        rehearse("exact", False)


@cache
def rehearse(solver: SolverName, fixed_costs: bool) -> None:
    """Solves the smallest problems that call each kernel."""
    zeros, open_ended = np.zeros(3, np.int32), np.full(3, NEVER - 1, np.int32)
    for travel in (np.ones((3, 3), np.int32), np.tri(3, dtype=np.int32)):  # symmetric, and not
        problem = Problem(
            travel[:, None], 0, zeros, zeros, open_ended, zeros > 0, ("",) * 3, may_skip=not fixed_costs
        )
        _search(problem, solver, Budget(iterations=2), Incumbent())


def _search(problem: Problem, solver: SolverName, budget: Budget, watch: Incumbent) -> bool:
    """Whether the best tour noted is proven the best."""
    if solver == "brute-force":
        return brute_force.try_every_order(problem, watch)
    if solver == "colony" or len(problem.stops) > exact.MOST_STOPS:
        return search.search(problem, budget, watch)
    if solver == "auto":
        # The colony need only find a bound that shortens the exact search.
        rounds = budget.iterations or max(1, len(problem.stops) - 10)
        search.search(problem, dataclasses.replace(budget, iterations=rounds), watch)
    return exact.search_subsets(problem, watch)


def _note_nearest_first(problem: Problem, watch: Incumbent) -> None:
    """So that there is a tour however soon the search is stopped."""
    tour = nearest_first(problem)
    watch.note(tour, _score(problem, tour))


def _score(problem: Problem, tour: Tour) -> int:
    worth, finish = worths(problem), problem.finish(tour)
    return int(worth.sum() - worth[list(tour)].sum()) * PER_WORTH + finish if finish < NEVER else NO_TOUR


def _solution(problem: Problem, tours: list[Tour], proven: bool) -> Solution:
    if not tours or (len(tours[0]) < len(problem.stops) and not problem.may_skip):
        return Solution((), NEVER, proven)
    return Solution(tours[0], problem.finish(tours[0]), proven, tuple(tours[1:]))
