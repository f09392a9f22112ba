"""A rider who is on the way: what comes next, and the plan for what remains."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from typing import NamedTuple

from bot.dialogue.names import spoken
from bot.dialogue.plans import EARLY, day_underway, show_plan, to_follow
from bot.dialogue.turn import Turn
from bot.storage.records import Card
from planner.language.outcome import Here
from planner.model import ANYWHERE, InputError, Itinerary, Place, Request, Ride, Stop, Visit
from planner.network.geometry import metres_between
from planner.network.model import Network
from planner.phrases import say
from planner.places.gazetteer import gazetteer
from planner.views.directions import directions
from planner.views.stages import stages_of
from planner.views.text import block, bold, dim
from planner.views.times import TimeFormat
from planner.wording import clock

AT_A_STOP_M = 200  # a shared location this near to a stop is taken to be at it
_ABOUT_TO_LEAVE = timedelta(minutes=5)  # a train can be given up for missed this long before it goes
_PASSING = timedelta(minutes=10)


class Presence(NamedTuple):
    """A time during which the plan has the rider at a place."""

    place: Place
    arrives: datetime
    leaves: datetime
    visit: Visit | None = None

    def gap_to(self, moment: datetime) -> timedelta:
        return max(self.arrives - moment, moment - self.leaves, timedelta())


class Origin(NamedTuple):
    """Where and when what remains of a tour begins."""

    reference: str
    label: str | None
    leaves: datetime


async def what_next(turn: Turn, card: Card) -> None:
    """The directions for the journey that is under way or comes next. The plan stays as it is."""
    now = turn.now(await turn.network(card.network))
    ahead = ((day, stage) for day in card.days for stage in stages_of(day) if stage.visit is None)
    if (found := next((each for each in ahead if each[1].steps[-1].end.at > now), None)) is None:
        raise InputError(say("bot.nothing_next"))
    day, stage = found
    heading = block(bold(say("bot.next_up", origin=stage.origin, target=stage.target)))
    await turn.say(heading, *directions(stage, TimeFormat(day)), block(dim(say("bot.next_how"))))


async def replan(
    turn: Turn,
    card: Card,
    here: Here,
    wanted: Request | None = None,
    notes: Sequence[str] = (),
    position: tuple[float, float] | None = None,
) -> Card:
    """Plans the stops that remain. `wanted` is the plan's request, if the same message changed it."""
    network = await turn.network(card.network)
    now = turn.now(network)
    if card.plan and now < card.days[0].depart - EARLY and here.late is None and not here.done:
        start = here.place or (None if here.station is None else gazetteer(network).reference(here.station))
        if start is not None:  # Well before a tour, where the rider is is where it starts.
            request = replace(wanted or to_follow(card.plan, now), start=start, start_label=None)
            return await show_plan(turn, turn.card(follows=card), request, notes, succeeds=card)
    if (plan := card.itinerary or day_underway(card.days, now)) is None:
        raise InputError(say("bot.open_a_day"))
    wanted = wanted if wanted and card.itinerary else plan.request
    if position is not None:
        here = _at_position(plan, here, position)
    origin, presence, done = _progress(plan, here, network, now)
    if position is not None and presence is None:
        origin = origin._replace(label=turn.words(say("bot.your_location")))
    name = spoken(origin.reference, origin.label)
    visit = None if presence is None or here.done else presence.visit
    said = [say("bot.after_visit" if visit else "bot.onward", station=name, time=clock(origin.leaves))]
    if behind := [stop for stop in done if visit is None or stop is not plan.request.stops[visit.stop]]:
        said.append(
            say("bot.done_stops", stations=", ".join(spoken(stop.name, stop.label) for stop in behind))
        )
    request = remainder(wanted, origin, done)
    return await show_plan(turn, turn.card(follows=card), request, (*notes, *said), succeeds=card)


async def missed_train(turn: Turn, card: Card) -> None:
    """Plans what remains from where the last train that was due left."""
    network = await turn.network(card.network)
    now = turn.now(network)
    plan = day_underway(card.days, now)
    rides = [leg for leg in plan.legs if isinstance(leg, Ride) and not leg.is_taxi] if plan else []
    ride = next((ride for ride in reversed(rides) if ride.start <= now + _ABOUT_TO_LEAVE), None)
    if plan is None or ride is None:
        raise InputError(say("bot.none_missed"))
    origin = origin_at(plan, ride.origin, max(now, ride.start + timedelta(minutes=1)), network)
    done = [plan.request.stops[visit.stop] for visit in plan.visits if visit.end <= ride.start]
    note = say(
        "bot.missed_taken",
        train=say("bot.train", time=clock(ride.start), line=ride.line, station=ride.origin.name),
    )
    await show_plan(turn, turn.card(card.network, card), remainder(plan.request, origin, done), [note], card)


async def skip_next(turn: Turn, card: Card) -> None:
    now = turn.now(await turn.network(card.network))
    if (plan := card.itinerary or day_underway(card.days, now)) is None:
        raise InputError(say("bot.open_a_day"))
    if (visit := next((visit for visit in plan.visits if visit.start > now), None)) is None:
        raise InputError(say("bot.no_next_stop"))
    request = to_follow(plan, now)
    request = replace(request, stops=request.stops[: visit.stop] + request.stops[visit.stop + 1 :])
    notes = [say("bot.skipped_next", place=visit.label or visit.origin.name)]
    if now < plan.depart:
        await show_plan(turn, turn.card(card.network, card), request, notes, card)
    else:
        await replan(turn, replace(card, plan=plan), Here(), request, notes)


def remainder(request: Request, origin: Origin, done: Sequence[Stop]) -> Request:
    """The request for the stops that are not done, to the same end."""
    leaves = origin.leaves + timedelta(seconds=-origin.leaves.second % 60)
    rest = replace(
        request,
        start=origin.reference,
        start_label=origin.label,
        stops=_without(request.stops, done),
        end=request.end or request.start,
        end_label=request.end_label if request.end else request.start_label,
        date=leaves.date(),
        depart=leaves.time().replace(microsecond=0),
    )
    if not rest.stops and rest.end in (origin.reference, ANYWHERE):
        raise InputError(say("bot.tour_over", station=spoken(origin.reference, origin.label)))
    return rest


def origin_at(plan: Itinerary, place: Place, leaves: datetime, network: Network) -> Origin:
    """A place of the plan, as its request names it."""
    request = plan.request
    named = [(v.origin, request.stops[v.stop].name, v.label) for v in plan.visits]
    named += [(plan.origin, request.start, request.start_label)]
    named += [(plan.destination, request.end, request.end_label)] if request.end else []
    for there, reference, label in named:
        if not place.is_station and there.is_same(place) and reference != ANYWHERE:
            return Origin(reference, label, leaves)
    station = [station.id for station in network.stations].index(place.station_id)
    return Origin(gazetteer(network).reference(station), None, leaves)


def _progress(
    plan: Itinerary, here: Here, network: Network, now: datetime
) -> tuple[Origin, Presence | None, list[Stop]]:
    """Where the rest begins, the part of the plan that this is if any, and the stops that are done."""
    riding = day_underway([plan], now) is not None or (bool(here.done) and now > plan.depart)
    late = here.late or timedelta()
    reached = now - late if riding else plan.depart  # the moment of the plan that the rider has got to
    presence = _presence_meant(plan, here, network, reached, riding)
    over = presence.leaves if presence else reached
    leaves = over + late
    if riding:
        visiting = presence is not None and presence.visit is not None and presence.arrives <= now
        leaves = max(now, leaves) if (here.late is not None or visiting) and not here.done else now
        # A rider who is done sooner than planned has not done what the plan had until then.
        over = min(over, now) if here.done else over
    leaves = leaves.astimezone(now.tzinfo) + timedelta(seconds=-leaves.second % 60)
    stops = plan.request.stops
    named = [at for name in here.done for at in _stops_called(stops, name)]
    done = [stops[at] for at in dict.fromkeys([*(v.stop for v in plan.visits if v.end <= over), *named])]
    if presence is not None:
        return origin_at(plan, presence.place, leaves, network), presence, done
    assert here.place is not None or here.station is not None
    return Origin(here.place or gazetteer(network).reference(here.station or 0), None, leaves), None, done


def _stops_called(stops: Sequence[Stop], name: str) -> list[int]:
    """The first stop of that name, or else the places that the station of that name serves."""
    own = [at for at, stop in enumerate(stops) if stop.name == name]
    return own[:1] or [at for at, stop in enumerate(stops) if stop.station == name]


def _presence_meant(
    plan: Itinerary, here: Here, network: Network, reached: datetime, riding: bool
) -> Presence | None:
    presences = list(_presences(plan))
    finished = [at for name in here.done[-1:] for at in _stops_called(plan.request.stops, name)]
    if visits := [
        p for p in presences if p.visit and p.visit.stop in finished and _is_where(p, here, network)
    ]:
        return visits[-1]
    if here.place is not None:
        there = [p for p in presences if not p.place.is_station or p.visit]
        there = [p for p in there if origin_at(plan, p.place, reached, network).reference == here.place]
    elif here.station is not None:
        station_id = network.stations[here.station].id
        there = [p for p in presences if p.place.is_station and p.place.station_id == station_id]
    else:
        return min(presences, key=lambda presence: (presence.gap_to(reached), not presence.visit))
    # A stop's name means its visit, unless the plan has the rider passing through at this very time.
    passing = [p for p in there if riding and p.gap_to(reached) <= _PASSING]
    likely = [p for p in passing if p.visit] or passing or [p for p in there if p.visit] or there
    return min(likely, key=lambda presence: presence.gap_to(reached), default=None)


def _is_where(presence: Presence, here: Here, network: Network) -> bool:
    return here.station is None or presence.place.station_id == network.stations[here.station].id


def _at_position(plan: Itinerary, here: Here, position: tuple[float, float]) -> Here:
    """The stop that a shared location is at, or else the location itself."""
    located = [v for v in plan.visits if v.origin.lat is not None and v.origin.lon is not None]
    gaps = [
        (float(metres_between(position, (v.origin.lat or 0, v.origin.lon or 0))), v.stop) for v in located
    ]
    metres, stop = min(gaps, default=(float("inf"), 0))
    near = metres <= AT_A_STOP_M and plan.request.stops[stop].name != ANYWHERE
    return replace(here, place=plan.request.stops[stop].name) if near else here


def _presences(plan: Itinerary) -> Iterator[Presence]:
    yield Presence(plan.origin, plan.depart, plan.depart)
    for leg, following in zip(plan.legs, (*plan.legs[1:], None), strict=False):
        if isinstance(leg, Visit):
            yield Presence(leg.origin, leg.start, leg.end, leg)
            continue
        via = leg.via if isinstance(leg, Ride) else ()
        for count, place in enumerate(via, 1):
            passes = leg.start + leg.duration * count / (len(via) + 1)
            yield Presence(place, passes, passes)
        if not isinstance(following, Visit):
            yield Presence(leg.target, leg.end, leg.end)


def _without(stops: tuple[Stop, ...], done: Sequence[Stop]) -> tuple[Stop, ...]:
    """The stops less one for each that is done: a place may be on the list twice."""
    left = list(stops)
    for stop in done:
        namesakes = [each for each in left if each.name == stop.name]
        if namesakes:
            left.remove(stop if stop in namesakes else namesakes[0])
    return tuple(left)
