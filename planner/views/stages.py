"""An itinerary as a rider lives it: journeys with visits between them, and which of its times are firm."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import groupby, takewhile
from typing import NamedTuple

from planner.model import Itinerary, Leg, Place, Ride, Visit, Walk

# A wait for a timetabled train is better spent at the place before it, less a margin for getting there.
WORTH_STAYING = timedelta(minutes=10)
ON_THE_PLATFORM = timedelta(minutes=5)
SLOWER_SHARE = 0.2  # of the way to the train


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
    extra: timedelta = timedelta()  # of a visit: the time to spare that is spent there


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
    before, free, later = None, Time(itinerary.depart, False), timedelta()
    for at, leg in enumerate(itinerary.legs):
        if isinstance(leg, Ride):
            loose_start = loose_end = leg.estimated or typical
            later = later if _at_any_time(leg) else timedelta()
        elif isinstance(leg, Walk):
            loose_start, loose_end = free.estimated, free.estimated or leg.estimated
        else:
            on_opening = leg.start in (leg.after, *(opens for opens, _ in leg.periods))
            loose_start = loose_end = free.estimated and not on_opening
        start, extra = Time(leg.start + later, loose_start), timedelta()
        if isinstance(leg, Visit):
            later = extra = time_to_spare(leg, itinerary.legs[at + 1 :])
        step = Direction(leg, before, free, start, Time(leg.end + later, loose_end and not extra), extra)
        yield step
        before, free = leg, step.end


def time_to_spare(visit: Visit, onward: Sequence[Leg]) -> timedelta:
    """How much longer the rider can stay at a place, while it is open, and still make the next train."""
    approach = list(takewhile(_at_any_time, onward))
    train = onward[len(approach)] if len(approach) < len(onward) else None
    if (visit.origin.is_station and not visit.periods) or not isinstance(train, Ride):
        return timedelta()
    arrives = approach[-1].end if approach else visit.end
    waits = sum(leg.headway_s or 0 for leg in approach if isinstance(leg, Ride)) / 2
    margin = ON_THE_PLATFORM + SLOWER_SHARE * (arrives - visit.end) + timedelta(seconds=waits)
    closings = [closes for _, closes in visit.periods if closes >= visit.end][:1]
    limits = [train.start - (arrives - visit.end) - margin, *closings, *filter(None, [visit.before])]
    spare = timedelta(minutes=(min(limits) - visit.end) // timedelta(minutes=1))
    return spare if spare >= WORTH_STAYING else timedelta()


def _at_any_time(leg: Leg) -> bool:
    """It takes about as long whenever it begins."""
    return isinstance(leg, Walk) or (isinstance(leg, Ride) and (leg.is_taxi or leg.headway_s is not None))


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
    """As in "Lunch · KLCC"."""
    if not label or label.casefold() == place.name.casefold():
        return place.name
    return f"{label} · {place.name}"


def start_name(itinerary: Itinerary) -> str:
    return place_name(itinerary.origin, itinerary.request.start_label)


def end_name(itinerary: Itinerary) -> str:
    request = itinerary.request
    return place_name(
        itinerary.destination, request.start_label if request.end is None else request.end_label
    )


def returns(itinerary: Itinerary) -> bool:
    return itinerary.origin.is_same(itinerary.destination)
