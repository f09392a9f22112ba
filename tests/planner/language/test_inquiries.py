"""Questions and dialogue acts, after the trip "tomorrow 9am from Bangsar, KLCC 2h, Batu Caves"."""

import datetime as dt
import itertools
import random

import pytest

from benchmarks.language import EARLIER_TRIP, NOW
from planner.language.outcome import Act, Inquiry, Intent
from planner.language.reading import Answer, read
from planner.places.gazetteer import gazetteer
from tests.planner.language.briefly import brief, table

MONDAY, TUESDAY = dt.date(2026, 12, 21), dt.date(2026, 12, 22)
ASKED = {
    "what's the last train from KLCC to Kajang": Inquiry(Intent.LAST_TRAIN, "KLCC", "Kajang"),
    "Imbi to Kajang, last train?": Inquiry(Intent.LAST_TRAIN, "Imbi", "Kajang"),
    "从燕美到加影末班车几点": Inquiry(Intent.LAST_TRAIN, "Imbi", "Kajang"),
    "next train at Bangsar": Inquiry(Intent.NEXT_TRAIN, "Bangsar"),
    "how long does it take to Kajang from Pudu?": Inquiry(Intent.NEXT_TRAIN, "Pudu", "Kajang"),
    "tren pertama ke Gombak esok pukul berapa": Inquiry(Intent.FIRST_TRAIN, target="Gombak", date=TUESDAY),
    "can I still get home after the concert?": Inquiry(Intent.LAST_TRAIN, homeward=True),
    "the show ends at 11, can I still get back to Kajang from Imbi?": Inquiry(
        Intent.LAST_TRAIN, "Imbi", "Kajang", time=dt.time(23), homeward=True
    ),
    "how much will it cost": Inquiry(Intent.FARE),
    "berapa tambang tunai dari Kajang ke Imbi?": Inquiry(Intent.FARE, "Kajang", "Imbi", fare_kind="cash"),
    "is the MyCity pass cheaper?": Inquiry(Intent.FARE, about_pass=True),
    "is Batu Caves open on Monday?": Inquiry(Intent.HOURS, place="Batu Caves", date=MONDAY),
    "双子塔星期一开吗？开放时间是几点？": Inquiry(Intent.HOURS, place="Petronas Towers", date=MONDAY),
    "why this order?": Inquiry(Intent.EXPLAIN),
}


@pytest.mark.parametrize("previous", [EARLIER_TRIP, None])
@pytest.mark.parametrize("text", ASKED)
def test_a_question_is_answered_and_makes_no_request(klang_valley, text, previous):
    if previous is None and text.startswith("how long"):  # With no plan to keep, a plan answers it best.
        assert brief(read(text, klang_valley, NOW).request) == "Pudu > | end=Kajang"
        return
    reading = read(text, klang_valley, NOW, previous)
    assert (reading.intent, reading.inquiries) == (ASKED[text].intent, (ASKED[text],))
    assert (reading.request, reading.questions) == (None, ())


@pytest.mark.parametrize(
    ("text", "topic"),
    table("""
        which exit for Pavilion? => exits
        are there lockers at KL Sentral => lockers
        esok hujan tak? => weather
        黑风洞门票多少钱 => entry fees
        is Imbi far? => I don't know that
    """),
)
def test_what_railbee_does_not_know(klang_valley, text, topic):
    reading = read(text, klang_valley, NOW, EARLIER_TRIP)
    assert (reading.intent, reading.request, reading.inquiries) == (Intent.OTHER, None, ())
    assert [topic in sentence for sentence in reading.unknown_topics] == [True]


@pytest.mark.parametrize(
    ("text", "intent", "expected"),
    table("""
        any lockers at KL Sentral? from Gombak, Imbi => plan => Gombak > Imbi
        from Gombak, Imbi, Pudu. is the zoo open? => hours => Gombak > Imbi, Pudu
        9am Gombak to Imbi, how much is the ticket? => fare => Gombak > | end=Imbi depart=09:00
        will it rain? also drop KLCC => change => Bangsar > Batu Caves | date=2026-12-22 depart=09:00
    """),
)
def test_the_rest_of_the_message_is_still_read(klang_valley, text, intent, expected):
    reading = read(text, klang_valley, NOW, EARLIER_TRIP)
    assert (reading.intent, brief(reading.request)) == (intent, expected)
    assert reading.inquiries or reading.unknown_topics


FORMS = """
    when is the next train from {a} to {b}
    first train to {a} {when}
    last lrt from {a} {when}
    how much from {a} to {b}
    how much is it to {a} and {b}
    is {a} open {when}
    what time does {a} close
    why {a} before {b}
    why is {a} last
    why not start {when}, why so late
    which exit for {a}
    is {a} near {b}
    is {a} worth it
    should I skip {a}
    why did you drop {a}
    will I make it back by 5
    can I do {a} in 2 hours?
    how far is {a} from {b}
    does the monorail go to {a}
    will it rain at {a} {when}
    where can I eat near {a}
    how long should I stay at {a}
    is 2 hours enough for {a}
    what is there to do at {a}
    do I change trains at {a}
    berapa tambang dari {a} ke {b}
    {a} buka pukul berapa
    kenapa {a} dulu
    tren terakhir dari {a} pukul berapa
    {a}几点关门
    从{a}到{b}多少钱
    为什么先去{a}
    {a}好玩吗
    {a}离{b}远吗
"""


def test_no_question_changes_a_plan(klang_valley):
    rng, places = random.Random(0), ["KLCC", "Batu Caves", "Bangsar", "Imbi", "Central Market", "Kajang"]
    plans = [EARLIER_TRIP, read("from Imbi to Kajang at 3pm", klang_valley, NOW).request]
    forms = [form.strip() for form in FORMS.strip().splitlines()]
    for form, plan, _ in itertools.product(forms, plans, range(4)):
        a, b = rng.sample(places, 2)
        text = form.format(a=a, b=b, when=rng.choice(["tomorrow", "at 6pm", "on Friday"]))
        text = rng.choice(["", "hi, ", "ok "]) + text + rng.choice(["?", "", "??", "? thanks"])
        reading = read(text, klang_valley, NOW, plan)
        assert (reading.request, reading.here, reading.what_ifs) == (None, None, ()), text
        assert reading.inquiries or reading.unknown_topics, text


@pytest.mark.parametrize(
    ("text", "act", "language"),
    [
        ("undo", Act.UNDO, "en"),
        ("run again", Act.RERUN, "en"),
        ("谢谢", Act.THANKS, "zh"),
        ("terima kasih!", Act.THANKS, "ms"),
        ("I don't know", Act.DONT_KNOW, "en"),
        ("looks good", Act.CONTENT, "en"),
        ("never mind", Act.NEVER_MIND, "en"),
    ],
)
def test_dialogue_acts(klang_valley, text, act, language):
    reading = read(text, klang_valley, NOW, EARLIER_TRIP)
    assert (reading.act, reading.language, reading.request) == (act, language, None)


def test_names_alone_have_no_language(klang_valley):
    assert read("Taman Jaya, Pasar Seni 2h", klang_valley, NOW).language is None
    assert read("孟沙、燕美", klang_valley, NOW).language == "zh"


def test_so_many_runs_are_no_time_of_day(klang_valley):
    reading = read("simulate again with 2000 runs", klang_valley, NOW, EARLIER_TRIP)
    assert (reading.act, reading.runs, reading.request) == (Act.RERUN, 2000, None)


def test_done_with_a_stop(klang_valley):
    here = read("done with KLCC, what next?", klang_valley, NOW, EARLIER_TRIP).here
    assert (here.station, here.done) == (gazetteer(klang_valley).resolve("KLCC").station, ("KLCC",))


def test_the_second_half_of_a_list_is_added_or_planned_as_the_rider_says(klang_valley):
    (question,) = read("Imbi, Pudu", klang_valley, NOW, EARLIER_TRIP).questions
    added, anew = (
        read("Imbi, Pudu", klang_valley, NOW, EARLIER_TRIP, answers=[Answer.to(question, choice)]).request
        for choice in question.choices
    )
    assert [stop.name for stop in added.stops] == ["KLCC", "Batu Caves", "Imbi", "Pudu"]
    assert brief(anew) == "Imbi > Pudu"
