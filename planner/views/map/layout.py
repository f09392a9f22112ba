"""The layout of a map's picture: its panels, and the margins around them."""

from typing import Literal

import numpy as np

from planner.views import canvas
from planner.views.map import margins
from planner.views.map.features import TourFeatures
from planner.views.map.lines import draw_network, draw_tour
from planner.views.map.markers import BADGE, END, START, Marker, draw_markers
from planner.views.map.page import ACCENT, FAINT, FRAME, INK, LAND, Page
from planner.views.map.panels import Box, Panel, panels_for
from planner.views.map.placement import Placer
from planner.views.map.text import MapText, texts_of

MARGIN = 14


def tour_picture(tour: TourFeatures, form: Literal["png", "svg"], language: str) -> bytes:
    with canvas.drawing([*texts_of(tour), tour.network.credit]) as fonts:
        page, text = Page(fonts), MapText(tour, language, fonts if form == "png" else None)
        route = [station for path in tour.paths for station in path.stations]
        panels = panels_for([stop.station for stop in tour.stops], route)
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
    badges = {"start": START, "end": END}
    marked = [(s.station, badges.get(s.role, str(s.number)), text.label(s)) for s in tour.stops]
    changes = dict.fromkeys(s for s in tour.changes if all(s != stop.station for stop in tour.stops))
    markers = []
    for station, badge, lines in (*marked, *((s, "", text.change_label(s)) for s in changes)):
        (at,) = panel.on_paper([station])
        if inset and inset.box.holds(inset.on_paper([station]), BADGE):
            if badge:
                page.disc(at, 3, ACCENT if badge.isdigit() else INK, width=0.9)
        elif panel.box.holds(at, BADGE):
            markers.append(Marker(at, badge, lines))
    draw_markers(page, placer, markers)
