"""When a tour starts: as asked, now, or with the next first train. Every such choice leaves a note."""

import datetime as dt
from collections.abc import Callable
from dataclasses import replace
from zoneinfo import ZoneInfo

from planner.model import (
    ANY_TIME,
    LATEST,
    MINUTE,
    NEVER,
    ONE_DAY,
    OPENING,
    InputError,
    Options,
    ResolvedRequest,
)
from planner.network.footpaths import footpaths_of
from planner.network.model import Network
from planner.phrases import say
from planner.planning.evaluation import Failure, evaluate
from planner.planning.latest import leave_latest
from planner.planning.problem_builder import TourProblem
from planner.planning.search import Search
from planner.planning.service_day import MOST_DAYS, NIGHT_OVER_S, SMALL_HOURS_END, ServiceDay, open_day
from planner.routing.access import direct
from planner.solvers.problem import Tour
from planner.wording import clock
from planner.wording import day as day_name

EVENING = dt.time(20)
DAWN = dt.time(6)
# Before dawn, a longer wait for the first train is a wait for the trains to start.
LONGEST_WAIT_BEFORE_DAWN_S = 30 * 60
# Where one day's trains follow the last day's as closely as this, the service runs through the night.
LONGEST_LULL_S = 90 * 60
USUAL_START = dt.time(9)
EARLY_START = dt.time(8)  # so as to be at the door when most places open
IN_HAND_S = 5 * MINUTE  # a start that nobody asked for should not be the very last that works


class DepartureResolver:
    """The choice of a start for a request, which can take more than one search."""

    def __init__(self, network: Network, resolved: ResolvedRequest, options: Options) -> None:
        self.network, self.resolved, self.options, self.request = network, resolved, options, resolved.request
        self.zone = network.zone_of(resolved.start.station)
        self.now = _wall_clock(options.now or dt.datetime.now(dt.UTC), ZoneInfo(self.zone))
        self.date = self.request.date or self.now.date()
        self.notes: list[str] = []

    def asked_day(self) -> ServiceDay:
        depart = self.request.depart
        if depart == ANY_TIME and not self.options.typical:
            day = self._from_first_train(self.date)
            return self._not_before_now(day, day.depart)
        if depart == LATEST:
            return self._not_before_now(self._whole_day(self.date), 0)
        if depart == OPENING:
            has_hours = any(stop.hours for stop in self.resolved.stops)
            day = self._open(dt.datetime.combine(self.date, EARLY_START if has_hours else USUAL_START))
            return self._not_before_now(day, day.depart)
        if not isinstance(depart, dt.time):
            return self._open(dt.datetime.combine(self.date, self.now.time()))
        start = dt.datetime.combine(self.date, depart.replace(tzinfo=None))
        if self.request.date is None and start.time() < SMALL_HOURS_END and self.now.time() >= EVENING:
            start += ONE_DAY
            self.notes.append(say("plan.tonight", time=clock(start)))
        elif self.request.date is None and start < self.now - dt.timedelta(minutes=1):
            self.notes += [] if self.options.typical else [say("plan.past", time=clock(start))]
        if start != (rounded := _next_minute(start)):
            self.notes.append(say("plan.whole_minute", time=clock(rounded)))
        day = self._open(rounded)
        if day.time(day.depart) != clock(rounded):
            self.notes.append(say("plan.clocks_skip", asked=clock(rounded), time=day.time(day.depart)))
        if day.deadline <= day.depart:
            raise InputError(say("plan.back_by_first", limit=day.time(day.deadline), time=clock(rounded)))
        return day

    def settle(self, search: Callable[[ServiceDay], Search]) -> Search:
        found = search(self.asked_day())
        if found.solution.interrupted:
            return found
        if self.request.depart == LATEST:
            return self._latest(found, search)
        if self.request.depart == OPENING and not self.options.typical:
            return self._at_opening(found, search)
        if self.options.typical:
            return self._on_typical_times(found, search)
        if self.request.depart is None and not self._is_today:
            return self._on_another_day(found, search)
        if _takes_no_train(found) and (note := self._why_another_day(found)):
            return self._next_first_train(found, search, note)
        return self._after_the_night(found, search)

    @property
    def _is_today(self) -> bool:
        return self.date == self.now.date()

    def _open(self, start: dt.datetime) -> ServiceDay:
        return open_day(self.network, self.resolved, self.options, start)

    def _from_first_train(self, date: dt.date) -> ServiceDay:
        day = self._whole_day(date)
        return replace(day, depart=day.first_start)

    def _whole_day(self, date: dt.date) -> ServiceDay:
        # Opened at noon, so that a limit in the small hours is read as the night that follows.
        return self._open(dt.datetime.combine(date, dt.time(12)))

    def _not_before_now(self, day: ServiceDay, depart: int) -> ServiceDay:
        now = day.clock.seconds(self.now, self.zone) if self._is_today and not day.typical else 0
        return replace(day, depart=max(depart, now))

    def _latest(self, found: Search, search: Callable[[ServiceDay], Search]) -> Search:
        if found.goes_nowhere and self.request.date is None:
            tomorrow = search(replace(self._whole_day(self.date + ONE_DAY), depart=0))
            if not tomorrow.goes_nowhere:
                found = tomorrow
                self.notes.append(say("plan.latest_tomorrow"))
        if found.goes_nowhere:
            return found
        day = found.instance.day
        found = leave_latest(found, self.options, min(day.deadline, day.ends, _last_start(day)))
        self.notes.append(say("plan.latest", time=day.time(found.instance.depart)))
        return found

    def _at_opening(self, found: Search, search: Callable[[ServiceDay], Search]) -> Search:
        """Of the best tours, the one that begins its visits soonest, without the wait for that first one."""
        if not found.fits:
            day = self._from_first_train(self.date)
            earlier = search(self._not_before_now(day, day.depart))
            found = earlier if earlier.rank < found.rank else found
        instance, depart = found.instance, found.instance.depart
        if found.solution.tour and not found.goes_nowhere:
            best = [tour for tour, finish in found.rivals().items() if finish == found.solution.finish]
            begins, tour = min(
                (instance.nodes.visit(t[0], instance.arrival(0, t[0], depart))[0], t) for t in best
            )
            depart = max(depart, (instance.latest_start(0, tour[0], begins) or depart) - IN_HAND_S)
            alike = tuple(other for other in best if other[0] == tour[0])
            found = found._replace(solution=replace(found.solution, tour=tour, others=alike))
        if not found.goes_nowhere:
            self.notes.append(say("plan.morning", time=instance.day.time(depart)))
        return _leaving_later(found, depart)

    def _on_typical_times(self, found: Search, search: Callable[[ServiceDay], Search]) -> Search:
        """Only the rider's own times make one start better than another, and the present has no say."""
        any_time, stops = self.request.depart == ANY_TIME, self.request.stops
        may_wait = any_time and any(stop.after is not None for stop in stops)
        if not isinstance(self.request.depart, dt.time) and (may_wait or not found.fits):
            day = self._whole_day(self.date)
            morning = search(
                replace(day, depart=day.clock.seconds(dt.datetime.combine(self.date, DAWN), self.zone))
            )
            if morning.rank < found.rank or (may_wait and morning.rank == found.rank):
                latest = morning.instance.latest_depart(morning.solution.tour, morning.finish)
                found = search(replace(day, depart=(latest or morning.instance.depart) // MINUTE * MINUTE))
                self.notes.append(say("plan.suits_typical", time=day.time(found.instance.depart)))
                proven = found.solution.proven and not may_wait
                return found._replace(solution=replace(found.solution, proven=proven))
        self.notes += [say("plan.any_typical")] if any_time and found.fits and not may_wait else []
        return found

    def _on_another_day(self, found: Search, search: Callable[[ServiceDay], Search]) -> Search:
        """A date without a time: the present time of day, unless the morning fits more."""
        if not found.fits and (morning := search(self._from_first_train(self.date))).rank < found.rank:
            return self._with_first_train(morning, "plan.no_time_morning")
        settled = self._after_the_night(found, search)
        if settled is found:
            self.notes.append(say("plan.no_time", time=clock(self.now)))
        return settled

    def _why_another_day(self, found: Search) -> str | None:
        """The key of the note, if the rider cannot have meant what is left of this day."""
        instance, day = found.instance, found.instance.day
        if isinstance(self.request.depart, dt.time):
            if any(limit is not None for limit in (day.back_by, *(s.before for s in self.request.stops))):
                return None
            last = max((r.last_departure(len(r.pattern.platforms) - 2) for r in day.routes), default=NEVER)
            return "plan.stopped" if day.asked >= EVENING and last < day.depart else None
        if not self._is_today:
            return None
        if day.deadline <= day.depart:
            return "plan.back_by_passed"
        alone: list[Tour] = [(stop,) for stop in instance.nodes.stops if stop not in found.solution.tour]
        rides = (evaluate(instance, tour) for tour in alone or [()])
        return "plan.stopped" if all(isinstance(r, Failure) and r.kind == "no_train" for r in rides) else None

    def _next_first_train(self, found: Search, search: Callable[[ServiceDay], Search], note: str) -> Search:
        for ahead in range(1, MOST_DAYS + 1):
            later = search(self._from_first_train(found.instance.day.date + ahead * ONE_DAY))
            if later.rank < found.rank and not later.goes_nowhere:
                any_time = self.request.depart == ANY_TIME
                return self._with_first_train(later, "plan.any_another_day" if any_time else note)
        return found

    def _after_the_night(self, found: Search, search: Callable[[ServiceDay], Search]) -> Search:
        """Nobody waits on a platform for the morning."""
        day = found.instance.day
        if day.asked >= DAWN or self.request.depart == ANY_TIME or found.goes_nowhere:
            return found
        lull = day.first_start - day.night_ends
        at_night = lull > LONGEST_LULL_S if day.depart < day.night_ends else day.asked < SMALL_HOURS_END
        if at_night and max(day.depart, day.night_ends) < day.first_start < found.finish:
            return self._with_first_train(search(replace(day, depart=day.first_start)), "plan.stopped")
        if _last_start_for_first_train(found) - day.depart > LONGEST_WAIT_BEFORE_DAWN_S:
            return self._with_first_train(found, "plan.not_started")
        return found

    def _with_first_train(self, found: Search, note: str) -> Search:
        """The same tour, without the wait for its first train."""
        instance, depart = found.instance, _last_start_for_first_train(found)
        self.notes.append(say(note, time=instance.day.time(depart), day=day_name(instance.day.date)))
        typed_s = None if found.typed_s is None else found.typed_s - (depart - instance.depart)
        return found._replace(instance=instance.leaving_at(depart), typed_s=typed_s)


def _leaving_later(found: Search, depart: int) -> Search:
    instance = found.instance.leaving_at(depart)
    typed = evaluate(instance, instance.nodes.stops)
    return found._replace(instance=instance, typed_s=typed - depart if isinstance(typed, int) else None)


def _last_start(day: ServiceDay) -> int:
    """With no limit to keep, a tour on foot or on typical times could start ever later."""
    return NIGHT_OVER_S if day.back_by is None else day.back_by


def _takes_no_train(found: Search) -> bool:
    """It goes nowhere, or in the evening only to those of its stops that are a walk away."""
    instance = found.instance
    if found.goes_nowhere or found.fits or instance.day.asked < EVENING:
        return found.goes_nowhere
    return all(_can_walk(instance, *leg) for leg in instance.nodes.legs(found.solution.tour))


def _can_walk(instance: TourProblem, origin: int, target: int) -> bool:
    rules, locations = instance.day.rules, instance.nodes.locations
    ways = footpaths_of(instance.day.network, rules.change_time, rules.closures.stations)
    return direct(ways, locations[origin], locations[target]) is not None


def _last_start_for_first_train(found: Search) -> int:
    instance = found.instance
    if found.goes_nowhere:
        return instance.depart
    (_, target), *_ = instance.nodes.legs(found.solution.tour)
    if _can_walk(instance, 0, target):
        return instance.latest_depart(found.solution.tour, found.finish) or instance.depart
    return instance.latest_start(0, target, instance.arrival(0, target, instance.depart)) or instance.depart


def _wall_clock(now: dt.datetime, zone: ZoneInfo) -> dt.datetime:
    if now.tzinfo is None:
        return _next_minute(now)
    return _next_minute(now.astimezone(dt.UTC)).astimezone(zone).replace(tzinfo=None)


def _next_minute(moment: dt.datetime) -> dt.datetime:
    whole = moment.replace(second=0, microsecond=0)
    return whole + dt.timedelta(minutes=1) if moment.second else whole
