"""What OpenStreetMap's tags say to a walker, and of a place."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Protocol

from planner.places.kinds import kinds
from planner.places.streets.graph import FOOTPATH, MAIN_ROAD, STEPS

LONGEST_NAME = 120  # characters

_MAIN_ROADS = [f"{road}{link}" for road in ("trunk", "primary", "secondary") for link in ("", "_link")]
_STREETS = "tertiary tertiary_link unclassified residential living_street service road"
_FOOTPATHS = "footway path pedestrian track cycleway bridleway corridor platform elevator"
_WALKABLE = {
    **dict.fromkeys(_MAIN_ROADS, MAIN_ROAD),
    **dict.fromkeys(_STREETS.split(), 0),
    **dict.fromkeys(_FOOTPATHS.split(), FOOTPATH),
    "steps": FOOTPATH | STEPS,
}
_UNBUILT = ("proposed", "construction", "abandoned", "razed", "disused", "planned")
_ALLOWED = ("yes", "designated", "permissive", "official", "destination", "customers")
_BARRED = ("no", "private", "military", "permit")
_NAME_KEYS = ("name", "name:en", "name:ms", "name:zh", "int_name", "alt_name", "short_name", "official_name")
_CHAIN = re.compile(r"(?<=\w)(?:,| -) [^,]*\b(?:Collection|Portfolio|an IHG|Member of|Managed by)\b.*", re.I)
_ENTRANCES = {"main": 2, "yes": 1, "entrance": 1}
# Nobody sets out for these. A station is the timetable's to name.
_NO_PLACES = {
    "amenity": (
        "parking",
        "parking_entrance",
        "toilets",
        "post_box",
        "shelter",
        "bench",
        "atm",
        "taxi",
        "recycling",
    ),
    "tourism": ("information",),
    "railway": ("station", "halt", "stop", "platform", "subway_entrance", "tram_stop"),
    "highway": ("bus_stop", "platform"),
    "building": ("train_station",),
}


class Tags(Protocol):
    def get(self, key: str, /) -> str | None: ...


def walkway(tags: Tags) -> int | None:
    """The flags of a way's segments, or None if it is not for walking. One-way streets bind no walker."""
    highway, foot = tags.get("highway"), tags.get("foot")
    if highway is None:
        return FOOTPATH if tags.get("railway") == "platform" and not is_barred(tags) else None
    flags = _WALKABLE.get(highway, 0 if foot in _ALLOWED and highway not in _UNBUILT else None)
    if flags is None or is_barred(tags) or (tags.get("motorroad") == "yes" and foot not in _ALLOWED):
        return None
    if (wheelchair := tags.get("wheelchair")) == "no":
        return flags | STEPS
    return flags & ~STEPS if "yes" in (wheelchair, tags.get("ramp:wheelchair")) else flags


def is_barred(tags: Tags) -> bool:
    """Whether a way or a gate is closed to walkers. `foot` goes before `access`."""
    foot = tags.get("foot")
    return foot in _BARRED or (foot not in _ALLOWED and tags.get("access") in _BARRED)


def entrance_rank(tags: Tags) -> int:
    """Higher for a better door of a building; 0 for none that a visitor uses."""
    return 0 if is_barred(tags) else _ENTRANCES.get(tags.get("entrance") or "", 0)


def place_kind(tags: Tags) -> str | None:
    if any(tags.get(key) in values for key, values in _NO_PLACES.items()):
        return None
    values = {key: value for key in _keys() if (value := tags.get(key)) not in (None, "no")}
    # A building or a plot is named for what it holds, if the map says.
    if not values.keys() <= {"building", "landuse"}:
        values = {key: value for key, value in values.items() if key not in ("building", "landuse")}
    fitting = (
        kind for kind, key, listed in _rules() if key in values and (not listed or values[key] in listed)
    )
    return next(fitting, None)


def names_of(tags: Tags) -> tuple[str, ...]:
    """Its own name first."""
    return tuple(dict.fromkeys(_names(tags)))


def as_known(names: tuple[str, ...], kind: str) -> tuple[str, ...]:
    """The names as people use them: a hotel's first without its chain, and a university's initials too."""
    if kind == "hotel" and (chain := _CHAIN.search(names[0])):
        return names[0][: chain.start()], *names
    initials = "".join(word[0] for word in names[0].split() if word.istitle() and word.isalpha())
    return (*names, initials) if kind == "campus" and 3 <= len(initials) <= 5 else names


def _names(tags: Tags) -> Iterator[str]:
    for key in _NAME_KEYS:
        for name in (tags.get(key) or "").split(";"):
            if any(map(str.isalnum, name)):
                yield "".join(filter(str.isprintable, " ".join(name.split())))[:LONGEST_NAME]


@cache
def _rules() -> list[tuple[str, str, list[str]]]:
    return [
        (name, key, values.split()) for name, kind in kinds().items() for key, values in kind.tags.items()
    ]


@cache
def _keys() -> set[str]:
    return {key for _, key, _ in _rules()}
