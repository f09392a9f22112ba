"""A request with every name resolved. Stations, platforms and lines are positions in one network's tuples."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from planner.model.request import Moment, Request, TaxiRule, WhatIf

UNKNOWN = -1  # as a station: the network has no such place
STATION = "station"  # as a kind of place

StreetMode = Literal["walk", "taxi"]
HoursSource = Literal["request", "place", "kind"]
LocationKey = tuple[float, float, int]


class Offset(NamedTuple):
    """The way between a place and a platform near it, which takes as long in either direction."""

    platform: int
    seconds: int  # from the door to the platform
    metres: int = 0
    mode: StreetMode = "walk"


class Link(NamedTuple):
    """The way straight to another location of the same request, without a train."""

    target: LocationKey
    seconds: int
    metres: int = 0
    mode: StreetMode = "walk"
    must_save: int = 0  # seconds: it is taken only where it saves that much


class Period(NamedTuple):
    """Hours within which a whole visit must lie. None is no limit."""

    after: Moment | None = None
    before: Moment | None = None


@dataclass(frozen=True)
class Location:
    """Where a tour starts, stops or ends. A station has no offsets: its rider is on any of its platforms."""

    name: str
    lat: float
    lon: float
    station: int  # itself, or the station that usually serves it
    offsets: tuple[Offset, ...] = ()
    kind: str = STATION  # or "hotel", "museum"...
    links: tuple[Link, ...] = ()
    window: Period = Period()  # noqa: RUF009  (what the request says of the visit)
    hours: str | None = None  # its opening periods, in OpenStreetMap's syntax; None: always open
    hours_source: HoursSource | None = None
    out_of_reach: str | None = None  # why no train or short taxi ride leads there

    @property
    def is_station(self) -> bool:
        return self.kind == STATION

    @property
    def key(self) -> LocationKey:
        """The same for two locations that are no distance apart."""
        return self.lat, self.lon, self.station if self.is_station else UNKNOWN


class Closures(NamedTuple):
    """What the rider avoids. Trains still run through an avoided station."""

    lines: frozenset[int] = frozenset()
    stations: frozenset[int] = frozenset()


class RiderProfile(NamedTuple):
    """How the rider gets about."""

    closures: Closures = Closures()
    walk_speed: float = 4.8  # km/h
    max_walk: int = 1200  # seconds, for each walk on the streets
    taxi: TaxiRule = "needed"
    step_free: bool = False


class Disruption(NamedTuple):
    """A what-if, with the lines, station or stops that its subject names."""

    what_if: WhatIf
    lines: tuple[int, ...] = ()
    station: int | None = None
    stops: tuple[int, ...] = ()  # of an overrun: positions in the request's stops


@dataclass(frozen=True)
class ResolvedRequest:
    """What the planner, the simulator, the views and the conversation work from."""

    request: Request  # with each place under a name that resolves to it alone
    start: Location
    stops: tuple[Location, ...]
    end: Location | None  # None: at the last stop
    rider: RiderProfile
    notes: tuple[str, ...] = ()
    stays: tuple[int, ...] = ()  # [stop], in seconds
    numbering: int = 0  # a digest of the network's ids, which tells whether its positions still hold
