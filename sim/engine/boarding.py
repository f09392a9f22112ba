"""Which train a rider on a platform takes."""

from collections.abc import Callable
from itertools import islice
from typing import NamedTuple

from planner.model import NEVER
from sim.engine.departures import DepartureBoard, ScheduledRide
from sim.engine.railway import ExpectedTrain, Railway
from sim.engine.routes import RouteStep
from sim.engine.timetable import SimTime
from sim.engine.transfers import TransferTimes


class BoardingChoice(NamedTuple):
    wanted: list[
        ExpectedTrain
    ]  # the first that is expected to leave, then those that may block it and go first
    ahead: list[ExpectedTrain]  # others in its way
    missed: bool  # the train in mind has gone or will not run; on a headway line, every train

    @property
    def leaves(self) -> SimTime:
        return self.wanted[0].leaves if self.wanted else NEVER


class BoardingChooser:
    """The first train that goes the right way, unless the plan lets it go or a later one overtakes it."""

    def __init__(self, railway: Railway, board: DepartureBoard, step: RouteStep, journey: int) -> None:
        self._railway, self._board, self._step, self._journey = railway, board, step, journey
        self._planned = step.departure
        self._now = railway.now

    def choose(self, ready_for: Callable[[ScheduledRide], SimTime]) -> BoardingChoice:
        """The train to take. `ready_for` is when the rules of changing let the rider onto a train."""
        railway, planned = self._railway, self._planned
        seen: list[ExpectedTrain] = []
        suitable: list[ExpectedTrain] = []
        soonest = NEVER // 2
        for departure in self._board.not_yet_left(self._now - railway.disturbances.longest_delay):
            if departure.due - self._board.widest_headway > soonest:
                break
            if departure.due - departure.headway <= soonest:
                seen.append(train := railway.expect(departure, self._journey))
                if self._catchable(train) and self._suits(train) and ready_for(departure) <= train.leaves:
                    suitable.append(train)
                    soonest = min(soonest, train.leaves)
        if not suitable:
            return BoardingChoice([], [], missed=True)
        first = min(suitable, key=lambda train: (train.leaves, train.departure != planned))
        ahead = railway.in_the_way(first, [train for train in seen if train.leaves < NEVER // 2])
        later = [t for t in ahead if t.leaves > first.leaves and any(t is other for other in suitable)]
        others = [train for train in ahead if not any(train is other for other in later)]
        return BoardingChoice([first, *later], others, self._missed(first, ready_for))

    def held_for(self, arrived: ScheduledRide, transfers: TransferTimes) -> BoardingChoice | None:
        """The train that has waited for that one at a timed transfer, if it would have gone otherwise."""
        others = (ride for ride in self._board.not_yet_left(arrived.arrives) if ride.due >= arrived.arrives)
        for ride in (self._planned, *islice(others, 1)):
            if not ride.headway and transfers.is_held(arrived, ride):
                train, known = self._railway.expect(ride, self._journey), self._railway.disturbances
                barred = known.bars(
                    ride.trips.line, *self._step.doors(ride), self._now, self._now + ride.running
                )
                gone = train.leaves < self._now and not barred
                return BoardingChoice([train], [], missed=ride != self._planned) if gone else None
        return None

    def _missed(self, first: ExpectedTrain, ready_for: Callable[[ScheduledRide], SimTime]) -> bool:
        if self._planned.trips.pattern.headways and not self._railway.timetable.phase_known:
            return False
        if first.departure == self._planned:
            return False
        train = self._railway.expect(self._planned, self._journey)
        return not self._catchable(train) or ready_for(self._planned) > train.leaves

    def _catchable(self, train: ExpectedTrain) -> bool:
        ride, known = train.departure, self._railway.disturbances
        # Shifting all of a line's trains would only put an earlier one in the rider's place. So lateness
        # is a gap: the train in mind comes late, and none from before it fills in.
        fills_in = ride.trips.pattern.headways or ride.due < self._planned.due
        if ride != self._planned and self._railway.timetable.is_overnight(ride.trip, ride.due, self._now):
            return False
        if not self._now <= train.leaves - (train.late if fills_in else 0) < NEVER // 2:
            return False
        period = train.leaves, train.leaves + ride.running
        return not (known.any_barred and known.bars(ride.trips.line, *self._step.doors(ride), *period))

    def _suits(self, train: ExpectedTrain) -> bool:
        ride, planned = train.departure, self._planned
        if ride == planned:
            return True
        if planned.headway:
            return ride.running <= planned.running + planned.headway // 2
        let_go = not ride.headway and self._step.passes_up_from <= ride.due and train.leaves < planned.due
        # A notice about a line holds for the later trains too.
        leaves = train.leaves - train.late
        return not let_go and leaves + ride.running <= self._board.soonest_arrival(leaves + 1)
