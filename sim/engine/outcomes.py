"""What became of one run, and of many as arrays. A time that was never reached is infinite."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sim.delays.lateness import Floats
from sim.engine.agent_plan import AgentPlan
from sim.engine.departures import ScheduledRide
from sim.engine.timetable import SimTime


@dataclass
class Outcome:
    """What became of one run. The lists are by journey, and end where the rider was stranded."""

    arrivals: list[float] = field(default_factory=list)
    visits: list[float] = field(default_factory=list)  # when each began
    in_time: list[bool] = field(default_factory=list)  # for its `before` and its hours
    missed: list[int] = field(default_factory=list)  # rides of the plan
    moments: list[SimTime] = field(default_factory=list)  # when each ride and visit ended
    rides: list[ScheduledRide] = field(default_factory=list)  # that were taken
    shortened: list[int] = field(default_factory=list)  # journeys whose visit was cut short
    dropped: list[int] = field(default_factory=list)  # or left out
    finish: SimTime | None = None
    stranded_at: int | None = None  # a station


class OutcomeTable(NamedTuple):
    finish: Floats  # [run]
    arrivals: Floats  # [run, journey]
    visits: Floats  # [run, journey]: when each began
    in_time: NDArray[np.bool_]  # [run, journey]
    missed: NDArray[np.bool_]  # [run, ride of the plan]
    stranded_at: NDArray[np.int64]  # [run]: a station, or -1
    course: NDArray[np.int64]  # [run]: differs between runs that went differently
    ended: NDArray[np.int64]  # [run]: the journey on which it was stranded, or else the number of journeys
    shortened: NDArray[np.bool_]  # [run, journey]
    dropped: NDArray[np.bool_]  # [run, journey]

    @property
    def runs(self) -> int:
        return len(self.finish)

    @classmethod
    def of(cls, outcomes: Sequence[Outcome], agent_plan: AgentPlan) -> "OutcomeTable":
        runs, journeys = len(outcomes), len(agent_plan.journeys)
        table = cls(
            finish=np.array([np.inf if o.finish is None else o.finish for o in outcomes], np.float64),
            arrivals=np.full((runs, journeys), np.inf),
            visits=np.full((runs, journeys), np.inf),
            in_time=np.zeros((runs, journeys), np.bool_),
            missed=np.zeros((runs, len(agent_plan.rides)), np.bool_),
            stranded_at=np.array([-1 if o.stranded_at is None else o.stranded_at for o in outcomes]),
            course=np.array([hash((o.finish or 0, *o.moments)) for o in outcomes], np.int64),
            ended=np.array([len(o.arrivals) for o in outcomes], np.int64),
            shortened=np.zeros((runs, journeys), np.bool_),
            dropped=np.zeros((runs, journeys), np.bool_),
        )
        for run, outcome in enumerate(outcomes):
            table.arrivals[run, : len(outcome.arrivals)] = outcome.arrivals
            table.visits[run, : len(outcome.visits)] = outcome.visits
            table.in_time[run, : len(outcome.in_time)] = outcome.in_time
            table.missed[run, outcome.missed] = True
            if outcome.shortened or outcome.dropped:
                table.shortened[run, outcome.shortened] = table.dropped[run, outcome.dropped] = True
        return table
