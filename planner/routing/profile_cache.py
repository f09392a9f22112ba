"""A cache of the whole day's travel times from each station that is asked about again and again."""

import zlib
from collections import Counter
from collections.abc import Callable, Sequence

import numpy as np

from planner.model import NEVER
from planner.routing.raptor_data import Ints

Sweep = Callable[[int, Sequence[int], range, int], Ints]  # as Router.travel, between stations

# Keeping a row costs about three sweeps, and one plan may sweep twice.
SWEEPS_BEFORE_KEEPING = 2
KEPT_BYTES = 16_000_000  # for each router
KEPT_ROW_CELLS = 1_000_000  # stations times minutes; a larger network keeps nothing


class ProfileCache:
    """Gives exactly what the sweep would. Threads that race on a station only repeat some work."""

    def __init__(self, sweep: Sweep, stations: int, day: range) -> None:
        self._sweep, self._stations, self._day = sweep, range(stations), day
        self._asked: Counter[int] = Counter()
        self._rows: dict[int, list[bytes]] = {}
        self._room = KEPT_BYTES if stations * len(day) <= KEPT_ROW_CELLS else 0

    def travel(self, origin: int, targets: Sequence[int], starts: range, horizon: int) -> Ints:
        within = len(starts) > 1 and starts[0] in self._day and starts[-1] in self._day
        row = self._row(origin) if within and starts.step == self._day.step else None
        if row is None:
            return self._sweep(origin, targets, starts, horizon)
        steps = np.frombuffer(b"".join(zlib.decompress(row[target]) for target in targets), np.int32)
        first = self._day.index(starts[0])
        travel = steps.reshape(len(targets), -1).cumsum(axis=1, dtype=np.int32).T[first : first + len(starts)]
        leaves = np.arange(starts.start, starts.stop, starts.step)[:, None]
        return np.where(leaves + travel <= horizon, travel, np.int32(NEVER))

    def _row(self, origin: int) -> list[bytes] | None:
        self._asked[origin] += 1
        if self._asked[origin] > SWEEPS_BEFORE_KEEPING and origin not in self._rows and self._room > 0:
            # From one minute to the next a time mostly stays, or falls by 60, which packs well.
            steps = np.diff(self._sweep(origin, self._stations, self._day, NEVER - 1).T, prepend=np.int32(0))
            self._rows[origin] = [zlib.compress(column.tobytes(), 1) for column in steps]
            self._room -= sum(map(len, self._rows[origin]))
        return self._rows.get(origin)
