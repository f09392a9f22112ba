"""Builds the street graph from ways: joined at shared nodes, pruned, simplified and cut into tiles."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.compiled import kernel
from planner.model import InputError
from planner.places.streets.graph import (
    LONGEST_SEGMENT,
    METRES_PER_UNIT,
    STEPS,
    TILE_BITS,
    StreetGraph,
    Tile,
)

Int32s = NDArray[np.int32]

TOLERANCE = 2.0  # metres that a simplified street may stray from the map's
MOST_STREET_KM = 1_000_000
LONGEST_GAP = 100_000  # metres between two nodes of a way; more is a misplaced node
# A connected part other than the largest is kept if it is this long, or this share of the largest.
LEAST_PART_METRES, LEAST_PART_SHARE = 2000, 0.2
# It must also lie apart, as another town does and a gated estate does not: mostly in cells of its own.
CELL_BITS, LEAST_OWN_CELLS = 8, 0.6
_MOST_DEGREE = 255


class Ways(NamedTuple):
    """The points of all ways, one way after another."""

    ids: NDArray[np.int64]  # [point]: ways meet where they share one
    lat: Int32s  # [point], in units
    lon: Int32s
    flags: NDArray[np.uint8]  # [point]: of the segment to the next
    goes_on: NDArray[np.bool_]  # [point]: a segment leads to the next


class Segments(NamedTuple):
    tail: Int32s
    head: Int32s
    flags: NDArray[np.uint8]

    def only(self, chosen: NDArray[np.bool_]) -> "Segments":
        return Segments(self.tail[chosen], self.head[chosen], self.flags[chosen])


def build_graph(lat: Int32s, lon: Int32s, segments: Segments) -> tuple[StreetGraph, list[Tile]]:
    """The graph of what `join_ways` returns. The two are apart so that the ways can be let go between."""
    segments = segments.only(_lengths(lat, lon, segments) <= LONGEST_GAP)
    if _lengths(lat, lon, segments).sum(dtype=np.float64) > 1000 * MOST_STREET_KM:
        raise InputError(f"its streets are too long: the limit is {MOST_STREET_KM:,} km")
    segments = segments.only(_in_main_parts(lat, lon, segments, apart=True))
    level = segments.flags & STEPS == 0
    cut_off = ~_in_main_parts(lat, lon, segments.only(level), apart=False)
    segments.flags[np.flatnonzero(level)[cut_off]] |= STEPS
    return _tiled(*_divided(lat, lon, segments))


def join_ways(ways: Ways) -> tuple[Int32s, Int32s, Segments]:
    """The nodes that the simplified ways keep, numbered along the ways, and the segments between them."""
    order = np.argsort(ways.ids, kind="stable").astype(np.int32)
    ids = ways.ids[order]
    repeats = np.flatnonzero(ids[1:] == ids[:-1])
    del ids
    # A point that repeats an id is the same node as the first to have it.
    runs = np.maximum.accumulate(np.where(np.diff(repeats, prepend=-2) > 1, repeats, 0))
    first, later = order[runs], order[repeats + 1]
    del order, repeats, runs
    kept = ~ways.goes_on | ~np.roll(ways.goes_on, 1)
    kept[first] = kept[later] = True
    _simplify(ways.lat, ways.lon, kept)
    points, node = np.flatnonzero(kept).astype(np.int32), np.cumsum(kept, dtype=np.int32)
    node[later] = node[first]
    node = node[points] - 1
    segments = Segments(node[:-1], node[1:], ways.flags[points[:-1]])
    real = ways.goes_on[points[:-1]] & (segments.tail != segments.head)
    return ways.lat[points], ways.lon[points], segments.only(real)


@kernel
def _simplify(lat: Int32s, lon: Int32s, kept: NDArray[np.bool_]) -> None:
    """Keeps the points that the shape needs between those kept already (Douglas and Peucker, 1973)."""
    start = 0
    while start < len(kept) - 1:
        end = start + 1
        while not kept[end]:
            end += 1
        east = math.cos(math.radians(lat[start] / 1e5))
        dy, dx = float(lat[end] - lat[start]), (lon[end] - lon[start]) * east
        furthest, most = -1, (TOLERANCE / METRES_PER_UNIT) ** 2
        for point in range(start + 1, end):
            y, x = float(lat[point] - lat[start]), (lon[point] - lon[start]) * east
            share = min(1.0, max(0.0, (x * dx + y * dy) / max(dx * dx + dy * dy, 1e-9)))
            off = (x - share * dx) ** 2 + (y - share * dy) ** 2
            if off > most:
                furthest, most = point, off
        if furthest < 0:
            start = end
        else:
            kept[furthest] = True


@kernel
def _components(count: int, tail: Int32s, head: Int32s) -> Int32s:
    """For each node the lowest that it is connected to, by union-find with path halving."""
    root = np.arange(count).astype(np.int32)
    for segment in range(len(tail)):
        a, b = tail[segment], head[segment]
        while root[a] != a:
            root[a] = root[root[a]]
            a = root[a]
        while root[b] != b:
            root[b] = root[root[b]]
            b = root[b]
        root[max(a, b)] = min(a, b)
    for node in range(count):
        root[node] = root[root[node]]
    return root


def _lengths(lat: Int32s, lon: Int32s, segments: Segments) -> NDArray[np.float32]:
    north = (lat[segments.head] - lat[segments.tail]).astype(np.float32)
    east = (lon[segments.head] - lon[segments.tail]).astype(np.float32)
    east *= np.cos(lat[segments.tail].astype(np.float32) * np.float32(math.pi / 180e5))
    return np.asarray(np.hypot(north, east) * np.float32(METRES_PER_UNIT))


def _in_main_parts(lat: Int32s, lon: Int32s, segments: Segments, apart: bool) -> NDArray[np.bool_]:
    """Which segments lie in a part worth walking on. A door joined to a scrap of path would lead nowhere."""
    part = _components(len(lat), segments.tail, segments.head)[segments.tail]
    metres = np.bincount(part, _lengths(lat, lon, segments), minlength=1)
    large = metres >= min(LEAST_PART_METRES, LEAST_PART_SHARE * metres.max())
    if apart and large.sum() > 1:
        cell = cells_of(lat[segments.tail], lon[segments.tail], CELL_BITS)
        others = np.flatnonzero(large[part] & (part != metres.argmax()))
        own = ~np.isin(cell[others], np.unique(cell[part == metres.argmax()]))
        large &= np.bincount(part[others], own - LEAST_OWN_CELLS, len(metres)) >= 0
    return np.asarray(large[part])


def cells_of(lat: Int32s, lon: Int32s, bits: int) -> NDArray[np.int64]:
    return np.asarray(((lat >> bits).astype(np.int64) << 32) + (lon >> bits))


def _divided(lat: Int32s, lon: Int32s, segments: Segments) -> tuple[Int32s, Int32s, Segments]:
    """Halves the long segments until none is left."""
    while (long := _lengths(lat, lon, segments) > LONGEST_SEGMENT).any():
        tail, head, flags = segments.only(long)
        middle = np.arange(len(lat), len(lat) + len(tail), dtype=np.int32)
        lat, lon = (np.concatenate([each, (each[tail] + each[head]) // 2]) for each in (lat, lon))
        segments.head[long] = middle
        segments = Segments(
            np.append(segments.tail, middle), np.append(segments.head, head), np.append(segments.flags, flags)
        )
    return lat, lon, segments


def _tiled(lat: Int32s, lon: Int32s, segments: Segments) -> tuple[StreetGraph, list[Tile]]:
    used = np.zeros(len(lat), np.bool_)
    used[segments.tail] = used[segments.head] = True
    nodes = np.flatnonzero(used).astype(np.int32)
    nodes = nodes[np.argsort(cells_of(lat[nodes], lon[nodes], TILE_BITS), kind="stable")]
    number = np.zeros(len(lat), np.int32)
    number[nodes] = np.arange(len(nodes))
    lat, lon, tail, head = lat[nodes], lon[nodes], number[segments.tail], number[segments.head]
    del used, number
    fits = np.bincount(tail, minlength=len(nodes)) + np.bincount(head, minlength=len(nodes)) <= _MOST_DEGREE
    sound = fits[tail] & fits[head]
    tail, head = np.concatenate([head[sound], tail[sound]]), np.concatenate([tail[sound], head[sound]])
    degree = np.bincount(tail, minlength=len(nodes)).astype(np.uint8)
    arcs = np.argsort(tail, kind="stable").astype(np.int32)
    del tail
    first = np.append(np.int32(0), np.cumsum(degree, dtype=np.int32))
    flags = np.tile(segments.flags[sound], 2)[arcs]
    cells = cells_of(lat, lon, TILE_BITS)
    starts = np.flatnonzero(np.append(len(cells) > 0, cells[1:] != cells[:-1])).tolist()
    tiles = [
        Tile(int(lat[a]) >> TILE_BITS, int(lon[a]) >> TILE_BITS, range(a, b), range(first[a], first[b]))
        for a, b in zip(starts, [*starts[1:], len(nodes)], strict=False)
    ]
    return StreetGraph(lat, lon, first[:-1], degree, head[arcs], flags), tiles
