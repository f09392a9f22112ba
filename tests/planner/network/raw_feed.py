"""A plain reader that shares no code with the product, to check a plan's rides against the feed itself."""

import csv
import io
import zipfile
from datetime import UTC, datetime, time, timedelta
from zoneinfo import ZoneInfo


class RawFeed:
    def __init__(self, path, trip_ids):
        with zipfile.ZipFile(path) as packed:
            self.zone = ZoneInfo(_rows(packed, "agency")[0]["agency_timezone"])
            self.types = {row["route_id"]: int(row["route_type"]) for row in _rows(packed, "routes")}
            self.calendar, self.dates = _rows(packed, "calendar"), _rows(packed, "calendar_dates")
            self.trips, self.calls, self.headways = (
                _rows(packed, table, trip_ids) for table in ("trips", "stop_times", "frequencies")
            )

    def check(self, ride, day):
        """For a plan that was made with `--headway exact`."""
        trip, calls, headways = (
            [row for row in rows if row["trip_id"] == ride["trip_id"]]
            for rows in (self.trips, self.calls, self.headways)
        )
        kind = self.types[trip[0]["route_id"]]
        assert kind in (0, 1, 2, 12) or kind // 100 in (1, 4, 9), ride
        assert self._runs(trip[0]["service_id"], day), ride
        calls.sort(key=lambda call: int(call["stop_sequence"]))
        zero = datetime.combine(day, time(12), self.zone).astimezone(UTC) - timedelta(hours=12)
        start, end = ((datetime.fromisoformat(ride[key]) - zero).total_seconds() for key in ("start", "end"))
        shifts = [
            leaves - _seconds(calls[0]["departure_time"])
            for row in headways
            for leaves in range(
                _seconds(row["start_time"]), _seconds(row["end_time"]), int(row["headway_secs"])
            )
        ]
        offered = {
            (_seconds(on["departure_time"]) + shift, _seconds(off["arrival_time"]) + shift)
            for at, on in enumerate(calls)
            if on["stop_id"] == ride["from"]["stop_id"] and on.get("pickup_type") != "1"
            for off in calls[at + 1 :]
            if off["stop_id"] == ride["to"]["stop_id"] and off.get("drop_off_type") != "1"
            for shift in shifts or [0]
        }
        assert (start, end) in offered, ride

    def _runs(self, service, day):
        stamp = f"{day:%Y%m%d}"
        for row in self.dates:
            if (row["service_id"], row["date"]) == (service, stamp):
                return row["exception_type"] == "1"
        weekday = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")[
            day.weekday()
        ]
        weeks = [row for row in self.calendar if row["service_id"] == service]
        return any(row[weekday] == "1" and row["start_date"] <= stamp <= row["end_date"] for row in weeks)


def _rows(packed, table, trip_ids=None):
    for name in packed.namelist():
        if name.split("/")[-1] == f"{table}.txt":
            rows = csv.reader(io.TextIOWrapper(packed.open(name), "utf-8-sig", newline=""))
            header = [cell.strip() for cell in next(rows)]
            if trip_ids:
                column = header.index("trip_id")
                rows = (row for row in rows if row and row[column].strip() in trip_ids)
            return [dict(zip(header, map(str.strip, row), strict=False)) for row in rows if row]
    return []


def _seconds(clock):
    hours, minutes, seconds = map(int, clock.split(":"))
    return 3600 * hours + 60 * minutes + seconds
