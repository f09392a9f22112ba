"""A day and its stops as a problem for the solvers, with the way back from nodes to locations."""

import dataclasses
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from planner.model import MINUTE, NEVER, InputError, Location
from planner.phrases import say
from planner.planning.nodes import Nodes, nodes_of
from planner.planning.service_day import ServiceDay
from planner.routing.journey import Journey
from planner.routing.router import Connections
from planner.routing.travel_table import TravelTable
from planner.solvers.problem import LAST_STOP, Problem, Tour
from planner.solvers.timing import Longs

MOST_TABLE_CELLS = 150_000_000  # of 5 bytes
# The share of a known tour's time that the table runs on for: a search works best with room to be late in.
HORIZON_MARGIN = 0.1


def ready_after(day: ServiceDay, free: int) -> int:
    slot = day.router.slot_s
    return -(-free // slot) * slot if slot else free


def arrivals_from(day: ServiceDay, origin: Location, targets: list[Location], free: int) -> list[int]:
    """The earliest arrival at each target, straight from the router."""
    return _arrivals(day, day.router.among((origin, *targets)), 0, range(1, len(targets) + 1), free)


@dataclass(frozen=True)
class TourProblem:
    """A solver's problem with its day and nodes. It counts from `zero`; the methods use the day's clock.

    The problem reads the table's cells as they stand, so it sees lower bounds where none was worked out. The
    methods here are exact. Unless the problem `is_lazy`, so is every cell that a tour can read.
    """

    day: ServiceDay
    nodes: Nodes
    problem: Problem
    zero: int
    connections: Connections
    table: TravelTable
    is_lazy: bool
    _finishes: dict[tuple[int, Tour], int] = field(default_factory=dict)
    _last_slots: dict[tuple[int, int, int], int] = field(default_factory=dict)

    @property
    def depart(self) -> int:
        return self.zero + self.problem.depart

    def leaving_at(self, depart: int) -> "TourProblem":
        moved = dataclasses.replace(
            self, problem=dataclasses.replace(self.problem, depart=depart - self.zero)
        )
        return moved if self.is_lazy or depart >= self.depart else moved.filled()

    def filled(self, jobs: int = 1) -> "TourProblem":
        """The same problem with every cell worked out that a tour can read: a visit ends while it is open."""
        problem, slot_s = self.problem, self.problem.slot_s or NEVER
        first = np.maximum(problem.hours[:, 0] + problem.stays, problem.depart).clip(0) // slot_s
        beyond = -(-problem.hours[:, 1] // slot_s) + 1
        self.table.fill(list(map(range, first.tolist(), beyond.tolist())), jobs)
        return dataclasses.replace(self, problem=dataclasses.replace(self.problem), is_lazy=False)

    def leg_ends(self, origins: Longs, targets: Longs, free: Longs, by: Longs | None = None) -> Longs:
        """`Problem.leg_ends`, on the problem's clock. Each is exact, unless it is after its time in `by`."""
        nodes, slots, _ = self.table.travel.shape
        slot = -(-free // (self.problem.slot_s or NEVER))
        read = (slot < slots) & (targets >= 0)
        arrive_by = None if by is None else (by + self.zero - self.problem.stays[targets])[read]
        self.table.refine(((origins * slots + slot) * nodes + targets)[read], arrive_by)
        return self.problem.leg_ends(origins, targets, free)

    def confirm(self, tours: list[Tour]) -> list[int]:
        """Works out every cell that those tours read, and returns their finishes on the problem's clock."""
        depart = self.problem.depart
        if new := [tour for tour in tours if (depart, tour) not in self._finishes]:
            longest, free = max(map(len, new)), np.full(len(new), depart)
            paths = np.array([(0, *tour, *[self.problem.end] * (longest + 1 - len(tour))) for tour in new])
            for origins, targets in pairwise(paths.T):
                free = self.leg_ends(origins, targets, free)
            self._finishes.update(zip(((depart, tour) for tour in new), free.tolist(), strict=True))
        return [self._finishes[depart, tour] for tour in tours]

    def last_journey(self, origin: int, target: int, not_after: int) -> Journey | None:
        """The day's last that sets out by then, whatever the tour's deadline."""
        starts = range(self.day.begins, min(not_after, self.day.ends) + 1, MINUTE)
        slot = (
            self.connections.table(starts, self.day.ends).last_slot(origin, target, NEVER) if starts else -1
        )
        return (
            self.connections.journeys(origin, target, starts[slot], self.day.ends)[0] if slot >= 0 else None
        )

    def arrival(self, origin: int, target: int, free: int) -> int:
        """From the table, or from the router beyond the table's horizon."""
        start, slot_s = ready_after(self.day, free), self.problem.slot_s
        slot = (start - self.zero) // slot_s if slot_s else 0
        if (
            0 <= slot < len(self.table.starts)
            and (seconds := self.table.seconds(origin, slot, target)) < NEVER
        ):
            return start + seconds
        return _arrivals(self.day, self.connections, origin, [target], free)[0]

    def latest_start(self, origin: int, target: int, arrive_by: int) -> int | None:
        """The last moment to set out, among those that the table holds."""
        if not self.problem.slot_s:
            seconds = self.table.seconds(origin, 0, target)
            return arrive_by - seconds if seconds < NEVER else None
        if (leg := (origin, target, arrive_by)) not in self._last_slots:
            self._last_slots[leg] = self.table.last_slot(*leg)
        return self.table.starts[self._last_slots[leg]] if self._last_slots[leg] >= 0 else None

    def latest_arrivals(self, tour: Tour, finish: int) -> list[int] | None:
        """The last moment to end each leg and still finish then, or None if that cannot be."""
        nodes, by = self.nodes, finish
        latest = [] if nodes.end == LAST_STOP else [finish]
        for stop, following in reversed(list(pairwise((*tour, nodes.end)))):
            leaves = by if following == LAST_STOP else self.latest_start(stop, following, by)
            if leaves is None:
                return None
            begins = (
                (opens, min(leaves, closes) - nodes.stays[stop]) for opens, closes in nodes.periods[stop]
            )
            if (by := max((last for opens, last in begins if last >= opens), default=-1)) < 0:
                return None
            latest.append(by)
        return latest[::-1]

    def latest_depart(self, tour: Tour, finish: int) -> int | None:
        """The last start at which the tour finishes by then."""
        latest = self.latest_arrivals(tour, finish)
        return self.latest_start(0, self.nodes.legs(tour)[0][1], latest[0]) if latest else None


def build_problem(
    day: ServiceDay, whole_day: bool, jobs: int = 1, lazy: bool = False, others: Iterable[TourProblem] = ()
) -> TourProblem:
    """The day's problem. A table that is filled at once spans only the hours that a good tour can use.

    It shares the table of any of the `others`, whole days of the same trip, that would come out the same.
    """
    nodes, slot_s = nodes_of(day), day.router.slot_s
    connections = day.router.among(nodes.locations)
    first, horizon = day.depart, min(day.ends, day.deadline)
    known = NEVER if whole_day or lazy or not slot_s else _nearest_first_finish(day, nodes, connections)
    if known < NEVER:
        horizon = min(horizon, known + int(HORIZON_MARGIN * (known - first)))
    elif slot_s:
        # From the first train, so that a start which would work can be named.
        first = day.begins
    starts = range(first, max(first, horizon) + 1, slot_s) if slot_s else range(1)
    if len(nodes.locations) ** 2 * len(starts) > MOST_TABLE_CELLS:
        raise InputError(say("plan.too_large", count=len(day.resolved.stops)))
    alike = (each.table for each in others if each.table.starts == starts and _is_alike(each, day, nodes))
    table = next(alike, None) or connections.table(starts, horizon)
    problem = Problem(
        travel=table.travel,
        slot_s=slot_s,
        stays=np.array(nodes.stays, np.int32),
        periods=tuple(
            tuple((max(a - first, 0), _since(first, b)) for a, b in each) for each in nodes.periods
        ),
        priorities=nodes.priorities,
        required=np.array(nodes.required),
        names=tuple(location.name for location in nodes.locations),
        end=nodes.end,
        depart=day.depart - first,
        deadline=_since(first, day.deadline),
        keep_order=day.resolved.request.keep_order,
    )
    instance = TourProblem(day, nodes, problem, first, connections, table, lazy)
    return instance if lazy else instance.filled(jobs)


def _is_alike(other: TourProblem, day: ServiceDay, nodes: Nodes) -> bool:
    ends_alike = min(other.day.ends, other.day.deadline) == min(day.ends, day.deadline)
    return ends_alike and other.nodes.locations == nodes.locations and day.has_trains_of(other.day)


def _since(zero: int, limit: int) -> int:
    return limit if limit >= NEVER - 1 else max(limit - zero, -1)


def _arrivals(
    day: ServiceDay, connections: Connections, origin: int, targets: Iterable[int], free: int
) -> list[int]:
    start, wanted = ready_after(day, free), np.fromiter(targets, np.int64)
    if start > day.ends:
        return [NEVER] * len(wanted)
    table = connections.table(range(start, start + 1), day.ends)
    table.refine(origin * len(table.travel) + wanted)
    return [min(NEVER, start + seconds) for seconds in table.travel[origin, 0, wanted].tolist()]


def _nearest_first_finish(day: ServiceDay, nodes: Nodes, connections: Connections) -> int:
    """The finish of some tour that visits every stop, or NEVER if this quick try finds none."""
    here, free, left = 0, day.depart, list(nodes.stops)
    while left:
        choices = left[:1] if day.resolved.request.keep_order else left
        arrivals = _arrivals(day, connections, here, choices, free)
        (_, free), here = min((nodes.visit(s, at), s) for s, at in zip(choices, arrivals, strict=True))
        if free > nodes.closes[here]:
            return NEVER
        left.remove(here)
    if nodes.end != LAST_STOP:
        free = _arrivals(day, connections, here, [nodes.end], free)[0]
    return free if free <= day.deadline else NEVER
