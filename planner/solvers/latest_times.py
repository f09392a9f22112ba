"""The programme over subsets, run backwards: how late a rider may be, for a tour that is good enough."""

import numpy as np

from planner.compiled import kernel, step
from planner.solvers.problem import Problem
from planner.solvers.timing import PRIZE, Longs, ProblemData, latest_arrival


def latest_times(problem: Problem, prize: int, finish: int) -> Longs:
    """[set, last bit]: whoever is free later cannot collect that prize and finish by then.

    Bit b stands for stops[b], and the highest bit for the end. It takes O(n² 2ⁿ log slots) time.
    """
    nodes = np.array([*problem.stops, problem.end])
    latest = np.full((1 << len(nodes), len(nodes)), -1)
    fill_latest(problem.data, nodes, prize, min(finish, problem.deadline), latest)
    return latest


@kernel
def fill_latest(data: ProblemData, nodes: Longs, prize: int, finish: int, latest: Longs) -> None:
    count = len(nodes) - 1
    for visited in range((1 << count) - 1, -1, -1):
        collected = 0
        for bit in range(count):
            collected += (visited >> bit & 1) * data.visits[nodes[bit], PRIZE]
        latest[visited | 1 << count, count] = finish if collected >= prize else -1
        for bit in range(count + 1):
            free_by = -1 if visited >> bit & 1 else latest[visited | 1 << bit, bit]
            arrive_by = latest_arrival(data, nodes[bit], free_by) if bit < count else free_by
            for last in range(count if arrive_by >= 0 else 0):
                if visited >> last & 1:
                    leave_by = _last_start(data, nodes[last], nodes[bit], arrive_by)
                    latest[visited, last] = max(latest[visited, last], leave_by)


@step
def _last_start(data: ProblemData, origin: int, target: int, arrive_by: int) -> int:
    """As `latest_start`, but by bisection, since no slot near the answer is known."""
    if target < 0:
        return arrive_by
    leg, in_time, late = origin * data.per_origin + target * data.per_target, -1, data.slots
    while in_time + 1 < late:
        slot = (in_time + late) >> 1
        if slot * data.slot_s + data.travel[leg + slot * data.per_slot] <= arrive_by:
            in_time = slot
        else:
            late = slot
    return in_time * data.slot_s
