"""Which updates are for this bot, and what never reaches a log."""

import logging
import sys

import pytest
from telegram import Bot, Update, User
from telegram.error import InvalidToken

from bot.exchange import Address
from bot.telegram.config import BotConfig, read_config
from bot.telegram.redaction import RedactingFormatter
from bot.telegram.updates import incoming_from
from tests.bot.telegram.api_server import BOT, TOKEN, chat_object

ME = User.de_json(BOT)


def incoming(chat=5, kind="message", **content):
    sender = {"id": 5, "is_bot": False, "first_name": "A"}
    message = {"message_id": 1, "date": 1000, "chat": chat_object(chat), "from": sender} | content
    return incoming_from(Update.de_json({"update_id": 1, kind: message}), ME, 9999, lambda instant: instant)


@pytest.mark.parametrize(
    ("text", "heard"),
    [
        ("/plan A\nB", "/plan A\nB"),
        ("/plan@Railbee_Test_Bot A\nB", "/plan A\nB"),
        ("/plan@other_bot A", None),
        ("/weather", None),
        ("see you at KLCC", None),
        ("@railbee_test_bot KLCC, Imbi", "KLCC, Imbi"),
        ("@railbee_test_bot2 KLCC", None),
    ],
)
def test_in_a_group_only_what_is_meant_for_this_bot_is_heard(text, heard):
    message = incoming(-5, text=text)
    assert (message and message.text) == heard


def test_in_a_group_a_reply_to_the_bot_is_heard():
    quoted = {"message_id": 7, "date": 1, "chat": chat_object(-5), "from": BOT}
    assert incoming(-5, text="add Imbi", reply_to_message=quoted).reply_to == 7


def test_a_message_has_its_own_date_and_an_edit_that_of_the_edit():
    assert incoming(text="x").sent == 1000
    edit = incoming(kind="edited_message", text="x", edit_date=2000)
    assert (edit.kind, edit.sent) == ("edit", 2000)


def test_only_a_forum_s_thread_is_a_topic():
    assert incoming(-5, text="/help", message_thread_id=3).address == Address(-5, None, True)
    assert incoming(-5, text="/help", message_thread_id=3, is_topic_message=True).address.topic == 3


def test_a_live_location_counts_once():
    location = {"latitude": 3.1, "longitude": 101.7}
    assert incoming(location=location).kind == "location"
    assert incoming(kind="edited_message", location=location) is None
    assert incoming(kind="edited_message", location=location | {"live_period": 900}).kind == "moved"


def test_anonymous_admins_of_two_groups_are_not_one_user():
    users = {incoming(chat, text="/tours", sender_chat=chat_object(chat)).user for chat in (-5, -6)}
    assert len(users) == 2


def test_the_token_is_blanked_in_each_way_that_it_leaks():
    def line(message, *values, error=None):
        return RedactingFormatter([TOKEN]).format(logging.LogRecord("x", 10, "", 0, message, values, error))

    try:
        raise InvalidToken(f"The token `{TOKEN}` was rejected by the server.")
    except InvalidToken:
        rejected = line("failed", error=sys.exc_info())
    lines = [
        line("HTTP Request: POST %s", f"http://127.0.0.1/bot{TOKEN}/getMe"),
        line("Set Bot API URL: %s", f"http://127.0.0.1/bot{TOKEN.replace(':', '%3A')}"),
        line("%r", Bot(TOKEN, base_url="http://127.0.0.1:9/bot")),
        rejected,
    ]
    assert all("[secret]" in text and TOKEN[10:] not in text for text in lines)
    assert TOKEN not in repr(BotConfig(TOKEN, "http://127.0.0.1"))


def test_files_come_from_the_same_server_as_answers():
    from bot.telegram.service import client

    config = read_config({"TELEGRAM_BOT_TOKEN": TOKEN, "TELEGRAM_API_URL": "http://127.0.0.1:81/"}, None, "")
    assert client(config).base_file_url == f"http://127.0.0.1:81/file/bot{TOKEN}"


@pytest.mark.parametrize(
    ("token", "arguments", "cause", "lines"),
    [
        ("", [], "is not set", 2),
        ("my secret words", [], "is not a token", 2),
        (TOKEN, ["--webhook", "https://127.0.0.1/hook"], "needs a secret", 2),
        (TOKEN, ["--allow", "@someone"], "numeric ids", 1),
    ],
)
def test_a_bad_start_says_what_to_do(railbee, server, monkeypatch, token, arguments, cause, lines):
    monkeypatch.setenv("TELEGRAM_API_URL", server.url)
    monkeypatch.setenv("TELEGRAM_BOT_TOKEN", token)
    monkeypatch.delenv("TELEGRAM_WEBHOOK_SECRET", raising=False)
    outcome = railbee("bot", *arguments)
    assert (outcome.status, len(outcome.err.splitlines())) == (2, lines)
    assert cause in outcome.err and not (token and token in outcome.err)
    assert not server.calls
