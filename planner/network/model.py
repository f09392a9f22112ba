"""A rail network. Its parts refer to each other by their position in the network's tuples."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from enum import Enum
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from planner import wording
from planner.network.calendar import Calendar, Running, Service
from planner.network.tariffs import Tariff
from planner.phrases import say

if TYPE_CHECKING:
    from planner.network.live.state import LiveState

STREET_MODES = ("bus", "tram")
LINES_NAMED = 3  # in a note


@dataclass(frozen=True)
class Line:
    id: str  # the feed's route_id
    name: str  # as on the signs: "LRT Kelana Jaya Line"
    colour: str = "#666666"
    mode: str = "rail"  # tram, metro, rail, monorail, funicular, bus, ferry or other
    aliases: tuple[str, ...] = ()
    approximate: bool = False  # its times are unofficial, so every ride on it is an estimate
    agency: str = ""  # the feed's agency_id
    tariff: int | None = None  # its position in the network's tariffs


@dataclass(frozen=True)
class Platform:
    id: str  # the feed's stop_id; merged feeds may repeat one
    station: int
    lat: float
    lon: float
    code: str = ""  # as on the signs: "3a"
    wheelchair: bool | None = None  # whether it can be reached and boarded without steps; None: not known
    fare_zone: str = ""


class Entrance(NamedTuple):
    name: str
    lat: float
    lon: float
    wheelchair: bool | None = None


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
    timezone: str = ""  # where it differs from the network's
    located: bool = True  # False: the data has no position, and this one is only a guess to draw it by
    entrances: tuple[Entrance, ...] = ()
    on_demand: tuple[str, ...] = ()  # services that call only if booked, at no set time: "Green 13:00-14:00"


@dataclass(frozen=True)
class Landmark:
    name: str
    station: int
    aliases: tuple[str, ...] = ()
    onward: bool = False  # a bus or taxi is still needed from the station
    lat: float | None = None
    lon: float | None = None
    kind: str = ""
    stay_min: int | None = None
    hours: str | None = None  # in OpenStreetMap's syntax
    names: tuple[str, ...] = ()  # in Malay and in Chinese
    checked: bool = False
    is_station: bool = False  # its station is this sight
    out_of_reach: bool = False
    note: str = ""
    walk_m: int | None = None  # to its station, over a link that the map lacks


class Headway(NamedTuple):
    """Trains leave the first stop every so many seconds, from `start` until before `end`."""

    start: int
    end: int
    every: int

    @property
    def departures(self) -> range:
        return range(*self)


class TripDetails(NamedTuple):
    """What a feed says of a trip besides its times. Each tuple is indexed by call, or is empty."""

    sequences: tuple[int, ...] = ()  # stop_sequence
    headsigns: tuple[str, ...] = ()  # "" where the trip's own holds
    approximate: tuple[bool, ...] = ()  # the time is interpolated, or is no timepoint
    pickups: tuple[int, ...] = ()  # pickup_type
    drop_offs: tuple[int, ...] = ()  # drop_off_type
    wheelchair: bool | None = None


NO_DETAILS = TripDetails()
Booking = Literal["phone", "driver"]  # who must be told for the train to stop: the operator, or the driver
_BOOKINGS: dict[int, Booking] = {2: "phone", 3: "driver"}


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
    numbers: tuple[str, ...] = ()  # [trip], or empty: the train's number as riders see it
    details: tuple[TripDetails, ...] = ()  # [trip], or empty

    @property
    def repeats(self) -> int:
        """How many trains a day each of its trips stands for."""
        return sum(len(headway.departures) for headway in self.headways) or 1

    def only(self, rows: Sequence[int]) -> "Pattern":
        """The pattern with just those trips, in that order."""
        trip_ids, towards, numbers, details = (
            tuple(column[row] for row in rows if column)
            for column in cast(Any, (self.trip_ids, self.towards, self.numbers, self.details))
        )
        at = np.asarray(rows, np.intp)
        return replace(
            self,
            arrivals=self.arrivals[at],
            departures=self.departures[at],
            services=self.services[at],
            trip_ids=trip_ids,
            towards=towards,
            numbers=numbers,
            details=details,
        )

    def details_of(self, row: int) -> TripDetails:
        return self.details[row] if self.details else NO_DETAILS

    def number(self, row: int) -> str:
        return self.numbers[row] if self.numbers else ""

    def headsign(self, row: int, call: int) -> str:
        """Where the train says that it is going, at that call."""
        signs = self.details_of(row).headsigns
        return (signs and signs[call]) or self.towards[row]

    def is_approximate(self, row: int, call: int) -> bool:
        approximate = self.details_of(row).approximate
        return bool(approximate) and approximate[call]

    def booking(self, row: int, call: int, boarding: bool = True) -> Booking | None:
        """What must be arranged to board at that call, or to alight."""
        types = self.details_of(row).pickups if boarding else self.details_of(row).drop_offs
        return _BOOKINGS.get(types[call]) if types else None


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
    timed: bool = False  # the leaving train waits for the arriving one
    # Of a seated transfer: the calls at which the rider leaves one trip for the other, counted as Python
    # indexes, and how many service days later the second trip runs.
    from_call: int = -1
    to_call: int = 0
    days: int = 0
    derived: bool = False  # from the distance alone, not from the data
    walk_only: bool = False  # `seconds` is just the walk, so a longer change time holds
    stepped: bool = False  # every way has steps or an escalator
    step_free_s: int | None = None  # where the data gives a way without them

    def duration(self, change_time: int) -> int:
        """The seconds that it takes a rider with that change time."""
        if self.seconds is None:
            return change_time
        return max(self.seconds, change_time) if self.walk_only else self.seconds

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
    tariffs: tuple[Tariff, ...] = ()
    streets: Path | None = None  # the file of its streets and places
    underlying: "Network | None" = None  # the timetable that this one is an overlay on
    live: "LiveState | None" = None  # what that overlay knows
    without_steps: bool = False  # what has steps was taken out

    def __repr__(self) -> str:
        return f"<Network {self.name}: {len(self.stations)} stations, {len(self.lines)} lines>"

    @property
    def base(self) -> "Network":
        """The network without any overlay. Caches of what an overlay cannot change key on it."""
        return self.underlying or self

    def station_of(self, platform: int) -> Station:
        return self.stations[self.platforms[platform].station]

    def zone_of(self, station: int) -> str:
        """The time zone of the station's clocks. The timetable counts in the network's."""
        return self.stations[station].timezone or self.timezone

    def on_street(self, platform: int) -> bool:
        """Whether only buses and trams call there."""
        return platform not in self._off_street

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
        """What a rider who depends on those lines should know of the timetable on that day."""
        sources = {service.source for line in lines for service in self._services_of.get(line, ())}
        running = self.calendar.on(day, sources)
        return (*running.notes, *self._on_expired_lines(running, lines))

    def station_notes(self, stations: Iterable[int]) -> Iterator[str]:
        """Why those stations, which a plan could not reach, may lack trains."""
        for at in dict.fromkeys(stations):
            station = self.stations[at]
            if station.on_demand:
                services = ", ".join(station.on_demand[:LINES_NAMED])
                yield say("network.on_demand", station=station.name, services=services)
            elif not self.base.lines_at[at]:
                yield say("network.steps" if self.without_steps else "network.unserved", station=station.name)

    def _on_expired_lines(self, running: Running, needed: Collection[int]) -> Iterator[str]:
        """Also of lines within a walk of the needed ones, since the plan may have gone round them."""
        ends = {line: end for line, own in self._services_of.items() if (end := running.expiry(own))}
        if not ends:
            return
        used = {at for p in self.patterns if p.line in needed for at in p.platforms.tolist()}
        near = {self.platforms[to].station for at in used for to in (at, *self.transfers_from[at])}
        shared = Counter(line for station in near for line in self.lines_at[station] if line in ends)
        if len(ends) > LINES_NAMED:
            # In a national feed some trains have always ended, and others serve their stations.
            left = Counter(line for here in self.lines_at if ends.keys() >= set(here) for line in here)
            served = Counter(line for here in self.lines_at for line in here)
            shared = Counter(
                {line: n for line, n in shared.items() if line in needed or 2 * left[line] > served[line]}
            )
        for line in sorted(shared, key=lambda line: (line not in needed, -shared[line], line))[:LINES_NAMED]:
            yield say("network.line_ended", line=self.lines[line].name, edge=wording.day(ends[line]))

    @cached_property
    def _off_street(self) -> set[int]:
        patterns = (p for p in self.patterns if self.lines[p.line].mode not in STREET_MODES)
        return {platform for pattern in patterns for platform in pattern.platforms.tolist()}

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
        np.add.at(trains, pattern.services, pattern.repeats)
    return Calendar(tuple(replace(s, trains=int(trains[at])) for at, s in enumerate(services)), (*sources,))
