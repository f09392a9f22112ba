"""The locations of a tour as numbered nodes, with their stays and periods in seconds."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from planner.model import Location
from planner.planning.service_day import ServiceDay
from planner.planning.visit_hours import VisitHours, visit_hours
from planner.solvers.problem import ALWAYS, CLOSED, LAST_STOP, Periods, Tour


@dataclass(frozen=True)
class Nodes:
    """Node 0 is the start, the stops follow as typed, and an end of its own comes last."""

    locations: tuple[Location, ...]
    stays: tuple[int, ...]
    hours: tuple[VisitHours, ...]
    required: tuple[bool, ...]
    priorities: tuple[int, ...]
    end: int

    @cached_property
    def stops(self) -> Tour:
        return tuple(node for node in range(1, len(self.locations)) if node != self.end)

    @cached_property
    def periods(self) -> tuple[Periods, ...]:
        return tuple(hours.periods for hours in self.hours)

    @cached_property
    def opens(self) -> tuple[int, ...]:
        """[node]: the beginning of its first period."""
        return tuple((periods or [CLOSED])[0][0] for periods in self.periods)

    @cached_property
    def closes(self) -> tuple[int, ...]:
        """[node]: the end of its last period."""
        return tuple((periods or [CLOSED])[-1][1] for periods in self.periods)

    def legs(self, tour: Tour) -> list[tuple[int, int]]:
        return list(pairwise((0, *tour) if self.end == LAST_STOP else (0, *tour, self.end)))

    def visit(self, stop: int, arrival: int) -> tuple[int, int]:
        """When it begins and ends. If no period holds it, it ends after `closes`."""
        begins, stay = arrival, self.stays[stop]
        for opens, closes in self.periods[stop]:
            begins = max(arrival, opens)
            if begins + stay <= closes:
                break
        return begins, begins + stay


def nodes_of(day: ServiceDay) -> Nodes:
    resolved, start, end = day.resolved, day.resolved.start, day.resolved.end
    rows = [(start, 0, VisitHours(ALWAYS), False, 0)]
    for location, asked, stop in zip(resolved.stops, resolved.stays, resolved.request.stops, strict=True):
        stay = max(asked, day.rules.change_time)
        rows.append((location, stay, visit_hours(day, location, stay), stop.required, stop.priority))
    own_end = end is not None and end.key != start.key
    if end is not None and own_end:
        rows.append((end, 0, VisitHours(ALWAYS), False, 0))
    locations, stays, hours, required, priorities = zip(*rows, strict=True)
    last = LAST_STOP if end is None else len(rows) - 1 if own_end else 0
    return Nodes(locations, stays, hours, required, priorities, last)
