"""Routes on the timetable of a service day, with headway lines and timetabled trains mixed."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import lru_cache, partial

import numpy as np

from planner.model.seconds import MINUTE
from planner.network.clock import ServiceClock
from planner.network.footpaths import footways
from planner.network.model import NO_TRAIN, Network
from planner.routing import pareto
from planner.routing.journey import Hop, Journey, RideHop, Rules, unbeaten, walk_hops
from planner.routing.profile_cache import ProfileCache
from planner.routing.range_raptor import Labels, RangeQuery, fill_travel
from planner.routing.raptor_builder import build_raptor_data
from planner.routing.raptor_data import NOWHERE, Ints, unreached
from planner.routing.routes import Run, rare_lines, runs_of, service_ends


class TimetableRouter:
    """Each query has labels of its own, so threads can share one."""

    slot_s = MINUTE

    def __init__(self, network: Network, runs: Sequence[Run], rules: Rules) -> None:
        self.network, self.runs = network, runs
        self._ways = footways(network, rules.change_time, rules.closures.stations)
        margins = dict.fromkeys(rare_lines(self.runs), rules.slack) if rules.slack else {}
        self._rails, self._calls = build_raptor_data(self.runs, self._ways, rules.closures.stations, margins)
        self._exits = len(self._rails.links.starts) - 1
        day = range(0, service_ends(runs) + MINUTE, MINUTE)
        self.kept = ProfileCache(self.sweep, len(network.stations), day)

    def travel(self, origin: int, targets: Sequence[int], starts: range, horizon: int) -> Ints:
        return self.kept.travel(origin, targets, starts, horizon)

    def sweep(self, origin: int, targets: Sequence[int], starts: range, horizon: int) -> Ints:
        entries = len(self._rails.boardings.starts) - 1
        queue = np.empty(1 << entries.bit_length(), np.int32)
        labels = Labels(
            unreached(self._exits), unreached(entries), unreached(len(self._calls)), unreached(entries), queue
        )
        travel = np.empty((len(starts), len(targets)), np.int32)
        query = RangeQuery(origin, starts.start, starts.step, horizon)
        fill_travel(self._rails, labels, query, np.array(targets, np.int32), travel)
        return travel

    def journeys(self, origin: int, targets: Sequence[int], start: int, deadline: int) -> list[list[Journey]]:
        bags = self._bags(origin, start, deadline)
        return [self._journeys_to(target, bags, deadline) for target in targets]

    def _journeys_to(self, target: int, bags: pareto.Bags, deadline: int) -> list[Journey]:
        doors, found = self._rails.doors, []
        for exit_, seconds, walking in doors.rows[doors.starts[target] : doors.starts[target + 1]].tolist():
            label = bags.newest[exit_]
            while label != NOWHERE:
                _, time, rides, walked, *_, following = bags.labels[label].tolist()
                if time + seconds <= deadline:
                    hops = partial(self._hops, bags.labels, label, target)
                    found.append(Journey(time + seconds, max(rides - 1, 0), walked + walking, hops))
                label = following
        return unbeaten(found)

    def _bags(self, origin: int, start: int, deadline: int) -> pareto.Bags:
        room = 4 * self._exits
        while True:
            bags = pareto.Bags(
                labels=np.empty((room, 9), np.int32),
                newest=np.full(self._exits, NOWHERE, np.int32),
                ridden=unreached(3 * len(self._calls)).reshape(-1, 3),
            )
            bags.labels[0], bags.newest[origin] = (origin, start, 0, 0, *[NOWHERE] * 5), 0
            if pareto.fill_bags(self._rails, bags, deadline) != pareto.FULL:
                return bags
            room *= 4

    def _hops(self, labels: Ints, last: int, target: int) -> list[Hop]:
        origin, time = labels[0, : pareto.RIDES].tolist()
        ways, hops = self._ways, list[Hop]()
        platform, train = None, NO_TRAIN
        for label in _path_to(labels, last):
            ride, leaving = self._ride(label), self._calls[label[pareto.BOARDED]].run.train
            if platform is None:
                hops += walk_hops(ways, ways.from_station(origin, ride.platforms[0], leaving), time)
            elif not ride.stays_aboard:
                hops += walk_hops(ways, ways.between(platform, ride.platforms[0], train, leaving), time)
            hops.append(ride)
            platform, train, time = ride.platforms[-1], leaving, ride.end
        if platform is None:
            return list(walk_hops(ways, ways.between_stations(origin, target), time))
        return [*hops, *walk_hops(ways, ways.to_station(platform, target, train), time)]

    def _ride(self, label: list[int]) -> RideHop:
        run, board, seat = self._calls[label[pareto.BOARDED]]
        alight, pattern = self._calls[label[pareto.ALIGHTED]].position, run.pattern
        train, later = (0, label[pareto.TRAIN]) if run.bands else (label[pareto.TRAIN], 0)
        left = int(run.departures[train, 0]) + later - run.shift
        return RideHop(
            start=int(run.departures[train, board]) + later,
            end=label[pareto.TIME],
            line=pattern.line,
            platforms=tuple(pattern.platforms[board : alight + 1].tolist()),
            trip_id=pattern.trip_ids[run.rows[train]],
            towards=pattern.towards[run.rows[train]],
            estimated=bool(pattern.headways) or self.network.lines[pattern.line].approximate,
            service_date=run.day,
            headway=min((h.every for h in pattern.headways if h.start <= left < h.end), default=None),
            stays_aboard=seat,
        )


def _path_to(labels: Ints, last: int) -> Iterator[list[int]]:
    path: list[list[int]] = []
    while last != 0:
        path.append(labels[last].tolist())
        last = path[-1][pareto.PARENT]
    return reversed(path)


@lru_cache(maxsize=32)
def timetable_router(
    network: Network, day: date, last_day: date, rules: Rules, overnight: bool = True
) -> TimetableRouter:
    """Without `overnight` it leaves out the trains of earlier days, which makes every search quicker."""
    runs = open_runs(network, day, last_day, rules)
    return TimetableRouter(network, [run for run in runs if overnight or run.day >= day], rules)


@lru_cache(maxsize=32)
def open_runs(network: Network, day: date, last_day: date, rules: Rules) -> tuple[Run, ...]:
    """On the lines that the rider does not avoid."""
    runs = runs_of(network, ServiceClock(day, network.timezone), last_day, rules.headway)
    return tuple(run for run in runs if run.pattern.line not in rules.closures.lines)
