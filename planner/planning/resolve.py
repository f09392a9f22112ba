"""The one step that turns a request's names into locations, lines and stations of a network."""

import zlib
from dataclasses import replace
from functools import lru_cache

from planner.model import (
    ANYWHERE,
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
from planner.model.resolved import UNKNOWN, Disruption
from planner.network.model import Network
from planner.phrases import say
from planner.places.gazetteer import Match, gazetteer
from planner.wording import excerpt

LINES_SUGGESTED = 15


def resolve(request: Request, network: Network) -> ResolvedRequest:
    """Raises Unclear with a question for every name that is unknown or ambiguous."""
    resolver = _Resolver(network)
    resolved = resolver.request(request)
    if resolver.questions:
        raise Unclear(dict.fromkeys(resolver.questions))
    start, end = resolved.start, resolved.end or resolved.start
    if not resolved.stops and end == start:
        raise InputError(say("plan.nowhere_to_go", station=start.name))
    for location in (start, end):
        if location.station in resolved.rider.closures.stations:
            raise InputError(say("plan.avoids_own_end", station=location.name))
    return resolved


def resolved_for(itinerary: Itinerary, network: Network) -> ResolvedRequest:
    """The value that a plan was made from. A saved or edited plan has none, and is resolved here.

    A place that the network lacks gets the station UNKNOWN, which is for the caller to report.
    """
    resolved, request = itinerary.resolved, itinerary.request
    unchanged = resolved is not None and replace(resolved.request, delays=request.delays) == request
    if resolved is None or not unchanged or resolved.numbering != _numbering(network):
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
    match = gazetteer(network).resolve(what_if.subject)
    there = [at for at, stop in enumerate(resolved.stops) if stop.station == match.station]
    named = [at for at in there if match.label and resolved.request.stops[at].label == match.label]
    return Disruption(what_if, (), match.station, tuple(named or there))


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
        start, first = self._place(Stop(request.start, label=request.start_label))
        stops = [self._place(stop) for stop in request.stops]
        end: Location | None = start
        if request.end is None:
            request = replace(request, end_label=None)
        elif (named := request.end).strip().casefold() == ANYWHERE:
            end, request = None, replace(request, end=ANYWHERE, end_label=None)
        else:
            end, last = self._place(Stop(named, label=request.end_label))
            request = replace(request, end=last.station, end_label=last.label)
        request = replace(
            request, start=first.station, start_label=first.label, stops=tuple(stop for _, stop in stops)
        )
        rider = RiderProfile(self.closures(request.avoid))
        locations, notes = tuple(location for location, _ in stops), tuple(dict.fromkeys(self.notes))
        stays = tuple(int(request.stay_at(stop).total_seconds()) for stop in request.stops)
        return ResolvedRequest(request, start, locations, end, rider, notes, stays, _numbering(self.network))

    def _place(self, stop: Stop) -> tuple[Location, Stop]:
        """Its location, and the stop under a name that resolves to it alone."""
        try:
            match = self.names.resolve(stop.station)
        except Unclear as unclear:
            self.questions += unclear.questions
            return Location(stop.station, 0, 0, UNKNOWN), stop
        self._note_spelling(stop.station, match)
        label, station = stop.label or match.label, self.network.stations[match.station]
        if any(m.onward and (m.name, m.station) == (label, match.station) for m in self.network.landmarks):
            self.notes.append(say("plan.onward", place=label, station=station.name))
        window = Period(stop.after, stop.before)
        location = Location(station.name, station.lat, station.lon, match.station, window=window)
        return location, replace(stop, station=self.names.reference(match.station), label=label)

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
                self._note_spelling(text, found)
                stations.append(found.station)
            else:
                lines += found
        names = [self.network.lines[line].name for line in lines]
        names += [self.network.stations[station].name for station in stations]
        if names:
            self.notes.append(say("plan.avoiding", names=", ".join(dict.fromkeys(names))))
        return Closures(frozenset(lines), frozenset(stations))

    def _note_spelling(self, text: str, match: Match) -> None:
        if match.corrected:
            name = match.label or self.network.stations[match.station].name
            self.notes.append(say("plan.read_as", text=text, name=name))
