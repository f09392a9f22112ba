"""Access and egress: the walks and taxis between places and platforms, and from one place to another."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

import numpy as np

from planner.model import HOUR, MINUTE, Location, RiderProfile
from planner.model.resolved import Link, LocationKey, Offset
from planner.network.geometry import DETOUR, metres_between
from planner.network.model import Network
from planner.places import taxi
from planner.places.storage import StationWalks, StreetFile, street_file
from planner.places.streets.graph import Doors, Point, straight_metres

if TYPE_CHECKING:
    from planner.places.gazetteer import Match

TO_PLATFORM = 2 * MINUTE  # between the street and a rail platform
PLATFORM_SPREAD = 40  # metres beyond its nearest street within which a rail station has ways out
STORED_WALK = 2500  # metres: walks between stations up to this long are worked out at import
MOST_STORED_STATIONS = 1500


def locate(network: Network, matches: Sequence["Match"], rider: RiderProfile) -> tuple[Location, ...]:
    """The location of each match, with its ways to the platforms and to the others."""
    access = _Access(network, rider)
    located = [access.location(match) for match in matches]
    links = access.links({each.key: each for each in located if not each.out_of_reach})
    return tuple(replace(each, links=tuple(links.get(each.key, ()))) for each in located)


def walks_from(network: Network, station: int, rider: RiderProfile) -> tuple[Offset, ...]:
    """The street walks from a station to other stations' platforms, with the ways out and in."""
    access, found = _Access(network, rider), network.stations[station]
    if not found.located:
        return ()
    walks = access.walk_offsets(station_doors(network, station, rider.step_free), access.way_out(station))
    return tuple(walk for walk in walks if network.platforms[walk.platform].station != station)


def walk_path(network: Network, origin: Doors, target: Doors, step_free: bool, metres: int) -> list[Point]:
    """The turns of a walk of about that length. There are none where it is not on the streets."""
    if (file := street_file(network)) is None:
        return []
    from planner.places.streets.walks import streets_in

    return streets_in(file).path(origin, target, 1.2 * metres + 100, step_free)


def platform_doors(network: Network, platform: int, step_free: bool = False) -> Doors:
    """The entrances of a platform's station if its feed has them, or else the platform's own position."""
    at, entrances = network.platforms[platform], network.station_of(platform).entrances
    usable = [(e.lat, e.lon) for e in entrances if not (step_free and e.wheelchair is False)]
    if usable or network.base.on_street(platform):
        return Doors(tuple(usable) or ((at.lat, at.lon),))
    return Doors(((at.lat, at.lon),), PLATFORM_SPREAD)


def station_doors(network: Network, station: int, step_free: bool = False) -> Doors:
    each = [platform_doors(network, platform, step_free) for platform in network.stations[station].platforms]
    points = dict.fromkeys(point for doors in each for point in doors.points)
    return Doors(tuple(points), max(doors.spread for doors in each))


def station_walks(network: Network, file: StreetFile) -> StationWalks:
    """The walks between rail stations, to be stored. Bus stops are too many."""
    from planner.places.streets.walks import Streets

    rail = [
        at
        for at, s in enumerate(network.stations)
        if s.located and not all(map(network.on_street, s.platforms))
    ]
    streets, doors = Streets(file), [station_doors(network, at) for at in rail[:MOST_STORED_STATIONS]]
    points, walks = np.array([each.points[0] for each in doors]).reshape(-1, 2), []
    for here, origin in enumerate(doors):
        near = np.flatnonzero(metres_between(origin.points[0], points) < 2 * STORED_WALK).tolist()
        later = [there for there in near if doors[there] > origin]
        ways = [
            streets.distances(origin, [doors[at] for at in later], STORED_WALK, free)
            for free in (False, True)
        ]
        for there, any_way, step_free in zip(later, *ways, strict=True):
            if any_way <= STORED_WALK:
                walks.append((here, there, round(any_way), round(min(step_free, STORED_WALK + 1))))
    return StationWalks(STORED_WALK, [_signature(each) for each in doors], walks)


def _signature(doors: Doors) -> str:
    return f"{doors.spread:g} " + " ".join(f"{lat:.5f},{lon:.5f}" for lat, lon in doors.points)


@lru_cache(maxsize=4)
def _stored_walks(file: StreetFile) -> tuple[dict[str, int], dict[tuple[int, int], tuple[float, float]]]:
    _, stations, walks = file.station_walks
    return {name: at for at, name in enumerate(stations)}, {(a, b): (x, y) for a, b, x, y in walks}


@lru_cache(maxsize=8)
def _platforms(network: Network) -> tuple[np.ndarray, list[set[int]]]:
    """Each platform's position, and the lines that call at it. One of unknown position has none."""
    lines: list[set[int]] = [set() for _ in network.platforms]
    for pattern in network.patterns:
        for platform in pattern.platforms[pattern.boards | pattern.alights].tolist():
            if network.station_of(platform).located:
                lines[platform].add(pattern.line)
    return np.array([(platform.lat, platform.lon) for platform in network.platforms]), lines


class _Access:
    """One rider's ways on one network."""

    def __init__(self, network: Network, rider: RiderProfile) -> None:
        self.network, self.rider = network, rider
        self.speed = rider.walk_speed * 1000 / HOUR  # metres a second
        self.limit = self.speed * rider.max_walk + 0.5  # a walk is counted in whole metres
        self._linked: dict[
            LocationKey, tuple[int, int]
        ] = {}  # a curated place's station, and the metres to it

    @cached_property
    def file(self) -> StreetFile | None:
        return street_file(self.network)

    def location(self, match: "Match") -> Location:
        place, station = match.place, self.network.stations[match.station]
        if place is None:
            return Location(station.name, station.lat, station.lon, match.station)
        location = Location(place.name, place.lat, place.lon, match.station, kind=place.kind)
        if place.out_of_reach:
            return replace(location, out_of_reach=place.out_of_reach)
        if place.walk is not None:
            self._linked[location.key] = match.station, place.walk
        offsets = self.walk_offsets(Doors((place.point,)), linked=self._linked.get(location.key))
        if not offsets and self.rider.taxi != "never":
            offsets = tuple(self._taxi_offsets(place.point))
        return replace(location, offsets=offsets)

    def walk_offsets(
        self, doors: Doors, way_out: int = 0, linked: tuple[int, int] | None = None
    ) -> tuple[Offset, ...]:
        near = [at for at, _ in self._open_platforms(doors.points[0], self.limit + 500)]
        lengths = self._walks(doors, [platform_doors(self.network, at, self.rider.step_free) for at in near])
        if linked:
            own = self.network.stations[linked[0]].platforms
            lengths = [linked[1] if at in own else metres for at, metres in zip(near, lengths, strict=True)]
        walks = (
            (at, round(metres)) for at, metres in zip(near, lengths, strict=True) if metres <= self.limit
        )
        return tuple(
            Offset(at, way_out + self._seconds(metres) + self._way_in(at), metres) for at, metres in walks
        )

    def links(self, locations: dict[LocationKey, Location]) -> dict[LocationKey, list[Link]]:
        found: dict[LocationKey, list[Link]] = {key: [] for key in locations}
        placed = [each for each in locations.values() if self._is_on_streets(each)]
        doors = {each.key: self._doors(each) for each in placed}
        placed.sort(key=lambda each: doors[each.key])  # so that a walk is as long in either direction
        # Without streets, a request of stations with the usual longest walk keeps to the network's own links.
        on_foot = self.network.streets or self.rider.max_walk != RiderProfile().max_walk
        on_foot = bool(on_foot) or not all(each.is_station for each in placed)
        for at, origin in enumerate(placed):
            later = placed[at + 1 :]
            walks = self._link_walks(
                origin, [each for each in later if on_foot and self._may_walk(origin, each)], doors
            )
            for target in later:
                for link in self._links(origin, target, walks.get(target.key, math.inf)):
                    found[origin.key].append(link)
                    found[target.key].append(link._replace(target=origin.key))
        return found

    def way_out(self, station: int) -> int:
        return min(map(self._way_in, self.network.stations[station].platforms))

    def _way_in(self, platform: int) -> int:
        return 0 if self.network.base.on_street(platform) else TO_PLATFORM

    def _seconds(self, metres: float) -> int:
        return math.ceil(round(metres / self.speed, 6))

    def _is_on_streets(self, location: Location) -> bool:
        closed = location.station in self.rider.closures.stations
        return not location.is_station or (self.network.stations[location.station].located and not closed)

    def _doors(self, location: Location) -> Doors:
        if location.is_station:
            return station_doors(self.network, location.station, self.rider.step_free)
        return Doors(((location.lat, location.lon),))

    def _open_platforms(self, point: Point, radius: float) -> list[tuple[int, float]]:
        """The platforms within the radius that the rider can use, with their metres; the nearest first."""
        (points, lines), closed = _platforms(self.network), self.rider.closures
        metres = metres_between(point, points)
        near = np.flatnonzero(metres <= radius)
        return [
            (at, float(metres[at]))
            for at in near[np.argsort(metres[near], kind="stable")].tolist()
            if lines[at] - closed.lines and self.network.platforms[at].station not in closed.stations
        ]

    def _walks(self, origin: Doors, targets: Sequence[Doors]) -> list[float]:
        if self.file is None or not targets:
            return [DETOUR * origin.straight_to(target) for target in targets]
        from planner.places.streets.walks import streets_in  # compiled, so not for plans of stations

        return streets_in(self.file).distances(origin, targets, self.limit, self.rider.step_free)

    def _may_walk(self, origin: Location, target: Location) -> bool:
        """Whether the two are near, and the network has no link or rule of its own between them."""
        if straight_metres((origin.lat, origin.lon), (target.lat, target.lon)) > self.limit + 500:
            return False
        if not (origin.is_station and target.is_station):
            return True
        here, there = (self.network.stations[each.station].platforms for each in (origin, target))
        pairs = [pair for a in here for b in there for pair in ((a, b), (b, a))]
        rules = (rule for a, b in pairs for rule in self.network.transfers_from[a].get(b, ()))
        return all(rule.derived for rule in rules)

    def _link_walks(
        self, origin: Location, targets: list[Location], doors: dict[LocationKey, Doors]
    ) -> dict[LocationKey, float]:
        found = {}
        if targets and origin.is_station and self.file and self.limit <= self.file.station_walks.limit:
            numbers, walks = _stored_walks(self.file)
            here = numbers.get(_signature(doors[origin.key]))
            for target in targets:
                if here is not None and (there := numbers.get(_signature(doors[target.key]))) is not None:
                    found[target.key] = walks.get((here, there), (math.inf, math.inf))[self.rider.step_free]
        if rest := [target.key for target in targets if target.key not in found]:
            found |= zip(rest, self._walks(doors[origin.key], [doors[key] for key in rest]), strict=True)
        for target in targets:
            for place, station in ((origin, target), (target, origin)):
                if (
                    station.is_station
                    and (linked := self._linked.get(place.key))
                    and linked[0] == station.station
                ):
                    found[target.key] = linked[1]
        return found

    def _links(self, origin: Location, target: Location, walk: float) -> Iterator[Link]:
        ends = (origin, target)
        if walk > self.limit and self.rider.taxi == "never":
            return
        straight = straight_metres((origin.lat, origin.lon), (target.lat, target.lon))
        last_miles = [max((o.metres for o in each.offsets if o.mode == "taxi"), default=0) for each in ends]
        short = straight <= taxi.SHORT_RIDE or taxi.road_metres(straight) <= sum(last_miles)
        needed = (
            walk > self.limit and short and any(o.mode == "taxi" for each in ends for o in each.offsets[:1])
        )
        if walk > self.limit and not needed and (self.rider.taxi != "ok" or straight > taxi.LONGEST_RIDE):
            return
        stairs = sum(self.way_out(each.station) for each in ends if each.is_station)
        if walk <= self.limit:
            yield Link(target.key, stairs + self._seconds(round(walk)), round(walk))
            if self.rider.taxi != "ok" or self._seconds(walk) < taxi.seconds(straight) + taxi.WORTH_SAVING:
                return
        saving = 0 if needed else taxi.WORTH_SAVING
        yield Link(target.key, stairs + taxi.seconds(straight), taxi.road_metres(straight), "taxi", saving)

    def _taxi_offsets(self, point: Point) -> Iterator[Offset]:
        """To the nearest stations, and to the nearest on each other line that is not much further."""
        near, (_, lines) = self._open_platforms(point, taxi.FURTHEST_PLACE), _platforms(self.network)
        stations: set[int] = set()
        served: set[int] = set()
        for at, metres in near:
            station = self.network.platforms[at].station
            if metres > taxi.furthest_station(near[0][1]):
                break
            if len(stations) < taxi.NEAREST_STATIONS or (
                lines[at] - served and len(stations) < taxi.MOST_STATIONS
            ):
                stations.add(station)
            if station in stations:
                served |= lines[at]
                yield Offset(at, taxi.seconds(metres) + self._way_in(at), taxi.road_metres(metres), "taxi")
