"""The locations of a tour as numbered nodes, with their stays and time windows in seconds."""

from itertools import pairwise
from typing import NamedTuple

from planner.model import NEVER, Location
from planner.planning.service_day import ServiceDay
from planner.solvers.problem import LAST_STOP, Tour


class Nodes(NamedTuple):
    """Node 0 is the start, the stops follow as typed, and an end of its own comes last."""

    locations: tuple[Location, ...]
    stays: tuple[int, ...]
    opens: tuple[int, ...]
    closes: tuple[int, ...]
    end: int

    @property
    def stops(self) -> Tour:
        return tuple(node for node in range(1, len(self.locations)) if node != self.end)

    def legs(self, tour: Tour) -> list[tuple[int, int]]:
        return list(pairwise((0, *tour) if self.end == LAST_STOP else (0, *tour, self.end)))

    def visit(self, stop: int, arrival: int) -> tuple[int, int]:
        begins = max(arrival, self.opens[stop])
        return begins, begins + self.stays[stop]


def nodes_of(day: ServiceDay) -> Nodes:
    resolved, request = day.resolved, day.resolved.request
    rows = [(resolved.start, 0, 0, NEVER - 1)]
    for location, stop in zip(resolved.stops, request.stops, strict=True):
        opens, closes = day.window(location.window)
        stay = max(int(request.stay_at(stop).total_seconds()), day.rules.change_time)
        rows.append((location, stay, opens or 0, NEVER - 1 if closes is None else closes))
    if resolved.end is not None and resolved.end != resolved.start:
        rows.append((resolved.end, 0, 0, NEVER - 1))
    end = LAST_STOP if resolved.end is None else 0 if resolved.end == resolved.start else len(rows) - 1
    return Nodes._make([*zip(*rows, strict=True), end])
