from dataclasses import replace
from datetime import timedelta

import pytest

from planner.model.errors import InputError
from planner.model.request import WhatIf
from sim.report.verdict import missed
from sim.settings import Settings
from sim.simulate import simulate
from tests.sim.plans import finish, hand_plan, profile, ride
from tests.toy import toy_network

TRAINS = """
    Red: A 8:00, B 8:10-8:11, C 8:20
    Red: A 8:30, B 8:40-8:41, C 8:50
    Blue: C 9:00, D 9:10, A 9:20
    Blue: C 10:00, D 10:10, A 10:20
    Green: A 8:05, E 8:15
    Pink: E 8:20, C 8:35
    Grey: Y 8:00, Z 8:10
"""
JOURNEY = "Red1 A 8:00 C 8:20"
TOUR = f"{JOURNEY}\n visit C 8:20 8:50\n Blue1 C 9:00 A 9:20"


@pytest.mark.parametrize(
    ("what_if", "arrival"),
    [
        ("Red late 7m", "8:27"),
        ("Red late 7m 8:20-9:00", "8:20"),
        ("hold B 10m", "8:30"),
        ("hold A 10m", "8:30"),
        ("hold C 10m", "8:20"),  # the rider gets off as the train comes in
        ("hold B 10m at 8:05", "8:24"),
        ("hold B 10m at 7:30", "8:20"),
        ("suspend Red", "8:35"),
        ("suspend Red 8:15-8:25", "8:35"),
        ("suspend Red from 8:20", "8:20"),
        ("close B", "8:20"),  # trains run through
        ("close A until 8:10", "8:50"),
        ("close C 8:15-8:45", "8:50"),
        ("close C", None),
    ],
)
def test_each_kind_of_what_if(what_if, arrival):
    report = ride(TRAINS, JOURNEY, delays=[what_if])
    assert (finish(report), finish(report.comparison.undisturbed)) == (arrival, "8:20")


def test_a_period_that_ends_before_it_starts_is_said_to_run_overnight():
    (said,) = ride(TRAINS, JOURNEY, delays=["suspend Red 15:00-14:00"]).comparison.what_ifs
    assert said == "Red is suspended from 15:00 until 14:00 the next day"


def test_what_ifs_add_up():
    assert finish(ride(TRAINS, JOURNEY, delays=["Red late 2m", "hold B 3m"])) == "8:25"
    assert finish(ride(TRAINS, JOURNEY, delays=["suspend Red 7:00-8:20", "close E"])) == "8:50"
    assert finish(ride(TRAINS, TOUR, delays=["C +6m", "C +5m"])) == "10:20"


def test_a_held_train_delays_the_one_behind_it():
    """The first leaves B at 8:20. The rider's waits outside, and then needs its own two minutes there."""
    second = "Red: A 8:04, B 8:14-8:16, C 8:25"
    plan, hold = "Red2 A 8:04 C 8:25", ["hold B 10m at 8:10"]
    assert finish(ride(f"Red: A 7:00, B 7:10-7:12, C 7:21\n {second}", plan, delays=hold)) == "8:29"
    assert finish(ride(f"Red: A 8:00, B 8:10-8:12, C 8:21\n {second}", plan, delays=hold)) == "8:31"


@pytest.mark.parametrize("what_if", ["Red late 2h", "hold Y 2h at 7:45"])
def test_a_rider_whose_train_is_announced_late_or_long_overdue_finds_another_way(what_if):
    trains = "Red: Y 7:50, A 8:00, C 8:20\n Green: A 8:20, E 8:24\n Pink: E 8:26, C 8:30"
    assert finish(ride(trains, JOURNEY, delays=[what_if])) == "8:30"


def test_lateness_on_a_headway_line_costs_the_rider_that_much():
    trains = "Red every 5 6:00-22:00: A 0:00, B 0:12"
    report = ride(
        trains, "Red1 A 8:02:30 B 8:14:30", 50, depart="8:00", headway="half", delays=["Red late 15m"]
    )
    assert report.comparison.later_s == 900


def test_a_what_if_meets_the_same_trains_as_the_undisturbed_day(tmp_path):
    """Each run is later by exactly the hold, however much the runs differ among themselves."""
    noisy = profile(tmp_path, "start_s: 60, start_spread: 0.5, jitter_s: 200")
    held = ride(TRAINS, JOURNEY, 120, profiles=noisy, delays=["hold B 4m"])
    plain = ride(TRAINS, JOURNEY, 120, profiles=noisy)
    assert held.comparison.undisturbed == plain
    assert len(set(plain.lateness_s)) > 50
    assert held.lateness_s == tuple(late + 240 for late in plain.lateness_s)
    assert (held.comparison.later_s, held.comparison.later_error_s) == (240, 0)


@pytest.mark.parametrize("what_if", ["Grey late 20m", "close Z", "hold Y 10m", "suspend Red 15:00-16:00"])
def test_a_what_if_that_touches_nothing_says_so(what_if):
    report = ride(TRAINS, TOUR, 60, noise=True, delays=[what_if])
    assert report.verdict.startswith("The what-if touches nothing on this tour.")
    assert report.lateness_s == report.comparison.undisturbed.lateness_s


@pytest.mark.parametrize("what_if", ["C +5m", "hold B 5m"])
def test_a_what_if_that_is_absorbed_is_not_said_to_touch_nothing(what_if):
    verdict = ride(TRAINS, TOUR, delays=[what_if]).verdict
    assert verdict.startswith("The what-if makes no difference to the finish.")


def test_among_several_what_ifs_the_one_off_the_route_is_pointed_out():
    assert ride(TRAINS, TOUR, delays=["hold C 5m", "close Z", "suspend Grey"]).comparison.what_ifs == (
        "Trains are held at C for 5 min",
        "Z is closed (not on the planned route)",
        "Grey is suspended (not on the planned route)",
    )


@pytest.mark.parametrize(
    ("what_if", "cause"),
    [
        ("B +20m", "no visit to B"),
        ("Purple late 5m", 'There is no line "Purple"'),
        ("close Nowhere", "Nowhere"),
        ("C +0m", "above 0"),
        ("Red late 25h", "at most 24 h"),
    ],
)
def test_a_what_if_that_makes_no_sense_is_refused(what_if, cause):
    with pytest.raises(InputError, match=cause):
        ride(TRAINS, TOUR, delays=[what_if])


HOURLY = """
    Red: A 8:00, B 8:10
    Blue: B 8:15, C 8:25
    Blue: B 9:15, C 9:25
    Green: C 9:00, D 9:10
    Green: C 10:00, D 10:10
"""
BY_THREE_TRAINS = "Red1 A 8:00 B 8:10\n Blue1 B 8:15 C 8:25\n visit C 8:25 8:55\n Green1 C 9:00 D 9:10"


def test_the_verdict_blames_the_first_miss_and_not_one_that_follows_from_it():
    """The 8:15 is missed, and with it the 9:00. Green's own 5 minutes make that miss seem the dearer."""
    report = ride(HOURLY, BY_THREE_TRAINS, delays=["hold A 4m", "Green late 5m"])
    figures = [(c.station, c.missed_share, c.knock_on_share, c.cost_s) for c in report.connections]
    assert figures == [("B", 1, 0, 3600), ("C", 1, 1, 3900)]
    assert report.verdict.endswith("The 08:15 Blue at B is missed in every run, which costs 1 h.")
    assert missed(report.connections[1], report.depart).endswith("follows from an earlier miss.")


def test_a_miss_that_costs_much_more_than_the_one_before_it_is_no_mere_knock_on():
    report = ride(HOURLY + "Blue: B 8:27, C 8:37", BY_THREE_TRAINS, delays=["hold A 4m"])
    assert [(c.knock_on_share, c.cost_s) for c in report.connections] == [(0, 720), (0, 3600)]
    assert report.verdict.endswith("The 09:00 Green at C is missed in every run, which costs 1 h.")


def test_a_suspension_with_only_a_length_says_when_it_begins():
    request = replace(
        hand_plan(BY_THREE_TRAINS).request, delays=(WhatIf("suspended", "Blue", timedelta(minutes=30)),)
    )
    report = simulate(
        replace(hand_plan(BY_THREE_TRAINS), request=request), toy_network(HOURLY), Settings(1, noise=False)
    )
    assert (report.comparison.what_ifs, finish(report)) == (
        ("Blue is suspended for 30 min from 08:00",),
        "10:10",
    )


def test_a_train_after_midnight_is_named_with_its_day():
    trains = "Red: A 23:50, B 24:00\n Blue: B 24:05, C 24:15\n Blue: B 24:35, C 24:45"
    report = ride(trains, "Red1 A 23:50 B 24:00\n Blue1 B 24:05 C 24:15", delays=["hold A 4m"])
    assert (
        "The 00:05 Blue at B on Wed 10 Mar 2027 is missed in every run, which costs 30 min." in report.verdict
    )
