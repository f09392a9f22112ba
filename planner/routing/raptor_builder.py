"""Builds RaptorData from some days' routes, with array operations linear in their stop times."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from itertools import product

import numpy as np
from numpy.typing import NDArray

from planner.model import NEVER
from planner.network.model import Network
from planner.routing import raptor_data as columns
from planner.routing.lower_bounds import LeastCosts
from planner.routing.raptor_data import NOWHERE, PER_RIDE, Ints, Lists, RaptorData, joined, lists
from planner.routing.routes import LONGEST_NIGHT_WAIT_S, Route, seated_transfers
from planner.routing.stops import StopGraph, StopNumbers


class RaptorTimetable:
    """Some routes as RaptorData, in which their calls are numbered in turn.

    `margins` are the seconds, by line, for which a rider must be ready before a trip leaves. The routes of
    the days in `boarding_ends` are boarded only until then, and only after a short wait.
    """

    def __init__(
        self,
        network: Network,
        routes: Sequence[Route],
        graph: StopGraph,
        margins: dict[int, int],
        boarding_ends: dict[date, int],
    ) -> None:
        self.routes, self.graph, self._margins, self._boarding_ends = routes, graph, margins, boarding_ends
        self._network = network
        self._lengths = np.array([len(route.pattern.platforms) for route in routes], np.intp)
        self._first_calls = np.cumsum(self._lengths) - self._lengths  # [route]
        self._route_of = np.repeat(np.arange(len(routes)), self._lengths)  # [call]
        self._positions = np.arange(len(self._route_of)) - self._first_calls[self._route_of]
        self._platforms = joined(route.pattern.platforms for route in routes)
        # When the first trip leaves that is boarded only after a short wait.
        self.night_begins = min(
            (r.first_departure() for r in routes if r.day in boarding_ends), default=NEVER
        )
        self.data = self._build()
        self.least_seconds, nothing = self._least_seconds(), np.zeros(len(self._route_of), np.int32)
        self.least_efforts = LeastCosts(nothing + PER_RIDE, nothing, columns.WALKING)
        self.last_departures, self.last_arrivals = self._last_times()

    def call(self, call: int) -> tuple[Route, int]:
        """Its route, and its position there."""
        return self.routes[self._route_of[call]], self._positions.item(call)

    def _build(self) -> RaptorData:
        routes, graph = self.routes, self.graph
        stations = graph.paths.network.stations
        is_open = ~np.isin(self._platforms, [p for s in graph.paths.closed for p in stations[s].platforms])
        is_first, is_last = self._positions == 0, self._positions == self._lengths[self._route_of] - 1
        boards = is_open & (joined(route.pattern.boards for route in routes) > 0)
        alights = is_open & (joined(route.pattern.alights for route in routes) > 0)
        boarded = np.flatnonzero(boards & ~is_last)
        boardings = lists(self._stops(graph.boarding)[boarded], boarded[:, None], len(graph.boarding.stops))
        seats = self._seats()
        calls = self._calls(np.where(alights & ~is_first, self._stops(graph.alighting), NOWHERE), seats)
        arrivals = joined(route.arrivals for route in routes)
        departures = joined(r.departures.T - self._margins.get(r.pattern.line, 0) for r in routes)
        return RaptorData(
            calls=calls,
            limits=self._limits(),
            arrivals=arrivals,
            departures=departures,
            bands=np.array([band for route in routes for band in route.bands], np.int32).reshape(-1, 3),
            boardings=boardings,
            transfers=self._transfers(
                boardings, self._plain_halts(calls, (boards | is_last) & (alights | is_first) & is_open)
            ),
            seats=seats.rows,
        )

    def _each_call(self, by_route: Sequence[int] | NDArray[np.intp]) -> NDArray[np.intp]:
        return np.array(by_route, np.intp)[self._route_of]

    def _stops(self, numbers: StopNumbers) -> Ints:
        """[call]: its stop of that kind."""
        stops = self._platforms.copy()
        for call in np.flatnonzero(np.isin(stops, list(numbers.named))).tolist():
            stops[call] = numbers.of(stops.item(call), self.routes[self._route_of[call]].train)
        return stops

    def _calls(self, alighting_stops: NDArray[np.integer], seats: Lists) -> Ints:
        trips = np.array([len(route.rows) for route in self.routes], np.intp)
        bands = np.array([len(route.bands) for route in self.routes], np.intp)
        first_times = self._each_call(np.cumsum(trips * self._lengths) - trips * self._lengths)
        calls = np.empty((len(self._route_of), 10), np.int32)
        calls[:, columns.ALIGHT] = alighting_stops
        calls[:, columns.LAST_CALL] = self._each_call(self._first_calls + self._lengths - 1)
        calls[:, columns.TRIPS] = self._each_call(trips * (bands == 0))
        calls[:, columns.STRIDE] = self._each_call(self._lengths * (bands == 0))
        calls[:, columns.ARRIVALS] = first_times + self._positions
        calls[:, columns.DEPARTURES] = first_times + self._positions * self._each_call(trips)
        calls[:, columns.FIRST_BAND] = self._each_call(np.cumsum(bands) - bands)
        calls[:, columns.END_BAND] = self._each_call(np.cumsum(bands))
        calls[:, columns.FIRST_SEAT], calls[:, columns.END_SEAT] = seats.starts[:-1], seats.starts[1:]
        return calls

    def _least_seconds(self) -> LeastCosts:
        calls, arrivals, departures = self.data.calls, self.data.arrivals, self.data.departures
        firsts = calls[:, columns.DEPARTURES]
        # For each departure: its call, and the place of its trip's arrival there.
        call = np.repeat(np.arange(len(calls)), np.diff(firsts, append=len(departures)))
        at = (
            calls[call, columns.ARRIVALS]
            + (np.arange(len(call)) - firsts[call]) * calls[call, columns.STRIDE]
        )
        onward = arrivals.take(at + 1, mode="clip")
        waits = self._each_call(
            [min((band.wait for band in route.bands), default=0) for route in self.routes]
        )
        boarding = np.minimum.reduceat(onward - departures, firsts) + waits
        riding = np.minimum.reduceat(onward - arrivals[at], firsts)
        return LeastCosts(boarding.clip(0).astype(np.int32), riding.clip(0).astype(np.int32), columns.SECONDS)

    def _last_times(self) -> tuple[Ints, Ints]:
        """[boarding stop]: its last departure, and [alighting stop]: its last arrival; or NOWHERE."""
        data, calls = self.data, self.data.calls
        last = self._each_call(
            [max((b.end - 1 for b in r.bands), default=len(r.rows) - 1) for r in self.routes]
        )
        trip = np.where(calls[:, columns.TRIPS], last, 0).astype(np.intp)
        later = np.where(calls[:, columns.TRIPS], 0, last)
        leaves = (data.departures[calls[:, columns.DEPARTURES] + trip] + later).astype(np.int32)
        arrives = (
            data.arrivals[calls[:, columns.ARRIVALS] + trip * calls[:, columns.STRIDE]] + later
        ).astype(np.int32)
        departures, arrivals = (
            np.full(len(each.starts), NOWHERE, np.int32) for each in (data.boardings, data.transfers)
        )
        stops = np.repeat(np.arange(len(departures) - 1), np.diff(data.boardings.starts))
        np.maximum.at(departures, stops, leaves[data.boardings.rows[:, 0]])
        np.maximum.at(arrivals, calls[:, columns.ALIGHT], arrives)  # the spare last entry takes NOWHERE
        return departures, arrivals

    def _limits(self) -> Ints:
        limits = np.full((len(self._route_of), 2), NEVER, np.int32)
        for route, first in zip(self.routes, self._first_calls.tolist(), strict=True):
            if (ends := self._boarding_ends.get(route.day)) is not None:
                own = limits[first : first + len(route.pattern.platforms)]
                own[:, columns.LONGEST_WAIT] = LONGEST_NIGHT_WAIT_S
                own[:, columns.BOARDS_BEFORE] = (
                    ends - route.departures[0] if route.bands else (route.departures < ends).sum(axis=0)
                )
        return limits

    def _seats(self) -> Lists:
        """[call]: the seated transfers whose trips both run, and in that order."""
        seats, found = seated_transfers(self._network), [np.zeros((0, 4), np.intp)]
        trips = sum(len(pattern.trip_ids) for pattern in self._network.patterns) if len(seats) else 0
        # [day][trip of the network]: its route's first call, its number in the route, and its day's shift.
        running: defaultdict[date, Ints] = defaultdict(lambda: np.full((trips, 3), NOWHERE, np.int32))
        for route, first in zip(self.routes if trips else (), self._first_calls.tolist(), strict=False):
            if not route.pattern.headways:
                own, rows = running[route.day], route.first_row + route.rows
                own[rows], own[rows, 1] = (first, 0, route.shift), np.arange(len(rows))
        for day, later in product(list(running), repeat=2):
            trip, call, to_trip, to_call, _, gap = seats[seats[:, 4] == (later - day).days].T
            off, on = running[day][trip].T, running[later][to_trip].T
            rows = np.column_stack([off[0] + call, off[1], on[0] + to_call, on[1]])
            found.append(rows[(off[0] != NOWHERE) & (on[0] != NOWHERE) & (gap + on[2] >= off[2])])
        table = np.concatenate(found)
        table = table[np.argsort(table[:, 1], kind="stable")]
        return lists(table[:, 0], table[:, 1:], len(self._route_of))

    def _plain_halts(self, calls: Ints, serves: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """[platform]: whether one headway line calls there in each direction, and nothing else does.

        A change there could only lead on along the same route or straight back. Leaving those out spares
        most stations of a metro a transfer, which every search would pay for.
        """
        network, platforms, last = self.graph.paths.network, self._platforms, calls[:, columns.LAST_CALL]
        count, each = len(network.platforms), np.arange(len(calls))
        before = np.where(self._positions > 0, np.roll(platforms, 1), NOWHERE)
        after = np.where(each < last, np.roll(platforms, -1), NOWHERE)
        ruled = [rule.origin for rule in network.transfers if rule.origin == rule.target]
        plain = serves & (calls[:, columns.TRIPS] == 0) & ~np.isin(platforms, ruled)
        # A rider who is sent back must be able to change at the neighbouring platform instead.
        plain &= (np.roll(plain, 1) | (before == NOWHERE)) & (np.roll(plain, -1) | (after == NOWHERE))
        pairs = np.argsort(platforms, kind="stable")
        one, other = pairs[np.bincount(platforms, minlength=count)[platforms[pairs]] == 2].reshape(-1, 2).T
        halts = np.zeros(count, np.bool_)
        halts[platforms[one]] = (
            plain[one] & plain[other] & (before[one] == after[other]) & (after[one] == before[other])
        )
        return halts

    def _transfers(self, boardings: Lists, halts: NDArray[np.bool_]) -> Lists:
        """Those that lead to a trip."""
        starts, rows = self.graph.transfers
        kept = (np.diff(boardings.starts) > 0)[rows[:, columns.STOP]]
        origins = np.repeat(np.arange(len(starts) - 1, dtype=np.int32), np.diff(starts))
        changes = np.flatnonzero((origins == rows[:, columns.STOP]) & (origins < len(halts)))
        kept[changes[halts[origins[changes]]]] = False
        return Lists(
            np.append(np.int32(0), np.cumsum(kept, dtype=np.int32))[starts], rows.compress(kept, axis=0)
        )
