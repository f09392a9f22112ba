"""The forager where the clock matters: one tour or several days, on a timetable or with time windows."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from planner.solvers.colony.annealing import AnnealingParams, Workspace, anneal
from planner.solvers.colony.forager import ColonyParams, ForagerResult
from planner.solvers.colony.ruin_recreate import Queue
from planner.solvers.colony.schedule import FREE, SIZE, TOTALS, tours_of, untimed_routes
from planner.solvers.colony.trip_data import neighbours_of, trip_data
from planner.solvers.incumbent import trip_score
from planner.solvers.problem import Problem
from planner.solvers.rng import Rng
from planner.solvers.timing import Longs

COLLECTING = AnnealingParams(True, 0, hot=1.0, cold=0.1, travel_weight=0.3, most_skip=0.3)
SHORTENING = AnnealingParams(False, 0, hot=0.3, cold=0.03, travel_weight=0.1, by_value_rate=0.0, free_wait_rate=0.2)


class PassParams(NamedTuple):
    first_tries: float = 1.0
    growth: float = 1.0
    most_tries: float = 10.0
    shortening_share: float = 0.1
    whole_day_rate: float = 0.5
    cross: float = 1.0
    collecting: AnnealingParams = COLLECTING
    shortening: AnnealingParams = SHORTENING


PASS = PassParams()


class TimedForager:
    bound = -1

    def __init__(self, days: Sequence[Problem]) -> None:
        self._days, self._trip, self._neighbours = days, trip_data(days), neighbours_of(days)
        self._nodes, self._stops = self._trip.visits.shape[1], len(self._neighbours.stops)
        self._pass = PASS
        self.params = ColonyParams(bees=8, loyalty=1.0, abandon_after=6, grace=0, patience=6, most_rounds=10)

    def route_from(self, order: Longs, random: np.random.Generator) -> Longs:
        day = random.integers(len(self._days))
        return untimed_routes(self._nodes, [order if each == day else () for each in range(len(self._days))])

    def follow(self, leading: Longs, own: Longs, random: np.random.Generator) -> Longs:
        if random.random() > self._pass.cross:
            return leading.copy()
        child, ours = [list(tour) for tour in tours_of(leading)], tours_of(own)
        days, free = len(child), list(range(len(child)))
        first, last = (0, 1) if days > 1 and random.random() < self._pass.whole_day_rate else sorted(random.random(2))
        ends = [route[FREE, 1 : route[TOTALS, SIZE] + 1] - route[FREE, 0] for route in (*leading, *own)]
        span = np.array([first, last]) * (1 + max(times.max(initial=0) for times in ends))
        cuts = [slice(*np.searchsorted(times, span)) for times in ends]
        pieces = {}
        for day in random.permutation(days)[: 1 + random.integers(max(1, days // 2) if last == 1 else days)]:
            piece = ours[day][cuts[days + day]]
            target = max(free, key=lambda each: (len(set(ours[day]) & set(child[each])), each == day))
            free.remove(target)
            pieces[target] = piece
        taken = {stop for piece in pieces.values() for stop in piece}
        orders = []
        for day, tour in enumerate(child):
            before, after = (tour[: cuts[day].start], tour[cuts[day].stop :]) if day in pieces else (tour, [])
            orders.append([*(s for s in before if s not in taken), *pieces.get(day, ()), *(s for s in after if s not in taken)])
        return untimed_routes(self._nodes, orders)

    def improve(self, routes: Longs, age: int, rounds: int, rng: Rng) -> ForagerResult:
        p = self._pass
        tries = self._stops * min(p.first_tries + p.growth * rounds, p.most_tries)
        states, queued, active = np.zeros((3, self._nodes + 1), np.int64)
        work = Workspace(np.zeros_like(routes), np.zeros_like(routes), Queue(states, queued, np.zeros(self._nodes)), active)
        if routes[:, TOTALS, SIZE].sum() < self._stops or not age:
            anneal(self._trip, self._neighbours, routes, work, p.collecting._replace(tries=int(tries)), rng)
        left = 1 - routes[:, TOTALS, SIZE].sum() / self._stops
        share = p.shortening_share + (1 - p.shortening_share) * max(0, 1 - 4 * left)
        cost = anneal(self._trip, self._neighbours, routes, work, p.shortening._replace(tries=int(tries * share)), rng)
        return ForagerResult(tours_of(routes), trip_score(self._days, cost.failed, -cost.lost, cost.longest, cost.total))
