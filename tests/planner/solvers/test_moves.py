"""Each move's predicted effect, against a full re-costing."""

from itertools import combinations_with_replacement, pairwise, product

import numba
import numpy as np
import pytest

from planner.model.seconds import NEVER
from planner.solvers.colony.local_search import Exchange, exchange, rejoins
from planner.solvers.colony.schedule import bound_arrivals, retime
from planner.solvers.colony.search import schedule as rows
from planner.solvers.colony.timed_forager import TimedForager
from planner.solvers.incumbent import Incumbent
from planner.solvers.kernel_problem import field_of
from planner.solvers.rng import dice_for
from planner.solvers.solve import solve
from planner.solvers.tsp.array_tour import order_of, ring_of
from planner.solvers.tsp.candidates import PRECISION, priced_edges
from planner.solvers.tsp.crossover import best_of_both
from planner.solvers.tsp.forager import Restless, forage
from planner.solvers.tsp.lin_kernighan import LINKS
from planner.solvers.vectorised import PER_WORTH
from tests.planner.solvers.problems import drawn, fixed, length, scattered


@numba.njit
def tried(field, least, trip, move):
    """Python cannot call a kernel's steps."""
    retime(field, trip, trip[0, 0])
    bound_arrivals(field, least, trip, move.first > 0)
    changed = trip.copy()
    exchange(field, changed, move)
    return rejoins(field, trip, move), changed


def stops_of(trip):
    return tuple(trip[rows.NODE, 1 : trip[rows.TOTALS, rows.SIZE] + 1].tolist())


def arrival_after(problem, stops, target):
    here, free = 0, problem.depart
    for stop in stops:
        here, free = stop, problem.visit_end(stop, problem.arrival(here, stop, free))
    return free if target < 0 else problem.arrival(here, target, free)


def timed_trips():
    for seed in range(40):
        problem = drawn(seed, 7, roomy=seed % 2)
        field, tour = field_of(problem), solve(problem, "greedy").tour
        if tour:
            trip = rows.untimed_trip(len(problem.names), np.array(tour))
            yield problem, field, rows.bearings_of(problem, field).least, trip


def test_an_exchange_rejoins_the_trip_when_it_says_and_a_gain_there_is_never_a_loss():
    gains = 0
    for problem, field, least, trip in timed_trips():
        tour = stops_of(trip)
        for (a, b, c), turned in product(
            combinations_with_replacement(range(len(tour) + 1), 3), (False, True)
        ):
            if b < c:
                predicted, changed = tried(field, least, trip, Exchange(a + 1, b + 1, c + 1, turned))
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

    for problem, field, least, trip in timed_trips():
        tried(field, least, trip, Exchange(1, 1, 2, False))
        tour = stops_of(trip)
        for place in range(len(tour)):
            latest = int(trip[rows.LATEST, place + 1])
            assert fits(problem, tour[place:], latest) and not fits(problem, tour[place:], latest + 1)


def test_a_flight_reports_the_true_score_of_what_it_found():
    for seed in range(60):
        problem = drawn(seed, 5 + seed % 30)
        forager = TimedForager(problem, field_of(problem))
        report = forager.fly(forager.adopt(np.array(problem.stops)), seed, dice_for(seed, 1)[0])
        if problem.finish(()) < NEVER:
            left_out = set(problem.stops) - set(report.find)
            worth = sum(len(problem.names) if problem.required[stop] else 1 for stop in left_out)
            assert report.find_score == worth * PER_WORTH + problem.finish(report.find)


@pytest.mark.parametrize("symmetric", [True, False])
@pytest.mark.parametrize("kicks", [0, 30])
def test_chains_and_kicks_gain_what_they_say(symmetric, kicks):
    for nodes in range(3, 60):
        matrix, order = scattered(nodes, nodes, symmetric), np.arange(nodes)
        edges, _ = priced_edges(matrix + NEVER * np.eye(nodes, dtype=np.int64), Incumbent())
        ring = ring_of(order)
        restless = Restless(np.append(nodes, order), np.ones(nodes, int), np.zeros(2 * LINKS, int))
        gain = forage(edges, ring, restless, kicks, dice_for(nodes, 1)[0])
        assert sorted(order_of(ring)) == list(range(nodes))
        assert gain == PRECISION * (length(matrix, order) - length(matrix, order_of(ring)))
        assert gain > 0 or nodes < 8


@pytest.mark.parametrize("symmetric", [True, False])
def test_the_prices_bound_is_close_below_the_optimum(symmetric):
    shares = []
    for seed in range(30):
        matrix = scattered(seed, 3 + seed % 12, symmetric)
        _, prices = priced_edges(matrix + NEVER * np.eye(len(matrix), dtype=np.int64), Incumbent())
        optimum = solve(fixed(matrix), "exact").finish
        assert prices.bound <= PRECISION * optimum
        shares.append(prices.bound / PRECISION / optimum)
    assert np.mean(shares) > 0.8


@pytest.mark.parametrize("backwards", [False, True])
def test_a_follower_keeps_the_better_stretches_of_both_tours(backwards):
    angles = np.arange(12) * np.pi / 6
    circle = (1000 * abs(np.sin(np.subtract.outer(angles, angles) / 2))).round().astype(np.int64)
    edges, _ = priced_edges(circle + NEVER * np.eye(12, dtype=np.int64), Incumbent())
    leading, own = [0, 1, 3, 2, 4, 5, 6, 7, 8, 9, 10, 11], [1, 2, 3, 4, 5, 6, 9, 7, 8, 10, 11]
    own = np.array([0, *(own[::-1] if backwards else own)])
    assert best_of_both(edges, 2 ** np.arange(12), np.array(leading), own).tolist() == list(range(12))


@pytest.mark.parametrize("symmetric", [True, False])
def test_a_followers_tour_is_no_longer_than_either(symmetric):
    random = np.random.default_rng(0)
    matrix = scattered(0, 9, symmetric)
    edges, _ = priced_edges(matrix + NEVER * np.eye(9, dtype=np.int64), Incumbent())
    for _ in range(200):
        one, other = (np.append(0, 1 + random.permutation(8)) for _ in range(2))
        merged = best_of_both(edges, 2 ** np.arange(9), one, other)
        assert sorted(merged) == list(range(9))
        assert length(matrix, merged) <= min(length(matrix, one), length(matrix, other))
