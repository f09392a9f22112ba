"""Other orders of a tour's stops that finish with it, and may need fewer changes or less walking.

A beam search over sets of stops, in O(MOST_STEPS) time. Each leg counts as easy as it ever is, so the orders
that it finds must still be ridden.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from planner.planning.problem_builder import TourProblem
from planner.routing.journey import Effort, unbeaten
from planner.solvers.problem import LAST_STOP, Problem, Tour

LowerBounds = dict[tuple[int, int], Effort]  # the least of a leg

MOST_STEPS = 10_000  # legs tried in all, which sets the beam's width
MOST_STOPS = 30  # beyond this the beam is too narrow to find anything


class _Prefix(NamedTuple):
    """The first stops of an order."""

    free: int
    changes: int
    walking: int
    stops: Tour


def every_leg(problem: Problem, tour: Tour) -> set[tuple[int, int]]:
    """The legs that `easier_orders` may try."""
    ends = () if problem.end == LAST_STOP else (problem.end,)
    return set(product((0, *tour), (*tour, *ends))) if len(tour) <= MOST_STOPS else set()


def easier_orders(instance: TourProblem, tour: Tour, least: LowerBounds, known: Effort) -> list[Tour]:
    """Orders that finish with the tour, and whose legs' lower bounds add up to less than `known`."""
    if not 1 < len(tour) <= MOST_STOPS:
        return []
    problem = instance.problem
    finish, width = problem.finish(tour), MOST_STEPS // len(tour) ** 2
    prefixes = [_Prefix(problem.depart, 0, 0, ())]
    for _ in tour:
        if instance.is_lazy:
            _work_out(instance, prefixes, tour)
        alike: defaultdict[tuple[frozenset[int], int], list[_Prefix]] = defaultdict(list)
        for longer in (each for o in prefixes for each in _longer(problem, o, tour, least, finish)):
            if longer[1:3] < known:
                alike[frozenset(longer.stops), longer.stops[-1]].append(longer)
        kept = (prefix for group in alike.values() for prefix in unbeaten(group))
        prefixes = sorted(kept, key=lambda o: (o.changes, o.walking, o.free, o.stops))[:width]
    orders = [prefix.stops for prefix in prefixes]
    return [order for order, ends in zip(orders, instance.confirm(orders), strict=True) if ends == finish]


def _work_out(instance: TourProblem, prefixes: list[_Prefix], tour: Tour) -> None:
    """The next legs, whose cells may hold only lower bounds."""
    legs = [((0, *p.stops)[-1], stop, p.free) for p in prefixes for stop in tour if stop not in p.stops]
    instance.leg_ends(*np.array(legs, np.int64).reshape(-1, 3).T)


def _longer(
    problem: Problem, prefix: _Prefix, tour: Tour, least: LowerBounds, finish: int
) -> Iterator[_Prefix]:
    here = prefix.stops[-1] if prefix.stops else 0
    stays = {stop: problem.stays.item(stop) for stop in tour if stop not in prefix.stops}
    latest = finish - sum(stays.values())
    for stop, stay in stays.items():
        if (leg := least.get((here, stop))) is not None:
            free = problem.leg_end(here, stop, prefix.free)
            if free - stay <= latest:
                yield _Prefix(free, prefix.changes + leg[0], prefix.walking + leg[1], (*prefix.stops, stop))
