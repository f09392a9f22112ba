"""The public holidays of a region, for networks whose feeds do not list them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache

STORED_YEARS = range(2025, 2036)


@dataclass(frozen=True, eq=False)
class Holidays:
    """Holidays by date. The likely years are stored, as the library is slow to import."""

    region: str  # ISO 3166-2: "MY-14"
    stored: Mapping[date, str] = field(default_factory=dict)

    @classmethod
    def of(cls, region: str) -> "Holidays":
        return cls(region, {day: name for year in STORED_YEARS for day, name in _year(region, year).items()})

    def name_of(self, day: date) -> str | None:
        known = self.stored and min(self.stored).year <= day.year <= max(self.stored).year
        return (self.stored if known else _year(self.region, day.year)).get(day)


@lru_cache(maxsize=64)
def _year(region: str, year: int) -> dict[date, str]:
    import holidays

    country, _, subdivision = region.partition("-")
    return dict(holidays.country_holidays(country, subdivision or None, year, language="en_US"))
