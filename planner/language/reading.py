"""From a message to a request, offline and the same way every time."""

import copy
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime
from zoneinfo import ZoneInfo

from planner.language.answers import Answer
from planner.language.clauses import Clause
from planner.language.disturbances import WhatIfReader
from planner.language.draft import Draft, Spot
from planner.language.grammar.kinds import Kind
from planner.language.grammar.tokens import Wording
from planner.language.leftovers import check_choices, note_leftovers
from planner.language.message import Message
from planner.language.outcome import Here, Reading
from planner.language.preparation import prepare
from planner.language.remarks import Remarks
from planner.language.trip import Trip
from planner.model import ANYWHERE, InputError, Question, Request, Unclear, WhatIf
from planner.model.request import MOST_STOPS
from planner.network.model import Network
from planner.phrases import say
from planner.places.gazetteer import Gazetteer, gazetteer
from planner.wording import excerpt

__all__ = ["Answer", "Here", "Reading", "read", "read_what_if"]

LONGEST_MESSAGE = 20_000  # characters
_ANY_DAY = datetime(2000, 1, 1)  # a what-if has no date
_SURELY_ABOUT_A_TOUR = (
    Kind.PERIOD,
    Kind.LENGTH,
    Kind.IN_ORDER,
    Kind.ANY_ORDER,
    Kind.ROUND_TRIP,
    Kind.ONE_WAY,
)
_PERHAPS_ABOUT_A_TOUR = (Kind.DATE, Kind.CLOCK, Kind.LATER, Kind.EARLIER, Kind.NOW, Kind.BACK, Kind.ANY_TIME)


def read(
    text: str,
    network: Network,
    now: datetime,
    previous: Request | None = None,
    home: str | None = None,
    start: str | None = None,
    given: Request | None = None,
    answers: Sequence[Answer] = (),
) -> Reading:
    """What the message asks for, or the questions that stand in the way. It never raises.

    `previous` is the request that a follow-up would change, `home` what "home" stands for, and `start`
    where the rider is known to be, so that every place of a plain list is a stop. `given` holds a date and
    a time to leave that are known already, against which "back by 7" is read. `answers` settle the
    questions of earlier readings of the same text, in the order in which they were given.
    """
    if len(text) > LONGEST_MESSAGE:
        return Reading(questions=(Question(say("reading.message_too_long", most=LONGEST_MESSAGE)),))
    names = gazetteer(network)
    now = now.astimezone(ZoneInfo(network.timezone)).replace(tzinfo=None) if now.tzinfo else now
    last = Draft.of(previous, names) if previous else None
    words = Wording(text)
    for answer in answers:
        words.override(answer.stretches or [(len(words), len(words))], answer.words)
    message = prepare(words, names, now, last, _spot(home, names))
    if not message.remarks.questions:
        check_choices(message)
    if message.remarks.questions:
        return _asking(message)
    blank = Draft(date=given.date, depart=given.depart) if given else Draft()
    return _understood(message, last, _spot(home, names), _spot(start, names), blank)


def _understood(
    message: Message, last: Draft | None, home: Spot | None, start: Spot | None, blank: Draft
) -> Reading:
    remarks, disturbances = message.remarks, WhatIfReader(message)
    disturbances.take()
    what_ifs, here = tuple(disturbances.what_ifs), disturbances.here() if last else None
    if disturbances.late is not None and here is None:
        remarks.note(say("reading.late_without_plan"))
    trip, before = Trip(message, last, home, start, blank), copy.deepcopy(last)
    speaks = _speaks_of_a_trip(message, last is not None)
    draft = trip.fill() if speaks else trip.draft
    note_leftovers(message, draft.keep_order)
    if speaks and not remarks.questions:
        _check_complete(draft, remarks)
    if remarks.questions:
        return _asking(message, trip.follow_up)
    if (what_ifs or here) and (not speaks or draft == before):
        return Reading(notes=remarks.notes, what_ifs=what_ifs, here=here, follow_up=True)
    if not speaks:
        return Reading(questions=(Question(say("reading.no_trip")),), notes=remarks.notes, small_talk=True)
    draft.delays += what_ifs
    for text in disturbances.said:
        remarks.note(say("reading.only_simulated", text=text))
    if trip.follow_up and draft == before:
        remarks.note(say("reading.no_change"))
    return Reading(draft.request(), (), remarks.notes, what_ifs, here, trip.follow_up)


def _asking(message: Message, follow_up: bool = False) -> Reading:
    return Reading(questions=message.remarks.questions, follow_up=follow_up)


def _speaks_of_a_trip(message: Message, has_previous: bool) -> bool:
    if any(mention.span.kind in (Kind.PLACE, Kind.LINE) for mention in message.mentions):
        return True
    return has_previous and any(map(_changes_a_trip, message.clauses))


def _changes_a_trip(clause: Clause) -> bool:
    """ "Make it tomorrow" does. "Nice weather today" does not."""
    if clause.has(*_SURELY_ABOUT_A_TOUR) or any(
        s.kind is Kind.CLOCK and not s.value.vague for s in clause.spans
    ):
        return True
    directed = clause.has(Kind.CHANGE, Kind.START, Kind.STARTS, Kind.LEAVE, Kind.BACK, Kind.END, Kind.GO)
    return clause.has(*_PERHAPS_ABOUT_A_TOUR) and (directed or not clause.has(Kind.EVERYDAY, Kind.PERSON))


def _check_complete(draft: Draft, remarks: Remarks) -> None:
    if draft.start is None:
        remarks.ask_for_more(say("reading.where_from"), lead="start at ")
    elif not draft.stops and (draft.end or draft.start).station in (ANYWHERE, draft.start.station):
        remarks.ask_for_more(say("reading.where_to", place=draft.start.name), lead="to ")
    elif len(draft.stops) > MOST_STOPS:
        remarks.ask_for_more(say("reading.too_many_stops", most=MOST_STOPS))


def _spot(name: str | None, names: Gazetteer) -> Spot | None:
    with suppress(Unclear):  # a home on another network
        if name is not None:
            match = names.resolve(name)
            return Spot(names.reference(match.station), match.label)
    return None


def read_what_if(text: str, network: Network) -> WhatIf:
    """One what-if, in the fixed forms of a request file or in free words."""
    message = prepare(Wording(text[:LONGEST_MESSAGE]), gazetteer(network), _ANY_DAY, None, None)
    disturbances = WhatIfReader(message, supposing=True)
    if not message.remarks.questions:
        disturbances.take()
    if message.remarks.questions:
        raise Unclear(message.remarks.questions)
    if len(disturbances.what_ifs) != 1 or message.mentions or len(text) > LONGEST_MESSAGE:
        raise InputError(say("reading.not_a_what_if", text=excerpt(text)))
    return disturbances.what_ifs[0]
