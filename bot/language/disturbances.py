"""What-ifs, and a rider's word of where they are and how late."""

import datetime as dt
from typing import Literal

from bot.language.clocks import MIDNIGHT, Clock
from bot.language.kinds import (
    DISTURBANCES,
    FILLERS,
    HEADING,
    STARTING,
    Kind,
)
from bot.language.message import Message
from bot.language.numbers import HOUR
from bot.language.outcome import Here
from bot.language.roles import Clause, Mention
from bot.language.spans import Span, neighbour
from planner.phrases import say
from planner.request import WhatIf

_FIRST_TRAINS = 6 * HOUR
Sort = Literal["overrun", "hold", "late", "suspended", "closed"]


class Disturbances:
    """Takes the clauses that it understands out of the message."""

    def __init__(self, message: Message, supposing: bool = False) -> None:
        self.message, self.remarks = message, message.remarks
        self.supposing = supposing or message.has(Kind.WHAT_IF)
        self.what_ifs: list[WhatIf] = []
        self.late: dt.timedelta | None = None

    def take(self) -> None:
        clauses, kept = self.message.clauses, list[Clause]()
        for at, clause in enumerate(clauses):
            following = clauses[at + 1] if at + 1 < len(clauses) else None
            if (
                following
                and clause.has(*DISTURBANCES)
                and not clause.has(Kind.LENGTH)
                and _is_only_length(following)
            ):
                clause.spans += following.spans  # "the Monorail is late, about 10 minutes"
                following.spans, following.kinds = [], set()
            if clause.spans and not self._take(clause, kept):
                kept.append(clause)
        self.message.clauses = kept

    def _take(self, clause: Clause, kept: list[Clause]) -> bool:
        span = next((span for span in clause.spans if span.kind is Kind.LENGTH), None)
        subject = next((m for m in reversed(clause.mentions) if m.span.kind in (Kind.PLACE, Kind.LINE)), None)
        sort = self._sort(clause, span, subject)
        if (
            sort in (None, "late")
            and span
            and clause.has(Kind.LATE, Kind.EARLY)
            and self._is_rider(clause, subject)
        ):
            self.late = -span.value.span if clause.has(Kind.EARLY) else span.value.span
            span.kind = Kind.SMALL
            clause.kinds.discard(Kind.LENGTH)
            if subject and subject.cue in (None, Kind.AT, Kind.ARRIVE):
                subject.cue = Kind.HERE
            return False
        if sort is None or subject is None:
            return False
        lines = self._lines(subject)
        if sort == "late" and not lines:
            sort = "hold"
        start, end = _period(clause)
        if span is None and (sort in ("late", "overrun") or (sort == "hold" and end is None)):
            question = say("reading.how_long", text=self.remarks.quote(clause.spans[0], clause.spans[-1]))
            self.remarks.ask(question, subject.span, ("5 min", "15 min", "30 min"), keep=True)
        name = (
            self.remarks.typed(subject.span)
            if sort in ("late", "suspended")
            else self.message.spot(subject).station
        )
        self.what_ifs.append(WhatIf(sort, name, span.value.span if span else None, start, end))
        # "Bangsar, KLCC +20 min, Imbi" still visits KLCC.
        stays = sort == "overrun" and any(other.mentions for other in kept) and not clause.has(Kind.WHAT_IF)
        others = clause.mentions if stays else [m for m in clause.mentions if m is not subject]
        if others:
            kept.append(
                Clause(clause.joint, [m.span for m in others], others, kinds={m.span.kind for m in others})
            )
        return True

    def _sort(self, clause: Clause, span: Span | None, subject: Mention | None) -> Sort | None:
        if subject is None:
            return None
        on_line = subject.is_line or (bool(self._lines(subject)) and clause.has(Kind.MODE))
        timed = clause.has(Kind.CLOCK, Kind.PERIOD)
        if clause.has(Kind.HOLD) and subject.cue is not Kind.HERE:
            return "late" if subject.is_line else "hold"
        if clause.has(Kind.LATE) and (span or subject.is_line):
            return "late"
        if clause.has(Kind.SUSPENDED) and (on_line or (subject.cue is None and len(clause.mentions) == 1)):
            return "suspended" if self._lines(subject) else "closed"
        if clause.has(Kind.CLOSED, Kind.CLOSES) and (
            self.supposing or not timed or self._stands_alone(clause)
        ):
            return "suspended" if subject.is_line else "closed"
        if span and (
            self._has_plus(span)
            or clause.has(Kind.OVERRUN)
            and (self.supposing or span.value.more or clause.has(Kind.MORE))
            or (self.supposing and (span.value.more or clause.has(Kind.MORE)))
        ):
            return "late" if subject.is_line else "overrun"
        return None

    def _stands_alone(self, clause: Clause) -> bool:
        return clause.has(Kind.PERIOD) or clause.has(Kind.CLOSED) and len(self.message.mentions) == 1

    def _has_plus(self, span: Span) -> bool:
        return self.remarks.words.text(span.first - 1) == "+"

    def _is_rider(self, clause: Clause, subject: Mention | None) -> bool:
        if subject is None:
            return not clause.has(Kind.LEAVE, Kind.START)
        on_the_way = subject.cue in STARTING | HEADING | {Kind.HERE} or (
            subject.cue is Kind.AT and not clause.has(Kind.MODE)
        )
        return not subject.is_line and on_the_way and not self.supposing

    def _lines(self, subject: Mention) -> tuple[int, ...]:
        """Of a station only if a line has the very name, as Kelana Jaya does, and no "at" stands before it."""
        if subject.is_line:
            return tuple(subject.span.value.lines)
        words = self.remarks.words.texts[subject.span.first : subject.span.end]
        return () if subject.cue is Kind.AT else self.message.names.line_names.exact(words)

    def here(self) -> Here | None:
        """Takes out "I'm at Imbi", unless the message goes on to a new trip from there."""
        message = self.message
        said = next((m for m in message.wanted if m.cue is Kind.HERE), None)
        if (
            said is None
            and message.has(Kind.NOW)
            and len(message.wanted) == 1
            and message.wanted[0].cue is Kind.AT
        ):
            said = message.wanted[0]
        if (
            said is None
            and self.late is not None
            and len(message.wanted) == 1
            and message.wanted[0].cue in (None, Kind.AT)
        ):
            said = message.wanted[0]
        others = [m for m in message.wanted if m is not said and m.cue is not Kind.ADD]
        if (said is None and self.late is None) or (others and self.late is None):
            return None
        for clause in message.clauses:
            clause.mentions = [mention for mention in clause.mentions if mention is not said]
            clause.kinds.discard(Kind.NOW)
        return Here(message.spot(said).station if said else None, self.late)


def _is_only_length(clause: Clause) -> bool:
    return clause.has(Kind.LENGTH) and clause.kinds <= FILLERS | {Kind.LENGTH, Kind.BY, Kind.FOR, Kind.AT}


def _period(clause: Clause) -> tuple[dt.time | None, dt.time | None]:
    start = end = None
    for at, span in enumerate(clause.spans):
        if span.kind is Kind.PERIOD:
            start = _daytime(span.value[0], _FIRST_TRAINS)
            end = _daytime(span.value[1], start.hour * HOUR + start.minute)
        elif span.kind is Kind.CLOCK:
            around = {neighbour(clause.spans, at, step).kind for step in (-1, 1)}
            if around & {Kind.UNTIL, Kind.BEFORE, Kind.BEFORE_THAT, Kind.TO, Kind.ARRIVE}:
                end = _daytime(span.value, _FIRST_TRAINS)
            else:
                start = _daytime(span.value, _FIRST_TRAINS)
    return start, end


def _daytime(clock: Clock, not_before: int) -> dt.time:
    minutes = next((m for m in clock.readings if m >= not_before), clock.readings[-1])
    return dt.time(*divmod(minutes % MIDNIGHT, HOUR))
