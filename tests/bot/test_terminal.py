"""railbee chat"""

import io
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
    assert plan.count("Start at") == 1 and plan.index("🎲 9 in 10") < plan.index("[2] 30 min later")
    assert "leave at 09:30" in later
    assert f"Saved {tmp_path / 'out' / 'railbee-2027-03-09.ics'}" in calendar
    assert (tmp_path / "out" / "railbee-2027-03-09.ics").read_bytes().startswith(b"BEGIN:VCALENDAR")
    assert "no button 42" in wrong


def test_a_location_an_edit_and_quit(typing):
    _, location, _, edited, last = typing(
        "/location 3.1588, 101.7135", "/home Imbi", "/edit /home Bangsar", "/quit", "/help"
    )
    assert "station is KLCC" in location and "home is Bangsar" in edited and last.strip() == "/quit"


def test_what_is_saved_is_there_next_time(railbee):
    railbee("chat", "/home Bangsar")
    assert "Your home is Bangsar" in railbee("chat", "/home").out


def test_it_works_without_a_folder_to_keep_things_in(railbee, home):
    home.write_text("a file, where the folder should be")
    outcome = railbee("chat", "/home Bangsar")
    assert "Your home is Bangsar" in outcome.out and "nothing of this chat is kept" in outcome.err


def test_control_characters_do_not_reach_the_terminal(railbee):
    assert "\x1b" not in railbee("chat", "/stations \x1b[2Jzzz").out
