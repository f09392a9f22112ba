"""Compiled searches of the street graph. `east` is the metres in a unit of longitude.

An anchor joins a point to a segment. It is a row of the segment's two nodes, the metres along it to each, the
metres from the point to it, and the latitude and longitude where they meet.
"""

import heapq
import math

import numpy as np
from numpy.typing import NDArray

from planner.compiled import kernel
from planner.places.streets.graph import LONGEST_SEGMENT, METRES_PER_UNIT, StreetGraph

Anchors = NDArray[np.float64]
NODE, ALONG, OFF, FOOT = 0, 2, 4, 5  # the columns of an anchor


@kernel
def segments_near(
    graph: StreetGraph, nodes: NDArray[np.int64], point: tuple[float, float], east: float, reach: float
) -> NDArray[np.float64]:
    """An anchor, and then its flags, for each segment within reach that starts in those ranges of nodes."""
    found = []
    around = reach + LONGEST_SEGMENT
    for start, stop in nodes:
        for node in range(start, stop):
            y, x = (graph.lat[node] - point[0]) * METRES_PER_UNIT, (graph.lon[node] - point[1]) * east
            if abs(y) > around or abs(x) > around:
                continue
            for arc in range(graph.first[node], graph.first[node] + graph.degree[node]):
                head = graph.head[arc]
                north, eastward = graph.lat[head] - graph.lat[node], graph.lon[head] - graph.lon[node]
                dy, dx = north * METRES_PER_UNIT, eastward * east
                length = math.sqrt(dx * dx + dy * dy)
                share = min(1.0, max(0.0, -(x * dx + y * dy) / max(length * length, 1e-9)))
                off = math.sqrt((x + share * dx) ** 2 + (y + share * dy) ** 2)
                if head > node and off <= reach and length < 2 * LONGEST_SEGMENT:
                    foot = graph.lat[node] + share * north, graph.lon[node] + share * eastward
                    ends = float(node), float(head), share * length, (1 - share) * length
                    found.append((*ends, off, *foot, float(graph.flags[arc])))
    rows = np.empty((len(found), 8))
    for row in range(len(found)):
        for column in range(8):
            rows[row, column] = found[row][column]
    return rows


@kernel
def shortest_walks(
    graph: StreetGraph, source: Anchors, east: float, limit: float, barred: int
) -> tuple[NDArray[np.float64], NDArray[np.int32]]:
    """Dijkstra's algorithm, O(k log k) for the k nodes within the limit, on arcs without a barred flag.

    Returns the metres of the limit that are left at each node (0: out of reach), and the node before each.
    Counting down leaves the rest of a large array untouched. The first nodes have -1 less their anchor.
    """
    left, before = np.zeros(len(graph.lat)), np.empty(len(graph.lat), np.int32)
    heap = [(0.0, 0)][:0]
    for anchor in range(len(source)):
        for end in range(2):
            node, rest = int(source[anchor, end]), limit - source[anchor, OFF] - source[anchor, ALONG + end]
            if rest > left[node]:
                left[node], before[node] = rest, -1 - anchor
                heapq.heappush(heap, (-rest, node))
    while heap:
        key, node = heapq.heappop(heap)
        if -key < left[node]:
            continue
        for arc in range(graph.first[node], graph.first[node] + graph.degree[node]):
            head = graph.head[arc] + 0  # as wide as the heap's
            dy = (graph.lat[head] - graph.lat[node]) * METRES_PER_UNIT
            dx = (graph.lon[head] - graph.lon[node]) * east
            rest = -key - math.sqrt(dx * dx + dy * dy)
            if rest > left[head] and not graph.flags[arc] & barred:
                left[head], before[head] = rest, node
                heapq.heappush(heap, (-rest, head))
    return left, before


@kernel
def best_arrival(
    left: NDArray[np.float64], limit: float, source: Anchors, target: Anchors
) -> tuple[float, int, int]:
    """The metres to a target, its anchor, and the last node (or -1 less an anchor on the same segment)."""
    best = (math.inf, 0, 0)
    for anchor in range(len(target)):
        for end in range(2):
            node = int(target[anchor, end])
            metres = limit - left[node] + target[anchor, ALONG + end] + target[anchor, OFF]
            if left[node] > 0 and metres < best[0]:
                best = (metres, anchor, node)
        for other in range(len(source)):
            if source[other, 0] == target[anchor, 0] and source[other, 1] == target[anchor, 1]:
                along = abs(source[other, ALONG] - target[anchor, ALONG])
                metres = source[other, OFF] + along + target[anchor, OFF]
                if metres < best[0]:
                    best = (metres, anchor, -1 - other)
    return best
