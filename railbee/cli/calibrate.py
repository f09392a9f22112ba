"""railbee calibrate"""

import re
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from planner.model import InputError
from railbee.cli import options as shared
from railbee.cli.console import Status, print_json, print_text, progress

Observed = Annotated[
    list[Path],
    Argument(metavar="OBSERVED.csv...", help="Columns: date, route_id, trip_id, stop_id, scheduled, actual."),
]
Out = Annotated[Path | None, Option("--out", metavar="FILE", help="Write the profiles here, for --profile.")]
Save = Annotated[
    str | None, Option("--save", metavar="NAME", help="Store the profiles, for every later simulation.")
]
AllDays = Annotated[bool, Option("--all-days", help="Fit on every day, and leave none out to check on.")]


def command(
    observed: Observed,
    out: Out = None,
    save: Save = None,
    all_days: AllDays = False,
    network: shared.NetworkName = shared.DEFAULT_NETWORK,
    seed: shared.Seed = 0,
    as_json: shared.Json = False,
) -> int:
    """Fit a delay profile for each line from scheduled and actual times, and print it as YAML."""
    from planner.formats.atomic import write_atomic
    from planner.network.loading import load_network
    from sim.delays.calibration import calibrate
    from sim.delays.observations import read_observations
    from sim.delays.profile_file import profiles_text
    from sim.delays.profile_lookup import stored_profiles_folder
    from sim.report.calibration import calibration_lines, calibration_to_json

    if save is not None and not re.fullmatch(r"\w[\w-]{0,63}", save):
        raise InputError("--save: a name has up to 64 letters, digits, dashes and underscores.")
    if out is not None and out.exists() and any(path.exists() and out.samefile(path) for path in observed):
        raise InputError(f"--out: {out} holds the observations. Name another file.")
    if out is not None and not out.parent.is_dir():
        raise InputError(f"--out: there is no folder {out.parent}.")
    with progress("Fitting") as advance:
        calibration = calibrate(read_observations(observed), load_network(network), all_days, seed, advance)
    # The check goes in as comments, so that what is printed is a profile file as it stands.
    comments = "".join(f"# {line}".rstrip() + "\n" for line in calibration_lines(calibration))
    text = comments + profiles_text(tuple(fit.profile for fit in calibration.fits))
    files = [path for path in (out, save and stored_profiles_folder() / f"{save}.yaml") if path]
    for path in files:
        write_atomic(path, text, make_folder=path is not out)
    if as_json:
        print_json(calibration_to_json(calibration) | {"files": [str(path) for path in files]})
    else:
        print_text(text + "".join(f"# Written to {path}\n" for path in files).rstrip())
    return Status.DONE
