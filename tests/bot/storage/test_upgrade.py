"""Chats that earlier versions stored. The release's own code wrote the sample of schema 1."""

import contextlib
import json
import shutil
from pathlib import Path

import pytest

from bot.storage.database import connect
from tests.bot.talk import Shown

STORED = Path(__file__).parents[2] / "stored"


@pytest.fixture
def opened(talk, tmp_path):
    """Opens a sample, and returns the messages that the rider still has on the screen."""
    with contextlib.ExitStack() as stack:

        def open_sample(name):
            copy = Path(shutil.copy(STORED / f"{name}.sqlite", tmp_path))
            talk.database = stack.enter_context(contextlib.closing(connect(copy)))
            talk.start()
            messages = json.loads((STORED / f"{name}.json").read_text(encoding="utf-8"))
            return {name: Shown(each["id"], "", each["buttons"]) for name, each in messages.items()}

        yield open_sample


@pytest.fixture
def shown(opened):
    return opened("bot-1-buttons")


@pytest.mark.parametrize(
    ("message", "label", "reply"),
    [
        ("plan", "later", "leave at 09:30, back at 11:30"),
        ("tours", "Sample", "leave at 09:00, back at 11:00"),
        ("settings", "1 h 30", "Usual stay: 1 h 30 min"),
        ("location", "Replan", "The rest of your tour, leaving Birch"),
        ("question", "West", "Harbour West"),
    ],
)
def test_old_buttons_still_work(talk, shown, message, label, reply):
    assert reply in talk.tap(shown[message], label).text


def test_old_questions_still_take_a_typed_answer(talk, shown):
    assert set(talk.say("Elgin").text.splitlines()[0].split(" → ")) == {"Alder", "Birch", "Elgin"}
    assert "Your home is Cedar" in talk.say("Cedar", user=2, chat=2).text


def test_a_plan_of_the_release_gets_the_new_answers(talk, shown):
    talk.say("cancel")
    assert "09:40 Red towards" in talk.say("directions").text
    assert "Cedar" in talk.say("add Cedar").text
    assert talk.say("undo").text.startswith("Alder → Birch → Dover → Alder")


def test_a_database_of_schema_2_opens_whole(talk, opened, monkeypatch):
    monkeypatch.setattr("bot.workers.jobs.chart", lambda *_arguments: b"chart")
    shown = opened("bot-2")
    assert "Birch overruns by 20 min" in talk.send(talk.tapping(shown["what_if"], "figures"))[0].text
    undone = talk.say("buat asal").text
    assert "bertolak 09:00" in undone and "Elgin" in undone and "Avoiding" not in undone
    talk.tap(shown["trip"], "Day 2")
    assert talk.plan.places == ("Elgin",)
    talk.tap(shown["location"], "Add")
    assert len(talk.plan.visits) == 3
    answer = talk.tap(shown["question"], "West", user=2, chat=2)
    assert answer.text.startswith("Harbour East → Birch → Harbour West")
