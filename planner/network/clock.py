"""Between instants and the seconds of a service day."""

from datetime import UTC, date, datetime, time, timedelta, timezone
from zoneinfo import ZoneInfo


class ServiceClock:
    """Counts seconds from noon minus 12 hours, as GTFS does, so a change of the clocks shifts no train."""

    def __init__(self, day: date, zone: str) -> None:
        self.day = day
        self.zone = ZoneInfo(zone)
        self.zero = datetime.combine(day, time(12), self.zone).astimezone(UTC) - timedelta(hours=12)

    def instant(self, seconds: float) -> datetime:
        """With a fixed offset, because Python subtracts two times of one zone by their wall clocks."""
        local = (self.zero + timedelta(seconds=seconds)).astimezone(self.zone)
        return local.replace(tzinfo=timezone(local.utcoffset() or timedelta()), fold=0)

    def seconds(self, moment: datetime) -> int:
        """A moment without an offset is read on the network's wall clock."""
        aware = moment if moment.tzinfo else moment.replace(tzinfo=self.zone)
        return int((aware.astimezone(UTC) - self.zero).total_seconds())

    def shift_of(self, other: date) -> int:
        """What to add to the times of another service day to put them on this clock."""
        return self.seconds(ServiceClock(other, self.zone.key).zero)
