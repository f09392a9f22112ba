"""railbee plan"""

import sys
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from typer import Option

from planner.formats.atomic import write_atomic
from planner.model import InputError, Itinerary, MultiDayPlan, Options, Request
from planner.network.model import Network
from planner.phrases import say, translate
from railbee.api import to_json
from railbee.cli import options as shared
from railbee.cli.console import Status, print_aside, print_json, print_text, progress
from sim.settings import Settings

Planned = Itinerary | MultiDayPlan

Map = Annotated[Path | None, Option("--map", metavar="FILE", help="Draw the tour: .png, .svg or .geojson.")]
Ics = Annotated[Path | None, Option("--ics", metavar="FILE", help="Write the tour as a calendar file.")]
Safe = Annotated[bool, Option("--safe", help="Simulate the best few tours and pick the most dependable.")]
Runs = Annotated[int, Option("--runs", metavar="N", help="Simulated runs of a tour, with --safe.")]


@shared.grouped
def command(
    flags: shared.PlanningFlags,
    text: shared.Text = None,
    file: shared.File = None,
    map_file: Map = None,
    ics: Ics = None,
    safe: Safe = False,
    runs: Runs = 1000,
    live: shared.Live = None,
    language: shared.Language = "en",
    as_json: shared.Json = False,
    solver: shared.Solver = "auto",
    explain: shared.Explain = False,
) -> int:
    """Find the best order for your stops, and the trains to take."""
    if map_file is not None:
        from planner.views.map import map_form

        map_form(map_file)
    if ics is not None and flags.typical:
        raise InputError(say("ics.typical"))
    network, options, load_s = flags.open(solver, live)
    options = replace(options, explain=explain)
    request, notes = flags.read_trip(text, file, network, options.now)
    result = _planned(
        request, network, options, Settings(runs, flags.seed, jobs=flags.jobs) if safe else None
    )
    result = replace(result, notes=(*notes, *result.notes))
    if isinstance(result, Itinerary):
        result = replace(result, load_s=load_s)
    explanation = result.explanation if isinstance(result, Itinerary) else ()
    # With JSON, a file that cannot be written must be the one document; a rider would rather see the plan.
    if as_json:
        _export(result, network, map_file, ics, language)
        print_json(to_json(result))
    else:
        try:
            if explanation:
                print_text("\n".join(explanation) + "\n")
            _print_words(result, language)
        finally:  # also if the reader of a pipe has gone
            _export(result, network, map_file, ics, language)
    if explain and not explanation:
        print_aside("Only the paper's method has steps to explain: add --solver paper.")
    return Status.DONE if result.fits else Status.DOES_NOT_FIT


def _planned(request: Request, network: Network, options: Options, safe: Settings | None) -> Planned:
    if request.days > 1:
        from planner.planning.days import plan_days

        trip = plan_days(request, network, options)
        if safe is None:
            return trip
        days = (_safer(day.request, network, options, safe) if day.visits else day for day in trip.days)
        return replace(trip, days=tuple(replace(day, saved_s=None) for day in days), proven_optimal=False)
    from planner.planning.plan import plan

    return plan(request, network, options) if safe is None else _safer(request, network, options, safe)


def _safer(request: Request, network: Network, options: Options, settings: Settings) -> Itinerary:
    from sim.safe import safer_plan

    with progress("Simulating") as advance:
        return safer_plan(request, network, options, settings, advance).itinerary


def _print_words(result: Planned, language: str) -> None:
    from planner.views.days import days_blocks
    from planner.views.itinerary import itinerary_blocks
    from planner.views.terminal import render_for

    blocks = (
        itinerary_blocks(result, language) if isinstance(result, Itinerary) else days_blocks(result, language)
    )
    print(render_for(sys.stdout, blocks), flush=True)


def _export(
    result: Planned, network: Network, map_file: Path | None, ics: Path | None, language: str
) -> None:
    if map_file is not None:
        from planner.views.map import draw_map, map_form

        write_atomic(map_file, draw_map(result, network, map_form(map_file), language))
        print_aside(f"Map: {map_file}")
    days = [result] if isinstance(result, Itinerary) else result.days
    if ics is not None and not any(day.legs for day in days):
        print_aside(translate(say("ics.empty"), language))
    elif ics is not None:
        from planner.views.calendar import calendar_file

        write_atomic(ics, calendar_file(result, language))
        print_aside(f"Calendar: {ics}")
