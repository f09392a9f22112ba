"""Runs a solver on one day."""

import dataclasses
from datetime import date, timedelta
from time import perf_counter
from typing import NamedTuple

from planner.model import ANY_TIME, DAY_S, NEVER, Options
from planner.network.footpaths import LONGEST_CHAIN_S
from planner.planning.any_time import best_start, solve_at_any_time
from planner.planning.evaluation import evaluate
from planner.planning.lazy_search import can_be_lazy, solve_lazily
from planner.planning.problem_builder import TourProblem, build_problem
from planner.planning.service_day import ServiceDay
from planner.routing.routes import LONGEST_NIGHT_WAIT_S, first_early_departure, has_overnight_seats
from planner.solvers.problem import Budget, Problem, Solution, Tour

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
        tours = list({self.solution.tour, *self.solution.others})
        if self.instance.is_lazy:
            self.instance.confirm(tours)
        ranked = sorted((rank(tour), tour) for tour in tours)
        return {tour: ranks[3] for ranks, tour in ranked if ranks[:3] == best}

    def whole_tours_from_first_train(self) -> list[Tour]:
        """Good tours of every stop for a rider who sets out earlier."""
        instance, first, stops = self.instance, self.instance.day.first_start, len(self.instance.nodes.stops)
        if not 0 < stops <= SEARCH_AGAIN_UP_TO or first >= instance.depart:
            return []
        whole = dataclasses.replace(instance.problem, may_skip=not instance.is_lazy)
        instance = dataclasses.replace(instance, problem=whole)
        found = solve_lazily(
            instance.leaving_at(max(instance.zero, first)), "auto", Budget(), runners_up=True
        )
        return [tour for tour in (found.tour, *found.others) if len(tour) == stops]


def search(day: ServiceDay, options: Options, whole_day: bool = False) -> Search:
    """The best tour on the day's trains, or with the next service day's early ones if those do better."""
    found = _search(day, options, whole_day)
    if not _may_go_on(found):
        return found
    longer = _search(dataclasses.replace(day, goes_on=True), options, whole_day)
    is_better = (longer.rank, longer.finish - longer.instance.depart) < (
        found.rank,
        found.finish - found.instance.depart,
    )
    starts_today = longer.instance.depart <= max(DAY_S, day.depart)
    return longer if is_better and starts_today and not longer.goes_nowhere else found


def _may_go_on(found: Search) -> bool:
    """Whether the next service day's trains could make a better tour."""
    day, nodes = found.instance.day, found.instance.nodes
    if day.typical or day.goes_on or found.solution.interrupted or day.last_day == date.max:
        return False
    first = first_early_departure(day.network, day.clock, day.last_day + timedelta(days=1))
    if first >= min(day.deadline, found.finish if found.fits else NEVER):
        return False
    # The latest that a rider can be waiting: off the last train, or back from a last visit.
    walk = max(
        (offset.seconds for each in nodes.locations for offset in each.offsets), default=LONGEST_CHAIN_S
    )
    arrives = max(day.depart, found.instance.connections.last_arrival) + walk
    visits = [min(nodes.visit(stop, arrives)[1], nodes.closes[stop]) for stop in nodes.stops]
    free = max([arrives, *visits]) + walk
    free = max([free, *(route.last_arrival + LONGEST_CHAIN_S for route in day.routes)])
    return first - free < LONGEST_NIGHT_WAIT_S or has_overnight_seats(day.network)


def _search(day: ServiceDay, options: Options, whole_day: bool) -> Search:
    request = day.resolved.request
    any_time = request.depart == ANY_TIME and not options.typical
    whole_day = whole_day or any_time or options.solver in BASELINES
    lazy = not (whole_day or options.typical) and can_be_lazy(
        options.solver, len(request.stops), request.keep_order
    )
    instance = build_problem(day, whole_day, options.jobs, lazy)
    if options.solver == "paper":
        instance = _with_rail_map(instance)
    budget = Budget(options.seed, options.time_limit, options.iterations, options.jobs, options.explain)
    typed_s, began = _as_typed(instance, any_time), perf_counter()
    if any_time:
        instance, solution = solve_at_any_time(instance, options.solver, budget)
    else:
        solution = solve_lazily(instance, options.solver, budget)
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
