"""The panels of a map: an overview, and an inset where stops crowd. Paper is in points."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from planner.places.streets.graph import Point

Points = NDArray[np.float64]  # [point, 2]: to the right and down

METRES_PER_DEGREE = 111_195
WIDTH = 600  # of a panel with a few stops: its labels can then be read on a phone without zooming
ROOMY_COUNT = 12  # more stops get more paper
GAP = 10  # between panels
BORDER = 56  # around the tour, for labels
CROWDED = 36  # stops closer than this on paper leave no room for their names
ZOOMS = (2, 3, 4, 6, 9, 14, 20, 50, 150)  # to try for an inset


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, centre: Points, size: Points | float) -> "Box":
        return cls(*(centre - size / 2), *(centre + size / 2))

    @property
    def size(self) -> Points:
        return np.subtract(self[2:], self[:2])

    @property
    def centre(self) -> Points:
        return np.add(self[:2], self[2:]) / 2

    def holds(self, points: Points, inset: float = 0) -> NDArray[np.bool_]:
        return np.asarray((np.abs(points - self.centre) <= self.size / 2 - inset).all(axis=-1))


class Panel(NamedTuple):
    box: Box
    origin: Point  # of the projection
    centre: Points  # in metres
    scale: float  # points for each metre

    def on_paper(self, points: ArrayLike) -> Points:
        return (_project(points, self.origin) - self.centre) * self.scale + self.box.centre

    @property
    def middle(self) -> Point:
        (lat, lon), (east, south) = self.origin, self.centre / METRES_PER_DEGREE
        return lat - south, lon + east / math.cos(math.radians(lat))

    def outline_of(self, inset: "Panel") -> Box:
        centre = (inset.centre - self.centre) * self.scale + self.box.centre
        return Box.around(centre, inset.box.size / inset.scale * self.scale)


def _project(points: ArrayLike, origin: Point) -> Points:
    """Metres east and south of the origin, in an equirectangular projection."""
    degrees = (np.reshape(points, (-1, 2)) - origin)[:, ::-1] * [1.0, -1.0]
    degrees[:, 0] = ((degrees[:, 0] + 180) % 360 - 180) * math.cos(math.radians(origin[0]))
    return np.asarray(degrees * METRES_PER_DEGREE)


def panels_for(points: Sequence[Point], passed: Sequence[Point], least_span: float) -> list[Panel]:
    """The overview of a tour that stops at those points and passes the others, then any inset."""

    def fitted(box: Box, metres: Points) -> Panel:
        scale = ((box.size - 2 * BORDER) / np.maximum(np.ptp(metres, axis=0), least_span)).min()
        return Panel(box, points[0], (metres.min(axis=0) + metres.max(axis=0)) / 2, float(scale))

    route = _project([*points, *passed], points[0])
    stops = route[: len(points)]
    side = WIDTH * math.sqrt(max(1, len(stops) / ROOMY_COUNT))
    wide, tall = np.maximum(np.ptp(route, axis=0), least_span)
    height = (side - 2 * BORDER) * tall / wide + 2 * BORDER
    alone = fitted(Box(0, 0, side, float(np.clip(height, 0.6 * side, 1.25 * side))), route)
    if tall > 1.3 * wide:
        first = Box(0, 0, 0.55 * side, side)
        second = Box(first.right + GAP, 0, 1.3 * side, side)
    else:
        first = Box(0, 0, side, float(np.clip(height, 0.5 * side, 0.75 * side)))
        second = Box(0, first.bottom + GAP, side, first.bottom + 0.7 * side)
    cluster = _cluster(stops, alone.scale, second.size - 2 * BORDER)
    return [fitted(first, route), fitted(second, stops[cluster])] if len(cluster) else [alone]


def _cluster(stops: Points, scale: float, room: Points) -> Sequence[int]:
    """The stops in the window that frees the most crowded ones, if that is worth a second panel."""
    offsets = np.abs(stops[:, None] - stops[None]) * scale
    apart = np.linalg.norm(offsets, axis=2)
    nearest = np.where(apart > 0, apart, np.inf).min(axis=1)  # no zoom parts two visits to one station
    best: Sequence[int] = []
    most = max(2, len(stops) // 5)
    for zoom in ZOOMS:
        freed = (nearest < CROWDED) & (nearest * zoom >= CROWDED)
        inside = np.asarray((offsets * zoom <= room / 2).all(axis=2))  # [centre, stop]
        counts = (inside & freed).sum(axis=1)
        if counts.max() > most:
            best, most = np.flatnonzero(inside[counts.argmax()]).tolist(), counts.max()
    return best
