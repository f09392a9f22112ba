"""Every random number of a batch of runs.

A draw is keyed by the seed, the run and what it is for, never by the order in which it is asked for. So a
what-if meets the same trains as the undisturbed day, and it does not matter which process rides a run.
"""

from enum import IntEnum
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.model import NEVER
from sim.delays.lateness import Floats, Innovations, lateness
from sim.delays.profile_lookup import DelayModel
from sim.engine.timetable import DatedTrip, PatternTrips

BATCH = 50  # runs that are drawn at once, because numpy's cost is per call


class _Stream(IntEnum):
    DAY = 0
    PHASE = 1
    TRAIN = 2
    RIDER = 3


class TrainTimes(NamedTuple):
    """The times of one train, if nothing is in its way: [run, call]."""

    arrivals: NDArray[np.int32]
    departures: NDArray[np.int32]


class RiderDraws(NamedTuple):
    """How the rider does on one journey and the visit after it: [run]."""

    slowness: list[float]  # a factor on each walk and change
    overstay: list[int]


class Draws:
    def __init__(self, seed: int, batch: int, delay_model: DelayModel) -> None:
        self._seed, self._batch, self._delay_model = seed, batch, delay_model
        self._times: dict[tuple[int, int, int], TrainTimes] = {}
        self._day, self._phase = cache(self._draw_day), cache(self._draw_phase)
        self.rider = cache(self._draw_rider)

    def times(self, trips: PatternTrips, number: int, journey: int) -> TrainTimes:
        # Gaps add up, so a headway says nothing of the phase after a visit: each journey draws its own.
        key = trips.index, number, journey if trips.dated[number].headway else 0
        if (found := self._times.get(key)) is None:
            found = self._times[key] = self._draw_times(trips, number, key[2])
        return found

    def _draw_rider(self, journey: int) -> RiderDraws:
        habits, random = self._delay_model.rider, self._random(_Stream.RIDER, journey)
        slowness = np.exp(habits.pace_spread * random.standard_normal(BATCH))
        overstays = random.random(BATCH) < habits.overstay_share
        overstay = overstays * habits.overstay_s * random.standard_exponential(BATCH)
        return RiderDraws(slowness.tolist(), overstay.astype(int).tolist())

    def _draw_times(self, trips: PatternTrips, number: int, journey: int) -> TrainTimes:
        trip, delays = trips.dated[number], self._delay_model.lines[trips.line].delays
        arrivals, departures = trips.arrivals[number], trips.departures[number]
        if not trip.headway and not delays.longest_s:
            return TrainTimes(*(np.broadcast_to(row, (BATCH, len(row))) for row in (arrivals, departures)))
        who = trips.index, trip.day.toordinal(), trip.row, trip.serial, journey
        random = self._random(_Stream.TRAIN, *who)
        running = np.zeros(len(arrivals))
        running[1:] = np.maximum(arrivals[1:] - departures[:-1], 0)
        innovations = Innovations.draw(random, (BATCH, len(arrivals)))
        late = lateness(delays, running, self._day(trips.line), innovations)
        offset = self._offset(trips, trip, journey, random) if trip.headway else 0
        return TrainTimes(
            late.arriving.astype(np.int32) + (arrivals + offset),
            late.leaving.astype(np.int32) + (departures + offset),
        )

    def _offset(
        self, trips: PatternTrips, trip: DatedTrip, journey: int, random: np.random.Generator
    ) -> NDArray[np.int32]:
        """How far into its headway a train sets out."""
        phase = self._phase(trips.index, journey)
        # A gap lies between two trains, so each is off by its deviation over the root of two.
        uneven = self._delay_model.lines[trips.line].delays.uneven_gaps / np.sqrt(2)
        offset = (phase + np.clip(uneven * random.standard_normal(BATCH), -1, 1)) * trip.headway
        runs = trip.shift + phase * trip.headway < trip.service_ends
        return np.where(runs, offset, NEVER).astype(np.int32)[:, None]

    def _draw_day(self, line: int) -> Floats:
        return self._random(_Stream.DAY, line).standard_normal(BATCH)

    def _draw_phase(self, pattern: int, journey: int) -> Floats:
        return self._random(_Stream.PHASE, pattern, journey).random(BATCH)

    def _random(self, purpose: _Stream, *entity: int) -> np.random.Generator:
        key = self._batch, int(purpose), *entity
        return np.random.Generator(np.random.PCG64(np.random.SeedSequence(self._seed, spawn_key=key)))
