"""Walks, taxis and opening hours. Walking is 80 m a minute, and the way to a platform takes 2 minutes."""

from dataclasses import replace
from datetime import timedelta

import pytest

from planner.formats.what_if import parse_what_if
from sim.report.trace import trace_run
from sim.settings import Settings
from sim.simulate import simulate
from tests.cities import toy_city
from tests.planner.planning.tours import planned
from tests.sim.plans import finish, profile

CITY = """
    Red: A 8:10, B 8:20
    Red: A 8:40, B 8:50
    station A 0,0
    station B 8000,0
    street -400,0 0,0 8000,0 8800,0 14000,0
    hotel Grand Inn -400,0
    museum Old Mint 8800,0 08:00-09:10,10:00-12:00
    museum Far Mill 14000,0 24/7
"""
PUNCTUAL = Settings(runs=1, noise=False)


@pytest.fixture(scope="module")
def city():
    return toy_city(CITY)


def to_the_mint(city, *what_ifs):
    tour = planned(city, ["Old Mint"], start="Grand Inn", end="anywhere", stay="30m")
    return replace(tour, request=replace(tour.request, delays=tuple(map(parse_what_if, what_ifs))))


def minute(moment):
    return f"{moment + timedelta(seconds=30):%H:%M}"


def test_a_visit_begins_at_the_door_after_the_walk_from_the_station(city):
    (stop,) = simulate(to_the_mint(city), city, PUNCTUAL).stops
    assert (stop.title, minute(stop.start.p50), minute(stop.closes), stop.kept_share) == (
        "Old Mint",
        "08:32",
        "09:10",
        1,
    )


def test_a_rider_who_is_too_late_for_one_opening_period_waits_for_the_next(city):
    report = simulate(to_the_mint(city, "Red late 20m"), city, PUNCTUAL)
    assert (minute(report.stops[0].start.p50), finish(report), report.held_share) == ("10:00", "10:30", 1)


def test_a_visit_that_runs_into_closing_time_is_not_kept_and_ends_there():
    city = toy_city(CITY.replace(",10:00-12:00", ""))
    report = simulate(to_the_mint(city, "Red late 20m"), city, PUNCTUAL)
    assert (report.stops[0].kept_share, finish(report)) == (0, "9:10")
    assert "The visit to Old Mint runs past 09:10 in every run." in report.verdict


def test_a_slow_walker_misses_a_train_that_the_plan_just_makes(city, tmp_path):
    """The walk takes 7 of the 7.5 minutes: a factor above 1.071, or 0.23 deviations of 0.3, is too slow."""
    tour = planned(city, (), start="Grand Inn", end="B", depart="8:02")
    tour = replace(
        tour,
        depart=tour.depart + timedelta(seconds=30),
        legs=(
            replace(
                tour.legs[0],
                start=tour.depart + timedelta(seconds=30),
                end=tour.legs[0].end + timedelta(seconds=30),
            ),
            *tour.legs[1:],
        ),
    )
    report = simulate(
        tour, city, Settings(600, profiles=tuple(profile(tmp_path, "longest_s: 0", "pace_spread: 0.3")))
    )
    assert report.connections[0].missed_share == pytest.approx(0.41, abs=0.06)


def test_a_taxi_is_ridden_and_traced_and_is_no_connection(city):
    tour = planned(city, (), end="Far Mill")
    report = simulate(tour, city, PUNCTUAL)
    assert any(leg.kind == "ride" and leg.is_taxi for leg in tour.legs)
    assert (report.finish.p50, report.faults, report.connections) == (tour.finish, (), ())
    events = [(each.event, each.station) for each in trace_run(tour, city, PUNCTUAL) if each.who == "rider"]
    assert events[-2][0] == "takes a taxi from" and events[-1] == ("finishes at", "Far Mill")


def test_a_walk_that_was_edited_to_be_quicker_is_a_fault(city):
    tour = planned(city, (), end="Old Mint")
    walk = replace(tour.legs[-1], end=tour.legs[-1].start + timedelta(minutes=3))
    report = simulate(replace(tour, legs=(*tour.legs[:-1], walk), finish=walk.end), city, PUNCTUAL)
    assert report.faults[0].startswith("The way from B to Old Mint takes 12 min")
    assert minute(report.finish.p50) == "08:32"
