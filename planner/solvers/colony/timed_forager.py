"""The forager where the clock matters: one tour or several days, on a timetable or with time windows."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from planner.solvers.colony.annealing import AnnealingParams, anneal, workspace_for
from planner.solvers.colony.crossover import cross
from planner.solvers.colony.forager import ColonyParams, ForagerResult
from planner.solvers.colony.schedule import SIZE, TOTALS, tours_of, untimed_routes
from planner.solvers.colony.trip_data import neighbours_of, trip_data
from planner.solvers.incumbent import trip_score
from planner.solvers.problem import Problem, Tour
from planner.solvers.rng import Rng
from planner.solvers.timing import Longs

COLLECTING = AnnealingParams(True, hot=0.7, cold=0.15, travel_weight=0.6, polish_rate=0.5, most_skip=0.1)
# Days of sights have few distinct priorities, and do better with a cooler search that weighs time more.
COLLECTING_ON_A_TIMETABLE = COLLECTING._replace(
    hot=0.17, cold=0.05, travel_weight=0.75, polish_rate=0.2, forcing_rate=0.1, tail_rate=0.15
)
SHORTENING = AnnealingParams(
    False, hot=0.2, cold=0.03, travel_weight=0.1, by_value_rate=0.0, free_wait_rate=0.2
)
# Among few stops a rare train can make an odd order the best, and there is time to try odd orders.
ADVENTUROUS: dict[str, Any] = {
    "hot": 1.5,
    "exchange_rate": 0.3,
    "forcing_rate": 0.5,
    "most_forced": 4,
    "most_blink": 0.5,
    "most_skip": 0.5,
}
# Over several days, the pool gains most from bees that keep to their own ways for a while.
POOLING = ColonyParams(
    bees=6, loyalty=0.3, abandon_after=8, grace=8, patience=33, most_rounds=66, pack_every=3
)
# Many trips finish on the same trains, and a bee needs long to find its way among them.
POOLING_ON_A_TIMETABLE = ColonyParams(
    bees=4, loyalty=0.3, abandon_after=20, grace=12, patience=50, most_rounds=100, pack_every=5
)


class PassParams(NamedTuple):
    """The settings of a forward pass: one annealing collects prizes, and another shortens the days."""

    tries_per_stop: float = 3.0
    most_work: int = 12_000  # tries × the stops of the longest route, so that a pass takes milliseconds
    least_shortening: float = 0.1  # its tries, as a share; it rises to 1 as fewer stops are left out
    crowded_from: float = 0.25  # the share of stops left out at which shortening has its least
    few_stops: int = 20  # up to so many, every other pass is ADVENTUROUS, and bees soon scout anew
    log_size: int = 30_000  # room for the stops of the tours that are tried
    own_base_rate: float = 0.5  # of crossovers: the follower's trip is the base, and not the recruiter's


PASS = PassParams()


class TimedForager:
    bound = -1

    def __init__(self, days: Sequence[Problem]) -> None:
        self._days, self._trip, self._neighbours = days, trip_data(days), neighbours_of(days)
        self._nodes, self._stops = self._trip.visits.shape[1], len(self._neighbours.stops)
        self._collecting = COLLECTING_ON_A_TIMETABLE if days[0].slot_s else COLLECTING
        self._few = self._stops <= PASS.few_stops
        self.params = ColonyParams(
            bees=8,
            loyalty=0.3,
            abandon_after=3 if self._few else 15,
            grace=2,
            patience=min(2 * self._stops, 25),
            most_rounds=50,
            pack_every=POOLING.pack_every * (len(days) > 1),
        )
        if len(days) > 1 and not self._few:
            self.params = POOLING_ON_A_TIMETABLE if days[0].slot_s else POOLING

    def route_from(self, orders: Sequence[Tour | Longs]) -> Longs:
        """The first forward pass fills the days that are left empty."""
        return untimed_routes(self._nodes, orders)

    def follow(self, leading: Longs, own: Longs, random: np.random.Generator) -> Longs:
        base, donor = (own, leading) if random.random() < PASS.own_base_rate else (leading, own)
        return untimed_routes(self._nodes, cross(base, donor, random))

    def improve(self, routes: Longs, age: int, rng: Rng) -> ForagerResult:
        work, sizes = workspace_for(routes, PASS.log_size * (len(routes) > 1)), routes[:, TOTALS, SIZE]
        tries = min(PASS.tries_per_stop * self._stops, PASS.most_work / (1 + sizes.max()))
        changes = ADVENTUROUS if self._few and age % 2 else {}
        params = self._collecting._replace(tries=int(tries), **changes)
        anneal(self._trip, self._neighbours, routes, work, params, rng)
        share = max(PASS.least_shortening, 1 - (1 - sizes.sum() / self._stops) / PASS.crowded_from)
        params = SHORTENING._replace(tries=int(tries * share), **changes)
        failed, lost, longest, total = anneal(self._trip, self._neighbours, routes, work, params, rng)
        score = trip_score(self._days, failed, -lost, longest, total)
        return ForagerResult(tours_of(routes), score, tried=work.log[1 : 1 + work.log[0]])
