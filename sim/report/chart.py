"""A simulation's chart: the planned timeline with the simulated bands, and the spread of the finish."""

from pathlib import Path
from typing import Literal

from planner.model import InputError
from planner.phrases import translate
from sim.report.model import Report

Form = Literal["png", "svg"]


def chart_form(path: Path) -> Form:
    """The form that a file's name asks for."""
    if path.suffix.lower() not in (".png", ".svg"):
        raise InputError(f"{path}: a chart's name must end in .png or .svg.")
    return "png" if path.suffix.lower() == ".png" else "svg"


def draw_chart(report: Report, form: Form = "png", language: str = "en", for_rider: bool = False) -> bytes:
    from planner.views.canvas import drawing, picture
    from sim.report.chart_figure import Chart

    names = [stop.title for stop in report.stops]
    what_ifs = report.comparison.what_ifs if report.comparison else ()
    with drawing([*names, translate(report.verdict, language), *what_ifs]) as fonts:
        return picture(Chart(report, language, fonts if form == "png" else None, for_rider).figure(), form)
