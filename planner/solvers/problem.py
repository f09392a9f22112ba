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


@dataclass(frozen=True, eq=False)
class Problem:
    """Stops to put in order. Node 0 is the start, and every other node but `end` is a stop.

    A rider who is free at node i at time t leaves at the next whole `slot_s`, in slot k, and reaches node j
    at k * slot_s + travel[i, k, j]. Leaving later never arrives sooner, and past the last slot nothing runs.
    Row 0 need only be right in the slot of `depart`. Where times are fixed, `slot_s` is 0, there is one
    slot, and the rider leaves at once.

    A visit begins at arrival, or at `opens` if that is later, lasts `stays`, and must be over by `closes`.
    The best tour visits the most required stops, then the most stops, then finishes earliest.
    """

    travel: NDArray[np.int32]  # [origin, slot, target]
    slot_s: int
    stays: NDArray[np.int32]  # [node]
    opens: NDArray[np.int32]  # [node]
    closes: NDArray[np.int32]  # [node]
    required: NDArray[np.bool_]  # [node]
    names: tuple[str, ...]  # [node]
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
        prizes = np.where(self.required, len(self.names), 1)
        prizes[[0, max(self.end, 0)]] = 0
        return prizes

    @cached_property
    def data(self) -> ProblemData:
        nodes, slots, _ = self.travel.shape
        travel = np.require(self.travel, np.int32, ["C", "W"]).ravel()
        visits = np.array((self.stays, self.opens, self.closes, self.prizes), np.int64).T.copy()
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
        data, here, free = self.data, 0, self.depart
        for node in (*tour, self.end):
            here, free = node, timing.leg_end(data, here, node, free)
        return free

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
        """Whether it fails, required stops, stops and finish, signed so that lower is better."""
        finish = self.finish(tour)
        return finish >= NEVER, -sum(bool(self.required[stop]) for stop in tour), -len(tour), finish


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
