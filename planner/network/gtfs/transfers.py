"""transfers.txt, as rules between platforms."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from planner.formats.text import quoted
from planner.model import DAY_S, HOUR
from planner.network.gtfs import fields
from planner.network.gtfs.faults import SkippedRows
from planner.network.gtfs.table import BadCell, FeedRow, FeedTable
from planner.network.model import Network, Pattern, Train, Transfer, TransferKind

MOST_TRANSFERS = 2_000_000
LONGEST_LAYOVER_S = 20 * HOUR  # in a seated transfer; a longer one is a train that leaves before it arrives

_TIMED, _FORBIDDEN, _SEATED, _NOT_SEATED = 1, 3, 4, 5
_SIDES = ("from", "to")
_WAYS = {"from": "to", "to": "from"}  # the first trip runs to the stop, and the second from it
_TYPE, _SECONDS = fields.between(0, 5, blank=0), fields.between(0, DAY_S)


class FeedIds(NamedTuple):
    """Every id of the feed, chosen or not. A rule for a bus is passed over; one for nothing is reported."""

    stop: Container[str]
    route: Container[str]
    trip: Container[str]


_COLUMNS = (*(f"{side}_{kind}_id" for side in _SIDES for kind in FeedIds._fields), "min_transfer_time")


def linked_calls(table: FeedTable) -> set[tuple[str, str]]:
    """The trip and the stop on either side of each seated transfer. Nothing is reported yet."""
    rows = table._replace(skipped=SkippedRows()).rows(("transfer_type",), _COLUMNS)
    seated = (row for row in rows if row.text("transfer_type") == str(_SEATED))
    return {(row.text(f"{side}_trip_id"), row.text(f"{side}_stop_id")) for row in seated for side in _SIDES}


def read_transfers(
    table: FeedTable, network: Network, known: FeedIds, implied: Iterable[Transfer], paths: Sequence[Transfer]
) -> tuple[Transfer, ...]:
    """The table's rules, then the seated transfers and the pathways that it does not overrule."""
    reader = _TransferReader(network)
    for row in table.rows(("transfer_type",), _COLUMNS):
        try:
            _check_ids(row, known)
            reader.add(row)
        except BadCell as bad:
            row.skip(bad)
    # Where a link and a block disagree on what a trip becomes, the reference has the link hold.
    unlinked = (t for t in implied if t.arriving not in reader.ending and t.leaving not in reader.starting)
    seated = [t for t in dict.fromkeys(reader.seated) if (t.arriving, t.leaving) not in reader.not_seated]
    # A rule for a platform goes before one for its whole station.
    changes = [rule for _, rule in sorted(reader.rules, key=lambda ranked: ranked[0])]
    changes = list(_with_wider_times([*changes, *paths], paths))
    return (*seated, *dict.fromkeys(unlinked), *_timed_between_trains(changes, network))


def _with_wider_times(rules: list[Transfer], paths: Sequence[Transfer]) -> Iterator[Transfer]:
    """The rules, with what the pathways say of steps. One that gives no time takes that of a wider rule."""
    general = {
        t[:2]: t for t in reversed(rules) if t.seconds is not None and not any(t.specificity) and not t.timed
    }
    path_of = {path[:2]: path for path in paths}
    for rule in rules:
        if rule.way is TransferKind.ON_FOOT:
            if rule.seconds is None and (wider := general.get(rule[:2])):
                rule = rule._replace(
                    seconds=wider.seconds, walk_only=wider.walk_only, estimated=wider.estimated
                )
            if path := path_of.get(rule[:2]):
                rule = rule._replace(stepped=path.stepped, step_free_s=path.step_free_s)
        yield rule


def _timed_between_trains(rules: list[Transfer], network: Network) -> Iterator[Transfer]:
    """A timed transfer to another station is spelt out by line: who merely walks there is not waited for."""
    ruled = replace(network, transfers=tuple(rules))
    for rule in rules:
        here, there = (network.platforms[end].station for end in rule[:2])
        if not rule.timed or here == there or None not in (rule.arriving.line, rule.leaving.line):
            yield rule
            continue
        arriving = [rule.arriving] if rule.arriving.line is not None else map(Train, network.lines_at[here])
        leaving = [rule.leaving] if rule.leaving.line is not None else map(Train, network.lines_at[there])
        for first, second in product(arriving, leaving):
            if ruled.transfer(rule.origin, rule.target, first, second) is rule:
                yield rule._replace(arriving=first, leaving=second)
        yield rule._replace(seconds=rule.seconds or None, timed=False)


def _check_ids(row: FeedRow, known: FeedIds) -> None:
    for side, (kind, ids) in product(_SIDES, zip(FeedIds._fields, known, strict=True)):
        if (name := row.text(f"{side}_{kind}_id")) and name not in ids:
            raise BadCell(f"the {kind} {quoted(name)} is not in {kind}s.txt")


class _TransferReader:
    def __init__(self, network: Network) -> None:
        self.network = network
        self.rules: list[
            tuple[int, Transfer]
        ] = []  # each with the number of its ends that are whole stations
        self.seated: list[Transfer] = []
        self.not_seated: set[tuple[Train, Train]] = set()
        self.ending: set[Train] = set()  # the trips that the table links at their last call
        self.starting: set[Train] = set()  # and at their first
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
            self.ending.add(arriving)
            self.starting.add(leaving)
        else:
            self._add_seated(row, arriving.trip_id, leaving.trip_id)

    def _add_seated(self, row: FeedRow, first: str, second: str) -> None:
        before, after = self.patterns[first], self.patterns[second]
        arrivals = before.arrivals[before.trip_ids.index(first)].tolist()
        departures = after.departures[after.trip_ids.index(second)].tolist()
        offs = self._calls(row, "from", before, range(1, len(arrivals)))
        ons = self._calls(row, "to", after, range(len(departures) - 1))
        # A trip may pass a stop twice. The one that it becomes leaves next, on that service day or another.
        off, on = min(product(offs, ons), key=lambda at: (departures[at[1]] - arrivals[at[0]]) % DAY_S)
        days, layover = divmod(departures[on] - arrivals[off], DAY_S)
        if before.headways or after.headways or before.trip_ids.count(first) > 1:
            days = 0  # the times are those of just one of the trains
        elif layover > LONGEST_LAYOVER_S:
            raise BadCell("the second trip leaves before the first arrives")
        at_end = off == len(arrivals) - 1
        arriving, leaving = Train(before.line, first), Train(after.line, second)
        rule = Transfer(int(before.platforms[off]), int(after.platforms[on]), 0, TransferKind.SEATED)
        self.seated.append(
            rule._replace(
                arriving=arriving, leaving=leaving, from_call=-1 if at_end else off, to_call=on, days=-days
            )
        )
        self.ending.update([arriving] * at_end)
        self.starting.update([leaving] * (on == 0))

    def _calls(self, row: FeedRow, side: str, pattern: Pattern, possible: range) -> list[int]:
        """Where that side's trip is joined: at the station of the row's stop, or else at its end."""
        if not (stop_id := row.text(f"{side}_stop_id")):
            return [possible[-1 if side == "from" else 0]]
        stations = {self.network.platforms[at].station for at in self.platforms[stop_id]}
        if calls := [
            at for at in possible if self.network.platforms[pattern.platforms[at]].station in stations
        ]:
            return calls
        raise BadCell(
            f"the trip {quoted(row.text(f'{side}_trip_id'))} does not run {_WAYS[side]} {quoted(stop_id)}"
        )

    def _add_change(self, row: FeedRow, kind: int, arriving: Train, leaving: Train) -> None:
        ends = [row.text(f"{side}_stop_id") for side in _SIDES]
        if not all(ends):
            raise BadCell("from_stop_id or to_stop_id is empty")
        given = kind != _FORBIDDEN and row.text("min_transfer_time")
        # A train that waits leaves time enough, however little the timetable shows.
        seconds = row.value("min_transfer_time", _SECONDS) if given else 0 if kind == _TIMED else None
        way = TransferKind.FORBIDDEN if kind == _FORBIDDEN else TransferKind.ON_FOOT
        breadth = sum(end not in self.platform_ids for end in ends)
        for origin, target in product(*(sorted(self.platforms[end]) for end in ends)):
            rule = Transfer(origin, target, seconds, way, 0, False, arriving, leaving, timed=kind == _TIMED)
            self.rules.append((breadth, rule))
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
