"""The timetable in flat integer arrays, after the appendix of Delling, Pajor and Werneck (2012).

A rider leaves a trip at an *alighting stop*, follows a *transfer* to a *boarding stop*, and boards there. A
platform is one stop of each kind, or several where its transfers depend on the line or the trip.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.compiled import step
from planner.model import NEVER

Ints = NDArray[np.int32]

# numba compiles a function again for each width of integer, and for each constant, that it is called with.
wide: Callable[[Any], Any] = np.int64

NOWHERE = -1
ORIGIN = 0  # the alighting stop of the rider who sets out
# The columns of `calls`; of transfers, access and egress; and of `bands`.
ALIGHT, LAST_CALL, TRIPS, STRIDE, ARRIVALS, DEPARTURES, FIRST_BAND, END_BAND = range(8)
STOP, SECONDS, WALKING, SEATED = range(4)
START, END, WAIT = range(3)


class Lists(NamedTuple):
    """Lists of rows: list i is rows[starts[i]:starts[i + 1]]."""

    starts: Ints
    rows: Ints


class RaptorData(NamedTuple):
    """Routes, stops and transfers.

    A trip is named by its place in its route, or on a headway line by the second that it leaves. Either way,
    of two trips of a route the lower number is nowhere later.
    """

    calls: Ints  # [call, column]; a route's calls follow each other, and TRIPS is 0 on a headway line
    arrivals: Ints  # at calls[call, ARRIVALS] + trip * calls[call, STRIDE]
    departures: Ints  # at calls[call, DEPARTURES] + trip
    bands: Ints  # [band, column]; a route's are in order of their start
    boardings: Lists  # [boarding stop]: calls
    transfers: Lists  # [alighting stop]: to boarding stops


@step
def earliest_trip(data: RaptorData, call: int, ready: int, before: int) -> int:
    """The first trip that the rider can board at this call, if it is ahead of `before`; else `before`."""
    base = data.calls[call, DEPARTURES]
    if data.calls[call, TRIPS] == 0:
        ready -= data.departures[base]
        for band in range(data.calls[call, FIRST_BAND], data.calls[call, END_BAND]):
            if max(ready, data.bands[band, START]) >= before:
                break
            # The least over all bands, so that arriving later is never better across a change of headway.
            leaves = max(ready + data.bands[band, WAIT], data.bands[band, START])
            if leaves < data.bands[band, END] and leaves < before:
                before = leaves
        return before
    low, high = 0, min(before, data.calls[call, TRIPS]) - 1
    if high < 0 or data.departures[base + high] < ready:
        return before
    while low < high:
        middle = (low + high) >> 1
        if data.departures[base + middle] < ready:
            low = middle + 1
        else:
            high = middle
    return low


@step
def arrival_at(data: RaptorData, call: int, trip: int) -> int:
    on_headway = data.calls[call, TRIPS] == 0
    listed: int = data.arrivals[data.calls[call, ARRIVALS] + trip * data.calls[call, STRIDE]]
    return listed + trip if on_headway else listed


def lists(rows_of: Sequence[Sequence[tuple[int, ...]]], columns: int) -> Lists:
    starts = np.cumsum([0, *map(len, rows_of)], dtype=np.int32)
    return Lists(starts, np.array([row for rows in rows_of for row in rows], np.int32).reshape(-1, columns))


def unreached(count: int) -> Ints:
    return np.full(count, NEVER, np.int32)
