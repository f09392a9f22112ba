"""What a rider asks for. Places are still text, and a clock time is that of the place where it applies."""

import datetime as dt
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Final, Literal, get_args

from planner.model.errors import InputError
from planner.phrases import say
from planner.wording import excerpt, length

ANYWHERE: Final = "anywhere"  # as an end: at the last stop; as a stop: wherever the rider then is
ANY_TIME: Final = "any"  # the start that makes the tour shortest
LATEST: Final = "latest"  # the latest start that keeps every limit
OPENING: Final = "opening"  # in the morning, in time for the first place to open
USUAL: Final = "usual"  # each stop's usual stay, also at a station that is itself a sight
ONE_DAY = dt.timedelta(days=1)
DEFAULT_STAY = dt.timedelta(minutes=30)
LONGEST_STAY = dt.timedelta(days=7)
LONGEST_WALK = dt.timedelta(hours=2)
SLOWEST_KMH, FASTEST_KMH = 1, 12
MOST_STOPS = 250
MOST_TRIP_DAYS = 14
HIGHEST_PRIORITY = 1000
YEARS = range(1970, 2200)

# A bare time is on the day of the tour; one in the small hours is in the night that follows.
Moment = dt.time | dt.datetime
StartRule = Literal["any", "latest", "opening"]
TaxiRule = Literal["needed", "ok", "never"]


@dataclass(frozen=True)
class Stop:
    """A place to visit."""

    station: str = ""  # a name, a code, coordinates or id:STOP_ID; beside `place`, that place's usual station
    stay: dt.timedelta | None = None  # None: the request's
    after: Moment | None = None
    before: Moment | None = None
    required: bool = False
    label: str | None = None  # the rider's own word for it: "Client"
    place: str | None = None  # anything that `station` takes, and it goes first
    hours: str | None = None  # in OpenStreetMap's syntax
    priority: int = 1
    day: int | None = None  # from 1

    def __post_init__(self) -> None:
        _check_stay(self.stay)
        _check_kinds(self, place=str, hours=str, priority=Integral, day=Integral)
        if not 1 <= self.priority <= HIGHEST_PRIORITY:
            raise InputError(say("plan.priority_range", most=f"{HIGHEST_PRIORITY:,}"))

    @property
    def name(self) -> str:
        """The text that says where it is."""
        return self.place or self.station


@dataclass(frozen=True)
class WhatIf:
    """A disturbance to simulate. It does not change the plan."""

    # overrun: a visit; hold: trains at a station; late, suspended: a line; closed: a station
    kind: Literal["overrun", "hold", "late", "suspended", "closed"]
    subject: str
    length: dt.timedelta | None = None  # of an overrun, a hold or the lateness
    start: dt.time | None = None  # None: all day, or for a hold, when the rider's train gets there
    end: dt.time | None = None


@dataclass(frozen=True)
class Request:
    """A tour, or a trip of several days, as it was asked for."""

    start: str
    stops: tuple[Stop, ...] = ()
    end: str | None = None  # None: back at the start
    date: dt.date | None = None  # None: today
    depart: dt.time | StartRule | None = None  # None: now
    back_by: Moment | None = None
    stay: dt.timedelta | Literal["usual"] | None = None  # None: a place's usual stay, a station's 30 minutes
    keep_order: bool = False
    avoid: tuple[str, ...] = ()  # lines or stations
    delays: tuple[WhatIf, ...] = ()
    start_label: str | None = None
    end_label: str | None = None
    walk_speed: float | None = None  # km/h; None: as in RiderProfile, like the next two
    max_walk: dt.timedelta | None = None
    taxi: TaxiRule | None = None
    step_free: bool = False
    days: int = 1

    def __post_init__(self) -> None:
        if len(self.stops) > MOST_STOPS:
            raise InputError(say("plan.too_many_stops", count=len(self.stops), most=MOST_STOPS))
        moments = [self.date, self.back_by, *(m for stop in self.stops for m in (stop.after, stop.before))]
        for moment in moments:
            if isinstance(moment, dt.date) and moment.year not in YEARS:
                raise InputError(say("plan.year", year=moment.year, first=YEARS[0], last=YEARS[-1]))
        _check_stay(None if self.stay == USUAL else self.stay)
        _check_kinds(self, walk_speed=Real, max_walk=dt.timedelta, step_free=bool, days=Integral)
        self._check_rider()
        if not 1 <= self.days <= MOST_TRIP_DAYS:
            raise InputError(say("plan.days_range", most=MOST_TRIP_DAYS))

    def _check_rider(self) -> None:
        if self.walk_speed is not None and not SLOWEST_KMH <= self.walk_speed <= FASTEST_KMH:
            raise InputError(say("plan.speed_range", least=SLOWEST_KMH, most=FASTEST_KMH))
        if self.max_walk is not None and not dt.timedelta() <= self.max_walk <= LONGEST_WALK:
            raise InputError(say("plan.walk_range", most=length(LONGEST_WALK)))
        if self.taxi not in (None, *get_args(TaxiRule)):
            raise InputError(f'"{excerpt(str(self.taxi))}" is no rule for taxis: use needed, ok or never.')

    def stay_at(self, stop: Stop, usual: dt.timedelta = DEFAULT_STAY) -> dt.timedelta:
        """The stop's own stay, else the request's, else the usual one."""
        return next(stay for stay in (stop.stay, self.stay, usual) if isinstance(stay, dt.timedelta))


def _check_kinds(owner: object, **kinds: type) -> None:
    for field, kind in kinds.items():
        if not isinstance(value := getattr(owner, field), kind | None):
            raise InputError(
                f"{field} cannot be {excerpt(repr(value))}: see its type in {type(owner).__name__}."
            )


def _check_stay(stay: dt.timedelta | None) -> None:
    if stay is not None and not dt.timedelta() <= stay <= LONGEST_STAY:
        raise InputError(say("plan.stay_range", most=length(LONGEST_STAY)))
