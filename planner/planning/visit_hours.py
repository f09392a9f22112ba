"""When a stop can be visited on a day: the request's times, within the place's opening periods."""

import datetime as dt
from typing import NamedTuple

from planner.model import DAY_S, NEVER, ONE_DAY, Location
from planner.phrases import say
from planner.places import hours
from planner.planning.service_day import NIGHT_OVER_S, ServiceDay
from planner.solvers.problem import Periods
from planner.wording import spans

DAYS_SEARCHED = 14  # for the next opening of a place that is closed


class VisitHours(NamedTuple):
    """Periods in seconds of the service day, earliest first."""

    periods: Periods  # a visit lies wholly within one of them
    opening: Periods | None = None  # the place's own; None if it is always open
    overruled: bool = False  # the request's times are kept, although the place is not open then


def visit_hours(day: ServiceDay, location: Location, stay: int) -> VisitHours:
    after, before = day.window(location)
    first, last = after or 0, NEVER - 1 if before is None else before
    if location.hours is None:
        return VisitHours(((first, last),))
    # A period that opens in the morning after is another day's: nobody waits at a door overnight.
    over = (day.last_day - day.clock.day).days * DAY_S + NIGHT_OVER_S
    around = _opening(day, location, day.date - ONE_DAY, day.last_day + ONE_DAY)
    todays = ((a, b) for a, b in around if a < over and (a >= 0 or b > max(day.depart, 0)))
    opening = tuple((max(opens, 0), closes) for opens, closes in todays)
    narrowed = ((max(opens, first), min(closes, last)) for opens, closes in opening)
    periods = tuple((opens, closes) for opens, closes in narrowed if opens + stay <= closes)
    if not periods and location.hours_source != "request" and (after, before) != (None, None):
        return VisitHours(((first, last),), opening, overruled=True)
    return VisitHours(periods, opening)


def next_opening(day: ServiceDay, location: Location) -> int | None:
    """On a later day."""
    later = _opening(day, location, day.last_day + ONE_DAY, day.last_day + DAYS_SEARCHED * ONE_DAY)
    return next((opens for opens, _ in later), None)


def whose_hours(location: Location) -> str:
    return say(f"plan.hours_of_{location.hours_source or 'request'}")


def opening_text(day: ServiceDay, location: Location, opening: Periods) -> str:
    return spans((day.instant(opens, location), day.instant(closes, location)) for opens, closes in opening)


def _opening(day: ServiceDay, location: Location, first: dt.date, last: dt.date) -> list[tuple[int, int]]:
    zone = day.zone(location)
    found = hours.periods(
        location.hours or "24/7", first, last, location.lat, location.lon, day.network, zone
    )
    return [(day.clock.seconds(opens, zone), day.clock.seconds(closes, zone)) for opens, closes in found]
