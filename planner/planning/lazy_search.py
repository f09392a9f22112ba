"""The exact search on a table of which only the cells that can matter are worked out.

The solver reads lower bounds elsewhere. Its best tours are then confirmed cell by cell, and it runs again
until they hold (Dellin and Srinivasa, 2016). A tour that is best by the bounds and exact itself is optimal,
so the result and its proof are those of a full table. To keep the rounds few, the cells that the subset
programme will read are worked out first, in one batch for each number of stops visited.
"""

from dataclasses import replace
from itertools import takewhile

import numpy as np

from planner.model import NEVER, SolverName
from planner.planning.problem_builder import TourProblem
from planner.solvers.incumbent import MOST_TOURS
from planner.solvers.latest_times import latest_times
from planner.solvers.problem import Budget, Problem, Solution, Tour
from planner.solvers.solve import solve
from planner.solvers.timing import Longs

LAZY_UP_TO = 12  # stops; with more, the subsets ask for nearly every cell
BOUNDED_FROM = 5000  # calls and transfers; on a smaller network, searches that build on each other cost least
MARGIN = 0.12  # on a larger one, a round takes in the tours whose bounds are this much longer than the best
MOST_ROUNDS = 60  # after which the whole table is worked out


def can_be_lazy(solver: SolverName, stops: int, keep_order: bool) -> bool:
    return solver in ("auto", "exact") and (keep_order or stops <= LAZY_UP_TO)


def solve_lazily(
    instance: TourProblem, solver: SolverName, budget: Budget, runners_up: bool = False
) -> Solution:
    """The best tour and those that tie with it, and if asked for and the network is small, the runners-up."""
    if not instance.is_lazy:
        return solve(instance.problem, solver, budget)
    problem, is_dear = instance.problem, instance.table.search_size > BOUNDED_FROM
    runners_up &= not is_dear
    has_orders = not problem.keep_order and len(problem.stops) > 1
    covered = (-NEVER, 0)  # every tour with more prizes (negated), or as many and done by then, is worked out
    for _ in range(MOST_ROUNDS):
        found = solve(problem, solver, budget)
        if not found.proven:
            break
        if found.finish >= NEVER:
            return found
        prize = int(problem.prizes[list(found.tour)].sum())
        if has_orders and (-prize, found.finish) > covered:
            prize, finish = _worth_covering(instance, found, prize, is_dear, runners_up)
            _prefetch(instance, latest_times(problem, prize, finish), is_dear)
            covered = -prize, finish
            continue
        bounds = _finishes(problem, found, runners_up)
        tours = list(bounds)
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


def _finishes(problem: Problem, found: Solution, runners_up: bool) -> dict[Tour, int]:
    """The tours that are wanted, with their finishes by the table as it stands."""
    tours = found.tour, *found.others
    if runners_up:
        return {tour: problem.finish(tour) for tour in tours}
    return dict.fromkeys(takewhile(lambda tour: problem.finish(tour) == found.finish, tours), found.finish)


def _worth_covering(
    instance: TourProblem, found: Solution, prize: int, is_dear: bool, runners_up: bool
) -> tuple[int, int]:
    """A prize and a finish that the best tours may well match, given the one that is best by the bounds."""
    problem = instance.problem
    if is_dear:
        return prize, found.finish + int(MARGIN * (found.finish - problem.depart))
    if not runners_up and (finish := instance.confirm([found.tour])[0]) < NEVER:
        return prize, finish
    return 0 if problem.may_skip else prize, problem.deadline


def _prefetch(instance: TourProblem, latest: Longs, is_dear: bool) -> None:
    """Works out the legs from the earliest time at each set of stops and last stop, if they may do."""
    problem = instance.problem
    nodes, width, limits = np.array([*problem.stops, problem.end]), len(problem.stops) + 1, latest.ravel()
    sets, lasts, free = np.zeros(1, np.int64), np.zeros(1, np.int64), np.array([problem.depart])
    while len(sets):
        states, bits = np.nonzero(~sets[:, None] >> np.arange(width) & 1)
        onward = (sets[states] | 1 << bits) * width + bits
        legs, earliest = np.array([lasts[states], nodes[bits], free[states]]), np.full(len(limits), NEVER)
        if is_dear:
            _bounded_legs(instance, legs, onward, limits, earliest)
        else:
            hopeful = problem.leg_ends(*legs) <= limits[onward]
            np.minimum.at(earliest, onward[hopeful], instance.leg_ends(*legs[:, hopeful]))
        reached = np.flatnonzero((earliest <= limits)[: len(limits) // 2])
        sets, lasts, free = reached // width, nodes[reached % width], earliest[reached]


def _bounded_legs(instance: TourProblem, legs: Longs, states: Longs, limits: Longs, earliest: Longs) -> None:
    """Lowers each state's earliest time: by its most promising leg, then by any that could match that."""
    bounds = instance.problem.leg_ends(*legs)
    order = np.lexsort((bounds, states))
    is_first = np.diff(states[order], prepend=-1) != 0
    for batch in (order[is_first], order[~is_first]):
        by = np.minimum(limits, earliest)[states[batch]]
        hopeful = batch[bounds[batch] <= by]
        origins, targets, free = legs[:, hopeful]
        ends = instance.leg_ends(origins, targets, free, by[bounds[batch] <= by])
        np.minimum.at(earliest, states[hopeful], ends)
