"""The trains of a tour's days, on one clock. Times are whole seconds of the tour's service day."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from datetime import date, datetime, timedelta
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.model import DAY_S, NEVER, Itinerary, Ride
from planner.network.clock import ServiceClock
from planner.network.model import Headway, Network, Pattern

SimTime = int
NIGHT_ENDS = 4 * 3600  # a clock time before this belongs to the night before
NEXT_DAY_UNTIL = 6 * 3600  # a tour goes on with the next service day's trains until this hour,
NEXT_DAY_WAIT_S = 2 * 3600  # where the wait for them is shorter than this
OVERDUE_LIMIT_S = 3 * 3600  # a train may still come this long after it was due
BAND_GAP_S = 60  # a headway that begins this soon after another ends continues its service


class DatedTrip(NamedTuple):
    """One train of a pattern on one day."""

    day: date
    row: int  # of the pattern
    shift: int  # what to add to that row's times
    serial: int = 0  # among the trains of a headway
    headway: int = 0  # it leaves at an unknown moment of the headway that begins at its time; 0: on time
    service_ends: SimTime = NEVER  # a train that would set out after this does not run


class LiveReport(NamedTuple):
    """What a live feed says of a trip, whose times in the timetable are then its predictions."""

    as_of: SimTime
    late: NDArray[np.int32]  # [call]


class PatternTrips:
    """The dated trips of one pattern, with their times on the tour's clock."""

    def __init__(self, index: int, network: Network, dated: list[DatedTrip], zero: float) -> None:
        self._live, self._zero = network.live, zero  # the clock's zero, in Unix time
        self.index = index
        self.pattern = pattern = network.patterns[index]
        self.line = pattern.line
        self.dated = dated
        self.platforms: list[int] = pattern.platforms.tolist()
        self.stations = [network.platforms[platform].station for platform in self.platforms]
        self.stop_ids = [network.platforms[platform].id for platform in self.platforms]
        self.boards: list[bool] = pattern.boards.tolist()
        self.alights: list[bool] = pattern.alights.tolist()
        rows = [trip.row for trip in dated]
        shifts = np.array([trip.shift for trip in dated], np.int32)[:, None]
        self.arrivals: NDArray[np.int32] = pattern.arrivals[rows] + shifts  # [trip, call]
        self.departures: NDArray[np.int32] = pattern.departures[rows] + shifts
        self._leeway = np.array([min(w.headway, w.service_ends - w.shift) for w in dated], np.int32)
        self._last_chances: dict[int, tuple[list[SimTime], list[int]]] = {}

    def report(self, number: int) -> LiveReport | None:
        trip = self.dated[number]
        train = self._live and self._live.train(self.pattern, trip.row, trip.day)
        return (
            LiveReport(round(train.as_of - self._zero), train.late) if train and train.known.any() else None
        )

    def next_train(self, call: int, ready: SimTime) -> int | None:
        """The number of the first that may still leave that call, by the timetable."""
        if call not in self._last_chances:
            lasts = self.departures[:, call] + self._leeway
            order = np.argsort(lasts, kind="stable")
            self._last_chances[call] = lasts[order].tolist(), order.tolist()
        moments, numbers = self._last_chances[call]
        position = bisect_left(moments, ready)
        return numbers[position] if position < len(numbers) else None


class ExpandedTimetable:
    """A timetable laid out trip by trip. It fills itself as it is asked, so threads can share one."""

    def __init__(
        self, network: Network, day: date, last_day: date, since: SimTime, phase_known: bool
    ) -> None:
        self.network, self.phase_known = network, phase_known
        self.clock = ServiceClock(day, network.timezone)
        self._last_day = last_day
        self._morning = self.clock.shift_of(last_day + timedelta(days=1)) + NEXT_DAY_UNTIL
        self._since = since  # a day's trains are left out of a pattern if they have all arrived by then
        self._patterns: dict[int, PatternTrips] = {}
        self._tracks: dict[tuple[int, int], int] = {}

    def calls_at(self, platform: int) -> Iterator[tuple[PatternTrips, int]]:
        for pattern, call in self._calls[platform]:
            if pattern not in self._patterns:
                dated = list(self._dated_trips(self.network.patterns[pattern]))
                self._patterns.setdefault(
                    pattern, PatternTrips(pattern, self.network, dated, self.clock.zero.timestamp())
                )
            if self._patterns[pattern].dated:
                yield self._patterns[pattern], call

    def is_overnight(self, trip: DatedTrip, due: SimTime, now: SimTime) -> bool:
        """Whether to wait for that train, which is due then, is to spend the night on the platform."""
        return trip.day > self._last_day and (due - now >= NEXT_DAY_WAIT_S or due >= self._morning)

    def instant(self, seconds: float, station: int) -> datetime:
        """A moment on that station's own clock."""
        return self.clock.instant(seconds, self.network.zone_of(station))

    def tracks(self, platform: int, onward: int) -> int:
        """How many trains for that next platform fit here at once: as many as the timetable ever has."""
        if (platform, onward) not in self._tracks:
            calls = [(r, c) for r, c in self.calls_at(platform) if r.platforms[c + 1 : c + 2] == [onward]]
            arrivals = np.sort(np.concatenate([trips.arrivals[:, call] for trips, call in calls]))
            departures = np.sort(np.concatenate([trips.departures[:, call] for trips, call in calls]))
            standing = np.arange(1, len(arrivals) + 1) - np.searchsorted(departures, arrivals)
            self._tracks[platform, onward] = int(standing.max(initial=1))
        return self._tracks[platform, onward]

    @cached_property
    def _calls(self) -> defaultdict[int, list[tuple[int, int]]]:
        found = defaultdict(list)
        for index, pattern in enumerate(self.network.patterns):
            for call, platform in enumerate(pattern.platforms.tolist()):
                found[platform].append((index, call))
        return found

    @cached_property
    def _days(self) -> list[tuple[date, int, NDArray[np.bool_]]]:
        """Each day whose trains may be about, with its shift and its services."""
        longest = max((_last_arrival(pattern) for pattern in self.network.patterns), default=0)
        first = self.clock.day - timedelta(days=longest // DAY_S)
        days = (first + timedelta(days=n) for n in range((self._last_day - first).days + 2))
        return [(day, self.clock.shift_of(day), self.network.calendar.on(day).services) for day in days]

    def _dated_trips(self, pattern: Pattern) -> Iterator[DatedTrip]:
        for day, shift, services in self._days:
            if shift + _last_arrival(pattern) < self._since:
                continue
            for row in np.flatnonzero(services[pattern.services]).tolist():
                first = int(pattern.departures[row, 0])
                plain = DatedTrip(day, row, shift)
                for trip in self._expanded(plain, pattern.headways) if pattern.headways else [plain]:
                    if day <= self._last_day or first + trip.shift - shift < NEXT_DAY_UNTIL:
                        yield trip

    def _expanded(self, template: DatedTrip, bands: tuple[Headway, ...]) -> Iterator[DatedTrip]:
        slots = []
        for band in bands:
            continues = any(other.start < band.start <= other.end + BAND_GAP_S for other in bands)
            if not self.phase_known and not continues:
                slots.append((band.start, 0, NEVER))  # whatever the phase, a train opens the service
            headway, ends = (0, NEVER) if self.phase_known else (band.every, template.shift + band.end)
            slots += [(start, headway, ends) for start in range(band.start, band.end, band.every)]
        for serial, (start, headway, ends) in enumerate(slots):
            yield DatedTrip(template.day, template.row, template.shift + start, serial, headway, ends)


def timetable_for(itinerary: Itinerary, network: Network) -> ExpandedTimetable:
    clock = ServiceClock(itinerary.basis.service_date, network.timezone)
    # Yesterday's trains matter only to a tour that starts in the night or at dawn.
    since = -OVERDUE_LIMIT_S if clock.seconds(itinerary.depart) < 2 * OVERDUE_LIMIT_S else OVERDUE_LIMIT_S
    return _shared(network, clock.day, _last_day(itinerary, clock), since, itinerary.basis.headway == "exact")


_shared = lru_cache(maxsize=4)(ExpandedTimetable)


def _last_arrival(pattern: Pattern) -> int:
    return int(pattern.arrivals[:, -1].max()) + max((band.end for band in pattern.headways), default=0)


def _last_day(itinerary: Itinerary, clock: ServiceClock) -> date:
    """The last service day to lay out. Nobody waits overnight, unless `back_by` allows it."""
    rides = (leg for leg in itinerary.legs if isinstance(leg, Ride) and not leg.is_taxi)
    starts = [(ride.service_date, clock.seconds(ride.start)) for ride in rides]
    days = [clock.day, *(day for day, start in starts if start - clock.shift_of(day) >= NEXT_DAY_UNTIL)]
    days += [day - timedelta(days=1) for day, _ in starts]
    if itinerary.back_by is not None:
        allowed = clock.day + timedelta(days=(clock.seconds(itinerary.back_by) - NIGHT_ENDS) // DAY_S)
        days.append(min(allowed, max(days) + timedelta(days=2)))
    return max(days)
