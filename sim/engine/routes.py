"""A way from one location to the next, as the plan has it or as the rider finds it."""

from dataclasses import dataclass
from typing import NamedTuple

from planner.model import Link, Offset
from sim.engine.departures import ScheduledRide
from sim.engine.timetable import SimTime

StreetLeg = Offset | Link  # on foot or by taxi


@dataclass(frozen=True)
class RouteStep:
    """Walk by way of some platforms, then ride."""

    approach: tuple[int, ...]  # it ends at the platform to board at
    departure: ScheduledRide  # the train in mind; on a headway line, one of many
    remaining: int  # seconds on paper from leaving to the end of the journey
    passes_up_from: SimTime  # the plan lets trains go that are due from then until its own
    connection: int | None = None  # its place among the plan's rides; None on a detour
    aboard_before: bool = False  # the rider stays seated from the step before
    aboard_after: bool = False

    def doors(self, ride: ScheduledRide) -> tuple[int | None, int | None]:
        """The stations where the rider gets on and off that train; None where the rider stays seated."""
        on, off = ride.trips.stations[ride.board], ride.trips.stations[ride.alight]
        if ride != self.departure:
            return on, off
        return None if self.aboard_before else on, None if self.aboard_after else off


class RiderRoute(NamedTuple):
    """The streets to a platform, some steps, and the streets again. Any part may be missing."""

    steps: tuple[RouteStep, ...]
    last_walk: tuple[int, ...]  # platforms
    arrives: SimTime  # on paper
    access: Offset | None = None
    egress: StreetLeg | None = None  # with no steps, the whole way
    taxi_at: SimTime | None = None  # the plan holds a taxi back until it saves enough
