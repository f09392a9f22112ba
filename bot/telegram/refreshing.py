"""Keeps the built-in timetable fresh while the bot runs."""

import asyncio
import logging
import threading
from collections.abc import Awaitable, Callable
from concurrent.futures import Future

from planner.model import InputError
from planner.model.seconds import DAY_S, HOUR
from planner.network.klang_valley.updating import Update, refresh_timetable

log = logging.getLogger("railbee.bot")

INTERVAL_S = DAY_S
RETRY_S = 3 * HOUR  # after a download that failed or was refused


async def keep_fresh(swap: Callable[[], Awaitable[None]]) -> None:
    """Updates the timetable now and then daily, and calls `swap` whenever it has changed."""
    unswapped = False
    while True:
        pause = RETRY_S
        try:
            update = await _update()
            if unswapped := unswapped or update.changed:
                await swap()
                for line in (*update.warnings, *update.changes, *update.left_out):
                    log.info("%s", line)
            log.info("The timetable was renewed." if unswapped else "The timetable is up to date.")
            unswapped, pause = False, INTERVAL_S
        except InputError as error:
            log.warning("The timetable in use is kept: %s", error)
        except Exception:  # Riders are better served by an old timetable than by no bot.
            log.exception("The timetable in use is kept, since renewing it failed.")
        await asyncio.sleep(pause)


def _update() -> Awaitable[Update]:
    """The update, from a thread that a shutdown need not wait for: it writes all or nothing."""
    done: Future[Update] = Future()
    done.set_running_or_notify_cancel()

    def work() -> None:
        try:
            done.set_result(refresh_timetable(lambda news: log.info("%s", news)))
        except Exception as error:
            done.set_exception(error)

    threading.Thread(target=work, daemon=True).start()
    return asyncio.wrap_future(done)
