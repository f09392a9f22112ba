"""railbee simulate"""

import sys
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated, Any

from typer import Context, Option

from planner.formats.atomic import write_atomic
from planner.formats.plan_json import skipped_to_json
from planner.model import InputError, Itinerary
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
Chart = Annotated[Path | None, _option("--chart", metavar="FILE", help="Draw a .png or .svg.")]
Trace = Annotated[
    Path | None,
    _option("--trace", metavar="FILE", help="Write one run's events, as text, .csv, .json or .jsonl."),
]
TraceRun = Annotated[
    int | None, _option("--trace-run", metavar="N", help="Which run to trace: the first, if not given.")
]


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
    chart: Chart = None,
    trace: Trace = None,
    trace_run: TraceRun = None,
    solver: shared.Solver = "auto",
    language: shared.Language = "en",
    as_json: shared.Json = False,
) -> int:
    """Ride a tour many times, with late trains, and see whether its plan will hold."""
    from planner.language.reading import read_what_if
    from sim.report import trace as traces
    from sim.report.chart import chart_form, draw_chart
    from sim.simulate import simulate

    seed = flags.seed
    settings = Settings(runs, seed, not no_noise, flags.jobs, profiles=tuple(profile or ()), adapt=adapt)
    if chart is not None:
        chart_form(chart)
    if [bool(text), file is not None, plan is not None].count(True) != 1:
        raise InputError('Give the trip as text ("KL Sentral, KLCC, Imbi"), with --file or with --plan.')
    if trace_run is not None and trace is None:
        raise InputError("--trace-run needs --trace FILE.")
    if plan is not None:
        itinerary, network = _saved_plan(plan, flags, context)
    else:
        network, options, _ = flags.open(solver)
        request, notes = flags.read_trip(text, file, network, options.now)
        planned = api.plan(request, network, options)
        itinerary = replace(planned, notes=(*notes, *planned.notes))
    delays = (*itinerary.request.delays, *(read_what_if(what_if, network) for what_if in delay or ()))
    itinerary = replace(itinerary, request=replace(itinerary.request, delays=delays))
    if not itinerary.reaches_end:
        _print(itinerary, None, seed, as_json, language)
        if chart or trace:
            print_aside("There is nothing to ride, so no chart or trace was written.")
        return Status.DOES_NOT_FIT
    if trace is not None:
        events = traces.trace_run(itinerary, network, settings, 1 if trace_run is None else trace_run)
        write_atomic(trace, traces.trace_text(events, trace.suffix))
        print_aside(f"Trace: {trace}")
    with progress("Simulating") as advance:
        report = simulate(itinerary, network, settings, advance)
    # With JSON, a file that cannot be written must be the one document; a rider would rather see the report.
    if not as_json:
        _print(itinerary, report, seed, as_json, language)
    if chart is not None:
        write_atomic(chart, draw_chart(report, chart_form(chart), language))
        print_aside(f"Chart: {chart}")
    if as_json:
        _print(itinerary, report, seed, as_json, language)
    return Status.DONE if itinerary.fits and not report.faults else Status.DOES_NOT_FIT


def _saved_plan(path: Path, flags: shared.PlanningFlags, context: Context) -> tuple[Itinerary, Network]:
    """A saved plan and its network, under its own rules but for those that the command line names."""
    plan = api.read_plan(path)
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
    basis = replace(plan.basis, **dict[str, Any](given[name] for name in typed))
    network, _ = shared.open_network(basis.network, basis.walk_radius_m)
    asked = replace(plan.request, date=plan.request.date or plan.depart.date())
    asked = replace(asked, depart=asked.depart or plan.depart.time(), stay=asked.stay or DEFAULT_STAY)
    moved = flags.over(asked, shared.present(flags.now, network)) != asked
    if moved or basis.typical != plan.basis.typical:
        raise InputError(
            "A saved plan keeps its times. To change --date, --depart, --stay or --typical, plan again."
        )
    return replace(plan, basis=basis), network


def _print(itinerary: Itinerary, report: Report | None, seed: int, as_json: bool, language: str) -> None:
    from planner.views.itinerary import itinerary_blocks
    from planner.views.terminal import render_for
    from sim.report.document import unridden_json
    from sim.report.words import plan_and_report_blocks

    if as_json:
        document = api.to_json(report) if report else unridden_json(seed)
        notes = [*itinerary.notes, *(report.notes if report else ())]
        print_json(document | {"skipped": list(map(skipped_to_json, itinerary.skipped)), "notes": notes})
    elif report is None:
        print(render_for(sys.stdout, itinerary_blocks(itinerary, language)))
    else:
        print(render_for(sys.stdout, plan_and_report_blocks(itinerary, report, language)), flush=True)
