"""How to simulate, as opposed to what."""

from dataclasses import dataclass
from pathlib import Path

from planner.model import InputError
from planner.model.options import MOST_JOBS

MOST_RUNS = 100_000
MOST_LEGS_RIDDEN = 10_000_000  # runs times legs, which is what time and memory grow with
LONGEST_SIMULATION_S = 3600


@dataclass(frozen=True)
class Settings:
    runs: int = 1000
    seed: int = 0
    noise: bool = True  # False: punctual trains and rider; where only a headway is known, its phase is drawn
    jobs: int | None = 1  # processes; None: every core, if the work is long enough to gain by it
    time_limit: float | None = None  # seconds, after which the runs so far are reported; None: an hour
    profiles: tuple[Path, ...] = ()  # files that go before the stored and the built-in profiles
    adapt: bool = False  # the rider walks, shortens a stay or drops a stop where the plan is failing

    def __post_init__(self) -> None:
        if not 1 <= self.runs <= MOST_RUNS:
            raise InputError(f"The number of runs must be between 1 and {MOST_RUNS:,}.")
        if not 0 <= self.seed < 2**63:
            raise InputError("The seed must be a whole number from 0 to 2^63 - 1.")
        if self.jobs is not None and not 1 <= self.jobs <= MOST_JOBS:
            raise InputError(f"The number of jobs must be between 1 and {MOST_JOBS}.")
        if self.time_limit is not None and not 0 < self.time_limit <= LONGEST_SIMULATION_S:
            raise InputError(f"The time limit must be above 0 and at most {LONGEST_SIMULATION_S} seconds.")

    def refuse_if_too_long(self, legs: int) -> None:
        if self.runs * legs > MOST_LEGS_RIDDEN:
            raise InputError(f"A tour of {legs} legs can have at most {MOST_LEGS_RIDDEN // legs:,} runs.")
