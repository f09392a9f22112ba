"""Why a stop is left out, in words that a rider can act on, and a start that would work."""

from bisect import bisect_left
from functools import cached_property
from typing import NamedTuple

from planner.model.seconds import MINUTE, NEVER
from planner.phrases import joined, say
from planner.planning.problem_builder import TourProblem, arrivals_from
from planner.routing.journey import RideHop
from planner.solvers.problem import LAST_STOP, Budget, Tour
from planner.solvers.solve import solve
from planner.wording import day as day_name
from planner.wording import length

# Beyond this many stops a second search would double the time that a plan takes.
SEARCH_AGAIN_UP_TO = 20
PLACES_TRIED = 3  # for a stop that is left out of a longer tour


class Failure(NamedTuple):
    """The first thing that goes wrong on a tour."""

    kind: str  # "no_train", "closed", "late", or "past_back_by" where the trains have stopped as well
    origin: int
    target: int
    time: int  # when the rider is free to leave, or when the visit or the tour would end


def ride(course: TourProblem, tour: Tour) -> int | Failure:
    """The finish, whether or not the table reaches that far."""
    nodes, free = course.nodes, course.depart
    for origin, target in nodes.legs(tour):
        arrival = course.arrival(origin, target, free)
        if arrival >= NEVER and free > course.day.deadline and origin:
            return Failure("past_back_by", origin, origin, free)
        if arrival >= NEVER:
            return Failure("no_train", origin, target, free)
        _, free = nodes.visit(target, arrival)
        if free > nodes.closes[target]:
            return Failure("closed", origin, target, free)
    return free if free <= course.day.deadline else Failure("late", 0, nodes.end, free)


class Reasons:
    def __init__(self, course: TourProblem, tour: Tour) -> None:
        self.course, self.day, self.nodes, self.tour = course, course.day, course.nodes, tour
        self.names = course.problem.names

    def for_stop(self, stop: int) -> str:
        if (flaw := self._flaw(stop)) is not None:
            return flaw
        alone = ride(self.course, (stop,))
        if isinstance(alone, Failure):
            why = self._told(alone)
        else:
            crowded = ride(self.course, self._with(stop)[0])
            why = say("plan.not_found") if isinstance(crowded, int) else self._told(crowded, crowded=True)
        return joined([why, *self._advice(stop, fits_alone=isinstance(alone, int))])

    def for_end(self) -> str:
        """Why not even the journey to the end fits."""
        if self.day.deadline <= self.course.depart:
            limit, time = self.day.time(self.day.deadline), self.day.time(self.course.depart)
            return say("plan.back_by_first", limit=limit, time=time)
        failure = ride(self.course, ())
        assert isinstance(failure, Failure)
        start = self._earlier_start([()])
        advice = [] if start is None else [say("plan.leave_by", time=self.day.time(start))]
        return joined([self._told(failure), *advice])

    def _flaw(self, stop: int) -> str | None:
        """What no start could mend."""
        nodes = self.nodes
        if nodes.stations[stop] in self.day.places.closures.stations:
            return say("plan.avoided", station=self.names[stop])
        if nodes.opens[stop] and nodes.opens[stop] + nodes.stays[stop] > nodes.closes[stop]:
            after, before = self.day.time(nodes.opens[stop]), self.day.time(nodes.closes[stop])
            return say("plan.window_short", stay=length(nodes.stays[stop]), after=after, before=before)
        return None

    def _told(self, failure: Failure, crowded: bool = False) -> str:
        if failure.kind == "no_train":
            why = self._no_train(failure)
        elif failure.kind != "closed" and self.day.back_by is None:
            why = say("plan.another_day", time=self.day.time(failure.time))
        else:
            limit = self.nodes.closes[failure.target] if failure.kind == "closed" else self.day.deadline
            time, limit_time = self.day.time(-(-failure.time // MINUTE) * MINUTE), self.day.time(limit)
            why = say(f"plan.{failure.kind}", station=self.names[failure.target], time=time, limit=limit_time)
        return joined([say("plan.crowded"), why]) if crowded else why

    def _no_train(self, failure: Failure) -> str:
        ends = {"origin": self.names[failure.origin], "target": self.names[failure.target]}
        origin, target = (self.nodes.stations[node] for node in (failure.origin, failure.target))
        if self.day.typical:
            return say("plan.no_route", **ends)
        starts = range(self.day.begins, min(failure.time, self.day.ends) + 1, MINUTE)
        count = bisect_left(starts, NEVER, key=lambda t: arrivals_from(self.day, origin, [target], t)[0])
        journeys = (
            self.day.router.journeys(origin, [target], starts[count - 1], self.day.ends)[0] if count else []
        )
        rides = [hop for journey in journeys[:1] for hop in journey.hops() if isinstance(hop, RideHop)]
        if journeys and not rides:
            return say("plan.day_over", time=self.day.time(failure.time), **ends)
        if not rides or rides[0].service_date is None or rides[0].service_date < self.day.clock.day:
            key = "plan.no_route_avoiding" if any(self.day.places.closures) else "plan.no_route_that_day"
            return say(key, day=day_name(self.day.clock.day), **ends)
        boards = self.day.network.station_of(rides[0].platforms[0]).name
        times = {"time": self.day.time(rides[0].start), "ready": self.day.time(failure.time)}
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
        if self.course.problem.keep_order:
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
        quickest: list[list[int]] = self.course.problem.travel.min(axis=1).tolist()
        return quickest

    def _earlier_start(self, tours: list[Tour]) -> int | None:
        """The latest start at which one of these tours fits, if that is earlier than the plan's."""
        starts = (self.course.latest_depart(tour, self.day.deadline) for tour in tours)
        earliest = self.day.first_start
        return max((s for s in starts if s is not None and earliest <= s < self.course.depart), default=None)

    @cached_property
    def _start_for_all(self) -> int | None:
        course, stops = self.course, self.nodes.stops
        if not 0 < len(stops) <= SEARCH_AGAIN_UP_TO or self.day.first_start >= course.depart:
            return None
        found = solve(course.leaving_at(max(course.zero, self.day.first_start)).problem, "auto", Budget())
        return self._earlier_start([t for t in (found.tour, *found.others) if len(t) == len(stops)])
