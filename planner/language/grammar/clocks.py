"""Clock times, and periods from one to another."""

from collections.abc import Iterator
from datetime import datetime, time
from typing import NamedTuple

from planner.language.grammar.kinds import Kind
from planner.language.grammar.numbers import DASHES, HOUR, fraction, whole
from planner.language.grammar.spans import Span
from planner.language.grammar.tokens import Wording

NOON = 12 * HOUR
MIDNIGHT = 24 * HOUR
FIRST_TRAINS = 6 * HOUR  # "at 5" is in the afternoon, and "at 6" in the morning


class DayPart(NamedTuple):
    earliest: int  # an hour said with it falls in the twelve from this one
    usual: int  # the hour that it stands for alone
    exact: bool = False


DAY_PARTS = {
    "morning": DayPart(0, 9),
    "noon": DayPart(10, 12, exact=True),
    "afternoon": DayPart(12, 14),
    "evening": DayPart(12, 18),
    "night": DayPart(17, 20),
    "midnight": DayPart(17, 24, exact=True),
}


class ClockTime(NamedTuple):
    hour: int
    minute: int = 0
    part: str | None = None
    padded: bool = False  # 09:30 or 0930, as on a 24-hour clock
    vague: bool = False  # "in the evening"
    garbled: bool = False  # "13pm"
    second: int = 0

    @property
    def possible(self) -> bool:
        if self.garbled or (self.part == "morning" and self.hour > 12):
            return False
        if self.part in ("afternoon", "evening") and self.hour == 0:
            return False
        return self.minute < HOUR and self.hour * HOUR + self.minute <= MIDNIGHT

    @property
    def readings(self) -> tuple[int, ...]:
        """In minutes from midnight: two, if it does not say which half of the day."""
        minutes = self.hour * HOUR + self.minute
        if self.part and self.hour <= 12:
            earliest = DAY_PARTS[self.part].earliest
            return ((earliest + (self.hour - earliest) % 12) * HOUR + self.minute,)
        return (minutes,) if self.padded or not 0 < self.hour <= 12 else (minutes, minutes + NOON)

    def first_from(self, earliest: int) -> int:
        """The first reading that is not before those minutes; failing that, the one when trains run."""
        return next(m for bound in (earliest, FIRST_TRAINS, 0) for m in self.readings if m >= bound)


def minutes_of(moment: time | datetime) -> int:
    return moment.hour * HOUR + moment.minute


def time_at(minutes: int) -> time:
    return time(*divmod(minutes % MIDNIGHT, HOUR))


def in_part(name: str) -> ClockTime:
    return ClockTime(DAY_PARTS[name].usual, part=name, vague=not DAY_PARTS[name].exact)


def _figures(words: Wording, at: int) -> Iterator[tuple[int, ClockTime, bool]]:
    """Each end and time, and whether the figures alone show it to be a time."""
    digits, minutes = words.digits(at), words.digits(at + 2)
    mark = words.text(at + 1)
    parted = mark == ":" or (mark in (".,h" if words.alone else ".") and words.attached(at + 1, at + 2))
    if 0 < len(digits) <= 2 and len(minutes) == 2 and parted:
        clock, seconds = ClockTime(int(digits), int(minutes), padded=digits[0] == "0"), words.digits(at + 4)
        if (words.text(at + 3), seconds) == (":", "00") or (
            words.alone and len(seconds) == 2 and words.text(at + 3) in ":."
        ):
            yield at + 5, clock._replace(second=int(seconds)), True
        else:
            yield at + 3, clock, True
    if len(digits) in (3, 4):
        clock = ClockTime(*divmod(int(digits), 100), padded=len(digits) == 4)
        hours = words.find(at + 1, Kind.UNIT)
        if hours and hours.value == str(HOUR) and clock.padded:
            yield hours.end, clock, True
        yield at + 1, clock, clock.padded and (digits[0] == "0" or (clock.possible and clock.minute % 5 == 0))
    elif len(digits) <= 2:
        yield from _in_words(words, at)


def _minutes_of_an_hour(words: Wording, at: int) -> Iterator[tuple[int, int]]:
    if number := whole(words, at):
        yield number
    if part := fraction(words, at):
        yield part[0], round(HOUR * part[1])


def _in_words(words: Wording, at: int) -> Iterator[tuple[int, ClockTime, bool]]:
    number, part = whole(words, at), fraction(words, at)
    for end, minutes in _minutes_of_an_hour(words, at):
        past = words.find(words.skip(end, Kind.UNIT), Kind.PAST)
        if past and (hour := whole(words, past.end)):
            if past.value == "after":
                yield hour[0], ClockTime(hour[1], minutes), True
            elif part and 0 < minutes < HOUR:  # "5 to 7" is a period
                yield hour[0], ClockTime(hour[1] - 1 or 12, HOUR - minutes), True
    if (half := words.find(at, Kind.HALF_HOUR)) and (hour := whole(words, half.end)):
        yield hour[0], ClockTime(hour[1] if half.value == "after" else hour[1] - 1 or 12, HOUR // 2), True
    if not number:
        return
    oclock = words.find(number[0], Kind.OCLOCK)
    end, padded = oclock.end if oclock else number[0], words.text(at)[0] == "0"
    yield end, ClockTime(number[1], padded=padded), bool(oclock)
    if past := words.find(end, Kind.HOUR_PAST):
        for last, minutes in _minutes_of_an_hour(words, past.end):
            clock = ClockTime(number[1], minutes, padded=padded)
            before = clock._replace(hour=number[1] - 1 or 12, minute=HOUR - minutes)
            yield words.skip(last, Kind.UNIT), clock if past.value == "after" else before, bool(oclock)
    if part := fraction(words, end):
        yield part[0], ClockTime(number[1], round(HOUR * part[1])), bool(oclock)
    elif (rest := whole(words, end)) and (oclock or (rest[1] >= 10 and rest[1] % 5 == 0)):
        unit = words.find(rest[0], Kind.UNIT)
        last = unit.end if oclock and unit and unit.value == "1" else rest[0]
        yield last, ClockTime(number[1], rest[1], padded=padded), bool(oclock)


def times(words: Wording, at: int) -> Iterator[tuple[int, ClockTime, bool]]:
    """Each way to read a clock time there: its end, the time, and whether it can be nothing else."""
    before = words.find(at, Kind.DAY_PART)
    if before and DAY_PARTS[before.value].exact:
        yield before.end, in_part(before.value), True
    figures_at = words.skip(before.end if before else at, Kind.HOUR_IS)
    for end, clock, plain in _figures(words, figures_at):
        clock = clock._replace(part=before.value if before else None)
        yield end, clock, plain or figures_at > at
        if (after := words.find(end, Kind.MERIDIEM, Kind.DAY_PART)) and not (before and words.alone):
            garbled = (
                after.kind is Kind.MERIDIEM and clock.hour > 12 and len(words.text(at)) == 2 and end == at + 1
            )
            yield words.skip(after.end, Kind.OCLOCK), clock._replace(part=after.value, garbled=garbled), True


def clocks(words: Wording, at: int) -> Iterator[Span]:
    between = words.find(at, Kind.BETWEEN)
    for end, clock, plain in times(words, between.end if between else at):
        if plain and not between:
            yield Span(Kind.CLOCK, at, end, clock, cost=0.99)
        link = words.find(end, Kind.TO, Kind.UNTIL, *([Kind.AND] if between else []))
        if link or words.text(end) in DASHES:
            introduced = between or words.find(at - 1, Kind.FROM)
            for last, other, other_plain in times(words, link.end if link else end + 1):
                working_day = (
                    other.hour < clock.hour in range(7, 12) and not words.text(last).isalnum()
                )  # "9 to 6"
                if plain or other_plain or introduced or working_day:
                    yield Span(Kind.PERIOD, at, last, _period(clock, other), cost=1.1)


def _period(start: ClockTime, end: ClockTime) -> tuple[ClockTime, ClockTime]:
    """In "2-4pm" and "11-1pm" one side tells which half of the day the other is in."""
    if len(start.readings) > 1 and len(end.readings) == 1:
        minutes = max((m for m in start.readings if m < end.readings[0]), default=start.readings[0])
        start = ClockTime(*divmod(minutes, HOUR), padded=True)
    elif len(start.readings) == 1 < len(end.readings) and end.readings[1] < start.readings[0]:
        end = end._replace(padded=True)  # "23:00-1:00" runs past midnight
    elif start.part and len(end.readings) > 1 and end.possible:
        end = ClockTime(*divmod(end.first_from(start.readings[0]), HOUR), padded=True)
    return start, end


def bare_clock(words: Wording, span: Span) -> ClockTime | None:
    """A number as a time, for where the words around it call for one: "back by 7"."""
    return next((clock for end, clock, _ in _figures(words, span.first) if end == span.end), None)
