"""What to do at each step of a tour, in words."""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import reduce
from urllib.parse import urlencode

from planner.model import Ride, Visit, Walk
from planner.phrases import say
from planner.views.stages import Direction, Stage, Time
from planner.views.text import Block, Paragraph, TextRun, block, bold, dim, paragraph
from planner.views.times import TimeFormat, roughly
from planner.wording import day, length, spans

LONG_WAIT = timedelta(minutes=10)  # a shorter one is a normal part of catching a train
_BARE_CODE = re.compile(r"[A-Z]|[A-Z]?\d{1,3}[A-Z]?")  # after a time, "4 towards" would read as a count
_TWO_ENDS = re.compile(r"[^\W\d] ?[-–—>] ?[^\W\d]")  # a line that is "Trnava-Nitra" in either direction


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
    changing = all(isinstance(each, Ride) and not each.is_taxi for each in (step.before, leg))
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
        text = say(f"itinerary.{key}", station=leg.origin.name, length=wait)
        yield paragraph(text, margin=times.margin(step.free))


def _leg(step: Direction, stage: Stage, times: TimeFormat) -> list[Paragraph]:
    margin = times.margin(step.start)
    if isinstance(step.leg, Walk):
        return [paragraph(_walk(step.leg), *_map_link(step.leg), margin=margin)]
    end = times.inline(step.end, step.start.at.date())
    if isinstance(step.leg, Visit):
        title = paragraph(bold(f"{stage.number}. {stage.target}"), margin=margin)
        return [title, *(paragraph(line, margin="") for line in _stay(step, step.leg, end, times))]
    if step.leg.is_taxi:
        taxi = say("itinerary.taxi", place=_towards(step.leg), length=roughly(step.leg.duration, True))
        return [paragraph(taxi, margin=margin)]
    every: list[str | TextRun] = (
        [" ", dim(say("itinerary.every", length=length(step.leg.headway_s)))] if step.leg.headway_s else []
    )
    key = "itinerary.one_stop" if step.leg.stops == 1 else "itinerary.stops"
    riding = length(step.start.until(step.end) or step.leg.duration)
    alight = say(key, count=step.leg.stops, station=step.leg.target.station, length=riding, time=end)
    below = filter(None, [alight, step.leg.booking])
    return [paragraph(_board(step.leg), *every, margin=margin), *(paragraph(t, margin="") for t in below)]


def train_name(ride: Ride) -> str:
    """Its line, its number or both, as a rider would look for it."""
    if ride.number and (_TWO_ENDS.search(ride.line) or ride.number in ride.line.split()):
        return say("itinerary.train", name=ride.number)
    name = ride.line
    if _BARE_CODE.fullmatch(name):
        name = say("itinerary.bus" if ride.mode == "bus" else "itinerary.line", name=name)
    return say("itinerary.numbered", line=name, number=ride.number) if ride.number else name


def maps_link(walk: Walk) -> str | None:
    """An address that opens a walk on the streets in a maps app. Google's form works on any phone."""
    ends = [
        f"{p.lat:.5f},{p.lon:.5f}"
        for p in (walk.origin, walk.target)
        if p.lat is not None and p.lon is not None
    ]
    if not walk.street or len(ends) < 2:
        return None
    query = {"api": 1, "origin": ends[0], "destination": ends[1], "travelmode": "walking"}
    return f"https://www.google.com/maps/dir/?{urlencode(query, safe=',')}"


def _map_link(walk: Walk) -> list[str | TextRun]:
    link = maps_link(walk)
    return [" ", TextRun(say("itinerary.open_map"), "dim", link)] if link else []


def _board(ride: Ride) -> str:
    train = train_name(ride)
    if ride.line.endswith(f" - {ride.towards}") and not ride.number:  # named for its two ends
        train = say("itinerary.train", name=ride.line)
    elif ride.towards:
        train = say("itinerary.towards", line=train, towards=ride.towards)
    if ride.stays_aboard:
        return say("itinerary.stay_aboard", train=train)
    platform = say("itinerary.platform", code=ride.platform) if ride.platform else ""
    live, waits = (
        (say("itinerary.live") if ride.live else ""),
        (say("itinerary.timed") if ride.timed_transfer else ""),
    )
    return listed(train, platform, live, waits)


def _towards(leg: Ride | Walk) -> str:
    """After a place, a station is called one: "Batu Caves" is both."""
    is_station = leg.target.is_station and not leg.origin.is_station
    return say("itinerary.station", name=leg.target.name) if is_station else leg.target.name


def _walk(walk: Walk) -> str:
    time = roughly(walk.duration, walk.estimated)
    if walk.street:
        metres = f"{max(round(walk.metres, -1), 10):,}"
        return say("itinerary.street_walk", place=_towards(walk), length=time, metres=metres)
    if walk.origin.station_id == walk.target.station_id:
        return say("itinerary.change_platform", station=walk.target.station, length=time)
    key = "itinerary.walk_metres" if walk.metres >= 10 else "itinerary.walk"
    return say(key, station=walk.target.station, length=time, metres=round(walk.metres, -1))


def _stay(step: Direction, visit: Visit, end: str, times: TimeFormat) -> Iterator[str]:
    stay: str = say("itinerary.stay", length=length(visit.duration + step.extra), time=end)
    if visit.before is not None:
        limit = times.inline(Time(visit.before, False), visit.start.date())
        stay = listed(stay, say("itinerary.over_by", time=limit))
    yield listed(stay, opening_hours(visit))
    if step.extra:
        yield say("itinerary.extra", length=length(step.extra))


def opening_hours(visit: Visit) -> str:
    """The hours that the plan went by, and whose they are; empty for a place that is always open."""
    today = [(opens, closes) for opens, closes in visit.periods if closes > visit.start or opens.hour]
    if not today or any(closes - opens >= timedelta(days=1) for opens, closes in today):
        return ""
    return say(f"itinerary.open_{visit.hours_source or 'place'}", hours=spans(today))
