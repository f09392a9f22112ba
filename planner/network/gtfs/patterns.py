"""Groups trips that make the same calls into patterns."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from planner.network.gtfs.stop_times import APPROXIMATE, Calls, Int32s
from planner.network.gtfs.table import FeedTable
from planner.network.gtfs.trips import FeedTrip, Frequency
from planner.network.model import Pattern, TripDetails

MOST_REPEATED_CALLS = 20_000_000
# Some feeds fill stop_headsign with the next stop's name. On more calls than this it is no destination.
NEXT_STOPS_SHOWN = 4


class Numbering(NamedTuple):
    """The network's positions for the feed's ids."""

    lines: dict[str, int]  # by route_id
    services: dict[str, int]  # by trip_id
    station_names: list[str]  # [platform]
    signs: list[str]  # the texts of `Calls.sign`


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
    details: dict[tuple[bytes, bool | None], TripDetails] = {}
    for (_, shape, alone), group in groups.items():
        pattern = _pattern(calls, len(shape) // shapes.itemsize, group, numbering, details)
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


def _pattern(
    calls: Calls,
    length: int,
    group: list[tuple[int, FeedTrip]],
    numbering: Numbering,
    details: dict[tuple[bytes, bool | None], TripDetails],
) -> Pattern:
    """`details` holds those met so far, which the trips that agree in them share."""
    starts = np.array([start for start, _ in group])
    order = np.argsort(calls.departure[starts], kind="stable")
    trips = [group[at][1] for at in order.tolist()]
    at = starts[order, None] + np.arange(length)
    names = [numbering.station_names[platform] for platform in calls.stop[at[0]].tolist()]
    keys = []
    for trip, row in zip(
        trips, np.stack([calls.sequence[at], calls.sign[at], calls.flags[at]], 1), strict=True
    ):
        keys.append((row.tobytes(), trip.wheelchair))
        if keys[-1] not in details:
            details[keys[-1]] = _details(row, trip.wheelchair, numbering.signs, names)
    numbers = tuple(trip.number for trip in trips)
    first = Calls._make(column[at[0]] for column in calls)
    return Pattern(
        line=numbering.lines[trips[0].route],
        platforms=first.stop,
        boards=first.boards,
        alights=first.alights,
        arrivals=calls.arrival[at],
        departures=calls.departure[at],
        trip_ids=tuple(trip.id for trip in trips),
        towards=tuple(trip.towards or names[-1] for trip in trips),
        services=np.array([numbering.services[trip.id] for trip in trips], np.int32),
        numbers=numbers if any(numbers) else (),
        details=tuple(details[key] for key in keys),
    )


def _details(row: Int32s, wheelchair: bool | None, signs: list[str], names: list[str]) -> TripDetails:
    sequences, picks, flags = row
    pickups, drop_offs = flags & 3, flags >> 2 & 3
    headsigns = tuple(signs[pick] for pick in picks.tolist()) if picks.any() else ()
    next_stops = sum(sign == name for sign, name in zip(headsigns, names[1:], strict=False))
    return TripDetails(
        sequences=tuple(sequences.tolist()),
        headsigns=() if next_stops > max(NEXT_STOPS_SHOWN, len(names) / 2) else headsigns,
        approximate=tuple((flags & APPROXIMATE > 0).tolist()) if (flags & APPROXIMATE).any() else (),
        pickups=tuple(pickups.tolist()) if pickups.max() > 1 else (),
        drop_offs=tuple(drop_offs.tolist()) if drop_offs.max() > 1 else (),
        wheelchair=wheelchair,
    )


def _repeated(model: Pattern, frequencies: list[Frequency]) -> Iterator[Pattern]:
    """A trip's frequencies: timetabled if exact_times=1, and otherwise headways."""
    zero = model.departures[0, 0]
    arrivals, departures = np.maximum(model.arrivals - zero, 0), model.departures - zero
    if headways := tuple(frequency.headway for frequency in frequencies if not frequency.exact):
        yield replace(model, arrivals=arrivals, departures=departures, headways=headways)
    if starts := sorted({t for each in frequencies if each.exact for t in each.headway.departures}):
        later = np.array(starts, np.int32)[:, None]
        yield replace(model.only([0] * len(starts)), arrivals=arrivals + later, departures=departures + later)
