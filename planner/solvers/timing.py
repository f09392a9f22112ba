"""The arithmetic of a leg: when a rider leaves, arrives, and is free again.

It is written once, for one rider. Python calls these functions as they are, kernels compile them in, and
`ride_legs` maps them over arrays of riders.
"""

from typing import NamedTuple, cast

import numpy as np
from numba.extending import register_jitable
from numpy.typing import NDArray

from planner.compiled import Function, kernel
from planner.model import NEVER

Longs = NDArray[np.int64]

NO_TOUR = 1 << 62  # the score of a tour that does not fit
PER_PRIZE = 2 * NEVER  # in a score, any stop outweighs any time
UINT32 = 0xFFFFFFFF  # masking with it spares compiled code the handling of negative numbers

# The columns of `visits`. Each further opening period takes two more.
STAY, PRIZE, OPENS, CLOSES = range(4)


class ProblemData(NamedTuple):
    """A `Problem` as kernels see it."""

    travel: NDArray[np.int32]  # flat, so that each search can have the order of axes that it reads fastest
    per_origin: int  # the strides of `travel`
    per_target: int
    per_slot: int
    visits: Longs  # [node, column]; periods by their opening, then padding that closes before it opens
    slots: int
    slot_s: int
    depart: int
    end: int
    deadline: int


def portable(function: Function) -> Function:
    """A plain function that kernels can call too."""
    return cast(Function, register_jitable(_nrt=False, error_model="numpy")(function))


@portable
def departure(data: ProblemData, free: int) -> tuple[int, int]:
    """The slot and the time at which a rider leaves; the time is NEVER past the last slot."""
    if not data.slot_s:
        return 0, free
    slot = (free + data.slot_s - 1 & UINT32) // (data.slot_s & UINT32)
    return (slot, slot * data.slot_s) if slot < data.slots else (0, NEVER)


@portable
def arrival(data: ProblemData, origin: int, target: int, free: int) -> int:
    """When a rider who is free at the origin reaches the target; NEVER or more if there is no journey."""
    if target < 0 or target == origin:
        return free
    slot, leaves = departure(data, free)
    cell = origin * data.per_origin + target * data.per_target + slot * data.per_slot
    return leaves + int(data.travel[cell & UINT32])


@portable
def visit_end(data: ProblemData, stop: int, arrives: int) -> int:
    """When the visit is over, in the first opening period that has room for it; NEVER if none has."""
    stop &= UINT32
    for period in range(0, data.visits.shape[1] - OPENS, 2):
        ends = max(arrives, int(data.visits[stop, OPENS + period])) + int(data.visits[stop, STAY])
        if ends <= data.visits[stop, CLOSES + period]:
            return ends
    return NEVER


@portable
def latest_arrival(data: ProblemData, stop: int, free_by: int) -> int:
    """The last moment to reach a stop and have the visit over by then. Below 0 if there is none."""
    stop, latest = stop & UINT32, -1
    for period in range(0, data.visits.shape[1] - OPENS, 2):
        begins = min(free_by, int(data.visits[stop, CLOSES + period])) - int(data.visits[stop, STAY])
        if begins >= data.visits[stop, OPENS + period]:
            latest = max(latest, begins)
    return latest


@portable
def leg_end(data: ProblemData, origin: int, target: int, free: int) -> int:
    """When the visit to the target is over, or the tour if that is its end. NEVER if it does not fit."""
    arrives = arrival(data, origin, target, free)
    if target != data.end:
        return visit_end(data, target, arrives)
    return arrives if arrives <= data.deadline else NEVER


@portable
def latest_start(data: ProblemData, origin: int, target: int, arrive_by: int, at_most: int) -> int:
    """The last moment to be free at the origin, searching back from `at_most`. Below 0 if there is none."""
    if target < 0 or at_most < 0:
        return at_most
    leg = origin * data.per_origin + target * data.per_target
    if not data.slot_s:
        return arrive_by - int(data.travel[leg & UINT32])
    slot = min((at_most & UINT32) // (data.slot_s & UINT32), data.slots - 1)
    while slot >= 0 and slot * data.slot_s + data.travel[leg + slot * data.per_slot & UINT32] > arrive_by:
        slot -= 1
    return slot * data.slot_s


@portable
def score_of(data: ProblemData, left_out: int, finish: int) -> int:
    """A tour's rank as one number, from the prizes that it leaves out and its finish. Lower is better."""
    return left_out * PER_PRIZE + finish if finish <= data.deadline else NO_TOUR


@kernel
def ride_legs(data: ProblemData, origins: Longs, targets: Longs, free: Longs) -> None:
    """Replaces each rider's time with its `leg_end`."""
    for rider in range(len(free)):
        free[rider] = leg_end(data, origins[rider], targets[rider], free[rider])


@kernel
def ride_tour(data: ProblemData, targets: Longs) -> int:
    """The `leg_end` of the last of these, for a rider who goes to each in turn."""
    here, free = 0, data.depart
    for target in targets:
        here, free = target, leg_end(data, here, target, free)
    return free
