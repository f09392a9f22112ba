"""Tables of travel times: [origin, slot, target], for riders who set out at the start of the slot."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np

from planner.model import NEVER
from planner.routing.range_raptor import Cells, Indices, Labels, fill_cells, last_slot, new_labels
from planner.routing.raptor_data import Endpoints, Ints, RaptorData
from planner.routing.routes import LONGEST_NIGHT_WAIT_S

NO_LIMITS = np.zeros(0, np.int64)


class TravelTable:
    """A table in which every cell is exact."""

    search_size = 0  # the calls and transfers that working out a cell may pass over

    def __init__(self, travel: Ints, starts: range) -> None:
        self.travel, self.starts = travel, starts

    def refine(self, cells: Indices, arrive_by: Indices | None = None) -> None:
        """Makes the cells with those flat indices exact, or shows that they cannot arrive by those times."""

    def fill(self, slots: Sequence[range] | None = None, jobs: int = 1) -> None:
        """Makes exact the cells of those slots, which are given for the first origins, or else every cell."""

    def seconds(self, origin: int, slot: int, target: int) -> int:
        return self.travel.item(origin, slot, target)

    def last_slot(self, origin: int, target: int, arrive_by: int) -> int:
        """The last slot from which a rider is in time, or -1."""
        starts = np.arange(self.starts.start, self.starts.stop, self.starts.step)
        in_time = np.flatnonzero(starts + self.travel[origin, :, target] <= min(arrive_by, NEVER - 1))
        return in_time.item(-1) if len(in_time) else -1


class NightRule(NamedTuple):
    """The limit on waits for the next service day's trips, which range RAPTOR does not know of."""

    first_departure: int  # of those trips
    arrival: Callable[
        [int, int, int, int], int
    ]  # for an origin, target, start and deadline, within the limit


class LazyTable(TravelTable):
    """A table whose cells hold lower bounds until they are asked for.

    A bound is the least that the leg ever takes, or what an earlier start is known to need. So leaving later
    never arrives sooner, and a solver can read the table as it stands.
    """

    def __init__(
        self,
        data: RaptorData,
        ends: Endpoints,
        bounds: Ints,
        span: tuple[range, int],
        night: NightRule | None,
    ) -> None:
        starts, horizon = span
        super().__init__(bounds, starts)
        self._data, self._ends, self._night = data, ends, night
        self._cells = Cells(self.travel, self.travel >= NEVER, starts.start, starts.step, horizon)
        self._exact = (self._cells.known.copy() if night else self._cells.known).ravel()
        self._unlimited: dict[tuple[int, int, int], int] = {}  # [cell]: its arrival if any wait would do
        self.search_size = len(data.calls) + len(data.transfers.rows)
        self._labels = new_labels(data, len(bounds))

    def refine(self, cells: Indices, arrive_by: Indices | None = None) -> None:
        todo = np.flatnonzero(~self._exact[cells])
        if len(todo):
            todo = todo[cells[todo].argsort()]
            self._refine(cells[todo], self._labels, NO_LIMITS if arrive_by is None else arrive_by[todo])

    def fill(self, slots: Sequence[range] | None = None, jobs: int = 1) -> None:
        count, size, _ = self.travel.shape
        slots = [range(size)] * count if slots is None else slots

        def fill_row(origin: int, own: range) -> None:
            first, beyond = ((origin * size + min(slot, size)) * count for slot in (own.start, own.stop))
            labels = self._labels if jobs == 1 else new_labels(self._data, count)
            self._refine(np.flatnonzero(~self._exact[first:beyond]) + first, labels)

        with ThreadPoolExecutor(jobs) as pool:
            list((map if jobs == 1 else pool.map)(fill_row, range(len(slots)), slots))

    def seconds(self, origin: int, slot: int, target: int) -> int:
        cell = (origin * len(self.starts) + slot) * len(self.travel) + target
        if not self._exact[cell]:
            self._refine(np.array([cell]), self._labels)
        return self.travel.item(cell)

    def last_slot(self, origin: int, target: int, arrive_by: int) -> int:
        arrive_by = limit = min(arrive_by, self._cells.horizon)
        while True:
            slot = last_slot(self._data, self._ends, self._labels, self._cells, (origin, target, arrive_by))
            if not self._night or slot < 0 or self.starts[slot] + self.seconds(origin, slot, target) <= limit:
                return slot
            # That journey has too long a wait, so only one that arrives before it can be the last.
            arrive_by = min(arrive_by, self._unlimited.get((origin, slot, target), NEVER)) - 1

    def _refine(self, cells: Indices, labels: Labels, arrive_by: Indices = NO_LIMITS) -> None:
        if self._night is None:
            fill_cells(self._data, self._ends, labels, self._cells, cells, arrive_by)
            return
        known = self._cells.known.ravel()
        unknown = ~known[cells]
        limits = arrive_by[unknown] if len(arrive_by) else arrive_by
        fill_cells(self._data, self._ends, labels, self._cells, cells[unknown], limits)
        self._limit_waits(np.unique(cells[known[cells]]), self._night)

    def _limit_waits(self, cells: Indices, night: NightRule) -> None:
        """Searches again wherever a journey ends late enough, and is slow enough, to hold too long a wait."""
        origins, slots, targets = np.unravel_index(cells, self.travel.shape)
        seconds, starts = self.travel.take(cells), self.starts.start + slots * self.starts.step
        is_slow = (seconds < NEVER) & (seconds - self._ends.least[origins, targets] >= LONGEST_NIGHT_WAIT_S)
        for at in np.flatnonzero(is_slow & (starts + seconds >= night.first_departure)).tolist():
            origin, slot, target = origins.item(at), slots.item(at), targets.item(at)
            self._unlimited[origin, slot, target] = starts.item(at) + seconds.item(at)
            arrival = night.arrival(origin, target, starts.item(at), self._cells.horizon)
            self.travel.put(cells[at], arrival - starts[at] if arrival < NEVER else NEVER)
        self._exact[cells] = True
