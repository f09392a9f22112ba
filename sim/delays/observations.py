"""Scheduled and actual times, from tables with a row for each call of a train."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from datetime import date, datetime
from functools import lru_cache
from itertools import compress, pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from planner.formats.tables import read_table
from planner.formats.text import at, quoted
from planner.formats.values import parse_date, parse_day_time, parse_moment
from planner.model import DAY_S, InputError
from sim.delays.lateness import Floats

MOST_OBSERVATIONS = 1_000_000
MOST_CALLS = 400  # of one train
EARLIEST_S, LATEST_S = -3600, 6 * 3600  # beyond these, a time belongs to another train
DISORDER_S = 120  # a departure this long after one from a later stop is of the way back
RARE_SHARE = 0.05  # of the rows: more disorder than this has another cause

COLUMNS = ("date", "route_id", "trip_id", "scheduled", "actual")
OPTIONAL = ("stop_id", "scheduled_arrival", "actual_arrival")
ALIASES = {
    **dict.fromkeys(("day", "service_date"), "date"),
    **dict.fromkeys(("line", "route", "line_id"), "route_id"),
    **dict.fromkeys(("trip", "train"), "trip_id"),
    **dict.fromkeys(("stop", "station"), "stop_id"),
    **dict.fromkeys(("planned", "scheduled_time"), "scheduled"),
    **dict.fromkeys(("observed", "actual_time"), "actual"),
}
_WHOLE = re.compile(r"^(\d+)\.0$")  # a numeric id, as a data frame with gaps writes it
_CANCELLED = ("cancelled", "canceled")
_NO_TIME = ("", "-", "na", "n/a", "null", *_CANCELLED)
_LEFT_OUT = {
    "untimed": "Rows left out, with no actual time: {count:,}.",
    "far": "Rows left out, more than 1 hour early or 6 hours late: {count:,}.",
    "repeated": "Rows left out, as repeats of an earlier one: {count:,}.",
    "turned": "Rows left out, because the train had already left a later stop: {count:,}.",
}


class ObservedTrip(NamedTuple):
    """One train on one day. Its calls are in the timetable's order."""

    day: date
    trip_id: str
    stops: tuple[str, ...]
    scheduled: Floats  # seconds of the day
    late: Floats
    sets_out: float  # the earliest call at which this trip was seen on any day
    late_arriving: Floats | None = None  # None: only departures were observed


class Observations(NamedTuple):
    lines: dict[str, list[ObservedTrip]]
    notes: tuple[str, ...]
    cancelled: frozenset[tuple[date, str]] = frozenset()  # trips that are marked so, and have no time


class _TripKey(NamedTuple):
    line: str
    day: date
    trip_id: str


_Calls = dict[
    tuple[int, str], tuple[int, int]
]  # lateness on leaving and on arriving, by scheduled time and stop


def read_observations(paths: Sequence[Path]) -> Observations:
    trains: defaultdict[_TripKey, _Calls] = defaultdict(dict)
    left_out: Counter[str] = Counter()
    cancelled = set()
    rows = ((path, row) for path in paths for row in read_table(path, COLUMNS, OPTIONAL, aliases=ALIASES))
    for count, (path, row) in enumerate(rows):
        with at(f"{path}, row {row.number}"):
            if count == MOST_OBSERVATIONS:
                advice = "Fit fewer lines or days at a time."
                raise InputError(f"there are more than {MOST_OBSERVATIONS:,} rows. {advice}")
            left_out[_add(row.cells, trains)] += 1
            if row.cells["actual"].lower() in _CANCELLED:
                cancelled.add((_date(row.cells["date"]), row.cells["trip_id"]))
    lines = _by_line(trains)
    for line, trips in lines.items():
        lines[line] = _one_way(trips)
        left_out["turned"] += calls_of(trips) - calls_of(lines[line])
    notes = (text.format(count=left_out[why]) for why, text in _LEFT_OUT.items() if left_out[why])
    return Observations(lines, tuple(notes), frozenset(cancelled - {(t.day, t.trip_id) for t in trains}))


def calls_of(trips: Iterable[ObservedTrip]) -> int:
    return sum(len(trip.late) for trip in trips)


def _add(cells: dict[str, str], trains: defaultdict[_TripKey, _Calls]) -> str:
    """Why the row was left out, if it was."""
    for column in COLUMNS[:-1]:
        if not cells[column]:
            raise InputError(f'"{column}" is empty.')
    train = _TripKey(cells["route_id"], _date(cells["date"]), cells["trip_id"])
    scheduled = _seconds(cells["scheduled"])
    if cells["actual"].lower() in _NO_TIME:
        return "untimed"
    late = _late(cells["scheduled"], cells["actual"])
    if not EARLIEST_S <= late <= LATEST_S:
        return "far"
    if (call := (scheduled, _WHOLE.sub(r"\1", cells["stop_id"]))) in trains[train]:
        return "repeated"
    if len(trains[train]) == MOST_CALLS:
        raise InputError(f"trip {quoted(train.trip_id)} has more than {MOST_CALLS} calls on one day.")
    arrival = cells["scheduled_arrival"], cells["actual_arrival"]
    arriving = late if {text.lower() for text in arrival} & {*_NO_TIME} else _late(*arrival)
    trains[train][call] = late, arriving if EARLIEST_S <= arriving <= LATEST_S else late
    return ""


def _late(scheduled: str, actual: str) -> int:
    return (
        _seconds(actual) - _seconds(scheduled) + DAY_S // 2
    ) % DAY_S - DAY_S // 2  # either may be past midnight


_date = lru_cache(maxsize=1024)(parse_date)


@lru_cache(maxsize=DAY_S)
def _seconds(text: str) -> int:
    """The seconds of a time of day, with or without its date."""
    try:
        return round(parse_day_time(text).total_seconds())
    except InputError:
        moment = parse_moment(text, "day")  # either order gives the same time
        clock = moment.time() if isinstance(moment, datetime) else moment
        return 3600 * clock.hour + 60 * clock.minute + clock.second


def _by_line(trains: dict[_TripKey, _Calls]) -> dict[str, list[ObservedTrip]]:
    ordered = {train: _in_order(trains[train]) for train in sorted(trains)}
    # A trip's id may be used again in another timetable, so a trip is known by its calls as well.
    earliest: dict[tuple[str, str, int, str], int] = {}
    for train, calls in ordered.items():
        for time, stop, _ in calls:
            key = train.line, train.trip_id, time, stop
            earliest[key] = min(earliest.get(key, time), calls[0][0])
    lines = defaultdict(list)
    for train, calls in ordered.items():
        sets_out = min(earliest[train.line, train.trip_id, time, stop] for time, stop, _ in calls)
        times, stops, late = zip(*calls, strict=True)
        leaving, arriving = np.array(late, np.float64).T
        trip = ObservedTrip(train.day, train.trip_id, stops, np.array(times, np.float64), leaving, sets_out)
        lines[train.line].append(trip._replace(late_arriving=arriving) if any(arriving != leaving) else trip)
    return dict(lines)


def _in_order(calls: _Calls) -> list[tuple[int, str, tuple[int, int]]]:
    """The calls in order. Where the clock starts again at midnight, those of the small hours come last."""
    times = sorted(time for time, _ in calls)
    night_ends = next((a for a, b in pairwise(times) if b - a > DAY_S // 2), -1)
    return sorted((time + DAY_S * (time <= night_ends), stop, late) for (time, stop), late in calls.items())


def _one_way(trips: list[ObservedTrip]) -> list[ObservedTrip]:
    """The trips without their way back, where a train that keeps its id seems to be an hour late."""
    actuals = (trip.scheduled + trip.late for trip in trips)
    disorder = [times - np.minimum.accumulate(times[::-1])[::-1] for times in actuals]
    if np.mean(np.concatenate(disorder) > 0) > RARE_SHARE:
        return trips
    return [
        t._replace(
            stops=tuple(compress(t.stops, kept)),
            scheduled=t.scheduled[kept],
            late=t.late[kept],
            late_arriving=None if t.late_arriving is None else t.late_arriving[kept],
        )
        for t, kept in zip(trips, (seconds <= DISORDER_S for seconds in disorder), strict=True)
    ]
