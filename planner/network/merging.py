"""Several feeds' networks as one. Their ids may collide."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from zoneinfo import ZoneInfo

from planner.model.errors import InputError
from planner.network.calendar import Calendar
from planner.network.model import Network, Train


def merged(name: str, parts: Sequence[Network]) -> Network:
    """Stops and trips keep their ids. A station whose id is taken twice gets its feed's number: "2:A"."""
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
    years = {min(source.last.year, 2100) for source in other.calendar.sources.values()}
    moments = [datetime(year, month, 15) for year in years for month in range(1, 13)]
    ours, theirs = ZoneInfo(first.timezone), ZoneInfo(other.timezone)
    if any(ours.utcoffset(moment) != theirs.utcoffset(moment) for moment in moments):
        raise InputError(
            f"{first.name} is in the time zone {first.timezone}, but {other.name} is in {other.timezone}. "
            "A network keeps one clock: import them apart."
        )


def _joined(whole: Network, part: Network) -> Network:
    stations, platforms, lines = len(whole.stations), len(whole.platforms), len(whole.lines)
    services, sources = len(whole.calendar.services), len(whole.calendar.source_names)

    def moved(train: Train) -> Train:
        return train if train.line is None else train._replace(line=train.line + lines)

    return replace(
        whole,
        stations=whole.stations
        + tuple(replace(s, platforms=tuple(at + platforms for at in s.platforms)) for s in part.stations),
        platforms=whole.platforms + tuple(replace(p, station=p.station + stations) for p in part.platforms),
        lines=whole.lines + part.lines,
        patterns=whole.patterns
        + tuple(
            replace(p, line=p.line + lines, platforms=p.platforms + platforms, services=p.services + services)
            for p in part.patterns
        ),
        calendar=Calendar(
            whole.calendar.services
            + tuple(replace(s, source=s.source + sources) for s in part.calendar.services),
            whole.calendar.source_names + part.calendar.source_names,
        ),
        transfers=whole.transfers
        + tuple(
            rule._replace(
                origin=rule.origin + platforms,
                target=rule.target + platforms,
                arriving=moved(rule.arriving),
                leaving=moved(rule.leaving),
            )
            for rule in part.transfers
        ),
        skipped_rows=whole.skipped_rows + part.skipped_rows,
    )
