"""What each clock time is for: its role in the sentence, met with its place's part in the tour."""

from enum import Enum, auto
from typing import NamedTuple

from planner.language.grammar.clocks import ClockTime
from planner.language.grammar.kinds import Kind
from planner.language.remarks import Remarks
from planner.language.scoring.message import Item, Message
from planner.language.slots.endpoints import TourParts
from planner.language.slots.linking import ENDING, Mention, Mentions
from planner.phrases import say


class Use(Enum):
    DEPART = auto()
    BACK_BY = auto()
    ARRIVE = auto()  # as BACK_BY, and a journey leaves as late as it can
    FLIGHT = auto()
    AFTER = auto()
    BEFORE = auto()


class Timed(NamedTuple):
    """A clock time and its use."""

    use: Use
    item: Item
    clock: ClockTime
    stop: Mention | None = None


_D, _B, _A = Use.DEPART, Use.BACK_BY, Use.ARRIVE
# By a time's role: its use beside the start, a stop, the end, and no place. None: it depends on the rest.
_USES: dict[str, tuple[Use | None, ...]] = {
    "leave": (_D, _D, _D, _D),
    "return": (_B, _B, _B, _B),
    "flight": (Use.FLIGHT,) * 4,
    "by": (_D, Use.BEFORE, _A, _A),
    "until": (_B, Use.BEFORE, _B, _B),
    "closes": (_B, Use.BEFORE, _A, _B),
    "arrive": (_D, Use.BEFORE, _A, _A),
    "not_before": (_D, Use.AFTER, _D, _D),
    "opens": (_D, Use.AFTER, _D, _D),
    "event": (_D, Use.AFTER, _A, None),
    "at": (_D, None, None, None),
}


class TimeUses:
    """Finds the use of each time, from left to right."""

    def __init__(
        self, message: Message, mentions: Mentions, parts: TourParts, remarks: Remarks, follow_up: bool
    ) -> None:
        self.message, self.mentions, self.parts, self.remarks = message, mentions, parts, remarks
        self.follow_up, self.stops = follow_up, set(parts.stops)
        self.items = [item for item in message.all(Kind.CLOCK, Kind.PERIOD) if item.role in _USES]
        self.departs = any(item.role == "leave" and not item.has("vague") for item in self.items)
        self.one_time = sum(item.role != "return" for item in self.items) + message.has("=now") == 1
        self.found: list[Timed] = []

    def find(self) -> list[Timed]:
        for item in self.items:
            place = self.mentions.subject_of(item)
            if item.kind is Kind.PERIOD:
                found = self._period(item, place)
            else:
                found = [self._clock(item, self._with_half_of_day(item), place)]
            self.found += [timed for timed in found if timed]
            self.departs |= any(t and t.use is Use.DEPART and not t.clock.vague for t in found)
        return self.found

    def _with_half_of_day(self, item: Item) -> ClockTime:
        """ "Tomorrow evening at 7" is one time."""
        clock: ClockTime = item.value
        near = (self.message.at(item.at + step) for step in (-1, 1, -2, 2, -3, 3, -4, 4, -5, -6))
        half = next((other for other in near if other and other.has("half_of_day")), None)
        return clock._replace(part=half.value[Kind.DAY_PART]) if half and len(clock.readings) > 1 else clock

    def _stop_before(self, item: Item) -> Mention | None:
        left = self.mentions.around(item)[0]
        return left if left in self.stops else None

    def _amid_stops(self, item: Item) -> bool:
        return self._stop_before(item) is not None and self.parts.stops[-1].item.at > item.at

    def _period(self, item: Item, place: Mention | None) -> list[Timed | None]:
        first, last = item.value
        if item.beside("change") and item.has("overrides") and place is None and not item.beside("from"):
            return [Timed(_B if item.role == "return" else _D, item, last)]  # "change 9am to 10am"
        if place is None and (item.role in ("opens", "event") or self._amid_stops(item)):
            place = self._stop_before(item)
        if (
            place in self.stops
            and item.role not in ("leave", "return")
            and not self._heads_the_list(item, place)
        ):
            return [Timed(Use.AFTER, item, first, place), Timed(Use.BEFORE, item, last, place)]
        if item.role in ("return", "flight"):  # "back 6-7pm"
            return [Timed(_B, item, last)]
        if item.role == "leave" and not item.beside("from"):  # "leave 9-10am"
            self.remarks.note(say("reading.earliest_of", text=self.remarks.quote(item.span)))
            return [Timed(_D, item, first)]
        return [Timed(_D, item, first), Timed(_B, item, last)]

    def _heads_the_list(self, item: Item, stop: Mention | None) -> bool:
        is_first = stop is self.parts.stops[0] and item.at < self.parts.stops[0].item.at
        ends_list = stop is self.parts.stops[-1] and stop.item.has("=further") and len(self.items) == 1
        return (
            is_first
            or (ends_list and item.kind is Kind.PERIOD and self.parts.stops[-1].role in ("add", "visit"))
        ) and not (self.follow_up or self.departs or item.link or item.role == "event")

    def _clock(self, item: Item, clock: ClockTime, place: Mention | None) -> Timed | None:
        role, parts = item.role, self.parts
        if role == "at" and item.has("overrides") and place is None and self.found:
            return self.found.pop()._replace(item=item, clock=clock)  # "leave at 9. Sorry, 10"
        if role == "leave" and place in self.stops and item.link:  # "leave KLCC by 5"
            return Timed(Use.BEFORE, item, clock, place)
        if place is parts.start and parts.implied_start and role == "closes":
            return Timed(Use.BEFORE, item, clock, place)  # the list's first place is one to visit, too
        if place is None and (stop := self._stop_before(item)):
            bounds = role in ("by", "until", "not_before", "arrive") and self._amid_stops(item)
            if (
                bounds
                or role in ("opens", "closes")
                or item.beside("there")
                or (role in ("at", "not_before") and self.departs)
            ):
                place = stop if role not in ("leave", "return", "flight") else None
                self._note_time_at(item, place)
        elif place is None and item.beside("there"):
            place = self.mentions.around(item)[0]
        part = 3 if place is None else 1 if place in self.stops else 2 if place is parts.end else 0
        use = _USES[role][part] or self._undecided(item, place)
        is_journey = parts.end is not None and not self.stops
        if is_journey and role == "by" and place and place.role == "from":  # "to KLCC from Pudu by 7"
            use = Use.ARRIVE
        elif (
            is_journey and role == "event" and (self.departs or clock.vague)
        ):  # It starts at nine, and the rider leaves at seven.
            self.remarks.pass_over(item.span)
            return None
        if use is Use.BEFORE and role == "arrive" and place:
            self.remarks.note(
                say("reading.over_by", text=self.remarks.quote(item.span), place=place.spot.name)
            )
        return use and Timed(use, item, clock, place if use in (Use.AFTER, Use.BEFORE) else None)

    def _undecided(self, item: Item, place: Mention | None) -> Use | None:
        text = self.remarks.quote(item.span)
        if place is None and item.role == "event":
            if not self.stops and self.parts.end:  # "Bangsar to KLCC, my meeting is at 3"
                return Use.ARRIVE
            self.remarks.pass_over(item.span)
            return None
        if place is None:
            if item.beside("thing") and not item.beside("date"):
                self.remarks.note(say("reading.time_to_leave", text=text))
            return Use.DEPART
        if place is self.parts.end:
            return Use.ARRIVE if place.role in ENDING or self.departs or item.beside("arrive") else Use.DEPART
        if self._heads_the_list(item, place):
            return Use.DEPART
        # "KLCC at 3pm" is about KLCC, but a time after the last of the list may be the tour's.
        trails = (
            place is self.parts.stops[-1] and item.at > place.item.at and not (self.follow_up or self.departs)
        )
        if trails and item.beside("date"):
            return Use.DEPART
        has_errand = place.role == "visit" and item.beside("thing") and len(self.stops) > 1
        if trails and self.one_time and not has_errand and not (item.has("vague") and len(self.stops) > 1):
            self.remarks.note(say("reading.time_to_leave", text=text))
            return Use.DEPART
        self._note_time_at(item, place)
        return Use.AFTER

    def _note_time_at(self, item: Item, stop: Mention | None) -> None:
        if stop:
            self.remarks.note(
                say("reading.time_at", text=self.remarks.quote(item.span), place=stop.spot.name)
            )
