"""The built-in network, from its YAML files or from the cache."""

import os
from dataclasses import replace
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path

from planner.folders import DATA, home
from planner.formats.text import MEGABYTE, read_text
from planner.model import InputError
from planner.network.cache import cached
from planner.network.model import Network
from planner.phrases import say

NAME = "klang-valley"
FOLDER = DATA / NAME
LARGEST_TIMETABLE = 8 * MEGABYTE


def updated_path() -> Path:
    """Where `railbee update` keeps the timetable that takes the place of the packaged one."""
    return home() / NAME / "timetable.yaml"


def built_in_network() -> Network:
    notes: tuple[str, ...] = ()
    if os.path.exists(updated_path()):  # noqa: PTH110  (pathlib raises where the home may not be read)
        try:
            return _through_cache(updated_path())
        except InputError as error:
            notes = (say("network.update_unreadable", cause=str(error)),)
    return replace(_through_cache(FOLDER / "timetable.yaml"), notes=notes)


@lru_cache(maxsize=2)
def built_from(timetable: str, name: str) -> Network:
    """That timetable's text, with the airport line, under the curation."""
    from planner.formats.yaml_file import read_yaml
    from planner.network.klang_valley.curation import curated, with_fares
    from planner.network.klang_valley.timetable_file import read_timetable
    from planner.network.merging import merged

    parts = read_timetable(timetable, name) + read_timetable(read_text(FOLDER / "airport.yaml"), "airport")
    names = read_yaml(FOLDER / "names.yaml")
    names |= read_yaml(FOLDER / "places.yaml") if (FOLDER / "places.yaml").exists() else {}
    network = curated(merged(NAME, parts), read_yaml(FOLDER / "curation.yaml"), names)
    return with_fares(network, read_yaml(FOLDER / "fares.yaml"))


def _through_cache(path: Path) -> Network:
    timetable = read_text(path, LARGEST_TIMETABLE)
    curation = [file.read_bytes() for file in sorted(FOLDER.glob("*.yaml")) if file.stem != "timetable"]
    key = b"\0".join([timetable.encode(), *curation, _holidays_release()])
    return cached(key, lambda: built_from(timetable, str(path)))


def _holidays_release() -> bytes:
    """A stamp of the holidays library, whose releases add each year's dates."""
    spec = find_spec("holidays")
    return str(Path(spec.origin).stat().st_mtime_ns).encode() if spec and spec.origin else b""
