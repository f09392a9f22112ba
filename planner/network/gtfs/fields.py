"""The field types of GTFS. Each parser raises ValueError with the words for what it expects."""

import re
from collections.abc import Callable
from contextlib import suppress
from datetime import date
from functools import partial
from zoneinfo import ZoneInfo

LATEST_HOUR = 240  # the Trans-Siberian takes 170

_TIME = re.compile(r"([0-9]{1,3}):([0-5]?[0-9])(?::([0-5]?[0-9]))?")
_DATE = re.compile(r"([0-9]{4})-?([0-9]{2})-?([0-9]{2})")
_WHOLE = re.compile(r"([0-9]{1,10})(?:\.0*)?")
_AMOUNT = re.compile(r"[0-9]{1,9}(?:[.,][0-9]{0,9})?|\.[0-9]{1,9}")


def seconds(text: str) -> int:
    if not (parts := _TIME.fullmatch(text)) or int(parts[1]) >= LATEST_HOUR:
        raise ValueError(f"a time like 08:30:00, before {LATEST_HOUR}:00:00")
    return int(parts[1]) * 3600 + int(parts[2]) * 60 + int(parts[3] or 0)


def time_text(second: int) -> str:
    """The inverse of `seconds`."""
    return f"{second // 3600:02}:{second // 60 % 60:02}:{second % 60:02}".removesuffix(":00")


def day(text: str) -> date:
    if parts := _DATE.fullmatch(text):
        with suppress(ValueError):
            return date(*map(int, parts.groups()))
    raise ValueError("a date like 20270309")


def between(low: int, high: int, blank: int | None = None) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not text and blank is not None:
            return blank
        if not (parts := _WHOLE.fullmatch(text)) or not low <= int(parts[1]) <= high:
            raise ValueError(f"a whole number from {low} to {high}")
        return int(parts[1])

    return parse


def amount(text: str) -> str:
    """A decimal number, as text that Decimal takes."""
    if not _AMOUNT.fullmatch(text):
        raise ValueError("a number like 2.50")
    return text.replace(",", ".")


def number(text: str) -> float:
    with suppress(ValueError):
        if abs(value := float(text.replace(",", "."))) < 1e6:
            return value
    raise ValueError("a number")


def currency(text: str) -> str:
    if not re.fullmatch("[A-Za-z]{3}", text):
        raise ValueError("a currency like MYR")
    return text.upper()


def time_zone(text: str) -> str:
    try:
        return ZoneInfo(text).key
    except (KeyError, ValueError, OSError):
        raise ValueError("a time zone like Asia/Kuala_Lumpur") from None


def wheelchair(text: str) -> bool | None:
    return (None, True, False)[between(0, 2)(text)]


def _degrees(most: int, text: str) -> float:
    with suppress(ValueError):
        if abs(degrees := float(text.replace(",", "."))) <= most:
            return degrees
    raise ValueError(f"a number from -{most} to {most}")


whole, latitude, longitude = between(0, 2**31 - 1), partial(_degrees, 90), partial(_degrees, 180)
