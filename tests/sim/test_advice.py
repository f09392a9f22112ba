"""The best plan under a what-if, the train not to miss, and the latest safe start."""

import re
from dataclasses import replace
from datetime import datetime, timedelta

import pytest

from planner.formats.request_file import request_from_mapping
from planner.formats.what_if import parse_what_if
from planner.model import Options
from planner.planning.plan import plan
from planner.views.terminal import render
from sim.advice import best_under
from sim.latest import latest_safe
from sim.report.verdict import not_to_miss
from sim.report.words import report_blocks
from tests.cities import toy_city
from tests.planner.planning.tours import NOW, planned, shuttle, told
from tests.sim.plans import CLOCK, ride
from tests.toy import DAY, toy_network

TWO_WAYS = "Red: A 8:00, B 8:10\n Blue: A 8:05, B 8:40"
OPTIONS = Options(now=NOW)


def advised(timetable, what_if, **fields):
    network = toy_city(timetable)
    tour = planned(network, **fields)
    advice = best_under(
        replace(tour, request=replace(tour.request, delays=(parse_what_if(what_if),))), network, OPTIONS
    )
    if advice is not None:
        assert advice.request.delays == ()
        assert told(plan(advice.request, network, OPTIONS)) == told(advice)
    return advice


@pytest.mark.parametrize("what_if", ["suspend Red", "Red late 3h", "hold A 2h"])
def test_the_advice_goes_another_way(what_if):
    timetable = TWO_WAYS if "hold" not in what_if else "Red: A 8:00, M 8:05, B 8:10\n Blue: A 8:05, B 8:40"
    assert told(advised(timetable, what_if.replace("hold A", "hold M"), end="B")) == "A 8:05 Blue 8:40 B"


@pytest.mark.parametrize("what_if", ["Red late 5m", "suspend Blue"])
def test_there_is_no_advice_where_the_plan_is_still_the_best(what_if):
    assert advised(TWO_WAYS, what_if, end="B") is None


def test_a_closed_station_is_reached_on_foot_from_the_one_before():
    city = "Red: A 8:00, B 8:10, C 8:12\n station A 0,0\n station B 8000,0\n station C 8800,0\n"
    city += "street 0,0 8000,0 8800,0"
    advice = advised(city, "close C", end="C")
    assert [(leg.kind, leg.origin.name) for leg in advice.legs] == [("ride", "A"), ("walk", "B")]
    assert (advice.destination.name, advice.request.end_label) == ("C", "C")
    assert advice.notes[0].endswith("The first plan cannot be completed.")


def test_a_suspension_for_a_while_is_met_by_another_order():
    timetable = shuttle("Red", "AB", 10) + shuttle("Blue", "AC", 10)
    first = planned(timetable, ["B", "C"]).order
    advice = advised(
        timetable,
        f"suspend {'Red' if first[0] == 'B' else 'Blue'} 8:00-8:30",
        stops=["B", "C"],
        taxi="never",
        max_walk="1m",
    )
    assert (advice.order, advice.request.avoid) == (first[::-1], ())


@pytest.mark.parametrize(
    ("more", "fallback"),
    [
        ("Blue: B 9:15, C 9:30", ": the next is at 09:15."),
        ("Green: B 8:30, C 9:00", ". If you do, take the 08:30 Green from B (30 min later)."),
        ("walk B C 45", ". If you do, walk (31 min later)."),
        ("", ": there is no later way on."),
    ],
)
def test_the_train_not_to_miss_has_its_fallback(more, fallback):
    timetable = (
        shuttle("Red", "AB", 10, first="8:00", last="8:01")
        + f"Red: A 8:05, B 8:12\n Blue: B 8:15, C 8:30\n {more}"
    )
    report = ride(timetable, "Red1 A 8:00 B 8:10\n Blue1 B 8:15 C 8:30")
    assert not_to_miss(report) == f"Don't miss the 08:15 Blue at B{fallback}"


def test_a_frequent_train_is_not_named():
    assert not_to_miss(ride(shuttle("Red", "AB", 10, first="8:00"), "Red1 A 8:00 B 8:10")) is None


def test_a_rider_reads_no_word_of_statistics():
    plan = "Red1 A 8:00 B 8:10\n visit B 8:10 8:40 before 8:42\n Blue1 B 8:41 C 8:50"
    report = ride(
        "Red: A 8:00, B 8:10\n Blue: B 8:41, C 8:50", plan, 100, True, delays=["B +1m"], back_by="8:51"
    )
    for_rider, in_full = (render(report_blocks(report, for_rider=each)) for each in (True, False))
    statistics = re.compile(r"seed|\bruns?\b|sampling|draws", re.IGNORECASE)
    assert (statistics.findall(for_rider), bool(statistics.search(in_full))) == ([], True)


def _by_nine(timetable, now=NOW):
    request = request_from_mapping({"start": "A", "end": "B", "date": DAY, "back_by": "9:00"})
    return latest_safe(request, toy_network(timetable), Options(now=now))


def test_the_latest_safe_start_takes_the_train_before_the_one_that_just_makes_it():
    tour = _by_nine("Red: A 8:00, B 8:10\n Red: A 8:25, B 8:35\n Red: A 8:50, B 9:00")
    assert told(tour) == "A 8:25 Red 8:35 B"
    assert timedelta() <= tour.legs[0].start - tour.depart < timedelta(minutes=2)
    assert "On paper 08:50 would do" in tour.notes[0]


def test_the_latest_start_stands_if_it_is_safe_and_is_said_not_to_be_if_nothing_is():
    assert told(_by_nine("Red: A 8:00, B 8:10\n Red: A 8:25, B 8:35")) == "A 8:25 Red 8:35 B"
    now = datetime.combine(DAY, datetime.min.time(), CLOCK.zone) + timedelta(hours=8, minutes=40)
    hurried = _by_nine("Red: A 8:25, B 8:35\n Red: A 8:50, B 9:00", now)
    assert (told(hurried), hurried.notes[0][:16]) == ("A 8:50 Red 9:00 B", "No start is safe")
