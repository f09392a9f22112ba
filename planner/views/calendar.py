"""A tour as an iCalendar file (RFC 5545): an event for each journey and each visit."""

import uuid
from collections import Counter
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta

from icalendar import Calendar, Event

from planner.model import ANYWHERE, InputError, Itinerary, MultiDayPlan, Place
from planner.phrases import say, translate
from planner.views.directions import directions
from planner.views.itinerary import remarks, title
from planner.views.stages import Stage, stages_of
from planner.views.text import Block, block, plain, printable, translated
from planner.views.times import TimeFormat, marks_estimates

_NAMESPACE = uuid.UUID("5c3c7d0e-6f0b-4d5e-9a53-1b7f0c2a8e41")
_SEQUENCE_ZERO = datetime(2026, 1, 1, tzinfo=UTC)  # seconds from here fit a SEQUENCE for 68 years

_last_made = _SEQUENCE_ZERO


def calendar_file(
    plan: Itinerary | MultiDayPlan, language: str = "en", made: datetime | None = None
) -> bytes:
    """The file's bytes. Times are in UTC, which every calendar converts; descriptions give the local ones.

    A changed plan keeps its UIDs, and a later file has a higher SEQUENCE, so importing it moves the events.
    """
    trip = plan if isinstance(plan, MultiDayPlan) else MultiDayPlan(plan.request, (plan,))
    if any(day.basis.typical for day in trip.days):
        raise InputError(say("ics.typical"))
    if not any(day.legs for day in trip.days):
        raise InputError(say("ics.empty"))
    calendar = Calendar()
    calendar.add("prodid", "-//Railbee//Railbee//EN")
    calendar.add("version", "2.0")
    stamp = (made or _now()).astimezone(UTC)
    left_out = [block(say("ics.left_out", name=stop.name, reason=stop.reason)) for stop in trip.skipped]
    on_the_trip = [*left_out, *map(block, trip.notes)]
    for day in trip.days:
        stages = stages_of(day)
        for stage, uid in zip(stages, _uids(stages, day), strict=True):
            event = _event(stage, [*_description(stage, day), *on_the_trip], language)
            event.add("uid", uid)
            event.add("sequence", max(0, int((stamp - _SEQUENCE_ZERO).total_seconds())))
            event.add("dtstamp", stamp)
            calendar.add_component(event)
            on_the_trip = []
    return bytes(calendar.to_ical())


def _now() -> datetime:
    """The present, or a second past the last file's time if that is later."""
    global _last_made
    _last_made = max(datetime.now(UTC), _last_made + timedelta(seconds=1))
    return _last_made


def _event(stage: Stage, description: list[Block], language: str) -> Event:
    first, last = stage.steps[0], stage.steps[-1]
    # A journey includes the wait for its first train: on a headway line the rider must be there for it.
    start = first.start if stage.visit else first.free
    name = stage.target if stage.visit else say("ics.journey", origin=stage.origin, target=stage.target)
    event = Event()
    event.add("summary", _text(translate(name, language)))
    place = first.leg.origin
    event.add("location", _text(place.name))
    if place.lat is not None and place.lon is not None:
        event.add("geo", (round(place.lat, 6), round(place.lon, 6)))
    event.add("dtstart", start.at.astimezone(UTC))
    if last.end.at > start.at:
        event.add("dtend", last.end.at.astimezone(UTC))
    lines = plain(translated(description, language)).split("\n")
    event.add("description", "\n".join(map(_text, lines)))
    return event


def _description(stage: Stage, itinerary: Itinerary) -> list[Block]:
    """An event's directions. The first also carries what concerns the whole tour."""
    steps = list(directions(stage, TimeFormat(itinerary)))
    if stage.steps[0].before is None:
        return [*steps, block(title(itinerary)), *remarks(itinerary)]
    return [*steps, block(say("itinerary.estimate"))] if marks_estimates(steps) else steps


def _text(text: str) -> str:
    # icalendar takes a backslash and an N for a line break, unless something stands between them.
    return printable(text).replace("\\N", "\\\N{WORD JOINER}N")


def _uids(stages: list[Stage], day: Itinerary) -> Iterator[str]:
    """An id for each stage, made of the day, the start and the place that it visits or leads to.

    So it survives new times, a new order and other stops. The last journey of a tour is named for the first
    stop that was asked for, which tells a morning's way back from an evening's.
    """
    request, seen = day.request, Counter[str]()
    stops = [request.stops[visit.stop] if visit.stop < len(request.stops) else None for visit in day.visits]
    places = [
        f"break {visit.label}" if stop and stop.name == ANYWHERE else _identity(visit.origin)
        for visit, stop in zip(day.visits, stops, strict=True)
    ]
    places.append(f"after {request.stops[0].name}" if any(stops) else f"to {_identity(day.destination)}")
    for stage in stages:
        event = f"{'visit' if stage.visit else 'journey'} {places[stage.number - 1]}"
        seen[event] += 1
        name = f"{day.basis.service_date}\n{_identity(day.origin)}\n{event}\n{seen[event]}"
        yield str(uuid.uuid5(_NAMESPACE, name.encode(errors="replace").decode()))


def _identity(place: Place) -> str:
    return place.station_id if place.is_station else f"{place.name} {place.lat or 0:.4f} {place.lon or 0:.4f}"
