"""The one interface of all solvers: a problem and a budget in, a solution out."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from planner.model import NEVER
from planner.model.rail_map import RailMap
from planner.solvers import timing
from planner.solvers.timing import NO_TOUR, PER_PRIZE, Longs, ProblemData

LAST_STOP = -1  # as an end: the tour is over when its last visit is

Tour = tuple[int, ...]  # the visited stops in order, without the start and the end
Tours = tuple[Tour, ...]  # [day]
Periods = tuple[tuple[int, int], ...]  # when a node opens and closes; none: it is closed all day
ALWAYS: Periods = ((0, NEVER - 1),)
CLOSED = 0, -1  # a period that no visit fits


@dataclass(frozen=True, eq=False)
class Problem:
    """Stops to put in order. Node 0 is the start, and every other node but `end` is a stop.

    A rider who is free at node i at time t leaves at the next whole `slot_s`, in slot k, and reaches node j
    at k * slot_s + travel[i, k, j]. Leaving later never arrives sooner, and past the last slot nothing runs.
    Row 0 need only be right in the slot of `depart`. Where times are fixed, `slot_s` is 0, there is one
    slot, and the rider leaves at once.

    A visit lasts `stays`, begins as soon as it can, and lies wholly within one of the stop's `periods`. The
    best tour visits the most required stops, then has the highest sum of priorities, then finishes earliest.
    """

    travel: NDArray[np.int32]  # [origin, slot, target]
    slot_s: int
    stays: NDArray[np.int32]  # [node]
    required: NDArray[np.bool_]  # [node]
    names: tuple[str, ...]  # [node]
    periods: tuple[Periods, ...]  # [node]
    priorities: tuple[int, ...] = ()  # [node]: 1 or more for a stop; 1 for all if empty
    end: int = 0
    depart: int = 0
    deadline: int = NEVER - 1  # for the finish
    may_skip: bool = True  # False: a tour that leaves out a stop is no tour
    keep_order: bool = False
    rail_map: RailMap | None = None

    @property
    def stops(self) -> Tour:
        return tuple(node for node in range(1, len(self.names)) if node != self.end)

    @cached_property
    def prizes(self) -> Longs:
        """[node]: what a visit is worth. One required stop outweighs all the others together."""
        prizes = np.array(self.priorities or [1] * len(self.names), np.int64)
        prizes[[0, max(self.end, 0)]] = 0
        return prizes + (self.required & (prizes > 0)) * (int(prizes.sum()) + 1)

    @cached_property
    def hours(self) -> Longs:
        """[node, 0 | 1]: the first opening and the last closing."""
        spans = [
            (min(each)[0], max(closes for _, closes in each)) if each else CLOSED for each in self.periods
        ]
        return np.array(spans, np.int64)

    @cached_property
    def data(self) -> ProblemData:
        nodes, slots, _ = self.travel.shape
        travel = np.require(self.travel, np.int32, ["C", "W"]).ravel()
        most = max(1, *map(len, self.periods))
        periods = np.reshape(
            [sorted(each) + [CLOSED] * (most - len(each)) for each in self.periods], (nodes, -1)
        )
        visits = np.column_stack((self.stays, self.prizes, periods)).astype(np.int64)
        numbers = slots, self.slot_s, self.depart, self.end, min(self.deadline, NEVER - 1)
        return ProblemData(travel, slots * nodes, 1, nodes, visits, *map(int, numbers))

    def least_travel(self) -> Longs:
        """[origin, target]: no journey is quicker. A further column of zeros stands for LAST_STOP."""
        nodes, slots, _ = self.travel.shape
        first = min(-(-self.depart // self.slot_s), slots - 1) if self.slot_s else 0
        least = np.zeros((nodes, nodes + 1), np.int64)
        least[:, :nodes] = self.travel[:, first:].min(axis=1)
        least[0, :nodes] = self.travel[0, first]
        np.fill_diagonal(least, 0)
        return least

    def arrival(self, origin: int, target: int, free: int) -> int:
        return min(timing.arrival(self.data, origin, target, free), NEVER)

    def visit_end(self, stop: int, arrival: int) -> int:
        return timing.visit_end(self.data, stop, arrival)

    def latest_arrival(self, stop: int, free_by: int) -> int:
        return timing.latest_arrival(self.data, stop, free_by)

    def leg_end(self, origin: int, target: int, free: int) -> int:
        return timing.leg_end(self.data, origin, target, free)

    def leg_ends(self, origins: ArrayLike, targets: ArrayLike, free: ArrayLike) -> Longs:
        """`leg_end` for many riders at once."""
        riders = np.empty((3, np.broadcast(origins, targets, free).size), np.int64)
        riders[0], riders[1], riders[2] = origins, targets, free
        timing.ride_legs(self.data, *riders)
        return np.asarray(riders[2])

    def finish(self, tour: Tour) -> int:
        """When the tour is over, or NEVER if it does not fit."""
        return timing.ride_tour(self.data, np.array((*tour, self.end), np.int64))

    def finishes(self, tour: Tour, departs: Longs) -> Longs:
        """`finish` for each of many starts."""
        for origin, target in zip((0, *tour), (*tour, self.end), strict=True):
            departs = self.leg_ends(origin, target, departs)
        return departs

    def scores(self, lasts: Longs, free: Longs, left_out: Longs) -> Longs:
        """`score_of` for tours that go on from their last stop to the end."""
        finishes = self.leg_ends(lasts, self.end, free)
        return np.where(finishes < NEVER, left_out * PER_PRIZE + finishes, NO_TOUR)

    def rank(self, tour: Tour) -> tuple[bool, int, int, int]:
        """Whether it fails, required stops, priority and finish, signed so that lower is better."""
        finish = self.finish(tour)
        priority = sum(self.priorities[stop] for stop in tour) if self.priorities else len(tour)
        return finish >= NEVER, -sum(bool(self.required[stop]) for stop in tour), -priority, finish


@dataclass(frozen=True)
class Budget:
    """What a search may spend."""

    seed: int = 0
    time_limit: float | None = None  # seconds; None: until the search has settled
    iterations: int | None = None
    jobs: int = 1
    explain: bool = False


@dataclass(frozen=True)
class Solution:
    tour: Tour
    finish: int  # NEVER if no tour fits
    proven: bool = False
    others: tuple[Tour, ...] = ()  # further tours that fit, best first: those that tie come first
    explanation: tuple[str, ...] = ()
    interrupted: bool = False  # by Ctrl-C: this is the best so far
