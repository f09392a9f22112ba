"""A plan that contradicts the timetable is caught: the fault is named, and the ride follows the timetable."""

from dataclasses import replace
from datetime import date, time

import pytest

from planner.model.errors import InputError
from planner.model.itinerary import Place
from planner.model.request import Stop
from sim.settings import Settings
from sim.simulate import simulate
from tests.sim.plans import at, finish, hand_plan, ride
from tests.toy import DAY, toy_network

TRAINS = """
    Red: A 8:00, B 8:10, C 8:20
    Blue: B.2 8:13, D 8:30
    Blue: B.2 8:43, D 9:00
    Green: E 8:25, D 8:35
    Green: E 9:25, D 9:35
    change B B.2 5
    walk C E 8
"""


@pytest.mark.parametrize(
    ("plan", "fault", "really"),
    [
        (
            "Red1 A 8:00 B 8:10\n Blue1 B.2 8:13 D 8:30",
            "The change at B takes 5 min, and the plan allows 3 min.",
            "9:00",
        ),
        (
            "Red1 A 8:00 C 8:20\n walk C 8:20 E 8:24\n Green1 E 8:25 D 8:35",
            "The walk from C to E takes 8 min, and the plan allows 5 min.",
            "9:35",
        ),
        ("Red1 A 8:00 C 8:15", "The Red takes 20 min from A to C, not 15 min.", "8:20"),
        ("Red1 A 8:00 C 8:20:01", "The Red takes 20 min from A to C, not 20 min 1 s.", "8:20"),
        ("Red1 A 7:50 C 8:10", "The Red leaves A at 08:00, not at 07:50.", "8:20"),
        ("Red7 A 8:00 C 8:12", "The timetable has no such train as the 08:00 Red from A to C.", "8:20"),
        ("Red1 A 8:00 B 8:10\n walk B 8:10 D 8:15", "The change from B to D is not possible.", "9:00"),
        ("Red1 C 8:00 A 8:20", "The timetable has no such train as the 08:00 Red from C to A.", None),
    ],
)
def test_the_fault_is_named_and_the_ride_shows_what_really_happens(plan, fault, really):
    report = ride(TRAINS, plan)
    assert report.faults == (fault,)
    assert report.verdict.startswith(f"This plan is wrong as written. {fault}")
    assert finish(report) == really


@pytest.mark.parametrize(
    ("plan", "fault"),
    [
        ("Red1 A 8:00 B 8:10\n Green2 E 9:25 D 9:35", "Nothing in the plan leads from B to E."),
        ("Red1 A 8:00 B 8:10\n visit B 8:05 8:35", "At B the plan goes back in time, to 08:05."),
        ("Red1 A 8:00 B 8:10\n visit B 8:10 8:40 before 8:30", "The visit to B is outside its window."),
    ],
)
def test_legs_that_do_not_follow_on_are_caught(plan, fault):
    assert fault in ride(TRAINS, plan).faults


def test_a_forbidden_change_is_caught():
    report = ride(
        TRAINS.replace("change B B.2 5", "forbid B B.2"), "Red1 A 8:00 B 8:10\n Blue2 B.2 8:43 D 9:00"
    )
    assert report.faults == ("The change at B is not possible.",)
    assert report.stranded_share == 1


def test_a_wrong_running_time_on_a_headway_line_is_caught():
    report = ride("Red every 10 6:00-22:00: A 0:00, B 0:12", "Red1 A 8:05 B 8:10", headway="half")
    assert report.faults == ("The Red takes 12 min from A to B, not 5 min.",)


def test_a_plan_for_another_network_is_refused():
    with pytest.raises(InputError, match="names Z, which is not a station of toy"):
        ride(TRAINS, "Red1 A 8:00 Z 8:10")


def test_a_visit_that_was_cut_short_to_catch_a_train_is_caught():
    plan = hand_plan("Red1 A 8:00 B 8:10\n visit B 8:10 8:12\n Blue1 B.2 8:13 D 8:30")
    plan = replace(plan, request=replace(plan.request, stops=(Stop("B"),)))
    report = simulate(plan, toy_network(TRAINS), Settings(runs=1, noise=False))
    assert (report.faults, finish(report)) == (("The visit to B lasts 30 min, not 2 min.",), "9:00")


def test_a_slip_in_a_year_is_refused_at_once():
    plan = hand_plan("Red1 A 8:00 B 8:10")
    plan = replace(plan, legs=(replace(plan.legs[0], service_date=date(2127, 3, 9)),))
    with pytest.raises(InputError, match="has a time on Sun 9 Mar 2127"):
        simulate(plan, toy_network(TRAINS))


def test_a_train_that_leaves_before_the_rider_sets_out_is_caught():
    report = ride(TRAINS, "Red1 A 8:00 B 8:10", depart="8:10")
    assert report.faults[0] == "At A you are ready at 08:10, and the plan goes on at 08:00."


def _asking(**fields):
    return lambda plan: replace(plan, request=replace(plan.request, **fields))


def _first_ride(**fields):
    return lambda plan: replace(plan, legs=(replace(plan.legs[0], **fields), *plan.legs[1:]))


@pytest.mark.parametrize(
    ("edit", "fault"),
    [
        (_asking(stops=(Stop("B", before=time(9)),), date=DAY, depart=time(7, 55)), None),
        (_asking(start="C"), "The plan's \"start\" is not its request's."),
        (_asking(end=None), "The plan's \"end\" is not its request's."),
        (_asking(date=DAY, depart=time(8, 1)), "The plan's \"depart\" is not its request's."),
        (_asking(back_by=time(8, 50)), "The plan's \"back_by\" is not its request's."),
        (_asking(stops=(Stop("B", before=time(8, 30)),)), "The plan's window at B is not its request's."),
        (_asking(stops=(Stop("C"),)), "The request has a stop at C, which the plan neither visits nor"),
        (_asking(stops=(Stop("B"), Stop("E"))), "The request has a stop at E, which the plan neither visits"),
        (lambda plan: replace(plan, finish=at("9:10")), "The plan finishes at 09:10, but has nothing to do"),
        (lambda plan: replace(plan, back_by=at("8:50")), "The plan finishes after its limit of 08:50."),
        (_first_ride(line="Blue"), "What the plan calls Blue is Red in the timetable."),
        (_first_ride(target=Place("C", "B", "B")), "What the plan calls C is B in the timetable."),
        (_first_ride(target=Place("B", "C", "B")), "B has no stop with the id C."),
    ],
)
def test_an_edit_that_leaves_the_plan_at_odds_with_itself_is_caught(edit, fault):
    plan = hand_plan("Red1 A 8:00 B 8:10\n visit B 8:10 8:40 before 9:00\n Blue2 B.2 8:43 D 9:00")
    report = simulate(edit(plan), toy_network(TRAINS), Settings(runs=1, noise=False))
    assert any(found.startswith(fault) for found in report.faults) if fault else not report.faults
    assert ("as planned" in report.verdict) == (fault is None)
