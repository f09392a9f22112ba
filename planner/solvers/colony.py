"""Bee Colony Optimization (Teodorović, Davidović and Šelmić, 2015)."""

from dataclasses import dataclass
from itertools import count
from typing import Protocol

import numpy as np

from planner.compiled import kernel
from planner.solvers.batches import NO_TOUR, Ints
from planner.solvers.dance import dance
from planner.solvers.dice import Dice, dice_for
from planner.solvers.field import field_of
from planner.solvers.problem import Budget, Problem, Tour
from planner.solvers.scouts import scout
from planner.solvers.timed import TimedForager
from planner.solvers.watch import Watch

LOYALTY = 3
ABANDON = 30


class Forager(Protocol):
    bees: int
    patience: int
    most_rounds: int

    def adopt(self, order: Ints) -> Ints: ...

    def fly(self, trip: Ints, dice: Dice) -> tuple[int, Tour, int]: ...


@dataclass
class Bee:
    trip: Ints
    score: int = NO_TOUR
    record: int = NO_TOUR
    idle: int = 0
    age: int = 0


def search(problem: Problem, budget: Budget, watch: Watch) -> None:
    field, stops = field_of(problem), np.array(problem.stops, np.int64)
    forager = TimedForager(problem, field)
    *dice, hive_dice = dice_for(budget.seed, forager.bees + 1)
    bees = [Bee(forager.adopt(order)) for order in scout(field, stops, forager.bees, 1.0, hive_dice)]
    improved = 0
    for rounds in count(1):
        before = watch.best
        for bee, own in zip(bees, dice):
            if watch.is_up():
                return
            bee.score, tour, found = forager.fly(bee.trip, own)
            watch.note(tour, found)
            bee.age += 1
            bee.idle, bee.record = (0, found) if found < bee.record else (bee.idle + 1, bee.record)
        if watch.best < before:
            improved = rounds
        if budget.iterations:
            if rounds >= budget.iterations:
                return
        elif budget.time_limit is None and (
            rounds >= forager.most_rounds or rounds - improved > max(forager.patience, improved)
        ):
            return
        leaders = np.zeros(len(bees), np.int64)
        recruit(np.array([bee.score for bee in bees]), LOYALTY, hive_dice, leaders)
        for index, leader in enumerate(leaders.tolist()):
            if leader != index and bees[index].age > ABANDON // 2:
                led = bees[leader]
                bees[index] = Bee(led.trip.copy(), led.score, led.record, led.idle, led.age)
        spent = [index for index, bee in enumerate(bees) if bee.idle > ABANDON]
        if spent:
            for index, order in zip(spent, scout(field, stops, len(spent), 1.0, hive_dice)):
                bees[index] = Bee(forager.adopt(order))


@kernel
def recruit(scores: Ints, loyalty: float, dice: Dice, leaders: Ints) -> None:
    dance(scores, loyalty, dice, leaders)
