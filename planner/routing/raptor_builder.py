"""Builds RaptorData from some days' routes, with array operations linear in their stop times."""

from collections.abc import Sequence
from datetime import date, timedelta

import numpy as np
from numpy.typing import NDArray

from planner.model import NEVER
from planner.network.model import Train, TransferKind
from planner.routing import raptor_data as columns
from planner.routing.raptor_data import NOWHERE, Ints, Lists, RaptorData, joined, lists
from planner.routing.routes import LONGEST_NIGHT_WAIT_S, Route
from planner.routing.stops import StopGraph, StopNumbers


class RaptorTimetable:
    """Some routes as RaptorData, in which their calls are numbered in turn.

    `margins` are the seconds, by line, for which a rider must be ready before a trip leaves. The routes of
    the days in `boarding_ends` are boarded only until then, and only after a short wait.
    """

    def __init__(
        self,
        routes: Sequence[Route],
        graph: StopGraph,
        margins: dict[int, int],
        boarding_ends: dict[date, int],
    ) -> None:
        self.routes, self.graph, self._margins, self._boarding_ends = routes, graph, margins, boarding_ends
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
            limits=self._limits(calls, arrivals, departures),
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

    def _limits(self, calls: Ints, arrivals: Ints, departures: Ints) -> Ints:
        limits, firsts = np.full((len(calls), 4), NEVER, np.int32), calls[:, columns.DEPARTURES]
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
        limits[:, columns.LEAST_BOARDING] = np.minimum.reduceat(onward - departures, firsts) + waits
        limits[:, columns.LEAST_RUNNING] = np.minimum.reduceat(onward - arrivals[at], firsts)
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
        network = self.graph.paths.network
        rules = [rule for rule in network.transfers if rule.way is TransferKind.SEATED]
        trips = {
            (Train(route.pattern.line, route.pattern.trip_ids[row]), route.day): (at, trip)
            for at, route in enumerate(self.routes if rules else ())
            if not route.pattern.headways
            for trip, row in enumerate(route.rows.tolist())
        }
        rows, firsts = [], self._first_calls.tolist()
        for day in sorted({day for _, day in trips}):
            for rule in (rule for rule in rules if (rule.arriving, day) in trips):
                if onward := trips.get((rule.leaving, day + timedelta(days=rule.days))):
                    (first, trip), (second, to_trip) = trips[rule.arriving, day], onward
                    arrivals, departures = self.routes[first].arrivals, self.routes[second].departures
                    off, on = rule.from_call % arrivals.shape[1], rule.to_call % departures.shape[1]
                    if (
                        arrivals.item(trip, off) <= departures.item(to_trip, on)
                        and on + 1 < departures.shape[1]
                    ):
                        rows.append((firsts[first] + off, trip, firsts[second] + on, to_trip))
        table = np.array(sorted(rows), np.int32).reshape(-1, 4)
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
