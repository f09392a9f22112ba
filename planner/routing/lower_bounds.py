"""Lower bounds on the time to each target, with which a search keeps to what can still win.

They are shortest paths in the graph of least running times (Bellman, 1958), for all targets at once. A round
costs O((calls + transfers) × targets), and there is one for each change of the longest journey.
"""

from planner.compiled import kernel, step
from planner.routing import raptor_data as columns
from planner.routing.raptor_data import NOWHERE, SECONDS, STOP, Endpoints, Ints, Lists, RaptorData, wide


@kernel
def fill_bounds(data: RaptorData, ends: Endpoints, alighted: Ints, ready: Ints, least: Ints) -> None:
    """Fills `ends.bounds`, and `least`, which is [origin, target] and starts as the direct times.

    `alighted` and `ready` are [stop, target]. They and the bounds start as NEVER.
    """
    for stop in range(len(alighted)):
        for row in ends.egress.rows[ends.egress.starts[stop] : ends.egress.starts[stop + 1]]:
            alighted[stop, row[STOP]] = row[SECONDS]
    while _ride_back(data, ends.bounds, alighted):
        for stop in range(len(ready)):
            for row in range(data.boardings.starts[stop], data.boardings.starts[stop + 1]):
                call = data.boardings.rows[row, 0]
                _lower(ready[stop], ends.bounds[call + 1], wide(data.limits[call, columns.LEAST_BOARDING]))
        _walk_back(data.transfers, ready, alighted)
    _walk_back(ends.access, ready, least)


@step
def _ride_back(data: RaptorData, bounds: Ints, alighted: Ints) -> bool:
    """Carries the bounds back along every route. Did any fall?"""
    fell = False
    for call in range(len(bounds) - 1, -1, -1):
        own = data.calls[call]
        if own[columns.ALIGHT] != NOWHERE:
            fell |= _lower(bounds[call], alighted[own[columns.ALIGHT]], wide(0))
        if call < own[columns.LAST_CALL]:
            fell |= _lower(bounds[call], bounds[call + 1], wide(data.limits[call, columns.LEAST_RUNNING]))
        onward = NOWHERE
        for seat in range(own[columns.FIRST_SEAT], own[columns.END_SEAT]):
            if data.seats[seat, columns.TO_CALL] != onward:
                onward = data.seats[seat, columns.TO_CALL]
                fell |= _lower(bounds[call], bounds[onward + 1], wide(0))
    return fell


@step
def _walk_back(walks: Lists, ready: Ints, before: Ints) -> None:
    for origin in range(len(before)):
        for row in range(walks.starts[origin], walks.starts[origin + 1]):
            _lower(before[origin], ready[walks.rows[row, STOP]], wide(walks.rows[row, SECONDS]))


@step
def _lower(bounds: Ints, onward: Ints, seconds: int) -> bool:
    fell = False
    for target in range(len(bounds)):
        if onward[target] + seconds < bounds[target]:
            bounds[target], fell = onward[target] + seconds, True
    return fell
