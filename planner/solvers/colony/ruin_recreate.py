"""Takes stops out of a trip and puts them back where they cost least.

Stretches that lie near each other are taken out, and now and then a place is passed over, as in the string
removals of Christiaens and Vanden Berghe (2020).
"""

from typing import NamedTuple

from planner.compiled import step
from planner.model.seconds import NEVER
from planner.solvers.colony.schedule import (
    ARRIVES,
    FREE,
    LATEST,
    NODE,
    PLACE,
    SIZE,
    TOTALS,
    Bearings,
    bound_arrivals,
    retime,
)
from planner.solvers.kernel_problem import STAY, WORTH, Field, arrival, visit_end
from planner.solvers.rng import Dice, chance
from planner.solvers.vectorised import Longs

TAKEN = 12  # stops in one try, at most
NODE_BITS = 16


class Mood(NamedTuple):
    """How stops are put back. No one way suits every timetable, so it is drawn anew for each try."""

    thrifty: bool  # the cheapest stops first, and not at random
    careful: bool  # the time in hand at each place is worked out exactly, so the first choice always fits
    blink: float  # the share of good places that are passed over


@step
def take_out(field: Field, bearings: Bearings, trip: Longs, dice: Dice) -> None:
    size = trip[TOTALS, SIZE]
    centre = bearings.stops[int(chance(dice) * len(bearings.stops))]
    wanted = 1 + int(chance(dice) * min(TAKEN, size))
    longest, unchanged = 1 + int(chance(dice) * wanted), size
    for rank in range(-1, bearings.near.shape[1]):
        place = trip[PLACE, centre if rank < 0 else bearings.near[centre, rank]]
        if place and wanted > 0:
            length = min(1 + int(chance(dice) * longest), wanted)
            first = max(1, place - int(chance(dice) * length))
            for taken in range(first, min(first + length, size + 1)):
                trip[PLACE, trip[NODE, taken]] = 0
            wanted, unchanged = wanted - length, min(unchanged, first - 1)
    retime(field, trip, unchanged)


@step
def put_back(field: Field, bearings: Bearings, trip: Longs, queue: Longs, mood: Mood, dice: Dice) -> None:
    """Every stop that is left out and fits, the required ones first."""
    bound_arrivals(field, bearings.least, trip, mood.careful)
    count = 0
    for index in range(len(bearings.stops)):
        stop = bearings.stops[index]
        if not trip[PLACE, stop]:
            cost = _best_place(field, bearings.least, trip, stop, mood, dice)[1] if mood.thrifty else 0
            turn = int(max(cost, 0) * (1 + chance(dice)) + 64 * chance(dice))
            if cost < NEVER:
                _enqueue(
                    queue, count, (turn + (field.visits[stop, WORTH] == 1) * 4 * NEVER) << NODE_BITS | stop
                )
                count += 1
    for index in range(count):
        stop = queue[index] & (1 << NODE_BITS) - 1
        after, cost = _best_place(field, bearings.least, trip, stop, mood, dice)
        if cost < NEVER and (mood.careful or _fits(field, trip, stop, after)):
            insert(field, trip, stop, after)
            bound_arrivals(field, bearings.least, trip, mood.careful)


@step
def insert(field: Field, trip: Longs, stop: int, after: int) -> None:
    trip[TOTALS, SIZE] += 1
    for place in range(trip[TOTALS, SIZE], after + 1, -1):
        trip[NODE, place] = trip[NODE, place - 1]
    trip[NODE, after + 1], trip[PLACE, stop] = stop, after + 1
    retime(field, trip, after)


@step
def _enqueue(queue: Longs, count: int, key: int) -> None:
    while count and queue[count - 1] > key:
        queue[count] = queue[count - 1]
        count -= 1
    queue[count] = key


@step
def _best_place(
    field: Field, least: Longs, trip: Longs, stop: int, mood: Mood, dice: Dice
) -> tuple[int, int]:
    """After which place the stop delays the next arrival least, and that delay, or else NEVER."""
    best, delay = 0, NEVER
    for place in range(trip[TOTALS, SIZE] + 1):
        here, following = trip[NODE, place], trip[NODE, place + 1]
        bar = min(trip[LATEST, place + 1], trip[ARRIVES, place + 1] + delay - 1)
        if trip[FREE, place] + least[here, stop] + field.visits[stop, STAY] + least[stop, following] <= bar:
            ends = visit_end(field, stop, arrival(field, here, stop, trip[FREE, place]))
            arrives = arrival(field, stop, following, ends)
            if arrives <= bar and chance(dice) > mood.blink:
                best, delay = place, arrives - trip[ARRIVES, place + 1]
    return best, delay


@step
def _fits(field: Field, trip: Longs, stop: int, after: int) -> bool:
    """Follows the delay down the trip until a wait has swallowed it."""
    here, free = trip[NODE, after], trip[FREE, after]
    for place in range(after + 1, trip[TOTALS, SIZE] + 2):
        here, free = stop, visit_end(field, stop, arrival(field, here, stop, free))
        stop = trip[NODE, place]
        arrives = arrival(field, here, stop, free)
        if arrives > trip[LATEST, place]:
            return False
        if arrives <= trip[ARRIVES, place]:
            break
    return True
