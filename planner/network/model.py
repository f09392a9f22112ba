"""A rail network. Its parts refer to each other by their position in the network's tuples."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from enum import Enum
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner import wording
from planner.network.calendar import Calendar, Service
from planner.phrases import say


@dataclass(frozen=True)
class Line:
    id: str  # the feed's route_id
    name: str  # as on the signs: "LRT Kelana Jaya Line"
    colour: str = "#666666"
    mode: str = "rail"  # tram, metro, rail, monorail, funicular, bus, ferry or other
    aliases: tuple[str, ...] = ()
    approximate: bool = False  # its times are unofficial, so every ride on it is an estimate
    untimed_trips: int = 0  # that its feed lists without any times, so more trains may run than are known


@dataclass(frozen=True)
class Platform:
    id: str  # the feed's stop_id; merged feeds may repeat one
    station: int
    lat: float
    lon: float


@dataclass(frozen=True)
class Station:
    """Platforms under one name."""

    id: str  # unique in the network; "id:" before it always names this station
    name: str  # as on the signs, without sponsors; far-apart stations may share one
    lat: float
    lon: float
    platforms: tuple[int, ...]
    codes: tuple[str, ...] = ()  # as on the signs: "KJ10"
    aliases: tuple[str, ...] = ()
    other_ids: tuple[str, ...] = ()  # of the feed's parent stations that were merged into this one


@dataclass(frozen=True)
class Landmark:
    name: str
    station: int
    aliases: tuple[str, ...] = ()
    onward: bool = False  # a bus or taxi is still needed from the station


class Headway(NamedTuple):
    """Trains leave the first stop every so many seconds, from `start` until before `end`."""

    start: int
    end: int
    every: int

    @property
    def departures(self) -> range:
        return range(*self)


@dataclass(frozen=True, eq=False)
class Pattern:
    """The trips of one line that make the same calls. They may overtake each other.

    Times are seconds from the start of the service day. A pattern with headways has one trip, whose times
    count from its departure at the first call.
    """

    line: int
    platforms: NDArray[np.int32]  # [call]
    boards: NDArray[np.bool_]  # [call]
    alights: NDArray[np.bool_]  # [call]
    arrivals: NDArray[np.int32]  # [trip, call]
    departures: NDArray[np.int32]  # [trip, call]
    trip_ids: tuple[str, ...]  # [trip]
    towards: tuple[str, ...]  # [trip]
    services: NDArray[np.int32]  # [trip], positions in the calendar's services
    headways: tuple[Headway, ...] = ()


class TransferKind(Enum):
    ON_FOOT = "on foot"
    SEATED = "seated"  # one trip becomes the next, and the rider stays aboard
    FORBIDDEN = "forbidden"


class Train(NamedTuple):
    """The line and trip that a transfer applies to. None stands for any, or for no train."""

    line: int | None = None
    trip_id: str | None = None

    def covers(self, other: "Train") -> bool:
        return self.line in (None, other.line) and self.trip_id in (None, other.trip_id)


NO_TRAIN = Train()


class Transfer(NamedTuple):
    """One direction between two platforms, or from a platform to itself: a change or a walk."""

    origin: int
    target: int
    seconds: int | None = None  # None: the rider's change time
    way: TransferKind = TransferKind.ON_FOOT
    metres: int = 0
    estimated: bool = False
    arriving: Train = NO_TRAIN
    leaving: Train = NO_TRAIN

    @property
    def specificity(self) -> tuple[int, int]:
        """GTFS ranks rules that name trips above those that name lines, and those above the rest."""
        trains = (self.arriving, self.leaving)
        return (
            sum(train.trip_id is not None for train in trains),
            sum(train.trip_id is None and train.line is not None for train in trains),
        )


@dataclass(frozen=True, eq=False, repr=False)
class Network:
    """One version of a timetable: immutable, and hashed by identity, so a change makes a new Network."""

    name: str
    timezone: str
    stations: tuple[Station, ...]
    platforms: tuple[Platform, ...]
    lines: tuple[Line, ...]
    patterns: tuple[Pattern, ...]
    calendar: Calendar
    transfers: tuple[Transfer, ...] = ()
    landmarks: tuple[Landmark, ...] = ()
    credit: str = ""
    notes: tuple[str, ...] = ()  # what a user should know of how it was loaded
    walk_radius: float = 0  # metres; `name` and this load the same network again
    skipped_rows: int = 0  # of its feeds

    def __repr__(self) -> str:
        return f"<Network {self.name}: {len(self.stations)} stations, {len(self.lines)} lines>"

    def station_of(self, platform: int) -> Station:
        return self.stations[self.platforms[platform].station]

    def transfer(
        self, origin: int, target: int, arriving: Train = NO_TRAIN, leaving: Train = NO_TRAIN
    ) -> Transfer | None:
        """How a rider gets from one platform to another between those trains, or None with no link."""
        for rule in self.transfers_from[origin].get(target, ()):
            if rule.arriving.covers(arriving) and rule.leaving.covers(leaving):
                return rule
        same_station = self.platforms[origin].station == self.platforms[target].station
        return Transfer(origin, target) if same_station else None

    def timetable_notes(self, day: date, lines: Collection[int]) -> tuple[str, ...]:
        """What a rider who depends on those lines should know of their timetable on that day."""
        sources = {service.source for line in lines for service in self._services_of[line]}
        untimed = [self.lines[line].name for line in sorted(lines) if self.lines[line].untimed_trips]
        gaps = [say("network.untimed_trips", lines=", ".join(untimed[:3]))] if untimed else []
        return (*self.calendar.on(day, sources).notes, *self._ended_early(day, lines), *gaps)

    def _ended_early(self, day: date, lines: Collection[int]) -> Iterator[str]:
        for line in sorted(lines):
            last = max(self._services_of[line], key=lambda service: service.ends)
            if last.ends < day <= self.calendar.sources[last.source].last:
                yield say("network.line_ended", line=self.lines[line].name, edge=wording.day(last.ends))

    @cached_property
    def _services_of(self) -> dict[int, list[Service]]:
        found: defaultdict[int, set[int]] = defaultdict(set)
        for pattern in self.patterns:
            found[pattern.line].update(pattern.services.tolist())
        return {line: [self.calendar.services[at] for at in sorted(each)] for line, each in found.items()}

    @cached_property
    def transfers_from(self) -> tuple[dict[int, list[Transfer]], ...]:
        """[origin][target]: the rules, the most specific first. Among equals the first listed holds."""
        found: tuple[dict[int, list[Transfer]], ...] = tuple({} for _ in self.platforms)
        for rule in sorted(self.transfers, key=lambda rule: rule.specificity, reverse=True):
            found[rule.origin].setdefault(rule.target, []).append(rule)
        return found

    @cached_property
    def lines_at(self) -> tuple[tuple[int, ...], ...]:
        """[station]: the lines that call there."""
        found: list[set[int]] = [set() for _ in self.stations]
        for pattern in self.patterns:
            for platform in pattern.platforms[pattern.boards | pattern.alights].tolist():
                found[self.platforms[platform].station].add(pattern.line)
        return tuple(tuple(sorted(lines)) for lines in found)


def calendar_of(services: Sequence[Service], sources: Sequence[str], patterns: Iterable[Pattern]) -> Calendar:
    """Those services, each with its number of trains a day."""
    trains = np.zeros(len(services), np.int64)
    for pattern in patterns:
        np.add.at(trains, pattern.services, sum(len(h.departures) for h in pattern.headways) or 1)
    return Calendar(tuple(replace(s, trains=int(trains[at])) for at, s in enumerate(services)), (*sources,))
