"""`depart: latest`: the last start at which the tour still visits as much as it can from the first.

Whoever starts earlier can do all that a later rider can, so the starts that work form one range. Its end is
found by bisection, and each tour that is found moves the lower end to that tour's own last start.
"""

from dataclasses import replace

import numpy as np

from planner.model import MINUTE, NEVER, Options
from planner.planning.search import Search
from planner.solvers.problem import Budget, Problem, Solution
from planner.solvers.solve import solve

MOST_SOLVES = 12  # among which a time limit is shared: a day has fewer than 2 ** 11 minutes


def leave_latest(found: Search, options: Options, last: int) -> Search:
    """`found` was searched from the day's first start, on the whole day's table. `last` bounds the start."""
    instance, solution, proven = found.instance, found.solution, found.solution.proven
    limit = options.time_limit and options.time_limit / MOST_SOLVES
    budget = Budget(options.seed, limit, options.iterations, options.jobs)
    problem, too_late = instance.problem, (last - instance.zero) // MINUTE * MINUTE + MINUTE
    works, solution = _last_start(problem, solution, found.rank, too_late)
    trial = works + MINUTE  # most often no other tour can start later, and this shows it at once
    while works < trial < too_late:
        later = replace(problem, depart=trial)
        other = solve(later, options.solver, budget)
        if later.rank(other.tour)[:3] <= found.rank:
            works, solution = _last_start(later, other, found.rank, too_late)
        else:
            too_late, proven = trial, proven and other.proven
        trial = (works + too_late + MINUTE) // (2 * MINUTE) * MINUTE
    problem = replace(problem, depart=works)
    again = solve(problem, options.solver, budget)  # for the soonest finish, and the tours that tie
    best = min((again, solution), key=lambda each: problem.rank(each.tour))
    best = replace(best, finish=problem.finish(best.tour), proven=proven and again.proven)
    typed = problem.finish(problem.stops)
    leaving = instance.leaving_at(instance.zero + works)
    return Search(leaving, best, typed - works if typed < NEVER else None, found.solve_s)


def _last_start(
    problem: Problem, solution: Solution, rank: tuple[bool, int, int], too_late: int
) -> tuple[int, Solution]:
    """Of the solution's tours that reach that rank, the one that can start last."""
    departs = np.arange(problem.depart, max(too_late, problem.depart + 1), MINUTE)
    tours = [tour for tour in (solution.tour, *solution.others) if problem.rank(tour)[:3] <= rank]
    start, tour = max((int(departs[problem.finishes(t, departs) < NEVER].max()), t) for t in tours)
    return start, replace(solution, tour=tour, others=())
