"""Every random number of a batch of runs.

A draw is keyed by the seed, the run and what it is for, never by the order in which it is asked for. So a
what-if meets the same trains as the undisturbed day, and it does not matter which process rides a run.
"""

from dataclasses import replace
from enum import IntEnum
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.model import DAY_S, NEVER
from sim.delays.lateness import (
    MOST_MADE_UP,
    Floats,
    Innovations,
    KnownStart,
    Lateness,
    SectionEffects,
    lateness,
)
from sim.delays.profile import Delays
from sim.delays.profile_lookup import DelayModel
from sim.engine.timetable import DatedTrip, LiveReport, PatternTrips

BATCH = 50  # runs that are drawn at once, because numpy's cost is per call
FULL_DOUBT_S = 3600  # a prediction for a start this far ahead is as doubtful as the timetable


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
        trip, profile = trips.dated[number], self._delay_model.lines[trips.line]
        arrivals, departures = trips.arrivals[number], trips.departures[number]
        observed = self._delay_model.observed
        real = observed.times(trips, number) if observed else None
        if real or (not trip.headway and not profile.delays.longest_s):
            rows = real or (arrivals, departures)
            return TrainTimes(*(np.broadcast_to(row, (BATCH, len(row))) for row in rows))
        who = trips.index, trip.day.toordinal(), trip.row, trip.serial, journey
        random = self._random(_Stream.TRAIN, *who)
        running = np.zeros(len(arrivals))
        running[1:] = np.maximum(arrivals[1:] - departures[:-1], 0)
        innovations = Innovations.draw(random, (BATCH, len(arrivals)))
        day, effects = self._day(trips.line), None
        if (report := trips.report(number)) is not None:
            late = _from_prediction(profile.delays, running, day, innovations, departures, report)
        else:
            if profile.sections:
                times = arrivals.astype(np.float64), departures.astype(np.float64)
                effects = SectionEffects.along(profile.sections, trips.stop_ids, *times)
            late = lateness(profile.delays, running, day, innovations, effects)
            if effects is not None:  # whatever a section's figures, a train arrives between its departures
                soonest = late.leaving[:, :-1] - running[1:] * MOST_MADE_UP
                latest = (late.leaving + (departures - arrivals))[:, 1:]
                late.arriving[:, 1:] = np.minimum(np.maximum(late.arriving[:, 1:], soonest), latest)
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


def _from_prediction(
    delays: Delays,
    running: Floats,
    day: Floats,
    innovations: Innovations,
    departures: NDArray[np.int32],
    report: LiveReport,
) -> Lateness:
    """How far a train is off its predictions. Doubt gathers only over the running that is still to come."""
    ahead = np.minimum(running, np.maximum(departures - report.as_of, 0))
    late = np.maximum(report.late, 0)
    next_call = min(int(np.searchsorted(departures, report.as_of)), len(late) - 1)
    doubt = min(max(departures[0] - report.as_of, 0) / FULL_DOUBT_S, 1)
    drawn = lateness(
        replace(delays, longest_s=DAY_S), ahead, day, innovations, known=KnownStart(late[next_call], doubt)
    )
    return Lateness(*(np.clip(each - late[next_call], -late, delays.longest_s) for each in drawn))
