"""The running bot: signs in, warms up, and receives until it is told to stop."""

import asyncio
import contextlib
import logging
import signal
from collections.abc import Awaitable, Callable
from functools import partial

from telegram import Bot, BotCommand
from telegram.error import BadRequest, InvalidToken, NetworkError, RetryAfter, TelegramError
from telegram.request import HTTPXRequest

from bot.conversation import Conversation
from bot.dialogue.commands import COMMANDS
from bot.dialogue.context import Context, Setup
from bot.storage.database import connect, sole_use
from bot.storage.inbox import Inbox
from bot.telegram.access import API_URL, Access, token_trouble
from bot.telegram.channel import TelegramChannel
from bot.telegram.polling import WANTED, poll
from bot.telegram.rate_limit import Pacer
from bot.telegram.reception import Reception
from bot.telegram.retries import pause_asked, pauses
from bot.telegram.webhook import listening
from bot.workers import jobs
from planner.folders import home
from planner.model.errors import InputError
from planner.phrases import LANGUAGES, say, translate

log = logging.getLogger("railbee.bot")


def client(access: Access) -> Bot:
    return Bot(
        access.token,
        base_url=f"{access.api_url}/bot",
        base_file_url=f"{access.api_url}/file/bot",
        # A reply that times out is sent again, and may then show twice: so wait long.
        request=HTTPXRequest(connection_pool_size=64, read_timeout=30, write_timeout=30, pool_timeout=30),
        get_updates_request=HTTPXRequest(connection_pool_size=1),
    )


async def serve(access: Access, setup: Setup, workers: int) -> None:
    """Returns after SIGINT or SIGTERM."""
    running = asyncio.create_task(_run(access, setup, workers))
    for stop in (signal.SIGINT, signal.SIGTERM):
        with contextlib.suppress(NotImplementedError):  # Windows
            asyncio.get_running_loop().add_signal_handler(stop, running.cancel)
    try:
        await running
    except asyncio.CancelledError:
        log.info("Stopped.")
    except InvalidToken:  # Its text holds the token.
        raise token_trouble("Telegram does not accept this token.") from None
    except TelegramError as error:
        raise InputError(f"Telegram refused to start the bot: {error.message}") from None


async def _run(access: Access, setup: Setup, workers: int) -> None:
    bot, path = client(access), home() / "bot.sqlite"
    async with contextlib.AsyncExitStack() as stack:
        stack.push_async_callback(bot.shutdown)
        await _sign_in(bot)
        stack.enter_context(sole_use(path))
        database = stack.enter_context(contextlib.closing(connect(path)))
        channel = TelegramChannel(bot, Pacer(), lambda old, new: context.store.move_chat(old, new))
        context: Context = Context(setup, database, channel)
        await asyncio.to_thread(jobs.warm_planner, setup.network)
        # Only now, so that the workers find the compiled search in its cache.
        stack.callback(context.runner.close)
        context.runner.start_workers(workers, partial(jobs.warm_worker, setup.network))
        await _register_commands(bot)
        conversation = await stack.enter_async_context(Conversation(context, Inbox(database, context.clock)))
        await _receive(access, bot, Reception(bot, conversation, context))


async def _sign_in(bot: Bot) -> None:
    try:
        await _persist(bot.initialize)
    except (AttributeError, KeyError, TypeError):  # The library found no bot in the answer.
        raise InputError(f"{API_URL} does not answer like a Bot API server. Check its address.") from None


async def _receive(access: Access, bot: Bot, reception: Reception) -> None:
    if (webhook := access.webhook) is None:
        # If a webhook is still set, polling fails and says so.
        await _optional("Removing any webhook", bot.delete_webhook)
        log.info("@%s is polling for messages.", bot.username)
        await poll(bot, reception.take)
        return
    with listening(webhook, reception.take):
        await _persist(
            lambda: bot.set_webhook(webhook.url, allowed_updates=WANTED, secret_token=webhook.secret)
        )
        log.info("@%s is listening on %s:%d.", bot.username, webhook.host, webhook.port)
        await asyncio.Future()


async def _register_commands(bot: Bot) -> None:
    for language in LANGUAGES:
        commands = [BotCommand(name, translate(say(f"bot.about_{name}"), language)) for name in COMMANDS]
        code = None if language == LANGUAGES[0] else language
        await _optional("Registering the menu", partial(bot.set_my_commands, commands, language_code=code))


async def _optional(what: str, request: Callable[[], Awaitable[object]]) -> None:
    try:
        await _persist(request, longest_pause_s=1)
    except TelegramError as error:
        log.warning("%s failed: %s", what, error.message)


async def _persist(request: Callable[[], Awaitable[object]], longest_pause_s: float = float("inf")) -> None:
    """Tries until Telegram can be reached: at boot the network may come up after the bot."""
    for pause in pauses():
        try:
            await request()
            return
        except BadRequest:
            raise
        except (NetworkError, RetryAfter) as error:
            wait = pause_asked(error) if isinstance(error, RetryAfter) else pause
            if wait > longest_pause_s:
                raise
            log.warning("Cannot reach Telegram (%s); trying again in %g s.", error.message, wait)
            await asyncio.sleep(wait)
