"""What the rider means to do. This is all that the simulator takes from a plan."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from planner.model import ANYWHERE, InputError, Itinerary, Place, Ride, Visit, Walk
from planner.network.model import NO_TRAIN
from planner.phrases import say
from sim.engine.departures import DepartureBoards, ScheduledRide
from sim.engine.timetable import ExpandedTimetable, SimTime
from sim.engine.transfers import TransferTimes


@dataclass(frozen=True)
class RouteStep:
    """Walk by way of some platforms, then ride."""

    approach: tuple[int, ...]  # it ends at the platform to board at
    departure: ScheduledRide  # the train in mind; on a headway line, one of many
    remaining: int  # seconds on paper from leaving to the end of the journey
    passes_up_from: SimTime  # the plan lets trains go that are due from then until its own
    connection: int | None = None  # its place among the plan's rides; None on a detour
    aboard_before: bool = False  # the rider stays seated from the step before
    aboard_after: bool = False

    def doors(self, ride: ScheduledRide) -> tuple[int | None, int | None]:
        """The stations where the rider gets on and off that train; None where the rider stays seated."""
        on, off = ride.trips.stations[ride.board], ride.trips.stations[ride.alight]
        if ride != self.departure:
            return on, off
        return None if self.aboard_before else on, None if self.aboard_after else off


class RiderRoute(NamedTuple):
    steps: tuple[RouteStep, ...]
    last_walk: tuple[int, ...]  # platforms
    arrives: SimTime  # on paper


class PlannedStay(NamedTuple):
    seconds: int
    after: SimTime | None
    before: SimTime | None


@dataclass(frozen=True)
class PlannedJourney:
    """The way to a stop, and the visit there; or the way to the end."""

    target: int  # a station
    route: RiderRoute | None  # None: the plan's way is not in the timetable, so the rider must find one
    leaves: SimTime  # on paper
    stay: PlannedStay | None


class AgentPlan:
    """An itinerary as journeys and stays, in the network's own stations, platforms and trips."""

    def __init__(
        self,
        itinerary: Itinerary,
        timetable: ExpandedTimetable,
        boards: DepartureBoards,
        transfers: TransferTimes,
    ) -> None:
        self._itinerary, self._boards, self._transfers = itinerary, boards, transfers
        self.network, self._seconds = timetable.network, timetable.clock.seconds
        self._stations = {station.id: n for n, station in enumerate(timetable.network.stations)}
        self.rides = [leg for leg in itinerary.legs if isinstance(leg, Ride)]
        self._ride_numbers = {id(ride): n for n, ride in enumerate(self.rides)}
        self.origin = self.station(itinerary.origin)
        self.depart = self._seconds(itinerary.depart)
        self.journeys = tuple(self._journeys())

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
        departures = self._boards.between(origin, target).departures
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
        request = self._itinerary.request
        asked = request.stay_at(request.stops[visit.stop]) if 0 <= visit.stop < len(request.stops) else None
        stay = visit.duration if asked is None else asked
        return max(round(stay.total_seconds()), self._transfers.change_time)

    def _journeys(self) -> Iterator[PlannedJourney]:
        legs: list[Ride | Walk] = []
        leaves = self.depart
        for leg in self._itinerary.legs:
            if isinstance(leg, Visit):
                route = self._route(legs, leaves)
                yield PlannedJourney(self.station(leg.origin), route, leaves, self._stay(leg))
                legs, leaves = [], self._seconds(leg.end)
            else:
                legs.append(leg)
        plan, end = self._itinerary, self.station(self._itinerary.destination)
        over = plan.visits and (plan.request.end == ANYWHERE or plan.finish == plan.visits[-1].end)
        if legs or not over or end != self.station(plan.visits[-1].origin):
            yield PlannedJourney(end, self._route(legs, leaves), leaves, None)

    def _stay(self, visit: Visit) -> PlannedStay:
        after, before = (None if m is None else self._seconds(m) for m in (visit.after, visit.before))
        return PlannedStay(self.stay_s(visit), after, before)

    def _route(self, legs: list[Ride | Walk], leaves: SimTime) -> RiderRoute | None:
        arrives = self._seconds(legs[-1].end) if legs else leaves
        steps: list[RouteStep] = []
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
            remaining, number = arrives - self._seconds(leg.start), self._ride_numbers[id(leg)]
            step = RouteStep((*walked, origin), departure, remaining, departure.due, number)
            if steps and self._stays_seated(steps[-1], step):
                steps[-1], step = replace(steps[-1], aboard_after=True), replace(step, aboard_before=True)
            steps.append(self._passing_up(step, steps[-1] if steps else None, leaves))
            walked, leaves = [], self._seconds(leg.end)
        return RiderRoute(tuple(steps), tuple(walked), arrives)

    def _stays_seated(self, before: RouteStep, step: RouteStep) -> bool:
        ends = before.departure.target, step.departure.platform
        return not step.departure.headway and self._transfers.stays_seated(
            *ends, before.departure.train, step.departure.train
        )

    def _passing_up(self, step: RouteStep, previous: RouteStep | None, free: SimTime) -> RouteStep:
        """The step, with the trains that the plan lets go for fewer changes or for time in hand."""
        if self._itinerary.basis.typical or step.departure.headway:
            return step
        start, arriving = (
            ((previous.departure.target,), previous.departure.train) if previous else ((), NO_TRAIN)
        )
        walk = self._transfers.along((*start, *step.approach), arriving, step.departure.train) or 0
        return replace(step, passes_up_from=free + walk)
