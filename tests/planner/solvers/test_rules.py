"""What every solver owes a rider, on problems small enough to work out by hand."""

import dataclasses
from typing import get_args

import numpy as np
import pytest

from planner.model.errors import InputError
from planner.model.options import SolverName
from planner.model.seconds import NEVER
from planner.solvers.problem import ALWAYS, LAST_STOP
from planner.solvers.solve import refuse_if_too_large, solve
from tests.planner.solvers.problems import drawn, fixed, ridden, with_split_hours

ALL = get_args(SolverName)
SEARCHING = ("auto", "colony", "exact", "brute-force")
OPEN = NEVER - 1


def on_a_line(*places, **changes):
    return fixed(abs(np.subtract.outer(places, places)), **changes)


@pytest.mark.parametrize("solver", SEARCHING)
def test_the_nearest_stop_first_is_not_always_best(solver):
    problem = on_a_line(0, 10, -15, 40, end=LAST_STOP)
    found = solve(problem, solver)
    assert (found.tour, found.finish) == ((2, 1, 3), 15 + 25 + 30)
    assert solve(problem, "greedy").finish == 10 + 25 + 55


@pytest.mark.parametrize("solver", SEARCHING)
def test_opening_hours_decide_the_order(solver):
    problem = on_a_line(
        0, 10, 20, 30, stays=[0, 5, 5, 5], opens=[0, 100, 0, 0], closes=[OPEN, OPEN, OPEN, 35]
    )
    found = solve(problem, solver)
    assert (found.tour, found.finish) == ((3, 2, 1), 115)


@pytest.mark.parametrize("solver", ALL)
def test_a_tour_goes_on_to_its_own_end(solver):
    found = solve(on_a_line(0, 20, 10, 30, end=3, depart=7), solver)
    assert (found.tour, found.finish) == ((2, 1), 37)


@pytest.mark.parametrize("solver", ALL)
def test_more_stops_win_unless_the_other_is_required(solver):
    assert sorted(solve(on_a_line(0, 10, 20, -45, deadline=100), solver).tour) == [1, 2]
    assert solve(on_a_line(0, 10, 20, -45, deadline=100, required=[3]), solver).tour == (3,)


@pytest.mark.parametrize("solver", ALL)
def test_priority_beats_the_number_of_stops_and_a_required_stop_beats_priority(solver):
    assert solve(on_a_line(0, 10, 20, -45, deadline=100, priorities=(0, 1, 1, 3)), solver).tour == (3,)
    problem = on_a_line(0, 10, 20, -45, deadline=100, priorities=(0, 1000, 1000, 1), required=[3])
    assert solve(problem, solver).tour == (3,)


@pytest.mark.parametrize("solver", ALL)
def test_a_visit_lies_within_one_period_and_a_closed_stop_is_left_out(solver):
    """The rider is there at 10. A stay of 20 does not fit before the break at 25, nor in the 15 from 40."""
    periods = (ALWAYS, ((70, 200), (0, 25), (40, 55)), ())
    problem = on_a_line(0, 10, 5, stays=[0, 20, 0], periods=periods)
    found = solve(problem, solver)
    assert (found.tour, found.finish) == ((1,), 70 + 20 + 10)
    assert [problem.latest_arrival(1, by) for by in (19, 24, 89, 90, 300)] == [-1, 4, 5, 70, 180]


@pytest.mark.parametrize("solver", ALL)
def test_a_kept_order_is_kept_without_what_does_not_fit(solver):
    found = solve(on_a_line(0, 30, -60, 10, 20, keep_order=True, deadline=100), solver)
    assert (found.tour, found.finish) == ((1, 3, 4), 30 + 20 + 10 + 20)


@pytest.mark.parametrize("solver", ALL)
def test_where_nothing_fits_there_is_no_tour(solver):
    assert solve(on_a_line(0, 10, 20, deadline=39, may_skip=False), solver).finish == NEVER
    assert solve(on_a_line(0, 10, 20, 50, end=3, deadline=49), solver).finish == NEVER
    stays_home = solve(on_a_line(0, 10, 20, deadline=19), solver)
    assert (stays_home.tour, stays_home.finish) == ((), 0)


@pytest.mark.parametrize("solver", ALL)
def test_a_plain_journey_and_a_single_stop(solver):
    assert solve(on_a_line(0, 25, end=1), solver).finish == 25
    assert solve(on_a_line(0, 25), solver).finish == 50


@pytest.mark.parametrize("solver", SEARCHING)
def test_the_order_that_catches_the_rare_train_wins(solver):
    """Every leg takes 5 minutes, but the 1-minute train home from stop 1 leaves only at minute 10."""
    travel = np.full((3, 30, 3), 300, np.int32)
    travel[1, :, 0] = [60 * (11 - minute) if minute <= 10 else NEVER for minute in range(30)]
    found = solve(dataclasses.replace(on_a_line(0, 0, 0), travel=travel, slot_s=60), solver)
    assert (found.tour, found.finish) == ((2, 1), 660)


def test_one_rider_and_many_finish_when_the_rules_say():
    fitting = 0
    for seed in range(100):
        problem = drawn(seed, seed % 5)
        problem = with_split_hours(problem, seed) if seed % 2 else problem
        departs = problem.depart + np.arange(0, 3000, 250)
        later = [dataclasses.replace(problem, depart=int(depart)) for depart in departs]
        expected = [ridden(each, problem.stops) for each in later]
        assert [each.finish(problem.stops) for each in later] == expected
        assert problem.finishes(problem.stops, departs).tolist() == expected
        fitting += sum(finish < NEVER for finish in expected)
    assert 200 < fitting < 1000


@pytest.mark.parametrize("solver", ALL)
def test_whatever_a_solver_returns_fits(solver):
    for seed in range(40):
        problem = drawn(seed, seed % 8)
        found = solve(problem, solver)
        for tour in (found.tour, *found.others):
            assert len(set(tour)) == len(tour) and set(tour) <= set(problem.stops)
        ranks = [problem.rank(tour) for tour in (found.tour, *found.others)]
        assert ranks == sorted(ranks) and {rank[:3] for rank in ranks} == {ranks[0][:3]}
        assert found.finish == problem.finish(found.tour)
        assert found.finish < NEVER or problem.finish(()) == NEVER


@pytest.mark.parametrize(("solver", "most"), [("exact", 20), ("brute-force", 10)])
def test_past_its_limit_a_solver_refuses(solver, most):
    refuse_if_too_large(solver, most)
    refuse_if_too_large(solver, 250, keep_order=True)
    with pytest.raises(InputError, match=f"at most {most} stops, and this has {most + 1}"):
        solve(on_a_line(*range(most + 2)), solver)


def test_only_a_proof_is_called_one():
    problem = drawn(0, 6, roomy=True)
    assert {solver for solver in ALL if solve(problem, solver).proven} == {"auto", "exact", "brute-force"}
    assert not solve(drawn(0, 21, roomy=True), "auto").proven
