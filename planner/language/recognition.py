"""Step 2, recognise spans: every reading of every token is offered, and the cheapest whole reading wins.

That settles "KLIA 2 hours" against "KLIA 2", or "USJ 7 jam 2" against "7 jam", without a rule for each.
A span has a bounded length, so the time is linear in the message.
"""

import math
from collections.abc import Iterator
from datetime import date
from itertools import groupby

from planner.language import name_spans
from planner.language.asides import asides
from planner.language.grammar.clocks import clocks
from planner.language.grammar.dates import dates
from planner.language.grammar.kinds import GAPS, PARTS, PLACE_CUES, QUANTITIES, Kind
from planner.language.grammar.lexicon import lexicon
from planner.language.grammar.numbers import lengths, whole
from planner.language.grammar.spans import Span
from planner.language.grammar.tokens import Wording
from planner.language.plain_words import place_or_word
from planner.normalise import is_word
from planner.places.gazetteer import Gazetteer
from planner.places.name_index import Rank

MOST_SLIPS = 60  # words to try corrections for; any further ones are asked about
_BREAKS = frozenset(",;.!?\n、。|/•·>→⇒➡➔➜")
# A name or a quantity costs 1, so that the fewest spans win, and among those the most meaningful.
_COSTS = {Kind.MODE: 1.08, Kind.ARTICLE: 1.09, Kind.SMALL: 1.1, Kind.VENUE: 1.12, Kind.EVERYDAY: 1.15}
_COSTS |= dict.fromkeys((Kind.FETCH, Kind.TOUR), 1.14)
_CUE_COST = 1.05
_MARK_COST = 0.1
_WHOLE_ITEM_COST = 1.1
_NUMBER_COST = 3
_LAST_RESORT_COST = 4.3
_UNKNOWN_COST = 4.5
_QUANTITY_STARTS = PARTS | {Kind.DAY_PART, Kind.IN}


def recognise(words: Wording, names: Gazetteer, today: date) -> tuple[list[Span], set[int]]:
    """The spans, and the tokens that were taken as slips for a word of the language."""
    offers = [list(_offers(words, at, names, today)) for at in range(len(words))]
    spans = _cheapest(offers)
    if corrections := list(_corrections(words, spans, names)):
        for span in corrections:
            offers[span.first].append(span)
        spans = _cheapest(offers)
    respelt = set()
    for span in [span for span in spans if span.kind is Kind.UNKNOWN][:MOST_SLIPS]:
        beside_number = bool(words.digits(span.first - 1) or words.digits(span.end))
        word = lexicon().corrected(words.texts[span.first], beside_number)
        if word and not names.index.containing([words.texts[span.first]]):
            words.respell(span.first, word)
            respelt.add(span.first)
            for at in range(max(0, span.first - 6), span.end):
                offers[at] += _offers(words, at, names, today)
    spans = _cheapest(offers) if respelt else spans
    return [place_or_word(words, spans, at) for at in range(len(spans))], respelt


def _offers(words: Wording, at: int, names: Gazetteer, today: date) -> Iterator[Span]:
    text = words.texts[at]
    for end, kind, value in words.senses[at]:
        if kind not in PARTS:
            yield Span(kind, at, end, value, _COSTS.get(kind, _CUE_COST))
    if words.digits(at) or text == "." or any(sense.kind in _QUANTITY_STARTS for sense in words.senses[at]):
        yield from lengths(words, at)
        yield from clocks(words, at)
        yield from dates(words, at, today)
        if number := whole(words, at):
            yield Span(Kind.NUMBER, at, number[0], number[1], _NUMBER_COST)
    if text.isdigit() or text == "+" or words.find(at, Kind.LABEL, Kind.NUMERAL, Kind.TIMES_TEN):
        yield from asides(words, at)
    if not is_word(text):
        if not words.find(at, Kind.AND, Kind.AT):
            yield Span(Kind.BREAK if text in _BREAKS else Kind.MARK, at, at + 1, cost=_MARK_COST)
        return
    if "://" in text:
        yield Span(Kind.WISH, at, at + 1)
    for span in name_spans.places(words, at, names):
        if _is_run_together(words, span, names):
            span.cost = _LAST_RESORT_COST
        yield span
    yield from name_spans.lines(words, at, names)
    # Out of their grammar these mean something, but never a place.
    if sense := words.find(at, Kind.BETWEEN, Kind.MONTH, Kind.WEEK, Kind.FRACTION, Kind.UNIT):
        yield Span(
            Kind.BETWEEN if sense.kind is Kind.BETWEEN else Kind.WISH, at, sense.end, cost=_LAST_RESORT_COST
        )
    yield Span(Kind.UNKNOWN, at, at + 1, cost=_UNKNOWN_COST)


def _is_run_together(words: Wording, span: Span, names: Gazetteer) -> bool:
    """Spacing is free within a name, but "I to" is not the station ITO, nor "at 2" the code AT2."""
    run = [text for text in words.texts[span.first : span.end] if is_word(text)]
    if len(run) < 2 or not words.find(span.first, Kind.AT, Kind.TO, Kind.BY, Kind.FOR, Kind.IN, Kind.SMALL):
        return False
    known = all(words.senses[at] or not words.texts[at].isalpha() for at in range(span.first, span.end))
    return known and run[0].isascii() and all(e.rank is Rank.CODE for e in names.index.containing(run))


def _cheapest(offers: list[list[Span]]) -> list[Span]:
    costs = [math.inf] * len(offers) + [0.0]
    best: dict[int, Span] = {}
    for at in reversed(range(len(offers))):
        for span in offers[at]:
            # Among equals the longer first span wins, as it does for a reader.
            cost = span.cost + costs[span.end] - 1e-6 * (span.end - at) ** 2
            if cost < costs[at]:
                costs[at], best[at] = cost, span
    spans, at = [], 0
    while at < len(offers):
        spans.append(best[at])
        at = best[at].end
    return spans


def _corrections(words: Wording, spans: list[Span], names: Gazetteer) -> Iterator[Span]:
    doubtful = [span.first for span in spans if span.kind in (Kind.UNKNOWN, Kind.VENUE, Kind.REGION)]
    for through in doubtful[:MOST_SLIPS]:
        for at in range(max(0, through - 4), through + 1):
            yield from name_spans.misspelt(words, at, names, through)
    # A slip can make another word: "Ampang Part". If that is a whole item, the name goes first.
    items = [list(item) for gap, item in groupby(spans, lambda span: span.kind in GAPS) if not gap]
    for item in items[: 4 * MOST_SLIPS]:
        kinds = {span.kind for span in item}
        lone = len(item) == 1 and (item[0].kind is not Kind.EVERYDAY or len(words.texts[item[0].first]) < 5)
        if not lone and len(item) <= 3 and item[0].kind not in PLACE_CUES and not kinds & QUANTITIES:
            for span in name_spans.misspelt(words, item[0].first, names, item[-1].end - 1):
                if span.end == item[-1].end and span.value.slips == 1:
                    yield Span(span.kind, span.first, span.end, span.value, cost=_WHOLE_ITEM_COST)
