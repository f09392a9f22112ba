"""The map of a tour, as a picture or as GeoJSON."""

from pathlib import Path
from typing import Literal

from bot.views.map.geojson import tour_geojson
from bot.views.map.tour import ground_of
from planner.errors import InputError
from planner.itinerary import Itinerary
from planner.network.model import Network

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
    from bot.views.canvas import drawing, picture
    from bot.views.map.figure import map_figure
    from bot.views.map.sheet import Sheet
    from bot.views.map.words import Lettering, texts_of

    with drawing([*texts_of(itinerary, ground), network.credit]) as fonts:
        lettering = Lettering(itinerary, ground, language, fonts if form == "png" else None)
        return picture(map_figure(Sheet(fonts), network, lettering), form)
