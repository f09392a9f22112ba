"""The next, first and last departures from a place, or between two."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import Literal
from zoneinfo import ZoneInfo

from planner.model import MINUTE, Leg, Location, Options, Place, Request, Ride, Stop
from planner.network.footpaths import footpaths_of
from planner.network.model import Network
from planner.planning.legs import journey_legs, place_of
from planner.planning.resolve import resolve
from planner.planning.service_day import MOST_DAYS, ServiceDay, open_day
from planner.routing.access import direct, hops_along
from planner.routing.departure_board import Boarding, JourneysByTrain, boardings
from planner.routing.journey import Journey, RideHop
from planner.routing.timetable_router import timetable_router

Which = Literal["next", "first", "last"]

NEXT_JOURNEYS, NEXT_DEPARTURES = 3, 8  # shown with a destination, and without one
NIGHT_ENDS = dt.time(3)  # a train before this is one of the last of the evening before


@dataclass(frozen=True)
class Departure:
    """A train, and with a destination the journey that begins with it."""

    start: dt.datetime  # of the first leg: the train's departure, or the walk to it
    leave_by: dt.datetime  # the last minute to set out; where only a headway is known, it allows for the wait
    ride: Ride  # the first train; without a destination, to the end of its line
    end: dt.datetime | None = None
    legs: tuple[Leg, ...] = ()

    @property
    def line(self) -> str:
        return self.ride.line

    @property
    def towards(self) -> str:
        return self.ride.towards


@dataclass(frozen=True)
class Departures:
    """The answer to a question about trains."""

    which: Which
    origin: Place
    target: Place | None
    asked: dt.datetime  # the moment that the question is about
    date: dt.date  # whose service this is: later than was asked if that day has none (left)
    is_later_day: bool
    departures: tuple[Departure, ...]  # none if the next MOST_DAYS days have none; the first or last is alone
    each_way: tuple[Departure, ...] = ()  # without a destination: the first or last in each direction
    on_foot: tuple[Leg, ...] = ()  # the way that takes no train, if there is one
    notes: tuple[str, ...] = ()


def departures(
    origin: str,
    target: str | None,
    network: Network,
    options: Options | None = None,
    which: Which = "next",
    when: dt.datetime | None = None,
    rider: Request | None = None,
) -> Departures:
    """Raises Unclear for a doubtful name. `rider` gives what to avoid, and how the rider walks.

    `when` is now unless it is given, and without an offset it is on the origin's clock. The first train is
    that of its date, or without `when` the next first train. The last is that of its evening.
    """
    options, stops = replace(options or Options(), typical=False), () if target else (Stop(origin),)
    request = replace(rider or Request(origin), start=origin, end=target, stops=stops, back_by=None, days=1)
    resolved = resolve(request, network)
    zone, moment = (
        ZoneInfo(network.zone_of(resolved.start.station)),
        when or options.now or dt.datetime.now(dt.UTC),
    )
    asked = moment.astimezone(zone) if moment.tzinfo else moment.replace(tzinfo=zone)
    first_date = asked.date() - dt.timedelta(days=which == "last" and asked.time() < NIGHT_ENDS)
    for ahead in range(min(MOST_DAYS, (dt.date.max - first_date).days - 2) + 1):
        start = dt.datetime.combine(first_date + dt.timedelta(days=ahead), dt.time())
        day = replace(open_day(network, resolved, options, start), goes_on=True)
        board = _Board(day, resolved.end if target else None)
        found = board.choose(which, day.clock.seconds(asked))
        if found and not (which == "first" and when is None and found[0].start < asked):
            break
    shown = found if which == "next" else found[:1]
    lines = {at for at, line in enumerate(network.lines) if any(line.name == each.line for each in found)}
    ends = [resolved.start, *filter(None, [board.target])]
    gaps = () if found else day.network.station_notes(end.station for end in ends if end.is_station)
    rides = [
        leg
        for each in found
        for leg in each.legs or (each.ride,)
        if isinstance(leg, Ride) and not leg.is_taxi
    ]
    # A cancelled train matters until the last one shown, or all day if a later one would be shown.
    is_full = which == "first" or (which == "next" and len(found) >= board.count)
    until = max(each.end or each.ride.start for each in found) if found and is_full else day.instant(day.ends)
    live = network.live.notes(rides, {end.station for end in ends}, asked, until) if network.live else ()
    return Departures(
        which=which,
        origin=place_of(network, resolved.start),
        target=place_of(network, board.target) if board.target else None,
        asked=asked,
        date=day.date if found else first_date,
        is_later_day=bool(found) and day.date > first_date,
        departures=tuple(shown),
        each_way=() if target or which == "next" else tuple(found),
        on_foot=board.on_foot(day.clock.seconds(asked)),
        notes=(*resolved.notes, *network.notes, *network.timetable_notes(day.clock.day, lines), *gaps, *live),
    )


class _Board:
    """One day's departures."""

    def __init__(self, day: ServiceDay, target: Location | None) -> None:
        self.day, self.origin, self.target = day, day.resolved.start, target
        self.count = NEXT_JOURNEYS if target else NEXT_DEPARTURES
        self.router = timetable_router(day.network, day.clock.day, day.last_day, day.rules, True, True)
        self.morning, self.night_ends = (
            day.clock.seconds(
                dt.datetime.combine(day.date + dt.timedelta(days=ahead), NIGHT_ENDS), day.zone()
            )
            for ahead in (0, 1)
        )

    def choose(self, which: Which, now: int) -> list[Departure]:
        """The next ones, or the first or last followed by those of the other directions."""
        if which == "next":
            found = list(islice(filter(self._is_tonight, self._from(max(now, self.day.depart))), self.count))
        elif which == "first":
            found = self._each_way(filter(self._is_first, self._from(self.day.depart)))
            found = found or self._each_way(filter(self._is_own, self._from(self.day.depart)))
        else:
            found = self._each_way(
                f for f in self._backwards() if self._is_tonight(f) and not self._is_last_night(f)
            )
        return [self._departure(each) for each in found]

    def on_foot(self, now: int) -> tuple[Leg, ...]:
        if self.target is None:
            return ()
        paths = footpaths_of(self.day.network, self.day.rules.change_time, self.day.rules.closures.stations)
        way = direct(paths, self.origin, self.target)
        hops = list(hops_along(paths, way, now)) if way else []
        return journey_legs(self.day, Journey(now, 0, 0, hops.copy))

    def _is_own(self, found: Boarding) -> bool:
        return found.ride.service_date == self.day.clock.day

    def _is_first(self, found: Boarding) -> bool:
        return self._is_own(found) and found.ride.start >= self.morning

    def _is_tonight(self, found: Boarding) -> bool:
        return found.ride.start < self.night_ends or self._is_own(found)

    def _is_last_night(self, found: Boarding) -> bool:
        return found.ride.start < self.morning and not self._is_own(found)

    def _each_way(self, found: Iterator[Boarding]) -> list[Boarding]:
        if self.target:
            return list(islice(found, 1))
        ways: dict[tuple[int, str], Boarding] = {}
        for each in found:
            ways.setdefault((each.ride.line, each.ride.towards), each)
        return list(ways.values())

    def _from(self, start: int) -> Iterator[Boarding]:
        if self.target is None:
            return boardings(self.day.network, self.day.routes, self.origin, start)
        return filter(self._goes_somewhere, self._journeys(self.target).from_time(start))

    def _backwards(self) -> Iterator[Boarding]:
        if self.target is None:
            return boardings(self.day.network, self.day.routes, self.origin, self.day.depart, last=True)
        return filter(self._goes_somewhere, self._journeys(self.target).backwards())

    def _journeys(self, target: Location) -> JourneysByTrain:
        own = (route.last_departure(-2) for route in self.day.routes if route.day <= self.day.clock.day)
        starts = range(self.day.depart, max([self.night_ends, *own]) + 1, MINUTE)
        return JourneysByTrain(self.router.by_train(self.origin, target), starts, self.day.ends)

    def _goes_somewhere(self, found: Boarding) -> bool:
        """Between neighbours, the only way by train may be to walk there, or to ride out and back."""
        last = [hop for hop in found.journey.hops() if isinstance(hop, RideHop)][-1]
        on, off = (
            self.day.network.platforms[p].station for p in (found.ride.platforms[0], last.platforms[-1])
        )
        boards_there = self.target is not None and self.target.is_station and on == self.target.station
        return on != off and not boards_there and not (self.origin.is_station and off == self.origin.station)

    def _departure(self, found: Boarding) -> Departure:
        legs = journey_legs(self.day, found.journey)
        ride = next(leg for leg in legs if isinstance(leg, Ride) and not leg.is_taxi)
        departure = Departure(legs[0].start, self.day.instant(found.leave_by), ride)
        return replace(departure, end=legs[-1].end, legs=legs) if self.target else departure
