"""What the rider means to do. This is all that the simulator takes from a plan."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from planner.model.errors import InputError
from planner.model.itinerary import Itinerary, Leg, Place, Ride, Visit, Walk
from planner.model.request import ANYWHERE
from planner.network.model import NO_TRAIN, Network, Train
from planner.phrases import say
from sim.engine.departures import Boards, Departure
from sim.engine.footpaths import Footpaths
from sim.engine.timetable import SimTime, Timetable


@dataclass(frozen=True)
class Step:
    """Walk by way of some platforms, then ride."""

    approach: tuple[int, ...]  # it ends at the platform to board at
    departure: Departure  # the train in mind; on a headway line, one of many
    remaining: int  # seconds on paper from leaving to the end of the journey
    passes_up_from: SimTime  # the plan lets trains go that are due from then until its own
    connection: int | None = None  # its place among the plan's rides; None on a detour
    aboard_before: bool = False  # the rider stays seated from the step before
    aboard_after: bool = False

    @property
    def train(self) -> Train:
        return self.departure.roster.train(self.departure.number)

    def doors(self, ride: Departure) -> tuple[int | None, int | None]:
        """The stations where the rider gets on and off that train; None where the rider stays seated."""
        on, off = ride.roster.stations[ride.board], ride.roster.stations[ride.alight]
        if ride != self.departure:
            return on, off
        return None if self.aboard_before else on, None if self.aboard_after else off


class Route(NamedTuple):
    steps: tuple[Step, ...]
    last_walk: tuple[int, ...]  # platforms
    arrives: SimTime  # on paper


class Stay(NamedTuple):
    seconds: int
    after: SimTime | None
    before: SimTime | None


@dataclass(frozen=True)
class IntendedJourney:
    """The way to a stop, and the visit there; or the way to the end."""

    target: int  # a station
    route: Route | None  # None: the plan's way is not in the timetable, so the rider must find one
    leaves: SimTime  # on paper
    stay: Stay | None


class Intentions:
    """Reads a plan's legs in the network's terms."""

    def __init__(self, itinerary: Itinerary, timetable: Timetable, boards: Boards, paths: Footpaths) -> None:
        self._itinerary, self._timetable, self._boards, self._paths = itinerary, timetable, boards, paths
        self._seconds = timetable.clock.seconds
        self._stations = {station.id: n for n, station in enumerate(timetable.network.stations)}
        self.rides = [leg for leg in itinerary.legs if isinstance(leg, Ride)]
        self._ride_numbers = {id(ride): n for n, ride in enumerate(self.rides)}
        self.origin = self.station(itinerary.origin)
        self.depart = self._seconds(itinerary.depart)
        self.journeys = tuple(self._journeys())

    @property
    def network(self) -> Network:
        return self._timetable.network

    def station(self, place: Place) -> int:
        if place.station_id not in self._stations:
            raise InputError(say("sim.unknown_station", station=place.station, network=self.network.name))
        return self._stations[place.station_id]

    def platform(self, place: Place) -> int | None:
        platforms = self.network.stations[self.station(place)].platforms
        return next((p for p in platforms if self.network.platforms[p].id == place.stop_id), None)

    def departure(self, ride: Ride) -> Departure | None:
        """The ride's own train. Where the plan names none, or only a headway, the nearest in time."""
        origin, target = self.platform(ride.origin), self.platform(ride.target)
        if origin is None or target is None:
            return None
        departures = self._boards.between(origin, target).departures
        own = [d for d in departures if self.network.lines[d.roster.line].id == ride.line_id]
        if not self._itinerary.basis.typical:
            own = [d for d in own if (d.platform, d.target) == (origin, target) and _is_trip_of(d, ride)]
        start = self._seconds(ride.start)
        if any(d.headway for d in own):  # then the train that opens the service stands only for itself
            own = [d for d in own if d.headway or d.due == start or not d.roster.pattern.headways]
        return min(
            own, key=lambda d: (max(d.due - start, start - d.due - d.headway, 0), d.running), default=None
        )

    def stay_s(self, visit: Visit) -> int:
        """As the request asks. A visit that was added to the plan by hand has only its own length."""
        request = self._itinerary.request
        asked = request.stay_at(request.stops[visit.stop]) if 0 <= visit.stop < len(request.stops) else None
        return max(
            round((visit.duration if asked is None else asked).total_seconds()), self._paths.change_time
        )

    def _journeys(self) -> Iterator[IntendedJourney]:
        legs: list[Ride | Walk] = []
        leaves = self.depart
        for leg in self._itinerary.legs:
            if isinstance(leg, Visit):
                yield IntendedJourney(
                    self.station(leg.origin), self._route(legs, leaves), leaves, self._stay(leg)
                )
                legs, leaves = [], self._seconds(leg.end)
            else:
                legs.append(leg)
        end, visits = self.station(self._itinerary.destination), self._itinerary.visits
        ends_there = self._itinerary.request.end == ANYWHERE or self._itinerary.finish == _end(visits)
        if legs or not visits or not ends_there or end != self.station(visits[-1].origin):
            yield IntendedJourney(end, self._route(legs, leaves), leaves, None)

    def _stay(self, visit: Visit) -> Stay:
        after, before = (None if m is None else self._seconds(m) for m in (visit.after, visit.before))
        return Stay(self.stay_s(visit), after, before)

    def _route(self, legs: list[Ride | Walk], leaves: SimTime) -> Route | None:
        arrives = self._seconds(legs[-1].end) if legs else leaves
        steps: list[Step] = []
        walked: list[int] = []
        for leg in legs:
            origin, target = self.platform(leg.origin), self.platform(leg.target)
            if origin is None or target is None:
                return None
            if isinstance(leg, Walk):
                walked += [origin, target]
                continue
            if (departure := self.departure(leg)) is None:
                return None
            remaining = arrives - self._seconds(leg.start)
            step = Step((*walked, origin), departure, remaining, departure.due, self._ride_numbers[id(leg)])
            if steps and self._stays_seated(steps[-1], step):
                steps[-1], step = replace(steps[-1], aboard_after=True), replace(step, aboard_before=True)
            steps.append(self._passing_up(step, steps[-1] if steps else None, leaves))
            walked, leaves = [], self._seconds(leg.end)
        return Route(tuple(steps), tuple(walked), arrives)

    def _stays_seated(self, before: Step, step: Step) -> bool:
        ends = before.departure.target, step.departure.platform
        return not step.departure.headway and self._paths.stays_seated(*ends, before.train, step.train)

    def _passing_up(self, step: Step, previous: Step | None, free: SimTime) -> Step:
        """A plan may let a train go, for fewer changes or for time in hand. Then so does its rider."""
        if self._itinerary.basis.typical or step.departure.headway:
            return step
        start, arriving = ((previous.departure.target,), previous.train) if previous else ((), NO_TRAIN)
        walk = self._paths.along((*start, *step.approach), arriving, step.train) or 0
        return replace(step, passes_up_from=free + walk)


def _end(legs: tuple[Leg, ...]) -> object:
    return legs[-1].end if legs else None


def _is_trip_of(departure: Departure, ride: Ride) -> bool:
    working = departure.roster.workings[departure.number]
    return (departure.roster.pattern.trip_ids[working.row], working.day) == (ride.trip_id, ride.service_date)
