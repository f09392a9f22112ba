"""An itinerary as a rider lives it: journeys with visits between them, and which of its times are firm."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import groupby
from typing import NamedTuple

from planner.model import Itinerary, Leg, Place, Ride, Visit, Walk


class Time(NamedTuple):
    """An instant, and whether it is an estimate."""

    at: datetime
    estimated: bool

    def until(self, later: "Time") -> timedelta:
        """By the minutes that are shown, so that a reader's own subtraction comes out the same."""
        return later.at.replace(second=0) - self.at.replace(second=0)


@dataclass(frozen=True)
class Direction:
    """A leg with the times that are shown for it."""

    leg: Leg
    before: Leg | None
    free: Time  # when the leg before ended, or the tour began
    start: Time
    end: Time


@dataclass(frozen=True)
class Stage:
    """One visit, or all the rides and walks between two."""

    steps: tuple[Direction, ...]
    number: int  # of the visit, or of the one that the journey leads to; from 1
    origin: str
    target: str

    @property
    def visit(self) -> Visit | None:
        leg = self.steps[0].leg
        return leg if isinstance(leg, Visit) else None


def steps_of(itinerary: Itinerary) -> Iterator[Direction]:
    """Each leg's direction. What follows an estimate is one too, until a fixed time intervenes."""
    typical = itinerary.basis.typical
    before, free = None, Time(itinerary.depart, False)
    for leg in itinerary.legs:
        if isinstance(leg, Ride):
            loose_start = loose_end = leg.estimated or typical
        elif isinstance(leg, Walk):
            loose_start, loose_end = free.estimated, free.estimated or leg.estimated
        else:
            loose_start = loose_end = free.estimated and leg.start != leg.after
        step = Direction(leg, before, free, Time(leg.start, loose_start), Time(leg.end, loose_end))
        yield step
        before, free = leg, step.end


def stages_of(itinerary: Itinerary) -> list[Stage]:
    stages: list[Stage] = []
    names = [
        start_name(itinerary),
        *(place_name(visit.origin, visit.label) for visit in itinerary.visits),
        end_name(itinerary),
    ]
    number = 1
    for visiting, steps in groupby(steps_of(itinerary), lambda step: isinstance(step.leg, Visit)):
        if not visiting:
            stages.append(Stage(tuple(steps), number, names[number - 1], names[number]))
            continue
        for step in steps:
            stages.append(Stage((step,), number, names[number], names[number]))
            number += 1
    return stages


def place_name(place: Place, label: str | None) -> str:
    """As in "Petronas Towers · KLCC"."""
    if not label or label.casefold() == place.station.casefold():
        return place.station
    return f"{label} · {place.station}"


def start_name(itinerary: Itinerary) -> str:
    return place_name(itinerary.origin, itinerary.request.start_label)


def end_name(itinerary: Itinerary) -> str:
    request = itinerary.request
    return place_name(
        itinerary.destination, request.start_label if request.end is None else request.end_label
    )


def returns(itinerary: Itinerary) -> bool:
    return itinerary.origin.station_id == itinerary.destination.station_id
