"""The rider, as a SimPy process: walks, waits, rides and visits, and finds a new way when the plan fails."""

from collections.abc import Generator, Sequence
from math import inf
from typing import Any, NamedTuple

import simpy

from planner.model import MINUTE, NEVER, Location
from planner.network.model import NO_TRAIN, Train
from sim.delays.draws import Draws
from sim.engine.adaptation import LEAST_STAY_SHARE
from sim.engine.agent_plan import PlannedJourney, PlannedStay
from sim.engine.boarding import BoardingChoice, BoardingChooser
from sim.engine.departures import ScheduledRide
from sim.engine.outcomes import Outcome
from sim.engine.railway import Process, Railway
from sim.engine.routes import RiderRoute, RouteStep, StreetLeg
from sim.engine.scenario import DisturbedDay
from sim.engine.timetable import SimTime

Attempt = Generator[simpy.Event, Any, bool]

ACCEPTED_WAIT_S = 600  # after a miss or a notice, a train this soon is taken without looking further
PATIENCE_S = 900  # with a train this much overdue, the rider looks for another way
GIVES_UP_S = 3600  # and with one this much overdue, an adapting rider drops the stop
NOTICED_SHARE = 0.15  # of a stay: less than this off it is not reported as cutting it short
TAXI_SPREAD = 2  # a taxi's time varies this many times as much as the rider's pace


class _Alighted(NamedTuple):
    ride: ScheduledRide
    at: SimTime


class Rider:
    def __init__(self, railway: Railway, day: DisturbedDay, draws: Draws, run: int) -> None:
        self._railway, self._env, self._day = railway, railway.env, day
        self._draws, self._run = draws, run
        self._network, self._transfers = day.scenario.network, day.scenario.transfers
        self.outcome = Outcome()
        self._location = day.scenario.agent_plan.origin  # where the journey began
        self._platform = self._network.stations[self._location.station].platforms[0]  # or one near the door
        self._set_out(0, self._location)

    def tour(self) -> Process:
        lookahead = self._day.lookahead
        for number, journey in enumerate(self._day.scenario.agent_plan.journeys):
            if number:
                yield self._env.timeout(-self._railway.now % MINUTE)
            self._set_out(number, self._location if journey.anywhere else journey.target)
            if lookahead and lookahead.drops(number, self._location, self._railway.now):
                self._drop()
                continue
            if not (yield from self._travel(journey)):
                if lookahead and number + 1 < len(self._day.scenario.agent_plan.journeys):
                    self._drop()
                    continue
                self._note("is stranded at")
                self.outcome.stranded_at = self._station
                return
            self.outcome.arrivals.append(self._railway.now)
            if journey.stay is not None:
                yield from self._visit(journey.stay)
        self._note("finishes at")
        self.outcome.finish = self._railway.now

    @property
    def _station(self) -> int:
        return self._network.platforms[self._platform].station

    def _set_out(self, number: int, target: Location) -> None:
        self._journey, self._target = number, target
        self._slowness = self._draws.rider(number).slowness[self._run]
        self._at_location = True  # at its door or on any of its platforms, until the rider has gone anywhere
        self._alighted: _Alighted | None = None  # until the rider has walked on from there
        self._changed_from: _Alighted | None = None  # where a change that is one link long began
        self._ruled_out: frozenset[int] = frozenset()
        self._rerouted_at = -NEVER
        self._route: RiderRoute | None = None

    def _may_drop(self) -> bool:
        journeys = self._day.scenario.agent_plan.journeys
        stay = journeys[self._journey].stay
        return bool(self._day.lookahead and stay and not stay.required and self._journey + 1 < len(journeys))

    def _drop(self) -> None:
        if not self._at_location:
            station = self._network.stations[self._station]
            self._location, self._at_location = (
                Location(station.name, station.lat, station.lon, self._station),
                True,
            )
        self._note(f"drops {self._target.name} at")
        self.outcome.arrivals.append(inf)
        self.outcome.visits.append(inf)
        self.outcome.in_time.append(False)
        self.outcome.dropped.append(self._journey)
        self.outcome.moments.append(-1)

    def _visit(self, stay: PlannedStay) -> Process:
        begins, limit = stay.period(self._railway.now, stay.seconds)
        if begins > self._railway.now:
            yield self._env.timeout(begins - self._railway.now)
        self._note("begins the visit at")
        overrun = self._day.disturbances.overruns.get(self._journey, 0)
        over = begins + stay.seconds + overrun
        ends = over + min(self._draws.rider(self._journey).overstay[self._run], max(limit - over, 0))
        if over > limit and over > stay.closes:  # nobody stays in a place that has shut
            ends = max(begins, stay.closes)
        if self._day.lookahead and not overrun:
            soonest = min(begins + round(stay.seconds * LEAST_STAY_SHARE), ends)
            wanted = min(ends, limit) if soonest <= limit else ends
            ends = self._day.lookahead.leaves(self._journey + 1, self._location, soonest, wanted)
            if over - ends >= max(NOTICED_SHARE * stay.seconds, MINUTE):
                self.outcome.shortened.append(self._journey)
            over = min(over, ends) if begins + stay.seconds * LEAST_STAY_SHARE <= limit else over
        self.outcome.visits.append(begins)
        self.outcome.in_time.append(over <= limit)
        yield self._env.timeout(ends - begins)
        self.outcome.moments.append(ends)
        self._note("ends the visit at")

    def _travel(self, journey: PlannedJourney) -> Attempt:
        self._route = journey.route
        off_plan = self._location.key != journey.origin.key
        if journey.route is None or off_plan or self._announced_as_barred(journey):
            self._reroute()
        while self._route is not None:
            if (yield from self._follow(self._route)):
                return True
        return False

    def _announced_as_barred(self, journey: PlannedJourney) -> bool:
        """Whether the route uses a line that is known to be suspended, or a station that is closed."""
        known, late = self._day.disturbances, max(self._railway.now - journey.leaves, 0)
        if not known.any_barred or journey.route is None:
            return False
        for step in journey.route.steps:
            ride, leaves = step.departure, journey.route.arrives - step.remaining + late
            if known.bars(ride.trips.line, *step.doors(ride), leaves, leaves + ride.running):
                self._miss(step)
                return True
        return False

    def _follow(self, route: RiderRoute) -> Attempt:
        """Whether it got the rider there. If not, the rider has a new route, or none."""
        if route.taxi_at is not None:
            yield self._env.timeout(max(route.taxi_at - self._railway.now, 0))
        if route.access is not None:
            yield from self._cross(route.access)
            self._platform = route.access.platform
        for step in route.steps:
            if not (yield from self._take(step)):
                return False
        if not (yield from self._walk(route.last_walk, NO_TRAIN)) or not (route.egress or self._is_there()):
            self._reroute(stuck=True)
            return False
        if route.egress is not None:
            yield from self._cross(route.egress)
            self._platform = self._network.stations[self._target.station].platforms[0]
        self._location, self._at_location = self._target, True
        return True

    def _is_there(self) -> bool:
        if self._at_location:
            return self._location.key == self._target.key
        return self._target.is_station and self._station == self._target.station

    def _cross(self, way: StreetLeg) -> Process:
        """Over the streets, on foot or by taxi."""
        self._note("takes a taxi from" if way.mode == "taxi" else "walks from")
        yield self._env.timeout(
            round(way.seconds * self._slowness ** (TAXI_SPREAD if way.mode == "taxi" else 1))
        )
        self._at_location, self._alighted, self._changed_from = False, None, None

    def _take(self, step: RouteStep) -> Attempt:
        last = self._alighted
        if last and self._transfers.any_seated and (seated := self._stay_seated(last, step)) is not None:
            yield from self._ride(*seated)
            return True
        if not (yield from self._walk(step.approach, step.departure.train)):
            return self._give_up(step)
        board = self._day.scenario.boards.between(
            self._platform, step.departure.target, (False, step.aboard_after)
        )
        chooser = BoardingChooser(self._railway, board, step, self._journey)
        if last and self._transfers.any_timed and (held := chooser.held_for(last.ride, self._transfers)):
            if held.missed:
                self._miss(step)
            yield from self._ride(held, self._railway.now - held.leaves)
            return True
        choice = chooser.choose(self._ready_for)
        if not choice.wanted:
            return self._give_up(step)
        if choice.missed:
            self._miss(step)
        if choice.missed or choice.wanted[0].late:
            long_wait = choice.leaves > self._railway.now + ACCEPTED_WAIT_S
            if long_wait and self._rerouted_at < self._railway.now and self._switch(step, choice.leaves):
                return False
        if not choice.missed and not (yield from self._wait_for(step, choice)):
            return False
        yield from self._ride(choice)
        return True

    def _stay_seated(self, last: _Alighted, step: RouteStep) -> tuple[BoardingChoice, int] | None:
        """The train that this one goes on as, which cannot be missed, and the lateness it takes along."""
        ride = step.departure
        if not self._transfers.stays_seated(last.ride, ride):
            return None
        train = self._railway.expect(ride, self._journey)
        if ride.trips.pattern.headways and train.leaves < last.at:
            return None
        return BoardingChoice([train], [], missed=False), max(last.at - train.leaves, 0)

    def _walk(self, platforms: Sequence[int], leaving: Train) -> Attempt:
        if not platforms:
            return True
        last = self._alighted
        if self._at_location and self._network.platforms[platforms[0]].station == self._station:
            self._platform = platforms[0]
        arriving = last.ride.train if last else NO_TRAIN
        seconds = self._transfers.along([self._platform, *platforms], arriving, leaving)
        if seconds is None:
            return False
        if seconds:
            self._note("walks from")
            yield self._env.timeout(round(seconds * self._slowness))
        if any(self._network.platforms[platform].station != self._station for platform in platforms):
            self._at_location = False
        self._changed_from = last if last and set(platforms) <= {last.ride.target, platforms[-1]} else None
        self._platform, self._alighted = platforms[-1], None
        self._note("is ready at" if leaving != NO_TRAIN else "arrives on foot at")
        return True

    def _ready_for(self, ride: ScheduledRide) -> SimTime:
        """When the rules of the change let the rider onto that train. They may differ by train."""
        if (last := self._changed_from) is None:
            return 0
        seconds = self._transfers.seconds(last.ride.target, self._platform, last.ride.train, ride.train)
        return NEVER if seconds is None else last.at + round(seconds * self._slowness)

    def _wait_for(self, step: RouteStep, choice: BoardingChoice) -> Attempt:
        """Whether the rider is still there when it comes. An overdue train is expected in as long again."""
        ride = step.departure
        due = max(self._railway.now + ride.headway, 0 if ride.headway else ride.due) + choice.wanted[0].late
        overdue = PATIENCE_S
        while choice.leaves > due + overdue:
            yield self._env.timeout(due + overdue - self._railway.now)
            if self._switch(step, self._railway.now + overdue):
                return False
            if overdue >= GIVES_UP_S and self._may_drop():
                self._adopt(None)
                return False
            overdue *= 2
        return True

    def _ride(self, choice: BoardingChoice, held_up: int = 0) -> Process:
        stretch = self._railway.carry(choice.wanted, choice.ahead, held_up)
        yield stretch.arrived
        ride = (stretch.taken or choice.wanted[0]).departure
        self._platform, self._at_location = ride.target, False
        self.outcome.rides.append(ride)
        self._alighted = _Alighted(ride, self._railway.now)
        self.outcome.moments.append(self._railway.now)
        self._note("gets off at")

    def _miss(self, step: RouteStep) -> None:
        self._note(f"misses the {self._network.lines[step.departure.trips.line].name} at")
        if step.connection is not None:
            self.outcome.missed.append(step.connection)

    def _give_up(self, step: RouteStep) -> bool:
        self._miss(step)
        if step.connection is None:
            self._ruled_out |= {step.departure.trips.index}
        self._reroute()
        return False

    def _switch(self, step: RouteStep, leaves: SimTime) -> bool:
        """Takes another route, if one gets there sooner than going on with a train that leaves then."""
        route = self._search()
        if route is None or route.arrives >= self._arrival_by(step, leaves):
            return False
        self._adopt(route)
        return True

    def _arrival_by(self, step: RouteStep, leaves: SimTime) -> SimTime:
        ride, target = step.departure, self._target
        off = leaves + ride.running
        if target.is_station and ride.trips.stations[ride.alight] == target.station:
            return off
        change = (
            0 if any(way.platform == ride.target for way in target.offsets) else self._transfers.change_time
        )
        onward = self._day.wayfinder.from_platforms((ride.target,), off + change, target, self._ruled_out)
        return NEVER if onward is None else onward.arrives

    def _reroute(self, stuck: bool = False) -> None:
        """Finds a new route, unless the rider is `stuck` on foot straight after the last search."""
        self._adopt(None if stuck and self._rerouted_at == self._railway.now else self._search())

    def _search(self) -> RiderRoute | None:
        wayfinder, onward = self._day.wayfinder, (self._railway.now, self._target, self._ruled_out)
        if self._at_location:
            return wayfinder.from_location(self._location, *onward)
        return wayfinder.from_platforms((self._platform,), *onward)

    def _adopt(self, route: RiderRoute | None) -> None:
        self._route, self._rerouted_at = route, self._railway.now
        if route is not None:
            self._note("finds a new route from")

    def _note(self, what: str) -> None:
        if self._railway.log:
            door = self._location.name if self._at_location and not self._location.is_station else None
            self._railway.log("rider", what, self._platform, door)
