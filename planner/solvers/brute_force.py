"""Every order of every set of stops: O(n!). It shares no search with `exact`, which is tested against it."""

from collections.abc import Iterator

import numpy as np

from planner.model.seconds import NEVER
from planner.solvers.incumbent import MOST_TOURS, Incumbent
from planner.solvers.partition import ToursBySet
from planner.solvers.problem import Problem, Tour
from planner.solvers.timing import Longs

MOST_STOPS = 10
BATCH = 5_000  # tours that are extended at once


def try_every_order(problem: Problem, incumbent: Incumbent) -> bool:
    """Notes the best tours, and returns whether it got through them all."""
    prizes = problem.prizes
    for paths, free in _every_order(problem):
        if incumbent.should_stop():
            return False
        scores = problem.scores(paths[:, -1], free, prizes.sum() - prizes[paths].sum(axis=1))
        if incumbent.wants(int(scores.min())):
            for row in np.argsort(scores, kind="stable")[:MOST_TOURS]:
                incumbent.note(tuple(paths[row, 1:].tolist()), int(scores[row]))
    return True


def tours_by_set(problem: Problem) -> ToursBySet:
    lengths, tours = np.full(1 << len(problem.stops), NEVER), dict[int, Tour]()
    for paths, free in _every_order(problem):
        finishes, sets = problem.leg_ends(paths[:, -1], problem.end, free), (1 << paths >> 1).sum(axis=1)
        for row in np.flatnonzero((finishes < NEVER) & (finishes - problem.depart < lengths[sets])):
            if (length := finishes[row] - problem.depart) < lengths[sets[row]]:
                lengths[sets[row]], tours[sets[row]] = length, tuple(paths[row, 1:].tolist())
    return ToursBySet(lengths, tours.__getitem__)


def _every_order(problem: Problem) -> Iterator[tuple[Longs, Longs]]:
    """Batches of the paths from the start whose visits fit, each with the end of its last visit."""
    stops = np.array(problem.stops, np.int64)
    waiting = [(np.zeros((1, 1), np.int64), np.array([problem.depart]))]
    while waiting:
        paths, free = waiting.pop()
        yield paths, free
        rows, columns = np.nonzero((paths[:, :, None] != stops).all(axis=1))
        ends = problem.leg_ends(paths[rows, -1], stops[columns], free[rows])
        longer, ends = np.column_stack((paths[rows], stops[columns]))[ends < NEVER], ends[ends < NEVER]
        waiting += [(longer[at : at + BATCH], ends[at : at + BATCH]) for at in range(0, len(ends), BATCH)]
