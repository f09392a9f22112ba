"""The forward pass where the clock matters: ruin and recreate, local search, and annealing."""

import math
from typing import NamedTuple

import numpy as np

from planner.compiled import kernel, step
from planner.solvers.colony.forager import ColonyParams, ForagerResult
from planner.solvers.colony.local_search import Exchange, exchange, polish
from planner.solvers.colony.ruin_recreate import InsertionParams, insert, recreate, ruin
from planner.solvers.colony.schedule import (
    NODE,
    POS,
    RIDING,
    SCORE,
    SIZE,
    TOTALS,
    Neighbours,
    copy_route,
    evaluate,
    neighbours_of,
    retime,
    untimed_route,
)
from planner.solvers.problem import Problem
from planner.solvers.rng import Rng, uniform
from planner.solvers.timing import CLOSES, PER_PRIZE, Longs, ProblemData


class SearchParams(NamedTuple):
    """The settings of one forward pass. A pair is a value without `diversity`, and what that adds at 1."""

    tries: int
    diversity: float  # from 0 to 1: how often it tries what looks like a bad idea
    reheated: bool  # on every REHEAT_EVERY passes
    # A try that is worse by this share of a mean leg is kept once in e times; the second part if reheated.
    temperature: tuple[float, float] = 0.07, 1.5
    exchange_rate: tuple[float, float] = 0.1, 0.2  # of tries: a random exchange, and no ruin
    forcing_rate: tuple[float, float] = 0.05, 0.25  # of tries: a stop is forced in at the cost of others
    most_blink: tuple[float, float] = 0.15, 0.35
    cheapest_first_rate: float = 0.7  # of tries, while stops are left out
    riding_weight: float = 0.1  # while a wait for an opening hides any gain, less riding leads the way


REHEAT_EVERY = 4
DIVERSE_UP_TO = 15  # stops; a rare train can make an odd order the best, and there is time to look for it
MOST_TRIES = 100
PASS_WORK = 5_000  # stops × tries in one pass, which is then over in a millisecond or two
SEARCH_WORK = 800_000  # and in a bee's whole search, where there is no time limit


class TimedForager:
    """The forager for any problem."""

    bound = -1

    def __init__(self, problem: Problem) -> None:
        self._data, self._neighbours = _by_leg(problem), neighbours_of(problem)
        stops = len(problem.stops)
        self._tries = tries = min(stops * stops // 4, MOST_TRIES, PASS_WORK // stops)
        self._diversity = min(1.0, DIVERSE_UP_TO / stops) ** 2
        self.params = ColonyParams(
            bees=8,
            loyalty=3.0,
            abandon_after=max(8, 50 * stops // tries),
            patience=16 + stops * stops // 16,
            most_rounds=SEARCH_WORK // (stops * tries),
        )

    def route_from(self, order: Longs) -> Longs:
        return untimed_route(len(self._data.visits), order)

    def follow(self, leading: Longs, own: Longs) -> Longs:
        return leading.copy()

    def improve(self, route: Longs, age: int, rng: Rng) -> ForagerResult:
        params = SearchParams(self._tries, self._diversity, age % REHEAT_EVERY == 0)
        best, _, _ = work = np.zeros((3, *route.shape), np.int64)
        forage(self._data, self._neighbours, route, work, params, rng)
        tour = best[NODE, 1 : best[TOTALS, SIZE] + 1]
        return ForagerResult(int(route[TOTALS, SCORE]), tuple(tour.tolist()), int(best[TOTALS, SCORE]))


def _by_leg(problem: Problem) -> ProblemData:
    """The data with each leg's slots side by side, since a search tries one leg at many nearby minutes."""
    data, travel = problem.data, np.require(problem.travel.transpose(0, 2, 1), np.int32, ["C", "W"]).ravel()
    visits = data.visits.copy()
    visits[:, CLOSES::2] = visits[:, CLOSES::2].clip(max=data.deadline)  # cuts hopeless tours short
    return data._replace(travel=travel, per_target=data.slots, per_slot=1, visits=visits)


@kernel
def forage(
    data: ProblemData, neighbours: Neighbours, route: Longs, work: Longs, params: SearchParams, rng: Rng
) -> None:
    """Moves the route on, and leaves the best that it met in work[0]."""
    best, trial, scratch, diversity = work[0], work[1], work[2, 0], params.diversity
    retime(data, route, route[NODE, 0])
    evaluate(data, route)
    copy_route(route, best)
    for _ in range(params.tries):
        copy_route(route, trial)
        crowded = route[TOTALS, SCORE] >= PER_PRIZE
        insertion = InsertionParams(
            crowded and uniform(rng) < params.cheapest_first_rate,
            crowded or uniform(rng) < diversity,
            _at(params.most_blink, diversity) * uniform(rng) ** 3,
        )
        _perturb(data, neighbours, trial, params, rng)
        recreate(data, neighbours, trial, scratch, insertion, rng)
        _mark_new_legs(route, trial, scratch)
        polish(data, neighbours, trial, scratch)
        evaluate(data, trial)
        if trial[TOTALS, SCORE] <= best[TOTALS, SCORE]:
            copy_route(trial, best)
        if _accepts(route, trial, params, rng):
            copy_route(trial, route)


@step
def _at(pair: tuple[float, float], diversity: float) -> float:
    return pair[0] + pair[1] * diversity


@step
def _perturb(data: ProblemData, neighbours: Neighbours, route: Longs, params: SearchParams, rng: Rng) -> None:
    """Mostly takes stops out. Else it makes a random exchange, or forces a stop in at the cost of others."""
    size, draw = route[TOTALS, SIZE], uniform(rng)
    if draw < _at(params.exchange_rate, params.diversity) and size > 1:
        one, other = 1 + int(uniform(rng) * size), 1 + int(uniform(rng) * size)
        first, beyond, turned = min(one, other), max(one, other) + 1, uniform(rng) < 0.5
        middle = first if turned and uniform(rng) < 0.5 else first + int(uniform(rng) * (beyond - first))
        exchange(data, route, Exchange(first, middle, beyond, turned))
        return
    ruin(data, neighbours, route, rng)
    stop = neighbours.stops[int(uniform(rng) * len(neighbours.stops))]
    if draw > 1 - _at(params.forcing_rate, params.diversity) and not route[POS, stop]:
        insert(data, route, stop, int(uniform(rng) * (route[TOTALS, SIZE] + 1)))


@step
def _mark_new_legs(route: Longs, trial: Longs, active: Longs) -> None:
    for pos in range(trial[TOTALS, SIZE] + 1):
        node = trial[NODE, pos]
        active[node] = route[NODE, route[POS, node] + 1] != trial[NODE, pos + 1]


@step
def _accepts(route: Longs, trial: Longs, params: SearchParams, rng: Rng) -> bool:
    worse = trial[TOTALS, SCORE] - route[TOTALS, SCORE]
    rides_more = trial[TOTALS, RIDING] - route[TOTALS, RIDING]
    mean_leg = route[TOTALS, RIDING] / (route[TOTALS, SIZE] + 1)
    temperature = _at(params.temperature, params.reheated * params.diversity)
    return bool(worse + params.riding_weight * rides_more <= -temperature * mean_leg * math.log(uniform(rng)))
