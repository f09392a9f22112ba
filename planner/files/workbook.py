"""The sheets of an xlsx file, with every cell as the text that a CSV file would hold."""

import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime, time, timedelta
from functools import partial
from typing import IO, Any

import openpyxl

from planner.errors import InputError
from planner.files.text import MEGABYTE, tidy

LARGEST_SHEETS = 300 * MEGABYTE  # unpacked; these are streamed
LARGEST_TEXTS = 20 * MEGABYTE  # the table of shared texts, which is held in memory
LARGEST_OTHER_PART = 5 * MEGABYTE  # styles and the like, which take fifty times their size once parsed
MOST_ROWS = 1 << 20  # as in Excel
_MOST_TAGS_IN_A_ROW = 100_000

Lines = Callable[[], Iterator[tuple[int, list[str]]]]


@contextmanager
def workbook_sheets(source: IO[bytes], name: str) -> Iterator[list[tuple[str, Lines]]]:
    with _damage_named(name), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which are not read
        _check_parts(zipfile.ZipFile(source), name)
        book = openpyxl.load_workbook(source, read_only=True, data_only=True, keep_links=False)
    shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    try:
        yield [(sheet.title, partial(_lines, sheet, name)) for sheet in shown]
    finally:
        book.close()


@contextmanager
def _damage_named(name: str) -> Iterator[None]:
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl passes on whatever zip, XML and its own models raise
        raise InputError(f"{name} is damaged, or not an xlsx workbook ({tidy(str(error))[:80]}).") from None


def _check_parts(archive: zipfile.ZipFile, name: str) -> None:
    """By the stated sizes, which zipfile holds each part to as it unpacks it."""
    parts = [part for part in archive.infolist() if part.filename.endswith((".xml", ".rels"))]
    for part in parts:
        is_sheet = "/worksheets/" in part.filename and part.filename.endswith(".xml")
        limit = LARGEST_TEXTS if "sharedStrings" in part.filename else LARGEST_OTHER_PART
        if "calcChain" not in part.filename and not is_sheet and part.file_size > limit:
            raise _too_large(name, f"its part {part.filename}", limit)
    if sum(part.file_size for part in archive.infolist()) > LARGEST_SHEETS:
        raise _too_large(name, "a workbook", LARGEST_SHEETS)
    for part in parts:
        _check_markup(archive, part, name)


def _too_large(name: str, what: str, limit: int) -> InputError:
    return InputError(f"{name} is too large when unpacked: the limit for {what} is {limit // MEGABYTE} MB.")


def _check_markup(archive: zipfile.ZipFile, part: zipfile.ZipInfo, name: str) -> None:
    """Entities, or one endless row, would let a small part fill the memory."""
    with archive.open(part) as stream:
        first = chunk = stream.read(MEGABYTE)
        if b"<!DOCTYPE" in first.replace(b"\0", b""):
            raise InputError(f"{name} declares XML entities, which no spreadsheet program writes.")
        while b"sheetData" in first and chunk:
            if (len(chunk) == MEGABYTE or chunk.count(b"<") > _MOST_TAGS_IN_A_ROW) and b"row" not in chunk:
                raise InputError(f"{name} has a row that is too long: the limit is 1 MB.")
            chunk = stream.read(MEGABYTE)


def _lines(sheet: Any, name: str) -> Iterator[tuple[int, list[str]]]:
    with _damage_named(name):
        sheet.reset_dimensions()  # exports often state too small a range, which would drop rows
        for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
            if number > MOST_ROWS:
                raise InputError(f"{name} has too many rows: the limit is {MOST_ROWS:,}.")
            if values.count(None) < len(values) and any(cells := [_text(value) for value in values]):
                yield number, cells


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
