"""A planned tour, leg by leg. Instants carry the network's offset; a wait is the gap between two legs."""

from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from typing import ClassVar

from planner.model.options import HeadwayRule
from planner.model.request import Request
from planner.model.resolved import ResolvedRequest


@dataclass(frozen=True)
class Place:
    station: str  # its name
    stop_id: str  # the platform, by the feed's own id
    station_id: str  # Station.id, which is unique in the network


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

    @property
    def stops(self) -> int:
        return len(self.via) + 1


@dataclass(frozen=True)
class Walk(_Leg):
    """To a nearby station, or to another platform where the network gives the time for that."""

    kind: ClassVar[str] = "walk"
    metres: int = 0  # in a straight line; 0 if unknown
    estimated: bool = False


@dataclass(frozen=True)
class Visit(_Leg):
    kind: ClassVar[str] = "visit"
    label: str | None = None
    after: datetime | None = None
    before: datetime | None = None
    stop: int = 0  # its position in the request's stops


Leg = Ride | Walk | Visit


@dataclass(frozen=True)
class Skipped:
    station: str
    reason: str
    stop: int = 0  # its position in the request's stops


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
    request: Request  # as it was understood: every place resolves to one station without a question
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
    def estimated(self) -> bool:
        return any(isinstance(leg, Ride) and leg.estimated for leg in self.legs)

    def time_spent(self, kind: type[Leg]) -> timedelta:
        return sum((leg.duration for leg in self.legs if isinstance(leg, kind)), timedelta())

    @property
    def waiting(self) -> timedelta:
        return self.duration - sum((leg.duration for leg in self.legs), timedelta())
