"""Journeys on typical times, whatever the date and the clock: Dijkstra (1959), O(m log n) for each origin."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from statistics import median_low
from typing import Any, NamedTuple, cast

import networkx as nx
import numpy as np

from planner.model import NEVER, Location
from planner.model.rail_map import RailMap, RailMapRoute
from planner.network.footpaths import footpaths_of
from planner.network.model import Network, Pattern, Train, TransferKind
from planner.routing.access import access, direct, egress, hops_along, shortcut
from planner.routing.journey import Effort, Hop, Journey, RideHop, Rules
from planner.routing.router import Router
from planner.routing.stops import stop_graph
from planner.routing.travel_table import TravelTable
from planner.routing.typical_graph import (
    SCALE,
    SOURCE,
    LineStop,
    Node,
    Stretch,
    stretches_of,
    typical_day,
    typical_graph,
)


class TypicalRouter(Router):
    slot_s = 0

    def __init__(self, network: Network, rules: Rules) -> None:
        self.network, self._rules, self._day = network, rules, typical_day(network)
        self._paths = footpaths_of(network, rules.change_time, rules.closures.stations)
        self._stops = stop_graph(self._paths)
        self._graph = typical_graph(self._paths, rules.closures, rules.headway)
        self._search = lru_cache(maxsize=32)(self._dijkstra)

    def _dijkstra(self, origin: Location) -> tuple[dict[Node, int], dict[Node, list[Node]]]:
        """The weight of the lightest path to each node, the lightest first, and that path."""
        near = {self._stops.boarding.stops[stop][0] for stop in self._stops.access(origin)}

        def weight(tail: Node, head: Any, edge: dict[str, Any]) -> int | None:
            if tail != SOURCE:
                return int(edge["weight"])
            path = (
                access(self._paths, origin, head.platform, Train(head.line))
                if head.platform in near
                else None
            )
            return path.seconds * SCALE if path else None

        found = nx.single_source_dijkstra(self._graph, SOURCE, weight=weight)
        return cast(tuple[dict[Node, int], dict[Node, list[Node]]], found)

    def among(self, locations: tuple[Location, ...]) -> "_TypicalConnections":
        return _TypicalConnections(self, locations)

    def quickest(self, origin: Location, target: Location, start: int) -> Journey | None:
        weights, routes = self._search(origin)
        near = {self._stops.alighting.stops[stop][0] for stop in self._stops.egress(target)}
        ends = [(SOURCE, direct(self._paths, origin, target))] + [
            (off, egress(self._paths, off.platform, target, Train(off.line)))
            for off in weights
            if isinstance(off, LineStop) and not off.boards and off.platform in near
        ]
        weighed = [(weights[off] + path.seconds * SCALE, off, path) for off, path in ends if path]
        if taxi := shortcut(self._paths, origin, target):
            way, saving = taxi
            if all(weight // SCALE >= way.seconds + saving for weight, _, _ in weighed):
                weighed = [(way.seconds * SCALE, SOURCE, way)]
        if not weighed:
            return None
        weight, off, path = min(weighed, key=lambda end: end[0])
        hops = [
            *self._hops(origin, routes[off], start),
            *hops_along(self._paths, path, start + weights[off] // SCALE),
        ]
        rides = sum(isinstance(hop, RideHop) for hop in hops)
        walking = sum(hop.end - hop.start for hop in hops if not isinstance(hop, RideHop))
        return Journey(start + weight // SCALE, max(rides - 1, 0), walking, lambda: hops)

    def _hops(self, origin: Location, nodes: list[Node], start: int) -> Iterator[Hop]:
        weights, _ = self._search(origin)
        stops = [(index, node) for index, node in enumerate(nodes) if isinstance(node, LineStop)]
        for (first, tail), (last, head) in pairwise(stops):
            if tail.boards:
                yield self._ride(cast(list[Stretch], nodes[first + 1 : last]), start + weights[head] // SCALE)
            else:
                path = (
                    self._graph[tail][head]["path"]
                    if first
                    else access(self._paths, origin, head.platform, Train(head.line))
                )
                yield from hops_along(self._paths, path, start + weights[tail] // SCALE)

    def _ride(self, stretches: list[Stretch], end: int) -> RideHop:
        typicals = [self._day.stretches[stretch] for stretch in stretches]
        aboard = sum(times.dwell + times.running for times in typicals) - typicals[0].dwell
        on_line = (pattern for pattern in self._day.patterns if pattern.line == stretches[0].line)
        pattern = max(on_line, key=lambda p: (len({*stretches} & {*stretches_of(p)}), len(p.trip_ids)))
        served = set(pattern.platforms[pattern.boards | pattern.alights].tolist())
        passed = set(pattern.platforms.tolist()) - served
        return RideHop(
            start=end - aboard,
            end=end,
            line=pattern.line,
            platforms=(
                stretches[0].origin,
                *(s.target for s in stretches if s.target not in passed or s is stretches[-1]),
            ),
            trip_id=pattern.trip_ids[0],
            towards=pattern.towards[0],
            estimated=True,
        )

    def rail_map(self, node_stations: Sequence[int]) -> RailMap:
        """The map of the paper's method: each line in each direction from end to end, and each walk."""
        routes = [self._route(pattern) for pattern in self._longest_patterns()]
        walks: dict[tuple[int, ...], int] = {}
        for rule in self.network.transfers:
            ends = tuple(self.network.platforms[p].station for p in (rule.origin, rule.target))
            is_open = self._rules.closures.stations.isdisjoint(ends)
            if rule.way is TransferKind.ON_FOOT and ends[0] != ends[1] and is_open:
                walks[ends] = min(walks.get(ends, NEVER), self._paths.seconds(rule))
        names = tuple(station.name for station in self.network.stations)
        routes += [
            RailMapRoute(f"Walk to {names[ends[1]]}", ends, (0, s), on_foot=True) for ends, s in walks.items()
        ]
        return RailMap(tuple(routes), names, tuple(node_stations), self._rules.change_time)

    def _longest_patterns(self) -> Iterator[Pattern]:
        covered: set[Stretch] = set()
        for pattern in sorted(self._day.patterns, key=lambda pattern: -len(pattern.platforms)):
            stretches = stretches_of(pattern)
            if pattern.line not in self._rules.closures.lines and not covered.issuperset(stretches):
                covered.update(stretches)
                yield pattern

    def _route(self, pattern: Pattern) -> RailMapRoute:
        typicals = [self._day.stretches[stretch] for stretch in stretches_of(pattern)]
        times = accumulate((typical.dwell + typical.running for typical in typicals), initial=0)
        stations = (self.network.platforms[platform].station for platform in pattern.platforms.tolist())
        calls = [
            call for call in zip(stations, times, strict=True) if call[0] not in self._rules.closures.stations
        ]
        return RailMapRoute(
            name=f"{self.network.lines[pattern.line].name} towards {pattern.towards[0]}",
            stations=tuple(station for station, _ in calls),
            times=tuple(time for _, time in calls),
            boarding=median_low(typical.wait(self._rules.headway) for typical in typicals),
        )


class _TypicalConnections(NamedTuple):
    router: TypicalRouter
    locations: tuple[Location, ...]

    def table(self, starts: range, horizon: int) -> TravelTable:
        found = [[self.router.quickest(a, b, 0) for b in self.locations] for a in self.locations]
        seconds = np.array([[each.arrival if each else NEVER for each in row] for row in found], np.int32)
        return TravelTable(np.repeat(seconds[:, None], len(starts), axis=1), starts)

    def journeys(self, origin: int, target: int, start: int, deadline: int) -> list[Journey]:
        journey = self.router.quickest(self.locations[origin], self.locations[target], start)
        return [journey] if journey and journey.arrival <= deadline else []

    def least_effort(self, origin: int, target: int) -> Effort | None:
        return next((journey[1:3] for journey in self.journeys(origin, target, 0, NEVER)), None)

    @property
    def last_arrival(self) -> int:
        return NEVER


@lru_cache(maxsize=8)
def typical_router(network: Network, rules: Rules) -> TypicalRouter:
    return TypicalRouter(network, rules)
