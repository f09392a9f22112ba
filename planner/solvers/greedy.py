"""Nearest first: always on to the stop whose visit can begin soonest. O(n²) while every stop fits."""

import numpy as np

from planner.model import NEVER
from planner.solvers.in_order import best_in_order
from planner.solvers.problem import Problem, Tour


def nearest_first(problem: Problem) -> Tour:
    """The greedy tour. Where it would lose a required stop, those are also tried before the rest."""
    required = tuple(stop for stop in problem.stops if problem.required[stop])
    order = _order(problem, [problem.stops])
    if not problem.may_skip:
        return order
    tour = best_in_order(problem, order)
    if set(required) <= set(tour):
        return tour
    rest = tuple(stop for stop in problem.stops if stop not in required)
    return min(tour, best_in_order(problem, _order(problem, [required, rest])), key=problem.rank)


def _order(problem: Problem, groups: list[Tour]) -> Tour:
    """An order of one group after another. Stops that cannot be reached come last."""
    here, free, order = 0, problem.depart, []
    for group in groups:
        left = np.array(group, np.int64)
        while len(left):
            ends = problem.leg_ends(here, left, free)
            nearest = np.where(ends < NEVER, ends - problem.stays[left], NEVER).argmin()
            if ends[nearest] >= NEVER:
                break
            here, free = int(left[nearest]), int(ends[nearest])
            order.append(here)
            left = np.delete(left, nearest)
    return (*order, *sorted(set(problem.stops) - set(order)))
