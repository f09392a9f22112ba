"""From an extract to the stored streets and places of a network."""

import io
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np

from planner.formats.atomic import write_atomic
from planner.formats.text import open_bytes
from planner.model import InputError
from planner.network.geometry import metres_between
from planner.network.model import Network
from planner.places import hours
from planner.places.access import station_walks
from planner.places.directory import name_table
from planner.places.osm.pbf import LARGEST_EXTRACT, check_blocks
from planner.places.storage import CREDIT, MappedPlace, StreetFile, write_streets
from planner.places.streets.building import Ways, build_graph, cells_of, join_ways
from planner.places.streets.graph import UNITS, StreetGraph
from planner.places.taxi import FURTHEST_PLACE

_COVER_BITS = 9  # a station has streets if there are any in its cell of about 570 m, or in one beside it
_REPORT_EVERY = 20_000  # objects
_BYTES_PER_OBJECT = 35  # about, to show progress by


@dataclass(frozen=True)
class Extract:
    """What an extract holds for a network, ready to be stored."""

    data: bytes
    nodes: int
    ways: int
    places: int
    with_hours: int
    unreadable_hours: int
    stations: int
    stations_with_streets: int

    def write(self, target: Path) -> None:
        write_atomic(target, self.data, make_folder=True)

    def document(self) -> dict[str, object]:
        counts = ("ways", "places", "with_hours", "unreadable_hours", "stations", "stations_with_streets")
        return {name: getattr(self, name) for name in counts} | {"credit": CREDIT}

    def lines(self) -> list[str]:
        lines = [
            f"Streets: {self.ways:,} ways to walk on, {CREDIT}.",
            f"Places: {self.places:,} named places and streets, {self.with_hours:,} with opening hours.",
        ]
        if self.unreadable_hours:
            lines.append(f"The hours of {self.unreadable_hours:,} more do not parse, and are left out.")
        if missed := self.stations - self.stations_with_streets:
            lines.append(
                f"{missed:,} of {self.stations:,} stations are off the map: walks there are estimates."
            )
        return lines


def read_extract(
    path: Path | str, network: Network, progress: Callable[[int, int], None] | None = None
) -> Extract:
    """Reads an .osm.pbf file. Raises InputError for one that is damaged, too large, or of another region."""
    try:
        from planner.places.osm.reader import read_osm
    except ImportError:
        raise InputError("Reading OpenStreetMap needs osmium: pip install 'railbee[osm]'.") from None
    with open_bytes(path, LARGEST_EXTRACT) as source:
        check_blocks(source, str(path))
    if not Path(path).is_file():
        raise InputError(f"{path} is read twice, so it must be a file and not a pipe.")
    objects, expected = count(1), Path(path).stat().st_size // _BYTES_PER_OBJECT + 1

    def advance() -> None:
        if progress and (done := next(objects)) % _REPORT_EVERY == 0:
            progress(min(done, expected), expected)

    try:
        found: list[Any] = list(read_osm(str(Path(path).resolve()), advance))
        return assemble(network, found.pop(0), found.pop())  # handed over, so that they can be freed
    except InputError as error:
        raise InputError(f"{path}: {error}.") from None
    except (RuntimeError, UnicodeError) as error:
        raise InputError(f"{path} is damaged: {error}. Download it again.") from None


def assemble(network: Network, ways: Ways, places: Iterable[MappedPlace]) -> Extract:
    if not ways.goes_on.any():
        raise InputError("it has no streets to walk on, so it may be cut off")
    way_count, joined = int((ways.goes_on & ~np.roll(ways.goes_on, 1)).sum()), join_ways(ways)
    del ways
    streets = build_graph(*joined)
    del joined
    stations = np.array([(s.lat, s.lon) for s in network.stations if s.located]).reshape(-1, 2)
    covered = _covered(stations, streets[0])
    found = sorted(_in_reach(list(set(places)), stations), key=lambda place: (place.names, place))
    unreadable = {text for text in {place.hours for place in found} if text and not hours.is_valid(text)}
    kept = [place._replace(hours="") if place.hours in unreadable else place for place in found]
    draft, final = io.BytesIO(), io.BytesIO()
    write_streets(draft, streets, effort=1)
    walks = station_walks(network, StreetFile(draft, "The new map"))
    draft.close()
    write_streets(final, streets, kept, name_table(place.names for place in kept), walks)
    with_hours, lost = sum(bool(p.hours) for p in kept), sum(p.hours in unreadable for p in found)
    return Extract(
        final.getvalue(), len(streets[0].lat), way_count, len(kept), with_hours, lost, len(stations), covered
    )


def _covered(stations: np.ndarray, graph: StreetGraph) -> int:
    """How many stations have streets around them. Raises InputError if none has."""
    cells = np.unique(cells_of(graph.lat, graph.lon, _COVER_BITS))
    lat, lon = np.rint(stations * UNITS).astype(np.int32).T
    steps = [step << _COVER_BITS for step in (-1, 0, 1)]
    around = [cells_of(lat + north, lon + east, _COVER_BITS) for north in steps for east in steps]
    if covered := int(np.isin(around, cells).any(axis=0).sum()):
        return covered
    if not (len(stations) and len(cells)):
        raise InputError("its streets and the network's stations have no position in common")
    middle = np.median(graph.lat) / UNITS, np.median(graph.lon) / UNITS
    raise InputError(
        f"it misses the network. Its streets lie around {middle[0]:.2f}, {middle[1]:.2f}, "
        f"{metres_between(middle, stations).min() / 1000:,.0f} km from the nearest station"
    )


def _in_reach(places: list[MappedPlace], stations: np.ndarray) -> list[MappedPlace]:
    """The places within a taxi's reach of a station, judged for each square of a hundredth of a degree."""
    squares = [(round(place.point[0], 2), round(place.point[1], 2)) for place in places]
    reach = FURTHEST_PLACE - 1000  # less the corner of a square
    near = {square for square in set(squares) if metres_between(square, stations).min() <= reach}
    return [place for place, square in zip(places, squares, strict=True) if square in near]
