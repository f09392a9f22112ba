"""The network as a networkx graph of typical times, in which a change of line costs its walk and its wait."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import timedelta
from functools import lru_cache
from itertools import groupby, pairwise
from statistics import median_low
from typing import NamedTuple

import networkx as nx
import numpy as np

from planner.model import Closures, HeadwayRule
from planner.network.footpaths import Footpaths
from planner.network.model import Network, Pattern, Train

LONGEST_WAIT_S = 2 * 3600  # however rare the trains
DAYS_SAMPLED = 14  # the last of each service, among which its busiest is looked for
# Weights are hundredths of a second, so that each boarding can add one and settle ties.
SCALE = 100


class Stretch(NamedTuple):
    """Aboard a line, from one call to the next."""

    line: int
    origin: int
    target: int


class StretchTimes(NamedTuple):
    gap: int  # the mean time between trains
    running: int
    dwell: int  # at the origin

    def wait(self, rule: HeadwayRule) -> int:
        return min(self.gap if rule == "full" else (self.gap + 1) // 2, LONGEST_WAIT_S)


class LineStop(NamedTuple):
    """Boarding a line at a platform, or alighting from it."""

    boards: bool
    platform: int
    line: int
    on_foot: bool = True  # keeps it from ever equalling a stretch


Node = Stretch | LineStop
SOURCE = LineStop(False, -1, 0)  # the rider who sets out; a query weighs its edges to every boarding


class TypicalDay(NamedTuple):
    patterns: list[Pattern]
    stretches: dict[Stretch, StretchTimes]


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
    days = {
        s.last - timedelta(days=back) for s in services.values() if s.weekdays for back in range(DAYS_SAMPLED)
    }
    days.update(day for service in services.values() for day in service.added)
    running = ({index for index, service in services.items() if service.runs(day)} for day in sorted(days))
    return max(running, key=lambda indices: sum(trains[index] for index in indices), default=set())


def _typical(samples: list[tuple[int, int, int]], service_s: int) -> StretchTimes:
    """A stretch's times. The gap is over all the line's hours: four trains at dawn are not frequent."""
    leaves, running, dwell = zip(*samples, strict=True)
    gap = service_s // (len(leaves) - 1) if len(leaves) > 1 else 2 * LONGEST_WAIT_S
    return StretchTimes(gap, median_low(running), median_low(dwell))


def typical_graph(paths: Footpaths, closures: Closures, rule: HeadwayRule) -> "nx.DiGraph[Node]":
    """The graph of the open lines and stations. Edges have a `weight`, and those on foot their `path`."""
    network, day = paths.network, typical_day(paths.network)
    graph: nx.DiGraph[Node] = nx.DiGraph()
    for pattern in day.patterns:
        if pattern.line not in closures.lines:
            _add_pattern(graph, pattern, day.stretches, rule)
    served = [node for node in graph if isinstance(node, LineStop)]
    graph.remove_nodes_from(s for s in served if network.platforms[s.platform].station in closures.stations)
    stops = [stop for stop in served if stop in graph]
    boardings = sorted((stop for stop in stops if stop.boards), key=lambda stop: stop.platform)
    graph.add_node(SOURCE)
    graph.add_edges_from((SOURCE, on) for on in boardings)
    at = {platform: list(group) for platform, group in groupby(boardings, lambda stop: stop.platform)}
    for off in (stop for stop in stops if not stop.boards):
        for on in (on for platform in paths.near(off.platform) for on in at.get(platform, ())):
            if path := paths.between(off.platform, on.platform, Train(off.line), Train(on.line)):
                graph.add_edge(off, on, weight=path.seconds * SCALE, path=path)
    return graph


def _add_pattern(
    graph: "nx.DiGraph[Node]", pattern: Pattern, typicals: dict[Stretch, StretchTimes], rule: HeadwayRule
) -> None:
    stretches = stretches_of(pattern)
    for call, stretch in enumerate(stretches):
        times = typicals[stretch]
        if pattern.boards[call]:
            weight = (times.wait(rule) + times.running) * SCALE + 1
            graph.add_edge(LineStop(True, stretch.origin, stretch.line), stretch, weight=weight)
        if pattern.alights[call + 1]:
            graph.add_edge(stretch, LineStop(False, stretch.target, stretch.line), weight=0)
    for before, after in pairwise(stretches):
        # Where trains thin out, the rider has had to wait for one that goes on.
        rarer = max(0, typicals[after].wait(rule) - typicals[before].wait(rule))
        graph.add_edge(
            before, after, weight=(rarer + typicals[after].dwell + typicals[after].running) * SCALE
        )
