"""A worker's task: plan and simulate some tours. It reads nothing from its own machine."""

import dataclasses
import hashlib
import pickle
import tempfile
import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

import railbee
from planner.model import InputError, MultiDayPlan, Options, Request, Unclear
from planner.network.model import Network
from planner.phrases import say
from planner.planning.plan import plan
from railbee.batch.rows import ResultRow, error_row, tour_rows
from railbee.batch.tours import BadRow, TourRows, place_in, read_tour, unreadable_rows
from sim.delays.profile_lookup import DelayModel
from sim.settings import Settings
from sim.simulate import simulate

Results = dict[int, list[ResultRow]]  # by the tour's number

# One for each thread, since a cluster's worker has several and the planner's caches are keyed on the network.
_unpickled = threading.local()


@dataclass(frozen=True)
class BatchJob:
    """All that a tour's result depends on. Every tour gets the same seed, as it would when run alone."""

    network: Network
    options: Options
    settings: Settings
    delay_model: DelayModel
    defaults: Request  # for empty cells

    def digest(self) -> str:
        """A hash that is equal for equal jobs in any process, which a pickle's is not."""
        return hashlib.sha256(b"".join(piece + b"\0" for piece in _canonical_bytes(self))).hexdigest()

    def pickled(self, with_streets: bool = False) -> "PickledJob":
        """`with_streets` is for workers on other machines, which cannot open the network's file of them."""
        data, path = pickle.dumps(self, pickle.HIGHEST_PROTOCOL), self.network.streets
        streets = path.read_bytes() if with_streets and path else b""
        return PickledJob(railbee.__version__, hashlib.sha256(data + streets).hexdigest(), data, streets)


class PickledJob(NamedTuple):
    """A job that a worker unpickles once, however often it is sent."""

    version: str
    key: str
    data: bytes
    streets: bytes = b""


def work(payload: PickledJob, tours: Sequence[TourRows]) -> Results:
    if payload.version != railbee.__version__:
        raise InputError(f"A worker has Railbee {railbee.__version__}; this batch needs {payload.version}.")
    if getattr(_unpickled, "key", None) != payload.key:
        job = pickle.loads(payload.data)
        if payload.streets:
            _unpickled.folder = tempfile.TemporaryDirectory(prefix="railbee-")  # removed with the next job
            (path := Path(_unpickled.folder.name, "streets.zip")).write_bytes(payload.streets)
            job = dataclasses.replace(job, network=dataclasses.replace(job.network, streets=path))
        _unpickled.job, _unpickled.key = job, payload.key
    return {tour.number: _rows_or_errors(_unpickled.job, tour) for tour in tours}


def _rows_or_errors(job: BatchJob, tour: TourRows) -> list[ResultRow]:
    try:
        return list(_planned_rows(job, tour))
    except BadRow as error:
        causes = dict(unreadable_rows(tour)) | {error.args[1]: error.args[0]}
        return [error_row(tour, number, cause) for number, cause in sorted(causes.items())]
    except Unclear as error:
        return [error_row(tour, _row_naming(q.about, tour), str(Unclear([q]))) for q in error.questions]
    except InputError as error:
        return [error_row(tour, tour.number, str(error))]
    except Exception as error:  # a fault of ours in one tour must not cost the others
        return [error_row(tour, tour.number, f"Railbee failed on this tour ({error!r}).")]


def _planned_rows(job: BatchJob, tour: TourRows) -> Iterator[ResultRow]:
    reading = read_tour(tour, job.defaults)
    if reading.request.days > 1:
        from planner.planning.days import plan_days

        trip = plan_days(reading.request, job.network, job.options)
    else:
        trip = MultiDayPlan.of(plan(reading.request, job.network, job.options))
    if any(say("plan.interrupted") in notes for notes in (trip.notes, *(day.notes for day in trip.days))):
        raise KeyboardInterrupt  # the solver answers Ctrl-C with its best so far, which must not be kept
    reports = [
        simulate(day, job.network, job.settings, delay_model=job.delay_model) if day.reaches_end else None
        for day in trip.days
    ]
    return tour_rows(tour, reading, trip, reports)


def _row_naming(place: str, tour: TourRows) -> int:
    for row in tour.rows:
        if place in (place_in(row), row.cells["start"], row.cells["end"]) or place in row.cells["avoid"]:
            return row.number
    return tour.number


def _canonical_bytes(value: object) -> Iterator[bytes]:
    if isinstance(value, np.ndarray):
        yield value.tobytes()
    elif isinstance(value, Path) and value.is_file():
        yield hashlib.sha256(value.read_bytes()).digest()
    elif dataclasses.is_dataclass(value):
        yield from _canonical_bytes(tuple(getattr(value, field.name) for field in dataclasses.fields(value)))
    elif isinstance(value, tuple | frozenset):
        yield b"%d" % len(value)
        for part in value if isinstance(value, tuple) else sorted(value):
            yield from _canonical_bytes(part)
    else:
        yield repr(value).encode()
