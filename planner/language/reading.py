"""From a message to a reading, offline and the same way every time."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from zoneinfo import ZoneInfo

from planner.language.answers import Answer
from planner.language.grammar.kinds import Kind
from planner.language.grammar.tokens import Wording
from planner.language.lattice.paths import best_path
from planner.language.lattice.tagging import tagged
from planner.language.outcome import Act, Here, Intent, Reading
from planner.language.remarks import Remarks
from planner.language.scoring.message import Message, score
from planner.language.scoring.senses import with_senses
from planner.language.slots.draft import Draft, ReadingContext, Spot
from planner.language.slots.endpoints import with_somewhere_to_go
from planner.language.slots.inquiries import take_questions
from planner.language.slots.leftovers import check_choices, check_figures, note_leftovers
from planner.language.slots.linking import Mentions, link, with_plan_tags
from planner.language.slots.trip import Trip
from planner.language.slots.what_ifs import here_of, what_ifs_of
from planner.model import ANYWHERE, InputError, Question, Request, Unclear, WhatIf
from planner.model.request import MOST_STOPS
from planner.network.model import Network
from planner.phrases import say
from planner.places.gazetteer import Gazetteer, gazetteer
from planner.wording import excerpt

__all__ = ["Answer", "Here", "Reading", "read", "read_what_if"]

LONGEST_MESSAGE = 20_000  # characters
_ANY_DAY = datetime(2000, 1, 1)  # a what-if has no date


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
    names, words = gazetteer(network), Wording(text)
    now = now.astimezone(ZoneInfo(network.timezone)).replace(tzinfo=None) if now.tzinfo else now
    for answer in answers:
        answer.apply(words)
    last = Draft.of(previous, names) if previous else None
    context = ReadingContext(names, now, Remarks(words), last, _known(home, names), _known(start, names))
    fact = "previous" if last else "first_message"
    message = _scored(context, fact)
    inquiries, topics, statement = take_questions(message, context)
    if statement is not message:  # The words of a question must not colour the rest.
        statement = score(words, [item.span for item in statement.items], [fact])
    blank = Draft(date=given.date, depart=given.depart) if given else Draft()
    reading = replace(
        _read_statement(statement, context, blank),
        unknown_topics=topics,
        language=_language(message, words, text),
        runs=next((int(words.text(item.span.first)) for item in message.all("runs_count")), None),
    )
    if last is None and reading.request is None and _is_an_edit(statement):
        reading = replace(reading, intent=Intent.CHANGE)
    if inquiries and reading.small_talk:
        reading = replace(reading, questions=(), small_talk=False)
    if reading.request and reading.request.date:
        inquiries = tuple(replace(each, date=each.date or reading.request.date) for each in inquiries)
    if inquiries:
        reading = replace(
            reading, inquiries=() if reading.questions else inquiries, intent=inquiries[0].intent
        )
    return replace(reading, act=_act(message)) if reading.small_talk or reading.here else reading


def _scored(context: ReadingContext, *facts: str) -> Message:
    words, names = context.remarks.words, context.names
    spans = with_plan_tags(tagged(words, best_path(words, names, context.now.date()), names), context)
    return score(words, with_senses(words, spans, names, facts), facts)


def _read_statement(message: Message, context: ReadingContext, blank: Draft) -> Reading:
    remarks, last = context.remarks, context.last
    follow_up = last is not None and not (message.intent and message.intent.label == "plan")
    mentions = link(message, context)
    check_figures(message, context)
    if not remarks.questions:
        check_choices(message, context)
    if not remarks.questions and last and message.intent and message.intent.rival and mentions.wanted:
        roles = {"change": say("reading.add_to_trip"), "plan": say("reading.new_trip")}
        remarks.ask_role(
            say("reading.add_or_new"), message.items[0].span._replace(end=len(remarks.words)), roles
        )
    intent = Intent.CHANGE if follow_up else Intent.PLAN
    if remarks.questions:
        return Reading(questions=remarks.questions, follow_up=follow_up, intent=intent)
    what_ifs = what_ifs_of(message, mentions, context)
    clauses = {item.clause for item in what_ifs}
    rest = message.without(lambda item: item.clause in clauses and not item.has("=in_list"))
    kept = set(rest.items)
    mentions = Mentions([mention for mention in mentions.all if mention.item in kept])
    here, located = here_of(rest, mentions, context) if follow_up or last is None else (None, [])
    mentions = Mentions([mention for mention in mentions.all if mention not in located])
    rest = rest.without(lambda item: here is not None and item.has("=now"))
    mentions = mentions if follow_up else with_somewhere_to_go(mentions, context)
    note_leftovers(rest, context)
    speaks = bool(mentions.wanted) or (last is not None and _changes_the_trip(rest, mentions))
    draft = last.copy() if last and follow_up else blank
    deadline = Trip(rest, mentions, draft, context, follow_up).fill() if speaks else None
    if speaks and not remarks.questions:
        _check_complete(draft, remarks)
    supposed = tuple(what_ifs.values())
    if remarks.questions:
        return Reading(
            questions=remarks.questions,
            follow_up=follow_up,
            intent=intent if speaks or not supposed else Intent.WHAT_IF,
        )
    if (supposed or here) and (not speaks or draft == last):
        intent = Intent.WHAT_IF if supposed else Intent.CHANGE
        return Reading(notes=remarks.notes, what_ifs=supposed, here=here, follow_up=True, intent=intent)
    if not speaks:
        return Reading(questions=(Question(say("reading.no_trip")),), notes=remarks.notes, small_talk=True)
    draft.delays = tuple(dict.fromkeys(draft.delays + supposed))
    for item in what_ifs:
        said = [other.span for other in message.clause(item) if other.kind is not Kind.BREAK]
        remarks.note(say("reading.only_simulated", text=remarks.quote(said[0], said[-1])))
    if follow_up and draft == last:
        remarks.note(say("reading.no_change"))
    return Reading(
        draft.request(), (), remarks.notes, supposed, here, follow_up, intent=intent, deadline=deadline
    )


def _changes_the_trip(message: Message, mentions: Mentions) -> bool:
    """ "Make it tomorrow" does. "Nice weather today" does not."""
    return message.has("changing") or any(mention.role != "mention" for mention in mentions.all)


def _is_an_edit(message: Message) -> bool:
    """Whether it would change a trip, if there were one: "add KLCC", "an hour later"."""
    edits = message.has("edit", "instead", "=later", "=earlier") and message.has(
        Kind.PLACE, Kind.LINE, "quantity"
    )
    return edits and not message.has("=from", "=to", "=go", "=visit") and len(message.all("=listed")) < 2


def _check_complete(draft: Draft, remarks: Remarks) -> None:
    if draft.start is None:
        remarks.ask_for_more(say("reading.where_from"), "place", "start")
    elif not draft.stops and (draft.end or draft.start).reference in (ANYWHERE, draft.start.reference):
        remarks.ask_for_more(say("reading.where_to", place=draft.start.name), "place", "to")
    elif len(draft.stops) > MOST_STOPS:
        remarks.ask_for_more(say("reading.too_many_stops", most=MOST_STOPS))


def _known(name: str | None, names: Gazetteer) -> Spot | None:
    """None also for a home on another network."""
    spot = Spot.named(name, names) if name else None
    return spot if spot and spot.match else None


def _act(message: Message) -> Act | None:
    return Act.RERUN if message.has("runs_count") else next((a for a in Act if message.has(f"={a}")), None)


def _language(message: Message, words: Wording, text: str) -> str | None:
    """The one that most of the message's own words belong to alone. A name counts only by its script."""
    votes = Counter[str]()
    for item in message.items:
        first, end = item.span.first, item.span.end
        if item.kind in (Kind.PLACE, Kind.LINE) or words.tokens[first].source is not text:
            votes.update(
                words.lexicon.written_in(words.text(first)) if words.tokens[first].source is text else ()
            )
            continue
        runs = [(first, end)] if item.kind is Kind.WORD else [(at, at + 1) for at in range(first, end)]
        for phrase in (" ".join(words.texts[slice(*run)]) for run in runs):
            languages = [language for language, known in words.lexicon.phrases.items() if phrase in known]
            if len(languages) == 1 and len(phrase) > (
                2 if phrase.isascii() and item.kind is not Kind.WORD else phrase.isascii()
            ):
                votes[languages[0]] += 1 + phrase.count(" ")
    (best, most), (_, second) = (*votes.most_common(2), (None, 0), (None, 0))[:2]
    return best if most > second else None


def read_what_if(text: str, network: Network) -> WhatIf:
    """One what-if, in the fixed forms of a request file or in free words."""
    context = ReadingContext(gazetteer(network), _ANY_DAY, Remarks(Wording(text[:LONGEST_MESSAGE])))
    message = _scored(context, "what_if", "supposing")
    check_figures(message, context)
    what_ifs = what_ifs_of(message, link(message, context), context)
    if context.remarks.questions:
        raise Unclear(context.remarks.questions)
    if len(what_ifs) != 1 or len(message.all(Kind.PLACE, Kind.LINE)) != 1 or len(text) > LONGEST_MESSAGE:
        raise InputError(say("reading.not_a_what_if", text=excerpt(text)))
    return next(iter(what_ifs.values()))
