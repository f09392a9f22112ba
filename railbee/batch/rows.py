"""The rows of the table that a batch writes: planned against simulated, for one tour."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from planner.model import Itinerary
from railbee.batch.tours import TourReading, TourRows
from sim.report.model import Report, Spread

RowKind = Literal["start", "visit", "finish", "skipped", "error"]

# The columns and JSON keys of a ResultRow's fields. Resume files keep them in this order.
TIME_COLUMNS = ("planned", "mean", "p10", "p50", "p90")
COLUMNS = ("tour", "row", "kind", "station", "label", *TIME_COLUMNS, "stranded_share", "kept_share", "note")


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


def error_row(tour: TourRows, number: int, cause: str) -> ResultRow:
    station = next((row.cells["station"] for row in tour.rows if row.number == number), "")
    return ResultRow(tour.name, number, "error", station, note=f"Row {number}: {cause}")


def tour_rows(
    tour: TourRows, reading: TourReading, itinerary: Itinerary, report: Report | None
) -> Iterator[ResultRow]:
    """A tour's rows in the order of travel, then the stops left out. With no report, nothing of it fits."""
    request, rows = itinerary.request, reading.stop_rows
    yield ResultRow(
        tour.name,
        tour.number,
        "start",
        itinerary.origin.station,
        request.start_label or "",
        itinerary.depart.isoformat(),
        note=_sentences([*reading.notes, *itinerary.notes]),
    )
    for visit, simulated in zip(itinerary.visits, report.stops if report else (), strict=True):
        result = ResultRow(tour.name, rows[visit.stop], "visit", visit.origin.station, visit.label or "")
        yield _simulated(result, simulated.start, simulated.kept_share)
    end_label = request.start_label if request.end is None else request.end_label
    end = ResultRow(tour.name, None, "finish", itinerary.destination.station, end_label or "")
    if report is None:
        yield end._replace(kind="skipped", note="The end of the tour cannot be reached.")
    else:
        said = _sentences([report.verdict, *report.notes])
        yield _simulated(end, report.finish, report.back_by_share)._replace(note=said)
    for left in itinerary.skipped:
        label = request.stops[left.stop].label or ""
        yield ResultRow(tour.name, rows[left.stop], "skipped", left.station, label, note=str(left.reason))


def _simulated(result: ResultRow, spread: Spread, kept_share: float | None) -> ResultRow:
    moments = spread.planned, spread.mean, spread.p10, spread.p50, spread.p90
    times = [moment.isoformat(timespec="seconds") if moment else None for moment in moments]
    shares = round(1 - spread.reached_share, 5), None if kept_share is None else round(kept_share, 5)
    return ResultRow._make((*result[:5], *times, *shares, ""))


def _sentences(parts: Iterable[str]) -> str:
    return " ".join(filter(None, parts))
