"""Takes stops out of a bee's routes, and puts stops in where they cost least.

Stretches that lie near each other are taken out, and now and then a position is passed over, as in the string
removals of Christiaens and Vanden Berghe (2020).
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.compiled import step
from planner.model.seconds import NEVER
from planner.solvers.colony.schedule import ARRIVES, CHANGED, FREE, LATEST, NODE, POS, SIZE, STALE, TOTALS, bound_arrivals, insert, length, retime
from planner.solvers.colony.trip_data import Neighbours, TripData, day_of
from planner.solvers.rng import Rng, below, uniform
from planner.solvers.timing import OPENS, PRIZE, STAY, Longs, ProblemData, arrival, latest_arrival, leg_end, visit_end

LEFT_OUT, REMOVED, VISITED = range(3)  # what became of a stop in the try in hand


class InsertionParams(NamedTuple):
    """How stops are put in. No one way suits every problem, so it is drawn anew for each try."""

    by_value: bool  # the stops with most prize for their cost go first; else the order is more random
    exact_slack: bool  # LATEST comes from the timetable, so that the first choice always fits
    blink: float  # the share of good positions that are passed over
    skip: float  # and of stops
    wait_is_free: bool  # a wait for an opening costs nothing, as other stops may fill it
    longest: int  # time by which a day grows beyond this costs double


class Queue(NamedTuple):
    """Room for `recreate`."""

    states: Longs  # [node]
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
def recreate(trip: TripData, neighbours: Neighbours, routes: Longs, queue: Queue, params: InsertionParams, rng: Rng) -> None:
    """Inserts the stops that fit. One that was left out before is tried only on the days that have changed."""
    for day in range(len(routes)):
        if routes[day, TOTALS, STALE]:
            bound_arrivals(day_of(trip, day), neighbours.least, routes[day], params.exact_slack)
    count = 0
    for index in range(len(neighbours.stops)):
        stop = neighbours.stops[index]
        if queue.states[stop] == VISITED or uniform(rng) < params.skip:
            continue
        cost = 0
        if params.by_value or queue.states[stop] == LEFT_OUT:
            cost = _best_insertion(trip, neighbours, routes, stop, queue.states[stop], params, rng)[2]
        if cost < NEVER:
            prize = float(trip.visits[0, stop, PRIZE])
            key = (max(cost, 0) + 1) * (1 + uniform(rng)) / prize if params.by_value else uniform(rng)
            _enqueue(queue, count, stop, key / prize)
            count += 1
    for index in range(count):
        stop = queue.stops[index]
        day, after, cost = _best_insertion(trip, neighbours, routes, stop, queue.states[stop], params, rng)
        data = day_of(trip, day)
        if cost < NEVER and (params.exact_slack or _fits(data, routes[day], stop, after)):
            insert(data, routes[day], stop, after)
            bound_arrivals(data, neighbours.least, routes[day], params.exact_slack)


@step
def _enqueue(queue: Queue, count: int, stop: int, key: float) -> None:
    while count and queue.keys[count - 1] > key:
        queue.keys[count], queue.stops[count] = queue.keys[count - 1], queue.stops[count - 1]
        count -= 1
    queue.keys[count], queue.stops[count] = key, stop


@step
def _best_insertion(trip: TripData, neighbours: Neighbours, routes: Longs, stop: int, state: int, params: InsertionParams, rng: Rng) -> tuple[int, int, int]:
    """On which day and after which position the stop delays the next arrival least, and that cost or NEVER."""
    best = 0, 0, NEVER
    into, onward = neighbours.least_into[stop], neighbours.least[stop]
    for day in range(len(routes)):
        route = routes[day]
        if state == LEFT_OUT and not route[TOTALS, CHANGED]:
            continue
        data, spare = day_of(trip, day), params.longest - length(route)
        stay, opens, last = data.visits[stop, STAY], data.visits[stop, OPENS], latest_arrival(data, stop, NEVER)
        for pos in range(route[TOTALS, SIZE] + 1):
            here, free, following = route[NODE, pos], route[FREE, pos], route[NODE, pos + 1]
            if free > last:
                break
            soonest, rest = free + into[np.uint64(here)], stay + onward[following]
            if max(soonest, opens) + rest > route[LATEST, pos + 1] or soonest + rest - route[ARRIVES, pos + 1] >= best[2]:
                continue
            reaches = arrival(data, here, stop, free)
            ends = visit_end(data, stop, reaches)
            arrives = arrival(data, stop, following, ends)
            cost = arrives - route[ARRIVES, pos + 1] - params.wait_is_free * (ends - stay - reaches)
            cost += max(0, min(cost, cost - spare))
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
