"""The problems of one or more days, laid out for the colony's kernels."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.compiled import step
from planner.model.seconds import NEVER
from planner.solvers.problem import CLOSED, Problem
from planner.solvers.timing import CLOSES, OPENS, Longs, ProblemData

Words = NDArray[np.uint32]  # four times below 2³⁰ add up in one, and a processor adds many at once

NEIGHBOURS = 32  # of a stop, among which a ruin spreads


class TripData(NamedTuple):
    travel: NDArray[np.int32]  # each day's [origin, target, slot]: a search tries one leg at many minutes
    visits: Longs  # [day, node, column]
    days: Longs  # [day]: where its travel begins, its nodes, and the last five fields of `ProblemData`


class Neighbours(NamedTuple):
    least: Words  # [origin, target]: no journey is quicker on any day
    least_into: Words  # the same as [target, origin]
    windows: Words  # [day, 0: stay | 1: first start | 2: last end, node]
    near: Longs  # [node, rank]: the stops that are quickest to go on to
    stops: Longs  # those that are open, and can be reached, on some day


@step
def day_of(trip: TripData, day: int) -> ProblemData:
    """One day's data. Only a step may call this: a kernel would release arrays that it does not own."""
    row = trip.days[day]
    slots = row[2]
    return ProblemData(
        trip.travel[row[0] :],
        row[1] * slots,
        slots,
        1,
        trip.visits[day],
        slots,
        row[3],
        row[4],
        row[5],
        row[6],
    )


def trip_data(days: Sequence[Problem]) -> TripData:
    tables = {id(day.travel): day.travel for day in days}  # days that share a table share its copy
    starts = dict(zip(tables, np.cumsum([0, *(table.size for table in tables.values())]), strict=False))
    travel = np.empty(sum(table.size for table in tables.values()), np.int32)
    for key, table in tables.items():
        by_leg = table.transpose(0, 2, 1)
        travel[starts[key] :][: table.size].reshape(by_leg.shape)[:] = by_leg
    visits = np.zeros((len(days), *np.max([day.data.visits.shape for day in days], axis=0)), np.int64)
    visits[:, :, OPENS::2], visits[:, :, CLOSES::2] = CLOSED
    for rows, day in zip(visits, days, strict=True):
        nodes, columns = day.data.visits.shape
        rows[:nodes, :columns] = day.data.visits
        rows[:, CLOSES::2] = rows[:, CLOSES::2].clip(max=day.data.deadline)  # cuts hopeless tours short
    numbers = [(starts[id(day.travel)], len(day.names), *day.data[-5:]) for day in days]
    return TripData(travel, visits, np.array(numbers, np.int64))


def neighbours_of(days: Sequence[Problem]) -> Neighbours:
    nodes, stops = max(len(day.names) for day in days), np.array(days[0].stops, np.int64)
    least, apart = np.full((nodes, nodes + 1), NEVER), np.full((nodes, len(stops)), 2 * NEVER)
    least[:, -1], possible = 0, np.zeros(len(stops), np.bool_)
    for day in {id(day): day for day in days}.values():
        size, today = len(day.names), day.least_travel()[:, :-1]
        np.minimum(least[:size, :size], today, out=least[:size, :size])
        np.minimum(apart[:size], _apart(day, today, stops), out=apart[:size])
        quickest = (today + NEVER * np.eye(size, dtype=np.int64))[:, stops].min(axis=0)
        ends = [
            day.visit_end(*each) for each in zip(day.stops, (day.depart + quickest).tolist(), strict=True)
        ]
        possible |= np.array(ends) <= day.data.deadline
    apart[stops, np.arange(len(stops))] = 3 * NEVER
    if possible.any():
        apart, stops = apart[:, possible], stops[possible]
    ranked = np.argsort(apart, axis=1, kind="stable")[:, : min(NEIGHBOURS, len(stops) - 1)]
    windows = np.zeros((len(days), 3, nodes), np.uint32)
    for rows, day in zip(windows, days, strict=True):
        rows[:, : len(day.names)] = np.clip((day.stays, *day.hours.T), 0, NEVER - 1)
    words = least.clip(max=NEVER).astype(np.uint32)
    return Neighbours(words, words.T.copy(), windows, np.ascontiguousarray(stops[ranked]), stops)


def _apart(day: Problem, least: Longs, stops: Longs) -> Longs:
    """[node, stop]: the least time from one to the other, with the wait that their hours force."""
    (opens, closes), least = day.hours.T, least[:, stops]
    too_late = (opens + day.stays)[:, None] + least > (closes - day.stays)[stops]
    return np.where(too_late, NEVER, np.maximum(least, opens[stops] - closes[:, None]))
