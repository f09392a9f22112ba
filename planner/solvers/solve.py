"""Every solver behind one call."""

import dataclasses
from functools import cache

import numpy as np

from planner.model import NEVER, InputError, SolverName
from planner.phrases import say
from planner.solvers import brute_force, exact
from planner.solvers.colony import search
from planner.solvers.greedy import nearest_first
from planner.solvers.in_order import best_in_order
from planner.solvers.incumbent import Incumbent
from planner.solvers.paper import method
from planner.solvers.problem import ALWAYS, Budget, Problem, Solution, Tour
from planner.solvers.timing import score_of

MOST_STOPS = {"exact": exact.MOST_STOPS, "brute-force": brute_force.MOST_STOPS}


def refuse_if_too_large(solver: SolverName, stops: int, keep_order: bool = False) -> None:
    if not keep_order and stops > MOST_STOPS.get(solver, stops):
        raise InputError(say("solvers.too_large", solver=solver, count=stops, most=MOST_STOPS[solver]))


def solve(problem: Problem, solver: SolverName = "auto", budget: Budget | None = None) -> Solution:
    """The best tour that a solver finds; at the time limit, or on Ctrl-C, the best so far."""
    budget = budget or Budget()
    refuse_if_too_large(solver, len(problem.stops), problem.keep_order)
    if solver == "paper":
        return method.solve(problem, budget)
    if problem.keep_order or len(problem.stops) <= 1:
        return _solution(problem, [best_in_order(problem, problem.stops)], proven=True)
    if solver == "greedy":
        return _solution(problem, [nearest_first(problem)], proven=False)
    incumbent = Incumbent(budget.time_limit)
    try:
        if budget.time_limit is not None:
            load_kernels(problem, solver)
            incumbent = Incumbent(budget.time_limit)
        if needs_bound := len(problem.stops) >= exact.BOUNDED_FROM:
            _note_nearest_first(problem, incumbent)
        proven = _search(problem, solver, budget, incumbent)
        if not (proven or needs_bound) and incumbent.should_stop():
            _note_nearest_first(problem, incumbent)
    except KeyboardInterrupt:
        if not incumbent.tours():
            _note_nearest_first(problem, incumbent)
        return dataclasses.replace(_solution(problem, incumbent.tours(), proven=False), interrupted=True)
    return _solution(problem, incumbent.tours(), proven)


def load_kernels(problem: Problem, solver: SolverName) -> None:
    """Compiles what this solver will need, or reads it from the cache, so that no clock counts that."""
    problem.leg_ends(0, 0, 0)
    problem.finish(())
    if solver == "colony" or (solver == "auto" and len(problem.stops) >= exact.BOUNDED_FROM):
        rehearse("colony", search.has_fixed_costs([problem]))
    if solver in ("auto", "exact") and len(problem.stops) <= exact.MOST_STOPS:
        rehearse("exact", False)


@cache
def rehearse(solver: SolverName, fixed_costs: bool) -> None:
    """Solves the smallest problems that call each kernel."""
    for symmetric in (True, False):
        problem = dataclasses.replace(smallest_problem(symmetric), may_skip=not fixed_costs)
        _search(problem, solver, Budget(iterations=2), Incumbent())


def smallest_problem(symmetric: bool = True) -> Problem:
    travel, zeros = np.ones((3, 3)) if symmetric else np.tri(3), np.zeros(3, np.int32)
    return Problem(travel.astype(np.int32)[:, None], 0, zeros, zeros > 0, ("",) * 3, (ALWAYS,) * 3)


def _search(problem: Problem, solver: SolverName, budget: Budget, incumbent: Incumbent) -> bool:
    """Runs the solver, and returns whether the best tour noted is proven the best."""
    if solver == "brute-force":
        return brute_force.try_every_order(problem, incumbent)
    if solver == "colony" or len(problem.stops) > exact.MOST_STOPS:
        return search.search([problem], budget, incumbent)
    if _colony_goes_first(problem, solver, budget):
        search.search([problem], dataclasses.replace(budget, iterations=budget.iterations or 1), incumbent)
    return exact.search_subsets(problem, incumbent)


def _colony_goes_first(problem: Problem, solver: SolverName, budget: Budget) -> bool:
    """Only where `exact` may be cut short: as a bound, the colony's tour saves less time than it takes."""
    return solver == "auto" and budget.time_limit is not None and len(problem.stops) >= exact.BOUNDED_FROM


def _note_nearest_first(problem: Problem, incumbent: Incumbent) -> None:
    """Notes the greedy tour, as a bound and so that there is one however soon the search is stopped."""
    tour = nearest_first(problem)
    left_out = int(problem.prizes.sum() - problem.prizes[list(tour)].sum())
    incumbent.note(tour, score_of(problem.data, left_out, problem.finish(tour)))


def _solution(problem: Problem, tours: list[Tour], proven: bool) -> Solution:
    if not tours or (len(tours[0]) < len(problem.stops) and not problem.may_skip):
        return Solution((), NEVER, proven)
    return Solution(tours[0], problem.finish(tours[0]), proven, tuple(tours[1:]))
