"""A matrix as a file gives it, and the same in the whole numbers that the solvers count in."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.errors import InputError
from planner.files.text import quoted
from planner.files.values import parse_number
from planner.solvers.problem import NEVER, Problem, Tour

MOST_NODES = 6_000
LARGEST_COST = 1e15  # beyond it, floating point no longer holds whole numbers
MOST_DECIMALS = 12

Floats = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Instance:
    costs: Floats  # [origin, target]; infinite where there is no edge; the diagonal is ignored
    windows: Floats | None = None  # [node, 0: opens | 1: closes], for the arrival
    names: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()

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
        return int(clock) if float(clock).is_integer() else float(f"{clock:.13g}")


class Scaled(NamedTuple):
    problem: Problem
    unit: float  # one of the problem's seconds, in the file's units
    rounded: bool  # some digits did not fit, so that a proof holds only for the rounded costs


def scaled(instance: Instance) -> Scaled:
    """Times are rounded towards being late, so that a tour which fits the problem fits the file."""
    nodes, ceiling = len(instance.costs), _ceiling(instance)
    costs = np.where(instance.costs > ceiling, np.inf, instance.costs)
    windows = np.zeros((nodes, 2)) if instance.windows is None else np.minimum(instance.windows, ceiling)
    room = min(MOST_DECIMALS, math.floor(math.log10((NEVER - 2 - nodes) / ceiling))) if ceiling else 0
    needed = max(_decimals(costs), _decimals(windows))
    scale = 10.0 ** min(room, needed)
    opens = _whole(windows[:, 0] * scale)
    closes = (
        np.full(nodes, NEVER - 1, np.int32) if instance.windows is None else -_whole(-windows[:, 1] * scale)
    )
    problem = Problem(
        travel=_whole(np.multiply(costs, scale, out=costs))[:, None, :],
        slot_s=0,
        stays=np.zeros(nodes, np.int32),
        opens=opens,
        closes=closes,
        required=np.zeros(nodes, np.bool_),
        names=instance.names or tuple(map(str, range(nodes))),
        depart=int(opens[0]),
        deadline=int(closes[0]),
        may_skip=False,
    )
    return Scaled(problem, 1 / scale, needed > room)


def _ceiling(instance: Instance) -> float:
    """The best tour costs no more. So a huge number that stands for "no edge" takes up no digits."""
    costs = instance.costs
    dearest = float(costs.max(axis=1, where=np.isfinite(costs), initial=0).sum())
    if instance.windows is not None:
        return float(min(instance.windows[0, 1], instance.windows[:, 0].max() + dearest))
    barred, here, length = np.zeros(len(costs)), 0, 0.0
    for _ in range(len(costs) - 1):
        barred[here] = np.inf
        onward = costs[here] + barred
        here, length = int(onward.argmin()), length + onward.min()
    return dearest if dearest < NEVER / 10**4 else min(dearest, 2 * float(length + costs[here, 0]))


def _decimals(values: Floats) -> int:
    left = values[values != np.floor(values)]
    for decimals in range(MOST_DECIMALS + 1):
        left = left[np.round(left, decimals) != left]
        if not len(left):
            return decimals
    return MOST_DECIMALS + 1


def _whole(values: Floats) -> NDArray[np.int32]:
    """Rounded up, but not for the last bit of a floating-point product."""
    values -= 1e-5
    return np.minimum(np.ceil(values, out=values), NEVER, out=values).astype(np.int32)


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
