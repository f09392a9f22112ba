"""Travel times and journeys among the locations of one request, on one router's timetable."""

from collections.abc import Iterator
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from planner.model import MINUTE, NEVER, Location
from planner.routing import pareto
from planner.routing.access import StreetPath, Way, direct, hops_along, shortcut
from planner.routing.journey import Effort, Hop, Journey, unbeaten
from planner.routing.lower_bounds import LowerBounds, lower_bounds
from planner.routing.raptor_builder import RaptorTimetable
from planner.routing.raptor_data import ALIGHT, NOWHERE, PER_RIDE, Endpoints, Ints, lists
from planner.routing.stops import Reach
from planner.routing.tracing import hops_of
from planner.routing.travel_table import LazyTable, NightRule, TravelTable

FIRST_LABELS = 1024  # a Pareto search that needs more is made again with a limit on its rides
EXTRA_RIDES = 5  # the limits that are tried, from the fewest possible, before there is none


class _Shortcut(NamedTuple):
    way: StreetPath
    must_save: int


class TimetableConnections:
    """Holds the locations' access, egress and lower bounds. It never changes, so threads can share it."""

    def __init__(
        self, timetable: RaptorTimetable, locations: tuple[Location, ...], by_train: bool = False
    ) -> None:
        self._timetable, self._locations, self._data = timetable, locations, timetable.data
        graph, count = timetable.graph, len(locations)
        access, egress = (
            [reach(location) for location in locations] for reach in (graph.access, graph.egress)
        )
        self._direct: dict[tuple[int, int], Way] = {}
        self._shortcuts: dict[tuple[int, int], _Shortcut] = {}
        seconds = np.full((count, count), NEVER, np.int32)
        for leg in () if by_train else self._neighbours(access):
            ends = graph.paths, locations[leg[0]], locations[leg[1]]
            if way := direct(*ends):
                self._direct[leg], seconds[leg] = way, way.seconds
            if taxi := shortcut(*ends):
                self._shortcuts[leg] = _Shortcut(*taxi)
        leaving, arriving = (_rows(each) for each in (access, egress))
        ways = (
            lists(leaving[:, 0], leaving[:, 1:], count),
            lists(arriving[:, 1], arriving[:, [0, 2, 3]], len(graph.alighting.stops)),
        )
        bounds = lower_bounds(self._data, *ways, timetable.least_seconds)
        stops = self._data.calls[:, ALIGHT]
        leads_on = np.diff(self._data.transfers.starts + ways[1].starts) > 0
        stops = np.where(leads_on[stops], stops, np.int32(NOWHERE))
        self._ends = Endpoints(*ways, seconds, np.minimum(seconds, bounds.origins), stops, bounds.aboard)
        # [location]: the last moment to set out for a train, and the last to arrive from one.
        self._last_starts, self._last_arrivals = np.full((2, count), NOWHERE)
        np.maximum.at(
            self._last_starts, leaving[:, 0], timetable.last_departures[leaving[:, 1]] - leaving[:, 2]
        )
        np.maximum.at(
            self._last_arrivals, arriving[:, 0], timetable.last_arrivals[arriving[:, 1]] + arriving[:, 2]
        )

    @property
    def last_arrival(self) -> int:
        return int(self._last_arrivals.max())

    def table(self, starts: range, horizon: int) -> TravelTable:
        if not self._shortcuts:
            return self._without_shortcuts(starts, horizon)
        table = self._looking_ahead(starts, horizon)
        table.fill()
        for (origin, target), taxi in self._shortcuts.items():
            seconds = _with_shortcut(table.travel[origin, :, target], table.starts, taxi)
            table.travel[origin, :, target] = seconds
        travel = table.travel[:, : len(starts)]
        return TravelTable(
            np.where(np.array(starts)[:, None] + travel <= horizon, travel, np.int32(NEVER)), starts
        )

    def journeys(self, origin: int, target: int, start: int, deadline: int) -> list[Journey]:
        found = self._by_timetable(origin, target, start, deadline)
        if taxi := self._shortcuts.get((origin, target)):
            table = self._looking_ahead(range(start, start + 1, MINUTE), deadline)
            table.refine(
                np.ravel_multi_index((origin, np.arange(len(table.starts)), target), table.travel.shape)
            )
            others = table.travel[origin, :, target]
            seconds = _with_shortcut(others, table.starts, taxi).item(0)
            if seconds < others[0] and start + seconds <= deadline:
                hops = partial(self._hops_along, taxi.way, start + seconds - taxi.way.seconds)
                return unbeaten([Journey(start + seconds, 0, taxi.way.walking, hops), *found])
        return found

    def least_effort(self, origin: int, target: int) -> Effort | None:
        rides, walking = divmod(self._efforts.origins.item(origin, target), PER_RIDE)
        taxi = self._shortcuts.get((origin, target))
        efforts = [(0, way.walking) for way in (self._direct.get((origin, target)), taxi and taxi.way) if way]
        return min(efforts + [(rides - 1, walking)] * (rides < NEVER // PER_RIDE), default=None)

    @cached_property
    def _efforts(self) -> LowerBounds:
        return lower_bounds(self._data, self._ends.access, self._ends.egress, self._timetable.least_efforts)

    def _neighbours(self, access: list[Reach]) -> Iterator[tuple[int, int]]:
        """The pairs of locations that may have a way between them without a train."""
        stations, keys = self._timetable.graph.paths.network.stations, [each.key for each in self._locations]
        own = [stations[each.station].platforms if each.is_station else () for each in self._locations]
        for origin, location in enumerate(self._locations):
            linked = {keys[origin], *(link.target for link in location.links)}
            near = access[origin].keys() if location.is_station else set[int]()
            yield from (
                (origin, at) for at, key in enumerate(keys) if key in linked or not near.isdisjoint(own[at])
            )

    def _without_shortcuts(self, starts: range, horizon: int) -> LazyTable:
        first = self._timetable.night_begins
        night = NightRule(first, self._earliest) if first <= horizon else None
        travel = np.repeat(self._ends.least[:, None], len(starts), axis=1)
        last_starts = np.minimum(self._last_starts[:, None], self._last_arrivals - self._ends.least)
        too_late = np.maximum((last_starts - starts.start) // starts.step + 1, 0)
        for origin, target in np.argwhere(too_late < len(starts)).tolist():
            travel[origin, too_late.item(origin, target) :, target] = self._ends.direct.item(origin, target)
        return LazyTable(self._data, self._ends, travel, (starts, horizon), night)

    def _looking_ahead(self, starts: range, horizon: int) -> LazyTable:
        """A table that goes on for long enough to tell what each shortcut saves."""
        ahead = max(taxi.must_save for taxi in self._shortcuts.values())
        step = starts.step if len(starts) > 1 else MINUTE
        return self._without_shortcuts(
            range(starts.start, starts.stop + ahead, step), min(horizon + ahead, NEVER - 1)
        )

    def _earliest(self, origin: int, target: int, start: int, deadline: int) -> int:
        return min(
            (found.arrival for found in self._by_timetable(origin, target, start, deadline)), default=NEVER
        )

    def _by_timetable(self, origin: int, target: int, start: int, deadline: int) -> list[Journey]:
        found, ends = [], (self._locations[origin], self._locations[target])
        if (way := self._direct.get((origin, target))) and start + way.seconds <= deadline:
            found.append(Journey(start + way.seconds, 0, way.walking, partial(self._hops_along, way, start)))
        query = pareto.ParetoQuery(origin, target, start, deadline, NEVER - 1, self._efforts.aboard)
        journeys = pareto.search(self._data, self._ends, query, FIRST_LABELS)
        for *rides, arrival in self._by_rides(query) if journeys is None else journeys:
            count, walking = divmod(arrival[pareto.EFFORT], PER_RIDE)
            found.append(
                Journey(
                    arrival[pareto.TIME],
                    count - 1,
                    walking,
                    partial(hops_of, self._timetable, ends, rides, start),
                )
            )
        return unbeaten(found)

    def _by_rides(self, query: pareto.ParetoQuery) -> list[list[list[int]]]:
        """A wide search, allowed one more ride at a time until it finds the earliest arrival."""
        count, room, cell = len(self._locations), 32 * FIRST_LABELS, (query.origin, 0, query.target)
        unknown, starts = np.zeros((count, 1, count), np.int32), range(query.start, query.start + 1)
        seconds = LazyTable(self._data, self._ends, unknown, (starts, query.deadline), None).seconds(*cell)
        fewest = self._efforts.origins.item(query.origin, query.target) // PER_RIDE
        journeys = None
        for rides in (*range(fewest, fewest + EXTRA_RIDES), NEVER // PER_RIDE - 1) if seconds < NEVER else ():
            query = query._replace(most_effort=min((rides + 1) * PER_RIDE, NEVER) - 1)
            while (journeys := pareto.search(self._data, self._ends, query, room)) is None:
                room *= 8
            if seconds == self._ends.direct[query.origin, query.target] or any(
                labels[-1][pareto.TIME] == query.start + seconds for labels in journeys
            ):
                break
        return journeys or []

    def _hops_along(self, way: Way, start: int) -> list[Hop]:
        return list(hops_along(self._timetable.graph.paths, way, start))


def _with_shortcut(others: Ints, starts: range, taxi: _Shortcut) -> Ints:
    """[slot]: the seconds of a leg whose taxi is taken at the first minute at which it saves enough."""
    times = np.array(starts)
    arrivals = np.where(others >= taxi.way.seconds + taxi.must_save, times + taxi.way.seconds, 2 * NEVER)
    soonest = np.minimum.accumulate(arrivals[::-1])[::-1]
    return np.asarray(np.minimum(others, soonest - times), np.int32)


def _rows(reaches: list[Reach]) -> Ints:
    rows = [(at, stop, *way) for at, reach in enumerate(reaches) for stop, way in reach.items()]
    return np.array(rows, np.int32).reshape(-1, 4)
