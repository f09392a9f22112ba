"""Words that are not understood. Where a place could stand they become one, to be asked about."""

from itertools import groupby

from planner.language.grammar.kinds import FILLERS, GAPS, JOINTS, PLACE_CUES, QUANTITIES, Kind
from planner.language.grammar.spans import Span, around, neighbour, position_of_neighbour, span_at
from planner.language.name_spans import Named
from planner.language.plain_words import names_a_stop
from planner.language.remarks import Remarks
from planner.normalise import is_word
from planner.places.gazetteer import Gazetteer
from planner.places.name_index import Rank

_STRANGE = frozenset({Kind.UNKNOWN, Kind.VENUE, Kind.REGION})
_LEADING = frozenset({Kind.ARTICLE, Kind.MARK, Kind.MODE})
_BEFORE_AN_ITEM = GAPS | QUANTITIES
_AFTER_AN_ITEM = _BEFORE_AN_ITEM | PLACE_CUES - {Kind.AT} | {Kind.STARTS, Kind.FOR}
_WITHIN_A_CLAUSE = frozenset(Kind) - JOINTS - {Kind.PLACE}
_ABOUT_LINES = frozenset({Kind.AVOID, Kind.NOT, Kind.DROP, Kind.LATE, Kind.SUSPENDED, Kind.CLOSED})
_COMMON_PART = 3  # a word in so many names, like "Sentral", is likelier the end of an unknown one


def settle_strangers(spans: list[Span], names: Gazetteer, remarks: Remarks) -> list[Span]:
    if _ABOUT_LINES.isdisjoint(span.kind for span in spans):
        for span in spans:
            if span.kind is Kind.LINE and span.value.bare:
                digits = remarks.words.digits(span.first)
                span.kind, span.value = (Kind.NUMBER, int(digits)) if digits else (Kind.UNKNOWN, None)
    _Strangers(spans, names, remarks).settle()
    return [span for span in spans if span.end > span.first]


class _Strangers:
    """Spans that merge into another are emptied, so that positions hold meanwhile."""

    def __init__(self, spans: list[Span], names: Gazetteer, remarks: Remarks) -> None:
        self.spans, self.names, self.remarks, self.words = spans, names, remarks, remarks.words
        places = [at for at, span in enumerate(spans) if span.kind is Kind.PLACE]
        self.first_place, self.last_place = (places[0], places[-1]) if places else (len(spans), -1)
        self.separated = any(span.kind in JOINTS for span in spans[self.first_place : self.last_place])

    def settle(self) -> None:
        strange = [self._is_strange(at) for at in range(len(self.spans))]
        for is_strange, run in groupby(range(len(strange)), strange.__getitem__):
            if is_strange:
                positions = list(run)
                self._settle_run(positions[0], positions[-1])

    def _beside(self, first: int, last: int) -> tuple[Kind, Kind]:
        return span_at(self.spans, first - 1).kind, span_at(self.spans, last + 1).kind

    def _capitalised(self, at: int) -> bool:
        return self.words.capitalised(self.spans[at].first)

    def _is_strange(self, at: int) -> bool:
        span, (before, after) = self.spans[at], around(self.spans, at, past=())
        if span.kind is Kind.PLACE:
            return before is Kind.PLACE and self.separated and self._is_common_part(span)
        if span.kind is Kind.NUMBER and self.words.digits(span.first):  # "USJ 99", "Seksyen 13"
            return before in (Kind.UNKNOWN, Kind.VENUE)
        if span.kind is Kind.EVERYDAY and self._capitalised(at):
            return self._is_in_a_name(at, before, after)
        if before in _STRANGE and after in _STRANGE and self.words.attached(span.first, span.first + 1):
            return span.kind not in JOINTS and is_word(self.words.text(span.first))  # the 加 of 新加坡
        return span.kind in _STRANGE

    def _is_in_a_name(self, at: int, before: Kind, after: Kind) -> bool:
        """For a known word with a capital: "Taman Gembira", "Happy Garden", or an item of the list."""
        if before in GAPS and after in GAPS:
            return self.first_place < at < self.last_place
        continues = before in (Kind.VENUE, Kind.UNKNOWN) or (before is Kind.PLACE and after in GAPS)
        return (continues and self._capitalised(at - 1)) or (after in _STRANGE and self._capitalised(at + 1))

    def _is_common_part(self, span: Span) -> bool:
        entries, word = span.value.entries, self.words.texts[span.first : span.end]
        if len(word) > 1 or not entries or entries[0].rank is Rank.NAME or entries[0].label:
            return False
        return sum(entry.rank is Rank.NAME for entry in self.names.index.containing(word)) >= _COMMON_PART

    def _settle_run(self, first: int, last: int) -> None:
        kinds = {span.kind for span in self.spans[first : last + 1]}
        left, right = (kind is Kind.PLACE for kind in self._beside(first, last))
        if kinds == {Kind.REGION}:
            is_item = GAPS.issuperset(self._beside(first, last)) and self.last_place >= 0
            self._merge(first, last, Kind.PLACE if is_item or names_a_stop(self.spans, first) else Kind.SMALL)
        elif kinds <= {Kind.VENUE, Kind.REGION} and (left or right):
            self._describe_neighbour(first, last, first - 1 if left else last + 1)
        elif self._is_located(last):  # "Din Tai Fung at Pavilion"
            self._merge(first, last, Kind.EVERYDAY)
        elif left != right and (self.separated or self.first_place == self.last_place):
            self._merge(first - left, last + right, Kind.PLACE)  # "Ampang Hilir" is not Ampang
        elif left or right or self._looks_like_a_place(first, last):
            self._merge(first, last, Kind.PLACE)
        else:
            if Kind.UNKNOWN in kinds and neighbour(self.spans, first, -1, _LEADING).kind is not Kind.PERSON:
                self.remarks.pass_over(self.spans[first], self.spans[last])
            self._merge(first, last, Kind.EVERYDAY)

    def _describe_neighbour(self, first: int, last: int, place: int) -> None:
        """ "Batu Caves temple" is shown as Batu Caves, but Taman Cheras may be far from Cheras."""
        venue, entries = self.spans[first], self.spans[place].value.entries
        start, stop = min(first, place), max(last, place)
        if len(entries) == 1 and not entries[0].label:
            if place > last or (
                venue.kind is Kind.VENUE and venue.value != "own" and self._capitalised(first)
            ):
                self._merge(start, stop, Kind.PLACE)
                return
            whole = Span(Kind.PLACE, self.spans[start].first, self.spans[stop].end)
            self.remarks.note_reading(whole, self.names.reference(entries[0].station))
        self._merge(first, last, Kind.SMALL)

    def _is_located(self, last: int) -> bool:
        following = [span.kind for span in self.spans[last + 1 : last + 6] if span.kind not in FILLERS]
        bracketed = self.words.text(self.spans[last].end) == "("
        return following[:2] == [Kind.AT, Kind.PLACE] or (bracketed and following[:1] == [Kind.PLACE])

    def _looks_like_a_place(self, first: int, last: int) -> bool:
        unknown = [at for at in range(first, last + 1) if self.spans[at].kind is Kind.UNKNOWN]
        before = neighbour(self.spans, first, -1, _LEADING).kind
        after = neighbour(self.spans, last, 1, FILLERS - {Kind.MARK}).kind
        if before in (Kind.PERSON, Kind.APPOINTMENT):
            return False
        if before in PLACE_CUES - {Kind.NOT} or Kind.MODE in self._beside(first, last):
            # "KLCC to see the fountain" needs no further station.
            return not (before in (Kind.AT, Kind.VISIT) and self._is_at_a_stop(first, unknown))
        opens_item = before in _BEFORE_AN_ITEM or self._beside(first, last)[0] in GAPS
        if opens_item and (after in _AFTER_AN_ITEM or self.first_place < first < self.last_place):
            return True
        if after in (Kind.STARTS, Kind.LENGTH) or any(map(self._is_part_of_a_name, unknown[:3])):
            return True
        opens_message = opens_item and first < self.first_place
        return self.last_place >= 0 and not opens_message and any(map(self._capitalised, unknown))

    def _is_at_a_stop(self, first: int, unknown: list[int]) -> bool:
        place = position_of_neighbour(self.spans, first, -1, _WITHIN_A_CLAUSE)
        named = span_at(self.spans, place).kind is Kind.PLACE and place > self.first_place
        return named and not any(map(self._capitalised, unknown))

    def _is_part_of_a_name(self, at: int) -> bool:
        word = self.words.texts[self.spans[at].first]
        return len(word) > 3 and bool(self.names.index.containing([word]))

    def _merge(self, first: int, last: int, kind: Kind) -> None:
        head = self.spans[first]
        head.kind, head.end, head.value = kind, self.spans[last].end, Named([])
        for span in self.spans[first + 1 : last + 1]:
            span.kind, span.first, span.value = kind, span.end, Named([])
