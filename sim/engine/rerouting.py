"""The rider's own search for a new route: A* over platforms, by the timetable and the notices.

It knows suspensions, closures and late lines, and not how the day's trains are really running.
"""

from collections.abc import Iterator
from functools import lru_cache
from heapq import heappop, heappush
from itertools import count, pairwise
from typing import NamedTuple

import networkx as nx

from planner.model import NEVER, Closures, Location, Offset
from planner.network.model import NO_TRAIN, Network
from sim.delays.disturbances import Interval, Notices
from sim.engine.departures import ScheduledRide
from sim.engine.routes import RiderRoute, RouteStep, StreetLeg
from sim.engine.timetable import ExpandedTimetable, PatternTrips, SimTime
from sim.engine.transfers import TransferTimes

REMEMBERED_ROUTES = 5000  # by each rerouter
_AT_THE_DOOR = -1  # in place of a platform


class RerouteQuery(NamedTuple):
    platforms: tuple[int, ...]  # the rider is ready on any of these
    ready: SimTime
    target: Location
    ruled_out: frozenset[int] = frozenset()  # patterns that have let the rider down
    access: tuple[Offset, ...] = ()  # or gets to one of these over the streets
    direct: StreetLeg | None = None  # the way to the target without a train


class _Label(NamedTuple):
    platform: int
    before: "_Label | None" = None
    ride: ScheduledRide | None = None  # None: on foot
    street: StreetLeg | None = None  # the first label's access, or the last one's egress


class Rerouter:
    def __init__(
        self, timetable: ExpandedTimetable, transfers: TransferTimes, avoided: Closures, known: Notices
    ) -> None:
        self.timetable, self.transfers, self.avoided, self.known = timetable, transfers, avoided, known
        periods = (p for table in (known.suspended, known.closed) for ps in table.values() for p in ps)
        self.reopenings = sorted({period.end for period in periods if period.end < NEVER})
        self.any_periods = any(
            p != Interval() for ps in (*known.suspended.values(), *known.closed.values()) for p in ps
        )
        self.shunned = avoided.lines | {line for line, each in known.suspended.items() if Interval() in each}
        self._find = lru_cache(REMEMBERED_ROUTES)(lambda query: _AStar(self, query).run())

    def find(self, query: RerouteQuery) -> RiderRoute | None:
        """The quickest route from the next whole minute, which lets runs share their searches."""
        return self._find(query._replace(ready=-(-query.ready // 60) * 60))

    def next_train(self, trips: PatternTrips, call: int, ready: SimTime) -> tuple[int, int] | None:
        """The next train's number, and how long after its timetabled time the rider expects it."""
        if (number := trips.next_train(call, ready)) is None:
            return None
        due = trips.departures.item(number, call)
        if self.timetable.is_overnight(trips.dated[number], due, ready):
            return None
        wait = max(ready - due, 0) + trips.dated[number].headway // 2
        return number, wait + self.known.lateness(trips.line, due)


@lru_cache(maxsize=4)
def shared_rerouter(timetable: ExpandedTimetable, change_time: int, avoided: Closures) -> Rerouter:
    """The rerouter of a day with no notices, which all its tours can share."""
    return Rerouter(timetable, TransferTimes(timetable.network, change_time), avoided, Notices())


class _AStar:
    def __init__(self, rerouter: Rerouter, query: RerouteQuery) -> None:
        self._rerouter, self._query = rerouter, query
        self._platforms = rerouter.timetable.network.platforms
        self._egress = {
            way.platform: way for way in sorted(query.target.offsets, key=lambda way: -way.seconds)
        }
        self._station = query.target.station if query.target.is_station else None
        near = {self._platforms[platform].station for platform in self._egress}
        self._least = least_seconds(
            rerouter.timetable.network, rerouter.shunned, frozenset({query.target.station, *near})
        )
        self._queue: list[tuple[SimTime, int, SimTime, _Label]] = []
        self._order = count()
        self._best: dict[tuple[int, bool], SimTime] = {}  # by platform, and whether just off a train
        self._boarded: dict[int, list[tuple[int, SimTime]]] = {}  # by pattern: calls, and when each set out

    def run(self) -> RiderRoute | None:
        query = self._query
        for platform in query.platforms:
            self._reach(query.ready, _Label(platform))
        for way in query.access:
            self._reach(query.ready + way.seconds, _Label(way.platform, street=way))
        if query.direct is not None:
            self._arrive(query.ready, None, query.direct)
        while self._queue:
            _, _, now, label = heappop(self._queue)
            if label.platform == _AT_THE_DOOR or self._platforms[label.platform].station == self._station:
                return _route(label, now)
            if now == self._best[label.platform, label.ride is not None]:
                self._go_on(now, label)
        return None

    def _arrive(self, now: SimTime, label: _Label | None, way: StreetLeg) -> None:
        rank = now + way.seconds + (0 if isinstance(way, Offset) else way.must_save)
        heappush(
            self._queue, (rank, next(self._order), now + way.seconds, _Label(_AT_THE_DOOR, label, None, way))
        )

    def _reach(self, moment: SimTime, label: _Label) -> None:
        key, station = (label.platform, label.ride is not None), self._platforms[label.platform].station
        avoided = station in self._rerouter.avoided.stations and station != self._station
        if (
            moment < self._best.get(key, NEVER)
            and self._least[station] < NEVER
            and not (avoided and (label.before or label.street))
        ):
            self._best[key] = moment
            heappush(self._queue, (moment + self._least[station], next(self._order), moment, label))

    def _go_on(self, now: SimTime, label: _Label) -> None:
        rerouter, here = self._rerouter, label.platform
        for platform, seconds in rerouter.transfers.nearby(here):
            self._reach(now + seconds, _Label(platform, label))
        if label.ride is not None:
            if here in self._egress:
                self._arrive(now, label, self._egress[here])
            if (change := rerouter.transfers.seconds(here, here, NO_TRAIN, NO_TRAIN)) is not None:
                self._reach(now + change, _Label(here, label))
            return
        for trips, call in rerouter.timetable.calls_at(here):
            shunned = trips.line in rerouter.shunned or trips.index in self._query.ruled_out
            if trips.boards[call] and not shunned:
                for ready in [now, *(moment for moment in rerouter.reopenings if moment > now)]:
                    for arrival, ride in self._rides(trips, call, ready):
                        self._reach(arrival, _Label(ride.target, label, ride))

    def _rides(
        self, trips: PatternTrips, board: int, ready: SimTime
    ) -> Iterator[tuple[SimTime, ScheduledRide]]:
        if (found := self._rerouter.next_train(trips, board, ready)) is None:
            return
        (number, wait), known, stations = found, self._rerouter.known, trips.stations
        sets_out = trips.arrivals.item(number, 0) + wait
        last = (
            len(stations) - 1 if self._rerouter.any_periods else self._last_new_call(trips, board, sets_out)
        )
        if last <= board:
            return
        arrivals, due = trips.arrivals[number].tolist(), trips.departures.item(number, board)
        for alight in range(board + 1, last + 1):
            arrival, best = arrivals[alight] + wait, self._best.get((trips.platforms[alight], True), NEVER)
            if not trips.alights[alight] or arrival >= best:
                continue
            if known.any_barred and known.bars(
                trips.line, stations[board], stations[alight], due + wait, arrival
            ):
                continue
            headway = trips.dated[number].headway
            yield arrival, ScheduledRide(due, arrivals[alight] - due, trips, number, board, alight, headway)

    def _last_new_call(self, trips: PatternTrips, board: int, sets_out: SimTime) -> int:
        """The last call worth riding to: past it, this train or an earlier one was already boarded."""
        boarded = self._boarded.setdefault(trips.index, [])
        last = min([len(trips.stations) - 1, *(call for call, earlier in boarded if earlier <= sets_out)])
        if last > board:
            boarded.append((board, sets_out))
        return last


def _route(last: _Label, arrives: SimTime) -> RiderRoute:
    labels = [last]
    while labels[-1].before is not None:
        labels.append(labels[-1].before)
    egress = labels.pop(0).street if last.platform == _AT_THE_DOOR else None
    access = labels[-1].street if labels and isinstance(labels[-1].street, Offset) else None
    steps: list[RouteStep] = []
    walked: list[int] = []
    for label in reversed(labels):
        if label.ride is None:
            walked.append(label.platform)
        else:
            steps.append(RouteStep(tuple(walked), label.ride, arrives - label.ride.due, label.ride.due))
            walked = []
    return RiderRoute(tuple(steps), tuple(walked), arrives, access, egress)


@lru_cache(maxsize=256)
def least_seconds(network: Network, without: frozenset[int], targets: frozenset[int]) -> list[int]:
    """A*'s bound: the least time from each station with no waiting; NEVER where nothing leads there."""
    found = nx.multi_source_dijkstra_path_length(_backwards(network, without), targets)
    return [int(found.get(station, NEVER)) for station in range(len(network.stations))]


@lru_cache(maxsize=4)
def _backwards(network: Network, without: frozenset[int]) -> "nx.MultiDiGraph[int]":
    links = [(rule.origin, rule.target, rule.seconds or 0) for rule in network.transfers]
    for pattern in (pattern for pattern in network.patterns if pattern.line not in without):
        quickest = (pattern.arrivals[:, 1:] - pattern.departures[:, :-1]).min(axis=0).clip(min=0).tolist()
        links += [(*hop, s) for hop, s in zip(pairwise(pattern.platforms.tolist()), quickest, strict=True)]
    stations = [platform.station for platform in network.platforms]
    graph: nx.MultiDiGraph[int] = nx.MultiDiGraph()
    graph.add_nodes_from(range(len(network.stations)))
    graph.add_weighted_edges_from({(stations[b], stations[a], seconds) for a, b, seconds in links})
    return graph
