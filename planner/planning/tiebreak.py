"""Of tours that finish together, the journeys with the fewest changes, then the least walking."""

from collections.abc import Iterable
from typing import NamedTuple

from planner.model import MINUTE, NEVER
from planner.planning.problem_builder import TourProblem, ready_after
from planner.planning.tied_orders import LowerBounds, easier_orders, every_leg
from planner.routing.journey import Effort, Journey, RideHop, unbeaten
from planner.solvers.incumbent import MOST_TOURS
from planner.solvers.problem import Tour

LONGEST_DETOUR_S = 20 * MINUTE  # that an easier journey may take longer than the quickest, once on its way


class _Progress(NamedTuple):
    """A way to have come so far."""

    ready: int
    changes: int
    walking: int
    journeys: tuple[Journey, ...]

    @property
    def effort(self) -> Effort:
        return self.changes, self.walking


def easiest(instance: TourProblem, tours: list[Tour]) -> tuple[Tour, tuple[Journey, ...]]:
    """The easiest of tied tours, with its journeys. What is still equal goes by the order as typed."""
    problem, nodes = instance.problem, instance.nodes
    chooser = _JourneyChooser(instance, instance.zero + problem.finish(tours[0]))
    if len(tours) == 1:
        return tours[0], chooser.ride(tours[0]).journeys
    legs = {leg for tour in tours for leg in nodes.legs(tour)}
    # Before an appointment, far more orders tie than a solver keeps.
    crowded = len(tours) >= MOST_TOURS and bool(problem.hours[:, 0].any())
    least = chooser.lower_bounds(legs | every_leg(problem, tours[0]) if crowded else legs)
    chosen, best = chooser.easiest(tours, least)
    if crowded:
        chosen, best = chooser.easiest(
            [chosen, *easier_orders(instance, tours[0], least, best.effort)], least
        )
    return chosen, best.journeys


class _JourneyChooser:
    def __init__(self, instance: TourProblem, finish: int) -> None:
        self.instance, self.finish = instance, finish
        self.nodes, self.connections = instance.nodes, instance.connections
        self._known: dict[tuple[int, int, int], tuple[int, list[Journey]]] = {}

    def lower_bounds(self, legs: set[tuple[int, int]]) -> LowerBounds:
        """A lower bound on each leg's effort: as if it could take any train of the day."""
        return {leg: effort for leg in legs if (effort := self.connections.least_effort(*leg)) is not None}

    def easiest(self, tours: list[Tour], least: LowerBounds) -> tuple[Tour, _Progress]:
        (_, chosen), *rest = sorted((_total(least[leg] for leg in self.nodes.legs(t)), t) for t in tours)
        best = self.ride(chosen)
        for bound, tour in rest:
            if (bound, tour) > (best.effort, chosen):
                break
            way = self._ride_within(tour, [least[leg] for leg in self.nodes.legs(tour)], best.effort)
            if way and (way.effort, tour) < (best.effort, chosen):
                best, chosen = way, tour
        return chosen, best

    def ride(self, tour: Tour) -> _Progress:
        """The tour's easiest journeys."""
        way = self._ride_within(tour, [], (NEVER, NEVER))
        assert way is not None, "a tour that fits can be ridden"
        return way

    def _ride_within(self, tour: Tour, least: list[Effort], most: Effort) -> _Progress | None:
        """Gives up once the legs that are left, at their least, would take the effort above `most`."""
        deadlines = self.instance.latest_arrivals(tour, self.finish)
        if deadlines is None:
            return None
        ways = [_Progress(self.instance.depart, 0, 0, ())]
        for at, ((origin, target), deadline) in enumerate(zip(self.nodes.legs(tour), deadlines, strict=True)):
            changes, walking = _total(least[at:])
            ways = unbeaten(
                _Progress(
                    ready_after(self.instance.day, self.nodes.visit(target, journey.arrival)[1]),
                    way.changes + journey.changes,
                    way.walking + journey.walking,
                    (*way.journeys, journey),
                )
                for way in ways
                if (way.changes + changes, way.walking + walking) <= most
                for journey in self._journeys(origin, target, way.ready, deadline)
            )
        return min(ways, key=lambda way: way.effort, default=None)

    def _journeys(self, origin: int, target: int, start: int, deadline: int) -> list[Journey]:
        key = origin, target, start
        if key not in self._known or self._known[key][0] < deadline:
            found, ends = self.connections.journeys(origin, target, start, deadline), self.nodes.locations
            # Stations on a network without streets go by the fewest changes alone.
            if self.instance.day.network.streets or not (ends[origin].is_station and ends[target].is_station):
                found = [each for each in found if not _is_detour(each, found[0], start)]
            self._known[key] = deadline, found
        return [journey for journey in self._known[key][1] if journey.arrival <= deadline]


def _is_detour(journey: Journey, quickest: Journey, start: int) -> bool:
    """Whether it goes a long way round, which no rider does to save a change."""
    if journey.arrival - quickest.arrival <= LONGEST_DETOUR_S:
        return False
    boards = next((hop.start for hop in journey.hops() if isinstance(hop, RideHop)), journey.arrival)
    return journey.arrival - boards > quickest.arrival - start + LONGEST_DETOUR_S


def _total(efforts: Iterable[Effort]) -> Effort:
    changes, walking = zip((0, 0), *efforts, strict=True)
    return sum(changes), sum(walking)
