"""A date that stands alone: in the grammar of sentences, or in a spreadsheet's notation."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, timedelta
from typing import Literal

from planner.formats.text import quoted, tidy
from planner.language.grammar.dates import WrittenDate, written_dates
from planner.language.grammar.kinds import Kind
from planner.language.grammar.tokens import Wording
from planner.model import InputError

DateOrder = Literal["day", "month"]  # which comes first in 09/03/2027
_ORDERS: tuple[DateOrder, ...] = ("day", "month")

SPREADSHEET_EPOCH = date(1899, 12, 30)

_YEAR_FIRST = re.compile(r"(\d{4})(?: ?\W ?(\d\d?) ?\W ?(\d\d?) ?\W?|(\d\d)(\d\d))", re.A)
_MIDNIGHT = re.compile(r"[ t](?:0?0:00(?::00(?:\.0+)?)?z?|12:00(?::00)? ?am)$")


def plain(text: str) -> str:
    """In lower case, with ASCII digits and single spaces. No value is long, so a long text is refused."""
    if len(text) > 200:
        raise InputError(f"{quoted(text)} is too long to be a number, a date or a time.")
    return " ".join(unicodedata.normalize("NFKC", tidy(text)).lower().split())


def parse_date(text: str, order: DateOrder | None = None) -> date:
    """Without `order`, a date that reads both ways is refused."""
    readings = _readings(text)
    if order is not None and order in readings:
        return readings[order]
    if len(set(readings.values())) > 1:
        first, second = (f"{day.isoformat()} for {day.day} {day:%B}" for day in readings.values())
        raise InputError(f"{quoted(text)} is ambiguous, day or month first: write {first}, or {second}.")
    if not readings:
        raise InputError(f"{quoted(text)} is not a date. Write it like 2027-03-09 or 9 Mar 2027.")
    return next(iter(readings.values()))


def date_order(texts: Iterable[str]) -> DateOrder | None:
    """The order that the dates which read only one way agree on."""
    shown: set[DateOrder] = set()
    for text in texts:
        with suppress(InputError):
            readings = _readings(text)
            shown.update(readings if len(readings) == 1 else ())
    return shown.pop() if len(shown) == 1 else None


def _readings(text: str) -> dict[DateOrder, date]:
    """The date that the text is under each order in which it makes sense."""
    written = _MIDNIGHT.sub("", plain(text))
    if found := re.fullmatch(r"([3-7]\d{4})(?:[.,]0+)?", written, re.A):
        return dict.fromkeys(_ORDERS, SPREADSHEET_EPOCH + timedelta(days=int(found[1])))
    weekday, (day, month, year, either_order) = _fields(written)
    readings = {}
    for order in _ORDERS:
        with suppress(ValueError, OverflowError):
            readings[order] = date(
                year or 0, *((day, month) if either_order and order == "month" else (month, day))
            )
    on_weekday = {order: day for order, day in readings.items() if weekday in (None, day.weekday())}
    if readings and not on_weekday:
        raise InputError(f"{quoted(text)}: that date falls on another day of the week.")
    return on_weekday


def _fields(written: str) -> tuple[int | None, WrittenDate]:
    """The weekday, if one is named, and the date. ISO 8601 is read without loading any language."""
    if found := _YEAR_FIRST.fullmatch(written):
        year, month, day = (int(part) for part in found.groups() if part)
        return None, WrittenDate(day, month, year)
    words = Wording(written.removesuffix("."), alone=True)
    if (weekday := words.find(0, Kind.WEEKDAY)) and weekday.end < len(words):
        return int(weekday.value), _fields(words.typed(weekday.end, len(words)).lstrip("., "))[1]
    return None, next(
        (fields for end, fields in written_dates(words, 0) if end == len(words)), WrittenDate(0, 0)
    )
