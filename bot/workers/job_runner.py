"""Runs the slow work off the event loop, each piece with a time limit and on its user's account."""

import asyncio
import queue
import sys
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from bot.workers.limits import Limits, SlidingWindow
from bot.workers.tasks import KeyedLocks
from bot.workers.worker import JobResult, Worker, timed
from planner.model import InputError
from planner.phrases import say

Result = TypeVar("Result")

_SWITCH_S = 0.001  # how long a thread that feeds a worker may wait for one that reads a message
_QUICK_THREADS = 3
_ACCOUNT_S = 300  # the period over which a user's processor time is added up
_RUSH_JOBS, _RUSH_S = 5, 1.0  # so many plans within so long are a rush
_RUSH_SHOWS_S = 0.3  # how long a rush takes to show


class JobRunner:
    """Quick jobs run in threads. Heavy ones run in worker processes, or in threads if there are none."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._threads = ThreadPoolExecutor(_QUICK_THREADS, "quick")
        self._supervisors = self._threads
        self._workers: list[Worker] = []
        self._idle: queue.SimpleQueue[Worker] = queue.SimpleQueue()
        self._quick_slots = asyncio.Semaphore(_QUICK_THREADS)
        self._users = KeyedLocks()
        self._accounts = SlidingWindow(_ACCOUNT_S)
        self._in_flight = 0
        self._heavy = 0
        self._shared_at: deque[float] = deque(maxlen=_RUSH_JOBS)

    def start_workers(self, count: int, warm_up: Callable[[], object]) -> None:
        sys.setswitchinterval(_SWITCH_S)
        self._supervisors = ThreadPoolExecutor(count, "supervisor")
        self._workers = [Worker(warm_up) for _ in range(count)]
        for worker in self._workers:
            self._idle.put_nowait(worker)

    def close(self) -> None:
        for worker in self._workers:
            worker.close()
        for pool in (self._threads, self._supervisors):
            pool.shutdown(wait=False, cancel_futures=True)

    @property
    def busy(self) -> bool:
        """Whether work that somebody asked for is waiting for a thread or a worker, or pouring in."""
        rush = len(self._shared_at) == _RUSH_JOBS and time.monotonic() - self._shared_at[0] < _RUSH_S
        return rush or self._in_flight > len(self._workers) or self._quick_slots.locked()

    async def watch_for_a_rush(self) -> None:
        """Waits to see whether more work is coming, since a background job cannot be called back."""
        await asyncio.sleep(_RUSH_SHOWS_S if self._workers else 0)

    async def quick(self, user: int, job: Callable[[], Result]) -> Result:
        return await self._charged(user, job, in_worker=False)

    async def shared(self, user: int, job: Callable[[], Result]) -> Result:
        """A quick job that pickles. Threads share a core with the event loop, so it goes to the workers,
        unless it would wait there behind heavy work.
        """
        if self._workers:
            self._shared_at.append(time.monotonic())
        free = self._heavy < len(self._workers) and all(worker.ready for worker in self._workers)
        return await self._charged(user, job, in_worker=free)

    async def heavy(self, user: int | None, job: Callable[[], Result]) -> Result:
        """A job for a worker. With no user it is on nobody's account, and raises TimeoutError."""
        self._heavy += 1
        try:
            return (
                (await self._in_worker(job)).result if user is None else await self._charged(user, job, True)
            )
        finally:
            self._heavy -= 1

    async def in_each_worker(self, job: Callable[[], object]) -> None:
        """One worker after another, so that the rest go on answering. The idle ones take turns."""
        for _ in self._workers:
            await self.heavy(None, job)

    async def _charged(self, user: int, job: Callable[[], Result], in_worker: bool) -> Result:
        async with self._users.of(user):
            if self._accounts.spent(user) >= self._limits.work_s:
                raise InputError(say("bot.too_much_work"))
            try:
                done = await (
                    self._in_worker(job) if in_worker else self._in_thread(job, self._limits.plan_s)
                )
            except TimeoutError:
                self._accounts.add(user, self._limits.work_s / 2)
                raise InputError(say("bot.took_too_long")) from None
            self._accounts.add(user, done.processor_s)
            return done.result

    async def _in_thread(self, job: Callable[[], Result], limit_s: float) -> JobResult[Result]:
        # The wait for a thread is not the job's fault, so it does not count against the limit.
        async with self._quick_slots, asyncio.timeout(limit_s):
            return await asyncio.get_running_loop().run_in_executor(self._threads, timed, job)

    async def _in_worker(self, job: Callable[[], Result]) -> JobResult[Result]:
        if not self._workers:
            return await self._in_thread(job, self._limits.job_s)
        self._in_flight += 1
        try:
            return await asyncio.get_running_loop().run_in_executor(self._supervisors, self._supervise, job)
        finally:
            self._in_flight -= 1

    def _supervise(self, job: Callable[[], Result]) -> JobResult[Result]:
        """A thread takes the next job by itself, so that no worker waits for the event loop."""
        worker = self._idle.get()
        try:
            return worker.run(job, self._limits.job_s)
        finally:
            self._idle.put(worker)
