"""The rider's own search for a new route: A* over platforms, by the timetable and the notices.

It knows suspensions, closures and late lines, and not how the day's trains are really running.
"""

from collections.abc import Iterator
from functools import lru_cache
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from planner.network.model import NO_TRAIN
from sim.delays.disturbances import Notices
from sim.engine.bounds import least_seconds
from sim.engine.departures import Departure
from sim.engine.footpaths import Footpaths
from sim.engine.intentions import Route, Step
from sim.engine.timetable import NEVER, Roster, SimTime, Timetable

REMEMBERED_ROUTES = 5000


class Avoided(NamedTuple):
    lines: frozenset[int] = frozenset()
    stations: frozenset[int] = frozenset()  # they may be ridden through


class RerouteQuery(NamedTuple):
    platforms: tuple[int, ...]  # the rider is ready on any of these
    ready: SimTime
    target: int  # a station
    ruled_out: frozenset[int]  # patterns that have let the rider down


class _Label(NamedTuple):
    platform: int
    before: "_Label | None" = None
    ride: Departure | None = None  # None: on foot


class Detours:
    def __init__(self, timetable: Timetable, paths: Footpaths, avoided: Avoided, known: Notices) -> None:
        self.timetable, self.paths, self.avoided, self.known = timetable, paths, avoided, known
        periods = (p for table in (known.suspended, known.closed) for ps in table.values() for p in ps)
        self.reopenings = sorted({period.end for period in periods if period.end < NEVER})
        self._find = lru_cache(REMEMBERED_ROUTES)(lambda query: _Search(self, query).run())

    def find(self, query: RerouteQuery) -> Route | None:
        """From the next whole minute, so that runs share their searches."""
        return self._find(query._replace(ready=-(-query.ready // 60) * 60))

    def next_train(self, roster: Roster, call: int, ready: SimTime) -> tuple[int, int] | None:
        """Its number, and how long after its timetabled time the rider expects it."""
        if (number := roster.next_train(call, ready)) is None:
            return None
        due = roster.departures.item(number, call)
        wait = max(ready - due, 0) + roster.workings[number].headway // 2
        return number, wait + self.known.lateness(roster.line, due)


@lru_cache(maxsize=4)
def ordinary_detours(timetable: Timetable, change_time: int, avoided: Avoided) -> Detours:
    """With no notices, the tours of one day can share their searches too."""
    return Detours(timetable, Footpaths(timetable.network, change_time), avoided, Notices())


class _Search:
    def __init__(self, detours: Detours, query: RerouteQuery) -> None:
        self._detours, self._query = detours, query
        self._platforms = detours.timetable.network.platforms
        self._least = least_seconds(detours.timetable.network, query.target)
        self._queue: list[tuple[SimTime, int, SimTime, _Label]] = []
        self._order = count()
        self._best: dict[tuple[int, bool], SimTime] = {}  # by platform, and whether just off a train
        self._boarded: dict[int, list[tuple[int, SimTime]]] = {}  # by pattern: calls, and when each set out

    def run(self) -> Route | None:
        for platform in self._query.platforms:
            self._reach(self._query.ready, _Label(platform))
        while self._queue:
            _, _, now, label = heappop(self._queue)
            if self._platforms[label.platform].station == self._query.target:
                return _route(label, now)
            if now == self._best[label.platform, label.ride is not None]:
                self._go_on(now, label)
        return None

    def _reach(self, moment: SimTime, label: _Label) -> None:
        key, station = (label.platform, label.ride is not None), self._platforms[label.platform].station
        avoided = station in self._detours.avoided.stations and station != self._query.target
        if moment < self._best.get(key, NEVER) and not (avoided and label.before):
            self._best[key] = moment
            heappush(self._queue, (moment + self._least[station], next(self._order), moment, label))

    def _go_on(self, now: SimTime, label: _Label) -> None:
        detours, here = self._detours, label.platform
        for platform, seconds in detours.paths.nearby(here):
            self._reach(now + seconds, _Label(platform, label))
        if label.ride is not None:
            if (change := detours.paths.seconds(here, here, NO_TRAIN, NO_TRAIN)) is not None:
                self._reach(now + change, _Label(here, label))
            return
        for roster, call in detours.timetable.calls_at(here):
            shunned = roster.line in detours.avoided.lines or roster.index in self._query.ruled_out
            if roster.boards[call] and not shunned:
                for ready in [now, *(moment for moment in detours.reopenings if moment > now)]:
                    for arrival, ride in self._rides(roster, call, ready):
                        self._reach(arrival, _Label(ride.target, label, ride))

    def _rides(self, roster: Roster, board: int, ready: SimTime) -> Iterator[tuple[SimTime, Departure]]:
        if (found := self._detours.next_train(roster, board, ready)) is None:
            return
        (number, wait), known, stations = found, self._detours.known, roster.stations
        sets_out = roster.arrivals.item(number, 0) + wait
        last = len(stations) - 1 if known.any_barred else self._last_new_call(roster, board, sets_out)
        if last <= board:
            return
        arrivals, due = roster.arrivals[number].tolist(), roster.departures.item(number, board)
        for alight in range(board + 1, last + 1):
            arrival, best = arrivals[alight] + wait, self._best.get((roster.platforms[alight], True), NEVER)
            if not roster.alights[alight] or arrival >= best:
                continue
            if known.any_barred and known.bars(
                roster.line, stations[board], stations[alight], due + wait, arrival
            ):
                continue
            headway = roster.workings[number].headway
            yield arrival, Departure(due, arrivals[alight] - due, roster, number, board, alight, headway)

    def _last_new_call(self, roster: Roster, board: int, sets_out: SimTime) -> int:
        """Past a call where this train or an earlier one was already boarded, there is nothing to gain."""
        boarded = self._boarded.setdefault(roster.index, [])
        last = min([len(roster.stations) - 1, *(call for call, earlier in boarded if earlier <= sets_out)])
        if last > board:
            boarded.append((board, sets_out))
        return last


def _route(last: _Label, arrives: SimTime) -> Route:
    labels = [last]
    while labels[-1].before is not None:
        labels.append(labels[-1].before)
    steps: list[Step] = []
    walked: list[int] = []
    for label in reversed(labels):
        if label.ride is None:
            walked.append(label.platform)
        else:
            steps.append(Step(tuple(walked), label.ride, arrives - label.ride.due, label.ride.due))
            walked = []
    return Route(tuple(steps), tuple(walked), arrives)
