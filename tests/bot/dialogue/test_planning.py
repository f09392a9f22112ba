"""A message becomes a plan, and buttons and words change it."""

import re

import pytest

from bot.dialogue.buttons import ON_PLANS
from bot.dialogue.keywords import means, words_for
from tests.bot.talk import TOUR


def test_a_plain_list_gets_a_plan_with_its_assumptions(talk):
    plan = talk.say("Alder, Birch, Dover").text
    assert plan.splitlines()[:3] == [
        "Alder → Birch → Dover → Alder",
        "Tue 9 Mar 2027: leave at 08:00, back at 10:00 (2 h)",
        "Assumed: leaving now · 30 min at each stop · back to the start.",
    ]


def test_nothing_that_was_said_is_called_an_assumption(talk):
    assert "Assumed" not in talk.say("tomorrow 9am from Alder, Birch 1h, end at Dover").text


def test_a_corrected_spelling_is_shown_before_the_first_train(talk):
    plan = talk.say("Alder, Harbuor East, Dover").text
    assert plan.index("Harbuor East") < plan.index("Red to")


def test_now_and_tomorrow_count_from_when_the_message_was_sent(talk):
    sent = talk.clock()
    talk.clock.set("07:00", "2027-03-10")
    assert "Tue 9 Mar 2027: leave at 08:00" in talk.say("Alder, Birch, Dover", sent=sent).text
    assert "Wed 10 Mar 2027" in talk.say("tomorrow 9am Alder, Birch, Dover", sent=sent).text


@pytest.mark.parametrize(
    ("label", "summary"),
    [
        ("earlier", "leave at 08:30, back at 10:30"),
        ("later", "leave at 09:30, back at 11:30"),
        # Each stay of 45 or 15 minutes ends five minutes before a train.
        ("Longer", "leave at 09:00, back at 11:40"),
        ("Shorter", "leave at 09:00, back at 10:40"),
    ],
)
def test_buttons_adjust_the_plan_in_place(talk, label, summary):
    plan = talk.say(TOUR)
    adjusted = talk.tap(plan, label)
    assert (adjusted.id, adjusted.edited) == (plan.id, True)
    assert summary in adjusted.text


def test_a_stop_s_own_stay_changes_with_the_rest_and_none_shrinks_to_nothing(talk):
    plan = talk.say("from Alder at 9:00, Birch 2h, Dover")
    assert "Stays are now 15 min to 1 h 45 min." in talk.tap(plan, "Shorter").text
    assert "Stays are now 5 min to 1 h 30 min." in talk.tap(plan, "Shorter").text
    assert "Stays are now 5 min to 1 h 15 min." in talk.tap(plan, "Shorter").text


def test_a_start_that_is_moved_into_the_past_says_so(talk):
    assert "already passed" in talk.tap(talk.say("Alder, Birch, Dover"), "earlier").text


def test_a_journey_has_no_buttons_for_stays(talk):
    assert not [label for label in talk.say("from Alder to Dover").buttons if "stays" in label]


def test_a_change_that_cannot_be_planned_leaves_the_plan_as_it_was(talk):
    plan = talk.say("from Alder at 9:00, Birch, back by 9:20am")
    refusal = talk.tap(plan, "later")
    assert "09:20, is not after the start at 09:30" in refusal.text and not refusal.edited
    assert "leave at 08:30" in talk.tap(plan, "earlier").text


def test_a_button_can_be_typed_and_is_then_answered_below(talk):
    plan = talk.say(TOUR)
    later = talk.say("Later, please!")
    assert "leave at 09:30" in later.text and later.id != plan.id


def test_a_button_can_be_asked_for_politely(talk):
    talk.say(TOUR)
    assert "I will remind" in talk.say("Can you remind me when to leave each stop?").text
    assert talk.say("could you send me the calendar file").file.startswith(b"BEGIN:VCALENDAR")


def test_no_words_stand_for_two_things():
    meanings = (*ON_PLANS, "day")
    for meaning in meanings:
        for words in words_for(meaning):
            assert [each for each in meanings if means(words, each)] == [meaning], words


def test_a_change_to_a_tour_that_is_long_over_is_not_planned_in_the_past(talk):
    talk.say(TOUR)
    talk.clock.set("07:00", "2027-03-12")
    assert "Fri 12 Mar 2027: leave at 09:00" in talk.say("add Cedar").text


@pytest.mark.parametrize("words", [f"{TOUR}, remind me", f"{TOUR} and remind me", f"Remind me. {TOUR}"])
def test_a_button_can_be_asked_for_with_the_trip(talk, words):
    plan, reminders = talk.send(talk.incoming(words))
    assert plan.text.startswith("Alder → Birch → Dover → Alder") and "10:30 Dover" in reminders.text


@pytest.mark.parametrize("typed", [False, True])
def test_what_is_asked_for_with_the_trip_outlives_a_question(talk, typed):
    question = talk.say("remind me, from Alder at 9:00, Harbour, Birch")
    plan, reminders = talk.send(talk.incoming("Harbour West") if typed else talk.tapping(question, "West"))
    assert "Harbour West" in plan.text and "I will remind" in reminders.text


def test_buttons_can_be_asked_for_together_or_as_commands(talk):
    talk.say(TOUR)
    reminders, calendar = talk.send(talk.incoming("calendar and reminders"))
    assert "I will remind" in reminders.text and calendar.file
    assert "leave at 09:30" in talk.say("/later").text


def test_a_cancelled_question_takes_no_answer(talk):
    talk.say("/home Dover")
    talk.say("from Alder at 9:00, Harbour, Birch")
    assert "All right" in talk.say("never mind").text
    assert talk.say("Elgin").text.startswith("Dover → Elgin\n")


def test_follow_ups_change_the_last_plan_and_keep_its_day(talk):
    talk.say("tomorrow 9am from Alder, Birch, Dover")
    talk.clock.set("07:00", "2027-03-10")
    assert "Cedar" in talk.say("add Cedar").text.splitlines()[0]
    assert "Birch" not in talk.say("drop Birch").text.splitlines()[0]
    assert "Wed 10 Mar 2027: leave at 10:00, back at 12:00" in talk.say("make it 10am").text


def test_a_reply_to_an_older_plan_follows_that_one(talk):
    older = talk.say(TOUR)
    talk.say("from Elgin to Cedar")
    assert talk.say("drop Dover", reply_to=older.id).text.startswith("Alder → Birch → Alder")


def test_editing_a_message_plans_again_in_place(talk):
    plan = talk.say(TOUR, message=500)
    again = talk.say("from Alder at 9:00, Cedar, Dover", kind="edit", message=500)
    assert again.id == plan.id and again.text.startswith("Alder → Cedar → Dover → Alder")


def test_an_edited_follow_up_starts_from_the_plan_before_it(talk):
    talk.say(TOUR)
    talk.say("add Cedar", message=500)
    title = talk.say("add Elgin", kind="edit", message=500).text.splitlines()[0]
    assert "Elgin" in title and "Cedar" not in title


def test_an_ambiguous_name_is_one_tap_to_settle(talk):
    question = talk.say("from Alder at 9:00, Harbour, Birch")
    assert set(question.buttons) == {"Harbour East", "Harbour West"}
    plan = talk.tap(question, "Harbour West")
    assert plan.id == question.id and "Harbour West" in plan.text.splitlines()[0]


def test_a_question_can_be_answered_by_typing(talk):
    question = talk.say("from Alder at 9:00, Harbour, Birch")
    plan = talk.say("Elgin")
    assert plan.id != question.id
    assert set(plan.text.splitlines()[0].split(" → ")) == {"Alder", "Birch", "Elgin"}


@pytest.mark.parametrize(("words", "language"), [("skip", "en"), ("buang", "ms"), ("跳过", "zh")])
def test_a_doubtful_name_can_be_skipped(talk, words, language):
    assert f"“{words}”" in talk.say("Alder, Harbour, Birch", language=language).text
    assert talk.say(words).text.startswith("Alder → Birch → Alder")


def test_a_double_tap_does_not_answer_the_next_question(talk):
    first = talk.say("from Harbour, Birch, end at Harbour")
    tap = talk.tapping(first, "Harbour East")
    (second,) = talk.send(tap, tap)
    assert talk.tap(second, "Harbour West").text.startswith("Harbour East → Birch → Harbour West")


def test_tomorrow_in_a_question_that_is_settled_overnight_is_still_that_day(talk):
    question = talk.say("tomorrow 9am from Alder, Harbour, Birch")
    talk.clock.set("07:00", "2027-03-10")
    assert "Wed 10 Mar 2027" in talk.tap(question, "Harbour East").text


def test_the_forecast_is_edited_in_after_the_plan(talk):
    talk.channel.room = True
    plan, edited = talk.send(talk.incoming(TOUR))
    assert (edited.id, edited.buttons) == (plan.id, plan.buttons)
    assert re.fullmatch(
        r"\n\n🎲 9 times in 10 you are back by 11:\d\d\.(?s:.*)", edited.text.removeprefix(plan.text)
    )


def test_the_forecast_is_in_the_rider_s_language(talk):
    talk.channel.room = True
    assert "🎲 9 daripada 10" in talk.send(talk.incoming("dari Alder pukul 9 pagi, Birch, Dover"))[1].text


def test_a_forecast_never_lands_on_a_plan_that_has_changed_since(talk):
    plan = talk.say(TOUR)
    talk.channel.room = True
    shown = talk.send(talk.tapping(plan, "later"), talk.tapping(plan, "later"))
    assert "leave at 10:00" in shown[-1].text and "🎲 9 times in 10 you are back by 12:" in shown[-1].text
    starts = [re.search(r"leave at (\S+),", each.text)[1] for each in shown]
    assert starts == sorted(starts)


def test_a_what_if_said_with_a_trip_is_simulated_once_and_does_not_cling(talk, monkeypatch):
    monkeypatch.setattr("sim.report.chart.draw_chart", lambda *_arguments, **_more: b"chart")
    plan, verdict = talk.send(talk.incoming(f"{TOUR}. What if Birch +20 min?"))
    assert verdict.text.startswith("What if: ") and "9 times in 10 you are back by 11:" in verdict.text
    report, chart = talk.send(talk.tapping(verdict, "figures"))
    assert "back at 11:00" in plan.text and "Birch overruns by 20 min" in report.text and chart.file
    assert "overruns" not in talk.send(talk.tapping(plan, "Simulate"))[0].text


@pytest.mark.parametrize("words", ["/simulate", "map", "remind me", "/save x", "Birch +20 min"])
def test_what_needs_a_plan_says_that_there_is_none(talk, words):
    assert "no plan yet" in talk.say(words).text


def test_small_talk_gets_a_way_forward(talk):
    hint = talk.say("nice weather")
    assert "Alder → Cedar → Elgin" in talk.tap(hint, "Alder, Cedar, Elgin").text
    assert "/help" in talk.say("nice weather").text
    assert "Tap an example" in talk.say("Hello!").text
    assert "All right" in talk.say("ok").text
    assert "welcome" in talk.say("Thank you!").text
