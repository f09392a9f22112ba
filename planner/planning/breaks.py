"""A break with no place of its own, such as lunch, is taken where the tour is at that time."""

import datetime as dt
from collections.abc import Callable
from dataclasses import replace

from planner.model import ANYWHERE, Itinerary, Request, Stop, Visit
from planner.model.request import DEFAULT_STAY
from planner.phrases import say


def is_break(stop: Stop) -> bool:
    return stop.name.strip().casefold() == ANYWHERE


def with_breaks_placed(request: Request, plan: Callable[[Request], Itinerary]) -> tuple[Request, list[str]]:
    """Each break at a stop of the tour that is planned without them, with a note that says which."""
    if not any(map(is_break, request.stops)):
        return request, []
    rough = plan(replace(request, stops=tuple(stop for stop in request.stops if not is_break(stop))))
    stops, notes = list(request.stops), list[str]()
    for at, stop in enumerate(request.stops):
        if is_break(stop):
            visit = _nearest_in_time(rough, stop)
            host = Stop(rough.request.start) if visit is None else rough.request.stops[visit.stop]
            stay = request.stay_at(stop, DEFAULT_STAY)
            stops[at] = replace(stop, station=host.station, place=host.place, stay=stay)
            place = rough.origin if visit is None else visit.origin
            notes.append(say("plan.break_at", label=stop.label or say("plan.break"), place=place.name))
    return replace(request, stops=tuple(stops)), notes


def _nearest_in_time(plan: Itinerary, stop: Stop) -> Visit | None:
    limits = [limit for limit in (stop.after, stop.before) if limit is not None]
    moments = [
        limit if isinstance(limit, dt.datetime) else dt.datetime.combine(plan.depart.date(), limit)
        for limit in limits
    ]
    moments = [moment.replace(tzinfo=moment.tzinfo or plan.depart.tzinfo) for moment in moments]
    first, last = (moments[0], moments[-1]) if moments else (plan.depart, plan.finish)
    middle = first + (last - first) / 2
    return min(plan.visits, key=lambda visit: max(visit.start - middle, middle - visit.end), default=None)
