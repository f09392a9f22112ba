"""Sends the conversation's replies through the Bot API, and sees them through its refusals and outages."""

import asyncio
import hashlib
import logging
import time
from collections.abc import Awaitable, Callable
from typing import NamedTuple, TypeVar

from telegram import (
    Bot,
    InlineKeyboardButton,
    InlineKeyboardMarkup,
    LinkPreviewOptions,
    Message,
    ReplyParameters,
)
from telegram.error import BadRequest, ChatMigrated, Forbidden, NetworkError, RetryAfter, TelegramError

from bot.exchange import Address, Attachment, Blocked, Keyboard, Posted, Reply, Undeliverable
from bot.telegram.markup import MOST_CAPTION, pages, shortened
from bot.telegram.photos import fits_as_photo
from bot.telegram.rate_limit import Pacer
from bot.telegram.retries import pause_asked, pauses

Result = TypeVar("Result")

log = logging.getLogger("railbee.bot")

MOST_BUTTONS, MOST_IN_ROW, MOST_LABEL = 100, 8, 60
_PATIENCE_S, _OPTIONAL_PATIENCE_S = 3600.0, 3.0
_NO_PREVIEW = LinkPreviewOptions(is_disabled=True)


class _Page(NamedTuple):
    html: str
    keyboard: Keyboard
    quotes: int | None
    optional: bool

    @property
    def digest(self) -> str:
        return hashlib.sha256(ascii((self.html, self.keyboard)).encode()).hexdigest()[:16]


class _Refused(Undeliverable):
    """Telegram will never take this request, so it is not tried again."""


class TelegramChannel:
    def __init__(self, bot: Bot, pacer: Pacer, on_move: Callable[[int, int], None]) -> None:
        self._bot = bot
        self._pacer = pacer
        self._on_move = on_move

    def has_room(self, address: Address) -> bool:
        return self._pacer.has_room(address)

    async def show(self, address: Address, reply: Reply, over: tuple[Posted, ...] = ()) -> tuple[Posted, ...]:
        texts = pages(reply.blocks)
        posted = []
        for index, html in enumerate(texts):
            keyboard = reply.keyboard if index == len(texts) - 1 else ()
            page = _Page(
                html, keyboard, reply.answers if address.group and not index else None, reply.optional
            )
            if index < len(over) and await self._edit(address, page, over[index]):
                posted.append(Posted(over[index].message, page.digest))
            else:
                posted.append(Posted((await self._send(address, page)).message_id, page.digest))
        for surplus in over[len(texts) :]:
            await self._remove(address, surplus)
        return tuple(posted)

    async def attach(self, address: Address, attachment: Attachment) -> None:
        as_photo = attachment.kind == "picture" and fits_as_photo(attachment.content)
        send = self._bot.send_photo if as_photo else self._bot.send_document
        await self._call(
            address,
            lambda chat: send(
                chat,
                attachment.content,
                filename=attachment.name,
                caption=shortened(attachment.caption, MOST_CAPTION),
                message_thread_id=address.topic,
            ),
        )

    async def _send(self, address: Address, page: _Page) -> Message:
        quoted = ReplyParameters(page.quotes, allow_sending_without_reply=True) if page.quotes else None
        return await self._call(
            address,
            lambda chat: self._bot.send_message(
                chat,
                page.html,
                parse_mode="HTML",
                reply_markup=_markup(page.keyboard),
                message_thread_id=address.topic,
                reply_parameters=quoted if chat == address.chat else None,
                link_preview_options=_NO_PREVIEW,
            ),
            page.optional,
        )

    async def _edit(self, address: Address, page: _Page, old: Posted) -> bool:
        """False if the message is gone, and a new one should take its place."""
        if old.digest == page.digest:
            return True

        async def edit(chat: int) -> bool:
            if chat == address.chat:  # In a chat that has moved, the number is another message's.
                await self._bot.edit_message_text(
                    page.html,
                    chat,
                    old.message,
                    parse_mode="HTML",
                    reply_markup=_markup(page.keyboard),
                    link_preview_options=_NO_PREVIEW,
                )
            return chat == address.chat

        try:
            return await self._call(address, edit, page.optional)
        except _Refused as refusal:
            unchanged = "not modified" in str(refusal).lower()
            if page.optional and not unchanged:
                raise
            return unchanged

    async def _remove(self, address: Address, old: Posted) -> None:
        try:
            await self._call(address, lambda _: self._bot.delete_message(address.chat, old.message))
        except _Refused:  # After two days a message can still be edited, but not deleted.
            await self._edit(address, _Page("…", (), None, False), old)

    async def _call(
        self, address: Address, request: Callable[[int], Awaitable[Result]], optional: bool = False
    ) -> Result:
        deadline = time.monotonic() + (_OPTIONAL_PATIENCE_S if optional else _PATIENCE_S)
        waits = pauses()
        while True:
            await self._pacer.wait(address)
            try:
                return await request(address.chat)
            except ChatMigrated as moved:
                self._on_move(address.chat, moved.new_chat_id)
                address, pause = address._replace(chat=moved.new_chat_id), 0.0
            except RetryAfter as error:
                pause = pause_asked(error)
                self._pacer.hold(address, pause)
            except Forbidden as error:
                raise Blocked(error.message) from None
            except BadRequest as error:  # It is a kind of NetworkError, but no retry will cure it.
                raise _Refused(error.message) from None
            except NetworkError as error:
                pause = next(waits)
                log.warning("Sending failed (%s); trying again in %g s.", error.message, pause)
            except TelegramError as error:
                raise _Refused(error.message) from None
            if time.monotonic() + pause > deadline:
                raise Undeliverable("Telegram did not take the message in time.")
            await asyncio.sleep(pause)


def _markup(keyboard: Keyboard) -> InlineKeyboardMarkup | None:
    rows, room = [], MOST_BUTTONS
    for row in keyboard:
        buttons = [
            InlineKeyboardButton(shortened(b.label, MOST_LABEL), callback_data=b.data) for b in row[:room]
        ]
        room -= len(buttons)
        rows += [buttons[first : first + MOST_IN_ROW] for first in range(0, len(buttons), MOST_IN_ROW)]
    return InlineKeyboardMarkup(rows) if rows else None
