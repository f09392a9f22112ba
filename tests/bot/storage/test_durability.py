"""What is stored, for how long, and what a crash or a fault costs."""

import asyncio
import contextlib
import shutil
import sqlite3
from pathlib import Path

import pytest

from bot.conversation import MOST_ATTEMPTS
from bot.exchange import Undeliverable
from bot.storage.database import SCHEMA_VERSION, connect, sole_use
from bot.storage.store import MOST_CARDS
from bot.workers import jobs
from planner.model.errors import InputError
from tests.bot.talk import TOUR

SAMPLE = Path(__file__).parents[2] / "stored" / "bot-1.sqlite"


def crash_while_showing(talk, incoming):
    talk.channel.trouble.append(asyncio.CancelledError())
    assert talk.send(incoming) == []


def rows(talk, table):
    return talk.database.execute(f"SELECT count(*) FROM {table}").fetchone()[0]


def test_a_message_that_was_cut_short_is_answered_once_after_the_restart(talk):
    talk.say(TOUR)
    crash_while_showing(talk, talk.incoming("add Cedar"))
    (plan,) = talk.restart()
    assert plan.text.splitlines()[0].count("Cedar") == 1
    assert talk.restart() == []


def test_a_tap_that_was_cut_short_counts_once(talk):
    crash_while_showing(talk, talk.tapping(talk.say(TOUR), "later"))
    (plan,) = talk.restart()
    assert "leave at 09:30" in plan.text


def test_a_choice_that_was_cut_short_is_shown(talk):
    crash_while_showing(talk, talk.tapping(talk.say("Alder, Harbour, Birch"), "East"))
    (plan,) = talk.restart()
    assert "Harbour East" in plan.text.splitlines()[0]


def test_a_message_that_keeps_bringing_the_bot_down_is_given_up(talk):
    ticket = talk.inbox.add(talk.incoming(TOUR), None)
    for _ in range(MOST_ATTEMPTS):
        talk.inbox.try_again(ticket)
    assert ["Sorry" in shown.text for shown in talk.restart()] == [True]


def test_an_update_that_comes_twice_is_taken_once(talk):
    message = talk.incoming(TOUR)
    assert talk.inbox.add(message, "receipt") is not None
    assert talk.inbox.add(message, "receipt") is None


def test_a_fault_costs_one_answer_and_is_owned_up_to(talk, monkeypatch):
    def broken(*_arguments):
        raise RuntimeError("on purpose")

    monkeypatch.setattr(jobs, "fastest", broken)
    first, second = talk.send(talk.incoming(TOUR), talk.incoming("/home Alder"))
    assert "went wrong on my side" in first.text and "purpose" not in first.text
    assert "Your home is Alder" in second.text


def test_a_refused_reply_is_owned_up_to(talk):
    talk.channel.trouble.append(Undeliverable("no"))
    assert "could not send" in talk.say(TOUR).text


def test_things_are_kept_as_long_as_the_manual_says(talk):
    talk.say(kind="location", lat=3.0, lon=101.0)
    talk.say(TOUR)
    talk.say("/save x")

    def kept_at(time, day):
        talk.clock.set(time, day)
        talk.context.store.sweep()
        here = talk.database.execute("SELECT count(*) FROM riders WHERE body LIKE '%101.0%'").fetchone()[0]
        return here, rows(talk, "cards"), rows(talk, "tours")

    assert rows(talk, "inbox") == 0
    assert kept_at("08:59", "2027-03-09") == (1, 1, 1)
    assert kept_at("09:00", "2027-03-09") == (0, 1, 1)
    assert kept_at("10:59", "2027-03-16") == (0, 1, 1)
    assert kept_at("11:00", "2027-03-16") == (0, 0, 1)
    assert kept_at("07:59", "2028-03-08") == (0, 0, 1)
    assert kept_at("08:00", "2028-03-08") == (0, 0, 0)


def test_old_cards_make_room_but_not_those_with_reminders(talk):
    plan = talk.say(TOUR)
    talk.tap(plan, "Remind")
    for _ in range(MOST_CARDS + 5):
        talk.say("/stations")
        talk.start()  # past the limit on rate
    assert rows(talk, "cards") == MOST_CARDS + 1
    assert "leave at 09:30" in talk.tap(plan, "later").text


def test_a_database_of_schema_1_still_serves_its_rider(talk, tmp_path):
    with contextlib.closing(connect(Path(shutil.copy(SAMPLE, tmp_path)))) as talk.database:
        talk.clock.set("09:00")
        shown = [each.text for each in talk.restart()]
        assert any("Your home is Elgin" in text for text in shown)  # the unanswered message
        assert any("Time to leave Alder" in text for text in shown)
        assert "leave at 09:30, back at 11:30" in talk.say("later").text
        assert "leave at 09:00, back at 11:00" in talk.say("/tours Sample").text


def test_a_newer_database_is_refused_and_left_alone(tmp_path):
    path = tmp_path / "bot.sqlite"
    with contextlib.closing(sqlite3.connect(path)) as database:
        database.execute(f"PRAGMA user_version = {SCHEMA_VERSION + 1}")
    before = path.read_bytes()
    with pytest.raises(InputError, match="newer Railbee"):
        connect(path)
    assert path.read_bytes() == before


def test_a_damaged_database_and_a_bad_folder_are_named(tmp_path):
    (path := tmp_path / "bot.sqlite").write_text("not a database " * 20)
    with pytest.raises(InputError, match=r"bot\.sqlite is damaged"):
        connect(path)
    with pytest.raises(InputError, match="Set RAILBEE_HOME"):
        connect(path / "below-a-file.sqlite")


def test_the_database_is_its_owner_s_and_one_bot_s(tmp_path):
    connect(path := tmp_path / "bot.sqlite").close()
    assert path.stat().st_mode & 0o077 == 0
    with sole_use(path), pytest.raises(InputError, match="Another bot"), sole_use(path):
        pass
