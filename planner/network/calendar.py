"""Which services run on a date, also on a public holiday and outside the dates of a timetable."""

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property
from statistics import median_high
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner import wording
from planner.network.holidays import Holidays
from planner.phrases import say

SUNDAY = 6
WEEKS_COMPARED = 8  # to find an ordinary day
THINNED_SHARE = 0.75  # of its trains; a day with fewer has partly expired
USUAL_SPREAD = 0.05  # around the median number of trains
WEEK = timedelta(days=7)
WORKING_DAYS = 5
DAYS_REMEMBERED = 512


@dataclass(frozen=True)
class Service:
    id: str
    first: date
    last: date
    weekdays: frozenset[int] = frozenset()  # Monday is 0
    added: frozenset[date] = frozenset()
    removed: frozenset[date] = frozenset()
    source: int = 0  # its position in the calendar's sources
    trains: int = 1  # on a day that it runs

    def runs(self, day: date) -> bool:
        return day in self.added or (self.runs_weekly(day) and day not in self.removed)

    @property
    def ends(self) -> date:
        return max((*self.added, self.last if self.weekdays else self.first))

    def runs_weekly(self, day: date) -> bool:
        return self.first <= day <= self.last and day.weekday() in self.weekdays


class Running(NamedTuple):
    services: NDArray[np.bool_]  # [service]
    notes: tuple[str, ...] = ()  # a holiday, or a date that stands in for one outside the calendar
    days: Mapping[int, date | None] = {}  # by source: the date whose trains run

    def expiry(self, services: Sequence[Service]) -> date | None:
        """When a line with those services ran out, if that is why it has no trains."""
        day = self.days.get(services[0].source)
        if day is None or any(service.runs(day) for service in services):
            return None
        usual = [s for s in services if day.weekday() in (s.weekdays or {d.weekday() for d in s.added})]
        end = max((service.ends for service in usual), default=day)
        # A line that runs on listed dates has run out only once all of them are past.
        dated = any(service.ends >= day for service in services if not service.weekdays)
        return end if end < day and not dated else None


class Source(NamedTuple):
    """The services of one feed, and the dates that they span."""

    name: str
    first: date
    last: date
    services: tuple[Service, ...]

    def trains(self, day: date) -> int:
        return sum(service.trains for service in self.services if service.runs(day))

    def covers(self, day: date) -> bool:
        return self.first <= day <= self.last or self.trains(day) > 0

    def is_idle_week(self, day: date) -> bool:
        around = range(max(1, day.toordinal() - 3), min(day.toordinal() + 3, date.max.toordinal()) + 1)
        return not any(self.trains(date.fromordinal(each)) for each in around)

    def has_exception(self, day: date) -> bool:
        return any(service.runs(day) != service.runs_weekly(day) for service in self.services)

    def days_inward(self, weekday: int, from_end: bool) -> list[date]:
        """The first or last few dates that fall on the weekday, the outermost first."""
        edge, step = (self.last, -1) if from_end else (self.first, 1)
        offsets = range(min((self.last - self.first).days + 1, 7 * WEEKS_COMPARED))
        days = (edge + timedelta(days=step * offset) for offset in offsets)
        return [day for day in days if day.weekday() == weekday]

    def has_thinned(self, day: date, fuller: date) -> bool:
        """Whether most of the difference is services that ran out with nothing to replace them."""
        nothing_new = all(service.runs(fuller) for service in self.services if service.runs(day))
        return nothing_new and self.trains(day) < THINNED_SHARE * self.trains(fuller)

    def part_ended(self, day: date) -> date | None:
        """When a large part of the timetable ran out, if it did before that day."""
        ends = [s.last for s in self.services if day.weekday() in s.weekdays and s.last < day]
        for end in sorted(set(ends), reverse=True)[:WEEKS_COMPARED]:
            before = date.fromordinal(max(1, end.toordinal() - (end.weekday() - day.weekday()) % 7))
            if not self.has_exception(day) and self.has_thinned(day, before):
                return end
        return None


@dataclass(frozen=True)
class Calendar:
    services: tuple[Service, ...]
    source_names: tuple[str, ...] = ("",)
    holidays: Holidays | None = None  # they run the Sunday service

    @cached_property
    def sources(self) -> dict[int, Source]:
        found = {}
        for at, name in enumerate(self.source_names):
            services = tuple(service for service in self.services if service.source == at)
            if days := _timetabled_days(services):
                found[at] = Source(name, min(days), max(days), services)
        return found

    def on(self, day: date, noted: Container[int] | None = None) -> Running:
        """What runs that day, with notes on the `noted` sources, or on all."""
        key = day, frozenset(at for at in self.sources if noted is None or at in noted)
        if (running := self._days.get(key)) is None:
            if len(self._days) >= DAYS_REMEMBERED:
                self._days.clear()
            running = self._days[key] = self._running(*key)
            running.services.flags.writeable = False
        return running

    @cached_property
    def _days(self) -> dict[tuple[date, frozenset[int]], Running]:
        return {}

    def _running(self, day: date, noted: frozenset[int]) -> Running:
        holiday = self._holiday(day)
        days, as_sunday = {}, False
        notes: list[str] = []
        for at, source in self.sources.items():
            # A feed that makes its own arrangements for the day knows better.
            on_holiday = holiday is not None and day.weekday() != SUNDAY and not source.has_exception(day)
            days[at] = self._stand_in(source, day, SUNDAY if on_holiday else day.weekday())
            if at in noted:
                as_sunday |= on_holiday
                notes += _notes(source, day, days[at])
        if as_sunday:
            notes.insert(0, say("network.holiday", day=wording.day(day), name=holiday))
        running = [(stand_in := days.get(s.source)) is not None and s.runs(stand_in) for s in self.services]
        return Running(np.array(running, dtype=np.bool_), tuple(dict.fromkeys(notes)), days)

    def _holiday(self, day: date) -> str | None:
        return self.holidays.name_of(day) if self.holidays else None

    def _stand_in(self, source: Source, day: date, weekday: int) -> date | None:
        """The date whose trains run on that day."""
        if source.covers(day):
            ahead = (weekday - day.weekday()) % 7
            for offset in (ahead, ahead - 7):
                if source.covers(day + timedelta(days=offset)):
                    return day + timedelta(days=offset)
        return self._ordinary(source, source.days_inward(weekday, from_end=day >= source.first))

    def _ordinary(self, source: Source, days: list[date]) -> date | None:
        """The first of these dates that is no holiday or exception, and has the timetable still whole."""
        workdays = [day for day in days if day.weekday() == SUNDAY or not self._holiday(day)] or days
        if plain := [day for day in workdays if not source.has_exception(day) and source.trains(day)]:
            fullest = max(plain, key=source.trains)
            return next(day for day in plain if not source.has_thinned(day, fullest))
        # Where every day is listed as an exception, the usual number of trains marks an ordinary one.
        workdays = [day for day in workdays if not source.is_idle_week(day)] or workdays
        usual = median_high([source.trains(day) for day in workdays] or [0])
        return next(
            (day for day in workdays if abs(source.trains(day) - usual) <= USUAL_SPREAD * usual), None
        )


def _timetabled_days(services: tuple[Service, ...]) -> list[date]:
    """Dates that span the timetable, which a lone holiday long after its end does not prolong."""
    weekly = [day for service in services if service.weekdays for day in (service.first, service.last)]
    added = sorted({day for service in services for day in service.added})
    if not weekly:
        return added
    spans = zip(added, added[WORKING_DAYS - 1 :], strict=False)
    regular = weekly + [day for span in spans if span[1] - span[0] < WEEK for day in span]
    first, last = min(regular), max(regular)
    for day in added:
        last = day if timedelta() < day - last <= WEEK else last
    for day in reversed(added):
        first = day if timedelta() < first - day <= WEEK else first
    return [first, last]


def _notes(source: Source, day: date, stand_in: date | None) -> Iterator[str]:
    if not source.covers(day):
        key, edge = (
            ("network.ended", source.last) if day > source.last else ("network.not_begun", source.first)
        )
        outside = say(key, source=source.name, edge=wording.day(edge))
        if stand_in is None:
            yield say("network.no_stand_in", outside=outside)
        else:
            yield say("network.stand_in", outside=outside, day=wording.day(stand_in))
    elif source.trains(day) and (end := source.part_ended(day)):
        yield say("network.part_ended", source=source.name, edge=wording.day(end))
    if stand_in is not None and not source.trains(stand_in):
        yield say("network.no_trains", source=source.name, day=wording.day(stand_in))
