"""Puts a map together: its panels, and what stands around them."""

import numpy as np
from matplotlib.figure import Figure

from planner.network.model import Network
from planner.views.map import margins
from planner.views.map.labels import Room
from planner.views.map.marks import BADGE, Sign, draw_signs
from planner.views.map.panels import Box, Panel, Projection, panels_for
from planner.views.map.sheet import FAINT, FRAME, GROUND, HONEY, INK, Page
from planner.views.map.tour import Mark, atlas_of
from planner.views.map.tracks import draw_network, draw_tour
from planner.views.map.words import Lettering


def map_figure(sheet: Page, network: Network, lettering: Lettering) -> Figure:
    ground = lettering.ground
    project = Projection(ground.marks[0].station)
    stops = project(mark.station for mark in ground.marks if mark.role != "change")
    panels = panels_for(stops, np.vstack([stops, *(project(track.stations) for track in ground.tracks)]))
    for panel in panels:
        sheet.plate(panel.box, GROUND)
        draw_network(sheet, panel, atlas_of(network), project)
        room = Room(panel.box, draw_tour(sheet, panel, ground.tracks, project))
        sheet.plate(panel.box, "none", FRAME if panel is panels[0] else FAINT, linewidth=0.9)
        room.take(margins.draw_scale(sheet, panel))
        if panel is not panels[0]:
            room.take(margins.draw_caption(sheet, panel, lettering.said("closer")))
        closer = panels[-1] if panel is not panels[-1] else None
        _draw_marks(sheet, room, panel, closer, lettering)
    maps = Box(0, 0, panels[-1].box.right, panels[-1].box.bottom)
    top = margins.draw_heading(sheet, maps, lettering.titles(), lettering.subtitles())
    bottom = margins.draw_legend(sheet, maps, lettering.legend())
    bottom = margins.draw_small_print(sheet, maps, bottom, lettering.small_print(network.credit))
    edge = margins.MARGIN
    return sheet.trim(Box(-edge, top - edge, maps.right + edge, bottom + edge))


def _draw_marks(sheet: Page, room: Room, panel: Panel, closer: Panel | None, lettering: Lettering) -> None:
    """What the closer look names is only a dot in the view of the whole."""
    marks = _distinct(lettering.ground.marks)
    project = Projection(marks[0].station)
    if closer:
        outline = panel.outline_of(closer)
        outline = Box(*np.maximum(outline[:2], panel.box[:2]), *np.minimum(outline[2:], panel.box[2:]))
        sheet.plate(outline, "none", FAINT, linewidth=0.9)
    signs = []
    for mark, metres in zip(marks, project(mark.station for mark in marks), strict=True):
        at = panel.on_paper(metres)
        if closer and closer.box.holds(closer.on_paper(metres), BADGE):
            if mark.role != "change":
                sheet.disc(at, 3, HONEY if mark.number else INK, width=0.9)
        elif panel.box.holds(at, BADGE):
            badge = {"start": margins.START, "end": margins.END, "visit": str(mark.number)}.get(mark.role)
            signs.append(Sign(at, badge, lettering.label(mark)))
    draw_signs(sheet, room, signs)


def _distinct(marks: tuple[Mark, ...]) -> list[Mark]:
    """Every stop, then each other station where the rider changes, once."""
    stops = [mark for mark in marks if mark.role != "change"]
    named = {mark.station.id for mark in stops}
    return [*stops, *{m.station.id: m for m in marks if m.station.id not in named}.values()]
