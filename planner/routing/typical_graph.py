"""The network as a networkx graph of typical times, in which a change of line costs its walk and its wait."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import timedelta
from functools import lru_cache
from itertools import pairwise
from statistics import median_low
from typing import NamedTuple

import networkx as nx
import numpy as np

from planner.model.options import HeadwayRule
from planner.model.resolved import Closures
from planner.network.footpaths import Footpath, Footpaths
from planner.network.model import Network, Pattern, Train

LONGEST_WAIT_S = 2 * 3600
# Weights are hundredths of a second, so that each boarding can add one and settle ties.
SCALE = 100


class Stretch(NamedTuple):
    """Aboard a line, from one call to the next."""

    line: int
    origin: int
    target: int


class Typical(NamedTuple):
    gap: int  # the mean time between trains
    running: int
    dwell: int  # at the origin

    def wait(self, rule: HeadwayRule) -> int:
        return min(self.gap if rule == "full" else (self.gap + 1) // 2, LONGEST_WAIT_S)


class OffTrain(NamedTuple):
    """Off the train: "from" or "to" a station, or getting "on" or "off" a line at a platform."""

    role: str
    place: int
    line: int | None = None
    on_foot: bool = True  # keeps a spot from ever equalling a stretch


Node = Stretch | OffTrain


class TypicalDay(NamedTuple):
    patterns: list[Pattern]
    stretches: dict[Stretch, Typical]


def stretches_of(pattern: Pattern) -> list[Stretch]:
    return [Stretch(pattern.line, a, b) for a, b in pairwise(pattern.platforms.tolist())]


@lru_cache(maxsize=4)
def typical_day(network: Network) -> TypicalDay:
    """Each line on its busiest day: median running and dwell times, and the mean gap between its trains."""
    samples: defaultdict[Stretch, list[tuple[int, int, int]]] = defaultdict(list)
    patterns = []
    for pattern, rows in _busiest_trips(network):
        patterns.append(pattern)
        starts = np.array([t for headway in pattern.headways for t in range(*headway)] or [0])[:, None]
        arrivals, departures = pattern.arrivals[rows] + starts, pattern.departures[rows] + starts
        times = np.stack(
            [departures[:, :-1], arrivals[:, 1:] - departures[:, :-1], (departures - arrivals)[:, :-1]]
        )
        for call, stretch in enumerate(stretches_of(pattern)):
            samples[stretch] += times[:, :, call].T.tolist()
    hours: defaultdict[int, int] = defaultdict(int)
    for stretch, found in samples.items():
        hours[stretch.line] = max(hours[stretch.line], max(found)[0] - min(found)[0])
    return TypicalDay(patterns, {each: _typical(found, hours[each.line]) for each, found in samples.items()})


def _busiest_trips(network: Network) -> Iterator[tuple[Pattern, list[int]]]:
    by_line: defaultdict[int, list[Pattern]] = defaultdict(list)
    for pattern in network.patterns:
        by_line[pattern.line].append(pattern)
    for patterns in by_line.values():
        running = _busiest_services(network, patterns)
        for pattern in patterns:
            if rows := [row for row, service in enumerate(pattern.services.tolist()) if service in running]:
                yield pattern, rows


def _busiest_services(network: Network, patterns: list[Pattern]) -> set[int]:
    trains: defaultdict[int, int] = defaultdict(int)
    for pattern in patterns:
        each = sum(len(range(*headway)) for headway in pattern.headways) or 1
        for service in pattern.services.tolist():
            trains[service] += each
    services = {index: network.calendar.services[index] for index in trains}
    days = {s.last - timedelta(days=back) for s in services.values() if s.weekdays for back in range(14)}
    days.update(day for service in services.values() for day in service.added)
    running = ({index for index, service in services.items() if service.runs(day)} for day in sorted(days))
    return max(running, key=lambda indices: sum(trains[index] for index in indices), default=set())


def _typical(samples: list[tuple[int, int, int]], service_s: int) -> Typical:
    """The gap is over the whole time that the line runs: four trains at dawn are no frequent service."""
    leaves, running, dwell = zip(*samples, strict=True)
    gap = service_s // (len(leaves) - 1) if len(leaves) > 1 else 2 * LONGEST_WAIT_S
    return Typical(gap, median_low(running), median_low(dwell))


def typical_graph(ways: Footpaths, closures: Closures, rule: HeadwayRule) -> "nx.DiGraph[Node]":
    """Edges have a `weight`, and those on foot their `way`."""
    network, day = ways.network, typical_day(ways.network)
    graph: nx.DiGraph[Node] = nx.DiGraph()
    for pattern in day.patterns:
        if pattern.line not in closures.lines:
            _add_pattern(graph, pattern, day.stretches, rule)
    spots = [node for node in graph if isinstance(node, OffTrain)]
    graph.remove_nodes_from(s for s in spots if network.platforms[s.place].station in closures.stations)
    graph.add_nodes_from(OffTrain(role, s) for role in ("from", "to") for s in range(len(network.stations)))
    for origin, target, way in list(_on_foot(ways, [spot for spot in spots if spot in graph])):
        if way:
            graph.add_edge(origin, target, weight=way.seconds * SCALE, way=way)
    return graph


def _add_pattern(
    graph: "nx.DiGraph[Node]", pattern: Pattern, typicals: dict[Stretch, Typical], rule: HeadwayRule
) -> None:
    stretches = stretches_of(pattern)
    for call, stretch in enumerate(stretches):
        times = typicals[stretch]
        if pattern.boards[call]:
            weight = (times.wait(rule) + times.running) * SCALE + 1
            graph.add_edge(OffTrain("on", stretch.origin, stretch.line), stretch, weight=weight)
        if pattern.alights[call + 1]:
            graph.add_edge(stretch, OffTrain("off", stretch.target, stretch.line), weight=0)
    for before, after in pairwise(stretches):
        # Where trains thin out, the rider has had to wait for one that goes on.
        rarer = max(0, typicals[after].wait(rule) - typicals[before].wait(rule))
        graph.add_edge(
            before, after, weight=(rarer + typicals[after].dwell + typicals[after].running) * SCALE
        )


def _on_foot(ways: Footpaths, spots: list[OffTrain]) -> Iterator[tuple[OffTrain, OffTrain, Footpath | None]]:
    boardings: defaultdict[int, list[OffTrain]] = defaultdict(list)
    for spot in spots:
        if spot.role == "on":
            boardings[spot.place].append(spot)
    for station in range(len(ways.network.stations)):
        near = ways.near_station(station)
        for on in (on for platform in near for on in boardings[platform]):
            yield OffTrain("from", station), on, ways.from_station(station, on.place, Train(on.line))
        for other in ways.stations_of(near):
            yield OffTrain("from", station), OffTrain("to", other), ways.between_stations(station, other)
    for off in (spot for spot in spots if spot.role == "off"):
        near = ways.near(off.place)
        for on in (on for platform in near for on in boardings[platform]):
            yield off, on, ways.between(off.place, on.place, Train(off.line), Train(on.line))
        for other in ways.stations_of(near):
            yield off, OffTrain("to", other), ways.to_station(off.place, other, Train(off.line))
