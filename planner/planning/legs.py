"""From a tour and its journeys to the legs of an itinerary."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from functools import lru_cache

from planner.model import Leg, Location, Place, Ride, Visit, Walk
from planner.model.itinerary import TAXI
from planner.network.model import Network
from planner.phrases import say
from planner.planning.problem_builder import TourProblem
from planner.planning.service_day import ServiceDay
from planner.routing.journey import Hop, Journey, RideHop, StreetHop
from planner.solvers.problem import Tour

KEPT_PLATFORMS = 1024


def legs_of(instance: TourProblem, tour: Tour, journeys: tuple[Journey, ...]) -> Iterator[Leg]:
    day, nodes = instance.day, instance.nodes
    for (_, target), journey in zip(nodes.legs(tour), journeys, strict=True):
        legs, location = journey_legs(day, journey), nodes.locations[target]
        yield from legs
        if target != nodes.end:
            here = legs[-1].target if legs and location.is_station else place_of(day.network, location)
            yield _visit(instance, target, here, journey.arrival)


def journey_legs(day: ServiceDay, journey: Journey) -> tuple[Leg, ...]:
    return tuple(_leg(day, hop) for hop in journey.hops())


def place_of(network: Network, where: Location | int) -> Place:
    """A location or a platform, as a leg names it."""
    if not isinstance(where, Location):
        return _platform(network.base, where)
    place = _platform(network.base, network.stations[where.station].platforms[0])
    if where.is_station:
        return place
    return replace(place, name=where.name, lat=where.lat, lon=where.lon, kind=where.kind)


@lru_cache(maxsize=KEPT_PLATFORMS)
def _platform(network: Network, where: int) -> Place:
    platform, station = network.platforms[where], network.station_of(where)
    lat, lon = (platform.lat, platform.lon) if platform.lat or platform.lon else (None, None)
    zone = network.zone_of(platform.station)
    own_zone = None if zone == network.timezone else zone
    return Place(station.name, platform.id, station.id, station.name, lat, lon, timezone=own_zone)


def _visit(instance: TourProblem, stop: int, place: Place, arrival: int) -> Visit:
    day, location, hours = instance.day, instance.nodes.locations[stop], instance.nodes.hours[stop]
    begins, ends = (day.instant(seconds, location) for seconds in instance.nodes.visit(stop, arrival))
    after, before = (None if s is None else day.instant(s, location) for s in day.window(location))
    visit = Visit(
        begins, ends, place, place, day.resolved.request.stops[stop - 1].label, after, before, stop - 1
    )
    if hours.overruled:
        return replace(visit, hours_source="request")
    periods = tuple((day.instant(a, location), day.instant(b, location)) for a, b in hours.opening or ())
    return replace(visit, hours=location.hours, hours_source=location.hours_source, periods=periods)


def _leg(day: ServiceDay, hop: Hop) -> Leg:
    if isinstance(hop, RideHop):
        return _ride(day, hop)
    if not isinstance(hop, StreetHop):
        return Walk(*_span(day, hop, hop.step.origin, hop.step.target), hop.step.metres, hop.step.estimated)
    span = _span(day, hop, hop.origin, hop.target)
    if hop.mode == TAXI:
        return Ride(*span, "Taxi", "", span[3].name, "", day.clock.day, estimated=True, mode=TAXI)
    return Walk(*span, hop.metres, estimated=True, street=True)


def _span(
    day: ServiceDay, hop: Hop, origin: Location | int, target: Location | int
) -> tuple[datetime, datetime, Place, Place]:
    places = place_of(day.network, origin), place_of(day.network, target)
    return day.instant(hop.start, origin), day.instant(hop.end, target), *places


def _ride(day: ServiceDay, hop: RideHop) -> Ride:
    network, line, (origin, *via, target) = day.network, day.network.lines[hop.line], hop.platforms
    service_date = hop.service_date or day.clock.day
    return Ride(
        *_span(day, hop, origin, target),
        line=line.name,
        line_id=line.id,
        towards=hop.towards,
        trip_id=hop.trip_id,
        service_date=service_date,
        estimated=hop.estimated,
        via=tuple(place_of(network, platform) for platform in via),
        headway_s=hop.headway,
        stays_aboard=hop.stays_aboard,
        mode=line.mode,
        live=bool(
            network.live
            and hop.pattern
            and network.live.is_predicted(hop.pattern, hop.row, service_date, *hop.calls)
        ),
        number=(hop.pattern and hop.pattern.number(hop.row)) or None,
        platform=network.platforms[origin].code or None,
        booking=_booking(network, hop),
        timed_transfer=hop.timed_transfer,
    )


def _booking(network: Network, hop: RideHop) -> str | None:
    """What must be arranged so that the train stops, at the first end that needs it."""
    for call, platform, boarding in zip(hop.calls, (0, -1), (True, False), strict=True):
        if hop.pattern and (how := hop.pattern.booking(hop.row, call, boarding)):
            return say(f"plan.booking_{how}", station=network.station_of(hop.platforms[platform]).name)
    return None
