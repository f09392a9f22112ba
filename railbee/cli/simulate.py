"""railbee simulate"""

import sys
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from typer import Context, Option

from planner.formats.atomic import write_atomic
from planner.formats.plan_json import skipped_to_json
from planner.model import InputError, Itinerary, MultiDayPlan, Options, WhatIf
from planner.model.request import DEFAULT_STAY
from planner.network.model import Network
from railbee import api
from railbee.cli import options as shared
from railbee.cli.console import Status, print_aside, print_json, progress
from sim.report.model import Report
from sim.settings import MOST_RUNS, Settings

_option = partial(Option, rich_help_panel="Simulation")
PlanFile = Annotated[
    Path | None, Option("--plan", metavar="PLAN.json", help='A plan saved with "railbee plan --json".')
]
Runs = Annotated[int, _option("--runs", metavar="N", help=f"At most {MOST_RUNS:,}.")]
Delays = Annotated[
    list[str] | None,
    _option(
        "--delay",
        metavar="TEXT",
        help='A what-if: "KLCC +20m", "hold KL Sentral 10m", "Kelana Jaya line late 15m", '
        '"suspend Monorail 14:00-15:00", "close Masjid Jamek". May be repeated.',
    ),
]
NoNoise = Annotated[bool, _option("--no-noise", help="Punctual trains and a punctual rider.")]
Adapt = Annotated[
    bool, _option("--adapt", help="A rider who walks, shortens a stay or drops a stop when the plan fails.")
]
Profiles = Annotated[
    list[Path] | None, _option("--profile", metavar="FILE", help="Delay profiles of your own, in YAML.")
]
ObservedFiles = Annotated[
    list[Path] | None,
    _option(
        "--observed", metavar="FILE", help="Also ride the day as it really was. Columns as for calibrate."
    ),
]
Chart = Annotated[Path | None, _option("--chart", metavar="FILE", help="Draw a .png or .svg.")]
Trace = Annotated[
    Path | None,
    _option("--trace", metavar="FILE", help="Write one run's events, as text, .csv, .json or .jsonl."),
]
TraceRun = Annotated[
    int | None, _option("--trace-run", metavar="N", help="Which run to trace: the first, if not given.")
]


class _Ridden(NamedTuple):
    """One day's results."""

    plan: Itinerary
    report: Report | None  # None: there is nothing to ride
    advice: Itinerary | None = None


@shared.grouped
def command(
    flags: shared.PlanningFlags,
    context: Context,
    text: shared.Text = None,
    file: shared.File = None,
    plan: PlanFile = None,
    runs: Runs = Settings.runs,
    delay: Delays = None,
    no_noise: NoNoise = False,
    adapt: Adapt = False,
    profile: Profiles = None,
    observed: ObservedFiles = None,
    chart: Chart = None,
    trace: Trace = None,
    trace_run: TraceRun = None,
    live: shared.Live = None,
    solver: shared.Solver = "auto",
    language: shared.Language = "en",
    as_json: shared.Json = False,
) -> int:
    """Ride a tour many times, with late trains, and see whether its plan will hold."""
    from planner.language.reading import read_what_if
    from sim.report.chart import chart_form, draw_chart

    settings = Settings(
        runs, flags.seed, not no_noise, flags.jobs, profiles=tuple(profile or ()), adapt=adapt
    )
    if chart is not None:
        chart_form(chart)
    if [bool(text), file is not None, plan is not None].count(True) != 1:
        raise InputError('Give the trip as text ("KL Sentral, KLCC, Imbi"), with --file or with --plan.')
    if trace_run is not None and trace is None:
        raise InputError("--trace-run needs --trace FILE.")
    if plan is not None:
        trip, network, several = _saved_plan(plan, flags, context)
        options = replace(flags.options(solver), now=shared.present(flags.now, network))
        network = api.with_live(network, live or (), options.now)
    else:
        network, options, _ = flags.open(solver, live)
        request, notes = flags.read_trip(text, file, network, options.now)
        several = request.days > 1
        made = api.plan_days(request, network, options) if several else api.plan(request, network, options)
        made = replace(made, notes=(*notes, *made.notes))
        trip = made if isinstance(made, MultiDayPlan) else MultiDayPlan.of(made)
    trip = _with_what_ifs(trip, tuple(read_what_if(what_if, network) for what_if in delay or ()))
    days = _ride(trip, several, network, options, settings, observed or [])
    if trace is not None:
        _write_traces(trace, 1 if trace_run is None else trace_run, days, several, network, settings)
    # With JSON, a file that cannot be written must be the one document; a rider would rather see the report.
    try:
        if not as_json:
            _print_words(trip, days, several, language)
    finally:  # also into a pipe that has closed
        for number, (_, report, _) in enumerate(days, 1):
            if chart is not None and report is not None:
                path = _of_day(chart, number, several)
                write_atomic(path, draw_chart(report, chart_form(chart), language))
                print_aside(f"Chart: {path}")
    if as_json:
        documents = [_document(each, flags.seed) for each in days]
        print_json({"days": documents, **_remarks(trip)} if several else documents[0])
    if (chart or trace) and not any(each.report for each in days):
        print_aside("There is nothing to ride, so no chart or trace was written.")
    sound = trip.fits and not any(each.report.faults for each in days if each.report)
    return Status.DONE if sound else Status.DOES_NOT_FIT


def _ride(
    trip: MultiDayPlan,
    several: bool,
    network: Network,
    options: Options,
    settings: Settings,
    observed: list[Path],
) -> list[_Ridden]:
    from sim.advice import best_under
    from sim.delays.observations import read_observations
    from sim.observed import with_actual
    from sim.simulate import days_to_ride, simulate

    observations = read_observations(observed) if observed else None
    days = []
    for plan in days_to_ride(trip, network) if several else trip.days:
        if not plan.reaches_end or (several and not plan.legs):
            days.append(_Ridden(plan, None))
            continue
        with progress("Simulating") as advance:
            report = simulate(plan, network, settings, advance)
        if observations is not None:
            report = with_actual(report, plan, network, observations, settings)
        days.append(
            _Ridden(plan, report, best_under(plan, network, options) if _is_touched(report) else None)
        )
    return days


def _is_touched(report: Report) -> bool:
    return bool(report.comparison and report.comparison.touched_share)


def _with_what_ifs(trip: MultiDayPlan, what_ifs: tuple[WhatIf, ...]) -> MultiDayPlan:
    days = (
        replace(day, request=replace(day.request, delays=(*day.request.delays, *what_ifs)))
        for day in trip.days
    )
    return replace(trip, days=tuple(days))


def _of_day(path: Path, number: int, several: bool) -> Path:
    return path.with_stem(f"{path.stem}-{number}") if several else path


def _write_traces(
    path: Path, run: int, days: list[_Ridden], several: bool, network: Network, settings: Settings
) -> None:
    from sim.report.trace import trace_run, trace_text

    for number, (plan, report, _) in enumerate(days, 1):
        if report is not None:
            file = _of_day(path, number, several)
            write_atomic(file, trace_text(trace_run(plan, network, settings, run), path.suffix))
            print_aside(f"Trace: {file}")


def _saved_plan(
    path: Path, flags: shared.PlanningFlags, context: Context
) -> tuple[MultiDayPlan, Network, bool]:
    """A saved plan, under its own rules but for those typed; its network; and whether it has several days."""
    trip = api.read_days(path)
    plan = trip.days[0]
    given = {
        "network": ("network", flags.network),
        "walk_radius": ("walk_radius_m", flags.walk_radius),
        "headway": ("headway", flags.headway),
        "typical": ("typical", flags.typical),
        "change_time": ("change_time_s", round(flags.options().change_time.total_seconds())),
    }
    typed = [
        name for name in given if (of := context.get_parameter_source(name)) and of.name == "COMMANDLINE"
    ]
    rules = dict[str, Any](given[name] for name in typed)
    basis = replace(plan.basis, **rules)
    network, _ = shared.open_network(basis.network, basis.walk_radius_m)
    asked = replace(plan.request, date=plan.request.date or plan.depart.date())
    asked = replace(asked, depart=asked.depart or plan.depart.time(), stay=asked.stay or DEFAULT_STAY)
    moved = (
        flags.over(asked := replace(asked, days=len(trip.days)), shared.present(flags.now, network)) != asked
    )
    others = any(
        (of := context.get_parameter_source(name)) and of.name == "COMMANDLINE"
        for name in ("days", "walk_speed", "max_walk", "taxi", "step_free")
    )
    if moved or basis.typical != plan.basis.typical:
        raise InputError(
            "A saved plan keeps its times. To change --date, --depart, --stay or --typical, plan again."
            + (
                " The same goes for --days, --walk-speed, --max-walk, --taxi and --step-free."
                if others
                else ""
            )
        )
    days = tuple(replace(day, basis=replace(day.basis, **rules)) for day in trip.days)
    return replace(trip, days=days), network, len(days) > 1


def _document(day: _Ridden, seed: int) -> dict[str, Any]:
    from sim.report.document import unridden_json

    plan, report, advice = day
    if report is None:
        return unridden_json(seed, free_day=plan.fits) | _remarks(plan)
    return api.to_json(report) | _remarks(plan, *report.notes) | {"advice": advice and api.to_json(advice)}


def _remarks(plan: Itinerary | MultiDayPlan, *notes: str) -> dict[str, Any]:
    return {"skipped": list(map(skipped_to_json, plan.skipped)), "notes": [*plan.notes, *notes]}


def _print_words(trip: MultiDayPlan, days: list[_Ridden], several: bool, language: str) -> None:
    from planner.phrases import say
    from planner.views.days import overview_blocks
    from planner.views.itinerary import itinerary_blocks
    from planner.views.terminal import render_for
    from planner.views.text import block, bold, translated
    from sim.report.words import advice_blocks, plan_and_report_blocks

    blocks = overview_blocks(trip, language) if several else []
    for number, (plan, report, advice) in enumerate(days, 1):
        if several and plan.fits and not plan.legs:
            continue
        if several:
            blocks += translated([block(bold(say("itinerary.day_heading", number=number)))], language)
        blocks += (
            plan_and_report_blocks(plan, report, language) if report else itinerary_blocks(plan, language)
        )
        if report and _is_touched(report):
            blocks += advice_blocks(advice, language)
    print(render_for(sys.stdout, blocks), flush=True)
