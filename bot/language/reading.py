"""From a message to a request, offline and the same way every time."""

import copy
from contextlib import suppress
from datetime import datetime
from zoneinfo import ZoneInfo

from bot.language.disturbances import Disturbances
from bot.language.draft import OPEN_END, Draft, Spot
from bot.language.kinds import (
    GAPS,
    PLACE_CUES,
    QUANTITIES,
    Kind,
)
from bot.language.leftovers import check_choices, note_leftovers
from bot.language.message import Message
from bot.language.outcome import Doubt, Here, Reading
from bot.language.preparation import prepare
from bot.language.tokens import Wording
from bot.language.trip import Trip
from planner.errors import InputError, Question, Unclear
from planner.network.model import Network
from planner.network.names import Gazetteer, gazetteer, quoted
from planner.phrases import say
from planner.request import MOST_STOPS, Request, WhatIf

__all__ = ["Here", "Reading", "answer", "read", "read_what_if"]

LONGEST_MESSAGE = 20_000  # characters
_ABOUT_A_TOUR = QUANTITIES | {Kind.IN_ORDER, Kind.ANY_ORDER, Kind.ROUND_TRIP, Kind.ONE_WAY, Kind.ANY_TIME}


def read(
    text: str,
    network: Network,
    now: datetime,
    previous: Request | None = None,
    home: str | None = None,
    start: str | None = None,
) -> Reading:
    """What the message asks for, or the questions that stand in the way. It never raises.

    `previous` is the request that a follow-up would change, `home` what "home" stands for, and `start`
    where the rider is known to be, so that every place of a plain list is a stop.
    """
    if len(text) > LONGEST_MESSAGE:
        return Reading(questions=(Question(say("reading.message_too_long", most=LONGEST_MESSAGE)),))
    names = gazetteer(network)
    now = now.astimezone(ZoneInfo(network.timezone)).replace(tzinfo=None) if now.tzinfo else now
    last = Draft.of(previous, names) if previous else None
    message = prepare(text, names, now, last, _spot(home, names))
    if not message.remarks.questions:
        check_choices(message)
    if message.remarks.questions:
        return _asking(message)
    return _understood(message, last, _spot(home, names), _spot(start, names))


def _understood(message: Message, last: Draft | None, home: Spot | None, start: Spot | None) -> Reading:
    remarks, disturbances = message.remarks, Disturbances(message)
    disturbances.take()
    what_ifs, here = tuple(disturbances.what_ifs), disturbances.here() if last else None
    if disturbances.late is not None and here is None:
        remarks.note(say("reading.late_without_plan"))
    trip, before = Trip(message, last, home, start), copy.deepcopy(last)
    speaks = _speaks_of_a_trip(message, last is not None)
    draft = trip.fill() if speaks else trip.draft
    note_leftovers(message, draft.keep_order)
    if speaks:
        _check_complete(message, draft)
    if remarks.questions:
        return _asking(message, trip.follow_up)
    if (what_ifs or here) and (not speaks or draft == before):
        return Reading(notes=remarks.notes, what_ifs=what_ifs, here=here, follow_up=True)
    if not speaks:
        return Reading(
            questions=(Doubt(say("reading.no_trip"), at=len(remarks.words.message)),), small_talk=True
        )
    draft.delays += what_ifs
    if trip.follow_up and draft == before:
        remarks.note(say("reading.no_change"))
    return Reading(draft.request(), (), remarks.notes, what_ifs, here, trip.follow_up)


def _asking(message: Message, follow_up: bool = False) -> Reading:
    return Reading(questions=message.remarks.questions, follow_up=follow_up)


def _speaks_of_a_trip(message: Message, has_previous: bool) -> bool:
    """ "Make it tomorrow" does, after a trip. "Nice weather today" never does."""
    if any(mention.span.kind in (Kind.PLACE, Kind.LINE) for mention in message.mentions):
        return True
    for clause in message.clauses if has_previous else ():
        directed = clause.has(Kind.CHANGE, Kind.START, Kind.STARTS, Kind.LEAVE, Kind.BACK, Kind.END)
        if clause.has(*_ABOUT_A_TOUR, Kind.LATER, Kind.EARLIER, Kind.NOW, Kind.BACK):
            exact = clause.has(*_ABOUT_A_TOUR - {Kind.DATE, Kind.CLOCK}) or any(
                span.kind is Kind.CLOCK and not span.value.vague for span in clause.spans
            )
            if directed or exact or not clause.has(Kind.EVERYDAY, Kind.PERSON):
                return True
    return False


def _check_complete(message: Message, draft: Draft) -> None:
    remarks = message.remarks
    if remarks.questions:
        return
    if draft.start is None:
        remarks.ask_for_more(say("reading.where_from"), "start at {}")
    elif not draft.stops and (
        draft.end in (None, OPEN_END) or draft.end and draft.end.station == draft.start.station
    ):
        remarks.ask_for_more(say("reading.where_to", place=draft.start.name), "to {}")
    elif len(draft.stops) > MOST_STOPS:
        remarks.ask_for_more(say("plan.too_many_stops", count=len(draft.stops), most=MOST_STOPS))


def _spot(name: str | None, names: Gazetteer) -> Spot | None:
    with suppress(Unclear):  # a home on another network
        if name is not None:
            match = names.resolve(name)
            return Spot(names.reference(match.station), match.label)
    return None


def answer(text: str, question: Question, choice: str) -> str:
    """The message with the question settled by one of its choices, or by what the rider typed.

    A refusal such as "skip" takes the doubtful words out.
    """
    doubt = question if isinstance(question, Doubt) else Doubt("", at=text.rfind(question.about))
    words = Wording(choice[:LONGEST_MESSAGE])
    refusal = words.find(0, Kind.DROP, Kind.NOT)
    if refusal and refusal.end == len(words) and choice not in question.choices:
        choice = ""
    elif doubt.form != "{}" and not words.find(0, *PLACE_CUES - GAPS):
        choice = doubt.form.replace("{}", choice)
    if not question.about or doubt.at < 0:
        return f"{text}, {choice}"
    edits = [(doubt.at, doubt.at + len(question.about), choice), *((a, b, "") for a, b in doubt.rivals)]
    for first, end, new in sorted(edits, reverse=True):
        text = f"{text[:first]}{new}{text[end:]}"
    return text


def read_what_if(text: str, network: Network) -> WhatIf:
    """One what-if, in the fixed forms of a request file or in free words."""
    message = prepare(text[:LONGEST_MESSAGE], gazetteer(network), datetime.min.replace(year=2000), None, None)
    disturbances = Disturbances(message, supposing=True)
    if not message.remarks.questions:
        disturbances.take()
    if message.remarks.questions:
        raise Unclear(message.remarks.questions)
    if len(disturbances.what_ifs) != 1 or message.mentions:
        raise InputError(say("reading.not_a_what_if", text=quoted(text)))
    return disturbances.what_ifs[0]
