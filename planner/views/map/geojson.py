"""A tour as GeoJSON (RFC 7946), with the simplestyle properties that common viewers draw from."""

import json
from collections.abc import Iterator

from planner.model.itinerary import Itinerary, Ride
from planner.network.model import Network, Station
from planner.views.map.tour import Ground, LegPath, Mark, atlas_of

Feature = dict[str, object]


def tour_geojson(itinerary: Itinerary, network: Network, ground: Ground) -> bytes:
    """The network first and the stops last, because viewers draw later features on top."""
    timed = not itinerary.basis.typical and bool(itinerary.legs)
    features = [
        *_lines(network),
        *(_track(track, timed) for track in ground.tracks),
        *(_mark(mark, timed) for mark in ground.marks if mark.role != "change"),
    ]
    document = {"type": "FeatureCollection", "format": 1, "credit": network.credit, "features": features}
    return json.dumps(document, ensure_ascii=False).encode(errors="replace") + b"\n"


def _feature(shape: str, coordinates: object, properties: dict[str, object]) -> Feature:
    return {
        "type": "Feature",
        "geometry": {"type": shape, "coordinates": coordinates},
        "properties": properties,
    }


def _position(station: Station) -> list[float]:
    return [round(station.lon, 6), round(station.lat, 6)]


def _lines(network: Network) -> Iterator[Feature]:
    for index, line in enumerate(network.lines):
        pairs = [
            [_position(network.stations[end]) for end in ends] for ends in atlas_of(network).stretches(index)
        ]
        if pairs:
            style = {"stroke": line.colour, "stroke-width": 2, "stroke-opacity": 0.3}
            yield _feature("MultiLineString", pairs, {"kind": "line", "line": line.name, **style})


def _track(track: LegPath, timed: bool) -> Feature:
    leg = track.leg
    properties: dict[str, object] = {"kind": leg.kind, "from": leg.origin.station, "to": leg.target.station}
    if isinstance(leg, Ride):
        properties |= {"line": leg.line, "towards": leg.towards}
    if timed:
        properties |= {"start": leg.start.isoformat(), "end": leg.end.isoformat()}
    properties |= {"estimated": leg.estimated, "stroke": track.colour, "stroke-width": 5 if track.line else 2}
    return _feature("LineString", [_position(station) for station in track.stations], properties)


def _mark(mark: Mark, timed: bool) -> Feature:
    properties: dict[str, object] = {
        "kind": mark.role,
        "station": mark.station.name,
        "label": mark.label,
        "number": mark.number,
        "marker-symbol": str(mark.number or {"start": "star", "end": "square"}[mark.role]),
    }
    if timed:
        times = {"start": mark.start.at.isoformat(), "end": mark.end.at.isoformat()}
        properties |= {**times, "estimated": mark.start.estimated}
    return _feature("Point", _position(mark.station), properties)
