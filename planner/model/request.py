"""What a rider asks for. Places are still text, and clock times are the network's own."""

import datetime as dt
from dataclasses import dataclass
from typing import Final, Literal

from planner.model.errors import InputError
from planner.phrases import say
from planner.wording import length

ANYWHERE: Final = "anywhere"
ANY_TIME: Final = "any"
DEFAULT_STAY = dt.timedelta(minutes=30)
LONGEST_STAY = dt.timedelta(days=7)
MOST_STOPS = 250
YEARS = range(1970, 2200)

# A bare time is on the day of the tour; one in the small hours is in the night that follows.
Moment = dt.time | dt.datetime


@dataclass(frozen=True)
class Stop:
    station: str  # a name, a code, a landmark, or id:STOP_ID
    stay: dt.timedelta | None = None  # None: the request's
    after: Moment | None = None
    before: Moment | None = None
    required: bool = False
    label: str | None = None  # what the rider goes there for: "Petronas Towers"

    def __post_init__(self) -> None:
        _check_stay(self.stay)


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
    start: str
    stops: tuple[Stop, ...] = ()
    end: str | None = None  # None: back at the start; "anywhere": at the last stop
    date: dt.date | None = None  # None: today
    depart: dt.time | Literal["any"] | None = None  # None: now
    back_by: Moment | None = None
    stay: dt.timedelta | None = None  # None: 30 minutes
    keep_order: bool = False
    avoid: tuple[str, ...] = ()  # lines or stations
    delays: tuple[WhatIf, ...] = ()
    start_label: str | None = None
    end_label: str | None = None

    def __post_init__(self) -> None:
        if len(self.stops) > MOST_STOPS:
            raise InputError(say("plan.too_many_stops", count=len(self.stops), most=MOST_STOPS))
        moments = [self.date, self.back_by, *(m for stop in self.stops for m in (stop.after, stop.before))]
        for moment in moments:
            if isinstance(moment, dt.date) and moment.year not in YEARS:
                raise InputError(say("plan.year", year=moment.year, first=YEARS[0], last=YEARS[-1]))
        _check_stay(self.stay)

    def stay_at(self, stop: Stop) -> dt.timedelta:
        return next(stay for stay in (stop.stay, self.stay, DEFAULT_STAY) if stay is not None)


def _check_stay(stay: dt.timedelta | None) -> None:
    if stay is not None and not dt.timedelta() <= stay <= LONGEST_STAY:
        raise InputError(say("plan.stay_range", most=length(LONGEST_STAY)))
