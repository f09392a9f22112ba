"""Commands, and what is kept for each rider."""

import re
from datetime import date, datetime, time

import pytest

from bot.dialogue.commands import COMMANDS
from bot.dialogue.plans import next_occasion
from bot.dialogue.tours import MOST_TOURS
from bot.storage.records import RiderSettings, SavedTour
from planner.language.reading import read
from planner.model.request import Request, Stop
from planner.phrases import LANGUAGES, catalogue
from tests.bot.talk import TOUR


def test_help_names_every_command(talk):
    named = set(re.findall(r"^/(\w+)", talk.say("/help").text, re.MULTILINE))
    assert named == set(COMMANDS) - {"start", "help"}


@pytest.mark.parametrize("language", LANGUAGES)
def test_all_that_the_help_quotes_is_understood(klang_valley, language):
    texts, now = catalogue(language, "bot"), datetime.fromisoformat("2027-03-09T08:00+08:00")
    previous = Request("KL Sentral", (Stop("KLCC"), Stop("Pasar Seni")))
    keys = ("help_trip_2", "help_then_2", "help_then_3", "help_then_5", "hint_after_plan")
    for words in [quote for key in keys for quote in re.findall("“(.*?)”", texts[key])]:
        reading = read(words, klang_valley, now, previous)
        assert not reading.questions, words
        assert reading.what_ifs or reading.here or reading.request not in (None, previous), words
    for words in re.findall("“(.*?)”", texts["help_ask_1"]):
        assert read(words, klang_valley, now, previous).inquiries, words
    (undo,), (days,) = (re.findall("“(.*?)”", texts[key]) for key in ("help_then_1", "help_trip_4"))
    assert read(undo, klang_valley, now, previous).act == "undo"
    assert read(f"{days}: KL Sentral, KLCC, Imbi, Pudu", klang_valley, now).request.days == 3
    for number in (1, 2, 3):
        assert read(texts[f"example_{number}"], klang_valley, now).request is not None


def test_a_command_keeps_its_line_breaks(talk):
    assert talk.say("/PLAN Alder\nBirch\nDover").text.startswith("Alder → Birch → Dover → Alder")


def test_an_unknown_command_points_to_help(talk):
    assert talk.say("/fly Alder").text == "I have no command /fly. /help lists mine."


def test_stations_are_found_by_name_and_by_line(talk):
    assert talk.say("/stations harbour").text.splitlines() == ["Harbour East Red", "Harbour West Red"]
    assert len(talk.tap(talk.say("/stations"), "Red").text.splitlines()) == 7
    assert "No station or line is like “zzzzqq”" in talk.say("/stations zzzzqq").text


def test_home_is_set_and_cleared(talk):
    assert "no home" in talk.say("/home").text
    assert "Your home is Harbour West" in talk.tap(talk.say("/home harbour"), "West").text
    assert "Your home is Harbour West" in talk.say("/home").text
    talk.say("/home off")
    assert "no home" in talk.say("/home").text


@pytest.mark.parametrize(("typed", "reply"), [("Cedar", "Your home is Cedar"), ("skip", "no home")])
def test_a_question_about_home_can_be_answered_by_typing(talk, typed, reply):
    talk.say("/home zzzzqq")
    assert reply in talk.say(typed).text
    assert "→" in talk.say("Birch, Dover").text


@pytest.mark.parametrize(
    ("words", "start"),
    [
        ("Cedar", "Alder"),
        ("to Cedar", "Alder"),
        ("I want to visit Cedar and Dover", "Alder"),
        ("Cedar, Dover", "Cedar"),
        ("Birch, Cedar, Dover", "Birch"),
        ("from Dover to Cedar", "Dover"),
    ],
)
def test_home_is_the_start_only_when_the_words_give_none(talk, words, start):
    talk.say("/home Alder")
    plan = talk.say(words).text
    assert plan.startswith(f"{start} → ") and "I took" not in plan
    assert ("Starting from your /home" in plan) == (start == "Alder")


def test_the_usual_stay_is_used_and_said(talk):
    menu = talk.say("/settings")
    changed = talk.tap(menu, "1 h")
    assert changed.id == menu.id and "✓ 1 h" in changed.buttons
    plan = talk.say(TOUR).text
    assert "back at 12:00" in plan and "Stays are 1 h" in plan


def test_the_language_is_that_of_the_words_or_else_the_device_s_until_one_is_chosen(talk):
    plan = talk.say("Alder, Birch, Dover", language="ms-MY")
    assert "bertolak 08:00" in plan.text and "Andaian" in plan.text and "🗺 Peta" in plan.buttons
    assert "leave at" in talk.say("Alder, Birch, Dover", language="de").text
    assert "leave at" in talk.say(TOUR, language="ms-MY").text
    assert "🗺 地图" in talk.say("明天9点从Alder出发，Birch、Dover").buttons
    assert "🗺 地图" in talk.say("Alder, Birch, Elgin").buttons  # names alone keep the last language
    assert "Tetapan" in talk.say("/settings language Malay").text
    assert "Saya tiada arahan" in talk.say("/fly", language="en").text
    assert "bertolak 09:00" in talk.say(TOUR).text
    talk.tap(talk.say("/settings"), "Bahasa yang saya tulis")
    assert "leave at" in talk.say(TOUR).text


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("stay soon", "length of time"),
        ("stay 200h", "between nothing and"),
        ("language fr", "English, Bahasa Melayu"),
        ("network ../../feed.zip", "I have these networks: toy, klang-valley."),
        ("colour blue", "such as /settings stay 40m"),
    ],
)
def test_a_bad_setting_names_its_cause_and_changes_nothing(talk, words, cause):
    assert cause in talk.say(f"/settings {words}").text
    assert talk.context.store.rider(1) == RiderSettings(1)


def test_another_network_leaves_home_and_old_plans_with_theirs(talk):
    talk.say("/home Elgin")
    old = talk.say(TOUR)
    talk.tap(talk.say("/settings"), "klang-valley")
    assert talk.say("KL Sentral, KLCC, Imbi").text.startswith("KL Sentral → ")
    assert "back at 11:30" in talk.tap(old, "later").text


def test_a_saved_tour_is_listed_opened_and_removed(talk):
    talk.say(TOUR)
    assert "Saved as “Day <out>”" in talk.say("/save Day <out>").text
    assert "in place of" in talk.say("/save day <OUT>").text
    assert "leave at 09:00, back at 11:00" in talk.tap(talk.say("/tours"), "day <OUT>").text
    removing = talk.tap(talk.say("/tours"), "Remove")
    assert "is removed" in talk.tap(removing, "day <OUT>").text
    assert "no saved tours" in talk.say("/tours").text


def test_a_tour_without_a_name_replaces_no_other(talk):
    talk.say(TOUR)
    talk.say("/save")
    talk.say("/save")
    assert list(talk.say("/tours").buttons)[:2] == ["Alder, Birch, Dover", "Alder, Birch, Dover 2"]


def test_saved_tours_are_limited(talk):
    talk.say(TOUR)
    assert "at most 40 characters" in talk.say("/save " + "x" * 41).text
    for number in range(MOST_TOURS):
        talk.context.store.save_tour(
            RiderSettings(1), SavedTour(str(number), "toy", Request("Alder", end="Birch"))
        )
    assert "which is the most" in talk.say("/save another").text
    assert "in place of" in talk.say("/save 7").text


@pytest.mark.parametrize(
    ("now", "day"), [("03-01T12:00", 9), ("03-09T09:00", 9), ("03-09T09:01", 10), ("03-20T07:00", 20)]
)
def test_a_saved_tour_moves_to_the_next_time_its_start_comes_round(now, day):
    saved = Request("A", date=date(2027, 3, 9), depart=time(9), back_by=datetime(2027, 3, 10, 8))
    moved = next_occasion(saved, datetime.fromisoformat(f"2027-{now}"))
    assert (moved.date, moved.back_by) == (date(2027, 3, day), datetime(2027, 3, day + 1, 8))


def test_no_user_reads_or_changes_another_s_tours(talk):
    group, other = {"chat": -5}, {"chat": -5, "user": 2}
    plan = talk.say(TOUR, **group)
    talk.say("/save mine", **group)
    menu = talk.say("/unsave", **group)
    for shown in (plan, menu):
        for label in shown.buttons:
            for where in (other, {"chat": 2, "user": 2}):
                assert talk.send(talk.tapping(shown, label, **where)) == []
    assert "someone else's" in talk.conversation.notice_for(talk.tapping(plan, "Map", **other))
    assert "no tour called" in talk.say("/tours mine", **other).text
    assert "no tour called" in talk.say("/unsave mine", **other).text
    assert "no plan yet" in talk.say("/save theirs", reply_to=plan.id, **other).text
    talk.say("/forget", **other)
    assert "mine" in talk.say("/tours", **group).buttons


@pytest.mark.parametrize("data", ["", "map", "map:gone:", "map:' OR 1=1 --:", "a:b:c", "map:\ud800:", "::::"])
def test_stale_or_forged_button_data_does_nothing(talk, data):
    talk.say(TOUR)
    tap = talk.incoming(data, "tap")
    assert "no longer works" in talk.conversation.notice_for(tap)
    assert talk.send(tap) == []


def test_forget_leaves_no_trace_in_the_files(talk, home):
    me = {"user": 987654321, "chat": 987654321}
    talk.say("/home Elgin", **me)
    plan = talk.say(TOUR, **me)
    talk.tap(plan, "Remind", **me)
    talk.say("/save Clinic", **me)

    def traces():
        kept = b"".join(path.read_bytes() for path in home.glob("bot.sqlite*"))
        return [word for word in (b"Clinic", b"Elgin", b"Dover", b"987654321") if word in kept]

    assert len(traces()) == 4
    assert "erased" in talk.say("/forget", **me).text
    assert traces() == []
    assert talk.send(talk.tapping(plan, "later", **me)) == []
