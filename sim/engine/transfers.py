"""Changes and walks, as the network times them."""

from collections.abc import Sequence
from itertools import pairwise

from planner.network.model import NO_TRAIN, Network, Train, TransferKind


class TransferTimes:
    def __init__(self, network: Network, change_time: int) -> None:
        self.network = network
        self.change_time = change_time
        self._nearby: dict[int, list[tuple[int, int]]] = {}

    def seconds(self, origin: int, target: int, arriving: Train, leaving: Train) -> int | None:
        """The time of one link; None where there is none, or the change is forbidden."""
        rule = self.network.transfer(origin, target, arriving, leaving)
        if rule is None or rule.way is TransferKind.FORBIDDEN:
            return None
        if rule.way is TransferKind.SEATED:
            return 0
        return self.change_time if rule.seconds is None else rule.seconds

    def stays_seated(self, origin: int, target: int, arriving: Train, leaving: Train) -> bool:
        rule = self.network.transfer(origin, target, arriving, leaving)
        return rule is not None and rule.way is TransferKind.SEATED and arriving != NO_TRAIN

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
