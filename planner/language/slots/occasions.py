"""Mealtimes, sunset and tickets, as the hours within which a visit lies."""

import datetime as dt

from planner.language.grammar.clocks import minutes_of, time_at
from planner.language.slots.draft import Spot
from planner.model.request import DEFAULT_STAY

# The first and last minute of the day at which a visit for each occasion begins.
BEGINS = {
    "breakfast": (7 * 60, 9 * 60 + 45),
    "brunch": (10 * 60, 12 * 60),
    "lunch": (11 * 60 + 30, 13 * 60 + 30),
    "dinner": (18 * 60, 20 * 60 + 30),
    "supper": (21 * 60, 23 * 60),
    "morning": (6 * 60, 11 * 60),
}
BREAK_STAY = dt.timedelta(hours=1)  # of "a lunch break somewhere"
BOOKING_SLACK = 15  # minutes by which a booked visit may run over
_NIGHT_ENDS = 27 * 60
_BEFORE_THE_SUN = 20  # minutes: the least that a visit is to last before sunset, and after it


def window_for(occasion: str, stay: dt.timedelta | None, spot: Spot) -> tuple[dt.time, dt.time]:
    """A stop's `after` and `before`, which narrow the place's own hours."""
    first, last = BEGINS[occasion]
    return time_at(first), time_at(min(last + _minutes(stay, spot), _NIGHT_ENDS))


def hours_around(event: str, stay: dt.timedelta | None, spot: Spot) -> str:
    """Of a visit that takes in "sunset" or "sunrise", in OpenStreetMap's syntax."""
    minutes = _minutes(stay, spot)
    reach = _text(min(max(minutes - _BEFORE_THE_SUN, minutes // 2 + BOOKING_SLACK), 5 * 60))
    return f"({event}-{reach})-({event}+{reach})"


def booked_hours(begins: dt.time | dt.datetime, stay: dt.timedelta | None, spot: Spot) -> str:
    first = minutes_of(begins)
    return f"{_text(first)}-{_text(first + _minutes(stay, spot) + BOOKING_SLACK)}"


def _minutes(stay: dt.timedelta | None, spot: Spot) -> int:
    usual = spot.match.place.stay if spot.match and spot.match.place else None
    return min(-((stay or usual or DEFAULT_STAY) // -dt.timedelta(minutes=1)), 12 * 60)


def _text(minutes: int) -> str:
    return f"{minutes // 60:02}:{minutes % 60:02}"
