"""The pool's tours in a hash table, by kind of day and set of stops. It keeps the shortest order of each.

The table has a fixed size: of two tours for one slot, the more valuable stays.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.compiled import kernel
from planner.solvers.colony.set_packing import HEAD, KIND, LENGTH, SIZE, Columns, Floats, Ints, reduced_value
from planner.solvers.timing import Longs


class TourTable(NamedTuple):
    """Its slots are the rows of a `Columns`. An empty one has no stops."""

    keys: Longs  # [slot]
    hashes: Longs  # [node]: a set's is their exclusive or (Zobrist, 1970)
    kinds: Longs  # [day]


@kernel
def add_tours(columns: Columns, table: TourTable, tried: Ints) -> None:
    """Adds each tour of `ForagerResult.tried`, whose day it overwrites with its kind."""
    at = 0
    while at < len(tried):
        tour = tried[at : at + HEAD + tried[at + SIZE]]
        at, tour[KIND], key = at + len(tour), table.kinds[tour[KIND]], 0
        for stop in tour[HEAD:]:
            key ^= table.hashes[stop]
        key += tour[KIND]
        slot = key % len(table.keys)
        old = columns.tours[slot]
        if table.keys[slot] == key:
            is_better = tour[LENGTH] < old[LENGTH]
        else:
            is_better = not old[SIZE] or reduced_value(columns, tour) > reduced_value(columns, old)
        if is_better and HEAD < len(tour) <= len(old):
            table.keys[slot] = key
            for field in range(len(tour)):
                old[field] = tour[field]


@kernel
def fill_values(columns: Columns, taken: NDArray[np.bool_], longest: int, values: Floats) -> None:
    """[slot]: its reduced value, or -∞ if it is too long, has a stop that is taken, or suits no day."""
    for slot in range(len(values)):
        tour = columns.tours[slot]
        wanted = tour[SIZE] > 0 and tour[LENGTH] <= longest and columns.days[tour[KIND]] > 0
        for field in range(HEAD, HEAD + wanted * tour[SIZE]):
            wanted &= not taken[np.uint32(tour[field])]
        values[slot] = reduced_value(columns, tour) if wanted else -np.inf
