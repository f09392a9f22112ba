"""Text without markup. A terminal and a chat each render it their own way, and escape it themselves."""

import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from planner.phrases import translate

Style = Literal["plain", "bold", "dim"]


class TextRun(NamedTuple):
    text: str
    style: Style = "plain"
    link: str | None = None  # an address that a tap opens


@dataclass(frozen=True)
class Paragraph:
    """One line, until the screen wraps it."""

    spans: tuple[TextRun, ...]
    # A time or a bullet. Margins line up on a terminal; "" leaves the margin blank, and None has none.
    margin: str | None = None

    @property
    def text(self) -> str:
        """Where nothing can be tapped, a link shows its address."""
        return "".join(span.link or span.text for span in self.spans)


@dataclass(frozen=True)
class Block:
    """What belongs together, such as a leg: a long message is split between blocks."""

    paragraphs: tuple[Paragraph, ...]
    apart: bool = True  # a blank line goes before it
    fixed: bool = False  # a table: it needs letters of one width, and is never wrapped


def bold(text: str) -> TextRun:
    return TextRun(text, "bold")


def dim(text: str) -> TextRun:
    return TextRun(text, "dim")


def paragraph(*parts: str | TextRun, margin: str | None = None) -> Paragraph:
    spans = (part if isinstance(part, TextRun) else TextRun(part) for part in parts)
    return Paragraph(tuple(span for span in spans if span.text), margin)


def block(*parts: str | TextRun | Paragraph, apart: bool = True, fixed: bool = False) -> Block:
    """Each part is a paragraph of its own."""
    return Block(tuple(p if isinstance(p, Paragraph) else paragraph(p) for p in parts), apart, fixed)


def translated(blocks: Iterable[Block], language: str) -> list[Block]:
    """With every span that is a phrase said in the given language."""

    def said(line: Paragraph) -> Paragraph:
        return replace(
            line, spans=tuple(run._replace(text=translate(run.text, language)) for run in line.spans)
        )

    return [replace(each, paragraphs=tuple(map(said, each.paragraphs))) for each in blocks]


def printable(text: str) -> str:
    """On one line, without the control characters that steer a terminal and that XML and calendars forbid."""
    kept = (c for c in text if c.isspace() or unicodedata.category(c) not in ("Cc", "Cs", "Cn"))
    return " ".join("".join(kept).split())


def plain(blocks: Iterable[Block]) -> str:
    """Unstyled and unwrapped, with nothing lined up."""
    return "\n".join(_plain_lines(blocks))


def _plain_lines(blocks: Iterable[Block]) -> Iterator[str]:
    for position, each in enumerate(blocks):
        if position and each.apart:
            yield ""
        for line in each.paragraphs:
            yield f"{line.margin} {line.text}" if line.margin else line.text
