"""The patterns and calendar of an overlay. The timetable's own are never changed, and most are shared."""

import math
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

import numpy as np

from planner.model import ONE_DAY
from planner.model.seconds import DAY_S
from planner.network.calendar import Calendar, Running
from planner.network.live.alerts import Closure
from planner.network.live.closures import left_open, touches
from planner.network.live.trains import LiveTrain, TrainKey, TripIndex
from planner.network.model import Headway, Pattern


class _Variant(NamedTuple):
    """A service on some of its days."""

    service: int
    first: date = date.min
    last: date = date.max
    without: frozenset[date] = frozenset()
    always: bool = False  # also when that service does not run


@dataclass(frozen=True, kw_only=True)
class _LiveCalendar(Calendar):
    """The timetable's services, then their variants. Stand-in dates and notes stay the timetable's."""

    timetable: Calendar
    variants: tuple[_Variant, ...]

    def on(self, day: date, noted: Container[int] | None = None) -> Running:
        running = self.timetable.on(day, noted)
        runs = running.services.tolist()
        for service, first, last, without, always in self.variants:
            runs.append((always or runs[service]) and first <= day <= last and day not in without)
        return running._replace(services=np.array(runs, np.bool_))


def live_timetable(
    index: TripIndex, trains: Sequence[LiveTrain], closures: Sequence[Closure], today: date
) -> tuple[tuple[Pattern, ...], Calendar]:
    builder, replaced = _Builder(index, today), defaultdict(list)
    for train in trains:
        if train.replaces is not None:
            replaced[train.replaces.pattern].append(train.replaces)
    patterns = [
        part
        for at, pattern in enumerate(index.network.patterns)
        for rest in builder.without(pattern, replaced[at])
        for part in builder.closed(rest, [closure for closure in closures if touches(closure, rest)])
    ]
    for train in trains:
        if not train.cancelled:
            patterns += left_open(builder.on_its_day(train), closures, train.day, index.zero(train.day))
    return tuple(patterns), builder.calendar()


class _Builder:
    def __init__(self, index: TripIndex, today: date) -> None:
        self._index, self._today = index, today
        self._timetable = index.network.calendar
        self._variants: dict[_Variant, int] = {}
        # An added train takes its source, which notes speak of, from any service of its line.
        self._service_of = {pattern.line: int(pattern.services[0]) for pattern in index.network.patterns}

    def calendar(self) -> Calendar:
        timetable, services = self._timetable, list(self._timetable.services)
        for variant in self._variants:
            services.append(replace(services[variant.service], trains=0))
        named = timetable.source_names, timetable.holidays
        return _LiveCalendar(tuple(services), *named, timetable=timetable, variants=tuple(self._variants))

    def on_its_day(self, train: LiveTrain) -> Pattern:
        if train.pattern.line not in self._service_of:
            self._service_of[train.pattern.line] = 0
        variant = _Variant(self._service_of[train.pattern.line], train.day, train.day, always=True)
        return self._running(train.pattern, [variant])

    def without(self, pattern: Pattern, keys: Sequence[TrainKey]) -> Iterator[Pattern]:
        """The pattern without those trains."""
        if not keys:
            yield pattern
            return
        days: defaultdict[int, set[date]] = defaultdict(set)
        for key in keys:
            days[key.row].add(key.day)
        services = enumerate(pattern.services.tolist())
        yield self._running(pattern, [_Variant(s, without=frozenset(days[row])) for row, s in services])
        for day in sorted(days[0]) if pattern.headways else ():
            if bands := _bands_without(pattern.headways, [key.start for key in keys if key.day == day]):
                yield self._between(replace(pattern, headways=bands), day, day)

    def closed(self, pattern: Pattern, closures: Sequence[Closure]) -> Iterator[Pattern]:
        """The pattern's open parts, for each run of days on which the closures take the same from it."""
        if not closures:
            yield pattern
            return
        yield self._between(pattern, date.max, date.min)  # never runs, but keeps its stations on their line
        for first, last in _spans(self._days_of_change(pattern, closures)):
            day = first if first != date.min else last if last != date.max else self._today
            for part in left_open(pattern, closures, day, self._index.zero(day)):
                yield self._between(part, first, last)

    def _days_of_change(self, pattern: Pattern, closures: Sequence[Closure]) -> list[date]:
        """The service days during which a closure begins or ends."""
        latest = int(pattern.departures.max()) + max((band.end for band in pattern.headways), default=0)
        edges = {edge for closure in closures for edge in closure[1:] if math.isfinite(edge)}
        days = {
            self._index.date_at(edge) - back * ONE_DAY
            for edge in edges
            for back in range(latest // DAY_S + 1)
        }
        return sorted(days | {closure.scope.day for closure in closures if closure.scope.day})

    def _between(self, pattern: Pattern, first: date, last: date) -> Pattern:
        return self._running(
            pattern, [_Variant(service, first, last) for service in pattern.services.tolist()]
        )

    def _running(self, pattern: Pattern, variants: Iterable[_Variant]) -> Pattern:
        own = len(self._timetable.services)
        services = [self._variants.setdefault(variant, own + len(self._variants)) for variant in variants]
        return replace(pattern, services=np.array(services, np.int32))


def _spans(days: Sequence[date]) -> Iterator[tuple[date, date]]:
    """All dates: each of those days alone, and the runs around them."""
    first = date.min
    for day in days:
        yield from [(first, day - ONE_DAY), (day, day)] if first < day else [(day, day)]
        first = day + ONE_DAY
    yield first, date.max


def _bands_without(bands: Sequence[Headway], starts: Iterable[int]) -> tuple[Headway, ...]:
    """The headways without a train at each start: none leaves within a headway of it."""
    for start in starts:
        halves = [
            (b._replace(end=min(b.end, start - b.every + 1)), b._replace(start=max(b.start, start + b.every)))
            if b.start <= start < b.end
            else (b,)
            for b in bands
        ]
        bands = [band for pair in halves for band in pair if band.start < band.end]
    return tuple(bands)
