"""A matrix as a file gives it, and what its readers share."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from planner.formats.text import quoted
from planner.formats.values import parse_number
from planner.model import InputError
from planner.solvers.problem import Tour

MOST_NODES = 6_000
LARGEST_COST = 1e15  # beyond it, floating point no longer holds whole numbers

Floats = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Instance:
    costs: Floats  # [origin, target]; infinite where there is no edge; the diagonal is ignored
    windows: Floats | None = None  # [node, 0: opens | 1: closes], for the arrival
    names: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    stays: Floats | None = None  # [node]; these two make it an orienteering instance
    scores: Floats | None = None  # [node]

    def __post_init__(self) -> None:
        np.fill_diagonal(self.costs, 0)
        if self.costs.min() < 0:
            origin, target = np.argwhere(self.costs < 0)[0]
            raise InputError(f"The cost from node {origin} to node {target}, counting from 0, is negative.")
        if self.costs.max(where=np.isfinite(self.costs), initial=0) > LARGEST_COST:
            raise InputError(f"A cost is too large: the limit is {LARGEST_COST:g}.")

    def cost(self, tour: Tour) -> float:
        """In the file's own units: the length, or with windows the time back at node 0."""
        clock = 0.0 if self.windows is None else self.windows[0, 0]
        for origin, target in pairwise((0, *tour, 0)):
            clock += self.costs[origin, target]
            if self.windows is not None:
                clock = max(clock, self.windows[target, 0])
        return _plain(clock)

    def score(self, tours: Iterable[Tour]) -> float:
        return 0 if self.scores is None else _plain(sum(self.scores[stop] for tour in tours for stop in tour))


def _plain(total: float) -> float:
    """A sum without the noise of floating point."""
    return int(total) if float(total).is_integer() else float(f"{total:.13g}")


def check_windows(windows: Floats) -> Floats:
    for node in np.flatnonzero((windows[:, 0] < 0) | (windows[:, 0] > windows[:, 1])):
        opens, closes = windows[node]
        raise InputError(f"The window of node {node}, counting from 0, cannot be {opens:g} to {closes:g}.")
    return windows


def check_size(nodes: int) -> int:
    if not 1 <= nodes <= MOST_NODES:
        raise InputError(f"There must be 1 to {MOST_NODES} nodes, not {nodes}.")
    return nodes


def read_count(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 20):
        raise InputError(f"{quoted(text)} is not a number of nodes.")
    return check_size(int(text))


def read_numbers(lines: list[tuple[int, str]]) -> Floats:
    """All that stand on these numbered lines, with spaces between them."""
    rows = [np.empty(0)]
    for number, line in lines:
        try:
            row = np.array(line.split(), np.float64)
        except ValueError:
            row = np.array([np.nan])
        if not np.isfinite(row).all():
            try:
                row = np.array([parse_number(word) for word in line.split()])
            except InputError as error:
                raise InputError(f"line {number}: {error}") from None
        rows.append(row)
    return np.concatenate(rows)
