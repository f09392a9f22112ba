"""railbee update"""

from pathlib import Path
from typing import Annotated

from typer import Option

from planner.model import InputError
from railbee.cli import options as shared
from railbee.cli.console import Status, print_aside, print_json, print_text

RapidKl = Annotated[
    str | None,
    Option(
        "--rapid-kl",
        metavar="URL|PATH",
        envvar="RAILBEE_RAPID_KL_URL",
        help="Rapid KL's rail feed. Default: the official one, at data.gov.my.",
    ),
]
Ktmb = Annotated[
    str | None,
    Option(
        "--ktmb",
        metavar="URL|PATH",
        envvar="RAILBEE_KTMB_URL",
        help="KTMB's feed. Default: the official one, at data.gov.my.",
    ),
]
Into = Annotated[
    Path | None, Option("--into", metavar="FILE", help="Write the timetable here, and do not put it to use.")
]


def command(
    rapid_kl: RapidKl = None, ktmb: Ktmb = None, into: Into = None, as_json: shared.Json = False
) -> int:
    """Download the latest Klang Valley timetables. If they fail or are worse, the old ones stay in use."""
    from planner.network.klang_valley.built_in import updated_path
    from planner.network.klang_valley.updating import update_timetable
    from planner.network.summary import some_of, summarise, summary_lines

    target = into or updated_path()
    try:
        update = update_timetable([rapid_kl, ktmb], target, print_aside)
    except InputError as error:
        raise InputError(f"{error} Nothing was changed: the old network stays in use.") from None
    found = summarise(update.network, update.feeds, shared.DEFAULT_WALK_RADIUS)
    for warning in update.warnings:
        print_aside(f"Warning: {warning}")
    if as_json:
        lists = ("new_stations", "lost_stations", "changes", "left_out", "warnings")
        print_json(found | {name: getattr(update, name) for name in lists})
        return Status.DONE
    print_text("\n".join(summary_lines(found, update.feeds, shared.DEFAULT_WALK_RADIUS)))
    if update.new_stations:
        print_text(f"New stations, named as the feed names them: {some_of(update.new_stations)}")
    if update.lost_stations:
        print_text(f"Stations that no longer have trains: {some_of(update.lost_stations)}")
    for heading, items in (("Trains a day:", update.changes), ("Left out:", update.left_out)):
        if items:
            print_text("\n  ".join([heading, *items]))
    print_text(f"Wrote {target}." if into else f"Updated klang-valley. Its timetable is now {target}.")
    return Status.DONE
