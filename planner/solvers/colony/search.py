"""Bee Colony Optimization (Teodorović, Davidović and Šelmić, 2015).

Scouts build the first tours. In each round's forward pass every bee works on its own tour. In the backward
pass the bees compare: each stays loyal or follows a recruiter, and one whose tour has stopped improving
abandons it and scouts anew. Only a bee's flight depends on the kind of cost: see `forager.py`.
"""

import dataclasses
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from dataclasses import dataclass

import numpy as np

from planner.model.seconds import NEVER
from planner.solvers.colony.forager import Forager, ForagerResult
from planner.solvers.colony.recruitment import choose_leaders
from planner.solvers.colony.scouts import scout
from planner.solvers.colony.timed_forager import TimedForager
from planner.solvers.incumbent import Incumbent
from planner.solvers.kernel_problem import Field, field_of
from planner.solvers.problem import Budget, Problem
from planner.solvers.rng import dice_for
from planner.solvers.vectorised import NO_TOUR, Longs

MATRIX_SEARCH_FROM = 21  # stops of a plan; fewer are not worth compiling it for
THREADS_FROM = 12  # stops; shorter flights are over before a thread wakes
PATIENCE_WITH_A_TIME_LIMIT = 10  # times the usual


@dataclass(frozen=True)
class Habits:
    """What the bees do. The benchmarks take one away to see what it adds."""

    recruitment: bool = True
    abandonment: bool = True
    bees: int | None = None  # None: as many as suit the problem


@dataclass
class Bee:
    trip: Longs
    score: int = NO_TOUR
    record: int = NO_TOUR  # the best score met since the trip was scouted
    idle: int = 0  # rounds since then
    age: int = 0  # rounds since it was scouted


def search(problem: Problem, budget: Budget, watch: Incumbent, habits: Habits | None = None) -> bool:
    """Notes its tours in the watch, and returns whether a bound proves the best of them optimal."""
    hive = Hive(problem, budget.seed, watch, habits or Habits())
    jobs = min(budget.jobs, len(hive.bees)) if len(problem.stops) >= THREADS_FROM else 1
    with ThreadPoolExecutor(jobs) if jobs > 1 else nullcontext() as pool:
        while True:
            hive.forward_pass(pool.map if pool else map)
            if watch.is_up() or watch.best <= hive.forager.bound or hive.is_done(budget):
                return watch.best <= hive.forager.bound
            hive.backward_pass()


def has_fixed_costs(problem: Problem) -> bool:
    """Whether the best tour is simply the shortest way round every stop."""
    if problem.slot_s or problem.opens.any() or min(problem.closes.min(), problem.deadline) < NEVER - 1:
        return False
    return not problem.may_skip or (len(problem.stops) >= MATRIX_SEARCH_FROM and problem.travel.max() < NEVER)


def _forager_for(problem: Problem, field: Field, watch: Incumbent) -> Forager:
    if has_fixed_costs(problem):
        from planner.solvers.tsp.forager import FixedForager

        return FixedForager(problem, watch)
    return TimedForager(problem, field)


class Hive:
    def __init__(self, problem: Problem, seed: int, watch: Incumbent, habits: Habits) -> None:
        self._field, self._stops = field_of(problem), np.array(problem.stops, np.int64)
        self._watch, self._habits = watch, habits
        self.forager = _forager_for(problem, self._field, watch)
        self._temper = self.forager.temper._replace(bees=habits.bees or self.forager.temper.bees)
        self._dice = dice_for(seed, self._temper.bees + 1)  # the last are the hive's own
        self._rounds = self._last_gain = 0
        self.bees = self._scouts(self._temper.bees)

    def forward_pass(
        self,
        spread: Callable[
            [Callable[[int], ForagerResult | None], Iterable[int]], Iterator[ForagerResult | None]
        ],
    ) -> None:
        self._rounds += 1
        for bee, report in zip(self.bees, spread(self._fly, range(len(self.bees))), strict=True):
            if report is None:
                continue
            if report.find_score < self._watch.best:
                self._last_gain = self._rounds
            self._watch.note(report.find, report.find_score)
            bee.idle = 0 if report.find_score < bee.record else bee.idle + 1
            bee.score, bee.record, bee.age = report.score, min(bee.record, report.find_score), bee.age + 1

    def backward_pass(self) -> None:
        # A scout's tour gets some rounds to prove itself before it must stand comparison.
        dancers = [index for index, bee in enumerate(self.bees) if bee.age >= self._temper.grace]
        if self._habits.recruitment and len(dancers) > 1:
            scores = np.array([self.bees[index].score for index in dancers])
            leaders = np.empty_like(scores)
            choose_leaders(scores, self._temper.loyalty, self._dice[-1], leaders)
            for follower, leader in zip(dancers, (dancers[chosen] for chosen in leaders), strict=True):
                if follower != leader:
                    self._follow(follower, self.bees[leader])
        spent = [index for index, bee in enumerate(self.bees) if bee.idle >= self._temper.abandon]
        if self._habits.abandonment and spent:
            for index, bee in zip(spent, self._scouts(len(spent)), strict=True):
                self.bees[index] = bee

    def is_done(self, budget: Budget) -> bool:
        """By rounds, never by the clock. The longer the best tour took to find, the longer it waits."""
        if budget.iterations is not None:
            return self._rounds >= budget.iterations
        patience = max(self._temper.patience, self._last_gain)
        if budget.time_limit is not None:
            return self._rounds - self._last_gain >= PATIENCE_WITH_A_TIME_LIMIT * patience
        return self._rounds - self._last_gain >= patience or self._rounds >= self._temper.most_rounds

    def _fly(self, index: int) -> ForagerResult | None:
        if self._watch.is_up() and (index or self._rounds > 1):
            return None
        return self.forager.fly(self.bees[index].trip, self.bees[index].age, self._dice[index])

    def _follow(self, follower: int, leader: Bee) -> None:
        trip = self.forager.follow(leader.trip, self.bees[follower].trip)
        self.bees[follower] = dataclasses.replace(leader, trip=trip)

    def _scouts(self, count: int) -> list[Bee]:
        loyalty = 1.0 if self._habits.recruitment else np.inf
        return [
            Bee(self.forager.adopt(order))
            for order in scout(self._field, self._stops, count, loyalty, self._dice[-1])
        ]
