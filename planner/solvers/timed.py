"""An employed bee's flight where the clock matters: rebuild a part of the tour, polish it, keep it or not."""

import math
from typing import NamedTuple

import numpy as np

from planner.compiled import kernel, step
from planner.solvers.batches import PER_WORTH, Ints
from planner.solvers.dice import Dice, chance
from planner.solvers.exchange import Exchange, exchange, polish
from planner.solvers.field import Field
from planner.solvers.forager import Report, Temper
from planner.solvers.problem import Problem
from planner.solvers.rebuild import insert, put_back, take_out
from planner.solvers.trip import (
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

SHUFFLES = 0.15  # the share of tries that begin with a random exchange
FORCED = 0.1
POLISH = 1
RIDE = 0.1
HEAT = 0.1
HOT = 0
HALF = 10


class Flight(NamedTuple):
    trip: Ints  # where the bee is
    find: Ints  # the best that it met
    trial: Ints
    scratch: Ints


class TimedForager:
    """Works on any problem."""

    bound = -1

    def __init__(self, problem: Problem, field: Field) -> None:
        self._field, self._bearings = field, bearings_of(problem)
        stops = len(problem.stops)
        self._tries = min(stops * stops // 4, 100)
        self.temper = Temper(
            bees=8 if stops > 8 else 4,
            loyalty=3,
            grace=15,
            abandon=30,
            patience=2 + stops * stops // 20,
            most_rounds=20_000 // stops,
        )

    def adopt(self, order: Ints) -> Ints:
        return untimed_trip(len(self._field.visits), order)

    def fly(self, trip: Ints, age: int, dice: Dice) -> Report:
        flight = Flight(trip, np.empty_like(trip), np.empty_like(trip), np.zeros(trip.shape[1], np.int64))
        heat = HEAT + HOT * 0.5 ** (age / HALF)
        forage(self._field, self._bearings, flight, self._tries, heat, dice)
        tour = flight.find[NODE, 1 : flight.find[TOTALS, SIZE] + 1]
        return Report(int(trip[TOTALS, SCORE]), tuple(tour.tolist()), int(flight.find[TOTALS, SCORE]))


@kernel
def forage(field: Field, bearings: Bearings, flight: Flight, tries: int, heat: float, dice: Dice) -> None:
    trip, find, trial, scratch = flight
    retime(field, trip, trip[NODE, 0])
    total_up(field, trip)
    copy_trip(trip, find)
    for _ in range(tries):
        copy_trip(trip, trial)
        some_left_out = trip[TOTALS, SCORE] >= PER_WORTH
        _disturb(field, bearings, trial, dice)
        put_back(field, bearings, trial, scratch, some_left_out and chance(dice) < 0.7, dice)
        if chance(dice) < POLISH:
            _mark_new_legs(trip, trial, scratch)
            polish(field, bearings, trial, scratch)
        total_up(field, trial)
        if trial[TOTALS, SCORE] <= find[TOTALS, SCORE]:
            copy_trip(trial, find)
        if _accepts(trip, trial, heat, dice):
            copy_trip(trial, trip)


@step
def _disturb(field: Field, bearings: Bearings, trip: Ints, dice: Dice) -> None:
    size, luck = trip[TOTALS, SIZE], chance(dice)
    stop = bearings.stops[int(chance(dice) * len(bearings.stops))]
    if luck < SHUFFLES and size > 1:
        one, other = 1 + int(chance(dice) * size), 1 + int(chance(dice) * size)
        first, beyond = min(one, other), max(one, other) + 1
        middle = first + int(chance(dice) * (beyond - first))
        turned = chance(dice) < 0.5
        exchange(
            field, trip, Exchange(first, first if turned and chance(dice) < 0.5 else middle, beyond, turned)
        )
        return
    take_out(field, bearings, trip, dice)
    if luck > 1 - FORCED and not trip[PLACE, stop]:
        insert(field, trip, stop, int(chance(dice) * (trip[TOTALS, SIZE] + 1)))


@step
def _mark_new_legs(trip: Ints, trial: Ints, restless: Ints) -> None:
    for place in range(trial[TOTALS, SIZE] + 1):
        node = trial[NODE, place]
        restless[node] = trip[NODE, trip[PLACE, node] + 1] != trial[NODE, place + 1]


@step
def _accepts(trip: Ints, trial: Ints, heat: float, dice: Dice) -> bool:
    worse = trial[TOTALS, SCORE] - trip[TOTALS, SCORE] + RIDE * (trial[TOTALS, RIDING] - trip[TOTALS, RIDING])
    mean_leg = trip[TOTALS, RIDING] / (trip[TOTALS, SIZE] + 1)
    return bool(worse <= -heat * mean_leg * math.log(chance(dice)))
