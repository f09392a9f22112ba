"""A pattern's trains on one day, without what closures take from them."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

import numpy as np
from numpy.typing import NDArray

from planner.network.live.alerts import Closure
from planner.network.model import Headway, Pattern

Flags = NDArray[np.bool_]


def touches(closure: Closure, pattern: Pattern) -> bool:
    lines, platforms, trip_id, *_ = closure.scope
    return (
        (lines is None or pattern.line in lines)
        and (platforms is None or not platforms.isdisjoint(pattern.platforms.tolist()))
        and (trip_id is None or trip_id in pattern.trip_ids)
    )


def left_open(pattern: Pattern, closures: Sequence[Closure], day: date, zero: int) -> Iterator[Pattern]:
    """The parts that can still be ridden, on the day that counts from the Unix time `zero`.

    Trains pass through a closed stop. A closed line cuts a trip in two: before the period, and after it.
    """
    today = [
        closure._replace(start=closure.start - zero, end=closure.end - zero)
        for closure in closures
        if closure.scope.day in (None, day) and touches(closure, pattern)
    ]
    groups: defaultdict[bytes, list[int]] = defaultdict(list)
    bands = list(_split(pattern, today))
    trains = [(0, band.start) for band in bands] or [(row, 0) for row in range(len(pattern.trip_ids))]
    for at, (row, start) in enumerate(trains):
        for calls in _open_calls(pattern, row, start, today):
            groups[calls.tobytes()].append(at)
    for shape, members in groups.items():
        alights, boards = np.frombuffer(shape, np.bool_).reshape(2, -1).copy()
        part = replace(pattern, boards=boards, alights=alights)
        yield replace(part, headways=tuple(bands[at] for at in members)) if bands else part.only(members)


def _open_calls(pattern: Pattern, row: int, start: int, closures: Sequence[Closure]) -> Iterator[Flags]:
    """[alights or boards, call], for each stretch of the trip that can be ridden."""
    times = np.stack([pattern.arrivals[row], pattern.departures[row]]) + start
    served, stretch = np.stack([pattern.alights, pattern.boards]), np.zeros(times.shape, np.int32)
    for scope, begins, ends in closures:
        if scope.trip_id not in (None, pattern.trip_ids[row]):
            continue
        closed = (times >= begins) & (times < ends)
        if scope.platforms is not None:
            closed &= np.isin(pattern.platforms, list(scope.platforms))
        elif scope.trip_id is not None:
            closed |= times[1, 0] < ends and times[0, -1] >= begins  # the whole trip is cancelled
        else:
            stretch += times >= begins
        served &= ~closed
    for each in np.unique(stretch).tolist():
        calls = served & (stretch == each)
        if calls[1].any() and calls[0, calls[1].argmax() + 1 :].any():
            yield calls


def _split(pattern: Pattern, closures: Sequence[Closure]) -> Iterator[Headway]:
    """The headways, cut wherever a later train meets a closure at another call."""
    offsets = {*pattern.arrivals[0].tolist(), *pattern.departures[0].tolist()}
    edges = [edge for closure in closures for edge in closure[1:] if math.isfinite(edge)]
    cuts = sorted({int(edge) - offset for edge in edges for offset in offsets})
    for band in pattern.headways:
        start = band.start
        for end in [*(cut for cut in cuts if band.start < cut < band.end), band.end]:
            if start < end:
                yield Headway(start, end, band.every)
                start += -(-(end - start) // band.every) * band.every  # the next train's own time
