"""The rows of a CSV file or a workbook, before anything is known about their meaning."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from typing import IO, Any, NamedTuple

from planner.formats.encoding import Encoding, detect_encoding
from planner.formats.text import MEGABYTE, damaged_text, open_bytes, tidy
from planner.model import InputError

LARGEST_TABLE = 200 * MEGABYTE
LONGEST_ROW = MEGABYTE

_SNIFFED_LINES = 30
# The comma is last, because a file with another separator may well have commas in its numbers.
_SEPARATORS = "\t;|,"
_NO_ROW = re.compile(r"\s*(```\w*|\"?sep=.\"?)\s*", re.IGNORECASE)

Line = tuple[int, list[str]]  # the number that a spreadsheet shows beside the row, and its cells


class Sheet(NamedTuple):
    title: str | None  # None: a text file, split at one of the possible separators
    lines: Callable[[], Iterator[Line]]  # from the top at each call; empty rows are left out


@contextmanager
def open_sheets(path: Path | str) -> Iterator[list[Sheet]]:
    """The ways to read the file as rows, the likeliest first. The content decides, not the extension."""
    with open_bytes(path, LARGEST_TABLE) as source:
        signature = source.read(4)
        source.seek(0)
        if signature == b"\xd0\xcf\x11\xe0":
            raise InputError(f"{path} is an old or password-protected Excel file. Save it as xlsx or CSV.")
        if signature == b"PK\x03\x04":
            from planner.formats.workbook import workbook_sheets

            with workbook_sheets(source, str(path)) as sheets:
                yield sheets
        else:
            lines = partial(_text_lines, source, detect_encoding(source, str(path)), str(path))
            yield [Sheet(None, partial(_split, lines, mark, str(path))) for mark in _by_likelihood(lines())]


def _text_lines(source: IO[bytes], encoding: Encoding, name: str) -> Iterator[str]:
    stream = io.TextIOWrapper(io.BufferedReader(_Cursor(source)), *encoding)
    try:
        while line := stream.readline(LONGEST_ROW + 1):
            if len(line) > LONGEST_ROW:
                raise InputError(f"{name} has a row that is too long: the limit is 1 MB.")
            yield "\n" if _NO_ROW.fullmatch(line) else line.replace("\0", "")
    except UnicodeDecodeError as error:
        raise damaged_text(name, error) from None


class _Cursor(io.RawIOBase):
    """A place of its own in a shared stream, so that one pass over a table can look ahead with another."""

    def __init__(self, source: IO[bytes]) -> None:
        self._source, self._position = source, 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self._source.seek(self._position)
        data = self._source.read(len(buffer))
        buffer[: len(data)] = data
        self._position += len(data)
        return len(data)


def _by_likelihood(lines: Iterator[str]) -> list[str]:
    """The separators, by how many of the first rows hold each. A title or two may lack the right one."""
    unquoted = [re.sub(r'"[^"]*"', "", line).strip(" \n") for line in islice(lines, _SNIFFED_LINES)]
    rows = [line for line in unquoted if line]
    counts = {separator: sum(separator in line for line in rows) for separator in _SEPARATORS}
    in_last = {separator: bool(rows) and separator in rows[-1] for separator in _SEPARATORS}
    return sorted(
        _SEPARATORS, key=lambda mark: not (in_last[mark] and 2 * counts[mark] >= max(counts.values()))
    )


def _split(lines: Callable[[], Iterator[str]], separator: str, name: str) -> Iterator[Line]:
    record: list[str] = []

    def recorded() -> Iterator[str]:
        for line in lines():
            record.append(line)
            yield line
        record.append("")  # makes a quote that is open at the very end look like one that spans lines

    number = 1
    try:
        for cells in csv.reader(recorded(), delimiter=separator, skipinitialspace=True):
            if len(record) > 1:  # a line break in a cell, or a stray quote that has swallowed rows
                list(csv.reader(record, delimiter=separator, skipinitialspace=True, strict=True))
            record.clear()
            tidied = [tidy(cell) for cell in cells]
            if any(tidied):
                yield number, tidied
            number += 1
    except csv.Error:
        raise InputError(f'{name}, row {number}: a quote (") is not closed, or a cell is too long.') from None
