"""Simulated annealing of a bee's routes. A try is a ruin or another kick, then recreate and local search."""

import math
from typing import NamedTuple

import numpy as np

from planner.compiled import kernel, step
from planner.model.seconds import NEVER
from planner.solvers.colony.local_search import Exchange, exchange, polish
from planner.solvers.colony.ruin_recreate import InsertionParams, Queue, day_with, mark_states, recreate, ruin
from planner.solvers.colony.schedule import (
    BUSY,
    CHANGED,
    COLLECTED,
    FREE,
    NODE,
    POS,
    RIDING,
    SIZE,
    TOTALS,
    add_up,
    copy_route,
    insert,
    length,
    retime,
)
from planner.solvers.colony.set_packing import HEAD, Ints
from planner.solvers.colony.trip_data import Neighbours, TripData, day_of
from planner.solvers.rng import Rng, below, uniform
from planner.solvers.timing import PRIZE, Longs


class AnnealingParams(NamedTuple):
    """The settings of one run. A rate is a share of the tries.

    A run that is `collecting` looks for more prizes, and counts in the typical prize that is left out. Any
    other keeps the prizes, shortens the days, and counts in the time of a mean leg.
    """

    collecting: bool
    hot: float  # a try that is worse by so much is kept once in e times, at the start
    cold: float  # and at the end
    travel_weight: float  # of time spent, beside prizes; of riding, beside the finish, which a wait can hide
    tries: int = 0
    total_weight: float = 0.5  # of the mean day, beside the longest
    most_removed: int = 12
    exchange_rate: float = 0.1  # a random exchange within a day, in place of the ruin
    tail_rate: float = 0.05  # two days swap what follows some hour, in place of the ruin
    forcing_rate: float = 0.05  # stops are forced in after the ruin, at the cost of others
    most_forced: int = 1  # side by side, since some can be reached only by way of another
    polish_rate: float = 1.0
    most_misses: int = 5  # for this and the rest, see `InsertionParams`
    by_value_rate: float = 0.5
    free_wait_rate: float = 0.5
    exact_slack_rate: float = 1.0
    most_blink: float = 0.15
    most_skip: float = 0.0


class Cost(NamedTuple):
    """Of a bee's routes, in the order of their rank. Lower is better."""

    failed: int  # days on which not even the journey to the end fits
    lost: int  # the prizes collected, negated
    longest: int
    total: int


class Workspace(NamedTuple):
    current: Longs  # routes
    trial: Longs
    queue: Queue
    active: Longs  # [node]
    log: Ints  # how much of it is used, and then `ForagerResult.tried`


def workspace_for(routes: Longs, log_size: int) -> Workspace:
    nodes = routes.shape[2]
    states, stops, active = np.zeros((3, nodes), np.int64)
    queue = Queue(states, np.zeros(nodes, np.uint32), stops, np.zeros(nodes))
    log = np.empty(1 + log_size, np.int32)
    log[0] = 0
    return Workspace(np.zeros_like(routes), np.zeros_like(routes), queue, active, log)


@kernel
def anneal(
    trip: TripData, neighbours: Neighbours, best: Longs, work: Workspace, params: AnnealingParams, rng: Rng
) -> Cost:
    """Times and fills the routes in `best`, and replaces them with the best that it meets."""
    current, trial = work.current, work.trial
    _begin(trip, best, trial)
    cost = record = Cost(len(best) + 1, 0, 0, 0)
    energy = per_prize = per_second = 0.0
    for count in range(params.tries + 1):
        if count:
            _kick(trip, neighbours, trial, params, rng)
        _repair(trip, neighbours, work, params, cost.longest if count else -1, rng)
        tried = _cost(trip, trial)
        if not count:
            per_prize, per_second = _units(trip, neighbours, trial, params)
        if tried <= record:
            record = tried
            for day in range(len(best)):
                copy_route(trial[day], best[day])
        if params.collecting and _visits(trial) == len(neighbours.stops):
            break
        temperature = params.hot * (params.cold / params.hot) ** (count / (params.tries + 1))
        new_energy = per_second * _time(trial, tried, params)
        worse = (tried.lost - cost.lost) * per_prize + new_energy - energy
        kept = tried.failed < cost.failed or (
            tried.failed == cost.failed and worse <= -temperature * math.log(uniform(rng))
        )
        if kept:
            cost, energy = tried, new_energy
        _log(trial, work.log)
        _settle(current, trial, kept)
    return record


@step
def _begin(trip: TripData, routes: Longs, trial: Longs) -> None:
    for day in range(len(routes)):
        copy_route(routes[day], trial[day])
        retime(day_of(trip, day), trial[day], trial[day, NODE, 0])


@step
def _log(routes: Longs, log: Ints) -> None:
    for day in range(len(routes)):
        size, row = routes[day, TOTALS, SIZE], log[1 + log[0] :]
        if routes[day, TOTALS, CHANGED] and HEAD + size <= len(row):
            row[0], row[1], row[2] = day, length(routes[day]), size
            for pos in range(size):
                row[HEAD + pos] = routes[day, NODE, pos + 1]
            log[0] += HEAD + size


@step
def _settle(current: Longs, trial: Longs, kept: bool) -> None:
    """Makes the two alike again."""
    for day in range(len(trial)):
        if trial[day, TOTALS, CHANGED]:
            trial[day, TOTALS, CHANGED] = 0
            copy_route(trial[day] if kept else current[day], current[day] if kept else trial[day])


@step
def _cost(trip: TripData, routes: Longs) -> Cost:
    failed = lost = longest = total = 0
    for day in range(len(routes)):
        route, data = routes[day], day_of(trip, day)
        if route[TOTALS, CHANGED]:
            add_up(data, route)
        if data.depart + length(route) > data.deadline:
            failed, route[TOTALS, RIDING], route[TOTALS, BUSY] = failed + 1, 0, 0
        else:
            lost -= route[TOTALS, COLLECTED]
            longest, total = max(longest, length(route)), total + length(route)
    return Cost(failed, lost, longest, total)


@step
def _sum(routes: Longs, column: int) -> int:
    total = 0
    for day in range(len(routes)):
        total += routes[day, TOTALS, column]
    return total


@step
def _visits(routes: Longs) -> int:
    return _sum(routes, SIZE)


@step
def _time(routes: Longs, cost: Cost, params: AnnealingParams) -> float:
    """The part of the energy that is time, in seconds."""
    travel = params.travel_weight * _sum(routes, BUSY if params.collecting else RIDING)
    if params.collecting:
        return travel
    return travel + cost.longest + params.total_weight * (cost.total / len(routes) - cost.longest)


@step
def _units(
    trip: TripData, neighbours: Neighbours, routes: Longs, params: AnnealingParams
) -> tuple[float, float]:
    """The energy of a prize of 1, and of a second."""
    per_second = (_visits(routes) + 1) / (_sum(routes, BUSY if params.collecting else RIDING) + 1)
    # By the harmonic mean, so that one great prize which does not fit leaves the small ones their weight.
    inverses, count = 0.0, 0
    for index in range(len(neighbours.stops)):
        if day_with(routes, neighbours.stops[index]) < 0:
            inverses, count = inverses + 1 / trip.visits[0, neighbours.stops[index], PRIZE], count + 1
    return inverses / count if params.collecting and count else float(NEVER), per_second


@step
def _kick(trip: TripData, neighbours: Neighbours, routes: Longs, params: AnnealingParams, rng: Rng) -> None:
    """Disturbs the routes: by a random exchange, a swap between two days, or mostly by a ruin."""
    draw, day = uniform(rng), below(rng, len(routes))
    data, route, size = day_of(trip, day), routes[day], routes[day, TOTALS, SIZE]
    if draw < params.exchange_rate and size > 1:
        one, other = 1 + below(rng, size), 1 + below(rng, size)
        first, beyond, turned = min(one, other), max(one, other) + 1, uniform(rng) < 0.5
        middle = first if turned and uniform(rng) < 0.5 else first + below(rng, beyond - first)
        exchange(data, route, Exchange(first, middle, beyond, turned))
    elif draw > 1 - params.tail_rate and len(routes) > 1:
        other_day = (day + 1 + below(rng, len(routes) - 1)) % len(routes)
        _swap_tails(trip, routes, day, other_day, below(rng, size + 1))
    else:
        centre = neighbours.stops[below(rng, len(neighbours.stops))]
        ruin(trip, neighbours, routes, centre, 1 + below(rng, min(params.most_removed, _visits(routes))), rng)
        if uniform(rng) < params.forcing_rate:
            after = unchanged = below(rng, route[TOTALS, SIZE] + 1)
            for _ in range(1 + below(rng, params.most_forced)):
                if day_with(routes, centre) < 0:
                    insert(route, centre, after)
                    after += 1
                centre = neighbours.stops[below(rng, len(neighbours.stops))]
            retime(data, route, unchanged)


@step
def _swap_tails(trip: TripData, routes: Longs, day: int, other_day: int, kept: int) -> None:
    """The stops after that position change days with those that the other day has from that hour on."""
    one, other, other_kept = routes[day], routes[other_day], 0
    size, other_size = one[TOTALS, SIZE], other[TOTALS, SIZE]
    while (
        other_kept < other_size
        and other[FREE, other_kept + 1] - other[FREE, 0] <= one[FREE, kept] - one[FREE, 0]
    ):
        other_kept += 1
    for offset in range(1, max(size - kept, other_size - other_kept) + 1):
        ours, theirs = kept + offset, other_kept + offset
        stop, other_stop = one[NODE, ours], other[NODE, theirs]
        if ours <= size:
            other[NODE, theirs], other[POS, stop], one[POS, stop] = stop, theirs, 0
        if theirs <= other_size:
            one[NODE, ours], one[POS, other_stop], other[POS, other_stop] = other_stop, ours, 0
    one[TOTALS, SIZE], other[TOTALS, SIZE] = kept + other_size - other_kept, other_kept + size - kept
    retime(day_of(trip, day), one, kept)
    retime(day_of(trip, other_day), other, other_kept)


@step
def _repair(
    trip: TripData, neighbours: Neighbours, work: Workspace, params: AnnealingParams, longest: int, rng: Rng
) -> None:
    """Recreates the trial, and polishes it where its legs are new. `longest` is -1 before the first try."""
    current, trial = work.current, work.trial
    insertion = InsertionParams(
        _visits(current) < len(neighbours.stops),
        params.most_misses if longest >= 0 else NEVER,
        uniform(rng) < params.by_value_rate,
        uniform(rng) < params.exact_slack_rate,
        params.most_blink * uniform(rng) ** 3 * (longest >= 0),
        params.most_skip * uniform(rng) * (longest >= 0),
        uniform(rng) < params.free_wait_rate,
        NEVER if params.collecting or longest < 0 or len(trial) == 1 else longest,
    )
    mark_states(current, trial, work.queue.states)
    recreate(trip, neighbours, trial, work.queue, insertion, rng)
    polishing = uniform(rng) < params.polish_rate
    for day in range(len(trial)):
        old, new = current[day], trial[day]
        if polishing and new[TOTALS, CHANGED]:
            for pos in range(new[TOTALS, SIZE] + 1):
                node = new[NODE, pos]
                work.active[node] = old[NODE, old[POS, node] + 1] != new[NODE, pos + 1]
            polish(day_of(trip, day), neighbours, new, work.active)
