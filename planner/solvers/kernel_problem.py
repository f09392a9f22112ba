"""A problem as the kernels see it, and the arithmetic of one leg."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.compiled import step
from planner.model.seconds import NEVER
from planner.solvers.problem import Problem
from planner.solvers.vectorised import NO_TOUR, PER_WORTH, Longs, worths

STAY, OPENS, CLOSES, WORTH = range(4)


class Field(NamedTuple):
    travel: NDArray[np.int32]  # [origin, target, slot]: a search tries one leg at many nearby minutes
    visits: Longs  # [node, STAY | OPENS | CLOSES | WORTH]
    slot_s: int
    depart: int
    end: int
    deadline: int


def field_of(problem: Problem) -> Field:
    # No visit can end after the deadline, and knowing so cuts hopeless tours short.
    deadline = min(int(problem.deadline), NEVER - 1)
    columns = (problem.stays, problem.opens, np.minimum(problem.closes, deadline), worths(problem))
    travel = np.require(problem.travel.transpose(0, 2, 1), np.int32, ["C", "W"])
    visits = np.column_stack(columns).astype(np.int64)
    return Field(travel, visits, int(problem.slot_s), int(problem.depart), int(problem.end), deadline)


def least_travel(field: Field) -> Longs:
    """[origin, target]: no journey is quicker. A further column of zeros stands for LAST_STOP."""
    nodes, _, slots = field.travel.shape
    first = min(-(-field.depart // field.slot_s), slots - 1) if field.slot_s else 0
    least = np.zeros((nodes, nodes + 1), np.int64)
    least[:, :nodes] = field.travel[:, :, first:].min(axis=2)
    least[0, :nodes] = field.travel[0, :, first]
    np.fill_diagonal(least, 0)
    return least


@step
def setting_out(field: Field, free: int) -> tuple[int, int]:
    """The slot and the time at which a rider leaves; the time is NEVER past the last slot."""
    if not field.slot_s:
        return 0, free
    slot = int(
        np.int64(np.uint32(free + field.slot_s - 1) // np.uint32(field.slot_s))
    )  # 32 bits divide faster
    return (slot, slot * field.slot_s) if slot < field.travel.shape[2] else (0, NEVER)


@step
def arrival(field: Field, origin: int, target: int, free: int) -> int:
    """NEVER or more if there is no such journey."""
    if target < 0 or target == origin:
        return free
    slot, leaves = setting_out(field, free)
    return leaves + int(field.travel[np.uint64(origin), np.uint64(target), np.uint64(slot)])


@step
def latest_start(field: Field, origin: int, target: int, arrive_by: int, at_most: int) -> int:
    """The last moment to be free at the origin, searching back from `at_most`. Below 0 if there is none."""
    if target < 0 or not field.slot_s or at_most < 0:
        return at_most
    times = field.travel[np.uint64(origin), np.uint64(target)]
    slot = min(at_most // field.slot_s, len(times) - 1)
    while slot >= 0 and slot * field.slot_s + times[np.uint64(slot)] > arrive_by:
        slot -= 1
    return slot * field.slot_s


@step
def visit_end(field: Field, stop: int, arrives: int) -> int:
    visit = field.visits[np.uint64(stop)]
    ends: int = max(arrives, visit[OPENS]) + visit[STAY]
    return ends if ends <= visit[CLOSES] else NEVER


@step
def score_of(field: Field, left_out: int, finish: int) -> int:
    return left_out * PER_WORTH + finish if finish <= field.deadline else NO_TOUR
