"""What to do at each step of a tour, in words."""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import reduce

from planner.model import Ride, Visit, Walk
from planner.phrases import say
from planner.views.stages import Direction, Stage, Time
from planner.views.text import Block, Paragraph, TextRun, block, bold, dim, paragraph
from planner.views.times import TimeFormat, roughly
from planner.wording import day, length

LONG_WAIT = timedelta(minutes=10)  # a shorter one is a normal part of catching a train
_BARE_CODE = re.compile(r"[A-Z]|[A-Z]?\d{1,3}[A-Z]?")  # after a time, "4 towards" would read as a count


def directions(stage: Stage, times: TimeFormat) -> Iterator[Block]:
    """One block for each leg. The spans are phrases, still to be translated."""
    for position, step in enumerate(stage.steps):
        lines = [
            *new_day(step.before.start if step.before else step.free.at, step.free, times),
            *_gap(step, times),
            *new_day(step.free.at, step.start, times),
            *_leg(step, stage, times),
        ]
        yield block(*lines, apart=position == 0 and (step.before is not None or stage.visit is not None))


def new_day(last_shown: datetime, time: Time, times: TimeFormat) -> Iterator[Paragraph]:
    if time.at.date() != last_shown.date() and not times.itinerary.basis.typical:
        yield paragraph(bold(day(time.at.date())), margin="")


def listed(*parts: str) -> str:
    """Short facts on one line, still translatable."""
    return reduce(
        lambda first, second: say("itinerary.listed", first=first, second=second), filter(None, parts)
    )


def _gap(step: Direction, times: TimeFormat) -> Iterator[Paragraph]:
    """A change of trains, or a wait that is worth knowing of."""
    leg, gap = step.leg, step.free.until(step.start)
    if isinstance(leg, Ride) and leg.stays_aboard:
        return
    changing = isinstance(step.before, Ride) and isinstance(leg, Ride)
    if isinstance(leg, Visit):
        key = "wait_to_open" if gap else None
    elif gap < LONG_WAIT or step.before is None:
        key = "change" if changing else None
    elif changing:
        key = "change_and_wait"
    else:
        # Only a timetabled train leaves time to spare: lingering does not shorten the wait for any other.
        key = "spare" if isinstance(step.before, Visit) and not step.start.estimated else "wait"
    if key:
        wait = roughly(gap, step.free.estimated or step.start.estimated)
        text = say(f"itinerary.{key}", station=leg.origin.station, length=wait)
        yield paragraph(text, margin=times.margin(step.free))


def _leg(step: Direction, stage: Stage, times: TimeFormat) -> list[Paragraph]:
    margin = times.margin(step.start)
    if isinstance(step.leg, Walk):
        return [paragraph(_walk(step.leg), margin=margin)]
    end = times.inline(step.end, step.start.at.date())
    if isinstance(step.leg, Visit):
        title = paragraph(bold(f"{stage.number}. {stage.target}"), margin=margin)
        return [title, paragraph(_stay(step.leg, end, times), margin="")]
    every: list[str | TextRun] = (
        [" ", dim(say("itinerary.every", length=length(step.leg.headway_s)))] if step.leg.headway_s else []
    )
    key = "itinerary.one_stop" if step.leg.stops == 1 else "itinerary.stops"
    riding = length(step.start.until(step.end) or step.leg.duration)
    alight = say(key, count=step.leg.stops, station=step.leg.target.station, length=riding, time=end)
    return [paragraph(_board(step.leg), *every, margin=margin), paragraph(alight, margin="")]


def _board(ride: Ride) -> str:
    train = say("itinerary.line", name=ride.line) if _BARE_CODE.fullmatch(ride.line) else ride.line
    if ride.line.endswith(f" - {ride.towards}"):  # a main line's trains are named for their two ends
        train = say("itinerary.train", name=ride.line)
    elif ride.towards:
        train = say("itinerary.towards", line=train, towards=ride.towards)
    return say("itinerary.stay_aboard", train=train) if ride.stays_aboard else train


def _walk(walk: Walk) -> str:
    time = roughly(walk.duration, walk.estimated)
    if walk.origin.station_id == walk.target.station_id:
        return say("itinerary.change_platform", station=walk.target.station, length=time)
    key = "itinerary.walk_metres" if walk.metres >= 10 else "itinerary.walk"
    return say(key, station=walk.target.station, length=time, metres=round(walk.metres, -1))


def _stay(visit: Visit, end: str, times: TimeFormat) -> str:
    stay = say("itinerary.stay", length=length(visit.duration), time=end)
    if visit.before is None:
        return stay
    limit = times.inline(Time(visit.before, False), visit.start.date())
    return listed(stay, say("itinerary.over_by", time=limit))
