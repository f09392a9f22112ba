"""Why a stop is left out, in words that a rider can act on, and a start that would work."""

from bisect import bisect_left
from functools import cached_property

from planner.model import MINUTE, NEVER
from planner.phrases import joined, say
from planner.planning.evaluation import Failure, evaluate
from planner.planning.problem_builder import arrivals_from
from planner.planning.search import SEARCH_AGAIN_UP_TO, Search
from planner.routing.journey import RideHop
from planner.solvers.problem import LAST_STOP, Tour
from planner.wording import day as day_name
from planner.wording import length

PLACES_TRIED = 3  # for a stop that is left out of a longer tour


class Reasons:
    """The explanations for one tour."""

    def __init__(self, found: Search, tour: Tour) -> None:
        self.found, instance = found, found.instance
        self.instance, self.day, self.nodes, self.tour = instance, instance.day, instance.nodes, tour
        self.names = instance.problem.names

    def for_stop(self, stop: int) -> str:
        if (flaw := self._flaw(stop)) is not None:
            return flaw
        alone = evaluate(self.instance, (stop,))
        if isinstance(alone, Failure):
            why = self._told(alone)
        else:
            crowded = evaluate(self.instance, self._with(stop)[0])
            why = say("plan.not_found") if isinstance(crowded, int) else self._told(crowded, crowded=True)
        return joined([why, *self._advice(stop, fits_alone=isinstance(alone, int))])

    def for_end(self) -> str:
        """Why not even the journey to the end fits."""
        if self.day.deadline <= self.instance.depart:
            limit, time = self.day.time(self.day.deadline), self.day.time(self.instance.depart)
            return say("plan.back_by_first", limit=limit, time=time)
        failure = evaluate(self.instance, ())
        assert isinstance(failure, Failure)
        start = self._earlier_start([()])
        advice = [] if start is None else [say("plan.leave_by", time=self.day.time(start))]
        return joined([self._told(failure), *advice])

    def _flaw(self, stop: int) -> str | None:
        """What no start could mend."""
        nodes = self.nodes
        if nodes.locations[stop].station in self.day.resolved.rider.closures.stations:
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
        origin, target = (self.nodes.locations[node] for node in (failure.origin, failure.target))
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
            key = (
                "plan.no_route_avoiding"
                if any(self.day.resolved.rider.closures)
                else "plan.no_route_that_day"
            )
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
        return self._earlier_start(self.found.whole_tours_from_first_train())
