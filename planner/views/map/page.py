"""A page on a matplotlib figure. Its unit is the point, and it counts down from the top."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import Circle, FancyBboxPatch, PathPatch, Rectangle
from matplotlib.path import Path
from rich.cells import cell_len

from planner.views.fonts import Fonts
from planner.views.map.panels import Box, Points

INK, FAINT, PAPER, LAND, FRAME, ACCENT = "#1d232b", "#5b6470", "#ffffff", "#f6f5f1", "#cfd2d6", "#ffc933"
DAY_COLOURS = (ACCENT, "#8fd3f4", "#a8e6a1", "#f7b2d2", "#c9b6f2", "#ffb380", "#d9d9d9")  # of badges
POINTS_PER_INCH = 72
LEADING = 1.25
_FINE = 8  # text is measured this much larger, since at its own size the pixel grid would distort it


class TextLine(NamedTuple):
    text: str
    size: float = 10
    bold: bool = False
    colour: str = INK

    def font(self) -> FontProperties:
        return FontProperties(size=self.size, weight="bold" if self.bold else "normal")


class Page:
    """A drawing surface, on which later marks lie on top."""

    def __init__(self, fonts: Fonts) -> None:
        self.fonts = fonts
        self.figure = Figure(facecolor=PAPER)
        self.axes = self.figure.add_axes((0, 0, 1, 1))
        self.axes.set_axis_off()
        self._ruler: Any = RendererAgg(1, 1, POINTS_PER_INCH * _FINE)  # type: ignore[no-untyped-call]

    def trim(self, box: Box) -> Figure:
        self.figure.set_size_inches(*(box.size / POINTS_PER_INCH))
        self.axes.set(xlim=(box.left, box.right), ylim=(box.bottom, box.top))
        return self.figure

    def width(self, line: TextLine) -> float:
        """The line's width, with room for letters that only the viewer's fonts may have."""
        known = "".join(letter for letter in line.text if letter not in self.fonts.missing)
        width, _, _ = self._ruler.get_text_width_height_descent(known, line.font(), False)
        return float(width / _FINE + 0.65 * line.size * (cell_len(line.text) - cell_len(known)))

    def size(self, lines: Sequence[TextLine]) -> Points:
        return np.array([max(map(self.width, lines)), LEADING * sum(line.size for line in lines)])

    def shortened(self, line: TextLine, width: float) -> TextLine:
        text = line.text[: int(width)]  # no letter is narrower than a point
        while len(text) > 1 and (actual := self.width(line)) > width:
            text = text[: min(len(text) - 1, int(len(text) * width / actual))].rstrip()
            line = line._replace(text=f"{text}…")
        return line

    def write(
        self, lines: Sequence[TextLine], x: float, top: float, align: str = "left", role: str = ""
    ) -> float:
        """Writes the lines, and returns their bottom."""
        for line in lines:
            style = {"fontproperties": line.font(), "color": line.colour, "ha": align, "label": role}
            self.axes.text(x, top + 0.97 * line.size, line.text, style, zorder=1)
            top += LEADING * line.size
        return top

    def strokes(
        self, paths: Sequence[Points], colour: Any, width: float, within: Box | None = None, **style: Any
    ) -> None:
        style |= {"capstyle": "round", "joinstyle": "round", "zorder": 1}
        self._clip(
            self.axes.add_collection(LineCollection(paths, colors=colour, linewidths=width, **style), False),
            within,
        )

    def segments(self, ends: Points, colour: str, width: float, within: Box) -> None:
        """Draws [segment, end, 2] as one path, which is quick for any number."""
        path = Path(ends.reshape(-1, 2), np.tile([Path.MOVETO, Path.LINETO], len(ends)))
        patch = PathPatch(path, fill=False, ec=colour, linewidth=width, capstyle="round", snap=False)
        self._clip(self.axes.add_artist(patch), within)

    def _clip(self, artist: Artist, within: Box | None) -> None:
        if within:
            artist.set_clip_path(Rectangle(within[:2], *within.size, transform=self.axes.transData))

    def disc(self, centre: Points, radius: float, fill: str, edge: str = INK, width: float = 1.2) -> None:
        self.axes.add_artist(Circle((centre[0], centre[1]), radius, fc=fill, ec=edge, linewidth=width))

    def rectangle(self, box: Box, fill: str, edge: str = "none", **style: Any) -> None:
        corners = "round,pad=0,rounding_size=3"
        width, height = box.size
        self.axes.add_artist(FancyBboxPatch(box[:2], width, height, corners, fc=fill, ec=edge, **style))


def tint(colour: str, strength: float) -> tuple[float, ...]:
    """The colour faded into the land. Transparency would darken where lines share tracks."""
    return tuple(strength * np.array(to_rgb(colour)) + (1 - strength) * np.array(to_rgb(LAND)))


def visible(colour: str) -> str:
    """The colour, or grey for white, which is GTFS's default."""
    return FAINT if min(to_rgb(colour)) > 0.85 else colour


def contrasting(colour: str) -> str:
    return INK if np.dot(to_rgb(colour), (0.3, 0.59, 0.11)) > 0.6 else PAPER
