"""Alerts are shown where they touch a tour, and closures are planned around."""

import pytest

from tests.planner.network.live.reports import alert, planned, rides, stop, under, update
from tests.toy import toy_network

TOWN = toy_network("""
    Red: A 8:00, B 8:10, C 8:20, D 8:30
    Red: A 9:00, B 9:10, C 9:20, D 9:30
    Slow: A 8:05, D 9:45
    Blue every 10 6:00-23:00: E 0:00, F 0:07, G 0:15
""")
RED, BLUE = {"route_id": "Red"}, {"route_id": "Blue"}


def said(network, *journey):
    return [note for note in planned(network, *journey).notes if "alert" in note]


def test_a_closed_line_is_planned_around_for_as_long_as_it_lasts():
    for ever in (under(TOWN, alert(RED)), under(TOWN, alert(RED, during=["7:00-"]))):
        assert [rides(ever, "A", "D", days_later=days)[:5] for days in (0, 40)] == ["Slow1"] * 2
        assert said(ever, "A", "D") == ["Service alert: Works"]
    two_days = under(TOWN, alert(RED, during=["7:00-56:45"]))
    assert [rides(two_days, "A", "D", days_later=n)[:4] for n in range(4)] == ["Slow", "Slow", "Red2", "Red1"]


def test_no_ride_spans_a_line_s_closure():
    live = under(TOWN, alert(RED, during=["8:12-8:18"]))
    assert [rides(live, *pair)[:4] for pair in ("AB", "CD", "AC")] == ["Red1", "Red1", "Red2"]


def test_trains_pass_through_a_closed_stop():
    live = under(TOWN, alert({"stop_id": "B"}, during=["8:00-9:00"]))
    assert [rides(live, *pair)[:4] for pair in ("AC", "AB", "BC")] == ["Red1", "Red2", "Red2"]
    assert (said(live, "A", "B"), said(live, "E", "G")) == (["Service alert: Works"], [])


def test_a_stop_may_be_closed_to_one_line_and_a_trip_on_one_day():
    assert rides(under(TOWN, alert(RED | {"stop_id": "D"})), "A", "D") == "Slow1 08:05-09:45"
    live = under(TOWN, alert({"trip": {"trip_id": "Red1", "start_date": "20270309"}}))
    assert [rides(live, "A", "D", days_later=n)[:4] for n in (0, 1)] == ["Red2", "Red1"]


@pytest.mark.parametrize(
    ("closed", "journey", "expected"),
    [
        (BLUE, ("E", "G", "8:40"), "08:40-08:55"),
        (BLUE, ("E", "F", "8:50"), "08:50-08:57"),
        (BLUE, ("E", "G", "8:50"), "10:00-10:15"),
        ({"stop_id": "F"}, ("E", "G", "9:20"), "09:20-09:35"),
        ({"stop_id": "F"}, ("E", "F", "9:20"), "10:00-10:07"),
    ],
)
def test_a_closure_on_a_headway_line(closed, journey, expected):
    live = under(TOWN, alert(closed, during=["9:00-10:00"]))
    assert rides(live, *journey, headway="exact") == f"Blue1 {expected}"


def test_a_closure_also_holds_for_a_late_train_and_for_a_ride_that_was_planned_before():
    live = under(TOWN, update("Red1", stop("A", 20)), alert({"stop_id": "B"}, during=["8:25-8:35"]))
    assert rides(live, "A", "B") == "Red2 09:00-09:10"
    (ride,) = planned(TOWN, "E", "G", "9:20").legs
    assert under(TOWN, alert(BLUE, during=["9:30-10:00"])).live.ride_times(ride) is None
    assert under(TOWN, alert(BLUE, during=["9:45-10:00"])).live.ride_times(ride) == (ride.start, ride.end)


@pytest.mark.parametrize(
    ("selector", "during", "is_shown"),
    [
        (RED, [], True),
        (RED, ["12:00-13:00"], False),
        (BLUE, [], False),
        ({"route_id": "Slow"}, [], False),
        ({"stop_id": "C"}, [], True),
        ({"stop_id": "D"}, [], False),
        ({"trip": {"trip_id": "Red1"}}, [], True),
        ({"trip": {"trip_id": "Red2"}}, [], False),
        ({"agency_id": "Any"}, [], True),
        ({"route_id": "Unknown"}, [], False),
    ],
)
def test_any_other_alert_changes_nothing_and_is_shown_if_it_touches_the_tour(selector, during, is_shown):
    live = under(
        TOWN, alert(selector, effect="SIGNIFICANT_DELAYS", during=during, text="Slow\x1b[31m\ntoday")
    )
    assert rides(live, "A", "C") == "Red1 08:00-08:20"
    assert said(live, "A", "C") == ["Service alert: Slow today"] * is_shown


def test_a_closure_that_cannot_be_placed_is_not_passed_off_as_planned_around():
    live = under(TOWN, alert(RED | {"direction_id": 1}))
    assert said(live, "A", "C") == ["Service alert, which this plan does not allow for: Works"]
