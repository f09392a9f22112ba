"""The place at a position, and what to ask about one that is swapped or far away."""

from dataclasses import replace
from typing import TYPE_CHECKING

from planner.model import Question, Unclear
from planner.phrases import say
from planner.places import taxi
from planner.places.coordinates import Position
from planner.places.place import NamedPlace
from planner.places.streets.graph import straight_metres

if TYPE_CHECKING:
    from planner.places.gazetteer import Gazetteer

_MOVED = 100  # metres that a place may move on a newer map, and still be known by its reference


def place_at(position: Position, text: str, names: "Gazetteer") -> NamedPlace:
    """The mapped place of that name there, or else a point. Raises Unclear for a doubtful position."""
    (lat, lon), name = position
    if abs(lat) > 90 or abs(lon) > 180 or names.nearest(lat, lon)[1] > taxi.FURTHEST_PLACE:
        raise Unclear([_doubt_about(position, text, names)])
    point = round(lat, 6), round(lon, 6)
    namesakes = names.places.named(name) if name else []
    known = min(namesakes, key=lambda place: straight_metres(place.point, point), default=None)
    if known and straight_metres(known.point, point) <= _MOVED:
        return replace(known, name=name, lat=point[0], lon=point[1])
    return NamedPlace.at(point, name)


def _doubt_about(position: Position, text: str, names: "Gazetteer") -> Question:
    (lat, lon), name = position
    shown = NamedPlace.at((lat, lon)).name
    if abs(lon) <= 90 and abs(lat) <= 180 and names.nearest(lon, lat)[1] <= taxi.FURTHEST_PLACE:
        return Question(
            say("names.swapped", position=shown), (NamedPlace.at((lon, lat), name).reference,), text
        )
    if abs(lat) > 90 or abs(lon) > 180:
        return Question(say("names.off_the_globe", position=shown), about=text)
    station, metres = names.nearest(lat, lon)
    values = {
        "km": f"{metres / 1000:,.0f}",
        "station": names.reference(station),
        "most": taxi.FURTHEST_PLACE // 1000,
    }
    return Question(say("names.far_away", position=shown, **values), about=text)
