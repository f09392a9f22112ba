"""agency.txt: who runs a feed's lines, and on which clock."""

from collections.abc import Container, Iterator
from typing import NamedTuple

from planner.formats.text import tidy
from planner.network.calendar import Calendar
from planner.network.clock import same_clock
from planner.network.gtfs import fields
from planner.network.gtfs.table import BadCell, FeedTable
from planner.phrases import say


class Agencies(NamedTuple):
    name: str  # for them all
    zones: dict[str, str]  # an agency's name for each time zone; the first is the feed's

    @property
    def timezone(self) -> str:
        return next(iter(self.zones))

    def warnings(self, calendar: Calendar) -> Iterator[str]:
        for zone, agency in self.zones.items():
            if not same_clock(self.timezone, zone, calendar):
                yield say("network.two_zones", zone=self.timezone, other=zone, agency=agency)


def read_agencies(table: FeedTable, running: Container[str]) -> Agencies:
    """`running` has the ids of those whose lines are taken. Their clock goes first."""
    rows = list(table.rows(("agency_timezone",), ("agency_id", "agency_name")))
    names = list(dict.fromkeys(filter(None, (tidy(row.text("agency_name")) for row in rows))))
    zones: dict[str, str] = {}
    fault = table.fault(2, "there is no agency, and so no time zone")
    for row in sorted(rows, key=lambda row: row.text("agency_id") not in running):
        try:
            zone = row.value("agency_timezone", fields.time_zone)
            zones.setdefault(zone, tidy(row.text("agency_name") or row.text("agency_id")))
        except BadCell as bad:
            fault = table.fault(row.number, str(bad))
            row.skip(f"{bad} (row kept)")
    if not zones:
        raise fault
    return Agencies(" and ".join(names if len(names) <= 2 else [names[0], "others"]) or "GTFS", zones)
