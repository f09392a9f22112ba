"""stop_times.txt, which is nearly all of a feed, as columns of numbers."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.formats.text import quoted
from planner.network.gtfs import fields
from planner.network.gtfs.columns import Column
from planner.network.gtfs.table import FeedTable, Progress, RowBlock

Int32s = NDArray[np.int32]

BLANK = -1
UNWANTED = -1
_UNREADABLE = -2


class Calls(NamedTuple):
    """Stop times as columns. A trip's calls stand together, in order."""

    row: Int32s
    trip: Int32s
    stop: Int32s
    sequence: Int32s
    arrival: Int32s
    departure: Int32s
    boards: NDArray[np.bool_]
    alights: NDArray[np.bool_]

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


def read_stop_times(
    table: FeedTable, trips: dict[str, int], stops: dict[str, int], progress: Progress | None = None
) -> Calls:
    """The calls, with ids numbered by `trips` and `stops`, less those of UNWANTED trips."""
    times = _Codes(lambda text: fields.seconds(text) if text else BLANK)
    rules = _Codes(fields.between(0, 3, blank=0))
    codes = {"trip_id": _Codes(trips.__getitem__), "stop_id": _Codes(stops.__getitem__)}
    codes |= {"stop_sequence": _Codes(fields.whole), "arrival_time": times, "departure_time": times}
    required, optional = tuple(codes), ("pickup_type", "drop_off_type")
    codes |= dict.fromkeys(optional, rules)
    pieces: list[list[Any]] = [[np.zeros(0, kind)] for kind in [np.int32] * 6 + [np.bool_] * 2]
    for batch in table.batches(required, optional, progress):
        for piece, column in zip(pieces, _calls(table, batch, codes), strict=True):
            piece.append(column)
    # One column at a time, so that the pieces and the whole are never both in memory.
    columns = [np.concatenate(pieces.pop(0)) for _ in Calls._fields]
    order = np.argsort(columns[1].astype(np.int64) << 32 | columns[3], kind="stable")
    return _without_repeats(table, Calls._make(columns.pop(0)[order] for _ in Calls._fields))


def _calls(table: FeedTable, batch: RowBlock, codes: dict[str, _Codes]) -> Calls:
    read = {name: codes[name].of(column) for name, column in batch.columns.items()}
    wanted = read["trip_id"] >= 0
    for name, values in read.items():
        unreadable = (values == _UNREADABLE) & (wanted | (name == "trip_id"))
        for at in np.flatnonzero(unreadable).tolist():
            texts, picks = batch.columns[name]
            row, text = int(batch.rows[at]), texts[picks[at]].strip()
            if name not in ("trip_id", "stop_id"):
                table.value(row, name, text, codes[name].parse)
            kind = name.removesuffix("_id")
            table.skip([row], f"the {kind} {quoted(text)} is not in {kind}s.txt")
    regular = np.zeros(len(wanted), np.int32)
    calls = Calls(
        batch.rows,
        read["trip_id"],
        read["stop_id"],
        read["stop_sequence"],
        read["arrival_time"],
        read["departure_time"],
        read.get("pickup_type", regular) != 1,
        read.get("drop_off_type", regular) != 1,
    )
    return calls.where(wanted & (calls.stop >= 0))


def _without_repeats(table: FeedTable, calls: Calls) -> Calls:
    repeated = np.zeros(len(calls.row), np.bool_)
    repeated[1:] = (calls.trip[1:] == calls.trip[:-1]) & (calls.sequence[1:] == calls.sequence[:-1])
    table.skip(calls.row[repeated].tolist(), "an earlier row has the same trip_id and stop_sequence")
    return calls.where(~repeated)
