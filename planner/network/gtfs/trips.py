"""trips.txt and frequencies.txt."""

import re
from collections import defaultdict
from collections.abc import Container
from functools import lru_cache
from sys import intern
from typing import NamedTuple

from planner.formats.text import quoted, tidy
from planner.model import DAY_S
from planner.network.gtfs import fields
from planner.network.gtfs.faults import Fault
from planner.network.gtfs.table import BadCell, FeedRow, FeedTable
from planner.network.model import Headway

_HEADWAY_SECS, _EXACT_TIMES = fields.between(1, DAY_S), fields.between(0, 1, blank=0)


class FeedTrip(NamedTuple):
    id: str
    route: str
    service: str
    towards: str
    block: str
    row: int
    number: str
    wheelchair: bool | None


class Frequency(NamedTuple):
    headway: Headway
    exact: bool
    row: int


def read_trips(
    table: FeedTable, routes: Container[str], chosen: Container[str]
) -> dict[str, FeedTrip | None]:
    """Trips by id. An unwanted one is None, so that rows which name it pass unremarked."""
    trips: dict[str, FeedTrip | None] = {}
    optional = ("trip_headsign", "block_id", "trip_short_name", "wheelchair_accessible")
    for row in table.rows(("route_id", "service_id", "trip_id"), optional):
        trip_id, route = row.text("trip_id"), row.text("route_id")
        if trip_id in trips:
            row.skip("an earlier row has the same trip_id")
            continue
        trips[trip_id] = None
        if route in chosen:
            trips[trip_id] = FeedTrip(
                id=trip_id,
                route=intern(route),
                service=intern(row.text("service_id")),
                towards=destination(row.text("trip_headsign")),
                block=row.text("block_id"),
                row=row.number,
                number=tidy(row.text("trip_short_name")),
                wheelchair=row.optional("wheelchair_accessible", fields.wheelchair),
            )
        elif route not in routes:
            row.skip(f"the route {quoted(route)} is not in routes.txt")
    return trips


def read_frequencies(
    table: FeedTable, trips: dict[str, FeedTrip | None]
) -> tuple[dict[str, list[Frequency]], dict[str, Fault]]:
    """Frequencies and faults by trip. One whose rows were all skipped has an empty list, and does not run."""
    found: defaultdict[str, dict[Headway, Frequency]] = defaultdict(dict)
    faults: dict[str, Fault] = {}
    for row in table.rows(("trip_id", "start_time", "end_time", "headway_secs"), ("exact_times",)):
        if (trip_id := row.text("trip_id")) not in trips:
            row.skip(f"the trip {quoted(trip_id)} is not in trips.txt")
        if not trips.get(trip_id):
            continue
        known = found[trip_id]
        try:
            frequency = _frequency(row)
        except BadCell as bad:
            faults[trip_id] = row.skip(bad)
            continue
        if frequency.headway.end <= frequency.headway.start:
            row.skip("end_time is not after start_time")
        elif known.setdefault(frequency.headway, frequency) is not frequency:
            row.skip("it repeats an earlier row")
    return {trip_id: sorted(rows.values()) for trip_id, rows in found.items()}, faults


def _frequency(row: FeedRow) -> Frequency:
    start, end = row.value("start_time", fields.seconds), row.value("end_time", fields.seconds)
    # 22:00 to 00:30 can only mean past midnight.
    end += DAY_S if start - end > DAY_S // 2 else 0
    headway = Headway(start, end, row.value("headway_secs", _HEADWAY_SECS))
    return Frequency(headway, row.value("exact_times", _EXACT_TIMES) == 1, row.number)


@lru_cache(maxsize=1024)
def destination(headsign: str) -> str:
    return re.sub(r"^(?:[Ff]rom .+? to|to) ", "", tidy(headsign))
