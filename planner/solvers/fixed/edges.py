"""The matrix as the search sees it: priced, and with the few edges at each node that are worth trying."""

from typing import NamedTuple

import numpy as np

from planner.compiled import step
from planner.solvers.batches import Ints
from planner.solvers.fixed.prices import Prices, assignment_prices, tree_detours, tree_prices
from planner.solvers.watch import Watch

PRECISION = 100  # costs are multiplied by it, so that prices can be fractions
SYMMETRIC_NEIGHBOURS = 6
ASYMMETRIC_NEIGHBOURS = 10


class Edges(NamedTuple):
    costs: Ints  # [origin, target]
    near: Ints  # [0: origins | 1: targets, node, rank, 0: neighbour | 1: cost], cheapest first
    symmetric: bool


def priced_edges(costs: Ints, watch: Watch) -> tuple[Edges, Prices]:
    """Changes `costs` in place: a large matrix should not be held twice."""
    symmetric = np.array_equal(costs, costs.T)
    costs *= PRECISION
    prices = (tree_prices if symmetric else assignment_prices)(costs, watch)
    costs += prices.leaving[:, None]
    costs += prices.entering
    if symmetric:
        near = [_neighbours(costs, tree_detours(costs), SYMMETRIC_NEIGHBOURS)] * 2
    else:
        near = [_neighbours(side, side, ASYMMETRIC_NEIGHBOURS) for side in (costs.T, costs)]
    return Edges(costs, np.stack(near), symmetric), prices


def _neighbours(costs: Ints, detours: Ints, most: int) -> Ints:
    """Ties go to the nodes that follow in number, so that twins do not all choose the same few."""
    size, count = len(costs), min(most, len(costs) - 1)
    near = np.empty((size, count, 2), np.int64)
    for node in range(size):
        others = np.flatnonzero(detours[node] <= np.partition(detours[node], count)[count])
        ranks = ((others - node) % size, costs[node, others], detours[node, others], others == node)
        chosen = others[np.lexsort(ranks)[:count]]
        chosen = chosen[np.argsort(costs[node, chosen], kind="stable")]
        near[node, :, 0], near[node, :, 1] = chosen, costs[node, chosen]
    return near


@step
def cost(edges: Edges, origin: int, target: int, way: int) -> int:
    """With `way` at -1 the tour is read backwards, and so is each edge."""
    if way < 0:
        origin, target = target, origin
    return int(edges.costs[np.uint64(origin), np.uint64(target)])
