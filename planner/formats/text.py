"""Files as text, however they were saved."""

import io
import re
import tempfile
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from planner.formats.encoding import detect_encoding
from planner.model import InputError

MEGABYTE = 1 << 20

_COLOUR_CODES = re.compile(r"\x1b\[[0-9;]*m")
_ODD_SPACE = re.compile(r" *[^\S ]\s*")
_INVISIBLE = re.compile(r"[\x00-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\ufffe\uffff]")


def read_text(path: Path | str, limit_bytes: int = MEGABYTE) -> str:
    with open_bytes(path, limit_bytes) as source:
        return decode(source.read(), str(path))


def decode(data: bytes, name: str) -> str:
    """The text, with every kind of line end as a newline."""
    encoding = detect_encoding(io.BytesIO(data), name)
    try:
        text = data.decode(*encoding)
    except UnicodeDecodeError as error:
        raise damaged_text(name, error) from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


def damaged_text(name: str, error: UnicodeDecodeError) -> InputError:
    return InputError(f"{name} is damaged or cut short: it is not all {error.encoding} text.")


@contextmanager
def open_bytes(path: Path | str, limit_bytes: int) -> Iterator[IO[bytes]]:
    """A stream that can be read more than once, even if the path is a pipe."""
    try:
        source = Path(path).open("rb")  # noqa: SIM115  (a failure to open is told apart from later ones)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"Cannot read {path}: {cause}.") from None
    with source:
        if Path(path).is_file():
            _check_size(Path(path).stat().st_size, path, limit_bytes)
            yield source
            return
        with tempfile.TemporaryFile() as copy:
            while chunk := source.read(MEGABYTE):
                copy.write(chunk)
                _check_size(copy.tell(), path, limit_bytes)
            copy.seek(0)
            yield copy


def _check_size(size: int, path: Path | str, limit_bytes: int) -> None:
    if size > limit_bytes:
        raise InputError(f"{path} is too large: the limit is {limit_bytes / MEGABYTE:g} MB.")


def tidy(text: str) -> str:
    """One value on one line, without what copying and exporting leave in it."""
    if text.isascii() and text.isprintable():
        return text.strip()
    spaced = _ODD_SPACE.sub(" ", _COLOUR_CODES.sub("", text))
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", spaced)).strip()


def inert(cell: str) -> str:
    """The cell for a CSV file: an apostrophe goes before whatever starts like a formula, and keeps it text.

    That holds after each separator in it too, since a spreadsheet may split the line at any of them.
    """
    parts = re.split(r"(?<=[,;|])", cell)
    return "".join(f"'{part}" if _starts_formula(part) else part for part in parts)


def _starts_formula(text: str) -> bool:
    return unicodedata.normalize("NFKC", tidy(text).lstrip('" ')[:1]).startswith(("=", "+", "-", "@"))


def quoted(value: object) -> str:
    """A value as a message shows it."""
    text = tidy(str(value)[:200])
    return f'"{text[:60]}..."' if len(text) > 60 else f'"{text}"'


@contextmanager
def at(where: str) -> Iterator[None]:
    """Says where any bad input met inside it stands."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{where}: {error}") from None
