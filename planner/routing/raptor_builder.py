"""Builds RaptorData from routes and footpaths, in time linear in the stop times and transfers."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from typing import NamedTuple

import numpy as np

from planner.network.footpaths import Footpaths
from planner.network.model import Train, Transfer, TransferKind
from planner.routing.raptor_data import NOWHERE, ORIGIN, Ints, RaptorData, lists
from planner.routing.routes import Route

Rows = list[tuple[int, ...]]


class RaptorStop(NamedTuple):
    """A boarding or alighting stop: a platform, and as much about the train as its transfers ask."""

    platform: int
    train: Train
    seat: date | None = None  # the service day, for the stop that joins a trip to the one that it becomes


class Call(NamedTuple):
    route: Route
    position: int  # in the route's pattern
    seat: bool  # an extra call at either end of a trip, for riders who stay aboard


class RaptorBuilder:
    """Numbers the calls and stops. `margins` are the seconds, by line, to be ready before a trip leaves."""

    def __init__(
        self, routes: Sequence[Route], paths: Footpaths, closed: frozenset[int], margins: dict[int, int]
    ) -> None:
        self.paths, self.network, self.closed = paths, paths.network, closed
        self.calls: list[Call] = []
        self.rows: Rows = []
        self.bands: Rows = []
        self.arrivals: list[Ints] = [np.zeros(0, np.int32)]
        self.departures: list[Ints] = [np.zeros(0, np.int32)]
        self.times = 0
        self.alighting_stops: dict[RaptorStop, int] = {}
        self.alightings: defaultdict[RaptorStop, list[Call]] = defaultdict(list)
        self.boardings: defaultdict[RaptorStop, Rows] = defaultdict(list)
        self.asked_arriving: defaultdict[int, set[Train]] = defaultdict(set)
        self.asked_leaving: defaultdict[int, set[Train]] = defaultdict(set)
        self.becomes: defaultdict[str | None, list[Transfer]] = defaultdict(list)
        for rule in self.network.transfers:
            if rule.way is TransferKind.SEATED:
                self.becomes[rule.arriving.trip_id].append(rule)
            elif any(rule.specificity):
                self.asked_arriving[rule.origin].add(rule.arriving)
                self.asked_leaving[rule.target].add(rule.leaving)
        self.continues = {rule.leaving.trip_id for rules in self.becomes.values() for rule in rules}
        for route in routes:
            self._add(route, margins.get(route.pattern.line, 0))
        self.boarding_at = _by_platform(self.boardings, 0)
        self.alighting_at = _by_platform(self.alighting_stops, ORIGIN + 1)

    def _add(self, route: Route, margin: int) -> None:
        count, train = len(route.pattern.platforms), route.train
        calls = [Call(route, position, seat=False) for position in range(count)]
        if not route.pattern.headways:
            calls = [Call(route, 0, seat=True)] * (train.trip_id in self.continues) + calls
            calls += [Call(route, count - 1, seat=True)] * (train.trip_id in self.becomes)
        positions = [call.position for call in calls]
        margins = np.array([0 if call.seat else margin for call in calls], np.int32)
        self.arrivals.append(route.arrivals[:, positions].ravel())
        self.departures.append((route.departures[:, positions] - margins).T.ravel())
        trips, last = len(route.rows), len(self.calls) + len(calls) - 1
        size = (0, 0) if route.bands else (trips, len(calls))
        bands = len(self.bands), len(self.bands) + len(route.bands)
        for index, call in enumerate(calls):
            alighting = self._add_stops(call, train, first=index == 0, last=index == len(calls) - 1)
            self.rows.append((alighting, last, *size, self.times + index, self.times + index * trips, *bands))
            self.calls.append(call)
        self.times += trips * len(calls)
        self.bands += route.bands

    def _add_stops(self, call: Call, train: Train, first: bool, last: bool) -> int:
        """Adds the call to its boarding stop, and returns its alighting stop."""
        pattern, position = call.route.pattern, call.position
        platform = int(pattern.platforms[position])
        if call.seat:
            boarding = alighting = RaptorStop(platform, train, call.route.day)
            boards, alights = first, last
        else:
            boarding = RaptorStop(platform, _as_asked(train, self.asked_leaving[platform]))
            alighting = RaptorStop(platform, _as_asked(train, self.asked_arriving[platform]))
            is_open = self.network.platforms[platform].station not in self.closed
            boards = is_open and pattern.boards[position] and position < len(pattern.platforms) - 1
            alights = is_open and pattern.alights[position] and position > 0
        if boards:
            self.boardings[boarding].append((len(self.calls),))
        if not alights:
            return NOWHERE
        self.alightings[alighting].append(call)
        return self.alighting_stops.setdefault(alighting, ORIGIN + 1 + len(self.alighting_stops))

    def data(self) -> RaptorData:
        numbers = {stop: index for index, stop in enumerate(self.boardings)}
        transfers = [self._seats(g, numbers) if g.seat else self._changes(g) for g in self.alighting_stops]
        return RaptorData(
            calls=np.array(self.rows, np.int32).reshape(-1, 8),
            arrivals=np.concatenate(self.arrivals, dtype=np.int32),
            departures=np.concatenate(self.departures, dtype=np.int32),
            bands=np.array(self.bands, np.int32).reshape(-1, 3),
            boardings=lists(list(self.boardings.values()), 1),
            transfers=lists([[], *transfers], 4),
        )

    def _changes(self, stop: RaptorStop) -> Rows:
        return [
            (boarding, path.seconds, path.walking, 0)
            for target in self.paths.near(stop.platform)
            for boarding, leaving in self.boarding_at[target]
            if (path := self.paths.between(stop.platform, target, stop.train, leaving))
            and self._worth_changing(stop, RaptorStop(target, leaving))
        ]

    def _worth_changing(self, alighting: RaptorStop, boarding: RaptorStop) -> bool:
        """Whether a change can help. On a headway line, one to the same route or straight back cannot.

        That leaves most stations without a change to try, which every minute of a table would pay for.
        """
        boardings = [self.calls[call] for (call,) in self.boardings[boarding]]
        return not all(
            off.route.bands and on.route.bands and (_same_way(off, on) or self._turns_back(off, on))
            for off in self.alightings[alighting]
            for on in boardings
        )

    def _turns_back(self, off: Call, on: Call) -> bool:
        """Whether it only leads back to a platform where the rider could as well have changed."""
        there, back = off.route.pattern, on.route.pattern
        before, after = off.position - 1, on.position + 1
        platform = int(there.platforms[before])
        is_plain = platform not in self.network.transfers_from[platform]
        is_open = self.network.platforms[platform].station not in self.closed
        gets_off = there.alights[before] or before == 0
        gets_on = back.boards[after] or after == len(back.boards) - 1
        return bool(platform == back.platforms[after] and is_plain and is_open and gets_off and gets_on)

    def _seats(self, stop: RaptorStop, numbers: dict[RaptorStop, int]) -> Rows:
        rules = [rule for rule in self.becomes[stop.train.trip_id] if rule.origin == stop.platform]
        onward = (RaptorStop(rule.target, rule.leaving, stop.seat) for rule in rules)
        return [(numbers[boarding], 0, 0, 1) for boarding in onward if boarding in numbers]


def _by_platform(stops: Iterable[RaptorStop], first: int) -> defaultdict[int, list[tuple[int, Train]]]:
    """The number of each stop that can be walked to, with what its transfers know of the train."""
    found = defaultdict(list)
    for number, stop in enumerate(stops, first):
        if stop.seat is None:
            found[stop.platform].append((number, stop.train))
    return found


def _same_way(off: Call, on: Call) -> bool:
    return off.route.pattern is on.route.pattern and off.position == on.position


def _as_asked(train: Train, asked: set[Train]) -> Train:
    """The train, less what no transfer asks about, so that trains which are treated alike share a stop."""
    if not asked:
        return Train()
    if Train(None, train.trip_id) in asked or train in asked:
        return train
    return Train(train.line) if Train(train.line) in asked else Train()
