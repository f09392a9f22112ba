"""From a tour and its journeys to the legs of an itinerary."""

from collections.abc import Iterator
from datetime import datetime

from planner.model import Leg, Place, Ride, Visit, Walk
from planner.planning.problem_builder import TourProblem
from planner.planning.service_day import ServiceDay
from planner.routing.journey import Hop, Journey, RideHop
from planner.solvers.problem import Tour


def legs_of(instance: TourProblem, tour: Tour, journeys: tuple[Journey, ...]) -> Iterator[Leg]:
    day, nodes = instance.day, instance.nodes
    for (_, target), journey in zip(nodes.legs(tour), journeys, strict=True):
        here = station_place(day, nodes.locations[target].station)
        for hop in journey.hops():
            leg = _leg(day, hop)
            here = leg.target
            yield leg
        if target != nodes.end:
            stop = day.resolved.request.stops[target - 1]
            begins, ends = map(day.clock.instant, nodes.visit(target, journey.arrival))
            after, before = (
                instant_or_none(day, seconds) for seconds in day.window(nodes.locations[target].window)
            )
            yield Visit(begins, ends, here, here, stop.label, after, before, target - 1)


def instant_or_none(day: ServiceDay, seconds: int | None) -> datetime | None:
    return None if seconds is None else day.clock.instant(seconds)


def station_place(day: ServiceDay, station: int) -> Place:
    return _place(day, day.network.stations[station].platforms[0])


def _place(day: ServiceDay, platform: int) -> Place:
    station = day.network.station_of(platform)
    return Place(station.name, day.network.platforms[platform].id, station.id)


def _leg(day: ServiceDay, hop: Hop) -> Leg:
    start, end = day.clock.instant(hop.start), day.clock.instant(hop.end)
    if not isinstance(hop, RideHop):
        ends = _place(day, hop.step.origin), _place(day, hop.step.target)
        return Walk(start, end, *ends, hop.step.metres, hop.step.estimated)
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
