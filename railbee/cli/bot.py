"""railbee bot"""

import logging
import os
from functools import partial
from typing import Annotated

from typer import Option

from bot.workers.limits import Limits
from planner.model import InputError
from railbee.cli.console import Status
from railbee.cli.options import DEFAULT_NETWORK, Live, NetworkName, Now, present

_USUAL = Limits()
_webhook, _limit = partial(Option, rich_help_panel="Webhook"), partial(Option, rich_help_panel="Limits")

_WEBHOOK_HELP = "Have Telegram post to this address. It needs TELEGRAM_WEBHOOK_SECRET. Default: poll."
_ALLOW_HELP = "Only these users and groups. Default: everyone."

WebhookUrl = Annotated[str | None, _webhook("--webhook", metavar="URL", help=_WEBHOOK_HELP)]
Listen = Annotated[str, _webhook("--listen", metavar="HOST:PORT", help="Where to serve it.")]
Allow = Annotated[
    list[str] | None, _limit("--allow", metavar="IDS", envvar="RAILBEE_ALLOW", help=_ALLOW_HELP)
]
MessageRate = Annotated[int, _limit("--rate", min=1, metavar="N", help="Messages a minute from one user.")]
Work = Annotated[
    int, _limit("--work", min=1, metavar="SECONDS", help="Processor time for one user in five minutes.")
]
Workers = Annotated[
    int, _limit("--workers", min=1, max=64, metavar="N", help="Processes that simulate and draw.")
]
Refresh = Annotated[bool, Option("--refresh", help="Update the built-in timetable daily, while running.")]
Verbose = Annotated[bool, Option("--verbose", help="Log each call to Telegram.")]


def command(
    network: NetworkName = DEFAULT_NETWORK,
    webhook: WebhookUrl = None,
    listen: Listen = "127.0.0.1:8080",
    allow: Allow = None,
    rate: MessageRate = _USUAL.messages_per_minute,
    work: Work = int(_USUAL.work_s),
    workers: Workers = 1,
    now: Now = None,
    verbose: Verbose = False,
    refresh: Refresh = False,
    live: Live = None,
) -> int:
    """Run the Telegram bot whose token is in TELEGRAM_BOT_TOKEN."""
    from bot.telegram.config import read_allowed, read_config
    from bot.telegram.redaction import RedactingFormatter, configure_logging
    from planner.network.live import LiveFeeds

    config = read_config(os.environ, webhook, listen)
    limits = Limits(read_allowed(allow or []), messages_per_minute=rate, work_s=work)
    if refresh and network != DEFAULT_NETWORK:
        raise InputError(f"--refresh renews {DEFAULT_NETWORK} alone. For another, import it and restart.")
    feeds = LiveFeeds(live or (), os.environ)
    secrets = (*config.secrets, *feeds.secrets)
    configure_logging(secrets, verbose)

    import asyncio

    from bot.dialogue.context import Clock, Setup
    from bot.telegram.service import serve
    from bot.workers.networks import network_named

    clock = Clock(present(now, network_named(network)) if now else None)
    setup = Setup(network, limits, clock, feeds if live else None)
    try:
        with feeds:
            asyncio.run(serve(config, setup, workers, refresh))
    except InputError as error:
        raise InputError(RedactingFormatter(secrets).redact(str(error))) from None
    except Exception:  # Python would print the traceback as it is, token and all.
        logging.getLogger("railbee.bot").exception("The bot failed.")
        return 1
    return Status.DONE
