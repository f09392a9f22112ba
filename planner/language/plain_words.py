"""A name that is also a word ("Rasa", "UM", "Kuala Lumpur") is a place only where one is called for."""

from planner.language.grammar.kinds import FILLERS, GAPS, PARTS, PLACE_CUES, QUANTITIES, Kind
from planner.language.grammar.spans import Span, around, neighbour
from planner.language.grammar.tokens import Wording
from planner.places.name_index import Rank

_BESIDE_AN_ITEM = GAPS | QUANTITIES | {Kind.PLACE}
_AFTER_AN_ITEM = _BESIDE_AN_ITEM | PLACE_CUES | {Kind.FOR, Kind.BEFORE, Kind.AFTER}


def place_or_word(words: Wording, spans: list[Span], at: int) -> Span:
    span = spans[at]
    if span.kind is not Kind.PLACE or span.value.slips or not span.value.entries:
        return span
    sense = next((s for s in words.senses[span.first] if s.end == span.end and s.kind not in PARTS), None)
    if sense is not None:
        is_place = _is_place(words, spans, at, sense.kind)
        return span if is_place else Span(sense.kind, span.first, span.end, sense.value)
    digits = words.digits(span.first)
    if digits and span.end == span.first + 1 and not GAPS.issuperset(around(spans, at, past=())):
        return Span(Kind.NUMBER, span.first, span.end, int(digits))  # some feeds' codes are numbers
    return span


def _is_place(words: Wording, spans: list[Span], at: int, otherwise: Kind) -> bool:
    span, (before, after) = spans[at], around(spans, at, past=())
    listed = before in _BESIDE_AN_ITEM and after in _AFTER_AN_ITEM
    by_mode = Kind.MODE in (before, after)
    called_for = by_mode or neighbour(spans, at, -1, (Kind.ARTICLE, Kind.MARK)).kind in PLACE_CUES
    if otherwise is Kind.REGION:
        return listed or by_mode or names_a_stop(spans, at)
    if otherwise in (Kind.VENUE, Kind.BASE):
        return listed or before is not Kind.PLACE
    if otherwise is Kind.EVERYDAY:
        return listed or called_for or (words.capitalised(span.first) and before not in GAPS)
    typed = words.typed(span.first, span.end)
    if typed.isupper() and (listed or called_for) and (len(typed) > 1 or after not in FILLERS):
        return True
    if before in GAPS and after in GAPS:
        return span.value.entries[0].rank is Rank.NAME or around(spans, at, GAPS) == (Kind.PLACE, Kind.PLACE)
    return called_for and after in _BESIDE_AN_ITEM


def names_a_stop(spans: list[Span], at: int) -> bool:
    """For the name of a whole city: "from KL" and "Bangsar to KL" do, "my first trip to KL" does not."""
    cue = neighbour(spans, at, -1, past=(Kind.MARK, Kind.AT))
    if cue.kind in (Kind.TO, Kind.GO, Kind.VISIT):
        return any(span.kind is Kind.PLACE for span in spans[max(0, at - 5) : at])
    return cue.kind in (Kind.FROM, Kind.START, Kind.END, Kind.VIA, Kind.ADD, Kind.DROP, Kind.AVOID)
