"""How the colony's gap falls with time, and where each peer ended."""

from pathlib import Path
from statistics import mean

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from benchmarks.solving.cases import Case
from benchmarks.solving.ledger import Results
from benchmarks.solving.tables import Suite

PANELS = (
    ("long", "nyc-subway-trimmed 60", "New York timetable, 60 stops"),
    ("large", "pr1002", "pr1002, symmetric"),
    ("atsp", "ftv170", "ftv170, asymmetric"),
)
MARKS = {
    "LKH": ("o", "#0072B2"),
    "fast-tsp": ("s", "#009E73"),
    "PyVRP": ("^", "#CC79A7"),
    "OR-Tools": ("D", "#555555"),
    "local search": ("P", "#E69F00"),
}
COLONY = "#D55E00"


def draw(results: Results, path: Path) -> None:
    figure = Figure(figsize=(11, 3.8), layout="constrained")
    panels = figure.subplots(1, len(PANELS), sharey=True)
    for axes, (name, case_name, title) in zip(panels, PANELS, strict=True):
        suite = Suite(results, name)
        _draw_case(axes, suite, next(case for case in suite.cases if case.name == case_name))
        axes.set(title=title, xlabel="seconds", xscale="log", xlim=(0.003, 10))
        axes.minorticks_off()
        axes.xaxis.set_major_formatter("{x:g}")
        axes.grid(alpha=0.25)
    panels[0].set_yscale("symlog", linthresh=0.1)
    panels[0].set(ylabel="gap to the best tour, %", ylim=(-0.02, 100))
    panels[0].set_yticks([0, 0.1, 1, 10], ["0", "0.1", "1", "10"])
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=6, frameon=False)
    figure.savefig(path, dpi=110)


def _draw_case(axes: Axes, suite: Suite, case: Case) -> None:
    best, runs = suite.best(case)[1], [run.progress for run in suite.runs[case]["colony"]]
    times = np.geomspace(max(run[0][0] for run in runs) * 1.001, case.seconds, 300)
    costs = np.array([[min(cost for at, cost in run if at <= time) for time in times] for run in runs])
    gaps = 100 * (costs / best - 1)
    axes.plot(times, np.median(gaps, axis=0), color=COLONY, label="colony")
    for peer, (marker, colour) in MARKS.items():
        if peer in suite.solvers:
            axes.plot(
                suite.seconds(case, peer), mean(suite.gaps(case, peer)), marker, color=colour, label=peer
            )
