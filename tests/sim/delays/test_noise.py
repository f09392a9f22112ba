"""The random parts, against formulas and plain loops."""

from concurrent.futures import BrokenExecutor, ThreadPoolExecutor
from itertools import count
from statistics import NormalDist, fmean

import numpy as np
import pytest

from planner.model.errors import InputError
from sim.delays.lateness import MOST_MADE_UP, Innovations, lateness
from sim.delays.profile import Delays
from sim.engine import runs
from sim.settings import MOST_LEGS_RIDDEN, MOST_RUNS, Settings
from sim.simulate import simulate
from tests.sim.plans import at, hand_plan, profile, ride
from tests.toy import toy_network

HEADWAY = "Red every 10 6:00-22:00: A 0:00, B 0:12"
HALF = {"depart": "9:03", "headway": "half"}
TRAINS = "Red: A 8:00, B 8:10\n Blue: B 8:15, C 8:30\n Blue: B 8:45, C 9:00\n walk C D 10"
CHANGE = "Red1 A 8:00 B 8:10\n Blue1 B 8:15 C 8:30"


def test_with_an_unknown_phase_the_wait_is_uniform_over_the_headway():
    waits = 300 + np.array(ride(HEADWAY, "Red1 A 9:08 B 9:20", 2000, **HALF).lateness_s)
    assert np.quantile(waits, [0, 0.25, 0.5, 0.75, 1]) == pytest.approx([0, 150, 300, 450, 600], abs=20)


def test_with_uneven_gaps_the_mean_wait_follows_the_formula(tmp_path):
    """E[h²] / 2E[h] = (600² + 240²) / 1200 = 348 s. Even gaps would give 300."""
    report = ride(HEADWAY, "Red1 A 9:08 B 9:20", 5000, profiles=profile(tmp_path, "uneven_gaps: 0.4"), **HALF)
    assert 300 + fmean(report.lateness_s) == pytest.approx(348, abs=10)


def test_the_first_train_of_a_headway_line_leaves_when_the_service_opens():
    assert set(ride(HEADWAY, "Red1 A 6:00 B 6:12", 50, depart="5:30", headway="half").lateness_s) == {0}


def test_near_the_end_of_service_the_last_train_may_have_gone():
    """Ready 6 minutes before the end of a 10-minute headway: a train is still to come in 6 of 10."""
    report = ride(HEADWAY, "Red1 A 21:59 B 22:11", 1000, depart="21:54", headway="half")
    assert report.stranded_share == pytest.approx(0.4, abs=0.05)
    assert report.finish.p50 is not None
    assert report.finish.p90 is None


def test_lateness_accumulates_and_recovers_as_a_plain_loop_says():
    delays = Delays(40, 1, 0.1, 200, 150, 2, 300, 0.7, 0.4, longest_s=86_400)
    running, random = np.array([0.0, 120, 600, 60, 900, 300]), np.random.default_rng(1)
    day, innovations = random.standard_normal(200), Innovations.draw(random, (200, 6))
    found = lateness(delays, running, day, innovations)
    for train in range(200):
        badness = np.exp(0.4 * day[train])
        late = 40 * badness * np.exp(innovations.running[train, 0])
        late += (
            300
            * np.exp(0.7 * innovations.length[train, 0])
            * (innovations.incident[train, 0] < badness * 0.1)
        )
        for call in range(1, 6):
            hours = running[call] / 3600
            lost = badness * 200 * hours**0.5 * innovations.running[train, call] - 150 * hours
            late = max(late + max(lost, -MOST_MADE_UP * running[call]), 0)
            assert found.arriving[train, call] == pytest.approx(late, abs=1e-6)
            if innovations.incident[train, call] < badness * 2 * hours:
                late += 300 * np.exp(0.7 * innovations.length[train, call])
            assert found.leaving[train, call] == pytest.approx(late, abs=1e-6)


def test_the_chance_of_a_miss_is_that_of_the_first_train_being_too_late(tmp_path):
    """Three minutes to spare, and a first train whose lateness is lognormal with a median of two."""
    path = tmp_path / "late.yaml"
    path.write_text(
        "profiles: [{lines: Red, start_s: 120, start_spread: 0.5}, {lines: Blue}]\nrider: {pace_spread: 0}"
    )
    report = ride(TRAINS, CHANGE, 2000, profiles=[path], back_by="8:45")
    (connection,) = report.connections
    assert connection.missed_share == pytest.approx(1 - NormalDist().cdf(np.log(1.5) / 0.5), abs=0.025)
    assert (connection.cost_s, report.back_by_share) == (1800, pytest.approx(1 - connection.missed_share))
    assert (report.finish.p50, report.finish.p90) == (at("8:30"), at("9:00"))
    assert report.verdict.startswith("9 in 10 runs finish by 09:00.")
    assert report.verdict.endswith("The 08:15 Blue at B is missed in 1 of 5 runs, which costs 30 min.")


def test_on_a_bad_day_all_of_a_lines_trains_are_late(tmp_path):
    trains = "Red: A 8:00, B 8:10\n Red: B 20:00, A 20:10"
    plan = "Red1 A 8:00 B 8:10\n visit B 8:10 8:40\n Red2 B 20:00 A 20:10"
    report = ride(trains, plan, 200, profiles=profile(tmp_path, "start_s: 100, day_spread: 0.5"))
    out, back = report.stops[0].start, report.finish
    assert out.p10 < out.p90
    assert (out.p10 - out.planned, out.p90 - out.planned) == (
        back.p10 - back.planned,
        back.p90 - back.planned,
    )


def test_the_riders_pace_varies(tmp_path):
    report = ride(TRAINS, "walk C 8:00 D 8:10", 1000, profiles=profile(tmp_path, rider="pace_spread: 0.2"))
    assert np.std(np.log(1 + np.array(report.lateness_s) / 600)) == pytest.approx(0.2, abs=0.02)


def test_some_visits_run_over_but_never_past_closing(tmp_path):
    habits = profile(tmp_path, rider="overstay_share: 0.3, overstay_s: 600")
    free = np.array(ride(TRAINS, "visit C 8:00 8:30", 2000, profiles=habits).lateness_s)
    assert (np.mean(free > 0), free[free > 0].mean()) == pytest.approx((0.3, 600), rel=0.1)
    closing = ride(TRAINS, "visit C 8:00 8:30 before 8:33", 200, profiles=habits)
    assert (max(closing.lateness_s), closing.stops[0].kept_share) == (180, 1)


def test_the_stated_sampling_error_is_that_of_the_formula():
    """A uniform wait has a standard deviation of 600 / √12, and a density of 1 / 600."""
    report = ride(HEADWAY, "Red1 A 9:08 B 9:20", 900, **HALF)
    assert report.finish.mean_error_s == pytest.approx(1.96 * 600 / 12**0.5 / 30, rel=0.1)
    assert report.finish.p90_error_s == pytest.approx(1.96 * 0.3 / 30 * 600, rel=0.35)


def noisy(progress=None, **settings):
    plan = hand_plan(CHANGE, delays=["hold A 2m"])
    return simulate(plan, toy_network(TRAINS), Settings(**settings), progress)


def test_results_depend_on_the_seed_and_not_on_the_jobs():
    alone = noisy(runs=130, seed=5, jobs=1)
    assert noisy(runs=130, seed=5, jobs=2) == alone
    assert noisy(runs=130, seed=6, jobs=1).lateness_s != alone.lateness_s


def test_when_a_worker_is_killed_its_runs_are_ridden_here(monkeypatch):
    class Doomed(ThreadPoolExecutor):
        def map(self, work, tasks):
            yield from super().map(work, tasks[:1])
            raise BrokenExecutor

    monkeypatch.setattr(runs, "process_pool", lambda jobs, *start: Doomed(jobs, "", *start))
    assert noisy(runs=130, jobs=2) == noisy(runs=130, jobs=1)


def test_more_runs_go_on_from_the_same_first_ones():
    fewer = noisy(runs=70).lateness_s
    assert noisy(runs=120).lateness_s[: len(fewer)] == fewer


def test_progress_is_reported_up_to_the_last_run():
    seen = []
    noisy(lambda *done: seen.append(done), runs=120)
    assert seen == [(50, 120), (100, 120), (120, 120)]


def test_at_the_time_limit_the_runs_so_far_are_reported_with_a_note(monkeypatch):
    ticks = count()
    monkeypatch.setattr(runs, "time", lambda: next(ticks))
    report = noisy(runs=500, time_limit=60)
    assert report.runs == 61
    assert report.notes == ("The time limit stopped the simulation after 61 of 500 runs.",)


@pytest.mark.parametrize(
    "settings",
    [
        {"runs": 0},
        {"runs": MOST_RUNS + 1},
        {"seed": -1},
        {"jobs": 0},
        {"time_limit": 0},
        {"time_limit": 3601},
    ],
)
def test_settings_out_of_range_are_refused(settings):
    with pytest.raises(InputError, match="must be"):
        Settings(**settings)


def test_too_many_runs_of_a_long_tour_are_refused_at_once():
    plan = hand_plan("visit C 8:00 8:30\n" * 200)
    with pytest.raises(InputError, match=f"200 legs can have at most {MOST_LEGS_RIDDEN // 200:,} runs"):
        simulate(plan, toy_network(TRAINS), Settings(runs=MOST_RUNS))
