"""A whole feed, from its tables to a network."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.formats.text import quoted
from planner.model import InputError
from planner.network.gtfs.agency import read_agencies
from planner.network.gtfs.archive import TABLES, open_archive
from planner.network.gtfs.blocks import through_trains
from planner.network.gtfs.fare_classes import read_tariff
from planner.network.gtfs.faults import Fault, SkippedRows
from planner.network.gtfs.fields import time_text
from planner.network.gtfs.interpolation import interpolated, with_guessed_points
from planner.network.gtfs.passing import needed_calls, passing_points, with_signal_names
from planner.network.gtfs.pathways import read_pathways
from planner.network.gtfs.patterns import Numbering, check_repeats, patterns_of
from planner.network.gtfs.routes import RAIL, read_routes
from planner.network.gtfs.services import read_services
from planner.network.gtfs.stop_times import ON_DEMAND, UNWANTED, Calls, StopTimes
from planner.network.gtfs.stops import Stops
from planner.network.gtfs.table import FeedTable, Progress
from planner.network.gtfs.transfers import FeedIds, linked_calls, read_transfers
from planner.network.gtfs.translations import translated
from planner.network.gtfs.trips import FeedTrip, read_frequencies, read_trips
from planner.network.model import Line, Network, Platform, Station, calendar_of


class Feed(NamedTuple):
    network: Network  # as the feed has it: nothing is merged by name, and no walk is derived
    skipped: SkippedRows
    left_out: tuple[Line, ...] = ()  # the lines that were not chosen, or that have no trips


class FeedFilter(NamedTuple):
    """Which of a feed's lines to take."""

    modes: frozenset[str] = RAIL
    routes: Collection[str] | None = None


def read_feed(
    path: Path, choice: FeedFilter | None = None, progress: Progress | None = None, name: str | None = None
) -> Feed:
    """Reads a feed. A row that cannot be used is skipped, unless what is left would mislead."""
    with open_archive(path, name) as archive:
        skipped = SkippedRows()
        tables = {table.removesuffix(".txt"): FeedTable(archive, table, skipped) for table in TABLES}
        reader = _FeedReader(archive.name, tables, choice or FeedFilter())
        network = reader.network(progress)
    taken = {line.id for line in network.lines}
    left_out = tuple(line for line in reader.routes.values() if line.id not in taken)
    return Feed(replace(network, skipped_rows=skipped.count), skipped, left_out)


class _FeedReader:
    def __init__(self, name: str, tables: dict[str, FeedTable], choice: FeedFilter) -> None:
        self.name, self.tables, self.skipped = name, tables, tables["trips"].skipped
        self.routes, self.route_faults = read_routes(tables["routes"])
        chosen = self._chosen_routes(choice)
        self.agencies = read_agencies(tables["agency"], {self.routes[route].agency for route in chosen})
        self.stops = Stops(tables["stops"])
        self.by_id = read_trips(tables["trips"], self.routes, chosen | self.route_faults.keys())
        self.trips = list(filter(None, self.by_id.values()))
        self.frequencies, self.frequency_faults = read_frequencies(tables["frequencies"], self.by_id)
        wanted = {trip.service for trip in self.trips}
        self.services, self.service_faults = read_services(
            tables["calendar"], tables["calendar_dates"], wanted
        )
        numbers = dict.fromkeys(self.by_id, UNWANTED) | {trip.id: at for at, trip in enumerate(self.trips)}
        stops = {stop: at for at, stop in enumerate(self.stops.ids)}
        self.stop_times = StopTimes(tables["stop_times"], numbers, stops)

    def network(self, progress: Progress | None) -> Network:
        network, running = self._timetable(*self._calls(progress))
        platforms, paths = read_pathways(self.tables["pathways"], self.stops, network.platforms)
        implied = through_trains(network, {trip.id: trip.block for trip in running if trip.block})
        known = FeedIds(self.stops.rows, self.routes.keys() | self.route_faults.keys(), self.by_id)
        transfers = read_transfers(self.tables["transfers"], network, known, implied, paths)
        tariff = read_tariff(self.tables, self.agencies.name)
        network = translated(network, self.tables["translations"], self.stops)
        return replace(
            network,
            lines=tuple(replace(line, tariff=0 if tariff else None) for line in network.lines),
            platforms=platforms,
            transfers=transfers,
            tariffs=(tariff,) if tariff else (),
            credit=self.agencies.name,
            notes=tuple(self.agencies.warnings(network.calendar)),
        )

    def _timetable(
        self, calls: Calls, stations: tuple[Station, ...], platforms: tuple[Platform, ...]
    ) -> tuple[Network, list[FeedTrip]]:
        """The network without its transfers, and the trips that it holds."""
        counts = np.bincount(calls.trip, minlength=len(self.trips)).tolist()
        lengths = {trip: count for trip, count in zip(self.trips, counts, strict=True) if count}
        check_repeats(self.tables["frequencies"], self.frequencies, lengths)
        used = {trip.route for trip in lengths}
        lines = tuple(line for line in self.routes.values() if line.id in used)
        # Rail is a source of its own, so that buses cannot hide its last date.
        keys = {trip.id: (trip.service, self.routes[trip.route].mode not in RAIL) for trip in lengths}
        positions = {key: at for at, key in enumerate(dict.fromkeys(keys.values()))}
        mixed = len({by_road for _, by_road in positions}) > 1
        services = [
            replace(self.services[name], source=int(mixed and by_road)) for name, by_road in positions
        ]
        operator = self.agencies.name
        numbering = Numbering(
            {line.id: at for at, line in enumerate(lines)},
            {trip_id: positions[key] for trip_id, key in keys.items()},
            [stations[platform.station].name for platform in platforms],
            list(self.stop_times.signs),
        )
        patterns = tuple(patterns_of(calls, self.trips, self.frequencies, numbering))
        sources = (f"{operator} (rail)", f"{operator} (other)") if mixed else (operator,)
        calendar = calendar_of(services, sources, patterns)
        return Network(self.name, self.agencies.timezone, stations, platforms, lines, patterns, calendar), [
            *lengths
        ]

    def _chosen_routes(self, choice: FeedFilter) -> set[str]:
        chosen = {line.id for line in self.routes.values() if line.mode in choice.modes}
        if chosen := chosen.intersection(choice.routes or chosen):
            return chosen
        for table, cause in self.route_faults.values():
            raise self.tables["routes"].fault(self.skipped[table, cause][0], cause)
        if choice.routes is not None or not self.routes:
            wanted = f" {' or '.join(choice.routes)}" if choice.routes else "s"
            raise InputError(f"{self.name}: routes.txt has no route{wanted}.")
        wanted = "rail" if choice.modes == RAIL else " or ".join(sorted(choice.modes))
        found = sorted({line.mode for line in self.routes.values()})
        raise InputError(
            f"{self.name} has no {wanted} lines, only {' and '.join(found)}. "
            f"To use those: railbee import FEED --name NAME --modes {','.join(found)}"
        )

    def _calls(self, progress: Progress | None) -> tuple[Calls, tuple[Station, ...], tuple[Platform, ...]]:
        """The calls of usable trips, with their stops numbered as platforms."""
        calls = self.stop_times.read(progress)
        listed = self.stop_times.listed.tolist()
        runs = np.array([self._runs(trip, listed[at]) for at, trip in enumerate(self.trips)], np.bool_)
        calls = calls.where(runs[calls.trip])
        called = np.bincount(calls.stop, minlength=len(self.stops.ids)) > 0
        passed = passing_points(calls, self.stops)
        points = with_guessed_points(self.stops.points(np.flatnonzero(called).tolist()), calls)
        window = calls.flags & ON_DEMAND > 0
        on_demand, calls = calls.where(window), calls.where(~window)
        calls = self._ridable(interpolated(self.tables["stop_times"], calls, points), runs, passed)
        called[passed] = False
        called[calls.stop] = True
        stops = np.flatnonzero(called).tolist()
        stations, platforms = self.stops.grouped(stops, points, self.agencies.timezone)
        numbers = np.cumsum(called, dtype=np.int32) - 1
        calls.stop[:] = numbers[calls.stop]
        on_demand = on_demand.where(called[on_demand.stop])
        booked_at = [platforms[at].station for at in numbers[on_demand.stop]]
        stations = self._with_on_demand(with_signal_names(stations, passed, self.stops), on_demand, booked_at)
        return calls, stations, platforms

    def _ridable(self, calls: Calls, runs: NDArray[np.bool_], passed: NDArray[np.bool_]) -> Calls:
        """Without passing points, and without the trips that are left with under two calls."""
        lengths = np.bincount(calls.trip, minlength=len(self.trips))
        for count, cause in enumerate(("has no stop times that can be used", "has only one stop time")):
            rows = (self.trips[at].row for at in np.flatnonzero(runs & (lengths == count)))
            self.tables["trips"].skip(rows, f"the trip {cause}")
        if passed.any():
            linked = linked_calls(self.tables["transfers"])
            calls = calls.where(needed_calls(calls, passed, self.trips, self.stops.ids, linked))
        calls = calls.where((np.bincount(calls.trip, minlength=len(self.trips)) > 1)[calls.trip])
        self._check_loss(calls)
        return calls

    def _runs(self, trip: FeedTrip, rows: int) -> bool:
        """Whether the trip has a line and days. If not, its rows count against the fault."""
        service, unreadable = self.services.get(trip.service), None
        if trip.route in self.route_faults:
            cause, unreadable = (
                f"the route {quoted(trip.route)} cannot be read",
                self.route_faults[trip.route],
            )
        elif service is None and trip.service in self.service_faults:
            cause = f"the service {quoted(trip.service)} cannot be read"
            unreadable = self.service_faults[trip.service]
        elif service is None:
            cause = f"the service {quoted(trip.service)} is not in calendar.txt or calendar_dates.txt"
        elif not (service.weekdays or service.added):
            cause = f"the service {quoted(trip.service)} runs on no day"
        elif self.frequencies.get(trip.id) == []:
            cause = "none of the trip's rows in frequencies.txt can be used"
            unreadable = self.frequency_faults.get(trip.id)
        else:
            return True
        self.tables["trips"].skip([trip.row], cause)
        fault: Fault = unreadable or ("trips.txt", cause)
        self.skipped.charge(fault, rows, lost=unreadable is not None)
        return False

    def _check_loss(self, calls: Calls) -> None:
        if not len(calls.row):
            if cause := self.skipped.main_cause():
                raise InputError(f"{self.name} has no trip that can be ridden. {cause}")
            raise InputError(f"{self.name}: trips.txt has no trip on any of the chosen lines.")
        if self.skipped.misleads(int(self.stop_times.listed.sum())):
            raise InputError(
                f"{self.name}: more than half of its stop times cannot be used, so a plan would mislead. "
                f"{self.skipped.main_cause()}"
            )

    def _with_on_demand(
        self, stations: tuple[Station, ...], calls: Calls, at: list[int]
    ) -> tuple[Station, ...]:
        """A call to be booked within a window has no time to plan by, so its station only tells of it."""
        offers: defaultdict[int, dict[str, None]] = defaultdict(dict)
        for station, trip, opens, closes in zip(at, calls.trip, calls.arrival, calls.departure, strict=True):
            line = self.routes[self.trips[trip].route].name
            offers[station][f"{line} {time_text(int(opens))}-{time_text(int(closes))}"] = None
        return tuple(
            replace(s, on_demand=tuple(offers[i])) if i in offers else s for i, s in enumerate(stations)
        )
