"""What a plan costs."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

FareKind = Literal["cashless", "cash", "concession"]


@dataclass(frozen=True)
class FarePart:
    """One payment, which may cover several rides."""

    origin: str
    target: str
    lines: tuple[str, ...]
    price: Decimal | None  # None: not known


@dataclass(frozen=True)
class PassOffer:
    """A pass for the days of a plan, beside the fares that it covers."""

    name: str
    price: Decimal
    saves: Decimal  # negative where it costs more
    citizens_only: bool = False


@dataclass(frozen=True)
class Fare:
    """For one rider."""

    total: Decimal  # of the parts that are known
    currency: str  # ISO 4217
    complete: bool  # every part is known
    parts: tuple[FarePart, ...] = ()
    notes: tuple[str, ...] = ()  # where the prices come from, and what was assumed
    kind: FareKind = "cashless"
    passes: tuple[PassOffer, ...] = ()  # the cheapest first
