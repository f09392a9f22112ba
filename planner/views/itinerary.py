"""An itinerary in the words that a rider needs on a platform."""

from collections.abc import Iterator, Sequence
from datetime import timedelta
from itertools import pairwise

from planner.model import ANYWHERE, Itinerary, Ride, RiderProfile, Skipped, Visit, Walk
from planner.model.request import DEFAULT_STAY
from planner.phrases import say
from planner.views.directions import directions, listed, new_day, opening_hours
from planner.views.fare import fare_line
from planner.views.stages import Time, end_name, returns, stages_of, start_name, steps_of
from planner.views.text import Block, block, bold, dim, paragraph, translated
from planner.views.times import TimeFormat, marks_estimates, roughly
from planner.wording import day, length

BULLET = "•"
MOST_IN_TITLE = 10  # stops; more would fill a phone's screen before the first train is named


def itinerary_blocks(itinerary: Itinerary, language: str = "en") -> list[Block]:
    """The heading, what was left out, a block for each leg, the totals, and the notes."""
    if itinerary.legs:
        heading = block(bold(title(itinerary)), summary(itinerary), *map(dim, assumptions(itinerary)))
        blocks = [heading, *_left_out(itinerary), *_tour(itinerary), _totals(itinerary)]
    else:
        blocks = [block(bold(_no_tour(itinerary))), *_left_out(itinerary)]
    return translated([*blocks, *_notes(itinerary)], language)


def title(itinerary: Itinerary, most: int = MOST_IN_TITLE) -> str:
    """The places in order, or with more than `most` stops, their count."""
    start, end, order = itinerary.origin.name, itinerary.destination.name, itinerary.places
    if len(order) > most:
        return say("itinerary.long_title", start=start, count=len(order), end=end)
    return " → ".join([start, *order] if _ends_at_last_stop(itinerary) else [start, *order, end])


def summary(itinerary: Itinerary) -> str:
    """The day, when to leave, and when it is over."""
    if not itinerary.legs:
        return _no_tour(itinerary)
    start, finish = Time(itinerary.depart, False), _finish(itinerary)
    total = roughly(start.until(finish) or itinerary.duration, finish.estimated)
    if itinerary.basis.typical:
        return say("itinerary.summary_typical", length=total)
    times, today = TimeFormat(itinerary), itinerary.depart.date()
    return say(
        f"itinerary.summary_{_ending(itinerary)}",
        day=day(today),
        depart=times.margin(start),
        finish=times.inline(finish, today),
        length=total,
    )


def assumptions(itinerary: Itinerary) -> Iterator[str]:
    """What the plan took for granted about places, in one line or none."""
    request, parts = itinerary.request, []
    stops = [
        (visit, request.stops[visit.stop]) for visit in itinerary.visits if visit.stop < len(request.stops)
    ]
    open_stays = [
        visit for visit, stop in stops if stop.stay is None and not isinstance(request.stay, timedelta)
    ]
    at_stations = [
        visit for visit in open_stays if visit.origin.is_station and visit.duration == DEFAULT_STAY
    ]
    if len(open_stays) > len(at_stations) and any(v.hours or not v.origin.is_station for v in open_stays):
        parts.append(say("itinerary.usual_stays"))
        parts += [say("itinerary.station_stays", length=length(DEFAULT_STAY))] if at_stations else []
    if request.walk_speed is None and any(isinstance(leg, Walk) and leg.street for leg in itinerary.legs):
        parts.append(say("itinerary.walking_speed", speed=RiderProfile().walk_speed))
    if parts:
        yield say("itinerary.assumed", what=listed(*parts))


def remarks(itinerary: Itinerary) -> list[Block]:
    """What a rider must know besides the legs."""
    return [*_left_out(itinerary), *_notes(itinerary)]


def _notes(itinerary: Itinerary) -> list[Block]:
    return bullets([*itinerary.notes, *_caveats(itinerary)], apart=True)


def _caveats(itinerary: Itinerary) -> Iterator[str]:
    """How to read the times."""
    if itinerary.legs and itinerary.basis.typical:
        yield say("itinerary.typical")
        return
    if any(isinstance(leg, Ride) and leg.estimated and leg.headway_s for leg in itinerary.legs):
        yield say(f"itinerary.headway_{itinerary.basis.headway}")
    elif itinerary.legs and marks_estimates(_tour(itinerary)):
        yield say("itinerary.estimate")
    if any(isinstance(leg, Ride) and leg.is_taxi for leg in itinerary.legs):
        yield say("itinerary.taxi_estimate")
    if any(visit.hours_source != "request" and opening_hours(visit) for visit in itinerary.visits):
        yield say("itinerary.hours_unchecked")
    if len({place.timezone for leg in itinerary.legs for place in (leg.origin, leg.target)}) > 1:
        yield say("itinerary.zones")
    elif itinerary.depart.utcoffset() != itinerary.finish.utcoffset():
        yield say("itinerary.clocks_change")


def _ends_at_last_stop(itinerary: Itinerary) -> bool:
    return itinerary.request.end == ANYWHERE and bool(itinerary.visits)


def _ending(itinerary: Itinerary) -> str:
    return "done" if _ends_at_last_stop(itinerary) else "back" if returns(itinerary) else "arrive"


def _finish(itinerary: Itinerary) -> Time:
    *_, last = steps_of(itinerary)
    return Time(itinerary.finish, last.end.estimated)


def _no_tour(itinerary: Itinerary) -> str:
    start, end = start_name(itinerary), end_name(itinerary)
    if itinerary.fits:
        return say("itinerary.already_there", place=start)
    key = "itinerary.no_tour" if itinerary.reaches_end else "itinerary.no_journey"
    if itinerary.basis.typical:
        return say(f"{key}_typical", start=start, end=end)
    depart = TimeFormat(itinerary).margin(Time(itinerary.depart, False))
    return say(key, start=start, end=end, depart=depart, day=day(itinerary.depart.date()))


def left_out(skipped: Sequence[Skipped], visits: int, headed: bool = True) -> list[Block]:
    reasons = [
        s.reason
        if s.reason.startswith(f"{s.name} is ")
        else say("itinerary.skipped", station=s.name, reason=s.reason)
        for s in skipped
    ]
    if not reasons or not headed:
        return bullets(reasons, apart=True)
    heading = say("itinerary.left_out", count=len(reasons), total=len(reasons) + visits)
    return [block(bold(heading)), *bullets(reasons, apart=False)]


def _left_out(itinerary: Itinerary) -> list[Block]:
    return left_out(itinerary.skipped, len(itinerary.visits), headed=bool(itinerary.legs))


def bullets(texts: Sequence[str], apart: bool) -> list[Block]:
    """A block each, because there may be more than one message holds."""
    return [block(paragraph(t, margin=BULLET), apart=apart and not i) for i, t in enumerate(texts)]


def _tour(itinerary: Itinerary) -> Iterator[Block]:
    times, finish = TimeFormat(itinerary), _finish(itinerary)
    start = bold(say("itinerary.start", place=start_name(itinerary)))
    yield block(paragraph(start, margin=times.margin(Time(itinerary.depart, False))))
    for stage in stages_of(itinerary):
        yield from directions(stage, times)
    end = bold(say(f"itinerary.end_{_ending(itinerary)}", place=end_name(itinerary)))
    lines = [*new_day(itinerary.legs[-1].start, finish, times), paragraph(end, margin=times.margin(finish))]
    if itinerary.back_by is not None:
        limit = Time(itinerary.back_by, False)
        spare = roughly(finish.until(limit), finish.estimated)
        in_hand = say("itinerary.in_hand", length=spare, time=times.inline(limit, finish.at.date()))
        lines.append(paragraph(in_hand, margin=""))
    yield block(*lines)


def _totals(itinerary: Itinerary) -> Block:
    """By the minutes that are shown, so that they add up to the legs above and to the whole."""
    spent = {kind: timedelta() for kind in ("ride", "taxi", "wait", "walk", "visit")}
    for step in steps_of(itinerary):
        spent["wait"] += step.free.until(step.start)
        spent["taxi" if isinstance(step.leg, Ride) and step.leg.is_taxi else step.leg.kind] += (
            step.start.until(step.end)
        )
    parts = [
        say(f"itinerary.total_{kind}", length=length(span))
        for kind, span in spent.items()
        if span or kind not in ("taxi", "visit")
    ]
    changes = _changes(itinerary)
    counted = say(f"itinerary.changes_{changes if changes < 2 else 'many'}", count=changes)
    fare = [] if itinerary.fare is None else [fare_line(itinerary.fare)]
    return block(listed(*parts, counted), *fare, *map(dim, merit(itinerary)))


def _changes(itinerary: Itinerary) -> int:
    legs = [
        leg for leg in itinerary.legs if isinstance(leg, Visit) or (isinstance(leg, Ride) and not leg.is_taxi)
    ]
    return sum(isinstance(a, Ride) and isinstance(b, Ride) and not b.stays_aboard for a, b in pairwise(legs))


def merit(itinerary: Itinerary) -> Iterator[str]:
    """How good the order is, where there was one to choose."""
    if len(itinerary.visits) + len(itinerary.skipped) < 2:
        return
    if itinerary.request.keep_order:
        yield say("itinerary.order_kept")
        return
    saved = itinerary.saved_s
    if saved is not None:
        key = "saved" if saved > 0 else "lost" if saved < 0 else "as_typed"
        yield say(f"itinerary.{key}", length=length(abs(saved)))
    if not itinerary.proven_optimal:
        yield say("itinerary.unproven", solver=itinerary.solver)
    elif not itinerary.skipped:
        yield say("itinerary.proven")
    else:
        stops = itinerary.request.stops
        if len({stop.priority for stop in stops}) > 1:
            yield say("itinerary.proven_priority")
        else:
            yield say(
                "itinerary.proven_required" if any(s.required for s in stops) else "itinerary.proven_most"
            )
