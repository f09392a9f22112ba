"""A closed tour in an array. Every change is a reversal, and is logged so that it can be taken back."""

from typing import NamedTuple

import numpy as np

from planner.compiled import step
from planner.solvers.vectorised import Longs

# In `Ring.state`. The shorter side of a cut is reversed, so the tour may run either way in the array.
HEADING, LOGGED = range(2)
LOG_ROOM = 4096


class Ring(NamedTuple):
    order: Longs  # [place]
    place: Longs  # [node]
    log: Longs  # the two ends of each reversed stretch
    state: Longs


def ring_of(order: Longs) -> Ring:
    return Ring(order.copy(), np.argsort(order), np.empty(LOG_ROOM, np.int64), np.array([1, 0]))


def order_of(ring: Ring) -> Longs:
    """From node 0."""
    order = ring.order[:: ring.state[HEADING]]
    return np.roll(order, -order.argmin())


@step
def ahead(ring: Ring, node: int, count: int) -> int:
    return int(ring.order[(ring.place[node] + count * ring.state[HEADING]) % len(ring.order)])


@step
def after(ring: Ring, node: int, way: int) -> int:
    """The next node if `way` is 1, and the one before if it is -1."""
    place = ring.place[np.uint64(node)] + way * ring.state[HEADING]
    place = len(ring.order) - 1 if place < 0 else 0 if place == len(ring.order) else place
    return int(ring.order[np.uint64(place)])


@step
def steps(ring: Ring, origin: int, target: int, way: int) -> int:
    count: int = (ring.place[np.uint64(target)] - ring.place[np.uint64(origin)]) * way * ring.state[HEADING]
    return count + len(ring.order) if count < 0 else count


@step
def flip(ring: Ring, first: int, last: int, way: int) -> None:
    """Reverses the stretch that leads that way from `first` to `last`."""
    if way < 0:
        first, last = last, first
    ring.log[ring.state[LOGGED]], ring.log[ring.state[LOGGED] + 1] = first, last
    ring.state[LOGGED] += 2
    _reverse(ring, first, last)


@step
def take_back(ring: Ring, logged: int) -> None:
    while ring.state[LOGGED] > logged:
        ring.state[LOGGED] -= 2
        _reverse(ring, ring.log[ring.state[LOGGED] + 1], ring.log[ring.state[LOGGED]])


@step
def _reverse(ring: Ring, first: int, last: int) -> None:
    order, place, size = ring.order, ring.place, len(ring.order)
    left, right = (place[first], place[last]) if ring.state[HEADING] > 0 else (place[last], place[first])
    length = right - left + 1 + (size if right < left else 0)
    if 2 * length > size:
        left, right, length = right + 1, left - 1, size - length
        ring.state[HEADING] *= -1
    swaps = length // 2
    while swaps:
        left, right = 0 if left == size else left, size - 1 if right < 0 else right
        run = min(swaps, size - left, right + 1)
        for offset in range(run):
            low, high = np.uint64(left + offset), np.uint64(right - offset)
            one, other = order[low], order[high]
            order[low], order[high] = other, one
            place[np.uint64(other)], place[np.uint64(one)] = low, high
        left, right, swaps = left + run, right - run, swaps - run
