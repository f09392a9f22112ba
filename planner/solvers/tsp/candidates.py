"""The matrix as the search sees it: penalised, and with the few edges at each node that are worth trying."""

from typing import NamedTuple

import numpy as np

from planner.compiled import kernel, step
from planner.solvers.incumbent import Incumbent
from planner.solvers.timing import Longs
from planner.solvers.tsp.penalties import Penalties, alpha_nearness, assignment_penalties, tree_penalties

PRECISION = 100  # costs are multiplied by it, so that penalties can be fractions
SYMMETRIC_NEIGHBOURS = 6
ASYMMETRIC_NEIGHBOURS = 10


class Edges(NamedTuple):
    costs: Longs  # [origin, target]
    near: Longs  # [0: origins | 1: targets, node, rank, 0: neighbour | 1: cost], cheapest first
    symmetric: bool


def candidate_edges(costs: Longs, incumbent: Incumbent) -> tuple[Edges, Penalties]:
    """Adds the penalties to `costs` in place, since a large matrix should not be held twice."""
    symmetric = np.array_equal(costs, costs.T)
    costs *= PRECISION
    penalties = (tree_penalties if symmetric else assignment_penalties)(costs, incumbent)
    costs += penalties.leaving[:, None]
    costs += penalties.entering
    count = min(SYMMETRIC_NEIGHBOURS if symmetric else ASYMMETRIC_NEIGHBOURS, len(costs) - 1)
    if symmetric:
        near = [_neighbours(costs, alpha_nearness(costs), count)] * 2
    else:
        near = [_neighbours(side, side, count) for side in (costs.T.copy(), costs)]
    return Edges(costs, np.stack(near), symmetric), penalties


def _neighbours(costs: Longs, alpha: Longs, count: int) -> Longs:
    chosen = np.empty((len(costs), count), np.int64)
    _choose_neighbours(costs, alpha, chosen)
    rows = np.arange(len(costs))[:, None]
    chosen = chosen[rows, costs[rows, chosen].argsort(axis=1, kind="stable")]
    return np.stack((chosen, costs[rows, chosen]), axis=2)


@kernel
def _choose_neighbours(costs: Longs, alpha: Longs, chosen: Longs) -> None:
    """Chooses by α, then cost. Ties go to the nodes next in number, so that twins do not all choose alike."""
    size, count = chosen.shape
    for node in range(size):
        for seen in range(size - 1):
            other, rank = (node + 1 + seen) % size, min(seen, count)
            while rank:
                rival = chosen[node, rank - 1]
                if (alpha[node, rival], costs[node, rival]) <= (alpha[node, other], costs[node, other]):
                    break
                if rank < count:
                    chosen[node, rank] = rival
                rank -= 1
            if rank < count:
                chosen[node, rank] = other


@step
def cost(edges: Edges, origin: int, target: int, way: int) -> int:
    """An edge's cost. With `way` at -1 the tour is read backwards, and so is each edge."""
    if way < 0:
        origin, target = target, origin
    return int(edges.costs[np.uint64(origin), np.uint64(target)])
