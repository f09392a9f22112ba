"""A trip of several days: a line for each, and each opens as an ordinary plan."""

import pytest

from planner.model import MultiDayPlan

TRIP = "2 days from tomorrow, from Alder at 9am. Day 1: Birch, Cedar. Day 2: Elgin"


@pytest.fixture
def trip(talk):
    return talk.say(TRIP)


def test_each_day_has_its_line_and_its_button(trip):
    assert "Wed 10 Mar 2027: leave at 09:00, back at 10:40" in trip.text  # 40 min of trains, two stays
    assert "Thu 11 Mar 2027: leave at 09:00, back at 10:50" in trip.text  # 80 min and one
    assert "Alder → Elgin → Alder" in trip.text and list(trip.buttons)[:2] == ["Day 1", "Day 2"]


@pytest.mark.parametrize("typed", [False, True])
def test_a_day_opens_as_an_ordinary_plan_and_leads_back(talk, trip, typed):
    day = talk.say("day 2") if typed else talk.tap(trip, "Day 2")
    assert day.text.startswith("Alder → Elgin → Alder\nThu 11 Mar 2027") and day.id != trip.id
    assert "leave at 09:30" in talk.tap(day, "later").text
    assert "Wed 10 Mar 2027" in talk.say("day 1").text
    assert "has 2 days" in talk.say("day 3").text
    assert "Day 2 · Thu" in talk.tap(day, "All days").text and isinstance(talk.plan, MultiDayPlan)


def test_a_change_in_words_or_by_button_is_to_the_whole_trip(talk, trip):
    assert talk.tap(trip, "later").text.count("leave at 09:30") == 2
    talk.say("add Dover")
    assert sorted(place for day in talk.plan.days for place in day.places) == [
        "Birch",
        "Cedar",
        "Dover",
        "Elgin",
    ]


def test_calendar_simulation_reminders_and_saving_cover_every_day(talk, trip):
    calendar = talk.tap(trip, "Calendar").file
    assert b"20270310T" in calendar and b"20270311T" in calendar
    assert talk.tap(trip, "Simulate").text.count("9 times in 10 you are back") == 2
    assert "Open one day" in talk.say("Birch +20 min").text
    assert talk.tap(trip, "Remind").text.split("\n")[-4:] == [
        "",
        "Thu 11 Mar 2027",
        "09:00 Alder",
        "10:10 Elgin",
    ]
    talk.say("/save week")
    assert "Thu 11 Mar 2027" in talk.say("/tours week").text


def test_news_from_the_way_is_about_the_day_that_it_is(talk, trip):
    talk.clock.set("09:20", "2027-03-10")
    first = talk.plan.days[0].places[0]
    assert "Wed 10 Mar 2027: leave at 09:20" in talk.say(f"done with {first}, what next?").text
