"""Local search where the clock matters: two neighbouring stretches of a route change places.

That covers Or-opt (one stretch is short, and may be turned round) and 2-opt (the first is empty). A move is
judged where it rejoin_time the route: leaving later never arrives sooner, so a rider who is there earlier
keeps every later visit and finishes no later. The rest of the route is never looked at.
"""

from typing import NamedTuple

from planner.compiled import step
from planner.model import NEVER
from planner.solvers.colony.schedule import ARRIVES, FREE, NODE, POS, SIZE, TOTALS, retime, reverse
from planner.solvers.colony.trip_data import Neighbours, Words
from planner.solvers.timing import Longs, ProblemData, arrival, leg_end

BREADTH = 6  # neighbours that are tried
SHORT = 3  # stops in a stretch that is tried whatever its neighbours


class Exchange(NamedTuple):
    """The positions in range(middle, beyond) come first, and then those in range(first, middle)."""

    first: int
    middle: int
    beyond: int
    turned: bool  # the stretch that comes first is ridden backwards


@step
def polish(data: ProblemData, neighbours: Neighbours, route: Longs, active: Longs) -> None:
    """Makes improving exchanges until none begins at an active node (don't-look bits)."""
    pos = 0
    while pos <= route[TOTALS, SIZE]:
        here = route[NODE, pos]
        pos += 1
        if active[here]:
            active[here] = 0
            move = _find(data, neighbours, route, pos)
            if move.first:
                for changed in (move.first, move.middle, move.beyond):
                    active[route[NODE, changed - 1]] = 1
                exchange(data, route, move)
                pos = move.first - 1


@step
def exchange(data: ProblemData, route: Longs, move: Exchange) -> None:
    reverse(route, move.first, move.middle)
    if not move.turned:
        reverse(route, move.middle, move.beyond)
    reverse(route, move.first, move.beyond)
    retime(data, route, move.first - 1)


@step
def rejoin_time(data: ProblemData, route: Longs, move: Exchange) -> int:
    """The new arrival at `beyond`; NEVER as soon as it is plain that this is no earlier than the old one."""
    here, free = route[NODE, move.first - 1], route[FREE, move.first - 1]
    ahead = move.beyond - move.middle
    for count in range(move.beyond - move.first):
        if count >= ahead:
            stop = route[NODE, move.first + count - ahead]
        else:
            stop = route[NODE, move.beyond - 1 - count if move.turned else move.middle + count]
        here, free = stop, leg_end(data, here, stop, free)
        if free >= route[ARRIVES, move.beyond]:
            return NEVER
    return arrival(data, here, route[NODE, move.beyond], free)


@step
def _find(data: ProblemData, neighbours: Neighbours, route: Longs, after: int) -> Exchange:
    """An exchange that puts a neighbour in the position `after`; if there is none, one whose `first` is 0."""
    here, size = route[NODE, after - 1], route[TOTALS, SIZE]
    for rank in range(min(BREADTH, neighbours.near.shape[1])):
        there = route[POS, neighbours.near[here, rank]]
        if there == 0 or there == after or _saves(neighbours.least, route, after - 1, there) <= 0:
            continue
        for option in range(-2 * SHORT, min(BREADTH, neighbours.near.shape[1])):
            move = _option(neighbours, route, after, there, option)
            if not (move.first <= move.middle < move.beyond <= size + 1):
                continue
            if (
                _may_improve(neighbours.least, route, move)
                and rejoin_time(data, route, move) < route[ARRIVES, move.beyond]
            ):
                return move
    return Exchange(0, 0, 0, False)


@step
def _option(neighbours: Neighbours, route: Longs, after: int, there: int, option: int) -> Exchange:
    """One of the exchanges after which the stop now at `there` follows the one before `after`.

    From 0 up, the option is the rank of the neighbour that takes that stop's old position.
    """
    length = -option if option >= -SHORT else -option - SHORT
    third = route[POS, neighbours.near[route[NODE, there - 1], option]] if option >= 0 else there + length
    if there < after:
        return Exchange(there, after - length if option < -SHORT else third, after, False)
    if option >= -SHORT:
        return Exchange(after, there, third, False)
    return Exchange(after, after if length == 1 else there + 1 - length, there + 1, True)


@step
def _may_improve(least: Words, route: Longs, move: Exchange) -> bool:
    """Whether the new legs, at their quickest, beat the legs that they replace."""
    head, tail = (move.beyond - 1, move.middle) if move.turned else (move.middle, move.beyond - 1)
    saved = _saves(least, route, move.first - 1, head)
    saved += route[ARRIVES, move.beyond] - route[FREE, move.beyond - 1]
    if move.first == move.middle:
        return move.turned and bool(saved > least[route[NODE, tail], route[NODE, move.beyond]])
    saved += _saves(least, route, move.middle - 1, move.beyond)
    return bool(saved > least[route[NODE, tail], route[NODE, move.first]])


@step
def _saves(least: Words, route: Longs, pos: int, instead: int) -> int:
    return int(route[ARRIVES, pos + 1] - route[FREE, pos] - least[route[NODE, pos], route[NODE, instead]])
