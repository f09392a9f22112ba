"""Planned against simulated. Shares are of all runs; an error is half of a 95% confidence interval."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple


@dataclass(frozen=True)
class Spread:
    """When something happens. Runs that never get there rank last: a percentile among them is None."""

    planned: datetime
    mean: datetime | None  # of the runs that get there
    p10: datetime | None
    p50: datetime | None
    p90: datetime | None
    reached_share: float = 1.0
    mean_error_s: float | None = None
    p90_error_s: float | None = None


@dataclass(frozen=True)
class StopReport:
    station: str
    label: str | None
    start: Spread  # of the visit
    stay_s: int
    before: datetime | None = None
    kept_share: float | None = None  # of runs in which the whole stay is over by `before`, or by closing time
    name: str = ""  # of the place, if that is no station
    shortened_share: float = 0.0  # of runs in which an adapting rider leaves early
    dropped_share: float = 0.0  # or leaves the stop out
    closes: datetime | None = None  # the end of the opening period that the plan visits it in

    @property
    def title(self) -> str:
        return self.label or self.name or self.station

    @property
    def limit(self) -> datetime | None:
        """By when the visit must be over."""
        return min(filter(None, (self.before, self.closes)), default=None)


@dataclass(frozen=True)
class Connection:
    """A train of the plan that the rider has to catch."""

    station: str
    line: str
    towards: str
    departs: datetime
    timetabled: bool  # False: any train of a headway line will do, so it is missed only if none comes
    missed_share: float
    cost_s: int | None  # how late those who miss it are at their next stop; None if none gets there
    stranded_share: float  # of runs that miss it and never get to the next stop
    knock_on_share: float = 0.0  # of runs that miss it only as a consequence of an earlier miss

    @property
    def own_share(self) -> float:
        """The share of runs in which the trouble begins here."""
        return self.missed_share - self.knock_on_share


@dataclass(frozen=True)
class KeyConnection:
    """The train not to miss, and the best way on by the timetable for a rider who does."""

    station: str
    line: str
    departs: datetime
    cost_s: int | None  # at the next stop; None: there is no way on that day
    fallback_departs: datetime | None = None  # None: on foot, or no way on
    fallback_line: str | None = None
    fallback_station: str | None = None


class Stranding(NamedTuple):
    station: str
    bound_for: str
    share: float


class ProfileUse(NamedTuple):
    lines: tuple[str, ...]
    measured: bool
    source: str


@dataclass(frozen=True)
class Comparison:
    """What-ifs against the undisturbed day, on the same draws."""

    what_ifs: tuple[str, ...]
    undisturbed: "Report"
    later_s: float | None  # the mean difference in finish, over the runs that finish on both days
    later_error_s: float | None
    touched_share: float  # of runs in which any ride or visit ends at another time


@dataclass(frozen=True)
class ActualDay:
    """The plan as it went among the trains of a real day. A time that was never reached is None."""

    stops: tuple[datetime | None, ...]  # when each visit began
    finish: datetime | None
    share_by_then: float  # of the simulated runs, which finish no later
    stranded_at: str | None = None
    missed: tuple[str, ...] = ()  # trains, in words
    unobserved: tuple[str, ...] = ()  # trains that were ridden, and had to be taken as on time


@dataclass(frozen=True)
class Report:
    runs: int
    seed: int
    noise: bool
    depart: datetime
    finish: Spread
    round_trip: bool
    stops: tuple[StopReport, ...]
    connections: tuple[Connection, ...]
    stranded_share: float
    held_share: float  # of runs that finish, and keep every window and `back_by`
    strandings: tuple[Stranding, ...] = ()  # the likeliest first
    back_by: datetime | None = None
    back_by_share: float | None = None
    faults: tuple[str, ...] = ()  # where the plan contradicts the timetable, its request or itself
    profiles: tuple[ProfileUse, ...] = ()
    comparison: Comparison | None = None
    notes: tuple[str, ...] = ()
    verdict: str = ""
    lateness_s: tuple[int, ...] = field(default=(), repr=False)  # at the finish, of each run that finishes
    adapt: bool = False
    key_connection: KeyConnection | None = None
    rider_verdict: str = ""  # shorter than the verdict, and without the words of statistics
    actual: ActualDay | None = None

    @property
    def share_error(self) -> float:
        """The error of a share at its widest, for one half (Wilson's interval)."""
        return 0.98 / float((self.runs + 1.96**2) ** 0.5)
