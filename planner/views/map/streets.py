"""Draws the streets under one panel."""

import numpy as np

from planner.places.storage import StreetFile
from planner.places.streets.graph import FOOTPATH, LONGEST_SEGMENT, MAIN_ROAD
from planner.places.streets.walks import streets_in
from planner.views.map.page import Page
from planner.views.map.panels import Panel

# Footpaths, streets and main roads: flags, colour, width, and the most metres across a panel that shows them.
STYLES = ((FOOTPATH, "#e2ded3", 0.5, 5000), (0, "#dfdcd3", 0.7, 16_000), (MAIN_ROAD, "#d5d1c6", 1.1, 70_000))
WIDER_BELOW = 4000  # metres across a panel, below which streets are drawn wider


def draw_streets(page: Page, panel: Panel, file: StreetFile) -> None:
    across = float(panel.box.size.max()) / panel.scale
    if across > STYLES[-1][-1] or not (tiles := list(streets_in(file).segments(panel.middle, across / 2))):
        return
    ends, flags = (np.concatenate(each) for each in zip(*tiles, strict=True))
    ends = panel.on_paper(ends.reshape(-1, 2)).reshape(-1, 2, 2)
    shown = panel.box.holds(ends, -LONGEST_SEGMENT * panel.scale).any(axis=1)
    for kind, colour, width, widest in STYLES:
        if across <= widest:
            chosen = ends[shown & (flags & (FOOTPATH | MAIN_ROAD) == kind)]
            page.segments(chosen, colour, width * float(np.clip(WIDER_BELOW / across, 1, 2.5)), panel.box)
