"""The chart as a matplotlib figure, upright for a phone. Both panels count minutes from midnight."""

import math
import textwrap
from datetime import datetime, timedelta
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import MultipleLocator, PercentFormatter

from planner.phrases import say, translate
from planner.views.fonts import Fonts
from planner.views.text import printable
from planner.wording import clock
from sim.delays.lateness import Floats
from sim.report.model import Report, Spread
from sim.report.verdict import by_when, shown_p90, told

INK, FAINT, PLANNED, SIMULATED, LIMIT = "#1f2933", "#e4e7eb", "#9aa5b1", "#e08a00", "#b3261e"
WIDTH, ROW, FINISH_HEIGHT, LINE = 6.4, 0.42, 2.5, 0.2  # inches
LEGEND: dict[str, Any] = {"loc": "outside lower center", "frameon": False, "fontsize": 8}
NAMED_ROWS = 40
DAY_MINUTES = 1440
BARS = 48
SHOWN_SHARE = 0.98  # of the finishes: the last few would squeeze the rest into one bar
STEPS = (1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440, 2880)  # minutes that suit a clock


class Chart:
    def __init__(self, report: Report, language: str, fonts: Fonts | None, for_rider: bool = False) -> None:
        # Without `fonts` the viewer draws the letters, so none is left out.
        self._report, self._language, self._fonts = report, language, fonts
        self._for_rider = for_rider
        self._midnight = report.depart.replace(hour=0, minute=0, second=0)

    def figure(self) -> Figure:
        what_ifs = self._report.comparison.what_ifs[:3] if self._report.comparison else ()
        verdict = self._report.rider_verdict if self._for_rider else self._report.verdict
        sentences = [*(say("sim.chart_if", what=what) for what in what_ifs), verdict]
        heading = [line for text in sentences for line in textwrap.wrap(self._written(text), 72)]
        timeline_height = 1.1 + ROW * min(len(self._report.stops) + 1, NAMED_ROWS)
        height = LINE * len(heading) + timeline_height + FINISH_HEIGHT + 0.4
        figure = Figure((WIDTH, height))
        figure.set_layout_engine("constrained", h_pad=0.08, w_pad=0.1)
        figure.suptitle("\n".join(heading), x=0.02, ha="left", size=10.5, color=INK)
        runs = self._said("chart_runs", runs=f"{self._report.runs:,}", seed=self._report.seed)
        if not self._for_rider:
            figure.supxlabel(runs, size=7)
        upper, lower = figure.subfigures(2, 1, False, height_ratios=[timeline_height, FINISH_HEIGHT]).flat
        self._timeline(upper.subplots())
        self._finish(lower.subplots())
        return figure

    def _timeline(self, axes: Axes) -> None:
        report = self._report
        rows = [(stop.start, stop.stay_s / 60) for stop in report.stops] + [(report.finish, 0)]
        for row, (spread, stay) in enumerate(rows):
            self._bands(axes, row, spread, stay)
        limits = [(row, m) for row, m in enumerate([*(s.limit for s in report.stops), report.back_by]) if m]
        ends = [self._minute(m) + stay for s, stay in rows for m in (s.planned, s.p50, s.p90) if m]
        first, last = self._minute(report.depart), max(ends)
        shown = [(self._minute(m), row) for row, m in limits if self._minute(m) <= last + (last - first) / 5]
        last = max([last, first + 5, *(minute for minute, _ in shown)])
        for minute, row in shown:
            axes.vlines(minute, row - 0.42, row + 0.42, color=LIMIT, linewidth=1.5)
        named = range(len(rows) - 1, -1, -math.ceil(len(rows) / NAMED_ROWS))
        axes.set_yticks(named, [self._name(row) for row in named])
        axes.set_ylim(len(rows) - 0.4, -0.6)
        figures = axes.secondary_yaxis("right")
        figures.set_yticks(named, [self._figures(rows[row][0]) for row in named], size=7.5)
        figures.tick_params(length=0)
        figures.spines["right"].set_visible(False)
        self._dress(axes, first, last + (last - first) / 50, "chart_timeline", ticks=6)
        keys = [
            Patch(color=PLANNED, label=self._said("chart_planned")),
            Patch(color=SIMULATED, label=self._said("chart_band")),
            Line2D([], [], color=INK, marker="|", linestyle="", label=self._said("chart_median")),
            Line2D([], [], color=LIMIT, marker="|", linestyle="", label=self._said("chart_limit")),
        ]
        axes.figure.legend(handles=keys if shown else keys[:-1], ncols=4, **LEGEND)

    def _bands(self, axes: Axes, row: int, spread: Spread, stay: float) -> None:
        """Above, the visit on paper. Below, when it begins. A band that has no end fades out."""
        axes.barh(row - 0.17, stay, 0.3, self._minute(spread.planned), color=PLANNED, edgecolor=PLANNED)
        if spread.p10 is None:
            return
        low, high = self._minute(spread.p10), self._minute(spread.p90 or spread.p50 or spread.p10)
        axes.barh(row + 0.17, high - low, 0.3, low, color=SIMULATED, edgecolor=SIMULATED)
        if spread.p90 is None:
            axes.barh(row + 0.17, DAY_MINUTES, 0.3, high, color=SIMULATED, alpha=0.25)
        if spread.p50 is not None:
            axes.vlines(self._minute(spread.p50), row, row + 0.34, color=INK, linewidth=1)

    def _name(self, row: int) -> str:
        if row == len(self._report.stops):
            return self._said("finish")
        stop = self._report.stops[row]
        name = stop.title
        name = self._written(name) if self._fonts is None or self._fonts.can_write(name) else ""
        return textwrap.fill(f"{row + 1}. {name}", 22, max_lines=2, placeholder="…")

    def _figures(self, spread: Spread) -> str:
        low, high = ("?" if moment is None else clock(moment) for moment in (spread.p10, shown_p90(spread)))
        band = self._said("chart_never") if spread.p10 is None else low if low == high else f"{low}–{high}"
        return f"{clock(spread.planned)}\n{band}"

    def _finish(self, axes: Axes) -> None:
        report, planned = self._report, self._minute(self._report.finish.planned)
        days = [report, report.comparison.undisturbed] if report.comparison else [report]
        finishes = [planned + np.array(day.lateness_s) / 60 for day in days]
        bounds = [planned, *(q for f in finishes if f.size for q in np.quantile(f, [0, SHOWN_SHARE]))]
        step = _step(max(bounds) - min(bounds), BARS)
        edges = step * np.arange(min(bounds) // step - 2, max(bounds) // step + 4)
        shares = [np.histogram(f, edges)[0] / report.runs for f in finishes]
        label = self._said("chart_what_if") if report.comparison else None
        axes.stairs(shares[0], edges, fill=True, color=SIMULATED, label=label)
        if report.comparison:
            axes.stairs(shares[1], edges, color=INK, linewidth=0.8, label=self._said("chart_undisturbed"))
        self._mark(axes, "chart_plan_at", report.finish.planned, PLANNED, "-")
        self._mark(axes, "chart_p90", report.finish.p90, INK, "--")
        if report.back_by is not None and edges[0] <= self._minute(report.back_by) <= edges[-1]:
            self._mark(axes, "chart_back_by", report.back_by, LIMIT, "-")
        self._off_the_chart(axes, finishes[0], edges[-1])
        axes.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
        axes.yaxis.get_major_locator().set_params(steps=[1, 2, 5, 10], nbins=5)  # type: ignore[call-arg]
        axes.set_ylim(0, max(0.05, 1.1 * max(each.max() for each in shares)))
        self._dress(axes, edges[0], edges[-1], "chart_finish", ticks=9)
        axes.figure.legend(ncols=3, **LEGEND)

    def _mark(self, axes: Axes, key: str, moment: datetime | None, colour: str, style: str) -> None:
        if moment is not None:
            time = by_when(moment, self._report.depart) if key == "chart_p90" else clock(moment)
            axes.axvline(self._minute(moment), c=colour, ls=style, label=self._said(key, time=time))

    def _off_the_chart(self, axes: Axes, finishes: Floats, last: float) -> None:
        beyond = np.count_nonzero(finishes > last) / self._report.runs
        shares = {"chart_beyond": beyond, "chart_stranded": self._report.stranded_share}
        lines = [self._said(key, percent=f"{100 * share:.3g}") for key, share in shares.items() if share]
        axes.set_title(" · ".join(lines), loc="right", size=7.5, color=INK)

    def _dress(self, axes: Axes, first: float, last: float, title: str, ticks: int) -> None:
        axes.set_xlim(first, last)
        axes.xaxis.set_major_locator(MultipleLocator(_step(last - first, ticks)))
        axes.xaxis.set_major_formatter(lambda m, _: clock(self._midnight + timedelta(minutes=m)))
        axes.set_title(self._said(title), loc="left", size=9, weight="bold", color=INK)
        axes.tick_params(length=0, labelsize=8, colors=INK)
        axes.grid(axis="x", color=FAINT)
        axes.set_axisbelow(True)
        axes.spines[["left", "right", "top"]].set_visible(False)
        axes.spines["bottom"].set_color(PLANNED)

    def _minute(self, moment: datetime) -> float:
        return (moment - self._midnight).total_seconds() / 60

    def _said(self, key: str, **values: object) -> str:
        return self._written(told(key, self._for_rider and key in ("chart_finish", "chart_band"), **values))

    def _written(self, text: str) -> str:
        text = translate(text, self._language)
        return self._fonts.written(text) if self._fonts else printable(text)


def _step(span: float, most: int) -> int:
    return next((step for step in STEPS if span / step <= most), STEPS[-1])
