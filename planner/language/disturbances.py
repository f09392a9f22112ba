"""What-ifs, and a rider's word of where they are and how late."""

import datetime as dt
from itertools import zip_longest
from typing import Literal

from planner.language.clauses import Clause, Mention
from planner.language.grammar.clocks import FIRST_TRAINS, minutes_of, time_at
from planner.language.grammar.kinds import DISTURBANCES, FILLERS, HEADING, STARTING, Kind
from planner.language.grammar.spans import Span, around
from planner.language.message import Message
from planner.language.outcome import Here
from planner.model import WhatIf
from planner.phrases import say

Sort = Literal["overrun", "hold", "late", "suspended", "closed"]
_UP_TO = frozenset({Kind.UNTIL, Kind.BEFORE, Kind.BEFORE_THAT, Kind.TO, Kind.ARRIVE})
_USUAL_DELAYS = ("5 min", "15 min", "30 min")


class WhatIfReader:
    """Takes the clauses that it understands out of the message."""

    def __init__(self, message: Message, supposing: bool = False) -> None:
        self.message, self.remarks = message, message.remarks
        self.supposing = supposing or message.has(Kind.WHAT_IF)
        self.one_place = len(message.mentions) == 1
        self.what_ifs: list[WhatIf] = []
        self.said: list[str] = []  # their words
        self.late: dt.timedelta | None = None
        self._kept: list[Clause] = []

    def take(self) -> None:
        clauses = self.message.clauses
        for clause, following in zip_longest(clauses, clauses[1:]):
            lacks_length = clause.has(*DISTURBANCES) and not clause.has(Kind.LENGTH)
            if (
                following
                and lacks_length
                and following.kinds - FILLERS - {Kind.BY, Kind.FOR} == {Kind.LENGTH}
            ):
                clause.spans += following.spans  # "the Monorail is late, about 10 minutes"
                following.spans = []
            if clause.spans and not self._take(clause):
                self._kept.append(clause)
        self.message.clauses = self._kept

    def _take(self, clause: Clause) -> bool:
        length = next((span for span in clause.spans if span.kind is Kind.LENGTH), None)
        subject = next((m for m in reversed(clause.mentions) if m.span.kind in (Kind.PLACE, Kind.LINE)), None)
        if length and clause.has(Kind.LATE, Kind.EARLY) and self._is_about_the_rider(clause, subject):
            self.late = -length.value.span if clause.has(Kind.EARLY) else length.value.span
            length.kind = Kind.SMALL
            clause.kinds.discard(Kind.LENGTH)
            if subject and subject.cue in (Kind.AT, Kind.ARRIVE):
                subject.cue = Kind.HERE
        elif subject and (sort := self._sort(clause, length, subject)):
            self._suppose(sort, clause, length, subject)
            return True
        return False

    def _is_about_the_rider(self, clause: Clause, subject: Mention | None) -> bool:
        if subject is None:
            if clause.has(Kind.LEAVE, Kind.START):  # "start 30 min late" moves the plan
                clause.kinds.add(Kind.EARLIER if clause.has(Kind.EARLY) else Kind.LATER)
            return not clause.has(Kind.LEAVE, Kind.START)
        located = subject.cue is Kind.AT and not clause.has(Kind.MODE, Kind.HOLD)
        on_the_way = located or subject.cue in STARTING | HEADING | {Kind.HERE}
        return on_the_way and not (subject.is_line or self.supposing)

    def _sort(self, clause: Clause, length: Span | None, subject: Mention) -> Sort | None:
        lines = self._lines(subject)
        if clause.has(Kind.HOLD) and subject.cue is not Kind.HERE:
            return "late" if subject.is_line else "hold"
        if clause.has(Kind.LATE) and (length or subject.is_line):
            return "late" if lines else "hold"
        if clause.has(Kind.SUSPENDED) and (
            subject.is_line or (subject.cue is None and len(clause.mentions) == 1)
        ):
            return "suspended" if lines else "closed"
        if clause.has(Kind.CLOSED, Kind.CLOSES) and not self._gives_closing_time(clause):
            return "suspended" if subject.is_line else "closed"
        if length and self._overruns(clause, length):
            return "late" if subject.is_line else "overrun"
        return None

    def _gives_closing_time(self, clause: Clause) -> bool:
        """ "Muzium Negara tutup pukul 5" is about the visit, not the station."""
        return clause.has(Kind.CLOCK) and not (self.supposing or (clause.has(Kind.CLOSED) and self.one_place))

    def _overruns(self, clause: Clause, length: Span) -> bool:
        """ "20 min longer at KLCC" changes the plan; with "what if" or a plus it only tests it."""
        signs = length.value.more or clause.has(Kind.MORE), clause.has(Kind.OVERRUN), self.supposing
        plain = any(span.kind is Kind.OVERRUN and span.value == "surely" for span in clause.spans)
        return self.remarks.words.text(length.first - 1) == "+" or plain or sum(signs) >= 2

    def _suppose(self, sort: Sort, clause: Clause, length: Span | None, subject: Mention) -> None:
        start, end = _period(clause)
        if length is None and (sort == "late" or (sort == "hold" and end is None)):
            question = say("reading.how_long", text=self.remarks.quote(clause.spans[0], clause.spans[-1]))
            self.remarks.ask(question, clause.spans[-1], _USUAL_DELAYS, keep=True)
        if sort in ("suspended", "closed") and length and end is None:
            if start is None:
                self.remarks.pass_over(length)
            else:  # "down at 3pm for an hour"
                end = time_at(minutes_of(start) + length.value.span // dt.timedelta(minutes=1))
        on_lines = sort in ("late", "suspended")
        name = self.remarks.typed(subject.span) if on_lines else self.message.spot(subject).station
        self.what_ifs.append(WhatIf(sort, name, length.value.span if length else None, start, end))
        self.said.append(self.remarks.quote(clause.spans[0], clause.spans[-1]))
        for span in clause.spans:
            if span.kind is Kind.DATE:  # a what-if is on the day of the plan
                self.remarks.pass_over(span)
        # "Bangsar, KLCC +20 min, Imbi" still visits KLCC.
        in_list = sort == "overrun" and not clause.has(Kind.WHAT_IF) and any(c.mentions for c in self._kept)
        if others := [mention for mention in clause.mentions if in_list or mention is not subject]:
            spans = [mention.span for mention in others]
            self._kept.append(Clause(clause.joint, spans, others, kinds={span.kind for span in spans}))

    def _lines(self, subject: Mention) -> tuple[int, ...]:
        """A station's name stands for the line of that very name, unless "at" goes before it."""
        if subject.is_line:
            return tuple(subject.span.value.lines)
        words = self.remarks.words.texts[subject.span.first : subject.span.end]
        return () if subject.cue is Kind.AT else self.message.names.line_names.exact(words)

    def here(self) -> Here | None:
        """Takes out "I'm at Imbi", unless the message goes on to a new trip from there."""
        message = self.message
        places = [mention for mention in message.wanted if mention.cue is not Kind.ADD]
        said = next((mention for mention in places if mention.cue is Kind.HERE), None)
        if said is None and len(places) == 1:
            at_now = places[0].cue is Kind.AT and message.has(Kind.NOW)
            said = (
                places[0] if at_now or (self.late is not None and places[0].cue in (None, Kind.AT)) else None
            )
        if self.late is None and (said is None or len(places) > 1):
            return None
        for clause in message.clauses:
            clause.mentions = [mention for mention in clause.mentions if mention is not said]
            clause.kinds.discard(Kind.NOW)
        return Here(said.span.value.entries[0].station if said else None, self.late)


def _period(clause: Clause) -> tuple[dt.time | None, dt.time | None]:
    start = end = None
    for at, span in enumerate(clause.spans):
        if span.kind is Kind.PERIOD:
            start = time_at(span.value[0].first_from(FIRST_TRAINS))
            end = time_at(span.value[1].first_from(minutes_of(start)))
        elif span.kind is Kind.CLOCK and _UP_TO.isdisjoint(around(clause.spans, at)):
            start = time_at(span.value.first_from(FIRST_TRAINS))
        elif span.kind is Kind.CLOCK:
            end = time_at(span.value.first_from(FIRST_TRAINS))
    return start, end
