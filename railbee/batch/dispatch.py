"""Hands a batch's tours to a crew, a few at a time, and records each result as it comes."""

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
from planner.model.errors import InputError
from railbee.batch.executors import Crew, cluster_crew, local_crew
from railbee.batch.job import Job, Parcel, Results, work
from railbee.batch.results import Ledger
from railbee.batch.resume import ResumeFile, resume_path
from railbee.batch.tours import Tour
from sim.engine.processes import cores
from sim.engine.runs import Progress

RUNS_WORTH_A_PROCESS = 2000  # fewer take less time than the process takes to start
PLAN_IN_RUNS = 20  # about what it costs to plan a tour
TOURS_IN_A_CALL = 8
POOL_ATTEMPTS = 3
RECOUNT_S = 2

_log = logging.getLogger("railbee.batch")


class Batch:
    """Goes on from where an earlier run of the same rows and the same job stopped."""

    def __init__(self, ledger: Ledger, job: Job, present: datetime, restart: bool = False) -> None:
        """`present` is for a job that names none, and gives way to that of the earlier run."""
        self.ledger = ledger
        today = None if job.defaults.date or ledger.all_dated else present.date()
        key = hashlib.sha256(f"{ledger.digest} {job.digest()} {today}".encode()).hexdigest()[:32]
        self.resume_file = ResumeFile(resume_path(key))
        earlier = None if restart else self.resume_file.earlier_present(railbee.__version__)
        for results in self.resume_file.earlier_results() if earlier else ():
            ledger.record(results)
        self.done = ledger.done
        if earlier and self.done:
            _log.warning(
                "Resuming the batch of %s: %s of %s tours are done. --restart starts afresh.",
                *(f"{earlier:%Y-%m-%d %H:%M}", f"{self.done:,}", f"{ledger.tours:,}"),
            )
            present = earlier
        else:
            self.resume_file.begin(present)
        options = dataclasses.replace(job.options, now=job.options.now or present)
        self._runs = job.settings.runs
        self._parcel: Parcel = dataclasses.replace(job, options=options).packed()

    def run(self, jobs: int | None, scheduler: str | None, progress: Progress) -> None:
        progress(self.done, self.ledger.tours)
        if scheduler is not None:
            self._plan_with(cluster_crew(self._parcel, scheduler), progress, self._left)
            return
        # The first tour here, so that on a new machine the search is compiled once, and not by each worker.
        self._plan_with(local_crew(self._parcel, 1), progress, most=1)
        for _ in range(POOL_ATTEMPTS):
            worthwhile = min(cores(), self._left * (PLAN_IN_RUNS + self._runs) // RUNS_WORTH_A_PROCESS)
            size = max(1, min(jobs or worthwhile, self._left))
            try:
                self._plan_with(local_crew(self._parcel, size), progress, self._left)
                return
            except BrokenExecutor:
                _log.warning("A worker process died. Its tours are planned again.")
        raise InputError("Worker processes keep dying, perhaps for lack of memory. Try fewer --jobs.")

    @property
    def _left(self) -> int:
        return self.ledger.tours - self.done

    def _plan_with(self, hired: AbstractContextManager[Crew], progress: Progress, most: int) -> None:
        with hired as crew:
            for results in _results(crew, self.ledger.pending(), min(most, self._left)):
                self.ledger.record(results)
                self.resume_file.add(results)
                self.done += len(results)
                progress(self.done, self.ledger.tours)


def _results(crew: Crew, tours: Iterator[Tour], left: int) -> Iterator[Results]:
    """Keeps two calls a worker under way, so that none idles and memory stays flat."""
    running: set[Future[Results]] = set()
    size, recount_at = 1, 0.0
    while left or running:
        if time.monotonic() > recount_at:
            size, recount_at = crew.size(), time.monotonic() + RECOUNT_S
        has_room = left > 0 and len(running) < 2 * size
        if has_room:
            # Smaller towards the end, so that the workers finish together.
            some = list(islice(tours, max(1, min(TOURS_IN_A_CALL, left // (4 * size)))))
            running.add(crew.executor.submit(work, crew.parcel, some))
            left -= len(some)
        finished, running = wait(running, 0 if has_room else RECOUNT_S, FIRST_COMPLETED)
        for future in finished:
            yield future.result()
