"""Dates as people and spreadsheets write them."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, timedelta
from typing import Literal

from planner.formats.text import quoted, tidy
from planner.model.errors import InputError

DateOrder = Literal["day", "month"]  # which comes first in 09/03/2027

SPREADSHEET_EPOCH = date(1899, 12, 30)

_MONTHS = (
    *("january januari", "february februari", "march mac", "april", "may mei", "june", "july julai"),
    *("august ogos", "september", "october oktober", "november", "december disember"),
)
_WEEKDAYS = (
    *("monday isnin", "tuesday selasa", "wednesday rabu", "thursday khamis", "friday jumaat"),
    *("saturday sabtu", "sunday ahad"),
)
_YEAR_FIRST = re.compile(
    r"(\d{4})(?: ?[-/.年] ?| )(\d\d?)(?: ?[-/.月] ?| )(\d\d?) ?[日.]?|(\d{4})(\d\d)(\d\d)", re.A
)
# 27-03-09 could start or end with its year, so dashes need all four digits.
_YEAR_LAST = re.compile(r"(\d\d?) ?([-/.]) ?(\d\d?) ?\2 ?(\d{4}|(?<![- ])\d\d)", re.A)
_DAY_NAME_YEAR = re.compile(r"(\d\d?)(?:st|nd|rd|th|hb)?[-/. ]*([a-z]+)[-/., ]*(\d{4}|\d\d)", re.A)
_NAME_DAY_YEAR = re.compile(r"([a-z]+)[-/. ]*(\d\d?)(?:st|nd|rd|th)?[-/, ]+(\d{4})", re.A)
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
    first, _, rest = written.replace(",", " ", 1).partition(" ")
    weekday = _number_of(first.rstrip("."), _WEEKDAYS)
    readings = {}
    for order, (year, month, day) in _fields(rest.strip() if weekday else written).items():
        with suppress(ValueError):
            readings[order] = date(year, month, day)
    on_weekday = {order: day for order, day in readings.items() if weekday in (0, day.isoweekday())}
    if readings and not on_weekday:
        raise InputError(f"{quoted(text)}: that date falls on another day of the week.")
    return on_weekday


def _fields(written: str) -> dict[DateOrder, tuple[int, int, int]]:
    if found := _YEAR_LAST.fullmatch(written):
        first, second, year = int(found[1]), int(found[3]), _year(found[4])
        if found[2] != ".":
            return {"day": (year, second, first), "month": (year, first, second)}
        fields = year, second, first  # no country puts the month first with dots
    elif found := _YEAR_FIRST.fullmatch(written):
        year, month, day = (int(part) for part in found.groups() if part)
        fields = year, month, day
    elif found := _DAY_NAME_YEAR.fullmatch(written):
        fields = _year(found[3]), _number_of(found[2], _MONTHS), int(found[1])
    elif found := _NAME_DAY_YEAR.fullmatch(written):
        fields = int(found[3]), _number_of(found[1], _MONTHS), int(found[2])
    elif found := re.fullmatch(r"([3-7]\d{4})(?:[.,]0+)?", written, re.A):
        serial = SPREADSHEET_EPOCH + timedelta(days=int(found[1]))
        fields = serial.year, serial.month, serial.day
    else:
        return {}
    return {"day": fields, "month": fields}


def _year(digits: str) -> int:
    return int(digits) + (2000 if len(digits) == 2 else 0)


def _number_of(word: str, names: tuple[str, ...]) -> int:
    """From 1, for an English or Malay name or its first three letters or more; otherwise 0."""
    for number, spellings in enumerate(names, 1):
        if len(word) >= 3 and any(spelling.startswith(word) for spelling in spellings.split()):
            return number
    return 0
