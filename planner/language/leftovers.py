"""Words that carry a meaning which no step took up. Each becomes a question or a note."""

from planner.language.clauses import Clause, Mention
from planner.language.grammar.kinds import (
    DISTURBANCES,
    ENDING,
    FILLERS,
    HEADING,
    PERHAPS_STARTING,
    REFUSING,
    STARTING,
    Kind,
)
from planner.language.grammar.spans import position_of_neighbour, span_at
from planner.language.message import Message
from planner.language.remarks import Remarks
from planner.phrases import say

_ORDERING = (Kind.BEFORE, Kind.AFTER, Kind.BEFORE_THAT, Kind.AFTER_THAT)
_NEED_A_PLACE = (Kind.AVOID, Kind.DROP, Kind.ADD)


def check_choices(message: Message) -> None:
    """Before the request is filled in: what cannot be settled without the rider."""
    remarks, wanted = message.remarks, message.wanted
    previous: list[Mention] = []
    for clause in message.clauses:
        if clause.joint.kind is Kind.OR and previous and clause.wanted:
            one, other = previous[-1].span, clause.wanted[0].span
            remarks.ask(say("reading.either_or"), one, (remarks.typed(one), remarks.typed(other)), other)
        previous = clause.wanted
        for mention in clause.mentions:
            if mention.span.kind in (Kind.HOME, Kind.BASE) and _needs_station(mention, clause, wanted):
                remarks.ask(say("reading.where_is", text=remarks.quote(mention.span)), mention.span)
        for cue in clause.loose_cues:
            if cue.kind in _NEED_A_PLACE and not clause.has(Kind.WISH, Kind.EVERYDAY, Kind.CLOCK):
                remarks.ask(say("reading.cue_without_place", text=remarks.quote(cue)), cue, keep=True)


def _needs_station(mention: Mention, clause: Clause, wanted: list[Mention]) -> bool:
    """ "Back to the hotel" is back to the start, but "from the hotel" says nothing of where."""
    if any(other.cue in STARTING | PERHAPS_STARTING for other in wanted) and mention.cue is not None:
        return mention.cue in HEADING | {Kind.END} and len(wanted) < 2
    if mention.cue in STARTING | PERHAPS_STARTING:
        return True
    if mention.cue in HEADING | {Kind.END}:
        return len(wanted) < 2
    is_last = bool(wanted) and mention.span.first > wanted[-1].span.first
    is_item = clause.kinds <= FILLERS | {Kind.HOME, Kind.BASE, Kind.EVERYDAY, Kind.LENGTH}
    return mention.cue not in ENDING and is_item and not is_last and len(clause.spans) <= 3


def note_leftovers(message: Message, keeps_order: bool) -> None:
    remarks, clauses = message.remarks, message.clauses
    for at, clause in enumerate(clauses):
        for mention in clause.mentions:
            if mention.is_line and mention.cue not in REFUSING:
                remarks.note(say("reading.line_not_chosen", text=remarks.quote(mention.span)))
        for cue in clause.loose_cues:
            if cue.kind in REFUSING and len(clause.spans) > 1 and not clause.has(Kind.IN_ORDER):
                remarks.pass_over(cue, clause.spans[-1])
        in_list = 0 < at < len(clauses) - 1 and clauses[at - 1].wanted and clauses[at + 1].wanted
        if (
            in_list
            and clause.has(Kind.EVERYDAY)
            and clause.kinds <= FILLERS | {Kind.EVERYDAY}
            and len(clause.spans) <= 3
        ):
            remarks.pass_over(clause.spans[0], clause.spans[-1])  # "KLCC, work, Imbi"
        _note_words(clause, remarks, keeps_order)


def _note_words(clause: Clause, remarks: Remarks, keeps_order: bool) -> None:
    timed = clause.has(Kind.CLOCK, Kind.PERIOD, Kind.LENGTH)
    for at, span in enumerate(clause.spans):
        following = span_at(clause.spans, position_of_neighbour(clause.spans, at, 1))
        orders = span.kind is Kind.RANK or (span.kind in _ORDERING and not timed)
        if span.kind is Kind.WISH or (span.kind in DISTURBANCES and clause.has(Kind.MODE)):
            remarks.pass_over(span)
        elif (
            span.kind in (*_ORDERING, Kind.BY, Kind.UNTIL)
            and following.kind is Kind.APPOINTMENT
            and not timed
        ):
            remarks.pass_over(span, following)  # "before dinner"
        elif orders and clause.mentions and not keeps_order:
            remarks.note(say("reading.order_is_free"))
