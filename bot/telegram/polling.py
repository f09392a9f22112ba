"""Asks Telegram for updates. The library's own poller confirms an update before anything has stored it."""

import asyncio
import logging
import sqlite3
import warnings
from collections.abc import Awaitable, Callable

from telegram import Bot, Update
from telegram.error import Conflict, InvalidToken, RetryAfter, TelegramError

from bot.telegram.backoff import backoff, is_unauthorized, retry_after

log = logging.getLogger("railbee.bot")

ALLOWED_UPDATES = (Update.MESSAGE, Update.EDITED_MESSAGE, Update.CALLBACK_QUERY)
_LONG_POLL_S, _READ_TIMEOUT_S = 25, 40
# A poll costs as much as a reply. This lets updates gather, and spares a server that holds no poll open.
_POLL_GAP_S = 0.1


async def poll(bot: Bot, take: Callable[[object], Awaitable[None]]) -> None:
    warnings.filterwarnings("ignore", "Please use 'Bot.getUpdates'")
    offset, waits = None, backoff()
    while True:
        try:
            asked = {"offset": offset, "timeout": _LONG_POLL_S, "allowed_updates": ALLOWED_UPDATES}
            # Unparsed: in `get_updates`, one unreadable update blocks all that follow.
            for update in await bot.do_api_request("getUpdates", asked, read_timeout=_READ_TIMEOUT_S):
                await take(update)
                offset = update["update_id"] + 1
            pause, waits = _POLL_GAP_S, backoff()
        except RetryAfter as error:
            pause = retry_after(error)
        except Conflict:
            pause = next(waits)
            log.error("Another program is taking this bot's updates. Stop it; trying again in %g s.", pause)
        except (TelegramError, sqlite3.Error) as error:
            if is_unauthorized(error):
                raise InvalidToken from None
            pause = next(waits)
            log.warning("Receiving failed (%s); trying again in %g s.", error, pause)
        await asyncio.sleep(pause)
