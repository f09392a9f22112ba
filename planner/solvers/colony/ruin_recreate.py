"""Takes stops out of a route and puts them back where they cost least.

Stretches that lie near each other are taken out, and now and then a position is passed over, as in the string
removals of Christiaens and Vanden Berghe (2020).
"""

from typing import NamedTuple

from planner.compiled import step
from planner.model import NEVER
from planner.solvers.colony.schedule import (
    ARRIVES,
    FREE,
    LATEST,
    NODE,
    POS,
    SIZE,
    TOTALS,
    Neighbours,
    bound_arrivals,
    retime,
)
from planner.solvers.rng import Rng, uniform
from planner.solvers.timing import PRIZE, STAY, Longs, ProblemData, arrival, leg_end

MOST_REMOVED = 12  # stops in one try, at most
JITTER_S = 64  # shuffles the stops that cost about the same
NODE_BITS = 16


class InsertionParams(NamedTuple):
    """How stops are put back. No one way suits every timetable, so it is drawn anew for each try."""

    cheapest_first: bool  # the cheapest stops first, and not at random
    exact_slack: bool  # LATEST comes from the timetable, so that the first choice always fits
    blink: float  # the share of good positions that are passed over


@step
def ruin(data: ProblemData, neighbours: Neighbours, route: Longs, rng: Rng) -> None:
    size = route[TOTALS, SIZE]
    centre = neighbours.stops[int(uniform(rng) * len(neighbours.stops))]
    wanted = 1 + int(uniform(rng) * min(MOST_REMOVED, size))
    longest, unchanged = 1 + int(uniform(rng) * wanted), size
    for rank in range(-1, neighbours.near.shape[1]):
        pos = route[POS, centre if rank < 0 else neighbours.near[centre, rank]]
        if pos and wanted > 0:
            length = min(1 + int(uniform(rng) * longest), wanted)
            first = max(1, pos - int(uniform(rng) * length))
            for taken in range(first, min(first + length, size + 1)):
                route[POS, route[NODE, taken]] = 0
            wanted, unchanged = wanted - length, min(unchanged, first - 1)
    retime(data, route, unchanged)


@step
def recreate(
    data: ProblemData, neighbours: Neighbours, route: Longs, queue: Longs, params: InsertionParams, rng: Rng
) -> None:
    """Inserts every stop that is left out and fits, the required ones first."""
    least, count = neighbours.least, 0
    bound_arrivals(data, least, route, params.exact_slack)
    for index in range(len(neighbours.stops)):
        stop = neighbours.stops[index]
        if not route[POS, stop]:
            cost = _best_position(data, least, route, stop, params, rng)[1] if params.cheapest_first else 0
            turn = int(max(cost, 0) * (1 + uniform(rng)) + JITTER_S * uniform(rng))
            if cost < NEVER:
                optional = data.visits[stop, PRIZE] == 1
                _enqueue(queue, count, (turn + optional * 4 * NEVER) << NODE_BITS | stop)
                count += 1
    for index in range(count):
        stop = queue[index] & (1 << NODE_BITS) - 1
        after, cost = _best_position(data, least, route, stop, params, rng)
        if cost < NEVER and (params.exact_slack or _fits(data, route, stop, after)):
            insert(data, route, stop, after)
            bound_arrivals(data, least, route, params.exact_slack)


@step
def insert(data: ProblemData, route: Longs, stop: int, after: int) -> None:
    route[TOTALS, SIZE] += 1
    for pos in range(route[TOTALS, SIZE], after + 1, -1):
        route[NODE, pos] = route[NODE, pos - 1]
    route[NODE, after + 1], route[POS, stop] = stop, after + 1
    retime(data, route, after)


@step
def _enqueue(queue: Longs, count: int, key: int) -> None:
    while count and queue[count - 1] > key:
        queue[count] = queue[count - 1]
        count -= 1
    queue[count] = key


@step
def _best_position(
    data: ProblemData, least: Longs, route: Longs, stop: int, params: InsertionParams, rng: Rng
) -> tuple[int, int]:
    """After which position the stop delays the next arrival least, and that delay, or else NEVER."""
    best, delay = 0, NEVER
    for pos in range(route[TOTALS, SIZE] + 1):
        here, following = route[NODE, pos], route[NODE, pos + 1]
        bar = min(route[LATEST, pos + 1], route[ARRIVES, pos + 1] + delay - 1)
        if route[FREE, pos] + least[here, stop] + data.visits[stop, STAY] + least[stop, following] <= bar:
            ends = leg_end(data, here, stop, route[FREE, pos])
            arrives = arrival(data, stop, following, ends)
            if arrives <= bar and uniform(rng) > params.blink:
                best, delay = pos, arrives - route[ARRIVES, pos + 1]
    return best, delay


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
