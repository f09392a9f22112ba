"""The simulator and the planner work their times out apart, so without noise each checks the other."""

import json
from random import Random

import pytest

from benchmarks.simulation import agrees, headway_excess, headway_tours, random_tours
from planner.network.loading import load_network
from planner.options import Options
from planner.plan import plan
from planner.request_file import request_from_mapping
from sim.settings import Settings
from sim.simulate import simulate
from tests.planning.tours import planned
from tests.random_timetables import random_network


def test_without_noise_plans_on_awkward_little_networks_are_ridden_to_the_second():
    ridden = 0
    for seed in range(150):
        random = Random(seed)
        network, stops = random_network(random), random.sample("BCDEF", random.randint(1, 3))
        options = {"headway": "exact", "solver": "exact"}
        tour = planned(network, stops, options, end=random.choice([None, "anywhere", "F"]))
        if tour.legs:
            ridden += 1
            assert agrees(tour, network), seed
    assert ridden > 100


@pytest.mark.parametrize("headway", ["half", "full"])
def test_no_fault_is_found_in_a_sound_plan_on_estimated_waits(headway):
    for seed in range(60):
        network = random_network(Random(seed))
        tour = planned(network, "BC", {"headway": headway, "solver": "exact"})
        assert not tour.legs or not simulate(tour, network, Settings(runs=3)).faults, seed


def test_without_noise_random_klang_valley_tours_are_ridden_to_the_second(klang_valley):
    tours = random_tours(klang_valley, 20)
    assert [tour.request for tour in tours if not agrees(tour, klang_valley)] == []


def test_without_noise_the_known_optima_are_ridden_to_the_second(shared):
    cases = json.loads((shared / "cases" / "timetable-optima.json").read_text(encoding="utf-8"))
    networks = {feed: load_network(shared / "feeds" / feed, 0) for feed in {case["feed"] for case in cases}}
    for case in cases:
        network = networks[case["feed"]]
        tour = plan(request_from_mapping(case["request"]), network, Options(headway="exact"))
        assert tour.fits
        assert agrees(tour, network), case
    assert len(cases) == 24


def test_on_headway_lines_the_mean_travel_time_is_within_a_twentieth_of_the_plan(klang_valley):
    for tour in headway_tours(klang_valley, 5):
        assert abs(headway_excess(tour, klang_valley, runs=200)) < 0.05, tour.request
