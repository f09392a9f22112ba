"""What every part of the conversation works with."""

import sqlite3
import time
from dataclasses import dataclass, field
from datetime import datetime
from functools import partial
from typing import TYPE_CHECKING

from bot.dialogue.forecasts import Forecasts
from bot.exchange import Channel
from bot.storage.store import Store
from bot.workers import jobs
from bot.workers.job_runner import JobRunner
from bot.workers.limits import Limits
from bot.workers.networks import Networks
from bot.workers.tasks import KeyedLocks
from planner.language.outcome import Inquiry

if TYPE_CHECKING:
    from planner.network.live import LiveFeeds


class Clock:
    """Unix time. For a rehearsal it starts from another moment, and runs on from there."""

    def __init__(self, start: datetime | None = None) -> None:
        self._ahead_s = 0.0 if start is None else start.timestamp() - time.time()

    def __call__(self) -> float:
        return self.shift(time.time())

    def shift(self, instant: float) -> float:
        """A real instant, as this clock showed it."""
        return instant + self._ahead_s


@dataclass(frozen=True)
class Setup:
    network: str  # the default one: a name or a path
    limits: Limits = field(default_factory=Limits)
    clock: Clock = field(default_factory=Clock)
    live: "LiveFeeds | None" = None  # for the default network


class Context:
    def __init__(self, setup: Setup, database: sqlite3.Connection, channel: Channel) -> None:
        self.setup = setup
        self.clock = setup.clock
        self.channel = channel
        self.networks = Networks(setup.network, setup.live, self.clock)
        self.store = Store(database, self.clock)
        self.inquiries: dict[tuple[int, int], Inquiry] = {}  # by chat and user, if it was their last message
        self.runner = JobRunner(setup.limits)
        self.chats = KeyedLocks()  # whoever writes to a chat holds its lock, which keeps the chat in order
        self.forecasts = Forecasts(self.store, self.runner, self.networks, channel, self.chats)

    async def reload_network(self) -> None:
        """Swaps in the default network as it is now stored, here and in every worker."""
        renewed = await self.networks.reload(jobs.warm_planner)
        await self.runner.in_each_worker(partial(jobs.warm_planner, renewed))
