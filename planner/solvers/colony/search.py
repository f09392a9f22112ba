"""Bee Colony Optimization (Teodorović, Davidović and Šelmić, 2015).

Scouts build the first tours. In each round's forward pass every bee works on its own tour. In the backward
pass the bees compare: each stays loyal or tries a cross with a recruiter's tour, and one that has stopped
improving scouts anew. Over several days, the worst bee may instead take a trip from the pool of all the days
that any bee has tried. What depends on the kind of cost is in a `Forager`.
"""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from dataclasses import dataclass
from typing import Any

import numpy as np

from planner.model import NEVER
from planner.solvers.colony.forager import Forager, ForagerResult
from planner.solvers.colony.recruitment import choose_recruiters
from planner.solvers.colony.route_pool import RoutePool
from planner.solvers.colony.scouts import scout
from planner.solvers.colony.timed_forager import TimedForager
from planner.solvers.incumbent import WORST, Incumbent, Score
from planner.solvers.problem import ALWAYS, Budget, Problem
from planner.solvers.rng import seeded_states
from planner.solvers.timing import Longs

MATRIX_SEARCH_FROM = 21  # stops of a plan; fewer are not worth compiling it for
THREADS_FROM = 12  # stops; shorter forward passes are over before a thread wakes
PATIENCE_WITH_A_TIME_LIMIT = 10  # times the usual


@dataclass
class Bee:
    """One solution of the population."""

    route: Longs
    score: Score = WORST
    idle: int = 0  # rounds without a gain
    age: int = 0  # rounds since it was scouted
    fallback: Longs | None = None  # a follower's own route, while it tries the new one

    def try_out(self, route: Longs) -> None:
        self.fallback, self.route = self.route if self.fallback is None else self.fallback, route


def search(days: Sequence[Problem], budget: Budget, incumbent: Incumbent, **params: Any) -> bool:
    """Notes its tours, and returns whether a bound proves the best optimal. See `ColonyParams`."""
    colony = Colony(days, budget.seed, incumbent, **params)
    jobs = min(budget.jobs, len(colony.bees)) if len(days[0].stops) >= THREADS_FROM else 1
    with ThreadPoolExecutor(jobs) if jobs > 1 else nullcontext() as threads:
        while True:
            colony.forward_pass(threads)
            proven = incumbent.best[0] <= colony.forager.bound
            if proven or incumbent.should_stop() or colony.is_done(budget):
                return proven
            colony.backward_pass()


def has_fixed_costs(days: Sequence[Problem]) -> bool:
    """Whether the best tour is simply the shortest way round every stop."""
    problem = days[0]
    if (
        len(days) > 1
        or problem.slot_s
        or problem.deadline < NEVER - 1
        or any(each != ALWAYS for each in problem.periods)
    ):
        return False
    return not problem.may_skip or (len(problem.stops) >= MATRIX_SEARCH_FROM and problem.travel.max() < NEVER)


def _forager_for(days: Sequence[Problem], incumbent: Incumbent) -> Forager:
    if has_fixed_costs(days):
        from planner.solvers.tsp.forager import MatrixForager

        return MatrixForager(days[0], incumbent)
    return TimedForager(days)


class Colony:
    def __init__(self, days: Sequence[Problem], seed: int, incumbent: Incumbent, **params: Any) -> None:
        self._days, self._incumbent, self._random = days, incumbent, np.random.default_rng(seed)
        self.forager = _forager_for(days, incumbent)
        self.params = self.forager.params._replace(**params)
        self._rngs = seeded_states(seed, self.params.bees + 1)  # the last is the colony's own
        self._rounds = self._last_gain = 0
        self.bees = self._scouts(self.params.bees)
        shares = self.params.recruitment and self.params.pack_every and len(self.bees) > 1
        self._pool = RoutePool(days) if shares else None

    def forward_pass(self, threads: ThreadPoolExecutor | None = None) -> None:
        self._rounds += 1
        results = (threads.map if threads else map)(self._improve, range(len(self.bees)))
        for bee, result in zip(self.bees, results, strict=True):
            if result is not None:
                self._report(bee, result)

    def _report(self, bee: Bee, result: ForagerResult) -> None:
        """A follower keeps its new route only if that is better than its own, and no other bee's twin."""
        if result.fits:
            self._last_gain = self._rounds if result.score < self._incumbent.best else self._last_gain
            self._incumbent.note_trip(result.tours, result.score)
        if self._pool:
            self._pool.add(result.tried)
        gains = result.score < bee.score
        if bee.fallback is not None and (
            not gains or any(other.score == result.score for other in self.bees)
        ):
            bee.route, gains = bee.fallback, False
        if gains:
            bee.score = result.score
        bee.idle, bee.age, bee.fallback = 0 if gains else bee.idle + 1, bee.age + 1, None

    def backward_pass(self) -> None:
        if self.params.abandonment:
            self._abandon()
        # A scout's tour gets some rounds to prove itself before it must stand comparison.
        mature = [bee for bee in self.bees if bee.age >= self.params.grace]
        if self.params.recruitment and len(mature) > 1:
            ranked = sorted({bee.score for bee in mature})
            ranks = np.array([ranked.index(bee.score) for bee in mature])
            recruiters = np.empty_like(ranks)
            choose_recruiters(ranks, self.params.loyalty, self._rngs[-1], recruiters)
            for bee, leader in zip(mature, (mature[chosen] for chosen in recruiters), strict=True):
                if bee is not leader:
                    bee.try_out(self.forager.follow(leader.route, bee.route, self._random))
        if self._pool and self._rounds % self.params.pack_every == 0:
            self._pack(self._pool)

    def _pack(self, pool: RoutePool) -> None:
        """It looks for more prizes and for shorter days in turn."""
        shorter = self._rounds // self.params.pack_every % 2 == 0
        if trip := pool.better_than(self._incumbent.trips()[0], shorter, self._random):
            max(self.bees, key=lambda bee: bee.score).try_out(self.forager.route_from(trip))

    def _abandon(self) -> None:
        """Replaces the bees that have stopped improving with scouts. The best stays, if it has company."""
        best = min(self.bees, key=lambda bee: bee.score) if len(self.bees) > 1 else None
        spent = [
            index
            for index, bee in enumerate(self.bees)
            if bee.idle >= self.params.abandon_after and bee is not best
        ]
        for index, bee in zip(spent, self._scouts(len(spent)) if spent else (), strict=True):
            self.bees[index] = bee

    def is_done(self, budget: Budget) -> bool:
        """Whether it has converged. The longer the best tour took to find, the longer it waits."""
        if budget.iterations is not None:
            return self._rounds >= budget.iterations
        patience = max(self.params.patience, self._last_gain)
        if budget.time_limit is not None:
            return self._rounds - self._last_gain >= PATIENCE_WITH_A_TIME_LIMIT * patience
        return self._rounds - self._last_gain >= patience or self._rounds >= self.params.most_rounds

    def _improve(self, index: int) -> ForagerResult | None:
        if self._incumbent.should_stop() and (index or self._rounds > 1):
            return None
        return self.forager.improve(self.bees[index].route, self.bees[index].age, self._rngs[index])

    def _scouts(self, count: int) -> list[Bee]:
        loyalty = 1.0 if self.params.recruitment else np.inf
        day = int(self._random.integers(len(self._days)))
        orders = scout(self._days[day], count, loyalty, self._rngs[-1])
        trips = ([order if each == day else () for each in range(len(self._days))] for order in orders)
        return [Bee(self.forager.route_from(trip)) for trip in trips]
