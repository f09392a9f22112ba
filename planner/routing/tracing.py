"""From the labels of a Pareto search to the rides and walks of a journey."""

from planner.model import Location
from planner.network.model import NO_TRAIN, Network
from planner.routing import pareto
from planner.routing.access import access, egress, hops_along
from planner.routing.journey import Hop, RideHop
from planner.routing.raptor_builder import RaptorTimetable
from planner.routing.routes import Route


def hops_of(
    timetable: RaptorTimetable,
    ends: tuple[Location, Location],
    labels: list[list[int]],
    start: int,
) -> list[Hop]:
    """The hops of the journey whose rides end at those labels."""
    graph, paths, hops = timetable.graph, timetable.graph.paths, list[Hop]()
    platform, arriving, time, seated = None, NO_TRAIN, start, False
    for label in labels:
        route, board = timetable.call(label[pareto.BOARDED])
        ride = ride_hop(
            paths.network, route, (board, timetable.call(label[pareto.ALIGHTED])[1]), label[pareto.TRIP]
        )
        leaving = graph.boarding.train_at(ride.platforms[0], route.train)
        if seated:
            ride = ride._replace(stays_aboard=True)
        elif platform is None:
            hops += hops_along(paths, access(paths, ends[0], ride.platforms[0], leaving), time)
        else:
            change = paths.between(platform, ride.platforms[0], arriving, leaving)
            hops += hops_along(paths, change, time)
            ride = ride._replace(
                timed_transfer=bool(change and len(change.steps) == 1 and change.steps[0].timed)
            )
        hops.append(ride)
        platform, time, seated = ride.platforms[-1], ride.end, label[pareto.BAG] > len(graph.alighting.stops)
        arriving = graph.alighting.train_at(platform, route.train)
    assert platform is not None, "a journey by train has a ride"
    return [*hops, *hops_along(paths, egress(paths, platform, ends[1], arriving), time)]


def ride_hop(network: Network, route: Route, calls: tuple[int, int], trip: int) -> RideHop:
    """The ride between two calls of a route, on a trip as RaptorData names it."""
    board, alight = calls
    trip, later = (0, trip) if route.bands else (trip, 0)
    left, row = route.departures.item(trip, 0) + later - route.shift, route.rows.item(trip)
    periods = [
        (h.every, pattern) for pattern in route.patterns for h in pattern.headways if h.start <= left < h.end
    ]
    headway, pattern = min(periods, key=lambda period: period[0], default=(None, route.pattern))
    stops = (pattern.boards | pattern.alights).tolist()
    guessed = pattern.is_approximate(row, board) or pattern.is_approximate(row, alight)
    return RideHop(
        start=route.departures.item(trip, board) + later,
        end=route.arrivals.item(trip, alight) + later,
        line=pattern.line,
        platforms=tuple(
            pattern.platforms.item(at) for at in range(board, alight + 1) if stops[at] or at in calls
        ),
        trip_id=pattern.trip_ids[row],
        towards=pattern.headsign(row, board),
        estimated=bool(pattern.headways) or network.lines[pattern.line].approximate or guessed,
        service_date=route.day,
        headway=headway,
        pattern=pattern,
        row=row,
        calls=calls,
    )
