"""A whole feed, from its tables to a network."""

from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple
from zoneinfo import ZoneInfo

import numpy as np

from planner.formats.text import quoted, tidy
from planner.model import InputError
from planner.network.gtfs.archive import TABLES, open_archive
from planner.network.gtfs.blocks import through_trains
from planner.network.gtfs.interpolation import interpolated
from planner.network.gtfs.patterns import Numbering, check_repeats, patterns_of
from planner.network.gtfs.routes import RAIL, read_routes
from planner.network.gtfs.services import read_services
from planner.network.gtfs.stop_times import UNWANTED, Calls, read_stop_times
from planner.network.gtfs.stops import Stops
from planner.network.gtfs.table import FeedTable, Progress, SkippedRows
from planner.network.gtfs.transfers import FeedIds, read_transfers
from planner.network.gtfs.trips import FeedTrip, read_frequencies, read_trips
from planner.network.model import Network, Platform, Station, calendar_of


class Feed(NamedTuple):
    network: Network  # as the feed has it: nothing is merged by name, and no walk is derived
    skipped: SkippedRows


class FeedFilter(NamedTuple):
    """Which of a feed's lines to take."""

    modes: frozenset[str] = RAIL
    routes: Collection[str] | None = None


def read_feed(
    path: Path, choice: FeedFilter | None = None, progress: Progress | None = None, name: str | None = None
) -> Feed:
    """Reads a feed. An unreadable value is an error; a dangling or repeated row is skipped."""
    with open_archive(path, name) as archive:
        skipped = SkippedRows()
        tables = {table.removesuffix(".txt"): FeedTable(archive, table, skipped) for table in TABLES}
        network = _FeedReader(archive.name, tables, choice or FeedFilter()).network(progress)
    return Feed(replace(network, skipped_rows=skipped.count), skipped)


class _FeedReader:
    def __init__(self, name: str, tables: dict[str, FeedTable], choice: FeedFilter) -> None:
        self.name, self.tables = name, tables
        self.operator, self.timezone = _read_agency(tables["agency"])
        self.routes = read_routes(tables["routes"])
        self.stops = Stops(tables["stops"])
        self.by_id = read_trips(tables["trips"], self.routes, self._chosen_routes(choice))
        self.frequencies = read_frequencies(tables["frequencies"], self.by_id)
        wanted = {trip.service for trip in self.by_id.values() if trip}
        self.services = read_services(tables["calendar"], tables["calendar_dates"], wanted)
        self.trips = [trip for trip in self.by_id.values() if trip and self._has_days(trip)]

    def network(self, progress: Progress | None) -> Network:
        calls, stations, platforms = self._calls(progress)
        lengths = dict(
            zip(self.trips, np.bincount(calls.trip, minlength=len(self.trips)).tolist(), strict=True)
        )
        check_repeats(self.tables["frequencies"], self.frequencies, lengths)
        running = [trip for trip in self.trips if lengths[trip]]
        used = {trip.route for trip in running}
        lines = tuple(r for r in self.routes.values() if r.id in used)
        # Rail is a source of its own, so that buses cannot hide its last date.
        keys = {trip.id: (trip.service, self.routes[trip.route].mode not in RAIL) for trip in running}
        positions = {key: at for at, key in enumerate(dict.fromkeys(keys.values()))}
        mixed = len({by_road for _, by_road in positions}) > 1
        services = [
            replace(self.services[name], source=int(mixed and by_road)) for name, by_road in positions
        ]
        sources = (f"{self.operator} (rail)", f"{self.operator} (other)") if mixed else (self.operator,)
        numbering = Numbering(
            {line.id: at for at, line in enumerate(lines)},
            {trip_id: positions[key] for trip_id, key in keys.items()},
            [stations[platform.station].name for platform in platforms],
        )
        patterns = tuple(patterns_of(calls, self.trips, self.frequencies, numbering))
        calendar = calendar_of(services, sources, patterns)
        network = Network(self.name, self.timezone, stations, platforms, lines, patterns, calendar)
        implied = through_trains(network, {trip.id: trip.block for trip in running if trip.block})
        known = FeedIds(self.stops.rows, self.routes, self.by_id)
        transfers = read_transfers(self.tables["transfers"], network, known, implied)
        return replace(network, transfers=transfers, credit=self.operator)

    def _chosen_routes(self, choice: FeedFilter) -> set[str]:
        chosen = {line.id for line in self.routes.values() if line.mode in choice.modes}
        if chosen := chosen.intersection(choice.routes or chosen):
            return chosen
        if choice.routes is not None or not self.routes:
            wanted = f" {' or '.join(choice.routes)}" if choice.routes else "s"
            raise InputError(f"{self.name}: routes.txt has no route{wanted}.")
        wanted = "rail" if choice.modes == RAIL else " or ".join(sorted(choice.modes))
        found = sorted({line.mode for line in self.routes.values()})
        raise InputError(
            f"{self.name} has no {wanted} lines, only {' and '.join(found)}. "
            f"To use those: railbee import FEED --name NAME --modes {','.join(found)}"
        )

    def _has_days(self, trip: FeedTrip) -> bool:
        if trip.service not in self.services:
            cause = f"the service {quoted(trip.service)} is not in calendar.txt or calendar_dates.txt"
        elif not (self.services[trip.service].weekdays or self.services[trip.service].added):
            cause = f"the service {quoted(trip.service)} runs on no day"
        elif self.frequencies.get(trip.id) == []:
            cause = "none of the trip's rows in frequencies.txt can be used"
        else:
            return True
        self.tables["trips"].skip([trip.row], cause)
        return False

    def _calls(self, progress: Progress | None) -> tuple[Calls, tuple[Station, ...], tuple[Platform, ...]]:
        """The calls of usable trips, with their stops numbered as platforms."""
        table = self.tables["stop_times"]
        trips = dict.fromkeys(self.by_id, UNWANTED) | {trip.id: at for at, trip in enumerate(self.trips)}
        calls = read_stop_times(table, trips, {stop: at for at, stop in enumerate(self.stops.ids)}, progress)
        called = np.bincount(calls.stop, minlength=len(self.stops.ids)) > 0
        stations, platforms = self.stops.grouped(np.flatnonzero(called).tolist())
        calls.stop[:] = (np.cumsum(called, dtype=np.int32) - 1)[calls.stop]
        calls = interpolated(table, calls, platforms)
        lengths = np.bincount(calls.trip, minlength=len(self.trips))
        for count, cause in enumerate(
            ("the trip has no stop times that can be used", "the trip has only one stop time")
        ):
            self.tables["trips"].skip((self.trips[at].row for at in np.flatnonzero(lengths == count)), cause)
        if not (lengths > 1).any():
            raise self._nothing_to_ride()
        return calls.where((lengths > 1)[calls.trip]), stations, platforms

    def _nothing_to_ride(self) -> InputError:
        for (table, cause), rows in self.tables["trips"].skipped.items():
            return InputError(f"{self.name} has no trip that can be ridden. {table}, row {rows[0]}: {cause}.")
        return InputError(f"{self.name}: trips.txt has no trip on any of the chosen lines.")


def _read_agency(table: FeedTable) -> tuple[str, str]:
    """The operators' names, and their time zone."""
    rows = list(table.rows(("agency_timezone",), ("agency_name",)))
    if not rows:
        raise table.fault(2, "there is no agency, and so no time zone")
    names = list(dict.fromkeys(filter(None, (tidy(row.text("agency_name")) for row in rows))))
    operator = " and ".join(names if len(names) <= 2 else [names[0], "others"]) or "GTFS"
    return operator, rows[0].value("agency_timezone", _time_zone)


def _time_zone(text: str) -> str:
    try:
        return ZoneInfo(text).key
    except (KeyError, ValueError, OSError):
        raise ValueError("a time zone like Asia/Kuala_Lumpur") from None
