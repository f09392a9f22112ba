"""The rider, as a SimPy process: walks, waits, rides and visits, and finds a new way when the plan fails."""

from collections.abc import Generator, Sequence
from typing import Any, NamedTuple

import simpy

from planner.model import NEVER
from planner.network.model import NO_TRAIN, Train
from sim.delays.draws import Draws
from sim.engine.agent_plan import PlannedJourney, PlannedStay, RiderRoute, RouteStep
from sim.engine.boarding import BoardingChoice, BoardingChooser
from sim.engine.departures import ScheduledRide
from sim.engine.outcomes import Outcome
from sim.engine.railway import Process, Railway
from sim.engine.rerouting import RerouteQuery
from sim.engine.scenario import DisturbedDay
from sim.engine.timetable import SimTime

Attempt = Generator[simpy.Event, Any, bool]

ACCEPTED_WAIT_S = 600  # after a miss or a notice, a train this soon is taken without looking further
PATIENCE_S = 900  # with a train this much overdue, the rider looks for another way


class _Alighted(NamedTuple):
    train: Train
    platform: int
    at: SimTime


class Rider:
    def __init__(self, railway: Railway, day: DisturbedDay, draws: Draws, run: int) -> None:
        self._railway, self._env, self._day = railway, railway.env, day
        self._draws, self._run = draws, run
        self._network, self._transfers = day.scenario.network, day.scenario.transfers
        self.outcome = Outcome()
        self._platform = self._network.stations[day.scenario.agent_plan.origin].platforms[0]
        self._set_out(0, day.scenario.agent_plan.origin)

    def tour(self) -> Process:
        for number, journey in enumerate(self._day.scenario.agent_plan.journeys):
            if number:
                yield self._env.timeout(-self._railway.now % 60)
            self._set_out(number, journey.target)
            if not (yield from self._travel(journey)):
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

    def _set_out(self, number: int, target: int) -> None:
        self._journey, self._target = number, target
        self._slowness = self._draws.rider(number).slowness[self._run]
        self._on_any_platform = True  # until the rider has gone anywhere
        self._alighted: _Alighted | None = None  # until the rider has walked on from there
        self._changed_from: _Alighted | None = None  # where a change that is one link long began
        self._ruled_out: frozenset[int] = frozenset()
        self._rerouted_at = -NEVER
        self._route: RiderRoute | None = None

    def _visit(self, stay: PlannedStay) -> Process:
        if stay.after is not None and stay.after > self._railway.now:
            yield self._env.timeout(stay.after - self._railway.now)
        self._note("begins the visit at")
        over = self._railway.now + stay.seconds + self._day.disturbances.overruns.get(self._journey, 0)
        closes = NEVER if stay.before is None else stay.before
        self.outcome.visits.append(self._railway.now)
        self.outcome.in_time.append(over <= closes)
        lingers = min(self._draws.rider(self._journey).overstay[self._run], max(closes - over, 0))
        yield self._env.timeout(over + lingers - self._railway.now)
        self.outcome.moments.append(self._railway.now)
        self._note("ends the visit at")

    def _travel(self, journey: PlannedJourney) -> Attempt:
        self._route = journey.route
        if journey.route is None or self._announced_as_barred(journey):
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
        for step in route.steps:
            if not (yield from self._take(step)):
                return False
        if not (yield from self._walk(route.last_walk, NO_TRAIN)) or self._station != self._target:
            self._reroute(stuck=True)
            return False
        return True

    def _take(self, step: RouteStep) -> Attempt:
        if (seated := self._stay_seated(step)) is not None:
            yield from self._ride(*seated)
            return True
        if not (yield from self._walk(step.approach, step.departure.train)):
            return self._give_up(step)
        board = self._day.scenario.boards.between(self._platform, step.departure.target)
        choice = BoardingChooser(self._railway, board, step, self._journey).choose(self._ready_for)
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

    def _stay_seated(self, step: RouteStep) -> tuple[BoardingChoice, int] | None:
        """The train that this one goes on as, which cannot be missed, and the lateness it takes along."""
        last, ride = self._alighted, step.departure
        if last is None or ride.headway:
            return None
        if not self._transfers.stays_seated(last.platform, ride.platform, last.train, step.departure.train):
            return None
        train = self._railway.expect(ride, self._journey)
        if ride.trips.pattern.headways and train.leaves < last.at:
            return None
        return BoardingChoice([train], [], missed=False), max(last.at - train.leaves, 0)

    def _walk(self, platforms: Sequence[int], leaving: Train) -> Attempt:
        if not platforms:
            return True
        last = self._alighted
        if self._on_any_platform and self._network.platforms[platforms[0]].station == self._station:
            self._platform = platforms[0]
        arriving = last.train if last else NO_TRAIN
        seconds = self._transfers.along([self._platform, *platforms], arriving, leaving)
        if seconds is None:
            return False
        if seconds:
            self._note("walks from")
            yield self._env.timeout(round(seconds * self._slowness))
        if any(self._network.platforms[platform].station != self._station for platform in platforms):
            self._on_any_platform = False
        self._changed_from = last if last and set(platforms) <= {last.platform, platforms[-1]} else None
        self._platform, self._alighted = platforms[-1], None
        self._note("is ready at" if leaving != NO_TRAIN else "arrives on foot at")
        return True

    def _ready_for(self, ride: ScheduledRide) -> SimTime:
        """When the rules of the change let the rider onto that train. They may differ by train."""
        if (last := self._changed_from) is None:
            return 0
        seconds = self._transfers.seconds(last.platform, self._platform, last.train, ride.train)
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
            overdue *= 2
        return True

    def _ride(self, choice: BoardingChoice, held_up: int = 0) -> Process:
        stretch = self._railway.carry(choice.wanted, choice.ahead, held_up)
        yield stretch.arrived
        ride = (stretch.taken or choice.wanted[0]).departure
        self._platform, self._on_any_platform = ride.target, False
        self._alighted = _Alighted(ride.train, ride.target, self._railway.now)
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
        ride = step.departure
        off = leaves + ride.running
        if ride.trips.stations[ride.alight] == self._target:
            return off
        query = RerouteQuery((ride.target,), off + self._transfers.change_time, self._target, self._ruled_out)
        onward = self._day.rerouter.find(query)
        return NEVER if onward is None else onward.arrives

    def _reroute(self, stuck: bool = False) -> None:
        """Finds a new route, unless the rider is `stuck` on foot straight after the last search."""
        self._adopt(None if stuck and self._rerouted_at == self._railway.now else self._search())

    def _search(self) -> RiderRoute | None:
        here = self._network.stations[self._station].platforms if self._on_any_platform else (self._platform,)
        return self._day.rerouter.find(RerouteQuery(here, self._railway.now, self._target, self._ruled_out))

    def _adopt(self, route: RiderRoute | None) -> None:
        self._route, self._rerouted_at = route, self._railway.now
        if route is not None:
            self._note("finds a new route from")

    def _note(self, what: str) -> None:
        if self._railway.log:
            self._railway.log("rider", what, self._platform)
