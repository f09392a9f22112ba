"""The sheets of an xlsx file, with every cell as the text that a CSV file would hold."""

import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from datetime import datetime, time, timedelta
from functools import partial
from typing import IO, Any

import openpyxl

from planner.formats.sheets import Line, Sheet
from planner.formats.text import MEGABYTE, tidy
from planner.model import InputError

LARGEST_WORKBOOK = 300 * MEGABYTE  # unpacked; its sheets are streamed
LARGEST_TEXTS = 20 * MEGABYTE  # the table of shared texts, which is held in memory
LARGEST_OTHER_PART = 5 * MEGABYTE  # styles and the like, which take fifty times their size once parsed
MOST_ROWS = 1 << 20  # as in Excel

_TOO_MANY_ROWS = f" has too many rows: the limit is {MOST_ROWS:,}."
_ROW = re.compile(rb"[<:]row\b(?<!/[a-z]:row)")
_NO_SAVED_VALUE = re.compile(rb"</(?:\w+:)?f>(?!<(?:\w+:)?v>[^<])")


@contextmanager
def workbook_sheets(source: IO[bytes], name: str) -> Iterator[list[Sheet]]:
    with ExitStack() as stack:

        def sheets(saved_values: bool) -> list[Any]:
            book = openpyxl.load_workbook(source, read_only=True, data_only=saved_values, keep_links=False)
            stack.enter_context(closing(book))
            return [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]

        # The warnings are about styles and extensions, which are not read.
        stack.enter_context(warnings.catch_warnings())
        warnings.filterwarnings("ignore", module="openpyxl")
        with _damage_named(name):
            never_computed = _inspect(zipfile.ZipFile(source), name)
            shown = sheets(saved_values=True)
            formulas = sheets(saved_values=False) if never_computed else [None] * len(shown)
        yield [Sheet(s.title, partial(_lines, s, f, name)) for s, f in zip(shown, formulas, strict=True)]


@contextmanager
def _damage_named(name: str) -> Iterator[None]:
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl passes on whatever zip, XML and its own models raise
        raise InputError(f"{name} is damaged, or not an xlsx workbook ({tidy(str(error))[:80]}).") from None


def _inspect(archive: zipfile.ZipFile, name: str) -> bool:
    """Holds the parts to their limits. True if some formula may lack a saved value.

    The stated sizes can be trusted, because zipfile holds each part to them as it unpacks it.
    """
    if sum(part.file_size for part in archive.infolist()) > LARGEST_WORKBOOK:
        raise _too_large(name, "a workbook", LARGEST_WORKBOOK)
    never_computed = False
    for part in archive.infolist():
        if re.search(r"(?:^|/)(?:media|embeddings|pivotCache)/|calcChain\.xml$|\.bin$", part.filename):
            continue  # never read
        limit = LARGEST_TEXTS if "sharedStrings" in part.filename else LARGEST_OTHER_PART
        is_sheet = re.search(r"worksheets/[^/]+\.xml$", part.filename) is not None
        if not is_sheet and part.file_size > limit:
            raise _too_large(name, f"its part {part.filename}", limit)
        with archive.open(part) as stream:
            if b"<!DOCTYPE" in stream.read(MEGABYTE).replace(b"\0", b""):
                raise InputError(f"{name} declares XML entities, which no spreadsheet program writes.")
            stream.seek(0)
            never_computed |= is_sheet and _inspect_sheet(stream, name)
    return never_computed


def _too_large(name: str, what: str, limit: int) -> InputError:
    return InputError(f"{name} is too large when unpacked: the limit for {what} is {limit // MEGABYTE} MB.")


def _inspect_sheet(stream: IO[bytes], name: str) -> bool:
    """As `_inspect`, for a sheet: one endless row, or endless rows, would fill the memory."""
    rows, never_computed, overlap = 0, False, b""
    while chunk := stream.read(MEGABYTE):
        starts = len(_ROW.findall(overlap + chunk)) - len(_ROW.findall(overlap))
        if not starts and len(chunk) == MEGABYTE:
            raise InputError(f"{name} has a row that is too long: the limit is 1 MB.")
        if (rows := rows + starts) > MOST_ROWS:
            raise InputError(name + _TOO_MANY_ROWS)
        never_computed = never_computed or _NO_SAVED_VALUE.search(overlap + chunk) is not None
        overlap = chunk[-40:]
    return never_computed


def _lines(sheet: Any, formulas: Any, name: str) -> Iterator[Line]:
    with _damage_named(name):
        for number, values in enumerate(_values(sheet, formulas), 1):
            if number > MOST_ROWS:
                raise InputError(name + _TOO_MANY_ROWS)
            if values.count(None) < len(values) and any(cells := [_text(value) for value in values]):
                yield number, cells


def _values(sheet: Any, formulas: Any) -> Iterator[Sequence[object]]:
    """Each row's values. A formula that was never computed gives its own text, and not an empty cell."""
    sheet.reset_dimensions()  # exports often state too small a range, which would drop rows
    if formulas is None:
        yield from sheet.iter_rows(values_only=True)
        return
    formulas.reset_dimensions()
    for cells, written in zip(sheet.iter_rows(), formulas.iter_rows(values_only=True), strict=True):
        yield [
            getattr(formula, "text", formula) if cell.value is None and cell.data_type == "n" else cell.value
            for cell, formula in zip(cells, written, strict=True)
        ]


def _text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, datetime) and value.year <= 1900:  # a time past 24:00 in a clock's format
        value = value - datetime(1899, 12, 31)
    if isinstance(value, time):
        value = datetime.combine(datetime.min, value) - datetime.min
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if isinstance(value, datetime):
        rounded = (value + timedelta(milliseconds=500)).replace(microsecond=0)
        return rounded.isoformat(" ").removesuffix(" 00:00:00")
    if isinstance(value, float):
        return f"{value:.15g}"
    return tidy(re.sub(r"_x00(0[0-9A-D])_", " ", str(value)))  # how Excel escapes a carriage return
