"""McRAPTOR: every journey from one location that no other beats on arrival, trips boarded and walking.

Breadth first over rides with a bag of labels at each alighting stop, seat and target (Delling, Pajor and
Werneck, 2012). Each label costs a pass over the routes that it can board. A ride ends where its lower bounds
show that it is too late for every target, or beaten there.
"""

from typing import NamedTuple

import numpy as np

from planner.compiled import kernel, step
from planner.model import NEVER
from planner.routing import raptor_data as columns
from planner.routing.raptor_data import (
    NOWHERE,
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
BAG, TIME, RIDES, WALKED, PARENT, BOARDED, ALIGHTED, TRIP, NEXT_IN_BAG = range(9)


class Bags(NamedTuple):
    """The search's memory. The bags are those of the targets, then the alighting stops, then the seats."""

    labels: Ints  # [label, column]; the first is the rider who sets out
    used: Ints  # the number of labels, which is more than there is room for if the search gave up
    newest: Ints  # [bag]: its last label; at first NOWHERE
    ridden: Ints  # [call]: the trip, rides and walking of the last rider to leave it; at first NEVER


class ParetoQuery(NamedTuple):
    origin: int
    targets: Ints
    deadline: int
    least_effort: (
        bool  # only the fewest rides, then the least walking, are wanted, for any start from then on
    )


class _Rider(NamedTuple):
    label: int
    rides: int
    walked: int
    call: int
    trip: int
    beyond: int  # they could as well be in any trip before this


def new_bags(data: RaptorData, targets: int, first_labels: list[list[int]], room: int) -> Bags:
    bags = Bags(
        labels=np.empty((room, 9), np.int32),
        used=np.array([len(first_labels)], np.int32),
        newest=np.full(targets + len(data.transfers.starts) + len(data.seats), NOWHERE, np.int32),
        ridden=np.full((len(data.calls), 3), NEVER, np.int32),
    )
    bags.labels[: len(first_labels)] = first_labels
    for label in range(1, len(first_labels)):
        bags.newest[first_labels[label][BAG]] = label
    return bags


@kernel
def fill_bags(data: RaptorData, ends: Endpoints, bags: Bags, query: ParetoQuery) -> None:
    """Goes on from the first label until no label is left, or no room."""
    stops, label = len(ends.direct), wide(0)
    seats = stops + len(data.transfers.starts) - 1
    while label < bags.used[0] <= len(bags.labels):
        here = bags.labels[label]
        if here[BAG] >= seats:
            seat = data.seats[here[BAG] - seats]
            call, trip = wide(seat[columns.TO_CALL]), wide(seat[columns.TO_TRIP])
            _ride(
                data,
                ends,
                bags,
                query,
                _Rider(label, wide(here[RIDES]), wide(here[WALKED]), call, trip, trip + 1),
            )
        elif here[BAG] >= stops or not label:
            walks, at = (data.transfers, here[BAG] - stops) if label else (ends.access, query.origin)
            for walk in walks.rows[walks.starts[at] : walks.starts[at + 1]]:
                ready, walked = here[TIME] + walk[SECONDS], here[WALKED] + walk[WALKING]
                for row in range(data.boardings.starts[walk[STOP]], data.boardings.starts[walk[STOP] + 1]):
                    call = wide(data.boardings.rows[row, 0])
                    trip, beyond = (
                        earliest_trip(data, call, ready, wide(NEVER)),
                        _out_of_reach(data, query, call, ready),
                    )
                    if trip < beyond:
                        _ride(
                            data,
                            ends,
                            bags,
                            query,
                            _Rider(label, here[RIDES] + 1, walked, call, trip, beyond),
                        )
        label += 1


@step
def _out_of_reach(data: RaptorData, query: ParetoQuery, call: int, ready: int) -> int:
    """The first trip that may not be boarded, because it leaves too late or after too long a wait."""
    before, wait = wide(data.limits[call, columns.BOARDS_BEFORE]), data.limits[call, columns.LONGEST_WAIT]
    if wait == NEVER or query.least_effort:
        return int(before)
    if data.calls[call, columns.TRIPS]:
        return earliest_trip(data, call, ready + wait, before)
    return int(min(before, ready + wait - data.departures[data.calls[call, columns.DEPARTURES]]))


@step
def _ride(data: RaptorData, ends: Endpoints, bags: Bags, query: ParetoQuery, rider: _Rider) -> None:
    call, stops = rider.call, len(ends.direct)
    while call < data.calls[call, columns.LAST_CALL]:
        last = bags.ridden[call]
        if last[0] <= rider.trip and last[1] <= rider.rides and last[2] <= rider.walked:
            return
        if rider.beyond == NEVER:
            last[0], last[1], last[2] = rider.trip, rider.rides, rider.walked
        call += 1
        stop, arrival = data.calls[call, columns.ALIGHT], arrival_at(data, call, rider.trip)
        if not _can_win(ends.bounds[call], bags, query, rider, arrival):
            return
        if stop != NOWHERE and _add(bags, stops + stop, arrival, rider, call):
            label = bags.used[0] - 1
            for way in ends.egress.rows[ends.egress.starts[stop] : ends.egress.starts[stop + 1]]:
                if arrival + way[SECONDS] <= query.deadline:
                    walker = _Rider(
                        label, rider.rides, rider.walked + way[WALKING], call, rider.trip, rider.beyond
                    )
                    _add(bags, wide(way[STOP]), arrival + way[SECONDS], walker, call)
        for seat in range(data.calls[call, columns.FIRST_SEAT], data.calls[call, columns.END_SEAT]):
            trip = wide(data.seats[seat, columns.FROM_TRIP])
            if rider.trip <= trip < rider.beyond and _can_win(
                ends.bounds[call], bags, query, rider, arrival_at(data, call, trip)
            ):
                seated = _Rider(rider.label, rider.rides, rider.walked, rider.call, trip, rider.beyond)
                _add(
                    bags,
                    stops + len(data.transfers.starts) - 1 + seat,
                    arrival_at(data, call, trip),
                    seated,
                    call,
                )


@step
def _can_win(bounds: Ints, bags: Bags, query: ParetoQuery, rider: _Rider, arrival: int) -> bool:
    for target in query.targets:
        soonest = arrival + bounds[target]
        if soonest <= query.deadline and not _is_beaten(
            bags, wide(target), NEVER if query.least_effort else soonest, rider
        ):
            fewer = _Rider(rider.label, rider.rides - 1, wide(NEVER), rider.call, rider.trip, rider.beyond)
            if not (query.least_effort and _is_beaten(bags, wide(target), wide(NEVER), fewer)):
                return True
    return False


@step
def _add(bags: Bags, bag: int, time: int, rider: _Rider, call: int) -> bool:
    """Puts the rider in the bag, unless they are beaten there."""
    if _is_beaten(bags, bag, time, rider):
        return False
    label = bags.used[0]
    bags.used[0] += 1
    if label < len(bags.labels):
        new = bags.labels[label]
        new[BAG], new[TIME], new[RIDES], new[WALKED] = bag, time, rider.rides, rider.walked
        new[PARENT], new[BOARDED], new[ALIGHTED], new[TRIP] = rider.label, rider.call, call, rider.trip
        new[NEXT_IN_BAG], bags.newest[bag] = bags.newest[bag], label
    return True


@step
def _is_beaten(bags: Bags, bag: int, time: int, rider: _Rider) -> bool:
    label = bags.newest[bag]
    while label != NOWHERE:
        other = bags.labels[label]
        if other[TIME] <= time and other[RIDES] <= rider.rides and other[WALKED] <= rider.walked:
            return True
        label = other[NEXT_IN_BAG]
    return False
