"""A plain search over every train of a toy network. It shares nothing with the router but the model."""

from itertools import product

from planner.network.model import TransferKind

NO_WAY = float("inf")


def on_foot(network, change_time):
    """{(platform, platform): (seconds, of which walking)}: a rule as it stands, else a chain of rules."""
    platforms = range(len(network.platforms))
    direct, ruled = {}, set()
    for a, b in product(platforms, platforms):
        rule = next((t for t in network.transfers if (t.origin, t.target) == (a, b)), None)
        together = network.platforms[a].station == network.platforms[b].station
        if rule is not None or together:
            ruled.add((a, b))
        if rule is not None and rule.way is TransferKind.ON_FOOT:
            direct[a, b] = rule.seconds, rule.seconds if a != b else 0
        elif rule is None and together:
            direct[a, b] = change_time, 0
    chained = dict(direct)
    for via, a, b in product(platforms, repeat=3):
        if (a, via) in chained and (via, b) in chained:
            through = tuple(map(sum, zip(chained[a, via], chained[via, b], strict=True)))
            chained[a, b] = min(chained.get((a, b), through), through)
    return direct | {ends: way for ends, way in chained.items() if ends not in ruled and way[0] <= 20 * 60}


def trains_from(pattern, call, ready, rule):
    """The arrival times, call by call, of each train that a rider who is ready then can board."""
    if not pattern.headways:
        return [a for a, d in zip(pattern.arrivals, pattern.departures, strict=True) if d[call] >= ready]
    starts, offset = [], pattern.departures[0, call]
    for band in pattern.headways:
        if rule == "exact":
            starts += [t for t in range(band.start, band.end, band.every) if t + offset >= ready][:1]
        else:
            wait = band.every if rule == "full" else -(-band.every // 2)
            starts += [t for t in [max(band.start, ready + wait - offset)] if t < band.end]
    return [pattern.arrivals[0] + start for start in starts]


def journeys(network, origin, target, start, rule="half", change_time=120):
    """Every (arrival, changes, walking) that no other beats, earliest first.

    Either end is a station's number, or a place as {platform: seconds}.
    """
    ways = on_foot(network, change_time)

    def quickest(sources, sinks):
        if set(sources) & set(sinks):
            return 0, 0
        return min((ways[ends] for ends in product(sources, sinks) if ends in ways), default=None)

    platforms = range(len(network.platforms))
    home, goal = (
        {p: (seconds, seconds) for p, seconds in end.items()}
        if isinstance(end, dict)
        else {
            p: way for p in platforms if (way := quickest(*[network.stations[end].platforms, [p]][::sense]))
        }
        for end, sense in ((origin, 1), (target, -1))
    )
    if isinstance(origin, dict) or isinstance(target, dict):
        direct = (0, 0) if origin == target else None
    else:
        direct = quickest(network.stations[origin].platforms, network.stations[target].platforms)
    found = [(start + direct[0], 0, direct[1])] if direct else []
    waiting = {(p, start + seconds, walking) for p, (seconds, walking) in home.items()}
    seen, changes = set(), 0
    while waiting:
        seen |= waiting
        alighted = {off for rider in waiting for off in _ride(network, rider, rule)}
        found += [(t + way[0], changes, w + way[1]) for p, t, w in alighted if (way := goal.get(p))]
        onward = {
            (q, t + ways[p, q][0], w + ways[p, q][1])
            for p, t, w in alighted
            for q in platforms
            if (p, q) in ways
        }
        waiting = {r for r in onward if not any(s[0] == r[0] and s[1] <= r[1] and s[2] <= r[2] for s in seen)}
        changes += 1
    return sorted({j for j in found if not any(o != j and o[0] <= j[0] and o[1:] <= j[1:] for o in found)})


def _ride(network, rider, rule):
    platform, ready, walked = rider
    for pattern in network.patterns:
        for call, at in enumerate(pattern.platforms):
            if at == platform and pattern.boards[call]:
                for times in trains_from(pattern, call, ready, rule):
                    onward = range(call + 1, len(times))
                    yield from (
                        (int(pattern.platforms[c]), int(times[c]), walked)
                        for c in onward
                        if pattern.alights[c]
                    )


def earliest(network, origin, target, start, rule="half", change_time=120):
    return min((j[0] for j in journeys(network, origin, target, start, rule, change_time)), default=NO_WAY)
