"""stops.txt: platforms, the stations that group them, and their entrances."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from planner.formats.text import quoted, tidy
from planner.network.gtfs import fields
from planner.network.gtfs.table import BadCell, FeedRow, FeedTable
from planner.network.model import Entrance, Platform, Station

Point = tuple[float, float]

ENTRANCE, BOARDING_AREA = "2", "4"  # as location_type
_DEEPEST = 3  # a boarding area, on a platform, in a station
_SEVERAL_CODES = re.compile(r"[A-Z]{1,4}[0-9]{0,3}[A-Z]?(?: ?[;/|] ?[A-Z]{1,4}[0-9]{0,3}[A-Z]?)+")
_OPTIONAL = ("stop_name", "stop_code", "parent_station", "location_type", "stop_timezone", "platform_code")


class Stops:
    """The rows of stops.txt. One is only checked if a chosen line calls at its station."""

    def __init__(self, table: FeedTable) -> None:
        self.rows: dict[str, FeedRow] = {}
        for row in table.rows(
            ("stop_id", "stop_lat", "stop_lon"), (*_OPTIONAL, "wheelchair_boarding", "zone_id")
        ):
            if self.rows.setdefault(row.text("stop_id"), row) is not row:
                row.skip("an earlier row has the same stop_id")
        self.ids = list(self.rows)
        # Remembered, so that a fault is reported once.
        self._station_ids: dict[str, str] = {}
        self._points: dict[str, Point | None] = {}
        self._wheelchair: dict[str, bool | None] = {}

    def station_id(self, stop_id: str) -> str:
        if stop_id not in self._station_ids:
            top = stop_id
            for _ in range(_DEEPEST):
                if (parent := self.rows[top].text("parent_station")) in self.rows and parent:
                    top = parent
                    continue
                if parent:
                    self.rows[top].skip(
                        f"the parent_station {quoted(parent)} is not in stops.txt (stop kept)"
                    )
                break
            self._station_ids[stop_id] = top
        return self._station_ids[stop_id]

    def points(self, called: Iterable[int]) -> NDArray[np.float64]:
        """[stop]: where each called one is, or else its station or another platform; NaN if unknown."""
        ids = {at: self.ids[at] for at in called}
        siblings = {self.station_id(stop): point for stop in ids.values() if (point := self.point(stop))}
        points = np.full((len(self.ids), 2), np.nan)
        for at, stop in ids.items():
            station = self.station_id(stop)
            if point := self.point(stop) or self.point(station) or siblings.get(station):
                points[at] = point
            elif not any(self._cells_of_point(stop)):
                self.rows[stop].skip("the stop has no position (stop kept)")
        return points

    def grouped(
        self, called: Iterable[int], points: NDArray[np.float64], zone: str
    ) -> tuple[tuple[Station, ...], tuple[Platform, ...]]:
        """The stations of those stops, and a platform for each, in order. `zone` is the feed's own."""
        groups: dict[str, tuple[int, list[int]]] = {}
        platforms: list[Platform] = []
        for at in called:
            stop_id = self.ids[at]
            row, station_id = self.rows[stop_id], self.station_id(stop_id)
            station, group = groups.setdefault(station_id, (len(groups), []))
            group.append(len(platforms))
            lat, lon = points[at].tolist()
            fare_zone = row.text("zone_id") or self.rows[station_id].text("zone_id")
            code = tidy(row.text("platform_code"))
            platforms.append(Platform(stop_id, station, lat, lon, code, self.wheelchair(stop_id), fare_zone))
        entrances: defaultdict[str, list[Entrance]] = defaultdict(list)
        for stop_id, row in self.rows.items():
            parent = row.text("location_type") == ENTRANCE and row.text("parent_station")
            if parent and parent in groups and (point := self.point(stop_id)):
                entrances[parent].append(
                    Entrance(tidy(row.text("stop_name")), *point, self.wheelchair(stop_id))
                )
        stations = tuple(
            self._station(key, {at: platforms[at] for at in group}, tuple(entrances[key]), zone)
            for key, (_, group) in groups.items()
        )
        return stations, tuple(platforms)

    def wheelchair(self, stop_id: str) -> bool | None:
        """What the stop says of itself, or else what its station says."""
        for each in (stop_id, self.station_id(stop_id)):
            if each not in self._wheelchair:
                self._wheelchair[each] = self.rows[each].optional("wheelchair_boarding", fields.wheelchair)
            if self._wheelchair[each] is not None:
                break
        return self._wheelchair[each]

    def _station(
        self, station_id: str, platforms: dict[int, Platform], entrances: tuple[Entrance, ...], zone: str
    ) -> Station:
        first = next(iter(platforms.values()))
        ids = dict.fromkeys([station_id, *(platform.id for platform in platforms.values())])
        rows = [self.rows[stop_id] for stop_id in ids]
        name = next(filter(None, (tidy(row.text("stop_name")) for row in rows)), tidy(station_id))
        own_zone = next(filter(None, (row.optional("stop_timezone", fields.time_zone) for row in rows)), zone)
        return Station(
            station_id,
            name,
            *(self.point(station_id) or (first.lat, first.lon)),
            tuple(platforms),
            codes=tuple(dict.fromkeys(code for row in rows for code in _codes(row))),
            aliases=tuple(filter(None, [_without_code(name, station_id)])),
            timezone="" if own_zone == zone else own_zone,
            located=any(map(self.point, ids)),
            entrances=entrances,
        )

    def point(self, stop_id: str) -> Point | None:
        if stop_id not in self._points:
            row, point = self.rows[stop_id], None
            try:
                if any(self._cells_of_point(stop_id)):
                    point = row.value("stop_lat", fields.latitude), row.value("stop_lon", fields.longitude)
            except BadCell as bad:
                row.skip(f"{bad} (stop kept)")
            if point == (0, 0):
                row.skip("0, 0 is no position (stop kept)")
            self._points[stop_id] = None if point == (0, 0) else point
        return self._points[stop_id]

    def _cells_of_point(self, stop_id: str) -> tuple[str, str]:
        return self.rows[stop_id].text("stop_lat"), self.rows[stop_id].text("stop_lon")


def _codes(row: FeedRow) -> Iterator[str]:
    """Its stop_code, or else an id that is plainly one: "NS22;TE14", or "LAX" for "Los Angeles - LAX"."""
    code, stop_id = tidy(row.text("stop_code")), row.text("stop_id")
    if _SEVERAL_CODES.fullmatch(code or stop_id):
        yield from re.findall(r"\w+", code or stop_id)
    elif code:
        yield code
    elif _without_code(tidy(row.text("stop_name")), stop_id):
        yield stop_id


def _without_code(name: str, stop_id: str) -> str | None:
    """What is left of a name that ends with the stop's id."""
    endings = (f" - {stop_id}", f" ({stop_id})") if stop_id.isupper() else ()
    return next((name.removesuffix(ending) for ending in endings if name.endswith(ending)), None)
