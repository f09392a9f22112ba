"""`depart: any`: the start that makes the tour shortest.

A later start never finishes sooner. So once a start is known to finish at F and some tour takes D, no start
before F - D can be shorter, and the sweep jumps there. That is exact while the jumps are no shorter than the
solver's budget allows; otherwise the day is sampled, and each tour found is still tried at every minute.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from planner.model import NEVER, SolverName
from planner.planning.problem_builder import TourProblem
from planner.solvers.problem import Budget, Problem, Solution, Tour
from planner.solvers.solve import solve

# Up to so many stops, at most so many starts are solved.
MOST_SOLVES = ((10, 1500), (13, 200), (16, 24), (30, 6), (NEVER, 2))
EXACT_IS_QUICKER_UP_TO = 12


class Start(NamedTuple):
    """A tour at its best start. Lower is better."""

    left_out: tuple[bool, int, int]
    duration: int
    depart: int
    tour: Tour


def solve_at_any_time(
    instance: TourProblem, solver: SolverName, budget: Budget
) -> tuple[TourProblem, Solution]:
    problem = instance.problem
    stops, last = len(problem.stops), max((problem.travel.shape[1] - 1) * problem.slot_s, problem.depart)
    solves = next(most for size, most in MOST_SOLVES if stops <= size)
    quick: SolverName = "exact" if solver == "auto" and stops <= EXACT_IS_QUICKER_UP_TO else solver
    if quick == "colony":
        solves = min(solves, 100)
    if budget.time_limit is not None:
        budget = replace(budget, time_limit=budget.time_limit / (solves + 1))
    stride = max(1, (last - problem.depart) // solves // problem.slot_s) * problem.slot_s
    depart, proven, starts = problem.depart, True, list[Start]()
    while depart <= last:
        at_start = replace(problem, depart=depart)
        found = solve(at_start, quick, budget)
        proven &= found.proven
        starts.append(best_start(problem, found.tour))
        best = min(starts)
        if found.interrupted or found.finish >= NEVER or not (found.tour or problem.end > 0):
            break
        if found.proven and at_start.rank(found.tour)[:3] > best.left_out:
            break
        safe = max(depart, (found.finish - best.duration) // problem.slot_s * problem.slot_s) + problem.slot_s
        proven &= safe >= depart + stride
        depart = max(safe, depart + stride)
    instance = instance.leaving_at(instance.zero + min(starts).depart)
    return instance, _confirmed(instance.problem, min(starts).tour, found, proven, solver, budget)


def _confirmed(
    problem: Problem, tour: Tour, last: Solution, proven: bool, solver: SolverName, budget: Budget
) -> Solution:
    """Solved once more at the chosen start, for the tours that tie."""
    again = last if last.interrupted else solve(problem, solver, budget)
    if problem.rank(tour) < problem.rank(again.tour):
        again = replace(again, tour=tour, others=())
    return replace(again, finish=problem.finish(again.tour), proven=proven and not again.interrupted)


def best_start(problem: Problem, tour: Tour) -> Start:
    """This tour at its shortest, from the problem's start on; the earliest such start."""
    departs = np.arange(problem.depart, problem.travel.shape[1] * problem.slot_s, problem.slot_s)
    finishes = problem.finishes(tour, departs)
    durations = np.where(finishes < NEVER, finishes - departs, NEVER)
    if not len(durations) or durations.min() >= NEVER:
        return Start((True, 0, 0), NEVER, problem.depart, tour)
    best = int(durations.argmin())
    return Start(problem.rank(tour)[:3], int(durations[best]), int(departs[best]), tour)
