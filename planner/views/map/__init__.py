"""The map of a tour, as a picture or as GeoJSON."""

from pathlib import Path
from typing import Literal

from planner.model.errors import InputError
from planner.model.itinerary import Itinerary
from planner.network.model import Network
from planner.views.map.geojson import tour_geojson
from planner.views.map.tour import ground_of

Form = Literal["png", "svg", "geojson"]
FORMS: dict[str, Form] = {".png": "png", ".svg": "svg", ".geojson": "geojson", ".json": "geojson"}


def map_form(path: Path) -> Form:
    """The form that a file's name asks for."""
    if path.suffix.lower() not in FORMS:
        raise InputError(f"{path}: a map's name must end in .png, .svg or .geojson.")
    return FORMS[path.suffix.lower()]


def draw_map(itinerary: Itinerary, network: Network, form: Form = "png", language: str = "en") -> bytes:
    ground = ground_of(itinerary, network)
    if form == "geojson":
        return tour_geojson(itinerary, network, ground)
    from planner.views.canvas import drawing, picture
    from planner.views.map.figure import map_figure
    from planner.views.map.sheet import Page
    from planner.views.map.words import Lettering, texts_of

    with drawing([*texts_of(itinerary, ground), network.credit]) as fonts:
        lettering = Lettering(itinerary, ground, language, fonts if form == "png" else None)
        return picture(map_figure(Page(fonts), network, lettering), form)
