"""Earliest arrivals from one station, for every minute of a range.

The minutes are taken latest first and nothing is reset between them, since whoever is ready earlier can do
all that a later rider can (rRAPTOR: Delling, Pajor and Werneck, 2012). Each call remembers the first train
that was ridden from it (trip-based routing: Witt, 2015), so a range on a timetable costs about one pass over
its stop times. On headway lines every minute differs, and costs a pass over the calls.
"""

from typing import NamedTuple

from planner.compiled import kernel, step
from planner.model.seconds import NEVER
from planner.routing.raptor_data import (
    EXIT,
    GATE,
    LAST_CALL,
    NOWHERE,
    SECONDS,
    Ints,
    RaptorData,
    arrival_at,
    first_train,
    wide,
)


class Labels(NamedTuple):
    """The search's memory. All but the queue start as NEVER."""

    arrived: Ints  # [exit]
    ready: Ints  # [entry]
    ridden: Ints  # [call]: the first train known to leave it with the rider aboard
    queued: Ints  # [entry]: NEVER unless it waits in the queue
    queue: Ints  # a ring of entries, a power of two long and with room for all


class RangeQuery(NamedTuple):
    origin: int
    first_start: int
    slot_s: int
    horizon: int


@kernel
def fill_travel(rails: RaptorData, labels: Labels, query: RangeQuery, targets: Ints, travel: Ints) -> None:
    """travel[slot, target]: seconds from the start of the slot to the earliest arrival."""
    bound = query.horizon + 1
    for slot in range(len(travel) - 1, -1, -1):
        start = query.first_start + slot * query.slot_s
        _spread(rails, labels, query.origin, start, bound)
        latest = 0
        for index in range(len(targets)):
            arrival = _through_doors(rails, labels, targets[index])
            travel[slot, index] = arrival - start if arrival <= query.horizon else NEVER
            latest = max(latest, arrival)
        # What arrives anywhere after all the targets are reached cannot help an earlier start.
        bound = min(bound, latest)


@step
def _spread(rails: RaptorData, labels: Labels, origin: int, start: int, bound: int) -> None:
    head = len(labels.queue)
    tail = _get_off(rails, labels, origin, start, head)
    while head < tail:
        entry = labels.queue[head & (len(labels.queue) - 1)]
        head += 1
        labels.queued[entry] = NEVER
        for row in range(rails.boardings.starts[entry], rails.boardings.starts[entry + 1]):
            call = wide(rails.boardings.rows[row, 0])
            train = first_train(rails, call, wide(labels.ready[entry]), wide(labels.ridden[call]))
            while call < rails.calls[call, LAST_CALL] and train < labels.ridden[call]:
                labels.ridden[call] = train
                call += 1
                exit_, arrival = wide(rails.calls[call, EXIT]), arrival_at(rails, call, train)
                if arrival >= bound:
                    break
                if exit_ != NOWHERE and arrival < labels.arrived[exit_]:
                    tail = _get_off(rails, labels, exit_, arrival, tail)


@step
def _get_off(rails: RaptorData, labels: Labels, exit_: int, arrival: int, tail: int) -> int:
    """KeyedLocks the entries that this arrival reaches sooner, and returns the queue's new tail."""
    labels.arrived[exit_] = arrival
    for link in range(rails.links.starts[exit_], rails.links.starts[exit_ + 1]):
        entry, ready = rails.links.rows[link, GATE], arrival + rails.links.rows[link, SECONDS]
        if ready < labels.ready[entry]:
            labels.ready[entry] = ready
            if labels.queued[entry] == NEVER:
                labels.queued[entry] = 0
                labels.queue[tail & (len(labels.queue) - 1)] = entry
                tail += 1
    return tail


@step
def _through_doors(rails: RaptorData, labels: Labels, station: int) -> int:
    arrival = NEVER
    for door in range(rails.doors.starts[station], rails.doors.starts[station + 1]):
        arrival = min(arrival, labels.arrived[rails.doors.rows[door, GATE]] + rails.doors.rows[door, SECONDS])
    return arrival
