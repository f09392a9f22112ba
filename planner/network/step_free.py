"""A network as a rider who cannot use steps sees it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from planner.model import Leg, Ride
from planner.network.model import Network, Pattern, Transfer, TransferKind
from planner.phrases import say


@lru_cache(maxsize=4)
def step_free(network: Network) -> Network:
    """Without the trips, platforms and changes that have steps. Where the data is silent, all stays."""
    usable = np.array([platform.wheelchair is not False for platform in network.platforms])
    stepped = any(each.wheelchair is False for pattern in network.patterns for each in pattern.details)
    if usable.all() and not stepped and not any(t.stepped or t.step_free_s for t in network.transfers):
        return network
    patterns = (_usable_part(pattern, usable) for pattern in network.patterns)
    return replace(
        network,
        patterns=tuple(pattern for pattern in patterns if pattern.trip_ids),
        transfers=tuple(_without_steps(rule, usable) for rule in network.transfers),
        without_steps=True,
        underlying=network.underlying and step_free(network.underlying),
    )


def step_free_notes(network: Network, legs: Sequence[Leg]) -> Iterator[str]:
    """Where the data does not say whether those legs are free of steps."""
    platforms = {(network.stations[p.station].id, p.id): at for at, p in enumerate(network.platforms)}
    rides = [
        leg
        for leg in legs
        if isinstance(leg, Ride)
        and (leg.origin.station_id, leg.origin.stop_id) in platforms
        and not leg.is_taxi
    ]
    ends = [(ride.origin, ride.target) for ride in rides]
    seated = {(a.target, b.origin) for a, b in pairwise(rides) if b.stays_aboard}
    used = [place for pair in ends for place in pair if not any(place in pair for pair in seated)]
    unknown = [
        p.station for p in used if network.platforms[platforms[p.station_id, p.stop_id]].wheelchair is None
    ]
    if unknown:
        yield say("network.steps_unknown", stations=", ".join(dict.fromkeys(unknown)))
    accessible = {
        (network.lines[pattern.line].id, trip_id)
        for pattern in network.patterns
        for trip_id, details in zip(pattern.trip_ids, pattern.details, strict=False)
        if details.wheelchair
    }
    if lines := list(dict.fromkeys(r.line for r in rides if (r.line_id, r.trip_id) not in accessible)):
        yield say("network.boarding_unknown", lines=", ".join(lines))


def _usable_part(pattern: Pattern, usable: NDArray[np.bool_]) -> Pattern:
    rows = [row for row in range(len(pattern.trip_ids)) if pattern.details_of(row).wheelchair is not False]
    here = usable[pattern.platforms]
    return replace(pattern.only(rows), boards=pattern.boards & here, alights=pattern.alights & here)


def _without_steps(rule: Transfer, usable: NDArray[np.bool_]) -> Transfer:
    if rule.way is not TransferKind.ON_FOOT:
        return rule
    if rule.stepped or not (usable[rule.origin] and usable[rule.target]):
        return rule._replace(way=TransferKind.FORBIDDEN, seconds=None, timed=False)
    if rule.step_free_s is None or rule.step_free_s <= (rule.seconds or 0):
        return rule
    # A train that waits for others may not wait for the lift.
    return rule._replace(
        seconds=rule.step_free_s, walk_only=rule.walk_only or rule.seconds is None, timed=False
    )
