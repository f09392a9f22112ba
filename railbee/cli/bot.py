"""railbee bot"""

import logging
import os
from typing import Annotated

from typer import Option

from bot.workers.limits import Limits
from planner.model.errors import InputError
from railbee.cli.console import Status
from railbee.cli.options import DEFAULT_NETWORK, NetworkName, Now, present

_RECEIVING, _LIMITS = "Webhook", "Limits"
_USUAL = Limits()

WebhookUrl = Annotated[
    str | None,
    Option(
        "--webhook",
        metavar="URL",
        help="Have Telegram post to this address. It needs TELEGRAM_WEBHOOK_SECRET. Default: poll.",
        rich_help_panel=_RECEIVING,
    ),
]
Listen = Annotated[
    str, Option("--listen", metavar="HOST:PORT", help="Where to serve it.", rich_help_panel=_RECEIVING)
]
Allow = Annotated[
    list[str] | None,
    Option(
        "--allow",
        metavar="IDS",
        envvar="RAILBEE_ALLOW",
        help="Only these users and groups. Default: everyone.",
        rich_help_panel=_LIMITS,
    ),
]
Rate = Annotated[
    int,
    Option("--rate", min=1, metavar="N", help="Messages a minute from one user.", rich_help_panel=_LIMITS),
]
Work = Annotated[
    int,
    Option(
        "--work",
        min=1,
        metavar="SECONDS",
        help="Processor time for one user in five minutes.",
        rich_help_panel=_LIMITS,
    ),
]
Workers = Annotated[
    int,
    Option(
        "--workers",
        min=1,
        max=64,
        metavar="N",
        help="Processes that simulate and draw.",
        rich_help_panel=_LIMITS,
    ),
]
Verbose = Annotated[bool, Option("--verbose", help="Log each call to Telegram.")]


def command(
    network: NetworkName = DEFAULT_NETWORK,
    webhook: WebhookUrl = None,
    listen: Listen = "127.0.0.1:8080",
    allow: Allow = None,
    rate: Rate = _USUAL.messages_per_minute,
    work: Work = int(_USUAL.work_s),
    workers: Workers = 1,
    now: Now = None,
    verbose: Verbose = False,
) -> int:
    """Run the Telegram bot whose token is in TELEGRAM_BOT_TOKEN."""
    from bot.telegram.access import read_access, read_allowed
    from bot.telegram.secrecy import Redacting, log_without

    access = read_access(os.environ, webhook, listen)
    limits = Limits(read_allowed(allow or []), messages_per_minute=rate, work_s=work)
    log_without(access.secrets, verbose)

    import asyncio

    from bot.dialogue.context import Clock, Setup
    from bot.telegram.service import serve
    from bot.workers.jobs import network_named

    clock = Clock(present(now, network_named(network)) if now else None)
    try:
        asyncio.run(serve(access, Setup(network, limits, clock), workers))
    except InputError as error:
        raise InputError(Redacting(access.secrets).redact(str(error))) from None
    except Exception:  # Python would print the traceback as it is, token and all.
        logging.getLogger("railbee.bot").exception("The bot failed.")
        return 1
    return Status.DONE
