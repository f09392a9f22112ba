"""RAPTOR routes: the trips of some service days, grouped so that none overtakes another of its route."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.model import DAY_S, HOUR, MINUTE, HeadwayRule
from planner.network.clock import ServiceClock
from planner.network.model import Headway, Network, Pattern, Train

AFTER_LAST_TRAIN_S = HOUR  # for a last walk or visit
RARE_GAP_S = 15 * MINUTE  # a line with this mean gap between its trains is rare


class Band(NamedTuple):
    """A period of one headway. Ready at t, a rider boards at max(t + wait, start) if that is before `end`."""

    start: int
    end: int
    wait: int


class Route(NamedTuple):
    """Trips in order of time. With bands there is one, whose times count from the moment that it leaves."""

    pattern: Pattern
    day: date
    shift: int  # from that day's seconds to the tour's
    rows: NDArray[np.intp]  # [trip]: its row in the pattern
    arrivals: NDArray[np.int32]  # [trip, call]
    departures: NDArray[np.int32]  # [trip, call]
    bands: tuple[Band, ...] = ()

    @property
    def train(self) -> Train:
        """The first trip, as transfer rules see it. A trip that a transfer names is alone in its route."""
        return Train(self.pattern.line, self.pattern.trip_ids[self.rows[0]])

    def first_departure(self, call: int = 0) -> int:
        return int(self.departures[0, call]) + min((band.start for band in self.bands), default=0)

    def last_departure(self, call: int) -> int:
        return int(self.departures[-1, call]) + max((band.end - 1 for band in self.bands), default=0)

    @property
    def last_arrival(self) -> int:
        return int(self.arrivals[-1, -1]) + max((band.end - 1 for band in self.bands), default=0)


def routes_of(network: Network, clock: ServiceClock, last_day: date, rule: HeadwayRule) -> list[Route]:
    """The routes from the clock's day to `last_day`, and those of earlier days that still route."""
    named = {train.trip_id for t in network.transfers for train in (t.arriving, t.leaving)} - {None}
    latest = [_latest(pattern) for pattern in network.patterns]
    # An hour more, for the night that a change of the clocks shortens.
    days_back = (max(latest, default=0) + HOUR) // DAY_S
    routes: list[Route] = []
    for offset in range(-days_back, (last_day - clock.day).days + 1):
        day = clock.day + timedelta(days=offset)
        shift, running = clock.shift_of(day), network.calendar.on(day).services
        for pattern, until in zip(network.patterns, latest, strict=True):
            rows = np.flatnonzero(running[pattern.services])
            if until + shift >= 0 and len(rows):
                route = Route(pattern, day, shift, rows, pattern.arrivals[rows], pattern.departures[rows])
                routes += _headway_routes(route, rule) if pattern.headways else _timed_routes(route, named)
    return routes


def service_ends(routes: Sequence[Route], not_before: int = 0) -> int:
    """The time after which nothing goes on."""
    return max([DAY_S, not_before, *(route.last_arrival for route in routes)]) + AFTER_LAST_TRAIN_S


def rare_lines(routes: Sequence[Route]) -> set[int]:
    """The timetabled lines on which a missed train means a long wait."""
    departures: defaultdict[int, list[int]] = defaultdict(list)
    for route in routes:
        if not route.pattern.headways:
            departures[route.pattern.line] += route.departures[:, 0].tolist()
    # Half of a line's trains go each way.
    return {
        line
        for line, times in departures.items()
        if len(times) <= 2 or (max(times) - min(times)) / (len(times) / 2) >= RARE_GAP_S
    }


def _latest(pattern: Pattern) -> int:
    return int(pattern.arrivals[:, -1].max()) + max((band.end for band in pattern.headways), default=0)


def _headway_routes(route: Route, rule: HeadwayRule) -> list[Route]:
    headways = route.pattern.headways
    if rule != "exact":
        bands = sorted(Band(h.start + route.shift, h.end + route.shift, _wait(h, rule)) for h in headways)
        return [route._replace(bands=tuple(band for band in bands if band.end + route.arrivals[0, -1] >= 0))]
    starts = np.unique(np.concatenate([np.arange(*headway, dtype=np.int32) for headway in headways]))
    later = starts[:, None] + route.shift
    rows = np.zeros(len(starts), np.intp)
    exact = route._replace(rows=rows, arrivals=route.arrivals + later, departures=route.departures + later)
    return [exact] if len(starts) else []


def _wait(headway: Headway, rule: HeadwayRule) -> int:
    return headway.every if rule == "full" else (headway.every + 1) // 2


def _timed_routes(route: Route, named: set[str | None]) -> Iterator[Route]:
    arrivals, departures = route.arrivals + route.shift, route.departures + route.shift
    order = np.lexsort((arrivals[:, -1], departures[:, 0]))
    order = order[arrivals[order, -1] >= 0]
    alone = np.array([route.pattern.trip_ids[row] in named for row in route.rows[order].tolist()], np.bool_)
    groups = _without_overtaking(order[~alone].tolist(), np.hstack([arrivals, departures]))
    for group in groups + [[trip] for trip in order[alone].tolist()]:
        yield route._replace(rows=route.rows[group], arrivals=arrivals[group], departures=departures[group])


def _without_overtaking(trips: list[int], times: NDArray[np.int32]) -> list[list[int]]:
    if trips and (np.diff(times[trips], axis=0) >= 0).all():
        return [trips]
    groups: list[list[int]] = []
    for trip in trips:
        behind = next((group for group in groups if (times[group[-1]] <= times[trip]).all()), None)
        if behind is None:
            groups.append([trip])
        else:
            behind.append(trip)
    return groups
