"""Which stop each length of time is for."""

import dataclasses
from datetime import timedelta

from planner.language.clauses import Clause, Mention
from planner.language.draft import Draft
from planner.language.grammar.kinds import ENDING, FILLERS, PERHAPS_STARTING, STARTING, Kind
from planner.language.grammar.spans import Span, around, neighbour
from planner.language.message import Message
from planner.model.request import DEFAULT_STAY, LONGEST_STAY
from planner.phrases import say
from planner.wording import length

_FOR_ALL = (Kind.EACH, Kind.THE_REST)
_LINKS = FILLERS | {Kind.AT, Kind.FOR}


def is_about_the_tour(clause: Clause, at: int) -> bool:
    """ "Leave in 20 minutes", "an hour later" and "I have 5 hours" are no stays."""
    before, after = around(clause.spans, at, FILLERS | {Kind.FOR})
    placeless = all(mention.cue in STARTING | PERHAPS_STARTING for mention in clause.mentions)
    if after is Kind.AFTER_THAT:  # 20分钟后出发
        return neighbour(clause.spans, at + 1, 1).kind is Kind.STARTS
    if clause.has(*_FOR_ALL):
        return False
    if before is Kind.IN or clause.has(Kind.LATER, Kind.EARLIER):
        return True
    leaves_in = after is Kind.MORE and clause.has(Kind.LEAVE, Kind.START)  # "gerak 20 minit lagi"
    return placeless and (leaves_in or clause.has(Kind.IN_ALL))


def changed(stay: timedelta | None, change: timedelta) -> timedelta:
    return min(max((DEFAULT_STAY if stay is None else stay) + change, timedelta()), LONGEST_STAY)


class Stays:
    def __init__(self, message: Message, draft: Draft, start_known: bool, follow_up: bool) -> None:
        self.message, self.remarks, self.draft, self.follow_up = message, message.remarks, draft, follow_up
        places = message.wanted
        has_start = start_known or any(mention.cue in STARTING for mention in places)
        self.stops = {mention for mention in places[0 if has_start else 1 :] if mention.cue not in STARTING}
        self.last_stop_at = max((m.span.first for m in places if m.cue not in STARTING | ENDING), default=0)
        self.groups = sum(clause.has(Kind.EACH) and clause.has(Kind.LENGTH) for clause in message.clauses)
        self.seen: list[Mention] = []  # the stops so far

    def assign(self) -> None:
        for clause in self.message.clauses:
            stops = {mention.span: mention for mention in clause.mentions if mention in self.stops}
            for at, span in enumerate(clause.spans):
                if span in stops:
                    self.seen.append(stops[span])
                elif span.kind is Kind.LENGTH and not is_about_the_tour(clause, at):
                    if span.value.rough:
                        self.remarks.note_reading(span, length(span.value.span))
                    self._assign(clause, at)

    def _assign(self, clause: Clause, at: int) -> None:
        spans, (left, right) = clause.spans, clause.places_around(clause.spans[at])
        leads_on = (
            neighbour(spans, at, 1).kind in (Kind.AT, Kind.FOR) and around(spans, at, _LINKS)[1] is Kind.PLACE
        )
        beside = around(spans, at, _LINKS | {Kind.VISIT})
        if any(kind in _FOR_ALL for kind in beside) or (clause.has(*_FOR_ALL) and not (left or right)):
            self._to_each(clause, at)
        elif right and (leads_on or left is None or left.stay is not None or left.cue in STARTING):
            self._to(right, clause, at)
        elif left:
            self._to(left, clause, at)
        else:
            self._alone(clause, at)

    def _change(self, clause: Clause, at: int) -> timedelta | None:
        """How much longer a stay gets, if the length is not the stay itself."""
        amount: timedelta = clause.spans[at].value.span
        before = neighbour(clause.spans, at, -1).kind
        if not self.follow_up or before is Kind.TO:  # "extend KLCC to 2h"
            return None
        if clause.has(Kind.LESS) or before is Kind.DROP:
            return -amount
        return amount if before is Kind.ADD or clause.spans[at].value.more or clause.has(Kind.MORE) else None

    def _to(self, mention: Mention, clause: Clause, at: int) -> None:
        span = clause.spans[at]
        if (change := self._change(clause, at)) is not None:
            mention.longer = change
        elif mention.stay in (None, span.value.span):
            mention.stay = span.value.span
        else:
            self._ask_where(span)

    def _to_each(self, clause: Clause, at: int) -> None:
        """For all stops, unless the message goes on to others: "A and B 1h each, C and D 20 min each"."""
        first = clause.spans[at].first
        named = clause.places_around(clause.spans[at])[0] in self.stops
        group: list[Mention] = []
        for mention in reversed(self.seen):
            if mention.stay is not None:
                break
            group.append(mention)
        others_follow = self.last_stop_at > first and len(group) > 1
        limited = self.groups > 1 or (named and (self.follow_up or others_follow))
        if group and limited and not clause.has(Kind.THE_REST):
            for mention in group:
                self._to(mention, clause, at)
        else:
            self._to_all(clause, at)

    def _to_all(self, clause: Clause, at: int) -> None:
        draft, change = self.draft, self._change(clause, at)
        draft.stay = clause.spans[at].value.span if change is None else changed(draft.stay, change)
        for position, stop in enumerate(draft.stops):
            if stop.stay is not None and not clause.has(Kind.THE_REST):
                stay = None if change is None else changed(stop.stay, change)
                draft.stops[position] = dataclasses.replace(stop, stay=stay)

    def _alone(self, clause: Clause, at: int) -> None:
        """In a clause without a place, it is for the place before, or at either end of a list for all."""
        span, last = clause.spans[at], self.seen[-1] if self.seen else None
        text = self.remarks.quote(span)
        one_by_one = self.last_stop_at > span.first or len(self.seen) == 1
        if last and last.stay is None and (one_by_one or any(m.stay is not None for m in self.seen)):
            self._to(last, clause, at)
            if clause.has(Kind.EVERYDAY, Kind.APPOINTMENT):
                self.remarks.note(say("reading.stay_at", text=text, place=self.message.spot(last).name))
        elif clause.has(Kind.APPOINTMENT) or (last and last.stay) or (self.draft.stay and not self.follow_up):
            self._ask_where(span)
        else:
            self._to_all(clause, at)
            self.remarks.note(say("reading.stay_at_each", text=text))

    def _ask_where(self, span: Span) -> None:
        text = self.remarks.typed(span)
        choices = tuple(
            dict.fromkeys(f"{text} at {self.message.spot(m).name}" for m in self.seen[-4:] if not m.stay)
        )
        self.remarks.ask(say("reading.stay_where", text=self.remarks.quote(span)), span, choices)
