"""Which services run on a date."""

from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True)
class Service:
    id: str
    first: date
    last: date
    weekdays: frozenset[int] = frozenset()  # Monday is 0
    added: frozenset[date] = frozenset()
    removed: frozenset[date] = frozenset()

    def runs(self, day: date) -> bool:
        regular = self.first <= day <= self.last and day.weekday() in self.weekdays
        return day in self.added or (regular and day not in self.removed)


class Running(NamedTuple):
    services: NDArray[np.bool_]  # [service]
    notes: tuple[str, ...] = ()  # a holiday, or a date that stands in for one outside the calendar


@dataclass(frozen=True)
class Calendar:
    services: tuple[Service, ...]

    def on(self, day: date) -> Running:
        return Running(np.array([service.runs(day) for service in self.services], dtype=np.bool_))
