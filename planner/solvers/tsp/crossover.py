"""What a follower makes of a recruiter's tour: it keeps those stretches of its own that are shorter.

Two stretches can stand in for each other if they join the same two nodes by way of the same others
(iterative partial transcription: Möbius, Freisleben, Merz and Schreiber, 1999). So the gains that bees
have made in different parts of a tour add up.
"""

import numpy as np

from planner.solvers.timing import Longs
from planner.solvers.tsp.candidates import Edges


def merge_tours(edges: Edges, hashes: Longs, leading: Longs, own: Longs) -> Longs:
    """A tour no longer than either. Both begin at node 0, and `hashes` has a random number for each node."""
    one, other = np.append(leading, 0), np.append(own, 0)
    sides = (other, other[::-1]) if edges.symmetric else (other,)
    while not any(np.array_equal(one, side) for side in sides):
        found = [
            (first, last, start, side) for side in sides for first, last, start in _matches(hashes, one, side)
        ]
        # The innermost first, so that a longer stretch is compared only once its parts agree.
        touched = np.zeros(len(one), np.bool_)
        for first, last, start, side in sorted(found, key=lambda match: match[1] - match[0]):
            ours, theirs = one[first : last + 1], side[start : start + last - first + 1]
            if not touched[ours].any():
                touched[ours[1:-1]] = True
                ours[:] = theirs[:] = min(ours, theirs, key=lambda way: edges.costs[way[:-1], way[1:]].sum())
    return one[:-1]


def _matches(hashes: Longs, one: Longs, other: Longs) -> list[list[int]]:
    """The first and last position in `one`, and the first in `other`, of stretches that differ only in order.

    A set of nodes is known by the sum of their hashes. O(n log n).
    """
    places = np.append(np.argsort(other[:-1])[one[:-1]], len(one) - 1)
    lead = hashes[one].cumsum() - hashes[other].cumsum()[places]
    ranked = lead.argsort(kind="stable")
    firsts, lasts = ranked[:-1], ranked[1:]
    lengths = lasts - firsts
    match = (lead[firsts] == lead[lasts]) & (lengths > 1) & (lengths == places[lasts] - places[firsts])
    return list(np.column_stack((firsts, lasts, places[firsts]))[match].tolist())
