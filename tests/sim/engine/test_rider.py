"""What the rider does on a punctual day. Every time here is worked out by hand."""

from dataclasses import replace

import pytest

from planner.model.errors import InputError
from planner.network.model import Train, Transfer, TransferKind
from sim.settings import Settings
from sim.simulate import simulate
from tests.sim.plans import at, finish, hand_plan, ride
from tests.toy import toy_network

OUT_AND_BACK = """
    Red: A 8:00, B 8:10:20
    Red: B 8:41, A 8:51
    Red: B 9:41, A 9:51
"""
TOUR = """
    Red1 A 8:00 B 8:10:20
    visit B 8:10:20 8:40:20
    Red2 B 8:41 A 8:51
"""


def test_a_sound_plan_is_ridden_to_the_second():
    report = ride(OUT_AND_BACK, TOUR)
    assert (report.stops[0].start.p50, finish(report), report.faults) == (at("8:10:20"), "8:51", ())
    assert report.verdict == "Every run finishes at 08:51, as planned."


def test_a_rider_who_is_ready_at_the_second_catches_the_train_and_a_second_later_does_not():
    plan = "Red1 A 8:00 B 8:10\n Blue1 B.2 8:12 C 8:20"
    later = "Blue: B.2 8:12, C 8:20\n Blue: B.2 8:42, C 8:50"
    assert finish(ride(f"Red: A 8:00, B 8:10\n {later}", plan)) == "8:20"
    assert finish(ride(f"Red: A 8:00, B 8:10:01\n {later}", plan)) == "8:50"


def test_after_a_visit_the_rider_is_ready_at_the_next_whole_minute():
    assert finish(ride(OUT_AND_BACK.replace("8:41,", "8:40:40,"), TOUR.replace("8:41", "8:40:40"))) == "9:51"


def test_a_visit_waits_for_its_window_to_open():
    report = ride(OUT_AND_BACK, "Red1 A 8:00 B 8:10:20\n visit B 9:00 9:30 after 9:00\n Red3 B 9:41 A 9:51")
    assert (report.stops[0].start.p50, finish(report)) == (at("9:00"), "9:51")


def test_a_walk_takes_the_time_that_the_network_gives():
    assert (
        finish(ride("Red: A 8:00, B 8:10\n walk B C 7", "Red1 A 8:00 B 8:10\n walk B 8:10 C 8:17")) == "8:17"
    )


def test_a_missed_train_is_counted_with_its_cost():
    report = ride(OUT_AND_BACK, TOUR, delays=["B +5m"])
    (connection,) = report.connections
    assert (connection.station, connection.missed_share, connection.cost_s) == ("B", 1, 3600)
    assert "The 08:41 Red at B is missed in every run, which costs 1 h." in report.verdict


def test_after_a_miss_the_rider_takes_a_quicker_way_round():
    other_way = "walk B C 4\n Blue: C 8:50, D 8:55\n Green: D 8:58, A 9:05"
    assert finish(ride(OUT_AND_BACK + other_way, TOUR, delays=["B +5m"])) == "9:05"


@pytest.mark.parametrize("avoided", ["Green", "D"])
def test_a_new_route_keeps_clear_of_what_the_rider_avoids(avoided):
    other_way = "walk B C 4\n Blue: C 8:50, D 8:55\n Green: D 8:58, A 9:05"
    assert finish(ride(OUT_AND_BACK + other_way, TOUR, delays=["B +5m"], avoid=[avoided])) == "9:51"


def test_with_no_way_left_the_rider_is_stranded_and_does_not_wait_for_tomorrow():
    report = ride(OUT_AND_BACK, TOUR, delays=["B +2h"])
    assert (report.stranded_share, report.finish.p50, report.finish.mean) == (1, None, None)
    assert report.strandings == (("B", "A", 1),)
    assert report.connections[0].cost_s is None


def test_a_later_back_by_lets_the_rider_wait_for_tomorrow():
    report = ride(OUT_AND_BACK, TOUR, delays=["B +2h"], back_by="36:00")
    assert (report.finish.p50, report.back_by_share) == (at("32:51"), 1)


def test_a_train_after_midnight_is_still_tonight():
    assert ride(OUT_AND_BACK + "Red: B 24:20, A 24:30", TOUR, delays=["B +2h"]).finish.p50 == at("24:30")


def test_a_slow_train_that_will_be_overtaken_is_let_go():
    trains = OUT_AND_BACK + "Slow: B 8:47, A 9:40\n Fast: B 8:50, A 9:00"
    assert finish(ride(trains, TOUR, delays=["B +5m"])) == "9:00"


def test_a_train_that_does_not_take_or_set_down_riders_is_no_use():
    trains = OUT_AND_BACK + "Red: B 8:47 noboard, A 8:57\n Red: B 8:48, A 8:58 noalight, C 9:30"
    assert finish(ride(trains, TOUR, delays=["B +5m"])) == "9:51"


def test_a_train_that_the_plan_lets_go_is_let_go():
    assert finish(ride(OUT_AND_BACK, TOUR.replace("Red2 B 8:41 A 8:51", "Red3 B 9:41 A 9:51"))) == "9:51"


@pytest.mark.parametrize(
    ("what_if", "really"), [("Red late 6m", "8:25"), ("close B", "8:20"), ("close C", None)]
)
def test_a_rider_who_stays_aboard_takes_the_lateness_along_and_needs_no_open_station(what_if, really):
    network = toy_network("Red: A 8:00, B 8:10\n Blue: B 8:11, C 8:20")
    seated = Transfer(1, 1, way=TransferKind.SEATED, arriving=Train(0, "Red1"), leaving=Train(1, "Blue1"))
    plan = hand_plan("Red1 A 8:00 B 8:10\n Blue1 B 8:11 C 8:20", delays=[what_if])
    report = simulate(plan, replace(network, transfers=(seated,)), Settings(runs=1, noise=False))
    assert (finish(report), finish(report.comparison.undisturbed), report.faults) == (really, "8:20", ())


def test_windows_and_back_by_are_kept_or_missed():
    plan = TOUR.replace("8:40:20", "8:40:20 before 8:42")
    missed = ride(OUT_AND_BACK, plan, delays=["B +5m"], back_by="9:00")
    kept = missed.comparison.undisturbed
    assert (kept.stops[0].kept_share, kept.back_by_share, kept.held_share) == (1, 1, 1)
    assert (missed.stops[0].kept_share, missed.back_by_share, missed.held_share) == (0, 0, 0)


def test_a_tour_that_does_not_fit_cannot_be_ridden():
    with pytest.raises(InputError, match="nothing to simulate"):
        simulate(replace(hand_plan(TOUR), legs=(), reaches_end=False), toy_network(OUT_AND_BACK))
