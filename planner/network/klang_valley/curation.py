"""Puts what the feeds lack or get wrong onto their timetable. All of it is keyed on stop and route ids."""

import re
import string
from collections.abc import Iterator
from dataclasses import replace
from itertools import permutations, product
from typing import Any

from planner.network.geometry import metres_between
from planner.network.holidays import Holidays
from planner.network.klang_valley.landmarks import landmarks
from planner.network.model import Network, Platform, Station, Transfer
from planner.network.nearby import walking_seconds
from planner.network.tariffs import Pass, Tariff

Document = dict[str, Any]


def curated(network: Network, curation: Document, names: Document) -> Network:
    """The network under the curation. Entries for stops that it lacks are passed over."""
    moved = {stop: (float(lat), float(lon)) for stop, (lat, lon) in curation["coordinates"].items()}
    platforms = [Platform(p.id, p.station, *moved.get(p.id, (p.lat, p.lon))) for p in network.platforms]
    stations = tuple(
        _station(name, group, platforms, curation, names) for name, group in _groups(network, curation)
    )
    station_of = {platform: at for at, station in enumerate(stations) for platform in station.platforms}
    platforms = [replace(platform, station=station_of[at]) for at, platform in enumerate(platforms)]
    at_stop = {platform.id: platform.station for platform in platforms}
    return replace(
        network,
        stations=stations,
        platforms=tuple(platforms),
        lines=tuple(
            replace(
                line, aliases=tuple(names["lines"].get(line.id, ())), **curation["lines"].get(line.id, {})
            )
            for line in network.lines
        ),
        patterns=tuple(
            replace(p, towards=(stations[station_of[p.platforms[-1]]].name,) * len(p.trip_ids))
            for p in network.patterns
        ),
        calendar=replace(network.calendar, holidays=Holidays.of(curation["holidays"])),
        transfers=tuple(rule for link in curation["links"] for rule in _transfers(link, platforms)),
        landmarks=landmarks(names, at_stop),
        credit=curation["credit"],
    )


def with_fares(network: Network, fares: Document) -> Network:
    """The network with the tariffs of fares.yaml."""
    tariffs = tuple(
        Tariff(
            entry["name"],
            fares["currency"],
            stops=tuple(entry["stops"]),
            tables={kind: tuple(rows) for kind, rows in entry["tables"].items()},
            passes=tuple(
                Pass(each["name"], each["price"], int(each["days"]), "citizens_only" in each)
                for each in entry.get("passes", ())
            ),
            as_of=entry["as_of"],
        )
        for entry in fares["tariffs"]
    )
    tariff_of = {line: at for at, entry in enumerate(fares["tariffs"]) for line in entry["lines"]}
    lines = tuple(replace(line, tariff=tariff_of.get(line.id)) for line in network.lines)
    return replace(network, lines=lines, tariffs=tariffs)


def _groups(network: Network, curation: Document) -> Iterator[tuple[str, list[int]]]:
    """Each station's name and platforms. A new stop gets the feed's name, less its capitals and sponsor."""
    left = {platform.id: at for at, platform in enumerate(network.platforms)}
    for name, stops in curation["stations"].items():
        if group := [left.pop(stop) for stop in stops if stop in left]:
            yield name, group
    for platform in left.values():
        name = network.station_of(platform).name.split(" - ")[0]
        yield string.capwords(name) if name.isupper() else name, [platform]


def _station(
    name: str, group: list[int], platforms: list[Platform], curation: Document, names: Document
) -> Station:
    first, ids = platforms[group[0]], [platforms[at].id for at in group]
    codes = (
        stop if re.fullmatch(curation["coded_ids"], stop) else curation["codes"].get(stop) for stop in ids
    )
    aliases = dict.fromkeys(alias for stop in ids for alias in names["stations"].get(stop, ()))
    return Station(
        first.id, name, first.lat, first.lon, tuple(group), tuple(filter(None, codes)), tuple(aliases)
    )


def _transfers(link: Document, platforms: list[Platform]) -> Iterator[Transfer]:
    """Both ways between every two sides of the link."""
    positions = {platform.id: at for at, platform in enumerate(platforms)}
    sides = [[positions[stop] for stop in side.split("/") if stop in positions] for side in link["stops"]]
    for here, there in permutations(sides, 2):
        for origin, target in product(here, there):
            a, b = platforms[origin], platforms[target]
            metres = round(float(metres_between((a.lat, a.lon), (b.lat, b.lon))))
            seconds = 60 * int(link["minutes"]) if "minutes" in link else walking_seconds(metres)
            yield Transfer(origin, target, seconds, metres=metres, estimated=True)
