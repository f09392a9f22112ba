"""Words that carry a meaning which no step took up. Each becomes a question or a note."""

from bot.language.kinds import DISTURBANCES, FILLERS, Kind
from bot.language.message import Message
from bot.language.roles import ENDING, HEADING, REFUSING, STARTING, Clause
from bot.language.spans import neighbour
from planner.phrases import say

_ORDERING = (Kind.BEFORE, Kind.AFTER, Kind.BEFORE_THAT, Kind.AFTER_THAT)


def check_choices(message: Message) -> None:
    """Before the request is filled in: what cannot be settled without the rider."""
    remarks, previous = message.remarks, None
    for clause in message.clauses:
        places = [m for m in clause.mentions if m.span.kind is Kind.PLACE and m.cue not in REFUSING]
        if clause.joint.kind is Kind.OR and previous and places:
            spans = [previous.span, places[0].span]
            remarks.ask(say("reading.either_or"), spans[0], tuple(map(remarks.typed, spans)), spans[1])
        previous = places[-1] if places else None
        for mention in clause.mentions:
            if mention.span.kind in (Kind.HOME, Kind.BASE) and _needs_station(message, clause, mention.cue):
                remarks.ask(say("reading.where_is", text=remarks.quote(mention.span)), mention.span)
        for cue in clause.loose_cues:
            if cue.kind in (Kind.AVOID, Kind.DROP, Kind.ADD) and not clause.has(
                Kind.WISH, Kind.EVERYDAY, Kind.CLOCK
            ):
                remarks.ask(say("reading.cue_without_place", text=remarks.quote(cue)), cue, keep=True)


def _needs_station(message: Message, clause: Clause, cue: Kind | None) -> bool:
    """ "Back to the hotel" is back to the start, but "from the hotel" says nothing of where."""
    located = any(m.cue in STARTING | {Kind.LODGING, Kind.HERE} for m in message.wanted)
    first = not message.wanted or clause.mentions[0].span.first < message.wanted[0].span.first
    if cue in STARTING | {Kind.LEAVE, Kind.HERE}:
        return not located
    if cue in HEADING | {Kind.END}:
        return len(message.wanted) < 2 and not any(m.cue is Kind.LODGING for m in message.wanted)
    return cue not in ENDING and first and not located and clause.kinds <= FILLERS | {Kind.HOME, Kind.BASE}


def note_leftovers(message: Message, keeps_order: bool) -> None:
    remarks = message.remarks
    for clause in message.clauses:
        for mention in clause.mentions:
            if mention.is_line and mention.cue not in REFUSING:
                remarks.note(say("reading.line_not_chosen", text=remarks.quote(mention.span)))
        for cue in clause.loose_cues:
            if cue.kind in REFUSING and len(clause.spans) > 1 and not clause.has(Kind.IN_ORDER):
                remarks.pass_over(cue, clause.spans[-1])
        for at, span in enumerate(clause.spans):
            around = {neighbour(clause.spans, at, step).kind for step in (-1, 1)}
            timed = clause.has(Kind.CLOCK, Kind.PERIOD, Kind.LENGTH)
            if span.kind is Kind.WISH or (span.kind in DISTURBANCES and clause.has(Kind.MODE)):
                remarks.pass_over(span)
            elif span.kind in (*_ORDERING, Kind.BY, Kind.UNTIL) and Kind.APPOINTMENT in around and not timed:
                remarks.pass_over(span, clause.spans[min(at + 1, len(clause.spans) - 1)])
            elif (
                span.kind in (*_ORDERING, Kind.RANK)
                and clause.mentions
                and not (timed and span.kind is not Kind.RANK)
                and not keeps_order
            ):
                remarks.note(say("reading.order_is_free"))
