"""Lays runs and footways out as the arrays that the search reads."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

import numpy as np

from planner.network.footpaths import Footpaths
from planner.network.model import Train, Transfer, TransferKind
from planner.routing.raptor_data import NOWHERE, Ints, RaptorData, lists
from planner.routing.routes import Run

Rows = list[tuple[int, ...]]


class Gate(NamedTuple):
    """An exit or an entry: a platform, and as much about the train as that platform's transfers ask."""

    platform: int
    train: Train
    seat: date | None = None  # the service day, for the gate that joins a trip to the one that it becomes


class Call(NamedTuple):
    run: Run
    position: int  # in the run's pattern
    seat: bool  # an extra call at either end of a trip, for riders who stay aboard


class RaptorBuild(NamedTuple):
    rails: RaptorData
    calls: list[Call]


def build_raptor_data(
    runs: Sequence[Run], ways: Footpaths, closed: frozenset[int], margins: dict[int, int]
) -> RaptorBuild:
    """`margins` are the seconds, by line, for which a rider must be ready before a train leaves."""
    layer = _RaptorBuilder(ways, closed)
    for run in runs:
        layer.add(run, margins.get(run.pattern.line, 0))
    return RaptorBuild(layer.rails(), layer.calls)


class _RaptorBuilder:
    def __init__(self, ways: Footpaths, closed: frozenset[int]) -> None:
        self.ways, self.network, self.closed = ways, ways.network, closed
        self.calls: list[Call] = []
        self.rows: Rows = []
        self.bands: Rows = []
        self.arrivals: list[Ints] = [np.zeros(0, np.int32)]
        self.departures: list[Ints] = [np.zeros(0, np.int32)]
        self.times = 0
        self.exits: dict[Gate, int] = {}
        self.alightings: defaultdict[Gate, list[Call]] = defaultdict(list)
        self.entries: defaultdict[Gate, Rows] = defaultdict(list)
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

    def add(self, run: Run, margin: int) -> None:
        count, train = len(run.pattern.platforms), run.train
        calls = [Call(run, position, seat=False) for position in range(count)]
        if not run.pattern.headways:
            calls = [Call(run, 0, seat=True)] * (train.trip_id in self.continues) + calls
            calls += [Call(run, count - 1, seat=True)] * (train.trip_id in self.becomes)
        positions = [call.position for call in calls]
        margins = np.array([0 if call.seat else margin for call in calls], np.int32)
        self.arrivals.append(run.arrivals[:, positions].ravel())
        self.departures.append((run.departures[:, positions] - margins).T.ravel())
        trains, last = len(run.rows), len(self.calls) + len(calls) - 1
        size = (0, 0) if run.bands else (trains, len(calls))
        bands = len(self.bands), len(self.bands) + len(run.bands)
        for index, call in enumerate(calls):
            exit_ = self._open_gates(call, train, first=index == 0, last=index == len(calls) - 1)
            self.rows.append((exit_, last, *size, self.times + index, self.times + index * trains, *bands))
            self.calls.append(call)
        self.times += trains * len(calls)
        self.bands += run.bands

    def _open_gates(self, call: Call, train: Train, first: bool, last: bool) -> int:
        """Adds the call to its entry, and returns its exit."""
        pattern, position = call.run.pattern, call.position
        platform = int(pattern.platforms[position])
        if call.seat:
            entry = exit_ = Gate(platform, train, call.run.day)
            boards, alights = first, last
        else:
            entry = Gate(platform, _as_asked(train, self.asked_leaving[platform]))
            exit_ = Gate(platform, _as_asked(train, self.asked_arriving[platform]))
            is_open = self.network.platforms[platform].station not in self.closed
            boards = is_open and pattern.boards[position] and position < len(pattern.platforms) - 1
            alights = is_open and pattern.alights[position] and position > 0
        if boards:
            self.entries[entry].append((len(self.calls),))
        if not alights:
            return NOWHERE
        self.alightings[exit_].append(call)
        # The stations take the first exits.
        return self.exits.setdefault(exit_, len(self.network.stations) + len(self.exits))

    def rails(self) -> RaptorData:
        entries = {gate: index for index, gate in enumerate(self.entries)}
        entries_at: defaultdict[int, list[tuple[int, Train]]] = defaultdict(list)
        for gate, index in entries.items():
            if gate.seat is None:
                entries_at[gate.platform].append((index, gate.train))
        stations = range(len(self.network.stations))
        links = [self._setting_out(station, entries_at) for station in stations]
        links += [self._seats(g, entries) if g.seat else self._changes(g, entries_at) for g in self.exits]
        return RaptorData(
            calls=np.array(self.rows, np.int32).reshape(-1, 8),
            arrivals=np.concatenate(self.arrivals, dtype=np.int32),
            departures=np.concatenate(self.departures, dtype=np.int32),
            bands=np.array(self.bands, np.int32).reshape(-1, 3),
            boardings=lists(list(self.entries.values()), 1),
            links=lists(links, 4),
            doors=lists(self._doors(), 3),
        )

    def _setting_out(self, station: int, entries_at: dict[int, list[tuple[int, Train]]]) -> Rows:
        return [
            (entry, way.seconds, way.walking, 0)
            for target in self.ways.near_station(station)
            for entry, leaving in entries_at[target]
            if (way := self.ways.from_station(station, target, leaving))
        ]

    def _changes(self, gate: Gate, entries_at: dict[int, list[tuple[int, Train]]]) -> Rows:
        return [
            (entry, way.seconds, way.walking, 0)
            for target in self.ways.near(gate.platform)
            for entry, leaving in entries_at[target]
            if (way := self.ways.between(gate.platform, target, gate.train, leaving))
            and self._worth_changing(gate, Gate(target, leaving))
        ]

    def _worth_changing(self, exit_: Gate, entry: Gate) -> bool:
        """On a headway line, nobody gets off for the next train of the same kind, or to ride straight back.

        That leaves most stations without a change to try, which every minute of a table would pay for.
        """
        boardings = [self.calls[call] for (call,) in self.entries[entry]]
        return not all(
            off.run.bands and on.run.bands and (_same_way(off, on) or self._turns_back(off, on))
            for off in self.alightings[exit_]
            for on in boardings
        )

    def _turns_back(self, off: Call, on: Call) -> bool:
        """To a platform where the rider could as well have changed."""
        there, back = off.run.pattern, on.run.pattern
        before, after = off.position - 1, on.position + 1
        platform = int(there.platforms[before])
        is_plain = platform not in self.network.transfers_from[platform]
        is_open = self.network.platforms[platform].station not in self.closed
        stops = (there.alights[before] or before == 0) and (
            back.boards[after] or after == len(back.boards) - 1
        )
        return bool(platform == back.platforms[after] and is_plain and is_open and stops)

    def _seats(self, gate: Gate, entries: dict[Gate, int]) -> Rows:
        rules = [rule for rule in self.becomes[gate.train.trip_id] if rule.origin == gate.platform]
        onward = (Gate(rule.target, rule.leaving, gate.seat) for rule in rules)
        return [(entries[entry], 0, 0, 1) for entry in onward if entry in entries]

    def _doors(self) -> list[Rows]:
        ways = self.ways
        doors: list[Rows] = [[] for _ in self.network.stations]
        for origin in range(len(doors)):
            for station in ways.stations_of(ways.near_station(origin)):
                if way := ways.between_stations(origin, station):
                    doors[station].append((origin, way.seconds, way.walking))
        for gate, exit_ in self.exits.items():
            for station in [] if gate.seat else ways.stations_of(ways.near(gate.platform)):
                if way := ways.to_station(gate.platform, station, gate.train):
                    doors[station].append((exit_, way.seconds, way.walking))
        return doors


def _same_way(off: Call, on: Call) -> bool:
    return off.run.pattern is on.run.pattern and off.position == on.position


def _as_asked(train: Train, asked: set[Train]) -> Train:
    """The train, less what no transfer asks about, so that trains which are treated alike share a gate."""
    if not asked:
        return Train()
    if Train(None, train.trip_id) in asked or train in asked:
        return train
    return Train(train.line) if Train(train.line) in asked else Train()
