"""Lower bounds on the time or the effort to each target, with which a search keeps to what can still win.

They are shortest paths in the graph of least costs (Bellman, 1958), for all targets at once. A round costs
O((calls + transfers) × targets), and there is one for each change of the longest journey.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.compiled import kernel, step
from planner.model import NEVER
from planner.routing import raptor_data as columns
from planner.routing.raptor_data import NOWHERE, STOP, Ints, Lists, RaptorData


class LeastCosts(NamedTuple):
    """The least that each part of a journey costs."""

    boarding: Ints  # [call]: from being ready there to arriving at the next call
    riding: Ints  # [call]: from arriving there aboard to arriving at the next
    walking: int  # the column of transfers, access and egress


class LowerBounds(NamedTuple):
    """Each is [place, target]."""

    aboard: Ints  # for a rider who arrives at a call
    alighted: Ints
    ready: Ints
    origins: Ints  # by train


def lower_bounds(data: RaptorData, access: Lists, egress: Lists, costs: LeastCosts) -> LowerBounds:
    sizes = len(data.calls), *(len(each.starts) - 1 for each in (data.transfers, data.boardings, access))
    bounds = LowerBounds(*(np.full((size, sizes[-1]), NEVER, np.int32) for size in sizes))
    stops = np.repeat(np.arange(sizes[1]), np.diff(egress.starts))
    bounds.alighted[stops, egress.rows[:, STOP]] = egress.rows[:, costs.walking]
    _fill_bounds(data, access, costs, bounds, np.empty(len(bounds.ready), np.bool_))
    return bounds


@kernel
def _fill_bounds(
    data: RaptorData, access: Lists, costs: LeastCosts, bounds: LowerBounds, fell: NDArray[np.bool_]
) -> None:
    while _ride_back(data, costs, bounds):
        for stop in range(len(bounds.ready)):
            fell[stop] = False
            for row in range(data.boardings.starts[stop], data.boardings.starts[stop + 1]):
                call = data.boardings.rows[row, 0]
                fell[stop] |= _lower(bounds.ready[stop], bounds.aboard[call + 1], costs.boarding[call])
        _walk_back(data.transfers, costs.walking, bounds.ready, fell, bounds.alighted)
    for stop in range(len(fell)):
        fell[stop] = True
    _walk_back(access, costs.walking, bounds.ready, fell, bounds.origins)


@step
def _ride_back(data: RaptorData, costs: LeastCosts, bounds: LowerBounds) -> bool:
    """Carries the bounds back along every route. Did any fall?"""
    fell, aboard, nothing = False, bounds.aboard, np.int32(0)
    for call in range(len(aboard) - 1, -1, -1):
        own = data.calls[call]
        if own[columns.ALIGHT] != NOWHERE:
            fell |= _lower(aboard[call], bounds.alighted[own[columns.ALIGHT]], nothing)
        if call < own[columns.LAST_CALL]:
            fell |= _lower(aboard[call], aboard[call + 1], costs.riding[call])
        for seat in range(own[columns.FIRST_SEAT], own[columns.END_SEAT]):
            fell |= _lower(aboard[call], aboard[data.seats[seat, columns.TO_CALL] + 1], nothing)
    return fell


@step
def _walk_back(walks: Lists, column: int, ready: Ints, fell: NDArray[np.bool_], before: Ints) -> None:
    for origin in range(len(before)):
        for row in range(walks.starts[origin], walks.starts[origin + 1]):
            if fell[walks.rows[row, STOP]]:
                _lower(before[origin], ready[walks.rows[row, STOP]], walks.rows[row, column])


@step
def _lower(bounds: Ints, onward: Ints, cost: np.int32) -> bool:
    fell = False
    for target in range(len(bounds)):
        through = np.int32(onward[target] + cost)
        fell |= through < bounds[target]
        bounds[target] = min(bounds[target], through)
    return fell
