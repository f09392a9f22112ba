"""Adds the simulation's verdict to a plan that has been sent. It is the first thing to go under load."""

import asyncio
import contextlib
from dataclasses import replace
from functools import partial

from bot.exchange import Channel, Reply, Undeliverable
from bot.storage.records import Card
from bot.storage.store import Store
from bot.workers import jobs
from bot.workers.job_runner import JobRunner
from bot.workers.networks import Networks
from bot.workers.tasks import KeyedLocks, Tasks
from planner.model import InputError
from planner.phrases import translate
from planner.views.text import block, paragraph

MOST_WAITING = 16
PATIENCE_S = 5.0  # a burst is waited out; a longer load sheds the forecast
MARKS = "🎲", "⏰"  # before the verdict, and before the train not to miss
_LOOK_AGAIN_S = 0.25


class Forecasts:
    def __init__(
        self, store: Store, runner: JobRunner, networks: Networks, channel: Channel, chats: KeyedLocks
    ) -> None:
        self._store, self._runner, self._channel, self._chats = store, runner, channel, chats
        self._networks = networks
        self._one_at_a_time = asyncio.Lock()  # so that other workers are free for what was asked for
        self.tasks = Tasks()

    def offer(self, card: Card, reply: Reply, language: str) -> None:
        if len(self.tasks) < MOST_WAITING:
            self.tasks.start(self._add(card, reply, language))

    async def _add(self, card: Card, reply: Reply, language: str) -> None:
        with contextlib.suppress(TimeoutError, InputError, Undeliverable):
            if not (verdict := await self._verdict(card)):
                return
            line = block(
                *(paragraph(translate(v, language), margin=m) for v, m in zip(verdict, MARKS, strict=False))
            )
            async with self._chats.of(card.address.chat):
                if self._channel.has_room(card.address) and self._store.is_current(card):
                    longer = replace(reply, blocks=(*reply.blocks, line), optional=True)
                    posted = await self._channel.show(card.address, longer, card.posted)
                    self._store.update_posted(replace(card, posted=posted))

    async def _verdict(self, card: Card) -> list[str] | None:
        give_up = asyncio.get_running_loop().time() + PATIENCE_S
        await self._runner.watch_for_a_rush()
        async with self._one_at_a_time:
            while self._runner.busy or not self._channel.has_room(card.address):
                if asyncio.get_running_loop().time() >= give_up:
                    return None
                await asyncio.sleep(_LOOK_AGAIN_S)
            if card.itinerary is None or not self._store.is_current(card):
                return None
            return await self._runner.heavy(
                None, partial(jobs.forecast, card.itinerary, self._networks.version(card.network))
            )
