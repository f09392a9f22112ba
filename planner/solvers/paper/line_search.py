"""The paper's search for the next stop: bees follow the lines, and spread at interchanges."""

from collections import defaultdict, deque
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from planner.solvers.paper.rules import Find, PaperHive
from planner.solvers.problem import RailMap, RailMapRoute


class Boarding(NamedTuple):
    route: RailMapRoute
    position: int


class BeePath(NamedTuple):
    """How a bee got to a station."""

    station: int
    time: int = 0
    stations: int = 0
    changes: tuple[int, ...] = ()  # the stations where it took another route
    last: Boarding | None = None  # the route that it came by, at this station


class LineSearch:
    """Finds the next stop on a rail map. A search opens each station once, so it always ends."""

    def __init__(self, rail_map: RailMap, hive: PaperHive) -> None:
        self.map, self.hive = rail_map, hive
        self.boardings: defaultdict[int, list[Boarding]] = defaultdict(list)
        for route in rail_map.routes:
            for position, station in enumerate(route.stations[:-1]):
                self.boardings[station].append(Boarding(route, position))

    def finds(self, here: int, destinations: Sequence[int]) -> list[Find]:
        wanted = {self.map.node_stations[node]: node for node in reversed(destinations)}
        station = self.map.node_stations[here]
        if station in wanted:
            return [Find(wanted[station], self.map.station_names[station], 0)]
        return _Spread(self, wanted).outward(BeePath(station))

    def ways_on(self, flight: BeePath) -> list[Boarding]:
        """The routes from a station, but for the one that the bee is on and those that turn back."""
        if flight.last is None:
            return self.boardings[flight.station]
        route, position = flight.last
        return [
            way
            for way in self.boardings[flight.station]
            if way != flight.last and way.route.stations[way.position + 1] != route.stations[position - 1]
        ]

    def follow(self, flight: BeePath, way: Boarding) -> Iterator[BeePath]:
        """Each further station of a route."""
        route, first = way
        changing = flight.last is not None and not (flight.last.route.on_foot or route.on_foot)
        zero = flight.time + route.boarding + self.map.change_time * changing - route.times[first]
        changes = flight.changes if flight.last is None else (*flight.changes, flight.station)
        for position in range(first + 1, len(route.stations)):
            passed = flight.stations + (0 if route.on_foot else position - first)
            time = zero + route.times[position]
            yield BeePath(route.stations[position], time, passed, changes, Boarding(route, position))


class _Spread:
    def __init__(self, rails: LineSearch, wanted: Mapping[int, int]) -> None:
        self.rails, self.hive, self.names, self.wanted = rails, rails.hive, rails.map.station_names, wanted
        self.found: list[Find] = []
        self.opened: set[int] = set()
        self.interchanges: dict[int, BeePath] = {}  # seen and not yet opened, by the quickest flight to each
        self.on_the_way: deque[int] = deque()  # those before a destination, or at the end of a walk
        self.unexplored: deque[tuple[BeePath, list[Boarding]]] = deque()

    def outward(self, start: BeePath) -> list[Find]:
        self._open(start, self.names[start.station])
        while not self.found and (self.interchanges or self.unexplored):
            self.on_the_way.clear()
            if self.interchanges:
                nearest = min(self.interchanges.values(), key=lambda flight: flight.time)
                self._open(nearest, f"No destination yet. Nearest interchange, {self.names[nearest.station]}")
            else:
                # The paper does not foresee that its random six may all be dead ends.
                flight, ways = self.unexplored.popleft()
                self._explore(flight, ways, f"No interchange is left. Back to {self.names[flight.station]}")
        self._spread()
        return self.found

    def _spread(self) -> None:
        """Looks for a nearer destination from the interchanges on the way to those found."""
        while self.found and self.on_the_way:
            flight = self.interchanges.get(self.on_the_way.popleft())
            if flight is not None and flight.time < min(find.time for find in self.found):
                self._open(flight, f"Interchange on the way, {self.names[flight.station]}")

    def _open(self, flight: BeePath, place: str) -> None:
        self.opened.add(flight.station)
        self.interchanges.pop(flight.station, None)
        self._explore(flight, self.rails.ways_on(flight), place)

    def _explore(self, flight: BeePath, ways: list[Boarding], place: str) -> None:
        explored, left = self.hive.send_bees(place, ways)
        if left:
            self.unexplored.append((flight, left))
        for way in explored:
            self._fly(flight, way)

    def _fly(self, start: BeePath, way: Boarding) -> None:
        """One bee, to the first destination on its route or to the end of the line."""
        passed: list[int] = []
        for flight in self.rails.follow(start, way):
            if flight.station in self.wanted:
                self._report(flight, way.route)
                self.on_the_way += passed
                return
            if flight.station not in self.opened and self.rails.ways_on(flight):
                passed.append(flight.station)
                known = self.interchanges.get(flight.station, flight)
                self.interchanges[flight.station] = min(known, flight, key=lambda each: each.time)
        if way.route.on_foot:  # stations that a walk joins are one interchange on the paper's map
            self.on_the_way += passed

    def _report(self, flight: BeePath, route: RailMapRoute) -> None:
        name = self.names[flight.station]
        count = f"{flight.stations} station{'s' * (flight.stations != 1)}"
        distance = f"{flight.time} s and {count}" if flight.stations else f"{flight.time} s"
        self.hive.tell(f"r{len(self.found) + 1}, {route.name}: {name} is found, {distance} away.", 2)
        if flight.changes:
            name += f" (via {', '.join(self.names[station] for station in flight.changes)})"
        self.found.append(Find(self.wanted[flight.station], name, flight.time, flight.stations))
