"""How a new timetable differs from the one in use: each line's trains a day, its stations and its dates."""

from collections.abc import Iterator
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np

from planner.network.klang_valley.timetable_file import DAYS
from planner.network.model import Network

SHARE_KEPT = 0.75  # of a line's trains on a day, and of its stations; timetables change by less
WEEKS_COMPARED = 3  # each weekday counts at its fullest, so that one holiday or closure does not


class LineService(NamedTuple):
    name: str
    source: str
    trains: tuple[int, ...]  # [weekday]
    stops: int
    last: date

    def __str__(self) -> str:
        return "{} on Tuesdays, {} on Saturdays, {} on Sundays".format(
            *(self.trains[day] for day in (1, 5, 6))
        )


def line_services(network: Network, today: date) -> dict[str, LineService]:
    """By line id: what a plan would ride in the coming weeks."""
    trains = np.zeros((len(network.lines), WEEKS_COMPARED, 7), np.int64)
    for ahead in range(7 * WEEKS_COMPARED):
        day = today + timedelta(days=ahead)
        running = network.calendar.on(day, ()).services
        for pattern in network.patterns:
            trains[pattern.line, ahead // 7, day.weekday()] += (
                pattern.repeats * running[pattern.services].sum()
            )
    found = {}
    for at, line in enumerate(network.lines):
        patterns = [pattern for pattern in network.patterns if pattern.line == at]
        services = [network.calendar.services[each] for pattern in patterns for each in pattern.services]
        source = network.calendar.sources[services[0].source]
        found[line.id] = LineService(
            name=line.name,
            source=source.name,
            trains=tuple(trains[at].max(axis=0).tolist()),
            stops=len({platform for pattern in patterns for platform in pattern.platforms.tolist()}),
            last=min(source.last, max(service.ends for service in services)),
        )
    return found


def setback(old: LineService, new: LineService | None) -> str | None:
    """What makes the new service of a line worse than the old, if anything."""
    if new is None:
        return f"the {old.name} has no trains at all"
    if new.last < old.last:
        return f"the timetable of the {old.name} ends on {new.last}, against {old.last} before"
    for name, before, after in zip(DAYS, old.trains, new.trains, strict=True):
        if after < SHARE_KEPT * before:
            return f"the {old.name} has {after} trains on a {name}, against {before} before"
    if new.stops < SHARE_KEPT * old.stops:
        return f"the {old.name} calls at {new.stops} stops, against {old.stops} before"
    return None


def changes(old: dict[str, LineService], new: dict[str, LineService]) -> Iterator[str]:
    for line_id, line in new.items():
        if line_id not in old:
            yield f"{line.name} is new: {line}"
        elif line.trains != old[line_id].trains:
            yield f"{line.name}: {line} (before: {old[line_id]})"
