"""The curated places of the Klang Valley, each at its usual station."""

from typing import Any

from planner.network.model import Landmark


def landmarks(document: dict[str, Any], at_stop: dict[str, int]) -> tuple[Landmark, ...]:
    """Those whose stop the timetable has. `at_stop` gives each stop id's station."""
    return tuple(
        _landmark(place, at_stop[place["stop"]], group == "out_of_reach")
        for group in ("places", "out_of_reach")
        for place in document[group]
        if place["stop"] in at_stop
    )


def _landmark(place: dict[str, Any], station: int, out_of_reach: bool) -> Landmark:
    names = (place.get("ms", place["name"]), place.get("zh", place["name"]))
    aliases = dict.fromkeys(name for name in (*place.get("aliases", ()), *names) if name != place["name"])
    return Landmark(
        place["name"],
        station,
        tuple(aliases),
        onward="onward" in place or out_of_reach,
        lat=float(place["at"][0]),
        lon=float(place["at"][1]),
        kind=place.get("kind", "area"),
        stay_min=int(place["stay"]) if "stay" in place else None,
        hours=place.get("hours"),
        names=names,
        checked="checked" in place,
        is_station="is_station" in place,
        out_of_reach=out_of_reach,
        walk_m=int(place["walk"]) if "walk" in place else None,
        note=place.get("note", ""),
    )
