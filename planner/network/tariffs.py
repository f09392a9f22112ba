"""What operators charge. Prices are decimal numbers kept as text, so that they stay exact."""

from collections.abc import Mapping, Sequence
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
    currency: str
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
    classes: tuple[FareClass, ...] = ()
    currency: str = ""
    stops: tuple[str, ...] = ()
    tables: Mapping[str, Sequence[str]] = {}  # [kind of fare][origin]: the price to each stop, or "-"
    passes: tuple[Pass, ...] = ()
    as_of: str = ""
