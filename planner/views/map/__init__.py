"""The map of a tour, as a picture or as GeoJSON."""

from pathlib import Path
from typing import Literal

from planner.model import InputError, Itinerary, MultiDayPlan
from planner.network.model import Network
from planner.views.map.features import TourFeatures
from planner.views.map.geojson import tour_geojson

MapForm = Literal["png", "svg", "geojson"]
_FORMS: dict[str, MapForm] = {".png": "png", ".svg": "svg", ".geojson": "geojson", ".json": "geojson"}


def map_form(path: Path) -> MapForm:
    """The form that a file's name asks for."""
    if path.suffix.lower() not in _FORMS:
        raise InputError(f"{path}: a map's name must end in .png, .svg or .geojson.")
    return _FORMS[path.suffix.lower()]


def draw_map(
    itinerary: Itinerary | MultiDayPlan, network: Network, form: MapForm = "png", language: str = "en"
) -> bytes:
    tour = TourFeatures(itinerary, network)
    if form == "geojson":
        return tour_geojson(tour)
    from planner.views.map.layout import tour_picture

    return tour_picture(tour, form, language)
