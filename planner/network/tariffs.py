"""What operators charge. Prices are decimal numbers kept as text, so that they stay exact."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple


class FareRule(NamedTuple):
    """A row of fare_rules.txt. An empty value stands for any."""

    route: str = ""
    origin: str = ""
    destination: str = ""
    contains: str = ""


class FareClass(NamedTuple):
    """A row of fare_attributes.txt, with the rules for where it applies. With none it applies everywhere."""

    price: str
    transfers: int | None = None  # None: any number
    duration: int | None = None  # seconds from the first boarding to the last
    agency: str = ""
    concession: str = ""
    rules: tuple[FareRule, ...] = ()


class Pass(NamedTuple):
    name: str
    price: str
    days: int
    citizens_only: bool = False


class Tariff(NamedTuple):
    """One operator's prices: a feed's fare classes, or tables from stop to stop."""

    name: str
    currency: str
    classes: tuple[FareClass, ...] = ()
    stops: tuple[str, ...] = ()
    tables: Mapping[str, Sequence[str]] = {}  # [kind][stop]: the prices to the stops up to itself
    passes: tuple[Pass, ...] = ()
    as_of: str = ""  # the year of its tables, which are unofficial

    def price(self, kind: str, origin: str, target: str) -> Decimal | None:
        """From the table of that kind, if it has one for those stops."""
        if kind not in self.tables or origin not in self.stops or target not in self.stops:
            return None
        near, far = sorted(map(self.stops.index, (origin, target)))
        price = self.tables[kind][far].split()[near]
        return None if price == "-" else Decimal(price)
