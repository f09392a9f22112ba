"""The trains of some service days, in groups that never overtake each other."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.model.options import HeadwayRule
from planner.model.seconds import DAY_S
from planner.network.clock import ServiceClock
from planner.network.model import Headway, Network, Pattern, Train

AFTER_LAST_TRAIN_S = 3600
RARE_GAP_S = 15 * 60


class Band(NamedTuple):
    """A rider who is ready at t boards at max(t + wait, start), if that is before `end`."""

    start: int
    end: int
    wait: int


class Run(NamedTuple):
    """Trains in order of time. With bands there is one, whose times count from the moment that it leaves."""

    pattern: Pattern
    day: date
    shift: int  # from that day's seconds to the tour's
    rows: NDArray[np.intp]  # [train]: its trip in the pattern
    arrivals: NDArray[np.int32]  # [train, call]
    departures: NDArray[np.int32]  # [train, call]
    bands: tuple[Band, ...] = ()

    @property
    def train(self) -> Train:
        """The first one. A trip that a transfer names is alone in its run."""
        return Train(self.pattern.line, self.pattern.trip_ids[self.rows[0]])

    def first_departure(self, call: int = 0) -> int:
        return int(self.departures[0, call]) + min((band.start for band in self.bands), default=0)

    def last_departure(self, call: int) -> int:
        return int(self.departures[-1, call]) + max((band.end - 1 for band in self.bands), default=0)

    @property
    def last_arrival(self) -> int:
        return int(self.arrivals[-1, -1]) + max((band.end - 1 for band in self.bands), default=0)


def runs_of(network: Network, clock: ServiceClock, last_day: date, rule: HeadwayRule) -> list[Run]:
    """From the clock's day to `last_day`, and the trains of earlier days that are still on their way."""
    named = {train.trip_id for t in network.transfers for train in (t.arriving, t.leaving)} - {None}
    latest = [_latest(pattern) for pattern in network.patterns]
    # An hour more, for the night that a change of the clocks shortens.
    days_back = (max(latest, default=0) + 3600) // DAY_S
    runs: list[Run] = []
    for offset in range(-days_back, (last_day - clock.day).days + 1):
        day = clock.day + timedelta(days=offset)
        shift, running = clock.shift_of(day), network.calendar.on(day).services
        for pattern, until in zip(network.patterns, latest, strict=True):
            rows = np.flatnonzero(running[pattern.services])
            if until + shift >= 0 and len(rows):
                run = Run(pattern, day, shift, rows, pattern.arrivals[rows], pattern.departures[rows])
                runs += _headway_runs(run, rule) if pattern.headways else _timed_runs(run, named)
    return runs


def service_ends(runs: Sequence[Run], not_before: int = 0) -> int:
    """Nothing goes on after this: a last walk or visit may outlast the last train."""
    return max([DAY_S, not_before, *(run.last_arrival for run in runs)]) + AFTER_LAST_TRAIN_S


def rare_lines(runs: Sequence[Run]) -> set[int]:
    """The timetabled lines on which a missed train means a long wait."""
    departures: defaultdict[int, list[int]] = defaultdict(list)
    for run in runs:
        if not run.pattern.headways:
            departures[run.pattern.line] += run.departures[:, 0].tolist()
    # Half of a line's trains go each way.
    return {
        line
        for line, times in departures.items()
        if len(times) <= 2 or (max(times) - min(times)) / (len(times) / 2) >= RARE_GAP_S
    }


def _latest(pattern: Pattern) -> int:
    return int(pattern.arrivals[:, -1].max()) + max((band.end for band in pattern.headways), default=0)


def _headway_runs(run: Run, rule: HeadwayRule) -> list[Run]:
    headways = run.pattern.headways
    if rule != "exact":
        bands = sorted(Band(h.start + run.shift, h.end + run.shift, _wait(h, rule)) for h in headways)
        return [run._replace(bands=tuple(band for band in bands if band.end + run.arrivals[0, -1] >= 0))]
    starts = np.unique(np.concatenate([np.arange(*headway, dtype=np.int32) for headway in headways]))
    later = starts[:, None] + run.shift
    rows = np.zeros(len(starts), np.intp)
    exact = run._replace(rows=rows, arrivals=run.arrivals + later, departures=run.departures + later)
    return [exact] if len(starts) else []


def _wait(headway: Headway, rule: HeadwayRule) -> int:
    return headway.every if rule == "full" else (headway.every + 1) // 2


def _timed_runs(run: Run, named: set[str | None]) -> Iterator[Run]:
    arrivals, departures = run.arrivals + run.shift, run.departures + run.shift
    order = np.lexsort((arrivals[:, -1], departures[:, 0]))
    order = order[arrivals[order, -1] >= 0]
    alone = np.array([run.pattern.trip_ids[row] in named for row in run.rows[order].tolist()], np.bool_)
    groups = _without_overtaking(order[~alone].tolist(), np.hstack([arrivals, departures]))
    for group in groups + [[train] for train in order[alone].tolist()]:
        yield run._replace(rows=run.rows[group], arrivals=arrivals[group], departures=departures[group])


def _without_overtaking(trains: list[int], times: NDArray[np.int32]) -> list[list[int]]:
    if trains and (np.diff(times[trains], axis=0) >= 0).all():
        return [trains]
    groups: list[list[int]] = []
    for train in trains:
        behind = next((group for group in groups if (times[group[-1]] <= times[train]).all()), None)
        if behind is None:
            groups.append([train])
        else:
            behind.append(train)
    return groups
