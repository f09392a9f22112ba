"""The exact way to share stops among days, given the best tour of every set of stops on each day.

A programme over subsets in O(days × 3ⁿ) time. It runs twice, first for the longest day and then for the time
in all, because the best trip for some of the days need not be part of the best for all of them.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from planner.compiled import kernel
from planner.model.seconds import NEVER
from planner.solvers.problem import Tour, Tours
from planner.solvers.timing import NO_TOUR, Longs


class ToursBySet(NamedTuple):
    """One day's best tours. Bit b of a set stands for stop b + 1."""

    lengths: Longs  # [set]: from the departure to the finish; NEVER or more if no tour of it fits
    tour_of: Callable[[int], Tour]


def best_trip(days: Sequence[ToursBySet], prizes: Longs, should_stop: Callable[[], bool]) -> Tours | None:
    """A tour for each day, or None if it was stopped. `prizes` is by bit."""
    lengths = np.array([np.where(day.lengths < NEVER, day.lengths, NO_TOUR) for day in days])
    lengths[lengths.min(axis=1) == NO_TOUR, 0] = 0  # a day on which nothing fits does not spoil the others
    longest, _ = _share(lengths, False, should_stop)
    collected = (np.arange(len(longest))[:, None] >> np.arange(len(prizes)) & 1) @ prizes
    richest = collected == collected[longest < NO_TOUR].max(initial=0)
    totals, choices = _share(np.where(lengths <= longest[richest].min(), lengths, NO_TOUR), True, should_stop)
    if should_stop():
        return None
    left, tours = int(np.where(richest, totals, NO_TOUR).argmin()), []
    for day, choice in zip(reversed(days), choices[::-1], strict=True):
        tours.append(day.tour_of(int(choice[left])) if choice[left] else ())
        left ^= choice[left]
    return tuple(reversed(tours))


def _share(lengths: Longs, add: bool, should_stop: Callable[[], bool]) -> tuple[Longs, Longs]:
    """[set]: the least sum, or maximum, of the days' lengths. [day, set]: that day's part of the set."""
    costs, choices = lengths[0], np.zeros_like(lengths)
    choices[0] = np.arange(len(costs))
    for day in range(1, len(lengths)):
        if should_stop():
            break
        before, costs = costs, np.full_like(costs, NO_TOUR)
        _add_day(before, lengths[day], add, costs, choices[day])
    return costs, choices


@kernel
def _add_day(before: Longs, lengths: Longs, add: bool, costs: Longs, choice: Longs) -> None:
    for today in range(len(lengths)):
        others = earlier = len(lengths) - 1 - today
        while lengths[today] < NO_TOUR:
            cost = before[earlier] + lengths[today] if add else max(before[earlier], lengths[today])
            if cost < costs[earlier | today]:
                costs[earlier | today], choice[earlier | today] = cost, today
            if not earlier:
                break
            earlier = (earlier - 1) & others
