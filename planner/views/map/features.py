"""The features of a tour's map: a waypoint for each stop and change, and a path for each leg."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Literal, NamedTuple

from planner.model import ANYWHERE, InputError, Itinerary, Place, Ride, Visit, Walk
from planner.network.model import Line, Network, Station
from planner.views.map.shapes import line_shapes
from planner.views.stages import Time, returns, steps_of

WALK_COLOUR = "#444444"
# For lines that their feed gives no colour. Okabe and Ito's, which stay apart for colour-blind readers.
SPARE_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")


class Waypoint(NamedTuple):
    role: Literal["start", "visit", "end"]
    station: Station
    start: Time
    end: Time
    label: str | None
    number: int | None = None  # of a visit


class LegPath(NamedTuple):
    leg: Ride | Walk
    line: Line | None
    stations: tuple[Station, ...]
    colour: str

    @property
    def main_line(self) -> bool:
        return self.line is not None and self.line.mode == "rail"


class TourFeatures(NamedTuple):
    itinerary: Itinerary
    network: Network
    stops: list[Waypoint]
    changes: list[Station]
    paths: list[LegPath]


def tour_features(itinerary: Itinerary, network: Network) -> TourFeatures:
    positions = {station.id: at for at, station in enumerate(network.stations)}

    def find(place: Place) -> int:
        if place.station_id not in positions:
            raise InputError(f"The network {network.name} has no station {place.station}: plan again.")
        return positions[place.station_id]

    request, steps = itinerary.request, list(steps_of(itinerary))
    depart = Time(itinerary.depart, False)
    stops = [Waypoint("start", network.stations[find(itinerary.origin)], depart, depart, request.start_label)]
    changes, paths = [], []
    for step in steps:
        leg, station = step.leg, network.stations[find(step.leg.origin)]
        if isinstance(leg, Visit):
            stops.append(Waypoint("visit", station, step.start, step.end, leg.label, len(stops)))
            continue
        calls = (leg.origin, *(leg.via if isinstance(leg, Ride) else ()), leg.target)
        paths.append(_path(leg, list(map(find, calls)), network))
        if isinstance(step.before, Ride | Walk) and not (isinstance(leg, Ride) and leg.stays_aboard):
            changes.append(station)
    if not returns(itinerary) and request.end != ANYWHERE:
        finish = Time(itinerary.finish, bool(steps) and steps[-1].end.estimated)
        end = network.stations[find(itinerary.destination)]
        stops.append(Waypoint("end", end, finish, finish, request.end_label))
    return TourFeatures(itinerary, network, stops, changes, list(_coloured(paths)))


def _path(leg: Ride | Walk, calls: list[int], network: Network) -> LegPath:
    lines = network.lines  # merged feeds may repeat an id, so the line must also call here
    named = [at for at in network.lines_at[calls[0]] if isinstance(leg, Ride) and lines[at].id == leg.line_id]
    if not named or not isinstance(leg, Ride):
        return LegPath(leg, None, tuple(network.stations[at] for at in calls), WALK_COLOUR)
    line, passed = min(named, key=lambda at: lines[at].name != leg.line), calls[:1]
    for origin, target in pairwise(calls):
        passed += [*line_shapes(network).between(line, origin, target), target]
    return LegPath(leg, lines[line], tuple(network.stations[at] for at in passed), lines[line].colour)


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
