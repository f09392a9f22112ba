"""The day and the times of the tour. An hour that names no half of the day gets the likelier one."""

import datetime as dt

from planner import wording
from planner.language.clauses import Clause
from planner.language.draft import Draft
from planner.language.endpoints import Cast
from planner.language.grammar.clocks import FIRST_TRAINS, MIDNIGHT, NOON, ClockTime, minutes_of, time_at
from planner.language.grammar.kinds import Kind
from planner.language.grammar.numbers import HOUR
from planner.language.grammar.spans import Span, neighbour
from planner.language.message import Message
from planner.language.stays import is_about_the_tour
from planner.language.time_uses import RETURNING, Timed, Use, time_uses
from planner.model import ANY_TIME
from planner.phrases import say

USUAL_SHIFT = dt.timedelta(minutes=30)
_SMALL_HOURS = 4 * HOUR
_USUAL_START = 8 * HOUR
_EVENING = 18 * HOUR


def set_date(message: Message, draft: Draft) -> None:
    spans, doubtful = [], set()
    last_place = max((mention.span.first for mention in message.wanted), default=0)
    for clause in message.clauses:
        for at in (at for at, span in enumerate(clause.spans) if span.kind is Kind.DATE):
            if (before := neighbour(clause.spans, at, -1)).kind in (Kind.NOT, Kind.INSTEAD_OF):
                message.remarks.pass_over(before, clause.spans[at])
            else:
                spans.append(clause.spans[at])
                is_aside = clause.has(Kind.EVERYDAY) and clause.spans[0].first > last_place
                if is_aside or before.kind is Kind.RANK:
                    doubtful.add(clause.spans[at])  # "last Friday", "we fly home on Sunday"
    if len(spans) == 2 and message.has(Kind.CHANGE) and spans[0].value.date == draft.date:
        del spans[0]  # "change Friday to Saturday"
    if not spans:
        return
    chosen = min(spans, key=lambda span: span.value.by_weekday)
    draft.date = chosen.value.date
    if not all(span.value.agrees_with(draft.date) for span in spans):
        choices = tuple(dict.fromkeys(str(wording.day(span.value.date)) for span in spans))
        message.remarks.ask_between(say("reading.two_days"), spans, choices)
    elif (chosen.value.assumed or chosen in doubtful) and len(spans) == 1:
        message.remarks.note_reading(chosen, wording.day(chosen.value.date))


class Timing:
    def __init__(self, message: Message, cast: Cast, draft: Draft, follow_up: bool) -> None:
        self.message, self.cast, self.draft, self.follow_up = message, cast, draft, follow_up
        self.remarks, self.now = message.remarks, message.now.replace(second=0, microsecond=0)

    def assign(self) -> None:
        times = time_uses(self.message, self.cast, self.follow_up)
        self._set_off([timed for timed in times if timed.use is Use.DEPART])
        for timed in times:
            if timed.use is not Use.DEPART:
                self._set_bound(timed)
        for clause in self.message.clauses:
            self._apply_lengths(clause, usual_shift=self.follow_up and not times)

    @property
    def _is_today(self) -> bool:
        return self.draft.date in (None, self.now.date())

    def _set_off(self, said: list[Timed]) -> None:
        draft, message = self.draft, self.message
        if message.has(Kind.ANY_TIME):
            draft.depart = ANY_TIME
        elif message.has(Kind.NOW) and not message.has(Kind.DATE, Kind.ADD, Kind.DROP, Kind.CLOCK):
            draft.date = draft.depart = None
        exact, vague = (
            [timed for timed in said if timed.clock.vague is is_vague] for is_vague in (False, True)
        )
        if len({timed.clock.readings[0] % NOON for timed in exact}) > 1:
            spans = [timed.span for timed in exact]
            self.remarks.ask_between(say("reading.two_times"), spans, tuple(map(self.remarks.typed, spans)))
        elif exact and vague and len(exact[0].clock.readings) > 1:
            self._depart_at(exact[0].span, exact[0].clock._replace(part=vague[0].clock.part))
        elif said:
            self._depart_at((exact + vague)[0].span, (exact + vague)[0].clock)

    def _depart_at(self, span: Span, clock: ClockTime) -> None:
        passed = minutes_of(self.now) if self._is_today else 0
        if clock.vague and clock.readings[0] < passed:
            return  # "this morning", said at ten
        literal = clock.hour >= 10 and ":" in self.remarks.typed(span)
        minutes = self._pick(span, clock, 0 if literal else max(FIRST_TRAINS, passed))
        if minutes >= MIDNIGHT:
            self.draft.date = (self.draft.date or self.now.date()) + dt.timedelta(days=1)
        self.draft.depart = time_at(minutes)

    def _pick(self, span: Span, clock: ClockTime, not_before: int) -> int:
        minutes = clock.first_from(not_before)
        as_typed = minutes == clock.readings[0] and (clock.minute or ":" in self.remarks.typed(span))
        if clock.vague or (len(clock.readings) > 1 and not as_typed):
            self.remarks.note_reading(span, wording.clock(time_at(minutes)))
        return minutes

    def _set_bound(self, timed: Timed) -> None:
        use, span, clock, stop = timed
        opens = stop.after if stop and use is Use.BEFORE else None
        begins = opens or self.draft.depart
        known = isinstance(begins, dt.time)
        start = (
            minutes_of(begins)
            if isinstance(begins, dt.time)
            else minutes_of(self.now)
            if self._is_today
            else _USUAL_START
        )
        if stop and not known and clock.hour == 12 and start < _EVENING:
            start = min(start, NOON)  # by day, a visit "until 12:30" does not last into the night
        # Nobody asks to be back an hour after setting off on a tour.
        tour_ends = use is Use.BACK_BY and (self.cast.stops or self.draft.stops)
        minutes = self._pick(span, clock, start + (HOUR + 1 if tour_ends else 0))
        if known and use is not Use.AFTER and _SMALL_HOURS < minutes <= start:
            text, clock_text = self.remarks.quote(span), wording.clock(time_at(start))
            self.remarks.ask(say("reading.before_start", text=text, start=clock_text), span)
        elif stop is None:
            self.draft.back_by = time_at(minutes)
        elif use is Use.AFTER:
            stop.after = time_at(minutes)
        else:
            stop.before = time_at(minutes)

    def _apply_lengths(self, clause: Clause, usual_shift: bool) -> None:
        """ "In 20 minutes", "an hour later", "I have 5 hours"."""
        lengths = [
            (span, span.value.span)
            for at, span in enumerate(clause.spans)
            if span.kind is Kind.LENGTH and is_about_the_tour(clause, at)
        ]
        if usual_shift and not (lengths or clause.mentions):
            lengths = [(s, USUAL_SHIFT) for s in clause.spans if s.kind in (Kind.LATER, Kind.EARLIER)][:1]
        for span, length in lengths:
            signed = -length if clause.has(Kind.EARLIER) else length
            shifted = clause.has(Kind.LATER, Kind.EARLIER)
            if clause.has(Kind.IN_ALL, *RETURNING) and not (shifted and self.draft.back_by is None):
                self._move_end(span, signed, shifted)
            else:
                self._move_start(span, (self._start() if shifted else self.now) + signed)

    def _start(self) -> dt.datetime:
        depart = self.draft.depart if isinstance(self.draft.depart, dt.time) else self.now.time()
        return dt.datetime.combine(self.draft.date or self.now.date(), depart)

    def _move_start(self, span: Span, start: dt.datetime) -> None:
        if start.date() != self._start().date():
            self.draft.date = start.date()
        self.draft.depart = start.time()
        self.remarks.note(say("reading.leaving_at", text=self.remarks.quote(span), time=wording.clock(start)))

    def _move_end(self, span: Span, length: dt.timedelta, shifted: bool) -> None:
        start, back_by = self._start(), self.draft.back_by
        so_far = dt.datetime.combine(start.date(), back_by) if isinstance(back_by, dt.time) else back_by
        end = (so_far if shifted and so_far else start) + length
        self.draft.back_by = end.time() if end.date() == start.date() else end
        self.remarks.note(say("reading.back_by", text=self.remarks.quote(span), time=wording.clock(end)))
