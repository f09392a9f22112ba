"""Opening hours in OpenStreetMap's syntax, read by opening-hours-py."""

import re
from collections.abc import Iterator
from datetime import date, datetime, time
from functools import lru_cache
from importlib.resources import files
from typing import TYPE_CHECKING
from zoneinfo import ZoneInfo

from planner.model import ONE_DAY, InputError
from planner.network.holidays import Holidays
from planner.network.model import Network
from planner.phrases import say
from planner.wording import excerpt

if TYPE_CHECKING:
    from opening_hours import OpeningHours

Interval = tuple[datetime, datetime]

LONGEST_HOURS = 1000  # characters
_WEEKDAYS = ("Mo", "Tu", "We", "Th", "Fr", "Sa", "Su")
_HOLIDAY = re.compile(r"\bPH\b(?: ?([-+]\d{1,3}) ?days?)?( (?=Mo|Tu|We|Th|Fr|Sa|Su))?", re.IGNORECASE)
_NO_DAY = "SH"  # school holidays, of which the library knows none
_DASHES = str.maketrans("–—−：，；", "---:,;")


def check(text: str) -> None:
    """Raises InputError for hours that cannot be read, with the place where they go wrong."""
    _parsed(_tidy(text))


def is_valid(text: str) -> bool:
    try:
        check(text)
    except InputError:
        return False
    return True


def periods(
    text: str, first: date, last: date, lat: float, lon: float, network: Network, zone: str | None = None
) -> list[Interval]:
    """When a place is open from the start of one day to the end of another, on its own clock."""
    found: list[Interval] = []
    for offset in range((last - first).days + 1):
        day, holidays = first + offset * ONE_DAY, _holidays(network) if _HOLIDAY.search(text) else None
        rules = _with_holidays(_tidy(text), day, holidays) if holidays else _tidy(text)
        for opens, closes in _open_on(rules, day, (lat, lon), zone or network.timezone):
            found.append((found.pop()[0] if found and found[-1][1] == opens else opens, closes))
    return found


def lacks_holidays(text: str, network: Network) -> bool:
    """Whether the hours depend on public holidays, and the network's are not known for sure."""
    return bool(_HOLIDAY.search(text)) and _holidays(network) is None


def _holidays(network: Network) -> Holidays | None:
    return network.calendar.holidays or _of_zone(network.timezone)


@lru_cache(maxsize=16)
def _of_zone(zone: str) -> Holidays | None:
    """The national holidays of the country that a time zone lies in."""
    import holidays

    rows = (
        line.split("\t")
        for line in files("tzdata").joinpath("zoneinfo", "zone.tab").read_text("utf-8").splitlines()
    )
    country = next((row[0] for row in rows if row[2:3] == [zone]), None)
    return Holidays(country) if country and hasattr(holidays, country) else None


def _tidy(text: str) -> str:
    return " ".join(text.translate(_DASHES).split()).rstrip("; ")


def _with_holidays(text: str, day: date, holidays: Holidays) -> str:
    """The rules for that day and the night before, with PH as weekdays: the library lacks some countries."""

    def weekdays(found: re.Match[str]) -> str:
        shift = int(found[1] or 0) * ONE_DAY
        named = [_WEEKDAYS[each.weekday()] for each in (day - ONE_DAY, day) if holidays.name_of(each - shift)]
        return ",".join(named or [_NO_DAY]) + "," * bool(found[2])

    # The library wants holidays at one end of a list of days, so those that are not met are left out of it.
    return re.sub(rf"(?<=[a-z]),{_NO_DAY}\b|\b{_NO_DAY}, ?(?=[A-Z])", "", _HOLIDAY.sub(weekdays, text))


@lru_cache(maxsize=2048)
def _open_on(text: str, day: date, point: tuple[float, float], zone: str) -> tuple[Interval, ...]:
    return tuple(_intervals(_parsed(text, point, zone), datetime.combine(day, time())))


def _intervals(hours: "OpeningHours", midnight: datetime) -> Iterator[Interval]:
    from opening_hours import State

    for opens, closes, state, _ in hours.intervals(midnight, midnight + ONE_DAY):
        if state != State.CLOSED:
            yield opens.replace(tzinfo=None), closes.replace(tzinfo=None)


def _parsed(text: str, point: tuple[float, float] | None = None, zone: str = "UTC") -> "OpeningHours":
    from opening_hours import OpeningHours

    if len(text) > LONGEST_HOURS:
        raise InputError(say("names.hours_too_long", most=LONGEST_HOURS))
    try:
        # Finding the country takes a fifth of a second. Without auto_timezone the sun would set at 19:00.
        return OpeningHours(
            text, ZoneInfo(zone), coords=point, auto_country=bool(point and _HOLIDAY.search(text))
        )
    except Exception as error:  # the library's own classes are not exported
        column = re.search(r"--> 1:(\d+)", str(error))
        rest = text[int(column[1]) - 1 :] if column else text
        raise InputError(say("names.bad_hours", hours=excerpt(text), rest=excerpt(rest or text))) from None
