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
from bot.telegram.backoff import backoff, is_unauthorized, retry_after
from bot.telegram.channel import TelegramChannel
from bot.telegram.config import API_URL, BotConfig, token_error
from bot.telegram.polling import ALLOWED_UPDATES, poll
from bot.telegram.rate_limit import RateLimiter
from bot.telegram.receiver import UpdateReceiver
from bot.telegram.webhook import listening
from bot.workers import jobs
from planner.folders import home
from planner.model import InputError
from planner.phrases import LANGUAGES, say, translate

log = logging.getLogger("railbee.bot")

_TOKEN_CHECK_S = 600
_CONNECTIONS = 64
_CALL_S = 30  # long, since a reply that times out is sent again and may then show twice


def client(config: BotConfig) -> Bot:
    return Bot(
        config.token,
        base_url=f"{config.api_url}/bot",
        base_file_url=f"{config.api_url}/file/bot",
        request=HTTPXRequest(_CONNECTIONS, read_timeout=_CALL_S, write_timeout=_CALL_S, pool_timeout=_CALL_S),
        get_updates_request=HTTPXRequest(connection_pool_size=1),
    )


async def serve(config: BotConfig, setup: Setup, workers: int, refresh: bool = False) -> None:
    """Runs the bot until SIGINT or SIGTERM."""
    running = asyncio.create_task(_run(config, setup, workers, refresh))
    for stop in (signal.SIGINT, signal.SIGTERM):
        with contextlib.suppress(NotImplementedError):  # Windows
            asyncio.get_running_loop().add_signal_handler(stop, running.cancel)
    try:
        await running
    except asyncio.CancelledError:
        log.info("Stopped.")
    except InvalidToken:  # Its text holds the token.
        raise token_error("Telegram does not accept this token.") from None
    except TelegramError as error:
        raise InputError(f"Telegram refused to start the bot: {error.message}") from None


async def _run(config: BotConfig, setup: Setup, workers: int, refresh: bool) -> None:
    bot, path = client(config), home() / "bot.sqlite"
    async with contextlib.AsyncExitStack() as stack:
        stack.push_async_callback(bot.shutdown)
        try:
            await _retrying(bot.initialize)
        except (AttributeError, KeyError, TypeError):  # The library found no bot in the answer.
            raise InputError(f"{API_URL} does not answer like a Bot API server. Check its address.") from None
        stack.enter_context(sole_use(path))
        database = stack.enter_context(contextlib.closing(connect(path)))
        channel = TelegramChannel(bot, RateLimiter(), lambda old, new: context.store.move_chat(old, new))
        context: Context = Context(setup, database, channel)
        await asyncio.to_thread(jobs.warm_planner, setup.network)
        # Only now, so that the workers find the compiled search in its cache.
        stack.callback(context.runner.close)
        context.runner.start_workers(workers, partial(jobs.warm_worker, setup.network))
        await _register_commands(bot)
        if setup.live is not None:
            await asyncio.to_thread(setup.live.snapshot)  # The first one waits for the feeds.
        conversation = await stack.enter_async_context(Conversation(context, Inbox(database, context.clock)))
        if refresh:
            from bot.telegram.refreshing import keep_fresh

            stack.callback(asyncio.create_task(keep_fresh(context.reload_network)).cancel)
        await _receive(config, bot, UpdateReceiver(bot, conversation, context))


async def _receive(config: BotConfig, bot: Bot, receiver: UpdateReceiver) -> None:
    if (webhook := config.webhook) is None:
        # If a webhook is still set, polling fails and says so.
        await _optional("Removing any webhook", bot.delete_webhook)
        log.info("@%s is polling for messages.", bot.username)
        await poll(bot, receiver.take)
        return
    with listening(webhook, receiver.take):
        await _retrying(
            lambda: bot.set_webhook(webhook.url, allowed_updates=ALLOWED_UPDATES, secret_token=webhook.secret)
        )
        log.info("@%s is listening on %s:%d.", bot.username, webhook.host, webhook.port)
        while True:  # Once the token is revoked nothing arrives, so only asking shows it.
            await asyncio.sleep(_TOKEN_CHECK_S)
            try:
                await bot.get_me()
            except TelegramError as error:
                if is_unauthorized(error):
                    raise


async def _register_commands(bot: Bot) -> None:
    for language in LANGUAGES:
        commands = [BotCommand(name, translate(say(f"bot.about_{name}"), language)) for name in COMMANDS]
        code = None if language == LANGUAGES[0] else language
        await _optional("Registering the menu", partial(bot.set_my_commands, commands, language_code=code))


async def _optional(what: str, request: Callable[[], Awaitable[object]]) -> None:
    try:
        await _retrying(request, longest_pause_s=1)
    except TelegramError as error:
        log.warning("%s failed: %s", what, error.message)


async def _retrying(request: Callable[[], Awaitable[object]], longest_pause_s: float = float("inf")) -> None:
    """Tries until Telegram can be reached: at boot the network may come up after the bot."""
    for pause in backoff():
        try:
            await request()
            return
        except BadRequest:
            raise
        except (NetworkError, RetryAfter) as error:
            wait = retry_after(error) if isinstance(error, RetryAfter) else pause
            if wait > longest_pause_s:
                raise
            log.warning("Cannot reach Telegram (%s); trying again in %g s.", error.message, wait)
            await asyncio.sleep(wait)
