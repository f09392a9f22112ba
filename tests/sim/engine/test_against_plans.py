"""The simulator and the planner work their times out apart, so without noise each checks the other."""

import json
from collections import Counter
from dataclasses import replace
from random import Random

import pytest

from benchmarks.simulation import agrees, headway_excess, headway_tours, random_tours
from planner.formats.plan_file import plan_from_json
from planner.formats.plan_json import plan_to_json
from planner.formats.request_file import request_from_mapping
from planner.model.options import Options
from planner.network.loading import load_network
from planner.planning.plan import plan
from sim.settings import Settings
from sim.simulate import simulate
from tests.planner.planning.tours import planned
from tests.random_timetables import random_network
from tests.sim.plans import finish
from tests.sim.random_cities import random_tour
from tests.toy import DAY, toy_network


def test_without_noise_plans_on_awkward_little_networks_are_ridden_to_the_second():
    ridden = 0
    for seed in range(100):
        random = Random(seed)
        network, stops = random_network(random), random.sample("BCDEF", random.randint(1, 3))
        options = {"headway": "exact", "solver": "exact"}
        tour = planned(network, stops, options, end=random.choice([None, "anywhere", "F"]))
        if tour.legs:
            ridden += 1
            assert agrees(tour, network), seed
    assert ridden > 70


def test_the_rider_finds_a_way_wherever_the_planner_does():
    """Not always the same: the rider's search takes the first of a line's trains, and may walk further."""
    arrivals = []
    for seed in range(60):
        network = random_network(Random(seed))
        tour = planned(network, (), {"headway": "exact"}, end="F", depart="8:30")
        if tour.legs and tour.depart.date() == DAY:
            unguided = simulate(replace(tour, legs=()), network, Settings(runs=1, noise=False))
            assert unguided.stranded_share == 0, seed
            arrivals.append(unguided.finish.p50 == tour.finish)
    assert sum(arrivals) >= 0.9 * len(arrivals) > 40


@pytest.mark.parametrize("headway", ["half", "full"])
def test_no_fault_is_found_in_a_sound_plan_on_estimated_waits(headway):
    for seed in range(30):
        network = random_network(Random(seed))
        tour = planned(network, "BC", {"headway": headway, "solver": "exact"})
        assert not tour.legs or not simulate(tour, network, Settings(runs=3)).faults, seed


def test_a_plan_on_typical_times_is_ridden_on_the_real_trains_and_misses_none():
    network = toy_network("Red: A 7:50, B 8:00\n Red: A 8:40, B 8:50")
    report = simulate(
        planned(network, (), {"typical": True}, end="B"), network, Settings(runs=1, noise=False)
    )
    assert (finish(report), report.faults, report.connections) == ("8:50", (), ())
    assert "typical times" in report.notes[0]


def test_without_noise_random_klang_valley_tours_are_ridden_to_the_second(klang_valley):
    tours = random_tours(klang_valley, 20)
    assert [tour.request for tour in tours if not agrees(tour, klang_valley)] == []


def test_without_noise_the_known_optima_are_ridden_to_the_second(shared):
    cases = json.loads((shared / "cases" / "timetable-optima.json").read_text(encoding="utf-8"))
    networks = {feed: load_network(shared / "feeds" / feed, 0) for feed in {case["feed"] for case in cases}}
    for case in cases:
        network = networks[case["feed"]]
        tour = plan(request_from_mapping(case["request"]), network, Options("colony", "exact", iterations=30))
        assert tour.fits
        assert agrees(tour, network), case
    assert len(cases) == 24


def test_on_headway_lines_the_mean_travel_time_is_within_a_twentieth_of_the_plan(klang_valley):
    for tour in headway_tours(klang_valley, 3):
        assert abs(headway_excess(tour, klang_valley, runs=200)) < 0.05, tour.request


def test_without_noise_tours_of_little_cities_are_ridden_to_the_second():
    seen = Counter()
    for seed in range(60):
        tour, network = random_tour(seed)
        if not tour.legs:
            continue
        assert agrees(tour, network), seed
        assert agrees(plan_from_json(plan_to_json(tour)), network, adapt=True), seed
        rides = [leg for leg in tour.legs if leg.kind == "ride"]
        found = {
            "street": any(leg.kind == "walk" and leg.street for leg in tour.legs),
            "taxi": any(ride.is_taxi for ride in rides),
            "split hours": any(len(visit.periods) > 1 for visit in tour.visits),
            "next day": any(ride.service_date > DAY for ride in rides if not ride.is_taxi),
            "zones": len({leg.start.utcoffset() for leg in tour.legs}) > 1,
            "timed": any(ride.timed_transfer for ride in rides),
            "seated": any(ride.stays_aboard for ride in rides),
        }
        seen.update({feature: int(used) for feature, used in found.items()})
    assert min(seen.values()) >= 2, seen
