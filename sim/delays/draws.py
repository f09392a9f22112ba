"""Every random number of a batch of runs.

A draw is keyed by the seed, the run and what it is for, never by the order in which it is asked for. So a
what-if meets the same trains as the undisturbed day, and it does not matter which process rides a run.
"""

from enum import IntEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sim.delays.lateness import Floats, Luck, lateness
from sim.delays.profile_lookup import Punctuality
from sim.engine.timetable import NEVER, Roster, Working

BATCH = 50  # runs that are drawn at once, because numpy's cost is per call


class _For(IntEnum):
    DAY = 0
    PHASE = 1
    TRAIN = 2
    RIDER = 3


class Times(NamedTuple):
    """Of one train, if nothing is in its way: [run, call]."""

    arrivals: NDArray[np.int32]
    departures: NDArray[np.int32]


class Conduct(NamedTuple):
    """Of the rider, on one journey and the visit after it: [run]."""

    slowness: list[float]  # a factor on each walk and change
    overstay: list[int]


class Draws:
    def __init__(self, seed: int, batch: int, punctuality: Punctuality) -> None:
        self._seed, self._batch, self._punctuality = seed, batch, punctuality
        self._times: dict[tuple[int, int, int], Times] = {}
        self._days: dict[int, Floats] = {}
        self._phases: dict[tuple[int, int], Floats] = {}
        self._conduct: dict[int, Conduct] = {}

    def times(self, roster: Roster, number: int, journey: int) -> Times:
        # Gaps add up, so a headway says nothing of the phase after a visit: each journey draws its own.
        key = roster.index, number, journey if roster.workings[number].headway else 0
        if (found := self._times.get(key)) is None:
            found = self._times[key] = self._draw_times(roster, number, key[2])
        return found

    def conduct(self, journey: int) -> Conduct:
        if journey not in self._conduct:
            habits, random = self._punctuality.rider, self._random(_For.RIDER, journey)
            slowness = np.exp(habits.pace_spread * random.standard_normal(BATCH))
            overstays = random.random(BATCH) < habits.overstay_share
            overstay = overstays * habits.overstay_s * random.standard_exponential(BATCH)
            self._conduct[journey] = Conduct(slowness.tolist(), overstay.astype(int).tolist())
        return self._conduct[journey]

    def _draw_times(self, roster: Roster, number: int, journey: int) -> Times:
        working, delays = roster.workings[number], self._punctuality.lines[roster.line].delays
        arrivals, departures = roster.arrivals[number], roster.departures[number]
        if not working.headway and not delays.longest_s:
            return Times(*(np.broadcast_to(times, (BATCH, len(times))) for times in (arrivals, departures)))
        who = roster.index, working.day.toordinal(), working.row, working.serial, journey
        random = self._random(_For.TRAIN, *who)
        running = np.zeros(len(arrivals))
        running[1:] = np.maximum(arrivals[1:] - departures[:-1], 0)
        late = lateness(delays, running, self._day(roster.line), Luck.draw(random, (BATCH, len(arrivals))))
        offset = self._offset(roster, working, journey, random) if working.headway else 0
        return Times(
            late.arriving.astype(np.int32) + (arrivals + offset),
            late.leaving.astype(np.int32) + (departures + offset),
        )

    def _offset(
        self, roster: Roster, working: Working, journey: int, random: np.random.Generator
    ) -> NDArray[np.int32]:
        """How far into its headway a train sets out."""
        if (roster.index, journey) not in self._phases:
            self._phases[roster.index, journey] = self._random(_For.PHASE, roster.index, journey).random(
                BATCH
            )
        phase = self._phases[roster.index, journey]
        # A gap lies between two trains, so each is off by its deviation over the root of two.
        uneven = self._punctuality.lines[roster.line].delays.uneven_gaps / np.sqrt(2)
        offset = (phase + np.clip(uneven * random.standard_normal(BATCH), -1, 1)) * working.headway
        runs = working.shift + phase * working.headway < working.service_ends
        return np.where(runs, offset, NEVER).astype(np.int32)[:, None]

    def _day(self, line: int) -> Floats:
        if line not in self._days:
            self._days[line] = self._random(_For.DAY, line).standard_normal(BATCH)
        return self._days[line]

    def _random(self, purpose: _For, *entity: int) -> np.random.Generator:
        key = self._batch, int(purpose), *entity
        return np.random.Generator(np.random.PCG64(np.random.SeedSequence(self._seed, spawn_key=key)))
