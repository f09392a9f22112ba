"""A question that leans on the one before it: "and on Sunday?", "what about the other way?"."""

import contextlib
from dataclasses import replace
from datetime import datetime, time

from bot.dialogue.keywords import means, without_opening
from bot.workers.jobs import sample_stations
from planner.language.outcome import Inquiry, Intent
from planner.language.reading import read
from planner.model import InputError, Request
from planner.network.model import Network
from planner.places.gazetteer import gazetteer

_QUESTION_MARKS = "?？呢"
_LONGEST = 40  # characters; a longer text is a message of its own


def completed(text: str, last: Inquiry, network: Network, now: datetime) -> Inquiry | None:
    """The last question with what the text changes, or None if the text does not read as such a question."""
    about_the_plan = last.intent in (Intent.EXPLAIN, Intent.FARE) and not last.target
    if about_the_plan or (rest := _fragment(text)) is None or len(rest) > _LONGEST:
        return None
    if means(rest, "other_way"):
        both = last.origin and last.target
        return replace(last, origin=last.target, target=last.origin, homeward=False) if both else None
    with contextlib.suppress(InputError):
        names = gazetteer(network)
        if not read(rest, network, now).small_talk:
            return _about(last, names.reference_of(names.resolve(rest)))
    return _changed(rest, last, network, now)


def _fragment(text: str) -> str | None:
    """What follows "what about", or in a question "and"; or a question of a word or two."""
    bare = text.strip().rstrip(_QUESTION_MARKS)
    if (rest := without_opening(bare, "what_about")) is not None or bare == text.strip():
        return rest
    return without_opening(bare, "and") or (bare if len(bare.split()) <= 2 else None)


def _about(last: Inquiry, place: str) -> Inquiry:
    if last.intent is Intent.HOURS:
        return replace(last, place=place)
    return replace(last, target=place) if last.target and not last.homeward else replace(last, origin=place)


def _changed(text: str, last: Inquiry, network: Network, now: datetime) -> Inquiry | None:
    """The text is read as a change to a journey that stands for the question."""
    first, second = sample_stations(network, 2)
    journey = Request(last.origin or first, end=last.target or second, date=last.date, depart=last.time)
    reading = read(text, network, now, journey)
    if (new := reading.request) is None or new.stops or reading.inquiries or reading.what_ifs or reading.here:
        return None
    asked = replace(
        last,
        origin=new.start if new.start != journey.start else last.origin,
        target=new.end if new.end not in (None, journey.end) else last.target,
        date=new.date,
        time=new.depart if isinstance(new.depart, time) else last.time,
    )
    return asked if asked != last and (reading.follow_up or new.start == journey.start) else None
