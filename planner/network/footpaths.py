"""Footpaths between platforms: the network's transfers, and the quickest chains of them (Dijkstra, 1959)."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.compiled import kernel
from planner.model import NEVER
from planner.network.model import NO_TRAIN, Network, Train, Transfer, TransferKind

# One transfer may be any length. Without a limit on chains, a dense city would link everything to everything.
LONGEST_CHAIN_S = 20 * 60
# The columns of a table of footpaths. A chain's VIA is the platform that its last step begins at.
FROM, TO, SECONDS, WALKING, VIA = range(5)


class Footpath(NamedTuple):
    steps: tuple[Transfer, ...]
    seconds: int
    walking: int  # the part of `seconds` that the itinerary shows as walks


class Footpaths:
    """A transfer as it stands, or a chain where the network has no rule for a pair of platforms."""

    def __init__(self, network: Network, change_time: int, closed: frozenset[int]) -> None:
        self.network, self.change_time, self.closed = network, change_time, closed
        self._open = [platform.station not in closed for platform in network.platforms]
        count = len(network.platforms)
        rules = [r for a in range(count) for b in self._linked(a) if (r := network.transfer(a, b))]
        paths = ((rule, self._direct(rule)) for rule in rules)
        steps = np.array([(*r[:2], *path[1:], r.origin) for r, path in paths if path], np.int32).reshape(
            -1, 5
        )
        self._chains = _chains(steps, count)
        self._firsts = np.searchsorted(self._chains[:, FROM], np.arange(count + 1)).tolist()
        pairs = self._chains[:, FROM].astype(np.int64) * count + self._chains[:, TO]
        unruled = ~np.isin(pairs, [rule.origin * count + rule.target for rule in rules], kind="sort")
        table = np.concatenate([steps, self._chains[unruled]])
        # Every footpath that holds for any train, in order of its two platforms.
        self.table = table[np.argsort(table[:, FROM].astype(np.int64) * count + table[:, TO], kind="stable")]

    def near(self, origin: int) -> list[int]:
        """The platforms that may be within reach, itself among them."""
        return sorted({*self._linked(origin), *self._chains_from(origin)[:, TO].tolist()})

    def between(
        self, origin: int, target: int, arriving: Train = NO_TRAIN, leaving: Train = NO_TRAIN
    ) -> Footpath | None:
        rule = self.network.transfer(origin, target, arriving, leaving)
        if rule is not None and rule.way is TransferKind.SEATED:
            # Staying aboard is no footpath; a rider who does get off changes as anyone would.
            rule = self.network.transfer(origin, target, Train(arriving.line), Train(leaving.line))
        return self._direct(rule) if rule is not None else self._chain(origin, target)

    def from_station(self, station: int, target: int, leaving: Train = NO_TRAIN) -> Footpath | None:
        """The quickest footpath from any of the station's platforms."""
        if self.network.platforms[target].station == station:
            return Footpath((), 0, 0)
        platforms = self.network.stations[station].platforms
        return quickest(self.between(origin, target, NO_TRAIN, leaving) for origin in platforms)

    def to_station(self, origin: int, station: int, arriving: Train = NO_TRAIN) -> Footpath | None:
        """The quickest footpath to any of the station's platforms."""
        if self.network.platforms[origin].station == station:
            return Footpath((), 0, 0)
        platforms = self.network.stations[station].platforms
        return quickest(self.between(origin, target, arriving) for target in platforms)

    def between_stations(self, origin: int, target: int) -> Footpath | None:
        return quickest(self.to_station(p, target) for p in self.network.stations[origin].platforms)

    def seconds(self, step: Transfer) -> int:
        return step.duration(self.change_time)

    def is_walk(self, step: Transfer) -> bool:
        """Whether the step is shown as a walk, which a plain change of trains is not."""
        platforms = self.network.platforms
        leaves_station = platforms[step.origin].station != platforms[step.target].station
        return leaves_station or (step.origin != step.target and bool(step.seconds))

    def _linked(self, origin: int) -> list[int]:
        linked = {*self.network.station_of(origin).platforms, *self.network.transfers_from[origin]}
        return [target for target in sorted(linked) if self._open[origin] and self._open[target]]

    def _direct(self, rule: Transfer | None) -> Footpath | None:
        if rule is None or rule.way is not TransferKind.ON_FOOT:
            return None
        return self._along(rule) if self._open[rule.origin] and self._open[rule.target] else None

    def _chains_from(self, origin: int) -> NDArray[np.int32]:
        return self._chains[self._firsts[origin] : self._firsts[origin + 1]]

    def _chain(self, origin: int, target: int) -> Footpath | None:
        chains, steps = self._chains_from(origin), list[Transfer | None]()
        via = dict(zip(chains[:, TO].tolist(), chains[:, VIA].tolist(), strict=True))
        while target != origin and target in via:
            steps.append(self.network.transfer(via[target], target))
            target = via[target]
        return self._along(*filter(None, reversed(steps))) if steps else None

    def _along(self, *steps: Transfer) -> Footpath:
        walking = sum(self.seconds(step) for step in steps if self.is_walk(step))
        return Footpath(steps, sum(map(self.seconds, steps)), walking)


def _chains(steps: NDArray[np.int32], platforms: int) -> NDArray[np.int32]:
    """The quickest way from each platform to each that it reaches within the limit."""
    firsts, room = np.searchsorted(steps[:, FROM], np.arange(platforms + 1)), 16 * (len(steps) + platforms)
    while True:
        chains, reached = np.empty((room, 5), np.int32), np.full((platforms, 5), NEVER, np.int32)
        if (count := _find_chains(steps, firsts, reached, np.empty(platforms, np.int32), chains)) <= room:
            return chains[:count].copy()
        room = count


@kernel
def _find_chains(
    steps: NDArray[np.int32],
    firsts: NDArray[np.intp],
    reached: NDArray[np.int32],
    frontier: NDArray[np.int32],
    chains: NDArray[np.int32],
) -> int:
    """Writes as many as there is room for, and returns how many there are. Of equal ways the first holds.

    The frontier is a plain list in the order of discovery, since a walk reaches few platforms.
    """
    count = 0
    for origin in range(len(firsts) - 1):
        size, frontier[0] = 1, origin
        reached[origin, FROM], reached[origin, TO], reached[origin, VIA] = origin, origin, origin
        reached[origin, SECONDS], reached[origin, WALKING] = 0, 0
        while size:
            nearest = 0
            for at in range(size):
                if reached[frontier[at], SECONDS] < reached[frontier[nearest], SECONDS]:
                    nearest = at
            here, kept = frontier[nearest], 0
            for at in range(size):
                frontier[kept] = frontier[at]
                kept += frontier[at] != here
            size = kept
            for column in range(5 if count < len(chains) else 0):
                chains[count, column] = reached[here, column]
            count += 1
            for row in range(firsts[here], firsts[here + 1]):
                there, seconds = steps[row, TO], reached[here, SECONDS] + steps[row, SECONDS]
                is_new = reached[there, FROM] != origin
                if seconds <= LONGEST_CHAIN_S and (is_new or seconds < reached[there, SECONDS]):
                    reached[there, FROM], reached[there, TO], reached[there, VIA] = origin, there, here
                    reached[there, SECONDS] = seconds
                    reached[there, WALKING] = reached[here, WALKING] + steps[row, WALKING]
                    kept = 0
                    for at in range(size):
                        frontier[kept] = frontier[at]
                        kept += frontier[at] != there
                    size, frontier[kept] = kept + 1, there
    return count


def quickest(paths: Iterator[Footpath | None]) -> Footpath | None:
    return min(filter(None, paths), key=lambda path: (path.seconds, path.walking), default=None)


def footpaths_of(network: Network, change_time: int, closed: frozenset[int]) -> Footpaths:
    return _kept(network.base, change_time, closed)


_kept = lru_cache(maxsize=16)(Footpaths)
