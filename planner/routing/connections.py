"""Travel times and journeys among the locations of one request, on one router's timetable."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from planner.model import MINUTE, NEVER, Location
from planner.routing import pareto
from planner.routing.access import StreetPath, Way, direct, hops_along, shortcut
from planner.routing.journey import Hop, Journey, unbeaten
from planner.routing.lower_bounds import fill_bounds
from planner.routing.raptor_builder import RaptorTimetable
from planner.routing.raptor_data import NOWHERE, Endpoints, Ints, lists
from planner.routing.stops import Reach
from planner.routing.tracing import hops_of
from planner.routing.travel_table import LazyTable, NightRule, TravelTable

FIRST_LABELS = 2048  # room for a Pareto search, which is tried again with more if it needs it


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
        self._ends = Endpoints(
            access=lists(leaving[:, 0], leaving[:, 1:], count),
            egress=lists(arriving[:, 1], arriving[:, [0, 2, 3]], len(graph.alighting.stops)),
            direct=seconds,
            bounds=np.full((len(self._data.calls), count), NEVER, np.int32),
        )
        alighted, ready = (
            np.full((len(kind.stops), count), NEVER, np.int32) for kind in (graph.alighting, graph.boarding)
        )
        self._least = seconds.copy()
        fill_bounds(self._data, self._ends, alighted, ready, self._least)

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

    def least_efforts(
        self, origin: int, targets: Sequence[int], start: int, deadline: int
    ) -> dict[int, tuple[int, int]]:
        query = pareto.ParetoQuery(origin, np.array(targets, np.int32), deadline, least_effort=True)
        bags, efforts = self._search(query, start), {}
        for target in targets:
            found = [(row[pareto.RIDES] - 1, row[pareto.WALKED]) for row in _bag(bags, target)]
            if taxi := self._shortcuts.get((origin, target)):
                found.append((0, taxi.way.walking))
            if found:
                efforts[target] = min(found)
        return efforts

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
        return LazyTable(self._data, self._ends, self._least, (starts, horizon), night)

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
        bags = self._search(pareto.ParetoQuery(origin, np.array([target], np.int32), deadline, False), start)
        found, first_seat = [], len(self._locations) + len(self._timetable.graph.alighting.stops)
        for _, arrival, rides, walked, parent, *_ in _bag(bags, target):
            if parent == NOWHERE:
                hops = partial(self._hops_along, self._direct[origin, target], start)
            else:
                rides_taken, ends = (
                    _path_to(bags.labels, parent),
                    (self._locations[origin], self._locations[target]),
                )
                hops = partial(hops_of, self._timetable, ends, rides_taken, start, first_seat)
            found.append(Journey(arrival, rides - 1, walked, hops))
        return unbeaten(found)

    def _search(self, query: pareto.ParetoQuery, start: int) -> pareto.Bags:
        data, room = self._data, FIRST_LABELS + len(self._locations)
        # A way without a train has no more changes than one ride has.
        first = [[NOWHERE, start, 0, 0, *[NOWHERE] * 5]] + [
            [target, start + way.seconds, 1, way.walking, *[NOWHERE] * 5]
            for target in query.targets.tolist()
            if (way := self._direct.get((query.origin, target))) and start + way.seconds <= query.deadline
        ]
        while True:
            bags = pareto.new_bags(data, len(self._locations), first, room)
            pareto.fill_bags(data, self._ends, bags, query)
            if bags.used[0] <= room:
                return bags
            room *= 8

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


def _bag(bags: pareto.Bags, bag: int) -> Iterator[list[int]]:
    label = bags.newest.item(bag)
    while label != NOWHERE:
        yield (row := bags.labels[label].tolist())
        label = row[pareto.NEXT_IN_BAG]


def _path_to(labels: Ints, last: int) -> list[list[int]]:
    return [*_path_to(labels, labels.item(last, pareto.PARENT)), labels[last].tolist()] if last else []
