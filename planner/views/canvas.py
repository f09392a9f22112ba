"""What every picture needs of matplotlib: the same result on any machine, from any thread."""

import io
import threading
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Literal

import matplotlib as mpl
from matplotlib.figure import Figure

from planner.views.fonts import Fonts, fonts_for

DPI = 192
# Telegram takes photos of up to 10,000 pixels in width and height together, and 10 MB.
MOST_PIXELS_AROUND = 6000

_ONE_AT_A_TIME = threading.RLock()  # matplotlib's settings and font list belong to the whole process


@contextmanager
def drawing(texts: Iterable[str]) -> Iterator[Fonts]:
    """A context in which figures have fonts for these texts, read no formulas and ignore matplotlibrc."""
    with _ONE_AT_A_TIME, mpl.rc_context(), warnings.catch_warnings():
        mpl.rcdefaults()
        fonts = fonts_for(texts)
        mpl.rcParams["font.family"] = [*fonts.families, "sans-serif"]
        mpl.rcParams["text.parse_math"] = False
        mpl.rcParams["svg.fonttype"] = "none"  # text stays text, and the viewer's fonts fill any gaps
        mpl.rcParams["svg.hashsalt"] = "railbee"
        warnings.filterwarnings("ignore", "Glyph .* missing from", UserWarning)
        yield fonts


def picture(figure: Figure, form: Literal["png", "svg"]) -> bytes:
    """The figure as a file. Call it within `drawing`."""
    dpi = min(DPI, MOST_PIXELS_AROUND // sum(figure.get_size_inches()))
    file = io.BytesIO()
    figure.savefig(file, format=form, dpi=dpi, metadata={"Date": None} if form == "svg" else None)
    return file.getvalue()
