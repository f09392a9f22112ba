"""The problem's arithmetic for many riders at once, for the solvers that need no compiling."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from planner.model.seconds import NEVER
from planner.solvers.problem import LAST_STOP, Problem

Longs = NDArray[np.int64]

NO_TOUR = 1 << 62  # the score of a tour that does not fit
PER_WORTH = 2 * NEVER  # in a score, any stop outweighs any time


def arrivals(problem: Problem, origins: ArrayLike, targets: ArrayLike, free: Longs) -> Longs:
    slots = -(-free // problem.slot_s) if problem.slot_s else np.zeros_like(free)
    last = problem.travel.shape[1] - 1
    travel = problem.travel[np.asarray(origins), np.minimum(slots, last), np.asarray(targets)]
    leaves = slots * problem.slot_s if problem.slot_s else free
    return np.where(slots > last, NEVER, np.minimum(leaves + travel, NEVER))


def visit_ends(problem: Problem, origins: ArrayLike, stops: ArrayLike, free: Longs) -> Longs:
    at = np.asarray(stops)
    ends = np.maximum(arrivals(problem, origins, at, free), problem.opens[at]) + problem.stays[at]
    return np.where(ends <= problem.closes[at], np.minimum(ends, NEVER), NEVER)


def worths(problem: Problem) -> Longs:
    """[node]: one required stop is worth more than all the others together."""
    worth = np.where(problem.required, len(problem.names), 1)
    worth[[0, max(problem.end, 0)]] = 0
    return worth


def scores(problem: Problem, lasts: Longs, free: Longs, left_out: Longs) -> Longs:
    """Of tours that go from their last stop to the end, in the order of `Problem.rank`."""
    if problem.end != LAST_STOP:
        free = np.where(lasts == problem.end, free, arrivals(problem, lasts, problem.end, free))
    return np.where(free <= min(problem.deadline, NEVER - 1), left_out * PER_WORTH + free, NO_TOUR)
