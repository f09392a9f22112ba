"""Where one trip becomes the next and riders stay aboard: along a block, or round a ring."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from planner.network.model import Network, Pattern, Train, Transfer, Way

LONGEST_BLOCK_LAYOVER_S = 30 * 60
LONGEST_RING_LAYOVER_S = 5 * 60


class BlockTrip(NamedTuple):
    """One timetabled trip."""

    start: int
    end: int
    train: Train
    service: int
    pattern: Pattern
    stations: list[int]


def seat(before: tuple[Pattern, Train], after: tuple[Pattern, Train]) -> Transfer:
    origin, target = int(before[0].platforms[-1]), int(after[0].platforms[0])
    return Transfer(origin, target, 0, Way.SEATED, arriving=before[1], leaving=after[1])


def implied_seats(network: Network, blocks: dict[str, str]) -> Iterator[Transfer]:
    """`blocks` has the block_id of each trip that has one. Without one, a ring's next trip is a lap."""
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
    for group, workings in groups.items():
        workings.sort(key=lambda working: working.start)
        for before in workings:
            for after in _next_workings(before, workings, in_block=isinstance(group, str)):
                yield seat((before.pattern, before.train), (after.pattern, after.train))


def _next_workings(before: BlockTrip, workings: list[BlockTrip], in_block: bool) -> Iterator[BlockTrip]:
    """The first of each service, because which of them follows depends on the day."""
    latest = before.end + (LONGEST_BLOCK_LAYOVER_S if in_block else LONGEST_RING_LAYOVER_S)
    seen: set[int] = set()
    for at in range(bisect_left(workings, before.end, key=lambda working: working.start), len(workings)):
        after = workings[at]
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
    """A train that turns back is emptied first."""
    if before[-1] != after[0] or before[-2] == after[1]:
        return False
    retraces = after[1] in before or before[-2] in after
    return not retraces or _is_ring(before) or _is_ring(after)
