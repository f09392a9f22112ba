"""Every solver behind one call."""

import dataclasses

from planner.errors import InputError
from planner.options import SolverName
from planner.phrases import say
from planner.solvers import brute_force, colony, exact, paper
from planner.solvers.batches import NO_TOUR, PER_WORTH, worths
from planner.solvers.greedy import nearest_first
from planner.solvers.in_order import best_in_order
from planner.solvers.problem import NEVER, Budget, Problem, Solution, Tour
from planner.solvers.watch import Watch

MOST_STOPS = {"exact": exact.MOST_STOPS, "brute-force": brute_force.MOST_STOPS}


def refuse_if_too_large(solver: SolverName, stops: int, keep_order: bool = False) -> None:
    if not keep_order and stops > MOST_STOPS.get(solver, stops):
        raise InputError(say("solvers.too_large", solver=solver, count=stops, most=MOST_STOPS[solver]))


def solve(problem: Problem, solver: SolverName = "auto", budget: Budget | None = None) -> Solution:
    """At the time limit, or on Ctrl-C, the best tour so far."""
    budget = budget or Budget()
    refuse_if_too_large(solver, len(problem.stops), problem.keep_order)
    if solver == "paper":
        return paper.solve(problem, budget)
    if problem.keep_order or len(problem.stops) <= 1:
        return _solution(problem, [best_in_order(problem, problem.stops)], proven=True)
    fallback = nearest_first(problem)
    if solver == "greedy":
        return _solution(problem, [fallback], proven=False)
    watch = Watch(budget.time_limit)
    watch.note(fallback, _score(problem, fallback))
    try:
        proven = _search(problem, solver, budget, watch)
    except KeyboardInterrupt:
        return dataclasses.replace(_solution(problem, watch.tours(), proven=False), interrupted=True)
    return _solution(problem, watch.tours(), proven)


def _search(problem: Problem, solver: SolverName, budget: Budget, watch: Watch) -> bool:
    """Whether the best tour noted is proven the best."""
    if solver == "brute-force":
        return brute_force.try_every_order(problem, watch)
    if solver != "exact":
        colony.search(problem, budget, watch)
    return (
        solver != "colony" and len(problem.stops) <= exact.MOST_STOPS and exact.search_subsets(problem, watch)
    )


def _score(problem: Problem, tour: Tour) -> int:
    worth, finish = worths(problem), problem.finish(tour)
    return int(worth.sum() - worth[list(tour)].sum()) * PER_WORTH + finish if finish < NEVER else NO_TOUR


def _solution(problem: Problem, tours: list[Tour], proven: bool) -> Solution:
    if not tours or (len(tours[0]) < len(problem.stops) and not problem.may_skip):
        return Solution((), NEVER, proven)
    return Solution(tours[0], problem.finish(tours[0]), proven, tuple(tours[1:]))
