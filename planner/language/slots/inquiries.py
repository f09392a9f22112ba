"""The rider's questions, and which part of a message is no question. A question is never an edit."""

import datetime as dt
from typing import NamedTuple

from planner.language.grammar.clocks import FIRST_TRAINS, minutes_of, time_at
from planner.language.grammar.kinds import Kind
from planner.language.outcome import Inquiry, Intent
from planner.language.scoring.message import Item, Message
from planner.language.slots.days import check_date
from planner.language.slots.draft import ReadingContext
from planner.language.slots.linking import ENDING, HEADING, PERHAPS_STARTING, STARTING, Mention, link
from planner.phrases import say

_INTENTS = {
    "homeward": Intent.LAST_TRAIN,
    "last_train": Intent.LAST_TRAIN,
    "first_train": Intent.FIRST_TRAIN,
    "next_train": Intent.NEXT_TRAIN,
    "pass": Intent.FARE,
    "fare": Intent.FARE,
    "hours": Intent.HOURS,
    "explain": Intent.EXPLAIN,
}
_ASKING = [f"={label}" for label in _INTENTS]
_TRAINS = _ASKING[:4]
_EDITS = ("=add", "=drop", "=avoid", "=allow", "=replaced", "=done")
_OTHER_EDITS = (
    "change",
    "=start",
    "=end",
    "=stay",
    "=each",
    "=leave",
    "=return",
    "=step_free",
    "=keep_order",
)


class Asked(NamedTuple):
    """A message, parted into what it asks and what it says."""

    inquiries: tuple[Inquiry, ...]
    unknown_topics: tuple[str, ...]
    statement: Message


def take_questions(message: Message, context: ReadingContext) -> Asked:
    heads = message.all(*_ASKING, "=topic", "=inquiring")
    if not heads or (not message.has(*_ASKING, "=topic") and _is_a_trip_in_question_form(message, context)):
        return Asked((), (), message)
    if message.has(*_ASKING, "=topic") and _is_a_trip_in_question_form(message, context):
        heads = message.all(*_ASKING, "=topic")
    inside = _scope(message, heads)
    statement = message.without(inside.__contains__)
    if not _stands_alone(statement, message, context):
        inside, statement = set(message.items), message.without(lambda item: True)
        if _has_own_trip(message):
            statement = message.without(lambda item: item.has("=topic", *_ASKING) or item.role == "mention")
    subject = message.without(
        lambda item: item not in inside or (item.beside("=topic") and not item.beside(*_ASKING))
    )
    inquiries = _inquiries(subject, statement, context)
    topics = [say(f"reading.topic_{item.value['topic']}") for item in message.all("=topic")]
    if not (inquiries or topics or statement.items):
        topics = [say("reading.topic_other")]
    return Asked(inquiries, tuple(dict.fromkeys(topics)), statement)


def _places(message: Message) -> list[Item]:
    return [item for item in message.all(Kind.PLACE) if item.has("wanted")]


def _is_a_trip_in_question_form(message: Message, context: ReadingContext) -> bool:
    """ "How do I get from A to B?" asks for a plan."""
    places = _places(message)
    if context.last is None:
        return (
            len(places) > 1
            or any(item.role in HEADING | ENDING | {"lodging", "here", "start"} for item in places)
            or message.has("route")
        )
    is_new = message.intent is not None and message.intent.label == "plan" and len(places) > 1
    has_ends = message.has("=start", "=from", "=lodging", "=here", "=to")
    return (
        is_new
        and has_ends
        and (message.has("route") or not all(item.has("planned", "planned_start") for item in places))
    )


def _scope(message: Message, heads: list[Item]) -> set[Item]:
    """The clauses that ask, with those that only go on with them, less a trip that runs into a question."""
    clauses = {head.clause: head for head in reversed(heads)}
    inside: set[Item] = set()
    goes_on = False
    for item in message.items:
        if item.clause in clauses or goes_on:
            inside.add(item)
        if item.has("joint"):
            following = message.at(item.at + 1)
            edits = following is not None and following.beside("edit", "starting")
            goes_on = item in inside and item.has("and", "or") and not edits
    for head in clauses.values():
        ahead = [item for item in message.clause(head) if item.at < head.at]
        if any(item.has("=further") or item.role in STARTING | HEADING for item in ahead) and not any(
            item.has("wh", "asks") for item in ahead
        ):
            inside.difference_update(ahead)
    return inside


def _stands_alone(statement: Message, message: Message, context: ReadingContext) -> bool:
    """Whether what is outside the questions is a trip or an edit, and not merely what they are about."""
    places = _places(statement)
    if not message.has(*_ASKING):
        return len(places) > (context.last is not None) or statement.has(*_EDITS, *_OTHER_EDITS)
    if context.last and (
        statement.has(*_EDITS)
        or (
            statement.has(*_OTHER_EDITS)
            and not message.has(*_TRAINS)
            and len(places) == len(_places(message)) < 2
        )
    ):
        return True
    if len(places) < 2 or (
        message.has("=fare", "=pass")
        and not message.has("sentence_end")
        and len(places) < len(_places(message))
    ):
        return False
    is_journey = len(places) == 2 and any(item.role in HEADING | ENDING for item in places)
    if not is_journey or message.has("=hours", "=explain", "=pass") or len(places) < len(_places(message)):
        return context.last is None or not message.has("=explain") or statement.has("=start", "=from")
    return statement.has("want") or (
        statement.has(Kind.DATE, Kind.CLOCK) and message.has("=fare", "=homeward")
    )


def _has_own_trip(message: Message) -> bool:
    """ "Is the mosque open? Coming from Imbi" and "how much to see A and B from C" are trips too."""
    places = _places(message)
    has_start = any(item.role in STARTING | PERHAPS_STARTING for item in places)
    if message.has("=fare", "=pass"):
        return len(places) > 2 or (len(places) == 2 and has_start and not message.has("=to", "=go", "=end"))
    return message.has("=hours") and has_start and len(places) > 1


def _inquiries(subject: Message, statement: Message, context: ReadingContext) -> tuple[Inquiry, ...]:
    labels = [label for label in _INTENTS if subject.has(f"={label}")]
    if not labels:
        return ()
    overlaps = not set(subject.items).isdisjoint(statement.items)
    places = [m for m in link(subject, context._replace(home=None)).all if m.role != "none"]
    dates = [item for item in subject.all(Kind.DATE) if not (item.value.vague and "hours" in labels)]
    date = next((item.value.date for item in dates[-1:] if check_date(item, context)), None)
    found: dict[Intent, list[Inquiry]] = {}
    for label in labels:
        intent = _INTENTS[label]
        if intent in found or (label == "next_train" and found):
            continue
        inquiry = Inquiry(intent, date=date, time=_time(subject, date, context))
        if intent is Intent.HOURS:
            named = [m for m in places if m.role not in STARTING | PERHAPS_STARTING] or places
            is_plain = subject.has("it", "can_enter") or len(_places(statement)) <= 2
            named = named or (link(statement, context).wanted[-1:] if is_plain else [])
            references = list(dict.fromkeys(m.spot.reference for m in named))
            found[intent] = [
                Inquiry(intent, place=place, date=date, time=inquiry.time) for place in references
            ] or [inquiry]
        elif intent is Intent.EXPLAIN:
            found[intent] = [Inquiry(intent, place=next((m.spot.reference for m in places), None))]
        else:
            origin, target = _ends([] if overlaps and intent is Intent.FARE else places, label)
            kinds = [item.value["fare_kind"] for item in subject.all("fare_kind")]
            kind = (
                min(kinds, key=lambda kind: kind != "concession", default=None)
                if intent is Intent.FARE
                else None
            )
            homeward = intent is not Intent.FARE and (label == "homeward" or subject.has("home", "back"))
            found[intent] = [
                Inquiry(intent, origin, target, None, date, inquiry.time, kind, label == "pass", homeward)
            ]
    return tuple(inquiry for some in found.values() for inquiry in some)


def _ends(places: list[Mention], label: str) -> tuple[str | None, str | None]:
    targets = [
        m for m in places if m.role in HEADING | ENDING or (label == "homeward" and m.role == "lodging")
    ]
    others = sorted((m for m in places if m not in targets), key=lambda m: m.role not in STARTING)
    origin = others[0].spot.reference if others else None
    target = next(
        (m.spot.reference for m in (*targets[::-1], *others[1:]) if m.spot.reference != origin), None
    )
    if label in ("fare", "pass") and target is None and others and others[0].role not in STARTING:
        return None, origin  # "how much is it for KLCC?"
    return origin, target


def _time(subject: Message, date: dt.date | None, context: ReadingContext) -> dt.time | None:
    earliest = max(FIRST_TRAINS, minutes_of(context.now) if date in (None, context.now.date()) else 0)
    clocks = [item.value for item in subject.all(Kind.CLOCK) if item.value.possible]
    exact = [clock for clock in clocks if not clock.vague] or clocks * subject.has("=next_train")
    if exact and len(exact[-1].readings) > 1 and subject.has("=homeward", "=last_train"):
        return time_at(exact[-1].readings[1])  # "it ends at 11"
    return time_at(exact[-1].first_from(earliest)) if exact else None
