"""Step 4, fill in: a new request, or the changes to the last one."""

from planner.language.clauses import Mention
from planner.language.draft import OPEN_END, Draft, Spot
from planner.language.endpoints import Cast, cast_of, find_destination
from planner.language.follow_ups import ask_which_stop, is_follow_up, keep_only, recast, replace_places
from planner.language.grammar.kinds import ENDING, REFUSING, Kind
from planner.language.message import Message
from planner.language.stays import Stays, changed
from planner.language.timing import Timing, set_date
from planner.model import Stop
from planner.model.request import MOST_STOPS
from planner.phrases import say


class Trip:
    def __init__(
        self, message: Message, last: Draft | None, home: Spot | None, start: Spot | None, blank: Draft
    ) -> None:
        self.message, self.remarks = message, message.remarks
        self.follow_up = last is not None and is_follow_up(message, last)
        self.draft = last if last and self.follow_up else blank
        self.home, self.given_start, self.last_start = home, start, last.start if last else None

    def fill(self) -> Draft:
        message, draft = self.message, self.draft
        if self.follow_up:
            replace_places(message, draft)
            keep_only(message, draft)
        start_known = self.follow_up or self.given_start is not None
        Stays(message, draft, start_known, self.follow_up).assign()
        cast = cast_of(message, draft, start_known, self.home is not None)
        if self.follow_up:
            recast(message, draft, cast)
        else:
            find_destination(message, cast)
        set_date(message, draft)
        Timing(message, cast, draft, self.follow_up).assign()
        self._set_start(cast)
        self._set_end(cast)
        for clause in message.clauses:
            if clause.has(Kind.IN_ORDER, Kind.ANY_ORDER):
                draft.keep_order = clause.has(Kind.IN_ORDER) and not (
                    clause.has(Kind.NOT) and not clause.mentions
                )
        for mention in self._visits(cast):
            if len(draft.stops) <= MOST_STOPS:
                self._visit(mention)
        for mention in message.mentions:
            if mention.cue in REFUSING and mention.span.kind in (Kind.PLACE, Kind.LINE):
                self._refuse(mention)
        return draft

    def _set_start(self, cast: Cast) -> None:
        draft = self.draft
        if cast.start is not None:
            draft.start = self.message.spot(cast.start)
            if self.follow_up and draft.start != self.last_start and draft.positions(draft.start):
                self.remarks.note(say("reading.still_a_stop", place=draft.start.station))
            assumed = cast.implied_start and cast.start.cue not in (None, Kind.AT)
        else:
            assumed = not (draft.start or self.given_start)
            draft.start = draft.start or self.given_start or self.home or self.last_start
        if assumed and draft.start:
            at_home = self.home is not None and draft.start.station == self.home.station
            self.remarks.note(
                say("reading.from_home") if at_home else say("reading.starts_at", place=draft.start.name)
            )

    def _set_end(self, cast: Cast) -> None:
        message, draft = self.message, self.draft
        loose = (
            cue.kind for clause in message.clauses if not clause.has(Kind.CLOCK) for cue in clause.loose_cues
        )
        if cast.end is not None:
            draft.end = message.spot(cast.end)
            if draft.end != draft.start and self._may_be_an_errand(cast.end, cast):
                self.remarks.note(say("reading.ends_at", place=draft.end.name))
        elif message.has(Kind.ONE_WAY):
            draft.end = OPEN_END
        elif (
            message.has(Kind.ROUND_TRIP)
            or Kind.BACK in loose
            or any(m.cue in ENDING for m in message.mentions)
        ):
            if draft.end and draft.end != OPEN_END and not draft.stops:  # a journey, "and back"
                draft.stops.append(Stop(draft.end.station, label=draft.end.label))
            draft.end = None

    def _may_be_an_errand(self, end: Mention, cast: Cast) -> bool:
        """Amid the stops, "the end of year sale at Imbi" is a doubtful end."""
        clause = next(clause for clause in self.message.clauses if end in clause.mentions)
        doubtful = end.cue is Kind.BACK or (end.cue is Kind.END and clause.has(Kind.EVERYDAY))
        return doubtful and any(stop.span.first > end.span.first for stop in cast.stops)

    def _visits(self, cast: Cast) -> list[Mention]:
        """The start or the end is a stop too only if the rider has something to do there."""
        draft, stops, visits = self.draft, set(cast.stops), []
        ends = [spot for spot in (draft.start, draft.end) if spot]
        for mention in self.message.wanted:
            spot = self.message.spot(mention)
            if mention in stops:
                repeats = any(spot.station == end.station and spot.label in (None, end.label) for end in ends)
                midway = draft.keep_order and mention not in (cast.stops[0], cast.stops[-1])
                if not repeats or mention.has_terms or midway or mention.cue is Kind.ADD:
                    visits.append(mention)
            elif mention.has_terms:
                visits.append(mention)
                self.remarks.note(say("reading.also_a_stop", place=spot.name))
        return visits

    def _visit(self, mention: Mention) -> None:
        """A place that is named again adds to the stop that it already has."""
        draft, spot = self.draft, self.message.spot(mention)
        at = self._position(mention, spot)
        known = draft.stops[at]
        stay, label = known.stay if mention.stay is None else mention.stay, known.label or spot.label
        if spot.label and known.label and spot.label not in known.label:
            self.remarks.note(
                say("reading.one_stop", first=known.label, second=spot.label, station=spot.station)
            )
            label = f"{known.label} & {spot.label}"
            stay = changed(known.stay, mention.stay) if known.stay and mention.stay else stay
        if mention.longer is not None:
            stay = changed(draft.stay if stay is None else stay, mention.longer)
        after, before = mention.after or known.after, mention.before or known.before
        draft.stops[at] = Stop(spot.station, stay, after, before, known.required or mention.required, label)

    def _position(self, mention: Mention, spot: Spot) -> int:
        """Of the stop that the mention is about, which is added if need be."""
        stops = self.draft.stops
        for at in self.draft.positions(spot)[-1:]:
            if not self._is_another_visit(at, mention, spot):
                return at
        if self.follow_up and mention.cue is not Kind.ADD:
            self.remarks.note(say("reading.added", place=spot.name))
        stops.append(Stop(spot.station, label=spot.label))
        return len(stops) - 1

    def _is_another_visit(self, at: int, mention: Mention, spot: Spot) -> bool:
        """Other hours make another visit, and so does a landmark that is beyond a walk."""
        stop = self.draft.stops[at]
        onward = {landmark.name for landmark in self.message.names.network.landmarks if landmark.onward}
        if stop.label and spot.label and stop.label != spot.label and onward & {stop.label, spot.label}:
            return True
        windows = {(stop.after, stop.before), (mention.after, mention.before)}
        comes_again = self.draft.keep_order and at < len(self.draft.stops) - 1
        return not self.follow_up and (comes_again or (len(windows) > 1 and (None, None) not in windows))

    def _refuse(self, mention: Mention) -> None:
        draft, names = self.draft, self.message.names
        if mention.is_line:
            lines = names.line_references(mention.span.value.lines, self.remarks.typed(mention.span))
            others = [name for name in draft.avoid if name not in lines]
            draft.avoid = others if mention.cue is Kind.ALLOW else list(dict.fromkeys(draft.avoid + lines))
            return
        spot = self.message.spot(mention)
        there = draft.positions(spot) if self.follow_up or mention.cue is not Kind.AVOID else []
        draft.stops = [stop for at, stop in enumerate(draft.stops) if at not in there]
        if mention.cue is Kind.AVOID:
            draft.avoid.append(spot.station)
        elif not self.follow_up:
            self.remarks.note(say("reading.not_a_stop", place=spot.name))
        elif not there and draft.stops and draft.end and draft.end.station == spot.station:
            draft.end = None
        elif not there:
            ask_which_stop(self.message, draft, mention)
