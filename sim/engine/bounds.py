"""The least time from each station to another, with no waiting. It steers the rider's search (A*)."""

from functools import lru_cache
from itertools import pairwise

import networkx as nx

from planner.network.model import Network
from sim.engine.timetable import NEVER


@lru_cache(maxsize=256)
def least_seconds(network: Network, target: int) -> list[int]:
    """[station]; NEVER where nothing leads to the target."""
    found = nx.single_source_dijkstra_path_length(_backwards(network), target)
    return [int(found.get(station, NEVER)) for station in range(len(network.stations))]


@lru_cache(maxsize=4)
def _backwards(network: Network) -> "nx.MultiDiGraph[int]":
    links = [(rule.origin, rule.target, rule.seconds or 0) for rule in network.transfers]
    for pattern in network.patterns:
        quickest = (pattern.arrivals[:, 1:] - pattern.departures[:, :-1]).min(axis=0).clip(min=0).tolist()
        links += [(*hop, s) for hop, s in zip(pairwise(pattern.platforms.tolist()), quickest, strict=True)]
    stations = [platform.station for platform in network.platforms]
    graph: nx.MultiDiGraph[int] = nx.MultiDiGraph()
    graph.add_nodes_from(range(len(network.stations)))
    graph.add_weighted_edges_from({(stations[b], stations[a], seconds) for a, b, seconds in links})
    return graph
