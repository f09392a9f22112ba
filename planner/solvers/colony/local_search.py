"""Local search where the clock matters: two neighbouring stretches of a trip change places.

That covers Or-opt (one stretch is short, and may be turned round) and 2-opt (the first is empty). A move is
judged where it rejoins the trip: leaving later never arrives sooner, so a rider who is there earlier keeps
every later visit and finishes no later. The rest of the trip is never looked at.
"""

from typing import NamedTuple

from planner.compiled import step
from planner.model.seconds import NEVER
from planner.solvers.colony.schedule import (
    ARRIVES,
    FREE,
    NODE,
    PLACE,
    SIZE,
    TOTALS,
    Bearings,
    retime,
    reverse,
)
from planner.solvers.kernel_problem import Field, arrival, visit_end
from planner.solvers.vectorised import Longs

BREADTH = 6  # neighbours that are tried
SHORT = 3  # stops in a stretch that is tried whatever its neighbours


class Exchange(NamedTuple):
    """The places in range(middle, beyond) come first, and then those in range(first, middle)."""

    first: int
    middle: int
    beyond: int
    turned: bool  # the stretch that comes first is ridden backwards


@step
def polish(field: Field, bearings: Bearings, trip: Longs, restless: Longs) -> None:
    """Until no exchange is found that begins at a node marked as restless."""
    place = 0
    while place <= trip[TOTALS, SIZE]:
        here = trip[NODE, place]
        place += 1
        if restless[here]:
            restless[here] = 0
            move = _find(field, bearings, trip, place)
            if move.first:
                for changed in (move.first, move.middle, move.beyond):
                    restless[trip[NODE, changed - 1]] = 1
                exchange(field, trip, move)
                place = move.first - 1


@step
def exchange(field: Field, trip: Longs, move: Exchange) -> None:
    reverse(trip, move.first, move.middle)
    if not move.turned:
        reverse(trip, move.middle, move.beyond)
    reverse(trip, move.first, move.beyond)
    retime(field, trip, move.first - 1)


@step
def rejoins(field: Field, trip: Longs, move: Exchange) -> int:
    """The new arrival at `beyond`; NEVER as soon as it is plain that this is no earlier than the old one."""
    here, free = trip[NODE, move.first - 1], trip[FREE, move.first - 1]
    ahead = move.beyond - move.middle
    for count in range(move.beyond - move.first):
        if count >= ahead:
            stop = trip[NODE, move.first + count - ahead]
        else:
            stop = trip[NODE, move.beyond - 1 - count if move.turned else move.middle + count]
        here, free = stop, visit_end(field, stop, arrival(field, here, stop, free))
        if free >= trip[ARRIVES, move.beyond]:
            return NEVER
    return arrival(field, here, trip[NODE, move.beyond], free)


@step
def _find(field: Field, bearings: Bearings, trip: Longs, after: int) -> Exchange:
    """An exchange that puts a neighbour in the place `after`; if there is none, one whose `first` is 0."""
    here, size = trip[NODE, after - 1], trip[TOTALS, SIZE]
    for rank in range(min(BREADTH, bearings.near.shape[1])):
        there = trip[PLACE, bearings.near[here, rank]]
        if there == 0 or there == after or _saves(bearings.least, trip, after - 1, there) <= 0:
            continue
        for option in range(-2 * SHORT, min(BREADTH, bearings.near.shape[1])):
            move = _option(bearings, trip, after, there, option)
            if not (move.first <= move.middle < move.beyond <= size + 1):
                continue
            if (
                _promises(bearings.least, trip, move)
                and rejoins(field, trip, move) < trip[ARRIVES, move.beyond]
            ):
                return move
    return Exchange(0, 0, 0, False)


@step
def _option(bearings: Bearings, trip: Longs, after: int, there: int, option: int) -> Exchange:
    """One of the exchanges after which the stop now at `there` follows the one before `after`.

    From 0 up, the option is the rank of the neighbour that takes that stop's old place.
    """
    length = -option if option >= -SHORT else -option - SHORT
    third = trip[PLACE, bearings.near[trip[NODE, there - 1], option]] if option >= 0 else there + length
    if there < after:
        return Exchange(there, after - length if option < -SHORT else third, after, False)
    if option >= -SHORT:
        return Exchange(after, there, third, False)
    return Exchange(after, after if length == 1 else there + 1 - length, there + 1, True)


@step
def _promises(least: Longs, trip: Longs, move: Exchange) -> bool:
    """Whether the new legs, at their quickest, beat the legs that they replace."""
    head, tail = (move.beyond - 1, move.middle) if move.turned else (move.middle, move.beyond - 1)
    saved = _saves(least, trip, move.first - 1, head)
    saved += trip[ARRIVES, move.beyond] - trip[FREE, move.beyond - 1]
    if move.first == move.middle:
        return move.turned and bool(saved > least[trip[NODE, tail], trip[NODE, move.beyond]])
    saved += _saves(least, trip, move.middle - 1, move.beyond)
    return bool(saved > least[trip[NODE, tail], trip[NODE, move.first]])


@step
def _saves(least: Longs, trip: Longs, place: int, instead: int) -> int:
    return int(trip[ARRIVES, place + 1] - trip[FREE, place] - least[trip[NODE, place], trip[NODE, instead]])
