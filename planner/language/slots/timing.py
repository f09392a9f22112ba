"""When the tour sets off, when it must be over, and the hours of each visit."""

import datetime as dt

from planner import wording
from planner.language.grammar.clocks import FIRST_TRAINS, MIDNIGHT, NOON, ClockTime, minutes_of, time_at
from planner.language.grammar.kinds import Kind
from planner.language.grammar.numbers import HOUR
from planner.language.outcome import Deadline
from planner.language.scoring.message import Item, Message
from planner.language.slots.draft import Draft, ReadingContext
from planner.language.slots.linking import is_airport
from planner.language.slots.time_uses import Timed, Use
from planner.model import ANY_TIME
from planner.model.request import LATEST, OPENING
from planner.phrases import say

USUAL_SHIFT = dt.timedelta(minutes=30)  # for "later"
FLIGHT_MARGIN = dt.timedelta(hours=3)  # what airlines advise for a flight abroad
LAYOVER_MARGIN = dt.timedelta(hours=2)  # the bags are checked through

_SMALL_HOURS = 4 * HOUR
_USUAL_START = 8 * HOUR
_EVENING = 18 * HOUR
_A_DAY = dt.timedelta(days=1)


class Timing:
    """Sets the times of a draft whose ends are known."""

    def __init__(self, message: Message, draft: Draft, context: ReadingContext, is_tour: bool) -> None:
        self.message, self.draft, self.remarks, self.is_tour = message, draft, context.remarks, is_tour
        self.now = context.now.replace(second=0, microsecond=0)
        self.deadline: Deadline | None = None
        self.latest_visit = 0  # in minutes: after "a film at 2", "a show at 8" is in the evening

    def assign(self, times: list[Timed]) -> None:
        self._set_off([timed for timed in times if timed.use is Use.DEPART])
        for timed in times:
            if timed.use not in (Use.DEPART, Use.FLIGHT):
                self._set_bound(timed)
        lands = self.message.has("lands", "=layover") and is_airport(self.draft.start)
        if lands and isinstance(self.draft.depart, dt.time):
            self.remarks.note(say("reading.landing", time=wording.clock(self.draft.depart)))
        self._apply_lengths(has_times=bool(times))
        for timed in [timed for timed in times if timed.use is Use.FLIGHT][-1:]:
            self._catch_flight(timed, has_limit=any(t.use in (Use.BACK_BY, Use.ARRIVE) for t in times))
        leaves = any(timed.use is Use.DEPART for timed in times) or self.message.has("=now", "=leave_in")
        if self.message.has("=latest") and self.draft.back_by and not leaves:
            self.draft.depart = LATEST
        elif self.deadline and not (self.is_tour or leaves) and self.deadline.kind != "layover":
            self.draft.depart = LATEST if self._is_free_to_move() else self.draft.depart
        if (
            self.draft.days > 1
            and not (self.draft.date or self.draft.depart)
            and self.now.hour * HOUR >= NOON
        ):
            self.draft.date = self.now.date() + _A_DAY
            self.remarks.note(say("reading.from_tomorrow"))
        day_is_said = self.message.has("=day", "=aside", "=heading", "=other_day") or self.draft.days > 1
        if self.draft.depart is None and day_is_said and not self._is_today:
            self.draft.depart = OPENING
        elif self.draft.depart == OPENING and self._is_today and self.draft.days == 1:
            self.draft.depart = None

    def _is_free_to_move(self) -> bool:
        """A time to leave that is known already stands, unless this message is about arriving instead."""
        return not isinstance(self.draft.depart, dt.time) or not self.message.has("=from", "=to", "=go")

    @property
    def _is_today(self) -> bool:
        return self.draft.date in (None, self.now.date())

    def _set_off(self, said: list[Timed]) -> None:
        draft, message = self.draft, self.message
        if message.has("=any_time"):
            draft.depart = ANY_TIME
        elif message.has("=now") and not (said or message.has("=day")):
            draft.date = draft.depart = None
        exact, vague = (
            [timed for timed in said if timed.clock.vague is is_vague] for is_vague in (False, True)
        )
        plain = [timed for timed in exact if timed.item.role == "leave"]
        if exact and exact[-1].item.has("overrides"):
            plain = exact[-1:]
        elif len(plain) == 1 and any(t.item.role == "at" and not t.item.beside("thing") for t in exact):
            plain = exact
        for timed in exact if plain else ():
            if timed not in plain:
                self.remarks.pass_over(timed.item.span)
        exact = plain or exact
        if len({timed.clock.readings[0] % NOON for timed in exact}) > 1:
            spans = [timed.item.span for timed in exact]
            self.remarks.ask_between(say("reading.two_times"), spans, tuple(map(self.remarks.typed, spans)))
        elif exact and vague and len(exact[0].clock.readings) > 1:
            self._depart_at(exact[0].item, exact[0].clock._replace(part=vague[0].clock.part))
        elif said:
            self._depart_at((exact + vague)[0].item, (exact + vague)[0].clock)

    def _depart_at(self, item: Item, clock: ClockTime) -> None:
        passed = minutes_of(self.now) if self._is_today else 0
        if clock.vague and clock.readings[0] < passed:
            return  # "this morning", said at ten
        literal = clock.hour >= 10 and ":" in self.remarks.typed(item.span)
        minutes = self._pick(item, clock, 0 if literal else max(FIRST_TRAINS, passed))
        if minutes >= MIDNIGHT:
            self.draft.date = (self.draft.date or self.now.date()) + _A_DAY
        self.draft.depart = time_at(minutes)

    def _pick(self, item: Item, clock: ClockTime, not_before: int) -> int:
        minutes = clock.first_from(not_before)
        as_typed = minutes == clock.readings[0] and (
            clock.minute or ":" in self.remarks.typed(item.span) or item.role == "leave"
        )
        if clock.vague or (len(clock.readings) > 1 and not as_typed):
            self.remarks.note_reading(item.span, wording.clock(time_at(minutes)))
        return minutes

    def _earliest(self) -> int:
        if isinstance(self.draft.depart, dt.time):
            return minutes_of(self.draft.depart)
        return minutes_of(self.now) if self._is_today else _USUAL_START if self.is_tour else FIRST_TRAINS

    def _set_bound(self, timed: Timed) -> None:
        use, item, clock, stop = timed
        opens = stop.after if stop and use is Use.BEFORE else None
        known = opens is not None or isinstance(self.draft.depart, dt.time)
        start = minutes_of(opens) if opens else self._earliest()
        if stop and not known and clock.hour == 12 and start < _EVENING:
            start = min(start, NOON)  # by day, a visit "until 12:30" does not last into the night
        if stop and use is Use.AFTER and clock.vague and clock.part == "morning":
            stop.occasion = clock.part
            return
        # Nobody asks to be back an hour after setting off on a tour.
        soonest = start + (HOUR + 1 if stop is None and self.is_tour else 1 if use is Use.AFTER else 0)
        minutes = self._pick(item, clock, max(soonest, self.latest_visit if item.has("=event") else 0))
        self.latest_visit = minutes if use is Use.AFTER else self.latest_visit
        moves = (
            use is Use.ARRIVE
            and not self.is_tour
            and not self.message.has("=leave")
            and self._is_free_to_move()
        )
        if known and use is not Use.AFTER and _SMALL_HOURS < minutes <= start and not moves:
            text, clock_text = self.remarks.quote(item.span), wording.clock(time_at(start))
            self.remarks.ask(say("reading.before_start", text=text, start=clock_text), item.span)
        elif stop is None:
            self.draft.back_by = time_at(minutes)
            if use is Use.ARRIVE and not self.is_tour:
                self.deadline = Deadline("arrival", time_at(minutes))
                self._move_to_tomorrow_if_passed(item, minutes)
        elif use is Use.AFTER:
            stop.after, stop.booked = time_at(minutes), item.role == "event" and item.beside("booking")
        else:
            stop.before = time_at(minutes)
            if item.kind is Kind.PERIOD and item.beside("booking") and stop.stay is None and minutes > start:
                stop.stay, stop.booked = dt.timedelta(minutes=minutes - start), False  # "dentist from 2 to 3"

    def _move_to_tomorrow_if_passed(self, item: Item, minutes: int) -> None:
        if (
            self.draft.date is None
            and self.draft.depart is None
            and _SMALL_HOURS < minutes <= minutes_of(self.now)
        ):
            self.draft.date = self.now.date() + _A_DAY
            self.remarks.note(say("reading.tomorrow", text=self.remarks.quote(item.span)))

    def _catch_flight(self, timed: Timed, has_limit: bool) -> None:
        draft, text = self.draft, self.remarks.quote(timed.item.span)
        if has_limit:
            self.remarks.pass_over(timed.item.span)
        elif not is_airport(draft.end or draft.start):
            self.remarks.note(say("reading.no_airport", text=text))
        else:
            minutes = self._pick(timed.item, timed.clock, self._earliest() + HOUR)
            self._move_to_tomorrow_if_passed(timed.item, minutes)
            flies = dt.datetime.combine(draft.date or self.now.date(), time_at(minutes))
            there = flies - FLIGHT_MARGIN
            if (
                self.is_tour
                and isinstance(draft.depart, dt.time)
                and time_at(_SMALL_HOURS) <= flies.time()
                and there.time() <= draft.depart
            ):
                self.remarks.ask(
                    say(
                        "reading.flight_too_soon",
                        text=text,
                        start=wording.clock(draft.depart),
                        margin=wording.length(FLIGHT_MARGIN),
                    ),
                    timed.item.span,
                )
            elif there.time() < time_at(_SMALL_HOURS) or there.date() < flies.date():
                self._catch_early_flight(flies, there)
            else:
                self._keep_margin(Deadline("flight", flies.time(), FLIGHT_MARGIN), there.time())

    def _catch_early_flight(self, flies: dt.datetime, there: dt.datetime) -> None:
        """After a day's tour it is that night's. Else it is the date's own morning, which needs its date."""
        deadline, draft = Deadline("flight", flies.time(), FLIGHT_MARGIN), self.draft
        if self.is_tour or self._is_today or isinstance(draft.depart, dt.time):
            self._keep_margin(deadline, there.time())
        else:
            draft.date = flies.date() - _A_DAY  # the last train leaves in the evening before
            self._keep_margin(deadline, there)

    def _keep_margin(self, deadline: Deadline, back_by: dt.time | dt.datetime) -> None:
        self.deadline, self.draft.back_by = deadline, back_by
        times = {"flight": wording.clock(deadline.at), "time": wording.clock(back_by)}
        self.remarks.note(say("reading.flight_margin", margin=wording.length(deadline.margin), **times))

    def _apply_lengths(self, has_times: bool) -> None:
        """ "In 20 minutes", "an hour later", "I have 5 hours"."""
        shifts = [(item, item.value.span) for item in self.message.all("=later", "=earlier")]
        if not (shifts or has_times):
            shifts = [
                (item, USUAL_SHIFT) for item in self.message.all("=somewhat_later", "=somewhat_earlier")
            ][:1]
        for item, length in shifts:
            signed = -length if item.has("=earlier", "=somewhat_earlier") else length
            if item.beside("returning") and (back_by := self._end()):
                self._move_end(item, back_by + signed)
            else:
                self._move_start(item, self._start() + signed)
        for item in self.message.all("=leave_in")[-1:]:
            self._move_start(item, self.now + item.value.span)
        for item in self.message.all("=total", "=layover")[-1:]:
            end = self._start() + item.value.span
            if (
                item.role == "layover"
                and is_airport(self.draft.end or self.draft.start)
                and self._has_start(item)
            ):
                there = max(end - LAYOVER_MARGIN, self._start())
                self._keep_margin(Deadline("layover", end.time(), LAYOVER_MARGIN), self._moment(there))
            elif (self.draft.back_by is None or not has_times) and self._has_start(item):
                self._move_end(item, end)

    def _has_start(self, item: Item) -> bool:
        """So many hours on another day count from a time that the rider has to give."""
        if not (known := self._is_today or isinstance(self.draft.depart, dt.time)):
            if item.role == "layover":
                self.remarks.ask_for_more(say("reading.from_when"), "leave")
            else:
                self.remarks.note(say("reading.length_needs_start", text=self.remarks.quote(item.span)))
        return known

    def _start(self) -> dt.datetime:
        depart = self.draft.depart if isinstance(self.draft.depart, dt.time) else self.now.time()
        return dt.datetime.combine(self.draft.date or self.now.date(), depart)

    def _end(self) -> dt.datetime | None:
        back_by = self.draft.back_by
        return dt.datetime.combine(self._start().date(), back_by) if isinstance(back_by, dt.time) else back_by

    def _moment(self, instant: dt.datetime) -> dt.time | dt.datetime:
        return instant.time() if instant.date() == self._start().date() else instant

    def _move_start(self, item: Item, start: dt.datetime) -> None:
        if start.date() != self._start().date():
            self.draft.date = start.date()
        self.draft.depart = start.time()
        self.remarks.note(
            say("reading.leaving_at", text=self.remarks.quote(item.span), time=wording.clock(start))
        )

    def _move_end(self, item: Item, end: dt.datetime) -> None:
        self.draft.back_by = self._moment(end)
        self.remarks.note(say("reading.back_by", text=self.remarks.quote(item.span), time=wording.clock(end)))
