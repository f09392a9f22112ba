"""railbee import"""

import shlex
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from railbee.cli import options as shared
from railbee.cli.console import Status, print_aside, print_json, print_text, progress

Feeds = Annotated[list[str], Argument(metavar="FEED...", help="GTFS zip files or folders.")]
Name = Annotated[str, Option("--name", metavar="NAME", help="What --network will call it.")]
Modes = Annotated[
    list[str] | None,
    Option(
        "--modes",
        "--mode",
        metavar="LIST",
        help="Of rail, bus, ferry, other, all; or tram, metro, monorail, funicular alone. Default: rail.",
    ),
]
Osm = Annotated[
    Path | None,
    Option("--osm", metavar="FILE", help="An OpenStreetMap extract (.osm.pbf), for its streets and places."),
]


def command(
    feeds: Feeds,
    name: Name,
    modes: Modes = None,
    walk_radius: shared.WalkRadius = shared.DEFAULT_WALK_RADIUS,
    as_json: shared.Json = False,
    osm: Osm = None,
) -> int:
    """Merge GTFS feeds into a named network, and report what they hold."""
    from planner.network.gtfs.feed import FeedFilter, read_feed
    from planner.network.gtfs.routes import modes_named
    from planner.network.loading import feed_path, stored_path, streets_path
    from planner.network.merging import merged
    from planner.network.nearby import check_radius
    from planner.network.storage import write_network
    from planner.network.summary import summarise, summary_lines

    check_radius(walk_radius)
    choice = FeedFilter(modes_named(",".join(modes or ["rail"]).split(",")))
    target, read = stored_path(name), []
    for path in dict.fromkeys([feed_path(feed) for feed in feeds]):
        with progress(f"Reading {path.name}") as advance:
            read.append(read_feed(path, choice, advance))
    network = merged(name, [feed.network for feed in read])
    found = summarise(network, read, walk_radius)
    report = list(summary_lines(found, read, walk_radius))
    replaced, streets = target.exists(), streets_path(name)
    if osm:
        from planner.places.osm.importing import read_extract

        with progress(f"Reading {osm.name}") as advance:
            extract = read_extract(osm, network, advance)
        extract.write(streets)
        found["osm"] = extract.document()
        report += extract.lines()
    write_network(network, target)
    if not osm and streets.exists():
        streets.unlink()
        print_aside(f"The streets and places of {name} went with the old network. Give --osm to have them.")
    if as_json:
        print_json(found)
    else:
        done = f"Replaced the network {name}." if replaced else f"Imported as {name}."
        print_text("\n".join([*report, f"{done} To plan on it, add --network {shlex.quote(name)}"]))
    return Status.DONE
