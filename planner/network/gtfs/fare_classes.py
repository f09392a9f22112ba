"""fare_attributes.txt and fare_rules.txt, with the common extension for rider categories."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from decimal import Decimal

from planner.formats.text import quoted
from planner.network.gtfs import fields
from planner.network.gtfs.table import BadCell, FeedRow, FeedTable
from planner.network.tariffs import FareClass, FareRule, Tariff

_CONCESSION = re.compile("concession|senior|disabled|reduced", re.IGNORECASE)
_RULE = ("route_id", "origin_id", "destination_id", "contains_id")


def read_tariff(tables: Mapping[str, FeedTable], operator: str) -> Tariff | None:
    """The fares in the feed's main currency, if it has any."""
    read: dict[str, tuple[FeedRow, str, FareClass] | None] = {}
    optional = ("transfers", "transfer_duration", "agency_id")
    for row in tables["fare_attributes"].rows(("fare_id", "price", "currency_type"), optional):
        if (fare_id := row.text("fare_id")) in read:
            row.skip("an earlier row has the same fare_id")
            continue
        try:
            read[fare_id] = row, row.value("currency_type", fields.currency), _fare_class(row)
        except BadCell as bad:
            read[fare_id] = None
            row.skip(bad)
    usable = {fare_id: entry for fare_id, entry in read.items() if entry}
    if not usable:
        return None
    [(currency, _)] = Counter(own for _, own, _ in usable.values()).most_common(1)
    rules: defaultdict[str, list[FareRule]] = defaultdict(list)
    for row in tables["fare_rules"].rows(("fare_id",), _RULE):
        if (fare_id := row.text("fare_id")) not in read:
            row.skip(f"the fare {quoted(fare_id)} is not in fare_attributes.txt")
        rules[fare_id].append(FareRule._make(map(row.text, _RULE)))
    # A class whose rules were lost would seem to apply everywhere.
    damaged = any(table == "fare_rules.txt" for table, _ in tables["fare_rules"].skipped)
    concessions, classes = _concessions(tables), []
    for fare_id, (row, own, each) in usable.items():
        if own != currency:
            row.skip(f"the fare is in {own}, and most of the feed's are in {currency}")
        elif rules[fare_id] or not damaged:
            classes.append(
                each._replace(rules=tuple(rules[fare_id]), concession=concessions.get(fare_id, ""))
            )
    return Tariff(operator, currency, tuple(_without_ambiguous(classes)))


def _without_ambiguous(classes: list[FareClass]) -> Iterator[FareClass]:
    """Classes without rules that differ only in price leave it open which one a rider pays."""
    prices: defaultdict[FareClass, set[Decimal]] = defaultdict(set)
    for each in classes:
        if not each.rules:
            prices[each._replace(price="", concession="")].add(Decimal(each.price))
    return (
        each for each in classes if each.rules or len(prices[each._replace(price="", concession="")]) == 1
    )


def _fare_class(row: FeedRow) -> FareClass:
    transfers, duration = (
        row.value(column, fields.whole) if row.text(column) else None
        for column in ("transfers", "transfer_duration")
    )
    return FareClass(row.value("price", fields.amount), transfers, duration, row.text("agency_id"))


def _concessions(tables: Mapping[str, FeedTable]) -> dict[str, str]:
    """By fare: its price for the first category that is for older or disabled riders."""
    if not tables["fare_rider_categories"].exists:
        return {}
    categories = tables["rider_categories"].rows(("rider_category_id",), ("rider_category_description",))
    ids = [
        r.text("rider_category_id")
        for r in categories
        if _CONCESSION.search(r.text("rider_category_description"))
    ]
    return {
        row.text("fare_id"): row.optional("price", fields.amount) or ""
        for row in tables["fare_rider_categories"].rows(("fare_id", "rider_category_id", "price"))
        if row.text("rider_category_id") in ids[:1]
    }
