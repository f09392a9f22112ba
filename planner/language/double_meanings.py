"""Words whose meaning depends on their neighbours."""

from datetime import timedelta

from planner.language.grammar.kinds import DISTURBANCES, FILLERS, GAPS, REFUSING, Kind
from planner.language.grammar.numbers import Length
from planner.language.grammar.spans import Span, around, neighbour, position_of_neighbour, span_at
from planner.language.grammar.tokens import Wording
from planner.language.name_spans import LineName
from planner.places.gazetteer import Gazetteer

_TROUBLE = DISTURBANCES | {Kind.CLOSES}
_LONGEST_BRACKET = 12  # spans
_NOUNS = (Kind.VENUE, Kind.EVERYDAY, Kind.UNKNOWN)
_AROUND_A_MODE = FILLERS - {Kind.MODE} | {Kind.GO, Kind.BY, Kind.VIA, Kind.TO, Kind.LENGTH, Kind.AT}


def settle_double_meanings(spans: list[Span], words: Wording) -> None:
    places = sum(span.kind is Kind.PLACE for span in spans)
    for at, span in enumerate(spans):
        between_places = around(spans, at) == (Kind.PLACE, Kind.PLACE)
        if span.kind in (Kind.AT, Kind.MORE, Kind.IN) and words.find(span.first, Kind.IN):
            span.kind = _meaning_of_in(spans, at, words)
        elif between_places and (span.kind is Kind.ARRIVE or (words.text(span.first) == "2" and places == 2)):
            span.kind = Kind.TO  # "dari A sampai B", "A 2 B"
        elif span.kind is Kind.BETWEEN:
            _settle_between(spans, at, places)
        elif span.kind is Kind.ALLOW and {Kind.MODE, Kind.LINE}.isdisjoint(
            around(spans, at, (Kind.ARTICLE,))
        ):
            span.kind = Kind.SMALL
        elif span.kind is Kind.CLOCK and (stay := _as_a_stay(spans, at, words)):
            span.kind, span.value = Kind.LENGTH, stay
        elif span.kind is Kind.DROP and _leads_to_a_stay(spans, at):
            span.kind = Kind.THEN  # "1h each except KLCC 2h", "cut KLCC to 1h"
        elif span.kind is Kind.LENGTH:
            _settle_length(spans, at)
        elif words.text(span.first) == "(" and span_at(spans, at - 1).kind is Kind.PLACE:
            _settle_bracket(spans[at : at + _LONGEST_BRACKET], words)


def _settle_bracket(spans: list[Span], words: Wording) -> None:
    """All of "KLCC (lunch, 1h)" is about KLCC, despite the comma."""
    marks = [words.text(span.first) for span in spans]
    inside = spans[: marks.index(")")] if ")" in marks else []
    if all(span.kind not in (Kind.PLACE, Kind.UNKNOWN, Kind.NOT, Kind.EACH) for span in inside):
        for span in inside:
            span.kind = Kind.MARK if span.kind is Kind.BREAK else span.kind


def _settle_length(spans: list[Span], at: int) -> None:
    """Neither "a 24 hour clinic" nor "my hotel is 5 minutes from Imbi" tells of a stay."""
    span, link = spans[at], neighbour(spans, at, 1, FILLERS | {Kind.EVERYDAY})
    if span.value.span == timedelta(days=1) and span_at(spans, at + 1).kind in _NOUNS:
        span.kind = Kind.SMALL
    elif link.kind is Kind.FROM and neighbour(spans, at, -1).kind in (Kind.LODGING, Kind.BASE, Kind.HOME):
        for other in spans[at : position_of_neighbour(spans, at, 1, FILLERS | {Kind.EVERYDAY})]:
            other.kind = Kind.SMALL
        link.kind = Kind.AT


def _meaning_of_in(spans: list[Span], at: int, words: Wording) -> Kind:
    """ "Leave in 20 min" is a start, but "KLCC dalam 2 jam" a rough stay."""
    span, (before, after) = spans[at], around(spans, at)
    other = words.find(span.first, Kind.AT, Kind.MORE)
    if after is Kind.LENGTH and before not in (Kind.PLACE, Kind.VISIT, Kind.FOR):
        return Kind.IN
    if after is Kind.LENGTH and other and other.kind is Kind.AT:
        return Kind.IN
    return other.kind if other else Kind.SMALL


def _settle_between(spans: list[Span], at: int, places: int) -> None:
    link = neighbour(spans, position_of_neighbour(spans, at, 1), 1)
    if places == 2 and neighbour(spans, at, 1).kind is Kind.PLACE and link.kind is Kind.AND:
        spans[at].kind, link.kind = Kind.FROM, Kind.TO
    else:
        spans[at].kind = Kind.SMALL


def _as_a_stay(spans: list[Span], at: int, words: Wording) -> Length | None:
    """ "KLCC for 1:30" and "Imbi 0:45"."""
    span, clock = spans[at], spans[at].value
    figures = span.end == span.first + 3 and words.text(span.first) in ("0", "1", "2", "3", "4")
    introduced = clock.hour == 0 or span_at(spans, at - 1).kind is Kind.FOR
    if figures and introduced and clock.possible and neighbour(spans, at, -1, (Kind.FOR,)).kind is Kind.PLACE:
        return Length(timedelta(hours=clock.hour, minutes=clock.minute), rough=True)
    return None


def _leads_to_a_stay(spans: list[Span], at: int) -> bool:
    place = position_of_neighbour(spans, at, 1)
    following = neighbour(spans, place, 1, FILLERS | {Kind.FOR, Kind.TO})
    return span_at(spans, place).kind is Kind.PLACE and following.kind is Kind.LENGTH


def settle_modes(spans: list[Span], names: Gazetteer, words: Wording) -> None:
    """ "LRT" is a hint beside a station, and names lines where it is avoided, insisted on or in trouble."""
    _share_line_word(spans, names, words)
    listing_lines = False
    for at, span in enumerate(spans):
        if span.kind is not Kind.MODE:
            listing_lines = span.kind is Kind.LINE or (listing_lines and span.kind in GAPS | FILLERS)
            continue
        before = neighbour(spans, at, -1, _AROUND_A_MODE).kind
        refused = before in REFUSING or (listing_lines and before in GAPS)
        lines = names.line_names.exact(words.texts[span.first : span.end])
        if span_at(spans, at + 1).kind is Kind.PLACE:
            if _joins_place_as_line(spans, at, refused, names, words):
                continue
            # "Avoid MRT Cochrane" is about a station; "no monorail Bangsar KLCC" is not.
            calls = {
                line
                for entry in spans[at + 1].value.entries
                for line in names.network.lines_at[entry.station]
            }
            is_line = refused and (calls.isdisjoint(lines) or span_at(spans, at + 2).kind is Kind.PLACE)
        else:
            is_line = refused or _is_spoken_of(spans, at, words)
        if is_line and lines:
            span.kind, span.value, listing_lines = Kind.LINE, LineName(lines, bare=False), True


def _share_line_word(spans: list[Span], names: Gazetteer, words: Wording) -> None:
    """In "avoid the Ampang and Kajang lines" both are lines."""
    for at, span in enumerate(spans[:-2]):
        listed = (
            span.kind is Kind.PLACE
            and spans[at + 1].kind in (Kind.AND, Kind.OR)
            and spans[at + 2].kind is Kind.LINE
        )
        lines = names.line_names.exact(words.texts[span.first : span.end]) if listed else ()
        if lines and neighbour(spans, at, -1).kind in REFUSING:
            span.kind, span.value = Kind.LINE, LineName(lines, bare=False)


def _joins_place_as_line(spans: list[Span], at: int, refused: bool, names: Gazetteer, words: Wording) -> bool:
    """ "LRT Ampang" is a station to go to, but a line to avoid."""
    mode, place = spans[at], spans[at + 1]
    troubled = neighbour(spans, at + 1, 1, _AROUND_A_MODE).kind in _TROUBLE - {Kind.CLOSED, Kind.CLOSES}
    lines = names.line_names.exact(words.texts[mode.first : place.end])
    if lines and (refused or troubled):
        mode.kind = Kind.SMALL
        place.kind, place.first, place.value = Kind.LINE, mode.first, LineName(lines, bare=False)
    return place.kind is Kind.LINE


def _is_spoken_of(spans: list[Span], at: int, words: Wording) -> bool:
    beside = before, after = around(spans, at, _AROUND_A_MODE)
    if (
        Kind.ONLY in around(spans, at, FILLERS - {Kind.ONLY})
        and span_at(spans, at - 1).kind is not Kind.PLACE
    ):
        return True
    if after in REFUSING and before in GAPS:  # "monorail tak nak"
        return neighbour(spans, position_of_neighbour(spans, at, 1, _AROUND_A_MODE), 1).kind in GAPS
    troubled = not _TROUBLE.isdisjoint(beside) or words.text(spans[at].end) == "+"
    return troubled and Kind.PLACE not in beside
