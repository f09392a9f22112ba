"""Between instants and the seconds of a service day."""

from datetime import UTC, date, datetime, time, timedelta, timezone
from zoneinfo import ZoneInfo

from planner.network.calendar import Calendar


class ServiceClock:
    """A service day in real seconds, so that a change of the clocks shifts no train."""

    def __init__(self, day: date, zone: str) -> None:
        self.day = day
        self.zone = ZoneInfo(zone)
        # When the clocks go back, the day begins an hour before its timetable does.
        self.zero = min(self._timetable_zero(day), datetime.combine(day, time(), self.zone).astimezone(UTC))

    def instant(self, seconds: float, zone: str | None = None) -> datetime:
        """That moment in a zone, at a fixed offset: Python subtracts times of one zone by wall clock."""
        local = (self.zero + timedelta(seconds=seconds)).astimezone(ZoneInfo(zone) if zone else self.zone)
        return local.replace(tzinfo=timezone(local.utcoffset() or timedelta()), fold=0)

    def seconds(self, moment: datetime, zone: str | None = None) -> int:
        """A moment without an offset is read on that zone's wall clock, or on the network's."""
        aware = moment if moment.tzinfo else moment.replace(tzinfo=ZoneInfo(zone) if zone else self.zone)
        return int((aware.astimezone(UTC) - self.zero).total_seconds())

    def shift_of(self, day: date) -> int:
        """What to add to the timetable of a service day, this one too, to put it on this clock."""
        return self.seconds(self._timetable_zero(day))

    def _timetable_zero(self, day: date) -> datetime:
        """GTFS counts from noon minus 12 hours."""
        return datetime.combine(day, time(12), self.zone).astimezone(UTC) - timedelta(hours=12)


def same_clock(zone: str, other: str, calendar: Calendar) -> bool:
    """Whether two zones agree in every month of the calendar's last years."""
    years = {min(source.last.year, 2100) for source in calendar.sources.values()}
    moments = [datetime(year, month, 15) for year in years for month in range(1, 13)]
    return all(ZoneInfo(zone).utcoffset(moment) == ZoneInfo(other).utcoffset(moment) for moment in moments)
