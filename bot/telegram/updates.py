"""Telegram's updates as the conversation knows them. What is not meant for this bot is dropped unstored."""

import re
from collections.abc import Callable
from dataclasses import replace

from telegram import CallbackQuery, Chat, MaybeInaccessibleMessage, Message, Update, User

from bot.dialogue.commands import COMMANDS
from bot.exchange import Address, Incoming

_COMMAND = re.compile(r"/(\w+)(?:@(\w+))?")


def incoming_from(
    update: Update,
    me: User,
    now: float,
    shift: Callable[[float], float],
    awaits_answer: Callable[[int, int], bool] = lambda chat, user: False,
) -> Incoming | None:
    """The update for the conversation, if it is ours. `shift` puts Telegram's instants on the bot's clock."""
    if update.callback_query:
        return _tap(update.callback_query, now)
    message = update.message or update.edited_message
    if message is None or message.from_user is None or message.is_automatic_forward:
        return None
    edited, quoted = update.message is None, _quoted(message)
    incoming = Incoming(
        kind="edit" if edited else "text",
        address=_address(message),
        # Anonymous senders all share one user id, so the chat that they speak for stands in.
        user=message.sender_chat.id if message.sender_chat else message.from_user.id,
        message=message.message_id,
        sent=shift((message.edit_date if edited and message.edit_date else message.date).timestamp()),
        language=message.from_user.language_code or "",
        reply_to=quoted.message_id if quoted else None,
    )
    if any(member.id == me.id for member in message.new_chat_members):
        return replace(incoming, text="/help")  # which tells the group how to address the bot
    if not incoming.address.group:
        invited = True
    elif quoted:
        invited = quoted.from_user is not None and quoted.from_user.id == me.id
    else:
        invited = awaits_answer(message.chat_id, incoming.user)
    if where := message.location:
        # A live location is edited every few seconds. Any other edit of a location is a reaction to it.
        if edited and not where.live_period:
            return None
        at = replace(
            incoming, kind="moved" if edited else "location", lat=where.latitude, lon=where.longitude
        )
        return at if invited else None
    text = _meant_for(me, message.text or message.caption or "", invited)
    wordless = message.effective_attachment and not edited and not incoming.address.group
    return replace(incoming, text=text) if text is not None and (text or wordless) else None


def _tap(query: CallbackQuery, now: float) -> Incoming | None:
    if query.message is None:
        return None
    user, message = query.from_user, query.message
    return Incoming(
        "tap", _address(message), user.id, message.message_id, now, query.data or "", user.language_code or ""
    )


def _address(message: MaybeInaccessibleMessage) -> Address:
    # Outside a forum a chain of replies has a thread id too, and sending to that fails.
    topic = message.message_thread_id if isinstance(message, Message) and message.is_topic_message else None
    return Address(message.chat.id, topic, message.chat.type != Chat.PRIVATE)


def _quoted(message: Message) -> Message | None:
    """The message that this one answers. In a forum, one that answers none points at its topic's first."""
    quoted = message.reply_to_message
    return None if quoted is None or quoted.forum_topic_created else quoted


def _meant_for(me: User, text: str, invited: bool) -> str | None:
    """The text without this bot's name, or None if it speaks to somebody else."""
    name = (me.username or "").casefold()
    if command := _COMMAND.match(text):
        verb, addressee = command.groups()
        ours = addressee.casefold() == name if addressee else invited or verb.lower() in COMMANDS
        return f"/{verb}{text[command.end() :]}" if ours else None
    unnamed, mentions = re.subn(rf"@{re.escape(name)}\b", "", text, flags=re.IGNORECASE)
    return (unnamed.strip() or "/help") if mentions else text if invited else None
