"""An employed bee's flight on a fixed matrix: kick the tour, mend it, and keep it if it is no longer."""

from typing import NamedTuple

import numpy as np

from planner.compiled import kernel, step
from planner.model.seconds import NEVER
from planner.solvers.colony.forager import ForagerResult, Temper
from planner.solvers.incumbent import Incumbent
from planner.solvers.problem import LAST_STOP, Problem
from planner.solvers.rng import Dice, chance
from planner.solvers.tsp.array_tour import (
    LOGGED,
    Ring,
    after,
    ahead,
    flip,
    order_of,
    ring_of,
    steps,
    take_back,
)
from planner.solvers.tsp.candidates import PRECISION, Edges, cost, priced_edges
from planner.solvers.tsp.crossover import best_of_both
from planner.solvers.tsp.lin_kernighan import LINKS, chain_from
from planner.solvers.vectorised import NO_TOUR, Longs

KICKS = 150  # in one flight
WALK = 20  # from neighbour to neighbour, between the places of a kick


class Restless(NamedTuple):
    """The nodes from which a chain may yet succeed."""

    stack: Longs  # its height, then the nodes
    stacked: Longs  # [node]
    added: Longs  # room for `chain_from`


class FixedForager:
    """The tour is closed into a ring: node 0 stands for the start, and for the end too.

    A missing edge is just very long, so the search works its way towards a tour without one.
    """

    def __init__(self, problem: Problem, watch: Incumbent) -> None:
        self._nodes = nodes = np.array([0, *problem.stops])
        costs = problem.travel[:, 0][np.ix_(nodes, nodes)].astype(np.int64)
        costs[:, 0] = 0 if problem.end == LAST_STOP else problem.travel[nodes, 0, problem.end]
        np.fill_diagonal(costs, NEVER)
        self._edges, prices = priced_edges(costs, watch)
        # What turns a priced length into PRECISION times the finish.
        self._offset = PRECISION * (problem.depart + int(problem.stays[nodes[1:]].sum()))
        bound = -(-(prices.bound + self._offset) // PRECISION)
        self._offset -= int(prices.leaving.sum() + prices.entering.sum())
        self.bound = bound if bound < NEVER else NO_TOUR
        self._marks = np.random.default_rng(0).integers(1 << 63, size=len(nodes))
        self._kicks = min(len(nodes), KICKS)
        abandon = max(8, len(nodes) // 60)
        self.temper = Temper(
            bees=4,
            loyalty=2.0,
            grace=abandon // 2,
            abandon=abandon,
            patience=min(2 * len(nodes), 100),
            most_rounds=400,
        )

    def adopt(self, order: Longs) -> Longs:
        return np.append(0, np.searchsorted(self._nodes, order))

    def follow(self, leading: Longs, own: Longs) -> Longs:
        return best_of_both(self._edges, self._marks, leading, own)

    def fly(self, trip: Longs, age: int, dice: Dice) -> ForagerResult:
        ring, fresh = ring_of(trip), int(age == 0)
        added = np.empty(2 * LINKS, np.int64)
        restless = Restless(np.append(fresh * len(trip), trip), np.full(len(trip), fresh), added)
        forage(self._edges, ring, restless, self._kicks, dice)
        trip[:] = order_of(ring)
        score = (int(self._edges.costs[trip, np.roll(trip, -1)].sum()) + self._offset) // PRECISION
        return ForagerResult(
            score, tuple(self._nodes[trip[1:]].tolist()), score if score < NEVER else NO_TOUR
        )


@kernel
def forage(edges: Edges, ring: Ring, restless: Restless, kicks: int, dice: Dice) -> int:
    """Returns how much shorter the tour has become."""
    gained = _settle(edges, ring, restless, False)
    for _ in range(kicks):
        ring.state[LOGGED] = 0
        worse = _kick(edges, ring, restless, dice) - _settle(edges, ring, restless, True)
        if worse > 0:
            take_back(ring, 0)
        else:
            gained -= worse
    return gained


@step
def _settle(edges: Edges, ring: Ring, restless: Restless, keep_log: bool) -> int:
    gained = 0
    while restless.stack[0]:
        node = restless.stack[restless.stack[0]]
        restless.stack[0] -= 1
        restless.stacked[node] = 0
        for way in range(-1, 2, 2):
            logged = ring.state[LOGGED] = ring.state[LOGGED] if keep_log else 0
            gained += chain_from(edges, ring, node, way, restless.added)
            for index in range(logged, ring.state[LOGGED]):
                _rouse(restless, node)
                _rouse(restless, ring.log[index])
    return gained


@step
def _rouse(restless: Restless, node: int) -> None:
    if not restless.stacked[node]:
        restless.stacked[node] = 1
        restless.stack[0] += 1
        restless.stack[restless.stack[0]] = node


@step
def _kick(edges: Edges, ring: Ring, restless: Restless, dice: Dice) -> int:
    """A double bridge, which is not one chain, between four nodes near each other. Returns its cost."""
    a, way = int(chance(dice) * len(ring.order)), 1 if chance(dice) < 0.5 else -1
    one = steps(ring, a, _wander(edges, ring, a, dice), way)
    two = steps(ring, a, _wander(edges, ring, a, dice), way)
    three = steps(ring, a, _wander(edges, ring, a, dice), way)
    low, high = min(one, two, three), max(one, two, three)
    middle = one + two + three - low - high
    if not 0 < low < middle < high:
        return 0
    b, c, d = ahead(ring, a, low * way), ahead(ring, a, middle * way), ahead(ring, a, high * way)
    a2, b2, c2, d2 = after(ring, a, way), after(ring, b, way), after(ring, c, way), after(ring, d, way)
    for first, last in ((a2, d), (d, c2), (c, b2), (b, a2)):
        flip(ring, first, last, way)
    worse = 0
    for node, old, new in ((a, a2, c2), (b, b2, d2), (c, c2, a2), (d, d2, b2)):
        worse += cost(edges, node, new, way) - cost(edges, node, old, way)
        _rouse(restless, node)
        _rouse(restless, old)
    return worse


@step
def _wander(edges: Edges, ring: Ring, node: int, dice: Dice) -> int:
    """Now and then along the tour, or it could never leave a cluster."""
    for _ in range(1 + int(chance(dice) * WALK)):
        node = edges.near[int(chance(dice) * 2), node, int(chance(dice) * edges.near.shape[2]), 0]
        if chance(dice) < 0.3:
            node = after(ring, node, 1 if chance(dice) < 0.5 else -1)
    return node
