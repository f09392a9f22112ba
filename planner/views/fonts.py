"""Fonts for names in any script: matplotlib's own, then whichever installed ones have the missing letters."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from matplotlib import font_manager
from matplotlib.ft2font import FT2Font

from planner.views.text import printable

BUNDLED = "DejaVu Sans"


class Fonts(NamedTuple):
    families: tuple[str, ...]
    missing: frozenset[str]  # what none of them can draw

    def can_write(self, text: str) -> bool:
        """Whether every letter is there. A missing symbol, such as an emoji, does not spoil a name."""
        return not any(letter.isalnum() for letter in self.missing.intersection(text))

    def written(self, text: str) -> str:
        """The text on one line, less what would be drawn as a box."""
        return printable("".join(letter for letter in text if letter not in self.missing))


def fonts_for(texts: Iterable[str]) -> Fonts:
    bundled = font_manager.get_font(font_manager.findfont(BUNDLED))
    return _covering(_lacking(bundled, frozenset(printable("".join(texts)))))


def _lacking(font: FT2Font, letters: frozenset[str]) -> frozenset[str]:
    return frozenset(letter for letter in letters if not font.get_char_index(ord(letter)))


@lru_cache(maxsize=64)
def _covering(missing: frozenset[str]) -> Fonts:
    if not any(letter.isalnum() for letter in missing):
        return Fonts((BUNDLED,), missing)
    families = [BUNDLED]
    # Asked of the system, because matplotlib's own list does not notice a font installed after its first run.
    paths = sorted(font_manager.findSystemFonts(), key=lambda path: ("serif" in path.lower(), path))
    fonts = filter(None, map(_scalable, paths))
    offers = [(str(font.fname), font.family_name, _lacking(font, missing)) for font in fonts]
    for path, family, lacking in sorted(offers, key=lambda offer: len(offer[2])):
        if missing - lacking:
            if all(known.fname != path for known in font_manager.fontManager.ttflist):
                font_manager.fontManager.addfont(path)
            families.append(family)
            missing &= lacking
    return Fonts(tuple(families), missing)


def _scalable(path: str) -> FT2Font | None:
    try:
        font = FT2Font(path)
    except (OSError, RuntimeError):
        return None
    # A "last resort" font claims every letter and draws a box for each.
    return font if font.scalable and "lastresort" not in font.family_name.lower().replace(" ", "") else None
