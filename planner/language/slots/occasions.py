"""Mealtimes, sunset and tickets, as the hours within which a visit lies."""

import datetime as dt

from planner.language.grammar.clocks import minutes_of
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
_BEFORE_THE_SUN = 20  # minutes: the least that a visit is to last before sunset, and after it


def hours_for(occasion: str, stay: dt.timedelta | None, spot: Spot) -> str:
    """In OpenStreetMap's syntax."""
    minutes = _minutes(stay, spot)
    if occasion in BEGINS:
        first, last = BEGINS[occasion]
        return _within(first, last + minutes, spot)
    reach = _text(min(max(minutes - _BEFORE_THE_SUN, minutes // 2 + BOOKING_SLACK), 5 * 60))
    return f"({occasion}-{reach})-({occasion}+{reach})"


def booked_hours(begins: dt.time | dt.datetime, stay: dt.timedelta | None, spot: Spot) -> str:
    first = minutes_of(begins)
    return f"{_text(first)}-{_text(first + _minutes(stay, spot) + BOOKING_SLACK)}"


def _minutes(stay: dt.timedelta | None, spot: Spot) -> int:
    usual = spot.match.place.stay if spot.match and spot.match.place else None
    return min(-((stay or usual or DEFAULT_STAY) // -dt.timedelta(minutes=1)), 12 * 60)


def _within(first: int, last: int, spot: Spot) -> str:
    """A request's hours go before a place's own, so those are kept in them: lunch waits for the kitchen."""
    place = spot.match.place if spot.match else None
    if place and place.hours and place.hours_source == "place" and last < 24 * 60 and place.hours != "24/7":
        return f"{place.hours}, 00:00-{_text(first)},{_text(last)}-24:00 off"
    return f"{_text(first)}-{_text(last)}"


def _text(minutes: int) -> str:
    return f"{minutes // 60:02}:{minutes % 60:02}"
