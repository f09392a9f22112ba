"""A simulation's report in words: the verdict, planned against simulated, the risks, and how it was made."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from unicodedata import east_asian_width

from planner.model import Itinerary
from planner.phrases import joined, say, translate
from planner.views.itinerary import itinerary_blocks, remarks, summary, title
from planner.views.text import Block, Paragraph, block, bold, dim, paragraph, translated
from planner.wording import clock, length
from sim.report.model import Report, Spread
from sim.report.verdict import adaptations, missed, not_to_miss, odds, shown_p90, told, when

MOST_LISTED = 8
ROWS_A_BLOCK = 20
ACTUAL_WIDTH = 7
RARELY = 0.005  # a connection that is missed less often is not worth a line


def report_blocks(
    report: Report, language: str = "en", narrow: bool = True, for_rider: bool = False
) -> list[Block]:
    """The whole report. `narrow` is for a phone: each stop's name gets a line of its own.

    `for_rider` leaves out the words of statistics.
    """
    blocks = [
        block(bold(report.rider_verdict if for_rider else report.verdict)),
        *_listed("sim.heading_faults", report.faults[1:]),
        *_what_ifs(report, for_rider),
        *_table(report, language, narrow, for_rider),
        *_listed("sim.observed_heading", list(_on_the_day(report))),
        *_listed("sim.heading_risks", list(_risks(report, for_rider))),
        *(block(fallback) for fallback in [not_to_miss(report)] if fallback),
        block(*(dim(note) for note in _method(report, for_rider))),
    ]
    return translated(blocks, language)


def plan_and_report_blocks(itinerary: Itinerary, report: Report, language: str) -> list[Block]:
    """The report for a terminal, where the plan has not been shown."""
    heading = block(bold(title(itinerary)), summary(itinerary))
    return translated([heading, *report_blocks(report, language, False), *remarks(itinerary)], language)


def advice_blocks(plan: Itinerary | None, language: str) -> list[Block]:
    """The best plan under the what-ifs, in full."""
    heading = block(bold(say("sim.advice_heading")), plan.notes[0] if plan else say("sim.advice_none"))
    directions = itinerary_blocks(replace(plan, notes=plan.notes[1:]), language) if plan else []
    return [*translated([heading], language), *directions]


def _listed(heading: str, lines: Sequence[str]) -> list[Block]:
    shown = list(lines[:MOST_LISTED])
    if len(lines) > MOST_LISTED:
        shown.append(say("sim.more", count=len(lines) - MOST_LISTED))
    return [block(bold(say(heading)), *(paragraph(line, margin="•") for line in shown))] if lines else []


def _what_ifs(report: Report, for_rider: bool) -> list[Block]:
    if (comparison := report.comparison) is None:
        return []
    usual = comparison.undisturbed.rider_verdict if for_rider else comparison.undisturbed.verdict
    without = block(told("undisturbed", for_rider, verdict=usual), apart=False)
    return [*_listed("sim.heading_what_if", comparison.what_ifs), *[without] * bool(comparison.touched_share)]


def _table(report: Report, language: str, narrow: bool, for_rider: bool) -> Iterator[Block]:
    rows = [(stop.title, _cells(stop.start)) for stop in report.stops]
    rows.append((translate(say("sim.finish"), language), _cells(report.finish)))
    if report.comparison is not None:
        undisturbed = report.comparison.undisturbed.finish
        rows.append((translate(say("sim.finish_undisturbed"), language), _cells(undisturbed)))
    titles = [translate(say(f"sim.column_{name}"), language) for name in ("plan", "mean")]
    rows.insert(0, ("", [*titles, "10%", "50%", "90%"]))
    if report.actual is not None:
        times = (
            "–" if moment is None else clock(moment)
            for moment in (*report.actual.stops, report.actual.finish)
        )
        for (_, cells), cell in zip(
            rows, [translate(say("sim.column_actual"), language), *times, ""], strict=False
        ):
            cells.append(_right(cell, ACTUAL_WIDTH))
    for first in range(0, len(rows), ROWS_A_BLOCK):
        lines = (line for row in rows[first : first + ROWS_A_BLOCK] for line in _row(*row, narrow))
        yield block(*lines, apart=not first, fixed=True)
    never = any("–" in cells for _, cells in rows)
    yield block(
        *(dim(told(key, for_rider)) for key in ("table_key", "table_never")[: 1 + never]), apart=False
    )


def _row(name: str, cells: list[str], narrow: bool) -> list[Paragraph]:
    """A row of the table. The name comes last, so that no script's width can shift the columns."""
    figures = (" " if narrow else "  ").join(_right(cell, 5) for cell in cells)
    if narrow:
        return [paragraph(text) for text in (name, figures) if text]
    return [paragraph(f"{figures}  {name}".rstrip())]


def _right(text: str, width: int) -> str:
    return text.rjust(width - sum(east_asian_width(letter) == "W" for letter in text))


def _cells(spread: Spread) -> list[str]:
    moments = [spread.planned, spread.mean, spread.p10, spread.p50, shown_p90(spread)]
    return ["–" if moment is None else clock(moment) for moment in moments]


def _on_the_day(report: Report) -> Iterator[str]:
    if (actual := report.actual) is None:
        return
    if actual.finish is None:
        yield say("sim.observed_stranded", station=actual.stranded_at)
    else:
        time, planned = (when(moment, report.depart) for moment in (actual.finish, report.finish.planned))
        rank = say("sim.observed_rank", percent=round(100 * actual.share_by_then))
        yield joined([say("sim.observed_finish", time=time, planned=planned), rank])
    yield say("sim.observed_rider")
    yield from (say("sim.observed_missed", train=train) for train in actual.missed)
    yield from (say("sim.observed_unseen", train=train) for train in actual.unobserved)


def _risks(report: Report, for_rider: bool) -> Iterator[str]:
    for station, target, share in report.strandings[:3]:
        yield told("stranded", for_rider, odds=odds(share, for_rider), station=station, target=target)
    if report.back_by is not None and report.back_by_share is not None:
        time = when(report.back_by, report.depart)
        yield told("back_by_kept", for_rider, time=time, odds=odds(report.back_by_share, for_rider))
    yield from adaptations(report, RARELY, for_rider)
    for stop in sorted(report.stops, key=lambda stop: stop.kept_share or 0):
        if (
            stop.limit
            and stop.kept_share is not None
            and (stop.before or stop.kept_share + stop.dropped_share < 1 - RARELY)
        ):
            time, station = when(stop.limit, report.depart), stop.title
            yield told(
                "window_kept", for_rider, station=station, time=time, odds=odds(stop.kept_share, for_rider)
            )
    for connection in sorted(report.connections, key=lambda connection: -connection.own_share):
        if connection.missed_share >= RARELY:
            yield missed(connection, report.depart, for_rider)


def _method(report: Report, for_rider: bool) -> Iterator[str]:
    yield from report.notes
    for measured, key in ((True, "sim.measured"), (False, "sim.assumed")):
        if lines := [line for use in report.profiles if use.measured == measured for line in use.lines]:
            yield say(key, lines=", ".join(lines))
    if report.adapt:
        yield say("sim.adapting")
    if for_rider:
        return
    yield say("sim.runs" if report.noise else "sim.runs_no_noise", runs=f"{report.runs:,}", seed=report.seed)
    if report.finish.mean_error_s:
        points, mean = max(round(100 * report.share_error), 1), length(report.finish.mean_error_s)
        if report.finish.p90_error_s is None:
            yield say("sim.error", mean=mean, points=points)
        else:
            yield say("sim.error_with_p90", mean=mean, p90=length(report.finish.p90_error_s), points=points)
