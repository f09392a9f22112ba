"""Telegram's limits and refusals, met by the real client library on the strict server."""

import asyncio
import struct

import httpx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.exchange import Address, Attachment, Blocked, Button, Posted, Reply, Undeliverable
from bot.telegram.channel import TelegramChannel
from bot.telegram.config import BotConfig
from bot.telegram.markup import pages
from bot.telegram.rate_limit import GROUP, OVERALL, PRIVATE, RateLimiter, SendSchedule
from bot.telegram.service import client
from planner.views.text import block, bold, dim, paragraph
from tests.bot.telegram.api_rules import Refusal, bad_request, checked_text
from tests.bot.telegram.api_server import DROP, TOKEN, ApiServer

CHAT = Address(1)


def png(width, height, size=100):
    return (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + struct.pack(">II", width, height)).ljust(size, b"\0")


def words(*texts, **more):
    return Reply(tuple(block(text) for text in texts), **more)


@pytest.fixture(scope="module")
def connection():
    with ApiServer() as server, asyncio.Runner() as runner:
        bot = client(BotConfig(TOKEN, server.url))
        runner.run(bot.initialize())
        yield server, runner, bot
        runner.run(bot.shutdown())


@pytest.fixture
def line(connection):
    """A channel into a chat of the test's own."""
    server, runner, bot = connection

    class Line:
        api, moves = server, []
        chat = next(server.numbers)
        sent, calls = server.chats[chat], server.calls[chat]
        channel = TelegramChannel(bot, RateLimiter(), lambda *move: Line.moves.append(move))

        def show(self, reply, over=()):
            return runner.run(self.channel.show(Address(self.chat), reply, over))

        def attach(self, attachment):
            runner.run(self.channel.attach(Address(self.chat), attachment))

    yield Line()
    assert server.refused == []


def keyboard(*rows):
    return '{"inline_keyboard": [' + ",".join(f"[{','.join(row)}]" for row in rows) + "]}"


KEY = '{"text": "x", "callback_data": "x"}'


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"text": "x" * 4097}, "too long"),
        ({"text": "🚆" * 2049}, "too long"),
        ({"text": " "}, "empty"),
        ({"text": "a < b"}, "parse entities"),
        ({"text": "a & b"}, "parse entities"),
        ({"text": "<b>a"}, "parse entities"),
        ({"text": "<b>a</i>"}, "parse entities"),
        ({"text": "<p>a</p>"}, "parse entities"),
        ({"text": "<b>a</b>" * 101}, "too many entities"),
        (
            {"reply_markup": keyboard([KEY.replace('data": "x', 'data": "' + "é" * 33)])},
            "BUTTON_DATA_INVALID",
        ),
        ({"reply_markup": keyboard([KEY] * 9)}, "markup is too long"),
        ({"reply_markup": keyboard(*[[KEY]] * 101)}, "markup is too long"),
        ({"message_thread_id": "4"}, "thread not found"),
    ],
)
def test_the_server_itself_is_strict(server, fields, reason):
    with pytest.raises(Refusal, match=reason):
        server.call(TOKEN, "sendMessage", {"chat_id": "1", "text": "x", "parse_mode": "HTML"} | fields)


def test_the_server_itself_throttles(server):
    with httpx.Client(base_url=f"{server.url}/bot{TOKEN}", trust_env=False) as http:
        answers = [http.post("/sendMessage", data={"chat_id": -1, "text": "x"}) for _ in range(21)]
    assert [answer.status_code for answer in answers] == [200] * 20 + [429]


@settings(max_examples=60)
@given(st.lists(st.tuples(st.text('a<>&🚆 "', min_size=1, max_size=6), st.integers(1, 900)), max_size=8))
def test_any_text_stays_text_and_fits(pieces):
    texts = [f"x{text}" * count for text, count in pieces]
    received = [checked_text(html, "HTML").plain for html in pages(block(bold(text)) for text in texts)]
    assert "".join("".join(received).split()) == "".join("".join(texts).split())


def test_a_message_of_exactly_the_limit_is_not_split():
    assert [len(pages([block("🚆" * 2047), block(end)])) for end in ("", "x")] == [1, 2]
    assert [len(pages([block("x" * count)])) for count in (4096, 4097)] == [1, 2]


def test_a_long_reply_is_split_between_legs_with_the_buttons_last(line):
    legs = [f"leg {number}\n" + "x" * 1500 for number in range(5)]
    line.show(words(*legs, keyboard=((Button("Go", "go"),),)))
    assert [sent.text.split("\n\n") for sent in line.sent] == [legs[:2], legs[2:4], legs[4:]]
    assert [sent.buttons for sent in line.sent] == [{}, {}, {"Go": "go"}]


def test_no_bold_is_lost_to_the_limit_on_spans(line):
    line.show(Reply(tuple(block(paragraph(bold("a"), dim("b"))) for _ in range(150))))
    assert [sum(tag == "b" for tag, _ in sent.spans) for sent in line.sent] == [100, 50]


def test_a_keyboard_is_folded_to_fit(line):
    line.show(words("x", keyboard=(tuple(Button(str(n), "d") for n in range(120)),)))
    assert len(line.sent[0].buttons) == 100


def test_a_reply_that_shrinks_takes_its_spare_messages_away(line):
    first, second = line.show(words("a" * 4000, "b" * 4000))
    line.show(words("short"), (first, second))
    assert [(sent.method, sent.id) for sent in line.sent[2:]] == [
        ("editMessageText", first.message),
        ("deleteMessage", second.message),
    ]


def test_an_unchanged_edit_is_no_failure(line):
    (posted,) = line.show(words("same"))
    assert line.show(words("same"), (posted,)) == (posted,)
    assert line.show(words("same"), (Posted(posted.message),)) == (posted,)
    assert line.calls == ["sendMessage", "editMessageText"]


def test_a_plan_whose_message_was_deleted_is_sent_anew_but_its_forecast_is_not(line):
    with pytest.raises(Undeliverable):
        line.show(words("forecast", optional=True), (Posted(999_999),))
    line.show(words("plan"), (Posted(999_999),))
    assert [sent.text for sent in line.sent] == ["plan"]


@pytest.mark.parametrize(
    ("content", "method"),
    [
        (png(5000, 5000), "sendPhoto"),
        (png(5001, 5000), "sendDocument"),
        (png(2100, 100), "sendDocument"),
        (png(100, 100, 10 * 2**20 + 1), "sendDocument"),
    ],
    ids=["fits", "sides", "ratio", "bytes"],
)
def test_a_picture_that_is_no_photo_goes_as_a_file_and_its_caption_is_cut(line, content, method):
    line.attach(Attachment("picture", "map.png", content, "<&🚆" * 400))
    assert (line.sent[0].method, len(line.sent[0].file)) == (method, len(content))
    assert line.sent[0].text.startswith("<&🚆") and line.sent[0].text.endswith("…")


def test_outages_are_waited_out(line):
    line.api.fail(
        "sendMessage", Refusal(500, "Internal Server Error"), Refusal(502, ""), DROP, chat=line.chat
    )
    line.show(words("once"))
    assert (len(line.calls), len(line.sent)) == (4, 1)


def test_429_is_obeyed(line):
    line.show(words("before"))
    line.api.fail("sendMessage", Refusal(429, "Too Many Requests", retry_after=1), chat=line.chat)
    line.show(words("after"))
    assert line.sent[1].at - line.sent[0].at >= 1


def test_a_forecast_does_not_wait_out_a_long_429_and_no_other_is_tried_meanwhile(line):
    line.api.fail("sendMessage", Refusal(429, "Too Many Requests", retry_after=500), chat=line.chat)
    with pytest.raises(Undeliverable):
        line.show(words("x", optional=True))
    assert not line.channel.has_room(Address(line.chat)) and line.channel.has_room(CHAT._replace(chat=0))


@pytest.mark.parametrize(
    ("fault", "error"),
    [(bad_request("chat not found"), Undeliverable), (Refusal(403, "Forbidden: bot was blocked"), Blocked)],
)
def test_a_lasting_refusal_is_not_retried(line, fault, error):
    line.api.fail("sendMessage", fault, chat=line.chat)
    with pytest.raises(error):
        line.show(words("x"))
    assert line.calls == ["sendMessage"]


def test_a_group_that_became_a_supergroup_is_followed(line):
    (posted,) = line.show(words("old"))
    moved = Refusal(400, "Bad Request: group chat was upgraded", migrate_to_chat_id=-100)
    line.api.fail("editMessageText", moved, moved, chat=line.chat)
    line.api.fail("sendMessage", moved, chat=line.chat)
    line.show(words("new"), (posted,))
    assert [(sent.method, sent.text) for sent in line.api.chats[-100]] == [("sendMessage", "new")]
    assert set(line.moves) == {(line.chat, -100)}


@pytest.mark.parametrize(("rate", "most", "period_s"), [(OVERALL, 30, 1), (GROUP, 20, 60), (PRIVATE, 5, 5)])
def test_no_period_holds_more_than_telegram_allows(rate, most, period_s):
    window = SendSchedule(rate)
    moments = [window.reserve(now / 100) for now in range(200)]
    assert min(later - first for first, later in zip(moments, moments[most:], strict=False)) > period_s
    assert moments[:most] == [now / 100 for now in range(most)]


def test_there_is_no_room_for_forecasts_at_half_the_overall_rate():
    async def send(limiter, count):
        for chat in range(count):
            await limiter.wait(Address(100 + chat))
        return limiter.has_room(CHAT)

    assert [asyncio.run(send(RateLimiter(lambda: 5.0), count)) for count in (14, 15)] == [True, False]
