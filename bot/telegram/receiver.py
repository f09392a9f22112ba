"""The receiver of updates, polled or posted. When `take` returns, the update is safely stored."""

import contextlib
import json
import logging
from typing import Any

from telegram import Bot, Update
from telegram.error import TelegramError

from bot.conversation import Conversation
from bot.dialogue.context import Context
from bot.telegram.updates import incoming_from
from bot.workers.tasks import Tasks

log = logging.getLogger("railbee.bot")

_ACKNOWLEDGE_S = 3


class UpdateReceiver:
    def __init__(self, bot: Bot, conversation: Conversation, context: Context) -> None:
        self._bot, self._conversation, self._context = bot, conversation, context
        self._acknowledgements = Tasks()

    def take(self, document: Any) -> bool:
        """Stores an update for the conversation. False if it is not an update."""
        clock = self._context.clock
        try:
            update = Update.de_json(document, self._bot)
            incoming = incoming_from(update, self._bot.bot, clock(), clock.shift)
        except (ValueError, TypeError, KeyError, AttributeError, OverflowError) as error:
            log.warning("An update could not be read (%s), and is passed over.", type(error).__name__)
            return False
        message, query = update.message, update.callback_query
        if message and message.migrate_to_chat_id:
            self._context.store.move_chat(message.chat_id, message.migrate_to_chat_id)
        acknowledged = None
        if query:
            # At once, ahead of the chat's queue: the query expires within seconds.
            notice = self._conversation.notice_for(incoming) if incoming else None
            acknowledged = self._acknowledgements.start(self._acknowledge(query.id, notice))
        if incoming:
            # Telegram may reuse an update's number after a quiet week, so the content is part of the receipt.
            self._conversation.receive(incoming, json.dumps(document, sort_keys=True), acknowledged)
        return True

    async def _acknowledge(self, query_id: str, notice: str | None) -> None:
        with contextlib.suppress(TelegramError):  # It has expired, or was answered before a restart.
            await self._bot.answer_callback_query(query_id, notice, read_timeout=_ACKNOWLEDGE_S)
