"""A number, length or time that stands alone: in the grammar of sentences, or in a program's notation."""

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime, time, timedelta
from typing import Literal

from planner.formats.dates import DateOrder, plain
from planner.formats.dates import parse_date as parse_date
from planner.formats.text import quoted
from planner.language.grammar.clocks import ClockTime, times
from planner.language.grammar.numbers import lengths
from planner.language.grammar.tokens import Wording
from planner.model import ONE_DAY, InputError, Moment

DecimalMark = Literal[".", ","]

NIGHT_ENDS = timedelta(hours=28)  # a bare time of the small hours is in the night after the tour

_TRUTH = dict.fromkeys(["true", "yes", "y", "on", "1", "x", "ya"], True) | dict.fromkeys(
    ["false", "no", "n", "off", "0", "tidak"], False
)
_DATE_AND_CLOCK = re.compile(
    r"(.{6,}?),?(?: at | |(?<=\d)t)(\d\d?(?:[:.h]\d\d.*| ?[ap]\.?m\.?)|noon|midnight)"
)
_SPREADSHEET_DAY_ZERO = re.compile(r"^(?:1899-12-3[01]|1900-01-00|30/12/1899|12/30/1899)[ t]")
_THOUSANDS = {".": ",", ",": "."}


class NotALength(InputError):
    """The text is no length of time at all, as against an ambiguous or excessive one."""


def parse_bool(text: str) -> bool:
    if (truth := _TRUTH.get(plain(text))) is None:
        raise InputError(f"{quoted(text)} is neither yes nor no.")
    return truth


def parse_number(text: str, decimal: DecimalMark | None = None) -> float:
    """A finite number. Unless `decimal` says what a comma means, 1,234 is refused."""
    written = plain(text).replace("−", "-")
    readings = _number_readings(written)
    if decimal is not None and decimal in readings:
        return readings[decimal]
    if len(readings) > 1 and "," in written:
        whole, part = written.replace(",", ""), written.replace(",", ".")
        raise InputError(f"{quoted(text)} is ambiguous: write {whole} or {part}.")
    if not readings:
        raise InputError(f"{quoted(text)} is not a number.")
    return next(iter(readings.values()))


def decimal_mark(texts: Iterable[str]) -> DecimalMark | None:
    """The mark that the numbers which read only one way agree on."""
    shown: set[DecimalMark] = set()
    for text in texts:
        if ("," in text or ("." in text and "." not in shown)) and len(text) < 100:
            readings = _number_readings(plain(text))
            shown.update(readings if len(readings) == 1 else ())
    return shown.pop() if len(shown) == 1 else None


def _number_readings(written: str) -> dict[DecimalMark, float]:
    readings: dict[DecimalMark, float] = {}
    marks: tuple[DecimalMark, ...] = (".", ",")
    for mark in marks:
        group = f"[{_THOUSANDS[mark]} ']"
        whole = rf"[1-9]\d{{0,2}}(?:{group}\d{{3}})+|\d+"
        if re.fullmatch(rf"[-+]?(?:(?:{whole})(?:[{mark}]\d*)?|[{mark}]\d+)(?:e[-+]?\d+)?", written, re.A):
            number = float(re.sub(group, "", written).replace(",", "."))
            if math.isfinite(number):
                readings[mark] = number
    return readings


def parse_duration(text: str) -> timedelta:
    """90m, 1h30, 1.5 hours, 1:30 or PT1H30M, to the second. A bare number is minutes."""
    written = _SPREADSHEET_DAY_ZERO.sub("", plain(text))
    if found := re.fullmatch(r"(\d\d?):([0-5]\d)(?::([0-5]\d))?(?: ?h)?", written, re.A):
        if int(found[1]) >= 24:
            raise InputError(f"{quoted(text)} is ambiguous: write {found[1]}m or {found[1]}h.")
        return timedelta(hours=int(found[1]), minutes=int(found[2]), seconds=int(found[3] or 0))
    if re.fullmatch(r"0[.,]\d{4,}", written, re.A):
        raise InputError(f"{quoted(text)} is ambiguous, minutes or a spreadsheet's days: write it like 90m.")
    seconds = 60 * parse_number(text) if _number_readings(written) else _seconds(written.removeprefix("pt"))
    if seconds is None:
        raise NotALength(f"{quoted(text)} is not a length of time. Write it like 45m, 2h or 1h30.")
    if not 0 <= seconds < 1e9:
        raise InputError(f"{quoted(text)} is {'negative' if seconds < 0 else 'too long'}.")
    return timedelta(seconds=round(seconds))


def _seconds(written: str) -> float | None:
    if found := re.fullmatch(r"(\d+)([mh])", written, re.A):  # the usual case loads no language
        return int(found[1]) * (60 if found[2] == "m" else 3600)
    if found := re.search(r"(?<![\d.,])[1-9]\d{0,2},\d{3}(?!\d)", written):
        parse_number(found[0])  # refuses "1,500" and says why
    words = Wording(written.rstrip(".,"), alone=True)
    whole = (s.value for s in lengths(words, 0) if s.end == len(words))
    return next((length.span.total_seconds() for length in whole if not (length.rough or length.more)), None)


def parse_day_time(text: str) -> timedelta:
    """Since the day began. As in a timetable, the hours run on past midnight, up to 47:59."""
    written = _SPREADSHEET_DAY_ZERO.sub("", plain(text))
    if re.fullmatch(r"0[.,](?:\d{3,}|5|75)|1[.,]\d{3,}", written, re.A):  # a spreadsheet's fraction of a day
        return timedelta(seconds=round(float(written.replace(",", ".")) * 86400))
    clock = _clock_time(re.sub(r"(?<=[:.]\d\d[:.]\d\d)[.,]\d+|(?<=\d) ?h(?:rs?)?\.?$", "", written))
    if (
        clock is None
        or clock.hour >= 48
        or max(clock.minute, clock.second) >= 60
        or (clock.part and not clock._replace(garbled=False).possible)
    ):
        raise InputError(f"{quoted(text)} is not a time of day. Write it like 09:30, 21:30 or 9:30pm.")
    # 7 may be evening; 540 is what some programs make of 9:00; 0.25 is 06:00 to a spreadsheet.
    either_half = len(clock.readings) > 1 and not re.match(r"\d\d?(?: ?[:h]|[.,]\d)", written)
    if not clock.part and (either_half or re.match(r"0[1-9]$|\d{3}(?!\d)|0[.,]\d", written)):
        raise InputError(f"{quoted(text)} is ambiguous as a time. Write it like 07:00, 19:00 or 7pm.")
    return timedelta(minutes=clock.readings[0], seconds=clock.second)


def _clock_time(written: str) -> ClockTime | None:
    if found := re.fullmatch(r"(\d\d):(\d\d)", written, re.A):  # the usual case loads no language
        return ClockTime(int(found[1]), int(found[2]))
    words = Wording(written.removesuffix("."), alone=True)
    return next((clock for end, clock, _ in times(words, 0) if end == len(words)), None)


def parse_clock(text: str) -> time:
    """A time within one calendar day."""
    since_midnight = parse_day_time(text)
    if since_midnight >= ONE_DAY:
        raise InputError(f"{quoted(text)} is on the next day: give that date, and a time from 00:00.")
    return clock_at(since_midnight)


def clock_at(since_midnight: timedelta) -> time:
    return (datetime.min + since_midnight).time()


def split_moment(text: str) -> tuple[str, str] | None:
    """The date and the time of day, as text, if both seem to be there."""
    found = _DATE_AND_CLOCK.fullmatch(plain(text)) if len(text) <= 100 else None
    return (found[1], found[2]) if found else None


def parse_moment(text: str, order: DateOrder | None = None) -> Moment:
    """A time, or a date and a time. 24:00 and 25:30 are the night that follows."""
    written = _SPREADSHEET_DAY_ZERO.sub("", plain(text))
    if re.match(r"\d{4}-\d\d-\d\d[t ]\d\d:\d\d", written):
        with suppress(ValueError):
            return datetime.fromisoformat(written.upper()).replace(microsecond=0)
    if parts := split_moment(written):
        with suppress(OverflowError):
            return datetime.combine(parse_date(parts[0], order), time()) + parse_day_time(parts[1])
    since_midnight = parse_day_time(text)
    if since_midnight >= NIGHT_ENDS:
        raise InputError(f"{quoted(text)} is on the next day: write its date too, like 2027-03-10 09:00.")
    return clock_at(since_midnight)


def parse_limit(text: str) -> Moment:
    """A moment by which something must be over. A date alone stands for the end of that day."""
    try:
        return parse_moment(text)
    except InputError:
        with suppress(InputError):
            return datetime.combine(parse_date(text), time(23, 59))
        raise


def duration_text(span: timedelta) -> str:
    """What `parse_duration` reads back."""
    seconds = round(span.total_seconds())
    return f"{seconds}s" if seconds % 60 else f"{seconds // 60}m"


def moment_text(moment: Moment) -> str:
    """What `parse_moment` reads back."""
    return moment.isoformat(timespec="seconds" if moment.second else "minutes")
