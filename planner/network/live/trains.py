"""One train on one day: how a live feed names it, and how it now runs."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple
from zoneinfo import ZoneInfo

import numpy as np
from numpy.typing import NDArray

from planner.model.seconds import DAY_S, NEVER
from planner.network.clock import ServiceClock
from planner.network.model import Network, Pattern

if TYPE_CHECKING:
    from google.transit.gtfs_realtime_pb2 import TripDescriptor

MOST_DAYS_AWAY = 366  # between a feed's own time and a date that it reports on


class Unmatched(Exception):
    """A report names no train of the timetable, or gives it impossible times."""


class Contradictory(Exception):
    """A report's times run backward, so none of them can be trusted."""


class TrainKey(NamedTuple):
    """A train of the timetable."""

    pattern: int
    row: int
    day: date  # its service date
    start: int = 0  # on a headway pattern, when it leaves the first stop


@dataclass(frozen=True, eq=False)
class LiveTrain:
    """A train that a feed reports on. Times are seconds of its service day, as in any pattern."""

    pattern: Pattern  # this trip alone, as it now runs
    day: date
    scheduled: NDArray[np.int32]  # [call]: the timetable's departures; an added train's own
    known: NDArray[np.bool_]  # [call]: whether its time there is a prediction
    as_of: float  # Unix time
    replaces: TrainKey | None = None  # None: an added train
    cancelled: bool = False
    from_position: bool = False  # the delay was derived here, and not predicted by the operator
    line_guessed: bool = False

    @property
    def late(self) -> NDArray[np.int32]:
        """[call]: the seconds by which it leaves late."""
        return np.asarray(self.pattern.departures[0] - self.scheduled, np.int32)


class TripIndex:
    """Finds the timetable's trains and stops by a feed's ids."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self.trips: defaultdict[str, list[tuple[int, int]]] = defaultdict(list)  # patterns and rows
        for at, pattern in enumerate(network.patterns):
            for row, trip_id in enumerate(pattern.trip_ids):
                self.trips[trip_id].append((at, row))
        self._platforms: defaultdict[str, set[int]] = defaultdict(set)
        for at, platform in enumerate(network.platforms):
            self._platforms[platform.id].add(at)
        for station in network.stations:
            for name in {station.id, *station.other_ids} - {
                network.platforms[p].id for p in station.platforms
            }:
                self._platforms[name].update(station.platforms)
        self._running = lru_cache(MOST_DAYS_AWAY)(lambda day: network.calendar.on(day).services)
        self._days_back = max((int(p.arrivals.max()) for p in network.patterns), default=0) // DAY_S + 1

    def platforms(self, stop_id: str) -> set[int]:
        """The platforms with that id, or those of the station with it."""
        return self._platforms.get(stop_id, set())

    def lines(self, route_id: str) -> set[int]:
        return {at for at, line in enumerate(self.network.lines) if line.id == route_id}

    def date_at(self, instant: float) -> date:
        return datetime.fromtimestamp(instant, ZoneInfo(self.network.timezone)).date()

    def zero(self, day: date) -> int:
        """The Unix time from which that service day's timetable counts."""
        return day_zero(day, self.network.timezone)

    def runs(self, pattern: int, row: int, day: date) -> bool:
        return bool(self._running(day)[self.network.patterns[pattern].services[row]])

    def timetabled(self, key: TrainKey) -> Pattern:
        """That trip alone, with clock times also where it runs on a headway."""
        return shifted(self.network.patterns[key.pattern].only([key.row]), key.start)

    def candidates(self, trip: "TripDescriptor", as_of: float) -> list[TrainKey]:
        """The running trains that fit the description. Without a date, those of the days around `as_of`."""
        start, today = read_start(trip.start_time), self.date_at(as_of)
        days = [today + timedelta(ahead) for ahead in range(-self._days_back, 2)]
        days = [read_date(trip.start_date, today)] if trip.start_date else days
        return [
            TrainKey(at, row, day, offset)
            for at, row, offset in self._trips(trip, start)
            for day in days
            if self.runs(at, row, day)
        ]

    def _trips(self, trip: "TripDescriptor", start: int | None) -> Iterator[tuple[int, int, int]]:
        patterns, lines = self.network.patterns, self.lines(trip.route_id)
        if trip.trip_id:
            found = self.trips.get(trip.trip_id, [])
            found = [(at, row) for at, row in found if patterns[at].line in lines] or found  # merged feeds
        else:
            on_line = [at for at, p in enumerate(patterns) if p.line in lines and not p.headways]
            found = [(at, row) for at in on_line for row in range(len(patterns[at].trip_ids))]
        # Only its start tells a train from the others that share its id, or that have none.
        repeated = not trip.trip_id or any(patterns[at].trip_ids.count(trip.trip_id) > 1 for at, _ in found)
        exact = [(at, row) for at, row in found if patterns[at].departures[row, 0] == start]
        for at, row in exact or found:
            if patterns[at].headways:
                yield from [] if start is None else [(at, row, start)]
            elif exact or not repeated:
                yield at, row, 0

    def distance_s(self, key: TrainKey, instant: float) -> float:
        """How long before or after the train's timetabled run that instant is."""
        pattern, at = self.network.patterns[key.pattern], instant - self.zero(key.day) - key.start
        return max(0, int(pattern.departures[key.row, 0]) - at, at - int(pattern.arrivals[key.row, -1]))


@lru_cache(maxsize=2)
def trip_index(network: Network) -> TripIndex:
    return TripIndex(network)


@lru_cache(maxsize=256)
def day_zero(day: date, zone: str) -> int:
    clock = ServiceClock(day, zone)
    return int(clock.zero.timestamp()) + clock.shift_of(day)


def shifted(trip: Pattern, seconds: int) -> Pattern:
    return replace(trip, arrivals=trip.arrivals + seconds, departures=trip.departures + seconds, headways=())


def with_times(trip: Pattern, times: NDArray[np.int64], stated: NDArray[np.bool_]) -> Pattern:
    """The trip at these times, [call, arrival or departure], made to run forward.

    At the `stated` calls they hold. Any other that would run backward keeps its timetabled running time
    from its neighbour.
    """
    flat, fixed = times.flatten(), stated.repeat(2)
    gaps = np.diff(np.stack([trip.arrivals[0], trip.departures[0]], axis=1).ravel())
    floor = np.maximum.accumulate(np.where(fixed, flat, -NEVER))
    flat[fixed] = floor[fixed]
    for at in np.flatnonzero(~fixed).tolist():
        if at and flat[at] < flat[at - 1]:
            flat[at] = flat[at - 1] + gaps[at - 1]
    for at in np.flatnonzero(~fixed[:-1])[::-1].tolist():
        if flat[at] > flat[at + 1]:
            flat[at] = max(flat[at + 1] - gaps[at], floor[at])
    ordered = flat.astype(np.int32)
    return replace(trip, arrivals=ordered[None, 0::2], departures=ordered[None, 1::2])


def read_start(text: str) -> int | None:
    if not text:
        return None
    if not (parts := re.fullmatch(r"(\d{1,2}):([0-5]\d)(?::([0-5]\d))?", text.strip(), re.ASCII)):
        raise Unmatched
    return int(parts[1]) * 3600 + int(parts[2]) * 60 + int(parts[3] or 0)


def read_date(text: str, today: date) -> date:
    try:
        day = date.fromisoformat(text.strip())
    except ValueError:
        raise Unmatched from None
    if abs((day - today).days) > MOST_DAYS_AWAY:
        raise Unmatched
    return day
