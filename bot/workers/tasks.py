"""Small tools for work that runs side by side on the event loop."""

import asyncio
import logging
from collections.abc import Coroutine
from typing import Any
from weakref import WeakValueDictionary

log = logging.getLogger("railbee.bot")


class Tasks:
    """Tasks that nobody awaits. Unlike in a task group, the failure of one leaves the others running."""

    def __init__(self) -> None:
        self._running: set[asyncio.Task[None]] = set()

    def __len__(self) -> int:
        return len(self._running)

    def start(self, work: Coroutine[Any, Any, None]) -> asyncio.Task[None]:
        task = asyncio.create_task(work)
        self._running.add(task)
        task.add_done_callback(self._finished)
        return task

    async def finish(self, patience_s: float | None = None) -> None:
        if self._running:
            await asyncio.wait(self._running, timeout=patience_s)

    async def cancel(self) -> None:
        for task in self._running:
            task.cancel()
        await self.finish()

    def _finished(self, task: asyncio.Task[None]) -> None:
        self._running.discard(task)
        if not task.cancelled() and task.exception():
            log.error("A background task failed.", exc_info=task.exception())


class KeyedLocks:
    """A first-come, first-served lock for each key. One that nobody holds or awaits takes no memory."""

    def __init__(self) -> None:
        self._locks: WeakValueDictionary[int, asyncio.Lock] = WeakValueDictionary()

    def of(self, key: int) -> asyncio.Lock:
        return self._locks.setdefault(key, asyncio.Lock())
