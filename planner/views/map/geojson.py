"""A tour as GeoJSON (RFC 7946), with the simplestyle properties that common viewers draw from."""

import json
from collections.abc import Iterator

from planner.model import Ride
from planner.network.model import Network, Station
from planner.views.map.features import LegPath, TourFeatures, Waypoint
from planner.views.map.shapes import line_shapes

Json = dict[str, object]


def tour_geojson(tour: TourFeatures) -> bytes:
    """The network first and the stops last, because viewers draw later features on top."""
    timed = not tour.itinerary.basis.typical and bool(tour.itinerary.legs)
    features = [
        *_lines(tour.network),
        *(_leg(path, timed) for path in tour.paths),
        *(_stop(stop, timed) for stop in tour.stops),
    ]
    document = {"type": "FeatureCollection", "format": 1, "credit": tour.network.credit, "features": features}
    return json.dumps(document, ensure_ascii=False).encode(errors="replace") + b"\n"


def _feature(shape: str, coordinates: object, tags: Json) -> Json:
    return {"type": "Feature", "geometry": {"type": shape, "coordinates": coordinates}, "properties": tags}


def _position(station: Station) -> list[float]:
    return [round(station.lon, 6), round(station.lat, 6)]


def _lines(network: Network) -> Iterator[Json]:
    for at, line in enumerate(network.lines):
        if segments := line_shapes(network).segments(at):
            pairs = [[_position(network.stations[end]) for end in ends] for ends in segments]
            style = {"stroke": line.colour, "stroke-width": 2, "stroke-opacity": 0.3}
            yield _feature("MultiLineString", pairs, {"kind": "line", "line": line.name, **style})


def _leg(path: LegPath, timed: bool) -> Json:
    leg = path.leg
    tags: Json = {"kind": leg.kind, "from": leg.origin.station, "to": leg.target.station}
    if isinstance(leg, Ride):
        tags |= {"line": leg.line, "towards": leg.towards}
    if timed:
        tags |= {"start": leg.start.isoformat(), "end": leg.end.isoformat()}
    tags |= {"estimated": leg.estimated, "stroke": path.colour, "stroke-width": 5 if path.line else 2}
    return _feature("LineString", list(map(_position, path.stations)), tags)


def _stop(stop: Waypoint, timed: bool) -> Json:
    tags: Json = {"kind": stop.role, "station": stop.station.name, "label": stop.label, "number": stop.number}
    tags["marker-symbol"] = str(stop.number or {"start": "star", "end": "square"}[stop.role])
    if timed:
        tags |= {"start": stop.start.at.isoformat(), "end": stop.end.at.isoformat()}
        tags["estimated"] = stop.start.estimated
    return _feature("Point", _position(stop.station), tags)
