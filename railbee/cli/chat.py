"""railbee chat"""

import contextlib
import math
import os
import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from railbee.cli.console import Status
from railbee.cli.options import DEFAULT_NETWORK, Live, NetworkName, Now, present

_PATIENCE_S = 900  # the first plan on a machine compiles the search

Script = Annotated[
    list[str] | None, Argument(metavar="[MESSAGE]...", help="Say these, each in quotes, and leave.")
]
Folder = Annotated[
    Path | None,
    Option("--folder", metavar="PATH", help="For maps, charts and calendars. Default: in Railbee's own."),
]
JsonLines = Annotated[bool, Option("--json", help="Print one JSON line for each message, and nothing else.")]


def command(
    messages: Script = None,
    folder: Folder = None,
    network: NetworkName = DEFAULT_NETWORK,
    now: Now = None,
    as_json: JsonLines = False,
    live: Live = None,
) -> int:
    """Talk to the bot here in the terminal. It needs no token."""
    import asyncio

    from bot.dialogue.context import Clock, Setup
    from bot.terminal import chat
    from bot.workers.limits import Limits
    from bot.workers.networks import network_named
    from planner.folders import home

    clock = Clock(present(now, network_named(network)))
    alone = Limits(None, sys.maxsize, sys.maxsize, math.inf, _PATIENCE_S, _PATIENCE_S)
    with contextlib.ExitStack() as stack:
        feeds = None
        if live:
            from planner.network.live import LiveFeeds

            feeds = stack.enter_context(LiveFeeds(live, os.environ))
        setup = Setup(network, alone, clock, feeds)
        asyncio.run(chat(setup, folder or home() / "chat", messages or (), as_json))
    return Status.DONE
