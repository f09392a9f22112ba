"""The outcomes of many runs, as arrays. A time that was never reached is infinite."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sim.delays.lateness import Floats
from sim.engine.intentions import Intentions
from sim.engine.rider import Outcome


class Tally(NamedTuple):
    finish: Floats  # [run]
    arrivals: Floats  # [run, journey]
    visits: Floats  # [run, journey]: when each began
    in_time: NDArray[np.bool_]  # [run, journey]
    missed: NDArray[np.bool_]  # [run, ride of the plan]
    stranded_at: NDArray[np.int64]  # [run]: a station, or -1
    course: NDArray[np.int64]  # [run]: differs between runs that went differently

    @property
    def runs(self) -> int:
        return len(self.finish)

    @classmethod
    def of(cls, outcomes: Sequence[Outcome], intentions: Intentions) -> "Tally":
        runs, journeys = len(outcomes), len(intentions.journeys)
        tally = cls(
            finish=np.array([np.inf if o.finish is None else o.finish for o in outcomes], np.float64),
            arrivals=np.full((runs, journeys), np.inf),
            visits=np.full((runs, journeys), np.inf),
            in_time=np.zeros((runs, journeys), np.bool_),
            missed=np.zeros((runs, len(intentions.rides)), np.bool_),
            stranded_at=np.array(
                [-1 if o.stranded_at is None else o.stranded_at for o in outcomes], np.int64
            ),
            course=np.array([hash((o.finish or 0, *o.moments)) for o in outcomes], np.int64),
        )
        for run, outcome in enumerate(outcomes):
            tally.arrivals[run, : len(outcome.arrivals)] = outcome.arrivals
            tally.visits[run, : len(outcome.visits)] = outcome.visits
            tally.in_time[run, : len(outcome.in_time)] = outcome.in_time
            tally.missed[run, outcome.missed] = True
        return tally

    @classmethod
    def joined(cls, parts: Sequence["Tally"]) -> "Tally":
        return cls(*(np.concatenate(arrays) for arrays in zip(*parts, strict=True)))
