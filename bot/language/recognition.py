"""Step 2, recognise spans: every reading of every token is offered, and the cheapest whole reading wins.

That settles "KLIA 2 hours" against "KLIA 2", or "USJ 7 jam 2" against "7 jam", without a rule for each.
A span has a bounded length, so the time is linear in the message.
"""

import math
from collections.abc import Iterator
from datetime import date
from itertools import groupby

from bot.language import name_spans
from bot.language.clocks import clocks
from bot.language.dates import dates
from bot.language.kinds import FILLERS, GAPS, PARTS, PLACE_CUES, QUANTITIES, Kind
from bot.language.lexicon import lexicon
from bot.language.numbers import lengths, whole
from bot.language.spans import Span, neighbour
from bot.language.tokens import Wording
from planner.network.name_index import Rank
from planner.network.name_words import is_word
from planner.network.names import Gazetteer

UNKNOWN_COST = 4.5
NUMBER_COST = 3
MOST_SLIPS = 60  # words to try corrections for; any further ones are asked about
_BREAKS = frozenset(",;.!?\n、。|/•·>→⇒➡➔➜")
_COSTS = {Kind.EVERYDAY: 1.15, Kind.SMALL: 1.1, Kind.ARTICLE: 1.09, Kind.VENUE: 1.12, Kind.MODE: 1.08}
_NAME_LIKE = frozenset({Kind.VENUE, Kind.REGION, Kind.BASE})
_QUANTITY_STARTS = PARTS | {Kind.DAY_PART, Kind.IN}


def recognise(words: Wording, names: Gazetteer, today: date) -> tuple[list[Span], list[int]]:
    """The spans, and the tokens that were taken as slips for a word of the language."""
    offers = [list(_offers(words, at, names, today)) for at in range(len(words))]
    spans = _cheapest(offers)
    if corrections := list(_corrections(words, spans, names)):
        for span in corrections:
            offers[span.first].append(span)
        spans = _cheapest(offers)
    respelt = []
    for span in [span for span in spans if span.kind is Kind.UNKNOWN][:MOST_SLIPS]:
        beside_number = bool(words.digits(span.first - 1) or words.digits(span.end))
        word = lexicon().corrected(words.texts[span.first], beside_number)
        if word and not names.index.containing([words.texts[span.first]]):
            words.respell(span.first, word)
            respelt.append(span.first)
            for at in range(max(0, span.first - 6), span.end):
                offers[at] += _offers(words, at, names, today)
    spans = _cheapest(offers) if respelt else spans
    return [_unless_plain_word(words, spans, at) for at in range(len(spans))], respelt


def _offers(words: Wording, at: int, names: Gazetteer, today: date) -> Iterator[Span]:
    text = words.texts[at]
    for end, kind, value in words.senses[at]:
        if kind not in PARTS:
            yield Span(kind, at, end, value, _COSTS.get(kind, 1.05))
    if words.digits(at) or text == "." or any(sense.kind in _QUANTITY_STARTS for sense in words.senses[at]):
        yield from lengths(words, at)
        yield from clocks(words, at)
        yield from dates(words, at, today)
        if number := whole(words, at):
            yield Span(Kind.NUMBER, at, number[0], number[1], NUMBER_COST)
    if not is_word(text):
        if not words.find(at, Kind.AND, Kind.AT):
            yield Span(Kind.BREAK if text in _BREAKS else Kind.MARK, at, at + 1, cost=0.1)
        return
    for span in name_spans.places(words, at, names):
        if _is_run_together(words, span, names):
            span.cost = 4.2
        yield span
    yield from name_spans.lines(words, at, names)
    yield Span(Kind.UNKNOWN, at, at + 1, cost=UNKNOWN_COST)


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
                    yield Span(span.kind, span.first, span.end, span.value, cost=1.1)


def _unless_plain_word(words: Wording, spans: list[Span], at: int) -> Span:
    """A name that is also a word ("Rasa", "UM", "Kuala Lumpur") is a place only where one is called for."""
    span = spans[at]
    if span.kind is not Kind.PLACE or span.value.slips or not span.value.entries:
        return span
    sense = next((s for s in words.senses[span.first] if s.end == span.end and s.kind not in PARTS), None)
    if sense is None and not words.typed(span.first, span.end).isdigit():
        return span
    before, after = (neighbour(spans, at, step, past=()) for step in (-1, 1))
    cue = neighbour(spans, at, -1, past=(Kind.ARTICLE, Kind.MARK))
    kind, own_name = sense.kind if sense else Kind.NUMBER, span.value.entries[0].rank is Rank.NAME
    bounds = GAPS | QUANTITIES | {Kind.PLACE}
    alone = before.kind in GAPS and after.kind in GAPS
    listed = before.kind in bounds and after.kind in bounds | PLACE_CUES | {Kind.FOR, Kind.BEFORE, Kind.AFTER}
    called_for = cue.kind in PLACE_CUES or Kind.MODE in (before.kind, after.kind)
    typed = words.typed(span.first, span.end)
    if kind is Kind.REGION:
        is_place = listed or Kind.MODE in (before.kind, after.kind) or names_a_stop(spans, at)
    elif kind in _NAME_LIKE:
        is_place = before.kind is not Kind.PLACE or listed
    elif kind is Kind.EVERYDAY:
        is_place = listed or called_for or (words.capitalised(span.first) and before.kind not in GAPS)
    elif kind is Kind.NUMBER:
        is_place = alone
    else:
        stressed = (
            typed.isupper() and (listed or called_for) and (len(typed) > 1 or after.kind not in FILLERS)
        )
        is_place = stressed or (alone and own_name) or (called_for and after.kind in bounds)
    return span if is_place else Span(kind, span.first, span.end, sense.value if sense else int(typed))


def names_a_stop(spans: list[Span], at: int) -> bool:
    """For the name of a whole city: "from KL" and "Bangsar to KL" do, "my first trip to KL" does not."""
    cue = neighbour(spans, at, -1, past=(Kind.MARK, Kind.AT))
    if cue.kind in (Kind.TO, Kind.GO, Kind.VISIT):
        return any(span.kind is Kind.PLACE for span in spans[max(0, at - 5) : at])
    return cue.kind in (Kind.FROM, Kind.START, Kind.END, Kind.VIA, Kind.ADD, Kind.DROP, Kind.AVOID)
