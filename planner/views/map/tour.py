"""A tour on the ground: where its stops are, and the way that each leg takes."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

from planner.model.errors import InputError
from planner.model.itinerary import Itinerary, Place, Ride, Visit, Walk
from planner.model.request import ANYWHERE
from planner.network.model import Line, Network, Station
from planner.views.stages import Time, returns, steps_of

WALK_COLOUR = "#444444"
# For lines that their feed gives no colour. Okabe and Ito's, which stay apart for colour-blind readers.
SPARE_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")


class Mark(NamedTuple):
    """A station where something happens."""

    role: Literal["start", "visit", "end", "change"]
    station: Station
    start: Time
    end: Time
    number: int | None = None  # of a visit
    label: str | None = None


class LegPath(NamedTuple):
    leg: Ride | Walk
    line: Line | None
    stations: tuple[Station, ...]
    colour: str

    @property
    def main_line(self) -> bool:
        return self.line is not None and self.line.mode == "rail"


@dataclass(frozen=True)
class Ground:
    marks: tuple[Mark, ...]
    tracks: tuple[LegPath, ...]


class Atlas:
    """A network's lines as they lie. Feeds give stations, not tracks, so a line runs straight between two."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self.positions = {station.id: position for position, station in enumerate(network.stations)}
        self.calls: defaultdict[int, set[tuple[int, ...]]] = defaultdict(set)
        for pattern in network.patterns:
            self.calls[pattern.line].add(
                tuple(network.platforms[p].station for p in pattern.platforms.tolist())
            )

    def find(self, place: Place) -> int:
        if place.station_id not in self.positions:
            raise InputError(f"The network {self.network.name} has no station {place.station}: plan again.")
        return self.positions[place.station_id]

    def line_of(self, ride: Ride) -> int | None:
        """Merged feeds may repeat an id, so the line must also call where the ride begins."""
        calling = self.network.lines_at[self.find(ride.origin)]
        named = [line for line in calling if self.network.lines[line].id == ride.line_id]
        return min(named, key=lambda line: self.network.lines[line].name != ride.line, default=None)

    def between(self, line: int, origin: int, target: int) -> tuple[int, ...]:
        """The stations that an express runs through, where a slower train of its line shows them."""
        stopping = (
            calls[calls.index(origin) + 1 : calls.index(target)]
            for calls in self.calls[line]
            if origin in calls and target in calls
        )
        return max(stopping, key=lambda stations: (len(stations), stations), default=())

    def stretches(self, line: int) -> list[tuple[int, int]]:
        """Each pair of neighbours on a line, once."""
        hops = {hop for calls in self.calls[line] for hop in pairwise(calls)}
        return sorted({(min(hop), max(hop)) for hop in hops if not self.between(line, *hop)})

    @cached_property
    def rails(self) -> list[tuple[str, int, int]]:
        """The colour and the ends of each stretch of the whole network.

        A national feed has a line without colour for each train, and its expresses would make a cobweb. So
        such a line leaves it to any other that stops on the way.
        """
        colours = [line.colour for line in self.network.lines]
        hops = {(colour, *ends) for line, colour in enumerate(colours) for ends in self.stretches(line)}
        places: defaultdict[int, dict[int, int]] = defaultdict(dict)  # [station][run]
        runs = (calls for each in self.calls.values() for calls in each if calls[0] != calls[-1])
        for run, calls in enumerate(runs):
            for position, station in enumerate(calls):
                places[station][run] = position

        def leaps(here: dict[int, int], there: dict[int, int]) -> bool:
            return any(abs(here[run] - there[run]) > 1 for run in here.keys() & there.keys())

        return sorted((c, a, b) for c, a, b in hops if c != Line.colour or not leaps(places[a], places[b]))


@lru_cache(maxsize=4)
def atlas_of(network: Network) -> Atlas:
    return Atlas(network)


def ground_of(itinerary: Itinerary, network: Network) -> Ground:
    atlas = atlas_of(network)
    tracks = [_track(leg, atlas) for leg in itinerary.legs if not isinstance(leg, Visit)]
    return Ground(tuple(_marks(itinerary, atlas)), tuple(_coloured(tracks)))


def _coloured(tracks: list[LegPath]) -> Iterator[LegPath]:
    """Lines without a colour get one each, or one for all where there are too many to tell apart."""
    names = [track.line.name if track.line and track.colour == Line.colour else None for track in tracks]
    grey = dict.fromkeys(name for name in names if name is not None)
    spare = SPARE_COLOURS if len(grey) <= len(SPARE_COLOURS) else SPARE_COLOURS[:1] * len(grey)
    colours: dict[str | None, str] = dict(zip(grey, spare, strict=False))
    return (t._replace(colour=colours.get(name, t.colour)) for t, name in zip(tracks, names, strict=True))


def _track(leg: Ride | Walk, atlas: Atlas) -> LegPath:
    via, line = (leg.via, atlas.line_of(leg)) if isinstance(leg, Ride) else ((), None)
    calls = [atlas.find(place) for place in (leg.origin, *via, leg.target)]
    passed = calls[:1]
    for origin, target in pairwise(calls):
        passed += [target] if line is None else [*atlas.between(line, origin, target), target]
    stations = tuple(atlas.network.stations[station] for station in passed)
    if line is None:
        return LegPath(leg, None, stations, WALK_COLOUR)
    return LegPath(leg, atlas.network.lines[line], stations, atlas.network.lines[line].colour)


def _marks(itinerary: Itinerary, atlas: Atlas) -> Iterator[Mark]:
    def station(place: Place) -> Station:
        return atlas.network.stations[atlas.find(place)]

    request, steps = itinerary.request, list(steps_of(itinerary))
    depart = Time(itinerary.depart, False)
    finish = Time(itinerary.finish, bool(steps) and steps[-1].end.estimated)
    yield Mark("start", station(itinerary.origin), depart, depart, label=request.start_label)
    number = 0
    for step in steps:
        if isinstance(step.leg, Visit):
            number += 1
            yield Mark("visit", station(step.leg.origin), step.start, step.end, number, step.leg.label)
        elif isinstance(step.before, Ride | Walk) and not (
            isinstance(step.leg, Ride) and step.leg.stays_aboard
        ):
            yield Mark("change", station(step.leg.origin), step.free, step.start)
    if not returns(itinerary) and request.end != ANYWHERE:
        yield Mark("end", station(itinerary.destination), finish, finish, label=request.end_label)
