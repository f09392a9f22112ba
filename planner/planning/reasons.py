"""Why a stop is left out, in words that a rider can act on, and a start that would work."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import cast

from planner.model import MINUTE, Location
from planner.phrases import joined, say
from planner.planning.evaluation import Failure, evaluate
from planner.planning.later_journey import later_journey
from planner.planning.problem_builder import TourProblem
from planner.planning.search import SEARCH_AGAIN_UP_TO
from planner.planning.visit_hours import next_opening, opening_text, whose_hours
from planner.routing.journey import RideHop
from planner.solvers.problem import LAST_STOP, Periods, Tour
from planner.wording import clock, length
from planner.wording import day as day_name

PLACES_TRIED = 3  # for a stop that is left out of a longer tour


def why_on_no_day(instances: Sequence[TourProblem], stop: int) -> str:
    """Why a trip leaves a stop out, given the days on which it may be visited."""
    alone = [Reasons(instance, ()).alone(stop) for instance in instances]
    if all(alone):
        return cast(str, alone[0])
    return say("plan.no_room_on_day" if len(instances) == 1 else "plan.no_room_on_days")


class Reasons:
    """The explanations for one tour. `whole_tours` gives tours of every stop from an earlier start."""

    def __init__(
        self, instance: TourProblem, tour: Tour, whole_tours: Callable[[], list[Tour]] = list
    ) -> None:
        self.instance, self.day, self.nodes, self.tour = instance, instance.day, instance.nodes, tour
        self.names, self._whole_tours = instance.problem.names, whole_tours

    def for_stop(self, stop: int) -> str:
        if (flaw := self._flaw(stop)) is not None:
            return flaw
        alone = evaluate(self.instance, (stop,))
        advice = self._advice(stop, fits_alone=isinstance(alone, int))
        if isinstance(alone, Failure):
            return joined([self._told(alone), *(advice or self._later(alone))])
        crowded = evaluate(self.instance, self._with(stop)[0])
        why = say("plan.not_found") if isinstance(crowded, int) else self._told(crowded, crowded=True)
        return joined([why, *advice])

    def alone(self, stop: int) -> str | None:
        """Why it would not fit even as the only stop."""
        failure = evaluate(self.instance, (stop,))
        return self._flaw(stop) or (self._told(failure) if isinstance(failure, Failure) else None)

    def for_end(self) -> str:
        """Why not even the journey to the end fits."""
        if self.day.deadline <= self.instance.depart:
            limit = self.day.time(self.day.deadline, self.day.resolved.end)
            return say("plan.back_by_first", limit=limit, time=self.day.time(self.instance.depart))
        failure = evaluate(self.instance, ())
        assert isinstance(failure, Failure)
        start = self._earlier_start([()])
        advice = self._later(failure) if start is None else [say("plan.leave_by", time=self.day.time(start))]
        return joined([self._told(failure), *advice])

    def _flaw(self, stop: int) -> str | None:
        """What no start could mend."""
        location, hours, stay = self.nodes.locations[stop], self.nodes.hours[stop], self.nodes.stays[stop]
        if location.is_station and location.station in self.day.resolved.rider.closures.stations:
            return say("plan.avoided", station=location.name)
        if location.out_of_reach:
            return location.out_of_reach
        if hours.opening is not None and not hours.periods:
            return self._closed(location, hours.opening, stay)
        opens, closes = hours.periods[0]
        if opens and opens + stay > closes:
            after, before = self.day.time(opens, location), self.day.time(closes, location)
            return say("plan.window_short", stay=length(stay), after=after, before=before)
        return None

    def _closed(self, location: Location, opening: Periods, stay: int) -> str:
        whose = whose_hours(location)
        if opening:
            hours = opening_text(self.day, location, opening)
            if any(opens + stay <= closes for opens, closes in opening):
                return say("plan.hours_clash", hours=hours)
            return say("plan.hours_short", stay=length(stay), hours=hours, whose=whose)
        closed = say("plan.closed_that_day", day=day_name(self.day.date), whose=whose)
        if (opens := next_opening(self.day, location)) is None:
            return closed
        again = self.day.instant(opens, location)
        return joined([closed, say("plan.opens_again", day=day_name(again.date()), time=clock(again))])

    def _later(self, failure: Failure) -> list[str]:
        """Looked for only where the day has no way at all, and a later one could help."""
        origin, target = (self.nodes.locations[node] for node in (failure.origin, failure.target))
        if failure.kind != "no_train" or self.day.typical or self._cut_off(failure):
            return []
        return list(filter(None, [later_journey(self.day, origin, target, failure.time)]))

    def _cut_off(self, failure: Failure) -> str | None:
        for location in (self.nodes.locations[node] for node in (failure.target, failure.origin)):
            if not location.is_station and not location.offsets:
                rider = self.day.resolved.rider
                key = "plan.no_station_no_taxi" if rider.taxi == "never" else "plan.no_station"
                return location.out_of_reach or say(key, place=location.name, length=length(rider.max_walk))
        return None

    def _told(self, failure: Failure, crowded: bool = False) -> str:
        if failure.kind == "no_train":
            why = self._cut_off(failure) or self._no_train(failure)
        elif failure.kind != "closed" and self.day.back_by is None:
            why = say("plan.another_day", time=self.day.time(failure.time))
        else:
            where, kind = self.nodes.locations[max(failure.target, 0)], failure.kind
            limit = self.nodes.closes[failure.target] if kind == "closed" else self.day.deadline
            if kind == "closed" and limit != self.day.window(where)[1]:
                kind = "closes"
            time, by = self.day.time(-(-failure.time // MINUTE) * MINUTE, where), self.day.time(limit, where)
            whose = whose_hours(where)
            why = say(f"plan.{kind}", station=where.name, time=time, limit=by, whose=whose)
        return joined([say("plan.crowded"), why]) if crowded else why

    def _no_train(self, failure: Failure) -> str:
        ends = {"origin": self.names[failure.origin], "target": self.names[failure.target]}
        origin = self.nodes.locations[failure.origin]
        if self.day.typical:
            return say("plan.no_route", **ends)
        journey = self.instance.last_journey(failure.origin, failure.target, failure.time)
        rides = [hop for hop in journey.hops() if isinstance(hop, RideHop)] if journey else []
        if journey and not rides:
            return say("plan.day_over", time=self.day.time(failure.time), **ends)
        if not rides or rides[0].service_date is None or rides[0].service_date < self.day.clock.day:
            key = (
                "plan.no_route_avoiding"
                if any(self.day.resolved.rider.closures)
                else "plan.no_route_that_day"
            )
            return say(key, day=day_name(self.day.date), **ends)
        boards = self.day.network.station_of(rides[0].platforms[0]).name
        times = {"time": self.day.time(rides[0].start, origin), "ready": self.day.time(failure.time, origin)}
        if rides[0].estimated:
            times["time"] = say("plan.about", time=times["time"])
        if boards != ends["origin"]:
            return say("plan.last_train_nearby", boards=boards, **ends, **times)
        # On a headway the rider must be there a wait before the service ends.
        missed = rides[0].start < failure.time
        return say("plan.last_train" if missed else "plan.last_train_unsure", **ends, **times)

    def _advice(self, stop: int, fits_alone: bool) -> list[str]:
        if self._start_for_all is not None:
            return [say("plan.all_fit_by", time=self.day.time(self._start_for_all))]
        if (start := self._earlier_start(self._with(stop))) is not None:
            return [say("plan.fits_by", time=self.day.time(start))]
        if not fits_alone and (start := self._earlier_start([(stop,)])) is not None:
            return [say("plan.fits_alone_by", time=self.day.time(start))]
        return []

    def _with(self, stop: int) -> list[Tour]:
        """The tour with the stop put in at each place that is allowed, the shortest detour first."""
        if self.instance.problem.keep_order:
            return [tuple(sorted((*self.tour, stop)))]
        quickest, path = self._quickest, (0, *self.tour, self.nodes.end)

        def detour(at: int) -> int:
            before, after = path[at : at + 2]
            onward = 0 if after == LAST_STOP else quickest[stop][after] - quickest[before][after]
            return quickest[before][stop] + onward

        places = sorted(range(len(self.tour) + 1), key=detour)
        tried = places if len(self.nodes.stops) <= SEARCH_AGAIN_UP_TO else places[:PLACES_TRIED]
        return [(*self.tour[:at], stop, *self.tour[at:]) for at in tried]

    @cached_property
    def _quickest(self) -> list[list[int]]:
        quickest: list[list[int]] = self.instance.problem.travel.min(axis=1).tolist()
        return quickest

    def _earlier_start(self, tours: list[Tour]) -> int | None:
        """The latest start at which one of these tours fits, if that is earlier than the plan's."""
        starts = (self.instance.latest_depart(tour, self.day.deadline) for tour in tours)
        earliest = self.day.first_start
        return max(
            (s for s in starts if s is not None and earliest <= s < self.instance.depart), default=None
        )

    @cached_property
    def _start_for_all(self) -> int | None:
        return self._earlier_start(self._whole_tours())
