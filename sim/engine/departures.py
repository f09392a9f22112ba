"""The trains that go the right way: from one platform to one station, in the timetable's order."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from planner.model import NEVER
from planner.network.model import Train
from sim.engine.timetable import DatedTrip, ExpandedTimetable, PatternTrips, SimTime
from sim.engine.transfers import TransferTimes

HEADWAYS_LATE = 3  # a headway's train that is later than this has lost its turn to the next


class ScheduledRide(NamedTuple):
    """One trip between two of its calls, as the timetable has it."""

    due: SimTime
    running: int  # seconds to where the rider gets off
    trips: PatternTrips
    number: int  # among those trips
    board: int  # calls
    alight: int
    headway: int  # as the trip's

    @property
    def arrives(self) -> SimTime:
        return self.due + self.running

    @property
    def platform(self) -> int:
        return self.trips.platforms[self.board]

    @property
    def target(self) -> int:
        return self.trips.platforms[self.alight]

    @property
    def trip(self) -> DatedTrip:
        return self.trips.dated[self.number]

    @property
    def train(self) -> Train:
        return Train(self.trips.line, self.trips.pattern.trip_ids[self.trip.row])


class DepartureBoard:
    """A departure board for one ride."""

    def __init__(self, departures: list[ScheduledRide], longest_delay: list[int]) -> None:
        self.departures = sorted(departures, key=lambda departure: departure.due)
        self.widest_headway = max((departure.headway for departure in departures), default=0)
        self._dues = [departure.due for departure in self.departures]
        latest = (d.due + (HEADWAYS_LATE * d.headway or longest_delay[d.trips.line]) for d in self.departures)
        self._latest = list(accumulate(latest, max))
        arrivals = (NEVER if d.headway else d.arrives for d in reversed(self.departures))
        self._soonest = list(accumulate(arrivals, min, initial=NEVER))[::-1]

    def not_yet_left(self, moment: SimTime) -> Iterator[ScheduledRide]:
        """The departures from the first that may not have left by then."""
        first = bisect_left(self._latest, moment)
        return map(self.departures.__getitem__, range(first, len(self.departures)))

    def soonest_arrival(self, moment: SimTime) -> SimTime:
        """By the timetable, of the trains that are due to leave then or later."""
        return self._soonest[bisect_left(self._dues, moment)]


class DepartureBoards:
    """The departure boards of a scenario, each made when it is first needed."""

    def __init__(
        self,
        timetable: ExpandedTimetable,
        transfers: TransferTimes,
        avoided: frozenset[int],
        longest_delay: list[int],
    ) -> None:
        self._timetable, self._transfers = timetable, transfers
        self._avoided = avoided  # lines
        self._longest_delay = longest_delay  # [line]
        self._made: dict[tuple[int, int, tuple[bool, bool]], DepartureBoard] = {}

    def between(self, origin: int, target: int, aboard: tuple[bool, bool] = (False, False)) -> DepartureBoard:
        """`aboard`: whether the rider stays seated at each end, so that the doors need not open there."""
        if (key := (origin, target, aboard)) not in self._made:
            # Lines that share a platform often have an id each for it, with no time between the two.
            same = [origin, *(other for other, seconds in self._transfers.nearby(origin) if seconds == 0)]
            calls = (call for platform in same for call in self._timetable.calls_at(platform))
            found = [d for trips, call in calls for d in self._departures(trips, call, target, aboard)]
            self._made[key] = DepartureBoard(found, self._longest_delay)
        return self._made[key]

    def gap_after(self, ride: ScheduledRide) -> int:
        """How much later the next train gets there; 0 where a headway line runs too."""
        board = self.between(ride.platform, ride.target)
        if board.widest_headway:
            return 0
        return board.soonest_arrival(ride.due + 1) - ride.arrives

    def _departures(
        self, trips: PatternTrips, board: int, target: int, aboard: tuple[bool, bool]
    ) -> list[ScheduledRide]:
        station = self._timetable.network.platforms[target].station
        onward = range(board + 1, len(trips.platforms))
        there = [
            call for call in onward if trips.stations[call] == station and (trips.alights[call] or aboard[1])
        ]
        if not there or not (trips.boards[board] or aboard[0]) or trips.line in self._avoided:
            return []
        alight = next((call for call in there if trips.platforms[call] == target), there[0])
        dues, arrivals = trips.departures[:, board].tolist(), trips.arrivals[:, alight].tolist()
        times = enumerate(zip(dues, arrivals, trips.dated, strict=True))
        return [ScheduledRide(at, end - at, trips, n, board, alight, t.headway) for n, (at, end, t) in times]
