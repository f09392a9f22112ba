"""Reads the walkable ways and the named places of an extract, with osmium."""

import re
from array import array
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import osmium
from osmium.filter import EmptyTagFilter, KeyFilter

from planner.model import InputError
from planner.places.kinds import AREA, STREET
from planner.places.osm import tags as meaning
from planner.places.storage import MappedPlace
from planner.places.streets.building import Ways
from planner.places.streets.graph import UNITS, Point, straight_metres

MOST_STREET_POINTS = 25_000_000
MOST_PLACES = 1_000_000
SAME_STREET = 1500  # metres within which two ways of one name are one street
LEAST_NUMBERED = 6  # streets of one name and different numbers that make a neighbourhood
_NUMBERED_STREET = re.compile(r"\w+ (?:([^\W\d]+(?: [^\W\d]+){1,2}) \d[\w/]*|([A-Z]{2,3} ?\d+)/\w+)")
_OSM_UNITS = 10_000_000  # to a degree
_NOWHERE = 2**31 - 1  # osmium's coordinate for a node that the extract lacks


@dataclass
class _Outline:
    """What is known of where a way or a relation lies."""

    corners: list[Point] = field(default_factory=list)
    door: tuple[int, Point] | None = None  # the best entrance, after its rank

    def position(self) -> Point | None:
        """Its entrance, or else the middle of its bounds."""
        if self.door or not self.corners:
            return self.door and self.door[1]
        lats, lons = zip(*self.corners, strict=True)
        return (min(lats) + max(lats)) / 2, (min(lons) + max(lons)) / 2


def read_osm(path: str, advance: Callable[[], None]) -> tuple[Ways, list[MappedPlace]]:
    """`advance` is called for each object. Raises what osmium raises for a damaged file."""
    reader = _Reader()
    # Relations come last in a file, and say which of the ways before them matter.
    for relation in osmium.FileProcessor(osmium.io.File(path, "pbf"), osmium.osm.RELATION).with_filter(
        KeyFilter("name")
    ):
        reader.relation(relation)
    processor = osmium.FileProcessor(
        osmium.io.File(path, "pbf"), osmium.osm.NODE | osmium.osm.WAY
    ).with_locations()
    tagged = EmptyTagFilter()
    tagged.enable_for(osmium.osm.NODE)  # a way without tags may still outline a relation
    for each in processor.with_filter(tagged):
        (reader.node if isinstance(each, osmium.osm.Node) else reader.way)(each)
        advance()
    del processor  # and its index of locations
    return reader.ways(), list(reader.places())


class _Reader:
    def __init__(self) -> None:
        self._ids, self._coordinates = array("q"), array("i")
        self._sizes, self._flags = array("i"), array("B")  # [way]
        self._gates: list[int] = []  # nodes that a walker cannot pass
        self._entrances: dict[int, int] = {}
        self._places: list[MappedPlace] = []
        self._relations: list[tuple[MappedPlace, _Outline]] = []
        self._members: defaultdict[int, list[_Outline]] = defaultdict(list)  # [way]
        self._streets: defaultdict[tuple[str, ...], list[Point]] = defaultdict(list)

    def relation(self, relation: Any) -> None:
        if relation.tags.get("type") in ("multipolygon", "building", "site", "boundary") and (
            place := _place(relation.tags)
        ):
            self._relations.append((place, outline := _Outline()))
            for member in relation.members:
                if member.type == "w" and member.role != "inner":
                    self._members[member.ref].append(outline)

    def node(self, node: Any) -> None:
        tags = node.tags
        if "barrier" in tags and meaning.is_barred(tags):
            self._gates.append(node.id)
        if "entrance" in tags and (rank := meaning.entrance_rank(tags)):
            self._entrances[node.id] = rank
        if (place := _place(tags)) and node.location.valid():
            self._add(place, (node.lat, node.lon))

    def way(self, way: Any) -> None:
        tags = way.tags
        flags, named = meaning.walkway(tags), "name" in tags
        place = _place(tags) if named else None
        outlines = [*self._members.get(way.id, ()), *([_Outline()] if place else [])]
        if flags is None and not outlines:
            return
        nodes = [(node.ref, (location := node.location).y, location.x) for node in way.nodes]
        if flags is not None and len(nodes) > 1:
            self._add_street(nodes, flags, meaning.names_of(tags) if named and not place else ())
        for outline in outlines:
            self._trace(outline, nodes)
        if place and (point := outlines[-1].position()):
            self._add(place, point)

    def _add_street(self, nodes: list[tuple[int, int, int]], flags: int, names: tuple[str, ...]) -> None:
        for ref, lat, lon in nodes:
            self._ids.append(ref)
            self._coordinates.extend((lat, lon))
        self._sizes.append(len(nodes))
        self._flags.append(flags)
        if len(self._ids) > MOST_STREET_POINTS:
            raise InputError(f"it has too many streets: the limit is {MOST_STREET_POINTS:,} points")
        _, lat, lon = nodes[len(nodes) // 2]
        if names and lat != _NOWHERE:
            self._streets[names].append((lat / _OSM_UNITS, lon / _OSM_UNITS))

    def _trace(self, outline: _Outline, nodes: list[tuple[int, int, int]]) -> None:
        for ref, lat, lon in nodes:
            if lat != _NOWHERE:
                outline.corners.append(point := (lat / _OSM_UNITS, lon / _OSM_UNITS))
                if self._entrances.get(ref, 0) > (outline.door[0] if outline.door else 0):
                    outline.door = self._entrances[ref], point

    def _add(self, place: MappedPlace, point: Point) -> None:
        self._places.append(place._replace(point=point))
        if len(self._places) > MOST_PLACES:
            raise InputError(f"it has too many places: the limit is {MOST_PLACES:,}")

    def ways(self) -> Ways:
        ids, sizes = np.frombuffer(self._ids, np.int64), np.frombuffer(self._sizes, np.int32)
        lat, lon = np.frombuffer(self._coordinates, np.int32).reshape(-1, 2).T
        passable = (np.abs(lat) <= 90 * _OSM_UNITS) & ~np.isin(ids, self._gates)
        goes_on = passable & np.roll(passable, -1)
        goes_on[np.cumsum(sizes) - 1] = False
        scale = _OSM_UNITS // UNITS
        lat, lon = ((np.where(passable, each, 0) + scale // 2) // scale for each in (lat, lon))
        return Ways(ids, lat, lon, np.repeat(np.frombuffer(self._flags, np.uint8), sizes), goes_on)

    def places(self) -> Iterator[MappedPlace]:
        yield from self._places
        for place, outline in self._relations:
            if point := outline.position():
                yield place._replace(point=point)
        for names, points in self._streets.items():
            yield from (MappedPlace(names, STREET, _middle(street)) for street in _clusters(points))
        yield from self._numbered_areas()

    def _numbered_areas(self) -> Iterator[MappedPlace]:
        """The neighbourhoods that the map shows only by their streets: "Jalan Sri Hartamas 1", 2, 3..."""
        mapped = {name.casefold() for place in self._places if place.kind == AREA for name in place.names}
        stems: defaultdict[str, list[Point]] = defaultdict(list)
        for (name, *_), points in self._streets.items():
            if found := _NUMBERED_STREET.fullmatch(name):
                stems[found[1] or found[2]].append(points[0])
        for stem, points in stems.items():
            for area in _clusters(points) if stem.casefold() not in mapped else ():
                if len(area) >= LEAST_NUMBERED:
                    yield MappedPlace((stem,), AREA, _middle(area))


def _place(tags: meaning.Tags) -> MappedPlace | None:
    if tags.get("name") and (kind := meaning.place_kind(tags)) and (names := meaning.names_of(tags)):
        names = meaning.as_known(names, kind)
        return MappedPlace(names, kind, (0, 0), " ".join((tags.get("opening_hours") or "").split()))
    return None


def _clusters(points: list[Point]) -> Iterator[list[Point]]:
    """The groups of points that lie together. Towns repeat each other's names."""
    size = SAME_STREET / straight_metres((0, 0), (1, 0))
    cells: defaultdict[tuple[int, int], list[Point]] = defaultdict(list)
    for lat, lon in points:
        cells[int(lat // size), int(lon // size)].append((lat, lon))
    while cells:
        street, reached = [], [next(iter(cells))]
        for row, column in reached:  # which grows meanwhile
            if (row, column) in cells:
                street += cells.pop((row, column))
                reached += [(row + a, column + b) for a in (-1, 0, 1) for b in (-1, 0, 1)]
        yield street


def _middle(points: list[Point]) -> Point:
    """The one nearest to their centre."""
    centre = sum(lat for lat, _ in points) / len(points), sum(lon for _, lon in points) / len(points)
    return min(points, key=lambda point: straight_metres(point, centre))
