"""An employed bee's flight where the clock matters: rebuild a part of the tour, polish it, keep it or not."""

import math
from typing import NamedTuple

import numpy as np

from planner.compiled import kernel, step
from planner.solvers.colony.forager import ForagerResult, Temper
from planner.solvers.colony.local_search import Exchange, exchange, polish
from planner.solvers.colony.ruin_recreate import Mood, insert, put_back, take_out
from planner.solvers.colony.schedule import (
    NODE,
    PLACE,
    RIDING,
    SCORE,
    SIZE,
    TOTALS,
    Bearings,
    bearings_of,
    copy_trip,
    retime,
    total_up,
    untimed_trip,
)
from planner.solvers.kernel_problem import Field
from planner.solvers.problem import Problem
from planner.solvers.rng import Dice, chance
from planner.solvers.vectorised import PER_WORTH, Longs

HEAT = 0.07  # a try that is worse by this share of a mean leg is kept once in e times
# While a wait for an opening hour hides any gain in the finish, less riding leads the way.
RIDING_WEIGHT = 0.1
# Up to so many stops, a rare train can make one odd order the best, and there is time to try odd orders.
WHIMSICAL_UP_TO = 15
RESTLESS_HEAT = 1.5  # on every fourth flight, at full whim


class Flight(NamedTuple):
    trip: Longs  # where the bee is
    find: Longs  # the best that it met
    trial: Longs
    scratch: Longs
    tries: int
    heat: float
    whim: float  # from 0 to 1: how often it tries what looks like a bad idea


class TimedForager:
    """Works on any problem."""

    bound = -1

    def __init__(self, problem: Problem, field: Field) -> None:
        self._field, self._bearings = field, bearings_of(problem, field)
        stops = len(problem.stops)
        # A try costs O(n), and a flight should be over in a millisecond or two.
        self._tries = tries = min(stops * stops // 4, 100, 5_000 // stops)
        self._whim = min(1.0, WHIMSICAL_UP_TO / stops) ** 2
        abandon = max(8, 50 * stops // tries)
        self.temper = Temper(
            bees=8,
            loyalty=3.0,
            grace=abandon // 2,
            abandon=abandon,
            patience=16 + stops * stops // 16,
            most_rounds=800_000 // (stops * tries),
        )

    def adopt(self, order: Longs) -> Longs:
        return untimed_trip(len(self._field.visits), order)

    def follow(self, leading: Longs, own: Longs) -> Longs:
        return leading.copy()

    def fly(self, trip: Longs, age: int, dice: Dice) -> ForagerResult:
        find, trial, scratch = np.empty_like(trip), np.empty_like(trip), np.zeros(trip.shape[1], np.int64)
        heat = HEAT + (age % 4 == 0) * RESTLESS_HEAT * self._whim
        forage(
            self._field,
            self._bearings,
            Flight(trip, find, trial, scratch, self._tries, heat, self._whim),
            dice,
        )
        tour = find[NODE, 1 : find[TOTALS, SIZE] + 1]
        return ForagerResult(int(trip[TOTALS, SCORE]), tuple(tour.tolist()), int(find[TOTALS, SCORE]))


@kernel
def forage(field: Field, bearings: Bearings, flight: Flight, dice: Dice) -> None:
    trip, find, trial, scratch, tries, heat, whim = flight
    retime(field, trip, trip[NODE, 0])
    total_up(field, trip)
    copy_trip(trip, find)
    for _ in range(tries):
        copy_trip(trip, trial)
        crowded = trip[TOTALS, SCORE] >= PER_WORTH
        mood = Mood(
            crowded and chance(dice) < 0.7,
            crowded or chance(dice) < whim,
            (0.15 + 0.35 * whim) * chance(dice) ** 3,
        )
        _disturb(field, bearings, trial, whim, dice)
        put_back(field, bearings, trial, scratch, mood, dice)
        _mark_new_legs(trip, trial, scratch)
        polish(field, bearings, trial, scratch)
        total_up(field, trial)
        if trial[TOTALS, SCORE] <= find[TOTALS, SCORE]:
            copy_trip(trial, find)
        if _accepts(trip, trial, heat, dice):
            copy_trip(trial, trip)


@step
def _disturb(field: Field, bearings: Bearings, trip: Longs, whim: float, dice: Dice) -> None:
    """Mostly takes stops out. Else it makes a random exchange, or forces a stop in at the cost of others."""
    size, luck = trip[TOTALS, SIZE], chance(dice)
    if luck < 0.1 + 0.2 * whim and size > 1:
        one, other = 1 + int(chance(dice) * size), 1 + int(chance(dice) * size)
        first, beyond, turned = min(one, other), max(one, other) + 1, chance(dice) < 0.5
        middle = first if turned and chance(dice) < 0.5 else first + int(chance(dice) * (beyond - first))
        exchange(field, trip, Exchange(first, middle, beyond, turned))
        return
    take_out(field, bearings, trip, dice)
    stop = bearings.stops[int(chance(dice) * len(bearings.stops))]
    if luck > 0.95 - 0.25 * whim and not trip[PLACE, stop]:
        insert(field, trip, stop, int(chance(dice) * (trip[TOTALS, SIZE] + 1)))


@step
def _mark_new_legs(trip: Longs, trial: Longs, restless: Longs) -> None:
    for place in range(trial[TOTALS, SIZE] + 1):
        node = trial[NODE, place]
        restless[node] = trip[NODE, trip[PLACE, node] + 1] != trial[NODE, place + 1]


@step
def _accepts(trip: Longs, trial: Longs, heat: float, dice: Dice) -> bool:
    worse = trial[TOTALS, SCORE] - trip[TOTALS, SCORE]
    rides_more = trial[TOTALS, RIDING] - trip[TOTALS, RIDING]
    mean_leg = trip[TOTALS, RIDING] / (trip[TOTALS, SIZE] + 1)
    return bool(worse + RIDING_WEIGHT * rides_more <= -heat * mean_leg * math.log(chance(dice)))
