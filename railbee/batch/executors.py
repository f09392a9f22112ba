"""Who does the work: this process, a pool of processes or a Dask cluster, each as a standard executor."""

import logging
import multiprocessing
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple, TypeVar

from planner.formats.text import quoted
from planner.model.errors import InputError
from railbee.batch.job import Parcel
from sim.engine.processes import process_pool

Result = TypeVar("Result")

CONNECT_S = 10

_log = logging.getLogger("railbee.batch")


class Crew(NamedTuple):
    executor: Executor
    parcel: Any  # the parcel, or what stands for it in the executor's calls
    size: Callable[[], int]  # how many calls it runs at once; a cluster may grow and shrink


class _InThisProcess(Executor):
    """Unlike a thread, it stops at once on Ctrl-C."""

    def submit(self, call: Callable[..., Result], /, *args: Any, **kwargs: Any) -> Future[Result]:
        future: Future[Result] = Future()
        future.set_result(call(*args, **kwargs))
        return future


@contextmanager
def local_crew(parcel: Parcel, jobs: int) -> Iterator[Crew]:
    if jobs == 1:
        yield Crew(_InThisProcess(), parcel, lambda: 1)
        return
    others = set(multiprocessing.active_children())
    with process_pool(jobs) as pool:
        try:
            yield Crew(pool, parcel, lambda: jobs)
        except BaseException:
            # The pool would wait for its running calls, which can take minutes.
            for worker in set(multiprocessing.active_children()) - others:
                worker.kill()
            raise


@contextmanager
def cluster_crew(parcel: Parcel, address: str) -> Iterator[Crew]:
    client = _connect(address)
    try:
        if not client.nthreads():
            _log.warning("The cluster has no workers yet. The batch waits for one.")
        # Sent once. As a task, unlike scattered data, it is made again if the workers that hold it die.
        shared = client.submit(_as_it_is, parcel, pure=False)
        yield Crew(client.get_executor(pure=False), shared, lambda: max(1, sum(client.nthreads().values())))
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


def _as_it_is(parcel: Parcel) -> Parcel:
    return parcel
