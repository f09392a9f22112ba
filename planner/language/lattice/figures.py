"""Figures that are no time and no stay: prices, floors, ages and telephone numbers."""

from collections.abc import Iterator

from planner.language.grammar.kinds import Kind
from planner.language.grammar.numbers import DASHES, whole
from planner.language.grammar.spans import Span
from planner.language.grammar.tokens import Wording

_PHONE_DIGITS = range(9, 16)
_MOST_PHONE_TOKENS = 10
_FIGURE = frozenset({Kind.EVERYDAY, "figure"})
_FIGURE_COST = 1.05  # below that of a mark and a time, for "$12.50"


def figures(words: Wording, at: int) -> Iterator[Span]:
    ends = list(_phone_number(words, at))
    if label := words.find(at, Kind.LABEL):
        ends += (end for end in _labelled(words, label.end) if not _goes_on_as_a_time(words, end))
    if (end := _figure(words, at)) and (measure := words.find(words.skip(end, Kind.COUNTER), Kind.MEASURE)):
        ends.append(measure.end)
    yield from (Span(Kind.WORD, at, end, {}, _FIGURE_COST, _FIGURE) for end in ends)


def _goes_on_as_a_time(words: Wording, at: int) -> bool:
    on_the_clock = words.text(at) == ":" and words.digits(at + 1)
    return bool(on_the_clock or words.find(at, Kind.MERIDIEM, Kind.DAY_PART, Kind.OCLOCK, Kind.UNIT))


def _figure(words: Wording, at: int) -> int | None:
    """The end of 50, 9.30 or 1,200."""
    if not (number := whole(words, at)):
        return None
    end = number[0]
    parted = words.text(end) in (".", ",", "/") and words.digits(end + 1) and words.attached(end, end + 1)
    return end + 2 if parted else end


def _labelled(words: Wording, at: int) -> Iterator[int]:
    """ "Exit B", "RM 9.30", "aged 6 and 9"."""
    if len(words.text(at)) == 1 and words.text(at).isascii() and words.text(at).isalpha():
        yield (at := at + 1)
    if end := _figure(words, at):
        yield end
        second = end + 1 if words.text(end) in DASHES else words.skip(end, Kind.AND)
        if second > end and (last := _figure(words, second)):
            yield last


def _phone_number(words: Wording, at: int) -> Iterator[int]:
    """+60 12-345 6789 or 012-345 6789. Dates have shorter groups, and times begin with four digits."""
    first = words.text(at)
    abroad = first == "+"
    if not abroad and not (first.isdigit() and first[0] == "0" and len(first) != 4):
        return
    digits = 0
    for position in range(at + abroad, at + _MOST_PHONE_TOKENS):
        text = words.text(position)
        if text.isdigit() and (abroad or position == at or len(text) > 2):
            digits += len(text)
            if digits in _PHONE_DIGITS:
                yield position + 1
        elif text not in DASHES:
            return
