"""Which stop each length of time is for."""

import dataclasses
from datetime import timedelta

from bot.language.draft import Draft
from bot.language.kinds import ENDING, FILLERS, PERHAPS_STARTING, STARTING, Kind
from bot.language.message import Message
from bot.language.roles import Clause, Mention
from bot.language.spans import Span, neighbour
from planner.phrases import say
from planner.request import DEFAULT_STAY, LONGEST_STAY
from planner.wording import length


def is_about_the_tour(clause: Clause, at: int) -> bool:
    """ "Leave in 20 minutes", "an hour later" and "I have 5 hours" are no stays."""
    spans = clause.spans
    before = neighbour(spans, at, -1, FILLERS | {Kind.FOR})
    after = neighbour(spans, at, 1)
    placeless = not clause.mentions or all(
        mention.cue in STARTING | PERHAPS_STARTING for mention in clause.mentions
    )
    if after.kind is Kind.AFTER_THAT:
        return neighbour(spans, at + 1, 1).kind is Kind.STARTS
    if clause.has(Kind.EACH, Kind.THE_REST):
        return False
    if before.kind is Kind.IN or (
        after.kind is Kind.MORE and placeless and clause.has(Kind.LEAVE, Kind.START)
    ):
        return True
    return clause.has(Kind.LATER, Kind.EARLIER) or (placeless and clause.has(Kind.IN_ALL))


class Stays:
    def __init__(self, message: Message, draft: Draft, follow_up: bool) -> None:
        self.message, self.draft, self.follow_up = message, draft, follow_up
        self.remarks = message.remarks
        self.places = message.wanted
        self.seen: list[Mention] = []
        self.for_each = [c for c in message.clauses if c.has(Kind.EACH, Kind.THE_REST) and c.has(Kind.LENGTH)]

    def assign(self) -> None:
        for clause in self.message.clauses:
            places = clause.wanted
            for at, span in enumerate(clause.spans):
                if span.kind is Kind.LENGTH and not is_about_the_tour(clause, at):
                    if span.value.rough:
                        self.remarks.note_reading(span, length(span.value.span))
                    self._assign(clause, at, places)
            self.seen += places

    def _assign(self, clause: Clause, at: int, places: list[Mention]) -> None:
        span = clause.spans[at]
        left = next((m for m in reversed(places) if m.span.first < span.first), None)
        right = next((m for m in places if m.span.first > span.first), None)
        beside = {
            neighbour(clause.spans, at, step, FILLERS | {Kind.AT, Kind.FOR, Kind.VISIT}).kind
            for step in (-1, 1)
        }
        leads_on = neighbour(clause.spans, at, 1).kind in (Kind.AT, Kind.FOR) and right is not None
        leads_on = (
            leads_on and neighbour(clause.spans, at, 1, FILLERS | {Kind.AT, Kind.FOR}).kind is Kind.PLACE
        )
        if beside & {Kind.EACH, Kind.THE_REST} or (clause in self.for_each and not places):
            self._to_each(clause, span, [m for m in places if m.span.first < span.first])
        elif right and (leads_on or left is None or left.stay is not None or left.cue in STARTING):
            self._to(right, clause, span)
        elif left:
            self._to(left, clause, span)
        else:
            self._alone(clause, span)

    def _change(self, clause: Clause, span: Span) -> timedelta | None:
        """How much longer a stay gets, if the length is not the stay itself."""
        if not self.follow_up:
            return None
        if clause.has(Kind.LESS) or neighbour(clause.spans, clause.spans.index(span), -1).kind is Kind.DROP:
            return -span.value.span
        added = neighbour(clause.spans, clause.spans.index(span), -1).kind is Kind.ADD
        to = neighbour(clause.spans, clause.spans.index(span), -1).kind is Kind.TO  # "extend KLCC to 2h"
        return span.value.span if added or span.value.more or (clause.has(Kind.MORE) and not to) else None

    def _to(self, mention: Mention, clause: Clause, span: Span) -> None:
        if (change := self._change(clause, span)) is not None:
            mention.longer = change
        elif mention.stay in (None, span.value.span):
            mention.stay = span.value.span
        else:
            self.remarks.ask(say("reading.stay_where", text=self.remarks.quote(span)), span)

    def _to_each(self, clause: Clause, span: Span, named: list[Mention]) -> None:
        """For all stops, unless the message goes on to others: "A and B 1h each, C and D 20 min each"."""
        later = (
            self.places
            and self.places[-1].span.first > span.first
            and self.places[-1].cue not in STARTING | ENDING
        )
        group: list[Mention] = []
        for mention in reversed(self.seen + named):
            if (
                mention.stay is not None
                or mention.cue in STARTING
                or (mention is self.places[0] and not self.follow_up)
            ):
                break
            group.append(mention)
        several = len(self.for_each) > 1 and not clause.has(Kind.THE_REST)
        if group and (several or (named and (self.follow_up or (later and len(group) > 1)))):
            for mention in group:
                self._to(mention, clause, span)
        else:
            self._to_all(clause, span)

    def _to_all(self, clause: Clause, span: Span) -> None:
        draft, change = self.draft, self._change(clause, span)
        if change is not None:
            draft.stay = changed(draft.stay, change)
            draft.stops = [
                s if s.stay is None else dataclasses.replace(s, stay=changed(s.stay, change))
                for s in draft.stops
            ]
            return
        draft.stay = span.value.span
        if not clause.has(Kind.THE_REST):
            draft.stops = [dataclasses.replace(stop, stay=None) for stop in draft.stops]

    def _alone(self, clause: Clause, span: Span) -> None:
        """In a clause without a place, it is for the place before, or at either end of a list for all."""
        text = self.remarks.quote(span)
        stops = [
            m for m in self.seen if m.cue not in STARTING and (self.follow_up or m is not self.places[0])
        ]
        more_follow = any(m.cue not in STARTING | ENDING for m in self.places[len(self.seen) :])
        one_by_one = more_follow or len(stops) == 1 or any(mention.stay is not None for mention in stops)
        if stops and stops[-1].stay is None and one_by_one:
            self._to(stops[-1], clause, span)
            if clause.has(Kind.EVERYDAY, Kind.APPOINTMENT):
                self.remarks.note(say("reading.stay_at", text=text, place=self.message.spot(stops[-1]).name))
        elif (
            clause.has(Kind.APPOINTMENT)
            or (stops and stops[-1].stay is not None)
            or (self.draft.stay and not self.follow_up)
        ):
            self.remarks.ask(say("reading.stay_where", text=text), span)
        else:
            self._to_all(clause, span)
            self.remarks.note(say("reading.stay_at_each", text=text))


def changed(stay: timedelta | None, change: timedelta) -> timedelta:
    return min(max((DEFAULT_STAY if stay is None else stay) + change, timedelta()), LONGEST_STAY)
