"""A sheet of paper on a matplotlib figure. Its unit is the point, and it counts down from the top."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import Circle, FancyBboxPatch, Rectangle
from rich.cells import cell_len

from planner.views.fonts import Fonts
from planner.views.map.panels import Box, Points

INK, FAINT, PAPER, GROUND, FRAME, HONEY = "#1d232b", "#5b6470", "#ffffff", "#f6f5f1", "#cfd2d6", "#ffc933"
POINTS_PER_INCH = 72
LEADING = 1.25
_FINE = 8  # text is measured this much larger, since at its own size the pixel grid would distort it


class Words(NamedTuple):
    text: str
    size: float = 10
    bold: bool = False
    colour: str = INK


class Page:
    """What is drawn later lies on top."""

    def __init__(self, fonts: Fonts) -> None:
        self.fonts = fonts
        self.figure = Figure(facecolor=PAPER)
        self.axes = self.figure.add_axes((0, 0, 1, 1))
        self.axes.set_axis_off()
        self._ruler: Any = RendererAgg(1, 1, POINTS_PER_INCH * _FINE)  # type: ignore[no-untyped-call]

    def trim(self, page: Box) -> Figure:
        self.figure.set_size_inches(*(page.size / POINTS_PER_INCH))
        self.axes.set(xlim=(page.left, page.right), ylim=(page.bottom, page.top))
        return self.figure

    def width(self, words: Words) -> float:
        """A letter that no font here has is given the room that another machine's font may need."""
        lacking = "".join(letter for letter in words.text if letter in self.fonts.missing)
        known = "".join(letter for letter in words.text if letter not in self.fonts.missing)
        width, _, _ = self._ruler.get_text_width_height_descent(known, _font(words), False)
        return float(width / _FINE + 0.65 * words.size * cell_len(lacking))

    def size(self, lines: Sequence[Words]) -> Points:
        return np.array([max(map(self.width, lines)), LEADING * sum(words.size for words in lines)])

    def shortened(self, words: Words, width: float) -> Words:
        text = words.text[: int(width)]  # no letter is narrower than a point
        while len(text) > 1 and (actual := self.width(words)) > width:
            text = text[: min(len(text) - 1, int(len(text) * width / actual))].rstrip()
            words = words._replace(text=f"{text}…")
        return words

    def write(
        self, lines: Sequence[Words], x: float, top: float, align: str = "left", role: str = ""
    ) -> float:
        """Returns where the next line would start."""
        for words in lines:
            style = {"fontproperties": _font(words), "color": words.colour, "ha": align, "label": role}
            self.axes.text(x, top + 0.97 * words.size, words.text, style, zorder=1)
            top += LEADING * words.size
        return top

    def strokes(
        self, paths: Sequence[Points], colour: Any, width: float, within: Box | None = None, **style: Any
    ) -> None:
        style |= {"capstyle": "round", "joinstyle": "round"}
        self.add(LineCollection(paths, colors=colour, linewidths=width, **style), within)

    def disc(self, centre: Points, radius: float, fill: str, edge: str = INK, width: float = 1.2) -> None:
        self.add(Circle((centre[0], centre[1]), radius, facecolor=fill, edgecolor=edge, linewidth=width))

    def plate(self, box: Box, fill: str, edge: str = "none", **style: Any) -> None:
        corners = "round,pad=0,rounding_size=3"
        width, height = box.size
        self.add(FancyBboxPatch(box[:2], width, height, corners, facecolor=fill, edgecolor=edge, **style))

    def add(self, artist: Artist, within: Box | None = None) -> None:
        artist.set_zorder(1)
        self.axes.add_artist(artist)
        if within is not None:
            artist.set_clip_path(Rectangle(within[:2], *within.size, transform=self.axes.transData))


def tint(colour: str, strength: float) -> tuple[float, ...]:
    """Faded into the ground. Not transparency, which would darken where lines share their tracks."""
    return tuple(strength * np.array(to_rgb(colour)) + (1 - strength) * np.array(to_rgb(GROUND)))


def visible(colour: str) -> str:
    """White is GTFS's default colour for a line, and would not show."""
    return FAINT if min(to_rgb(colour)) > 0.85 else colour


def contrasting(colour: str) -> str:
    """What shows on that colour."""
    return INK if np.dot(to_rgb(colour), (0.3, 0.59, 0.11)) > 0.6 else PAPER


def _font(words: Words) -> FontProperties:
    return FontProperties(size=words.size, weight="bold" if words.bold else "normal")
