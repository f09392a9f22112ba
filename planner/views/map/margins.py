"""Draws the margins of a map: its heading, legend, scale bar and small print."""

import math
import textwrap
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from planner.views.map.lines import draw_rails, draw_street_leg
from planner.views.map.markers import END, RING, START, badge_colour, draw_badge
from planner.views.map.page import FAINT, INK, PAPER, Page, TextLine
from planner.views.map.panels import Box, Panel

ROW = 19
SWATCH = 22
LONGEST_SCALE = 90
CHANGE, WALK, TAXI = "change", "walk", "taxi"


class LegendEntry(NamedTuple):
    symbol: str  # START, END, CHANGE, WALK, TAXI, a line's colour, or a day's number
    text: str
    main_line: bool = False


def draw_heading(page: Page, maps: Box, titles: Sequence[TextLine], lines: Sequence[TextLine]) -> float:
    """Draws the first title that fits, and the lines. Returns the top."""
    title = next((line for line in titles if page.width(line) <= maps.size[0]), titles[-1])
    fitted = [page.shortened(line, maps.size[0]) for line in (title, *lines)]
    top = float(maps.top - 9 - page.size(fitted)[1])
    page.write(fitted, maps.left, top)
    return top


def draw_legend(page: Page, maps: Box, entries: Sequence[LegendEntry]) -> float:
    """Draws the legend below the maps, and returns its bottom."""
    x, y = maps.left, maps.bottom + ROW - 2
    for entry in entries:
        line = page.shortened(TextLine(entry.text), maps.size[0] / 2)
        width = SWATCH + 7 + page.width(line)
        if x + width > maps.right:
            x, y = maps.left, y + ROW
        _draw_symbol(page, entry, x, y)
        page.write([line], x + SWATCH + 7, y - 0.61 * line.size)
        x += width + 16
    return y + ROW / 2


def _draw_symbol(page: Page, entry: LegendEntry, x: float, y: float) -> None:
    symbol, stroke = entry.symbol, np.array([[x + 2, y], [x + SWATCH, y]])
    if symbol in (START, END):
        draw_badge(page, stroke.mean(axis=0), symbol, size=15)
    elif symbol == CHANGE:
        page.disc(stroke.mean(axis=0), RING / 2, PAPER)
    elif symbol in (WALK, TAXI):
        draw_street_leg(page, stroke, symbol == TAXI)
    elif symbol.isdigit():
        page.disc(stroke.mean(axis=0), 7, badge_colour(symbol, int(symbol) - 1))
    else:
        draw_rails(page, stroke, symbol, entry.main_line)


def draw_small_print(page: Page, maps: Box, top: float, texts: Sequence[str]) -> float:
    size = 8
    letters = int(maps.size[0] / (0.56 * size))
    lines = [TextLine(line, size, colour=FAINT) for text in texts for line in textwrap.wrap(text, letters)]
    return page.write([page.shortened(line, maps.size[0]) for line in lines], maps.left, top + 3)


def draw_scale(page: Page, panel: Panel) -> Box:
    """Draws the scale bar, and returns its box."""
    most = LONGEST_SCALE / panel.scale
    power = 10 ** int(math.log10(most))
    metres = max(step * power for step in (1, 2, 5) if step * power <= most)
    left, base = panel.box.left + 12, panel.box.bottom - 11
    right = left + metres * panel.scale
    page.strokes([np.array([[left, base - 4], [left, base], [right, base], [right, base - 4]])], INK, 1)
    line = TextLine(f"{metres // 1000} km" if metres >= 1000 else f"{metres} m", 9)
    page.write([line], (left + right) / 2, base - 14, "center", "scale")
    return Box(left - 4, base - 16, right + 4, base + 3)


def draw_caption(page: Page, panel: Panel, text: str) -> Box:
    """Draws an inset's caption, and returns its box."""
    lines, corner = [TextLine(text, 10, True, FAINT)], np.add(panel.box[:2], 6)
    box = Box(*corner, *(corner + page.size(lines) + np.array([10, 6])))
    page.rectangle(box, PAPER, alpha=0.9)
    page.write(lines, box.left + 5, box.top + 3, role="caption")
    return box
