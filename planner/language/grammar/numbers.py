"""Numbers in digits or words, and lengths of time."""

from collections.abc import Iterator
from datetime import timedelta
from fractions import Fraction
from typing import NamedTuple

from planner.language.grammar.kinds import Kind
from planner.language.grammar.spans import Span
from planner.language.grammar.tokens import Wording

HOUR = 60
_FOR_EVER = 10**9  # minutes: beyond any limit, and within what a timedelta holds
DASHES = frozenset("-‐‑‒–—−~〜")


class Length(NamedTuple):
    span: timedelta
    more: bool = False  # "20 more minutes"
    rough: bool = False  # the upper end of "1-2 hours"


def whole(words: Wording, at: int) -> tuple[int, int] | None:
    """The end and the value of 25, "twenty-five", "dua puluh lima" or 二十五."""
    if digits := words.digits(at):
        return at + 1, int(digits)
    numeral = words.find(at, Kind.NUMERAL)
    end, value = (numeral.end, int(numeral.value)) if numeral else (at, 1)
    if numeral and (teen := words.find(end, Kind.PLUS_TEN)):
        return teen.end, value + 10
    if tens := words.find(end, Kind.TIMES_TEN):
        end, value = tens.end, value * 10
    elif not numeral:
        return None
    if tens or value >= 20 or value == 0:
        units = words.find(end + (words.text(end) == "-"), Kind.NUMERAL)
        if units and int(units.value) < 10:
            return units.end, value + int(units.value)
    return end, value


def fraction(words: Wording, at: int) -> tuple[int, float] | None:
    """Of "and a half", "setengah" or 1/2."""
    at = words.skip(at, Kind.AND)
    if words.digits(at) in ("1", "3") and words.text(at + 1) in "/⁄" and words.text(at + 2) in ("2", "4"):
        return at + 3, int(words.text(at)) / int(words.text(at + 2))
    part = words.find(at, Kind.FRACTION) or words.find(words.skip(at, Kind.ONE), Kind.FRACTION)
    return (part.end, float(part.value)) if part else None


def _amounts(words: Wording, at: int) -> Iterator[tuple[int, float]]:
    if not words.find(at, Kind.AND) and (part := fraction(words, at)):
        yield words.skip(part[0], Kind.ONE), part[1]
    if one := words.find(at, Kind.ONE):
        yield one.end, 1
    if (
        words.text(at) in (".", "," if words.alone else ".")
        and words.digits(at + 1)
        and words.attached(at + 1)
        and not words.attached(at)
    ):
        yield at + 2, float(f"0.{words.text(at + 1)}")
    if not (number := whole(words, at)):
        return
    end, value = number
    yield end, value
    decimals = words.digits(end + 1) if words.attached(end, end + 1) else ""
    decimal_comma = len(decimals) != 3 if words.alone else value < 10 and decimals == "5"
    if decimals and (words.text(end) == "." or (words.text(end) == "," and decimal_comma)):
        yield end + 2, float(f"{value}.{decimals}")
    if part := fraction(words, words.skip(end, Kind.COUNTER)):
        yield part[0], value + part[1]


def _minutes(words: Wording, at: int, below: float = _FOR_EVER) -> Iterator[tuple[int, float, bool]]:
    """Each way to read a length there: its end, its minutes, and whether it says "more"."""
    for end, amount in _amounts(words, at):
        end = words.skip(end + (words.text(end) == "-" and words.attached(end, end + 1)), Kind.COUNTER)
        more = words.find(end, Kind.MORE)
        if not (unit := words.find(more.end if more else end, Kind.UNIT)):
            continue
        size = float(Fraction(unit.value))
        if size >= below or (
            not words.digits(end - 1) and len(words.text(end)) == 1 and words.text(end).isascii()
        ):
            continue  # "a m" is no minute
        minutes, end = amount * size, unit.end
        yield end, minutes, bool(more)
        if words.alone:  # "1 hr., 2 min. and 3 s"
            end += words.text(end) == "."
            end = words.skip(end + (words.text(end) == ","), Kind.AND)
            yield from ((last, minutes + rest, False) for last, rest, _ in _minutes(words, end, size))
            if size == HOUR:
                yield from (
                    (last, minutes + rest, False) for last, rest in _amounts(words, end) if words.digits(end)
                )
        if size == HOUR:
            yield from ((last, minutes + rest, bool(more)) for last, rest in _past_the_hour(words, unit.end))


def _past_the_hour(words: Wording, at: int) -> Iterator[tuple[int, float]]:
    if part := fraction(words, at):
        yield part[0], HOUR * part[1]
    if (number := whole(words, words.skip(at, Kind.AND))) and number[1] < HOUR:
        unit = words.find(number[0], Kind.UNIT)
        if unit and unit.value == "1":
            yield unit.end, number[1]
        elif words.attached(at) or (number[1] >= 10 and number[1] % 5 == 0 and number[0] == at + 1):
            yield number


def lengths(words: Wording, at: int) -> Iterator[Span]:
    for end, minutes, more in _minutes(words, at):
        yield Span(Kind.LENGTH, at, end, Length(timedelta(seconds=round(60 * min(minutes, _FOR_EVER))), more))
    for end, least in _amounts(words, at):
        upper = end + 1 if words.text(end) in DASHES else words.skip(end, Kind.TO, Kind.OR, Kind.UNTIL)
        if upper > end and (number := whole(words, upper)) and least <= number[1] <= 4 * least:
            for last, minutes, more in _minutes(words, upper):
                rough = Length(timedelta(seconds=round(60 * min(minutes, _FOR_EVER))), more, rough=True)
                yield Span(Kind.LENGTH, at, last, rough, cost=1.2)
