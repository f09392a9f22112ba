"""translations.txt, as other names for stations and lines."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from planner.formats.text import tidy
from planner.network.gtfs.stops import Stops
from planner.network.gtfs.table import FeedTable
from planner.network.model import Network

_NAMES = {"stops": ("stop_name",), "routes": ("route_short_name", "route_long_name")}


def translated(network: Network, table: FeedTable, stops: Stops) -> Network:
    """A row names a record or a value. In the table's old form it has only trans_id, which is the value."""
    by_id: defaultdict[tuple[str, str], list[str]] = defaultdict(list)
    by_value: defaultdict[tuple[str, str], list[str]] = defaultdict(list)
    for row in table.rows(
        ("translation",), ("table_name", "field_name", "record_id", "field_value", "trans_id")
    ):
        text, kind = tidy(row.text("translation")), row.text("table_name").lower()
        if old := tidy(row.text("trans_id")):
            for each in _NAMES:
                by_value[each, old].append(text)
        elif not kind:
            row.skip("it has neither a table_name nor a trans_id")
        elif row.text("field_name").lower() in _NAMES.get(kind, ()):
            if record := row.text("record_id"):
                by_id[kind, record].append(text)
            else:
                by_value[kind, tidy(row.text("field_value"))].append(text)
    if not by_id and not by_value:
        return network

    def aliases(kind: str, ids: Iterable[str], name: str, known: tuple[str, ...]) -> tuple[str, ...]:
        found = [text for each in ids for text in by_id[kind, each]]
        found += [text for value in (name, *known) for text in by_value[kind, value]]
        return tuple(text for text in dict.fromkeys((*known, *found)) if text and text != name)

    stations = []
    for station in network.stations:
        # "Platform 2" is no name for its station, in any language.
        own = (network.platforms[at].id for at in station.platforms)
        ids = [
            station.id,
            *(stop for stop in own if tidy(stops.rows[stop].text("stop_name")) == station.name),
        ]
        stations.append(replace(station, aliases=aliases("stops", ids, station.name, station.aliases)))
    lines = (
        replace(each, aliases=aliases("routes", [each.id], each.name, each.aliases)) for each in network.lines
    )
    return replace(network, stations=tuple(stations), lines=tuple(lines))
