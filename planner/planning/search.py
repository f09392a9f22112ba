"""Runs a solver on one day."""

import dataclasses
from time import perf_counter
from typing import NamedTuple

from planner.model.options import Options
from planner.model.request import ANY_TIME
from planner.model.seconds import NEVER
from planner.planning.any_time import best_start, solve_at_any_time
from planner.planning.problem_builder import TourProblem, build_problem
from planner.planning.reasons import ride
from planner.planning.service_day import ServiceDay
from planner.solvers.problem import Budget, Problem, Solution, Tour
from planner.solvers.solve import solve

# These may return a poor tour, which a table cut to the hours of a good one would not hold.
BASELINES = ("paper", "greedy")


class Search(NamedTuple):
    course: TourProblem
    solution: Solution
    typed_s: int | None  # how long the order as typed takes; None if it does not fit
    solve_s: float

    @property
    def finish(self) -> int:
        return self.course.zero + self.solution.finish

    @property
    def rank(self) -> tuple[bool, int, int]:
        """By what it leaves out; lower is better."""
        return self.course.problem.rank(self.solution.tour)[:3]

    @property
    def fits(self) -> bool:
        return self.solution.finish < NEVER and len(self.solution.tour) == len(self.course.nodes.stops)

    @property
    def goes_nowhere(self) -> bool:
        return self.solution.finish >= NEVER or not (self.solution.tour or self.fits)

    def rivals(self) -> dict[Tour, int]:
        """The tours found that leave out no more than the best one does, with their finishes, best first."""
        rank, best = self.course.problem.rank, self.rank
        ranked = sorted((rank(tour), tour) for tour in {self.solution.tour, *self.solution.others})
        return {tour: ranks[3] for ranks, tour in ranked if ranks[:3] == best}


def search(day: ServiceDay, options: Options, whole_day: bool = False) -> Search:
    any_time = day.places.request.depart == ANY_TIME and not options.typical
    course = build_problem(day, whole_day or any_time or options.solver in BASELINES, options.jobs)
    if options.solver == "paper":
        course = _with_rail_map(course)
    budget = Budget(options.seed, options.time_limit, options.iterations, options.jobs, options.explain)
    typed_s, began = _as_typed(course, any_time), perf_counter()
    if any_time:
        course, solution = solve_at_any_time(course, options.solver, budget)
    else:
        solution = solve(course.problem, options.solver, budget)
    solve_s = perf_counter() - began
    if options.solver not in BASELINES:
        solution = _no_worse_than(course.nodes.stops, solution, course.problem)
    return Search(course, solution, typed_s if typed_s < NEVER else None, solve_s)


def _as_typed(course: TourProblem, any_time: bool) -> int:
    if any_time:
        return best_start(course.problem, course.nodes.stops).duration
    finish = ride(course, course.nodes.stops)
    return finish - course.depart if isinstance(finish, int) else NEVER


def _no_worse_than(tour: Tour, solution: Solution, problem: Problem) -> Solution:
    finish = problem.finish(tour)
    if finish >= NEVER or problem.rank(tour) > problem.rank(solution.tour):
        return solution
    return dataclasses.replace(solution, tour=tour, finish=finish, others=(solution.tour, *solution.others))


def _with_rail_map(course: TourProblem) -> TourProblem:
    from planner.routing.typical_router import typical_router

    rail_map = typical_router(course.day.network, course.day.rules).rail_map(course.nodes.stations)
    return dataclasses.replace(course, problem=dataclasses.replace(course.problem, rail_map=rail_map))
