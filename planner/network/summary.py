"""What a network holds, for whoever imports it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import groupby, pairwise
from typing import NamedTuple

import networkx as nx

from planner.network.gtfs.feed import Feed
from planner.network.model import Network, Transfer, TransferKind
from planner.network.nearby import with_walks

NAMES_SHOWN = 15

Pair = tuple[int, int]


class NetworkSummary(NamedTuple):
    network: Network
    feeds: Sequence[Feed]
    merged_by_name: int
    given_walks: list[Pair]
    derived_walks: list[Pair]
    parts: list[list[int]]  # stations that no train or walk joins to the others, the largest group first

    def lines(self) -> Iterator[str]:
        network, within = self.network, f"within {self.network.walk_radius:g} m"
        modes = Counter(line.mode for line in network.lines).most_common()
        yield f"Lines: {len(network.lines):,} ({', '.join(f'{count:,} {mode}' for mode, count in modes)})"
        yield f"  {some_of([line.name for line in network.lines])}"
        yield f"Stations: {len(network.stations):,}, with {len(network.platforms):,} platforms"
        yield f"Merged by name {within}: {self.merged_by_name:,}"
        yield f"Valid dates ({network.timezone}):"
        for source in network.calendar.sources.values():
            span = "every day" if source.last == date.max else f"{source.first} to {source.last}"
            yield f"  {source.name}: {span}"
        yield f"Walks in the data: {len(self.given_walks):,}"
        yield f"Walks derived {within}: {len(self.derived_walks):,}"
        if self.derived_walks:
            yield f"  {some_of([' - '.join(self._names(pair)) for pair in self.derived_walks])}"
        yield f"Disconnected parts: {len(self.parts) if len(self.parts) > 1 else 'none'}"
        for part in self.parts[1:]:
            yield f"  {len(part):,} stations apart from the largest: {some_of(self._names(part))}"
        for feed in self.feeds:
            yield f"Rows skipped in {feed.network.name}: {feed.network.skipped_rows:,}"
            for (table, cause), rows in feed.skipped.items():
                yield f"  {table}, {'rows' if len(rows) > 1 else 'row'} {', '.join(_ranges(rows))}: {cause}"

    def document(self) -> dict[str, object]:
        """The same for JSON, with no list cut short."""
        network = self.network
        return {
            "name": network.name,
            "timezone": network.timezone,
            "lines": [{"name": line.name, "mode": line.mode} for line in network.lines],
            "stations": len(network.stations),
            "platforms": len(network.platforms),
            "merged_by_name": self.merged_by_name,
            "valid_dates": [
                {"source": source.name, "first": str(source.first), "last": str(source.last)}
                for source in network.calendar.sources.values()
            ],
            "given_walks": list(map(self._names, self.given_walks)),
            "derived_walks": list(map(self._names, self.derived_walks)),
            "parts": list(map(self._names, self.parts)),
            "skipped": [
                {"feed": feed.network.name, "file": table, "rows": sorted(rows), "cause": cause}
                for feed in self.feeds
                for (table, cause), rows in feed.skipped.items()
            ],
        }

    def _names(self, stations: Sequence[int]) -> list[str]:
        return [self.network.stations[at].name for at in stations]


def summarise(bare: Network, feeds: Sequence[Feed], walk_radius: float) -> NetworkSummary:
    """The summary of a network to which no walks have been added yet."""
    network = with_walks(bare, walk_radius)
    given = _walks(network, network.transfers[: len(bare.transfers)])
    every = _walks(network, network.transfers)
    graph: nx.Graph[int] = nx.Graph()
    graph.add_nodes_from(range(len(network.stations)))
    graph.add_edges_from(every)
    for pattern in network.patterns:
        graph.add_edges_from(pairwise(network.platforms[at].station for at in pattern.platforms.tolist()))
    parts = sorted((sorted(part) for part in nx.connected_components(graph)), key=len, reverse=True)
    merged = len(bare.stations) - len(network.stations)
    return NetworkSummary(network, feeds, merged, sorted(given), sorted(every - given), parts)


def some_of(names: Sequence[str]) -> str:
    more = len(names) - NAMES_SHOWN
    return ", ".join(names[:NAMES_SHOWN]) + (f" and {more:,} more" if more > 0 else "")


def _walks(network: Network, rules: Sequence[Transfer]) -> set[Pair]:
    station = [platform.station for platform in network.platforms]
    ends = (
        (station[rule.origin], station[rule.target]) for rule in rules if rule.way is TransferKind.ON_FOOT
    )
    return {(min(pair), max(pair)) for pair in ends if pair[0] != pair[1]}


def _ranges(rows: list[int]) -> Iterator[str]:
    for _, run in groupby(enumerate(sorted(rows)), key=lambda pair: pair[1] - pair[0]):
        first, *rest = (row for _, row in run)
        yield f"{first}-{rest[-1]}" if rest else str(first)
