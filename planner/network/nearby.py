"""What the walk radius adds to a network: stations merged by name, and walks between neighbours."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from planner.model.errors import InputError
from planner.network.geometry import metres_between, neighbours
from planner.network.model import Network, Platform, Station, Transfer, Way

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
    """Rules 1 and 2, for a network that has only what its data gives."""
    network = replace(_merged(network, radius), walk_radius=radius)
    derived = [Transfer(origin, target) for origin, target in _unlinked_neighbours(network, radius)]
    return replace(network, transfers=tuple(_measured(network, [*network.transfers, *derived])))


def _near(places: Sequence[Station] | Sequence[Platform], radius: float) -> list[tuple[int, int]]:
    spots = np.array([(place.lat, place.lon) for place in places])
    # Feeds write 0, 0 for a position that they do not know.
    placed = np.flatnonzero(spots.any(axis=1)).tolist()
    return [(placed[a], placed[b]) for _, a, b in neighbours(spots[placed], radius)] if radius else []


def _merged(network: Network, radius: float) -> Network:
    """All of a group must be within the radius of each other, or a row of "23 St"s would become one."""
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
        codes=tuple(dict.fromkeys(code for station in stations for code in station.codes)),
        aliases=tuple(dict.fromkeys(alias for station in stations for alias in station.aliases)),
        other_ids=(*first.other_ids, *(name for other in others for name in (other.id, *other.other_ids))),
    )


def _unlinked_neighbours(network: Network, radius: float) -> Iterator[tuple[int, int]]:
    """Pairs of platforms. What the data says of two stations stands, even if it names only some platforms."""
    homes = [platform.station for platform in network.platforms]
    general = [rule for rule in network.transfers if not any(rule.specificity)]
    linked = {(homes[rule.origin], homes[rule.target]) for rule in general if rule.way is Way.ON_FOOT}
    ruled = {(rule.origin, rule.target) for rule in general}
    for pair in _near(network.platforms, radius):
        for a, b in (pair, pair[::-1]):
            if homes[a] != homes[b] and (homes[a], homes[b]) not in linked and (a, b) not in ruled:
                yield a, b


def _measured(network: Network, rules: list[Transfer]) -> Iterator[Transfer]:
    """Each walk with its length, and with an estimate of its time where the data gives none."""
    platforms = network.platforms
    spots = np.array([(platform.lat, platform.lon) for platform in platforms])
    lengths = metres_between(spots[[rule.origin for rule in rules]], spots[[rule.target for rule in rules]])
    for rule, metres in zip(rules, lengths.tolist(), strict=True):
        leaves_station = platforms[rule.origin].station != platforms[rule.target].station
        if rule.way is not Way.ON_FOOT:
            yield rule
        elif rule.seconds is None and leaves_station:
            yield rule._replace(seconds=walking_seconds(metres), metres=round(metres), estimated=True)
        else:
            yield rule._replace(metres=rule.metres or round(metres))
