"""Shortest walks on the streets. Only the tiles around a walk are ever read."""

import math
import threading
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.network.geometry import DETOUR
from planner.places.storage import StreetFile
from planner.places.streets.dijkstra import (
    ALONG,
    FOOT,
    OFF,
    Anchors,
    best_arrival,
    segments_near,
    shortest_walks,
)
from planner.places.streets.graph import (
    LONGEST_SEGMENT,
    METRES_PER_UNIT,
    STEPS,
    TILE_BITS,
    UNITS,
    Doors,
    Point,
    StreetGraph,
)

OFF_THE_MAP = 300  # metres from any street, beyond which a walk is reckoned by the straight line
# A point joins its nearest street, and those at most this much further off: a building has several sides.
OTHER_SIDES = 0.5  # of the distance to the nearest
MOST_KEPT_ORIGINS, MOST_KEPT_TARGETS = 1024, 2000  # of the walks that are remembered between plans
STEP_FREE_REACH = 60  # metres beyond the nearest street, to look for one without steps


class _Joined(NamedTuple):
    anchors: Anchors
    off: float  # metres to the nearest street; infinite off the map


class Streets:
    def __init__(self, file: StreetFile) -> None:
        self.file = file
        # The system gives zeroed memory only as it is touched. An unread node is at 0, 0 and has no arcs.
        lat, lon, first = (np.zeros(file.nodes, np.int32) for _ in range(3))
        arcs = np.zeros(file.arcs, np.int32), np.zeros(file.arcs, np.uint8)
        self.graph = StreetGraph(lat, lon, first, np.zeros(file.nodes, np.uint8), *arcs)
        self._numbers = {(tile.row, tile.column): number for number, tile in enumerate(file.tiles)}
        self._read: set[int] = set()
        self._lock = threading.Lock()
        self._join = lru_cache(maxsize=8192)(self._joined)
        self._known = lru_cache(maxsize=MOST_KEPT_ORIGINS)(_no_walks)

    def distances(
        self, origin: Doors, targets: Sequence[Doors], limit: float, step_free: bool
    ) -> list[float]:
        """The metres on foot to each target, or infinity beyond the limit."""
        known = self._known(origin, limit, step_free)
        if missing := [doors for doors in targets if doors not in known]:
            known.update(zip(missing, self._distances(origin, missing, limit, step_free), strict=True))
        found = [known[doors] for doors in targets]
        if len(known) > MOST_KEPT_TARGETS:
            self._known.cache_clear()
        return found

    def _distances(
        self, origin: Doors, targets: Sequence[Doors], limit: float, step_free: bool
    ) -> list[float]:
        source = self._join(origin, step_free)
        left, _ = self._search(origin, limit + 1, step_free)
        found = []
        for doors in targets:
            target = self._join(doors, step_free)
            metres = best_arrival(left, limit + 1, source.anchors, target.anchors)[0]
            straight = origin.straight_to(doors)
            if straight < source.off + target.off:  # under one roof, or off the map
                metres = (
                    DETOUR * straight
                    if math.isinf(source.off + target.off)
                    else min(metres, DETOUR * straight)
                )
            found.append(max(metres, straight) if metres <= limit else math.inf)
        return found

    def path(self, origin: Doors, target: Doors, limit: float, step_free: bool) -> list[Point]:
        """The turns of the shortest walk. There are none where it leaves the streets or passes the limit."""
        source, end = self._join(origin, step_free), self._join(target, step_free)
        left, before = self._search(origin, limit, step_free)
        metres, anchor, node = best_arrival(left, limit, source.anchors, end.anchors)
        straight = origin.straight_to(target)
        if metres > limit or (straight < source.off + end.off and DETOUR * straight < metres):
            return []
        turns = [end.anchors[anchor, FOOT:]]
        while node >= 0:
            turns.append(np.array([self.graph.lat[node], self.graph.lon[node]], np.float64))
            node = before[node]
        turns.append(source.anchors[-1 - node, FOOT:])
        return [(float(lat / UNITS), float(lon / UNITS)) for lat, lon in reversed(turns)]

    def segments(
        self, centre: Point, metres: float
    ) -> Iterator[tuple[NDArray[np.float64], NDArray[np.uint8]]]:
        """For each tile of a square, its segments as [segment, end, axis], and their flags."""
        graph = self.graph
        self._nodes_around(centre, metres + LONGEST_SEGMENT)
        for start, stop in self._nodes_around(centre, metres):
            tails = np.repeat(np.arange(start, stop), graph.degree[start:stop])
            arcs = graph.first[start] + np.arange(len(tails))
            once = (graph.head[arcs] > tails) & (graph.degree[graph.head[arcs]] > 0)
            ends = np.stack([tails[once], graph.head[arcs[once]]], axis=1)
            yield np.stack([graph.lat[ends], graph.lon[ends]], axis=2) / UNITS, graph.flags[arcs[once]]

    def _search(
        self, origin: Doors, limit: float, step_free: bool
    ) -> tuple[NDArray[np.float64], NDArray[np.int32]]:
        for point in origin.points:
            self._nodes_around(point, limit)
        anchors = self._join(origin, step_free).anchors
        return shortest_walks(self.graph, anchors, _east(origin.points[0]), float(limit), STEPS * step_free)

    def _joined(self, doors: Doors, step_free: bool) -> _Joined:
        each = [self._anchors(point, doors.spread, step_free) for point in doors.points]
        return _Joined(np.concatenate([anchors for anchors, _ in each]), min(off for _, off in each))

    def _anchors(self, point: Point, spread: float, step_free: bool) -> _Joined:
        reach = OFF_THE_MAP + STEP_FREE_REACH
        nodes = np.array(self._nodes_around(point, reach + LONGEST_SEGMENT), np.int64).reshape(-1, 2)
        rows = segments_near(
            self.graph, nodes, (point[0] * UNITS, point[1] * UNITS), _east(point), float(reach)
        )
        nearest = float(rows[:, OFF].min(initial=math.inf))
        if nearest > OFF_THE_MAP:
            return _Joined(rows[:0, :-1].copy(), math.inf)
        if step_free:
            rows = rows[(rows[:, -1].astype(int) & STEPS == 0) & (rows[:, OFF] <= nearest + STEP_FREE_REACH)]
        # A street is joined squarely or at its dead end. The others' ends would only cut corners.
        at_end = rows[:, ALONG:OFF] == 0
        square = (~at_end | (self.graph.degree[rows[:, :ALONG].astype(int)] == 1)).all(axis=1)
        close = rows[:, OFF] <= (1 + OTHER_SIDES) * nearest + spread
        anchors = rows[(square & close) | (rows[:, OFF] <= rows[:, OFF].min(initial=reach))]
        anchors[:, OFF] += (DETOUR - 1) * (anchors[:, OFF] - nearest)
        return _Joined(np.ascontiguousarray(anchors[:, :-1]), nearest)

    def _nodes_around(self, point: Point, metres: float) -> list[tuple[int, int]]:
        """The ranges of nodes in the tiles within so many metres, which are read now if they were not yet."""
        spans = metres / METRES_PER_UNIT, min(metres / _east(point), 10 * UNITS)
        rows, columns = (
            range(int(degrees * UNITS - span) >> TILE_BITS, (int(degrees * UNITS + span) >> TILE_BITS) + 1)
            for degrees, span in zip(point, spans, strict=True)
        )
        numbers = [self._numbers[tile] for tile in product(rows, columns) if tile in self._numbers]
        with self._lock:
            for number in set(numbers) - self._read:
                self.file.read_tile(number, self.graph)
                self._read.add(number)
        return [(self.file.tiles[n].nodes.start, self.file.tiles[n].nodes.stop) for n in numbers]


def _no_walks(_origin: Doors, _limit: float, _step_free: bool) -> dict[Doors, float]:
    return {}


def _east(point: Point) -> float:
    return METRES_PER_UNIT * math.cos(math.radians(point[0]))


streets_in = lru_cache(maxsize=4)(Streets)
