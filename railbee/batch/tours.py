"""The rows of one tour, and the request that they make."""

import datetime as dt
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from planner.formats.request_file import (
    STOP_READERS,
    TOUR_READERS,
    read_fields,
    read_name,
    read_stop,
    settle_departure,
)
from planner.formats.tables import Row, read_table
from planner.formats.text import at, quoted
from planner.formats.values import split_moment
from planner.model import InputError, Request, Stop
from planner.model.request import MOST_STOPS

ROWS_WORTH_READING = MOST_STOPS + 3  # of one tour: its start, the way back, and one stop too many

_FLAGGED = ("days", "walk_speed", "max_walk", "taxi", "step_free")  # a flag fills in for each
_SHARED_READERS = {
    **{
        key: TOUR_READERS[key]
        for key in ("date", "depart", "start", "end", "back_by", "keep_order", *_FLAGGED)
    },
    "avoid": lambda text: tuple(read_name(name.strip()) for name in re.split("[,;]", text) if name.strip()),
}
_ALIASES = {
    "tour id": "tour",
    "tour name": "tour",
    "station name": "station",
    "place name": "place",
    "opening hours": "hours",
    "departure": "depart",
    "departure time": "depart",
    "start time": "depart",
    "start date": "date",
    "stay (min)": "stay",
    "stay (minutes)": "stay",
    "stay minutes": "stay",
}


class TourRows(NamedTuple):
    number: int  # of its first row, which no other tour shares
    name: str
    rows: tuple[Row, ...]


class TourReading(NamedTuple):
    request: Request
    stop_rows: tuple[int, ...]  # [stop]
    notes: tuple[str, ...]


class BadRow(InputError):
    """A row that cannot be used. `args` are the cause and the row's number."""


def read_rows(path: Path | str) -> Iterator[Row]:
    optional = [key for key in (*STOP_READERS, *_SHARED_READERS) if key != "station"]
    moments = "depart", "after", "before", "back_by"
    return read_table(
        path,
        ("tour", "station"),
        optional,
        aliases=_ALIASES,
        moments=moments,
        keep_faulty=True,
        stand_ins={"place": "station"},
    )


def read_tour(tour: TourRows, defaults: Request) -> TourReading:
    """The tour's request. `defaults` gives what the flags say, for empty cells."""
    _check_rows(tour)
    values, given_in = _shared_values(tour)
    if not isinstance(values.get("depart"), dt.datetime):
        values.setdefault("date", defaults.date)
    if "depart" in values:
        with _in_row(given_in["depart"]), at("depart"):
            values["date"], values["depart"] = settle_departure(values["depart"], values.get("date"))
    for key in ("depart", *_FLAGGED):
        values.setdefault(key, getattr(defaults, key))
    plain_journey = len(tour.rows) == 1 and not place_in(tour.rows[0]) and "end" in values
    stops = {} if plain_journey and "start" in values else {row.number: _stop(row) for row in tour.rows}
    notes = () if "start" in values else tuple(_take_ends(stops, values))
    if len(stops) > MOST_STOPS:
        raise BadRow(f"the tour has too many stops: the limit is {MOST_STOPS}.", list(stops)[MOST_STOPS])
    request = Request(stops=tuple(stops.values()), stay=defaults.stay, **values)
    return TourReading(request, tuple(stops), notes)


def place_in(row: Row) -> str:
    return row.cells["place"] or row.cells["station"]


def unreadable_rows(tour: TourRows) -> Iterator[tuple[int, str]]:
    """Each row that has a cell which cannot be read, and why: so that one round of mending is enough."""
    for row in tour.rows:
        try:
            read_fields(_cells(row), {**_SHARED_READERS, **STOP_READERS})
        except InputError as error:
            yield row.number, str(error)


def _cells(row: Row) -> dict[str, str]:
    """The row's cells, with a date that has a time of day taken as the departure."""
    if row.cells["depart"] or not split_moment(row.cells["date"]):
        return row.cells
    return row.cells | {"date": "", "depart": row.cells["date"]}


@contextmanager
def _in_row(number: int) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise BadRow(str(error), number) from None


def _check_rows(tour: TourRows) -> None:
    for row in tour.rows:
        if row.fault:
            raise BadRow(row.fault, row.number)
    # A name on the first row alone is what merged cells give. Any other gap may be a slip.
    unnamed = [row for row in tour.rows if not row.cells["tour"]]
    if unnamed and len(unnamed) != len(tour.rows) - 1:
        raise BadRow("it names no tour.", unnamed[0].number)


def _shared_values(tour: TourRows) -> tuple[dict[str, Any], dict[str, int]]:
    """The values that hold for the whole tour, from any of its rows, and the first row that gives each."""
    values: dict[str, Any] = {}
    given_in: dict[str, int] = {}
    for row in tour.rows:
        with _in_row(row.number):
            cells = _cells(row)
            for key, value in read_fields(cells, _SHARED_READERS).items():
                first = given_in.setdefault(key, row.number)
                if str(values.setdefault(key, value)).casefold() != str(value).casefold():
                    raise InputError(
                        f"{key}: {quoted(cells[key])} differs from row {first}. "
                        "A tour has one; give another tour another name."
                    )
    return values, given_in


def _stop(row: Row) -> Stop:
    with _in_row(row.number):
        return read_stop(row.cells)


def _take_ends(stops: dict[int, Stop], values: dict[str, Any]) -> Iterator[str]:
    """Moves the start and the way back from the stops to the values, and notes what that leaves unused."""
    first, last = min(stops), max(stops)
    start = stops.pop(first)
    values |= {"start": start.name, "start_label": start.label}
    if unused := [key for key in ("stay", "after", "before", "hours", "day") if getattr(start, key)]:
        yield f"Row {first} is the start and not a visit, so these cells were not used: {', '.join(unused)}."
    back = stops.get(last)
    if back is None or back.name.casefold() != start.name.casefold() or "end" in values:
        return
    says_more = (
        back.after
        or back.hours
        or back.day
        or (back.stay and back.stay != start.stay)
        or (back.before and "back_by" in values)
    )
    if not says_more:
        del stops[last]
        values.setdefault("back_by", back.before)
        if back.stay:
            yield f"Row {last} is the way back and not a visit, so its stay was not used."
