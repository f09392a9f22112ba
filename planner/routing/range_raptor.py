"""Range RAPTOR, directed at its targets: earliest arrivals for the cells of a table that are asked for.

An origin's starts are taken latest first and nothing is reset between them, since whoever is ready earlier
can do all that a later rider can (Delling, Pajor and Werneck, 2012). Each call remembers the first trip that
was ridden from it (Witt, 2015), and a ride ends where its lower bounds show that it can improve no target
(Hart, Nilsson and Raphael, 1968). One search costs at most a few passes over the calls and transfers.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.compiled import kernel, step
from planner.model import NEVER
from planner.routing import raptor_data as columns
from planner.routing.raptor_data import (
    NOWHERE,
    SECONDS,
    STOP,
    Endpoints,
    Ints,
    Lists,
    RaptorData,
    arrival_at,
    earliest_trip,
    wide,
)

UNWANTED = -NEVER  # as the best arrival at a target: nothing improves on it


class Cells(NamedTuple):
    """A table of travel times. A cell that is not known holds a lower bound."""

    travel: Ints  # [origin, slot, target]
    known: NDArray[np.bool_]
    first: int  # the start of slot 0
    slot_s: int
    horizon: int  # what arrives later takes NEVER


class Labels(NamedTuple):
    """The search's memory. Its nodes are the boarding stops, then the alighting stops, then the seats."""

    times: Ints  # [node]: when the rider is there
    ridden: Ints  # [call]: the first trip known to leave it with the rider aboard
    queued: Ints  # [node]: 0 while it waits in the queue
    queue: Ints  # a ring of nodes, a power of two long and with room for all
    best: Ints  # [target]: only an earlier arrival is of interest
    lowest: Ints  # [target]: the earliest slot for which it is wanted


def new_labels(data: RaptorData, targets: int) -> Labels:
    nodes = len(data.boardings.starts) + len(data.transfers.starts) + len(data.seats)
    sizes = nodes, len(data.calls), nodes, 1 << nodes.bit_length(), targets, targets
    return Labels(*(np.empty(size, np.int32) for size in sizes))


@kernel
def fill_cells(
    data: RaptorData, ends: Endpoints, labels: Labels, cells: Cells, asked: NDArray[np.int64]
) -> None:
    """Works out the cells with those flat indices, which are in rising order.

    A search also answers the targets that are asked for at an earlier slot of its origin.
    """
    _, slots, targets = cells.travel.shape
    beyond = len(asked)
    while beyond:
        origin, first = asked[beyond - 1] // (slots * targets), beyond
        _reset(labels)
        while first and asked[first - 1] >= origin * slots * targets:
            first -= 1
            labels.best[asked[first] % targets] = cells.horizon + 1
            labels.lowest[asked[first] % targets] = asked[first] // targets % slots
        slot = slots
        for at in range(beyond - 1, first - 1, -1):
            if asked[at] // targets % slots < slot:
                slot = asked[at] // targets % slots
                _search(data, ends, labels, origin, cells.first + slot * cells.slot_s)
                for target in range(targets):
                    if labels.best[target] != UNWANTED:
                        arrival = labels.best[target] if labels.best[target] <= cells.horizon else NEVER
                        _raise(cells, origin, slot, target, arrival)
                        cells.known[origin, slot, target] = True
                        if labels.lowest[target] == slot:
                            labels.best[target] = UNWANTED
        beyond = first


@kernel
def last_slot(
    data: RaptorData, ends: Endpoints, labels: Labels, cells: Cells, leg: tuple[int, int, int]
) -> int:
    """The last slot of a leg (origin, target, latest arrival) that is in time, or -1.

    It gallops back from the last that the lower bounds allow, and then bisects: O(log slots) searches.
    """
    origin, target, arrive_by = leg
    travel, known = cells.travel[origin, :, target], cells.known[origin, :, target]
    late = len(travel)
    while late and cells.first + (late - 1) * cells.slot_s + travel[late - 1] > arrive_by:
        late -= 1
    in_time, stride, is_fresh = late - 1, 1, False
    while in_time >= 0 and not known[in_time]:
        in_time -= 1
    while in_time + 1 < late:
        slot = max(late - stride, (in_time + late) // 2)
        if not is_fresh:
            _reset(labels)
            labels.best[target] = arrive_by + 1
        _search(data, ends, labels, origin, cells.first + slot * cells.slot_s)
        _raise(cells, origin, slot, target, wide(labels.best[target]))
        is_fresh = labels.best[target] > arrive_by
        if is_fresh:
            late, stride = slot, 2 * stride
        else:
            in_time, known[slot] = slot, True
    return in_time


@step
def _reset(labels: Labels) -> None:
    for node in range(len(labels.times)):
        labels.times[node] = labels.queued[node] = NEVER
    for call in range(len(labels.ridden)):
        labels.ridden[call] = NEVER
    for target in range(len(labels.best)):
        labels.best[target] = UNWANTED


@step
def _raise(cells: Cells, origin: int, slot: int, target: int, arrival: int) -> None:
    """Notes that nobody who leaves in that slot, or in a later one, arrives sooner."""
    travel, known = cells.travel[origin, :, target], cells.known[origin, :, target]
    while slot < len(travel) and not known[slot]:
        seconds = arrival - cells.first - slot * cells.slot_s if arrival < NEVER else NEVER
        if seconds <= travel[slot]:
            break
        travel[slot], known[slot] = seconds, seconds == NEVER
        slot += 1


@step
def _search(data: RaptorData, ends: Endpoints, labels: Labels, origin: int, start: int) -> None:
    """Lowers `labels.best` for a rider who sets out then."""
    for target in range(len(labels.best)):
        labels.best[target] = min(labels.best[target], start + ends.direct[origin, target])
    alighting = len(data.boardings.starts) - 1
    seats = alighting + len(data.transfers.starts) - 1
    head, tail = 0, _walk(ends.access, labels, origin, start, wide(0))
    while head < tail:
        node = wide(labels.queue[head & (len(labels.queue) - 1)])
        head, labels.queued[node], time = head + 1, NEVER, wide(labels.times[node])
        if node < alighting:
            for row in range(data.boardings.starts[node], data.boardings.starts[node + 1]):
                call = wide(data.boardings.rows[row, 0])
                trip = earliest_trip(data, call, time, wide(labels.ridden[call]))
                if trip < labels.ridden[call] and trip < data.limits[call, columns.BOARDS_BEFORE]:
                    tail = _ride(data, ends, labels, (call, trip, wide(NEVER)), tail)
        elif node < seats:
            for row in range(ends.egress.starts[node - alighting], ends.egress.starts[node - alighting + 1]):
                target, arrival = ends.egress.rows[row, STOP], time + ends.egress.rows[row, SECONDS]
                labels.best[target] = min(labels.best[target], arrival)
            tail = _walk(data.transfers, labels, node - alighting, time, tail)
        else:
            call, trip = (
                wide(data.seats[node - seats, columns.TO_CALL]),
                wide(data.seats[node - seats, columns.TO_TRIP]),
            )
            tail = _ride(data, ends, labels, (call, trip, trip + 1), tail)


@step
def _ride(data: RaptorData, ends: Endpoints, labels: Labels, ride: tuple[int, int, int], tail: int) -> int:
    """Rides on from a call, and returns the queue's new tail.

    The rider has the choice of a range of trips: of the first that is caught and every later one, or of just
    the one that they stay seated in. Only the seats of a later trip can be of use.
    """
    call, trip, beyond = ride
    alighting, last = len(data.boardings.starts) - 1, data.calls[call, columns.LAST_CALL]
    while call < last and trip < labels.ridden[call]:
        unseen = min(beyond, labels.ridden[call])
        if beyond == NEVER:
            labels.ridden[call] = trip
        call += 1
        stop, arrival = data.calls[call, columns.ALIGHT], arrival_at(data, call, trip)
        improves = stop != NOWHERE and arrival < labels.times[alighting + stop]
        if (improves or call == ride[0] + 1) and not _can_win(ends, labels, call, arrival):
            break
        if improves:
            tail = _reach(labels, alighting + stop, arrival, tail)
        for seat in range(data.calls[call, columns.FIRST_SEAT], data.calls[call, columns.END_SEAT]):
            node = alighting + len(data.transfers.starts) - 1 + seat
            if trip <= data.seats[seat, columns.FROM_TRIP] < unseen and labels.times[node] == NEVER:
                tail = _reach(labels, node, arrival, tail)
    return tail


@step
def _can_win(ends: Endpoints, labels: Labels, call: int, arrival: int) -> bool:
    for target in range(len(labels.best)):
        if arrival + ends.bounds[call, target] < labels.best[target]:
            return True
    return False


@step
def _walk(walks: Lists, labels: Labels, origin: int, time: int, tail: int) -> int:
    for row in range(walks.starts[origin], walks.starts[origin + 1]):
        stop, ready = wide(walks.rows[row, STOP]), time + walks.rows[row, SECONDS]
        if ready < labels.times[stop]:
            tail = _reach(labels, stop, ready, tail)
    return tail


@step
def _reach(labels: Labels, node: int, time: int, tail: int) -> int:
    labels.times[node] = time
    if labels.queued[node]:
        labels.queued[node] = 0
        labels.queue[tail & (len(labels.queue) - 1)] = node
        tail += 1
    return tail
