"""Scouts build tours from nothing, in forward and backward passes. O(n²) for each scout."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.compiled import kernel, step
from planner.model import NEVER
from planner.solvers.colony.recruitment import choose_recruiters
from planner.solvers.problem import Problem
from planner.solvers.rng import Rng, uniform
from planner.solvers.timing import PER_PRIZE, PRIZE, STAY, Longs, ProblemData, leg_end

FORWARD_PASSES = 4
GREEDINESS = 6  # a stop's chance falls with this power of the time until its visit can begin

# A row of `Scouts.tours` is these, and then every stop: first those visited, in order.
SIZE, FREE, GATHERED, HEAD = range(4)


class Scouts(NamedTuple):
    tours: Longs  # [scout, column]
    scores: Longs  # [scout]
    recruiters: Longs  # [scout]
    wheel: NDArray[np.float64]  # [column]


def scout(problem: Problem, count: int, loyalty: float, rng: Rng) -> list[Longs]:
    """For each scout an order of all stops. Those that it could not fit in come last."""
    tours = np.tile(np.concatenate(([0, problem.depart, 0], problem.stops)), (count, 1))
    scouts = Scouts(tours, np.zeros(count, np.int64), np.zeros(count, np.int64), np.zeros(tours.shape[1]))
    build_tours(problem.data, scouts, loyalty, rng)
    return list(tours[:, HEAD:])


@kernel
def build_tours(data: ProblemData, scouts: Scouts, loyalty: float, rng: Rng) -> None:
    tours = scouts.tours
    for passes in range(1, FORWARD_PASSES + 1):
        for bee in range(len(tours)):
            for _ in range(tours[bee, SIZE], (tours.shape[1] - HEAD) * passes // FORWARD_PASSES):
                if not _extend(data, tours[bee], scouts.wheel, rng):
                    break
            scouts.scores[bee] = tours[bee, FREE] - tours[bee, GATHERED] * PER_PRIZE
        if passes < FORWARD_PASSES:
            choose_recruiters(scouts.scores, loyalty * passes, rng, scouts.recruiters)
            for bee in range(len(tours)):
                for column in range(tours.shape[1]):
                    tours[bee, column] = tours[scouts.recruiters[bee], column]


@step
def _extend(data: ProblemData, tour: Longs, wheel: NDArray[np.float64], rng: Rng) -> bool:
    """Adds one stop, drawn by roulette wheel. Returns whether any fits."""
    first = HEAD + tour[SIZE]
    here = tour[first - 1] if tour[SIZE] else 0
    total = 0.0
    for column in range(first, len(tour)):
        stop = tour[column]
        ends = leg_end(data, here, stop, tour[FREE])
        if ends < NEVER:
            total += (1 / (ends - data.visits[stop, STAY] - tour[FREE] + 1)) ** GREEDINESS
        wheel[column] = total
    if total == 0:
        return False
    ball, column = uniform(rng) * total, first
    while wheel[column] < ball:
        column += 1
    stop = tour[column]
    tour[column], tour[first] = tour[first], stop
    tour[FREE] = leg_end(data, here, stop, tour[FREE])
    tour[GATHERED] += data.visits[stop, PRIZE]
    tour[SIZE] += 1
    return True
