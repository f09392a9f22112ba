"""Sends the conversation's replies through the Bot API, retrying through refusals and outages."""

import asyncio
import hashlib
import logging
import struct
import time
from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any, NamedTuple, TypeVar

from telegram import (
    Bot,
    ForceReply,
    InlineKeyboardButton,
    InlineKeyboardMarkup,
    LinkPreviewOptions,
    Message,
    ReplyParameters,
)
from telegram.error import BadRequest, ChatMigrated, Forbidden, NetworkError, RetryAfter, TelegramError

from bot.dialogue.buttons import Action
from bot.exchange import Address, Attachment, Blocked, Keyboard, Posted, Reply, Undeliverable
from bot.telegram.backoff import backoff, retry_after
from bot.telegram.markup import MOST_CAPTION, addressed, pages, shortened
from bot.telegram.rate_limit import RateLimiter

Result = TypeVar("Result")

log = logging.getLogger("railbee.bot")

MOST_BUTTONS, MOST_IN_ROW, MOST_LABEL = 100, 8, 60
_PHOTO_BYTES, _PHOTO_SIDES, _PHOTO_RATIO = 10_000_000, 10_000, 20  # a picture past these goes as a file
_RETRY_S, _OPTIONAL_RETRY_S = 3600.0, 3.0  # how long a message is tried for
_AS_HTML = {"parse_mode": "HTML", "link_preview_options": LinkPreviewOptions(is_disabled=True)}


class _OutgoingMessage(NamedTuple):
    html: str
    keyboard: Keyboard
    quotes: int | None
    optional: bool
    forces_reply: bool = False  # in the place of buttons: in privacy mode only a reply reaches the bot

    @property
    def digest(self) -> str:
        return hashlib.sha256(ascii((self.html, self.keyboard)).encode()).hexdigest()[:16]

    def fields(self) -> dict[str, Any]:
        return {"text": self.html, "reply_markup": _markup(self.keyboard), **_AS_HTML}


class _Rejected(Undeliverable):
    """Telegram will never take this request, so it is not tried again."""


class TelegramChannel:
    def __init__(self, bot: Bot, limiter: RateLimiter, on_move: Callable[[int, int], None]) -> None:
        self._bot, self._limiter, self._on_move = bot, limiter, on_move

    def has_room(self, address: Address) -> bool:
        return self._limiter.has_room(address)

    async def show(self, address: Address, reply: Reply, over: tuple[Posted, ...] = ()) -> tuple[Posted, ...]:
        texts = pages(addressed(reply.blocks, self._bot.username) if address.group else reply.blocks)
        posted = []
        for index, html in enumerate(texts):
            keyboard = reply.keyboard if index == len(texts) - 1 else ()
            quotes = reply.answers if address.group and not index else None
            asks = reply.asks and address.group and len(texts) == 1 and not _has_choices(reply.keyboard)
            page = _OutgoingMessage(html, keyboard, quotes, reply.optional, asks)
            if index < len(over) and await self._edit(address, page, over[index]):
                posted.append(Posted(over[index].message, page.digest))
            else:
                posted.append(Posted((await self._send(address, page)).message_id, page.digest))
        for surplus in over[len(texts) :]:
            await self._remove(address, surplus)
        return tuple(posted)

    async def attach(self, address: Address, attachment: Attachment) -> None:
        as_photo = attachment.kind == "picture" and _fits_as_photo(attachment.content)
        send = self._bot.send_photo if as_photo else self._bot.send_document
        caption = shortened(attachment.caption, MOST_CAPTION)
        upload = partial(send, filename=attachment.name, caption=caption, message_thread_id=address.topic)
        await self._call(address, lambda chat: upload(chat, attachment.content))

    async def _send(self, address: Address, page: _OutgoingMessage) -> Message:
        quoted = ReplyParameters(page.quotes, allow_sending_without_reply=True) if page.quotes else None
        fields = page.fields()
        if page.forces_reply:
            fields["reply_markup"] = ForceReply(selective=bool(quoted))
        send = partial(self._bot.send_message, message_thread_id=address.topic, **fields)
        return await self._call(
            address,
            lambda chat: send(chat_id=chat, reply_parameters=quoted if chat == address.chat else None),
            page.optional,
        )

    async def _edit(self, address: Address, page: _OutgoingMessage, old: Posted) -> bool:
        """Edits a message. False if it is gone, and a new one should take its place."""
        if old.digest == page.digest:
            return True

        async def edit(chat: int) -> bool:
            if chat == address.chat:  # In a chat that has moved, the number is another message's.
                await self._bot.edit_message_text(chat_id=chat, message_id=old.message, **page.fields())
            return chat == address.chat

        try:
            return await self._call(address, edit, page.optional)
        except _Rejected as refusal:
            unchanged = "not modified" in str(refusal).lower()
            if page.optional and not unchanged:
                raise
            return unchanged

    async def _remove(self, address: Address, old: Posted) -> None:
        try:
            await self._call(address, lambda _: self._bot.delete_message(address.chat, old.message))
        except _Rejected:  # After two days a message can still be edited, but not deleted.
            await self._edit(address, _OutgoingMessage("…", (), None, False), old)

    async def _call(
        self, address: Address, request: Callable[[int], Awaitable[Result]], optional: bool = False
    ) -> Result:
        deadline = time.monotonic() + (_OPTIONAL_RETRY_S if optional else _RETRY_S)
        waits = backoff()
        while True:
            await self._limiter.wait(address)
            try:
                return await request(address.chat)
            except ChatMigrated as moved:
                self._on_move(address.chat, moved.new_chat_id)
                address, pause = address._replace(chat=moved.new_chat_id), 0.0
            except RetryAfter as error:
                pause = retry_after(error)
                self._limiter.hold(address, pause)
            except Forbidden as error:
                raise Blocked(error.message) from None
            except BadRequest as error:  # It is a kind of NetworkError, but no retry will cure it.
                raise _Rejected(error.message) from None
            except NetworkError as error:
                pause = next(waits)
                log.warning("Sending failed (%s); trying again in %g s.", error.message, pause)
            except TelegramError as error:
                raise _Rejected(error.message) from None
            if time.monotonic() + pause > deadline:
                raise Undeliverable("Telegram did not take the message in time.")
            await asyncio.sleep(pause)


def _has_choices(keyboard: Keyboard) -> bool:
    return any(not button.data.startswith(Action.EXAMPLE) for row in keyboard for button in row)


def _fits_as_photo(png: bytes) -> bool:
    sides: tuple[int, int] = struct.unpack_from(">II", png, 16)  # the header chunk always comes first
    return len(png) <= _PHOTO_BYTES and sum(sides) <= _PHOTO_SIDES and max(sides) <= _PHOTO_RATIO * min(sides)


def _markup(keyboard: Keyboard) -> InlineKeyboardMarkup | None:
    rows, room = [], MOST_BUTTONS
    for row in keyboard:
        buttons = [
            InlineKeyboardButton(shortened(b.label, MOST_LABEL), callback_data=b.data) for b in row[:room]
        ]
        room -= len(buttons)
        rows += [buttons[first : first + MOST_IN_ROW] for first in range(0, len(buttons), MOST_IN_ROW)]
    return InlineKeyboardMarkup(rows) if rows else None
