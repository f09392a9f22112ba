"""Takes stops out of a bee's routes, and puts stops in where they cost least.

Stretches that lie near each other are taken out, and now and then a position is passed over, as in the string
removals of Christiaens and Vanden Berghe (2020).
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.compiled import step
from planner.model.seconds import NEVER
from planner.solvers.colony.schedule import (
    ARRIVES,
    CHANGED,
    FREE,
    LATEST,
    NODE,
    POS,
    SIZE,
    STALE,
    TOTALS,
    bound_arrivals,
    insert,
    length,
    retime,
)
from planner.solvers.colony.trip_data import Neighbours, TripData, Words, day_of
from planner.solvers.rng import Rng, below, uniform
from planner.solvers.timing import (
    PRIZE,
    Longs,
    ProblemData,
    arrival,
    leg_end,
    visit_end,
)

LEFT_OUT, REMOVED, VISITED = range(3)  # what became of a stop in the try in hand


class InsertionParams(NamedTuple):
    """How stops are put in. No one way suits every problem, so it is drawn anew for each try."""

    screen: bool  # stops that were left out are tried too
    most_misses: int  # until so many in a row have not fitted
    by_value: bool  # the stops with most prize for their cost go first; else the order is more random
    exact_slack: bool  # LATEST comes from the timetable, so that the first choice always fits
    blink: float  # the share of good positions that are passed over
    skip: float  # and of stops
    wait_is_free: bool  # a wait for an opening costs nothing, as other stops may fill it
    longest: int  # time by which a day grows beyond this costs double


class Queue(NamedTuple):
    """Room for `recreate`."""

    states: Longs  # [node]
    costs: Words  # [node]
    stops: Longs
    keys: NDArray[np.float64]


@step
def day_with(routes: Longs, stop: int) -> int:
    """The day on which the stop is visited, or -1."""
    for day in range(len(routes)):
        if routes[day, POS, stop]:
            return day
    return -1


@step
def ruin(trip: TripData, neighbours: Neighbours, routes: Longs, centre: int, wanted: int, rng: Rng) -> None:
    """Takes out about so many stops, in stretches around the centre and its neighbours."""
    longest = 1 + below(rng, wanted)
    for rank in range(-1, neighbours.near.shape[1]):
        stop = centre if rank < 0 else neighbours.near[centre, rank]
        day = day_with(routes, stop)
        if day >= 0:
            route, count = routes[day], min(1 + below(rng, longest), wanted)
            first = max(1, route[POS, stop] - below(rng, count))
            for taken in range(first, min(first + count, route[TOTALS, SIZE] + 1)):
                route[POS, route[NODE, taken]] = 0
            wanted -= count
            if wanted <= 0:
                break
    for day in range(len(routes)):
        for pos in range(1, routes[day, TOTALS, SIZE] + 1):
            if not routes[day, POS, routes[day, NODE, pos]]:
                retime(day_of(trip, day), routes[day], pos - 1)
                break


@step
def mark_states(before: Longs, routes: Longs, states: Longs) -> None:
    for node in range(len(states)):
        states[node] = LEFT_OUT
    for state in range(REMOVED, VISITED + 1):
        marked = before if state == REMOVED else routes
        for day in range(len(marked)):
            for pos in range(1, marked[day, TOTALS, SIZE] + 1):
                states[np.uint64(marked[day, NODE, pos])] = state


@step
def recreate(
    trip: TripData, neighbours: Neighbours, routes: Longs, queue: Queue, params: InsertionParams, rng: Rng
) -> None:
    """Inserts the stops that fit. One that was left out is tried only on the days that have changed."""
    for node in range(len(queue.costs)):
        queue.costs[node] = NEVER
    for day in range(len(routes)):
        if routes[day, TOTALS, STALE]:
            bound_arrivals(day_of(trip, day), neighbours.least, routes[day], params.exact_slack)
        if params.screen and routes[day, TOTALS, CHANGED]:
            _screen(neighbours, day, routes[day], queue.costs, params.wait_is_free)
    count = 0
    for index in range(len(neighbours.stops)):
        stop = neighbours.stops[index]
        state, cost = queue.states[stop], int(queue.costs[stop])
        if (state == REMOVED or (state == LEFT_OUT and cost < NEVER)) and uniform(rng) > params.skip:
            prize = float(trip.visits[0, stop, PRIZE])
            key = (cost + 1) * (1 + uniform(rng)) / prize if params.by_value else uniform(rng)
            _enqueue(queue, count, stop, key / prize)
            count += 1
    misses = 0
    for index in range(count):
        stop = queue.stops[index]
        if misses > params.most_misses and queue.states[stop] == LEFT_OUT:
            continue
        day, after, cost = _best_insertion(trip, neighbours, routes, stop, queue.states[stop], params, rng)
        data, misses = day_of(trip, day), misses + 1
        if cost < NEVER and (params.exact_slack or _fits(data, routes[day], stop, after)):
            insert(routes[day], stop, after)
            retime(data, routes[day], after)
            bound_arrivals(data, neighbours.least, routes[day], params.exact_slack)
            misses = 0


@step
def _screen(neighbours: Neighbours, day: int, route: Longs, costs: Words, wait_is_free: bool) -> None:
    """Lowers each node's cost to its least detour on this route, if at the quickest it fits anywhere.

    The inner loop has no branch and counts in 32 bits, so it takes eight nodes at a time.
    """
    stays, opens, closes = neighbours.windows[day, 0], neighbours.windows[day, 1], neighbours.windows[day, 2]
    for pos in range(route[TOTALS, SIZE] + 1):
        there, back = neighbours.least[route[NODE, pos]], neighbours.least_into[route[NODE, pos + 1]]
        free, latest = np.uint32(route[FREE, pos]), np.uint32(max(0, route[LATEST, pos + 1]))
        direct = np.uint32(free + there[route[NODE, pos + 1]])
        for node in range(len(stays)):
            reaches, onward = np.uint32(free + there[node]), np.uint32(stays[node] + back[node])
            begins = max(reaches, opens[node])
            arrives = np.uint32(begins + onward)
            fits = (arrives <= latest) & (np.uint32(begins + stays[node]) <= closes[node])
            cost = np.uint32(max(np.uint32(reaches + onward) if wait_is_free else arrives, direct) - direct)
            costs[node] = min(costs[node], cost if fits else np.uint32(NEVER))


@step
def _enqueue(queue: Queue, count: int, stop: int, key: float) -> None:
    while count and queue.keys[count - 1] > key:
        queue.keys[count], queue.stops[count] = queue.keys[count - 1], queue.stops[count - 1]
        count -= 1
    queue.keys[count], queue.stops[count] = key, stop


@step
def _best_insertion(
    trip: TripData,
    neighbours: Neighbours,
    routes: Longs,
    stop: int,
    state: int,
    params: InsertionParams,
    rng: Rng,
) -> tuple[int, int, int]:
    """The day and the position after which the stop delays the next arrival least, and that cost or NEVER."""
    best = 0, 0, NEVER
    into, onward = neighbours.least_into[stop], neighbours.least[stop]
    for day in range(len(routes)):
        route, window = routes[day], neighbours.windows[day]
        if state == LEFT_OUT and not route[TOTALS, CHANGED]:
            continue
        stay, opens, closes = np.int64(window[0, stop]), np.int64(window[1, stop]), np.int64(window[2, stop])
        for pos in range(route[TOTALS, SIZE] + 1):
            here, free, following = route[NODE, pos], route[FREE, pos], route[NODE, pos + 1]
            if free + stay > closes:
                break
            soonest, rest = free + into[np.uint64(here)], stay + onward[following]
            too_late = max(soonest, opens) + rest > route[LATEST, pos + 1]
            if too_late | (soonest + rest - route[ARRIVES, pos + 1] >= best[2]):
                continue
            data = day_of(trip, day)
            reaches = arrival(data, here, stop, free)
            ends = visit_end(data, stop, reaches)
            arrives = arrival(data, stop, following, ends)
            cost = arrives - route[ARRIVES, pos + 1] - params.wait_is_free * (ends - stay - reaches)
            cost += max(0, min(cost, length(route) + cost - params.longest))
            if arrives <= route[LATEST, pos + 1] and cost < best[2] and uniform(rng) > params.blink:
                best = day, pos, cost
    return best


@step
def _fits(data: ProblemData, route: Longs, stop: int, after: int) -> bool:
    """Whether the stop fits there. It follows the delay down the route until a wait has absorbed it."""
    here, free = route[NODE, after], route[FREE, after]
    for pos in range(after + 1, route[TOTALS, SIZE] + 2):
        here, free = stop, leg_end(data, here, stop, free)
        stop = route[NODE, pos]
        arrives = arrival(data, here, stop, free)
        if arrives > route[LATEST, pos]:
            return False
        if arrives <= route[ARRIVES, pos]:
            break
    return True
