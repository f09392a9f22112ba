"""railbee chat"""

import io
import json
import sys

import pytest

NOW = "--now", "2027-03-09T08:00"
TOUR = "9am KL Sentral, KLCC, Pasar Seni"


@pytest.fixture
def typing(railbee, monkeypatch):
    def chat(*lines, arguments=()):
        monkeypatch.setattr(sys, "stdin", io.StringIO("".join(f"{line}\n" for line in lines)))
        outcome = railbee("chat", *NOW, *arguments)
        assert outcome.status == 0
        return outcome.out.split("\n> ")

    return chat


def test_numbers_press_buttons_and_files_are_saved(typing, tmp_path):
    welcome, plan, later, calendar, wrong = typing(
        TOUR, "2", "8", "42", arguments=["--folder", tmp_path / "out"]
    )
    assert "[1] KL Sentral, KLCC, Batu Caves, Pasar Seni" in welcome
    assert plan.count("leave at") == 1 and plan.index("🎲 9 times in 10") < plan.index("[2] 30 min later")
    assert "leave at 09:30" in later
    assert f"Saved {tmp_path / 'out' / 'railbee-2027-03-09.ics'}" in calendar
    assert (tmp_path / "out" / "railbee-2027-03-09.ics").read_bytes().startswith(b"BEGIN:VCALENDAR")
    assert "no button 42" in wrong


def test_a_location_an_edit_and_quit(typing):
    _, location, _, edited, last = typing(
        "/location 3.1588, 101.7135", "from Imbi to Pudu", "/edit from Bangsar to Pudu", "/quit", "/help"
    )
    assert "station is KLCC" in location and "Bangsar → Pudu" in edited and last.strip() == "/quit"


def test_what_is_saved_is_there_next_time(railbee):
    railbee("chat", "/home Bangsar")
    assert "Your home is Bangsar" in railbee("chat", "/home").out


def test_it_works_without_a_folder_to_keep_things_in(railbee, home):
    home.write_text("a file, where the folder should be")
    outcome = railbee("chat", "/home Bangsar")
    assert "Your home is Bangsar" in outcome.out and "nothing of this chat is kept" in outcome.err


def test_control_characters_do_not_reach_the_terminal(railbee):
    assert "\x1b" not in railbee("chat", "/stations \x1b[2Jzzz").out


def test_json_has_one_line_for_each_message(railbee):
    lines = railbee("chat", *NOW, "--json", "hello", TOUR, "2", "42").out.splitlines()
    hello, plan, later, wrong = map(json.loads, lines)
    assert hello["plan"] is None and len(hello["buttons"]) == 3
    assert plan["plan"]["depart"] == "2027-03-09T09:00:00+08:00" and plan["text"].count("🎲") == 1
    assert "later" in plan["buttons"][1] and later["plan"]["depart"] == "2027-03-09T09:30:00+08:00"
    assert wrong == {"text": "There is no button 42.", "buttons": later["buttons"], "plan": later["plan"]}


def test_json_from_a_pipe_has_no_welcome_and_no_echo(railbee, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.StringIO("/home\n\n/help\n"))
    home, blank, help_ = map(json.loads, railbee("chat", "--json").out.splitlines())
    assert home["text"].startswith("You have set no home") and "/forget" in help_["text"]
    assert "Type the places" in blank["text"]


def test_a_live_feed_that_is_damaged_leaves_the_timetable_s_plan_with_a_note(railbee, tmp_path):
    (feed := tmp_path / "live.pb").write_text("no feed at all")
    lines = railbee("chat", *NOW, "--json", "--live", feed, "from Bangsar to KLCC", "remind me").out
    answer, reminders = map(json.loads, lines.splitlines())
    assert reminders["text"].startswith("I am watching the trains")  # though the time to leave is now
    assert "live feed is damaged" in answer["text"] and answer["plan"]["legs"]
