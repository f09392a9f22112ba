"""How to plan, as opposed to what."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal, get_args

from planner.model.errors import InputError
from planner.model.request import YEARS

SolverName = Literal["auto", "colony", "paper", "exact", "brute-force", "greedy"]
HeadwayRule = Literal["half", "full", "exact"]

LONGEST_SEARCH_S = 3600
LONGEST_CHANGE = timedelta(hours=2)
MOST_JOBS = 256
MOST_ITERATIONS = 1_000_000


@dataclass(frozen=True)
class Options:
    solver: SolverName = "auto"
    headway: HeadwayRule = "half"
    typical: bool = False
    change_time: timedelta = timedelta(minutes=2)
    now: datetime | None = None  # without an offset, on the network's wall clock
    seed: int = 0
    time_limit: float | None = None  # seconds of search
    iterations: int | None = None  # rounds of the colony; with the seed it reproduces a result
    jobs: int = 1
    slack: timedelta = timedelta()  # to have in hand before boarding a rare train
    explain: bool = False

    def __post_init__(self) -> None:
        for name, value, kind in (
            ("solver", self.solver, SolverName),
            ("headway", self.headway, HeadwayRule),
        ):
            if value not in get_args(kind):
                raise InputError(f"Unknown {name} {value!r}: use one of {', '.join(get_args(kind))}.")
        if not all(timedelta() <= span <= LONGEST_CHANGE for span in (self.change_time, self.slack)):
            raise InputError("The change time and the slack must be between 0 and 2 hours.")
        if self.time_limit is not None and not 0 < self.time_limit <= LONGEST_SEARCH_S:
            raise InputError(f"The time limit must be above 0 and at most {LONGEST_SEARCH_S} seconds.")
        if self.iterations is not None and not 1 <= self.iterations <= MOST_ITERATIONS:
            raise InputError(f"The number of iterations must be between 1 and {MOST_ITERATIONS:,}.")
        if not 1 <= self.jobs <= MOST_JOBS:
            raise InputError(f"The number of jobs must be between 1 and {MOST_JOBS}.")
        if not 0 <= self.seed < 2**63:
            raise InputError("The seed must be a whole number from 0 to 2^63 - 1.")
        if self.now is not None and self.now.year not in YEARS:
            raise InputError(f"The year {self.now.year} is out of range: use {YEARS[0]} to {YEARS[-1]}.")
