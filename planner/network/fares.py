"""What the rides of a plan cost, from an operator's tables or a feed's fare classes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import timedelta
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from planner.model import Leg, Place, Ride, Walk
from planner.model.fare import Fare, FareKind, FarePart, PassOffer
from planner.network.model import Line, Network
from planner.network.tariffs import FareClass, Tariff
from planner.phrases import say

SHORTEST_NIGHT = timedelta(hours=4)  # a wait as long, from one service day to the next, ends a fare


class _FareStage(NamedTuple):
    """Rides that follow each other under one tariff."""

    tariff: int | None
    rides: list[Ride]
    after_walk: bool  # it would have gone on from the stage before, but for a walk between two stations


def fare_of(legs: Sequence[Leg], network: Network, kind: FareKind = "cashless", days: int = 1) -> Fare | None:
    """The fare of those legs, with the passes for so many days. None if the network has no fares."""
    if not network.tariffs:
        return None
    pricer = _pricer(network.base)
    stages = list(pricer.stages(legs))
    tariffs = {stage.tariff: network.tariffs[stage.tariff] for stage in stages if stage.tariff is not None}
    currency = next(iter(tariffs.values() or network.tariffs)).currency
    parts: list[FarePart] = []
    spent: defaultdict[int, Decimal] = defaultdict(Decimal)
    for stage in stages:
        # A sum in two currencies would mean nothing.
        if stage.tariff is None or tariffs[stage.tariff].currency != currency:
            parts += [_part([ride], None) for ride in stage.rides]
            continue
        own = pricer.parts(stage.tariff, stage.rides, kind)
        parts += own
        spent[stage.tariff] += sum(part.price or 0 for part in own)
    passes = [offer for at, amount in spent.items() for offer in _offers(tariffs[at], amount, days)]
    return Fare(
        total=sum(spent.values(), Decimal()),
        currency=currency,
        complete=all(part.price is not None for part in parts),
        parts=tuple(parts),
        notes=tuple(dict.fromkeys(_notes(stages, tariffs, kind))),
        kind=kind,
        passes=tuple(sorted(passes, key=lambda offer: -offer.saves)),
    )


def _part(rides: Sequence[Ride], price: Decimal | None) -> FarePart:
    lines = tuple(dict.fromkeys(ride.line for ride in rides))
    return FarePart(rides[0].origin.name, rides[-1].target.name, lines, price)


def _offers(tariff: Tariff, spent: Decimal, days: int) -> Iterator[PassOffer]:
    """Of each kind of pass, the cheapest way to cover the days."""
    for name, citizens_only in dict.fromkeys((each.name, each.citizens_only) for each in tariff.passes):
        own = [each for each in tariff.passes if each.name == name]
        cheapest = [Decimal()]  # [days]
        for day in range(1, days + 1):
            cheapest.append(min(cheapest[max(0, day - each.days)] + Decimal(each.price) for each in own))
        yield PassOffer(name, cheapest[-1], spent - cheapest[-1], citizens_only)


def _notes(stages: list[_FareStage], tariffs: dict[int, Tariff], kind: FareKind) -> Iterator[str]:
    for tariff in tariffs.values():
        if tariff.tables:
            key = "fare.cash_only" if kind == "cashless" and kind not in tariff.tables else "fare.unofficial"
            yield say(key, operator=tariff.name, year=tariff.as_of)
    if any(stage.after_walk for stage in stages):
        yield say("fare.walk_ends_fare")


class _Pricer:
    """A network's fares, indexed by what a ride says of itself."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self._stations = {station.id: at for at, station in enumerate(network.stations)}
        self._lines: defaultdict[tuple[str, str], list[int]] = defaultdict(list)
        for at, line in enumerate(network.lines):
            self._lines[line.id, line.name].append(at)
        self._classes: defaultdict[tuple[int, str], list[FareClass]] = defaultdict(list)  # by origin zone
        for at, tariff in enumerate(network.tariffs):
            for each in tariff.classes:
                for origin in {rule.origin for rule in each.rules}:
                    self._classes[at, origin].append(each)

    def stages(self, legs: Sequence[Leg]) -> Iterator[_FareStage]:
        """A visit ends a stage. So does a walk to another station, where the fare runs from gate to gate."""
        stage, walked = None, False
        for leg in legs:
            if isinstance(leg, Walk):
                walked |= leg.street or leg.origin.station_id != leg.target.station_id
                continue
            line = self._line(leg) if isinstance(leg, Ride) else None
            tariff = line.tariff if line else None
            goes_on = stage is not None and tariff is not None and stage.tariff == tariff
            if stage and isinstance(leg, Ride) and not leg.stays_aboard:
                last = stage.rides[-1]
                goes_on &= leg.service_date == last.service_date or leg.start - last.end < SHORTEST_NIGHT
            gated = tariff is not None and goes_on and walked and bool(self.network.tariffs[tariff].tables)
            if stage and (gated or not goes_on):
                yield stage
                stage = None
            if isinstance(leg, Ride):
                stage = stage or _FareStage(tariff, [], gated)
                stage.rides.append(leg)
            walked = False
        if stage:
            yield stage

    def parts(self, at: int, rides: list[Ride], kind: FareKind) -> list[FarePart]:
        tariff = self.network.tariffs[at]
        if tariff.tables:
            table = "cash" if kind == "cashless" and kind not in tariff.tables else kind
            return [_part(rides, tariff.price(table, rides[0].origin.stop_id, rides[-1].target.stop_id))]
        tickets = self._tickets(at, rides)
        prices = (each and (each.concession if kind == "concession" else each.price) for _, each in tickets)
        return [_part(some, Decimal(p) if p else None) for (some, _), p in zip(tickets, prices, strict=True)]

    def _tickets(self, at: int, rides: list[Ride]) -> list[tuple[list[Ride], FareClass | None]]:
        """The rides cut into tickets: the fewest rides unpriced, then the cheapest. O(n²) look-ups.

        A fare from zone to zone for the whole way holds even where two shorter ones cost less, since a rider
        who changes trains does not pass the gates.
        """
        through = self._cheapest(at, rides)
        if through and any(rule.origin and rule.destination for rule in through.rules):
            return [(rides, through)]
        best: list[tuple[int, Decimal, list[tuple[list[Ride], FareClass | None]]]] = [(0, Decimal(), [])]
        for end in range(1, len(rides) + 1):
            ways = []
            for start, (unpriced, cost, tickets) in enumerate(best):
                some = rides[start:end]
                if each := self._cheapest(at, some):
                    ways.append((unpriced, cost + Decimal(each.price), [*tickets, (some, each)]))
                elif len(some) == 1:
                    ways.append((unpriced + 1, cost, [*tickets, (some, None)]))
            best.append(min(ways, key=lambda way: way[:2]))
        return best[-1][2]

    def _cheapest(self, at: int, rides: list[Ride]) -> FareClass | None:
        """The cheapest class for those rides. One without rules serves where no rule prices any of them."""
        origin = self._zone(rides[0].origin)
        ruled = [*self._classes.get((at, origin), ()), *self._classes.get((at, ""), ())]
        fitting = [each for each in ruled if self._allows(each, rides)]
        if not fitting and not any(self._allows(each, [ride]) for each in ruled for ride in rides):
            classes = self.network.tariffs[at].classes
            fitting = [each for each in classes if not each.rules and self._allows(each, rides)]
        return min(fitting, key=lambda each: Decimal(each.price), default=None)

    def _allows(self, fare: FareClass, rides: list[Ride]) -> bool:
        origin, destination = self._zone(rides[0].origin), self._zone(rides[-1].target)
        routes = {ride.line_id for ride in rides}
        rules = [
            rule
            for rule in fare.rules
            if rule.origin in ("", origin)
            and rule.destination in ("", destination)
            and rule.route in ("", *routes)
        ]
        named = {rule.route for rule in rules}
        if fare.rules and "" not in named and named != routes:
            return False
        contains = {rule.contains for rule in rules} - {""}
        passed = (place for ride in rides for place in (ride.origin, *ride.via, ride.target))
        if contains and contains != set(map(self._zone, passed)) - {""}:
            return False
        boardings = [rides[0].start, *(ride.start for ride in rides[1:] if not ride.stays_aboard)]
        lines = filter(None, map(self._line, rides))
        return (
            (fare.transfers is None or len(boardings) - 1 <= fare.transfers)
            and (fare.duration is None or (boardings[-1] - boardings[0]).total_seconds() <= fare.duration)
            and all(fare.agency == line.agency for line in lines if fare.agency and line.agency)
        )

    def _line(self, ride: Ride) -> Line | None:
        """None for a taxi. Merged feeds may repeat an id, but hardly with the same name at one station."""
        station = self._stations.get(ride.origin.station_id)
        namesakes = [] if ride.is_taxi else self._lines[ride.line_id, ride.line]
        here = [at for at in namesakes if station is not None and at in self.network.lines_at[station]]
        return self.network.lines[(here or namesakes)[0]] if namesakes else None

    def _zone(self, place: Place) -> str:
        station = self._stations.get(place.station_id)
        platforms = () if station is None else self.network.stations[station].platforms
        own = (self.network.platforms[at] for at in platforms)
        return next((platform.fare_zone for platform in own if platform.id == place.stop_id), "")


@lru_cache(maxsize=8)
def _pricer(network: Network) -> _Pricer:
    return _Pricer(network)
