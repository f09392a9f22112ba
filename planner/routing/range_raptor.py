"""Range RAPTOR: earliest arrivals from one location, for every minute of a range.

The minutes are taken latest first and nothing is reset between them, since whoever is ready earlier can do
all that a later rider can (Delling, Pajor and Werneck, 2012). Each call remembers the first trip that was
ridden from it (Witt, 2015), so a range on a timetable costs about one pass over its stop times. On headway
lines every minute differs, and costs a pass over the calls.
"""

from typing import NamedTuple

from planner.compiled import kernel, step
from planner.model import NEVER
from planner.routing.raptor_data import (
    ALIGHT,
    LAST_CALL,
    NOWHERE,
    ORIGIN,
    SECONDS,
    STOP,
    Ints,
    Lists,
    RaptorData,
    arrival_at,
    earliest_trip,
    wide,
)


class Labels(NamedTuple):
    """The search's memory. All but the queue start as NEVER."""

    arrived: Ints  # [alighting stop]
    ready: Ints  # [boarding stop]
    ridden: Ints  # [call]: the first trip known to leave it with the rider aboard
    queued: Ints  # [boarding stop]: NEVER unless it waits in the queue
    queue: Ints  # a ring of boarding stops, a power of two long and with room for all


class RangeQuery(NamedTuple):
    access: Lists  # one list, of boarding stops
    egress: Lists  # [target]: from alighting stops
    first_start: int
    slot_s: int
    horizon: int


@kernel
def fill_travel(data: RaptorData, labels: Labels, query: RangeQuery, travel: Ints) -> None:
    """travel[slot, target]: seconds from the start of the slot to the earliest arrival."""
    bound, (starts, egress) = query.horizon + 1, query.egress
    for slot in range(len(travel) - 1, -1, -1):
        start = query.first_start + slot * query.slot_s
        _scan(data, labels, _alight(query.access, labels, wide(ORIGIN), start, wide(0)), bound)
        latest = 0
        for target in range(travel.shape[1]):
            arrival = NEVER
            for row in range(starts[target], starts[target + 1]):
                arrival = min(arrival, labels.arrived[egress[row, STOP]] + egress[row, SECONDS])
            travel[slot, target] = arrival - start if arrival <= query.horizon else NEVER
            latest = max(latest, arrival)
        # What arrives anywhere after all the targets are reached cannot help an earlier start.
        bound = min(bound, latest)


@step
def _scan(data: RaptorData, labels: Labels, tail: int, bound: int) -> None:
    """Rides on from each queued stop, until none is left."""
    head = 0
    while head < tail:
        boarding = labels.queue[head & (len(labels.queue) - 1)]
        head += 1
        labels.queued[boarding] = NEVER
        for row in range(data.boardings.starts[boarding], data.boardings.starts[boarding + 1]):
            call = wide(data.boardings.rows[row, 0])
            trip = earliest_trip(data, call, wide(labels.ready[boarding]), wide(labels.ridden[call]))
            while call < data.calls[call, LAST_CALL] and trip < labels.ridden[call]:
                labels.ridden[call] = trip
                call += 1
                stop, arrival = wide(data.calls[call, ALIGHT]), arrival_at(data, call, trip)
                if arrival >= bound:
                    break
                if stop != NOWHERE and arrival < labels.arrived[stop]:
                    tail = _alight(data.transfers, labels, stop, arrival, tail)


@step
def _alight(transfers: Lists, labels: Labels, stop: int, arrival: int, tail: int) -> int:
    """Queues the boarding stops that this arrival reaches sooner, and returns the queue's new tail."""
    labels.arrived[stop] = arrival
    for row in range(transfers.starts[stop], transfers.starts[stop + 1]):
        boarding, ready = transfers.rows[row, STOP], arrival + transfers.rows[row, SECONDS]
        if ready < labels.ready[boarding]:
            labels.ready[boarding] = ready
            if labels.queued[boarding] == NEVER:
                labels.queued[boarding] = 0
                labels.queue[tail & (len(labels.queue) - 1)] = boarding
                tail += 1
    return tail
