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

# With many transfers it pays to take the stops roughly in order of the detour that they are, as A* does.
ORDERED_FROM = 5000  # transfers
DETOUR_STEP_S = 180
UNWANTED = -NEVER  # as the best arrival at a target: nothing improves on it


Indices = NDArray[np.int64]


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
    queued: Ints  # [node]: the call that led to it, while it waits in the queue; else NEVER
    queue: Ints  # a ring of nodes, a power of two long and with room for all
    best: Ints  # [target]: only an earlier arrival is of interest
    limit: Ints  # [target]: the latest arrival that was asked for
    lowest: Ints  # [target]: the earliest slot for which it is wanted
    detour_step: int  # NEVER: the stops are taken as they come


def new_labels(data: RaptorData, targets: int) -> Labels:
    nodes = len(data.boardings.starts) + len(data.transfers.starts) + len(data.seats)
    sizes = nodes, len(data.calls), nodes, 1 << nodes.bit_length(), targets, targets, targets
    times, ridden, queued, queue, best, limit, lowest = (np.empty(size, np.int32) for size in sizes)
    detour_step = DETOUR_STEP_S if len(data.transfers.rows) >= ORDERED_FROM else NEVER
    return Labels(times, ridden, queued, queue, best, limit, lowest, detour_step)


@kernel
def fill_cells(
    data: RaptorData, ends: Endpoints, labels: Labels, cells: Cells, asked: Indices, by: Indices
) -> None:
    """Works out the cells with those flat indices, which are in rising order.

    If `by` is empty, an origin's searches build on each other, and each also answers the targets that are
    asked for at earlier slots. Otherwise each is for its own cells, and only as far as their times in `by`:
    a cell that cannot arrive by then has its bound raised.
    """
    _, slots, targets = cells.travel.shape
    beyond, together = len(asked), targets if len(by) else slots * targets
    while beyond:
        origin, first = asked[beyond - 1] // (slots * targets), beyond
        lowest = asked[beyond - 1] // together * together
        _reset(labels)
        while first and asked[first - 1] >= lowest:
            first -= 1
            slot, target = divmod(asked[first] - origin * slots * targets, targets)
            limit = max(min(by[first], cells.horizon), labels.limit[target]) if len(by) else cells.horizon
            labels.best[target], labels.limit[target], labels.lowest[target] = limit + 1, limit, slot
        done = asked[beyond - 1] + 1
        for at in range(beyond - 1, first - 1, -1):
            if asked[at] < done:
                slot, done = asked[at] // targets % slots, asked[at] // targets * targets
                _search(data, ends, labels, origin, cells.first + slot * cells.slot_s)
                _note(labels, cells, origin, slot)
        beyond = first


@step
def _note(labels: Labels, cells: Cells, origin: int, slot: int) -> None:
    for target in range(len(labels.best)):
        if labels.best[target] != UNWANTED:
            arrival = labels.best[target] if labels.best[target] <= cells.horizon else NEVER
            _raise(cells, origin, slot, target, arrival)
            cells.known[origin, slot, target] |= arrival <= labels.limit[target]
            if labels.lowest[target] == slot:
                labels.best[target] = UNWANTED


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
        labels.best[target] = labels.limit[target] = UNWANTED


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
    # Each lap of the queue takes the stops within a limit of detour, and puts the others back. The limit
    # rises by a step each lap, or to the least that was put back if nothing else was left.
    lap_ends, limit, least_seen = tail, labels.detour_step, wide(0)
    while head < tail:
        if head == lap_ends:
            lap_ends, limit, least_seen = tail, max(limit + labels.detour_step, least_seen), wide(NEVER)
        node = wide(labels.queue[head & (len(labels.queue) - 1)])
        head, call, time = head + 1, wide(labels.queued[node]), wide(labels.times[node])
        labels.queued[node], detour = NEVER, wide(0)
        if labels.detour_step < NEVER and alighting <= node < seats:
            detour = _least_detour(ends, labels, origin, call, time) - start
        least_seen = min(least_seen, detour)
        if detour > limit:
            if detour < NEVER // 2:
                tail = _reach(labels, node, time, call, tail)
        elif node < alighting:
            for row in range(data.boardings.starts[node], data.boardings.starts[node + 1]):
                call = wide(data.boardings.rows[row, 0])
                trip = earliest_trip(data, call, time, wide(labels.ridden[call]))
                beyond = wide(data.limits[call, columns.BOARDS_BEFORE])
                if trip < labels.ridden[call] and trip < beyond:
                    tail = _ride(data, ends, labels, (call, trip, beyond), tail)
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
        stop, arrival = ends.stops[call], arrival_at(data, call, trip)
        improves = stop != NOWHERE and arrival < labels.times[alighting + stop]
        if (improves or call == ride[0] + 1) and not _can_win(ends, labels, call, arrival):
            break
        if improves:
            tail = _reach(labels, alighting + stop, arrival, call, tail)
        for seat in range(data.calls[call, columns.FIRST_SEAT], data.calls[call, columns.END_SEAT]):
            node = alighting + len(data.transfers.starts) - 1 + seat
            if trip <= data.seats[seat, columns.FROM_TRIP] < unseen and labels.times[node] == NEVER:
                tail = _reach(labels, node, arrival, call, tail)
    return tail


@step
def _can_win(ends: Endpoints, labels: Labels, call: int, arrival: int) -> bool:
    for target in range(len(labels.best)):
        if arrival + ends.bounds[call, target] < labels.best[target]:
            return True
    return False


@step
def _least_detour(ends: Endpoints, labels: Labels, origin: int, call: int, arrival: int) -> int:
    """The soonest arrival from there less the least from the origin, over the targets it can improve."""
    least = NEVER
    for target in range(len(labels.best)):
        soonest = arrival + ends.bounds[call, target]
        if soonest < labels.best[target]:
            least = min(least, soonest - ends.least[origin, target])
    return least


@step
def _walk(walks: Lists, labels: Labels, origin: int, time: int, tail: int) -> int:
    for row in range(walks.starts[origin], walks.starts[origin + 1]):
        stop, ready = wide(walks.rows[row, STOP]), time + walks.rows[row, SECONDS]
        if ready < labels.times[stop]:
            tail = _reach(labels, stop, ready, wide(0), tail)
    return tail


@step
def _reach(labels: Labels, node: int, time: int, call: int, tail: int) -> int:
    labels.times[node], is_new = time, labels.queued[node] == NEVER
    labels.queued[node] = call
    if is_new:
        labels.queue[tail & (len(labels.queue) - 1)] = node
        tail += 1
    return tail
