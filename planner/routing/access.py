"""Access and egress: the footpaths between a location and the platforms around it."""

from planner.model import Location
from planner.network.footpaths import STREET, Footpath, Footpaths, quickest
from planner.network.model import NO_TRAIN, Train, Transfer


def platforms_near(paths: Footpaths, location: Location, inbound: bool = False) -> list[int]:
    """Those that may be within reach of the location, or from which it may be."""
    return sorted({o.platform for o in location.offsets}) or paths.near_station(location.station, inbound)


def access(paths: Footpaths, origin: Location, platform: int, leaving: Train = NO_TRAIN) -> Footpath | None:
    if not origin.offsets:
        return paths.from_station(origin.station, platform, leaving)
    offsets = (offset for offset in origin.offsets if offset.platform == platform)
    return quickest(paths.along(Transfer(STREET, platform, o.seconds, metres=o.metres)) for o in offsets)


def egress(paths: Footpaths, platform: int, target: Location, arriving: Train = NO_TRAIN) -> Footpath | None:
    if not target.offsets:
        return paths.to_station(platform, target.station, arriving)
    offsets = (offset for offset in target.offsets if offset.platform == platform)
    return quickest(paths.along(Transfer(platform, STREET, o.seconds, metres=o.metres)) for o in offsets)


def on_foot(paths: Footpaths, origin: Location, target: Location) -> Footpath | None:
    """The footpath between two stations. An offset only leads to or from a train."""
    return (
        None if origin.offsets or target.offsets else paths.between_stations(origin.station, target.station)
    )
