"""A bee's tour with its times, for a search in which the clock matters. It always fits the day.

One array holds it all, so that kernels pass little and a copy is one loop. Position 0 is the start, and the
position after the last stop is the end.
"""

from typing import NamedTuple

import numpy as np

from planner.compiled import step
from planner.model import NEVER
from planner.solvers.problem import Problem
from planner.solvers.timing import (
    PRIZE,
    Longs,
    ProblemData,
    arrival,
    latest_arrival,
    latest_start,
    score_of,
    visit_end,
)

# The rows. By position: the node, the arrival, the end of the visit, and the last arrival that can fit.
NODE, ARRIVES, FREE, LATEST = range(4)
POS = 4  # by node; 0 for a stop that is left out
TOTALS = 5
SIZE, SCORE, RIDING = range(3)

NEIGHBOURS = 24  # of a stop, among which a ruin spreads


class Neighbours(NamedTuple):
    least: Longs  # [origin, target]: no journey is quicker
    near: Longs  # [node, rank]: the stops that are quickest to go on to
    stops: Longs


def neighbours_of(problem: Problem) -> Neighbours:
    least, stops = problem.least_travel(), np.array(problem.stops, np.int64)
    stays, (opens, closes) = problem.stays, problem.hours.T
    apart = np.maximum(least[:, stops], opens[stops] - closes[:, None])
    apart[(opens + stays)[:, None] + least[:, stops] > (closes - stays)[stops]] = NEVER
    apart[stops, np.arange(len(stops))] = 2 * NEVER
    ranked = np.argsort(apart, axis=1, kind="stable")[:, : min(NEIGHBOURS, len(stops) - 1)]
    return Neighbours(least, np.ascontiguousarray(stops[ranked]), stops)


def untimed_route(nodes: int, order: Longs) -> Longs:
    route = np.zeros((TOTALS + 1, nodes + 2), np.int64)
    route[NODE, 1 : len(order) + 1] = order
    route[POS, order] = np.arange(1, len(order) + 1)
    route[TOTALS, SIZE] = len(order)
    return route


@step
def copy_route(source: Longs, target: Longs) -> None:
    for row in range(source.shape[0]):
        for column in range(source.shape[1]):
            target[row, column] = source[row, column]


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
    route[TOTALS, SIZE] = size


@step
def bound_arrivals(data: ProblemData, least: Longs, route: Longs, exactly: bool) -> None:
    """Fills in LATEST: from the timetable, or more cheaply as if every journey were at its quickest."""
    latest = route[LATEST, route[TOTALS, SIZE] + 1] = data.deadline
    for pos in range(route[TOTALS, SIZE], 0, -1):
        stop, following = route[NODE, pos], route[NODE, pos + 1]
        leaves = latest - least[stop, following]
        if exactly:
            leaves = latest_start(data, stop, following, latest, leaves)
        latest = route[LATEST, pos] = latest_arrival(data, stop, leaves)


@step
def evaluate(data: ProblemData, route: Longs) -> None:
    left_out = riding = 0
    for node in range(len(data.visits)):
        left_out += (route[POS, node] == 0) * data.visits[node, PRIZE]
    for pos in range(route[TOTALS, SIZE] + 1):
        riding += route[ARRIVES, pos + 1] - route[FREE, pos]
    route[TOTALS, SCORE] = score_of(data, left_out, route[ARRIVES, route[TOTALS, SIZE] + 1])
    route[TOTALS, RIDING] = riding


@step
def reverse(route: Longs, first: int, beyond: int) -> None:
    """Reverses the stops at these positions. The times are then wrong until `retime`."""
    for offset in range((beyond - first) // 2):
        left, right = first + offset, beyond - 1 - offset
        route[NODE, left], route[NODE, right] = route[NODE, right], route[NODE, left]
