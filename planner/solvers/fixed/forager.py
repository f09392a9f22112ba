"""An employed bee's flight on a fixed matrix: a kick, chains of moves to mend it, and keep it or not."""

import math
from typing import NamedTuple

import numpy as np

from planner.compiled import kernel, step
from planner.solvers.batches import NO_TOUR, Ints
from planner.solvers.dice import Dice, chance
from planner.solvers.fixed.chains import LONGEST_CHAIN, Edges, chain_from, cost
from planner.solvers.fixed.prices import assignment_prices, tree_detours, tree_prices
from planner.solvers.fixed.ring import HEADING, LOGGED, Ring, after, flip, ring_of, steps, take_back
from planner.solvers.forager import Report, Temper
from planner.solvers.problem import LAST_STOP, NEVER, Problem
from planner.solvers.watch import Watch

PRECISION = 100  # so that prices can be fractions
SYMMETRIC_NEIGHBOURS = 5
ASYMMETRIC_NEIGHBOURS = 8
WALK = 10
HEAT = 0.0


class Restless(NamedTuple):
    """The nodes from which a chain may yet succeed."""

    stack: Ints  # its height, then the nodes
    stacked: Ints  # [node]
    added: Ints


class FixedForager:
    def __init__(self, problem: Problem, watch: Watch) -> None:
        self._nodes = nodes = np.array([0, *problem.stops])
        costs = problem.travel[:, 0][np.ix_(nodes, nodes)].astype(np.int64)
        costs[:, 0] = 0 if problem.end == LAST_STOP else problem.travel[nodes, 0, problem.end]
        np.fill_diagonal(costs, NEVER)
        symmetric = np.array_equal(costs, costs.T)
        costs *= PRECISION
        prices = (tree_prices if symmetric else assignment_prices)(costs, watch)
        costs += prices.leaving[:, None]
        costs += prices.entering
        self._edges = Edges(costs, _neighbours(costs, symmetric), symmetric)
        self._offset = int(prices.leaving.sum() + prices.entering.sum())
        self._base = problem.depart + int(problem.stays[nodes[1:]].sum())
        self.bound = self._base - (-prices.bound // PRECISION)
        self._heat = HEAT * prices.bound / len(nodes)
        self._tries = min(len(nodes), 200)
        self.temper = Temper(
            bees=4,
            loyalty=3,
            grace=15,
            abandon=30,
            patience=2 + len(nodes) // 2,
            most_rounds=500,
        )

    def adopt(self, order: Ints) -> Ints:
        return np.append(0, np.searchsorted(self._nodes, order))

    def fly(self, trip: Ints, age: int, dice: Dice) -> Report:
        ring, size = ring_of(trip), len(trip)
        unsettled = int(age == 0)
        restless = Restless(
            np.append(unsettled * size, trip), np.full(size, unsettled), np.empty(2 * LONGEST_CHAIN, np.int64)
        )
        forage(self._edges, ring, restless, self._tries, self._heat, dice)
        order = ring.order[:: ring.state[HEADING]]
        trip[:] = np.roll(order, -order.argmin())
        score = (
            self._base + (int(self._edges.costs[trip, np.roll(trip, -1)].sum()) - self._offset) // PRECISION
        )
        return Report(score, tuple(self._nodes[trip[1:]].tolist()), score if score < NEVER else NO_TOUR)


def _neighbours(costs: Ints, symmetric: bool) -> Ints:
    if symmetric:
        return np.stack([_nearest(costs, tree_detours(costs), SYMMETRIC_NEIGHBOURS)] * 2)
    return np.stack([_nearest(side, side, ASYMMETRIC_NEIGHBOURS) for side in (costs.T, costs)])


def _nearest(costs: Ints, promise: Ints, count: int) -> Ints:
    size = len(costs)
    count = min(count, size - 1)
    near = np.empty((size, count, 2), np.int64)
    for node in range(size):
        others = (node + 1 + np.arange(size - 1)) % size
        chosen = others[np.lexsort((costs[node, others], promise[node, others]))[:count]]
        chosen = chosen[np.argsort(costs[node, chosen], kind="stable")]
        near[node, :, 0], near[node, :, 1] = chosen, costs[node, chosen]
    return near


@kernel
def forage(edges: Edges, ring: Ring, restless: Restless, tries: int, heat: float, dice: Dice) -> None:
    _settle(edges, ring, restless, False)
    for _ in range(tries):
        ring.state[LOGGED] = 0
        worse = _kick(edges, ring, restless, dice) - _settle(edges, ring, restless, True)
        if worse > -heat * math.log(chance(dice)):
            take_back(ring, 0)


@step
def _settle(edges: Edges, ring: Ring, restless: Restless, keep_log: bool) -> int:
    gained = 0
    while restless.stack[0]:
        node = restless.stack[restless.stack[0]]
        restless.stack[0] -= 1
        restless.stacked[node] = 0
        for way in range(-1, 2, 2):
            ring.state[LOGGED] *= keep_log
            logged = ring.state[LOGGED]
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
    """A double bridge between four nodes near each other. Returns how much longer it makes the tour."""
    a = int(chance(dice) * len(ring.order))
    way = len(edges.near) - 1
    b = steps(ring, a, _wander(edges, ring, a, dice), way)
    c = steps(ring, a, _wander(edges, ring, a, dice), way)
    d = steps(ring, a, _wander(edges, ring, a, dice), way)
    low, high = min(b, c, d), max(b, c, d)
    middle = b + c + d - low - high
    if not 0 < low < middle < high:
        return 0
    size, origin, heading = len(ring.order), ring.place[a] + len(ring.order), ring.state[HEADING]
    b, c, d = (
        ring.order[(origin + heading * low) % size],
        ring.order[(origin + heading * middle) % size],
        ring.order[(origin + heading * high) % size],
    )
    a2, b2, c2, d2 = after(ring, a, way), after(ring, b, way), after(ring, c, way), after(ring, d, way)
    flip(ring, a2, d, way)
    flip(ring, d, c2, way)
    flip(ring, c, b2, way)
    flip(ring, b, a2, way)
    worse = 0
    for node, old, new in ((a, a2, c2), (b, b2, d2), (c, c2, a2), (d, d2, b2)):
        worse += cost(edges, node, new, way) - cost(edges, node, old, way)
        _rouse(restless, node)
        _rouse(restless, old)
    return worse


@step
def _wander(edges: Edges, ring: Ring, node: int, dice: Dice) -> int:
    for _ in range(1 + int(chance(dice) * 2 * WALK)):
        node = edges.near[int(chance(dice) * 2), node, int(chance(dice) * edges.near.shape[2]), 0]
        if chance(dice) < 0.3:
            node = after(ring, node, int(chance(dice) * 2) * 2 - 1)
    return node
