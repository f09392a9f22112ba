"""What the rider means to do. This is all that the simulator takes from a plan."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from math import isclose
from typing import NamedTuple

from planner.model import (
    ANYWHERE,
    MINUTE,
    NEVER,
    InputError,
    Itinerary,
    Link,
    Location,
    Offset,
    Place,
    ResolvedRequest,
    Ride,
    Visit,
    Walk,
)
from planner.network.model import NO_TRAIN
from planner.phrases import say
from sim.engine.departures import DepartureBoards, ScheduledRide
from sim.engine.routes import RiderRoute, RouteStep, StreetLeg
from sim.engine.timetable import ExpandedTimetable, SimTime
from sim.engine.transfers import TransferTimes

SAME_DOOR_DEGREES = 1e-5  # about a metre: a saved plan rounds its positions
LONGEST_WAIT_TO_OPEN_S = (
    2 * 3600
)  # for a later opening period, by a rider who is too late for the planned one


class PlannedStay(NamedTuple):
    """A visit, and the limits on it."""

    seconds: int
    periods: tuple[tuple[SimTime, SimTime], ...]  # from the planned one on, within `after` and `before`
    closes: SimTime  # the place, at the end of the planned period
    required: bool
    priority: int

    def period(self, arrival: SimTime, seconds: int) -> tuple[SimTime, SimTime]:
        """When a visit of that length begins, and by when it must be over."""
        for number, (opens, limit) in enumerate(self.periods):
            if max(arrival, opens) + seconds <= limit and (
                not number or opens - arrival <= LONGEST_WAIT_TO_OPEN_S
            ):
                return max(arrival, opens), limit
        return max(arrival, self.periods[0][0]), self.periods[0][1]


@dataclass(frozen=True)
class PlannedJourney:
    """The way to a stop, and the visit there; or the way to the end."""

    origin: Location
    target: Location
    route: RiderRoute | None  # None: the plan's way is not in the timetable, so the rider must find one
    leaves: SimTime  # on paper
    stay: PlannedStay | None
    anywhere: bool = False  # a break, which is taken wherever the rider then is


def is_street(leg: Ride | Walk) -> bool:
    return leg.street if isinstance(leg, Walk) else leg.is_taxi


def is_at(location: Location, place: Place, station_id: str) -> bool:
    """Whether a place of a plan is that location, whose station has that id."""
    if location.is_station or place.is_station:
        return location.is_station == place.is_station and station_id == place.station_id
    pairs = (location.lat, place.lat), (location.lon, place.lon)
    return all(other is not None and isclose(own, other, abs_tol=SAME_DOOR_DEGREES) for own, other in pairs)


class AgentPlan:
    """An itinerary as journeys and stays, in the network's own stations, platforms and trips."""

    def __init__(
        self,
        itinerary: Itinerary,
        resolved: ResolvedRequest,
        timetable: ExpandedTimetable,
        boards: DepartureBoards,
        transfers: TransferTimes,
    ) -> None:
        self._itinerary, self._resolved = itinerary, resolved
        self._boards, self._transfers = boards, transfers
        self.network, self._seconds = timetable.network, timetable.clock.seconds
        self._stations = {station.id: n for n, station in enumerate(timetable.network.stations)}
        self.rides = [leg for leg in itinerary.legs if isinstance(leg, Ride) and not leg.is_taxi]
        self._ride_numbers = {id(ride): n for n, ride in enumerate(self.rides)}
        self._seated_after = {id(ride) for ride, onward in pairwise(self.rides) if onward.stays_aboard}
        self.origin = self.location(itinerary.origin)
        self.depart = self._seconds(itinerary.depart)
        self.journeys = tuple(self._journeys())

    def location(self, place: Place) -> Location:
        """The request's location at that place. One that was added by hand has no ways over the streets."""
        resolved, station = self._resolved, self.station(place)
        for known in (resolved.start, resolved.end, *resolved.stops):
            if known and is_at(known, place, place.station_id if known.station == station else ""):
                return known
        at = self.network.stations[station]
        return Location(place.name, place.lat or at.lat, place.lon or at.lon, station, kind=place.kind)

    def street_leg(self, leg: Ride | Walk, alone: bool) -> StreetLeg | None:
        """The request's own way for a walk or a taxi, which is `alone` if it is a whole journey."""
        origin, target = self.location(leg.origin), self.location(leg.target)
        ways: list[StreetLeg] = [link for link in origin.links if alone and link.target == target.key]
        for door, other in ((origin, leg.target), (target, leg.origin)):
            ways += [way for way in door.offsets if other.is_station and way.platform == self.platform(other)]
        return next((way for way in ways if (way.mode == "taxi") == isinstance(leg, Ride)), None)

    def station(self, place: Place) -> int:
        if place.station_id not in self._stations:
            raise InputError(say("sim.unknown_station", station=place.station, network=self.network.name))
        return self._stations[place.station_id]

    def platform(self, place: Place) -> int | None:
        platforms = self.network.stations[self.station(place)].platforms
        return next((p for p in platforms if self.network.platforms[p].id == place.stop_id), None)

    def departure(self, ride: Ride) -> ScheduledRide | None:
        """The ride's own train. Where the plan names none, or only a headway, the nearest in time."""
        origin, target = self.platform(ride.origin), self.platform(ride.target)
        if origin is None or target is None:
            return None
        departures = self._boards.between(
            origin, target, (ride.stays_aboard, id(ride) in self._seated_after)
        ).departures
        own = [d for d in departures if self.network.lines[d.trips.line].id == ride.line_id]
        if not self._itinerary.basis.typical:
            mine = origin, target, ride.trip_id, ride.service_date
            own = [d for d in own if (d.platform, d.target, d.train.trip_id, d.trip.day) == mine]
        start = self._seconds(ride.start)
        if any(d.headway for d in own):  # then the train that opens the service stands only for itself
            own = [d for d in own if d.headway or d.due == start or not d.trips.pattern.headways]
        return min(
            own, key=lambda d: (max(d.due - start, start - d.due - d.headway, 0), d.running), default=None
        )

    def stay_s(self, visit: Visit) -> int:
        """The stay that the request asks for. A visit that was added by hand has only its own length."""
        stays = self._resolved.stays
        asked = stays[visit.stop] if 0 <= visit.stop < len(stays) else round(visit.duration.total_seconds())
        return max(asked, self._transfers.change_time)

    def _journeys(self) -> Iterator[PlannedJourney]:
        plan, stops = self._itinerary, self._itinerary.request.stops
        legs: list[Ride | Walk] = []
        here, leaves = self.origin, self.depart
        for leg in plan.legs:
            if isinstance(leg, Visit):
                there = self.location(leg.origin)
                anywhere = 0 <= leg.stop < len(stops) and stops[leg.stop].name == ANYWHERE
                yield PlannedJourney(
                    here, there, self._route(legs, leaves), leaves, self._stay(leg), anywhere
                )
                legs, here, leaves = [], there, self._seconds(leg.end)
            else:
                legs.append(leg)
        end = self.location(plan.destination)
        over = plan.visits and (plan.request.end == ANYWHERE or plan.finish == plan.visits[-1].end)
        if legs or not over or end.key != here.key:
            yield PlannedJourney(here, end, self._route(legs, leaves), leaves, None)

    def _stay(self, visit: Visit) -> PlannedStay:
        after = -NEVER if visit.after is None else self._seconds(visit.after)
        before = NEVER if visit.before is None else self._seconds(visit.before)
        hours = [(self._seconds(a), self._seconds(b)) for a, b in visit.periods if b >= visit.end]
        if not hours or hours[0][0] > self._seconds(visit.start):  # the request's window wins over the hours
            hours = [(-NEVER, NEVER)]
        periods = tuple((max(opens, after), min(closes, before)) for opens, closes in hours)
        stops = self._itinerary.request.stops[visit.stop :][:1]
        required, priority = (stops[0].required, stops[0].priority) if stops else (False, 1)
        return PlannedStay(self.stay_s(visit), periods, hours[0][1], required, priority)

    def _route(self, legs: list[Ride | Walk], leaves: SimTime) -> RiderRoute | None:
        arrives = self._seconds(legs[-1].end) if legs else leaves
        steps: list[RouteStep] = []
        walked: list[int] = []
        access: Offset | None = None
        egress: StreetLeg | None = None
        for leg in legs:
            if is_street(leg):
                way = self.street_leg(leg, len(legs) == 1)
                if way is not None and leg is legs[-1]:
                    egress = way
                elif isinstance(way, Offset) and leg is legs[0]:
                    access, leaves = way, leaves + way.seconds
                else:
                    return None
                continue
            origin, target = self.platform(leg.origin), self.platform(leg.target)
            if origin is None or target is None:
                return None
            if isinstance(leg, Walk):
                walked += [origin, target]
                continue
            if (departure := self.departure(leg)) is None:
                return None
            remaining, number = arrives - self._seconds(leg.start), self._ride_numbers[id(leg)]
            step = RouteStep((*walked, origin), departure, remaining, departure.due, number)
            if steps and self._transfers.stays_seated(steps[-1].departure, departure):
                steps[-1], step = replace(steps[-1], aboard_after=True), replace(step, aboard_before=True)
            steps.append(self._passing_up(step, steps[-1] if steps else None, leaves))
            walked, leaves = [], self._seconds(leg.end)
        held_back = (
            isinstance(egress, Link) and egress.must_save and self._seconds(legs[0].start) >= leaves + MINUTE
        )
        taxi_at = self._seconds(legs[0].start) if held_back else None
        return RiderRoute(tuple(steps), tuple(walked), arrives, access, egress, taxi_at)

    def _passing_up(self, step: RouteStep, previous: RouteStep | None, free: SimTime) -> RouteStep:
        """The step, with the trains that the plan lets go for fewer changes or for time in hand."""
        if self._itinerary.basis.typical or step.departure.headway:
            return step
        start, arriving = (
            ((previous.departure.target,), previous.departure.train) if previous else ((), NO_TRAIN)
        )
        walk = self._transfers.along((*start, *step.approach), arriving, step.departure.train) or 0
        return replace(step, passes_up_from=free + walk)
