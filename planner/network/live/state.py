"""What is known of today's running: `Network.live`."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from functools import cached_property
from itertools import pairwise, permutations
from typing import NamedTuple

from planner import wording
from planner.model import Ride
from planner.network.live.alerts import Closure, Scope, ServiceAlert
from planner.network.live.closures import left_open
from planner.network.live.trains import LiveTrain, TrainKey, day_zero, shifted, trip_index
from planner.network.model import Network, Pattern
from planner.phrases import say

MOST_ALERTS_SHOWN = 5
MOST_LOSSES_SHOWN = 3
LONGEST_WAIT = timedelta(hours=2)  # a lost train further before a ride falls within a visit, more likely


class LiveCounts(NamedTuple):
    updates: int = 0
    added: int = 0  # of the updates
    unmatched_updates: int = 0
    contradictory_updates: int = 0
    positions: int = 0
    unmatched_positions: int = 0
    alerts: int = 0
    unmatched_alerts: int = 0


class _Wanted(NamedTuple):
    """A ride between two stations, by their ids, on a train that leaves between two instants."""

    origin: str
    target: str
    earliest: datetime
    latest: datetime


class _RideOn(NamedTuple):
    """A ride's place on one train."""

    planned: Pattern
    train: LiveTrain | None
    board: int
    alight: int


@dataclass(frozen=True, eq=False)
class LiveState:
    timetable: Network  # under the overlay
    trains: tuple[LiveTrain, ...]
    alerts: tuple[ServiceAlert, ...]
    counts: LiveCounts

    @cached_property
    def closures(self) -> tuple[Closure, ...]:
        return tuple(dict.fromkeys(closure for alert in self.alerts for closure in alert.closures))

    def train(self, pattern: Pattern, row: int, day: date) -> LiveTrain | None:
        """The report on a trip of the overlay's patterns, on that service date."""
        return None if pattern.headways else self._by_departure.get(_identity(pattern, row, day))

    def is_predicted(self, pattern: Pattern, row: int, day: date, board: int, alight: int) -> bool:
        """Whether a time of the ride between those calls is a prediction."""
        train = self.train(pattern, row, day)
        return train is not None and bool(train.known[board] or train.known[alight])

    def ride_times(self, ride: Ride) -> tuple[datetime, datetime] | None:
        """When a planned ride now begins and ends. None if it is cancelled, or no longer serves a stop."""
        zero = self._zero(ride.service_date)
        if (found := self._ride_on(ride)) is None:
            return ride.start, ride.end
        planned, train, board, alight = found
        if train is not None and train.cancelled:
            return None
        trip = train.pattern if train else planned
        if not any(
            part.boards[board] == planned.boards[board] and part.alights[alight] == planned.alights[alight]
            for part in left_open(trip, self.closures, ride.service_date, zero)
        ):
            return None
        # When a feed falls silent, its last word is still better than the timetable's.
        if ride.headway_s is not None or (ride.live and train is None):
            return ride.start, ride.end
        leaves, arrives = int(trip.departures[0, board]), int(trip.arrivals[0, alight])
        return (
            datetime.fromtimestamp(zero + leaves, ride.start.tzinfo),
            datetime.fromtimestamp(zero + arrives, ride.end.tzinfo),
        )

    def notes(
        self, rides: Sequence[Ride], stations: Collection[int], start: datetime, end: datetime
    ) -> list[str]:
        """For a tour of those rides and stations: alerts that touch it, trains lost to it, and doubts."""
        found = [(ride, on) for ride in rides if (on := self._ride_on(ride))]
        alerts = list(dict.fromkeys(self._on_alerts(found, stations, start.timestamp(), end.timestamp())))
        notes = alerts[:MOST_ALERTS_SHOWN]
        if len(alerts) > MOST_ALERTS_SHOWN:
            notes.append(say("live.more_alerts", count=len(alerts) - MOST_ALERTS_SHOWN))
        notes += list(dict.fromkeys(self._on_losses(self._wanted(rides, stations, start))))[
            :MOST_LOSSES_SHOWN
        ]
        for ride, on in found:
            if on.train and on.train.line_guessed:
                notes.append(
                    say("live.line_guessed", time=wording.clock(ride.start), station=ride.origin.station)
                )
        if any(on.train and on.train.from_position and on.train.late[on.board] for _, on in found):
            notes.append(say("live.from_position"))
        return notes

    def _on_alerts(
        self, rides: list[tuple[Ride, _RideOn]], stations: Collection[int], start: float, end: float
    ) -> Iterator[str]:
        for alert in sorted(self.alerts, key=lambda alert: not alert.no_service):
            if not any(begins <= end and start < ends for begins, ends in alert.periods):
                continue
            scopes = [s for s in alert.scopes if self._concerns(s, rides, stations, alert.no_service)]
            heeded = {
                closure.scope for closure in alert.closures if closure.start <= end and start < closure.end
            }
            if scopes:
                unheeded = alert.no_service and not heeded.issuperset(scopes)
                yield say("live.alert_unheeded" if unheeded else "live.alert", text=alert.text)

    def _concerns(
        self, scope: Scope, rides: list[tuple[Ride, _RideOn]], stations: Collection[int], closes: bool
    ) -> bool:
        """Whether it touches a ride or a station. So does a closure that the tour may go around."""
        network = self.timetable
        places = {network.platforms[platform].station for platform in scope.platforms or ()}
        for ride, (trip, _, board, alight) in rides:
            ends = {network.platforms[trip.platforms[call]].station for call in (board, alight)}
            if (
                (scope.lines is None or trip.line in scope.lines)
                and (closes or scope.trip_id in (None, ride.trip_id))
                and (scope.trip_id is None or trip.line in self._lines_of(scope.trip_id))
                and scope.day in (None, ride.service_date)
                and (not places or places & ends)
            ):
                return True
        at_hand = places.intersection(stations) if places else stations
        lines = self._lines_of(scope.trip_id) if scope.trip_id else scope.lines
        if lines is None:
            return bool(at_hand) or not places
        return closes and any(not lines.isdisjoint(network.lines_at[station]) for station in at_hand)

    def _lines_of(self, trip_id: str) -> frozenset[int]:
        return frozenset(
            self.timetable.patterns[at].line for at, _ in trip_index(self.timetable).trips[trip_id]
        )

    def _on_losses(self, wanted: Sequence[_Wanted]) -> Iterator[str]:
        """The trains that the rider would have taken, and that are cancelled or pass by."""
        network = self.timetable
        for train in sorted(self.trains, key=lambda train: (train.day, train.scheduled[0])):
            running = train.pattern
            if train.replaces is None or (not train.cancelled and (running.boards & running.alights).all()):
                continue
            planned = trip_index(network).timetabled(train.replaces)
            places = self._station_ids(planned)
            for origin, target, earliest, latest in wanted:
                for board, alight in _calls(places, origin, target)[:1]:
                    passed = [board] * int(planned.boards[board] > running.boards[board])
                    passed += [alight] * int(planned.alights[alight] > running.alights[alight])
                    due = datetime.fromtimestamp(
                        self._zero(train.day) + int(train.scheduled[board]), earliest.tzinfo
                    )
                    if (train.cancelled or passed) and earliest <= due <= latest:
                        station, skipped = (
                            network.station_of(planned.platforms[c]).name for c in (board, [*passed, 0][0])
                        )
                        said = {"time": wording.clock(due), "line": network.lines[planned.line].name}
                        key = "live.cancelled" if train.cancelled else "live.passes"
                        yield say(key, **said, station=station, skipped=skipped)

    def _wanted(self, rides: Sequence[Ride], stations: Collection[int], start: datetime) -> list[_Wanted]:
        """Each ride, in the wait before it. Where no ride is left, any between two of the tour's stations."""
        if not rides:
            ids = [self.timetable.stations[station].id for station in stations]
            return [_Wanted(*pair, start, start + timedelta(days=1)) for pair in permutations(ids, 2)]
        wanted = []
        for before, ride in pairwise([rides[0], *rides]):
            waits = (
                start if ride.origin.is_same(rides[0].origin) else max(before.end, ride.start - LONGEST_WAIT)
            )
            earliest = waits.astimezone(ride.start.tzinfo)
            wanted.append(_Wanted(ride.origin.station_id, ride.target.station_id, earliest, ride.start))
        return wanted

    def _ride_on(self, ride: Ride) -> _RideOn | None:
        """Of the trains with the ride's trip id, the one that is, or was, due nearest to its start."""
        start = ride.start.timestamp() - self._zero(ride.service_date)
        found = []
        for planned, train in self._trains_named(ride):
            for board, alight in _calls(
                self._station_ids(planned), ride.origin.station_id, ride.target.station_id
            ):
                trip = (
                    shifted(planned, int(start - planned.departures[0, board]))
                    if planned.headways
                    else planned
                )
                times = [trip.departures[0, board], *([train.pattern.departures[0, board]] if train else [])]
                gone = train is not None and train.cancelled  # its replacement may have its id and its time
                found.append(
                    ((min(abs(start - time) for time in times), gone), _RideOn(trip, train, board, alight))
                )
        return min(found, key=lambda each: each[0])[1] if found else None

    def _trains_named(self, ride: Ride) -> Iterator[tuple[Pattern, LiveTrain | None]]:
        index, day = trip_index(self.timetable), ride.service_date
        reported = [t for t in self.trains if t.day == day and t.pattern.trip_ids == (ride.trip_id,)]
        for train in reported if ride.headway_s is None else ():
            yield index.timetabled(train.replaces) if train.replaces else train.pattern, train
        for at, row in index.trips.get(ride.trip_id, ()):
            pattern = self.timetable.patterns[at]
            if pattern.headways:
                yield from [] if ride.headway_s is None and reported else [(pattern, None)]
            elif all(train.replaces != TrainKey(at, row, day) for train in reported):
                yield pattern.only([row]), None

    def _station_ids(self, trip: Pattern) -> list[str]:
        return [self.timetable.station_of(platform).id for platform in trip.platforms.tolist()]

    def _zero(self, day: date) -> int:
        return day_zero(day, self.timetable.timezone)

    @cached_property
    def _by_departure(self) -> dict[tuple[object, ...], LiveTrain]:
        return {_identity(train.pattern, 0, train.day): train for train in self.trains if not train.cancelled}


def _identity(pattern: Pattern, row: int, day: date) -> tuple[object, ...]:
    return pattern.line, pattern.trip_ids[row], day, int(pattern.departures[row, 0])


def _calls(stations: list[str], origin: str, target: str) -> list[tuple[int, int]]:
    """Each call at the origin, with the next at the target."""
    return [
        (board, stations.index(target, board + 1))
        for board, station in enumerate(stations)
        if station == origin and target in stations[board + 1 :]
    ]
