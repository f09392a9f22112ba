"""Each move's predicted effect, against a full re-costing."""

from itertools import combinations_with_replacement, pairwise, product

import numba
import numpy as np
import pytest

from planner.model.seconds import NEVER
from planner.solvers.colony import schedule as rows
from planner.solvers.colony.annealing import anneal, workspace_for
from planner.solvers.colony.local_search import Exchange, exchange, rejoin_time
from planner.solvers.colony.schedule import bound_arrivals, retime
from planner.solvers.colony.timed_forager import SHORTENING, TimedForager
from planner.solvers.colony.trip_data import neighbours_of, trip_data
from planner.solvers.incumbent import Incumbent
from planner.solvers.rng import seeded_states
from planner.solvers.solve import solve
from planner.solvers.timing import PER_PRIZE
from planner.solvers.tsp.array_tour import array_tour, order_of
from planner.solvers.tsp.candidates import PRECISION, candidate_edges
from planner.solvers.tsp.crossover import merge_tours
from planner.solvers.tsp.forager import ActiveNodes, forage
from planner.solvers.tsp.lin_kernighan import LINKS
from tests.planner.solvers.problems import drawn, fixed, length, ridden, scattered


@numba.njit
def tried(data, least, route, move):
    """Python cannot call a kernel's steps."""
    retime(data, route, route[0, 0])
    bound_arrivals(data, least, route, move.first > 0)
    changed = route.copy()
    exchange(data, changed, move)
    return rejoin_time(data, route, move), changed


def stops_of(route):
    return tuple(route[rows.NODE, 1 : route[rows.TOTALS, rows.SIZE] + 1].tolist())


def arrival_after(problem, stops, target):
    here, free = 0, problem.depart
    for stop in stops:
        here, free = stop, problem.visit_end(stop, problem.arrival(here, stop, free))
    return free if target < 0 else problem.arrival(here, target, free)


def timed_trips():
    for seed in range(40):
        problem = drawn(seed, 7, roomy=seed % 2)
        data, tour = problem.data, solve(problem, "greedy").tour
        if tour:
            route = rows.untimed_routes(len(problem.names), [tour])[0]
            yield problem, data, problem.least_travel(), route


def test_an_exchange_rejoins_the_trip_when_it_says_and_a_gain_there_is_never_a_loss():
    gains = 0
    for problem, data, least, route in timed_trips():
        tour = stops_of(route)
        for (a, b, c), turned in product(
            combinations_with_replacement(range(len(tour) + 1), 3), (False, True)
        ):
            if b < c:
                predicted, changed = tried(data, least, route, Exchange(a + 1, b + 1, c + 1, turned))
                moved = tour[:a] + tour[b:c][:: -1 if turned else 1] + tour[a:b] + tour[c:]
                old, new = (arrival_after(problem, t[:c], (*tour, problem.end)[c]) for t in (tour, moved))
                assert min(predicted, old) == min(new, old)
                if new < old:
                    gains += 1
                    assert stops_of(changed) == moved and problem.finish(moved) <= problem.finish(tour)
    assert gains > 50


def test_the_latest_arrival_is_the_last_second_that_still_fits():
    def fits(problem, tour, arrives):
        free = problem.visit_end(tour[0], arrives)
        for here, stop in pairwise(tour):
            free = problem.visit_end(stop, problem.arrival(here, stop, free))
        return (free if problem.end < 0 else problem.arrival(tour[-1], problem.end, free)) <= problem.deadline

    for problem, data, least, route in timed_trips():
        tried(data, least, route, Exchange(1, 1, 2, False))
        tour = stops_of(route)
        for pos in range(len(tour)):
            latest = int(route[rows.LATEST, pos + 1])
            assert fits(problem, tour[pos:], latest) and not fits(problem, tour[pos:], latest + 1)


def one_pass(problem, order, seed):
    routes = rows.untimed_routes(len(problem.names), [order])
    return TimedForager([problem]).improve(routes, 0, seeded_states(seed, 1)[0])


def test_a_forward_pass_reports_the_true_score_of_what_it_found():
    for seed in range(60):
        problem = drawn(seed, 5 + seed % 30)
        report = one_pass(problem, problem.stops, seed)
        if problem.finish(()) < NEVER:
            left_out = set(problem.stops) - set(report.tours[0])
            prize = sum(len(problem.stops) + 2 if problem.required[stop] else 1 for stop in left_out)
            assert report.score == (prize * PER_PRIZE + ridden(problem, report.tours[0]), 0)


def test_local_search_uncrosses_a_tour_before_the_first_try():
    """Sixty stops on a circle, the middle thirty backwards. With no tries, only local search can mend it."""
    angles = np.arange(61) * 2 * np.pi / 61
    problem = fixed((10_000 * abs(np.sin(np.subtract.outer(angles, angles) / 2))).round())
    routes = rows.untimed_routes(61, [np.r_[1:15, 44:14:-1, 45:61]])
    trip, neighbours, rng = trip_data([problem]), neighbours_of([problem]), seeded_states(0, 1)[0]
    anneal(trip, neighbours, routes, workspace_for(routes, 0), SHORTENING._replace(tries=0), rng)
    assert rows.tours_of(routes) == (problem.stops,)


@pytest.mark.parametrize("symmetric", [True, False])
@pytest.mark.parametrize("kicks", [0, 30])
def test_chains_and_kicks_gain_what_they_say(symmetric, kicks):
    for nodes in range(3, 60):
        matrix, order = scattered(nodes, nodes, symmetric), np.arange(nodes)
        edges, _ = candidate_edges(matrix + NEVER * np.eye(nodes, dtype=np.int64), Incumbent())
        ring = array_tour(order)
        active = ActiveNodes(np.append(nodes, order), np.ones(nodes, int), np.zeros(2 * LINKS, int))
        gain = forage(edges, ring, active, kicks, seeded_states(nodes, 1)[0])
        assert sorted(order_of(ring)) == list(range(nodes))
        assert gain == PRECISION * (length(matrix, order) - length(matrix, order_of(ring)))
        assert gain > 0 or nodes < 8


@pytest.mark.parametrize("symmetric", [True, False])
def test_the_prices_bound_is_close_below_the_optimum(symmetric):
    shares = []
    for seed in range(30):
        matrix = scattered(seed, 3 + seed % 12, symmetric)
        _, penalties = candidate_edges(matrix + NEVER * np.eye(len(matrix), dtype=np.int64), Incumbent())
        optimum = solve(fixed(matrix), "exact").finish
        assert penalties.bound <= PRECISION * optimum
        shares.append(penalties.bound / PRECISION / optimum)
    assert np.mean(shares) > 0.8


@pytest.mark.parametrize("backwards", [False, True])
def test_a_follower_keeps_the_better_stretches_of_both_tours(backwards):
    angles = np.arange(12) * np.pi / 6
    circle = (1000 * abs(np.sin(np.subtract.outer(angles, angles) / 2))).round().astype(np.int64)
    edges, _ = candidate_edges(circle + NEVER * np.eye(12, dtype=np.int64), Incumbent())
    leading, own = [0, 1, 3, 2, 4, 5, 6, 7, 8, 9, 10, 11], [1, 2, 3, 4, 5, 6, 9, 7, 8, 10, 11]
    own = np.array([0, *(own[::-1] if backwards else own)])
    assert merge_tours(edges, 2 ** np.arange(12), np.array(leading), own).tolist() == list(range(12))


@pytest.mark.parametrize("symmetric", [True, False])
def test_a_followers_tour_is_no_longer_than_either(symmetric):
    random = np.random.default_rng(0)
    matrix = scattered(0, 9, symmetric)
    edges, _ = candidate_edges(matrix + NEVER * np.eye(9, dtype=np.int64), Incumbent())
    for _ in range(200):
        one, other = (np.append(0, 1 + random.permutation(8)) for _ in range(2))
        merged = merge_tours(edges, 2 ** np.arange(9), one, other)
        assert sorted(merged) == list(range(9))
        assert length(matrix, merged) <= min(length(matrix, one), length(matrix, other))
