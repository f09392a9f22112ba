"""What a network holds, for whoever imports it."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from datetime import date
from itertools import groupby, islice
from typing import Any

import networkx as nx

from planner.network.gtfs.feed import Feed
from planner.network.model import Network, Transfer, TransferKind
from planner.network.nearby import with_walks

NAMES_SHOWN = 15
CAUSES_SHOWN = 30


def summarise(bare: Network, feeds: Sequence[Feed], walk_radius: float) -> dict[str, Any]:
    """The summary, as JSON has it, of a network to which no walks have been added yet."""
    network = with_walks(bare, walk_radius)
    given = _walks(network, network.transfers[: len(bare.transfers)])
    every = _walks(network, network.transfers)
    graph: nx.Graph[int] = nx.empty_graph(len(network.stations))
    graph.add_edges_from(every)
    for pattern in network.patterns:
        nx.add_path(graph, [network.platforms[at].station for at in pattern.platforms.tolist()])

    graph.remove_nodes_from(at for at, lines in enumerate(network.lines_at) if not lines)

    def names(groups: Iterable[Collection[int]]) -> list[list[str]]:
        return [[network.stations[at].name for at in sorted(group)] for group in groups]

    return {
        "name": network.name,
        "timezone": network.timezone,
        "lines": [{"name": line.name, "mode": line.mode} for line in network.lines],
        "stations": len(network.stations),
        "platforms": len(network.platforms),
        "merged_by_name": len(bare.stations) - len(network.stations),
        "valid_dates": [
            {"source": source.name, "first": str(source.first), "last": str(source.last)}
            for source in network.calendar.sources.values()
        ],
        "given_walks": names(sorted(given)),
        "derived_walks": names(sorted(every - given)),
        "parts": names(sorted(nx.connected_components(graph), key=len, reverse=True)),
        "skipped": [
            {"feed": feed.network.name, "file": table, "rows": sorted(rows), "cause": cause}
            for feed in feeds
            for (table, cause), rows in feed.skipped.items()
        ],
        "fares": bool(network.tariffs),
        "warnings": list(network.notes),
    }


def summary_lines(found: dict[str, Any], feeds: Sequence[Feed], walk_radius: float) -> Iterator[str]:
    lines, walks, parts = found["lines"], found["derived_walks"], found["parts"]
    modes = Counter(line["mode"] for line in lines).most_common()
    yield f"Lines: {len(lines):,} ({', '.join(f'{count:,} {mode}' for mode, count in modes)})"
    yield f"  {some_of([line['name'] for line in lines])}"
    yield f"Stations: {found['stations']:,}, with {found['platforms']:,} platforms"
    yield f"Merged by name within {walk_radius:g} m: {found['merged_by_name']:,}"
    yield f"Valid dates ({found['timezone']}):"
    for source, first, last in map(dict.values, found["valid_dates"]):
        yield f"  {source}: {'every day' if last == str(date.max) else f'{first} to {last}'}"
    yield f"Walks in the data: {len(found['given_walks']):,}"
    yield f"Walks derived within {walk_radius:g} m: {len(walks):,}"
    if walks:
        yield f"  {some_of(list(map(' - '.join, walks)))}"
    yield f"Disconnected parts: {len(parts) if len(parts) > 1 else 'none'}"
    for part in parts[1:]:
        yield f"  {len(part):,} stations apart from the largest: {some_of(part)}"
    for feed in feeds:
        yield f"Rows skipped in {feed.network.name}: {feed.network.skipped_rows:,}"
        for (table, cause), rows in islice(feed.skipped.items(), CAUSES_SHOWN):
            yield f"  {table}, {'rows' if len(rows) > 1 else 'row'} {some_of(list(_ranges(rows)))}: {cause}"
        if len(feed.skipped) > CAUSES_SHOWN:
            yield f"  and for {len(feed.skipped) - CAUSES_SHOWN:,} more causes, which --json lists"
    yield from (f"Warning: {warning}" for warning in found["warnings"])


def some_of(names: Sequence[str]) -> str:
    more = len(names) - NAMES_SHOWN
    return ", ".join(names[:NAMES_SHOWN]) + (f" and {more:,} more" if more > 0 else "")


def _walks(network: Network, rules: Sequence[Transfer]) -> set[tuple[int, int]]:
    station = [platform.station for platform in network.platforms]
    ends = ((station[r.origin], station[r.target]) for r in rules if r.way is TransferKind.ON_FOOT)
    return {(min(pair), max(pair)) for pair in ends if pair[0] != pair[1]}


def _ranges(rows: list[int]) -> Iterator[str]:
    for _, run in groupby(enumerate(sorted(rows)), key=lambda pair: pair[1] - pair[0]):
        first, *rest = (row for _, row in run)
        yield f"{first}-{rest[-1]}" if rest else str(first)
