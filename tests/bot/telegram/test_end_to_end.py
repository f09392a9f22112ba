"""Each feature, through the real bot process and the strict server. The tests share one bot."""

import re
import time

import pytest
from icalendar import Calendar

from tests.bot.telegram.api_rules import Refusal
from tests.bot.telegram.api_server import DROP
from tests.bot.telegram.phone import Phone

TOUR = "tomorrow 9am KL Sentral, KLCC, Pasar Seni"
STOPS = {"KL Sentral", "KLCC", "Pasar Seni"}


def stations(plan):
    return set(plan.text.splitlines()[0].split(" → "))


def test_commands_are_registered_in_both_languages(bot):
    english, malay = bot.server.commands[None], bot.server.commands["ms"]
    asked_for = {
        "start",
        "help",
        "plan",
        "simulate",
        "stations",
        "home",
        "save",
        "tours",
        "settings",
        "forget",
    }
    assert set(english) == set(malay) >= asked_for
    assert (english["plan"], malay["plan"]) == ("Plan a tour", "Rancang lawatan")


def test_a_list_gets_the_command_line_s_plan_and_then_its_forecast(phone, railbee):
    tour = "tomorrow 9am KL Sentral, KLCC, Batu Caves, Pasar Seni"
    plan = phone.ask(tour)
    expected = railbee("plan", tour, "--stay", "usual", "--now", "2027-03-08T12:00", "--json").json
    heading, summary, assumed, *_ = plan.text.splitlines()
    assert heading == " → ".join(["KL Sentral", *expected["order"], "KL Sentral"])
    assert summary.startswith("Tue 9 Mar 2027: leave at 09:00") and expected["finish"][11:16] in summary
    assert assumed == "Assumed: usual stays and hours · back to the start."
    forecast = phone.forecast(plan)
    assert forecast.text.startswith(f"{plan.text}\n\n🎲 9 times in 10 you are back by")
    assert forecast.buttons == plan.buttons


def test_start_takes_a_payload_and_offers_examples(phone):
    welcome = phone.ask("/start " + "x" * 64)
    assert stations(phone.tap(welcome, "Batu Caves")) == STOPS | {"Batu Caves"}
    assert phone.ask("/help").buttons == welcome.buttons


@pytest.mark.parametrize(
    ("label", "change"),
    [
        ("earlier", "leave at 08:30"),
        ("later", "leave at 09:30"),
        ("Longer", "Stays are now 45 min"),
        ("Shorter", "Stays are now 15 min"),
    ],
)
def test_a_button_adjusts_the_plan_in_place(phone, label, change):
    plan = phone.ask(TOUR)
    adjusted = phone.tap(plan, label)
    assert (adjusted.method, adjusted.id) == ("editMessageText", plan.id) and change in adjusted.text


def test_the_safer_plan_and_the_way_back(phone):
    plan = phone.ask("tomorrow 9am KL Sentral, Batu Caves")
    safer = phone.tap(plan, "Safer")
    assert safer.id == plan.id and re.search("safer plan|safest|No other plan", safer.text)
    assert phone.tap(safer, "Fastest").text.splitlines()[:2] == plan.text.splitlines()[:2]


def test_a_tap_is_acknowledged_before_its_map_is_drawn(phone):
    plan = phone.ask(TOUR)
    query = phone.press(plan, "Map")
    picture = phone.next()
    assert phone.server.notices[query] == "One moment…"
    assert picture.method == "sendPhoto" and stations(picture) == STOPS


def test_a_tap_whose_query_has_expired_still_gets_its_calendar(phone):
    phone.press(phone.ask(TOUR), "Calendar", age_s=60)
    file = phone.next()
    assert file.file_name == "railbee-2027-03-09.ics"
    assert {"KLCC", "Pasar Seni"} < {str(event["summary"]) for event in Calendar.from_ical(file.file).events}


def test_simulate_gives_planned_against_simulated_and_the_chart(phone):
    report = phone.tap(phone.ask("tomorrow 9am KL Sentral, KLCC, Imbi"), "Simulate")
    table = next(text for tag, text in report.spans if tag == "pre")
    assert re.search(r"plan +mean +10% +50% +90%", table) and re.search(r"KLCC\n(\d\d:\d\d ?){5}", table)
    assert phone.next().method == "sendPhoto"


def test_a_what_if_in_words_and_as_a_command(phone):
    phone.ask("tomorrow 9am KL Sentral, KLCC, Imbi")
    brief = phone.ask("KLCC +20 min")
    assert "KLCC overruns by 20 min" in brief.text and "KLCC overruns" in phone.tap(brief, "figures").text
    assert phone.next().method == "sendPhoto"
    assert "Imbi overruns" in phone.ask("/simulate Imbi +1h").text
    assert phone.next().method == "sendPhoto"


def test_an_ambiguous_name_is_one_tap(phone):
    question = phone.ask("tomorrow 9am KL Sentral, Damansara, KLCC")
    plan = phone.tap(question, "Kota Damansara")
    assert plan.id == question.id and stations(plan) == {"KL Sentral", "Kota Damansara", "KLCC"}


def test_follow_ups_and_edits(phone):
    number = phone.send(TOUR)
    plan = phone.next()
    assert stations(phone.ask("add Imbi")) == STOPS | {"Imbi"}
    phone.edit(number, "tomorrow 9am KL Sentral, Bangsar, KLCC")
    again = phone.next()
    assert again.id == plan.id and stations(again) == {"KL Sentral", "Bangsar", "KLCC"}


def test_a_message_that_waited_is_read_as_of_its_own_date(phone):
    plan = phone.ask(TOUR, date=int(time.time()) - 20 * 3600)
    assert "Mon 8 Mar 2027" in plan.text


def test_a_location_and_then_news_from_the_way(phone):
    assert "station is KLCC" in phone.ask(location={"latitude": 3.1588, "longitude": 101.7135}).text
    plan = phone.ask("tomorrow 9am Pasar Seni, Bangsar, in this order")
    assert plan.text.startswith("Your location → Pasar Seni")
    assert phone.ask("I'm at Pasar Seni, 20 minutes late").text.startswith(
        "Pasar Seni → Bangsar → Your location"
    )


def test_stations_and_home(phone):
    assert re.search(r"KLCC KJ10 · .*Kelana Jaya", phone.ask("/stations klcc").text)
    phone.ask("/home Bangsar")
    assert phone.ask("/plan visit KLCC\nand Imbi").text.startswith("Bangsar → ")


def test_save_open_and_forget_with_a_name_that_looks_like_markup(phone):
    name = "<b>R&D</b> '; DROP TABLE tours"
    phone.ask(TOUR)
    assert f"“{name}”" in phone.ask(f"/save {name}").text
    assert stations(phone.tap(phone.ask("/tours"), name)) == STOPS
    phone.ask("/forget")
    assert "no saved tours" in phone.ask("/tours").text


def test_settings_change_the_language_and_the_stay(phone):
    menu = phone.tap(phone.ask("/settings"), "Melayu")
    phone.tap(menu, "45 min")
    assert "Singgah 45 min" in phone.tap(phone.ask(TOUR), "🧭").text


def test_a_voice_message_gets_an_answer(phone):
    voice = {"file_id": "a", "file_unique_id": "b", "duration": 1}
    assert "text and locations only" in phone.ask(voice=voice).text


def test_a_forum_topic_in_which_each_member_has_their_own_plan(phone):
    asker, other = (Phone(phone.server, chat=-100_500, topic=9) for _ in range(2))
    other.send("shall we go to KLCC, Imbi?")
    other.send("/plan@other_bot KLCC, Imbi")
    number = asker.send(f"/plan@railbee_test_bot {TOUR}")
    plan = asker.next()
    assert (plan.topic, plan.quotes, stations(plan)) == (9, number, STOPS)
    assert "someone else's" in other.notice(other.press(plan, "later"))
    follow_up = asker.ask("drop KLCC", replying_to=plan)
    assert (follow_up.topic, stations(follow_up)) == (9, STOPS - {"KLCC"}) and "at 09:00" in follow_up.text
    assert asker.tap(plan, "Calendar").topic == 9


def test_a_plan_moves_with_its_group_to_the_supergroup(phone):
    before, after = (Phone(phone.server, chat, phone.user["id"]) for chat in (-600, -100_600))
    before.ask(f"/plan {TOUR}")
    before.send(migrate_to_chat_id=after.chat)
    follow_up = after.ask("/plan add Imbi")
    assert (follow_up.method, stations(follow_up)) == ("sendMessage", STOPS | {"Imbi"})


def test_button_data_from_another_chat_leads_nowhere(phone):
    plan, stranger = phone.ask(TOUR), Phone(phone.server)
    assert "no longer works" in stranger.notice(stranger.press(plan, "Map"))
    assert stranger.got_nothing_more()


def test_a_tour_of_40_stops_is_split_between_legs(phone, klang_valley):
    def on_the_mrt(station):
        return any("MRT" in klang_valley.lines[line].name for line in klang_valley.lines_at[station])

    names = [station.name for at, station in enumerate(klang_valley.stations) if on_the_mrt(at)][:41]
    phone.send("tomorrow 7am, 5 min at each stop\n" + "\n".join(names))
    phone.press(phone.whole_plan()[-1], "Directions")
    pages = [phone.next()]
    while "Back at" not in pages[-1].text:
        pages.append(phone.next())
    visits = [re.findall(r"^~?\d\d:\d\d (\d+)\. (.*)\nStay 5 min", page.text, re.MULTILINE) for page in pages]
    visits = [visit for page in visits for visit in page]
    assert len(pages) > 1 and [int(number) for number, _ in visits] == list(range(1, 41))
    assert {name for _, name in visits} == set(names[1:])


def test_a_chat_stays_in_order_through_outages(phone):
    faults = Refusal(429, "Too Many Requests", retry_after=1), Refusal(502, "Bad Gateway"), DROP
    phone.server.fail("sendMessage", *faults, chat=phone.chat)
    phone.server.fail("getUpdates", DROP, Refusal(500, "Internal Server Error"))
    for text in (TOUR, "/first", "/second"):
        phone.send(text)
    assert stations(phone.next()) == STOPS
    assert "/first" in phone.next().text and "/second" in phone.next().text


def test_a_user_who_blocks_the_bot_costs_nobody_else(phone):
    phone.server.fail("sendMessage", Refusal(403, "Forbidden: bot was blocked by the user"), chat=phone.chat)
    phone.send("/help")
    assert phone.got_nothing_more()
    assert phone.server.calls[phone.chat] == ["sendMessage"] * 2


def test_a_second_poller_is_named_and_outlasted(bot, phone):
    bot.server.fail("getUpdates", Refusal(409, "Conflict: terminated by other getUpdates request"))
    assert phone.got_nothing_more()
    bot.logged("Another program is taking this bot's updates")
    assert phone.got_nothing_more()


def test_an_update_that_cannot_be_read_does_not_stop_the_rest(phone):
    phone.server.push(message={"message_id": 1, "chat": "nonsense"})
    phone.server.push(something_new={"a": 1})
    assert phone.got_nothing_more()


def test_the_log_has_each_call_but_neither_the_token_nor_anybody_s_words(bot, phone):
    phone.ask("/home Kajang")
    assert "/bot[secret]/getMe" in bot.log and "Kajang" not in bot.log
