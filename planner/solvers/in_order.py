"""The best tour that keeps a given order, leaving out what does not fit."""

import numpy as np

from planner.model import NEVER
from planner.solvers.problem import Problem, Tour
from planner.solvers.timing import NO_TOUR


def best_in_order(problem: Problem, order: Tour) -> Tour:
    """Label setting: a tour so far is kept unless another at its stop is as early and has as many prizes.

    O(n³) for n stops, and at worst O(n⁴) where some are required. Empty if nothing fits.
    """
    if problem.finish(order) < NEVER:
        return order
    prize = problem.prizes
    lasts, free, left_out, parents = (np.array([value]) for value in (0, problem.depart, prize.sum(), 0))
    for stop in order:
        ends = problem.leg_ends(lasts, stop, free)
        ranked = np.lexsort((ends, left_out))
        earliest_so_far = np.minimum.accumulate(np.append(NEVER, ends[ranked]))[:-1]
        kept = ranked[ends[ranked] < earliest_so_far]
        lasts = np.append(lasts, np.full(len(kept), stop))
        free = np.append(free, ends[kept])
        left_out = np.append(left_out, left_out[kept] - prize[stop])
        parents = np.append(parents, kept)
    scored = problem.scores(lasts, free, left_out)
    label, tour = int(scored.argmin()) if scored.min() < NO_TOUR else 0, []
    while label:
        tour.append(int(lasts[label]))
        label = parents[label]
    return tuple(reversed(tour))
