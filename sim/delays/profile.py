"""How unpunctual trains and riders are. Lengths of time are seconds."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields

from planner.model import DAY_S, InputError


def _figure(default: float, most: float, least: float = 0) -> float:
    return field(default=default, metadata={"least": least, "most": most})


@dataclass(frozen=True)
class _Figures:
    def __post_init__(self) -> None:
        for figure in fields(self):
            least, most = figure.metadata["least"], figure.metadata["most"]
            if not least <= getattr(self, figure.name) <= most:
                raise InputError(f"{figure.name} must be between {least:g} and {most:g}.")


@dataclass(frozen=True)
class Delays(_Figures):
    """The parameters of a line's lateness. A spread is the standard deviation of a logarithm."""

    start_s: float = _figure(0, DAY_S)  # median lateness at a trip's first station
    start_spread: float = _figure(0, 3)
    late_starts: float = _figure(0, 1)  # share of trips that begin with a stoppage
    jitter_s: float = _figure(0, 3600)  # standard deviation of what is lost or gained in an hour's run
    recovery_s: float = _figure(0, 1800)  # made up in an hour's run, while the train is late
    incidents_per_hour: float = _figure(0, 10)
    incident_s: float = _figure(0, DAY_S)  # median length of a stoppage at a platform
    incident_spread: float = _figure(0, 3)
    day_spread: float = _figure(0, 3)  # of the factor that makes a whole day good or bad
    longest_s: float = _figure(7200, DAY_S)  # no train is later than this
    uneven_gaps: float = _figure(0, 0.5)  # standard deviation of a headway line's gaps, in headways


@dataclass(frozen=True)
class Section(_Figures):
    """How the way from one stop to the next differs from the rest of its line. It outlives a timetable."""

    scheduled_s: float = _figure(
        DAY_S, DAY_S
    )  # from departure to departure; what a trip has above it is slack
    lost_s: float = _figure(0, 3600, -3600)  # by the median train
    jitter: float = _figure(1, 20)  # a factor on the line's
    incidents: float = _figure(1, 100)  # likewise
    least_s: float = _figure(0, 3600)  # how late a train that came in good time leaves the second stop
    stands_s: float = _figure(0, 3600, -3600)  # how much less late it arrives there than it leaves


Sections = Mapping[tuple[str, str], Section]  # by the ids of the two stops; "" stands before a trip's first


@dataclass(frozen=True)
class RiderHabits(_Figures):
    """How the rider's pace and stays vary."""

    pace_spread: float = _figure(0, 1)
    overstay_share: float = _figure(0, 1)  # of visits
    overstay_s: float = _figure(0, DAY_S)  # on average, when it happens


@dataclass(frozen=True)
class Profile:
    """Delays, and the lines that they hold for."""

    delays: Delays
    lines: tuple[str, ...] = ()  # route ids
    modes: tuple[str, ...] = ()  # for lines that no profile names
    timezone: str | None = None  # route ids repeat across the world: only for networks in this zone
    measured: bool = False
    source: str = ""
    sections: Sections = field(default_factory=dict, hash=False, repr=False)


PUNCTUAL = Delays(longest_s=0)
