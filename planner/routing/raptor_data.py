"""The timetable in flat integer arrays, after the appendix of Delling, Pajor and Werneck (2012).

A rider leaves a trip at an *alighting stop*, follows a *transfer* to a *boarding stop*, and boards there. A
platform is one stop of each kind, or several where its transfers depend on the line or the trip.
"""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from planner.compiled import step

Ints = NDArray[np.int32]

# numba compiles a function again for each width of integer, and for each constant, that it is called with.
wide: Callable[[Any], Any] = np.int64

NOWHERE = -1
PER_RIDE = 1 << 21  # in a journey's effort, one ride outweighs any walking
# The columns of `calls`, of `limits`, of transfers, access and egress, of `seats`, and of `bands`.
ALIGHT, LAST_CALL, TRIPS, STRIDE, ARRIVALS, DEPARTURES, FIRST_BAND, END_BAND, FIRST_SEAT, END_SEAT = range(10)
BOARDS_BEFORE, LONGEST_WAIT = range(2)
STOP, SECONDS, WALKING = range(3)
FROM_TRIP, TO_CALL, TO_TRIP = range(3)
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
    limits: Ints  # [call, column]: the first trip that may not be boarded, and the wait that is too long
    arrivals: Ints  # at calls[call, ARRIVALS] + trip * calls[call, STRIDE]
    departures: Ints  # at calls[call, DEPARTURES] + trip
    bands: Ints  # [band, column]; a route's are in order of their start
    boardings: Lists  # [boarding stop]: calls
    transfers: Lists  # [alighting stop]: to boarding stops
    seats: Ints  # [seat, column]: a trip, and the call and trip that its riders go on with; in order of call


class Endpoints(NamedTuple):
    """The locations of a request, each both an origin and a target."""

    access: Lists  # [origin]: to boarding stops
    egress: Lists  # [alighting stop]: to targets, which take the place of the stop
    direct: Ints  # [origin, target]: seconds without a train, or NEVER
    least: Ints  # [origin, target]: no journey takes fewer seconds
    stops: Ints  # [call]: its alighting stop, or NOWHERE if that has no transfer and no egress
    bounds: Ints  # [call, target]: nobody who arrives there aboard reaches the target in fewer seconds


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


def lists(keys: ArrayLike, rows: ArrayLike, count: int) -> Lists:
    """The rows, listed by their keys from 0 to `count`, and otherwise in their order."""
    keys = np.asarray(keys, np.intp)
    starts = np.cumsum(np.bincount(keys + 1, minlength=count + 1), dtype=np.int32)
    return Lists(starts, np.asarray(rows, np.int32)[np.argsort(keys, kind="stable")])


def joined(arrays: Iterable[NDArray[Any]]) -> Ints:
    """All their numbers in one flat array."""
    return np.concatenate([np.zeros(0, np.int32), *arrays], axis=None, dtype=np.int32)
