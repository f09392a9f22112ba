"""From text to a message with roles: the first three steps, and the questions that they raise."""

from datetime import datetime

from planner.language.clauses import Mention, clauses_of
from planner.language.double_meanings import settle_double_meanings, settle_modes
from planner.language.draft import Draft, Spot
from planner.language.errands import settle_errands
from planner.language.figures import check_quantities, settle_day_parts, settle_numbers
from planner.language.grammar.kinds import HEADING, QUANTITIES, Kind
from planner.language.grammar.spans import Span, neighbour
from planner.language.grammar.tokens import Wording
from planner.language.message import Message
from planner.language.name_spans import Named
from planner.language.recognition import recognise
from planner.language.remarks import Remarks
from planner.language.roles import assign_roles
from planner.language.second_thoughts import without_second_thoughts
from planner.language.unknown_words import settle_strangers
from planner.normalise import conventions
from planner.phrases import say
from planner.places.gazetteer import MOST_CHOICES, Gazetteer, Match
from planner.places.name_index import NameEntry, Rank


def prepare(
    words: Wording, names: Gazetteer, now: datetime, last: Draft | None, home: Spot | None
) -> Message:
    remarks = Remarks(words)
    spans, respelt = recognise(words, names, now.date())
    for span in spans:
        if span.kind in QUANTITIES and not respelt.isdisjoint(range(span.first, span.end)):
            remarks.note_reading(span, " ".join(words.texts[span.first : span.end]))
    spans = without_second_thoughts(spans, remarks)
    settle_double_meanings(spans, words)
    planned = {s for s in spans if last and s.kind is Kind.PLACE and _stops(s.value.entries, last, names)}
    settle_errands(spans, planned, remarks)
    settle_modes(spans, names, words)
    spans = settle_strangers(spans, names, remarks)
    settle_numbers(spans, remarks)
    settle_day_parts(spans)
    check_quantities(spans, now.date(), remarks)
    for at, span in enumerate(spans):
        if span.kind is Kind.PLACE and not remarks.asked_enough:
            if last and neighbour(spans, at, -1).kind is Kind.DROP:
                _prefer_a_stop(span, last, names, remarks)
            _check_place(span, names, remarks)
    message = Message(clauses_of(spans, words), names, now, remarks)
    mentions = assign_roles(message.clauses)
    if home is not None:
        _put_home(mentions, NameEntry(Rank.NAME, names.resolve(home.station).station, home.label))
    return message


def _prefer_a_stop(span: Span, last: Draft, names: Gazetteer, remarks: Remarks) -> None:
    """ "Drop Damansara" means the one in the tour."""
    if len(span.value.entries) != 1:
        fitting = span.value.entries or names.fitting(remarks.typed(span))
        if stops := _stops(fitting, last, names):
            span.value = Named(stops, slips=1)


def _stops(entries: list[NameEntry], last: Draft, names: Gazetteer) -> list[NameEntry]:
    return [entry for entry in entries if last.positions(Spot(names.reference(entry.station)))]


def _check_place(span: Span, names: Gazetteer, remarks: Remarks) -> None:
    text = remarks.typed(span)
    if not span.value.entries:
        span.value = Named(names.completions(text), slips=1)
    entries, slips = span.value
    if not entries and remarks.words.text(span.end) in conventions().sure_line_words:
        lines = tuple(dict.fromkeys(line.name for line in names.network.lines))
        remarks.ask(say("reading.unknown_line", text=remarks.quote(span)), span, lines[:MOST_CHOICES])
    elif len(entries) != 1:
        question = names.question(text, entries)
        remarks.ask(question.text, span, question.choices)
    elif Match.of(entries[0], slips).corrected:
        remarks.note_reading(span, Spot.of(span, names).name)


def _put_home(mentions: list[Mention], home: NameEntry) -> None:
    """Going home ends a tour."""
    for mention in mentions:
        if mention.span.kind is Kind.HOME:
            mention.span.kind, mention.span.value = Kind.PLACE, Named([home])
            if mention.cue in HEADING or (mention.cue is None and mention is not mentions[0]):
                mention.cue = Kind.END
