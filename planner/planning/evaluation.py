"""Follows one given tour through the day, to its finish or to the first thing that goes wrong."""

from typing import NamedTuple

from planner.model import NEVER
from planner.planning.problem_builder import TourProblem
from planner.solvers.problem import Tour


class Failure(NamedTuple):
    """The first thing that goes wrong on a tour."""

    kind: str  # "no_train", "closed", "late", or "past_back_by" where the trains have stopped as well
    origin: int
    target: int
    time: int  # when the rider is free to leave, or when the visit or the tour would end


def evaluate(instance: TourProblem, tour: Tour) -> int | Failure:
    """The finish or the first failure, whether or not the table reaches that far."""
    nodes, free = instance.nodes, instance.depart
    for origin, target in nodes.legs(tour):
        arrival = instance.arrival(origin, target, free)
        if arrival >= NEVER and free > instance.day.deadline and origin:
            return Failure("past_back_by", origin, origin, free)
        if arrival >= NEVER:
            return Failure("no_train", origin, target, free)
        _, free = nodes.visit(target, arrival)
        if free > nodes.closes[target]:
            return Failure("closed", origin, target, free)
    return free if free <= instance.day.deadline else Failure("late", 0, nodes.end, free)
