"""What a router answers: a journey between two locations, in seconds of the service day."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from typing import NamedTuple, Protocol, TypeVar

from planner.model import Closures, HeadwayRule, Location
from planner.network.footpaths import Footpath, Footpaths
from planner.network.model import Transfer
from planner.routing.raptor_data import Ints

Targets = Sequence[Location]


class Rules(NamedTuple):
    """What a router needs to know of the rider."""

    headway: HeadwayRule = "half"
    change_time: int = 120
    closures: Closures = Closures()
    slack: int = 0  # to have in hand before boarding a rare train


class RideHop(NamedTuple):
    start: int
    end: int
    line: int
    platforms: tuple[int, ...]  # every call, from boarding to alighting
    trip_id: str
    towards: str
    estimated: bool
    service_date: date | None = None  # None on typical times
    headway: int | None = None
    stays_aboard: bool = False


class WalkHop(NamedTuple):
    start: int
    end: int
    step: Transfer


Hop = RideHop | WalkHop


class Journey(NamedTuple):
    arrival: int
    changes: int
    walking: int
    hops: Callable[[], list[Hop]]  # traced on demand: most journeys are compared and dropped


class Router(Protocol):
    @property
    def slot_s(self) -> int:
        """Riders set out at whole multiples of this; 0 where travel times do not depend on the clock."""

    def travel(self, origin: Location, targets: Targets, starts: range, horizon: int) -> Ints:
        """[start, target]: seconds to the earliest arrival, or NEVER if there is none by the horizon."""

    def journeys(self, origin: Location, targets: Targets, start: int, deadline: int) -> list[list[Journey]]:
        """[target]: those that arrive by the deadline and no other beats on time, changes and walking."""


def walk_hops(paths: Footpaths, path: Footpath | None, start: int) -> Iterator[WalkHop]:
    assert path is not None, "the search only follows footpaths that exist"
    for step in path.steps:
        end = start + paths.seconds(step)
        if paths.is_walk(step):
            yield WalkHop(start, end, step)
        start = end


Costed = TypeVar("Costed", bound=tuple[int, int, int, object])


def unbeaten(choices: Iterable[Costed]) -> list[Costed]:
    """Those that no other matches on all three costs (time, changes and walking), earliest first."""
    kept: list[Costed] = []
    for choice in sorted(choices, key=lambda choice: choice[:3]):
        if not any(other[1] <= choice[1] and other[2] <= choice[2] for other in kept):
            kept.append(choice)
    return kept
