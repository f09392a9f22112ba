"""McRAPTOR: every journey from one location that no other beats on arrival, trips boarded and walking.

Breadth first over rides with a bag of labels at each alighting stop (Delling, Pajor and Werneck, 2012).
Each label costs a pass over the routes that it can board.
"""

from typing import NamedTuple

from planner.compiled import kernel, step
from planner.model import NEVER
from planner.routing.raptor_data import (
    ALIGHT,
    LAST_CALL,
    NOWHERE,
    SEATED,
    SECONDS,
    STOP,
    WALKING,
    Ints,
    Lists,
    RaptorData,
    arrival_at,
    earliest_trip,
    wide,
)

# The columns of a label: a rider at an alighting stop, and the ride that led there.
AT, TIME, RIDES, WALKED, PARENT, BOARDED, ALIGHTED, TRIP, NEXT_IN_BAG = range(9)
FULL = -1


class Bags(NamedTuple):
    labels: Ints  # [label, column]; the first is the rider who sets out
    newest: Ints  # [alighting stop]: the head of its bag, or NOWHERE
    ridden: Ints  # [call]: the trip, rides and walking of the last rider to leave it; at first NEVER


class _Waiting(NamedTuple):
    parent: int
    ready: int
    rides: int
    walked: int


@kernel
def fill_bags(data: RaptorData, access: Lists, bags: Bags, deadline: int) -> int:
    """Fills the bags from the first label. Returns the number of labels, or FULL if they need more room."""
    label = wide(0)
    count: int = wide(1)
    while label < count:
        here, stop = bags.labels[label], bags.labels[label, AT]
        transfers = data.transfers if label else access
        for transfer in transfers.rows[transfers.starts[stop] : transfers.starts[stop + 1]]:
            rides = here[RIDES] + 1 - transfer[SEATED]
            rider = _Waiting(label, here[TIME] + transfer[SECONDS], rides, here[WALKED] + transfer[WALKING])
            starts = data.boardings.starts[transfer[STOP] :]
            for call in data.boardings.rows[starts[0] : starts[1], 0]:
                if count + data.calls[call, LAST_CALL] - call > len(bags.labels):
                    return FULL
                count += _ride(data, bags, rider, wide(call), deadline, count)
        label += 1
    return count


@step
def _ride(data: RaptorData, bags: Bags, rider: _Waiting, boarded: int, deadline: int, free: int) -> int:
    """Rides the first trip from a call to its end, and returns how many labels that adds from `free` on."""
    call, added = boarded, 0
    trip = earliest_trip(data, call, rider.ready, wide(NEVER))
    while trip < NEVER and call < data.calls[call, LAST_CALL]:
        last = bags.ridden[call]
        if last[0] <= trip and last[1] <= rider.rides and last[2] <= rider.walked:
            break
        last[0], last[1], last[2] = trip, rider.rides, rider.walked
        call += 1
        stop, arrival = data.calls[call, ALIGHT], arrival_at(data, call, trip)
        if arrival > deadline:
            break
        if stop != NOWHERE and not _beaten(bags, stop, arrival, rider):
            new = bags.labels[free + added]
            new[AT], new[TIME], new[RIDES], new[WALKED] = stop, arrival, rider.rides, rider.walked
            new[PARENT], new[BOARDED], new[ALIGHTED], new[TRIP] = rider.parent, boarded, call, trip
            new[NEXT_IN_BAG], bags.newest[stop] = bags.newest[stop], free + added
            added += 1
    return added


@step
def _beaten(bags: Bags, stop: int, arrival: int, rider: _Waiting) -> bool:
    label = bags.newest[stop]
    while label != NOWHERE:
        other = bags.labels[label]
        if other[TIME] <= arrival and other[RIDES] <= rider.rides and other[WALKED] <= rider.walked:
            return True
        label = other[NEXT_IN_BAG]
    return False
