"""What every router offers: travel times and journeys among the locations of a request."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Protocol

from planner.model import Location
from planner.routing.journey import Journey
from planner.routing.raptor_data import Ints
from planner.routing.travel_table import TravelTable


class Connections(Protocol):
    """The ways among some locations, which are named by their positions."""

    def table(self, starts: range, horizon: int) -> TravelTable:
        """The seconds to the earliest arrival from each start, or NEVER if there is none by the horizon."""

    def journeys(self, origin: int, target: int, start: int, deadline: int) -> list[Journey]:
        """Those that arrive by the deadline and no other beats on time, changes and walking."""

    def least_efforts(
        self, origin: int, targets: Sequence[int], start: int, deadline: int
    ) -> dict[int, tuple[int, int]]:
        """[target]: changes and walking that no journey within those hours does better than."""


class Router(ABC):
    slot_s: int  # riders set out at whole multiples of this; 0 where travel times do not depend on the clock

    @abstractmethod
    def among(self, locations: tuple[Location, ...]) -> Connections: ...

    def travel(self, origin: Location, targets: Sequence[Location], starts: range, horizon: int) -> Ints:
        """[start, target]: one origin's part of a table."""
        table = self.among((origin, *targets)).table(starts, horizon)
        table.fill(origins=[0])
        return table.travel[0, :, 1:]

    def journeys(
        self, origin: Location, targets: Sequence[Location], start: int, deadline: int
    ) -> list[list[Journey]]:
        """[target]: as `Connections.journeys`."""
        connections = self.among((origin, *targets))
        return [connections.journeys(0, target, start, deadline) for target in range(1, len(targets) + 1)]
