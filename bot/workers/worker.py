"""A process of low priority that runs one job at a time, and is killed when a job overruns.

The standard process pool cannot stop a running job, and its workers outlive a parent that is killed.
"""

import contextlib
import gc
import multiprocessing
import os
import signal
import threading
import time
import traceback
from collections.abc import Callable
from multiprocessing.connection import Connection
from typing import Any, Generic, NamedTuple, TypeVar

from planner.model import InputError

Result = TypeVar("Result")

_NICENESS = 5  # lower still, and a map would crawl on a machine that has other work
_ALLOCATIONS_A_COLLECTION = 100_000  # with the default, collecting stalls a plan for longer than it takes
_START_S = 600  # with no cache to load, warming up compiles


class WorkerFailed(Exception):
    """The job raised something unexpected, or the process died."""


class JobResult(NamedTuple, Generic[Result]):
    result: Result
    processor_s: float


def timed(job: Callable[[], Result]) -> JobResult[Result]:
    began = time.thread_time()
    return JobResult(job(), time.thread_time() - began)


class Worker:
    """A worker process. `run` blocks, so it is called from a thread. Jobs and results must pickle."""

    def __init__(self, warm_up: Callable[[], object]) -> None:
        self._warm_up = warm_up
        self._closed = False
        self._warm = False
        self._replacing = threading.Lock()
        self._start()

    @property
    def ready(self) -> bool:
        """Whether it has warmed up."""
        with contextlib.suppress(OSError):  # the pipe of one that is being replaced is closed
            return self._warm or self._pipe.poll()
        return False

    def run(self, job: Callable[[], Result], limit_s: float) -> JobResult[Result]:
        """Runs a job. Raises TimeoutError past the limit, and the job's own InputError."""
        if not self._process.is_alive():
            self._replace()
        try:
            if not self._warm:
                self._receive(_START_S)
                self._warm = True
            self._pipe.send(job)
            outcome = self._receive(limit_s)
        except TimeoutError:
            self._replace()
            raise
        except (EOFError, OSError):
            self._replace()
            raise WorkerFailed("The worker process died.") from None
        if isinstance(outcome, Exception):
            raise outcome
        return JobResult(*outcome)

    def close(self) -> None:
        with self._replacing:
            self._closed = True
            self._kill()

    def _receive(self, limit_s: float) -> Any:
        if not self._pipe.poll(limit_s):
            raise TimeoutError
        return self._pipe.recv()

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")  # a fork would copy other threads' held locks
        self._pipe, far_end = context.Pipe()
        self._process = context.Process(target=_serve, args=(far_end, self._warm_up), daemon=True)
        self._process.start()
        far_end.close()
        self._warm = False

    def _replace(self) -> None:
        with self._replacing:
            self._kill()
            if not self._closed:
                self._pipe.close()
                self._start()

    def _kill(self) -> None:
        self._process.kill()
        self._process.join()


def _serve(pipe: "Connection[Any, Any]", warm_up: Callable[[], object]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    gc.set_threshold(_ALLOCATIONS_A_COLLECTION)
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    threading.Thread(target=_die_with_parent, daemon=True).start()
    with contextlib.suppress(EOFError, BrokenPipeError):
        pipe.send(_attempt(warm_up))
        while True:
            pipe.send(_attempt(pipe.recv()))


def _attempt(job: Callable[[], object]) -> JobResult[object] | Exception:
    try:
        return timed(job)
    except InputError as error:
        return error
    except Exception:  # It may not pickle, but its traceback does.
        return WorkerFailed(traceback.format_exc())


def _die_with_parent() -> None:
    if (parent := multiprocessing.parent_process()) is not None:
        parent.join()
        os._exit(0)
