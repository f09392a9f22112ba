"""Several feeds' networks as one. Their ids may collide."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from planner.model import InputError
from planner.network.calendar import Calendar
from planner.network.clock import same_clock
from planner.network.model import Network, Transfer


def merged(name: str, parts: Sequence[Network]) -> Network:
    """The parts as one network. A station whose id is taken twice gets its feed's number: "2:A"."""
    first = parts[0]
    uses = Counter(station.id for part in parts for station in part.stations)
    whole = Network(name, first.timezone, (), (), (), (), Calendar((), ()))
    for number, part in enumerate(parts, 1):
        _check_same_clock(first, part)
        stations = []
        for station in part.stations:
            own_id = station.id
            while own_id in uses and (uses[own_id] > 1 or own_id != station.id):
                own_id = f"{number}:{own_id}"
            former = (station.id,) if own_id != station.id else ()
            stations.append(replace(station, id=own_id, other_ids=former + station.other_ids))
        whole = _joined(whole, replace(part, stations=tuple(stations)))
    return replace(whole, credit="; ".join(dict.fromkeys(part.credit for part in parts if part.credit)))


def _check_same_clock(first: Network, other: Network) -> None:
    if not same_clock(first.timezone, other.timezone, other.calendar):
        raise InputError(
            f"{first.name} is in the time zone {first.timezone}, but {other.name} is in {other.timezone}. "
            "A network keeps one clock: import them apart."
        )


def _joined(whole: Network, part: Network) -> Network:
    """Both, with the part's positions moved past the whole's."""
    stations, platforms, lines = len(whole.stations), len(whole.platforms), len(whole.lines)
    services, sources = whole.calendar.services, whole.calendar.source_names

    def moved(rule: Transfer) -> Transfer:
        a, b = (
            t if t.line is None else t._replace(line=t.line + lines) for t in (rule.arriving, rule.leaving)
        )
        return rule._replace(
            origin=rule.origin + platforms, target=rule.target + platforms, arriving=a, leaving=b
        )

    return replace(
        whole,
        stations=whole.stations
        + tuple(replace(s, platforms=tuple(at + platforms for at in s.platforms)) for s in part.stations),
        platforms=whole.platforms + tuple(replace(p, station=p.station + stations) for p in part.platforms),
        lines=whole.lines
        + tuple(
            line if line.tariff is None else replace(line, tariff=line.tariff + len(whole.tariffs))
            for line in part.lines
        ),
        patterns=whole.patterns
        + tuple(
            replace(
                p, line=p.line + lines, platforms=p.platforms + platforms, services=p.services + len(services)
            )
            for p in part.patterns
        ),
        calendar=Calendar(
            services + tuple(replace(s, source=s.source + len(sources)) for s in part.calendar.services),
            sources + part.calendar.source_names,
        ),
        transfers=whole.transfers + tuple(map(moved, part.transfers)),
        notes=whole.notes + part.notes,
        tariffs=whole.tariffs + part.tariffs,
        skipped_rows=whole.skipped_rows + part.skipped_rows,
    )
