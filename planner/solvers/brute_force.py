"""Every order of every set of stops: O(n!). It shares no search with `exact`, which is tested against it."""

import numpy as np

from planner.model import NEVER
from planner.solvers.incumbent import MOST_TOURS, Incumbent
from planner.solvers.problem import Problem
from planner.solvers.timing import Longs

MOST_STOPS = 10
BATCH = 5_000  # tours that are extended at once


def try_every_order(problem: Problem, incumbent: Incumbent) -> bool:
    """Notes the best tours, and returns whether it got through them all."""
    prize, stops = problem.prizes, np.array(problem.stops, np.int64)
    waiting = [(np.zeros((1, 1), np.int64), np.array([problem.depart]))]
    while waiting and not incumbent.should_stop():
        paths, free = waiting.pop()
        _note(incumbent, paths, problem.scores(paths[:, -1], free, prize.sum() - prize[paths].sum(axis=1)))
        rows, columns = np.nonzero((paths[:, :, None] != stops).all(axis=1))
        ends = problem.leg_ends(paths[rows, -1], stops[columns], free[rows])
        longer, ends = np.column_stack((paths[rows], stops[columns]))[ends < NEVER], ends[ends < NEVER]
        waiting += [(longer[at : at + BATCH], ends[at : at + BATCH]) for at in range(0, len(ends), BATCH)]
    return not waiting


def _note(incumbent: Incumbent, paths: Longs, scored: Longs) -> None:
    if incumbent.wants(int(scored.min())):
        for row in np.argsort(scored, kind="stable")[:MOST_TOURS]:
            incumbent.note(tuple(paths[row, 1:].tolist()), int(scored[row]))
