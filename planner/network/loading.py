"""A network by its name, or from a GTFS zip or folder."""

import os
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from planner.folders import home
from planner.formats.text import quoted
from planner.model import InputError
from planner.network.cache import cached
from planner.network.gtfs.archive import fingerprint
from planner.network.klang_valley.built_in import FOLDER as BUILT_IN_FOLDER
from planner.network.klang_valley.built_in import NAME as BUILT_IN
from planner.network.klang_valley.built_in import built_in_network
from planner.network.model import Network
from planner.network.nearby import check_radius, with_walks
from planner.network.storage import SUFFIX, read_network
from planner.phrases import say

_NAME = re.compile(r"\w[\w .-]{0,49}")


def load_network(
    source: str | Path = BUILT_IN,
    walk_radius: float = 400,
    progress: Callable[[int, int], None] | None = None,
) -> Network:
    """The built-in network, an imported one by its name, or a GTFS zip or folder.

    Stations within `walk_radius` metres are linked by a walk, or merged if they share a name. `progress` is
    told how much of a feed has been read, and of how much.
    """
    check_radius(walk_radius)
    if source == BUILT_IN:
        network = _with_streets(built_in_network(), streets_path(BUILT_IN), BUILT_IN_FOLDER / "streets.zip")
    elif isinstance(source, str) and source in network_names():
        network = _with_streets(replace(read_network(stored_path(source)), name=source), streets_path(source))
    else:
        network = _from_feed(source, progress)
    return with_walks(network, walk_radius)


def network_names() -> list[str]:
    """The built-in network and the imported ones."""
    try:
        return [BUILT_IN, *sorted(file.stem for file in (home() / "networks").glob(f"[!.]*{SUFFIX}"))]
    except OSError:
        return [BUILT_IN]


def stored_path(name: str) -> Path:
    """Where the network of that name is kept, or would be."""
    if name == BUILT_IN:
        raise InputError(f"{BUILT_IN} is built in: choose another name, or renew it with railbee update.")
    if not _NAME.fullmatch(name):
        raise InputError(f"{quoted(name)} cannot name a network: use up to 50 letters, digits and hyphens.")
    return home() / "networks" / f"{name}{SUFFIX}"


def streets_path(name: str) -> Path:
    """Where that network's streets and places are kept, or would be."""
    if name == BUILT_IN:
        return home() / BUILT_IN / "streets.zip"
    return stored_path(name).with_name(f"{name}.streets.zip")


def _with_streets(network: Network, *paths: Path) -> Network:
    """With the first of those files that exists. pathlib would raise where the home may not be read."""
    return replace(network, streets=next(filter(os.path.isfile, paths), None))


def feed_path(source: str | Path, hint: str = "") -> Path:
    path = os.path.expanduser(source)  # noqa: PTH111  (pathlib raises on a name that is too long, or on ~nobody)
    if not (os.path.isfile(path) or os.path.isdir(path)):  # noqa: PTH112, PTH113
        raise InputError(f'There is no GTFS zip or folder called "{str(source)[:300]}".{hint}')
    return Path(path)


def _from_feed(source: str | Path, progress: Callable[[int, int], None] | None) -> Network:
    path = feed_path(source, f" Nor is it a network's name: {', '.join(network_names())}.")

    def build() -> Network:
        from planner.network.gtfs.feed import read_feed

        return read_feed(path, progress=progress).network

    network = cached(fingerprint(path).encode(), build)
    notes = (say("network.skipped_rows", count=network.skipped_rows),) if network.skipped_rows else ()
    return replace(network, name=str(path.resolve()), notes=network.notes + notes)
