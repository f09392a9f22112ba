"""The best tour, or trip of days, that keeps a given order and leaves out what does not fit."""

import operator
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from planner.model.seconds import NEVER
from planner.solvers.problem import Problem, Tour
from planner.solvers.timing import NO_TOUR, PER_PRIZE, Longs


class _TourTree(NamedTuple):
    """Tours so far, as a tree. Label 0 is the empty tour, and the others follow the order of their stops."""

    lasts: Longs
    parents: Longs
    scores: Longs  # if the tour goes on to the end from there

    def tour(self, label: int) -> Tour:
        return (*self.tour(self.parents[label]), int(self.lasts[label])) if label else ()


def best_in_order(problem: Problem, order: Tour) -> Tour:
    """Exact, in O(n³) time for n stops of equal priority. Empty if nothing fits."""
    if problem.finish(order) < NEVER:
        return order
    labels = _labels(problem, order)
    return labels.tour(int(labels.scores.argmin()))


def _labels(problem: Problem, order: Tour) -> _TourTree:
    """Label setting: a tour so far is kept unless another at its stop is as early and has as many prizes."""
    prizes = problem.prizes
    lasts, free, left_out, parents = (np.array([value]) for value in (0, problem.depart, prizes.sum(), 0))
    for stop in order:
        ends = problem.leg_ends(lasts, stop, free)
        ranked = np.lexsort((ends, left_out))
        earliest_so_far = np.minimum.accumulate(np.append(NEVER, ends[ranked]))[:-1]
        kept = ranked[ends[ranked] < earliest_so_far]
        lasts = np.append(lasts, np.full(len(kept), stop))
        free = np.append(free, ends[kept])
        left_out = np.append(left_out, left_out[kept] - prizes[stop])
        parents = np.append(parents, kept)
    return _TourTree(lasts, parents, problem.scores(lasts, free, left_out))


def best_days_in_order(days: Sequence[Problem]) -> tuple[Tour, ...]:
    """Exact. Each day takes its stops from the next stretch of the order."""
    stops = days[0].stops
    labels = [
        [_labels(day, stops[first:]) for first in range(len(stops) + 1 if index else 1)]
        for index, day in enumerate(days)
    ]
    stretches = [_stretches(day, each) for day, each in zip(days, labels, strict=True)]
    longest = _cut(stretches, NEVER, max)[1]
    chosen = _cut(stretches, longest, operator.add)[2]
    return tuple(day[each.first].tour(each.label) for day, each in zip(labels, chosen, strict=True))


class _DayShare(NamedTuple):
    """A day's best tour among stops[first:beyond]."""

    first: int
    beyond: int
    label: int
    left_out: int
    length: int


def _stretches(day: Problem, labels: list[_TourTree]) -> list[_DayShare]:
    found = []
    for first, (lasts, _, scores) in enumerate(labels):
        for beyond in range(first, len(day.stops) + 1):
            label = int(scores[: np.searchsorted(lasts, beyond, "right")].argmin())
            left_out, finish = divmod(int(scores[label]), PER_PRIZE)
            # A day that fails counts as leaving out more than any other can.
            length = finish - day.depart if scores[label] < NO_TOUR else 0
            found.append(_DayShare(first, beyond, label, left_out, length))
    return found


def _cut(
    days: list[list[_DayShare]], longest: int, combine: Callable[[int, int], int]
) -> tuple[int, int, tuple[_DayShare, ...]]:
    """The stretches that leave out least, then have the least `combine` of lengths, none over `longest`."""
    best: dict[int, tuple[int, int, tuple[_DayShare, ...]]] = {0: (0, 0, ())}
    for stretches in days:
        before, best = best, {}
        for each in stretches:
            if each.first in before and each.length <= longest:
                left_out, time, chosen = before[each.first]
                trip = left_out + each.left_out, combine(time, each.length), (*chosen, each)
                best[each.beyond] = min(trip, best.get(each.beyond, trip))
    return min(best.values())
