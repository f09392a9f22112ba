"""Which stop each length of time is for."""

from dataclasses import replace
from datetime import timedelta

from planner.language.scoring.message import Item, Message
from planner.language.slots.draft import Draft, ReadingContext
from planner.language.slots.linking import ENDING, PERHAPS_STARTING, STARTING, Mention, Mentions
from planner.model.request import DEFAULT_STAY, LONGEST_STAY
from planner.phrases import say
from planner.wording import length

USUAL_CHANGE = timedelta(minutes=30)  # for "more time at"


def changed(stay: object, change: timedelta) -> timedelta:
    so_far = stay if isinstance(stay, timedelta) else DEFAULT_STAY
    return min(max(so_far + change, timedelta()), LONGEST_STAY)


class Stays:
    """Gives the message's stays to its mentions, or to the whole draft."""

    def __init__(
        self, message: Message, mentions: Mentions, draft: Draft, context: ReadingContext, follow_up: bool
    ) -> None:
        self.message, self.mentions, self.draft, self.follow_up = message, mentions, draft, follow_up
        self.remarks, places = context.remarks, mentions.wanted
        starts = STARTING | PERHAPS_STARTING
        has_start = follow_up or context.start or any(mention.role in starts for mention in places)
        self.stops = {m.item: m for m in places[0 if has_start else 1 :] if m.role not in starts}
        self.last_stop_at = max((m.item.at for m in places if m.role not in starts | ENDING), default=0)
        self.groups = len(message.all("=each"))
        self.seen: list[Mention] = []  # the stops so far

    def assign(self) -> None:
        for item in self.message.items:
            if item in self.stops:
                self.seen.append(mention := self.stops[item])
                if sign := self.follow_up * (item.has("=more_time") - item.has("=less_time")):
                    mention.longer = sign * USUAL_CHANGE
                    self.remarks.note(
                        say("reading.stay_changed", place=mention.spot.name, length=length(USUAL_CHANGE))
                    )
            elif item.role in ("stay", "each", "rest"):
                if item.value.rough:
                    self.remarks.note_reading(item.span, length(item.value.span))
                if item.role != "stay":
                    self._to_each(item)
                elif subject := self._subject(item):
                    self._to(subject, item)
                else:
                    self._alone(item)

    def _subject(self, item: Item) -> Mention | None:
        left, right = (m if m and m.item.clause == item.clause else None for m in self.mentions.around(item))
        taken = left is None or left.stay is not None or left.role in STARTING | PERHAPS_STARTING
        return self.mentions.linked_by(item) or (right if right and taken else left)

    def _change(self, item: Item) -> timedelta | None:
        """How much longer a stay gets, if the length is not the stay itself."""
        sign = self.follow_up * (item.has("=longer") - item.has("=shorter"))
        return sign * item.value.span if sign else None

    def _to(self, mention: Mention, item: Item) -> None:
        if (change := self._change(item)) is not None:
            mention.longer = change
        elif mention.stay in (None, item.value.span) or item.has("overrides"):
            mention.stay = item.value.span
        else:
            self._ask_where(item)

    def _to_each(self, item: Item) -> None:
        """For all stops, unless the message goes on to others: "A and B 1h each, C and D 20 min each"."""
        named = bool(self.seen) and self.seen[-1].item.clause == item.clause
        group: list[Mention] = []
        for mention in reversed(self.seen):
            if mention.stay is not None:
                break
            group.append(mention)
        others_follow = self.last_stop_at > item.at and len(group) > 1
        limited = self.groups > 1 or (named and (self.follow_up or others_follow))
        if group and limited and item.role == "each" and not item.has("overrides"):
            for mention in group:
                self._to(mention, item)
        else:
            self._to_all(item)

    def _to_all(self, item: Item) -> None:
        draft, change = self.draft, self._change(item)
        draft.stay = item.value.span if change is None else changed(draft.stay, change)
        for position, stop in enumerate(draft.stops):
            if stop.stay is not None and item.role != "rest":
                stay = None if change is None else changed(stop.stay, change)
                draft.stops[position] = replace(stop, stay=stay)

    def _alone(self, item: Item) -> None:
        """In a clause without a place, it is for the place before, or at either end of a list for all."""
        last, text = self.seen[-1] if self.seen else None, self.remarks.quote(item.span)
        one_by_one = self.last_stop_at > item.at or len(self.seen) == 1 or item.beside("there")
        is_free = last and last.stay is None and (one_by_one or any(m.stay is not None for m in self.seen))
        if last and (is_free or item.has("overrides")):
            self._to(last, item)
            if item.beside("thing"):
                self.remarks.note(say("reading.stay_at", text=text, place=last.spot.name))
        elif item.beside("appointment") or (last and last.stay) or (self.draft.stay and not self.follow_up):
            self._ask_where(item)
        else:
            self._to_all(item)
            self.remarks.note(say("reading.stay_at_each", text=text))

    def _ask_where(self, item: Item) -> None:
        choices = tuple(dict.fromkeys(m.spot.reference for m in self.seen[-4:] if not m.stay))
        question = say("reading.stay_where", text=self.remarks.quote(item.span))
        if choices:
            self.remarks.ask_beside(question, item.span, item.span.first, choices)
        else:
            self.remarks.ask(question, item.span)
