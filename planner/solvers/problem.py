"""The one interface of all solvers: a problem and a budget in, a solution out."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.model.seconds import NEVER

LAST_STOP = -1  # as an end: the tour is over when its last visit is

Tour = tuple[int, ...]  # the visited stops in order, without the start and the end


class RailMapRoute(NamedTuple):
    """A line in one direction, or a walk, for a solver that follows the rails."""

    name: str
    stations: tuple[int, ...]
    times: tuple[int, ...]  # seconds from the first station to each
    boarding: int = 0  # the typical wait
    on_foot: bool = False


class RailMap(NamedTuple):
    routes: tuple[RailMapRoute, ...]
    station_names: tuple[str, ...]
    node_stations: tuple[int, ...]  # [node]
    change_time: int


@dataclass(frozen=True, eq=False)
class Problem:
    """Node 0 is the start. Every other node but `end` is a stop.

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

    def arrival(self, origin: int, target: int, free: int) -> int:
        slot = -(-free // self.slot_s) if self.slot_s else 0
        if free >= NEVER or slot >= self.travel.shape[1]:
            return NEVER
        return min(
            NEVER, (slot * self.slot_s if self.slot_s else free) + int(self.travel[origin, slot, target])
        )

    def visit_end(self, stop: int, arrival: int) -> int:
        end = max(arrival, int(self.opens[stop])) + int(self.stays[stop])
        return end if end <= min(int(self.closes[stop]), NEVER) else NEVER

    def finish(self, tour: Tour) -> int:
        """When the tour is over, or NEVER if it does not fit. Kernels are tested against this."""
        here, free = 0, self.depart
        for stop in tour:
            here, free = stop, self.visit_end(stop, self.arrival(here, stop, free))
        if self.end not in (LAST_STOP, here):
            free = self.arrival(here, self.end, free)
        return free if free <= self.deadline else NEVER

    def rank(self, tour: Tour) -> tuple[bool, int, int, int]:
        """Lower is better."""
        finish = self.finish(tour)
        return finish >= NEVER, -sum(bool(self.required[stop]) for stop in tour), -len(tour), finish


@dataclass(frozen=True)
class Budget:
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
