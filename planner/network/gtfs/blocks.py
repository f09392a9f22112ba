"""Seated transfers that a feed implies: along a block, or round a ring."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from operator import attrgetter
from typing import NamedTuple

from planner.network.model import Network, Pattern, Train, Transfer, TransferKind

LONGEST_BLOCK_LAYOVER_S = 30 * 60
LONGEST_RING_LAYOVER_S = 5 * 60

_START = attrgetter("start")


class BlockTrip(NamedTuple):
    """One timetabled trip."""

    start: int
    end: int
    train: Train
    service: int
    pattern: Pattern
    stations: list[int]


def through_trains(network: Network, blocks: dict[str, str]) -> Iterator[Transfer]:
    """Seated transfers within each block (given by trip), and between the laps of a ring."""
    groups: defaultdict[str | int, list[BlockTrip]] = defaultdict(list)
    for pattern in network.patterns:
        if pattern.headways:
            continue
        stations = [network.platforms[platform].station for platform in pattern.platforms.tolist()]
        ring = pattern.line if _is_ring(stations) else None
        for row, trip_id in enumerate(pattern.trip_ids if blocks or ring is not None else ()):
            if (group := blocks.get(trip_id, ring)) is not None:
                start, end = int(pattern.departures[row, 0]), int(pattern.arrivals[row, -1])
                train, service = Train(pattern.line, trip_id), int(pattern.services[row])
                groups[group].append(BlockTrip(start, end, train, service, pattern, stations))
    for group, trips in groups.items():
        trips.sort(key=_START)
        for before in trips:
            for after in _successors(before, trips, in_block=isinstance(group, str)):
                ends = int(before.pattern.platforms[-1]), int(after.pattern.platforms[0])
                yield Transfer(*ends, 0, TransferKind.SEATED, arriving=before.train, leaving=after.train)


def _successors(before: BlockTrip, trips: list[BlockTrip], in_block: bool) -> Iterator[BlockTrip]:
    """The next trip of each service, as which one follows depends on the day."""
    latest = before.end + (LONGEST_BLOCK_LAYOVER_S if in_block else LONGEST_RING_LAYOVER_S)
    seen: set[int] = set()
    for at in range(bisect_left(trips, before.end, key=_START), len(trips)):
        after = trips[at]
        if after.start > latest or before.service in seen:
            return
        if after is before or after.service in seen:
            continue
        carries_on = _carries_on(before.stations, after.stations)
        if carries_on:
            yield after
        if carries_on or in_block:
            seen.add(after.service)


def _is_ring(stations: list[int]) -> bool:
    return stations[0] == stations[-1] and stations[1] != stations[-2]


def _carries_on(before: list[int], after: list[int]) -> bool:
    """Whether the train goes onward. One that turns back is emptied first."""
    if before[-1] != after[0] or before[-2] == after[1]:
        return False
    retraces = after[1] in before or before[-2] in after
    return not retraces or _is_ring(before) or _is_ring(after)
