"""Changes and walks, as the network times them."""

from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from planner.network.model import NO_TRAIN, Network, Train, TransferKind

if TYPE_CHECKING:
    from sim.engine.departures import ScheduledRide


class TransferTimes:
    def __init__(self, network: Network, change_time: int) -> None:
        self.network = network
        self.change_time = change_time
        self.any_seated = any(rule.way is TransferKind.SEATED for rule in network.transfers)
        self.any_timed = any(rule.timed for rule in network.transfers)
        self._nearby: dict[int, list[tuple[int, int]]] = {}

    def seconds(self, origin: int, target: int, arriving: Train, leaving: Train) -> int | None:
        """The time of one link; None where there is none, or the change is forbidden."""
        rule = self.network.transfer(origin, target, arriving, leaving)
        if rule is None or rule.way is TransferKind.FORBIDDEN:
            return None
        return self.change_time if rule.way is TransferKind.SEATED else rule.duration(self.change_time)

    def stays_seated(self, before: "ScheduledRide", after: "ScheduledRide") -> bool:
        """Whether the one train goes on as the other, from those very calls."""
        rule = self.network.transfer(before.target, after.platform, before.train, after.train)
        return (
            rule is not None
            and rule.way is TransferKind.SEATED
            and not after.headway
            and rule.from_call % len(before.trips.platforms) == before.alight
            and rule.to_call % len(after.trips.platforms) == after.board
            and (after.trip.day - before.trip.day).days == rule.days
        )

    def is_held(self, before: "ScheduledRide", after: "ScheduledRide") -> bool:
        """Whether the second train waits for the first: a timed transfer that the timetable makes."""
        rule = self.network.transfer(before.target, after.platform, before.train, after.train)
        return (
            rule is not None and rule.timed and before.arrives + rule.duration(self.change_time) <= after.due
        )

    def along(self, platforms: Sequence[int], arriving: Train, leaving: Train) -> int | None:
        """The time by way of those platforms. Between two trains, even staying on one platform takes time."""
        hops = [(origin, target) for origin, target in pairwise(platforms) if origin != target]
        if not hops and NO_TRAIN not in (arriving, leaving):
            hops = [(platforms[0], platforms[0])]
        times = [
            self.seconds(*hop, arriving if n == 1 else NO_TRAIN, leaving if n == len(hops) else NO_TRAIN)
            for n, hop in enumerate(hops, 1)
        ]
        return None if None in times else sum(filter(None, times))

    def nearby(self, platform: int) -> list[tuple[int, int]]:
        """The other platforms that are one link away, with the seconds to each."""
        if platform not in self._nearby:
            linked = {*self.network.station_of(platform).platforms, *self.network.transfers_from[platform]}
            timed = ((other, self.seconds(platform, other, NO_TRAIN, NO_TRAIN)) for other in sorted(linked))
            self._nearby[platform] = [(p, s) for p, s in timed if s is not None and p != platform]
        return self._nearby[platform]
