"""On the way: where the rider is, how late, and when to leave."""

import pytest

from bot.dialogue.reminders import MOST_PLANS
from bot.exchange import Blocked
from tests.bot.talk import TOUR

ALDER = {"kind": "location", "lat": 3.0, "lon": 101.0}
NEAR_BIRCH = {"kind": "location", "lat": 3.011, "lon": 101.01}  # a thousandth of a degree is 111 m


@pytest.mark.parametrize(
    ("now", "words", "title", "leaves"),
    [
        ("09:30", "I'm at Birch, 20 minutes late", "Birch → Dover → Alder", "10:00"),
        ("10:10", "I'm at Birch, 20 minutes late", "Birch → Dover → Alder", "10:10"),
        ("09:20", "I'm at Birch", "Birch → Dover → Alder", "09:40"),
        ("09:55", "I'm at Birch", "Birch → Dover → Alder", "09:55"),
        ("09:20", "I'm at Alder, 20 minutes late", "Alder → Birch → Dover → Alder", "09:20"),
        ("10:00", "I'm at Cedar, 10 minutes late", "Cedar → Dover → Alder", "10:00"),
        ("10:50", "I'm at Cedar, 10 minutes late", "Cedar → Alder", "10:50"),
        ("09:50", "I'm at Elgin", "Elgin → Dover → Alder", "09:50"),
        ("09:30", "running 10 min late", "Birch → Dover → Alder", "09:50"),
        ("06:00", "I'm at Dover, 20 minutes late", "Dover → Alder", "10:50"),  # trying it out beforehand
    ],
)
def test_the_stops_that_remain_are_planned_again(talk, now, words, title, leaves):
    talk.say(TOUR)
    talk.clock.set(now)
    heading, summary, *_ = talk.say(words).text.splitlines()
    assert heading == title and f"leave at {leaves}" in summary


def test_what_is_taken_as_done_is_said(talk):
    talk.say(TOUR)
    talk.clock.set("10:20")
    assert "Taken as done: Birch." in talk.say("I'm at Dover, 20 minutes late").text


def test_the_end_of_the_tour_has_nothing_to_plan(talk):
    talk.say(TOUR)
    talk.clock.set("11:10")
    assert "No stop is left" in talk.say("I'm at Alder, 10 minutes late").text


def test_a_location_starts_tours_for_an_hour(talk):
    assert "Birch, 110 m away" in talk.say(**NEAR_BIRCH).text
    plan = talk.say("Cedar, Dover").text
    assert plan.startswith("Your location → Cedar → Dover → Your location") and "min to Birch" in plan
    assert talk.say("from Alder, Cedar, Dover").text.startswith("Alder → ")
    talk.clock.set("09:01")
    assert talk.say("Cedar, Dover, Elgin").text.startswith("Cedar → ")


def test_a_location_comes_before_home_and_a_lone_place_is_where_to_go_from_it(talk):
    talk.say("/home Elgin")
    talk.say(f"tomorrow {TOUR}")
    talk.say(**NEAR_BIRCH)
    assert talk.say("Cedar").text.startswith("Your location → Cedar\n")


def test_a_location_offers_to_start_the_last_plan_there(talk):
    talk.say("tomorrow 9am from Elgin, Dover")
    heading, summary, *_ = talk.tap(talk.say(**NEAR_BIRCH), "Start").text.splitlines()
    assert heading == "Your location → Dover → Your location" and "Wed 10 Mar 2027: leave at 09:00" in summary


@pytest.mark.parametrize(
    ("label", "places"),
    [
        ("Add", ["Elgin", "Dover", "The place you shared", "Elgin"]),
        ("End", ["Elgin", "Dover", "The place you shared"]),
    ],
)
def test_a_location_can_be_a_stop_or_the_end(talk, label, places):
    talk.say("tomorrow 9am from Elgin, Dover, in that order")
    assert talk.tap(talk.say(**NEAR_BIRCH), label).text.splitlines()[0].split(" → ") == places
    assert talk.say("Cedar, Dover, Elgin at 10am").text.startswith("Cedar → ")  # The rider is not there.


def test_a_location_answers_the_question_where_from(talk):
    talk.say("I want to go to Dover")
    assert talk.say(**NEAR_BIRCH).text.startswith("Your location → Dover\n")


def test_a_location_stands_in_for_a_name_that_is_not_known(talk):
    talk.say("from Elgin at 9:00, Dover, Zzyzx")
    talk.say(**NEAR_BIRCH)
    assert talk.plan.origin.name == "Elgin" and (3.011, 101.01) in [
        (v.origin.lat, v.origin.lon) for v in talk.plan.visits
    ]


def test_a_live_location_moves_the_start_without_a_word(talk):
    talk.say(**NEAR_BIRCH)
    talk.clock.set("08:50")
    assert talk.send(talk.incoming(kind="moved", lat=3.001, lon=101.04)) == []
    talk.clock.set("09:30")
    assert "min to Elgin" in talk.say("to Alder").text


def test_nobody_is_on_the_way_of_a_tour_that_is_long_over(talk):
    talk.say(TOUR)
    talk.clock.set("14:00", "2027-03-12")
    assert "rest of your tour" not in talk.say("I'm at Birch").text
    heading, summary, *_ = talk.say("Elgin").text.splitlines()
    assert heading == "Birch → Elgin" and "Fri 12 Mar 2027: leave at 14:00" in summary


def test_a_location_far_from_any_station_is_not_used(talk):
    assert "111.2 km from Alder" in talk.say(**ALDER | {"lat": 2.0}).text
    assert talk.say("Cedar, Dover, Elgin").text.startswith("Cedar → ")


def test_a_location_on_the_way_offers_to_replan(talk):
    talk.say(TOUR)
    talk.clock.set("09:55")
    assert talk.tap(talk.say(**NEAR_BIRCH), "Replan").text.startswith("Birch → Dover → Alder")


def reminders_at(talk, time):
    talk.clock.set(time)
    return [shown.text for shown in talk.restart()]


def test_each_reminder_comes_once_at_its_time_and_names_the_train(talk):
    talk.say(TOUR)
    assert talk.say("Remind me").text.splitlines()[1:] == ["09:00 Alder", "09:40 Birch", "10:30 Dover"]
    assert reminders_at(talk, "08:59") == []
    assert len(reminders_at(talk, "09:00")) == 1
    (second,) = reminders_at(talk, "09:40")
    assert second.splitlines() == [
        "🔔 Time to leave Birch for Dover",
        "09:40 Red towards Harbour_West",
        "2 stops to Dover, arriving 10:00 (20 min)",
    ]
    assert reminders_at(talk, "09:41") == []


def test_asking_twice_sets_them_once(talk):
    plan = talk.say(TOUR)
    talk.tap(plan, "Remind")
    talk.tap(plan, "Remind")
    assert len(reminders_at(talk, "09:00")) == 1


def test_a_reminder_that_an_outage_delayed_says_so_and_a_very_old_one_is_dropped(talk):
    talk.tap(talk.say(TOUR), "Remind")
    (only,) = reminders_at(talk, "12:00")
    assert "leave Dover" in only and "1 h 30 min late" in only


@pytest.mark.parametrize("typed", [False, True])
def test_reminders_follow_a_changed_plan(talk, typed):
    plan = talk.say(TOUR)
    talk.tap(plan, "Remind")
    changed = talk.say("make it 9:30am") if typed else talk.tap(plan, "later")
    assert "reminders now follow" in changed.text
    assert reminders_at(talk, "09:29") == []
    assert len(reminders_at(talk, "09:30")) == 1


def test_reminders_follow_an_edited_follow_up(talk):
    talk.tap(talk.say(TOUR), "Remind")
    talk.say("make it 9:30am", message=500)
    talk.say("make it 10am", kind="edit", message=500)
    assert reminders_at(talk, "09:59") == []
    assert len(reminders_at(talk, "10:00")) == 1


@pytest.mark.parametrize("typed", [False, True])
def test_reminders_can_be_stopped_even_after_they_moved(talk, typed):
    confirmation = talk.tap(talk.say(TOUR), "Remind")
    talk.say("add Cedar")
    assert "are off" in (talk.say("stop reminders") if typed else talk.tap(confirmation, "Stop")).text
    assert reminders_at(talk, "10:00") == []


def test_the_stop_button_never_ends_the_reminders_of_another_tour(talk):
    confirmation = talk.tap(talk.say(TOUR), "Remind")
    talk.tap(talk.say("from Elgin to Cedar at 3pm"), "Remind")
    assert "are off" in talk.tap(confirmation, "Stop").text
    assert "no reminders left" in talk.tap(confirmation, "Stop").text
    assert len(reminders_at(talk, "15:00")) == 1


def test_a_request_that_waited_out_an_outage_is_promised_only_what_will_come(talk):
    talk.say(TOUR)
    sent = talk.clock()
    talk.clock.set("12:00")
    assert talk.say("remind me", sent=sent).text.splitlines()[1:] == ["10:30 Dover"]


def test_a_plan_that_is_over_has_nothing_to_remind_of(talk):
    talk.say(TOUR)
    talk.clock.set("10:31")
    assert "has passed" in talk.say("remind me").text


def test_reminders_are_limited(talk):
    answers = [talk.tap(talk.say(TOUR), "Remind").text for _ in range(MOST_PLANS + 1)]
    assert "I will remind" in answers[-2] and "which is the most" in answers[-1]


def test_a_rider_who_blocks_the_bot_gets_no_more_reminders(talk):
    talk.tap(talk.say(TOUR), "Remind")
    talk.channel.trouble.append(Blocked())
    assert reminders_at(talk, "09:00") + reminders_at(talk, "10:30") == []


@pytest.mark.parametrize(
    ("now", "words", "title", "leaves"),
    [
        ("09:42", "I missed the train", "Birch → Dover → Alder", "09:42"),
        ("09:38", "we missed our train!", "Birch → Dover → Alder", "09:41"),
        ("08:00", "skip the next stop", "Alder → Dover → Alder", "09:00"),
        ("09:20", "skip the next stop", "Birch → Alder", "09:40"),
        ("10:10", "take me home", "Dover → Alder", "10:10"),
        ("07:00", "actually we're at Elgin", "Elgin → ", "09:00"),
    ],
)
def test_news_that_names_no_time_is_read_against_the_plan(talk, now, words, title, leaves):
    talk.say(TOUR)
    talk.clock.set(now)
    heading, summary, *_ = talk.say(words).text.splitlines()
    assert heading.startswith(title) and f"leave at {leaves}" in summary
    assert talk.plan.destination.name == ("Elgin" if "Elgin" in words else "Alder")


def test_what_cannot_be_meant_yet_is_said_so(talk):
    assert "Where is home?" in talk.say("take me home").text
    talk.say(TOUR)
    assert "Where are you?" in talk.say("take me home").text
    assert "has been due yet" in talk.say("I missed the train").text
