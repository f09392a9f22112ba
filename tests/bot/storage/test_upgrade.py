"""Buttons and open questions of schema 1, which held text. The release's own code wrote the sample."""

import contextlib
import json
import shutil
from pathlib import Path

import pytest

from bot.storage.database import connect
from tests.bot.talk import Shown

STORED = Path(__file__).parents[2] / "stored"


@pytest.fixture
def shown(talk, tmp_path):
    """The messages that the rider still has on the screen."""
    with contextlib.closing(
        connect(Path(shutil.copy(STORED / "bot-1-buttons.sqlite", tmp_path)))
    ) as talk.database:
        talk.start()
        messages = json.loads((STORED / "bot-1-buttons.json").read_text(encoding="utf-8"))
        yield {name: Shown(each["id"], "", each["buttons"]) for name, each in messages.items()}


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
