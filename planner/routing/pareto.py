"""Every journey from one station that no other beats on arrival, trains boarded and walking.

Breadth first over rides with a bag of labels at each exit (McRAPTOR: Delling, Pajor and Werneck, 2012).
"""

from typing import NamedTuple

from planner.compiled import kernel, step
from planner.model.seconds import NEVER
from planner.routing.raptor_data import (
    EXIT,
    GATE,
    LAST_CALL,
    NOWHERE,
    SEATED,
    SECONDS,
    WALKING,
    Ints,
    RaptorData,
    arrival_at,
    first_train,
    wide,
)

# The columns of a label: a rider at an exit, and the ride that led there.
AT, TIME, RIDES, WALKED, PARENT, BOARDED, ALIGHTED, TRAIN, NEXT_IN_BAG = range(9)
FULL = -1


class Bags(NamedTuple):
    labels: Ints  # [label, column]; the first is the rider who sets out
    newest: Ints  # [exit]: the head of its bag, or NOWHERE
    ridden: Ints  # [call]: the train, rides and walking of the last rider to leave it; at first NEVER


class _Boarding(NamedTuple):
    parent: int
    ready: int
    rides: int
    walked: int


@kernel
def fill_bags(rails: RaptorData, bags: Bags, deadline: int) -> int:
    """Returns the number of labels, or FULL if they need more room."""
    label = wide(0)
    count: int = wide(1)
    while label < count:
        here, exit_ = bags.labels[label], bags.labels[label, AT]
        for link in range(rails.links.starts[exit_], rails.links.starts[exit_ + 1]):
            way = rails.links.rows[link]
            rides = here[RIDES] + 1 - way[SEATED]
            rider = _Boarding(label, here[TIME] + way[SECONDS], rides, here[WALKED] + way[WALKING])
            for row in range(rails.boardings.starts[way[GATE]], rails.boardings.starts[way[GATE] + 1]):
                call = wide(rails.boardings.rows[row, 0])
                if count + rails.calls[call, LAST_CALL] - call > len(bags.labels):
                    return FULL
                count += _ride(rails, bags, rider, call, deadline, count)
        label += 1
    return count


@step
def _ride(rails: RaptorData, bags: Bags, rider: _Boarding, boarded: int, deadline: int, free: int) -> int:
    """Rides the first train from a call to its end, and returns how many labels that adds from `free` on."""
    call, added = boarded, 0
    train = first_train(rails, call, rider.ready, wide(NEVER))
    while train < NEVER and call < rails.calls[call, LAST_CALL]:
        last = bags.ridden[call]
        if last[0] <= train and last[1] <= rider.rides and last[2] <= rider.walked:
            break
        last[0], last[1], last[2] = train, rider.rides, rider.walked
        call += 1
        exit_, arrival = rails.calls[call, EXIT], arrival_at(rails, call, train)
        if arrival > deadline:
            break
        if exit_ != NOWHERE and not _beaten(bags, exit_, arrival, rider):
            new = bags.labels[free + added]
            new[AT], new[TIME], new[RIDES], new[WALKED] = exit_, arrival, rider.rides, rider.walked
            new[PARENT], new[BOARDED], new[ALIGHTED], new[TRAIN] = rider.parent, boarded, call, train
            new[NEXT_IN_BAG], bags.newest[exit_] = bags.newest[exit_], free + added
            added += 1
    return added


@step
def _beaten(bags: Bags, exit_: int, arrival: int, rider: _Boarding) -> bool:
    label = bags.newest[exit_]
    while label != NOWHERE:
        other = bags.labels[label]
        if other[TIME] <= arrival and other[RIDES] <= rider.rides and other[WALKED] <= rider.walked:
            return True
        label = other[NEXT_IN_BAG]
    return False
