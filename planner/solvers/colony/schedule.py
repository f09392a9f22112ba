"""A bee's tour with its times, for a search in which the clock matters. It always fits the day.

One array holds it all, so that kernels pass little and a copy is one loop. Place 0 is the start, and the
place after the last stop is the end.
"""

from typing import NamedTuple

import numpy as np

from planner.compiled import step
from planner.model.seconds import NEVER
from planner.solvers.kernel_problem import (
    CLOSES,
    STAY,
    WORTH,
    Field,
    arrival,
    latest_start,
    least_travel,
    score_of,
    visit_end,
)
from planner.solvers.problem import Problem
from planner.solvers.vectorised import Longs

# The rows. By place: the node, the arrival, the end of the visit, and a time after which arriving cannot fit.
NODE, ARRIVES, FREE, LATEST = range(4)
PLACE = 4  # by node; 0 for a stop that is left out
TOTALS = 5
SIZE, SCORE, RIDING = range(3)

NEIGHBOURS = 24


class Bearings(NamedTuple):
    least: Longs  # [origin, target]: no journey is quicker
    near: Longs  # [node, rank]: the stops that are quickest to go on to
    stops: Longs


def bearings_of(problem: Problem, field: Field) -> Bearings:
    least, stops = least_travel(field), np.array(problem.stops, np.int64)
    opens, closes, stays = (
        times.astype(np.int64) for times in (problem.opens, problem.closes, problem.stays)
    )
    apart = np.maximum(least[:, stops], opens[stops] - closes[:, None])
    apart[(opens + stays)[:, None] + least[:, stops] > (closes - stays)[stops]] = NEVER
    apart[stops, np.arange(len(stops))] = 2 * NEVER
    ranked = np.argsort(apart, axis=1, kind="stable")[:, : min(NEIGHBOURS, len(stops) - 1)]
    return Bearings(least, np.ascontiguousarray(stops[ranked]), stops)


def untimed_trip(nodes: int, order: Longs) -> Longs:
    trip = np.zeros((TOTALS + 1, nodes + 2), np.int64)
    trip[NODE, 1 : len(order) + 1] = order
    trip[PLACE, order] = np.arange(1, len(order) + 1)
    trip[TOTALS, SIZE] = len(order)
    return trip


@step
def copy_trip(source: Longs, target: Longs) -> None:
    for row in range(source.shape[0]):
        for column in range(source.shape[1]):
            target[row, column] = source[row, column]


@step
def retime(field: Field, trip: Longs, unchanged: int) -> None:
    """After that place. It closes the gaps of stops whose PLACE is 0, and drops those that no longer fit."""
    size = unchanged
    trip[FREE, 0] = field.depart
    here, free = trip[NODE, size], trip[FREE, size]
    for place in range(unchanged + 1, trip[TOTALS, SIZE] + 1):
        stop = trip[NODE, place]
        if trip[PLACE, stop]:
            arrives = arrival(field, here, stop, free)
            ends = visit_end(field, stop, arrives)
            trip[PLACE, stop] = 0
            if ends < NEVER:
                here, free, size = stop, ends, size + 1
                trip[NODE, size], trip[ARRIVES, size], trip[FREE, size] = stop, arrives, ends
                trip[PLACE, stop] = size
    while True:
        finish = arrival(field, trip[NODE, size], field.end, trip[FREE, size])
        if finish <= field.deadline or size == 0:
            break
        trip[PLACE, trip[NODE, size]] = 0
        size -= 1
    trip[NODE, size + 1], trip[ARRIVES, size + 1] = field.end, finish
    trip[TOTALS, SIZE] = size


@step
def bound_arrivals(field: Field, least: Longs, trip: Longs, exactly: bool) -> None:
    """Fills in LATEST: from the timetable, or more cheaply as if every journey were at its quickest."""
    latest = trip[LATEST, trip[TOTALS, SIZE] + 1] = field.deadline
    for place in range(trip[TOTALS, SIZE], 0, -1):
        stop, following = trip[NODE, place], trip[NODE, place + 1]
        leaves = latest - least[stop, following]
        if exactly:
            leaves = latest_start(field, stop, following, latest, leaves)
        latest = trip[LATEST, place] = min(leaves, field.visits[stop, CLOSES]) - field.visits[stop, STAY]


@step
def total_up(field: Field, trip: Longs) -> None:
    left_out = riding = 0
    for node in range(len(field.visits)):
        left_out += (trip[PLACE, node] == 0) * field.visits[node, WORTH]
    for place in range(trip[TOTALS, SIZE] + 1):
        riding += trip[ARRIVES, place + 1] - trip[FREE, place]
    trip[TOTALS, SCORE] = score_of(field, left_out, trip[ARRIVES, trip[TOTALS, SIZE] + 1])
    trip[TOTALS, RIDING] = riding


@step
def reverse(trip: Longs, first: int, beyond: int) -> None:
    """The stops at these places. The times are then wrong until `retime`."""
    for offset in range((beyond - first) // 2):
        left, right = first + offset, beyond - 1 - offset
        trip[NODE, left], trip[NODE, right] = trip[NODE, right], trip[NODE, left]
