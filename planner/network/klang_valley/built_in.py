"""The built-in network, from its YAML files or from the cache."""

import os
from dataclasses import replace
from datetime import date
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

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
    packaged = _through_cache(FOLDER / "timetable.yaml")
    if not os.path.exists(updated_path()):  # noqa: PTH110  (pathlib raises where the home may not be read)
        return packaged
    try:
        updated = _through_cache(updated_path())
    except InputError as error:
        return replace(packaged, notes=(say("network.update_unreadable", cause=str(error)),))
    ends = {source.name: source.last for source in updated.calendar.sources.values()}
    newer = (s.name for s in packaged.calendar.sources.values() if s.last > ends.get(s.name, date.max))
    return replace(updated, notes=tuple(say("network.packaged_newer", source=name) for name in newer))


def curated_names() -> dict[str, Any]:
    """Other names for stations and lines, and the landmarks."""
    from planner.formats.yaml_file import read_yaml

    return {**read_yaml(FOLDER / "names.yaml"), **read_yaml(FOLDER / "places.yaml")}


@lru_cache(maxsize=2)
def built_from(timetable: str, name: str) -> Network:
    """That timetable's text, with the airport line, under the curation."""
    from planner.formats.yaml_file import read_yaml
    from planner.network.klang_valley.curation import curated, with_fares
    from planner.network.klang_valley.timetable_file import read_timetable
    from planner.network.merging import merged

    parts = read_timetable(timetable, name) + read_timetable(read_text(FOLDER / "airport.yaml"), "airport")
    network = curated(merged(NAME, parts), read_yaml(FOLDER / "curation.yaml"), curated_names())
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
