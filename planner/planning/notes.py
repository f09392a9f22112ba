"""What a rider must know about a plan: what was assumed, corrected or stood in for."""

from collections.abc import Iterator

from planner.model import Leg, Ride
from planner.phrases import say
from planner.planning.search import Search
from planner.solvers.problem import Tour
from planner.wording import length

WORTH_LEAVING_LATER_S = 15 * 60


def notes_on(found: Search, tour: Tour, legs: tuple[Leg, ...]) -> Iterator[str]:
    instance, day = found.instance, found.instance.day
    request = day.resolved.request
    yield from day.resolved.notes
    yield from day.network.notes
    yield from _on_timetables(found, tour, [leg for leg in legs if isinstance(leg, Ride)])
    if any(request.stay_at(stop).total_seconds() < day.rules.change_time for stop in request.stops):
        yield say("plan.stay_raised", length=length(day.rules.change_time))
    if found.fits and found.typed_s is None and len(tour) > 1:
        yield say("plan.typed_does_not_fit")
    if found.solution.interrupted:
        yield say("plan.interrupted")
    latest = instance.latest_depart(tour, instance.zero + instance.problem.finish(tour)) if legs else None
    if latest is not None and latest - instance.depart >= WORTH_LEAVING_LATER_S:
        yield say("plan.leave_later", time=day.time(latest))


def _on_timetables(found: Search, tour: Tour, rides: list[Ride]) -> Iterator[str]:
    """Of the lines that are ridden, and of those that failed to serve a stop."""
    day, nodes = found.instance.day, found.instance.nodes
    network, taken = day.network, {(ride.line_id, ride.line) for ride in rides}
    ridden = [at for at, line in enumerate(network.lines) if (line.id, line.name) in taken]
    yield from (
        say("plan.unofficial", line=network.lines[at].name) for at in ridden if network.lines[at].approximate
    )
    if day.typical:
        return
    unserved = [node for node in nodes.stops if node not in tour] if rides else range(len(nodes.locations))
    lines = {
        *ridden,
        *(line for node in unserved for line in network.lines_at[nodes.locations[node].station]),
    }
    for date in sorted({day.clock.day, *(ride.service_date for ride in rides)}):
        yield from network.timetable_notes(date, lines)
