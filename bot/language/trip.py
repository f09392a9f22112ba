"""Step 4, fill in: a new request, or the changes to the last one."""

import dataclasses

from bot.language.cast import Cast, cast_of, find_destination
from bot.language.draft import OPEN_END, Draft, Spot
from bot.language.kinds import ENDING, HEADING, REFUSING, STARTING, Kind
from bot.language.message import Message
from bot.language.roles import Mention
from bot.language.stays import Stays, changed
from bot.language.timing import Timing, set_date
from planner.phrases import say
from planner.request import DEFAULT_STAY, Stop


def is_follow_up(message: Message, last: Draft) -> bool:
    """As against a new trip, which names two places and does not begin by changing something."""
    places = message.wanted
    if not places or places[0].cue is Kind.ADD or message.mentions[0].cue is Kind.INSTEAD_OF:
        return True
    first = next(clause for clause in message.clauses if places[0] in clause.mentions)
    whole_trip = places[0].cue is Kind.FROM and any(
        mention.cue in HEADING | {Kind.VISIT} for mention in places
    )
    if message.has(Kind.CHANGE, Kind.INSTEAD_OF) and len(places) <= 2 and not whole_trip:
        return True
    if message.mentions[0].cue is Kind.DROP or (
        first.joint.kind in (Kind.AND, Kind.THEN) and first is message.clauses[0]
    ):
        return True
    if len(places) == 1:
        return (
            places[0].cue not in HEADING
            or first.has(Kind.ARTICLE, Kind.LENGTH)
            or first.has(Kind.CLOCK, Kind.PERIOD, Kind.MUST)
            and bool(last.positions(message.spot(places[0])))
        )
    edits = all(
        mention.cue in ENDING | {Kind.START, Kind.ADD}
        or (
            last.positions(message.spot(mention))
            and clause.has(Kind.LENGTH, Kind.CLOCK, Kind.PERIOD, Kind.MUST)
        )
        for clause in message.clauses
        for mention in clause.mentions
        if mention in places
    )
    return edits or (places[0].cue in STARTING and all(mention.cue is Kind.ADD for mention in places[1:]))


class Trip:
    def __init__(self, message: Message, last: Draft | None, home: Spot | None, start: Spot | None) -> None:
        self.message, self.remarks = message, message.remarks
        self.follow_up = last is not None and is_follow_up(message, last)
        self.draft = last if last and self.follow_up else Draft()
        self.home, self.given_start = home, start
        self.last_start = last.start if last else None

    def fill(self) -> Draft:
        message, draft = self.message, self.draft
        self._replace()
        Stays(message, draft, self.follow_up).assign()
        cast = cast_of(message, self.follow_up or self.given_start is not None, self.home is not None)
        if self.follow_up:
            self._recast(cast)
        else:
            find_destination(message, cast)
        set_date(message, draft)
        Timing(message, cast, draft).assign()
        self._set_ends(cast)
        self._set_order()
        for mention in self._visits(cast):
            self._visit(mention)
        for mention in message.mentions:
            if mention.cue in REFUSING and mention.span.kind in (Kind.PLACE, Kind.LINE):
                self._refuse(mention)
        return draft

    def _replace(self) -> None:
        """ "Change KLCC to Imbi" and "Imbi instead of KLCC" keep KLCC's part in the tour, and its terms."""
        message, draft = self.message, self.draft
        for clause in message.clauses if self.follow_up else ():
            places = [mention for mention in clause.mentions if mention.span.kind is Kind.PLACE]
            if (
                len(places) != 2
                or not clause.has(Kind.CHANGE, Kind.INSTEAD_OF)
                or places[1].cue in STARTING | ENDING
            ):
                continue
            old, new = reversed(places) if places[1].cue in REFUSING else places
            was, spot = message.spot(old), message.spot(new)
            if there := draft.positions(was):
                draft.stops[there[0]] = dataclasses.replace(draft.stops[there[0]], **spot._asdict())
                new.cue = Kind.ADD
            elif draft.start and was.station == draft.start.station:
                new.cue = Kind.START
            elif draft.end and was.station == draft.end.station:
                new.cue = Kind.END
            else:
                self._ask_which_stop(old)
            clause.mentions.remove(old)

    def _recast(self, cast: Cast) -> None:
        """In a follow-up, a place keeps the part that it has: "KLCC at 10am" may be about the start."""
        draft = self.draft
        for mention in list(cast.stops):
            spot = self.message.spot(mention)
            if draft.positions(spot) or mention.cue is Kind.ADD or mention.stay is not None:
                continue
            if draft.start and spot.station == draft.start.station and not spot.label:
                cast.start = mention
            elif draft.end and (
                spot.station == draft.end.station or (not draft.stops and self.message.has(Kind.CHANGE))
            ):
                cast.end = mention
            else:
                self._check_addition(mention)
                continue
            cast.stops.remove(mention)

    def _check_addition(self, mention: Mention) -> None:
        clause = next(clause for clause in self.message.clauses if mention in clause.mentions)
        name = self.message.spot(mention).name
        hinted = clause.joint.kind is not Kind.BREAK or len(clause.spans) > 1 or not mention.own_cue
        if clause.has(Kind.CHANGE) and not self.message.has(Kind.DROP, Kind.NOT) or not hinted:
            choices = (f"add {name}", f"start at {name}", f"end at {name}")
            self.remarks.ask(
                say("reading.what_about", place=name), clause.spans[0], choices, clause.spans[-1]
            )

    def _set_ends(self, cast: Cast) -> None:
        message, draft = self.message, self.draft
        if cast.start is not None:
            draft.start = message.spot(cast.start)
            if cast.implied_start and cast.start.cue not in (None, Kind.AT):
                self.remarks.note(say("reading.starts_at", place=draft.start.name))
        elif not self.follow_up:
            draft.start = self.given_start or self.home or self.last_start
            if draft.start and not self.given_start:
                self.remarks.note(say("reading.starts_at", place=draft.start.name))
        loose = {
            span.kind
            for clause in message.clauses
            if not clause.has(Kind.CLOCK)
            for span in clause.loose_cues
        }
        if cast.end is not None:
            draft.end = message.spot(cast.end)
        elif message.has(Kind.ONE_WAY):
            draft.end = OPEN_END
        elif (
            message.has(Kind.ROUND_TRIP)
            or Kind.BACK in loose
            or any(m.cue in ENDING for m in message.mentions)
        ):
            if draft.end not in (None, OPEN_END) and not draft.stops and draft.end:
                draft.stops.append(Stop(draft.end.station, label=draft.end.label))
            draft.end = None

    def _set_order(self) -> None:
        for clause in self.message.clauses:
            if clause.has(Kind.IN_ORDER, Kind.ANY_ORDER):
                refused = any(span.kind is Kind.NOT for span in clause.spans) and not clause.mentions
                self.draft.keep_order = clause.has(Kind.IN_ORDER) and not refused

    def _visits(self, cast: Cast) -> list[Mention]:
        """The start or the end is a stop too only if the rider has something to do there."""
        draft, visits = self.draft, []
        ends = {spot for spot in (draft.start, draft.end) if spot}
        for mention in self.message.wanted:
            spot = self.message.spot(mention)
            if mention in (cast.start, cast.end):
                if mention.has_terms:
                    visits.append(mention)
                    self.remarks.note(say("reading.also_a_stop", place=spot.name))
            elif mention in cast.stops:
                repeats = spot in ends or (
                    not spot.label and any(spot.station == end.station for end in ends)
                )
                midway = draft.keep_order and mention is not cast.stops[-1] and mention is not cast.stops[0]
                if not repeats or mention.has_terms or midway or mention.cue is Kind.ADD:
                    visits.append(mention)
        return visits

    def _visit(self, mention: Mention) -> None:
        draft, spot = self.draft, self.message.spot(mention)
        there = draft.positions(spot)
        if there and draft.keep_order and not self.follow_up:
            there = [at for at in there if at == len(draft.stops) - 1]
        known = draft.stops[there[-1]] if there else None
        if known is None or (not self.follow_up and _clash(known, mention)):
            if self.follow_up and mention.cue is not Kind.ADD:
                self.remarks.note(say("reading.added", place=spot.name))
            there, known = [len(draft.stops)], Stop(spot.station, label=spot.label)
            draft.stops.append(known)
        stay = known.stay if mention.stay is None else mention.stay
        if spot.label and known.label and spot.label not in known.label:
            self.remarks.note(
                say("reading.one_stop", first=known.label, second=spot.label, station=spot.station)
            )
            spot = spot._replace(label=f"{known.label} & {spot.label}")
            if known.stay is not None and mention.stay is not None:
                stay = changed(known.stay, mention.stay)
        if mention.longer is not None:
            stay = changed(next(s for s in (stay, draft.stay, DEFAULT_STAY) if s is not None), mention.longer)
        draft.stops[there[-1]] = Stop(
            spot.station,
            stay,
            known.after if mention.after is None else mention.after,
            known.before if mention.before is None else mention.before,
            known.required or mention.required,
            known.label if known.label and (spot.label or "") in known.label else spot.label,
        )

    def _refuse(self, mention: Mention) -> None:
        draft = self.draft
        if mention.is_line:
            draft.avoid += self.message.names.line_references(
                mention.span.value.lines, self.remarks.typed(mention.span)
            )
            return
        spot = self.message.spot(mention)
        there = draft.positions(spot) if self.follow_up or mention.cue is not Kind.AVOID else []
        draft.stops = [stop for at, stop in enumerate(draft.stops) if at not in there]
        if mention.cue is Kind.AVOID:
            draft.avoid.append(spot.station)
        elif there:
            return
        elif not self.follow_up:
            self.remarks.note(say("reading.not_a_stop", place=spot.name))
        elif draft.end and draft.end.station == spot.station and draft.stops:
            draft.end = None
        else:
            self._ask_which_stop(mention)

    def _ask_which_stop(self, mention: Mention) -> None:
        choices = tuple(dict.fromkeys(stop.station for stop in self.draft.stops))
        question = say("reading.not_in_tour", place=self.message.spot(mention).name)
        self.remarks.ask(question, mention.span, choices[:12])


def _clash(stop: Stop, mention: Mention) -> bool:
    """Whether the rider means to come twice: "KLCC before noon, Imbi, KLCC after 8pm"."""
    had, has = (stop.after, stop.before), (mention.after, mention.before)
    return had != (None, None) and has != (None, None) and had != has
