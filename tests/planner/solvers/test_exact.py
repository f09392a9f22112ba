import dataclasses
from itertools import combinations

import pytest

from planner.model.seconds import NEVER
from planner.solvers.in_order import best_in_order
from planner.solvers.incumbent import MOST_TOURS
from planner.solvers.latest_times import latest_times
from planner.solvers.problem import Budget
from planner.solvers.solve import solve
from tests.planner.solvers.problems import drawn, every_tour, fixed, with_split_hours


def ranks(problem, solution):
    tours = (solution.tour, *solution.others)
    assert len(set(tours)) == len(tours)
    return [problem.rank(tour) for tour in tours] if solution.finish < NEVER else []


@pytest.mark.parametrize("solver", ["exact", "brute-force", "auto"])
def test_the_best_tour_and_its_runners_up_are_those_of_a_plain_enumeration(solver):
    for seed in range(200):
        problem = drawn(seed, 2 + seed % 5)
        problem = problem if seed < 100 else with_split_hours(problem, seed)
        every = [problem.rank(tour) for tour in every_tour(problem)]
        expected = [rank for rank in every if rank[:3] == every[0][:3]][:MOST_TOURS]
        assert ranks(problem, solve(problem, solver)) == expected, seed


def test_exact_equals_brute_force_on_larger_timetables():
    for seed in range(30):
        problem = drawn(seed, 8)
        assert ranks(problem, solve(problem, "exact")) == ranks(problem, solve(problem, "brute-force")), seed


def test_the_colonys_bound_never_cuts_off_the_best_tour():
    """With a time limit `auto` prunes by the colony's tour. Without one of every stop, `exact` cannot."""
    unpruned = 0
    for seed in range(40):
        problem = drawn(seed, 13)
        bounded = solve(problem, "auto", Budget(time_limit=3600))
        unpruned += len(solve(problem, "greedy").tour) < 13 == len(bounded.tour)
        assert problem.rank(bounded.tour) == problem.rank(solve(problem, "exact").tour), seed
    assert unpruned >= 3


def test_all_ties_come_before_any_longer_tour():
    """Out along a line and back, each of the three inner stops can be made on either way: 8 ties."""
    problem = fixed([[abs(a - b) for a in range(5)] for b in range(5)])
    found = solve(problem, "exact")
    assert [problem.finish(tour) for tour in (found.tour, *found.others)][:9] == [8] * 8 + [10]


def test_the_best_tour_in_a_given_order_is_the_best_of_all_its_parts():
    for seed in range(140):
        problem = drawn(seed, 8) if seed < 100 else with_split_hours(drawn(seed, 8), seed)
        order = problem.stops[::-1]
        best = min(problem.rank(part) for size in range(9) for part in combinations(order, size))
        tour = best_in_order(problem, order)
        assert list(tour) == sorted(tour, reverse=True)
        assert problem.rank(tour) == best or (best[0] and tour == ()), seed


@pytest.mark.parametrize("solver", ["exact", "brute-force", "auto"])
def test_a_search_cut_short_returns_a_tour_and_no_proof(solver):
    problem = dataclasses.replace(drawn(3, 9, roomy=True), may_skip=False)
    found = solve(problem, solver, Budget(time_limit=1e-9))
    assert len(found.tour) == 9 and not found.proven


@pytest.mark.parametrize("seed", range(12))
def test_the_latest_times_are_the_last_from_which_some_order_is_good_enough(seed):
    problem = with_split_hours(drawn(seed, 4, roomy=True), seed)
    best = solve(problem, "brute-force")
    prize, finish = int(problem.prizes[list(best.tour)].sum()), best.finish + 1500
    latest = latest_times(problem, prize, finish)

    def is_in_time(here, free, visited):
        ends = {stop: problem.leg_end(here, stop, free) for stop in {*problem.stops} - visited}
        return (
            problem.prizes[list(visited)].sum() >= prize
            and problem.leg_end(here, problem.end, free) <= finish
        ) or any(is_in_time(stop, at, visited | {stop}) for stop, at in ends.items() if at <= finish)

    for members in range(1, 16):
        visited = {stop for bit, stop in enumerate(problem.stops) if members >> bit & 1}
        for stop in visited:
            last = int(latest[members, problem.stops.index(stop)])
            assert last < 0 or is_in_time(stop, last, visited)
            assert not is_in_time(stop, max(last + 1, 0), visited)
