"""The forward pass on a fixed matrix: chained Lin-Kernighan, which keeps a kick if the tour is no longer."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from planner.compiled import kernel, step
from planner.model import NEVER
from planner.solvers.colony.forager import ColonyParams, ForagerResult
from planner.solvers.incumbent import Incumbent
from planner.solvers.problem import LAST_STOP, Problem, Tour
from planner.solvers.rng import Rng, uniform
from planner.solvers.timing import NO_TOUR, Longs
from planner.solvers.tsp.array_tour import (
    LOGGED,
    ArrayTour,
    after,
    ahead,
    array_tour,
    flip,
    order_of,
    steps,
    undo,
)
from planner.solvers.tsp.candidates import PRECISION, Edges, candidate_edges, cost
from planner.solvers.tsp.crossover import merge_tours
from planner.solvers.tsp.lin_kernighan import LINKS, chain_from

KICKS = 150  # in one forward pass
WALK = 20  # from neighbour to neighbour, between the ends of a kick
ALONG_TOUR = 0.3  # of a walk's steps also follow the tour, or it could never leave a cluster


class ActiveNodes(NamedTuple):
    """The nodes from which a chain may yet succeed."""

    stack: Longs  # its height, then the nodes
    stacked: Longs  # [node]
    added: Longs  # room for `chain_from`


class MatrixForager:
    """The forager for fixed costs. The tour is closed: node 0 stands for the start and for the end.

    A missing edge is just very long, so the search works its way towards a tour without one.
    """

    def __init__(self, problem: Problem, incumbent: Incumbent) -> None:
        self._nodes = nodes = np.array([0, *problem.stops])
        costs = problem.travel[:, 0][np.ix_(nodes, nodes)].astype(np.int64)
        costs[:, 0] = 0 if problem.end == LAST_STOP else problem.travel[nodes, 0, problem.end]
        np.fill_diagonal(costs, NEVER)
        self._edges, penalties = candidate_edges(costs, incumbent)
        # What turns a penalised length into PRECISION times the finish.
        self._offset = PRECISION * (problem.depart + int(problem.stays[nodes[1:]].sum()))
        bound = -(-(penalties.bound + self._offset) // PRECISION)
        self._offset -= int(penalties.leaving.sum() + penalties.entering.sum())
        self.bound = bound if bound < NEVER else NO_TOUR
        self._hashes = np.random.default_rng(0).integers(1 << 63, size=len(nodes))
        self._kicks = min(len(nodes), KICKS)
        self.params = ColonyParams(
            bees=4,
            loyalty=2.0,
            abandon_after=max(8, len(nodes) // 60),
            grace=max(4, len(nodes) // 120),
            patience=min(2 * len(nodes), 100),
            most_rounds=400,
        )

    def route_from(self, orders: Sequence[Tour | Longs]) -> Longs:
        return np.append(0, np.searchsorted(self._nodes, orders[0]))

    def follow(self, leading: Longs, own: Longs, random: np.random.Generator) -> Longs:
        return merge_tours(self._edges, self._hashes, leading, own)

    def improve(self, route: Longs, age: int, rng: Rng) -> ForagerResult:
        tour, fresh = array_tour(route), int(age == 0)
        added = np.empty(2 * LINKS, np.int64)
        active = ActiveNodes(np.append(fresh * len(route), route), np.full(len(route), fresh), added)
        forage(self._edges, tour, active, self._kicks, rng)
        route[:] = order_of(tour)
        score = (int(self._edges.costs[route, np.roll(route, -1)].sum()) + self._offset) // PRECISION
        stops = tuple(self._nodes[route[1:]].tolist())
        return ForagerResult((stops,), (score, 0), fits=score < NEVER)


@kernel
def forage(edges: Edges, tour: ArrayTour, active: ActiveNodes, kicks: int, rng: Rng) -> int:
    """Returns how much shorter the tour has become."""
    gained = _descend(edges, tour, active, False)
    for _ in range(kicks):
        tour.state[LOGGED] = 0
        worse = _double_bridge(edges, tour, active, rng) - _descend(edges, tour, active, True)
        if worse > 0:
            undo(tour, 0)
        else:
            gained -= worse
    return gained


@step
def _descend(edges: Edges, tour: ArrayTour, active: ActiveNodes, keep_log: bool) -> int:
    gained = 0
    while active.stack[0]:
        node = active.stack[active.stack[0]]
        active.stack[0] -= 1
        active.stacked[node] = 0
        for way in range(-1, 2, 2):
            logged = tour.state[LOGGED] = tour.state[LOGGED] if keep_log else 0
            gained += chain_from(edges, tour, node, way, active.added)
            for index in range(logged, tour.state[LOGGED]):
                _activate(active, node)
                _activate(active, tour.log[index])
    return gained


@step
def _activate(active: ActiveNodes, node: int) -> None:
    if not active.stacked[node]:
        active.stacked[node] = 1
        active.stack[0] += 1
        active.stack[active.stack[0]] = node


@step
def _double_bridge(edges: Edges, tour: ArrayTour, active: ActiveNodes, rng: Rng) -> int:
    """A double bridge, which is not one chain, between four nodes near each other. Returns its cost."""
    a, way = int(uniform(rng) * len(tour.order)), 1 if uniform(rng) < 0.5 else -1
    one = steps(tour, a, _random_walk(edges, tour, a, rng), way)
    two = steps(tour, a, _random_walk(edges, tour, a, rng), way)
    three = steps(tour, a, _random_walk(edges, tour, a, rng), way)
    low, high = min(one, two, three), max(one, two, three)
    middle = one + two + three - low - high
    if not 0 < low < middle < high:
        return 0
    b, c, d = ahead(tour, a, low * way), ahead(tour, a, middle * way), ahead(tour, a, high * way)
    a2, b2, c2, d2 = after(tour, a, way), after(tour, b, way), after(tour, c, way), after(tour, d, way)
    for first, last in ((a2, d), (d, c2), (c, b2), (b, a2)):
        flip(tour, first, last, way)
    worse = 0
    for node, old, new in ((a, a2, c2), (b, b2, d2), (c, c2, a2), (d, d2, b2)):
        worse += cost(edges, node, new, way) - cost(edges, node, old, way)
        _activate(active, node)
        _activate(active, old)
    return worse


@step
def _random_walk(edges: Edges, tour: ArrayTour, node: int, rng: Rng) -> int:
    for _ in range(1 + int(uniform(rng) * WALK)):
        node = edges.near[int(uniform(rng) * 2), node, int(uniform(rng) * edges.near.shape[2]), 0]
        if uniform(rng) < ALONG_TOUR:
            node = after(tour, node, 1 if uniform(rng) < 0.5 else -1)
    return node
