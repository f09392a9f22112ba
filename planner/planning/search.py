"""Runs a solver on one day."""

import dataclasses
from time import perf_counter
from typing import NamedTuple

from planner.model import ANY_TIME, NEVER, Options
from planner.planning.any_time import best_start, solve_at_any_time
from planner.planning.evaluation import evaluate
from planner.planning.problem_builder import TourProblem, build_problem
from planner.planning.service_day import ServiceDay
from planner.solvers.problem import Budget, Problem, Solution, Tour
from planner.solvers.solve import solve

# These may return a poor tour, which a table cut to the hours of a good one would not hold.
BASELINES = ("paper", "greedy")
# Beyond this many stops a second search would double the time that a plan takes.
SEARCH_AGAIN_UP_TO = 20


class Search(NamedTuple):
    """What a solver found on one day."""

    instance: TourProblem
    solution: Solution
    typed_s: int | None  # how long the order as typed takes; None if it does not fit
    solve_s: float

    @property
    def finish(self) -> int:
        return self.instance.zero + self.solution.finish

    @property
    def rank(self) -> tuple[bool, int, int]:
        """By what it leaves out; lower is better."""
        return self.instance.problem.rank(self.solution.tour)[:3]

    @property
    def fits(self) -> bool:
        return self.solution.finish < NEVER and len(self.solution.tour) == len(self.instance.nodes.stops)

    @property
    def goes_nowhere(self) -> bool:
        return self.solution.finish >= NEVER or not (self.solution.tour or self.fits)

    def rivals(self) -> dict[Tour, int]:
        """The tours found that leave out no more than the best one does, with their finishes, best first."""
        rank, best = self.instance.problem.rank, self.rank
        ranked = sorted((rank(tour), tour) for tour in {self.solution.tour, *self.solution.others})
        return {tour: ranks[3] for ranks, tour in ranked if ranks[:3] == best}

    def whole_tours_from_first_train(self) -> list[Tour]:
        """Good tours of every stop for a rider who sets out earlier."""
        instance, first, stops = self.instance, self.instance.day.first_start, len(self.instance.nodes.stops)
        if not 0 < stops <= SEARCH_AGAIN_UP_TO or first >= instance.depart:
            return []
        found = solve(instance.leaving_at(max(instance.zero, first)).problem, "auto", Budget())
        return [tour for tour in (found.tour, *found.others) if len(tour) == stops]


def search(day: ServiceDay, options: Options, whole_day: bool = False) -> Search:
    any_time = day.resolved.request.depart == ANY_TIME and not options.typical
    instance = build_problem(day, whole_day or any_time or options.solver in BASELINES, options.jobs)
    if options.solver == "paper":
        instance = _with_rail_map(instance)
    budget = Budget(options.seed, options.time_limit, options.iterations, options.jobs, options.explain)
    typed_s, began = _as_typed(instance, any_time), perf_counter()
    if any_time:
        instance, solution = solve_at_any_time(instance, options.solver, budget)
    else:
        solution = solve(instance.problem, options.solver, budget)
    solve_s = perf_counter() - began
    if options.solver not in BASELINES:
        solution = _no_worse_than(instance.nodes.stops, solution, instance.problem)
    return Search(instance, solution, typed_s if typed_s < NEVER else None, solve_s)


def _as_typed(instance: TourProblem, any_time: bool) -> int:
    if any_time:
        return best_start(instance.problem, instance.nodes.stops).duration
    finish = evaluate(instance, instance.nodes.stops)
    return finish - instance.depart if isinstance(finish, int) else NEVER


def _no_worse_than(tour: Tour, solution: Solution, problem: Problem) -> Solution:
    finish = problem.finish(tour)
    if finish >= NEVER or problem.rank(tour) > problem.rank(solution.tour):
        return solution
    return dataclasses.replace(solution, tour=tour, finish=finish, others=(solution.tour, *solution.others))


def _with_rail_map(instance: TourProblem) -> TourProblem:
    from planner.routing.typical_router import typical_router

    rail_map = typical_router(instance.day.network, instance.day.rules).rail_map(
        [location.station for location in instance.nodes.locations]
    )
    return dataclasses.replace(instance, problem=dataclasses.replace(instance.problem, rail_map=rail_map))
