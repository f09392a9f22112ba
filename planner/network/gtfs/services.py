"""calendar.txt and calendar_dates.txt. Either may stand alone."""

from collections import defaultdict
from collections.abc import Container
from dataclasses import replace
from datetime import date

from planner.model import InputError
from planner.network.calendar import Service
from planner.network.gtfs import fields
from planner.network.gtfs.table import FeedTable

WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")

_FLAG, _EXCEPTION_TYPE = fields.between(0, 1), fields.between(1, 2)


def read_services(weekly: FeedTable, dated: FeedTable, wanted: Container[str]) -> dict[str, Service]:
    if not weekly.exists and not dated.exists:
        raise InputError(f"{weekly.archive.name}: calendar.txt and calendar_dates.txt are both missing.")
    services = _weekly_services(weekly, wanted)
    exceptions: defaultdict[str, dict[date, bool]] = defaultdict(dict)
    for row in dated.rows(("service_id", "date", "exception_type")):
        if (service_id := row.text("service_id")) in wanted:
            day, runs = row.value("date", fields.day), row.value("exception_type", _EXCEPTION_TYPE) == 1
            if day in exceptions[service_id]:
                row.skip("an earlier row has the same service_id and date")
            exceptions[service_id].setdefault(day, runs)
    for service_id, days in exceptions.items():
        added = frozenset(day for day, runs in days.items() if runs)
        service = services.get(service_id) or Service(service_id, min(days), max(days))
        services[service_id] = replace(service, added=added, removed=frozenset(days) - added)
    return services


def _weekly_services(table: FeedTable, wanted: Container[str]) -> dict[str, Service]:
    services: dict[str, Service] = {}
    for row in table.rows(("service_id", *WEEKDAYS, "start_date", "end_date")):
        if (service_id := row.text("service_id")) in services:
            row.skip("an earlier row has the same service_id")
        elif service_id in wanted:
            first, last = row.value("start_date", fields.day), row.value("end_date", fields.day)
            weekdays = frozenset(at for at, name in enumerate(WEEKDAYS) if row.value(name, _FLAG))
            if last < first:
                row.skip("end_date is before start_date")
                weekdays = frozenset()
            services[service_id] = Service(service_id, first, last, weekdays)
    return services
