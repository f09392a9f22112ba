"""The real bot process: its start, its webhook, and its death."""

import asyncio
import contextlib
import json
import socket

import httpx
import psutil
import pytest

from bot.dialogue.context import Setup
from bot.telegram.config import BotConfig
from bot.telegram.service import serve
from planner.model.errors import InputError
from tests.bot.telegram.api_rules import Refusal
from tests.bot.telegram.api_server import DROP, PATIENCE_S, TOKEN
from tests.bot.telegram.phone import BotProcess, Phone

TOUR = "9am KL Sentral, KLCC, Pasar Seni"
SECRET = "made-up-webhook-secret"


def test_after_kill_9_buttons_tours_reminders_and_unanswered_messages_live_on(server, home):
    rider, waiting = Phone(server), Phone(server)
    with BotProcess(server, home, "--now", "2027-03-09T08:00") as bot:
        bot.ready()
        plan = rider.ask(TOUR)
        assert "09:00 KL Sentral" in rider.ask("remind me").text
        rider.ask("/save Tuesday")
        server.fail("sendMessage", Refusal(429, "Too Many Requests", retry_after=900), chat=waiting.chat)
        waiting.send("tomorrow 10am Bangsar, Imbi, KLCC")
        waiting.send("/second")
        # Telegram has now forgotten both messages: only the bot's own file holds them.
        server.wait_for(lambda: server.calls[waiting.chat] and not server.updates)
        workers = psutil.Process(bot.process.pid).children()
    assert workers and not server.chats[waiting.chat]

    with BotProcess(server, home, "--now", "2027-03-09T08:59:55") as bot:
        bot.ready()
        assert "Wed 10 Mar 2027: leave at 10:00" in waiting.next().text
        assert "/second" in waiting.next().text and waiting.got_nothing_more()
        # If the kill came before the confirmation was noted as sent, it comes again.
        reminder = next(sent for sent in iter(rider.next, None) if "Saved" not in sent.text)
        assert reminder.text.startswith("🔔 Time to leave KL Sentral")
        later = rider.tap(plan, "later")
        assert later.id == plan.id and "leave at 09:30" in later.text
        assert "Tuesday" in rider.ask("/tours").buttons
    for worker in workers:
        with contextlib.suppress(psutil.NoSuchProcess):
            assert worker.status() == psutil.STATUS_ZOMBIE


def test_it_starts_on_three_variables_with_a_server_that_is_slow_to_come_and_knows_little(server, home):
    server.unknown_methods = {"setMyCommands", "deleteWebhook", "answerCallbackQuery", "editMessageText"}
    server.fail("getMe", DROP, Refusal(502, "Bad Gateway"))
    phone = Phone(server)
    phone.send("KL Sentral, KLCC, Pasar Seni")  # while the bot was stopped
    with BotProcess(server, home) as bot:
        bot.ready()
        plan = phone.next()
        assert plan.text.startswith("KL Sentral → ")
        assert "Stays are now 45 min" in phone.tap(plan, "Longer").text
        bot.process.terminate()
        assert bot.process.wait(PATIENCE_S) == 0
        assert bot.log.endswith("Stopped.\n") and "Traceback" not in bot.log


def test_a_wrong_token_gets_two_lines_without_it(server, home):
    wrong = TOKEN.replace("AAH", "BBH")
    with BotProcess(server, home, TELEGRAM_BOT_TOKEN=wrong) as bot:
        assert bot.process.wait(PATIENCE_S) == 2
    assert bot.log.splitlines() == [
        "Telegram does not accept this token.",
        "Get a token from @BotFather (/newbot or /token) and put it in TELEGRAM_BOT_TOKEN.",
    ]


def test_a_server_of_another_kind_is_named(server):
    server.do_getMe = lambda *_arguments: []
    with pytest.raises(InputError, match="TELEGRAM_API_URL does not answer like a Bot API server"):
        asyncio.run(serve(BotConfig(TOKEN, server.url), Setup("klang-valley"), workers=1))


def test_a_webhook_takes_only_what_bears_its_secret_and_the_allow_list_holds(server, home):
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"127.0.0.1:{free.getsockname()[1]}"
    friend, stranger = Phone(server), Phone(server)
    arguments = (
        "--webhook",
        f"http://{address}/hook",
        "--listen",
        address,
        "--allow",
        friend.chat,
        "--verbose",
    )

    def post(body, secret=SECRET):
        headers = {"X-Telegram-Bot-Api-Secret-Token": secret} if secret else {}
        return http.post(server.webhook["url"], content=body, headers=headers).status_code

    def update(phone, text):
        return json.dumps({"update_id": next(server.numbers), "message": phone.message(text=text)})

    with (
        BotProcess(server, home, *arguments, TELEGRAM_WEBHOOK_SECRET=SECRET) as bot,
        httpx.Client(trust_env=False, timeout=PATIENCE_S) as http,
    ):
        bot.ready()
        assert server.webhook["secret_token"] == SECRET
        assert [post(update(friend, "/forged"), secret) for secret in (None, "wrong")] == [403, 403]
        assert [post(body) for body in ("{", "[]", "null")] == [400] * 3
        twice = update(friend, "/first")
        assert [post(twice), post(twice), post(update(friend, "/second"))] == [200] * 3
        assert "/first" in friend.next().text and "/second" in friend.next().text
        server.push(message={"message_id": 1, "chat": "nonsense"})
        server.push(message_reaction={"new": "kind"})
        friend.send("/third")
        server.deliver(post)
        assert not server.updates and "/third" in friend.next().text
        post(update(stranger, "/help"))
        assert "private" in stranger.next().text
        assert SECRET not in bot.log and "getUpdates" not in server.calls[None]
