"""What every router offers: travel times and journeys among the locations of a request."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Protocol

from planner.model import Location
from planner.routing.journey import Effort, Journey
from planner.routing.raptor_data import Ints
from planner.routing.travel_table import TravelTable


class Connections(Protocol):
    """The ways among some locations, which are named by their positions."""

    def table(self, starts: range, horizon: int) -> TravelTable:
        """The seconds to the earliest arrival from each start, or NEVER if there is none by the horizon."""

    def journeys(self, origin: int, target: int, start: int, deadline: int) -> list[Journey]:
        """Those that arrive by the deadline and no other beats on both time and effort, earliest first."""

    def least_effort(self, origin: int, target: int) -> Effort | None:
        """What no journey does better than, at any time of the day. None where there is none."""

    @property
    def last_arrival(self) -> int:
        """No train brings a rider to any of the locations after this."""


class Router(ABC):
    slot_s: int  # riders set out at whole multiples of this; 0 where travel times do not depend on the clock

    @abstractmethod
    def among(self, locations: tuple[Location, ...]) -> Connections: ...

    def travel(self, origin: Location, targets: Sequence[Location], starts: range, horizon: int) -> Ints:
        """[start, target]: one origin's part of a table."""
        table = self.among((origin, *targets)).table(starts, horizon)
        table.fill([range(len(starts))])
        return table.travel[0, :, 1:]

    def journeys(
        self, origin: Location, targets: Sequence[Location], start: int, deadline: int
    ) -> list[list[Journey]]:
        """[target]: as `Connections.journeys`."""
        connections = self.among((origin, *targets))
        return [connections.journeys(0, target, start, deadline) for target in range(1, len(targets) + 1)]
