"""Takes in an update, however it came. When `take` returns, the update is safely stored."""

import contextlib

from telegram import Bot, Update
from telegram.error import TelegramError

from bot.conversation import Conversation
from bot.dialogue.desk import Desk
from bot.work.tasks import Tasks
from bot.telegram.updates import incoming_from


class Reception:
    def __init__(self, bot: Bot, conversation: Conversation, desk: Desk) -> None:
        self._bot = bot
        self._conversation = conversation
        self._desk = desk
        self._acknowledgements = Tasks()

    def take(self, update: Update) -> None:
        message, query, clock = update.message, update.callback_query, self._desk.clock
        if message and message.migrate_to_chat_id:
            self._desk.store.move_chat(message.chat_id, message.migrate_to_chat_id)
        incoming = incoming_from(update, self._bot.bot, clock(), clock.shift)
        acknowledged = None
        if query:
            # At once, ahead of the chat's queue: the query expires within seconds.
            notice = self._conversation.notice_for(incoming) if incoming else None
            acknowledged = self._acknowledgements.start(self._acknowledge(query.id, notice))
        if incoming:
            # Telegram may reuse an update's number after a quiet week, so the content is part of the receipt.
            self._conversation.receive(incoming, update.to_json(), acknowledged)

    async def _acknowledge(self, query_id: str, notice: str | None) -> None:
        with contextlib.suppress(TelegramError):  # It has expired, or was answered before a restart.
            await self._bot.answer_callback_query(query_id, notice, read_timeout=3)
