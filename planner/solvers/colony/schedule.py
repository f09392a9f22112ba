"""A route: one day's tour with its times, for a search in which the clock matters. It always fits the day.

One array holds it all, so that kernels pass little. Position 0 is the start, and the position after the last
stop is the end. A bee has a route for each day, as an array [day, row, column].
"""

from collections.abc import Sequence

import numpy as np

from planner.compiled import step
from planner.model.seconds import NEVER
from planner.solvers.colony.trip_data import Words
from planner.solvers.problem import Tours
from planner.solvers.timing import (
    PRIZE,
    STAY,
    Longs,
    ProblemData,
    arrival,
    latest_arrival,
    latest_start,
    visit_end,
)

# The rows. By position: the node, the arrival, the end of the visit, and the last arrival that can fit.
NODE, ARRIVES, FREE, LATEST = range(4)
POS = 4  # by node; 0 for a stop that is not on this route
TOTALS = 5
# STALE: LATEST is not exact. CHANGED: by the try in hand. BUSY: riding and staying, but not waiting.
SIZE, STALE, CHANGED, COLLECTED, RIDING, BUSY = range(6)


def untimed_routes(nodes: int, orders: Sequence[Sequence[int] | Longs]) -> Longs:
    routes = np.zeros((len(orders), TOTALS + 1, nodes + BUSY), np.int64)
    for route, order in zip(routes, orders, strict=True):
        route[NODE, 1 : len(order) + 1] = order
        route[POS, route[NODE, 1 : len(order) + 1]] = np.arange(1, len(order) + 1)
        route[TOTALS, SIZE] = len(order)
    return routes


def tours_of(routes: Longs) -> Tours:
    return tuple(tuple(route[NODE, 1 : route[TOTALS, SIZE] + 1].tolist()) for route in routes)


@step
def copy_route(source: Longs, target: Longs) -> None:
    for pos in range(1, target[TOTALS, SIZE] + 1):
        target[POS, np.uint64(target[NODE, pos])] = 0
    for pos in range(1, source[TOTALS, SIZE] + 1):
        target[POS, np.uint64(source[NODE, pos])] = pos
    for pos in range(source[TOTALS, SIZE] + 2):
        for row in range(POS):
            target[row, pos] = source[row, pos]
    for column in range(BUSY + 1):
        target[TOTALS, column] = source[TOTALS, column]


@step
def retime(data: ProblemData, route: Longs, unchanged: int) -> None:
    """Times the route after that position, without the stops whose POS is 0 or that no longer fit."""
    size = unchanged
    route[FREE, 0] = data.depart
    here, free = route[NODE, size], route[FREE, size]
    for pos in range(unchanged + 1, route[TOTALS, SIZE] + 1):
        stop = route[NODE, pos]
        if route[POS, stop]:
            arrives = arrival(data, here, stop, free)
            ends = visit_end(data, stop, arrives)
            route[POS, stop] = 0
            if ends < NEVER:
                here, free, size = stop, ends, size + 1
                route[NODE, size], route[ARRIVES, size], route[FREE, size] = stop, arrives, ends
                route[POS, stop] = size
    while True:
        finish = arrival(data, route[NODE, size], data.end, route[FREE, size])
        if finish <= data.deadline or size == 0:
            break
        route[POS, route[NODE, size]] = 0
        size -= 1
    route[NODE, size + 1], route[ARRIVES, size + 1] = data.end, finish
    route[TOTALS, SIZE], route[TOTALS, STALE], route[TOTALS, CHANGED] = size, 1, 1


@step
def bound_arrivals(data: ProblemData, least: Words, route: Longs, exactly: bool) -> None:
    """Fills in LATEST: from the timetable, or more cheaply as if every journey were at its quickest."""
    latest = route[LATEST, route[TOTALS, SIZE] + 1] = data.deadline
    route[TOTALS, STALE] = not exactly
    for pos in range(route[TOTALS, SIZE], 0, -1):
        stop, following = route[NODE, pos], route[NODE, pos + 1]
        leaves = latest - least[stop, following]
        if exactly:
            leaves = latest_start(data, stop, following, latest, leaves)
        latest = route[LATEST, pos] = latest_arrival(data, stop, leaves)


@step
def add_up(data: ProblemData, route: Longs) -> None:
    """Fills in COLLECTED, RIDING and BUSY."""
    collected, stays, riding = 0, 0, route[ARRIVES, 1] - route[FREE, 0]
    for pos in range(1, route[TOTALS, SIZE] + 1):
        collected += data.visits[np.uint64(route[NODE, pos]), PRIZE]
        stays += data.visits[np.uint64(route[NODE, pos]), STAY]
        riding += route[ARRIVES, pos + 1] - route[FREE, pos]
    route[TOTALS, COLLECTED], route[TOTALS, RIDING], route[TOTALS, BUSY] = collected, riding, riding + stays


@step
def length(route: Longs) -> int:
    return int(route[ARRIVES, route[TOTALS, SIZE] + 1] - route[FREE, 0])


@step
def insert(route: Longs, stop: int, after: int) -> None:
    """Puts the stop after that position. The times are then wrong until `retime`."""
    route[TOTALS, SIZE] += 1
    for pos in range(route[TOTALS, SIZE], after + 1, -1):
        route[NODE, pos] = route[NODE, pos - 1]
    route[NODE, after + 1], route[POS, stop] = stop, after + 1


@step
def reverse(route: Longs, first: int, beyond: int) -> None:
    """Reverses the stops at these positions. The times are then wrong until `retime`."""
    for offset in range((beyond - first) // 2):
        left, right = first + offset, beyond - 1 - offset
        route[NODE, left], route[NODE, right] = route[NODE, right], route[NODE, left]
