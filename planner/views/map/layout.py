"""The layout of a map's picture: its panels, and the margins around them."""

from collections.abc import Iterator
from typing import Literal

import numpy as np

from planner.model import InputError
from planner.phrases import catalogue
from planner.places.streets.graph import Point
from planner.views import canvas
from planner.views.map import margins
from planner.views.map.features import TourFeatures
from planner.views.map.lines import draw_network, draw_tour
from planner.views.map.markers import BADGE, END, START, Marker, badge_colour, draw_markers
from planner.views.map.page import FAINT, FRAME, LAND, Page, TextLine
from planner.views.map.panels import Box, Panel, panels_for
from planner.views.map.placement import Placer
from planner.views.map.shapes import position
from planner.views.map.text import MapText, texts_of

MARGIN = 14
LEAST_SPAN, LEAST_SPAN_OF_STREETS = 1500, 500  # metres across a panel


def tour_picture(tour: TourFeatures, form: Literal["png", "svg"], language: str) -> bytes:
    texts = [*texts_of(tour), tour.credit]
    own = [text for area in ("map", "itinerary", "common") for text in catalogue(language, area).values()]
    with canvas.drawing(texts + own) as fonts:
        if form == "png" and not fonts.can_write("".join(own)):
            language = "en"
        page, text = Page(fonts), MapText(tour, language, fonts if form == "png" else None)
        route = [point for path in tour.paths for point in path.points]
        stops = [stop.point for stop in tour.stops if stop.point] or route[:1]
        if not stops:
            raise InputError("There is no map, because the network has no position for these stations.")
        panels = panels_for(stops, route, LEAST_SPAN_OF_STREETS if tour.streets else LEAST_SPAN)
        for panel in panels:
            _draw_panel(page, panel, panels, text)
        maps = Box(0, 0, panels[-1].box.right, panels[-1].box.bottom)
        top = margins.draw_heading(page, maps, text.titles(), text.subtitles())
        bottom = margins.draw_legend(page, maps, text.legend())
        bottom = margins.draw_small_print(page, maps, bottom, text.small_print())
        figure = page.trim(Box(-MARGIN, top - MARGIN, maps.right + MARGIN, bottom + MARGIN))
        return canvas.picture(figure, form)


def _draw_panel(page: Page, panel: Panel, panels: list[Panel], text: MapText) -> None:
    """Draws the overview or its inset. A stop that the inset names is only a dot in the overview."""
    tour, overview = text.tour, panel is panels[0]
    inset = panels[-1] if panel is not panels[-1] else None
    page.rectangle(panel.box, LAND)
    if tour.streets:
        from planner.views.map.streets import draw_streets  # loads the compiler

        draw_streets(page, panel, tour.streets)
    draw_network(page, panel, tour.network)
    placer = Placer(panel.box, draw_tour(page, panel, tour.paths))
    page.rectangle(panel.box, "none", FRAME if overview else FAINT, linewidth=0.9)
    placer.take(margins.draw_scale(page, panel))
    if not overview:
        placer.take(margins.draw_caption(page, panel, text.said("closer")))
    if inset:
        outline = panel.outline_of(inset)
        outline = Box(*np.maximum(outline[:2], panel.box[:2]), *np.minimum(outline[2:], panel.box[2:]))
        page.rectangle(outline, "none", FAINT, linewidth=0.9)
    markers = []
    for point, badge, lines, day in _marked(text):
        (at,) = panel.on_paper(point)
        if inset and inset.box.holds(inset.on_paper(point), BADGE):
            if badge:
                page.disc(at, 3, badge_colour(badge, day), width=0.9)
        elif panel.box.holds(at, BADGE):
            markers.append(Marker(at, badge, lines, day))
    draw_markers(page, placer, markers)


def _marked(text: MapText) -> Iterator[tuple[Point, str, tuple[TextLine, ...], int]]:
    """The point, badge, label and day of each stop, and then of each change elsewhere."""
    stops = {stop.point for stop in text.tour.stops}
    for stop in text.tour.stops:
        if stop.point:
            yield (
                stop.point,
                {"start": START, "end": END}.get(stop.role, str(stop.number)),
                text.label(stop),
                stop.day,
            )
    for station in dict.fromkeys(text.tour.changes):
        if (point := position(station)) and point not in stops:
            yield point, "", text.change_label(station), 0
