"""The day of a tour: its clock, its trains, and the request's times in seconds."""

import datetime as dt
from dataclasses import dataclass
from functools import cached_property

from planner.model import DAY_S, MINUTE, NEVER, InputError, Moment, Options, Period, ResolvedRequest
from planner.network.clock import ServiceClock
from planner.network.footpaths import LONGEST_CHAIN_S
from planner.network.model import Network
from planner.phrases import say
from planner.routing.journey import Router, Rules
from planner.routing.routes import Route, service_ends
from planner.routing.timetable_router import open_routes, timetable_router
from planner.wording import clock

SMALL_HOURS_END = dt.time(4)
NIGHT_OVER_S = DAY_S + SMALL_HOURS_END.hour * 3600
MOST_DAYS = 7


@dataclass(frozen=True)
class ServiceDay:
    """A resolved request on one date, with the router for that date's trains."""

    network: Network
    resolved: ResolvedRequest
    rules: Rules
    typical: bool
    last_day: dt.date
    clock: ServiceClock
    asked: dt.time  # the start that was asked for, against which times in the small hours are read
    depart: int
    back_by: int | None

    @cached_property
    def routes(self) -> tuple[Route, ...]:
        return () if self.typical else open_routes(self.network, self.clock.day, self.last_day, self.rules)

    @cached_property
    def router(self) -> Router:
        if self.typical:
            from planner.routing.typical_router import typical_router

            return typical_router(self.network, self.rules)
        overnight = self.begins <= self.night_ends
        return timetable_router(self.network, self.clock.day, self.last_day, self.rules, overnight)

    @property
    def begins(self) -> int:
        """No start before this is looked at."""
        return min(self.depart, self.first_start)

    @cached_property
    def ends(self) -> int:
        """Nothing runs after this."""
        return NEVER - 1 if self.typical else service_ends(self.routes, self.back_by or 0)

    @property
    def deadline(self) -> int:
        if self.back_by is not None:
            return self.back_by
        # Any other tour is held to its day by the last train.
        return max(self.ends, NIGHT_OVER_S) if self.resolved.end is None else NEVER - 1

    @cached_property
    def first_start(self) -> int:
        """A whole minute that is in time for any train of the day, with a walk to it or a headway's wait."""
        routes = [route for route in self.routes if route.day == self.clock.day]
        first = min((route.first_departure() for route in routes), default=0)
        wait = max((min(route.bands).wait for route in routes if route.bands), default=0)
        return max(0, (first - wait - LONGEST_CHAIN_S) // MINUTE * MINUTE)

    @property
    def night_ends(self) -> int:
        """When the last train of the day before has arrived."""
        return max((route.last_arrival for route in self.routes if route.day < self.clock.day), default=0)

    def window(self, period: Period) -> tuple[int | None, int | None]:
        opens = _seconds(period.after, self.clock, self.asked)
        closes = _seconds(period.before, self.clock, self.asked)
        if isinstance(period.after, dt.time) and opens is not None:
            # "From 0:00" and "2:00 to 16:00" are about this morning, not the coming night.
            whole_day = period.after == dt.time() and period.before is None
            if whole_day or (closes is not None and closes < opens):
                opens = self.clock.seconds(dt.datetime.combine(self.clock.day, period.after))
        return opens, closes

    def time(self, seconds: int) -> str:
        """A clock time, with its date if that is neither the tour's day nor the night after it."""
        instant = self.clock.instant(seconds)
        same_night = 0 <= seconds < NIGHT_OVER_S
        return clock(instant) if same_night else f"{clock(instant)} ({instant:%d/%m})"


def open_day(network: Network, resolved: ResolvedRequest, options: Options, start: dt.datetime) -> ServiceDay:
    """The service day of a start, which is on the network's wall clock."""
    service_clock = ServiceClock(start.date(), network.timezone)
    back_by = _seconds(resolved.request.back_by, service_clock, start.time())
    last_day = max(start.date(), start.date() if back_by is None else service_clock.instant(back_by).date())
    if (last_day - start.date()).days > MOST_DAYS:
        raise InputError(say("plan.too_many_days", most=MOST_DAYS))
    change_time, slack = (int(span.total_seconds()) for span in (options.change_time, options.slack))
    rules = Rules(options.headway, change_time, resolved.rider.closures, slack)
    depart = service_clock.seconds(start)
    return ServiceDay(
        network, resolved, rules, options.typical, last_day, service_clock, start.time(), depart, back_by
    )


def _seconds(moment: Moment | None, service_clock: ServiceClock, start: dt.time) -> int | None:
    if isinstance(moment, dt.time):
        moment = moment.replace(tzinfo=None)
        next_day = moment <= SMALL_HOURS_END and moment < start
        moment = dt.datetime.combine(service_clock.day + dt.timedelta(days=next_day), moment)
    # Far-off moments must still fit the solvers' integers.
    return None if moment is None else max(-NEVER // 4, min(service_clock.seconds(moment), NEVER // 4))
