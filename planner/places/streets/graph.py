"""The street graph: points joined by straight segments, numbered tile by tile."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Point = tuple[float, float]  # latitude and longitude

UNITS = 100_000  # of position to a degree, so about a metre each
METRES_PER_UNIT = 1.11195  # from north to south
TILE_BITS = 12  # a tile is 4,096 units wide, about 4.5 km
LONGEST_SEGMENT = 200  # metres; longer ones are divided, so that a street near a point has a node near it

# The flags of a segment.
STEPS = 1  # or only steps lead to it
FOOTPATH = 2
MAIN_ROAD = 4


class StreetGraph(NamedTuple):
    """Adjacency arrays. A segment is an arc in each direction."""

    lat: NDArray[np.int32]  # [node], in units
    lon: NDArray[np.int32]
    first: NDArray[np.int32]  # [node]: its first arc
    degree: NDArray[np.uint8]  # [node]
    head: NDArray[np.int32]  # [arc]: the node that it leads to
    flags: NDArray[np.uint8]  # [arc]


class Tile(NamedTuple):
    """A square of the map, and the nodes and arcs that start in it."""

    row: int
    column: int
    nodes: range
    arcs: range


class Doors(NamedTuple):
    """Where a place or a station meets the street."""

    points: tuple[Point, ...]
    spread: float = 15  # metres beyond the nearest street within which it opens on others too

    def straight_to(self, other: "Doors") -> float:
        return min(straight_metres(here, there) for here in self.points for there in other.points)


def straight_metres(here: Point, there: Point) -> float:
    """The distance on a flat projection, which is exact enough for a walk or a taxi."""
    east = ((there[1] - here[1] + 180) % 360 - 180) * math.cos(math.radians((here[0] + there[0]) / 2))
    return math.hypot(there[0] - here[0], east) * UNITS * METRES_PER_UNIT
