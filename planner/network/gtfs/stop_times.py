"""stop_times.txt, which is nearly all of a feed, as columns of numbers."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.formats.text import quoted
from planner.network.gtfs import fields
from planner.network.gtfs.columns import Column
from planner.network.gtfs.table import BadCell, FeedTable, Progress, RowBlock, parsed
from planner.network.gtfs.trips import destination

Int32s = NDArray[np.int32]

BLANK = -1
UNWANTED = -1
_UNREADABLE = -2

# A call's flags hold its pickup_type in the two lowest bits, its drop_off_type in the next two, and these.
APPROXIMATE = 16
ON_DEMAND = 32  # its times are a window in which it may be booked

_WINDOW = ("start_pickup_drop_off_window", "end_pickup_drop_off_window")


class Calls(NamedTuple):
    """Stop times as columns. A trip's calls stand together, in order."""

    row: Int32s
    trip: Int32s
    stop: Int32s
    sequence: Int32s
    arrival: Int32s
    departure: Int32s
    flags: NDArray[np.uint8]
    sign: NDArray[np.integer[Any]]  # its stop_headsign, as a position in a list of them; 0 is none

    @property
    def boards(self) -> NDArray[np.bool_]:
        return np.asarray(self.flags & 3 != 1)

    @property
    def alights(self) -> NDArray[np.bool_]:
        return np.asarray(self.flags >> 2 & 3 != 1)

    def where(self, chosen: NDArray[np.bool_]) -> "Calls":
        return self if chosen.all() else Calls._make(column[chosen] for column in self)

    def trip_bounds(self) -> NDArray[np.intp]:
        """Where each trip starts, and where the last one ends."""
        return np.flatnonzero(np.diff(self.trip, prepend=np.int32(-1), append=np.int32(-1)))


class _Codes(dict[str, int]):
    """A cache of parsed cells: a column has few distinct values."""

    def __init__(self, parse: Callable[[str], int]) -> None:
        self.parse = parse

    def __missing__(self, text: str) -> int:
        try:
            self[text] = self.parse(text.strip())
        except (ValueError, KeyError):
            return _UNREADABLE
        return self[text]

    def of(self, column: Column) -> Int32s:
        return np.fromiter(map(self.__getitem__, column.texts), np.int32, len(column.texts))[column.picks]


class StopTimes:
    """Reads the table. `trips` and `stops` give each id its number; an UNWANTED trip is passed over."""

    def __init__(self, table: FeedTable, trips: dict[str, int], stops: dict[str, int]) -> None:
        self.table = table
        self.signs = {"": 0}
        self.listed = np.zeros(len(trips), np.int64)  # [trip]: its rows, usable or not
        times = _Codes(lambda text: fields.seconds(text) if text else BLANK)
        self._required = {
            "trip_id": _Codes(trips.__getitem__),
            "stop_id": _Codes(stops.__getitem__),
            "stop_sequence": _Codes(fields.whole),
            "arrival_time": times,
            "departure_time": times,
        }
        self._optional = {
            **dict.fromkeys(("pickup_type", "drop_off_type"), _Codes(fields.between(0, 3, blank=0))),
            **dict.fromkeys(_WINDOW, times),
            "timepoint": _Codes(lambda text: APPROXIMATE * (text in ("0", "0.0"))),
            "stop_headsign": _Codes(lambda text: self.signs.setdefault(destination(text), len(self.signs))),
        }

    def read(self, progress: Progress | None = None) -> Calls:
        pieces: list[list[Any]] = [[np.zeros(0, kind)] for kind in [np.int32] * 6 + [np.uint8] * 2]
        for batch in self.table.batches(tuple(self._required), tuple(self._optional), progress):
            for piece, column in zip(pieces, self._calls(batch), strict=True):
                piece.append(column)
        # One column at a time, so that the pieces and the whole are never both in memory.
        columns = [np.concatenate(pieces.pop(0)) for _ in Calls._fields]
        order = np.argsort(columns[1].astype(np.int64) << 32 | columns[3], kind="stable")
        return self._without_repeats(Calls._make(columns.pop(0)[order] for _ in Calls._fields))

    def _calls(self, batch: RowBlock) -> Calls:
        codes = self._required | self._optional
        read = {name: codes[name].of(column) for name, column in batch.columns.items()}
        usable = read["trip_id"] != UNWANTED
        np.add.at(self.listed, read["trip_id"][read["trip_id"] >= 0], 1)
        for name, values in read.items():
            for at in np.flatnonzero((values == _UNREADABLE) & usable).tolist():
                texts, picks = batch.columns[name]
                self._skip(int(batch.rows[at]), name, texts[picks[at]].strip(), codes[name])
                usable[at] = False
        zero = np.zeros(len(usable), np.int32)
        flags = (
            read.get("pickup_type", zero) | read.get("drop_off_type", zero) << 2 | read.get("timepoint", zero)
        )
        arrival, departure = read["arrival_time"], read["departure_time"]
        if all(name in read for name in _WINDOW):
            opens, closes = (read[name] for name in _WINDOW)
            window = (arrival == BLANK) & (departure == BLANK) & (opens >= 0) & (closes >= 0)
            arrival[window], departure[window] = opens[window], closes[window]
            flags[window] |= ON_DEMAND
        signs = read.get("stop_headsign", zero).astype(np.min_scalar_type(len(self.signs)))
        ids = (read[name] for name in ("trip_id", "stop_id", "stop_sequence"))
        return Calls._make([batch.rows, *ids, arrival, departure, flags.astype(np.uint8), signs]).where(
            usable
        )

    def _skip(self, row: int, column: str, text: str, codes: _Codes) -> None:
        try:
            parsed(column, text, codes.parse)
        except BadCell as bad:
            self.table.skip([row], str(bad), lost=True)
        except KeyError:
            kind = column.removesuffix("_id")
            # Nothing says that a trip which the feed does not list is one that runs.
            self.table.skip([row], f"the {kind} {quoted(text)} is not in {kind}s.txt", lost=kind == "stop")

    def _without_repeats(self, calls: Calls) -> Calls:
        repeated = np.zeros(len(calls.row), np.bool_)
        repeated[1:] = (calls.trip[1:] == calls.trip[:-1]) & (calls.sequence[1:] == calls.sequence[:-1])
        self.table.skip(calls.row[repeated].tolist(), "an earlier row has the same trip_id and stop_sequence")
        return calls.where(~repeated)
