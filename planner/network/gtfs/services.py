"""calendar.txt and calendar_dates.txt. Either may stand alone."""

from collections import defaultdict
from collections.abc import Container
from dataclasses import replace
from datetime import date

from planner.model import InputError
from planner.network.calendar import Service
from planner.network.gtfs import fields
from planner.network.gtfs.faults import Fault
from planner.network.gtfs.table import BadCell, FeedRow, FeedTable

WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")

_FLAG, _EXCEPTION_TYPE = fields.between(0, 1), fields.between(1, 2)


def read_services(
    weekly: FeedTable, dated: FeedTable, wanted: Container[str]
) -> tuple[dict[str, Service], dict[str, Fault]]:
    """The wanted services by id, and the faults of those that lost a row."""
    if not weekly.exists and not dated.exists:
        raise InputError(f"{weekly.archive.name}: calendar.txt and calendar_dates.txt are both missing.")
    services: dict[str, Service] = {}
    faults: dict[str, Fault] = {}
    for row in weekly.rows(("service_id", *WEEKDAYS, "start_date", "end_date")):
        if (service_id := row.text("service_id")) in services:
            row.skip("an earlier row has the same service_id")
        elif service_id in wanted:
            try:
                services[service_id] = _weekly_service(row)
            except BadCell as bad:
                faults[service_id] = row.skip(bad)
    # With only its exceptions, a weekly service would pass for one that hardly ever runs.
    broken = faults.keys() - services.keys()
    exceptions: defaultdict[str, dict[date, bool]] = defaultdict(dict)
    for row in dated.rows(("service_id", "date", "exception_type")):
        if (service_id := row.text("service_id")) in wanted and service_id not in broken:
            try:
                day, runs = row.value("date", fields.day), row.value("exception_type", _EXCEPTION_TYPE) == 1
            except BadCell as bad:
                faults.setdefault(service_id, row.skip(bad))
                continue
            if day in exceptions[service_id]:
                row.skip("an earlier row has the same service_id and date")
            exceptions[service_id].setdefault(day, runs)
    for service_id, days in exceptions.items():
        added = frozenset(day for day, runs in days.items() if runs)
        service = services.get(service_id) or Service(service_id, min(days), max(days))
        services[service_id] = replace(service, added=added, removed=frozenset(days) - added)
    return services, faults


def _weekly_service(row: FeedRow) -> Service:
    first, last = row.value("start_date", fields.day), row.value("end_date", fields.day)
    weekdays = frozenset(at for at, name in enumerate(WEEKDAYS) if row.value(name, _FLAG))
    if last < first:
        row.skip("end_date is before start_date")
        weekdays = frozenset()
    return Service(row.text("service_id"), first, last, weekdays)
