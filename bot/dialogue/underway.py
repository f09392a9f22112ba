"""What remains of a plan for a rider who is on the way: "I'm at Pasar Seni, 20 minutes late"."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta
from typing import NamedTuple

from planner.language.outcome import Here
from planner.model import ANYWHERE, InputError, Itinerary, Request, Ride, Stop, Visit
from planner.network.model import Network
from planner.phrases import say
from planner.places.gazetteer import gazetteer
from planner.wording import clock

# This long before its start and after its finish, a plan is being ridden rather than thought about.
EARLY, OVERTIME = timedelta(hours=1), timedelta(hours=4)
_PASSING = timedelta(minutes=10)


class _Presence(NamedTuple):
    """A time during which the plan has the rider at a station."""

    station_id: str
    arrives: datetime
    leaves: datetime
    visit: bool = False


def is_underway(plan: Itinerary, now: datetime) -> bool:
    return plan.depart - EARLY <= now <= plan.finish + OVERTIME


def remainder(
    plan: Itinerary, wanted: Request, here: Here, network: Network, now: datetime
) -> tuple[Request, tuple[str, ...]]:
    """The request for what remains. `wanted` is the plan's, with any change that the same message made."""
    riding = is_underway(plan, now)
    # The moment of the plan that the rider has reached.
    reached = now - (here.late or timedelta()) if riding else plan.depart
    station_id = None if here.station is None else network.stations[here.station].id
    call = _call_meant(plan, station_id, reached, riding)
    leaves = call.leaves + (here.late or timedelta())
    if riding:
        still_visiting = call.visit and call.arrives <= now
        leaves = max(now, leaves) if here.late is not None or still_visiting else now
    leaves = leaves.astimezone(now.tzinfo) + timedelta(seconds=-leaves.second % 60)
    start = gazetteer(network).reference([station.id for station in network.stations].index(call.station_id))
    done = [plan.request.stops[visit.stop] for visit in plan.visits if visit.end <= call.leaves]
    request = replace(
        wanted,
        start=start,
        start_label=None,
        stops=_without(wanted.stops, done),
        end=wanted.end or wanted.start,
        end_label=wanted.end_label if wanted.end else wanted.start_label,
        date=leaves.date(),
        depart=leaves.time().replace(microsecond=0),
    )
    if not request.stops and request.end in (start, ANYWHERE):
        raise InputError(say("bot.tour_over", station=start))
    notes = [say("bot.after_visit" if call.visit else "bot.onward", station=start, time=clock(leaves))]
    if behind := done[:-1] if call.visit else done:
        notes.append(say("bot.done_stops", stations=", ".join(stop.label or stop.station for stop in behind)))
    return request, tuple(notes)


def _call_meant(plan: Itinerary, station_id: str | None, reached: datetime, riding: bool) -> _Presence:
    def distance(call: _Presence) -> timedelta:
        return max(call.arrives - reached, reached - call.leaves, timedelta())

    calls = list(_calls(plan))
    if station_id is None:
        return min(calls, key=lambda call: (distance(call), not call.visit))
    there = [call for call in calls if call.station_id == station_id]
    visits = [call for call in there if call.visit]
    # A stop's name means its visit, unless the plan has the rider passing through at this very time.
    passing = [call for call in there if riding and distance(call) <= _PASSING]
    likely = [call for call in passing if call.visit] or passing or visits or there
    return min(likely, key=distance, default=_Presence(station_id, reached, reached))


def _calls(plan: Itinerary) -> Iterator[_Presence]:
    yield _Presence(plan.origin.station_id, plan.depart, plan.depart)
    for leg, following in zip(plan.legs, (*plan.legs[1:], None), strict=False):
        if isinstance(leg, Visit):
            yield _Presence(leg.origin.station_id, leg.start, leg.end, visit=True)
            continue
        via = leg.via if isinstance(leg, Ride) else ()
        for count, place in enumerate(via, 1):
            passes = leg.start + leg.duration * count / (len(via) + 1)
            yield _Presence(place.station_id, passes, passes)
        if not isinstance(following, Visit):
            yield _Presence(leg.target.station_id, leg.end, leg.end)


def _without(stops: tuple[Stop, ...], done: list[Stop]) -> tuple[Stop, ...]:
    """The stops less one for each that is done: a station may be on the list twice."""
    left = list(stops)
    for stop in done:
        namesakes = [each for each in left if each.station == stop.station]
        if namesakes:
            left.remove(stop if stop in namesakes else namesakes[0])
    return tuple(left)
