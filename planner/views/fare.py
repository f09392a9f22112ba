"""A fare in words."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from planner.model.fare import Fare, FarePart
from planner.phrases import say
from planner.views.text import Block, Paragraph, block, bold, dim, paragraph

_SIGNS = {"MYR": "RM"}


def money(amount: Decimal, currency: str) -> str:
    """Such as "RM3.60" or "USD 6.40"."""
    return f"{_SIGNS.get(currency, f'{currency} ')}{amount:,.2f}"


def fare_line(fare: Fare | None) -> str:
    """The total in a few words."""
    if fare is None:
        return say("fare.none")
    if not fare.parts:
        return say("fare.free")
    if all(part.price is None for part in fare.parts):
        return say("fare.unknown")
    key = "fare.total" if fare.complete else "fare.partial"
    return say(key, amount=money(fare.total, fare.currency), kind=say(f"fare.{fare.kind}"))


def fare_blocks(fare: Fare | None, others: Sequence[Fare | None] = ()) -> list[Block]:
    """The fare by part and in all, the totals of `others` that differ, and whether a pass is cheaper."""
    if fare is None or not fare.parts:
        return [block(fare_line(fare))]
    totals = [
        say("fare.other", kind=say(f"fare.{other.kind}"), amount=money(other.total, other.currency))
        for other in others
        if other and other.complete and other.total != fare.total
    ]
    blocks = [block(paragraph(bold(fare_line(fare))), *(_part(part, fare.currency) for part in fare.parts))]
    if advice := [*totals, *_on_passes(fare)]:
        blocks.append(block(*advice))
    return blocks + ([block(*map(dim, fare.notes))] if fare.notes else [])


def _part(part: FarePart, currency: str) -> Paragraph:
    price = say("fare.not_known") if part.price is None else money(part.price, currency)
    lines = ", ".join(part.lines)
    return paragraph(
        say("fare.part", origin=part.origin, target=part.target, lines=lines, price=price), margin="•"
    )


def _on_passes(fare: Fare) -> Iterator[str]:
    """The best pass that anyone may buy, and a cheaper one for citizens."""
    for citizens_only in (False, True):
        offer = next((each for each in fare.passes if each.citizens_only == citizens_only), None)
        if offer is None or (citizens_only and offer.saves <= 0):
            continue
        key = "fare.citizens_pass" if citizens_only else "fare.pass" if offer.saves > 0 else "fare.no_pass"
        price, saves = (money(amount, fare.currency) for amount in (offer.price, offer.saves))
        yield say(key, name=offer.name, price=price, saves=saves)
