"""Holds a plan against its own request. They disagree only in a saved plan that was edited."""

from collections.abc import Iterator
from datetime import datetime, time, timedelta

from planner.model import ANYWHERE, Itinerary, Location, Moment, Place, ResolvedRequest
from planner.model.resolved import UNKNOWN
from planner.network.clock import ServiceClock
from planner.network.model import Network
from planner.phrases import say
from sim.engine.agent_plan import is_at

FAR_OFF = timedelta(days=31)  # a plan keeps a limit that is further away only roughly


def request_faults(plan: Itinerary, resolved: ResolvedRequest, network: Network) -> Iterator[str]:
    request, clock = plan.request, ServiceClock(plan.basis.service_date, network.timezone)
    agreed = {
        "start": _is_at(resolved.start, plan.origin, network),
        "end": request.end == ANYWHERE or _is_at(resolved.end, plan.destination, network),
        "depart": _starts_no_sooner(plan, clock),
        "back_by": _same_limit(request.back_by, plan.back_by, clock),
    }
    yield from (say("sim.not_as_asked", key=key) for key, agrees in agreed.items() if not agrees)
    visits, skipped = {visit.stop: visit for visit in plan.visits}, {stop.stop for stop in plan.skipped}
    for number, stop in enumerate(request.stops):
        visit = visits.get(number)
        if visit is None or not (
            stop.name == ANYWHERE or _is_at(resolved.stops[number], visit.origin, network)
        ):
            if number not in skipped:
                yield say("sim.stop_dropped", station=stop.name)
        elif not (
            _same_limit(stop.after, visit.after, clock) and _same_limit(stop.before, visit.before, clock)
        ):
            yield say("sim.other_window", station=visit.origin.name)


def _is_at(location: Location | None, place: Place, network: Network) -> bool:
    if location is None or location.station == UNKNOWN:
        return False
    return is_at(location, place, network.stations[location.station].id)


def _starts_no_sooner(plan: Itinerary, clock: ServiceClock) -> bool:
    """Whether the plan starts as asked, or later with the next first train."""
    day, asked = plan.request.date, plan.request.depart
    if day is None or not isinstance(asked, time):
        return day is None or day <= max(plan.depart.date(), plan.basis.service_date)
    return clock.seconds(datetime.combine(day, asked, plan.depart.tzinfo)) <= clock.seconds(plan.depart)


def _same_limit(asked: Moment | None, planned: datetime | None, clock: ServiceClock) -> bool:
    """Whether the limits agree. Which day a bare time is on is the planner's to say."""
    if asked is None or planned is None:
        return asked is None
    if abs(planned.date() - clock.day) > FAR_OFF:
        return True
    seconds = clock.seconds(planned)
    if isinstance(asked, time):
        asked = datetime.combine(planned.date(), asked.replace(tzinfo=None))
    if asked.tzinfo is None and asked == planned.replace(tzinfo=None):  # on the place's own clock
        return True
    return clock.seconds(asked) == seconds
