"""The pool of days' tours and its set packing, against hand calculations and a plain enumeration."""

from itertools import combinations

import numpy as np
import pytest

from planner.solvers.colony import route_pool
from planner.solvers.colony.route_pool import RoutePool
from planner.solvers.colony.search import Colony
from planner.solvers.colony.set_packing import HEAD, Columns, adjust_prices, best_packing
from planner.solvers.incumbent import Incumbent
from planner.solvers.problem import ALWAYS
from tests.planner.solvers.problems import drawn_trip, ridden
from tests.planner.solvers.test_days import rank_by_the_rules
from tests.planner.solvers.test_rules import on_a_line


def columns_of(tours, days, prizes, per_second=0.0):
    rows = np.zeros((len(tours), HEAD + max(len(stops) for *_, stops in tours)), np.int32)
    for row, (kind, length, stops) in zip(rows, tours, strict=True):
        row[: HEAD + len(stops)] = kind, length, len(stops), *stops
    return Columns(rows, np.array(days), np.array(prizes), np.zeros(len(prizes)), per_second)


def rank_of(tours, days, prizes):
    """None unless the tours are one for each day and share no stop."""
    kinds, lengths, stops = zip(*tours, strict=True)
    visited = [stop for each in stops for stop in each]
    if len(set(visited)) == len(visited) and np.bincount(kinds, minlength=len(days)).tolist() == days:
        return -sum(prizes[stop] for stop in visited), max(lengths), sum(lengths)
    return None


@pytest.mark.parametrize("seed", range(60))
def test_the_packing_is_that_of_a_plain_enumeration_at_any_prices(seed):
    random = np.random.default_rng(seed)
    days = [[2], [1, 1], [1, 1, 1], [2, 0, 1], [4], [1, 2, 1]][seed % 6]
    nodes, largest = ((14, 3), (150, 9))[seed // 6 % 2]  # the second needs three words of bits
    prizes = [0, *random.integers(1, 4, nodes).tolist()]
    tours = [
        (number % len(days), int(random.integers(1, 9)), (1 + random.permutation(nodes)[:size]).tolist())
        for number, size in enumerate(random.integers(largest - 1, largest + 1, 24))
    ]
    ranks = sorted(filter(None, (rank_of(some, days, prizes) for some in combinations(tours, sum(days)))))
    columns, costs = columns_of(tours, days, prizes), np.empty(len(tours))
    columns.prices[:] = random.uniform(0, 2, nodes + 1) * (random.random(nodes + 1) < 0.8)
    bound = adjust_prices(columns, 0.2, 0.5, seed % 5 * 5, costs)
    order = np.argsort(costs)
    columns = columns._replace(tours=columns.tours[order])
    # With no more slack than the best trip needs, so that any pruning too much loses it.
    slack = bound + ranks[0][0] + 1e-6
    chosen = best_packing(columns, costs[order], slack, (0, 0, 0), 10**9)
    assert rank_of([tours[order[column]] for column in chosen], days, prizes) == ranks[0]
    assert best_packing(columns, costs[order], slack, ranks[0], 10**9) == []


def test_the_prices_bring_the_bound_down_to_that_of_the_linear_programme():
    """Both days want stop 1, which only one can have: the best is 9 + 1 + 1 + 1. Unpriced, it is 20."""
    tours = [(0, 1, [1, 2]), (0, 1, [2, 3]), (1, 1, [1, 4]), (1, 1, [4, 5])]
    columns, costs = columns_of(tours, [1, 1], [0, 9, 1, 1, 1, 1]), np.empty(4)
    assert adjust_prices(columns, 0.1, 1.0, 0, costs) == 20
    assert adjust_prices(columns, 0.1, 1.0, 300, costs) + columns.prices.sum() == pytest.approx(12, abs=0.01)
    assert columns.prices[1] == pytest.approx(8, abs=0.1)


def pool_with(days, *tours):
    pool = RoutePool(days)
    rows = [(day, ridden(days[day], tour), len(tour), *tour) for day, tour in tours]
    pool.add(np.concatenate(rows, dtype=np.int32))
    return pool


def better(pool, trip, shorter):
    return pool.better_than(trip, shorter, np.random.default_rng(0))


def test_a_richer_trip_is_made_of_each_days_own_tours():
    monday = on_a_line(0, 10, 20, -10, -20, deadline=45, periods=(ALWAYS, (), *[ALWAYS] * 3))
    tuesday = on_a_line(0, 10, 20, -10, -20, deadline=45)
    pool = pool_with([monday, tuesday], (1, (1, 2)), (1, (3, 4)), (0, (3, 4)), (0, (2,)))
    # Stop 1 is closed on Monday, so only this way round do all four fit.
    assert better(pool, ((2,), (1, 3)), shorter=False) == ((3, 4), (1, 2))
    assert better(pool, ((3, 4), (1, 2)), shorter=False) is None


def test_the_pool_keeps_the_shortest_order_and_shortens_the_longest_day():
    day = on_a_line(0, 10, 20, 30, -10)
    # 1, 2, 3 takes 60, and 2, 1, 3 takes 80. With 4, and without 1, it is 80 as well.
    pool = pool_with([day, day], (0, (2, 1, 3)), (1, (1, 2, 3)), (0, (3, 1, 2)), (0, (4,)))
    assert sorted(better(pool, ((2, 3, 4), (1,)), shorter=True)) == [(1, 2, 3), (4,)]


@pytest.mark.parametrize("tours", [[(0, ())], [(0, (1,))], [(0, (1, 2)), (1, (2,))]])
def test_a_pool_without_a_tour_for_each_day_offers_nothing(tours):
    pool = pool_with([on_a_line(0, 10, 20, 30), on_a_line(0, 10, 20, 30)], *tours)
    assert [better(pool, ((1,), (3,)), shorter) for shorter in (False, True)] == [None, None]


def test_the_days_that_stay_keep_their_stops(monkeypatch):
    """Two of three days change, the longest among them."""
    monkeypatch.setattr(route_pool, "POOL", route_pool.POOL._replace(most_days=2))
    day = on_a_line(0, 50, -50, 40, -40)
    pool = pool_with([day] * 3, (0, (1, 3)), (0, (2, 4)), (0, (1,)), (0, (2,)))
    for seed in range(6):
        trip = pool.better_than(((1, 2), (3,), (4,)), True, np.random.default_rng(seed))
        assert sorted(trip) in ([(1, 3), (2,), (4,)], [(1,), (2, 4), (3,)])


def test_what_the_colony_takes_from_its_pool_keeps_the_rules_and_beats_every_bee(monkeypatch):
    gains, better_than = [], RoutePool.better_than

    def checked(pool, trip, *how):
        if found := better_than(pool, trip, *how):
            old, new = (rank_by_the_rules(days, each) for each in (trip, found))
            gains.append(new < old)
        return found

    monkeypatch.setattr(RoutePool, "better_than", checked)
    for seed in range(10):
        days, _ = drawn_trip(seed, 45, 3)
        colony = Colony(days, seed, Incumbent(), pack_every=1)
        for _ in range(4):
            colony.forward_pass()
            colony.backward_pass()
    assert len(gains) >= 3 and all(gains)
