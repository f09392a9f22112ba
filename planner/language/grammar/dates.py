"""Days: by name, by weekday, or by date with the day first."""

import datetime as dt
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from typing import NamedTuple

from planner.language.grammar.kinds import Kind
from planner.language.grammar.numbers import whole
from planner.language.grammar.spans import Span
from planner.language.grammar.tokens import Wording

# A date without a year that passed this lately is likelier a slip than a plan for next year.
JUST_PASSED = dt.timedelta(days=45)
_SATURDAY = 5
_LEAP_YEAR = dt.date(2000, 1, 1)


class NamedDay(NamedTuple):
    date: dt.date | None  # None: impossible, or too vague
    choices: tuple[dt.date, ...] = ()
    by_weekday: bool = False  # any date on that weekday would agree with it
    assumed: bool = False  # others would read it otherwise
    vague: bool = False
    counted: bool = False  # "in 3 days"

    def agrees_with(self, day: dt.date) -> bool:
        return self.date == day or bool(
            self.by_weekday and self.date and self.date.weekday() == day.weekday()
        )


class WrittenDate(NamedTuple):
    """A date's fields, before it is known whether there is such a day."""

    day: int
    month: int
    year: int | None = None
    either_order: bool = False  # 09/03 has the month first in some countries


def dates(words: Wording, at: int, today: dt.date) -> Iterator[Span]:
    for end, fields in _with_marks(words, at):
        month = fields.month or (today.month if fields.day >= today.day else today.month % 12 + 1)
        day = _dated(today, fields.day, month, fields.year)._replace(assumed=not fields.month)
        # In New York "21 St" is a station, and "the 21st" a day.
        introduced = words.find(at - 1, Kind.ARTICLE, Kind.SMALL) and words.attached(at + 1)
        yield Span(Kind.DATE, at, end, day, cost=1.25 if not day.date else 0.95 if introduced else 1.05)
    named = (found for found in _with_month(words, at) if _is_a_year(found[1].year, today))
    written = ((end, _dated(today, *fields[:3])) for end, fields in (*_in_figures(words, at), *named))
    for end, day in (*_named(words, at, today), *_weekdays(words, at, today), *written):
        yield Span(Kind.DATE, at, end, day, cost=1 if day.date else 1.25)


def day_counts(words: Wording, at: int) -> Iterator[Span]:
    """How many days a trip has, or which of them is meant: "3 days", "3-day", "Day 2"."""
    if nth := words.find(at, Kind.NTH_DAY):
        yield Span(Kind.DAY_NUMBER, at, nth.end, int(nth.value))
    if (label := words.find(at, Kind.DAY_LABEL)) and (
        number := whole(words, label.end + (words.text(label.end) == "-"))
    ):
        yield Span(Kind.DAY_NUMBER, at, words.skip(number[0], Kind.DAYS), number[1], cost=1.3)
    if number := whole(words, at):
        end = words.skip(number[0] + (words.text(number[0]) == "-"), Kind.COUNTER)
        if unit := words.find(end, Kind.DAYS):
            yield Span(Kind.DAY_COUNT, at, unit.end, number[1] * int(unit.value), cost=1.3)


def written_dates(words: Wording, at: int) -> Iterator[tuple[int, WrittenDate]]:
    """Each date there that needs no knowledge of today, with its end."""
    return chain(_in_figures(words, at), _with_month(words, at), _with_marks(words, at))


def _is_a_year(year: int | None, today: dt.date) -> bool:
    """In "25 Dec 2030" it is likelier a time."""
    return year is None or (abs(year - today.year) <= 30 and (year % 5 > 0 or year <= today.year + 1))


def _named(words: Wording, at: int, today: dt.date) -> Iterator[tuple[int, NamedDay]]:
    if named := words.find(at, Kind.DAY):
        yield named.end, NamedDay(today + dt.timedelta(days=int(named.value)))
    if feast := words.find(at, Kind.FEAST):
        day, month = map(int, feast.value.split("/"))
        yield feast.end, _dated(today, day, month)
    if vague := words.find(at, Kind.SOME_DAY):
        yield vague.end, NamedDay(None, vague=True)
    lead = words.find(at, Kind.IN)
    count = whole(words, lead.end if lead else at)
    if count and count[1] < 1000 and (unit := words.find(count[0], Kind.DAYS)):
        tail = words.find(unit.end, Kind.AFTER_THAT, Kind.LATER, Kind.MORE)
        if lead or tail:
            yield (
                (tail or unit).end,
                NamedDay(today + dt.timedelta(days=count[1] * int(unit.value)), counted=True),
            )


def _weekdays(words: Wording, at: int, today: dt.date) -> Iterator[tuple[int, NamedDay]]:
    before = words.find(at, Kind.WEEK, Kind.NEXT)
    if before and before.kind is Kind.WEEK and before.value != "0":
        yield before.end, NamedDay(None, vague=True)
    for lead in (before, None) if before else (None,):
        name = words.find(lead.end if lead else at, Kind.WEEKDAY, Kind.WEEKEND)
        if lead and not name:  # 下周六 shares its 周; "next week on Friday" has a word between
            name = words.find(lead.end - 1, Kind.WEEKDAY) or words.find(lead.end + 1, Kind.WEEKDAY)
        if not name:
            continue
        weekday = int(name.value or _SATURDAY)
        after = None if lead else words.find(name.end, Kind.WEEK, Kind.NEXT)
        for which, end in [(lead, name.end)] + ([(after, after.end)] if after else []):
            ahead = (weekday - today.weekday()) % 7
            if which and which.kind is Kind.WEEK and which.value != "0":
                ahead = weekday - today.weekday() + 7 * int(which.value)
            upcoming = bool(which and which.kind is Kind.NEXT)
            day = today + dt.timedelta(days=ahead or 7 * upcoming)
            if name.kind is Kind.WEEKEND:
                yield end, NamedDay(None, (day, day + dt.timedelta(days=1)), vague=True)
            else:
                yield end, NamedDay(day, by_weekday=True, assumed=upcoming or not (ahead or which))


def _in_figures(words: Wording, at: int) -> Iterator[tuple[int, WrittenDate]]:
    first, mark, second = words.digits(at), words.text(at + 1), words.digits(at + 2)
    if not (first and 0 < len(second) <= 2 and mark in ("/", "-", ".") and _joined(words, at + 1)):
        return
    third = words.digits(at + 4) if words.text(at + 3) == mark and _joined(words, at + 3) else ""
    if len(first) == 4 and third:
        yield at + 5 + (words.text(at + 5) == "t"), WrittenDate(int(third), int(second), int(first))
    elif len(first) <= 2 and len(third) in (2, 4):
        # 27-03-09 could start or end with its year. No country puts the month first with dots.
        if not (words.alone and mark == "-" and len(third) == 2):
            yield at + 5, WrittenDate(int(first), int(second), _year(third), either_order=mark != ".")
    elif len(first) <= 2:  # 9.10 is a time and 9-10 a period
        possible = _first_from(_LEAP_YEAR, int(first), int(second), None)
        if mark == "/" or (possible and int(first) > (24 if mark == "." else 12)):
            yield at + 3, WrittenDate(int(first), int(second))


def _joined(words: Wording, mark: int) -> bool:
    return words.alone or words.attached(mark, mark + 1)


def _year(digits: str) -> int:
    return int(digits) + 2000 * (len(digits) == 2)


def _with_month(words: Wording, at: int) -> Iterator[tuple[int, WrittenDate]]:
    def past_dash(position: int) -> int:
        position += words.alone and words.text(position) == "."
        return position + 1 if words.text(position) in ("-", ".", "/") else words.skip(position, Kind.OF)

    if number := whole(words, at):
        month = words.find(past_dash(words.skip(number[0], Kind.DAY_MARK)), Kind.MONTH)
        end = month.end if month else at
    elif (month := words.find(at, Kind.MONTH)) and words.digits(past_dash(month.end)):
        number = whole(words, past_dash(month.end))
        end = words.skip(past_dash(month.end) + 1, Kind.DAY_MARK)
    if number and month and number[1] < 100:
        yield end, WrittenDate(number[1], int(month.value))
        end = past_dash(end) if words.alone else end
        end += words.text(end) in (",", "-", "/")
        if len(year := words.digits(end)) == 4 or (len(year) == 2 and words.alone and words.digits(at)):
            yield end + 1, WrittenDate(number[1], int(month.value), _year(year))


def _with_marks(words: Wording, at: int) -> Iterator[tuple[int, WrittenDate]]:
    """2026年12月25日, "25hb" and "the 25th", whose month is 0; but not "1st stop"."""
    fields: dict[Kind, int] = {}
    for kind in (Kind.YEAR_MARK, Kind.MONTH_MARK, Kind.DAY_MARK):
        number = whole(words, at)
        mark = words.find(number[0], kind) if number else None
        if number and (mark or (kind is Kind.DAY_MARK and Kind.MONTH_MARK in fields)):
            fields[kind], at = number[1], mark.end if mark else number[0]
    counts = words.find(at, Kind.VISIT, Kind.EVERYDAY, Kind.MODE) and words.text(at).isascii()
    if Kind.DAY_MARK in fields and Kind.MONTH_MARK in fields:
        yield (
            at,
            WrittenDate(fields[Kind.DAY_MARK], fields[Kind.MONTH_MARK] or -1, fields.get(Kind.YEAR_MARK)),
        )
    elif Kind.DAY_MARK in fields and not counts:
        yield at, WrittenDate(fields[Kind.DAY_MARK], 0)


def _dated(today: dt.date, day: int, month: int, year: int | None = None) -> NamedDay:
    if found := _first_from(today, day, month, year):
        return NamedDay(found)
    month_first = _first_from(today, month, day, year)
    return NamedDay(None, (month_first,) if month_first else ())


def _first_from(today: dt.date, day: int, month: int, year: int | None) -> dt.date | None:
    for candidate in (today.year - 1, today.year, today.year + 1) if year is None else (year,):
        with suppress(ValueError):
            found = dt.date(candidate, month, day)
            if year is not None or found >= today - JUST_PASSED:
                return found
    return None
