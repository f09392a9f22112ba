"""What stands around a map: its heading, legend, scale and small print."""

import math
import textwrap
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from planner.views.map.marks import RING, draw_badge
from planner.views.map.panels import Box, Panel
from planner.views.map.sheet import FAINT, INK, PAPER, Page, Words
from planner.views.map.tour import WALK_COLOUR
from planner.views.map.tracks import WALK_DOTS, WALK_WIDTH, draw_rails

MARGIN = 14
ROW = 19
SWATCH = 22
LONGEST_SCALE = 90
START, END, CHANGE, WALK = "★", "■", "change", "walk"


class LegendEntry(NamedTuple):
    symbol: str  # one of those above, or a line's colour
    text: str
    main_line: bool = False


def draw_heading(sheet: Page, maps: Box, titles: Sequence[Words], lines: Sequence[Words]) -> float:
    """Above the maps, with the first of the titles that fits. Returns its top."""
    title = next((words for words in titles if sheet.width(words) <= maps.size[0]), titles[-1])
    fitted = [sheet.shortened(words, maps.size[0]) for words in (title, *lines)]
    top = float(maps.top - 9 - sheet.size(fitted)[1])
    sheet.write(fitted, maps.left, top)
    return top


def draw_legend(sheet: Page, maps: Box, entries: Sequence[LegendEntry]) -> float:
    """Below the maps, in as many rows as it takes. Returns its bottom."""
    x, y = maps.left, maps.bottom + ROW - 2
    for entry in entries:
        words = sheet.shortened(Words(entry.text), maps.size[0] / 2)
        width = SWATCH + 7 + sheet.width(words)
        if x + width > maps.right:
            x, y = maps.left, y + ROW
        _draw_symbol(sheet, entry, x, y)
        sheet.write([words], x + SWATCH + 7, y - 0.61 * words.size)
        x += width + 16
    return y + ROW / 2


def _draw_symbol(sheet: Page, entry: LegendEntry, x: float, y: float) -> None:
    symbol, stroke = entry.symbol, np.array([[x + 2, y], [x + SWATCH, y]])
    if symbol in (START, END):
        draw_badge(sheet, stroke.mean(axis=0), symbol, size=15)
    elif symbol == CHANGE:
        sheet.disc(stroke.mean(axis=0), RING / 2, PAPER)
    elif symbol == WALK:
        sheet.strokes([stroke], WALK_COLOUR, WALK_WIDTH, linestyles=[WALK_DOTS])
    else:
        draw_rails(sheet, stroke, symbol, entry.main_line)


def draw_small_print(sheet: Page, maps: Box, top: float, texts: Sequence[str]) -> float:
    size = 8
    letters = int(maps.size[0] / (0.56 * size))
    lines = [Words(line, size, colour=FAINT) for text in texts for line in textwrap.wrap(text, letters)]
    return sheet.write([sheet.shortened(words, maps.size[0]) for words in lines], maps.left, top + 3)


def draw_scale(sheet: Page, panel: Panel) -> Box:
    """In the bottom left corner. Returns the paper that it takes."""
    metres = round_length(LONGEST_SCALE / panel.scale)
    left, base = panel.box.left + 12, panel.box.bottom - 11
    right = left + metres * panel.scale
    sheet.strokes([np.array([[left, base - 4], [left, base], [right, base], [right, base - 4]])], INK, 1)
    words = Words(f"{metres // 1000} km" if metres >= 1000 else f"{metres} m", 9)
    sheet.write([words], (left + right) / 2, base - 14, "center", "scale")
    return Box(left - 4, base - 16, right + 4, base + 3)


def round_length(most: float) -> int:
    """The longest of 1, 2, 5, 10, 20, 50 and so on that is no longer."""
    power = 10 ** int(math.log10(most))
    return int(max(step * power for step in (1, 2, 5) if step * power <= most))


def draw_caption(sheet: Page, panel: Panel, text: str) -> Box:
    """In the top left corner. Returns the paper that it takes."""
    lines = [Words(text, 10, True, FAINT)]
    width, height = sheet.size(lines)
    left, top = panel.box.left + 6, panel.box.top + 6
    box = Box(left, top, left + width + 10, top + height + 6)
    sheet.plate(box, PAPER, alpha=0.9)
    sheet.write(lines, left + 5, top + 3, role="caption")
    return box
