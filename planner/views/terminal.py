"""Blocks on a terminal: margins lined up, long lines wrapped under their first word."""

import os
import re
import shutil
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import TextIO

from rich.cells import cell_len, chop_cells

from planner.views.text import Block, Paragraph, TextRun, dim

_CODES = {"bold": "\x1b[1m", "dim": "\x1b[2m"}
_RESET = "\x1b[0m"
_NARROWEST = 12  # columns of text: on a narrower screen the terminal's own wrapping does no worse
_WIDEST = 100  # longer lines are hard to read
# A number stays with its unit and a separator with the word before it.
_WORD = re.compile(r" *(?:\(?\d+ (?:(?:h|jam) \d+ )?(?:h|jam|min|s|saat|m)\b)?[^ ]*(?: [·→](?= ))?")


def render_for(stream: TextIO, blocks: Sequence[Block]) -> str:
    """As suits the stream: a pipe gets whole lines and no styles, and NO_COLOR is honoured."""
    if not stream.isatty():
        return render(blocks)
    colour = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    return render(blocks, min(shutil.get_terminal_size().columns, _WIDEST), colour)


def render(blocks: Sequence[Block], width: int | None = None, colour: bool = False) -> str:
    """Without a width nothing is wrapped. Control characters in the text never reach the terminal."""
    margins = [line.margin for block in blocks for line in block.paragraphs if line.margin]
    widest = max((cell_len(margin) for margin in margins), default=0)
    lines: list[str] = []
    for block in blocks:
        if lines and block.apart:
            lines.append("")
        for paragraph in block.paragraphs:
            lines += _lines(paragraph, widest, None if block.fixed else width, colour)
    return "\n".join(lines)


def _lines(paragraph: Paragraph, widest: int, width: int | None, colour: bool) -> Iterator[str]:
    margin = _margin(paragraph.margin, widest)
    indent = " " * cell_len(margin)
    spans = [TextRun(_harmless(span.text), span.style) for span in paragraph.spans if not span.link]
    rows = [spans] if width is None else _wrapped(spans, max(width - len(indent), _NARROWEST))
    for number, row in enumerate(rows):
        yield ((indent if number else margin) + _styled(row, colour)).rstrip()
    # An address is never wrapped, or a click would open half of it.
    yield from (
        indent + _styled([dim(_harmless(span.link))], colour) for span in paragraph.spans if span.link
    )


def _margin(text: str | None, widest: int) -> str:
    """A bullet hugs its text; times stand in a column, flush right."""
    if text is None:
        return ""
    text = _harmless(text)
    return f"{text} " if len(text) == 1 else " " * (widest - cell_len(text)) + f"{text}  "


def _harmless(text: str) -> str:
    spaced = re.sub(r"[\t\r\n]+", " ", text)
    return "".join(letter for letter in spaced if unicodedata.category(letter) != "Cc")


def _wrapped(spans: list[TextRun], width: int) -> list[list[TextRun]]:
    text = "".join(span.text for span in spans)
    letters = [TextRun(letter, span.style) for span in spans for letter in span.text]
    rows, start, used = [], 0, 0
    for position, piece in _pieces(text, width):
        if used and used + cell_len(piece) > width:
            rows.append(letters[start:position])
            start, used = position + len(piece) - len(piece.lstrip(" ")), cell_len(piece.lstrip(" "))
        else:
            used += cell_len(piece)
    return [*rows, letters[start:]]


def _pieces(text: str, width: int) -> Iterator[tuple[int, str]]:
    """Where each word starts, and the word with the spaces before it. One that fits no line is cut."""
    for word in _WORD.finditer(text):
        position = word.start()
        for piece in [word[0]] if cell_len(word[0].lstrip(" ")) <= width else chop_cells(word[0], width):
            yield position, piece
            position += len(piece)


def _styled(spans: list[TextRun], colour: bool) -> str:
    runs = ((style, "".join(span.text for span in run)) for style, run in groupby(spans, lambda s: s.style))
    return "".join(_CODES[s] + text + _RESET if colour and s in _CODES else text for s, text in runs)
