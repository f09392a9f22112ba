"""McRAPTOR: every journey between two locations that no other beats on both arrival and effort.

Effort is the number of rides, and then the walking. The search is breadth first over rides, with a bag of
labels at each alighting stop and seat (Delling, Pajor and Werneck, 2012), and each label costs a pass over
the routes that it can board. A ride ends where its lower bounds show that it is too late, or beaten.
"""

from typing import NamedTuple

import numpy as np

from planner.compiled import kernel, step
from planner.model import NEVER
from planner.routing import raptor_data as columns
from planner.routing.raptor_data import (
    NOWHERE,
    PER_RIDE,
    SECONDS,
    STOP,
    WALKING,
    Endpoints,
    Ints,
    RaptorData,
    arrival_at,
    earliest_trip,
    wide,
)

# The columns of a label: a rider in a bag, and the ride that led there.
BAG, TIME, EFFORT, PARENT, BOARDED, ALIGHTED, TRIP, NEXT_IN_BAG = range(8)
ARRIVED = 0  # the target's bag; those of the alighting stops follow, and then those of the seats


class Bags(NamedTuple):
    """The search's memory."""

    labels: Ints  # [label, column]; the first is the rider who sets out
    used: Ints  # the number of labels, which is more than there is room for if the search gave up
    newest: Ints  # [bag]: its last label, or NOWHERE
    ridden: Ints  # [call]: the trip and the effort of the last rider to leave it


class ParetoQuery(NamedTuple):
    origin: int
    target: int
    start: int
    deadline: int
    most_effort: int
    efforts: Ints  # [call, target]: nobody who arrives there aboard needs less further effort


class _Passenger(NamedTuple):
    label: int
    effort: int
    call: int
    trip: int
    beyond: int  # they could as well be in any later trip before this


def search(data: RaptorData, ends: Endpoints, query: ParetoQuery, room: int) -> list[list[list[int]]] | None:
    """Each journey as the labels of its rides and then of its arrival, or None if it needs more labels."""
    newest = np.empty(len(data.transfers.starts) + len(data.seats), np.int32)
    bags = Bags(
        np.empty((room, 8), np.int32), np.ones(1, np.int32), newest, np.empty((len(data.calls), 2), np.int32)
    )
    if fill_bags(data, ends, bags, query) > room:
        return None
    journeys, last = [], newest.item(ARRIVED)
    while last != NOWHERE:
        labels = [bags.labels[last].tolist()]
        while labels[0][PARENT]:
            labels.insert(0, bags.labels[labels[0][PARENT]].tolist())
        journeys.append(labels)
        last = labels[-1][NEXT_IN_BAG]
    return journeys


@kernel
def fill_bags(data: RaptorData, ends: Endpoints, bags: Bags, query: ParetoQuery) -> int:
    """Goes on until no label is left, or no room, and returns the number of labels."""
    for bag in range(len(bags.newest)):
        bags.newest[bag] = NOWHERE
    for call in range(len(bags.ridden)):
        bags.ridden[call, 0] = NEVER
    bags.labels[0, BAG], bags.labels[0, TIME], bags.labels[0, EFFORT] = NOWHERE, query.start, 0
    seats, label = len(data.transfers.starts), wide(0)
    while label < bags.used[0] <= len(bags.labels):
        here = bags.labels[label]
        if here[BAG] >= seats:
            seat = data.seats[here[BAG] - seats]
            call, trip = wide(seat[columns.TO_CALL]), wide(seat[columns.TO_TRIP])
            _ride(data, ends, bags, query, _Passenger(label, wide(here[EFFORT]), call, trip, trip + 1))
        elif here[BAG] != ARRIVED:
            walks, at = (data.transfers, here[BAG] - 1) if label else (ends.access, query.origin)
            for walk in walks.rows[walks.starts[at] : walks.starts[at + 1]]:
                ready, effort = here[TIME] + walk[SECONDS], here[EFFORT] + walk[WALKING] + PER_RIDE
                for row in range(data.boardings.starts[walk[STOP]], data.boardings.starts[walk[STOP] + 1]):
                    call = wide(data.boardings.rows[row, 0])
                    if _can_win(ends, bags, query, (call + 1, ready, effort)):
                        trip, beyond = (
                            earliest_trip(data, call, ready, wide(NEVER)),
                            _out_of_reach(data, call, ready),
                        )
                        if trip < beyond:
                            _ride(data, ends, bags, query, _Passenger(label, effort, call, trip, beyond))
        label += 1
    return int(bags.used[0])


@step
def _out_of_reach(data: RaptorData, call: int, ready: int) -> int:
    """The first trip that may not be boarded, because it leaves too late or after too long a wait."""
    before, wait = wide(data.limits[call, columns.BOARDS_BEFORE]), data.limits[call, columns.LONGEST_WAIT]
    if wait == NEVER:
        return NEVER
    if data.calls[call, columns.TRIPS]:
        return earliest_trip(data, call, ready + wait, before)
    return int(min(before, ready + wait - data.departures[data.calls[call, columns.DEPARTURES]]))


@step
def _ride(data: RaptorData, ends: Endpoints, bags: Bags, query: ParetoQuery, rider: _Passenger) -> None:
    call = rider.call
    while call < data.calls[call, columns.LAST_CALL]:
        last = bags.ridden[call]
        if last[0] <= rider.trip and last[1] <= rider.effort:
            return
        if rider.beyond == NEVER:
            last[0], last[1] = rider.trip, rider.effort
        call += 1
        stop, arrival = ends.stops[call], arrival_at(data, call, rider.trip)
        if not _can_win(ends, bags, query, (call, arrival, rider.effort)):
            return
        if stop != NOWHERE and _add(bags, 1 + stop, arrival, rider, call):
            for way in ends.egress.rows[ends.egress.starts[stop] : ends.egress.starts[stop + 1]]:
                time, effort = arrival + way[SECONDS], rider.effort + way[WALKING]
                if way[STOP] == query.target and time <= query.deadline and effort <= query.most_effort:
                    _add(
                        bags,
                        wide(ARRIVED),
                        time,
                        _Passenger(bags.used[0] - 1, effort, call, call, call),
                        call,
                    )
        for seat in range(data.calls[call, columns.FIRST_SEAT], data.calls[call, columns.END_SEAT]):
            trip = wide(data.seats[seat, columns.FROM_TRIP])
            time = arrival_at(data, call, trip)
            if rider.trip <= trip < rider.beyond and _can_win(ends, bags, query, (call, time, rider.effort)):
                seated = _Passenger(rider.label, rider.effort, rider.call, trip, rider.beyond)
                _add(bags, len(data.transfers.starts) + seat, time, seated, call)


@step
def _can_win(ends: Endpoints, bags: Bags, query: ParetoQuery, aboard: tuple[int, int, int]) -> bool:
    """Whether a rider who arrives at a call, at that time and with that effort, may yet be of interest."""
    call, time, effort = aboard
    time, effort = time + ends.bounds[call, query.target], effort + query.efforts[call, query.target]
    return (
        time <= query.deadline
        and effort <= query.most_effort
        and not _is_beaten(bags, wide(ARRIVED), time, effort)
    )


@step
def _add(bags: Bags, bag: int, time: int, rider: _Passenger, call: int) -> bool:
    """Puts the rider in the bag, unless they are beaten there."""
    if _is_beaten(bags, bag, time, rider.effort):
        return False
    label = bags.used[0]
    bags.used[0] += 1
    if label < len(bags.labels):
        new = bags.labels[label]
        new[BAG], new[TIME], new[EFFORT], new[PARENT] = bag, time, rider.effort, rider.label
        new[BOARDED], new[ALIGHTED], new[TRIP] = rider.call, call, rider.trip
        new[NEXT_IN_BAG], bags.newest[bag] = bags.newest[bag], label
    return True


@step
def _is_beaten(bags: Bags, bag: int, time: int, effort: int) -> bool:
    label = bags.newest[bag]
    while label != NOWHERE:
        if bags.labels[label, TIME] <= time and bags.labels[label, EFFORT] <= effort:
            return True
        label = bags.labels[label, NEXT_IN_BAG]
    return False
