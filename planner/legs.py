"""From an order of stops to legs: of the journeys that keep the finish, those with the least trouble."""

from collections.abc import Iterator
from datetime import datetime
from typing import NamedTuple

from planner.course import Course, ready_after
from planner.day import Day
from planner.itinerary import Leg, Place, Ride, Visit, Walk
from planner.routing.journey import Hop, Journey, RideHop, unbeaten
from planner.solvers.problem import Tour


class Progress(NamedTuple):
    """A way to have come so far."""

    ready: int
    changes: int
    walking: int
    journeys: tuple[Journey, ...]


def easiest(course: Course, tours: list[Tour]) -> tuple[Tour, tuple[Journey, ...]]:
    """Of tours that finish together, the one with the fewest changes, then the least walking."""
    known: dict[tuple[int, int, int], tuple[int, list[Journey]]] = {}

    def journeys(origin: int, target: int, start: int, deadline: int) -> list[Journey]:
        key = course.nodes.stations[origin], course.nodes.stations[target], start
        if key not in known or known[key][0] < deadline:
            known[key] = deadline, course.day.router.journeys(*key, deadline)
        return [journey for journey in known[key][1] if journey.arrival <= deadline]

    def ridden(tour: Tour) -> Progress:
        deadlines = course.latest_arrivals(tour, course.zero + course.problem.finish(tour))
        assert deadlines is not None, "a tour that fits can be ridden"
        ways = [Progress(course.depart, 0, 0, ())]
        for (origin, target), deadline in zip(course.nodes.legs(tour), deadlines, strict=True):
            ways = unbeaten(
                Progress(
                    ready_after(course.day, course.nodes.visit(target, journey.arrival)[1]),
                    way.changes + journey.changes,
                    way.walking + journey.walking,
                    (*way.journeys, journey),
                )
                for way in ways
                for journey in journeys(origin, target, way.ready, deadline)
            )
        return min(ways, key=lambda way: way[1:3])

    # The order as typed settles what is still equal.
    best, tour = min(((ridden(tour), tour) for tour in tours), key=lambda pair: (pair[0][1:3], pair[1]))
    return tour, best.journeys


def legs_of(course: Course, tour: Tour, journeys: tuple[Journey, ...]) -> Iterator[Leg]:
    day, nodes = course.day, course.nodes
    for (_, target), journey in zip(nodes.legs(tour), journeys, strict=True):
        here = station_place(day, nodes.stations[target])
        for hop in journey.hops():
            leg = _leg(day, hop)
            here = leg.target
            yield leg
        if target != nodes.end:
            stop = day.places.request.stops[target - 1]
            begins, ends = map(day.clock.instant, nodes.visit(target, journey.arrival))
            after, before = (instant_or_none(day, seconds) for seconds in day.window(stop))
            yield Visit(begins, ends, here, here, stop.label, after, before, target - 1)


def instant_or_none(day: Day, seconds: int | None) -> datetime | None:
    return None if seconds is None else day.clock.instant(seconds)


def station_place(day: Day, station: int) -> Place:
    return _place(day, day.network.stations[station].platforms[0])


def _place(day: Day, platform: int) -> Place:
    station = day.network.station_of(platform)
    return Place(station.name, day.network.platforms[platform].id, station.id)


def _leg(day: Day, hop: Hop) -> Leg:
    start, end = day.clock.instant(hop.start), day.clock.instant(hop.end)
    if not isinstance(hop, RideHop):
        step = hop.step
        return Walk(
            start, end, _place(day, step.origin), _place(day, step.target), step.metres, step.estimated
        )
    origin, *via, target = (_place(day, platform) for platform in hop.platforms)
    return Ride(
        start,
        end,
        origin,
        target,
        line=day.network.lines[hop.line].name,
        line_id=day.network.lines[hop.line].id,
        towards=hop.towards,
        trip_id=hop.trip_id,
        service_date=hop.service_date or day.clock.day,
        estimated=hop.estimated,
        via=tuple(via),
        headway_s=hop.headway,
        stays_aboard=hop.stays_aboard,
    )
