"""How unpunctual trains and riders are. Lengths of time are seconds."""

from dataclasses import dataclass, field, fields

from planner.model import DAY_S, InputError


def _figure(default: float, most: float) -> float:
    return field(default=default, metadata={"most": most})


@dataclass(frozen=True)
class _Figures:
    def __post_init__(self) -> None:
        for figure in fields(self):
            if not 0 <= getattr(self, figure.name) <= figure.metadata["most"]:
                raise InputError(f"{figure.name} must be between 0 and {figure.metadata['most']:g}.")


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


PUNCTUAL = Delays(longest_s=0)
