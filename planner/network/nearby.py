"""What the walk radius adds to a network: stations merged by name, and walks between neighbours."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from planner.model import InputError
from planner.network.geometry import metres_between, neighbours
from planner.network.model import Network, Platform, Station, Transfer, TransferKind

LARGEST_RADIUS = 5000
STAIRS_AND_GATES_MIN = 2
METRES_A_MINUTE = 80


def walking_seconds(metres: float) -> int:
    """An estimate from the straight line between two platforms, in whole minutes."""
    return 60 * math.ceil(STAIRS_AND_GATES_MIN + metres / METRES_A_MINUTE)


def check_radius(radius: float) -> None:
    if not 0 <= radius <= LARGEST_RADIUS:
        raise InputError(f"The walk radius must be between 0 and {LARGEST_RADIUS} metres.")


def with_walks(network: Network, radius: float) -> Network:
    """The network with near namesakes merged, and walks between neighbours."""
    network = replace(_merged(network, radius), walk_radius=radius)
    derived = [
        Transfer(origin, target, derived=True) for origin, target in _unlinked_neighbours(network, radius)
    ]
    return replace(network, transfers=tuple(_measured(network, [*network.transfers, *derived])))


def _near(places: Sequence[Station] | Sequence[Platform], radius: float) -> list[tuple[int, int]]:
    points = np.array([(place.lat, place.lon) for place in places])
    # Feeds write 0, 0 for a position that they do not know.
    placed = np.flatnonzero(points.any(axis=1)).tolist()
    return [(placed[a], placed[b]) for a, b in neighbours(points[placed], radius)] if radius else []


def _merged(network: Network, radius: float) -> Network:
    """Namesakes as one station, if all are near each other: a row of "23 St"s stays apart."""
    names = ["".join(filter(str.isalnum, s.name.casefold())) or s.name for s in network.stations]
    pairs = [(a, b) for a, b in _near(network.stations, radius) if names[a] == names[b]]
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
    return replace(
        first,
        lat=sum(station.lat for station in stations) / len(stations),
        lon=sum(station.lon for station in stations) / len(stations),
        platforms=tuple(platform for station in stations for platform in station.platforms),
        codes=tuple(dict.fromkeys(code for s in stations for code in s.codes)),
        aliases=tuple(dict.fromkeys(alias for s in stations for alias in s.aliases)),
        other_ids=(*first.other_ids, *(name for other in others for name in (other.id, *other.other_ids))),
    )


def _unlinked_neighbours(network: Network, radius: float) -> Iterator[tuple[int, int]]:
    """Near platforms, unless the data links their stations or has a rule for them."""
    station = [platform.station for platform in network.platforms]
    general = [rule for rule in network.transfers if not any(rule.specificity)]
    linked = {
        (station[rule.origin], station[rule.target]) for rule in general if rule.way is TransferKind.ON_FOOT
    }
    ruled = {(rule.origin, rule.target) for rule in general}
    for pair in _near(network.platforms, radius):
        for a, b in (pair, pair[::-1]):
            if station[a] != station[b] and (station[a], station[b]) not in linked and (a, b) not in ruled:
                yield a, b


def _measured(network: Network, rules: list[Transfer]) -> Iterator[Transfer]:
    """Each walk with its length, and with an estimate of its time where the data gives none."""
    platforms = network.platforms
    points = np.array([(platform.lat, platform.lon) for platform in platforms])
    lengths = metres_between(points[[rule.origin for rule in rules]], points[[rule.target for rule in rules]])
    for rule, metres in zip(rules, lengths.tolist(), strict=True):
        leaves_station = platforms[rule.origin].station != platforms[rule.target].station
        if rule.way is not TransferKind.ON_FOOT:
            yield rule
        elif rule.seconds is None and leaves_station:
            yield rule._replace(seconds=walking_seconds(metres), metres=round(metres), estimated=True)
        else:
            yield rule._replace(metres=rule.metres or round(metres))
