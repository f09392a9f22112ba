"""A new request, or the changes to the last one."""

import datetime as dt
from dataclasses import replace

from planner.language.grammar.clocks import minutes_of
from planner.language.grammar.kinds import Kind
from planner.language.outcome import Deadline
from planner.language.scoring.message import Item, Message
from planner.language.slots import occasions
from planner.language.slots.days import set_days
from planner.language.slots.draft import OPEN_END, Draft, ReadingContext
from planner.language.slots.endpoints import TourParts, endpoints_of, find_destination
from planner.language.slots.follow_ups import ask_which_stop, keep_only, keep_parts, replace_places
from planner.language.slots.linking import REFUSED, Mention, Mentions, is_sight
from planner.language.slots.stays import Stays, changed
from planner.language.slots.time_uses import TimeUses, Use
from planner.language.slots.timing import Timing
from planner.language.slots.wishes import apply_wishes
from planner.model import ANYWHERE, Stop
from planner.model.request import MOST_STOPS, OPENING
from planner.phrases import say


class Trip:
    """Fills a draft from a message: a blank one, or for a follow-up a copy of the last."""

    def __init__(
        self, message: Message, mentions: Mentions, draft: Draft, context: ReadingContext, follow_up: bool
    ) -> None:
        self.message, self.mentions, self.draft, self.context = message, mentions, draft, context
        self.follow_up, self.remarks = follow_up, context.remarks

    def fill(self) -> Deadline | None:
        message, mentions, draft, context = self.message, self.mentions, self.draft, self.context
        Stays(message, mentions, draft, context, self.follow_up).assign()
        if self.follow_up:
            replace_places(mentions, draft, context)
            keep_only(mentions, draft, context)
        parts = endpoints_of(mentions.wanted, draft, self.follow_up or context.start is not None, context)
        if self.follow_up:
            keep_parts(parts, draft, context)
        else:
            find_destination(message, parts, context)
        self._set_start(parts)
        turns_back = self._turn_back()
        if not turns_back:
            self._set_end(parts)
        set_days(message, mentions, draft, context)
        timing = Timing(message, draft, context, is_tour=bool(parts.stops or draft.stops))
        times = TimeUses(message, mentions, parts, self.remarks, self.follow_up).find()
        timing.assign(
            [t._replace(use=Use.DEPART) if turns_back and t.use is Use.BACK_BY else t for t in times]
        )
        apply_wishes(message, draft, self.remarks)
        self._set_stops(parts)
        return timing.deadline

    def _set_start(self, parts: TourParts) -> None:
        draft, context = self.draft, self.context
        last_start = context.last.start if context.last else None
        if parts.start is not None:
            draft.start = parts.start.spot
            if self.follow_up and draft.start != last_start and draft.meant_by(draft.start):
                self.remarks.note(say("reading.still_a_stop", place=draft.start.name))
            assumed = (
                parts.implied_start
                and not (parts.end and parts.end.item.at == parts.start.item.at + 2)
                and (parts.start.role != "listed" or parts.start.item.beside("thing", "day_number"))
            )
        else:
            assumed = not (draft.start or context.start)
            draft.start = draft.start or context.start or context.home or last_start
        if assumed and draft.start:
            at_home = context.home is not None and draft.start.reference == context.home.reference
            self.remarks.note(
                say("reading.from_home") if at_home else say("reading.starts_at", place=draft.start.name)
            )

    def _turn_back(self) -> bool:
        """After a journey, "and back at 6" is the journey the other way."""
        draft = self.draft
        if (
            not (self.follow_up and self.message.has("=way_back"))
            or draft.stops
            or draft.end in (None, OPEN_END)
        ):
            return False
        draft.start, draft.end, draft.back_by = draft.end, draft.start, None
        self.remarks.note(say("reading.way_back", place=draft.start and draft.start.name))
        return True

    def _set_end(self, parts: TourParts) -> None:
        draft, end = self.draft, parts.end
        if end is not None:
            draft.end = end.spot
            amid_stops = any(stop.item.at > end.item.at for stop in parts.stops)
            if draft.end != draft.start and amid_stops and (end.role == "back" or end.item.beside("thing")):
                self.remarks.note(say("reading.ends_at", place=draft.end.name))
        elif self.message.has("=one_way"):
            draft.end = OPEN_END
        elif self.message.has("=round_trip", "=back"):
            if draft.end and draft.end != OPEN_END and not draft.stops:  # a journey, "and back"
                draft.stops.append(draft.end.as_stop())
            draft.end = None

    def _set_stops(self, parts: TourParts) -> None:
        for item in self.message.all("=occasion"):
            if mention := self.mentions.linked_by(item):
                mention.occasion = item.value["occasion"]
        visits, optional = set(self._visits(parts)), set[str]()
        for mention in self.mentions.all:
            if mention in visits and len(self.draft.stops) <= MOST_STOPS:
                self._visit(mention)
                optional.update([mention.spot.reference] * mention.item.has("=optional"))
            elif mention.role in REFUSED:
                self._refuse(mention)
        wanted = {mention.spot.reference for mention in self.mentions.wanted}
        for mention in self.mentions.all:
            if mention.role == "mention" and mention.spot.reference not in wanted:
                self.remarks.note(say("reading.not_a_stop", place=mention.spot.name))
        for item in self.message.all(Kind.LINE):
            self._line(item)
        for item in self.message.all("=meal_break"):
            self._take_a_break(item)
        self._show_guesses(parts)
        self._rank(optional)
        self._wait_for_tomorrow(visits)

    def _show_guesses(self, parts: TourParts) -> None:
        for mention in parts.stops:
            if mention.item.has("=unsure") and not self.follow_up:
                self.remarks.note(say("reading.as_a_stop", place=mention.spot.name))
        one_way_or_not = len(parts.stops) == 1 and not (
            self.follow_up or self.draft.end or parts.stops[0].has_terms
        )
        if (
            one_way_or_not
            and self.message.has("thing")
            and not self.message.has("=round_trip", "=back", "=return", "visit")
        ):
            self.remarks.note(say("reading.there_and_back", place=parts.stops[0].spot.name))

    def _visits(self, parts: TourParts) -> list[Mention]:
        """The start or the end is a stop too only if the rider has something to do there."""
        draft, stops, visits = self.draft, set(parts.stops), []
        ends = {spot.reference for spot in (draft.start, draft.end) if spot}
        for mention in self.mentions.wanted:
            if mention in stops:
                midway = draft.keep_order and mention not in (parts.stops[0], parts.stops[-1])
                if mention.spot.reference not in ends or mention.has_terms or midway or mention.role == "add":
                    visits.append(mention)
            elif mention.has_terms or (mention is parts.start and self._is_a_sight_too(parts)):
                visits.append(mention)
                key = "reading.also_a_stop" if mention.has_terms else "reading.starts_with_visit"
                self.remarks.note(say(key, place=mention.spot.name))
        return visits

    def _is_a_sight_too(self, parts: TourParts) -> bool:
        """A list of sights that names no start begins at its first, which the rider wants to see as well."""
        if not (parts.start and parts.implied_start and parts.stops):
            return False
        only_sights = all(is_sight(mention.spot) for mention in (parts.start, *parts.stops))
        return (
            bool(parts.start.day)
            or only_sights
            or (parts.start.role == "visit" and is_sight(parts.start.spot))
        )

    def _visit(self, mention: Mention) -> None:
        """A place that is named again adds to the stop that it already has."""
        draft, at = self.draft, self._position(mention)
        known = draft.stops[at]
        stay = known.stay if mention.stay is None else mention.stay
        if mention.longer is not None:
            usual = mention.spot.match.place.stay if mention.spot.match and mention.spot.match.place else None
            stay = changed(
                stay or (draft.stay if isinstance(draft.stay, dt.timedelta) else usual), mention.longer
            )
        lasts = stay or (draft.stay if isinstance(draft.stay, dt.timedelta) else None)
        hours = None if mention.after or mention.before else known.hours
        moved = (
            mention.after and known.after and self.follow_up
        )  # The old end of the window goes with its start.
        after, before = mention.after or known.after, mention.before or (None if moved else known.before)
        if mention.booked and mention.after:
            hours = occasions.booked_hours(mention.after, lasts, mention.spot)
        elif mention.occasion in occasions.BEGINS and not (mention.after or mention.before):
            after, before = occasions.window_for(mention.occasion, lasts, mention.spot)
        elif mention.occasion and not (mention.after or mention.before):
            hours = occasions.hours_around(mention.occasion, lasts, mention.spot)
        draft.stops[at] = replace(
            known,
            stay=stay,
            after=after,
            before=before,
            required=mention.item.has("=must") or (known.required and not mention.item.has("=optional")),
            hours=hours,
            day=mention.day or known.day,
        )

    def _position(self, mention: Mention) -> int:
        """Of the stop that the mention is about, which is added if need be."""
        draft, spot = self.draft, mention.spot
        edits = self.follow_up and mention.role != "add"
        changes = edits and (
            mention.has_terms or mention.occasion or mention.item.has("=must", "=optional", "=only")
        )
        for at in (
            draft.meant_by(spot) if changes or (self.follow_up and spot.is_station) else draft.positions(spot)
        )[-1:]:
            comes_again = draft.keep_order and at < len(draft.stops) - 1
            if self.follow_up or not (comes_again or self._is_another_visit(draft.stops[at], mention)):
                return at
        if edits:
            self.remarks.note(say("reading.added", place=spot.name))
        usual_priority = max((stop.priority for stop in draft.stops), default=1)
        draft.stops.append(spot.as_stop(Stop(priority=usual_priority)))
        return len(draft.stops) - 1

    def _is_another_visit(self, stop: Stop, mention: Mention) -> bool:
        windows = {(stop.after, stop.before), (mention.after, mention.before)}
        other_day = stop.day and mention.day and stop.day != mention.day
        other_hours = len(windows) > 1 and (None, None) not in windows and not mention.item.has("overrides")
        completes = (stop.after is None) != (mention.after is None) and not (stop.before and mention.after)
        return bool(
            other_day or ((stop.hours or stop.after) and mention.occasion) or (other_hours and not completes)
        )

    def _refuse(self, mention: Mention) -> None:
        draft, spot = self.draft, mention.spot
        there = draft.meant_by(spot) if self.follow_up else draft.positions(spot)
        if mention.role == "allow":
            draft.avoid = tuple(name for name in draft.avoid if name != spot.station)
            return
        if mention.role == "avoid" and spot.is_station:
            draft.avoid = tuple(dict.fromkeys((*draft.avoid, spot.station)))
        elif len({draft.stops[at].name for at in there}) > 1:
            ask_which_stop(mention, draft, self.context)
        elif not self.follow_up:
            self.remarks.note(say("reading.not_a_stop", place=spot.name))
        elif not there and draft.stops and draft.end and draft.end.station == spot.station:
            draft.end = None
        elif not there:
            ask_which_stop(mention, draft, self.context)
        draft.stops = [stop for at, stop in enumerate(draft.stops) if at not in there]

    def _line(self, item: Item) -> None:
        draft = self.draft
        lines = self.context.names.line_references(item.value.lines, self.remarks.typed(item.span))
        if item.role == "allow":
            draft.avoid = tuple(name for name in draft.avoid if name not in lines)
        elif item.role in REFUSED:
            draft.avoid = tuple(dict.fromkeys((*draft.avoid, *lines)))
        else:
            self.remarks.note(say("reading.line_not_chosen", text=self.remarks.quote(item.span)))

    def _take_a_break(self, item: Item) -> None:
        meal, lengths = item.value["occasion"], [i for i in self.message.clause(item) if i.role == "break"]
        if meal in occasions.BEGINS and len(self.draft.stops) < MOST_STOPS:
            stay = lengths[0].value.span if lengths else occasions.BREAK_STAY
            after, before = occasions.window_for(meal, stay, OPEN_END)
            label = self.remarks.typed(item.span).capitalize()
            self.draft.stops = [s for s in self.draft.stops if (s.name, s.after) != (ANYWHERE, after)]
            self.draft.stops.append(Stop(ANYWHERE, stay, after, before, label=label))

    def _rank(self, optional: set[str]) -> None:
        """Any other stop outweighs all of those for which there may be time."""
        stops = self.draft.stops
        if optional:
            highest = max(stop.priority for stop in stops)
            low = [stop.name in optional or stop.priority < highest for stop in stops]
            self.draft.stops = [
                replace(s, priority=1 if is_low else sum(low) + 1)
                for s, is_low in zip(stops, low, strict=True)
            ]

    def _wait_for_tomorrow(self, visits: set[Mention]) -> None:
        """Lunch that is asked for in the evening, with no day or time, is tomorrow's."""
        draft, now = self.draft, self.context.now
        for mention in sorted(visits, key=lambda mention: mention.item.at):
            passed = mention.occasion in occasions.BEGINS and occasions.BEGINS[mention.occasion][
                1
            ] < minutes_of(now)
            if passed and not (self.follow_up or draft.date or draft.depart or self.message.has("=now")):
                draft.date, draft.depart = now.date() + dt.timedelta(days=1), OPENING
                self.remarks.note(say("reading.tomorrow", text=self.remarks.quote(mention.span)))
