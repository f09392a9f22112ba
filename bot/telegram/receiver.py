"""The receiver of updates, polled or posted. When `take` returns, the update is safely stored."""

import contextlib
import json
import logging
from collections import deque
from dataclasses import replace
from typing import Any

from telegram import Bot, ChatMember, Message, Update
from telegram.error import TelegramError

from bot.conversation import Conversation
from bot.dialogue.buttons import read_tap
from bot.dialogue.context import Context
from bot.exchange import Incoming
from bot.telegram.updates import incoming_from
from bot.workers.tasks import Tasks

log = logging.getLogger("railbee.bot")

_TAP_CALL_S = 3  # for a call that a tap waits on
_ALBUMS_REMEMBERED = 1000


class UpdateReceiver:
    def __init__(self, bot: Bot, conversation: Conversation, context: Context) -> None:
        self._bot, self._conversation, self._context = bot, conversation, context
        self._acknowledgements = Tasks()
        self._albums: deque[tuple[int, str]] = deque(maxlen=_ALBUMS_REMEMBERED)

    async def take(self, document: Any) -> None:
        """Stores an update for the conversation, or passes over one that is unreadable or not for us."""
        clock, conversation = self._context.clock, self._conversation
        try:
            update = Update.de_json(document, self._bot)
            incoming = incoming_from(update, self._bot.bot, clock(), clock.shift, conversation.awaits_answer)
        except (ValueError, TypeError, KeyError, AttributeError, OverflowError) as error:
            log.warning("An update could not be read (%s), and is passed over.", type(error).__name__)
            return
        message, query = update.message, update.callback_query
        if message:
            self._follow_migration(message)
        acknowledged = None
        if query:
            incoming = incoming and await self._as_anonymous(incoming)
            # At once, ahead of the chat's queue: the query expires within seconds.
            notice = conversation.notice_for(incoming) if incoming else None
            acknowledged = self._acknowledgements.start(self._acknowledge(query.id, notice))
        album = (message.chat_id, message.media_group_id) if message and message.media_group_id else None
        # Each photo of an album is an update, and one answer does for all that have no words.
        if incoming and (incoming.text or album not in self._albums):
            # Telegram may reuse an update's number after a quiet week, so the content is part of the receipt.
            conversation.receive(incoming, json.dumps(document, sort_keys=True), acknowledged)
            self._albums.extend([album] if album else [])

    def _follow_migration(self, message: Message) -> None:
        """Both the group and its supergroup announce the move, in either order."""
        if message.migrate_to_chat_id:
            self._context.store.move_chat(message.chat_id, message.migrate_to_chat_id)
        elif message.migrate_from_chat_id:
            self._context.store.move_chat(message.migrate_from_chat_id, message.chat_id)

    async def _as_anonymous(self, tap: Incoming) -> Incoming:
        """The tap as the button's owner, if that is a group or a channel that this user may speak for.

        A message can be anonymous, but a tap never is. Telegram may hide who the anonymous admins are, so
        only someone whom it calls an ordinary member is turned away.
        """
        chat, button = tap.address.chat, read_tap(tap.text)
        owner = button and self._context.store.owner_of(chat, button.card)
        if not owner or owner > 0:
            return tap
        if owner == chat:
            with contextlib.suppress(TelegramError, KeyError, TypeError):
                member = await self._bot.get_chat_member(chat, tap.user, read_timeout=_TAP_CALL_S)
                if member.status in (ChatMember.MEMBER, ChatMember.RESTRICTED, ChatMember.BANNED):
                    return tap
        return replace(tap, user=owner)

    async def _acknowledge(self, query_id: str, notice: str | None) -> None:
        with contextlib.suppress(TelegramError):  # It has expired, or was answered before a restart.
            await self._bot.answer_callback_query(query_id, notice, read_timeout=_TAP_CALL_S)
