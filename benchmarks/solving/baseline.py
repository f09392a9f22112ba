"""A plain local search that sees the timetable: what a programmer would write first."""

from time import process_time

import numba
import numpy as np

from planner.model.seconds import NEVER
from planner.solvers.in_order import best_in_order
from planner.solvers.problem import Problem, Tour
from planner.solvers.timing import PRIZE, Longs, ProblemData, leg_end, score_of


def local_search(problem: Problem, seconds: float, seed: int) -> Tour:
    """From random orders until time is up: move a stop or reverse a stretch while that helps."""
    random, began, found = np.random.default_rng(seed), process_time(), []
    while not found or process_time() - began < seconds:
        order = random.permutation(problem.stops)
        found.append((_descend(problem.data, order), tuple(order.tolist())))
    return best_in_order(problem, min(found)[1])


@numba.njit
def _descend(data: ProblemData, order: Longs) -> int:
    best, improved, trial = _score(data, order), True, order.copy()
    while improved:
        improved = False
        for first in range(len(order)):
            for last in range(first + 1, len(order)):
                length = last + 1 - first
                for shift in (0, 1, length - 1):
                    for at in range(length):
                        trial[first + at] = order[first + (at + shift) % length if shift else last - at]
                    score = _score(data, trial)
                    source, target = (trial, order) if score < best else (order, trial)
                    for at in range(first, last + 1):
                        target[at] = source[at]
                    best, improved = min(best, score), improved or score < best
    return best


@numba.njit
def _score(data: ProblemData, order: Longs) -> int:
    """Of the whole order, ridden anew. It passes over a stop that does not fit or strands the rider."""
    here, free, left_out = 0, data.depart, 0
    for stop in order:
        ends = leg_end(data, here, stop, free)
        if ends < NEVER and leg_end(data, stop, data.end, ends) < NEVER:
            here, free = stop, ends
        else:
            left_out += data.visits[stop, PRIZE]
    return score_of(data, left_out, leg_end(data, here, data.end, free))
