"""Of tours that finish together, the journeys with the fewest changes, then the least walking."""

from collections import defaultdict
from typing import NamedTuple

from planner.course import Course, ready_after
from planner.routing.journey import Journey, unbeaten
from planner.solvers.problem import Tour

Trouble = tuple[int, int]  # changes, and seconds of walking


class _Progress(NamedTuple):
    """A way to have come so far."""

    ready: int
    changes: int
    walking: int
    journeys: tuple[Journey, ...]

    @property
    def trouble(self) -> Trouble:
        return self.changes, self.walking


def easiest(course: Course, tours: list[Tour]) -> tuple[Tour, tuple[Journey, ...]]:
    """The order nearest to the one typed settles what is still equal."""
    rider = _Rider(course, course.zero + course.problem.finish(tours[0]))
    floors = rider.floors(tours) if tours[1:] else [(0, 0)]
    (_, chosen), *rest = sorted(zip(floors, tours, strict=True))
    best = rider.ride(chosen)
    for floor, tour in rest:
        if (floor, tour) > (best.trouble, chosen):
            break
        if ((way := rider.ride(tour)).trouble, tour) < (best.trouble, chosen):
            best, chosen = way, tour
    return chosen, best.journeys


class _Rider:
    def __init__(self, course: Course, finish: int) -> None:
        self.course, self.nodes, self.router, self.finish = course, course.nodes, course.day.router, finish
        self._known: dict[tuple[int, int, int], tuple[int, list[Journey]]] = {}

    def floors(self, tours: list[Tour]) -> list[Trouble]:
        """No tour is easier than if each of its legs could take any train of the tour's hours."""
        following: defaultdict[int, set[int]] = defaultdict(set)
        for origin, target in (leg for tour in tours for leg in self.nodes.legs(tour)):
            following[origin].add(target)
        least: dict[tuple[int, int], Trouble] = {}
        for origin, targets in following.items():
            stations = [self.nodes.stations[target] for target in targets]
            found = self.router.journeys(
                self.nodes.stations[origin], stations, self.course.depart, self.finish
            )
            for target, journeys in zip(targets, found, strict=True):
                least[origin, target] = min((journey.changes, journey.walking) for journey in journeys)
        each = ([least[leg] for leg in self.nodes.legs(tour)] for tour in tours)
        return [(sum(leg[0] for leg in legs), sum(leg[1] for leg in legs)) for legs in each]

    def ride(self, tour: Tour) -> _Progress:
        deadlines = self.course.latest_arrivals(tour, self.finish)
        assert deadlines is not None, "a tour that fits can be ridden"
        ways = [_Progress(self.course.depart, 0, 0, ())]
        for (origin, target), deadline in zip(self.nodes.legs(tour), deadlines, strict=True):
            ways = unbeaten(
                _Progress(
                    ready_after(self.course.day, self.nodes.visit(target, journey.arrival)[1]),
                    way.changes + journey.changes,
                    way.walking + journey.walking,
                    (*way.journeys, journey),
                )
                for way in ways
                for journey in self._journeys(origin, target, way.ready, deadline)
            )
        return min(ways, key=lambda way: way.trouble)

    def _journeys(self, origin: int, target: int, start: int, deadline: int) -> list[Journey]:
        key = origin, target, start
        if key not in self._known or self._known[key][0] < deadline:
            stations = self.nodes.stations
            (found,) = self.router.journeys(stations[origin], [stations[target]], start, deadline)
            self._known[key] = deadline, found
        return [journey for journey in self._known[key][1] if journey.arrival <= deadline]
