"""Footpaths between platforms: the network's transfers, and the quickest chains of them (Dijkstra, 1959)."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import networkx as nx

from planner.network.model import NO_TRAIN, Network, Train, Transfer, TransferKind

# One transfer may be any length. Without a limit on chains, a dense city would link everything to everything.
LONGEST_CHAIN_S = 20 * 60


class Footpath(NamedTuple):
    steps: tuple[Transfer, ...]
    seconds: int
    walking: int  # the part of `seconds` that the itinerary shows as walks


class Footpaths:
    """A transfer as it stands, or a chain where the network has no rule for a pair of platforms."""

    def __init__(self, network: Network, change_time: int, closed: frozenset[int]) -> None:
        self.network, self.change_time, self.closed = network, change_time, closed
        self._open = [platform.station not in closed for platform in network.platforms]
        graph: nx.DiGraph[int] = nx.DiGraph()
        graph.add_nodes_from(range(len(network.platforms)))
        for origin in graph:
            for target in self._linked(origin):
                if path := self._direct(network.transfer(origin, target)):
                    graph.add_edge(origin, target, weight=path.seconds, step=path.steps[0])
        self._chains = [self._chains_from(graph, origin) for origin in graph]
        self._sources: list[list[int]] = [[] for _ in graph]
        for origin in graph:
            for target in self.near(origin):
                self._sources[target].append(origin)

    def near(self, origin: int) -> list[int]:
        """The platforms that may be within reach, itself among them."""
        return sorted({*self._linked(origin), *self._chains[origin]})

    def between(
        self, origin: int, target: int, arriving: Train = NO_TRAIN, leaving: Train = NO_TRAIN
    ) -> Footpath | None:
        rule = self.network.transfer(origin, target, arriving, leaving)
        if rule is not None and rule.way is TransferKind.SEATED:
            # Staying aboard is no footpath; a rider who does get off changes as anyone would.
            rule = self.network.transfer(origin, target, Train(arriving.line), Train(leaving.line))
        return self._direct(rule) if rule is not None else self._chains[origin].get(target)

    def from_station(self, station: int, target: int, leaving: Train = NO_TRAIN) -> Footpath | None:
        """The quickest footpath from any of the station's platforms."""
        if self.network.platforms[target].station == station:
            return Footpath((), 0, 0)
        platforms = self.network.stations[station].platforms
        return quickest(self.between(origin, target, NO_TRAIN, leaving) for origin in platforms)

    def to_station(self, origin: int, station: int, arriving: Train = NO_TRAIN) -> Footpath | None:
        """The quickest footpath to any of the station's platforms."""
        if self.network.platforms[origin].station == station:
            return Footpath((), 0, 0)
        platforms = self.network.stations[station].platforms
        return quickest(self.between(origin, target, arriving) for target in platforms)

    def between_stations(self, origin: int, target: int) -> Footpath | None:
        return quickest(self.to_station(p, target) for p in self.network.stations[origin].platforms)

    def near_station(self, station: int, inbound: bool = False) -> list[int]:
        """The platforms that may be within reach of the station, or from which it may be."""
        near = self._sources.__getitem__ if inbound else self.near
        own = self.network.stations[station].platforms
        return sorted({*own, *(other for platform in own for other in near(platform))})

    def seconds(self, step: Transfer) -> int:
        return self.change_time if step.seconds is None else step.seconds

    def is_walk(self, step: Transfer) -> bool:
        """Whether the step is shown as a walk, which a plain change of trains is not."""
        platforms = self.network.platforms
        leaves_station = platforms[step.origin].station != platforms[step.target].station
        return leaves_station or (step.origin != step.target and bool(step.seconds))

    def _linked(self, origin: int) -> list[int]:
        linked = {*self.network.station_of(origin).platforms, *self.network.transfers_from[origin]}
        return [target for target in sorted(linked) if self._open[origin] and self._open[target]]

    def _direct(self, rule: Transfer | None) -> Footpath | None:
        if rule is None or rule.way is not TransferKind.ON_FOOT:
            return None
        return self.along(rule) if self._open[rule.origin] and self._open[rule.target] else None

    def _chains_from(self, graph: "nx.DiGraph[int]", origin: int) -> dict[int, Footpath]:
        paths = nx.single_source_dijkstra_path(graph, origin, cutoff=LONGEST_CHAIN_S)
        return {
            target: self.along(*(graph[a][b]["step"] for a, b in pairwise(path)))
            for target, path in paths.items()
            if len(path) > 2
        }

    def along(self, *steps: Transfer) -> Footpath:
        walking = sum(self.seconds(step) for step in steps if self.is_walk(step))
        return Footpath(steps, sum(map(self.seconds, steps)), walking)


def quickest(paths: Iterator[Footpath | None]) -> Footpath | None:
    return min(filter(None, paths), key=lambda path: (path.seconds, path.walking), default=None)


@lru_cache(maxsize=16)
def footpaths_of(network: Network, change_time: int, closed: frozenset[int]) -> Footpaths:
    return Footpaths(network, change_time, closed)
