"""The kinds of place, each with its usual stay and hours."""

from datetime import timedelta
from functools import cache
from typing import NamedTuple

import yaml

from planner.folders import DATA
from planner.phrases import YAML_LOADER

POINT, AREA, STREET, UNSORTED = "point", "area", "street", "place"


class PlaceKind(NamedTuple):
    stay: timedelta
    hours: str | None
    weight: float  # how likely a name is to mean one of these
    tags: dict[str, str]  # OpenStreetMap's keys, and their values with spaces between; none stands for any


@cache
def kinds() -> dict[str, PlaceKind]:
    document = yaml.load((DATA / "places" / "kinds.yaml").read_text(encoding="utf-8"), YAML_LOADER)
    return {
        name: PlaceKind(
            timedelta(minutes=int(k["stay"])), k.get("hours"), float(k["weight"]), k.get("tags", {})
        )
        for name, k in document.items()
    }


def kind_named(name: str) -> PlaceKind:
    return kinds().get(name) or kinds()[UNSORTED]
