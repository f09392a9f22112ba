"""A plan at a glance: each place with its times, the lines to it and the fare, short enough for a phone."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import timedelta
from enum import IntEnum
from functools import cache
from typing import cast

from planner.model import Itinerary, MultiDayPlan, Place, Ride, Visit, Walk
from planner.model.request import DEFAULT_STAY
from planner.phrases import Phrase, say, translate
from planner.views.days import overview_blocks
from planner.views.directions import listed, train_name
from planner.views.fare import fare_line
from planner.views.itinerary import summary, title
from planner.views.stages import Direction, Stage, Time, returns, stages_of
from planner.views.text import Block, Paragraph, block, bold, dim, paragraph, plain, translated
from planner.views.times import TimeFormat
from planner.wording import clock, length

SCREENFUL = 995  # characters, for up to three stops
CHARACTERS_A_FURTHER_STOP = 200
# The forecast is added later. The train not to miss can only be one that runs to a timetable.
_FOR_THE_VERDICT, _FOR_THE_KEY_TRAIN = 105, 115
LINGERING = timedelta(minutes=45)  # more time to spare than this is no longer shown as part of the visit
CLOSING_SOON = timedelta(minutes=45)  # after the end of a visit
LONG_WALK = timedelta(minutes=10)  # one that is said even where room is short
LONG_WAIT = timedelta(minutes=20)  # for a place to open
# The notes that give way to the journeys, by the start of their key, the most useful first.
_MINOR_NOTES = (
    *("plan.morning", "plan.leave_later", "network.stand_in", "network.holiday", "plan.unofficial"),
    *("names.note_", "plan.no_streets", "network.older_import", "network.packaged_newer"),
    *("network.skipped_rows", "live.unmatched", "plan.typed_does_not_fit"),
)


class Detail(IntEnum):
    """How much is said of each journey. The directions have it all."""

    LINES = 0  # and where to get off the last
    STATIONS = 1  # where to board, and where to get off each train
    WALKS = 2
    HEADING = 3  # and the heading lists the places too


def glance(plan: Itinerary, notes: Sequence[str], language: str) -> list[Block]:
    """`notes` say how the words were read, and go under the heading, where a misreading is seen first.

    Those and what was left out are always shown. Minor notes give way, then the journeys, then the rest.
    """
    own = {translate(note, language) for note in plan.notes}
    read = [note for note in dict.fromkeys(translate(n, language) for n in notes) if note not in own]
    read += _kept_waiting(plan)
    read += [assumed] if (assumed := _assumed(plan)) else []
    ranked = sorted(plan.notes, key=_rank)
    warnings = sum(not _rank(note) for note in ranked)
    timetabled = any(isinstance(leg, Ride) and not (leg.headway_s or leg.is_taxi) for leg in plan.legs)
    room = SCREENFUL + CHARACTERS_A_FURTHER_STOP * max(0, len(plan.request.stops) - 3)
    room -= _FOR_THE_VERDICT + _FOR_THE_KEY_TRAIN * timetabled

    @cache
    def body(detail: Detail) -> tuple[list[Block], int]:
        blocks = translated(
            [_heading(plan, read, detail), *_left_out(plan, detail), *_day(plan, detail)], language
        )
        return blocks, len(plain(blocks))

    choices = [(Detail.HEADING, shown) for shown in range(len(ranked), warnings, -1)]
    choices += [(detail, warnings) for detail in reversed(Detail)]
    choices += [(Detail.LINES, shown) for shown in reversed(range(warnings))]
    for detail, shown in choices:
        (blocks, size), remarks = body(detail), translated(_notes(ranked, shown), language)
        if not plan.legs or size + len("\n\n" + plain(remarks)) <= room:
            break
    return blocks + remarks


def trip_glance(trip: MultiDayPlan, notes: Sequence[str], language: str) -> list[Block]:
    """A line for each day."""
    heading, *rest = overview_blocks(replace(trip, days=tuple(map(as_named, trip.days))), language)
    own = {translate(note, language) for note in trip.notes}
    read = [block(dim(note), apart=False) for note in notes if translate(note, language) not in own]
    return translated([heading, *read, *rest], language)


def as_named(plan: Itinerary) -> Itinerary:
    """The plan with its start, stops and end under the rider's own names, for a heading."""
    request = plan.request

    def named(place: Place, label: str | None) -> Place:
        return replace(place, name=label) if label else place

    legs = (
        replace(leg, origin=named(leg.origin, leg.label)) if isinstance(leg, Visit) else leg
        for leg in plan.legs
    )
    end = named(plan.destination, request.end_label if request.end else request.start_label)
    return replace(plan, origin=named(plan.origin, request.start_label), destination=end, legs=tuple(legs))


def _left_out(plan: Itinerary, detail: Detail) -> Iterator[Block]:
    for at, skipped in enumerate(plan.skipped):
        name, reason = plan.request.stops[skipped.stop].label or skipped.name, skipped.reason
        while detail is Detail.LINES and isinstance(reason, Phrase) and reason.key == "common.joined":
            reason = cast(str, reason.values["first"])  # the cause, without the advice
        names_it = isinstance(reason, Phrase) and reason.key.startswith("names.")
        line = (
            say("bot.left_out_named", reason=reason)
            if names_it
            else say("bot.left_out", place=name, reason=reason)
        )
        yield block(paragraph(line, margin="✖"), apart=not at)


def _rank(note: str) -> int:
    """0 for a note that a rider must see, and the higher the less it matters."""
    key = note.key if isinstance(note, Phrase) else ""
    return next((rank for rank, minor in enumerate(_MINOR_NOTES, 1) if key.startswith(minor)), 0)


def _heading(plan: Itinerary, notes: Sequence[str], detail: Detail) -> Block:
    if not plan.legs or (detail is Detail.LINES and returns(plan)):  # whose last line names the start
        return block(bold(summary(plan)), *map(dim, notes))
    names = title(as_named(plan), most=1) if detail < Detail.HEADING else title(as_named(plan))
    return block(bold(names), summary(plan), *map(dim, notes))


def _assumed(plan: Itinerary) -> str | None:
    request = plan.request
    open_stays = [v.duration for v in plan.visits if request.stops[v.stop].stay is None]
    if isinstance(request.stay, timedelta) or not open_stays:
        stays = ""
    elif set(open_stays) != {DEFAULT_STAY}:
        stays = say("bot.assumed_usual")
    else:
        key = "bot.assumed_stays" if len(open_stays) == len(plan.visits) else "bot.assumed_other_stays"
        stays = say(key, stay=length(DEFAULT_STAY))
    parts = [
        "" if request.date else say("bot.assumed_now" if request.depart is None else "bot.assumed_today"),
        stays,
        "" if request.end else say("bot.assumed_return"),
    ]
    return say("bot.assumed", what=listed(*parts)) if any(parts) else None


def _kept_waiting(plan: Itinerary) -> Iterator[str]:
    """The visits that are not at the time asked for, because the place is closed then."""
    for visit in plan.visits:
        opens = visit.start in (opens for opens, _ in visit.periods)
        if opens and visit.after and not visit.before and visit.start - visit.after >= LONG_WAIT:
            name = visit.label or visit.origin.name
            yield say("bot.closed_then", place=name, asked=clock(visit.after), time=clock(visit.start))


def _day(plan: Itinerary, detail: Detail) -> Iterator[Block]:
    times, stages = TimeFormat(plan), stages_of(plan)
    for at, stage in enumerate(stages):
        if stage.visit is None:
            yield block(_journey(stage, times, detail), apart=not at)
            continue
        free, start = stage.steps[0].free, stage.steps[0].start
        wait = paragraph(
            dim(say("bot.to_spare", length=length(free.until(start)))), margin=times.margin(free)
        )
        lines = [wait] if free.until(start) >= LONG_WAIT else []
        yield block(*lines, *_visit(stage, stage.visit, times, detail), apart=not at)
    if stages and stages[-1].visit is None:
        arrives, there = times.margin(stages[-1].steps[-1].end), as_named(plan).destination.name
        key = "bot.back_at" if returns(plan) else "bot.arrive_at"
        yield block(paragraph(bold(say(key, place=there)), margin=arrives), apart=False)
    if plan.fare is not None and plan.fare.parts:
        yield block(paragraph(fare_line(plan.fare), margin="🎫"))


def _visit(stage: Stage, visit: Visit, times: TimeFormat, detail: Detail) -> Iterator[Paragraph]:
    step = stage.steps[0]
    end = step.end if step.extra <= LINGERING else Time(step.end.at - step.extra, step.start.estimated)
    facts = [say("bot.until", time=times.inline(end, step.start.at.date()))]
    closes = min((end for _, end in visit.periods if end >= visit.end), default=None)
    if closes is not None and visit.hours_source != "request" and closes - end.at <= CLOSING_SOON:
        facts.append(say("bot.closes", time=clock(closes)))
    # Beside the rider's own word goes what it was taken for.
    name = stage.target if detail > Detail.LINES else visit.label or visit.origin.name
    yield paragraph(bold(f"{stage.number}. {name}"), " ", listed(*facts), margin=times.margin(step.start))
    if end != step.end:
        yield paragraph(dim(say("bot.free_for_train", length=length(step.extra))), margin=times.margin(end))


def _journey(stage: Stage, times: TimeFormat, detail: Detail) -> Paragraph:
    parts = [_step(step, stage, times, detail) for step in stage.steps]
    on_foot = say("bot.walk", length=length(stage.steps[0].start.until(stage.steps[-1].end)))
    rides = any(isinstance(step.leg, Ride) for step in stage.steps)
    return paragraph(listed(*parts) if rides else on_foot, margin=times.margin(stage.steps[0].start))


def _step(step: Direction, stage: Stage, times: TimeFormat, detail: Detail) -> str:
    leg, span = step.leg, length(step.start.until(step.end) or step.leg.duration)
    if isinstance(leg, Walk):
        return _walk(leg, span, step is stage.steps[0], step is stage.steps[-1], detail)
    assert isinstance(leg, Ride)
    if leg.is_taxi:
        return (
            say("bot.taxi", length=span)
            if step is stage.steps[-1]
            else say("bot.taxi_to", length=span, place=leg.target.name)
        )
    ride = train_name(leg)
    last = (
        leg is [each.leg for each in stage.steps if isinstance(each.leg, Ride) and not each.leg.is_taxi][-1]
    )
    if last or detail > Detail.LINES:
        ride = say("bot.ride", line=ride, station=leg.target.station)
    if leg.stays_aboard:
        return say("bot.stay_aboard", ride=ride)
    # A train that runs to a timetable is worth its time, which the margin has if it comes first.
    if not leg.headway_s and step is not stage.steps[0]:
        ride = say("bot.timed", time=times.margin(step.start), ride=ride)
    return say("bot.live", ride=ride) if leg.live else ride


def _walk(walk: Walk, span: str, first: bool, last: bool, detail: Detail) -> str:
    changes = not walk.street and walk.origin.name == walk.target.name
    if not (last or changes) and detail >= (Detail.STATIONS if first else Detail.WALKS):
        return say("bot.walk_to", length=span, place=walk.target.name)
    if detail is Detail.LINES:
        return say("bot.on_foot") if first or (last and walk.duration >= LONG_WALK) else ""
    long = walk.duration >= LONG_WALK
    return say("bot.walk", length=span) if long or (detail >= Detail.WALKS and not changes) else ""


def _notes(notes: Sequence[str], shown: int) -> list[Block]:
    more = [say("bot.more_notes", count=len(notes) - shown)] if len(notes) > shown else []
    lines = [*(paragraph(note, margin="•") for note in notes[:shown]), *(paragraph(dim(m)) for m in more)]
    return [block(line, apart=not at) for at, line in enumerate(lines)]
