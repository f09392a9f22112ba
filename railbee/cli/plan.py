"""railbee plan"""

import dataclasses
import sys
from pathlib import Path
from typing import Annotated

from typer import Option

from planner.formats.atomic import write_atomic
from planner.model import InputError, Itinerary
from planner.network.model import Network
from planner.phrases import say, translate
from planner.views.itinerary import itinerary_blocks
from planner.views.terminal import render_for
from railbee.api import to_json
from railbee.cli import options as shared
from railbee.cli.console import Status, print_aside, print_json, print_text, progress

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
    network, options, load_s = flags.open(solver)
    options = dataclasses.replace(options, explain=explain)
    request, notes = flags.read_trip(text, file, network, options.now)
    if safe:
        from sim.safe import safer_plan
        from sim.settings import Settings

        with progress("Simulating") as advance:
            itinerary = safer_plan(
                request, network, options, Settings(runs, flags.seed, jobs=flags.jobs), advance
            ).itinerary
    else:
        from planner.planning.plan import plan

        itinerary = plan(request, network, options)
    itinerary = dataclasses.replace(itinerary, notes=(*notes, *itinerary.notes), load_s=load_s)
    # With JSON, a file that cannot be written must be the one document; a rider would rather see the plan.
    if as_json:
        _export(itinerary, network, map_file, ics, language)
        print_json(to_json(itinerary))
    else:
        if itinerary.explanation:
            print_text("\n".join(itinerary.explanation) + "\n")
        print(render_for(sys.stdout, itinerary_blocks(itinerary, language)), flush=True)
        _export(itinerary, network, map_file, ics, language)
    if explain and not itinerary.explanation:
        print_aside("Only the paper's method has steps to explain: add --solver paper.")
    return Status.DONE if itinerary.fits else Status.DOES_NOT_FIT


def _export(
    itinerary: Itinerary, network: Network, map_file: Path | None, ics: Path | None, language: str
) -> None:
    if map_file is not None:
        from planner.views.map import draw_map, map_form

        write_atomic(map_file, draw_map(itinerary, network, map_form(map_file), language))
        print_aside(f"Map: {map_file}")
    if ics is not None and not itinerary.legs:
        print_aside(translate(say("ics.empty"), language))
    elif ics is not None:
        from planner.views.calendar import calendar_file

        write_atomic(ics, calendar_file(itinerary, language))
        print_aside(f"Calendar: {ics}")
