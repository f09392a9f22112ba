"""Access, egress and direct ways: how a rider gets to, from and between locations without a train."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from planner.model import Location
from planner.model.resolved import Link, Offset
from planner.network.footpaths import Footpath, Footpaths
from planner.network.model import NO_TRAIN, Train
from planner.routing.journey import Hop, StreetHop, WalkHop


class StreetPath(NamedTuple):
    """An offset or a link, in one direction. Its ends are locations or platforms."""

    origin: Location | int
    target: Location | int
    by: Offset | Link

    @property
    def seconds(self) -> int:
        return self.by.seconds

    @property
    def walking(self) -> int:
        """A taxi counts as walking does, so that of equal journeys none takes more of it than it needs."""
        return self.by.seconds


Way = Footpath | StreetPath


def access(paths: Footpaths, origin: Location, platform: int, leaving: Train = NO_TRAIN) -> Way | None:
    if origin.is_station:
        return paths.from_station(origin.station, platform, leaving)
    return _quickest(StreetPath(origin, platform, o) for o in origin.offsets if o.platform == platform)


def egress(paths: Footpaths, platform: int, target: Location, arriving: Train = NO_TRAIN) -> Way | None:
    if target.is_station:
        return paths.to_station(platform, target.station, arriving)
    return _quickest(StreetPath(platform, target, o) for o in target.offsets if o.platform == platform)


def direct(paths: Footpaths, origin: Location, target: Location) -> Way | None:
    """The quickest way that takes no train and is always open. An offset only leads to or from a train."""
    if origin.key == target.key:
        return Footpath((), 0, 0)
    stations = origin.is_station and target.is_station
    footpath = paths.between_stations(origin.station, target.station) if stations else None
    return _quickest([footpath, *(way for way, saving in _links(paths, origin, target) if not saving)])


def shortcut(paths: Footpaths, origin: Location, target: Location) -> tuple[StreetPath, int] | None:
    """The link that is taken only where it saves some seconds over every other journey, with those."""
    return next(((way, saving) for way, saving in _links(paths, origin, target) if saving), None)


def hops_along(paths: Footpaths, way: Way | None, start: int) -> Iterator[Hop]:
    assert way is not None, "the search only follows ways that exist"
    if isinstance(way, StreetPath):
        yield StreetHop(start, start + way.seconds, way.origin, way.target, way.by.metres, way.by.mode)
        return
    for step in way.steps:
        end = start + paths.seconds(step)
        if paths.is_walk(step):
            yield WalkHop(start, end, step)
        start = end


def _links(paths: Footpaths, origin: Location, target: Location) -> list[tuple[StreetPath, int]]:
    if not origin.links or any(end.is_station and end.station in paths.closed for end in (origin, target)):
        return []
    key = target.key
    return [(StreetPath(origin, target, link), link.must_save) for link in origin.links if link.target == key]


def _quickest(ways: Iterable[Way | None]) -> Way | None:
    return min(filter(None, ways), key=lambda way: (way.seconds, way.walking), default=None)
