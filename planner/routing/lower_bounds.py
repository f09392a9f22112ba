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

Flags = NDArray[np.bool_]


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


class _Marks(NamedTuple):
    """The places whose bounds have fallen since they were last carried back."""

    aboard: Flags
    alighted: Flags
    ready: Flags
    origins: Flags


def lower_bounds(data: RaptorData, access: Lists, egress: Lists, costs: LeastCosts) -> LowerBounds:
    sizes = len(data.calls), *(len(each.starts) - 1 for each in (data.transfers, data.boardings, access))
    bounds = LowerBounds(*(np.full((size, sizes[-1]), NEVER, np.int32) for size in sizes))
    marks = _Marks(*(np.zeros(size, np.bool_) for size in sizes))
    stops = np.repeat(np.arange(sizes[1]), np.diff(egress.starts))
    bounds.alighted[stops, egress.rows[:, STOP]], marks.alighted[stops] = egress.rows[:, costs.walking], True
    _fill_bounds(data, access, costs, bounds, marks)
    return bounds


@kernel
def _fill_bounds(
    data: RaptorData, access: Lists, costs: LeastCosts, bounds: LowerBounds, marks: _Marks
) -> None:
    while _ride_back(data, costs, bounds, marks):
        for stop in range(len(bounds.ready)):
            marks.ready[stop] = False
            for row in range(data.boardings.starts[stop], data.boardings.starts[stop + 1]):
                call = data.boardings.rows[row, 0]
                if marks.aboard[call + 1]:
                    marks.ready[stop] |= _lower(
                        bounds.ready[stop], bounds.aboard[call + 1], costs.boarding[call]
                    )
        _walk_back(
            data.transfers, costs.walking, (bounds.ready, marks.ready), (bounds.alighted, marks.alighted)
        )
    for stop in range(len(bounds.ready)):
        marks.ready[stop] = True
    _walk_back(access, costs.walking, (bounds.ready, marks.ready), (bounds.origins, marks.origins))


@step
def _ride_back(data: RaptorData, costs: LeastCosts, bounds: LowerBounds, marks: _Marks) -> bool:
    """Carries the bounds back along every route. Did any fall?"""
    any_fell, aboard, nothing = False, bounds.aboard, np.int32(0)
    for call in range(len(aboard) - 1, -1, -1):
        own, fell = data.calls[call], False
        if own[columns.ALIGHT] != NOWHERE and marks.alighted[own[columns.ALIGHT]]:
            fell |= _lower(aboard[call], bounds.alighted[own[columns.ALIGHT]], nothing)
        if call < own[columns.LAST_CALL] and marks.aboard[call + 1]:
            fell |= _lower(aboard[call], aboard[call + 1], costs.riding[call])
        for seat in range(own[columns.FIRST_SEAT], own[columns.END_SEAT]):
            fell |= _lower(aboard[call], aboard[data.seats[seat, columns.TO_CALL] + 1], nothing)
        marks.aboard[call], any_fell = fell, any_fell | fell
    return any_fell


@step
def _walk_back(walks: Lists, column: int, after: tuple[Ints, Flags], before: tuple[Ints, Flags]) -> None:
    for origin in range(len(before[0])):
        fell = False
        for row in range(walks.starts[origin], walks.starts[origin + 1]):
            if after[1][walks.rows[row, STOP]]:
                fell |= _lower(before[0][origin], after[0][walks.rows[row, STOP]], walks.rows[row, column])
        before[1][origin] = fell


@step
def _lower(bounds: Ints, onward: Ints, cost: np.int32) -> bool:
    fell = False
    for target in range(len(bounds)):
        through = np.int32(onward[target] + cost)
        fell |= through < bounds[target]
        bounds[target] = min(bounds[target], through)
    return fell
