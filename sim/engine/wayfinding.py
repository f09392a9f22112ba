"""The ways on that are open to a rider at a door or on a platform, and the quickest of them."""

from dataclasses import replace
from functools import cache

from planner.model import Link, Location, Offset, RiderProfile
from sim.engine.rerouting import RerouteQuery, Rerouter
from sim.engine.routes import RiderRoute, StreetLeg
from sim.engine.timetable import SimTime

NOTHING: frozenset[int] = frozenset()


class Wayfinder:
    """Puts a rider's question to the rerouter. A `walker` also takes to the streets between any stations."""

    def __init__(self, rerouter: Rerouter, walker: RiderProfile | None) -> None:
        self.rerouter, self._network, self._walker = rerouter, rerouter.timetable.network, walker
        self._walks = cache(self._walks_from)

    def from_location(
        self, origin: Location, now: SimTime, target: Location, ruled_out: frozenset[int] = NOTHING
    ) -> RiderRoute | None:
        """From a door, or from any platform of a station."""
        if origin.key == target.key:
            return RiderRoute((), (), now)
        links = [link for link in origin.links if link.target == target.key]
        if origin.is_station:
            platforms = self._network.stations[origin.station].platforms
            return self.from_platforms(platforms, now, target, ruled_out, links)
        query = RerouteQuery(
            (), now, self._with_walks(target), ruled_out, origin.offsets, _quickest([*links])
        )
        return self.rerouter.find(query)

    def from_platforms(
        self,
        platforms: tuple[int, ...],
        now: SimTime,
        target: Location,
        ruled_out: frozenset[int] = NOTHING,
        links: list[Link] | None = None,
    ) -> RiderRoute | None:
        """From some platforms of one station."""
        station, target = self._network.platforms[platforms[0]].station, self._with_walks(target)
        out = [way for way in target.offsets if self._network.platforms[way.platform].station == station]
        direct = _quickest([*(links or ()), *out])
        return self.rerouter.find(
            RerouteQuery(platforms, now, target, ruled_out, self._walks(station), direct)
        )

    def _with_walks(self, target: Location) -> Location:
        walks = self._walks(target.station) if target.is_station else ()
        return replace(target, offsets=walks) if walks else target

    def _walks_from(self, station: int) -> tuple[Offset, ...]:
        if self._walker is None:
            return ()
        from planner.places.access import walks_from  # it loads the streets

        return walks_from(self._network, station, self._walker)


def _quickest(ways: list[StreetLeg]) -> StreetLeg | None:
    return min(
        ways, key=lambda way: way.seconds + (0 if isinstance(way, Offset) else way.must_save), default=None
    )
