"""Departures: the trips that leave a location, and the journeys by train from it to another, one by one."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from planner.model import MINUTE, NEVER, Location
from planner.model.resolved import Offset
from planner.network.model import Network
from planner.routing.connections import TimetableConnections
from planner.routing.journey import Hop, Journey, RideHop, StreetHop
from planner.routing.routes import Route
from planner.routing.tracing import ride_hop


class Boarding(NamedTuple):
    leave_by: int  # the last whole minute at which to set out
    journey: Journey
    ride: RideHop  # its first


class JourneysByTrain:
    """The journeys from location 0 to location 1 that no later one matches, each from its last start."""

    def __init__(self, connections: TimetableConnections, starts: range, horizon: int) -> None:
        self._connections, self._table = connections, connections.table(starts, horizon)

    def from_time(self, start: int) -> Iterator[Boarding]:
        """In order of time. Where only a headway is known, they are a headway apart."""
        starts = self._table.starts
        while (slot := max(0, -((starts.start - start) // starts.step))) < len(starts):
            start = starts[slot] + starts.step
            if (seconds := self._table.seconds(0, slot, 1)) < NEVER:
                arrival = starts[slot] + seconds
                found = self._boarding(max(slot, self._table.last_slot(0, 1, arrival)), arrival)
                yield found
                start = found.leave_by + (found.ride.headway or starts.step)

    def backwards(self) -> Iterator[Boarding]:
        arrive_by = NEVER
        while (slot := self._table.last_slot(0, 1, arrive_by)) >= 0:
            yield (found := self._boarding(slot, arrive_by))
            arrive_by = found.journey.arrival - 1

    def _boarding(self, slot: int, deadline: int) -> Boarding:
        start = self._table.starts[slot]
        journey = self._connections.journeys(0, 1, start, min(deadline, NEVER - 1))[0]
        return Boarding(start, journey, next(hop for hop in journey.hops() if isinstance(hop, RideHop)))


def boardings(
    network: Network, routes: Sequence[Route], origin: Location, start: int, last: bool = False
) -> Iterator[Boarding]:
    """The trips that a rider who sets out then can board, to their last stops; by time, or the last first.

    A headway line has one for the next trip or the last. A route is boarded at its nearest platform.
    """
    own = network.stations[origin.station].platforms if origin.is_station else ()
    offsets = {offset.platform: offset for offset in (*origin.offsets, *(Offset(p, 0) for p in own))}
    found, near = [], np.zeros(len(network.platforms), np.bool_)
    near[list(offsets)] = True
    for at, route in enumerate(routes):
        pattern = route.pattern
        calls = np.flatnonzero((near[pattern.platforms] & pattern.boards)[:-1]).tolist()
        calls = [call for call in calls if pattern.alights[call + 1 :].any()]
        ways = sorted((offsets[pattern.platforms.item(call)].seconds, call) for call in calls)
        for walk, call in ways if origin.is_station else ways[:1]:
            found += [(leaves, at, call, *trip) for leaves, *trip in _trips(route, call, start + walk, last)]
    for _, at, call, trip, wait in sorted(found, reverse=last):
        route = routes[at]
        ride = ride_hop(network, route, (call, np.flatnonzero(route.pattern.alights).item(-1)), trip)
        offset, hops = offsets[ride.platforms[0]], list[Hop]([ride])
        leave_by = max((ride.start - wait - offset.seconds) // MINUTE * MINUTE, start // MINUTE * MINUTE)
        if not origin.is_station:
            hops.insert(
                0,
                StreetHop(
                    leave_by, leave_by + offset.seconds, origin, offset.platform, offset.metres, offset.mode
                ),
            )
        yield Boarding(leave_by, Journey(ride.end, 0, offset.seconds, hops.copy), ride)


def _trips(route: Route, call: int, ready: int, last: bool) -> list[tuple[int, int, int]]:
    """When each leaves the call, its number in the route, and the wait to allow for it."""
    if not route.bands:
        return [
            (leaves, trip, 0)
            for trip, leaves in enumerate(route.departures[:, call].tolist())
            if leaves >= ready
        ]
    offset, trips = route.departures.item(0, call), []
    for band in route.bands:
        if (trip := max(ready - offset + band.wait, band.start)) < band.end:
            trip = max(trip, (band.end - 1 + offset) // MINUTE * MINUTE - offset) if last else trip
            trips.append((trip + offset, trip, band.wait if trip > band.start else 0))
    return sorted(trips, reverse=last)[:1]
