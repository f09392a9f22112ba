"""The one step that turns a request's names into locations, lines and stations of a network."""

import zlib
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from planner.model import (
    ANYWHERE,
    USUAL,
    Closures,
    InputError,
    Itinerary,
    Location,
    Period,
    Question,
    Request,
    ResolvedRequest,
    RiderProfile,
    Stop,
    Unclear,
    WhatIf,
)
from planner.model.request import DEFAULT_STAY
from planner.model.resolved import UNKNOWN, Disruption
from planner.network.model import Network
from planner.phrases import say
from planner.places.access import locate
from planner.places.gazetteer import Match, gazetteer
from planner.places.hours import check
from planner.wording import excerpt

LINES_SUGGESTED = 15


def resolve(request: Request, network: Network) -> ResolvedRequest:
    """Raises Unclear with a question for every name that is unknown or ambiguous."""
    resolver = _Resolver(network)
    resolved = resolver.request(request)
    if resolver.questions:
        raise Unclear(dict.fromkeys(resolver.questions))
    start, end = resolved.start, resolved.end or resolved.start
    if not resolved.stops and end.key == start.key:
        raise InputError(say("plan.nowhere_to_go", station=start.name))
    for location in (start, end):
        if location.is_station and location.station in resolved.rider.closures.stations:
            raise InputError(say("plan.avoids_own_end", station=location.name))
    for stop, location in zip(request.stops, resolved.stops, strict=True):
        if stop.day is not None and not 1 <= stop.day <= request.days:
            raise InputError(say("plan.no_such_day", place=location.name, day=stop.day, days=request.days))
    return resolved


def resolved_for(itinerary: Itinerary, network: Network) -> ResolvedRequest:
    """The value that a plan was made from. A saved or edited plan has none, and is resolved here.

    A place that the network lacks gets the station UNKNOWN, which is for the caller to report.
    """
    resolved, request = itinerary.resolved, itinerary.request
    unchanged = resolved is not None and replace(resolved.request, delays=request.delays) == request
    if resolved is None or not unchanged or resolved.numbering != _numbering(network.base):
        resolver = _Resolver(network)
        resolver.closures(request.avoid)
        if resolver.questions:
            raise Unclear(resolver.questions)
        resolved = resolver.request(request)
    return replace(resolved, request=request)


def disruptions(resolved: ResolvedRequest, network: Network) -> tuple[Disruption, ...]:
    """The request's what-ifs. They are resolved on demand, because a doubtful one must not hold up a plan."""
    return tuple(_disruption(what_if, resolved, network) for what_if in resolved.request.delays)


def _disruption(what_if: WhatIf, resolved: ResolvedRequest, network: Network) -> Disruption:
    if what_if.kind in ("late", "suspended"):
        if lines := gazetteer(network).lines(what_if.subject):
            return Disruption(what_if, lines)
        known = ", ".join(list(dict.fromkeys(line.name for line in network.lines))[:LINES_SUGGESTED])
        raise InputError(say("plan.unknown_line", name=excerpt(what_if.subject), lines=known))
    near = [(stop.lat, stop.lon) for stop in resolved.stops]
    match, stops = gazetteer(network).resolve(what_if.subject, near), list(enumerate(resolved.stops))
    name = match.place.name if match.place else match.label or network.stations[match.station].name
    named = [at for at, stop in stops if name in (stop.name, resolved.request.stops[at].label)]
    # "KLCC" is also the visit to a place that the station serves, and a landmark is that to its station.
    there = [
        at for at, stop in stops if stop.station == match.station and (stop.is_station or not match.place)
    ]
    return Disruption(
        what_if, (), match.station, tuple([at for at in named if at in there or match.place] or there)
    )


@lru_cache(maxsize=8)
def _numbering(network: Network) -> int:
    ids = (part.id for parts in (network.stations, network.platforms, network.lines) for part in parts)
    return zlib.crc32("\n".join(ids).encode(errors="replace"))


class _Resolver:
    """Gathers the questions and notes that a request's names raise."""

    def __init__(self, network: Network) -> None:
        self.network, self.names = network, gazetteer(network)
        self.questions: list[Question] = []
        self.notes: list[str] = []

    def request(self, request: Request) -> ResolvedRequest:
        closures = self.closures(request.avoid)
        anywhere = (request.end or "").strip().casefold() == ANYWHERE
        ends = [Stop(request.start, label=request.start_label)]
        ends += [] if request.end is None or anywhere else [Stop(request.end, label=request.end_label)]
        asked = [ends[0], *request.stops, *ends[1:]]
        matches, rider = self._matches([stop.name for stop in asked]), _rider(request, closures)
        found = iter(locate(self.network, list(filter(None, matches)), rider))
        locations = [
            _labelled(next(found), stop, match) if match else Location(stop.name, 0, 0, UNKNOWN)
            for stop, match in zip(asked, matches, strict=True)
        ]
        named = [self._named(stop, match) for stop, match in zip(asked, matches, strict=True)]
        visited = slice(1, len(request.stops) + 1)
        visits = [
            self._visit(request, *each)
            for each in zip(named[visited], locations[visited], matches[visited], strict=True)
        ]
        if ends[1:] and (last := matches[-1]) and last.place:
            locations[-1] = replace(
                locations[-1], hours=last.place.hours, hours_source=last.place.hours_source
            )
        understood = replace(
            request,
            start=named[0].name,
            start_label=named[0].label,
            stops=tuple(named[visited]),
            end=ANYWHERE if anywhere else named[-1].name if ends[1:] else None,
            end_label=named[-1].label if ends[1:] else None,
        )
        return ResolvedRequest(
            request=understood,
            start=locations[0],
            stops=tuple(location for location, _ in visits),
            end=None if anywhere else locations[-1] if ends[1:] else locations[0],
            rider=rider,
            notes=tuple(dict.fromkeys(self.notes)),
            stays=tuple(stay for _, stay in visits),
            numbering=_numbering(self.network.base),
        )

    def _matches(self, names: list[str]) -> list[Match | None]:
        """A name that many places bear means the one near the rest of the trip."""
        alone = [self._match(name, ()) for name in names]
        sure = [m if isinstance(m, Match) and (m.place is None or m.place.curated) else None for m in alone]
        points = [self.names.position_of(m) if isinstance(m, Match) else None for m in alone]
        matches: list[Match | None] = []
        for at, name in enumerate(names):
            near = [point for other, point in enumerate(points) if point and other != at]
            found = sure[at] or (self._match(name, near) if near else alone[at])
            if isinstance(found, Match):
                self._note_reading(name, found)
            else:
                self.questions += found.questions
            matches.append(found if isinstance(found, Match) else None)
        return matches

    def _match(self, name: str, near: Sequence[tuple[float, float]]) -> Match | Unclear:
        try:
            return self.names.resolve(name, near)
        except Unclear as unclear:
            return unclear

    def _named(self, stop: Stop, match: Match | None) -> Stop:
        """Under a name that resolves to it alone."""
        if match is None:
            return stop
        station = self.names.reference(match.station)
        if match.place is not None:
            self.notes += filter(None, [match.place.note])
            return replace(stop, station=station, place=match.place.reference)
        label = stop.label or match.label
        marks = self.network.landmarks if label else ()
        if any(m.onward and (m.name, m.station) == (label, match.station) for m in marks):
            self.notes.append(
                say("plan.onward", place=label, station=self.network.stations[match.station].name)
            )
        return replace(stop, station=station, place=None, label=label)

    def _visit(
        self, request: Request, stop: Stop, location: Location, match: Match | None
    ) -> tuple[Location, int]:
        """The location with its hours, and the seconds of the stay."""
        place = match and (
            match.place or (self.names.sight_at(match.station) if request.stay == USUAL else None)
        )
        location = replace(location, window=Period(stop.after, stop.before))
        if stop.hours is not None:
            try:
                check(stop.hours)
            except InputError as error:
                raise InputError(say("plan.about_stop", place=location.name, trouble=error.message)) from None
            location = replace(location, hours=stop.hours, hours_source="request")
        elif place:
            location = replace(location, hours=place.hours, hours_source=place.hours_source)
        return location, int(request.stay_at(stop, place.stay if place else DEFAULT_STAY).total_seconds())

    def closures(self, texts: tuple[str, ...]) -> Closures:
        lines: list[int] = []
        stations: list[int] = []
        for text in texts:
            try:
                found = self.names.line_or_station(text)
            except Unclear as unclear:
                self.questions += unclear.questions
                continue
            if isinstance(found, Match):
                self._note_reading(text, found)
                stations.append(found.station)
            else:
                lines += found
        names = [self.network.lines[line].name for line in lines]
        names += [self.network.stations[station].name for station in stations]
        if names:
            self.notes.append(say("plan.avoiding", names=", ".join(dict.fromkeys(names))))
        return Closures(frozenset(lines), frozenset(stations))

    def _note_reading(self, text: str, match: Match) -> None:
        if match.corrected:
            name = self.names.describe(match)
            self.notes.append(say("plan.read_as", text=text, name=name[:-1] if name.endswith(".") else name))


def _labelled(location: Location, stop: Stop, match: Match) -> Location:
    """Bare coordinates go by the rider's word for them."""
    nameless = match.place is not None and match.label is None
    return replace(location, name=stop.label) if nameless and stop.label else location


def _rider(request: Request, closures: Closures) -> RiderProfile:
    usual = RiderProfile()
    max_walk = usual.max_walk if request.max_walk is None else int(request.max_walk.total_seconds())
    speed, taxi = request.walk_speed or usual.walk_speed, request.taxi or usual.taxi
    return RiderProfile(closures, speed, max_walk, taxi, request.step_free)
