"""The rows of the table that a batch writes: planned against simulated, for one tour."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from planner.model import Itinerary, MultiDayPlan, Place, Request, Skipped, Stop
from railbee.batch.tours import TourReading, TourRows, place_in
from sim.report.model import Report, Spread

RowKind = Literal["start", "visit", "finish", "skipped", "error"]

# The columns and JSON keys of a ResultRow's fields. Resume files keep them in this order.
TIME_COLUMNS = ("planned", "mean", "p10", "p50", "p90")
COLUMNS = ("tour", "row", "kind", "station", "label", *TIME_COLUMNS, "stranded_share", "kept_share", "note")
ADDED_COLUMNS = ("place", "day")  # a spreadsheet has them only if some row uses one


class ResultRow(NamedTuple):
    """A row of the output, as JSON values. Times are ISO 8601 with the network's offset."""

    tour: str
    row: int | None  # of the input
    kind: RowKind
    station: str = ""
    label: str = ""
    planned: str | None = None
    mean: str | None = None
    p10: str | None = None
    p50: str | None = None
    p90: str | None = None
    stranded_share: float | None = None  # of runs that never get this far
    kept_share: float | None = None  # of runs that keep this stop's `before`, or the tour's `back_by`
    note: str = ""
    place: str = ""  # where that is no station
    day: int | None = None  # on a trip of several


def error_row(tour: TourRows, number: int, cause: str) -> ResultRow:
    station = next((place_in(row) for row in tour.rows if row.number == number), "")
    return ResultRow(tour.name, number, "error", station, note=f"Row {number}: {cause}")


def tour_rows(
    tour: TourRows, reading: TourReading, trip: MultiDayPlan, reports: Sequence[Report | None]
) -> Iterator[ResultRow]:
    """A tour's rows, day by day in the order of travel, then the stops left out. A report is a day's."""
    several = len(trip.days) > 1
    left_out = {left.stop for left in trip.skipped} if several else set()
    stops = enumerate(zip(reading.stop_rows, trip.request.stops, strict=True))
    unvisited = {row: stop for at, (row, stop) in stops if at not in left_out}
    notes = [*reading.notes, *trip.notes]
    for number, (day, report) in enumerate(zip(trip.days, reports, strict=True), 1):
        rows = [_take_row(stop, unvisited) for stop in day.request.stops] if several else reading.stop_rows
        for result in _day_rows(tour, rows, day, report, notes if number == 1 else []):
            yield result._replace(day=number if several else None)
    if several:
        yield from _skipped_rows(tour, reading.stop_rows, trip.request, trip.skipped)


def _take_row(stop: Stop, unvisited: dict[int, Stop]) -> int:
    """The row of one of a day's stops, which is the trip's but for its limits, now on that day's date."""
    alike = [row for row, asked in unvisited.items() if (asked.name, asked.label) == (stop.name, stop.label)]
    row = next((row for row in alike if unvisited[row] == stop), alike[0])
    del unvisited[row]
    return row


def _day_rows(
    tour: TourRows, rows: Sequence[int], day: Itinerary, report: Report | None, notes: list[str]
) -> Iterator[ResultRow]:
    request = day.request
    start = _at(tour, tour.number, "start", day.origin, request.start_label)
    yield start._replace(planned=day.depart.isoformat(), note=_sentences([*notes, *day.notes]))
    for visit, simulated in zip(day.visits, report.stops if report else (), strict=True):
        result = _at(tour, rows[visit.stop], "visit", visit.origin, visit.label)
        yield _simulated(result, simulated.start, simulated.kept_share)
    end_label = request.start_label if request.end is None else request.end_label
    end = _at(tour, None, "finish", day.destination, end_label)
    if report is None:
        yield end._replace(kind="skipped", note="The end of the tour cannot be reached.")
    else:
        said = _sentences([report.verdict, *report.notes])
        yield _simulated(end, report.finish, report.back_by_share)._replace(note=said)
    yield from _skipped_rows(tour, rows, request, day.skipped)


def _skipped_rows(
    tour: TourRows, rows: Sequence[int], request: Request, skipped: Iterable[Skipped]
) -> Iterator[ResultRow]:
    for left in skipped:
        result = ResultRow(
            tour.name, rows[left.stop], "skipped", left.station, request.stops[left.stop].label or ""
        )
        yield result._replace(note=str(left.reason), place="" if left.name == left.station else left.name)


def _at(tour: TourRows, row: int | None, kind: RowKind, place: Place, label: str | None) -> ResultRow:
    name = "" if place.is_station else place.name
    return ResultRow(tour.name, row, kind, place.station, label or "", place=name)


def _simulated(result: ResultRow, spread: Spread, kept_share: float | None) -> ResultRow:
    moments = spread.planned, spread.mean, spread.p10, spread.p50, spread.p90
    planned, mean, p10, p50, p90 = (at.isoformat(timespec="seconds") if at else None for at in moments)
    return result._replace(planned=planned, mean=mean, p10=p10, p50=p50, p90=p90)._replace(
        stranded_share=round(1 - spread.reached_share, 5),
        kept_share=None if kept_share is None else round(kept_share, 5),
    )


def _sentences(parts: Iterable[str]) -> str:
    return " ".join(filter(None, parts))
