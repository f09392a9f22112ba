"""Journeys on the timetable of a service day, with headway lines and timetabled trips mixed."""

from collections.abc import Sequence
from datetime import date
from functools import lru_cache, partial

import numpy as np

from planner.model import MINUTE, Location
from planner.network.clock import ServiceClock
from planner.network.footpaths import footpaths_of
from planner.network.model import NO_TRAIN, Network
from planner.routing import pareto
from planner.routing.access import access, direct, egress, hops_along, platforms_near
from planner.routing.journey import Hop, Journey, RideHop, Rules, Targets, unbeaten
from planner.routing.profile_cache import ProfileCache
from planner.routing.range_raptor import Labels, RangeQuery, fill_travel
from planner.routing.raptor_builder import RaptorBuilder
from planner.routing.raptor_data import NOWHERE, ORIGIN, Ints, Lists, lists, unreached
from planner.routing.routes import Route, rare_lines, routes_of, service_ends

Rows = list[tuple[int, ...]]
KEPT_LOCATIONS = 1024  # whose access and egress a router remembers


class TimetableRouter:
    """The router of one service day. Each query has labels of its own, so threads can share it."""

    slot_s = MINUTE

    def __init__(self, network: Network, routes: Sequence[Route], rules: Rules) -> None:
        self.network = network
        self._paths = footpaths_of(network, rules.change_time, rules.closures.stations)
        margins = dict.fromkeys(rare_lines(routes), rules.slack) if rules.slack else {}
        self._built = RaptorBuilder(routes, self._paths, rules.closures.stations, margins)
        self._data, self._calls = self._built.data(), self._built.calls
        self._alighting_stops = len(self._data.transfers.starts) - 1
        self._access = lru_cache(KEPT_LOCATIONS)(self._access_of)
        self._egress = lru_cache(KEPT_LOCATIONS)(self._egress_of)
        day = range(0, service_ends(routes) + MINUTE, MINUTE)
        self._kept = ProfileCache(self._between_stations, len(network.stations), day)

    def travel(self, origin: Location, targets: Targets, starts: range, horizon: int) -> Ints:
        if any(end.links or not end.is_station for end in (origin, *targets)):
            return self.sweep(origin, targets, starts, horizon)
        return self._kept.travel(origin.station, [target.station for target in targets], starts, horizon)

    def sweep(self, origin: Location, targets: Targets, starts: range, horizon: int) -> Ints:
        """As `travel`, without the cache."""
        boarding_stops = len(self._data.boardings.starts) - 1
        sizes = self._alighting_stops, boarding_stops, len(self._calls), boarding_stops
        arrived, ready, ridden, queued = map(unreached, sizes)
        labels = Labels(arrived, ready, ridden, queued, np.empty(1 << boarding_stops.bit_length(), np.int32))
        ends = lists([self._ends(origin, target) for target in targets], 3)
        travel = np.empty((len(starts), len(targets)), np.int32)
        query = RangeQuery(self._access(origin), ends, starts.start, starts.step, horizon)
        fill_travel(self._data, labels, query, travel)
        return travel

    def journeys(self, origin: Location, targets: Targets, start: int, deadline: int) -> list[list[Journey]]:
        bags = self._bags(origin, start, deadline)
        return [self._journeys_to(origin, target, bags, deadline) for target in targets]

    def _between_stations(self, origin: int, targets: Sequence[int], starts: range, horizon: int) -> Ints:
        here, *there = (Location("", 0, 0, station) for station in (origin, *targets))
        return self.sweep(here, there, starts, horizon)

    def _access_of(self, origin: Location) -> Lists:
        rows = [
            (stop, path.seconds, path.walking, 0)
            for platform in platforms_near(self._paths, origin)
            for stop, leaving in self._built.boarding_at.get(platform, ())
            if (path := access(self._paths, origin, platform, leaving))
        ]
        return lists([rows], 4)

    def _egress_of(self, target: Location) -> tuple[Rows, set[int]]:
        """From alighting stops, and the platforms that they may be at."""
        near = platforms_near(self._paths, target, inbound=True)
        rows: Rows = [
            (stop, path.seconds, path.walking)
            for platform in near
            for stop, arriving in self._built.alighting_at.get(platform, ())
            if (path := egress(self._paths, platform, target, arriving))
        ]
        return sorted(rows), {self.network.platforms[platform].station for platform in near}

    def _ends(self, origin: Location, target: Location) -> Rows:
        """The egress to a target, after the way there on foot if there is one."""
        rows, stations = self._egress(target)
        path = (
            direct(self._paths, origin, target)
            if origin.station in stations or origin.links or not origin.is_station
            else None
        )
        return [(ORIGIN, path.seconds, path.walking), *rows] if path else rows

    def _journeys_to(
        self, origin: Location, target: Location, bags: pareto.Bags, deadline: int
    ) -> list[Journey]:
        found = []
        for stop, seconds, walking in self._ends(origin, target):
            label = bags.newest[stop]
            while label != NOWHERE:
                _, time, rides, walked, *_, following = bags.labels[label].tolist()
                if time + seconds <= deadline:
                    hops = partial(self._hops, origin, target, bags.labels, label)
                    found.append(Journey(time + seconds, max(rides - 1, 0), walked + walking, hops))
                label = following
        return unbeaten(found)

    def _bags(self, origin: Location, start: int, deadline: int) -> pareto.Bags:
        room = 4 * self._alighting_stops
        while True:
            bags = pareto.Bags(
                labels=np.empty((room, 9), np.int32),
                newest=np.full(self._alighting_stops, NOWHERE, np.int32),
                ridden=unreached(3 * len(self._calls)).reshape(-1, 3),
            )
            bags.labels[0], bags.newest[ORIGIN] = (ORIGIN, start, 0, 0, *[NOWHERE] * 5), 0
            if pareto.fill_bags(self._data, self._access(origin), bags, deadline) != pareto.FULL:
                return bags
            room *= 4

    def _hops(self, origin: Location, target: Location, labels: Ints, last: int) -> list[Hop]:
        time = labels.item(0, pareto.TIME)
        paths, hops = self._paths, list[Hop]()
        platform, train = None, NO_TRAIN
        for label in _path_to(labels, last):
            ride, leaving = self._ride(label), self._calls[label[pareto.BOARDED]].route.train
            if platform is None:
                hops += hops_along(paths, access(paths, origin, ride.platforms[0], leaving), time)
            elif not ride.stays_aboard:
                hops += hops_along(paths, paths.between(platform, ride.platforms[0], train, leaving), time)
            hops.append(ride)
            platform, train, time = ride.platforms[-1], leaving, ride.end
        if platform is None:
            return list(hops_along(paths, direct(paths, origin, target), time))
        return [*hops, *hops_along(paths, egress(paths, platform, target, train), time)]

    def _ride(self, label: list[int]) -> RideHop:
        route, board, seat = self._calls[label[pareto.BOARDED]]
        alight, pattern = self._calls[label[pareto.ALIGHTED]].position, route.pattern
        trip, later = (0, label[pareto.TRIP]) if route.bands else (label[pareto.TRIP], 0)
        left = int(route.departures[trip, 0]) + later - route.shift
        return RideHop(
            start=int(route.departures[trip, board]) + later,
            end=label[pareto.TIME],
            line=pattern.line,
            platforms=tuple(pattern.platforms[board : alight + 1].tolist()),
            trip_id=pattern.trip_ids[route.rows[trip]],
            towards=pattern.towards[route.rows[trip]],
            estimated=bool(pattern.headways) or self.network.lines[pattern.line].approximate,
            service_date=route.day,
            headway=min((h.every for h in pattern.headways if h.start <= left < h.end), default=None),
            stays_aboard=seat,
            pattern=pattern,
            row=int(route.rows[trip]),
            calls=(board, alight),
        )


def _path_to(labels: Ints, last: int) -> list[list[int]]:
    return [*_path_to(labels, labels[last, pareto.PARENT]), labels[last].tolist()] if last else []


@lru_cache(maxsize=32)
def timetable_router(
    network: Network, day: date, last_day: date, rules: Rules, overnight: bool = True
) -> TimetableRouter:
    """The router of some days, kept for the next plan. Without `overnight` it has no trips of earlier days.

    A network never changes: a changed timetable is another Network, and so has routers of its own.
    """
    routes = open_routes(network, day, last_day, rules)
    return TimetableRouter(network, [route for route in routes if overnight or route.day >= day], rules)


@lru_cache(maxsize=32)
def open_routes(network: Network, day: date, last_day: date, rules: Rules) -> tuple[Route, ...]:
    """The routes of the lines that the rider does not avoid."""
    routes = routes_of(network, ServiceClock(day, network.timezone), last_day, rules.headway)
    return tuple(route for route in routes if route.pattern.line not in rules.closures.lines)
