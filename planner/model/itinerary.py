"""A planned tour, leg by leg. An instant has its place's offset; a wait is the gap between two legs."""

from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from typing import ClassVar

from planner.model.fare import Fare
from planner.model.options import HeadwayRule
from planner.model.request import Request
from planner.model.resolved import STATION, HoursSource, ResolvedRequest

TAXI = "taxi"  # as a ride's mode


@dataclass(frozen=True)
class Place:
    """Either end of a leg. For a place that is no station, the first three are its usual station's."""

    station: str  # its name
    stop_id: str  # the platform, by the feed's own id
    station_id: str  # Station.id, which is unique in the network
    name: str = ""  # the station's, unless given
    lat: float | None = field(default=None, compare=False)  # None: unknown
    lon: float | None = field(default=None, compare=False)
    kind: str = STATION
    timezone: str | None = field(default=None, compare=False)  # None: the network's

    def __post_init__(self) -> None:
        object.__setattr__(self, "name", self.name or self.station)

    @property
    def is_station(self) -> bool:
        return self.kind == STATION

    def is_same(self, other: "Place") -> bool:
        """The same station on any of its platforms, or the same door."""
        if self.is_station or other.is_station:
            return (self.kind, self.station_id) == (other.kind, other.station_id)
        return (self.lat, self.lon) == (other.lat, other.lon)


@dataclass(frozen=True)
class _Leg:
    start: datetime
    end: datetime
    origin: Place
    target: Place

    @property
    def duration(self) -> timedelta:
        return self.end - self.start


@dataclass(frozen=True)
class Ride(_Leg):
    """On one vehicle: a train, a bus or a taxi."""

    kind: ClassVar[str] = "ride"
    line: str  # its name
    line_id: str
    towards: str
    trip_id: str
    service_date: date  # of the trip: yesterday's, for a train after midnight
    estimated: bool
    via: tuple[Place, ...] = ()  # the calls between the origin and the target
    headway_s: int | None = None  # where the feed gives only a headway
    stays_aboard: bool = False  # the train of the ride before goes on as this one
    mode: str = "rail"  # its line's, or TAXI
    live: bool = False  # its times are predictions
    number: str | None = None  # of the train, as announced
    platform: str | None = None  # where it leaves from, as on the signs
    booking: str | None = None  # what must be done to have it stop, as a sentence
    timed_transfer: bool = False  # it waits for the ride before

    @property
    def is_taxi(self) -> bool:
        return self.mode == TAXI

    @property
    def stops(self) -> int:
        return len(self.via) + 1


@dataclass(frozen=True)
class Walk(_Leg):
    """On the streets, or over a link of the network to a nearby station or another platform."""

    kind: ClassVar[str] = "walk"
    metres: int = 0  # along the streets, or else in a straight line; 0 if unknown
    estimated: bool = False
    street: bool = False  # then its time includes the way between the street and a platform


@dataclass(frozen=True)
class Visit(_Leg):
    """The stay at a stop. `after` and `before` are the request's."""

    kind: ClassVar[str] = "visit"
    label: str | None = None
    after: datetime | None = None
    before: datetime | None = None
    stop: int = 0  # its position in the request's stops
    hours: str | None = None  # in OpenStreetMap's syntax
    hours_source: HoursSource | None = None
    periods: tuple[tuple[datetime, datetime], ...] = ()  # when it is open that day; empty: at any time


Leg = Ride | Walk | Visit


@dataclass(frozen=True)
class Skipped:
    """A stop that is left out."""

    station: str
    reason: str
    stop: int = 0  # its position in the request's stops
    name: str = ""  # the station's, unless given

    def __post_init__(self) -> None:
        object.__setattr__(self, "name", self.name or self.station)


@dataclass(frozen=True)
class Basis:
    """What a plan assumed: all that is needed to ride it again."""

    network: str  # a name or a path that loads it
    service_date: date
    headway: HeadwayRule = "half"
    change_time_s: int = 120
    walk_radius_m: float = 400
    typical: bool = False


@dataclass(frozen=True)
class Itinerary:
    """One day's plan."""

    request: Request  # as it was understood: every place resolves without a question
    basis: Basis
    solver: str
    proven_optimal: bool
    origin: Place
    destination: Place
    depart: datetime
    finish: datetime
    legs: tuple[Leg, ...]
    back_by: datetime | None = None
    reaches_end: bool = True  # False: not even the journey to the end fits, and there are no legs
    skipped: tuple[Skipped, ...] = ()
    notes: tuple[str, ...] = ()
    saved_s: int | None = None  # over the order as typed; None if that order does not fit, or is kept
    explanation: tuple[str, ...] = ()  # the solver's steps, on request
    load_s: float = field(default=0.0, compare=False)
    route_s: float = field(default=0.0, compare=False)  # all of planning but the solver
    solve_s: float = field(default=0.0, compare=False)
    fare: Fare | None = field(default=None, compare=False)  # None: the network has no fares
    resolved: ResolvedRequest | None = field(default=None, compare=False, repr=False)  # None once saved

    @property
    def fits(self) -> bool:
        return self.reaches_end and not self.skipped

    @property
    def duration(self) -> timedelta:
        return self.finish - self.depart

    @property
    def visits(self) -> tuple[Visit, ...]:
        return tuple(leg for leg in self.legs if isinstance(leg, Visit))

    @property
    def order(self) -> tuple[str, ...]:
        return tuple(visit.origin.station for visit in self.visits)

    @property
    def places(self) -> tuple[str, ...]:
        return tuple(visit.origin.name for visit in self.visits)

    @property
    def estimated(self) -> bool:
        return any(isinstance(leg, Ride) and leg.estimated for leg in self.legs)

    def time_spent(self, kind: type[Leg]) -> timedelta:
        return sum((leg.duration for leg in self.legs if isinstance(leg, kind)), timedelta())

    @property
    def waiting(self) -> timedelta:
        return self.duration - sum((leg.duration for leg in self.legs), timedelta())


@dataclass(frozen=True)
class MultiDayPlan:
    """A trip of several days. Each day is an ordinary plan, whose request has that day's stops."""

    request: Request
    days: tuple[Itinerary, ...]
    skipped: tuple[Skipped, ...] = ()  # by their position in this request
    notes: tuple[str, ...] = ()
    proven_optimal: bool = False

    @classmethod
    def of(cls, day: Itinerary) -> "MultiDayPlan":
        return cls(day.request, (day,), day.skipped, (), day.proven_optimal)

    @property
    def fits(self) -> bool:
        return not self.skipped and all(day.fits for day in self.days)
