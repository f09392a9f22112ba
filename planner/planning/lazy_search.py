"""The exact search on a table of which only the cells that can matter are worked out.

The solver reads lower bounds elsewhere. Its best tours are then confirmed cell by cell, and it runs again
until they hold (Dellin and Srinivasa, 2016). A tour that is best by the bounds and exact itself is optimal,
so the result and its proof are those of a full table. To keep the rounds few, the cells that the subset
programme will read are worked out first, in one batch for each number of stops visited.
"""

from dataclasses import replace
from itertools import takewhile

import numpy as np

from planner.model import NEVER, SolverName
from planner.planning.problem_builder import TourProblem, finishes
from planner.solvers.incumbent import MOST_TOURS
from planner.solvers.problem import LAST_STOP, Budget, Problem, Solution, Tour
from planner.solvers.solve import solve
from planner.solvers.timing import Longs

LAZY_UP_TO = 12  # stops; with more, the subsets ask for nearly every cell
BOUNDED_FROM = 5000  # calls and transfers; on a smaller network, bounding costs more than it saves
MARGIN = 0.12  # each round takes in the tours whose bounds are this much longer than the best one
MOST_ROUNDS = 60  # after which the whole table is worked out


def can_be_lazy(solver: SolverName, stops: int, keep_order: bool) -> bool:
    return solver in ("auto", "exact") and (keep_order or stops <= LAZY_UP_TO)


def solve_lazily(
    instance: TourProblem, solver: SolverName, budget: Budget, runners_up: bool = False
) -> Solution:
    """The best tour and those that tie with it, and if asked for and the network is small, the runners-up."""
    if not instance.is_lazy:
        return solve(instance.problem, solver, budget)
    problem, is_dear = instance.problem, instance.table.search_size > BOUNDED_FROM
    runners_up &= not is_dear
    has_orders = not problem.keep_order and len(problem.stops) > 1
    # Where every stop is needed, the bounds alone often show that there is no tour.
    if has_orders and not is_dear and (problem.may_skip or solve(problem, solver, budget).finish < NEVER):
        _prefetch(instance)
    covered = (NEVER, 0)  # every tour with more prizes than this, or as many and done by then, is worked out
    for _ in range(MOST_ROUNDS):
        found = solve(problem, solver, budget)
        if not found.proven:
            break
        if found.finish >= NEVER:
            return found
        bounds = _finishes(problem, found, runners_up)
        tours = list(bounds)
        prize, finish = int(problem.prizes[list(found.tour)].sum()), bounds[tours[-1]]
        if has_orders and is_dear and (-prize, finish) > (-covered[0], covered[1]):
            covered = prize, finish + int(MARGIN * (finish - problem.depart))
            _prefetch(instance, _latest_times(problem, *covered))
            continue
        held = [
            tour
            for tour, finish in zip(tours, instance.confirm(tours), strict=True)
            if finish == bounds[tour]
        ]
        # A list that was not cut short has no tie behind it.
        if len(held) == len(tours) or (held and not runners_up and len(tours) < MOST_TOURS):
            return replace(found, tour=held[0], others=tuple(held[1:]))
    again = solve(instance.filled().problem, "greedy" if found.interrupted else solver, budget)
    return replace(again, interrupted=found.interrupted or again.interrupted)


def _finishes(problem: Problem, found: Solution, runners_up: bool) -> dict[Tour, int]:
    """The tours that are wanted, with their finishes by the table as it stands."""
    tours = found.tour, *found.others
    if runners_up:
        return dict(zip(tours, finishes(problem.leg_ends, problem, tours), strict=True))
    return dict.fromkeys(takewhile(lambda tour: problem.finish(tour) == found.finish, tours), found.finish)


def _prefetch(instance: TourProblem, latest: Longs | None = None) -> None:
    """Works out the legs from the earliest time at each set of stops and last stop, if it is in time."""
    problem = instance.problem
    nodes, width = np.array([*problem.stops, problem.end]), len(problem.stops) + 1
    sets, lasts, free = np.zeros(1, np.int64), np.zeros(1, np.int64), np.array([problem.depart])
    limits = np.full(width << width, NEVER - 1) if latest is None else latest.ravel()
    while len(sets):
        states, bits = np.nonzero(~sets[:, None] >> np.arange(width) & 1)
        onward, legs = (
            (sets[states] | 1 << bits) * width + bits,
            np.array([lasts[states], nodes[bits], free[states]]),
        )
        earliest = np.full(len(limits), NEVER)
        if latest is None:
            np.minimum.at(earliest, onward, instance.leg_ends(*legs))
        else:
            _bounded_legs(instance, legs, onward, limits, earliest)
        reached = np.flatnonzero((earliest <= limits)[: len(limits) // 2])
        sets, lasts, free = reached // width, nodes[reached % width], earliest[reached]


def _bounded_legs(instance: TourProblem, legs: Longs, states: Longs, limits: Longs, earliest: Longs) -> None:
    """Lowers each state's earliest time: by its most promising leg, then by any that could match that."""
    bounds = instance.problem.leg_ends(*legs)
    order = np.lexsort((bounds, states))
    is_first = np.diff(states[order], prepend=-1) != 0
    for batch in (order[is_first], order[~is_first]):
        by = np.minimum(limits, earliest)[states[batch]]
        hopeful = batch[bounds[batch] <= by]
        origins, targets, free = legs[:, hopeful]
        ends = instance.leg_ends(origins, targets, free, by[bounds[batch] <= by])
        np.minimum.at(earliest, states[hopeful], ends)


def _latest_times(problem: Problem, prize: int, finish: int) -> Longs:
    """[set, last bit]: whoever is free later cannot collect that prize and finish by then.

    The highest bit is the end. This is the subset programme backwards on the bounds, in O(n² 2ⁿ log slots).
    """
    stops, (count, slots, _) = np.array(problem.stops), problem.travel.shape
    width, sets = len(stops) + 1, np.arange(1 << len(stops))
    members = sets[:, None] >> np.arange(len(stops)) & 1
    # Every leg's arrivals in one rising array, so that one search finds the last starts of many legs.
    arrivals = np.minimum(problem.travel.transpose(0, 2, 1) + np.arange(slots) * problem.slot_s, NEVER)
    arrivals = (
        np.maximum.accumulate(arrivals, axis=2) + 2 * NEVER * np.arange(count**2).reshape(count, count, 1)
    ).ravel()

    def last_starts(origins: Longs, targets: Longs, arrive_by: Longs) -> Longs:
        legs = origins * count + targets
        in_time = (
            np.searchsorted(arrivals, 2 * NEVER * legs + np.maximum(arrive_by, -1), "right") - legs * slots
        )
        return np.where(targets == LAST_STOP, arrive_by, (in_time - 1) * problem.slot_s)

    latest = np.full((2, len(sets), width), -1)
    latest[1, members @ problem.prizes[stops] >= prize, -1] = min(finish, problem.deadline)
    for size in range(len(stops), 0, -1):
        layer = sets[members.sum(axis=1) == size]
        states, last, bits = np.nonzero(
            members[layer][:, :, None]
            & np.append(1 - members[layer], np.ones((len(layer), 1), np.int64), axis=1)[:, None]
        )
        targets = np.append(stops, problem.end)[bits]
        free_by = latest.reshape(-1, width)[layer[states] | 1 << bits, bits]
        arrive_by = np.where(bits < len(stops), free_by - problem.stays[targets], free_by)
        leave_by = np.minimum(last_starts(stops[last], targets, arrive_by), problem.hours[stops[last], 1])
        np.maximum.at(latest[0], (layer[states], last), leave_by)
    return latest
