"""transfers.txt, as rules between platforms."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from itertools import product
from typing import NamedTuple

from planner.formats.text import quoted
from planner.network.gtfs import fields
from planner.network.gtfs.blocks import seated_transfer
from planner.network.gtfs.table import FeedRow, FeedTable
from planner.network.model import Network, Train, Transfer, TransferKind

MOST_TRANSFERS = 2_000_000

_TIMED, _FORBIDDEN, _SEATED, _NOT_SEATED = 1, 3, 4, 5
_SIDES = ("from", "to")
_TYPE, _SECONDS = fields.between(0, 5, blank=0), fields.between(0, 86_400)


class FeedIds(NamedTuple):
    """Every id of the feed, chosen or not. A rule for a bus is passed over; one for nothing is reported."""

    stop: Container[str]
    route: Container[str]
    trip: Container[str]


def read_transfers(
    table: FeedTable, network: Network, known: FeedIds, implied: Iterable[Transfer]
) -> tuple[Transfer, ...]:
    """The table's rules, and the `implied` ones that it does not overrule."""
    reader = _TransferReader(network)
    columns = [f"{side}_{kind}_id" for side in _SIDES for kind in FeedIds._fields]
    for row in table.rows(("transfer_type",), (*columns, "min_transfer_time")):
        if cause := next(_unknown_ids(row, known), None):
            row.skip(cause)
        else:
            reader.add(row)
    links = dict.fromkeys([*reader.seated, *implied])
    seated = [rule for rule in links if (rule.arriving, rule.leaving) not in reader.not_seated]
    # A rule for a platform goes before one for its whole station.
    changes = [rule for _, rule in sorted(reader.rules, key=lambda ranked: ranked[0])]
    return (*seated, *_with_wider_times(changes, reader.timed))


def _with_wider_times(rules: list[Transfer], timed: Container[Transfer]) -> Iterator[Transfer]:
    """The rules. One that only recommends a change takes the time of a wider rule."""
    general = [rule for rule in rules if rule.seconds is not None and not any(rule.specificity)]
    times = {(rule.origin, rule.target): rule.seconds for rule in reversed(general)}
    for rule in rules:
        untimed = rule.seconds is None and rule.way is TransferKind.ON_FOOT and rule not in timed
        yield rule._replace(seconds=times.get((rule.origin, rule.target))) if untimed else rule


def _unknown_ids(row: FeedRow, known: FeedIds) -> Iterator[str]:
    for side, (kind, ids) in product(_SIDES, known._asdict().items()):
        if (name := row.text(f"{side}_{kind}_id")) and name not in ids:
            yield f"the {kind} {quoted(name)} is not in {kind}s.txt"


class _TransferReader:
    def __init__(self, network: Network) -> None:
        self.rules: list[tuple[int, Transfer]] = []
        self.timed: set[Transfer] = set()
        self.seated: list[Transfer] = []
        self.not_seated: set[tuple[Train, Train]] = set()
        self.lines = {line.id: at for at, line in enumerate(network.lines)}
        self.patterns = {trip_id: pattern for pattern in network.patterns for trip_id in pattern.trip_ids}
        self.platforms: defaultdict[str, set[int]] = defaultdict(set)
        self.platform_ids = {platform.id for platform in network.platforms}
        for at, platform in enumerate(network.platforms):
            self.platforms[platform.id].add(at)
            self.platforms[network.station_of(at).id].add(at)

    def add(self, row: FeedRow) -> None:
        arriving, leaving = (self._train(row, side) for side in _SIDES)
        if arriving is None or leaving is None:
            return
        kind = row.value("transfer_type", _TYPE)
        if kind not in (_SEATED, _NOT_SEATED):
            self._add_change(row, kind, arriving, leaving)
        elif arriving.trip_id is None or leaving.trip_id is None:
            row.skip(f"transfer_type {kind} needs from_trip_id and to_trip_id")
        elif kind == _NOT_SEATED:
            self.not_seated.add((arriving, leaving))
        else:
            before, after = self.patterns[arriving.trip_id], self.patterns[leaving.trip_id]
            self.seated.append(seated_transfer((before, arriving), (after, leaving)))

    def _add_change(self, row: FeedRow, kind: int, arriving: Train, leaving: Train) -> None:
        ends = [row.text(f"{side}_stop_id") for side in _SIDES]
        if not all(ends):
            row.skip("from_stop_id or to_stop_id is empty")
            return
        given = kind != _FORBIDDEN and row.text("min_transfer_time")
        seconds = row.value("min_transfer_time", _SECONDS) if given else None
        way = TransferKind.FORBIDDEN if kind == _FORBIDDEN else TransferKind.ON_FOOT
        breadth = sum(end not in self.platform_ids for end in ends)
        for origin, target in product(*(sorted(self.platforms[end]) for end in ends)):
            rule = Transfer(origin, target, seconds, way, 0, False, arriving, leaving)
            self.rules.append((breadth, rule))
            if kind == _TIMED:
                self.timed.add(rule)
            if len(self.rules) > MOST_TRANSFERS:
                raise row.table.fault(row.number, f"too many transfers: the limit is {MOST_TRANSFERS:,}")

    def _train(self, row: FeedRow, side: str) -> Train | None:
        """That side's train, or None if the network lacks its line or trip."""
        if trip_id := row.text(f"{side}_trip_id"):
            # With its line, a trip stays distinct when feeds are merged.
            return Train(self.patterns[trip_id].line, trip_id) if trip_id in self.patterns else None
        if route_id := row.text(f"{side}_route_id"):
            return Train(self.lines[route_id]) if route_id in self.lines else None
        return Train()
