"""The trains that go the right way: from one platform to one station, in the timetable's order."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from sim.engine.footpaths import Footpaths
from sim.engine.timetable import NEVER, Roster, SimTime, Timetable


class Departure(NamedTuple):
    due: SimTime
    running: int  # seconds to where the rider gets off
    roster: Roster
    number: int  # among the roster's workings
    board: int  # calls
    alight: int
    headway: int  # as the working's

    @property
    def arrives(self) -> SimTime:
        return self.due + self.running

    @property
    def platform(self) -> int:
        return self.roster.platforms[self.board]

    @property
    def target(self) -> int:
        return self.roster.platforms[self.alight]


class Board:
    """A departure board for one ride."""

    def __init__(self, departures: list[Departure], longest_delay: list[int]) -> None:
        self.departures = sorted(departures, key=lambda departure: departure.due)
        self.widest_headway = max((departure.headway for departure in departures), default=0)
        self._dues = [departure.due for departure in self.departures]
        # A headway's train that is later than this has lost its turn to the next.
        latest = (d.due + (3 * d.headway or longest_delay[d.roster.line]) for d in self.departures)
        self._latest = list(accumulate(latest, max))
        arrivals = (NEVER if d.headway else d.arrives for d in reversed(self.departures))
        self._soonest = list(accumulate(arrivals, min, initial=NEVER))[::-1]

    def still_about(self, moment: SimTime) -> Iterator[Departure]:
        """From the first that may not have left by then."""
        first = bisect_left(self._latest, moment)
        return map(self.departures.__getitem__, range(first, len(self.departures)))

    def soonest_arrival(self, moment: SimTime) -> SimTime:
        """By the timetable, of the trains that are due to leave then or later."""
        return self._soonest[bisect_left(self._dues, moment)]


class Boards:
    """Each board is made once."""

    def __init__(
        self, timetable: Timetable, footpaths: Footpaths, avoided: frozenset[int], longest_delay: list[int]
    ) -> None:
        self._timetable, self._footpaths = timetable, footpaths
        self._avoided = avoided  # lines
        self._longest_delay = longest_delay  # [line]
        self._made: dict[tuple[int, int], Board] = {}

    def between(self, origin: int, target: int) -> Board:
        if (origin, target) not in self._made:
            # Lines that share a platform often have an id each for it, with no time between the two.
            same = [origin, *(other for other, seconds in self._footpaths.nearby(origin) if seconds == 0)]
            calls = (call for platform in same for call in self._timetable.calls_at(platform))
            found = [d for roster, call in calls for d in self._departures(roster, call, target)]
            self._made[origin, target] = Board(found, self._longest_delay)
        return self._made[origin, target]

    def _departures(self, roster: Roster, board: int, target: int) -> list[Departure]:
        station = self._timetable.network.platforms[target].station
        onward = range(board + 1, len(roster.platforms))
        there = [call for call in onward if roster.stations[call] == station and roster.alights[call]]
        if not there or not roster.boards[board] or roster.line in self._avoided:
            return []
        alight = next((call for call in there if roster.platforms[call] == target), there[0])
        dues, arrivals = roster.departures[:, board].tolist(), roster.arrivals[:, alight].tolist()
        return [
            Departure(due, arrival - due, roster, number, board, alight, working.headway)
            for number, (due, arrival, working) in enumerate(
                zip(dues, arrivals, roster.workings, strict=True)
            )
        ]
