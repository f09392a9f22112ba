"""Other orders of a tour's stops that finish with it, and may need fewer changes or less walking.

A beam search over sets of stops, in O(MOST_STEPS) time. Each leg counts as easy as it ever is, so the orders
that it finds must still be ridden.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from planner.routing.journey import unbeaten
from planner.solvers.problem import LAST_STOP, Problem, Tour

Trouble = tuple[int, int]  # changes, and seconds of walking
Floors = dict[tuple[int, int], Trouble]  # the least of a leg

MOST_STEPS = 10_000
MOST_STOPS = 30


class _Opening(NamedTuple):
    """The first stops of an order."""

    free: int
    changes: int
    walking: int
    stops: Tour


def every_leg(problem: Problem, tour: Tour) -> set[tuple[int, int]]:
    """Those that `easier_orders` may try."""
    ends = () if problem.end == LAST_STOP else (problem.end,)
    return set(product((0, *tour), (*tour, *ends))) if len(tour) <= MOST_STOPS else set()


def easier_orders(problem: Problem, tour: Tour, least: Floors, known: Trouble) -> list[Tour]:
    """Those whose legs add up to less than `known`."""
    if not 1 < len(tour) <= MOST_STOPS:
        return []
    finish, width = problem.finish(tour), MOST_STEPS // len(tour) ** 2
    openings = [_Opening(problem.depart, 0, 0, ())]
    for _ in tour:
        alike: defaultdict[tuple[frozenset[int], int], list[_Opening]] = defaultdict(list)
        for longer in (each for o in openings for each in _longer(problem, o, tour, least, finish)):
            if longer[1:3] < known:
                alike[frozenset(longer.stops), longer.stops[-1]].append(longer)
        kept = (opening for group in alike.values() for opening in unbeaten(group))
        openings = sorted(kept, key=lambda o: (o.changes, o.walking, o.free, o.stops))[:width]
    return [opening.stops for opening in openings if problem.finish(opening.stops) == finish]


def _longer(
    problem: Problem, opening: _Opening, tour: Tour, least: Floors, finish: int
) -> Iterator[_Opening]:
    here = opening.stops[-1] if opening.stops else 0
    stays = {stop: problem.stays.item(stop) for stop in tour if stop not in opening.stops}
    latest = finish - sum(stays.values())
    for stop, stay in stays.items():
        if (leg := least.get((here, stop))) is not None:
            free = problem.visit_end(stop, problem.arrival(here, stop, opening.free))
            if free - stay <= latest:
                yield _Opening(
                    free, opening.changes + leg[0], opening.walking + leg[1], (*opening.stops, stop)
                )
