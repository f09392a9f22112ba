"""The places of a request, as stations of the network."""

import dataclasses
from dataclasses import dataclass

from planner.model.errors import InputError, Question, Unclear
from planner.model.request import ANYWHERE, Request
from planner.model.resolved import Closures
from planner.network.model import Network
from planner.phrases import say
from planner.places.gazetteer import Match, gazetteer


@dataclass(frozen=True)
class ResolvedRequest:
    request: Request  # with each place under the name that resolves to its station
    start: int
    stops: tuple[int, ...]
    end: int | None  # None: at the last stop
    closures: Closures
    notes: tuple[str, ...]


def resolve(request: Request, network: Network) -> ResolvedRequest:
    """Raises Unclear with a question for every place that is unknown or ambiguous."""
    finder = _Resolver(network)
    start, start_name, start_label = finder.station(request.start, request.start_label)
    stops = [finder.station(stop.station, stop.label) for stop in request.stops]
    end: int | None = start
    end_name, end_label = None, None
    if request.end is not None and request.end.strip().casefold() == ANYWHERE:
        end, end_name = None, ANYWHERE
    elif request.end is not None:
        end, end_name, end_label = finder.station(request.end, request.end_label)
    closures = finder.closures(request.avoid)
    if finder.questions:
        raise Unclear(dict.fromkeys(finder.questions))
    if not stops and end in (None, start):
        raise InputError(say("plan.nowhere_to_go", station=network.stations[start].name))
    for station in closures.stations & {start, end}:
        raise InputError(say("plan.avoids_own_end", station=network.stations[station].name))
    understood = dataclasses.replace(
        request,
        start=start_name,
        start_label=start_label,
        end=end_name,
        end_label=end_label,
        stops=tuple(
            dataclasses.replace(stop, station=name, label=label)
            for stop, (_, name, label) in zip(request.stops, stops, strict=True)
        ),
    )
    notes = tuple(dict.fromkeys(finder.notes))
    return ResolvedRequest(understood, start, tuple(station for station, _, _ in stops), end, closures, notes)


class _Resolver:
    def __init__(self, network: Network) -> None:
        self.network, self.names = network, gazetteer(network)
        self.questions: list[Question] = []
        self.notes: list[str] = []

    def station(self, text: str, label: str | None) -> tuple[int, str, str | None]:
        """The station, its reference and its label."""
        try:
            match = self.names.resolve(text)
        except Unclear as unclear:
            self.questions += unclear.questions
            return -1, text, label
        self._note_spelling(text, match)
        label = label or match.label
        if any(m.onward and (m.name, m.station) == (label, match.station) for m in self.network.landmarks):
            self.notes.append(
                say("plan.onward", place=label, station=self.network.stations[match.station].name)
            )
        return match.station, self.names.reference(match.station), label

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
