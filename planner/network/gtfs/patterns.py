"""Groups trips that make the same calls into patterns."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from planner.network.gtfs.stop_times import Calls
from planner.network.gtfs.table import FeedTable
from planner.network.gtfs.trips import FeedTrip, Frequency
from planner.network.model import Pattern

MOST_REPEATED_CALLS = 20_000_000


class Numbering(NamedTuple):
    """The network's positions for the feed's ids."""

    lines: dict[str, int]  # by route_id
    services: dict[str, int]  # by trip_id
    station_names: list[str]  # [platform]


def patterns_of(
    calls: Calls, trips: list[FeedTrip], frequencies: dict[str, list[Frequency]], numbering: Numbering
) -> Iterator[Pattern]:
    """The patterns. A trip with frequencies has its own."""
    shapes = calls.stop << 2 | calls.boards.astype(np.int32) << 1 | calls.alights
    bounds = calls.trip_bounds()
    groups: defaultdict[tuple[str, bytes, str | None], list[tuple[int, FeedTrip]]] = defaultdict(list)
    for number, (start, end) in zip(calls.trip[bounds[:-1]].tolist(), pairwise(bounds.tolist()), strict=True):
        trip = trips[number]
        alone = trip.id if trip.id in frequencies else None
        groups[trip.route, shapes[start:end].tobytes(), alone].append((start, trip))
    for (_, shape, alone), group in groups.items():
        pattern = _pattern(calls, len(shape) // shapes.itemsize, group, numbering)
        yield from [pattern] if alone is None else _repeated(pattern, frequencies[alone])


def check_repeats(
    table: FeedTable, frequencies: dict[str, list[Frequency]], lengths: dict[FeedTrip, int]
) -> None:
    """Refuses frequencies that make more trains than memory holds."""
    total = 0
    for trip, length in lengths.items():
        for frequency in frequencies.get(trip.id, ()):
            total += length * len(frequency.headway.departures)
            if total > MOST_REPEATED_CALLS:
                cause = f"the headways make too many trains: the limit is {MOST_REPEATED_CALLS:,} calls"
                raise table.fault(frequency.row, cause)


def _pattern(calls: Calls, length: int, group: list[tuple[int, FeedTrip]], numbering: Numbering) -> Pattern:
    starts = np.array([start for start, _ in group])
    order = np.argsort(calls.departure[starts], kind="stable")
    trips = [group[at][1] for at in order.tolist()]
    at = starts[order, None] + np.arange(length)
    terminus = numbering.station_names[calls.stop[at[0, -1]]]
    return Pattern(
        line=numbering.lines[trips[0].route],
        platforms=calls.stop[at[0]],
        boards=calls.boards[at[0]],
        alights=calls.alights[at[0]],
        arrivals=calls.arrival[at],
        departures=calls.departure[at],
        trip_ids=tuple(trip.id for trip in trips),
        towards=tuple(trip.towards or terminus for trip in trips),
        services=np.array([numbering.services[trip.id] for trip in trips], np.int32),
    )


def _repeated(model: Pattern, frequencies: list[Frequency]) -> Iterator[Pattern]:
    """A trip's frequencies: timetabled if exact_times=1, and otherwise headways."""
    zero = model.departures[0, 0]
    arrivals, departures = np.maximum(model.arrivals - zero, 0), model.departures - zero
    if headways := tuple(frequency.headway for frequency in frequencies if not frequency.exact):
        yield replace(model, arrivals=arrivals, departures=departures, headways=headways)
    if starts := sorted({t for each in frequencies if each.exact for t in each.headway.departures}):
        later = np.array(starts, np.int32)[:, None]
        yield replace(
            model,
            arrivals=arrivals + later,
            departures=departures + later,
            trip_ids=model.trip_ids * len(starts),
            towards=model.towards * len(starts),
            services=model.services.repeat(len(starts)),
        )
