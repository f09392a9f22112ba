"""The day of a tour: its clock, its trains, and the request's times in seconds."""

import datetime as dt
from dataclasses import dataclass, replace
from functools import cached_property
from zoneinfo import ZoneInfo

from planner.model import DAY_S, MINUTE, NEVER, InputError, Location, Moment, Options, ResolvedRequest
from planner.network.clock import ServiceClock
from planner.network.footpaths import LONGEST_CHAIN_S
from planner.network.model import Network
from planner.network.step_free import step_free
from planner.phrases import say
from planner.routing.journey import Rules
from planner.routing.router import Router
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
    date: dt.date  # where the tour starts; in another time zone it can differ from the clock's day
    asked: dt.time  # the start that was asked for, against which times in the small hours are read
    depart: int
    back_by: int | None
    goes_on: bool = False  # with the early trains of the day after

    @cached_property
    def routes(self) -> tuple[Route, ...]:
        days = self.clock.day, self.last_day
        return () if self.typical else open_routes(self.network, *days, self.rules, self.goes_on)

    @cached_property
    def router(self) -> Router:
        if self.typical:
            from planner.routing.typical_router import typical_router

            return typical_router(self.network, self.rules)
        overnight = self.begins <= self.night_ends
        return timetable_router(
            self.network, self.clock.day, self.last_day, self.rules, overnight, self.goes_on
        )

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

    def has_trains_of(self, other: "ServiceDay") -> bool:
        """Whether the same trips run at the same times, from when either day begins."""
        begins = min(self.begins, other.begins)
        ours, theirs = (
            [
                (route.patterns, route.rows.tobytes(), route.shift, route.day - day.clock.day)
                for route in day.routes
                if route.last_arrival >= begins
            ]
            for day in (self, other)
        )
        return ours == theirs

    def zone(self, where: Location | int | None = None) -> str:
        """The time zone of a location or a platform, or else of the start."""
        where = self.resolved.start if where is None else where
        station = where.station if isinstance(where, Location) else self.network.platforms[where].station
        return self.network.zone_of(station)

    def instant(self, seconds: int, where: Location | int | None = None) -> dt.datetime:
        return self.clock.instant(seconds, self.zone(where))

    def time(self, seconds: int, where: Location | int | None = None) -> str:
        """A clock time, with its date if that is neither the tour's day nor the night after it."""
        instant = self.instant(seconds, where)
        ahead = (instant.date() - self.date).days
        same_night = ahead == 0 or (ahead == 1 and instant.time() < SMALL_HOURS_END)
        return clock(instant) if same_night else f"{clock(instant)} ({instant:%d/%m})"

    def seconds(self, moment: Moment | None, where: Location | None = None) -> int | None:
        """A limit of the request, on the clocks of that location."""
        if isinstance(moment, dt.time):
            moment = moment.replace(tzinfo=None)
            next_day = moment <= SMALL_HOURS_END and moment < self.asked
            moment = dt.datetime.combine(self.date + dt.timedelta(days=next_day), moment)
        if moment is None:
            return None
        # Far-off moments must still fit the solvers' integers.
        return max(-NEVER // 4, min(self.clock.seconds(moment, self.zone(where)), NEVER // 4))

    def window(self, location: Location) -> tuple[int | None, int | None]:
        """The request's `after` and `before` there."""
        after, before = location.window
        opens, closes = self.seconds(after, location), self.seconds(before, location)
        if isinstance(after, dt.time) and opens is not None:
            # "From 0:00" and "2:00 to 16:00" are about this morning, not the coming night.
            whole_day = after == dt.time() and before is None
            if whole_day or (closes is not None and closes < opens):
                opens = self.seconds(dt.datetime.combine(self.date, after), location)
        return opens, closes


def open_day(network: Network, resolved: ResolvedRequest, options: Options, start: dt.datetime) -> ServiceDay:
    """The service day of a start, which is on the wall clock of the place where the tour starts."""
    network = step_free(network) if resolved.rider.step_free else network
    zone = network.zone_of(resolved.start.station)
    # East of the timetable's own zone, the first hours of a date still belong to the day before.
    date = min(
        start.date(), start.replace(tzinfo=ZoneInfo(zone)).astimezone(ZoneInfo(network.timezone)).date()
    )
    service_clock = ServiceClock(date, network.timezone)
    change_time, slack = (int(span.total_seconds()) for span in (options.change_time, options.slack))
    rules = Rules(options.headway, change_time, resolved.rider.closures, slack)
    when = start.date(), service_clock, start.date(), start.time(), service_clock.seconds(start, zone)
    day = ServiceDay(network, resolved, rules, options.typical, *when, back_by=None)
    if (back_by := day.seconds(resolved.request.back_by, resolved.end)) is None:
        return day
    last_day = max(day.last_day, day.instant(back_by, resolved.end).date())
    if (last_day - start.date()).days > MOST_DAYS:
        raise InputError(say("plan.too_many_days", most=MOST_DAYS))
    return replace(day, last_day=last_day, back_by=back_by)
