"""RAPTOR's stops and transfers, which are the same on every day."""

from collections import defaultdict
from functools import lru_cache

import numpy as np

from planner.model import Location
from planner.network.footpaths import FROM, SECONDS, TO, WALKING, Footpaths
from planner.network.model import NO_TRAIN, Train, TransferKind
from planner.routing.raptor_data import Lists, lists

Reach = dict[int, tuple[int, int]]  # [stop]: the seconds to or from it, and how many of them are on foot


class StopNumbers:
    """The stops of one kind. A platform's number is its stop for every train that no transfer names."""

    def __init__(self, platforms: int, named: dict[int, set[Train]]) -> None:
        self.stops = [(platform, NO_TRAIN) for platform in range(platforms)]
        self.named: dict[int, dict[Train, int]] = {}
        for platform, trains in sorted(named.items()):
            self.named[platform] = {
                train: at for at, train in enumerate(sorted(trains, key=str), len(self.stops))
            }
            self.stops += [(platform, train) for train in self.named[platform]]

    def of(self, platform: int, train: Train) -> int:
        named = self.named.get(platform, {})
        return named.get(train, named.get(Train(train.line), platform))

    def train_at(self, platform: int, train: Train) -> Train:
        """As much about the train as the platform's transfers ask."""
        return self.stops[self.of(platform, train)][1]

    def at(self, platform: int) -> list[int]:
        return [platform, *self.named.get(platform, {}).values()]


class StopGraph:
    """Boarding stops, alighting stops, and the transfers between them. Built in O(footpaths)."""

    def __init__(self, paths: Footpaths) -> None:
        self.paths, platforms = paths, len(paths.network.platforms)
        self.alighting, self.boarding = (StopNumbers(platforms, named) for named in _named_trains(paths))
        # Only where a transfer names a train can a stop's transfers differ from its platform's footpaths.
        special = self.alighting.named.keys() | self.boarding.named.keys()
        table = paths.table[:, [FROM, TO, SECONDS, WALKING]]
        differs = np.isin(table[:, :2], list(special)).any(axis=1)
        ruled = {(a, b) for a in self.alighting.named for b in paths.near(a)}
        rows = [
            row
            for pair in sorted(ruled | set(map(tuple, table[differs, :2].tolist())))
            for row in self._rows(*pair)
        ]
        table = np.concatenate([table[~differs], np.array(rows, np.int32).reshape(-1, 4)])
        if special:
            table = table[
                np.argsort(np.array([p for p, _ in self.boarding.stops])[table[:, 1]], kind="stable")
            ]
        self.transfers = lists(table[:, 0], table[:, 1:], len(self.alighting.stops))
        self._inbound = lists(table[:, 1], table[:, [0, 2, 3]], len(self.boarding.stops))

    def access(self, origin: Location) -> Reach:
        """The boarding stops that a rider reaches from there, in order of their platforms."""
        return self._reach(origin, self.boarding, self.transfers)

    def egress(self, target: Location) -> Reach:
        """The alighting stops from which a rider gets there."""
        return self._reach(target, self.alighting, self._inbound)

    def _reach(self, location: Location, numbers: StopNumbers, transfers: Lists) -> Reach:
        if location.is_station:
            own, starts = self.paths.network.stations[location.station].platforms, transfers.starts
            rows = [row for p in own for row in transfers.rows[starts[p] : starts[p + 1]].tolist()]
            rows += [[stop, 0, 0] for platform in own for stop in numbers.at(platform)]
        else:
            rows = [[stop, o.seconds, o.seconds] for o in location.offsets for stop in numbers.at(o.platform)]
        # The quickest way to each stop comes last, and so stays.
        rows.sort(key=lambda row: (numbers.stops[row[0]][0], -row[1], -row[2]))
        return {stop: (seconds, walking) for stop, seconds, walking in rows}

    def _rows(self, origin: int, target: int) -> list[tuple[int, int, int, int]]:
        return [
            (off, on, path.seconds, path.walking)
            for off in self.alighting.at(origin)
            for on in self.boarding.at(target)
            if (
                path := self.paths.between(
                    origin, target, self.alighting.stops[off][1], self.boarding.stops[on][1]
                )
            )
        ]


def _named_trains(paths: Footpaths) -> tuple[dict[int, set[Train]], dict[int, set[Train]]]:
    """[platform]: the arriving trains and the leaving trains that its transfers name, each with its line."""
    network = paths.network
    rules = [r for r in network.transfers if r.way is not TransferKind.SEATED and any(r.specificity)]
    lines: defaultdict[str, set[int]] = defaultdict(set)
    for pattern in network.patterns if rules else ():
        for trip in pattern.trip_ids:
            lines[trip].add(pattern.line)
    arriving, leaving = (defaultdict[int, set[Train]](set) for _ in range(2))
    for rule in rules:
        for trains, train in ((arriving[rule.origin], rule.arriving), (leaving[rule.target], rule.leaving)):
            if train.trip_id is not None:
                trains.update(
                    filter(train.covers, (Train(line, train.trip_id) for line in lines[train.trip_id]))
                )
            elif train.line is not None:
                trains.add(train)
    return arriving, leaving


stop_graph = lru_cache(maxsize=16)(StopGraph)
