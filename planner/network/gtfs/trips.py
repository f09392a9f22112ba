"""trips.txt and frequencies.txt."""

import re
from collections import defaultdict
from collections.abc import Container
from functools import lru_cache
from typing import NamedTuple

from planner.formats.text import quoted, tidy
from planner.model import DAY_S
from planner.network.gtfs import fields
from planner.network.gtfs.table import FeedTable
from planner.network.model import Headway, Line

_HEADWAY_SECS, _EXACT_TIMES = fields.between(1, DAY_S), fields.between(0, 1, blank=0)


class FeedTrip(NamedTuple):
    id: str
    route: str
    service: str
    towards: str
    block: str
    row: int


class Frequency(NamedTuple):
    headway: Headway
    exact: bool
    row: int


def read_trips(
    table: FeedTable, routes: dict[str, Line], chosen: Container[str]
) -> dict[str, FeedTrip | None]:
    """Trips by id. An unwanted one is None, so that rows which name it pass unremarked."""
    trips: dict[str, FeedTrip | None] = {}
    for row in table.rows(("route_id", "service_id", "trip_id"), ("trip_headsign", "block_id")):
        trip_id, route = row.text("trip_id"), row.text("route_id")
        if trip_id in trips:
            row.skip("an earlier row has the same trip_id")
            continue
        trips[trip_id] = None
        if route not in routes:
            row.skip(f"the route {quoted(route)} is not in routes.txt")
        elif route in chosen:
            towards = _destination(row.text("trip_headsign"))
            service, block = row.text("service_id"), row.text("block_id")
            trips[trip_id] = FeedTrip(trip_id, routes[route].id, service, towards, block, row.number)
    return trips


def read_frequencies(table: FeedTable, trips: dict[str, FeedTrip | None]) -> dict[str, list[Frequency]]:
    """Frequencies by trip. One whose rows were all skipped has none, and does not run."""
    found: defaultdict[str, dict[Headway, Frequency]] = defaultdict(dict)
    for row in table.rows(("trip_id", "start_time", "end_time", "headway_secs"), ("exact_times",)):
        if (trip_id := row.text("trip_id")) not in trips:
            row.skip(f"the trip {quoted(trip_id)} is not in trips.txt")
        if not trips.get(trip_id):
            continue
        start, end = row.value("start_time", fields.seconds), row.value("end_time", fields.seconds)
        # 22:00 to 00:30 can only mean past midnight.
        end += DAY_S if start - end > DAY_S // 2 else 0
        headway, known = Headway(start, end, row.value("headway_secs", _HEADWAY_SECS)), found[trip_id]
        if end <= start:
            row.skip("end_time is not after start_time")
        elif headway in known:
            row.skip("it repeats an earlier row")
        else:
            known[headway] = Frequency(headway, row.value("exact_times", _EXACT_TIMES) == 1, row.number)
    return {trip_id: sorted(rows.values()) for trip_id, rows in found.items()}


@lru_cache(maxsize=1024)
def _destination(headsign: str) -> str:
    return re.sub(r"^(?:[Ff]rom .+? to|to) ", "", tidy(headsign))
