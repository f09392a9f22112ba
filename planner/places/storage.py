"""A network's streets and mapped places as one zip file, whose parts are read as they are needed.

index.json    the format, the credit, the tiles, and the walks between stations
tiles/N       the nodes and arcs of a tile, as columns of differences
places.txt    a line for each place: its name, kind and hours, with tabs between
positions     the places' latitudes and longitudes
names.txt     each name in standard words, sorted; `named` has the place of each
"""

import io
import json
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import IO, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.model import InputError
from planner.network.model import Network
from planner.places.streets.graph import UNITS, Point, StreetGraph, Tile

FORMAT = 1
CREDIT = "© OpenStreetMap contributors (ODbL)"
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, LookupError, TypeError, ValueError, RuntimeError)


class MappedPlace(NamedTuple):
    names: tuple[str, ...]  # its own first
    kind: str
    point: Point
    hours: str = ""


class StationWalks(NamedTuple):
    """The walks between stations, worked out at import so that a plan of stations searches no streets."""

    limit: float = 0  # metres; a pair of these stations without a walk is further apart
    stations: Sequence[str] = ()  # each by the positions of its doors
    walks: Sequence[tuple[int, int, float, float]] = ()  # two stations, the metres, and those without steps


def write_streets(
    target: IO[bytes],
    streets: tuple[StreetGraph, Sequence[Tile]],
    places: Sequence[MappedPlace] = (),
    names: Sequence[tuple[str, int]] = (),
    walks: StationWalks | None = None,
    effort: int = 7,  # of the compression
) -> None:
    graph, tiles = streets
    index = {
        "format": FORMAT,
        "credit": CREDIT,
        "tiles": [(tile.row, tile.column, len(tile.nodes), len(tile.arcs)) for tile in tiles],
        "station_walks": walks or StationWalks(),
    }
    positions = np.array([place.point for place in places]).reshape(-1, 2)
    parts = {
        "index.json": json.dumps(index, separators=(",", ":")).encode(),
        "places.txt": "".join(f"{p.names[0]}\t{p.kind}\t{p.hours}\n" for p in places).encode(),
        "positions": _packed(np.rint(positions * UNITS)),
        "names.txt": "".join(f"{name}\n" for name, _ in names).encode(),
        "named": _packed(np.diff([place for _, place in names], prepend=0)),
    }
    with zipfile.ZipFile(target, "w") as archive:

        def add(name: str, data: bytes) -> None:  # undated, so that the same extract gives the same file
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED, effort)

        for name, data in parts.items():
            add(name, data)
        for number, tile in enumerate(tiles):
            add(f"tiles/{number}", _tile_bytes(graph, tile))


def _tile_bytes(graph: StreetGraph, tile: Tile) -> bytes:
    nodes, arcs = (slice(each.start, each.stop) for each in (tile.nodes, tile.arcs))
    tails = np.repeat(np.arange(nodes.start, nodes.stop), graph.degree[nodes])
    lat, lon = (np.diff(each[nodes], prepend=0) for each in (graph.lat, graph.lon))
    differences = _packed(np.concatenate([lat, lon, graph.head[arcs] - tails]))
    return graph.degree[nodes].tobytes() + graph.flags[arcs].tobytes() + differences


def _packed(numbers: NDArray[Any]) -> bytes:
    """Integers in zigzag form, their lowest bytes first: small ones then compress well."""
    signed = numbers.astype(np.int32).ravel()
    return ((signed << 1) ^ (signed >> 31)).astype("<u4").view(np.uint8).reshape(-1, 4).T.tobytes()


def _unpacked(data: bytes) -> NDArray[np.int32]:
    zigzag = np.ascontiguousarray(np.frombuffer(data, np.uint8).reshape(4, -1).T).view("<u4").ravel()
    return np.asarray((zigzag >> 1).astype(np.int32) ^ -(zigzag & 1).astype(np.int32))


class StreetFile:
    """A stored file. It is held in memory, compressed, so that a later import cannot change it midway."""

    def __init__(self, source: IO[bytes], name: str) -> None:
        self.name = name
        with self._reading():
            self._archive = zipfile.ZipFile(source)
            index = json.loads(self._archive.read("index.json"))
            if index["format"] > FORMAT:
                raise InputError(f"{name} was stored by a newer Railbee. Upgrade, or import the map again.")
            self.credit: str = index["credit"]
            self.station_walks = StationWalks(*index["station_walks"])
            self.tiles: list[Tile] = []
            node = arc = 0
            for row, column, nodes, arcs in index["tiles"]:
                self.tiles.append(Tile(row, column, range(node, node + nodes), range(arc, arc + arcs)))
                node, arc = node + nodes, arc + arcs
            self.nodes, self.arcs = node, arc

    def read_tile(self, number: int, graph: StreetGraph) -> None:
        """Fills in that tile's share of the graph."""
        tile = self.tiles[number]
        nodes, arcs = (slice(each.start, each.stop) for each in (tile.nodes, tile.arcs))
        count, size = len(tile.nodes), len(tile.nodes) + len(tile.arcs)
        with self._reading():
            data = self._archive.read(f"tiles/{number}")
            degree, flags = np.split(np.frombuffer(data, np.uint8, size), [count])
            lat, lon, steps = np.split(_unpacked(data[size:]), [count, 2 * count])
            heads = np.repeat(np.arange(nodes.start, nodes.stop), degree) + steps
            # Compiled code checks no bounds.
            if not len(heads) == len(flags) == degree.sum() or ((heads < 0) | (heads >= self.nodes)).any():
                raise ValueError
            graph.head[arcs], graph.flags[arcs] = heads, flags
            graph.first[nodes] = arcs.start + np.cumsum(degree, dtype=np.int32) - degree
            graph.degree[nodes], graph.lon[nodes], graph.lat[nodes] = degree, lon.cumsum(), lat.cumsum()

    def places(self) -> tuple[list[str], NDArray[np.float64]]:
        """Each place's line, and its position."""
        with self._reading():
            lines = self._archive.read("places.txt").decode().split("\n")[:-1]
            return lines, _unpacked(self._archive.read("positions")).reshape(len(lines), 2) / UNITS

    def names(self) -> tuple[str, NDArray[np.int64]]:
        """The names, a line each, and the place of each."""
        with self._reading():
            return self._archive.read("names.txt").decode(), _unpacked(self._archive.read("named")).cumsum()

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except InputError:
            raise
        except (*_DAMAGE, OSError):
            raise InputError(f"{self.name} is damaged. Import the network again, with --osm.") from None


def street_file(network: Network) -> StreetFile | None:
    """The streets and mapped places of a network that has them."""
    if network.streets is None:
        return None
    try:
        status = network.streets.stat()
        return _opened(network.streets, status.st_mtime_ns, status.st_size)
    except OSError as error:
        raise InputError(f"Cannot read the streets in {network.streets}: {error.strerror}.") from None


@lru_cache(maxsize=4)
def _opened(path: Path, *_version: int) -> StreetFile:
    return StreetFile(io.BytesIO(path.read_bytes()), str(path))
