"""Words that are not understood. Where a place could stand they become one, to be asked about."""

from itertools import groupby

from bot.language.kinds import FILLERS, GAPS, JOINTS, PLACE_CUES, QUANTITIES, Kind
from bot.language.name_spans import Named
from bot.language.recognition import names_a_stop
from bot.language.remarks import Remarks
from bot.language.spans import NOTHING, Span, neighbour
from bot.language.tokens import Wording
from planner.network.name_index import Rank
from planner.network.name_words import is_word
from planner.network.names import Gazetteer

_STRANGE = frozenset({Kind.UNKNOWN, Kind.VENUE, Kind.REGION})
_LEADING = frozenset({Kind.ARTICLE, Kind.MARK, Kind.MODE})
_ABOUT_LINES = frozenset({Kind.AVOID, Kind.NOT, Kind.DROP, Kind.LATE, Kind.SUSPENDED, Kind.CLOSED})
_COMMON_PART = 3  # a word in so many names, like "Sentral", is likelier the end of an unknown one


def settle_strangers(spans: list[Span], names: Gazetteer, remarks: Remarks) -> list[Span]:
    _Strangers(spans, names, remarks).settle()
    return [span for span in spans if span.end > span.first]


class _Strangers:
    """Spans that merge into another are emptied, so that positions hold meanwhile."""

    def __init__(self, spans: list[Span], names: Gazetteer, remarks: Remarks) -> None:
        self.spans, self.names, self.remarks = spans, names, remarks
        self.words: Wording = remarks.words
        places = [at for at, span in enumerate(spans) if span.kind is Kind.PLACE]
        self.first_place, self.last_place = (places[0], places[-1]) if places else (len(spans), -1)
        self.separated = any(span.kind in JOINTS for span in spans[self.first_place : self.last_place])
        self.about_lines = any(span.kind in _ABOUT_LINES for span in spans)

    def settle(self) -> None:
        strange = [self._is_strange(at) for at in range(len(self.spans))]
        for is_strange, run in groupby(range(len(strange)), strange.__getitem__):
            if is_strange:
                positions = list(run)
                self._settle_run(positions[0], positions[-1])

    def _kind(self, at: int) -> Kind:
        return self.spans[at].kind if 0 <= at < len(self.spans) else NOTHING.kind

    def _is_strange(self, at: int) -> bool:
        span, before, after = self.spans[at], self._kind(at - 1), self._kind(at + 1)
        if span.kind is Kind.LINE and span.value.bare and not self.about_lines:
            span.kind = Kind.NUMBER if self.words.digits(span.first) else Kind.UNKNOWN
        if span.kind is Kind.PLACE:
            return before is Kind.PLACE and self.separated and self._is_common_part(span)
        if span.kind is Kind.NUMBER and self.words.digits(span.first):  # "USJ 99", "Seksyen 13"
            return before in (Kind.UNKNOWN, Kind.VENUE)
        if span.kind is Kind.EVERYDAY and self.words.capitalised(span.first):
            in_list = before in GAPS and after in GAPS and self.first_place < at < self.last_place
            named_on = before in (Kind.VENUE, Kind.UNKNOWN) or (before is Kind.PLACE and after in GAPS)
            beside_name = named_on and self.words.capitalised(self.spans[at - 1].first)
            return (
                in_list
                or beside_name
                or (after in _STRANGE and self.words.capitalised(self.spans[at + 1].first))
            )
        one_character = span.end - span.first == 1 and self.words.attached(span.first, span.end)
        inside = one_character and before in _STRANGE and after in _STRANGE  # the 加 of 新加坡
        return span.kind in _STRANGE or (
            inside and is_word(self.words.text(span.first)) and span.kind not in JOINTS
        )

    def _is_common_part(self, span: Span) -> bool:
        entries, word = span.value.entries, self.words.texts[span.first : span.end]
        if len(word) > 1 or not entries or entries[0].rank is Rank.NAME or entries[0].label:
            return False
        return sum(entry.rank is Rank.NAME for entry in self.names.index.containing(word)) >= _COMMON_PART

    def _settle_run(self, first: int, last: int) -> None:
        run = self.spans[first : last + 1]
        kinds = {span.kind for span in run}
        left, right = self._kind(first - 1) is Kind.PLACE, self._kind(last + 1) is Kind.PLACE
        if kinds == {Kind.REGION}:
            in_list = (
                self._kind(first - 1) in GAPS and self._kind(last + 1) in GAPS and self.first_place < first
            )
            self._merge(first, last, Kind.PLACE if in_list or names_a_stop(self.spans, first) else Kind.SMALL)
        elif kinds <= {Kind.VENUE, Kind.REGION} and (left or right) and not self._is_own_item(first, last):
            self._describe_neighbour(first, last, first - 1 if left else last + 1)
        elif self._is_located(last):  # "Din Tai Fung at Pavilion"
            self._merge(first, last, Kind.EVERYDAY)
        elif left != right and (self.separated or self.first_place == self.last_place or Kind.PLACE in kinds):
            self._merge(first - left, last + right, Kind.PLACE)  # "Ampang Point" is not Ampang
        elif left or right or self._looks_like_a_place(first, last):
            self._merge(first, last, Kind.PLACE)
        else:
            if Kind.UNKNOWN in kinds and neighbour(self.spans, first, -1, _LEADING).kind is not Kind.PERSON:
                self.remarks.pass_over(run[0], run[-1])
            self._merge(first, last, Kind.EVERYDAY)

    def _is_own_item(self, first: int, last: int) -> bool:
        """Between two places of a list that has no separators."""
        return (
            not self.separated
            and self._kind(first - 1) is self._kind(last + 1) is Kind.PLACE
            and last > first
        )

    def _describe_neighbour(self, first: int, last: int, place: int) -> None:
        """ "Batu Caves temple" is Batu Caves, and "Kajang hospital" is shown as Kajang."""
        named, entries = self.spans[place], self.spans[place].value.entries
        whole = Span(
            Kind.PLACE, min(named.first, self.spans[first].first), max(named.end, self.spans[last].end)
        )
        if len(entries) == 1 and not entries[0].label:
            venue = self.spans[first]
            is_another = (
                venue.kind is Kind.VENUE and venue.value != "own" and self.words.capitalised(venue.first)
            )
            if place > last or is_another:
                self._merge(
                    min(first, place), max(last, place), Kind.PLACE
                )  # Taman Cheras may be far from Cheras
                return
            self.remarks.note_reading(whole, self.names.reference(entries[0].station))
        self._merge(first, last, Kind.SMALL)

    def _is_located(self, last: int) -> bool:
        following = [span.kind for span in self.spans[last + 1 : last + 6] if span.kind not in FILLERS]
        bracketed = self._kind(last + 1) is Kind.MARK and self.words.text(self.spans[last + 1].first) == "("
        return following[:2] == [Kind.AT, Kind.PLACE] or (bracketed and following[:1] == [Kind.PLACE])

    def _looks_like_a_place(self, first: int, last: int) -> bool:
        run = self.spans[first : last + 1]
        before = neighbour(self.spans, first, -1, _LEADING)
        after = neighbour(self.spans, last, 1, FILLERS - {Kind.MARK})
        if before.kind is Kind.PERSON:
            return False
        if before.kind in PLACE_CUES - {Kind.NOT} or Kind.MODE in (
            self._kind(first - 1),
            self._kind(last + 1),
        ):
            # "My office" or "the park" in "walk in the park" need no station, once a place was named for them.
            described = all(span.kind is Kind.VENUE for span in run) and before.kind in (Kind.AT, Kind.VISIT)
            return not (described and self._follows_place_in_clause(first))
        opens_item = before.kind in GAPS | QUANTITIES or self._kind(first - 1) in GAPS
        fills_item = after.kind in GAPS | QUANTITIES | PLACE_CUES - {Kind.AT} | {Kind.STARTS, Kind.FOR}
        if opens_item and (fills_item or self.first_place < first < self.last_place):
            return True
        if after.kind in (Kind.STARTS, Kind.LENGTH) or self._is_part_of_name(run):
            return True
        capital = any(self.words.capitalised(span.first) for span in run if span.kind is Kind.UNKNOWN)
        return capital and self.last_place >= 0 and (not opens_item or first > self.first_place)

    def _follows_place_in_clause(self, at: int) -> bool:
        return neighbour(self.spans, at, -1, set(Kind) - JOINTS - {Kind.PLACE}).kind is Kind.PLACE

    def _is_part_of_name(self, run: list[Span]) -> bool:
        words = [self.words.texts[span.first] for span in run if span.kind is Kind.UNKNOWN]
        return any(len(word) > 3 and self.names.index.containing([word]) for word in words[:3])

    def _merge(self, first: int, last: int, kind: Kind) -> None:
        head = self.spans[first]
        head.kind, head.end, head.value = kind, self.spans[last].end, Named([])
        for span in self.spans[first + 1 : last + 1]:
            span.kind, span.first, span.value = kind, span.end, Named([])
