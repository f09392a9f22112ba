"""A request while it is being filled in or changed."""

import dataclasses
import datetime as dt
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from planner.language.grammar.spans import Span
from planner.model import ANYWHERE, Moment, Request, Stop, Unclear, WhatIf
from planner.places.gazetteer import Gazetteer


class Spot(NamedTuple):
    station: str  # the reference that resolves to it
    label: str | None = None

    @classmethod
    def of(cls, span: Span, names: Gazetteer) -> "Spot":
        entry = span.value.entries[0]
        return cls(names.reference(entry.station), entry.label)

    @property
    def name(self) -> str:
        return self.label or self.station


OPEN_END = Spot(ANYWHERE)


@dataclass
class Draft:
    start: Spot | None = None
    end: Spot | None = None
    stops: list[Stop] = field(default_factory=list)
    date: dt.date | None = None
    depart: dt.time | Literal["any"] | None = None
    back_by: Moment | None = None
    stay: dt.timedelta | None = None
    keep_order: bool = False
    avoid: list[str] = field(default_factory=list)
    delays: list[WhatIf] = field(default_factory=list)

    @classmethod
    def of(cls, request: Request, names: Gazetteer) -> "Draft":
        def spot(text: str, label: str | None) -> Spot:
            try:
                match = names.resolve(text)
            except Unclear:  # "anywhere", or a name from another network, which planning will ask about
                return Spot(text, label)
            return Spot(names.reference(match.station), label or match.label)

        return cls(
            spot(request.start, request.start_label),
            None
            if request.end is None
            else OPEN_END
            if request.end == ANYWHERE
            else spot(request.end, request.end_label),
            [dataclasses.replace(stop, **spot(stop.station, stop.label)._asdict()) for stop in request.stops],
            request.date,
            request.depart,
            request.back_by,
            request.stay,
            request.keep_order,
            list(request.avoid),
            list(request.delays),
        )

    def positions(self, spot: Spot) -> list[int]:
        """Of the stops at that station; of those for that landmark alone, if there are any."""
        there = [at for at, stop in enumerate(self.stops) if stop.station == spot.station]
        return [at for at in there if spot.label and self.stops[at].label == spot.label] or there

    def request(self) -> Request:
        assert self.start is not None
        end = None if self.end and self.end.station == self.start.station else self.end
        return Request(
            start=self.start.station,
            stops=tuple(self.stops),
            end=end.station if end else None,
            date=self.date,
            depart=self.depart,
            back_by=self.back_by,
            stay=self.stay,
            keep_order=self.keep_order,
            avoid=tuple(dict.fromkeys(self.avoid)),
            delays=tuple(dict.fromkeys(self.delays)),
            start_label=self.start.label,
            end_label=end.label if end else None,
        )
