"""The features of a tour's map: a waypoint for each stop and change, and a path for each leg."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Literal, NamedTuple

from planner.model import ANYWHERE, InputError, Itinerary, Leg, MultiDayPlan, Place, Ride, Visit, Walk
from planner.network.model import Line, Network, Station
from planner.places.access import platform_doors, station_doors, walk_path
from planner.places.storage import StreetFile, street_file
from planner.places.streets.graph import Doors, Point
from planner.views.map.shapes import line_shapes, position
from planner.views.stages import Time, returns, steps_of

STREET_COLOUR = "#444444"  # of a walk or a taxi
# For lines that their feed gives no colour. Okabe and Ito's, which stay apart for colour-blind readers.
SPARE_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")


class Waypoint(NamedTuple):
    role: Literal["start", "visit", "end"]
    place: Place
    point: Point | None  # None: its feed gives no position
    codes: tuple[str, ...]
    start: Time
    end: Time
    label: str | None
    day: int  # from 0
    number: int | None = None  # of a visit, within its day


class LegPath(NamedTuple):
    leg: Ride | Walk
    line: Line | None
    points: tuple[Point, ...]
    colour: str
    day: int

    @property
    def main_line(self) -> bool:
        return self.line is not None and self.line.mode == "rail"

    @property
    def is_taxi(self) -> bool:
        return isinstance(self.leg, Ride) and self.leg.is_taxi


class TourFeatures:
    def __init__(self, plan: Itinerary | MultiDayPlan, network: Network) -> None:
        self.plan, self.network = plan, network
        self.days = (plan,) if isinstance(plan, Itinerary) else plan.days
        self.streets: StreetFile | None = street_file(network)
        self.stops: list[Waypoint] = []
        self.changes: list[Station] = []
        self._numbers = {station.id: at for at, station in enumerate(network.stations)}
        self.paths = list(_coloured([path for day in range(len(self.days)) for path in self._trace(day)]))

    @property
    def credit(self) -> str:
        return " ".join(filter(None, (self.network.credit, self.streets.credit if self.streets else None)))

    def _trace(self, day: int) -> Iterator[LegPath]:
        """The day's paths. Its stops and changes are noted on the way."""
        itinerary = self.days[day]
        request, steps, visits = itinerary.request, list(steps_of(itinerary)), 0
        if day == 0:
            depart = Time(itinerary.depart, False)
            self.stops.append(
                Waypoint("start", *self._spot(itinerary.origin), depart, depart, request.start_label, day)
            )
        for step, after in zip(steps, (*itinerary.legs[1:], None), strict=False):
            leg = step.leg
            if isinstance(leg, Visit):
                visits += 1
                self.stops.append(
                    Waypoint("visit", *self._spot(leg.origin), step.start, step.end, leg.label, day, visits)
                )
                continue
            yield self._ride(leg, day) if isinstance(leg, Ride) else self._walk(leg, step.before, after, day)
            seated = isinstance(leg, Ride) and leg.stays_aboard
            if isinstance(step.before, Ride | Walk) and leg.origin.is_station and not seated:
                self.changes.append(self.network.stations[self._station(leg.origin)])
        if not returns(itinerary) and request.end != ANYWHERE:
            finish = Time(itinerary.finish, bool(steps) and steps[-1].end.estimated)
            self.stops.append(
                Waypoint("end", *self._spot(itinerary.destination), finish, finish, request.end_label, day)
            )

    def _station(self, place: Place) -> int:
        if place.station_id not in self._numbers:
            raise InputError(f"The network {self.network.name} has no station {place.station}: plan again.")
        return self._numbers[place.station_id]

    def _spot(self, place: Place) -> tuple[Place, Point | None, tuple[str, ...]]:
        if not place.is_station and place.lat is not None and place.lon is not None:
            return place, (place.lat, place.lon), ()
        station = self.network.stations[self._station(place)]
        return place, position(station), station.codes

    def _points(self, *places: Place) -> tuple[Point, ...]:
        return tuple(point for _, point, _ in map(self._spot, places) if point)

    def _ride(self, leg: Ride, day: int) -> LegPath:
        network, lines = self.network, self.network.lines
        # Merged feeds may repeat an id, so the line must also call here.
        calling = () if leg.is_taxi else network.lines_at[self._station(leg.origin)]
        if not (named := [at for at in calling if lines[at].id == leg.line_id]):
            return LegPath(leg, None, self._points(leg.origin, *leg.via, leg.target), STREET_COLOUR, day)
        line = min(named, key=lambda at: lines[at].name != leg.line)
        calls = [self._station(place) for place in (leg.origin, *leg.via, leg.target)]
        passed = calls[:1]
        for origin, target in pairwise(calls):
            passed += [*line_shapes(network).between(line, origin, target), target]
        points = tuple(filter(None, (position(network.stations[at]) for at in passed)))
        return LegPath(leg, lines[line], points, lines[line].colour, day)

    def _walk(self, leg: Walk, before: Leg | None, after: Leg | None, day: int) -> LegPath:
        ends, turns = self._points(leg.origin, leg.target), []
        if leg.street and len(ends) == 2:
            step_free = self.days[day].request.step_free
            doors = self._doors(leg.origin, before, step_free), self._doors(leg.target, after, step_free)
            turns = walk_path(self.network, *doors, step_free, leg.metres)
        return LegPath(leg, None, (*ends[:1], *turns, *ends[1:]), STREET_COLOUR, day)

    def _doors(self, place: Place, neighbour: Leg | None, step_free: bool) -> Doors:
        """Where a walk meets a place. Beside a ride, that is the ride's own platform."""
        if not place.is_station:
            return Doors(self._points(place))
        station = self._station(place)
        for platform in self.network.stations[station].platforms if isinstance(neighbour, Ride) else ():
            if self.network.platforms[platform].id == place.stop_id:
                return platform_doors(self.network, platform, step_free)
        return station_doors(self.network, station, step_free)


def _coloured(paths: list[LegPath]) -> Iterator[LegPath]:
    """Lines without a colour get one each, or one for all where there are too many to tell apart."""
    grey = dict.fromkeys(path.line.name for path in paths if path.line and path.colour == Line.colour)
    spare = SPARE_COLOURS if len(grey) <= len(SPARE_COLOURS) else SPARE_COLOURS[:1] * len(grey)
    colours = dict(zip(grey, spare, strict=False))
    for path in paths:
        yield (
            path._replace(colour=colours[path.line.name])
            if path.line and path.colour == Line.colour
            else path
        )
