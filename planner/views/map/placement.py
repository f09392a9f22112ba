"""Greedy label placement: no label covers another, and few cover the tour."""

import numpy as np
from numpy.typing import NDArray

from planner.views.map.panels import Box, Points

CLEARANCE = 1.5
EDGE = 4
ANGLES = np.radians(np.arange(0, 360, 15))
BEARINGS = np.stack([np.cos(ANGLES), np.sin(ANGLES)], axis=1)
ON_SQUARE = BEARINGS / np.abs(BEARINGS).max(axis=1)[:, None]
# Costs, in points of distance from the station.
AWKWARD = 6 * (1 - np.abs(BEARINGS[:, 0])) + 2 * (BEARINGS[:, 0] < 0)  # a name reads best to the right
PER_TRACK_POINT = 2.5  # hidden
CROSSING = 80  # of a label by a leader line
MISLEADING = 25  # a name that is nearer to another station's mark than to its own


class Placer:
    """The free paper of one panel. Each thing takes its cheapest free place, first come first served."""

    def __init__(self, box: Box, tracks: Points) -> None:
        """`tracks` are points along the tour, a few points apart."""
        self.box = box
        self.tracks = tracks[box.holds(tracks)]
        self.taken: NDArray[np.float64] = np.empty((0, 4))
        self.marks: Points = np.empty((0, 2))  # the centres of badges and rings, once all are placed

    def take(self, box: Box) -> Box:
        self.taken = np.vstack([self.taken, box])
        return box

    def is_free(self, box: Box) -> bool:
        return bool(self._free(box.centre[None], box.size)[0])

    def beside(self, anchor: Box, size: Points, reach: float, most_cost: float = np.inf) -> Box | None:
        """A place for something of that size at most `reach` from the anchor, or None if there is none."""
        best, least = None, most_cost
        gap = 2 * CLEARANCE
        while gap <= min(reach, least):
            centres = anchor.centre + ON_SQUARE * ((anchor.size + size) / 2 + gap)
            free = self._free(centres, size)
            if free.any():
                costs = gap + AWKWARD[free] + self._harm(anchor, centres[free], size)
                if costs.min() < least:
                    best, least = centres[free][costs.argmin()], costs.min()
            gap += max(8, gap / 4)
        if best is None:
            return None
        placed = Box.around(best, size)
        self.tracks = np.vstack([self.tracks, sampled(leader(anchor, placed))])
        return self.take(placed)

    def _free(self, centres: Points, size: Points) -> NDArray[np.bool_]:
        low, high = centres[:, None] - size / 2 - CLEARANCE, centres[:, None] + size / 2 + CLEARANCE
        overlaps = np.any(((low < self.taken[:, 2:]) & (high > self.taken[:, :2])).all(axis=2), axis=1)
        inside = (np.abs(centres - self.box.centre) <= (self.box.size - size) / 2 - EDGE).all(axis=1)
        return np.asarray(inside & ~overlaps)

    def _harm(self, anchor: Box, centres: Points, size: Points) -> NDArray[np.float64]:
        """The cost of each place: the track it hides, what its leader crosses, and its neighbours."""
        reach = np.abs(centres - anchor.centre).max(axis=0) + size
        near = self.tracks[(np.abs(self.tracks - anchor.centre) < reach).all(axis=1)]
        hidden = (np.abs(centres[:, None] - near) < size / 2 + 3).all(axis=2).sum(axis=1)
        others = self.taken[(self.taken != np.array(anchor)).any(axis=1)]
        ends = np.clip(anchor.centre, centres - size / 2, centres + size / 2)
        leaders = np.linspace(anchor.centre, ends, 9, axis=1)[:, 2:, None]  # [place, point, 1, 2]
        crossed = ((leaders > others[:, :2]) & (leaders < others[:, 2:])).all(axis=3).any(axis=1).sum(axis=1)
        to_marks = np.linalg.norm(np.maximum(np.abs(centres[:, None] - self.marks) - size / 2, 0), axis=2)
        misleading = (to_marks < np.linalg.norm(ends - anchor.centre, axis=1)[:, None] - 1).any(axis=1)
        return np.asarray(PER_TRACK_POINT * hidden + CROSSING * crossed + MISLEADING * misleading)


def leader(anchor: Box, label: Box) -> Points:
    """The line from an anchor to the nearest point of its label."""
    return np.array([anchor.centre, np.clip(anchor.centre, label[:2], label[2:])])


def sampled(path: Points, spacing: float = 4) -> Points:
    """Points along a path, evenly spaced."""
    along = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(path, axis=0).T))])
    at = np.arange(0, along[-1], spacing)
    return np.stack([np.interp(at, along, path[:, 0]), np.interp(at, along, path[:, 1])], axis=1)
