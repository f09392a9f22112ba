"""Trains as SimPy processes, and platforms as the resources that they queue for.

Only the trains that can affect the rider run: the one to be boarded and those in its way, over the stretch
that the rider rides. Up to that stretch a train's time is its drawn lateness and the what-ifs.
"""

from collections.abc import Callable, Generator, Sequence
from typing import Any, NamedTuple

import simpy

from sim.delays.disturbances import Interval
from sim.delays.draws import Draws, TrainTimes
from sim.engine.departures import ScheduledRide
from sim.engine.scenario import DisturbedDay
from sim.engine.timetable import SimTime

Process = Generator[simpy.Event, Any, None]
Log = Callable[[str, str, int, str | None], None]  # who, what, and at which platform, or at a door near it

MIN_SEPARATION_S = 60  # seconds: a train ahead may be pushed back this far by the one ahead of it


class ExpectedTrain(NamedTuple):
    """A train of this run, and when it will leave the rider's platform if nothing is in its way."""

    leaves: SimTime
    departure: ScheduledRide
    times: TrainTimes
    late: int  # by a what-if


class Railway:
    def __init__(
        self, env: simpy.Environment, day: DisturbedDay, draws: Draws, run: int, log: Log | None
    ) -> None:
        self.env, self.log = env, log
        self.timetable, self.disturbances = day.scenario.timetable, day.disturbances
        self._draws, self._run = draws, run
        self._as_observed = day.scenario.delay_model.observed is not None
        self._begun: dict[tuple[int, Interval], SimTime] = {}  # holds that waited for the rider: their ends

    @property
    def now(self) -> SimTime:
        return int(self.env.now)

    def expect(self, departure: ScheduledRide, journey: int) -> ExpectedTrain:
        times = self._draws.times(departure.trips, departure.number, journey)
        leaves = times.departures.item(self._run, departure.board)
        if not self.disturbances.longest_delay:
            return ExpectedTrain(leaves, departure, times, 0)
        late = self.disturbances.lateness(departure.trips.line, departure.due)
        train = ExpectedTrain(leaves, departure, times, late)
        return train._replace(leaves=leaves + self.behind(train, departure.board + 1))

    def behind(self, train: ExpectedTrain, call: int) -> int:
        """What the what-ifs have cost a train on its way to that call."""
        behind = train.late
        if self.disturbances.holds:
            for passed, station in enumerate(train.departure.trips.stations[:call]):
                if station in self.disturbances.holds:
                    ready = train.times.departures.item(self._run, passed)
                    behind = self.disturbances.release(station, ready + behind) - ready
        return behind

    def arrival(self, train: ExpectedTrain, call: int) -> SimTime:
        return train.times.arrivals.item(self._run, call) + self.behind(train, call)

    def departure(self, train: ExpectedTrain, call: int) -> SimTime:
        return train.times.departures.item(self._run, call) + self.behind(train, call + 1)

    def in_the_way(self, train: ExpectedTrain, others: Sequence[ExpectedTrain]) -> list[ExpectedTrain]:
        """Those that reach the rider's stretch before that train and may not be clear of it in time."""
        mine = train.departure
        enters, last = self.arrival(train, mine.board), self.arrival(train, mine.alight - 1)

        def too_close(other: ExpectedTrain) -> bool:
            clear = self.departure(other, other.departure.alight - 1)
            return other.leaves + MIN_SEPARATION_S > enters or clear + MIN_SEPARATION_S > last

        close = (other for other in others if other is not train and too_close(other))
        return [other for other in close if self.arrival(other, other.departure.board) <= enters]

    def carry(
        self, wanted: Sequence[ExpectedTrain], ahead: Sequence[ExpectedTrain], held_up: int = 0
    ) -> "TrainRide":
        if self._as_observed:  # its times already hold whatever was in its way
            wanted, ahead = wanted[:1], ()
        stretch = TrainRide(self, wanted, shared=len(wanted) + len(ahead) > 1)
        for train in sorted([*wanted, *ahead], key=lambda t: self.arrival(t, t.departure.board)):
            self.env.process(stretch.run(train, self._run, held_up if train is wanted[0] else 0))
        return stretch

    def release(self, station: int, ready: SimTime, with_rider: bool) -> SimTime:
        """When a train may leave a station that has holds."""
        for hold in self.disturbances.holds[station]:
            if with_rider and hold.seconds and hold.holds(ready):
                ready = max(ready, self._begun.setdefault((station, hold), ready + hold.seconds))
        return self.disturbances.release(station, ready)


class TrainRide:
    """The platforms and trains of one ride. The first wanted train to leave takes the rider."""

    def __init__(self, railway: Railway, wanted: Sequence[ExpectedTrain], shared: bool) -> None:
        self._railway, self._wanted = railway, wanted
        self._shared = shared  # a train that is alone never queues, and asking for platforms is half the work
        self._platforms: dict[tuple[int, int], simpy.Resource] = {}
        self.taken: ExpectedTrain | None = None
        self.arrived = railway.env.event()

    def run(self, train: ExpectedTrain, run: int, held_up: int) -> Process:
        railway, env, ride = self._railway, self._railway.env, train.departure
        arrivals, departures = train.times.arrivals[run].tolist(), train.times.departures[run].tolist()
        first = ride.board
        while first < ride.alight and railway.departure(train, first) + held_up < env.now:
            first += 1
        behind = railway.behind(train, first) + held_up
        for call in range(first, ride.alight):
            if (running := arrivals[call] + behind - env.now) > 0:
                yield env.timeout(running)
            berth = self._platform(ride, call).request() if self._shared else None
            if berth is not None and not berth.triggered:
                self._note(train, "waits outside", call)
                yield berth
                behind = max(behind, railway.now - arrivals[call])
            self._note(train, "stands at", call)
            behind = self._leaving_time(train, call, departures[call] + behind) - departures[call]
            if (dwell := departures[call] + behind - env.now) > 0:
                yield env.timeout(dwell)
            if berth is not None:
                berth.resource.release(berth)
            self._leave(train, call)
        if self.taken is train:
            yield env.timeout(max(arrivals[ride.alight] + behind - env.now, 0))
            self._note(train, "stands at", ride.alight)
            self.arrived.succeed()

    def _platform(self, ride: ScheduledRide, call: int) -> simpy.Resource:
        track = ride.trips.platforms[call], ride.trips.platforms[call + 1]
        if track not in self._platforms:
            self._platforms[track] = simpy.Resource(self._railway.env, self._railway.timetable.tracks(*track))
        return self._platforms[track]

    def _takes_rider(self, train: ExpectedTrain, call: int) -> bool:
        return self.taken is None and call == train.departure.board and any(train is t for t in self._wanted)

    def _leaving_time(self, train: ExpectedTrain, call: int, ready: SimTime) -> SimTime:
        station = train.departure.trips.stations[call]
        if station not in self._railway.disturbances.holds:
            return ready
        leaves = self._railway.release(station, ready, self.taken is train or self._takes_rider(train, call))
        if leaves > ready:
            self._note(train, "is held at", call)
        return leaves

    def _leave(self, train: ExpectedTrain, call: int) -> None:
        if self._takes_rider(train, call):
            self.taken = train
            if self._railway.log:
                self._railway.log("rider", f"boards {self._name(train)} at", train.departure.platform, None)
        self._note(train, "leaves", call)

    def _note(self, train: ExpectedTrain, what: str, call: int) -> None:
        if self._railway.log:
            self._railway.log(self._name(train), what, train.departure.trips.platforms[call], None)

    def _name(self, train: ExpectedTrain) -> str:
        ride = train.departure
        serial = f" #{ride.trip.serial}" if ride.trips.pattern.headways else ""
        return f"{self._railway.timetable.network.lines[ride.trips.line].name} {ride.train.trip_id}{serial}"
