"""Typed reading of a JSON document, with each fault named where it stands."""

from collections.abc import Callable, Mapping
from datetime import datetime
from typing import TypeVar

from planner.formats.text import at, quoted
from planner.model import YEARS, InputError

Value = TypeVar("Value")


class JsonObject:
    """A JSON object whose faults are named. Fields that it does not know are a later release's additions."""

    def __init__(self, fields: object) -> None:
        if not isinstance(fields, Mapping):
            raise InputError(f"expected an object, but found {quoted(fields)}.")
        self.fields = fields

    def get(self, key: str, kind: type[Value]) -> Value:
        value = self.fields.get(key)
        if type(value) is int and abs(value) >= 2**31:
            raise InputError(f'"{key}" is too large.')
        if kind is float and type(value) is int:
            value = float(value)
        if not isinstance(value, kind):
            raise InputError(
                f'"{key}" is missing.' if value is None else f'"{key}" cannot be {quoted(value)}.'
            )
        return value

    def maybe(self, key: str, kind: type[Value]) -> Value | None:
        return None if self.fields.get(key) is None else self.get(key, kind)

    def part(self, key: str, read: Callable[["JsonObject"], Value]) -> Value:
        with at(key):
            return read(JsonObject(self.fields.get(key)))

    def parts(self, key: str, read: Callable[["JsonObject"], Value]) -> tuple[Value, ...]:
        found = []
        for number, fields in enumerate(self.get(key, list), 1):
            with at(f"{key}, number {number}"):
                found.append(read(JsonObject(fields)))
        return tuple(found)

    def degrees(self, key: str, most: int) -> float | None:
        value = self.maybe(key, float)
        if value is not None and not -most <= value <= most:
            raise InputError(f'"{key}" cannot be {quoted(value)}.')
        return value

    def instant(self, key: str) -> datetime:
        if (instant := self.iso(key)).tzinfo is None:
            raise InputError(f'"{key}" needs an offset, as in 2027-03-09T09:00:00+08:00.')
        return instant

    def instant_or_none(self, key: str) -> datetime | None:
        return None if self.fields.get(key) is None else self.instant(key)

    def iso(self, key: str) -> datetime:
        text = self.get(key, str)
        try:
            moment = datetime.fromisoformat(text)
        except ValueError:
            raise InputError(f'"{key}" is not in ISO 8601: {quoted(text)}.') from None
        # A tour on the first or last day of the range reaches a little outside it.
        if not YEARS[0] - 1 <= moment.year <= YEARS[-1] + 1:
            raise InputError(f'"{key}" is not between the years {YEARS[0]} and {YEARS[-1]}.')
        return moment
