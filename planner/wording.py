"""Days, clock times, lengths of time and quotations as a rider reads them."""

from collections.abc import Iterable
from datetime import date, datetime, time, timedelta

from planner.phrases import Phrase, say

LONGEST_QUOTE = 60


def clock(moment: datetime | time) -> str:
    """The minute on a station clock. Seconds are cut, so a rider who trusts it is never late."""
    return f"{moment.hour:02}:{moment.minute:02}"


def spans(periods: Iterable[tuple[datetime, datetime]]) -> str:
    """As on a door: 09:00–12:30, 14:00–17:00."""
    return ", ".join(f"{clock(opens)}–{clock(closes).replace('00:00', '24:00')}" for opens, closes in periods)


def length(span: timedelta | float) -> Phrase:
    """A length of time (or of seconds), to the nearest minute."""
    seconds = span.total_seconds() if isinstance(span, timedelta) else span
    if 0 < seconds < 30:
        return say("common.seconds", seconds=round(seconds))
    hours, minutes = divmod(int(seconds / 60 + 0.5), 60)
    key = "common.hours_minutes" if hours and minutes else "common.hours" if hours else "common.minutes"
    return say(key, hours=hours, minutes=minutes)


def day(when: date) -> Phrase:
    weekday, month = say(f"common.weekday_{when.weekday()}"), say(f"common.month_{when.month}")
    return say("common.day", weekday=weekday, day=when.day, month=month, year=when.year)


def excerpt(text: str) -> str:
    """The rider's words, short enough to say back."""
    line = " ".join(text.split())
    return line if len(line) <= LONGEST_QUOTE else f"{line[: LONGEST_QUOTE - 1]}…"
