"""Hands a batch's tours to workers, a few at a time, and records each result as it comes."""

import dataclasses
import hashlib
import logging
import time
from collections.abc import Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, wait
from contextlib import AbstractContextManager
from datetime import datetime
from itertools import islice

import railbee
from planner.folders import home
from planner.model import InputError
from railbee.batch.executors import WorkerPool, dask_pool, local_pool
from railbee.batch.job import BatchJob, Results, work
from railbee.batch.results import ResultStore
from railbee.batch.resume import ResumeFile
from railbee.batch.tours import TourRows
from sim.engine.processes import cores
from sim.engine.runs import Progress

RUNS_WORTH_A_PROCESS = 2000  # fewer take less time than the process takes to start
PLAN_IN_RUNS = 20  # about what it costs to plan a tour
TOURS_IN_A_CALL = 8
CALLS_PER_WORKER = 2  # under way at once, so that none idles and memory stays flat
POOL_ATTEMPTS = 3
RECOUNT_S = 2  # between counts of a cluster's workers

_log = logging.getLogger("railbee.batch")


class BatchRunner:
    """One run of a batch. It resumes an earlier one of the same rows and job, with that one's `present`."""

    def __init__(self, store: ResultStore, job: BatchJob, present: datetime, restart: bool = False) -> None:
        self.store = store
        today = None if job.defaults.date or store.all_dated else present.date()
        key = hashlib.sha256(f"{store.digest} {job.digest()} {today}".encode()).hexdigest()[:32]
        self.resume_file = ResumeFile(home() / "batches" / f"{key}.jsonl")
        earlier = None if restart else self.resume_file.earlier_present(railbee.__version__)
        for results in self.resume_file.earlier_results() if earlier else ():
            store.record(results)
        self.done = store.done
        if earlier and self.done:
            _log.warning(
                "Resuming the batch of %s: %s of %s tours are done. --restart starts afresh.",
                *(f"{earlier:%Y-%m-%d %H:%M}", f"{self.done:,}", f"{store.tours:,}"),
            )
            present = earlier
        else:
            self.resume_file.begin(present)
        options = dataclasses.replace(job.options, now=job.options.now or present)
        self._runs = job.settings.runs
        self._job = dataclasses.replace(job, options=options)

    def run(self, jobs: int | None, scheduler: str | None, progress: Progress) -> None:
        progress(self.done, self.store.tours)
        if scheduler is not None:
            self._plan_with(dask_pool(self._job.pickled(with_streets=True), scheduler), progress, self._left)
            return
        payload = self._job.pickled()
        # The first tour here, so that on a new machine the search is compiled once, and not by each worker.
        self._plan_with(local_pool(payload, 1), progress, most=1)
        for _ in range(POOL_ATTEMPTS):
            worthwhile = min(cores(), self._left * (PLAN_IN_RUNS + self._runs) // RUNS_WORTH_A_PROCESS)
            size = max(1, min(jobs or worthwhile, self._left))
            try:
                self._plan_with(local_pool(payload, size), progress, self._left)
                return
            except BrokenExecutor:
                _log.warning("A worker process died. Its tours are planned again.")
        raise InputError("Worker processes keep dying, perhaps for lack of memory. Try fewer --jobs.")

    @property
    def _left(self) -> int:
        return self.store.tours - self.done

    def _plan_with(self, opening: AbstractContextManager[WorkerPool], progress: Progress, most: int) -> None:
        with opening as pool:
            for results in _results(pool, self.store.pending(), min(most, self._left)):
                self.store.record(results)
                self.resume_file.add(results)
                self.done += len(results)
                progress(self.done, self.store.tours)


def _results(pool: WorkerPool, tours: Iterator[TourRows], left: int) -> Iterator[Results]:
    running: set[Future[Results]] = set()
    size, recount_at = 1, 0.0
    while left or running:
        if time.monotonic() > recount_at:
            size, recount_at = pool.size(), time.monotonic() + RECOUNT_S
        has_room = left > 0 and len(running) < CALLS_PER_WORKER * size
        if has_room:
            # Smaller towards the end, so that the workers finish together.
            some = list(islice(tours, max(1, min(TOURS_IN_A_CALL, left // (2 * CALLS_PER_WORKER * size)))))
            running.add(pool.executor.submit(work, pool.payload, some))
            left -= len(some)
        finished, running = wait(running, 0 if has_room else RECOUNT_S, FIRST_COMPLETED)
        yield from (future.result() for future in finished)
