"""routes.txt: the lines, and which of them are rail."""

import re
from collections.abc import Iterable

from planner.formats.text import quoted, tidy
from planner.model import InputError
from planner.network.gtfs import fields
from planner.network.gtfs.faults import Fault
from planner.network.gtfs.table import BadCell, FeedRow, FeedTable
from planner.network.model import Line

RAIL = frozenset({"tram", "metro", "rail", "monorail", "funicular"})
MODES = RAIL | {"bus", "ferry", "other"}

_BASIC_TYPES = {0: "tram", 1: "metro", 2: "rail", 3: "bus", 4: "ferry", 5: "tram", 7: "funicular"}
_BASIC_TYPES |= {11: "bus", 12: "monorail", 405: "monorail"}
_EXTENDED_HUNDREDS = {1: "rail", 2: "bus", 3: "rail", 4: "metro", 5: "metro", 6: "metro", 7: "bus", 8: "bus"}
_EXTENDED_HUNDREDS |= {9: "tram", 10: "ferry", 12: "ferry", 14: "funicular"}


def modes_named(names: Iterable[str]) -> frozenset[str]:
    """The modes that a user names. "rail" is everything on rails."""
    groups = {mode: frozenset({mode}) for mode in sorted(MODES)} | {"rail": RAIL, "all": MODES}
    chosen: frozenset[str] = frozenset()
    for name in names:
        if (group := groups.get(name.strip().lower())) is None:
            raise InputError(f"Unknown mode {quoted(name)}: use {', '.join(groups)}.")
        chosen |= group
    return chosen


def read_routes(table: FeedTable) -> tuple[dict[str, Line], dict[str, Fault]]:
    """The lines by id, and the faults of those that cannot be read."""
    lines: dict[str, Line] = {}
    faults: dict[str, Fault] = {}
    optional = ("route_short_name", "route_long_name", "route_color", "agency_id")
    for row in table.rows(("route_id", "route_type"), optional):
        if (route_id := row.text("route_id")) in lines:
            row.skip("an earlier row has the same route_id")
            continue
        try:
            lines[route_id] = _line(row)
        except BadCell as bad:
            faults[route_id] = row.skip(bad)
    return lines, {route_id: fault for route_id, fault in faults.items() if route_id not in lines}


def _line(row: FeedRow) -> Line:
    kind = row.value("route_type", fields.whole)
    mode = _BASIC_TYPES.get(kind) or _EXTENDED_HUNDREDS.get(kind // 100, "other")
    names = (tidy(row.text(f"route_{length}_name")) for length in ("short", "long"))
    short, long = (name if name.strip("-/ ") else "" for name in names)  # "---/---" stands for none
    name = (long if _long_is_on_the_signs(short, long) else short) or long or tidy(row.text("route_id"))
    colour = re.fullmatch(r"#?([0-9a-f]{6})", row.text("route_color").lower())
    aliases = tuple(other for other in (short, long) if other and other != name)
    shade = f"#{colour[1]}" if colour else Line.colour
    return Line(row.text("route_id"), name, shade, mode, aliases, agency=row.text("agency_id"))


def _long_is_on_the_signs(short: str, long: str) -> bool:
    """Yes for "Red" (R) and "LRT Ampang Line" (AGL), but New York's A is not called "8 Avenue Express"."""
    spelt_out = long.startswith(short) and " " not in long
    return bool(long) and (spelt_out or "_" in short or long.lower().endswith(" line"))
