"""The timetable as the search knows it: integers in flat arrays, and how to board a train.

A rider gets off at an *exit*, follows a *link* to an *entry*, and boards there. A platform has one exit and
one entry, or several where its transfers depend on the line or the trip. Each station is an exit too, for
the rider who sets out from it, and has *doors*: the exits from which it is reached.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.compiled import step
from planner.model.seconds import NEVER

Ints = NDArray[np.int32]

# numba compiles a function again for each width of integer, and for each constant, that it is called with.
wide: Callable[[Any], Any] = np.int64

NOWHERE = -1
# The columns of `calls`, `links` and `doors`, and `bands`.
EXIT, LAST_CALL, TRAINS, STRIDE, ARRIVALS, DEPARTURES, FIRST_BAND, END_BAND = range(8)
GATE, SECONDS, WALKING, SEATED = range(4)
START, END, WAIT = range(3)


class Lists(NamedTuple):
    """List i is rows[starts[i]:starts[i + 1]]."""

    starts: Ints
    rows: Ints


class RaptorData(NamedTuple):
    """A train is named by its place in its run, or on a headway line by the second that it leaves.

    Either way, of two trains in a run the lower number is nowhere later.
    """

    calls: Ints  # [call, column]; a run's calls follow each other, and TRAINS is 0 on a headway line
    arrivals: Ints  # at calls[call, ARRIVALS] + train * calls[call, STRIDE]
    departures: Ints  # at calls[call, DEPARTURES] + train
    bands: Ints  # [band, column]; a run's are in order of their start
    boardings: Lists  # [entry]: calls
    links: Lists  # [exit]: to entries
    doors: Lists  # [station]: from exits


@step
def first_train(rails: RaptorData, call: int, ready: int, before: int) -> int:
    """The first train that the rider can board at this call, if it is ahead of `before`; else `before`."""
    base = rails.calls[call, DEPARTURES]
    if rails.calls[call, TRAINS] == 0:
        ready -= rails.departures[base]
        for band in range(rails.calls[call, FIRST_BAND], rails.calls[call, END_BAND]):
            if max(ready, rails.bands[band, START]) >= before:
                break
            # The least over all bands, so that arriving later is never better across a change of headway.
            leaves = max(ready + rails.bands[band, WAIT], rails.bands[band, START])
            if leaves < rails.bands[band, END] and leaves < before:
                before = leaves
        return before
    low, high = 0, min(before, rails.calls[call, TRAINS]) - 1
    if high < 0 or rails.departures[base + high] < ready:
        return before
    while low < high:
        middle = (low + high) >> 1
        if rails.departures[base + middle] < ready:
            low = middle + 1
        else:
            high = middle
    return low


@step
def arrival_at(rails: RaptorData, call: int, train: int) -> int:
    on_headway = rails.calls[call, TRAINS] == 0
    listed: int = rails.arrivals[rails.calls[call, ARRIVALS] + train * rails.calls[call, STRIDE]]
    return listed + train if on_headway else listed


def lists(rows_of: list[list[tuple[int, ...]]], columns: int) -> Lists:
    starts = np.cumsum([0, *map(len, rows_of)], dtype=np.int32)
    rows = np.array([row for rows in rows_of for row in rows], np.int32).reshape(-1, columns)
    return Lists(starts, rows)


def unreached(count: int) -> Ints:
    return np.full(count, NEVER, np.int32)
