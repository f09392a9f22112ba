"""What a router answers: a journey between two locations, in seconds of the service day."""

from collections.abc import Callable, Iterable
from datetime import date
from typing import NamedTuple, TypeVar

from planner.model import Closures, HeadwayRule, Location
from planner.network.model import Pattern, Transfer


class Rules(NamedTuple):
    """What a router needs to know of the rider."""

    headway: HeadwayRule = "half"
    change_time: int = 120
    closures: Closures = Closures()
    slack: int = 0  # to have in hand before boarding a rare train


class RideHop(NamedTuple):
    """Aboard one trip."""

    start: int
    end: int
    line: int
    platforms: tuple[
        int, ...
    ]  # every stop from boarding to alighting, without the points that it only passes
    trip_id: str
    towards: str
    estimated: bool
    service_date: date | None = None  # None on typical times
    headway: int | None = None
    stays_aboard: bool = False
    timed_transfer: bool = False  # it waits for the trip before it
    pattern: Pattern | None = None  # None on typical times
    row: int = 0  # the trip's, in the pattern
    calls: tuple[int, int] = (0, 0)  # of boarding and alighting, in the pattern


class WalkHop(NamedTuple):
    """Along one of the network's transfers."""

    start: int
    end: int
    step: Transfer


class StreetHop(NamedTuple):
    """On foot or by taxi, along an offset or a link. Its ends are locations or platforms."""

    start: int
    end: int
    origin: Location | int
    target: Location | int
    metres: int
    mode: str  # "walk" or "taxi"


Hop = RideHop | WalkHop | StreetHop


Effort = tuple[int, int]  # changes, and then seconds of walking


class Journey(NamedTuple):
    arrival: int
    changes: int
    walking: int
    hops: Callable[[], list[Hop]]  # traced on demand: most journeys are compared and dropped


Costed = TypeVar("Costed", bound=tuple[int, int, int, object])


def unbeaten(choices: Iterable[Costed]) -> list[Costed]:
    """Those that no other matches on both time and effort, earliest first."""
    kept: list[Costed] = []
    for choice in sorted(choices, key=lambda choice: choice[:3]):
        if not kept or choice[1:3] < kept[-1][1:3]:
            kept.append(choice)
    return kept
