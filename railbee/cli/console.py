"""What commands print. Results go to standard output; progress and trouble go to standard error."""

import codecs
import io
import json
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from enum import IntEnum
from functools import cache, partial
from time import monotonic

JSON_FORMAT = 1
QUIET_S = 3  # work shorter than this logs no progress

_PLAIN_SIGNS = {"→": "->", "•": "*", "·": "-", "–": "-", "—": "-", "…": "...", "“": '"', "”": '"', "’": "'"}
_PLAIN_SIGNS_HANDLER = "railbee-plain-signs"
_recoded: set[object] = set()  # the streams that had another encoding than UTF-8

Advance = Callable[[int, int], None]  # so many done, of so many


class Status(IntEnum):
    DONE = 0
    BAD_INPUT = 2  # or a question back
    DOES_NOT_FIT = 3
    INTERRUPTED = 130


def set_up_streams() -> None:
    """Pipes and files carry UTF-8, whatever the system's code page. A terminal gets what it can show."""
    codecs.register_error(_PLAIN_SIGNS_HANDLER, _plain_signs)
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if not isinstance(stream, io.TextIOWrapper):
            continue
        native = codecs.lookup(stream.encoding).name
        errors = "replace" if stream is sys.stdin else _PLAIN_SIGNS_HANDLER
        if stream.isatty() or native.startswith("utf"):
            stream.reconfigure(errors=errors)
            continue
        if stream is sys.stdin:
            codecs.register_error(errors := "railbee-code-page", partial(_in_code_page, native))
        _recoded.add(stream)
        stream.reconfigure(encoding="utf-8", errors=errors)


def reads_utf8() -> bool:
    """Whether the reader of standard output is known to expect UTF-8. JSON in ASCII suits any other."""
    return (sys.stdout.encoding or "").lower().startswith("utf") and sys.stdout not in _recoded


def _plain_signs(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(_PLAIN_SIGNS.get(sign, "?") for sign in error.object[error.start : error.end]), error.end


def _in_code_page(codec: str, error: UnicodeError) -> tuple[str, int]:
    """Decodes input that is not UTF-8 after all, to the line's end: a character may take two bytes."""
    assert isinstance(error, UnicodeDecodeError)
    rest = bytes(error.object[error.start :]).partition(b"\n")[0]
    return rest.decode(codec, "replace"), error.start + len(rest)


def harmless(text: str) -> str:
    """The text without control characters: names from feeds and files must not steer the terminal."""
    return "".join(c for c in text if c in "\n\t" or unicodedata.category(c) != "Cc")


def print_json(document: Mapping[str, object]) -> None:
    print(json.dumps({"format": JSON_FORMAT, **document}, indent=2, ensure_ascii=not reads_utf8()))


def print_text(text: str) -> None:
    print(harmless(text))


def print_aside(text: str) -> None:
    with suppress(BrokenPipeError):  # Nobody is reading, which is no reason to leave the work undone.
        print(harmless(text), file=sys.stderr)


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Prints columns, wrapped to fit a terminal. In a pipe a row is one line."""
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=None, pad_edge=False)
    for title in header:
        table.add_column(Text(title), overflow="fold")
    for row in rows:
        table.add_row(*(Text(harmless(cell)) for cell in row))
    Console(width=None if sys.stdout.isatty() else 10_000).print(table)


@contextmanager
def progress(title: str) -> Iterator[Advance]:
    """A bar on a terminal. In a log, a line at each tenth, once the work has lasted a few seconds."""
    with ExitStack() as stack:
        # Drawn at the first report, so that work which reports nothing costs nothing.
        bar = cache(lambda: _bar(title, stack))
        yield (lambda done, total: bar()(done, total)) if sys.stderr.isatty() else _logged_progress(title)


def _bar(title: str, stack: ExitStack) -> Advance:
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    bar = stack.enter_context(Progress(console=Console(stderr=True), transient=True, redirect_stdout=False))
    task = bar.add_task(escape(title), total=None)
    return lambda done, total: bar.update(task, completed=done, total=total)


def _logged_progress(title: str) -> Advance:
    quiet_until, shown = monotonic() + QUIET_S, 0

    def advance(done: int, total: int) -> None:
        nonlocal shown
        tenths = 10 * done // max(total, 1)
        if tenths > shown and monotonic() > quiet_until:
            shown = tenths
            print_aside(f"{title}: {10 * tenths}%")

    return advance
