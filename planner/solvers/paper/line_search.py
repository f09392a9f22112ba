"""The paper's search for the next stop: bees follow the lines, and spread at interchanges."""

from collections import defaultdict, deque
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from planner.model.rail_map import RailMap, RailMapRoute
from planner.solvers.paper.rules import PaperHive, Sighting


class RouteCall(NamedTuple):
    route: RailMapRoute
    position: int


class BeePath(NamedTuple):
    """How a bee got to a station."""

    station: int
    time: int = 0
    stations: int = 0
    changes: tuple[int, ...] = ()  # the stations where it took another route
    last: RouteCall | None = None  # the route that it came by, at this station


class LineSearch:
    """Finds the next stop on a rail map. A search opens each station once, so it always ends."""

    def __init__(self, rail_map: RailMap, hive: PaperHive) -> None:
        self.map, self.hive = rail_map, hive
        self.boardings: defaultdict[int, list[RouteCall]] = defaultdict(list)
        for route in rail_map.routes:
            for position, station in enumerate(route.stations[:-1]):
                self.boardings[station].append(RouteCall(route, position))

    def finds(self, here: int, destinations: Sequence[int]) -> list[Sighting]:
        wanted = {self.map.node_stations[node]: node for node in reversed(destinations)}
        station = self.map.node_stations[here]
        if station in wanted:
            return [Sighting(wanted[station], self.map.station_names[station], 0)]
        return _OutwardSearch(self, wanted).outward(BeePath(station))

    def ways_on(self, path: BeePath) -> list[RouteCall]:
        """The routes from a station, but for the one that the bee is on and those that turn back."""
        if path.last is None:
            return self.boardings[path.station]
        route, position = path.last
        return [
            way
            for way in self.boardings[path.station]
            if way != path.last and way.route.stations[way.position + 1] != route.stations[position - 1]
        ]

    def follow(self, path: BeePath, way: RouteCall) -> Iterator[BeePath]:
        """Each further station of a route."""
        route, first = way
        changing = path.last is not None and not (path.last.route.on_foot or route.on_foot)
        zero = path.time + route.boarding + self.map.change_time * changing - route.times[first]
        changes = path.changes if path.last is None else (*path.changes, path.station)
        for position in range(first + 1, len(route.stations)):
            passed = path.stations + (0 if route.on_foot else position - first)
            time = zero + route.times[position]
            yield BeePath(route.stations[position], time, passed, changes, RouteCall(route, position))


class _OutwardSearch:
    def __init__(self, rails: LineSearch, wanted: Mapping[int, int]) -> None:
        self.rails, self.hive, self.names, self.wanted = rails, rails.hive, rails.map.station_names, wanted
        self.found: list[Sighting] = []
        self.opened: set[int] = set()
        self.interchanges: dict[int, BeePath] = {}  # seen and not yet opened, by the quickest path to each
        self.on_the_way: deque[int] = deque()  # those before a destination, or at the end of a walk
        self.unexplored: deque[tuple[BeePath, list[RouteCall]]] = deque()

    def outward(self, start: BeePath) -> list[Sighting]:
        self._open(start, self.names[start.station])
        while not self.found and (self.interchanges or self.unexplored):
            self.on_the_way.clear()
            if self.interchanges:
                nearest = min(self.interchanges.values(), key=lambda path: path.time)
                self._open(nearest, f"No destination yet. Nearest interchange, {self.names[nearest.station]}")
            else:
                # The paper does not foresee that its random six may all be dead ends.
                path, ways = self.unexplored.popleft()
                self._explore(path, ways, f"No interchange is left. Back to {self.names[path.station]}")
        self._spread()
        return self.found

    def _spread(self) -> None:
        """Looks for a nearer destination from the interchanges on the way to those found."""
        while self.found and self.on_the_way:
            path = self.interchanges.get(self.on_the_way.popleft())
            if path is not None and path.time < min(find.time for find in self.found):
                self._open(path, f"Interchange on the way, {self.names[path.station]}")

    def _open(self, path: BeePath, place: str) -> None:
        self.opened.add(path.station)
        self.interchanges.pop(path.station, None)
        self._explore(path, self.rails.ways_on(path), place)

    def _explore(self, path: BeePath, ways: list[RouteCall], place: str) -> None:
        explored, left = self.hive.send_bees(place, ways)
        if left:
            self.unexplored.append((path, left))
        for way in explored:
            self._fly(path, way)

    def _fly(self, start: BeePath, way: RouteCall) -> None:
        """One bee, to the first destination on its route or to the end of the line."""
        passed: list[int] = []
        for path in self.rails.follow(start, way):
            if path.station in self.wanted:
                self._report(path, way.route)
                self.on_the_way += passed
                return
            if path.station not in self.opened and self.rails.ways_on(path):
                passed.append(path.station)
                known = self.interchanges.get(path.station, path)
                self.interchanges[path.station] = min(known, path, key=lambda each: each.time)
        if way.route.on_foot:  # stations that a walk joins are one interchange on the paper's map
            self.on_the_way += passed

    def _report(self, path: BeePath, route: RailMapRoute) -> None:
        name = self.names[path.station]
        count = f"{path.stations} station{'s' * (path.stations != 1)}"
        distance = f"{path.time} s and {count}" if path.stations else f"{path.time} s"
        self.hive.tell(f"r{len(self.found) + 1}, {route.name}: {name} is found, {distance} away.", 2)
        if path.changes:
            name += f" (via {', '.join(self.names[station] for station in path.changes)})"
        self.found.append(Sighting(self.wanted[path.station], name, path.time, path.stations))
