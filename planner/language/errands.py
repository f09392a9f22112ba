"""What the rider does at a stop, said in words that elsewhere give a place its role: "return a book at"."""

from planner.language.grammar.kinds import ENDING, FILLERS, PERHAPS_STARTING, STARTING, Kind
from planner.language.grammar.spans import Span, neighbour, position_of_neighbour, span_at
from planner.language.remarks import Remarks
from planner.phrases import say

_VERBS = ENDING | {Kind.START, Kind.LEAVE, Kind.DROP}
_THINGS = frozenset({Kind.EVERYDAY, Kind.UNKNOWN, Kind.APPOINTMENT, Kind.FETCH})
_WITHIN_A_THING = _THINGS | FILLERS - {Kind.MODE} | {Kind.VENUE, Kind.NUMBER, Kind.FOR}
_BEFORE_A_THING = (Kind.ARTICLE, Kind.NUMBER, Kind.VENUE)


def settle_errands(spans: list[Span], planned: set[Span], remarks: Remarks) -> None:
    """`planned` are the places that the last request stops at."""
    starts = sum(span.kind in STARTING | PERHAPS_STARTING for span in spans)
    for at, span in enumerate(spans):
        if span.kind in _VERBS:
            _settle_verb(spans, at, planned, remarks)
        elif span.kind is Kind.FETCH:
            _settle_fetching(spans, at, remarks, has_start=starts > 1)
        elif span.kind is Kind.DATE and _is_a_season(spans, at, remarks):
            remarks.pass_over(span)
            span.kind = Kind.EVERYDAY
        elif span.kind is Kind.TOUR:
            span.kind = Kind.EVERYDAY


def _settle_verb(spans: list[Span], at: int, planned: set[Span], remarks: Remarks) -> None:
    """A verb that has an object of its own is not about the place, unless the object is the tour."""
    verb, thing = spans[at], position_of_neighbour(spans, at, 1, _BEFORE_A_THING)
    link = position_of_neighbour(spans, at, 1, _WITHIN_A_THING)
    if span_at(spans, thing).kind not in _THINGS or span_at(spans, link).kind not in (Kind.AT, Kind.TO):
        return
    place = neighbour(spans, link, 1, FILLERS | {Kind.CLOCK, Kind.AT})
    if place.kind is not Kind.PLACE or (verb.kind is Kind.DROP and place in planned):
        return  # "cancel lunch at KLCC" drops the stop
    if verb.end > verb.first + 1 and verb.kind in (Kind.START, Kind.END):
        return  # a phrase such as "last stop" is surely about the tour
    plainly = any(span.kind is Kind.ARTICLE for span in spans[at:thing])
    if not plainly and (spans[link].kind is Kind.TO or verb.kind in (Kind.START, Kind.LEAVE)):
        return  # "back safe to Bangsar", "start fresh at Imbi"
    if not plainly or spans[thing].kind is Kind.APPOINTMENT:
        remarks.pass_over(verb, spans[thing])
    for span in spans[at:link]:
        span.kind = Kind.EVERYDAY if span is verb or span.kind in (Kind.UNKNOWN, Kind.VENUE) else span.kind
    spans[link].kind = Kind.AT


def _settle_fetching(spans: list[Span], at: int, remarks: Remarks, has_start: bool) -> None:
    """ "A cake from Bangsar" is no start, and "Kajang satay at Imbi" no visit to Kajang."""
    spans[at].kind = Kind.EVERYDAY
    link = position_of_neighbour(spans, at, 1, _WITHIN_A_THING)
    if span_at(spans, link).kind is Kind.PLACE and _is_a_sort(spans, at, link):
        remarks.pass_over(spans[link])
        spans[link].kind = Kind.EVERYDAY
    has_object = any(span.kind in _THINGS for span in spans[at + 1 : link])
    while has_object and span_at(spans, link).kind is Kind.FROM:
        place = position_of_neighbour(spans, link, 1)
        if span_at(spans, place).kind is not Kind.PLACE or _goes_on_to_a_place(spans, place):
            return  # "buy a ticket from Gombak to KLCC"
        spans[link].kind = Kind.AT
        if not has_start:
            remarks.note(say("reading.added", place=remarks.quote(spans[place])))
        if span_at(spans, place + 1).kind is Kind.AND and neighbour(spans, place + 1, 1).kind in _THINGS:
            link = position_of_neighbour(spans, place + 1, 1, _WITHIN_A_THING)


def _is_a_sort(spans: list[Span], verb: int, name: int) -> bool:
    return _is_located(spans, name) and position_of_neighbour(spans, verb, 1, (Kind.ARTICLE,)) == name


def _is_a_season(spans: list[Span], at: int, remarks: Remarks) -> bool:
    """ "Christmas shopping at KLCC" is on no particular day, but Christmas dinner is."""
    describes = span_at(spans, at + 1).kind in (Kind.EVERYDAY, Kind.UNKNOWN)
    return describes and bool(remarks.words.find(spans[at].first, Kind.FEAST)) and _is_located(spans, at)


def _is_located(spans: list[Span], at: int) -> bool:
    link = position_of_neighbour(spans, at, 1, _THINGS)
    return span_at(spans, link).kind is Kind.AT and neighbour(spans, link, 1).kind is Kind.PLACE


def _goes_on_to_a_place(spans: list[Span], at: int) -> bool:
    return span_at(spans, at + 1).kind is Kind.TO and neighbour(spans, at + 1, 1).kind is Kind.PLACE
