"""What a rider must know about a plan: what was assumed, corrected or stood in for."""

from collections.abc import Iterator

from planner.model import LATEST, Leg, Location, Ride, Walk
from planner.network.step_free import step_free_notes
from planner.phrases import say
from planner.places.hours import lacks_holidays
from planner.planning.search import Search
from planner.planning.service_day import ServiceDay
from planner.planning.visit_hours import opening_text, visit_hours, whose_hours
from planner.solvers.problem import Tour
from planner.wording import length

WORTH_LEAVING_LATER_S = 15 * 60
_OF_TRAINS = ("network.stand_in", "network.holiday")


def notes_on(found: Search, tour: Tour, legs: tuple[Leg, ...]) -> Iterator[str]:
    instance, day = found.instance, found.instance.day
    yield from day.resolved.notes
    yield from day.network.notes
    rides = [leg for leg in legs if isinstance(leg, Ride) and not leg.is_taxi]
    if day.network.live is not None:
        start, stations = day.instant(instance.depart), {each.station for each in instance.nodes.locations}
        yield from day.network.live.notes(rides, stations, start, legs[-1].end if legs else start)
    yield from _on_timetables(found, tour, rides)
    yield from _on_places(found, tour, legs)
    yield from _on_walks(day, legs)
    if found.fits and found.typed_s is None and len(tour) > 1:
        yield say("plan.typed_does_not_fit")
    if found.solution.interrupted:
        yield say("plan.interrupted")
    latest = (
        instance.latest_depart(tour, instance.zero + instance.problem.finish(tour))
        if legs and day.resolved.request.depart != LATEST
        else None
    )
    if latest is not None and latest - instance.depart >= WORTH_LEAVING_LATER_S:
        yield say("plan.leave_later", time=day.time(latest))


def _on_places(found: Search, tour: Tour, legs: tuple[Leg, ...]) -> Iterator[str]:
    day, nodes = found.instance.day, found.instance.nodes
    if any(nodes.stays[stop] > day.resolved.stays[stop - 1] for stop in nodes.stops):
        yield say("plan.stay_raised", length=length(day.rules.change_time))
    for stop in (stop for stop in tour if nodes.hours[stop].overruled):
        location, opening = nodes.locations[stop], nodes.hours[stop].opening
        whose = whose_hours(location)
        hours = opening_text(day, location, opening or ())
        key = "plan.overruled" if opening else "plan.overruled_closed"
        yield say(key, place=location.name, hours=hours, whose=whose)
    if legs and nodes.end > 0:
        yield from _on_closed_end(day, nodes.locations[nodes.end], day.clock.seconds(legs[-1].end))
    if any(lacks_holidays(location.hours, day.network) for location in nodes.locations if location.hours):
        yield say("plan.no_holidays")


def _on_walks(day: ServiceDay, legs: tuple[Leg, ...]) -> Iterator[str]:
    on_streets = any(isinstance(leg, Walk) and leg.street for leg in legs)
    if on_streets and day.network.streets is None:
        yield say("plan.no_streets")
    request, links = day.resolved.request, (leg for leg in legs if isinstance(leg, Walk) and not leg.street)
    limit = request.max_walk
    if any(request.walk_speed is not None or (limit is not None and walk.duration > limit) for walk in links):
        yield say("plan.own_interchanges")
    if day.resolved.rider.step_free:
        yield from step_free_notes(day.network, legs)
        yield from [say("plan.step_free_streets")] * (on_streets and day.network.streets is not None)


def _on_closed_end(day: ServiceDay, end: Location, arrival: int) -> Iterator[str]:
    """The end's hours bind nothing, since the rider may only be meeting someone there."""
    opening = visit_hours(day, end, 0).opening
    if opening is not None and not any(opens <= arrival < closes for opens, closes in opening):
        whose, hours = whose_hours(end), opening_text(day, end, opening)
        yield say("plan.end_shut" if opening else "plan.end_closed", place=end.name, hours=hours, whose=whose)


def _on_timetables(found: Search, tour: Tour, rides: list[Ride]) -> Iterator[str]:
    """Of the lines that are ridden, and of those that failed to serve a stop."""
    day, nodes = found.instance.day, found.instance.nodes
    network, taken = day.network, {(ride.line_id, ride.line) for ride in rides}
    ridden = [at for at, line in enumerate(network.lines) if (line.id, line.name) in taken]
    if unofficial := [network.lines[at].name for at in ridden if network.lines[at].approximate]:
        yield say("plan.unofficial", line=", ".join(unofficial))
    if day.typical:
        return
    unserved = [node for node in nodes.stops if node not in tour] if rides else range(len(nodes.locations))
    stations = [nodes.locations[n].station for n in unserved if nodes.locations[n].is_station]
    yield from network.station_notes(stations)
    lines = {
        *ridden,
        *(line for node in unserved for line in network.lines_at[nodes.locations[node].station]),
    }
    for date in sorted({day.clock.day, *(ride.service_date for ride in rides)}):
        notes = network.timetable_notes(date, lines)
        # On foot it does not matter which day's trains stood in, only that a line may be missing.
        yield from (n for n in notes if rides or not found.fits or getattr(n, "key", "") not in _OF_TRAINS)
