"""Asks Telegram for updates. The library's own poller confirms an update before anything has stored it."""

import asyncio
import logging
import sqlite3
import warnings
from collections.abc import Callable
from typing import Any

from telegram import Bot, Update
from telegram.error import Conflict, InvalidToken, RetryAfter, TelegramError

from bot.telegram.retries import pause_asked, pauses

log = logging.getLogger("railbee.bot")

WANTED = (Update.MESSAGE, Update.EDITED_MESSAGE, Update.CALLBACK_QUERY)
_LONG_POLL_S = 25
# A poll costs as much as a reply. This lets updates gather, and spares a server that holds no poll open.
_BREATH_S = 0.1


async def poll(bot: Bot, take: Callable[[object], bool]) -> None:
    warnings.filterwarnings("ignore", "Please use 'Bot.getUpdates'")
    offset, waits = None, pauses()
    while True:
        try:
            for update in await _updates(bot, offset):
                take(update)
                offset = update["update_id"] + 1
            pause, waits = _BREATH_S, pauses()
        except InvalidToken:
            raise
        except RetryAfter as error:
            pause = pause_asked(error)
        except Conflict:
            pause = next(waits)
            log.error("Another program is taking this bot's updates. Stop it; trying again in %g s.", pause)
        except (TelegramError, sqlite3.Error) as error:
            pause = next(waits)
            log.warning("Receiving failed (%s); trying again in %g s.", error, pause)
        await asyncio.sleep(pause)


async def _updates(bot: Bot, offset: int | None) -> list[dict[str, Any]]:
    """Unparsed: in `get_updates`, one update that the library cannot read would block all that follow."""
    asked = {"offset": offset, "timeout": _LONG_POLL_S, "allowed_updates": WANTED}
    return list(await bot.do_api_request("getUpdates", asked, read_timeout=_LONG_POLL_S + 15))
