"""What a worker does. It gets all that a result depends on, and so reads nothing from its own machine."""

import dataclasses
import hashlib
import pickle
import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

import railbee
from planner.model.errors import InputError, Unclear
from planner.model.options import Options
from planner.model.request import Request
from planner.network.model import Network
from planner.phrases import say
from planner.planning.plan import plan
from railbee.batch.rows import ResultRow, error_entry, tour_entries
from railbee.batch.tours import BadRow, Tour, read_tour, unreadable_rows
from sim.delays.profile_lookup import DelayModel
from sim.settings import Settings
from sim.simulate import simulate

Results = dict[int, list[ResultRow]]  # by the tour's number

# One for each thread, since a cluster's worker has several and the planner's caches are keyed on the network.
_unpacked = threading.local()


@dataclass(frozen=True)
class Job:
    """Every tour gets the same seed, so its result is what `railbee simulate` gives for it alone."""

    network: Network
    options: Options
    settings: Settings
    delay_model: DelayModel
    defaults: Request  # for empty cells

    def digest(self) -> str:
        """Equal for equal jobs in any process, which a pickle is not."""
        digest = hashlib.sha256()
        for piece in _pieces(self):
            digest.update(piece + b"\0")
        return digest.hexdigest()

    def packed(self) -> "Parcel":
        data = pickle.dumps(self, pickle.HIGHEST_PROTOCOL)
        return Parcel(railbee.__version__, hashlib.sha256(data).hexdigest(), data)


class Parcel(NamedTuple):
    """A job that a worker unpacks once, however often it is sent."""

    version: str
    key: str
    data: bytes


def work(parcel: Parcel, tours: Sequence[Tour]) -> Results:
    if parcel.version != railbee.__version__:
        raise InputError(f"A worker has Railbee {railbee.__version__}; this batch needs {parcel.version}.")
    if getattr(_unpacked, "key", None) != parcel.key:
        _unpacked.job, _unpacked.key = pickle.loads(parcel.data), parcel.key
    return {tour.number: _entries_or_errors(_unpacked.job, tour) for tour in tours}


def _entries_or_errors(job: Job, tour: Tour) -> list[ResultRow]:
    try:
        return _entries(job, tour)
    except BadRow as error:
        causes = dict(unreadable_rows(tour)) | {error.args[1]: error.args[0]}
        return [error_entry(tour, number, cause) for number, cause in sorted(causes.items())]
    except Unclear as error:
        return [error_entry(tour, _row_naming(q.about, tour), str(Unclear([q]))) for q in error.questions]
    except InputError as error:
        return [error_entry(tour, tour.number, str(error))]
    except Exception as error:  # a fault of ours in one tour must not cost the others
        return [error_entry(tour, tour.number, f"Railbee failed on this tour ({error!r}).")]


def _entries(job: Job, tour: Tour) -> list[ResultRow]:
    reading = read_tour(tour, job.defaults)
    itinerary = plan(reading.request, job.network, job.options)
    if say("plan.interrupted") in itinerary.notes:
        raise KeyboardInterrupt  # the solver answers Ctrl-C with its best so far, which must not be kept
    report = None
    if itinerary.reaches_end:
        report = simulate(itinerary, job.network, job.settings, delay_model=job.delay_model)
    return list(tour_entries(tour, reading, itinerary, report))


def _row_naming(place: str, tour: Tour) -> int:
    naming = (
        row.number
        for row in tour.rows
        if place in (row.cells["station"], row.cells["start"], row.cells["end"])
        or place in row.cells["avoid"]
    )
    return next(naming, tour.number)


def _pieces(value: object) -> Iterator[bytes]:
    if isinstance(value, np.ndarray):
        yield value.tobytes()
    elif dataclasses.is_dataclass(value):
        yield from _pieces(tuple(getattr(value, field.name) for field in dataclasses.fields(value)))
    elif isinstance(value, tuple | frozenset):
        yield b"%d" % len(value)
        for part in value if isinstance(value, tuple) else sorted(value):
            yield from _pieces(part)
    else:
        yield repr(value).encode()
