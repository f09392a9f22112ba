"""A request as YAML or JSON, and back."""

import datetime as dt
import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, Final, Literal, cast, get_args

from planner.formats.dates import parse_date, plain
from planner.formats.keys import check_keys, fold_key
from planner.formats.text import MEGABYTE, at, quoted, tidy
from planner.formats.values import (
    clock_at,
    duration_text,
    moment_text,
    parse_bool,
    parse_day_time,
    parse_duration,
    parse_limit,
    parse_moment,
)
from planner.formats.what_if import parse_what_if, what_if_text
from planner.formats.yaml_file import read_yaml
from planner.model import ANYWHERE, ONE_DAY, USUAL, YEARS, InputError, Request, Stop
from planner.model.request import StartRule, TaxiRule
from planner.phrases import say

FORMAT = 1
LARGEST_REQUEST = MEGABYTE
LONGEST_NAME = 300
MOST_LISTED = 1000  # of things to avoid, and of what-ifs

_NOW: Final = "now"
_SPEED = re.compile(r"([0-9]{1,3}(?:[.,][0-9]{1,20})?) ?(?:km ?/ ?[hj]|kmh|kph)?")
_WHOLE = re.compile(r"([0-9]{1,9})(?:[.,]00?)?")  # a spreadsheet may add the decimals

Departure = dt.timedelta | dt.datetime | StartRule | Literal["now"]  # a timedelta counts from midnight


def read_name(text: str) -> str:
    if len(text) > LONGEST_NAME:
        raise InputError(f"{quoted(text)} is too long: the limit is {LONGEST_NAME} characters.")
    return text


def _end(text: str) -> str:
    return ANYWHERE if len(text) < 20 and plain(text).rstrip(".") == ANYWHERE else read_name(text)


def _date(text: str) -> dt.date:
    if (day := parse_date(text)).year not in YEARS:
        raise InputError(say("plan.year", year=day.year, first=YEARS[0], last=YEARS[-1]))
    return day


def parse_departure(text: str) -> Departure:
    if (word := plain(text)) in (_NOW, *get_args(StartRule)):
        return cast(Departure, word)
    moment = parse_moment(text)
    if isinstance(moment, dt.time):
        return parse_day_time(text)
    if moment.tzinfo:
        raise InputError(f"{quoted(text)} has a time zone. Give the time on the network's own clock.")
    return moment


def parse_stay(text: str) -> dt.timedelta | Literal["usual"]:
    return USUAL if plain(text) == USUAL else parse_duration(text)


def parse_speed(text: str) -> float:
    if not (speed := _SPEED.fullmatch(plain(text))):
        raise InputError(f"{quoted(text)} is not a speed in km/h, such as 4.5.")
    return float(speed[1].replace(",", "."))


def parse_taxi(text: str) -> TaxiRule:
    if (word := plain(text)) not in get_args(TaxiRule):
        raise InputError(f"{quoted(text)} is no rule for taxis: use needed, ok or never.")
    return cast(TaxiRule, word)


def _count(text: str) -> int:
    if not (whole := _WHOLE.fullmatch(plain(text))):
        raise InputError(f"{quoted(text)} is not a whole number.")
    return int(whole[1])


Readers = Mapping[str, Callable[[str], Any]]

STOP_READERS: Readers = {
    "station": read_name,
    "stay": parse_duration,
    "after": parse_moment,
    "before": parse_limit,
    "required": parse_bool,
    "label": read_name,
    "place": read_name,
    "hours": read_name,
    "priority": _count,
    "day": _count,
}
TOUR_READERS: Readers = {
    "start": read_name,
    "end": _end,
    "date": _date,
    "depart": parse_departure,
    "back_by": parse_limit,
    "stay": parse_stay,
    "keep_order": parse_bool,
    "start_label": read_name,
    "end_label": read_name,
    "walk_speed": parse_speed,
    "max_walk": parse_duration,
    "taxi": parse_taxi,
    "step_free": parse_bool,
    "days": _count,
}
_KEYS = (*TOUR_READERS, "stops", "avoid", "delays", "format")


def read_request(path: Path | str) -> Request:
    """From a request file, or from what `parse --json` or `plan --json` printed."""
    document = read_yaml(path, LARGEST_REQUEST)
    if document is None:
        raise InputError(f'{path} is empty. A request needs at least "start" and "stops" or "end".')
    return request_from_mapping(document, str(path))


def request_from_mapping(mapping: object, name: str = "request") -> Request:
    """Values may be text, as in a file, or Python's own dates, times, lengths, numbers and booleans."""
    with at(name):
        _check_format(mapping)
        mapping = _unwrapped(mapping)
    fields = check_keys(mapping, _KEYS, name)
    with at(name):
        values = read_fields(fields, TOUR_READERS)
        if "start" not in values:
            raise InputError('"start" is missing: name the station where the tour begins.')
        with at("depart"):
            values["date"], values["depart"] = settle_departure(values.get("depart"), values.get("date"))
        listed = _entries(fields, "stops")
        stops = tuple(_stop(entry, f"stop {number}") for number, entry in enumerate(listed, 1))
        avoid, delays = _texts(fields, "avoid", read_name), _texts(fields, "delays", parse_what_if)
        return Request(stops=stops, avoid=avoid, delays=delays, **values)


def _unwrapped(document: object) -> object:
    if not (isinstance(document, Mapping) and "request" in document and "start" not in document):
        return document
    if document["request"] is None or document.get("questions"):
        raise InputError("this request is not complete: it still has questions to answer.")
    of_a_plan = (
        ("format", "depart", "days") if isinstance(document.get("days"), list) else ("format", "depart")
    )
    if stray := [key for key in _KEYS if key in document and key not in of_a_plan]:
        raise InputError(f'"{stray[0]}" belongs inside "request".')
    return document["request"]


def _check_format(document: object) -> None:
    """Before the keys, because a newer format may have other ones."""
    for key, version in document.items() if isinstance(document, Mapping) else ():
        if fold_key(str(key)) == "format" and _scalar(version) not in ("", str(FORMAT)):
            raise InputError(
                f"format {quoted(version)} is unknown or needs a newer Railbee; this one reads {FORMAT}."
            )


def read_fields(fields: Mapping[str, object], readers: Readers) -> dict[str, Any]:
    """The value of each field that is given."""
    values = {}
    for key, read in readers.items():
        with at(key):
            if text := _scalar(fields.get(key)):
                values[key] = read(text)
    return values


def settle_departure(
    departure: Departure | None, day: dt.date | None
) -> tuple[dt.date | None, dt.time | StartRule | None]:
    """The date and the time, since a departure may name its date or run past 24:00."""
    if isinstance(departure, dt.datetime):
        if day not in (None, departure.date()):
            raise InputError(f"{departure:%Y-%m-%d %H:%M} is not on the tour's date, {day}.")
        return departure.date(), departure.time()
    if not isinstance(departure, dt.timedelta):
        return day, None if departure == _NOW else departure
    if departure < ONE_DAY:
        return day, clock_at(departure)
    if day is None:
        raise InputError("a time from 24:00 is in the night after a day, so it needs that day's date.")
    return day + ONE_DAY, clock_at(departure)


def _scalar(value: object) -> str:
    if isinstance(value, Mapping | list | tuple):
        raise InputError(
            f"expected one value, but found {'keys' if isinstance(value, Mapping) else 'a list'}."
        )
    if isinstance(value, dt.timedelta):
        return duration_text(value)
    return "" if value is None else tidy(str(value))


def _entries(fields: Mapping[str, object], key: str) -> list[object]:
    """One entry needs no list around it."""
    value = fields.get(key)
    return list(value) if isinstance(value, list | tuple) else [] if value in (None, "") else [value]


def _texts(fields: Mapping[str, object], key: str, read: Callable[[str], Any]) -> tuple[Any, ...]:
    with at(key):
        entries = _entries(fields, key)
        if len(entries) > MOST_LISTED:
            raise InputError(f"there are too many entries: the limit is {MOST_LISTED:,}.")
        return tuple(read(text) for entry in entries if (text := _scalar(entry)))


def _stop(entry: object, where: str) -> Stop:
    fields = check_keys(entry, STOP_READERS, where) if isinstance(entry, Mapping) else {"station": entry}
    with at(where):
        return read_stop(fields)


def read_stop(fields: Mapping[str, object]) -> Stop:
    values = read_fields(fields, STOP_READERS)
    if "station" not in values and "place" not in values:
        raise InputError("it names no station.")
    return Stop(**values)


def request_to_mapping(request: Request) -> dict[str, Any]:
    """Only what the request says. A stay for all stops is also written on each that has none of its own."""
    return _given(
        start=request.start,
        start_label=request.start_label,
        end=request.end,
        end_label=request.end_label,
        date=request.date,
        depart=request.depart,
        back_by=request.back_by,
        stay=request.stay,
        keep_order=request.keep_order or None,
        walk_speed=request.walk_speed,
        max_walk=request.max_walk,
        taxi=request.taxi,
        step_free=request.step_free or None,
        days=request.days if request.days > 1 else None,
        avoid=list(request.avoid) or None,
        stops=[
            _stop_mapping(stop, None if request.stay == USUAL else request.stay) for stop in request.stops
        ],
        delays=[what_if_text(what_if) for what_if in request.delays] or None,
    )


def _stop_mapping(stop: Stop, common_stay: dt.timedelta | None) -> dict[str, Any]:
    return _given(
        station=stop.station or None,
        place=stop.place,
        label=stop.label,
        stay=common_stay if stop.stay is None else stop.stay,
        after=stop.after,
        before=stop.before,
        required=stop.required or None,
        hours=stop.hours,
        priority=stop.priority if stop.priority > 1 else None,
        day=stop.day,
    )


def _given(**fields: object) -> dict[str, Any]:
    return {key: _written(value) for key, value in fields.items() if value is not None}


def _written(value: object) -> object:
    if isinstance(value, dt.timedelta):
        return duration_text(value)
    if isinstance(value, dt.time | dt.datetime):
        return moment_text(value)
    return value.isoformat() if isinstance(value, dt.date) else value
