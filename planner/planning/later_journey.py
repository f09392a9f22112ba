"""What would get a rider there when nothing does on the day: a way through the night, or a later day."""

import datetime as dt
from dataclasses import replace

from planner.model import DAY_S, NEVER, Location
from planner.phrases import say
from planner.planning.problem_builder import arrivals_from, ready_after
from planner.planning.service_day import MOST_DAYS, NIGHT_OVER_S, ServiceDay
from planner.routing.journey import RideHop
from planner.wording import clock
from planner.wording import day as day_name


def later_journey(day: ServiceDay, origin: Location, target: Location, free: int) -> str | None:
    """The advice, if there is a way within a week. The next day is tried first, since a week is slow."""
    for ahead in (1, MOST_DAYS):
        last_day = max(day.last_day, day.clock.day + dt.timedelta(days=ahead))
        longer = replace(day, last_day=last_day, back_by=(ahead + 1) * DAY_S - 1)
        (arrival,) = arrivals_from(longer, origin, [target], free)
        if arrival < NEVER:
            return _advice(longer, origin, target, ready_after(longer, free), arrival)
    return None


def _advice(day: ServiceDay, origin: Location, target: Location, start: int, arrival: int) -> str | None:
    (journeys,) = day.router.journeys(origin, [target], start, arrival)
    rides = [hop for journey in journeys[:1] for hop in journey.hops() if isinstance(hop, RideHop)]
    if not rides:
        return None
    leaves, arrives = day.instant(rides[0].start, origin), day.instant(arrival + -arrival % 60, target)
    times = {"leaves": clock(leaves), "time": clock(arrives), "day": day_name(arrives.date())}
    if rides[0].start >= NIGHT_OVER_S and len({ride.service_date for ride in rides}) == 1:
        return say("plan.later_day", first=day_name(leaves.date()), **times)
    limit = f"{arrives:%Y-%m-%d %H:%M}"
    return say("plan.overnight", first=day_name(leaves.date()), limit=limit, **times)
