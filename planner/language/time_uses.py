"""What each clock time is for: setting off, being back, or the hours of a visit."""

from enum import Enum, auto
from typing import NamedTuple

from planner.language.clauses import Clause, Mention
from planner.language.endpoints import Cast
from planner.language.grammar.clocks import ClockTime
from planner.language.grammar.kinds import ENDING, FILLERS, HEADING, REFUSING, Kind
from planner.language.grammar.spans import Span, neighbour, position_of_neighbour, span_at
from planner.language.message import Message
from planner.phrases import say

RETURNING = ENDING | {Kind.ENDS, Kind.HOME, Kind.BASE}
_NO_LATER = frozenset({Kind.BY, Kind.UNTIL, Kind.BEFORE, Kind.BEFORE_THAT, Kind.CLOSES, Kind.TO, Kind.ARRIVE})
_NO_SOONER = frozenset({Kind.AFTER, Kind.AFTER_THAT, Kind.OPENS, Kind.FROM})
_SETTING_OFF = frozenset({Kind.START, Kind.LEAVE, Kind.STARTS})
_POSTFIX = frozenset({Kind.BEFORE_THAT, Kind.AFTER_THAT})
_ALWAYS_FOLLOW = frozenset({Kind.STARTS, Kind.ENDS, Kind.OPENS, Kind.CLOSES, Kind.BY})
_TELLING = (_NO_LATER | _NO_SOONER | _SETTING_OFF | RETURNING) - _POSTFIX
_IDLE = FILLERS | {Kind.AT, Kind.DATE, Kind.MUST, Kind.IN, Kind.FOR}
_LONGEST_LEAD = 9  # spans


class Use(Enum):
    DEPART = auto()
    BACK_BY = auto()
    AFTER = auto()
    BEFORE = auto()


class Timed(NamedTuple):
    use: Use
    span: Span
    clock: ClockTime
    stop: Mention | None = None


def time_uses(message: Message, cast: Cast, follow_up: bool) -> list[Timed]:
    return _Finder(message, cast, follow_up).find()


class _Finder:
    def __init__(self, message: Message, cast: Cast, follow_up: bool) -> None:
        self.message, self.cast, self.follow_up = message, cast, follow_up
        self.stops = set(cast.stops)
        self.found: list[Timed] = []
        self.departs = False  # a time to set off has been found
        self.last_stop: Mention | None = None  # of the clauses so far
        times = len(message.spans(Kind.CLOCK, Kind.PERIOD, Kind.NOW))
        self.one_time = times - len(message.spans(Kind.BACK)) <= 1

    def find(self) -> list[Timed]:
        for clause in self.message.clauses:
            for at, span in enumerate(clause.spans):
                if span.kind not in (Kind.CLOCK, Kind.PERIOD):
                    continue
                if (
                    before := neighbour(clause.spans, at, -1, _IDLE | {Kind.BY, Kind.BEFORE})
                ).kind in REFUSING:
                    self.message.remarks.pass_over(before, span)
                else:
                    self._add(clause, at)
            self.last_stop = next((m for m in reversed(clause.mentions) if m in self.stops), self.last_stop)
        return self.found

    def _add(self, clause: Clause, at: int) -> None:
        span, words = clause.spans[at], _telling_words(clause, at)
        place = _subject(clause, at, words)
        if span.kind is Kind.CLOCK:
            use, stop = self._use(clause, span, words, place)
            found = [Timed(use, span, span.value, stop)]
        else:
            found = self._period(clause, span, words, place)
        self.found += found
        self.departs |= found[0].use is Use.DEPART and not found[0].clock.vague

    def _period(self, clause: Clause, span: Span, words: set[Kind], place: Mention | None) -> list[Timed]:
        first, last = span.value
        if clause.has(Kind.CHANGE) and place is None:  # "change 9am to 10am"
            return [Timed(Use.BACK_BY if words & RETURNING else Use.DEPART, span, last)]
        if place is None and (clause.has(Kind.OPENS) or self._amid_stops(span)):
            place = self.last_stop
        if place in self.stops:
            return [Timed(Use.AFTER, span, first, place), Timed(Use.BEFORE, span, last, place)]
        if words & RETURNING:  # "back 6-7pm"
            return [Timed(Use.BACK_BY, span, last)]
        if words & _SETTING_OFF and Kind.FROM not in words:  # "leave 9-10am"
            self.message.remarks.note(say("reading.earliest_of", text=self.message.remarks.quote(span)))
            return [Timed(Use.DEPART, span, first)]
        return [Timed(Use.DEPART, span, first), Timed(Use.BACK_BY, span, last)]

    def _use(
        self, clause: Clause, span: Span, words: set[Kind], place: Mention | None
    ) -> tuple[Use, Mention | None]:
        latest, at_stop = bool(words & _NO_LATER), place in self.stops
        if words & {Kind.OPENS, Kind.CLOSES} and (at_stop or (place is None and self.last_stop)):
            return Use.BEFORE if latest else Use.AFTER, place or self.last_stop
        if (
            place
            and at_stop
            and Kind.LEAVE in words
            and place.span.first < span.first
            and (latest or self.departs)
        ):
            return Use.BEFORE, place  # "KLCC, leaving by 5"
        if words & _SETTING_OFF:
            return Use.DEPART, None
        if words & RETURNING:
            return Use.BACK_BY, None
        if place is None:
            return self._use_alone(clause, span, words)
        if at_stop:
            return self._use_at_stop(clause, span, words, place)
        return self._use_at_either_end(clause, words, place)

    def _use_at_either_end(
        self, clause: Clause, words: set[Kind], place: Mention
    ) -> tuple[Use, Mention | None]:
        if place is self.cast.end:
            arrives = words & _NO_LATER or place.cue in ENDING | {Kind.ARRIVE} or clause.has(Kind.APPOINTMENT)
            leaves = words & _NO_SOONER and place.cue in HEADING
            return Use.BACK_BY if arrives and not leaves else Use.DEPART, None
        closes = words & {Kind.BEFORE, Kind.BEFORE_THAT, Kind.CLOSES}
        if closes and self.cast.implied_start and place.cue is not Kind.ARRIVE:
            return Use.BEFORE, place  # the list's first place is one to visit, too
        return Use.BACK_BY if words & {Kind.UNTIL, Kind.TO} else Use.DEPART, None

    def _amid_stops(self, span: Span) -> bool:
        return self.last_stop is not None and self.cast.stops[-1].span.first > span.first

    def _use_alone(self, clause: Clause, span: Span, words: set[Kind]) -> tuple[Use, Mention | None]:
        latest = bool(words & _NO_LATER)
        bounds_a_stop = self._amid_stops(span) and words & (_NO_LATER | _NO_SOONER)
        if self.last_stop and (bounds_a_stop or (self.departs and not latest)):
            self._note_time_at(span, self.last_stop)
            return Use.BEFORE if latest else Use.AFTER, self.last_stop
        if not words and clause.has(Kind.EVERYDAY, Kind.APPOINTMENT):  # "my flight is at 11pm"
            self.message.remarks.note(say("reading.time_to_leave", text=self.message.remarks.quote(span)))
        return Use.BACK_BY if latest else Use.DEPART, None

    def _use_at_stop(
        self, clause: Clause, span: Span, words: set[Kind], stop: Mention
    ) -> tuple[Use, Mention | None]:
        if words & _NO_LATER or Kind.LEAVE in words | {stop.cue}:
            if Kind.ARRIVE in words | {stop.cue}:
                text, place = self.message.remarks.quote(span), self.message.spot(stop).name
                self.message.remarks.note(say("reading.over_by", text=text, place=place))
            return Use.BEFORE, stop
        if words & _NO_SOONER:
            return Use.AFTER, stop
        if self._may_be_the_start(clause, span, stop):
            return Use.DEPART, None
        self._note_time_at(span, stop)
        return Use.AFTER, stop

    def _may_be_the_start(self, clause: Clause, span: Span, stop: Mention) -> bool:
        """ "KLCC at 3pm" is about KLCC, but a time at either end of the list may be the tour's."""
        stops = self.cast.stops
        if self.follow_up or self.departs or clause.has(Kind.APPOINTMENT) or stop.cue is Kind.ARRIVE:
            return False
        if span.first < stop.span.first:
            return stop is stops[0]
        if stop is not stops[-1] or clause.has(Kind.DATE):
            return stop is stops[-1]
        if self.one_time and not (span.value.vague and len(stops) > 1):
            self.message.remarks.note(say("reading.time_to_leave", text=self.message.remarks.quote(span)))
            return True
        return False

    def _note_time_at(self, span: Span, stop: Mention) -> None:
        text, place = self.message.remarks.quote(span), self.message.spot(stop).name
        self.message.remarks.note(say("reading.time_at", text=text, place=place))


def _subject(clause: Clause, at: int, words: set[Kind]) -> Mention | None:
    """The place before the time, but 6点后去 is about where the rider goes next."""
    left, right = clause.places_around(clause.spans[at])
    following = neighbour(clause.spans, at, 1, FILLERS | _POSTFIX | {Kind.MUST})
    leads_on = words & _POSTFIX and following.kind in HEADING | {Kind.VISIT}
    return right if right and (left is None or leads_on) else left


def _telling_words(clause: Clause, at: int) -> set[Kind]:
    """The kinds of word that lead up to a time, or follow it, and say what it is for."""
    before, after = _words_before(clause.spans, at), _words_after(clause.spans, at)
    if after & (RETURNING | _POSTFIX):
        before.discard(Kind.STARTS)  # in 孟沙出发5点前回来 it belongs to the place
    words = before | after
    if clause.has(Kind.CHANGE) or words & (_SETTING_OFF | _NO_SOONER):
        words.discard(Kind.TO)
    if words & _NO_SOONER:
        words.discard(Kind.ARRIVE)
    return words


def _words_before(spans: list[Span], at: int) -> set[Kind]:
    found: set[Kind] = set()
    for span in reversed(spans[max(0, at - _LONGEST_LEAD) : at]):
        if span.kind in _TELLING and not (span.kind in (Kind.STARTS, Kind.ENDS) and found):
            found.add(span.kind)
        elif span.kind not in _IDLE | {Kind.EVERYDAY, Kind.GO}:
            break
    return found


def _words_after(spans: list[Span], at: int) -> set[Kind]:
    found = {neighbour(spans, at, 1).kind} & _POSTFIX
    position = position_of_neighbour(spans, at, 1, FILLERS | found | {Kind.MUST})
    kind = span_at(spans, position).kind
    has_own_time = neighbour(spans, position, 1, _IDLE | _NO_LATER).kind is Kind.CLOCK
    follows_place = neighbour(spans, at, -1, _IDLE | {Kind.BY, Kind.BEFORE}).kind is Kind.PLACE
    may_follow = kind in _TELLING - {Kind.TO, Kind.FROM} and (Kind.BEFORE_THAT in found or not follows_place)
    return found | {kind} if not has_own_time and (kind in _ALWAYS_FOLLOW or may_follow) else found
