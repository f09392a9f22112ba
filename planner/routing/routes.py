"""RAPTOR routes: the trips of some service days, grouped so that none overtakes another of its route."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.model import DAY_S, HOUR, MINUTE, NEVER, HeadwayRule
from planner.network.clock import ServiceClock
from planner.network.model import Headway, Network, Pattern, Train, Transfer, TransferKind
from planner.routing.raptor_data import joined

AFTER_LAST_TRAIN_S = HOUR  # for a last walk or visit
RARE_GAP_S = 15 * MINUTE  # a line with this mean gap between its trains is rare
# A tour goes on with the next service day's trains after a shorter wait than this, and before that hour.
LONGEST_NIGHT_WAIT_S = 2 * HOUR
NIGHT_BOARDING_ENDS = time(6)
KEPT_SERVICES = 16  # sets of trips whose routes are kept, for each network


class Band(NamedTuple):
    """A period of one headway. Ready at t, a rider boards at max(t + wait, start) if that is before `end`."""

    start: int
    end: int
    wait: int


class Route(NamedTuple):
    """Trips in order of time. With bands there is one, whose times count from the moment that it leaves."""

    patterns: tuple[Pattern, ...]  # more than one only with bands: they differ in nothing but their hours
    day: date
    shift: int  # from that day's seconds to the tour's
    rows: NDArray[np.intp]  # [trip]: its row in the pattern
    arrivals: NDArray[np.int32]  # [trip, call]
    departures: NDArray[np.int32]  # [trip, call]
    first_row: int  # the number of the pattern's first trip among all the network's
    bands: tuple[Band, ...] = ()

    @property
    def pattern(self) -> Pattern:
        return self.patterns[0]

    @property
    def train(self) -> Train:
        """The first trip, as footpaths see it. A trip that has footpaths of its own is alone in its route."""
        return Train(self.pattern.line, self.pattern.trip_ids[self.rows[0]])

    def first_departure(self, call: int = 0) -> int:
        return self.departures.item(0, call) + (self.bands[0].start if self.bands else 0)

    def last_departure(self, call: int) -> int:
        return self.departures.item(-1, call) + max((band.end - 1 for band in self.bands), default=0)

    @property
    def last_arrival(self) -> int:
        return self.arrivals.item(-1, -1) + max((band.end - 1 for band in self.bands), default=0)


class _NetworkTrips:
    """Every trip of a network in flat arrays, so that a day's are picked out at once."""

    def __init__(self, network: Network) -> None:
        patterns, rules = network.patterns, network.transfers
        self.network, self.starts = network, np.cumsum([0, *(len(p.trip_ids) for p in patterns)])
        self.services = joined(p.services for p in patterns)
        self.leaves = joined(
            p.departures[:, 0] + min((h.start for h in p.headways), default=0) for p in patterns
        )
        self.ends = joined(p.arrivals[:, -1] + max((h.end for h in p.headways), default=0) for p in patterns)
        on_foot = (rule for rule in rules if rule.way is not TransferKind.SEATED)
        self.named = {train.trip_id for rule in on_foot for train in (rule.arriving, rule.leaving)}
        seats = [rule for rule in rules if rule.way is TransferKind.SEATED]
        # A seat onto another day's trip may lead on to any other seat.
        onward = {rule.leaving.trip_id for rule in seats} if any(rule.days for rule in seats) else set()
        self.seated = np.array([trip in onward for p in patterns for trip in p.trip_ids], np.bool_)
        self.seats = np.array(list(self._seats(seats)), np.intp).reshape(-1, 6)
        self.running = lru_cache(KEPT_SERVICES)(lambda day: network.calendar.on(day).services[self.services])
        self._grouped = lru_cache(KEPT_SERVICES)(lambda *key: tuple(self._group(*key)))
        firsts: dict[object, int] = {}
        # [pattern]: the first that differs from it only in the hours of its headways.
        self.twins = [firsts.setdefault(self._shape(p), at) for at, p in enumerate(patterns)]

    def routes(self, day: date, shift: int, rule: HeadwayRule, leaving_before: int) -> Iterator[Route]:
        running = self.running(day) & (self.ends + shift >= 0)
        chosen = running & ((self.leaves + shift < leaving_before) | self.seated)
        # Most days have the trips of some other day.
        return (
            route._replace(day=day) for route in self._grouped(np.packbits(chosen).tobytes(), shift, rule)
        )

    def _group(self, chosen: bytes, shift: int, rule: HeadwayRule) -> Iterator[Route]:
        trips, day = np.flatnonzero(np.unpackbits(np.frombuffer(chosen, np.uint8))), date.min
        firsts = np.searchsorted(trips, self.starts)
        groups: defaultdict[int, list[int]] = defaultdict(list)
        for at in np.flatnonzero(np.diff(firsts)).tolist():
            groups[at if rule == "exact" else self.twins[at]].append(at)
        for group in groups.values():
            patterns, at = tuple(self.network.patterns[at] for at in group), group[0]
            rows = trips[firsts[at] : firsts[at + 1]] - self.starts[at]
            route = Route(
                patterns,
                day,
                shift,
                rows,
                patterns[0].arrivals[rows],
                patterns[0].departures[rows],
                self.starts.item(at),
            )
            yield from (
                _headway_routes(route, rule) if route.pattern.headways else _timed_routes(route, self.named)
            )

    def _seats(self, rules: list[Transfer]) -> Iterator[tuple[int, ...]]:
        """Each rule for the trips that it names. Where several share a name, the first to leave goes on."""
        trips: defaultdict[Train, list[tuple[int, Pattern, int]]] = defaultdict(list)
        for first, pattern in zip(self.starts.tolist(), self.network.patterns if rules else (), strict=False):
            for row, trip_id in enumerate(() if pattern.headways else pattern.trip_ids):
                trips[Train(pattern.line, trip_id)].append((first + row, pattern, row))
        for rule in rules:
            onward = sorted(
                (pattern.departures.item(row, call), trip, call)
                for trip, pattern, row in trips[rule.leaving]
                if (call := rule.to_call % len(pattern.platforms)) < len(pattern.platforms) - 1
            )
            for trip, pattern, row in trips[rule.arriving]:
                call = rule.from_call % len(pattern.platforms)
                arrives, by_service = pattern.arrivals.item(row, call), dict[int, tuple[int, ...]]()
                for leaves, to_trip, to_call in onward:
                    if leaves >= arrives or rule.days:
                        seat = trip, call, to_trip, to_call, rule.days, leaves - arrives
                        by_service.setdefault(self.services.item(to_trip), seat)
                yield from by_service.values()

    def _shape(self, pattern: Pattern) -> object:
        if not pattern.headways or pattern.trip_ids[0] in self.named:
            return pattern
        columns = pattern.platforms, pattern.boards, pattern.alights, pattern.arrivals, pattern.departures
        return pattern.line, *(column.tobytes() for column in columns)


_trips_of = lru_cache(maxsize=8)(_NetworkTrips)


def routes_of(network: Network, clock: ServiceClock, last_day: date, rule: HeadwayRule) -> list[Route]:
    """The routes from the clock's day to `last_day`, and those of earlier days that are still under way."""
    index = _trips_of(network)
    # An hour more, for the night that a change of the clocks shortens.
    days_back = (int(index.ends.max(initial=0)) + HOUR) // DAY_S
    days = (clock.day + timedelta(days=ahead) for ahead in range(-days_back, (last_day - clock.day).days + 1))
    return [route for day in days for route in index.routes(day, clock.shift_of(day), rule, NEVER)]


def early_routes(network: Network, clock: ServiceClock, day: date, rule: HeadwayRule) -> list[Route]:
    """The routes of a later day that a rider of the night before may board, or stay seated onto."""
    return list(_trips_of(network).routes(day, clock.shift_of(day), rule, night_over(clock, day)))


def first_early_departure(network: Network, clock: ServiceClock, day: date) -> int:
    """When the first of those routes leaves, or NEVER."""
    index, shift = _trips_of(network), clock.shift_of(day)
    early = (index.leaves + shift < night_over(clock, day)) | index.seated
    return min(NEVER, shift + int(index.leaves[index.running(day) & early].min(initial=2 * NEVER - 1)))


def seated_transfers(network: Network) -> NDArray[np.intp]:
    """Rows of: a trip, its call, the trip and call that go on, and the days and seconds between them."""
    return _trips_of(network).seats


def has_overnight_seats(network: Network) -> bool:
    """Whether some trip goes on as one of a later service day."""
    return bool(_trips_of(network).seated.any())


def night_over(clock: ServiceClock, day: date) -> int:
    return clock.seconds(datetime.combine(day, NIGHT_BOARDING_ENDS))


def service_ends(routes: Sequence[Route], not_before: int = 0) -> int:
    """The time after which nothing goes on."""
    return max([DAY_S, not_before, *(route.last_arrival for route in routes)]) + AFTER_LAST_TRAIN_S


def rare_lines(routes: Sequence[Route]) -> set[int]:
    """The timetabled lines on which a missed train means a long wait."""
    departures: defaultdict[int, list[int]] = defaultdict(list)
    for route in routes:
        if not route.pattern.headways:
            departures[route.pattern.line] += route.departures[:, 0].tolist()
    # Half of a line's trains go each way.
    return {
        line
        for line, times in departures.items()
        if len(times) <= 2 or (max(times) - min(times)) / (len(times) / 2) >= RARE_GAP_S
    }


def _headway_routes(route: Route, rule: HeadwayRule) -> list[Route]:
    headways = [headway for pattern in route.patterns for headway in pattern.headways]
    if rule != "exact":
        bands = sorted(Band(h.start + route.shift, h.end + route.shift, _wait(h, rule)) for h in headways)
        running = route.arrivals.item(0, -1)
        return [route._replace(bands=tuple(band for band in bands if band.end + running >= 0))]
    starts = np.unique(np.concatenate([np.arange(*headway, dtype=np.int32) for headway in headways]))
    later = starts[:, None] + route.shift
    rows = np.zeros(len(starts), np.intp)
    exact = route._replace(rows=rows, arrivals=route.arrivals + later, departures=route.departures + later)
    return [exact] if len(starts) else []


def _wait(headway: Headway, rule: HeadwayRule) -> int:
    return headway.every if rule == "full" else (headway.every + 1) // 2


def _timed_routes(route: Route, named: set[str | None]) -> Iterator[Route]:
    arrivals, departures = route.arrivals + route.shift, route.departures + route.shift
    order = np.lexsort((arrivals[:, -1], departures[:, 0]))
    alone = np.array([route.pattern.trip_ids[row] in named for row in route.rows[order].tolist()], np.bool_)
    groups = _without_overtaking(order[~alone].tolist(), np.hstack([arrivals, departures]))
    for group in groups + [[trip] for trip in order[alone].tolist()]:
        yield route._replace(rows=route.rows[group], arrivals=arrivals[group], departures=departures[group])


def _without_overtaking(trips: list[int], times: NDArray[np.int32]) -> list[list[int]]:
    if trips and (np.diff(times[trips], axis=0) >= 0).all():
        return [trips]
    groups: list[list[int]] = []
    for trip in trips:
        behind = next((group for group in groups if (times[group[-1]] <= times[trip]).all()), None)
        if behind is None:
            groups.append([trip])
        else:
            behind.append(trip)
    return groups
