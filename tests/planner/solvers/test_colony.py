import itertools
import math

import numpy as np
import pytest

from planner.model.seconds import NEVER
from planner.solvers.colony import search
from planner.solvers.colony.recruitment import choose_recruiters
from planner.solvers.colony.scouts import scout
from planner.solvers.colony.timed_forager import TimedForager
from planner.solvers.incumbent import Incumbent
from planner.solvers.problem import LAST_STOP, Budget
from planner.solvers.rng import seeded_states
from planner.solvers.solve import solve
from planner.solvers.tsp.instances.reading import read_instance
from planner.solvers.tsp.instances.scaling import scaled
from tests.planner.solvers.problems import drawn, fixed, scattered

LARGER = {
    "timetable": drawn(1, 30, roomy=True),
    "crowded day": drawn(2, 30),
    "symmetric": fixed(scattered(1, 150), may_skip=False),
    "asymmetric": fixed(scattered(1, 80, symmetric=False), may_skip=False),
}


def test_the_colony_equals_exact_on_timetables():
    problems = [drawn(seed, 4 + seed % 9, roomy=seed % 2) for seed in range(50)]
    equal = sum(p.rank(solve(p, "colony").tour) == p.rank(solve(p, "exact").tour) for p in problems)
    assert equal >= 49


@pytest.mark.parametrize("end", [0, LAST_STOP, 3])
@pytest.mark.parametrize("symmetric", [True, False])
def test_the_colony_equals_exact_on_matrices(symmetric, end):
    for nodes in range(4, 15):
        matrix = scattered(nodes, nodes, symmetric)
        problem = fixed(matrix, may_skip=False, end=end, depart=5, stays=[0, 9, 9, *[0] * (nodes - 3)])
        assert solve(problem, "colony").finish == solve(problem, "exact").finish


def test_the_one_way_round_a_sparse_graph_is_found_and_its_absence_is_proven():
    """Short edges lead only towards node 0, and no tour can use one."""
    matrix = np.where(np.tri(40, k=-1), 1, NEVER)
    matrix[np.arange(40), (np.arange(40) + 1) % 40] = 50
    found = solve(fixed(matrix, may_skip=False))
    assert (found.tour, found.finish) == (tuple(range(1, 40)), 2000)
    matrix[38, 39] = NEVER
    found = solve(fixed(matrix, may_skip=False))
    assert (found.finish, found.proven) == (NEVER, True)


def test_on_a_grid_the_bound_proves_the_tour():
    places = np.array(list(itertools.product(range(8), repeat=2)))
    found = solve(fixed(abs(places[:, None] - places).sum(axis=2)))
    assert (found.finish, found.proven) == (64, True)


@pytest.mark.parametrize("name", LARGER)
def test_a_seed_and_iterations_reproduce_a_result_on_any_number_of_cores(name):
    one, two, other = (
        solve(LARGER[name], "colony", Budget(seed, iterations=5, jobs=jobs))
        for seed, jobs in ((5, 1), (5, 2), (6, 1))
    )
    assert one == two != other


@pytest.mark.parametrize("name", LARGER)
def test_the_search_stops_at_its_time_limit(name):
    """On a clock that gains a millisecond whenever it is read."""
    ticks = itertools.count()
    timer = Incumbent(0.1, lambda: next(ticks) / 1000)
    search.search([LARGER[name]], Budget(time_limit=0.1), timer)
    assert 0.1 <= timer.elapsed() <= 0.12 and timer.tours()


def test_a_search_that_has_settled_does_not_wait_for_its_time_limit():
    timer = Incumbent(3600)
    search.search([drawn(0, 5, roomy=True)], Budget(time_limit=3600), timer)
    assert timer.tours() and not timer.should_stop()


@pytest.mark.parametrize("jobs", [1, 2])
def test_ctrl_c_returns_the_best_so_far(monkeypatch, jobs):
    problem, flights, fly = LARGER["timetable"], itertools.count(), TimedForager.improve

    def interrupted(*arguments):
        if next(flights) == 20:
            raise KeyboardInterrupt
        return fly(*arguments)

    monkeypatch.setattr(TimedForager, "improve", interrupted)
    found = solve(problem, "auto", Budget(jobs=jobs))
    assert found.interrupted and not found.proven
    assert found.finish == problem.finish(found.tour) < solve(problem, "greedy").finish


def test_loyalty_and_recruitment_follow_the_published_rules():
    scores, recruiters, rng = np.array([0, 5000, 10_000]), np.zeros(3, np.int64), seeded_states(0, 1)[0]
    followed = np.zeros((3, 3))
    for _ in range(20_000):
        choose_recruiters(scores, 1.0, rng, recruiters)
        followed[range(3), recruiters] += 1 / 20_000
    middling, worst = math.exp(-0.5), math.exp(-1)
    # The middling bee recruits only while it is loyal, and then has a third of the wheel.
    to_middling = (1 - worst) * middling / 3
    expected = [[1, 0, 0], [1 - middling, middling, 0], [1 - worst - to_middling, to_middling, worst]]
    assert followed == pytest.approx(np.array(expected), abs=0.015)


def test_scouts_differ_favour_near_stops_and_share_beginnings_only_if_they_recruit():
    problem = LARGER["symmetric"]
    stops = np.array(problem.stops)
    beginnings = {}
    for loyalty in (0.1, math.inf):
        orders = [tuple(o) for o in scout(problem, 10, loyalty, seeded_states(0, 1)[0])]
        assert len(set(orders)) == 10 and all(sorted(order) == list(stops) for order in orders)
        assert max(map(problem.finish, orders)) < problem.finish(problem.stops) / 4
        beginnings[loyalty] = len({order[:30] for order in orders})
    assert beginnings[0.1] < 5 and beginnings[math.inf] == 10


@pytest.mark.parametrize("abandonment", [True, False])
def test_a_tour_that_has_stopped_improving_is_abandoned(abandonment):
    colony = search.Colony([drawn(0, 5, roomy=True)], 0, Incumbent(), abandonment=abandonment)
    rounds = 2 * colony.params.abandon_after
    for _ in range(rounds):
        colony.forward_pass()
        colony.backward_pass()
    assert (
        sum(bee.age < rounds for bee in colony.bees) >= 7
        if abandonment
        else {bee.age for bee in colony.bees} == {rounds}
    )


def test_without_loyalty_every_other_bee_tries_a_cross_with_the_best_and_none_gets_worse(monkeypatch):
    colony = search.Colony([drawn(1, 100, roomy=True)], 0, Incumbent(), loyalty=1e-9, grace=0)
    colony.forward_pass()
    best, *others = sorted(colony.bees, key=lambda bee: bee.score)
    assert best.score < others[0].score
    scores, follow, led_by = [bee.score for bee in colony.bees], colony.forager.follow, []
    monkeypatch.setattr(colony.forager, "follow", lambda *routes: led_by.append(routes[0]) or follow(*routes))
    colony.backward_pass()
    assert [route is best.route for route in led_by] == [True] * 7
    colony.forward_pass()
    assert all(bee.score <= before for bee, before in zip(colony.bees, scores, strict=True))


@pytest.mark.parametrize(
    ("file", "optimum"),
    [
        ("tsplib/gr96.tsp", 55209),
        ("tsplib/att48.tsp", 10628),
        ("tsplib/si175.tsp", 21407),
        ("tsplib/kroA200.tsp", 29368),
        ("atsp/ftv170.atsp", 2755),
        ("atsp/rbg323.atsp", 1326),
        ("tsptw/SolomonPotvinBengio/rc_203.2.txt", 853.71),
        ("tsptw/GendreauDumasExtended/n40w160.001.txt", 470),
    ],
)
def test_published_optima(shared, file, optimum):
    instance = read_instance(shared / "benchmarks" / file)
    assert instance.cost(solve(scaled(instance).problem).tour) == pytest.approx(optimum, abs=0.01)
