"""Opening hours, priorities and breaks, on a line A-B-C-D. The toy day is a Tuesday."""

import pytest

from planner.model import InputError
from planner.views.text import plain
from planner.views.why import why_this_order
from railbee import describe
from tests.planner.planning.tours import planned, shuttle, told
from tests.toy import toy_network

LINE = toy_network(shuttle("Red", "ABCD", 5))
SOLVERS = ["auto", "exact", "colony", "brute-force", "greedy"]


def times(plan):
    return [(visit.origin.name, f"{visit.start:%H:%M}") for visit in plan.visits]


@pytest.mark.parametrize("solver", SOLVERS)
def test_a_visit_that_would_straddle_the_lunch_break_waits_for_the_afternoon(solver):
    office = {"station": "B", "hours": "Mo-Fr 09:00-12:30,14:00-17:00", "stay": "1h"}
    plan = planned(LINE, [office], {"solver": solver}, depart="11:40")
    assert times(plan) == [("B", "14:00")]
    assert plan.visits[0].hours_source == "request"
    assert "your hours: 09:00–12:30, 14:00–17:00" in describe(plan)


def test_a_closed_day_is_the_reason_and_the_next_opening_is_named():
    plan = planned(LINE, [{"station": "B", "hours": "Th-Su 10:00-18:00"}, "C"])
    assert plan.order == ("C",)
    assert "closed on Tue 9 Mar 2027" in plan.skipped[0].reason
    assert "Thu 11 Mar 2027 at 10:00" in plan.skipped[0].reason


def test_hours_too_short_for_the_stay_are_named():
    plan = planned(LINE, [{"station": "B", "hours": "10:00-10:30", "stay": "1h"}])
    assert "A stay of 1 h does not fit within 10:00–10:30" in plan.skipped[0].reason


def test_nobody_waits_at_the_door_for_tomorrow():
    plan = planned(LINE, [{"station": "A", "hours": "09:00-17:00"}], depart="18:00")
    assert "closes at 17:00" in plan.skipped[0].reason and "start by 16:50" in plan.skipped[0].reason


def test_hours_past_midnight_are_one_period():
    plan = planned(
        LINE, [{"station": "A", "hours": "18:00-02:00", "stay": "3h"}], depart="22:00", end="anywhere"
    )
    assert told(plan) == "visit until 1:00"


def test_the_end_of_last_night_is_not_among_today_s_hours():
    plan = planned(LINE, [{"station": "B", "hours": "16:00-02:00"}])
    assert [f"{opens:%H:%M}" for opens, _ in plan.visits[0].periods] == ["16:00"]


def test_why_this_order_names_the_hours():
    stops = [{"station": "B", "hours": "10:00-17:00"}, {"station": "D", "before": "9:00"}]
    words = plain(why_this_order(planned(LINE, stops)))
    assert "You asked for B from 10:00" in words and "D must be over by 09:00" in words


def test_after_narrows_the_hours():
    plan = planned(LINE, [{"station": "B", "hours": "09:00-12:00,14:00-17:00", "after": "11:55"}])
    assert times(plan) == [("B", "14:00")]


def test_hours_that_do_not_parse_name_their_stop():
    with pytest.raises(InputError, match=r"B.*whenever"):
        planned(LINE, [{"station": "B", "hours": "whenever"}])


@pytest.mark.parametrize("solver", ["auto", "exact", "colony", "brute-force"])
def test_priority_outweighs_the_count_and_required_outweighs_priority(solver):
    stops = ["B", "C", {"station": "D", "stay": "40m", "priority": 3}]
    assert planned(LINE, stops, {"solver": solver}, back_by="9:15").order == ("D",)
    stops[0] = {"station": "B", "required": True}
    assert sorted(planned(LINE, stops, {"solver": solver}, back_by="9:15").order) == ["B", "C"]


def test_a_break_is_taken_where_the_tour_is_at_that_time():
    lunch = {"station": "anywhere", "label": "Lunch", "after": "12:00", "before": "14:00", "stay": "45m"}
    stops = [{"station": "B", "stay": "1h", "before": "11:30"}, {"station": "D", "stay": "90m"}, lunch]
    plan = planned(LINE, stops, depart="10:00")
    assert times(plan) == [("B", "10:05"), ("D", "11:15"), ("D", "12:45")]
    assert any("Lunch" in note and "at D" in note for note in plan.notes)


def test_hours_and_times_that_clash_are_named():
    plan = planned(LINE, [{"station": "B", "hours": "09:00-17:00", "after": "18:00"}])
    assert "leave no room for it within the hours that you gave, 09:00–17:00" in plan.skipped[0].reason


def test_a_walking_speed_that_the_network_s_links_ignore_is_said():
    timetable = "Red: A 8:00, B 8:10\nBlue: C 8:30, D 8:40\nwalk B C 5"
    said = [
        any("whatever your speed" in note for note in planned(timetable, end="D", **rider).notes)
        for rider in ({}, {"walk_speed": 2}, {"max_walk": "4m"}, {"max_walk": "5m"})
    ]
    assert said == [False, True, True, False]
