"""A day and its stops as a problem for the solvers, with the way back from nodes to locations."""

import dataclasses
from bisect import bisect_right
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from planner.model import NEVER, InputError, Location
from planner.phrases import say
from planner.planning.nodes import Nodes, nodes_of
from planner.planning.service_day import ServiceDay
from planner.solvers.problem import LAST_STOP, Problem, Tour

MOST_TABLE_CELLS = 150_000_000  # of 4 bytes
# The share of a known tour's time that the table runs on for: a search works best with room to be late in.
HORIZON_MARGIN = 0.1


def ready_after(day: ServiceDay, free: int) -> int:
    slot = day.router.slot_s
    return -(-free // slot) * slot if slot else free


def arrivals_from(day: ServiceDay, origin: Location, targets: list[Location], free: int) -> list[int]:
    """The earliest arrival at each target, straight from the router."""
    start = ready_after(day, free)
    if start > day.ends:
        return [NEVER] * len(targets)
    row = day.router.travel(origin, targets, range(start, start + 1), day.ends)[0]
    return [min(NEVER, start + travel) for travel in row.tolist()]


@dataclass(frozen=True)
class TourProblem:
    """A solver's problem with its day and nodes. It counts from `zero`; the methods use the day's clock."""

    day: ServiceDay
    nodes: Nodes
    problem: Problem
    zero: int

    @property
    def depart(self) -> int:
        return self.zero + self.problem.depart

    def leaving_at(self, depart: int) -> "TourProblem":
        return dataclasses.replace(self, problem=dataclasses.replace(self.problem, depart=depart - self.zero))

    def arrival(self, origin: int, target: int, free: int) -> int:
        """From the table, or from the router beyond the table's horizon."""
        arrival = self.problem.arrival(origin, target, free - self.zero) if free >= self.zero else NEVER
        if arrival < NEVER:
            return self.zero + arrival
        locations = self.nodes.locations
        return arrivals_from(self.day, locations[origin], [locations[target]], free)[0]

    def latest_start(self, origin: int, target: int, arrive_by: int) -> int | None:
        """The last moment to set out, among those that the table holds."""
        travel, slot_s = self.problem.travel[origin, :, target], self.problem.slot_s
        if not slot_s:
            return arrive_by - int(travel[0]) if travel[0] < NEVER else None
        limit = min(arrive_by - self.zero, NEVER - 1)
        count = bisect_right(range(len(travel)), limit, key=lambda slot: slot * slot_s + travel.item(slot))
        return self.zero + (count - 1) * slot_s if count else None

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
        """The last start at which the tour finishes by then. It needs the start's whole row."""
        latest = self.latest_arrivals(tour, finish)
        return self.latest_start(0, self.nodes.legs(tour)[0][1], latest[0]) if latest else None


def build_problem(day: ServiceDay, whole_day: bool, jobs: int = 1) -> TourProblem:
    """The day's problem. Its table spans only the hours that a good tour can use, unless more are needed."""
    nodes, slot_s = nodes_of(day), day.router.slot_s
    first, horizon = day.depart, min(day.ends, day.deadline)
    known = NEVER if whole_day or not slot_s else _nearest_first_finish(day, nodes)
    if known < NEVER:
        horizon = min(horizon, known + int(HORIZON_MARGIN * (known - first)))
    elif slot_s:
        # From the first train, so that a start which would work can be named.
        first = day.begins
    starts = range(first, max(first, horizon) + 1, slot_s) if slot_s else range(1)
    request = day.resolved.request
    problem = Problem(
        travel=_table(day, nodes.locations, starts, horizon, jobs),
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
        keep_order=request.keep_order,
    )
    return TourProblem(day, nodes, problem, first)


def _since(zero: int, limit: int) -> int:
    return limit if limit >= NEVER - 1 else max(limit - zero, -1)


def _table(
    day: ServiceDay, locations: tuple[Location, ...], starts: range, horizon: int, jobs: int
) -> NDArray[np.int32]:
    if len(locations) ** 2 * len(starts) > MOST_TABLE_CELLS:
        raise InputError(say("plan.too_large", count=len(day.resolved.stops)))
    row = partial(day.router.travel, targets=locations, starts=starts, horizon=horizon)
    with ThreadPoolExecutor(jobs) as pool:
        rows = (map if jobs == 1 else pool.map)(row, locations)
        return np.fromiter(rows, (np.int32, (len(starts), len(locations))), len(locations))


def _nearest_first_finish(day: ServiceDay, nodes: Nodes) -> int:
    """The finish of some tour that visits every stop, or NEVER if this quick try finds none."""
    here, free, left = 0, day.depart, list(nodes.stops)
    while left:
        choices = left[:1] if day.resolved.request.keep_order else left
        arrivals = arrivals_from(day, nodes.locations[here], [nodes.locations[s] for s in choices], free)
        (_, free), here = min((nodes.visit(s, at), s) for s, at in zip(choices, arrivals, strict=True))
        if free > nodes.closes[here]:
            return NEVER
        left.remove(here)
    if nodes.end != LAST_STOP:
        free = arrivals_from(day, nodes.locations[here], [nodes.locations[nodes.end]], free)[0]
    return free if free <= day.deadline else NEVER
