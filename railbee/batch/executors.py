"""The executors of a batch: this process, a pool of processes or a Dask cluster."""

import logging
import multiprocessing
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

from planner.formats.text import quoted
from planner.model import InputError
from railbee.batch.job import PickledJob
from sim.engine.processes import process_pool

CONNECT_S = 10  # to reach a Dask scheduler

_log = logging.getLogger("railbee.batch")


class WorkerPool(NamedTuple):
    executor: Executor
    payload: Any  # the pickled job, or what stands for it in the executor's calls
    size: Callable[[], int]  # how many calls it runs at once; a cluster may grow and shrink


class _InlineExecutor(Executor):
    """Runs each call in the caller's thread, so that Ctrl-C stops it at once."""

    def submit(self, call: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        future: Future[Any] = Future()
        future.set_result(call(*args, **kwargs))
        return future


@contextmanager
def local_pool(payload: PickledJob, jobs: int) -> Iterator[WorkerPool]:
    if jobs == 1:
        yield WorkerPool(_InlineExecutor(), payload, lambda: 1)
        return
    others = set(multiprocessing.active_children())
    with process_pool(jobs) as pool:
        try:
            yield WorkerPool(pool, payload, lambda: jobs)
        except BaseException:
            # The pool would wait for its running calls, which can take minutes.
            for worker in set(multiprocessing.active_children()) - others:
                worker.kill()
            raise


@contextmanager
def dask_pool(payload: PickledJob, address: str) -> Iterator[WorkerPool]:
    client = _connect(address)
    try:
        if not client.nthreads():
            _log.warning("The cluster has no workers yet. The batch waits for one.")
        # Sent once. As a task, unlike scattered data, it is made again if the workers that hold it die.
        shared = client.submit(PickledJob, *payload, pure=False)
        yield WorkerPool(
            client.get_executor(pure=False), shared, lambda: max(1, sum(client.nthreads().values()))
        )
    except (InputError, BrokenPipeError):
        raise
    except Exception as error:  # Dask passes on whatever the network and the workers raise
        raise InputError(
            f"The cluster at {address} failed ({str(error)[:300] or type(error).__name__}). "
            "Check that it is running, and that its workers have this version of Railbee."
        ) from None
    finally:
        with suppress(Exception):
            client.close(timeout=2)


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--scheduler needs Dask: pip install distributed") from None
    if not address.strip():  # Dask would start a cluster of its own
        raise InputError("--scheduler needs an address, like tcp://127.0.0.1:8786.")
    try:
        return Client(address, timeout=CONNECT_S, set_as_default=False)
    except Exception as error:  # a malformed address raises several kinds
        raise InputError(f"No Dask scheduler answers at {quoted(address)}: {error}.") from None
