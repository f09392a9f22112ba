"""A rider's questions get answers, and never change the plan."""

import random

import pytest

from tests.bot.talk import TOUR

# The toy line's trains leave Alder from 06:00 to 21:50, and pass Dover towards Alder from 06:30 to 22:20.


@pytest.mark.parametrize(
    ("question", "first_time"),
    [
        ("next train from Birch to Dover", "08:00"),
        ("next train from Birch to Dover at 2:05pm", "14:10"),
        ("first train from Dover to Alder tomorrow", "06:30"),
        ("what's the last train from Dover to Alder?", "22:20"),
        ("last train from Alder to Dover", "21:50"),
    ],
)
def test_trains_are_answered_without_a_plan_and_make_none(talk, question, first_time):
    assert first_time in talk.say(question).text and talk.plan is None


@pytest.mark.parametrize(
    ("question", "verdict"),
    [
        ("can I still get home after the concert?", "Yes: leave by 22:20, which is 11 h 50 min after 10:30."),
        ("can I still get home if it ends at 10pm?", "Yes: leave by 22:20, which is 20 min after 22:00."),
        ("can I still get home at 11pm?", "Not by train at 23:00: you would have to leave by 22:20."),
        ("can I still get home at 12:30am?", "Not by train at 00:30: you would have to leave by 22:20."),
    ],
)
def test_getting_home_is_judged_from_the_last_stop_of_the_plan(talk, question, verdict):
    talk.say(TOUR)
    assert talk.say(question).text.startswith(verdict)


def test_a_last_train_that_is_only_estimated_is_not_promised(visitor):
    visitor.say("/home Bangsar")
    assert visitor.say("can I still get home from KLCC at 9pm?").text.startswith("Yes, if you leave at 21:00")
    assert visitor.say("can I still get home from KLCC at 11:15pm?").text.startswith("Probably")


def test_getting_home_needs_a_home_and_a_place_to_leave_from(talk):
    assert "Where is home?" in talk.say("can I still get home from Dover?").text
    talk.say("/home Elgin")
    assert "From where?" in talk.say("can I still get home?").text
    assert "leave by 22:20" in talk.say("can I still get home from Dover?").text


def test_the_next_train_is_from_where_the_plan_has_the_rider(talk):
    talk.say(TOUR)
    talk.clock.set("09:25")
    answer = talk.say("when is the next train?").text
    assert "Birch" in answer.splitlines()[0] and "09:30" in answer


@pytest.mark.parametrize(
    "question", ["how much is it?", "why this order?", "when does it close?", "next train?"]
)
def test_a_question_with_nothing_to_be_about_says_what_it_needs(talk, question):
    assert any(words in talk.say(question).text for words in ("Ask, for example", "no plan yet"))


@pytest.mark.parametrize(
    ("then", "heading"),
    [
        ("and on Sunday?", "Last train from Birch to Dover, Sun 14 Mar 2027"),
        ("what about the other way", "Last train from Dover to Birch, Tue 9 Mar 2027"),
        ("how about Elgin?", "Last train from Birch to Elgin, Tue 9 Mar 2027"),
        ("and from Cedar?", "Last train from Cedar to Dover, Tue 9 Mar 2027"),
        ("那明天呢", "Last train from Birch to Dover, Wed 10 Mar 2027"),
    ],
)
def test_a_question_can_lean_on_the_one_before(talk, then, heading):
    talk.say(TOUR)
    plan = talk.plan
    talk.say("last train from Birch to Dover")
    assert talk.say(then).text.startswith(heading) and talk.plan == plan


@pytest.mark.parametrize("change", ["add Cedar", "can you add Cedar?", "add Cedar?", "and Cedar"])
def test_a_change_after_a_question_is_still_a_change(talk, change):
    talk.say(TOUR)
    talk.say("last train from Birch to Dover")
    talk.say(change)
    assert "Cedar" in talk.plan.places


def test_a_network_without_fares_says_so(talk):
    assert "no fares" in talk.tap(talk.say(TOUR), "Fare").text.lower()


def test_a_journey_that_is_only_asked_about_is_one_tap_from_being_the_plan(visitor):
    visitor.say("tomorrow 9am from Bangsar, Imbi")
    plan = visitor.plan
    fare, offer = visitor.send(visitor.incoming("tomorrow 9am KLCC to Kajang, how much is the ticket?"))
    assert "RM" in fare.text and visitor.plan == plan
    assert visitor.tap(offer, "Take").text.startswith("KLCC → Kajang") and visitor.plan != plan


def test_hours_are_given_for_the_day_and_the_week(visitor):
    answer = visitor.say("are the Petronas Towers open next Monday?").text
    assert (
        "Mon 28 Dec 2026: closed" in answer
        and "Mon closed · Tue–Thu 09:00–21:00" in answer
        and "check" in answer
    )


QUESTIONS = [
    "why this order?", "why {a} first?", "why is {a} before {b}?", "kenapa susunan ini?",
    "为什么是这个顺序？",
    "how much will it cost", "how much is it from {a} to {b}?", "what's the cash fare?",
    "is a day pass worth it?",
    "berapa tambang dari {a} ke {b}?", "{a}到{b}多少钱？",
    "next train at {a}", "when's the next train from {a} to {b}?", "what time is the first train from {a}?",
    "last train from {a} to {b} tomorrow", "is there still a train from {a} at 11pm?",
    "can I still get home after the concert?", "can we get back from {a} at midnight?",
    "tren terakhir dari {a} pukul berapa?", "{a}的末班车是几点？",
    "what time does {a} open?", "is {a} open on Monday?", "when does {a} close?", "{a} buka pukul berapa?",
    "which exit for {a}?", "are there lockers at {a}?", "will it rain tomorrow?", "is there parking at {a}?",
    "is there a toilet at {a}?", "is {a} worth it?", "is {a} safe at night?", "what next?",
    "how far is {a} from {b}?", "do I need to book {a}?", "can I bring a bike on the train?",
]  # fmt: skip
PLACES = ["KLCC", "Imbi", "Bangsar", "Kajang", "Batu Caves", "Central Market", "KL Tower", "National Museum"]


def test_no_question_changes_a_plan(visitor):
    draws, wrecked = random.Random(13), []
    for _ in range(4):
        start, *stops = draws.sample(PLACES, draws.randint(2, 4))
        visitor.start()  # past the limit on rate
        visitor.say(f"tomorrow {draws.randint(8, 11)}am from {start}, visit {', '.join(stops)}")
        plan = visitor.plan
        assert len(plan.request.stops) == len(stops)
        for question in QUESTIONS:
            a, b = draws.sample(draws.choice([PLACES, [start, *stops]]), 2)
            visitor.text(question.format(a=a, b=b))
            if visitor.plan != plan:
                wrecked.append((plan.places, question.format(a=a, b=b)))
                plan = visitor.plan
    assert wrecked == []
