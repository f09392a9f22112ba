"""railbee batch"""

import io
import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from railbee import api
from railbee.cli import options as shared
from railbee.cli import simulate
from railbee.cli.console import JSON_FORMAT, Status, print_aside, print_table, progress
from sim.settings import Settings

if TYPE_CHECKING:
    from railbee.batch.results import ResultStore

DEFAULT_RUNS = 100
TOURS_FOR_A_SCREEN = 100

Tours = Annotated[Path, Argument(metavar="TOURS.csv", help="A CSV or xlsx file with a row for each stop.")]
Out = Annotated[
    Path | None,
    Option("--out", "--output", "-o", metavar="FILE", help="Save the table as .csv, .xlsx or .json."),
]
Scheduler = Annotated[
    str | None, Option("--scheduler", metavar="ADDRESS", help="Work on the Dask cluster at this address.")
]
Restart = Annotated[bool, Option("--restart", help="Do not resume an interrupted run.")]


@shared.grouped
def command(
    flags: shared.PlanningFlags,
    tours: Tours,
    out: Out = None,
    scheduler: Scheduler = None,
    restart: Restart = False,
    runs: simulate.Runs = DEFAULT_RUNS,
    no_noise: simulate.NoNoise = False,
    profile: simulate.Profiles = None,
    solver: shared.Solver = "auto",
    as_json: shared.Json = False,
) -> int:
    """Plan and simulate every tour of a spreadsheet.

    Columns: tour, and station or place. Any other key of a request can be a column too.

    A tour's first row is its start. Flags such as --date and --stay fill in for empty cells.

    Prints a table of planned against simulated times. After an interruption, the same command resumes.
    """
    from railbee.batch.job import BatchJob
    from railbee.batch.results import open_store
    from railbee.batch.runner import BatchRunner
    from railbee.batch.tours import read_rows
    from railbee.batch.writing import check_target
    from sim.delays.profile_lookup import delay_model_for

    settings = Settings(runs, flags.seed, not no_noise, profiles=tuple(profile or ()))
    if out is not None:
        check_target(out, tours)
    with open_store(read_rows(tours), str(tours)) as store:
        network, options, _ = flags.open(solver)
        present = api.present(options.now, network)
        options = replace(options, jobs=1, now=None if flags.now is None else present)
        defaults = flags.alone(present)
        job = BatchJob(network, options, settings, delay_model_for(network, settings), defaults)
        batch = BatchRunner(store, job, present, restart)
        if out is None and sys.stdout.isatty() and store.tours > TOURS_FOR_A_SCREEN:
            print_aside(
                "The table will be long. To save it, press Ctrl-C and add --out FILE: no work is lost."
            )
        try:
            with progress("Tours") as advance:
                batch.run(flags.jobs, scheduler, advance)
        except BaseException:
            if batch.done and batch.resume_file.is_kept:
                print_aside(f"Stopped after {batch.done:,} of {store.tours:,} tours. Run it again to resume.")
            raise
        status = _report(store, settings, out, as_json)
        batch.resume_file.remove()
        return status


def _report(store: "ResultStore", settings: Settings, out: Path | None, as_json: bool) -> int:
    from railbee.batch import summary, writing

    counts = summary.count_tours(store)
    head = {"format": JSON_FORMAT, "runs": settings.runs, "seed": settings.seed, "tours": dict(counts)}
    if out is not None:
        writing.save_table(out, store, head)
    if as_json:
        writing.write_json(sys.stdout, store, head)
    elif out is None and sys.stdout.isatty():
        print_table(summary.BRIEF_HEADER, summary.brief_rows(store.rows()))
    elif out is None:
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8")  # a narrower encoding would spoil names
        writing.write_csv(sys.stdout, store)
    sys.stdout.flush()  # the resume file goes only once the table is safe
    for line in summary.lines(store, counts):
        print_aside(line)
    return Status.BAD_INPUT if counts["bad"] else Status.DOES_NOT_FIT if counts["incomplete"] else Status.DONE
