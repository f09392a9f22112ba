"""stops.txt: platforms, and the stations that group them."""

from collections.abc import Iterable

from planner.formats.text import quoted, tidy
from planner.network.gtfs import fields
from planner.network.gtfs.table import FeedRow, FeedTable
from planner.network.model import Platform, Station

_DEEPEST = 3  # a boarding area, on a platform, in a station


class Stops:
    """The rows of stops.txt. One is only checked if a chosen line calls there."""

    def __init__(self, table: FeedTable) -> None:
        self.rows: dict[str, FeedRow] = {}
        optional = ("stop_name", "stop_code", "parent_station")
        for row in table.rows(("stop_id", "stop_lat", "stop_lon"), optional):
            if self.rows.setdefault(row.text("stop_id"), row) is not row:
                row.skip("an earlier row has the same stop_id")
        self.ids = list(self.rows)

    def grouped(self, called: Iterable[int]) -> tuple[tuple[Station, ...], tuple[Platform, ...]]:
        """The stations of those stops, and a platform for each, in order."""
        groups: dict[str, tuple[int, list[int]]] = {}
        platforms: list[Platform] = []
        for stop_id in (self.ids[stop] for stop in called):
            row, station_id = self.rows[stop_id], self._station_id(stop_id)
            station, group = groups.setdefault(station_id, (len(groups), []))
            group.append(len(platforms))
            platforms.append(
                Platform(stop_id, station, *_position(row if _has_position(row) else self.rows[station_id]))
            )
        return tuple(self._station(key, group, platforms) for key, (_, group) in groups.items()), (
            *platforms,
        )

    def _station_id(self, stop_id: str) -> str:
        for _ in range(_DEEPEST):
            parent = self.rows[stop_id].text("parent_station")
            if not parent:
                break
            if parent not in self.rows:
                self.rows[stop_id].skip(
                    f"the parent_station {quoted(parent)} is not in stops.txt (stop kept)"
                )
                break
            stop_id = parent
        return stop_id

    def _station(self, station_id: str, group: list[int], platforms: list[Platform]) -> Station:
        own, first = self.rows[station_id], platforms[group[0]]
        rows = [own, *(self.rows[platforms[platform].id] for platform in group)]
        name = next(filter(None, (tidy(row.text("stop_name")) for row in rows)), tidy(station_id))
        codes = dict.fromkeys(filter(None, (tidy(row.text("stop_code")) for row in rows)))
        lat, lon = _position(own) if _has_position(own) else (first.lat, first.lon)
        return Station(station_id, name, lat, lon, tuple(group), tuple(codes))


def _has_position(row: FeedRow) -> bool:
    return bool(row.text("stop_lat") or row.text("stop_lon"))


def _position(row: FeedRow) -> tuple[float, float]:
    return row.value("stop_lat", fields.latitude), row.value("stop_lon", fields.longitude)
