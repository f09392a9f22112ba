"""The frames of a map: the whole tour, and a closer look where its stops crowd. Paper is in points."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.network.model import Station

Points = NDArray[np.float64]  # [point, 2]: to the right and down

METRES_PER_DEGREE = 111_195
WIDTH = 600  # of a panel with a few stops: its labels can then be read on a phone without zooming
ROOMY_COUNT = 12  # more stops get more paper
GAP = 10
BORDER = 56  # around the tour, for labels
CROWDED = 36  # stops closer than this on paper leave no room for their names
LEAST_SPAN_M = 1500
ZOOMS = (2, 3, 4, 6, 9, 14, 20, 50, 150)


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
        return np.array([self.right - self.left, self.bottom - self.top])

    @property
    def centre(self) -> Points:
        return np.array([(self.left + self.right) / 2, (self.top + self.bottom) / 2])

    def holds(self, points: Points, inset: float = 0) -> NDArray[np.bool_]:
        return np.asarray((np.abs(points - self.centre) <= self.size / 2 - inset).all(axis=-1))


@dataclass(frozen=True)
class Projection:
    """Metres east and south of one station. Flat, which is true enough across a city or a country."""

    origin: Station

    def __call__(self, stations: Iterable[Station]) -> Points:
        degrees = np.array([(s.lon - self.origin.lon, self.origin.lat - s.lat) for s in stations]).reshape(
            -1, 2
        )
        degrees[:, 0] = ((degrees[:, 0] + 180) % 360 - 180) * math.cos(math.radians(self.origin.lat))
        return np.asarray(degrees * METRES_PER_DEGREE)


@dataclass(frozen=True, eq=False)
class Panel:
    box: Box
    centre: Points  # in metres
    scale: float  # points for each metre

    def on_paper(self, metres: Points) -> Points:
        return (metres - self.centre) * self.scale + self.box.centre

    def outline_of(self, other: "Panel") -> Box:
        """The ground that another panel shows."""
        return Box.around(self.on_paper(other.centre), other.box.size / other.scale * self.scale)


def panels_for(stops: Points, route: Points) -> list[Panel]:
    """The whole tour first. `route` is all the ground that it covers; both are in metres."""
    side = WIDTH * math.sqrt(max(1, len(stops) / ROOMY_COUNT))
    wide, tall = np.maximum(np.ptp(route, axis=0), LEAST_SPAN_M)
    height = (side - 2 * BORDER) * tall / wide + 2 * BORDER
    alone = _fitted(Box(0, 0, side, float(np.clip(height, 0.6 * side, 1.25 * side))), route)
    if tall > 1.3 * wide:
        first = Box(0, 0, 0.55 * side, side)
        second = Box(first.right + GAP, 0, 1.3 * side, side)
    else:
        first = Box(0, 0, side, float(np.clip(height, 0.5 * side, 0.75 * side)))
        second = Box(0, first.bottom + GAP, side, first.bottom + 0.7 * side)
    cluster = _cluster(stops, alone.scale, second.size - 2 * BORDER)
    return [_fitted(first, route), _fitted(second, stops[cluster])] if len(cluster) else [alone]


def _fitted(box: Box, metres: Points) -> Panel:
    span = np.maximum(np.ptp(metres, axis=0), LEAST_SPAN_M)
    return Panel(
        box, (metres.min(axis=0) + metres.max(axis=0)) / 2, float(((box.size - 2 * BORDER) / span).min())
    )


def _cluster(stops: Points, scale: float, room: Points) -> Sequence[int]:
    """The stops in the window that frees the most crowded ones, if that is worth a second panel."""
    offsets = np.abs(stops[:, None] - stops[None]) * scale
    apart = np.hypot(offsets[..., 0], offsets[..., 1])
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
