"""Blocks of text as HTML messages that Telegram accepts."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from html import escape

from bot.dialogue.commands import COMMANDS
from planner.views.text import Block, Paragraph, TextRun

MOST_CHARACTERS = 4096
MOST_CAPTION = 1024
MOST_SPANS = 100  # Telegram silently drops the formatting past this

_COMMAND = re.compile(rf"(?<![\w/.])/(?:{'|'.join(COMMANDS)})(?![\w@/])", re.ASCII)
_TAGS = {"bold": "b", "dim": "i"}


def units(text: str) -> int:
    """The length as Telegram may count it, in UTF-16."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def shortened(text: str, most: int) -> str:
    return text if units(text) <= most else _head(text, most - 1) + "…"


def addressed(blocks: Iterable[Block], bot_name: str) -> Iterator[Block]:
    """With each command as /plan@bot_name: in a group, privacy mode may keep a bare one from the bot."""

    def named(line: Paragraph) -> Paragraph:
        runs = (run._replace(text=_COMMAND.sub(rf"\g<0>@{bot_name}", run.text)) for run in line.spans)
        return replace(line, spans=tuple(runs))

    return (replace(each, paragraphs=tuple(map(named, each.paragraphs))) for each in blocks)


def pages(blocks: Iterable[Block]) -> list[str]:
    """The HTML of as few messages as will do, split between blocks unless one is too long."""
    pieces = (piece for each in blocks if each.paragraphs for piece in _fitted(each))
    return [_html(page) for page in _packed(pieces)]


def _packed(blocks: Iterable[Block]) -> Iterator[list[Block]]:
    page: list[Block] = []
    length = spans = 0
    for each in blocks:
        more_length, more_spans = units(_text(each)), _spans(each, "bold")
        if page and (length + more_length > MOST_CHARACTERS or spans + more_spans > MOST_SPANS):
            yield page
            page, length, spans = [], 0, 0
        page.append(each)
        length, spans = length + more_length + 2, spans + more_spans
    if page:
        yield page


def _fitted(whole: Block) -> Iterator[Block]:
    if units(_text(whole)) <= MOST_CHARACTERS and _spans(whole, "bold") <= MOST_SPANS:
        yield whole
    elif len(whole.paragraphs) > 1:
        middle = len(whole.paragraphs) // 2
        yield from _fitted(Block(whole.paragraphs[:middle], whole.apart, whole.fixed))
        yield from _fitted(Block(whole.paragraphs[middle:], False, whole.fixed))
    else:
        text, apart = _line(whole.paragraphs[0]), whole.apart
        while text:
            head = _head(text, MOST_CHARACTERS)
            yield Block((Paragraph((TextRun(head),)),), apart, whole.fixed)
            text, apart = text[len(head) :], False


def _head(text: str, most: int) -> str:
    """The first `most` UTF-16 units, without half of a surrogate pair."""
    return text.encode("utf-16-le", "replace")[: 2 * most].decode("utf-16-le", "ignore")


def _line(paragraph: Paragraph) -> str:
    return f"{paragraph.margin} {paragraph.text}" if paragraph.margin else paragraph.text


def _text(block: Block) -> str:
    """As it is shown, where a link is its words alone."""
    lines = ((p.margin, "".join(span.text for span in p.spans)) for p in block.paragraphs)
    return "\n".join(f"{margin} {text}" if margin else text for margin, text in lines)


def _spans(block: Block, *styles: str) -> int:
    return (
        1
        if block.fixed
        else sum(s.style in styles or bool(s.link) for p in block.paragraphs for s in p.spans)
    )


def _html(page: Sequence[Block]) -> str:
    # Italics are the lesser loss: they go before a plan takes a second message.
    roomy = sum(_spans(block, *_TAGS) for block in page) <= MOST_SPANS
    tags = _TAGS if roomy else {"bold": _TAGS["bold"]}
    parts = [("\n" if index and b.apart else "") + _block_html(b, tags) for index, b in enumerate(page)]
    return "\n".join(parts)


def _block_html(block: Block, tags: dict[str, str]) -> str:
    if block.fixed:
        return f"<pre>{_escaped(_text(block))}</pre>"
    return "\n".join(
        (_escaped(p.margin) + " " if p.margin else "") + "".join(_span_html(span, tags) for span in p.spans)
        for p in block.paragraphs
    )


def _span_html(span: TextRun, tags: dict[str, str]) -> str:
    if span.link:
        return f'<a href="{escape(span.link)}">{_escaped(span.text)}</a>'
    tag = tags.get(span.style)
    return f"<{tag}>{_escaped(span.text)}</{tag}>" if tag else _escaped(span.text)


def _escaped(text: str) -> str:
    return escape(text.encode("utf-8", "replace").decode(), quote=False)
