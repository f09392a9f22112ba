"""A tour as GeoJSON (RFC 7946), with the simplestyle properties that common viewers draw from."""

import json
from collections.abc import Iterator

from planner.model import Ride
from planner.network.model import Network
from planner.places.streets.graph import Point
from planner.views.map.features import LegPath, TourFeatures, Waypoint
from planner.views.map.shapes import line_shapes

Json = dict[str, object]


def tour_geojson(tour: TourFeatures) -> bytes:
    """The network first and the stops last, because viewers draw later features on top."""
    timed = not tour.days[0].basis.typical and any(day.legs for day in tour.days)
    features = [
        *_lines(tour.network),
        *(_leg(path, timed) for path in tour.paths if len(path.points) > 1),
        *(_stop(stop, stop.point, timed) for stop in tour.stops if stop.point),
    ]
    document = {"type": "FeatureCollection", "format": 1, "credit": tour.credit, "features": features}
    return json.dumps(document, ensure_ascii=False).encode(errors="replace") + b"\n"


def _feature(shape: str, coordinates: object, tags: Json) -> Json:
    return {"type": "Feature", "geometry": {"type": shape, "coordinates": coordinates}, "properties": tags}


def _position(point: Point) -> list[float]:
    return [round(point[1], 6), round(point[0], 6)]


def _lines(network: Network) -> Iterator[Json]:
    points = [_position((station.lat, station.lon)) for station in network.stations]
    for at, line in enumerate(network.lines):
        if segments := line_shapes(network).segments(at):
            pairs = [[points[end] for end in ends] for ends in segments]
            style = {"stroke": line.colour, "stroke-width": 2, "stroke-opacity": 0.3}
            yield _feature("MultiLineString", pairs, {"kind": "line", "line": line.name, **style})


def _leg(path: LegPath, timed: bool) -> Json:
    leg = path.leg
    tags: Json = {"kind": leg.kind, "from": leg.origin.name, "to": leg.target.name, "day": path.day + 1}
    if isinstance(leg, Ride):
        tags |= {"line": leg.line, "towards": leg.towards, "mode": leg.mode}
    if timed:
        tags |= {"start": leg.start.isoformat(), "end": leg.end.isoformat()}
    tags |= {"estimated": leg.estimated, "stroke": path.colour, "stroke-width": 5 if path.line else 2}
    return _feature("LineString", list(map(_position, path.points)), tags)


def _stop(stop: Waypoint, point: Point, timed: bool) -> Json:
    tags: Json = {
        "kind": stop.role,
        "station": stop.place.station,
        "label": stop.label,
        "number": stop.number,
    }
    tags |= {"name": stop.place.name, "day": stop.day + 1}
    tags["marker-symbol"] = str(stop.number or {"start": "star", "end": "square"}[stop.role])
    if timed:
        tags |= {"start": stop.start.at.isoformat(), "end": stop.end.at.isoformat()}
        tags["estimated"] = stop.start.estimated
    return _feature("Point", _position(point), tags)
