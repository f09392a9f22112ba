"""The day of the tour, and what each clock time is for."""

import datetime as dt
from enum import Enum, auto

from bot.language.cast import Cast
from bot.language.clocks import MIDNIGHT, Clock
from bot.language.draft import Draft
from bot.language.kinds import ENDING, FILLERS, HEADING, Kind
from bot.language.message import Message
from bot.language.numbers import HOUR
from bot.language.roles import Clause, Mention
from bot.language.spans import Span, neighbour
from bot.language.stays import is_about_the_tour
from planner import wording
from planner.phrases import say
from planner.request import ANY_TIME

USUAL_SHIFT = dt.timedelta(minutes=30)
_FIRST_TRAINS = 6 * HOUR  # "at 5" is in the afternoon, and "at 6" in the morning
_SMALL_HOURS = 4 * HOUR
_NO_LATER = frozenset({Kind.BY, Kind.UNTIL, Kind.BEFORE, Kind.BEFORE_THAT, Kind.CLOSES, Kind.TO, Kind.ARRIVE})
_NO_SOONER = frozenset({Kind.AFTER, Kind.AFTER_THAT, Kind.OPENS, Kind.FROM})
_SETTING_OFF = frozenset({Kind.START, Kind.LEAVE, Kind.STARTS})
_RETURNING = ENDING | {Kind.ENDS, Kind.HOME, Kind.BASE}
_IDLE = FILLERS | {Kind.AT, Kind.DATE, Kind.MUST, Kind.IN, Kind.FOR}


class Use(Enum):
    DEPART = auto()
    BACK_BY = auto()
    AFTER = auto()
    BEFORE = auto()


def set_date(message: Message, draft: Draft) -> None:
    spans = [
        span
        for clause in message.clauses
        for at, span in enumerate(clause.spans)
        if span.kind is Kind.DATE and neighbour(clause.spans, at, -1).kind not in (Kind.NOT, Kind.INSTEAD_OF)
    ]
    if len(spans) == 2 and draft.start and message.has(Kind.CHANGE) and spans[0].value.date == draft.date:
        del spans[0]  # "change Friday to Saturday"
    if not spans:
        return
    chosen = min(spans, key=lambda span: span.value.by_weekday)
    day = chosen.value.date
    if any(
        s.value.date != day and not (s.value.by_weekday and s.value.date.weekday() == day.weekday())
        for s in spans
    ):
        choices = tuple(dict.fromkeys(str(wording.day(span.value.date)) for span in spans))
        message.remarks.ask_between(say("reading.two_days"), spans, choices)
    elif chosen.value.assumed and len(spans) == 1:
        message.remarks.note_reading(chosen, wording.day(day))
    draft.date = day


class Timing:
    def __init__(self, message: Message, cast: Cast, draft: Draft) -> None:
        self.message, self.cast, self.draft, self.remarks = message, cast, draft, message.remarks
        self.uses: list[tuple[Use, Mention | None, Span, Clock]] = []
        self.last_stop: Mention | None = None  # of the clauses so far

    def assign(self) -> None:
        for clause in self.message.clauses:
            for at, span in enumerate(clause.spans):
                if span.kind in (Kind.CLOCK, Kind.PERIOD) and not self._is_refused(clause, at):
                    self._find_use(clause, at)
            self.last_stop = next(
                (m for m in reversed(clause.mentions) if m in self.cast.stops), self.last_stop
            )
        self._set_off()
        for use, mention, span, clock in self.uses:
            if use is not Use.DEPART:
                self._set(use, mention, span, clock)
        self._apply_lengths()

    def _is_refused(self, clause: Clause, at: int) -> bool:
        return neighbour(clause.spans, at, -1, _IDLE).kind in (Kind.NOT, Kind.INSTEAD_OF, Kind.AVOID)

    def _find_use(self, clause: Clause, at: int) -> None:
        span, words = clause.spans[at], _words_around(clause, at)
        mention = self._subject(clause, at, words)
        if span.kind is Kind.CLOCK:
            use, mention = self._use(clause, span, words, mention)
            self.uses.append((use, mention, span, span.value))
        elif clause.has(Kind.CHANGE) and not mention:  # "change 9am to 10am"
            use = Use.BACK_BY if words & _RETURNING else Use.DEPART
            self.uses.append((use, None, span, span.value[1]))
        else:
            mention = mention or (self.last_stop if clause.has(Kind.OPENS) else None)
            uses = (Use.AFTER, Use.BEFORE) if mention in self.cast.stops else (Use.DEPART, Use.BACK_BY)
            for use, clock in zip(uses, span.value, strict=True):
                if not (
                    words & _SETTING_OFF and use is Use.BACK_BY and Kind.FROM not in words
                ):  # "leave 9-10am"
                    self.uses.append((use, mention, span, clock))

    def _subject(self, clause: Clause, at: int, words: set[Kind]) -> Mention | None:
        span = clause.spans[at]
        places = clause.wanted
        left = next((m for m in reversed(places) if m.span.first < span.first), None)
        right = next((m for m in places if m.span.first > span.first), None)
        # 6点后去 and "after 6pm go to" are about where the rider goes next.
        following = neighbour(clause.spans, at, 1, FILLERS | {Kind.BEFORE_THAT, Kind.AFTER_THAT, Kind.MUST})
        leads_on = words & {Kind.BEFORE_THAT, Kind.AFTER_THAT} and following.kind in HEADING | {Kind.VISIT}
        return right if right and (left is None or leads_on) else left

    def _use(
        self, clause: Clause, span: Span, words: set[Kind], mention: Mention | None
    ) -> tuple[Use, Mention | None]:
        cast, latest, soonest = self.cast, bool(words & _NO_LATER), bool(words & _NO_SOONER)
        at_stop = mention in cast.stops
        if words & {Kind.OPENS, Kind.CLOSES} and (at_stop or (mention is None and self.last_stop)):
            return Use.BEFORE if latest else Use.AFTER, mention or self.last_stop
        if words & _SETTING_OFF and not (
            at_stop
            and Kind.LEAVE in words
            and mention
            and mention.span.first < span.first
            and (latest or self._departs())
        ):
            return Use.DEPART, None
        if words & _RETURNING:
            return Use.BACK_BY, None
        if mention is None:
            return self._use_alone(span, latest, soonest)
        if mention is cast.start:
            if (
                cast.implied_start
                and latest
                and mention.cue is not Kind.ARRIVE
                and words & {Kind.BEFORE, Kind.BEFORE_THAT, Kind.CLOSES}
            ):
                return Use.BEFORE, mention
            return Use.BACK_BY if words & {Kind.UNTIL, Kind.TO} else Use.DEPART, None
        if mention is cast.end:
            arrives = latest or mention.cue in ENDING | {Kind.ARRIVE} or clause.has(Kind.APPOINTMENT)
            return Use.BACK_BY if arrives and not (soonest and mention.cue in HEADING) else Use.DEPART, None
        if latest or mention.cue is Kind.LEAVE or Kind.LEAVE in words:
            return Use.BEFORE, mention
        return (Use.AFTER, mention) if soonest else self._use_at_stop(clause, span, mention)

    def _departs(self) -> bool:
        return any(use is Use.DEPART and not clock.vague for use, _, _, clock in self.uses)

    def _use_alone(self, span: Span, latest: bool, soonest: bool) -> tuple[Use, Mention | None]:
        in_list = self.last_stop is not None and self.cast.stops[-1].span.first > span.first
        if self.last_stop and ((in_list and (latest or soonest)) or (not latest and self._departs())):
            self._note_time_at(span, self.last_stop)
            return Use.BEFORE if latest else Use.AFTER, self.last_stop
        return Use.BACK_BY if latest else Use.DEPART, None

    def _use_at_stop(self, clause: Clause, span: Span, mention: Mention) -> tuple[Use, Mention | None]:
        """ "KLCC at 3pm" is about KLCC, but a time at either end of the list may be the tour's."""
        stops = self.cast.stops
        only_time = sum(1 for _ in self.message.spans(Kind.CLOCK, Kind.PERIOD, Kind.NOW)) == 1 + sum(
            1 for _ in self.message.spans(Kind.BACK)
        )
        leads = mention is stops[0] and span.first < mention.span.first
        trails = mention is stops[-1] and span.first > mention.span.first
        new_trip = self.draft.start is None
        if (
            new_trip
            and not self._departs()
            and not clause.has(Kind.APPOINTMENT)
            and mention.cue is not Kind.ARRIVE
        ):
            if leads or (trails and clause.has(Kind.DATE)):
                return Use.DEPART, None
            if trails and only_time and not (span.value.vague and len(stops) > 1):
                self.remarks.note(say("reading.time_to_leave", text=self.remarks.quote(span)))
                return Use.DEPART, None
        self._note_time_at(span, mention)
        return Use.AFTER, mention

    def _note_time_at(self, span: Span, mention: Mention) -> None:
        self.remarks.note(
            say("reading.time_at", text=self.remarks.quote(span), place=self.message.spot(mention).name)
        )

    def _set_off(self) -> None:
        draft, now = self.draft, self.message.now
        said = [(span, clock) for use, _, span, clock in self.uses if use is Use.DEPART]
        part = next((clock.part for _, clock in said if clock.vague), None)
        said = [(span, clock) for span, clock in said if not clock.vague] or said[:1]
        if self.message.has(Kind.ANY_TIME):
            draft.depart = ANY_TIME
        elif not said and self.message.has(Kind.NOW) and not self.message.has(Kind.DATE, Kind.ADD, Kind.DROP):
            draft.date = draft.depart = None
        if not said:
            return
        if len({clock.readings[0] % (12 * HOUR) for _, clock in said}) > 1:
            choices = tuple(self.remarks.typed(span) for span, _ in said)
            self.remarks.ask_between(say("reading.two_times"), [span for span, _ in said], choices)
        span, clock = said[0]
        clock = clock._replace(part=part) if part and len(clock.readings) > 1 else clock
        today = draft.date in (None, now.date())
        if clock.vague and today and clock.readings[0] < _minutes(now):
            return  # "this morning", said at ten
        literal = clock.hour >= 10 and ":" in self.remarks.typed(span)
        minutes = self._pick(span, clock, 0 if literal else max(_FIRST_TRAINS, _minutes(now) * today))
        if minutes >= MIDNIGHT:
            draft.date = (draft.date or now.date()) + dt.timedelta(days=1)
        draft.depart = _time(minutes)

    def _pick(self, span: Span, clock: Clock, not_before: int) -> int:
        readings = clock.readings
        minutes = next((m for m in readings if m >= not_before), None)
        if minutes is None:
            minutes = readings[0] if readings[0] >= _FIRST_TRAINS else readings[-1]
        if clock.hour == 12 and len(readings) > 1 and not_before <= readings[0]:
            minutes = readings[0]
        as_typed = minutes == readings[0] and (clock.minute or ":" in self.remarks.typed(span))
        if clock.vague or (len(readings) > 1 and not as_typed):
            self.remarks.note_reading(span, wording.clock(_time(minutes)))
        return minutes

    def _start_minutes(self) -> int:
        if isinstance(self.draft.depart, dt.time):
            return _minutes(self.draft.depart)
        return _minutes(self.message.now) if self.draft.date in (None, self.message.now.date()) else 8 * HOUR

    def _set(self, use: Use, mention: Mention | None, span: Span, clock: Clock) -> None:
        start = self._start_minutes()
        if use is Use.BEFORE and mention and isinstance(mention.after, dt.time):
            start = _minutes(mention.after)
        # Nobody asks to be back an hour after setting off on a tour.
        minutes = self._pick(span, clock, start + (HOUR + 1 if use is Use.BACK_BY and self.cast.stops else 0))
        fixed_start = isinstance(self.draft.depart, dt.time) or (
            use is Use.BEFORE and mention and mention.after
        )
        if use is not Use.AFTER and fixed_start and _SMALL_HOURS < minutes <= start:
            before = wording.clock(_time(start))
            self.remarks.ask(say("reading.before_start", text=self.remarks.quote(span), start=before), span)
        elif use is Use.BACK_BY or mention is None:
            self.draft.back_by = _time(minutes)
        elif use is Use.AFTER:
            mention.after = _time(minutes)
        else:
            mention.before = _time(minutes)

    def _apply_lengths(self) -> None:
        for clause in self.message.clauses:
            lengths = [
                s
                for at, s in enumerate(clause.spans)
                if s.kind is Kind.LENGTH and is_about_the_tour(clause, at)
            ]
            for span in lengths:
                self._apply_length(clause, span, span.value.span)
            shift = next((s for s in clause.spans if s.kind in (Kind.LATER, Kind.EARLIER)), None)
            if shift and self.draft.start and not (lengths or self.uses or clause.mentions):
                self._apply_length(clause, shift, USUAL_SHIFT)

    def _apply_length(self, clause: Clause, span: Span, length: dt.timedelta) -> None:
        draft, now = self.draft, self.message.now.replace(second=0, microsecond=0)
        depart = draft.depart if isinstance(draft.depart, dt.time) else now.time()
        start = dt.datetime.combine(draft.date or now.date(), depart)
        shifted = clause.has(Kind.LATER, Kind.EARLIER)
        length = -length if clause.has(Kind.EARLIER) else length
        if clause.has(Kind.IN_ALL, *_RETURNING) and not (shifted and draft.back_by is None):
            since = (
                dt.datetime.combine(start.date(), draft.back_by)
                if isinstance(draft.back_by, dt.time)
                else draft.back_by
            )
            end = (since if shifted and since else start) + length
            draft.back_by = end.time() if end.date() == start.date() else end
            self.remarks.note(say("reading.back_by", text=self.remarks.quote(span), time=wording.clock(end)))
            return
        start = (start if shifted else now) + length
        draft.depart = start.time()
        draft.date = draft.date if start.date() == (draft.date or now.date()) else start.date()
        self.remarks.note(say("reading.leaving_at", text=self.remarks.quote(span), time=wording.clock(start)))


def _words_around(clause: Clause, at: int) -> set[Kind]:
    """The kinds of word that lead up to a time, or follow it, and say what it is for."""
    spans, found = clause.spans, set[Kind]()
    telling = (_NO_LATER | _NO_SOONER | _SETTING_OFF | _RETURNING) - {Kind.BEFORE_THAT, Kind.AFTER_THAT}
    for index in range(at - 1, max(-1, at - 10), -1):
        kind = spans[index].kind
        if kind in telling and not (kind in (Kind.STARTS, Kind.ENDS) and found):
            found.add(kind)
        elif kind not in _IDLE | {Kind.EVERYDAY, Kind.GO}:
            break
    after = neighbour(spans, at, 1)
    if after.kind in (Kind.BEFORE_THAT, Kind.AFTER_THAT):
        found.add(after.kind)
        after = neighbour(spans, at, 1, FILLERS | {after.kind, Kind.MUST})
    stands_free = neighbour(spans, at, -1, _IDLE | {Kind.BY, Kind.BEFORE}).kind is not Kind.PLACE
    last = (
        neighbour(spans, spans.index(after), 1, _IDLE | _NO_LATER).kind is not Kind.CLOCK
        if after in spans
        else False
    )
    if last and (
        after.kind in (Kind.STARTS, Kind.ENDS, Kind.OPENS, Kind.CLOSES)
        or (
            after.kind in telling - {Kind.TO, Kind.FROM}
            and (stands_free or Kind.BEFORE_THAT in found or after.kind is Kind.BY)
        )
    ):
        found -= {Kind.STARTS} if after.kind in _RETURNING or Kind.BEFORE_THAT in found else set()
        found.add(after.kind)
    if clause.has(Kind.CHANGE) or found & (_SETTING_OFF | _NO_SOONER):
        found.discard(Kind.TO)
    if Kind.ARRIVE in found and found & _NO_SOONER:
        found.discard(Kind.ARRIVE)
    return found


def _minutes(moment: dt.time | dt.datetime) -> int:
    return moment.hour * HOUR + moment.minute


def _time(minutes: int) -> dt.time:
    return dt.time(*divmod(minutes % MIDNIGHT, HOUR))
