"""Distances on the ground. A point is a latitude and a longitude, in degrees."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from planner.model import InputError

EARTH_RADIUS = 6_371_000
DETOUR = 1.3  # a walk off the streets, over the straight line
MOST_NEIGHBOURS = 1_000_000


def metres_between(here: ArrayLike, there: ArrayLike) -> NDArray[np.float64]:
    """Along the great circle, between two points or two arrays of them."""
    a, b = np.radians(np.asarray(here, np.float64)), np.radians(np.asarray(there, np.float64))
    half = np.sin((b - a) / 2) ** 2
    chord = half[..., 0] + np.cos(a[..., 0]) * np.cos(b[..., 0]) * half[..., 1]
    return np.asarray(2 * EARTH_RADIUS * np.arcsin(np.sqrt(np.clip(chord, 0, 1))))


def neighbours(points: NDArray[np.float64], radius: float) -> list[tuple[int, int]]:
    """The pairs of points within the radius, the closest first.

    A sweep from south to north: O(n k) for n points, of which k share a band of latitude `radius` wide.
    """
    order = np.argsort(points[:, 0], kind="stable")
    points, band = points[order], np.degrees(radius / EARTH_RADIUS)
    found, count = [np.zeros((3, 0))], 0
    south = np.arange(len(points))
    for step in range(1, len(points)):
        south = south[south + step < len(points)]
        south = south[points[south + step, 0] - points[south, 0] <= band]
        if not len(south):
            break
        metres = metres_between(points[south], points[south + step])
        near = metres <= radius
        ends = np.sort([order[south[near]], order[south[near] + step]], axis=0)
        found.append(np.vstack([ends[::-1], metres[near]]))
        if (count := count + ends.shape[1]) > MOST_NEIGHBOURS:
            raise InputError(
                f"Too many stops lie within {radius:g} m of each other: the limit is "
                f"{MOST_NEIGHBOURS:,} pairs. Use a smaller --walk-radius."
            )
    pairs = np.hstack(found)
    seconds, firsts = pairs[:2, np.lexsort(pairs)].astype(np.intp).tolist()
    return list(zip(firsts, seconds, strict=True))
