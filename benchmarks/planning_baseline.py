"""The plain way to plan: a subset programme whose queries go to a time-dependent Dijkstra over networkx.

It is given every advantage that is free: one search serves all targets, stops once they are settled, and is
remembered; and only the minutes that the programme reaches are asked for.
"""

import heapq
from bisect import bisect_left
from functools import cache, partial
from itertools import count
from math import inf

import networkx as nx

from planner.network.clock import ServiceClock
from planner.network.footpaths import Footpaths
from planner.routing.routes import routes_of


def timed_graph(network, day, change_time=120):
    """An edge's `arrive` maps the time at its tail to the time at its head."""
    graph, ways = nx.DiGraph(), Footpaths(network, change_time, frozenset())
    for number, route in enumerate(routes_of(network, ServiceClock(day, network.timezone), day, "half")):
        platforms = route.pattern.platforms.tolist()
        for call in range(len(platforms) - 1):
            leaves, arrives = route.departures[:, call].tolist(), route.arrivals[:, call + 1].tolist()
            if route.bands:
                board = partial(_on_headway, route.bands, leaves[0], arrives[0])
                stay = partial(_after, arrives[0] - int(route.arrivals[0, call]))
            else:
                board = stay = partial(_on_timetable, leaves, arrives)
            graph.add_edge((number, call), (number, call + 1), arrive=stay)
            if route.pattern.boards[call]:
                graph.add_edge(("on", platforms[call]), (number, call + 1), arrive=board)
            if route.pattern.alights[call + 1]:
                graph.add_edge((number, call + 1), ("off", platforms[call + 1]), arrive=partial(_after, 0))
    for tail, head, way in _on_foot(network, ways):
        if way:
            graph.add_edge(tail, head, arrive=partial(_after, way.seconds))
    return graph


def _on_foot(network, ways):
    for origin in range(len(network.platforms)):
        near = ways.near(origin)
        yield from ((("off", origin), ("on", p), ways.between(origin, p)) for p in near)
        yield from (
            (("off", origin), ("to", s), ways.to_station(origin, s))
            for s in {network.platforms[p].station for p in near}
        )
    for origin in range(len(network.stations)):
        near = ways.near_station(origin)
        yield from ((("from", origin), ("on", p), ways.from_station(origin, p)) for p in near)
        for station in {network.platforms[p].station for p in near}:
            yield ("from", origin), ("to", station), ways.between_stations(origin, station)


def _after(seconds, time):
    return time + seconds


def _on_timetable(leaves, arrives, time):
    train = bisect_left(leaves, time)
    return arrives[train] if train < len(leaves) else inf


def _on_headway(bands, leaves, arrives, time):
    starts = ((max(time - leaves + band.wait, band.start), band.end) for band in bands)
    return min((start for start, end in starts if start < end), default=inf) + arrives


def dijkstra(graph, targets, origin, start):
    """The earliest arrival at each of the stations."""
    left, found = {("to", station) for station in targets}, dict.fromkeys(targets, inf)
    best, order = {("from", origin): start}, count()
    queue = [(start, 0, ("from", origin))]
    while queue and left:
        time, _, node = heapq.heappop(queue)
        if time > best[node]:
            continue
        if node in left:
            left.remove(node)
            found[node[1]] = time
        for head, edge in graph.adj[node].items():
            if (arrival := edge["arrive"](time)) < best.get(head, inf):
                best[head] = arrival
                heapq.heappush(queue, (arrival, next(order), head))
    return found


def earliest_finish(graph, start, stops, depart, stay):
    """Of a round trip through every stop (Held and Karp, 1962)."""
    arrivals = cache(partial(dijkstra, graph, (start, *stops)))
    ready = {(frozenset(), start): depart}
    for _ in stops:
        onward = {}
        for (seen, here), time in ready.items():
            for stop, arrival in arrivals(here, time).items():
                if stop != start and stop not in seen and arrival < inf:
                    state, free = (seen | {stop}, stop), -(-(arrival + stay) // 60) * 60
                    onward[state] = min(onward.get(state, inf), free)
        ready = onward
    return min((arrivals(here, time)[start] for (_, here), time in ready.items()), default=inf)
