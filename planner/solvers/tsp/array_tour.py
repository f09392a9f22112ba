"""A closed tour in an array. Every change is a reversal, and is logged so that it can be taken back."""

from typing import NamedTuple

import numpy as np

from planner.compiled import step
from planner.solvers.timing import Longs

# In `ArrayTour.state`. The shorter side of a cut is reversed, so the tour may run either way in the array.
HEADING, LOGGED = range(2)
LOG_ROOM = 4096


class ArrayTour(NamedTuple):
    order: Longs  # [position]
    pos: Longs  # [node]
    log: Longs  # the two ends of each reversed stretch
    state: Longs


def array_tour(order: Longs) -> ArrayTour:
    return ArrayTour(order.copy(), np.argsort(order), np.empty(LOG_ROOM, np.int64), np.array([1, 0]))


def order_of(tour: ArrayTour) -> Longs:
    """The nodes in order, from node 0."""
    order = tour.order[:: tour.state[HEADING]]
    return np.roll(order, -order.argmin())


@step
def ahead(tour: ArrayTour, node: int, count: int) -> int:
    return int(tour.order[(tour.pos[node] + count * tour.state[HEADING]) % len(tour.order)])


@step
def after(tour: ArrayTour, node: int, way: int) -> int:
    """The next node if `way` is 1, and the one before if it is -1."""
    pos = tour.pos[np.uint64(node)] + way * tour.state[HEADING]
    pos = len(tour.order) - 1 if pos < 0 else 0 if pos == len(tour.order) else pos
    return int(tour.order[np.uint64(pos)])


@step
def steps(tour: ArrayTour, origin: int, target: int, way: int) -> int:
    count: int = (tour.pos[np.uint64(target)] - tour.pos[np.uint64(origin)]) * way * tour.state[HEADING]
    return count + len(tour.order) if count < 0 else count


@step
def flip(tour: ArrayTour, first: int, last: int, way: int) -> None:
    """Reverses the stretch that leads that way from `first` to `last`."""
    if way < 0:
        first, last = last, first
    tour.log[tour.state[LOGGED]], tour.log[tour.state[LOGGED] + 1] = first, last
    tour.state[LOGGED] += 2
    _reverse(tour, first, last)


@step
def undo(tour: ArrayTour, logged: int) -> None:
    while tour.state[LOGGED] > logged:
        tour.state[LOGGED] -= 2
        _reverse(tour, tour.log[tour.state[LOGGED] + 1], tour.log[tour.state[LOGGED]])


@step
def _reverse(tour: ArrayTour, first: int, last: int) -> None:
    order, pos, size = tour.order, tour.pos, len(tour.order)
    left, right = (pos[first], pos[last]) if tour.state[HEADING] > 0 else (pos[last], pos[first])
    length = right - left + 1 + (size if right < left else 0)
    if 2 * length > size:
        left, right, length = right + 1, left - 1, size - length
        tour.state[HEADING] *= -1
    swaps = length // 2
    while swaps:
        left, right = 0 if left == size else left, size - 1 if right < 0 else right
        run = min(swaps, size - left, right + 1)
        for offset in range(run):
            low, high = np.uint64(left + offset), np.uint64(right - offset)
            one, other = order[low], order[high]
            order[low], order[high] = other, one
            pos[np.uint64(other)], pos[np.uint64(one)] = low, high
        left, right, swaps = left + run, right - run, swaps - run
