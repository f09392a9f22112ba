"""The cheapest path through the lattice of a message.

That settles "KLIA 2 hours" against "KLIA 2", or "USJ 7 jam 2" against "7 jam", without a rule for each.
A span has a bounded length, so the time is linear in the message.
"""

import math
from collections.abc import Iterable, Iterator
from datetime import date
from itertools import groupby, pairwise

from planner.language.grammar.clocks import clocks
from planner.language.grammar.dates import dates, day_counts
from planner.language.grammar.kinds import PARTS, QUANTITIES, Kind
from planner.language.grammar.numbers import lengths, whole
from planner.language.grammar.spans import Span
from planner.language.grammar.tokens import Wording
from planner.language.lattice import names as name_spans
from planner.language.lattice.figures import figures
from planner.normalise import is_word
from planner.places.gazetteer import Gazetteer
from planner.places.name_index import Rank

MOST_SLIPS = 60  # words to try corrections for; any further ones are asked about

_MARKS = {
    **dict.fromkeys(",、|/•·>→⇒➡➔➜", (Kind.BREAK, "comma")),
    **dict.fromkeys(">→⇒➡➔➜", (Kind.BREAK, "arrow")),
    **dict.fromkeys(".!;。", (Kind.BREAK, "full_stop")),
    "\n": (Kind.BREAK, "new_line"),
    "?": (Kind.BREAK, "question_mark"),
    ":": (Kind.MARK, "colon"),
    "(": (Kind.MARK, "bracket"),
    ")": (Kind.MARK, "end_bracket"),
    "+": (Kind.MARK, "plus"),
}
_LEADS_TO_A_NAME = frozenset({"at", "to", "by", "for", "in", "from", "go", "small"})
# A name or a quantity costs 1, so that the fewest spans win, and among those the most meaningful.
_WORD_COSTS = {"mode": 1.08, "article": 1.09, "small": 1.1, "venue": 1.12, "everyday": 1.15, "label": 1.15}
_CUE_COST = 1.05
_IDIOM_COST = 0.98  # "in one day" is no date
_MARK_COST = 0.1
_WHOLE_ITEM_COST = 1.1
_NUMBER_COST = 3
_LAST_RESORT_COST = 4.3
_UNKNOWN_COST = 4.5
_IN_NAMES = PARTS | {Kind.EVERYDAY, Kind.VENUE, Kind.REGION, Kind.ARTICLE, "base", "topic"}
_QUANTITY_STARTS = PARTS | {Kind.DAY_PART, Kind.IN}


def best_path(words: Wording, names: Gazetteer, today: date) -> list[Span]:
    """Slips and the map's names are costly to look for, so they are offered only where a path is in doubt."""
    lattice = [list(_offers(words, at, names, today)) for at in range(len(words))]
    spans = _cheapest(lattice, name_spans.positions(words))
    spans = _cheapest(lattice, _names_in_doubt(words, spans, names))
    respelt = set()
    for span in [span for span in spans if span.kind is Kind.UNKNOWN][:MOST_SLIPS]:
        beside_number = bool(words.digits(span.first - 1) or words.digits(span.end))
        word = words.lexicon.corrected(words.texts[span.first], beside_number)
        if word and not names.index.containing([words.texts[span.first]]):
            words.respell(span.first, word)
            respelt.add(span.first)
            for at in range(max(0, span.first - 6), span.end):
                lattice[at] += _offers(words, at, names, today)
    if not respelt:
        return spans
    return [
        s if respelt.isdisjoint(range(s.first, s.end)) else s.tagged("respelt") for s in _cheapest(lattice)
    ]


def word_spans(words: Wording, at: int) -> Iterator[Span]:
    """One span for each known phrase that begins there, with all its classes."""
    for end, senses in groupby(words.senses[at], lambda sense: sense.end):
        values = {kind: value for _, kind, value in senses}
        tags = frozenset(values).union(f"{kind}.{value}" for kind, value in values.items() if value)
        if free := values.keys() - (PARTS - {Kind.LABEL}):
            cost = (
                _IDIOM_COST
                if Kind.SMALL in free and end > at + 2
                else min(_WORD_COSTS.get(k, _CUE_COST) for k in free)
            )
            yield Span(Kind.WORD, at, end, values, cost, tags)
        elif values.keys() & {Kind.BETWEEN, Kind.MONTH, Kind.WEEK, Kind.FRACTION, Kind.UNIT, Kind.MEASURE}:
            # Out of their grammar these mean something, but never a place.
            yield Span(Kind.WORD, at, end, values, _LAST_RESORT_COST, tags | {"stray"})


def _offers(words: Wording, at: int, names: Gazetteer, today: date) -> Iterator[Span]:
    text = words.texts[at]
    yield from word_spans(words, at)
    if words.digits(at) or text == "." or any(sense.kind in _QUANTITY_STARTS for sense in words.senses[at]):
        yield from lengths(words, at)
        yield from clocks(words, at)
        yield from dates(words, at, today)
        yield from day_counts(words, at)
        if number := whole(words, at):
            yield Span(Kind.NUMBER, at, number[0], number[1], _NUMBER_COST)
    if text.isdigit() or text == "+" or words.find(at, Kind.LABEL, Kind.NUMERAL, Kind.TIMES_TEN):
        yield from figures(words, at)
    if not is_word(text):
        if not any(sense.end == at + 1 and sense.kind not in PARTS for sense in words.senses[at]):
            kind, tag = _MARKS.get(text, (Kind.MARK, "symbol"))
            yield Span(kind, at, at + 1, cost=_MARK_COST, tags=frozenset({tag}))
        return
    if "://" in text:
        yield Span(Kind.WORD, at, at + 1, {}, tags=frozenset({"wish"}))
    for span in name_spans.places(words, at, names):
        yield span._replace(cost=_LAST_RESORT_COST) if _is_run_together(words, span, names) else span
    yield from name_spans.lines(words, at, names)
    yield Span(Kind.UNKNOWN, at, at + 1, cost=_UNKNOWN_COST)


def _is_run_together(words: Wording, span: Span, names: Gazetteer) -> bool:
    """Spacing is free within a name, but "I to" is not the station ITO, nor "at 2" the code AT2."""
    run = [text for text in words.texts[span.first : span.end] if is_word(text)]
    if len(run) < 2 or not words.find(span.first, *_LEADS_TO_A_NAME):
        return False
    known = all(words.senses[at] or not words.texts[at].isalpha() for at in range(span.first, span.end))
    return known and run[0].isascii() and all(e.rank is Rank.CODE for e in names.index.containing(run))


def _cheapest(lattice: list[list[Span]], further: Iterable[Span] = ()) -> list[Span]:
    for span in further:
        lattice[span.first].append(span)
    costs = [math.inf] * len(lattice) + [0.0]
    best: dict[int, Span] = {}
    for at in reversed(range(len(lattice))):
        for span in lattice[at]:
            # Among equals the longer first span wins, as it does for a reader.
            cost = span.cost + costs[span.end] - 1e-6 * (span.end - at) ** 2
            if cost < costs[at]:
                costs[at], best[at] = cost, span
    spans, at = [], 0
    while at < len(lattice):
        spans.append(best[at])
        at = best[at].end
    return spans


def _names_in_doubt(words: Wording, spans: list[Span], names: Gazetteer) -> Iterator[Span]:
    strange = [s.first for s in spans if s.kind is Kind.UNKNOWN or s.tags & {Kind.VENUE, Kind.REGION}]
    for through in strange[:MOST_SLIPS]:
        for at in range(max(0, through - 4), through + 1):
            yield from name_spans.misspelt(words, at, names, through)
    titles = [
        span.first
        for before, span in pairwise(spans)
        if span.tags & {Kind.EVERYDAY, "base"}
        and words.capitalised(span.first)
        and "full_stop" not in before.tags
    ]
    for through in (strange + titles)[:MOST_SLIPS]:
        for at in range(max(0, through - 4), through + 1):
            yield from (s for s in name_spans.mapped(words, at, names, through) if _stands_out(words, s))
    halves = [pair for pair in pairwise(spans) if _may_be_one_name(*pair)]
    for one, other in halves[:MOST_SLIPS]:
        yield from name_spans.searched(words, one.first, other.end, names)
    for one, other in pairwise(spans):  # "Serdang Raya" begins two names
        run = words.texts[one.first : other.end]
        if (
            one.kind is Kind.PLACE
            and Kind.EVERYDAY in other.tags
            and names.index.begins(run)
            and names.index.containing(run)
        ):
            yield Span(Kind.PLACE, one.first, other.end, name_spans.Named(), _WHOLE_ITEM_COST)
    yield from _slips_that_make_a_word(words, spans, names)


def _stands_out(words: Wording, span: Span) -> bool:
    """The map has shops called "To Go" and "The Office". Known words at a name's edge need capitals."""
    first, last = span.first, span.end - 1
    if words.find(first, Kind.ARTICLE) and words.senses[last] and not words.capitalised(last):
        return False
    if words.find(first, Kind.VENUE) and words.capitalised(last) > words.capitalised(first):
        return False  # "jalan Pavilion" is a stroll there
    return all(
        words.capitalised(at) or not words.senses[at] or words.find(at, *_IN_NAMES) for at in (first, last)
    )


def _may_be_one_name(*pair: Span) -> bool:
    parts = [s.kind is Kind.PLACE and all(e.rank is Rank.PART for e in s.value.entries) for s in pair]
    vague = [
        part or s.kind is Kind.UNKNOWN or (s.kind is Kind.PLACE and len(s.value.entries) > 1)
        for part, s in zip(parts, pair, strict=True)
    ]
    return any(vague) and all(span.kind in (Kind.PLACE, Kind.UNKNOWN) for span in pair)


def _slips_that_make_a_word(words: Wording, spans: list[Span], names: Gazetteer) -> Iterator[Span]:
    """Where "Ampang Part" is a whole item of a list, the name goes first."""
    parted = groupby(
        spans, lambda s: s.kind in (Kind.BREAK, Kind.MARK) or bool(s.tags & {"and", "then", "or"})
    )
    for item in [list(item) for gap, item in parted if not gap][: 4 * MOST_SLIPS]:
        head = item[0]
        lone = len(item) == 1 and (Kind.EVERYDAY not in head.tags or len(words.texts[head.first]) < 5)
        timed = any(span.kind in QUANTITIES for span in item)
        particle = (
            head.kind is Kind.PLACE and item[-1].kind is Kind.WORD and Kind.EVERYDAY not in item[-1].tags
        )
        particle = particle and not words.capitalised(item[-1].first)
        is_cue = head.kind is Kind.WORD and head.tags.isdisjoint({*_IN_NAMES, Kind.SMALL, Kind.MODE})
        if not (lone or timed or particle or is_cue or len(item) > 3):
            for span in name_spans.misspelt(words, head.first, names, item[-1].end - 1):
                if span.end == item[-1].end and span.value.slips == 1:
                    yield span._replace(cost=_WHOLE_ITEM_COST)
