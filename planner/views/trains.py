"""The next, first or last trains, in words."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import TYPE_CHECKING

from planner.model import Leg, Ride, Walk
from planner.phrases import say
from planner.views.directions import listed, maps_link, train_name
from planner.views.text import Block, Paragraph, TextRun, block, bold, dim, paragraph, translated
from planner.views.times import ESTIMATE, marks_estimates, roughly
from planner.wording import clock, day, length

if TYPE_CHECKING:
    from planner.planning.trains import Departure, Departures


def trains_blocks(found: "Departures", language: str = "en") -> list[Block]:
    between = {"origin": found.origin.name, "target": found.target.name if found.target else ""}
    route = say("trains.between" if found.target else "trains.from", **between)
    shown = found.each_way or found.departures
    journeys = [each.end - each.start for each in shown if each.end]
    if found.on_foot and journeys and found.on_foot[-1].end - found.on_foot[0].start <= min(journeys):
        heading, shown = block(bold(say("trains.needless", route=route))), ()
    elif shown:
        title = say(f"trains.{found.which}{'s' * (len(shown) > 1)}", route=route, day=day(found.date))
        later = (
            [say("trains.later_day", day=day(found.asked.date()))]
            if found.is_later_day and found.which != "first"
            else []
        )
        heading = block(bold(title), *later)
    else:
        heading = block(bold(say("trains.none", route=route, day=day(found.date))))
    rows = [
        block(*_departure(each, found), apart=at == 0 or bool(each.legs)) for at, each in enumerate(shown)
    ]
    notes = [
        *(_remarks(found) if shown else ()),
        *[say("itinerary.estimate")] * marks_estimates(rows),
        *found.notes,
    ]
    bullets = [paragraph(note, margin="•") for note in dict.fromkeys(notes)]
    walk = [block(_on_foot(found.on_foot, bool(shown)))] if found.on_foot else []
    return translated([heading, *rows, *walk, *([block(*bullets)] if bullets else [])], language)


def _departure(departure: "Departure", found: "Departures") -> Iterator[Paragraph]:
    """A line for each ride and walk, and one for the arrival."""
    estimated = False
    for leg in departure.legs or (departure.ride,):
        if isinstance(leg, Ride):
            estimated = leg.estimated
        starts = _time(leg.start, estimated)
        estimated = estimated or (isinstance(leg, Walk) and leg.estimated)
        yield paragraph(*_leg(leg, found), margin=starts)
    if departure.end and found.target:
        takes = roughly(departure.end.replace(second=0) - departure.start.replace(second=0), estimated)
        arrival = say("trains.arrive", place=found.target.name, length=takes)
        yield paragraph(arrival, margin=_time(departure.end, estimated))


def _leg(leg: Leg, found: "Departures") -> list[str | TextRun]:
    if not isinstance(leg, Ride) or leg.is_taxi:
        key = "trains.walk" if isinstance(leg, Walk) else "itinerary.taxi"
        key = "itinerary.change_platform" if leg.origin.is_same(leg.target) else key
        return [say(key, place=leg.target.name, station=leg.target.name, length=length(leg.duration))]
    train = train_name(leg)
    train = say("itinerary.towards", line=train, towards=leg.towards) if leg.towards else train
    elsewhere = found.target is None and not leg.origin.is_same(found.origin)
    facts = listed(
        say("itinerary.stay_aboard", train=train) if leg.stays_aboard else train,
        say("trains.board_at", station=leg.origin.station) if elsewhere else "",
        say("itinerary.platform", code=leg.platform) if leg.platform else "",
        say("trains.alight_at", station=leg.target.station) if _goes_on_from(leg, found) else "",
        say("itinerary.live") if leg.live else "",
        leg.booking or "",
    )
    every = leg.headway_s and found.which == "next"
    return [facts, " ", dim(say("itinerary.every", length=length(leg.headway_s or 0)))] if every else [facts]


def _goes_on_from(ride: Ride, found: "Departures") -> bool:
    return found.target is not None and not ride.target.is_same(found.target)


def _on_foot(legs: tuple[Leg, ...], instead: bool) -> Paragraph:
    by_taxi = any(isinstance(leg, Ride) for leg in legs)
    takes = roughly(legs[-1].end - legs[0].start, estimated=True)
    links = [link for leg in legs if isinstance(leg, Walk) and (link := maps_link(leg))]
    to_map: list[str | TextRun] = [" ", TextRun(say("itinerary.open_map"), "dim", links[0])] if links else []
    return paragraph(
        say(f"trains.{'or_' * instead}{'by_taxi' if by_taxi else 'on_foot'}", length=takes), *to_map
    )


def _remarks(found: "Departures") -> Iterator[str]:
    if found.which == "first" and any(each.ride.headway_s for each in found.each_way or found.departures):
        yield say("trains.from_terminus")
    if found.which != "last" or not found.departures:
        return
    last = found.departures[0]
    shown = found.each_way or found.departures
    if any(isinstance(leg, Ride) and leg.headway_s for each in shown for leg in each.legs or (each.ride,)):
        yield say("trains.may_close")
    if last.leave_by < found.asked and last.start < found.asked:
        yield say("trains.gone")
    elif found.target and last.start - last.leave_by >= timedelta(minutes=1):
        yield say("trains.be_there", time=clock(last.leave_by))
    if last.start.date() > found.date:
        yield say("trains.after_midnight", time=clock(last.start))


def _time(moment: datetime, estimated: bool) -> str:
    return ESTIMATE * estimated + clock(moment)
