"""Scouts build tours from nothing, in forward and backward passes. O(n²) for each scout."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.compiled import kernel, step
from planner.model.seconds import NEVER
from planner.solvers.colony.recruitment import choose_leaders
from planner.solvers.kernel_problem import STAY, WORTH, Field, arrival, visit_end
from planner.solvers.rng import Dice, chance
from planner.solvers.vectorised import PER_WORTH, Longs

FORWARD_PASSES = 4

# A row of `Party.tours` is these, and then every stop: first those visited, in order.
SIZE, FREE, GATHERED, HEAD = range(4)


class Party(NamedTuple):
    tours: Longs  # [scout, column]
    scores: Longs  # [scout]
    leaders: Longs  # [scout]
    wheel: NDArray[np.float64]  # [column]


def scout(field: Field, stops: Longs, count: int, loyalty: float, dice: Dice) -> list[Longs]:
    """For each scout an order of all stops. Those that it could not fit in come last."""
    tours = np.tile(np.concatenate(([0, field.depart, 0], stops)), (count, 1))
    party = Party(tours, np.zeros(count, np.int64), np.zeros(count, np.int64), np.zeros(tours.shape[1]))
    build_tours(field, party, loyalty, dice)
    return list(tours[:, HEAD:])


@kernel
def build_tours(field: Field, party: Party, loyalty: float, dice: Dice) -> None:
    tours = party.tours
    for passes in range(1, FORWARD_PASSES + 1):
        for bee in range(len(tours)):
            for _ in range(tours[bee, SIZE], (tours.shape[1] - HEAD) * passes // FORWARD_PASSES):
                if not _extend(field, tours[bee], party.wheel, dice):
                    break
            party.scores[bee] = tours[bee, FREE] - tours[bee, GATHERED] * PER_WORTH
        if passes < FORWARD_PASSES:
            choose_leaders(party.scores, loyalty * passes, dice, party.leaders)
            for bee in range(len(tours)):
                for column in range(tours.shape[1]):
                    tours[bee, column] = tours[party.leaders[bee], column]


@step
def _extend(field: Field, tour: Longs, wheel: NDArray[np.float64], dice: Dice) -> bool:
    """By one stop, drawn by roulette wheel: the sooner its visit can begin, the wider its slice."""
    first = HEAD + tour[SIZE]
    here = tour[first - 1] if tour[SIZE] else 0
    total = 0.0
    for column in range(first, len(tour)):
        stop = tour[column]
        ends = visit_end(field, stop, arrival(field, here, stop, tour[FREE]))
        if ends < NEVER:
            total += (1 / (ends - field.visits[stop, STAY] - tour[FREE] + 1)) ** 6
        wheel[column] = total
    if total == 0:
        return False
    ball, column = chance(dice) * total, first
    while wheel[column] < ball:
        column += 1
    stop = tour[column]
    tour[column], tour[first] = tour[first], stop
    tour[FREE] = visit_end(field, stop, arrival(field, here, stop, tour[FREE]))
    tour[GATHERED] += field.visits[stop, WORTH]
    tour[SIZE] += 1
    return True
