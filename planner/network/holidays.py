"""The public holidays of a region, for networks whose feeds do not list them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache

YEARS_AT_HAND = range(2025, 2036)


@dataclass(frozen=True, eq=False)
class Holidays:
    """The library is slow to import, so the likely years are stored with the network."""

    region: str  # ISO 3166-2: "MY-14"
    at_hand: Mapping[date, str] = field(default_factory=dict)

    @classmethod
    def of(cls, region: str) -> "Holidays":
        return cls(region, {day: name for year in YEARS_AT_HAND for day, name in _year(region, year).items()})

    def name_of(self, day: date) -> str | None:
        known = self.at_hand and min(self.at_hand).year <= day.year <= max(self.at_hand).year
        return (self.at_hand if known else _year(self.region, day.year)).get(day)


@lru_cache(maxsize=64)
def _year(region: str, year: int) -> dict[date, str]:
    import holidays

    country, _, subdivision = region.partition("-")
    return dict(holidays.country_holidays(country, subdivision or None, year, language="en_US"))
