"""What the walk radius adds to a network: stations merged by name, and walks between neighbours."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

import numpy as np
from numpy.typing import NDArray

from planner.model import InputError
from planner.network.geometry import DETOUR, metres_between, neighbours
from planner.network.model import Network, Platform, Station, Transfer, TransferKind

LARGEST_RADIUS = 5000
STAIRS_AND_GATES_MIN = 2
METRES_A_MINUTE = 80
FAR_PLATFORMS_M = 160  # more than the usual change time covers
UNKNOWN_WALK_M = 400  # where the data links a stop that has no position

Points = NDArray[np.float64]  # [place, (lat, lon)]


def walking_seconds(metres: float) -> int:
    """An estimate from the straight line between two platforms, in whole minutes."""
    return 60 * math.ceil(STAIRS_AND_GATES_MIN + metres / METRES_A_MINUTE)


def check_radius(radius: float) -> None:
    if not 0 <= radius <= LARGEST_RADIUS:
        raise InputError(f"The walk radius must be between 0 and {LARGEST_RADIUS} metres.")


def with_walks(network: Network, radius: float) -> Network:
    """The network with near namesakes merged, and with walks between neighbours and far-apart platforms."""
    network = replace(_merged(network, radius), walk_radius=radius)
    points = _points(network.platforms, [network.stations[p.station].located for p in network.platforms])
    general = [rule for rule in network.transfers if not any(rule.specificity)]
    own = [*network.transfers, *_far_platforms(network, points, general)]
    walks = _derived_walks(network, points, general)
    return replace(network, transfers=(*_measured(network, points, own), *walks))


def _points(places: Sequence[Station] | Sequence[Platform], wanted: list[bool]) -> Points:
    """Their positions, with NaN for those not wanted, and for 0, 0, which older imports may hold."""
    points = np.array([(place.lat, place.lon) for place in places])
    points[~(points.any(axis=1) & np.array(wanted))] = np.nan
    return points


def _near(points: Points, radius: float) -> list[tuple[int, int]]:
    placed = np.flatnonzero(~np.isnan(points[:, 0])).tolist()
    return [(placed[a], placed[b]) for a, b in neighbours(points[placed], radius)] if radius else []


def _merged(network: Network, radius: float) -> Network:
    """Namesakes as one station, if all are near each other: a row of "23 St"s stays apart."""
    names = ["".join(filter(str.isalnum, s.name.casefold())) or s.name for s in network.stations]
    uses = Counter(names)
    shared = [
        station.located and uses[name] > 1 for station, name in zip(network.stations, names, strict=True)
    ]
    points = _points(network.stations, shared)
    pairs = [(a, b) for a, b in _near(points, radius) if names[a] == names[b]]
    if not pairs:
        return network
    near, groups = set(pairs), [[station] for station in range(len(names))]
    for a, b in pairs:
        across = product(groups[a], groups[b])
        if groups[a] is not groups[b] and all((min(pair), max(pair)) in near for pair in across):
            group = sorted(groups[a] + groups[b])
            for station in group:
                groups[station] = group
    heads = {head: at for at, head in enumerate(dict.fromkeys(group[0] for group in groups))}
    return replace(
        network,
        stations=tuple(_as_one([network.stations[station] for station in groups[head]]) for head in heads),
        platforms=tuple(replace(p, station=heads[groups[p.station][0]]) for p in network.platforms),
        landmarks=tuple(replace(m, station=heads[groups[m.station][0]]) for m in network.landmarks),
    )


def _as_one(stations: list[Station]) -> Station:
    first, *others = stations
    if not others:
        return first
    return replace(
        first,
        lat=sum(station.lat for station in stations) / len(stations),
        lon=sum(station.lon for station in stations) / len(stations),
        platforms=tuple(platform for station in stations for platform in station.platforms),
        codes=tuple(dict.fromkeys(code for s in stations for code in s.codes)),
        aliases=tuple(dict.fromkeys(alias for s in stations for alias in s.aliases)),
        entrances=tuple(entrance for s in stations for entrance in s.entrances),
        on_demand=tuple(dict.fromkeys(service for s in stations for service in s.on_demand)),
        other_ids=(*first.other_ids, *(name for other in others for name in (other.id, *other.other_ids))),
    )


def _lengths(points: Points, pairs: Sequence[tuple[int, int]]) -> list[float]:
    ends = np.array(pairs, np.intp).reshape(-1, 2)
    lengths: list[float] = metres_between(points[ends[:, 0]], points[ends[:, 1]]).tolist()
    return lengths


def _far_platforms(network: Network, points: Points, general: list[Transfer]) -> Iterator[Transfer]:
    """Changes within a station that the data says nothing of, and that are too far for the change time."""
    ruled = {rule[:2] for rule in general}
    for station in network.stations:
        own = list(station.platforms)
        if len(own) > 1:
            far = np.argwhere(metres_between(points[own, None], points[own]) > FAR_PLATFORMS_M).tolist()
            yield from (Transfer(own[a], own[b]) for a, b in far if (own[a], own[b]) not in ruled)


def _derived_walks(network: Network, points: Points, general: list[Transfer]) -> Iterator[Transfer]:
    """Between near platforms, unless the data links their stations or has a rule for them."""
    station = [platform.station for platform in network.platforms]
    linked = {(station[r.origin], station[r.target]) for r in general if r.way is TransferKind.ON_FOOT}
    ruled = {rule[:2] for rule in general}
    pairs = [(a, b) for a, b in _near(points, network.walk_radius) if station[a] != station[b]]
    for pair, metres in zip(pairs, _lengths(points, pairs), strict=True):
        # Between two bus or tram stops there are no stairs. Only a network with streets is held to that.
        level = network.streets is not None and all(map(network.on_street, pair))
        seconds = math.ceil(60 * DETOUR * metres / METRES_A_MINUTE) if level else walking_seconds(metres)
        walk = seconds, TransferKind.ON_FOOT, round(metres), True
        for a, b in (pair, pair[::-1]):
            if (station[a], station[b]) not in linked and (a, b) not in ruled:
                yield Transfer(a, b, *walk, derived=True, walk_only=level)


def _measured(network: Network, points: Points, rules: list[Transfer]) -> Iterator[Transfer]:
    """Each walk with its length, and with an estimate of its time where the data gives none."""
    for rule, length in zip(rules, _lengths(points, [rule[:2] for rule in rules]), strict=True):
        within = network.platforms[rule.origin].station == network.platforms[rule.target].station
        metres = 0 if math.isnan(length) else round(length)
        if rule.way is not TransferKind.ON_FOOT:
            yield rule
        elif rule.seconds is None and (not within or metres >= FAR_PLATFORMS_M):
            seconds = walking_seconds(UNKNOWN_WALK_M if math.isnan(length) else length)
            yield rule._replace(seconds=seconds, metres=metres, estimated=True, walk_only=within)
        else:
            yield rule._replace(metres=rule.metres or metres)
