"""pathways.txt, as the walks between platforms with and without steps."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from planner.formats.text import quoted
from planner.network.geometry import metres_between
from planner.network.gtfs import fields
from planner.network.gtfs.stops import BOARDING_AREA, ENTRANCE, Stops
from planner.network.gtfs.table import BadCell, FeedRow, FeedTable
from planner.network.model import Platform, Transfer
from planner.network.nearby import METRES_A_MINUTE

if TYPE_CHECKING:
    import networkx as nx

LONGEST_PATH_S = 30 * 60
STEEPEST_RAMP = 0.083  # for a wheelchair, by the GTFS reference
SECONDS_A_STAIR = 1
# By pathway_mode, where a row gives no time and its length says little: stairs, an escalator, a lift.
USUAL_SECONDS = {2: 30, 4: 30, 5: 90}

_STAIRS, _ESCALATOR = 2, 4
_MODE, _FLAG, _SECONDS = fields.between(1, 7), fields.between(0, 1), fields.between(0, 86_400)


class Pathways(NamedTuple):
    platforms: tuple[Platform, ...]  # with `wheelchair` filled in where the paths from the street show it
    walks: list[Transfer]


def read_pathways(table: FeedTable, stops: Stops, platforms: tuple[Platform, ...]) -> Pathways:
    if not table.exists:
        return Pathways(platforms, [])
    import networkx as nx

    every: nx.MultiDiGraph[str] = nx.MultiDiGraph()
    optional = ("length", "traversal_time", "stair_count", "max_slope")
    for row in table.rows(("from_stop_id", "to_stop_id", "pathway_mode", "is_bidirectional"), optional):
        try:
            every.add_edges_from(_edges(row, stops))
        except BadCell as bad:
            row.skip(bad)
    # Pathways lead to a platform's boarding areas, where it has any.
    for stop_id, row in stops.rows.items():
        if row.text("location_type") == BOARDING_AREA and stop_id in every:
            ends = stop_id, row.text("parent_station")
            every.add_edges_from([ends, ends[::-1]], weight=0, level=True, guessed=False)
    level: nx.MultiDiGraph[str] = nx.MultiDiGraph(edge for edge in every.edges(data=True) if edge[2]["level"])
    level.add_nodes_from(every)
    return Pathways(_with_access(platforms, every, level, stops), list(_walks(platforms, every, level)))


def _edges(row: FeedRow, stops: Stops) -> list[tuple[str, str, dict[str, float]]]:
    ends = row.text("from_stop_id"), row.text("to_stop_id")
    if missing := [end for end in ends if end not in stops.rows]:
        raise BadCell(f"the stop {quoted(missing[0])} is not in stops.txt")
    mode, both_ways = row.value("pathway_mode", _MODE), row.value("is_bidirectional", _FLAG)
    stairs = abs(row.optional("stair_count", fields.number) or 0)
    steep = abs(row.optional("max_slope", fields.number) or 0) > STEEPEST_RAMP
    given = row.optional("traversal_time", _SECONDS)
    seconds = float(given or 0)
    if given is None:
        metres = abs(row.optional("length", fields.number) or _straight_line(ends, stops))
        seconds = max(60 * metres / METRES_A_MINUTE, stairs * SECONDS_A_STAIR or USUAL_SECONDS.get(mode, 0))
    level = mode not in (_STAIRS, _ESCALATOR) and not stairs and not steep
    facts = {"weight": seconds, "level": level, "guessed": given is None}
    return [(*ends, facts), (ends[1], ends[0], facts)][: 1 + both_ways]


def _straight_line(ends: tuple[str, str], stops: Stops) -> float:
    here, there = map(stops.point, ends)
    return float(metres_between(here, there)) if here and there else 0


def _walks(
    platforms: tuple[Platform, ...], every: "nx.MultiDiGraph[str]", level: "nx.MultiDiGraph[str]"
) -> Iterator[Transfer]:
    import networkx as nx

    positions = {platform.id: at for at, platform in enumerate(platforms) if platform.id in every}
    for stop_id, origin in positions.items():
        quickest = nx.single_source_dijkstra_path_length(every, stop_id, LONGEST_PATH_S)
        step_free = nx.single_source_dijkstra_path_length(level, stop_id, LONGEST_PATH_S)
        guessed = any(facts["guessed"] for *_, facts in every.edges(quickest, data=True))
        for target, seconds in quickest.items():
            if target in positions and target != stop_id:
                yield Transfer(
                    origin,
                    positions[target],
                    math.ceil(seconds),
                    estimated=guessed,
                    walk_only=True,
                    stepped=target not in step_free,
                    step_free_s=math.ceil(step_free[target]) if target in step_free else None,
                )


def _with_access(
    platforms: tuple[Platform, ...],
    every: "nx.MultiDiGraph[str]",
    level: "nx.MultiDiGraph[str]",
    stops: Stops,
) -> tuple[Platform, ...]:
    import networkx as nx

    doors = [
        node for node in every if node in stops.rows and stops.rows[node].text("location_type") == ENTRANCE
    ]
    usable = [door for door in doors if stops.wheelchair(door) is not False]
    reached = {node for layer in nx.bfs_layers(every, doors) for node in layer}
    step_free = {node for layer in nx.bfs_layers(level, usable) for node in layer}
    return tuple(
        replace(p, wheelchair=p.id in step_free) if p.wheelchair is None and p.id in reached else p
        for p in platforms
    )
