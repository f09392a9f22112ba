"""The exact search on a table of which only the cells that can matter are worked out.

The solver reads lower bounds elsewhere. Its best tours are then confirmed cell by cell, and it runs again
until they hold (Dellin and Srinivasa, 2016). A tour that is best by the bounds and exact itself is optimal,
so the result and its proof are those of a full table. To keep the rounds few, the cells that the subset
programme will read are worked out first, in one batch for each number of stops visited.
"""

from dataclasses import replace

import numpy as np

from planner.model import NEVER, SolverName
from planner.planning.problem_builder import TourProblem
from planner.solvers.incumbent import MOST_TOURS
from planner.solvers.problem import Budget, Solution
from planner.solvers.solve import solve

LAZY_UP_TO = 12  # stops; with more, the subsets ask for nearly every cell
MOST_ROUNDS = 30  # after which the whole table is worked out


def can_be_lazy(solver: SolverName, stops: int, keep_order: bool) -> bool:
    return solver in ("auto", "exact") and (keep_order or stops <= LAZY_UP_TO)


def solve_lazily(
    instance: TourProblem, solver: SolverName, budget: Budget, runners_up: bool = False
) -> Solution:
    """The best tour and those that tie with it, and if asked for the runners-up too."""
    if not instance.is_lazy:
        return solve(instance.problem, solver, budget)
    if not instance.problem.keep_order and len(instance.nodes.stops) > 1:
        _prefetch(instance)
    for _ in range(MOST_ROUNDS):
        found = solve(instance.problem, solver, budget)
        if not found.proven:
            break
        if found.finish >= NEVER:
            return found
        bounds = {tour: instance.problem.finish(tour) for tour in (found.tour, *found.others)}
        tours = [tour for tour, finish in bounds.items() if runners_up or finish == found.finish]
        held = [
            tour
            for tour, finish in zip(tours, instance.confirm(tours), strict=True)
            if finish == bounds[tour]
        ]
        # A list that was not cut short has no tie behind it.
        if len(held) == len(tours) or (held and not runners_up and len(tours) < MOST_TOURS):
            return replace(found, tour=held[0], others=tuple(held[1:]))
    again = solve(instance.filled().problem, "greedy" if found.interrupted else solver, budget)
    return replace(again, interrupted=found.interrupted or again.interrupted)


def _prefetch(instance: TourProblem) -> None:
    """Works out the legs from the earliest time at each set of stops and last stop."""
    problem = instance.problem
    nodes = np.array([*problem.stops, problem.end])
    count = len(nodes) - 1
    sets, lasts, free = np.zeros(1, np.int64), np.zeros(1, np.int64), np.array([problem.depart])
    while len(sets):
        states, bits = np.nonzero(~sets[:, None] >> np.arange(count + 1) & 1)
        ends = instance.leg_ends(lasts[states], nodes[bits], free[states])
        earliest = np.full((2 << count) * (count + 1), NEVER)
        np.minimum.at(earliest, (sets[states] | 1 << bits) * (count + 1) + bits, ends)
        reached = np.flatnonzero(earliest[: len(earliest) // 2] < NEVER)
        sets, lasts, free = reached // (count + 1), nodes[reached % (count + 1)], earliest[reached]
