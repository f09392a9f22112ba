"""A request while it is being filled in or changed, and what it is read against."""

import datetime as dt
from contextlib import suppress
from dataclasses import dataclass, field, fields, replace
from typing import Literal, NamedTuple, Self

from planner.language.remarks import Remarks
from planner.model import ANYWHERE, Moment, Request, Stop, Unclear, WhatIf
from planner.model.request import StartRule, TaxiRule
from planner.places.gazetteer import Gazetteer, Match


class Spot(NamedTuple):
    """A place that a name has been linked to."""

    reference: str  # resolves to it alone
    station: str  # itself, or its usual station
    label: str | None = None  # the rider's own word for it
    match: Match | None = None  # None: anywhere, or a name from another network

    @classmethod
    def of(cls, match: Match, names: Gazetteer, label: str | None = None) -> Self:
        return cls(names.reference_of(match), names.reference(match.station), label, match)

    @classmethod
    def named(cls, text: str, names: Gazetteer, label: str | None = None) -> Self:
        with suppress(Unclear):  # Planning will ask about it.
            if text != ANYWHERE:
                return cls.of(names.resolve(text), names, label)
        return cls(text, text, label)

    @property
    def is_station(self) -> bool:
        return self.reference == self.station

    @property
    def name(self) -> str:
        """To show to the rider."""
        return self.label or (self.match.place.name if self.match and self.match.place else self.reference)

    def as_stop(self, terms: Stop | None = None) -> Stop:
        place = None if self.is_station else self.reference
        return replace(terms or Stop(), station=self.station, place=place, label=self.label)


OPEN_END = Spot(ANYWHERE, ANYWHERE)


@dataclass
class Draft:
    """The fields of a Request, with its ends linked."""

    start: Spot | None = None
    end: Spot | None = None
    stops: list[Stop] = field(default_factory=list)
    date: dt.date | None = None
    depart: dt.time | StartRule | None = None
    back_by: Moment | None = None
    stay: dt.timedelta | Literal["usual"] | None = None
    keep_order: bool = False
    avoid: tuple[str, ...] = ()
    delays: tuple[WhatIf, ...] = ()
    walk_speed: float | None = None
    max_walk: dt.timedelta | None = None
    taxi: TaxiRule | None = None
    step_free: bool = False
    days: int = 1

    @classmethod
    def of(cls, request: Request, names: Gazetteer) -> Self:
        return cls(
            Spot.named(request.start, names, request.start_label),
            Spot.named(request.end, names, request.end_label) if request.end else None,
            [Spot.named(stop.name, names, stop.label).as_stop(stop) for stop in request.stops],
            **{name: getattr(request, name) for name in _TERMS},
        )

    def copy(self) -> Self:
        return replace(self, stops=list(self.stops))

    def positions(self, spot: Spot) -> list[int]:
        """Of the stops at that very place."""
        return [at for at, stop in enumerate(self.stops) if stop.name == spot.reference]

    def meant_by(self, spot: Spot) -> list[int]:
        """Of the stops that a rider may mean by it: "KLCC" stands for the towers there, and they for it."""
        near = [
            at
            for at, stop in enumerate(self.stops)
            if stop.station == spot.station and (spot.is_station or stop.place is None)
        ]
        return self.positions(spot) or near

    def request(self) -> Request:
        assert self.start is not None
        end = None if self.end and self.end.reference == self.start.reference else self.end
        return Request(
            self.start.reference,
            tuple(self.stops),
            end and end.reference,
            start_label=self.start.label,
            end_label=end and end.label,
            **{name: getattr(self, name) for name in _TERMS},
        )


_TERMS = [term.name for term in fields(Draft)[3:]]


class ReadingContext(NamedTuple):
    """All that a message is read against."""

    names: Gazetteer
    now: dt.datetime  # on the network's wall clock
    remarks: Remarks
    last: Draft | None = None  # the request that a follow-up would change
    home: Spot | None = None
    start: Spot | None = None  # where the rider is known to be
