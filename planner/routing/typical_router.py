"""Routes on typical times, whatever the date and the clock: Dijkstra's algorithm on the network's graph."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, groupby, pairwise
from statistics import median_low
from typing import cast

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from planner.model.seconds import NEVER
from planner.network.footpaths import footways
from planner.network.model import Network, Pattern, TransferKind
from planner.routing.journey import Hop, Journey, RideHop, Rules, WalkHop, walk_hops
from planner.routing.typical_graph import (
    SCALE,
    Node,
    OffTrain,
    Stretch,
    stretches_of,
    typical_day,
    typical_graph,
)
from planner.solvers.problem import RailMap, RailMapRoute


class TypicalRouter:
    slot_s = 0

    def __init__(self, network: Network, rules: Rules) -> None:
        self.network, self._rules, self._day = network, rules, typical_day(network)
        self._ways = footways(network, rules.change_time, rules.closures.stations)
        self._graph = typical_graph(self._ways, rules.closures, rules.headway)
        self._search = lru_cache(maxsize=32)(self._dijkstra)

    def _dijkstra(self, origin: int) -> tuple[dict[Node, int], dict[Node, list[Node]]]:
        """The weight of the lightest path to each node, and that path."""
        found = nx.single_source_dijkstra(self._graph, OffTrain("from", origin))
        return cast(tuple[dict[Node, int], dict[Node, list[Node]]], found)

    def travel(self, origin: int, targets: Sequence[int], starts: range, horizon: int) -> NDArray[np.int32]:
        weights, _ = self._search(origin)
        row = [weights.get(OffTrain("to", target), NEVER * SCALE) // SCALE for target in targets]
        return np.array([row] * len(starts), np.int32)

    def journeys(self, origin: int, targets: Sequence[int], start: int, deadline: int) -> list[list[Journey]]:
        return [self._quickest(origin, target, start, deadline) for target in targets]

    def _quickest(self, origin: int, target: int, start: int, deadline: int) -> list[Journey]:
        path = self._search(origin)[1].get(OffTrain("to", target))
        if path is None:
            return []
        hops = list(self._hops(path, start))
        arrival = start + int(nx.path_weight(self._graph, path, "weight")) // SCALE
        rides = sum(isinstance(hop, RideHop) for hop in hops)
        walking = sum(hop.end - hop.start for hop in hops if isinstance(hop, WalkHop))
        return [Journey(arrival, max(rides - 1, 0), walking, lambda: hops)] if arrival <= deadline else []

    def _hops(self, path: list[Node], time: int) -> Iterator[Hop]:
        edges = [(after, self._graph[before][after]) for before, after in pairwise(path)]
        for aboard, group in groupby(edges, key=lambda edge: isinstance(edge[0], Stretch)):
            part = list(group)
            end = time + sum(edge["weight"] for _, edge in part) // SCALE
            if aboard:
                yield self._ride([node for node, _ in part if isinstance(node, Stretch)], end)
            else:
                yield from walk_hops(self._ways, part[-1][1]["way"], time)
            time = end

    def _ride(self, stretches: list[Stretch], end: int) -> RideHop:
        typicals = [self._day.stretches[stretch] for stretch in stretches]
        aboard = sum(times.dwell + times.running for times in typicals) - typicals[0].dwell
        on_line = (pattern for pattern in self._day.patterns if pattern.line == stretches[0].line)
        pattern = max(on_line, key=lambda p: (len({*stretches} & {*stretches_of(p)}), len(p.trip_ids)))
        return RideHop(
            start=end - aboard,
            end=end,
            line=pattern.line,
            platforms=(stretches[0].origin, *(stretch.target for stretch in stretches)),
            trip_id=pattern.trip_ids[0],
            towards=pattern.towards[0],
            estimated=True,
        )

    def rail_map(self, node_stations: Sequence[int]) -> RailMap:
        """Each line in each direction from end to end, and each walk."""
        routes = [self._route(pattern) for pattern in self._longest_patterns()]
        walks: dict[tuple[int, ...], int] = {}
        for rule in self.network.transfers:
            ends = tuple(self.network.platforms[p].station for p in (rule.origin, rule.target))
            is_open = self._rules.closures.stations.isdisjoint(ends)
            if rule.way is TransferKind.ON_FOOT and ends[0] != ends[1] and is_open:
                walks[ends] = min(walks.get(ends, NEVER), self._ways.seconds(rule))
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


@lru_cache(maxsize=8)
def typical_router(network: Network, rules: Rules) -> TypicalRouter:
    return TypicalRouter(network, rules)
