"""From text to a message with roles: the first three steps, and the questions that they raise."""

from datetime import datetime

from bot.language.draft import Draft, Spot
from bot.language.figures import check_quantities, settle_day_parts, settle_numbers
from bot.language.kinds import DISTURBANCES, FILLERS, GAPS, Kind
from bot.language.message import Message
from bot.language.name_spans import LineName, Named
from bot.language.recognition import recognise
from bot.language.remarks import Remarks
from bot.language.roles import REFUSING, assign_roles, clauses_of
from bot.language.spans import Span, neighbour
from bot.language.strangers import settle_strangers
from bot.language.tokens import Wording
from planner.network.name_index import Entry, Rank
from planner.network.names import Gazetteer, Match
from planner.phrases import say

_TROUBLE = DISTURBANCES | {Kind.CLOSES}


def prepare(text: str, names: Gazetteer, now: datetime, last: Draft | None, home: Spot | None) -> Message:
    words = Wording(text)
    remarks = Remarks(words)
    spans, respelt = recognise(words, names, now.date())
    for span in spans:
        if span.kind in (Kind.DATE, Kind.CLOCK, Kind.LENGTH) and any(
            span.first <= at < span.end for at in respelt
        ):
            remarks.note_reading(span, " ".join(words.texts[span.first : span.end]))
    _settle_double_meanings(spans, words)
    _settle_modes(spans, names, words)
    spans = settle_strangers(spans, names, remarks)
    settle_numbers(spans, remarks)
    settle_day_parts(spans)
    check_quantities(spans, now.date(), remarks)
    for at, span in enumerate(spans):
        if span.kind is Kind.PLACE:
            _check_place(span, neighbour(spans, at, -1), names, remarks, last)
    message = Message(clauses_of(spans, remarks), names, now, remarks)
    for mention in assign_roles(message.clauses):
        if mention.span.kind is Kind.HOME and home is not None:
            entry = Entry(Rank.NAME, names.resolve(home.station).station, home.label)
            mention.span.kind, mention.span.value = Kind.PLACE, Named([entry])
            if (
                mention.cue is None
                and mention is not message.mentions[0]
                or mention.cue in (Kind.TO, Kind.GO, Kind.ARRIVE)
            ):
                mention.cue = Kind.END
    return message


def _settle_double_meanings(spans: list[Span], words: Wording) -> None:
    for at, span in enumerate(spans):
        before, after = neighbour(spans, at, -1), neighbour(spans, at, 1)
        if (
            span.kind in (Kind.AT, Kind.MORE)
            and after.kind is Kind.LENGTH
            and words.find(span.first, Kind.IN)
        ):
            # "Leave in 20 min" is a start, but "KLCC dalam 2 jam" a rough stay.
            if before.kind is not Kind.PLACE or words.find(span.first, Kind.AT):
                span.kind = Kind.IN
        elif span.kind is Kind.IN and (
            before.kind in (Kind.PLACE, Kind.VISIT, Kind.FOR) or after.kind is not Kind.LENGTH
        ):
            span.kind = Kind.MORE if words.find(span.first, Kind.MORE) else Kind.SMALL
        elif (
            span.kind is Kind.ARRIVE
            and words.typed(span.first, span.end)
            and before.kind is Kind.PLACE
            and after.kind is Kind.PLACE
        ):
            span.kind = Kind.TO  # "dari A sampai B"
        elif (
            span.kind is Kind.NUMBER
            and span.value == 2
            and before.kind is after.kind is Kind.PLACE
            and len(spans) <= 4
        ):
            span.kind = Kind.TO


def _settle_modes(spans: list[Span], names: Gazetteer, words: Wording) -> None:
    """ "LRT" is a hint beside a station, and names lines where it is avoided or in trouble."""
    refusing = False
    for at, span in enumerate(spans):
        past = FILLERS - {Kind.MODE} | {Kind.GO, Kind.BY, Kind.VIA, Kind.TO, Kind.LENGTH, Kind.AT}
        before, after = neighbour(spans, at, -1, past), neighbour(spans, at, 1, past)
        if span.kind is not Kind.MODE:
            refusing = span.kind is Kind.LINE or (refusing and span.kind in GAPS | FILLERS)
            continue
        refused = before.kind in REFUSING or (refusing and before.kind in GAPS)
        following = neighbour(spans, at, 1, ())
        if following.kind is Kind.PLACE:
            troubled = neighbour(spans, at + 1, 1, past).kind in _TROUBLE - {Kind.CLOSED, Kind.CLOSES}
            both = names.lines(words.typed(span.first, following.end))
            if both and (refused or troubled):
                span.kind, following.kind, following.value = Kind.SMALL, Kind.LINE, LineName(both, bare=False)
                following.first = span.first
                continue
            served = {
                line for entry in following.value.entries for line in names.network.lines_at[entry.station]
            }
            refused = refused and (
                at < 3 < len(spans) - 1
                or not served & set(names.line_names.exact(words.texts[span.first : span.end]))
            )
        trailing = (
            after.kind in REFUSING
            and before.kind in GAPS
            and neighbour(spans, spans.index(after), 1).kind in GAPS
        )
        troubled = (
            after.kind in _TROUBLE or before.kind in _TROUBLE or words.text(span.end) == "+"
        ) and Kind.PLACE not in (before.kind, after.kind)
        if (refused or troubled or trailing) and (
            lines := names.line_names.exact(words.texts[span.first : span.end])
        ):
            span.kind, span.value, refusing = Kind.LINE, LineName(lines, bare=False), True


def _check_place(span: Span, before: Span, names: Gazetteer, remarks: Remarks, last: Draft | None) -> None:
    if remarks.asked_enough:
        return
    entries, slips = span.value
    text = remarks.typed(span)
    if last and before.kind is Kind.DROP and len(entries) != 1:  # "drop Damansara" means the one in the tour
        fitting = entries or names.fitting(text)
        entries = [e for e in fitting if last.positions(Spot(names.reference(e.station)))] or entries
        slips = 1
    if not entries and (entries := names.completions(text)):
        slips = 1
    span.value = Named(entries, slips)
    if len(entries) != 1:
        question = names.question(text, entries)
        remarks.ask(question.text, span, question.choices)
    elif Match.of(entries[0], slips).corrected:
        remarks.note_reading(span, Spot.of(span, names).name)
