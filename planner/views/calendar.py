"""A tour as an iCalendar file (RFC 5545): an event for each journey and each visit."""

import uuid
from datetime import UTC, datetime

from icalendar import Calendar, Event

from planner.model import InputError, Itinerary
from planner.phrases import say, translate
from planner.views.directions import directions
from planner.views.itinerary import remarks, title
from planner.views.stages import Stage, stages_of
from planner.views.text import Block, block, plain, printable, translated
from planner.views.times import TimeFormat, marks_estimates

_NAMESPACE = uuid.UUID("5c3c7d0e-6f0b-4d5e-9a53-1b7f0c2a8e41")


def calendar_file(itinerary: Itinerary, language: str = "en", made: datetime | None = None) -> bytes:
    """The file's bytes. Times are in UTC, which every calendar converts; descriptions give the local ones."""
    if itinerary.basis.typical:
        raise InputError(say("ics.typical"))
    if not itinerary.legs:
        raise InputError(say("ics.empty"))
    calendar = Calendar()
    calendar.add("prodid", "-//Railbee//Railbee//EN")
    calendar.add("version", "2.0")
    stamp = (made or datetime.now(UTC)).astimezone(UTC)
    for stage in stages_of(itinerary):
        event = _event(stage, itinerary, language)
        event.add("dtstamp", stamp)
        calendar.add_component(event)
    return bytes(calendar.to_ical())


def _event(stage: Stage, itinerary: Itinerary, language: str) -> Event:
    first, last = stage.steps[0], stage.steps[-1]
    # A journey includes the wait for its first train: on a headway line the rider must be there for it.
    start = first.start if stage.visit else first.free
    name = stage.target if stage.visit else say("ics.journey", origin=stage.origin, target=stage.target)
    event = Event()
    event.add("uid", _uid(stage, itinerary))
    event.add("summary", _text(translate(name, language)))
    event.add("location", _text(first.leg.origin.station))
    event.add("dtstart", start.at.astimezone(UTC))
    if last.end.at > start.at:
        event.add("dtend", last.end.at.astimezone(UTC))
    lines = plain(translated(_description(stage, itinerary), language)).split("\n")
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


def _uid(stage: Stage, itinerary: Itinerary) -> str:
    """The same for the same tour on the same day, so that importing it again moves events and adds none."""
    places = [itinerary.origin, *(visit.origin for visit in itinerary.visits), itinerary.destination]
    tour = [itinerary.basis.service_date.isoformat(), *(place.station_id for place in places)]
    event = ["visit" if stage.visit else "journey", str(stage.number)]
    return str(uuid.uuid5(_NAMESPACE, "\n".join(tour + event).encode(errors="replace").decode()))
