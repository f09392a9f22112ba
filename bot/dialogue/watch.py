"""Holds the plans that have reminders against live data, and sends a new plan when one is about to fail."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import datetime, timedelta
from typing import Literal, NamedTuple

from bot.dialogue import reminders
from bot.dialogue.plans import day_underway, show_plan, to_follow
from bot.dialogue.turn import Turn
from bot.dialogue.underway import origin_at, remainder
from bot.storage.records import Card
from planner.model import InputError, Itinerary, Leg, Request, Ride, Visit
from planner.network.model import Network
from planner.phrases import say
from planner.wording import clock, length

INTERVAL_S = 30.0  # between looks while the feeds say nothing new
HORIZON = timedelta(hours=3)  # trouble further ahead may yet pass
BADLY_LATE = timedelta(minutes=20)  # worth a new plan even where no connection breaks
_LEEWAY = timedelta(seconds=30)  # predictions are no finer than this
_LEAST_OF_A_STAY = 0.5  # a rider who arrives late leaves as planned, if this share of the stay remains

RideTimes = Callable[[Ride], tuple[datetime, datetime] | None]


class Predicted(NamedTuple):
    """A leg as it will go."""

    leg: Leg
    ready: datetime  # the rider, for it
    start: datetime
    end: datetime
    cancelled: bool = False


class Setback(NamedTuple):
    kind: Literal["cancelled", "missed", "late"]
    ride: Ride
    late: timedelta = timedelta()

    @property
    def key(self) -> str:
        return f"{self.kind} {self.ride.service_date} {self.ride.trip_id}"


def predict(plan: Itinerary, ride_times: RideTimes) -> Iterator[Predicted]:
    """The legs with the trains' delays carried through them, as if every connection held."""
    free, before = plan.depart, None
    for leg in plan.legs:
        behind = max(free - leg.start, timedelta())
        step = Predicted(leg, free, leg.start + behind, leg.end + behind)
        if isinstance(leg, Visit):
            step = step._replace(end=max(leg.end, step.start + leg.duration * _LEAST_OF_A_STAY))
        elif isinstance(leg, Ride) and not leg.is_taxi:
            if isinstance(before, Ride) and not leg.stays_aboard:
                change = min(timedelta(seconds=plan.basis.change_time_s), leg.start - before.end)
                step = step._replace(ready=free + change)
            if (times := ride_times(leg)) is None:
                step = step._replace(cancelled=True)
            elif not leg.headway_s:  # Where trains only keep a gap, the next one will do.
                step = step._replace(start=times[0], end=times[1])
        yield step
        free, before = step.end, leg


def failures(plan: Itinerary, steps: list[Predicted], now: datetime) -> Iterator[Setback]:
    """What is still ahead and will not go as planned, the soonest first."""
    overdue = plan.back_by is not None and bool(steps) and steps[-1].end > plan.back_by + _LEEWAY
    for ride, ready, start, end, cancelled in steps:
        if not isinstance(ride, Ride) or ride.is_taxi or end <= now or ride.start > now + HORIZON:
            continue
        waits = ride.headway_s or ride.timed_transfer or ride.stays_aboard
        late = timedelta() if ride.headway_s else end - ride.end
        if cancelled:
            yield Setback("cancelled", ride)
        elif not waits and start >= now and ready > start + _LEEWAY:
            yield Setback("missed", ride)
        elif late >= BADLY_LATE or (overdue and late > _LEEWAY):
            yield Setback("late", ride, late)


def news_for(card: Card, network: Network, now: datetime) -> tuple[Itinerary, list[Setback]] | None:
    """The day at stake and its failures, if the rider has not been told of the first."""
    soon = next((day for day in card.days if now < day.finish + HORIZON and day.depart < now + HORIZON), None)
    day = day_underway(card.days, now) or soon
    if day is None or network.live is None:
        return None
    found = list(failures(day, list(predict(day, network.live.ride_times)), now))
    return (day, found) if any(failure.key not in card.warned for failure in found) else None


async def alert(turn: Turn, card: Card, network: Network) -> None:
    """Sends one message: what has gone wrong, and the plan from where the rider can next change course."""
    now = turn.now(network)
    if network.live is None or (news := news_for(card, network, now)) is None:
        return
    day, found = news
    ride = found[0].ride
    train = say("bot.train", time=clock(ride.start), line=ride.line, station=ride.origin.station)
    trouble = say(f"bot.alert_{found[0].kind}", train=train, length=length(found[0].late))
    # Noted first: a message that cannot be sent is not tried again at every look.
    card = replace(card, warned=(*card.warned, *(failure.key for failure in found)))
    turn.store.note_warning(card)
    try:
        request = _what_remains(day, list(predict(day, network.live.ride_times)), network, now)
        new = replace(turn.card(card.network, card), warned=card.warned)
        if card.itinerary is None:  # The trip's other days keep their reminders.
            turn.store.drop_reminders_until(card, day.finish.timestamp())
            new = replace(new, trip=card.id)
        new = await show_plan(turn, new, request, [trouble], card if card.itinerary else None)
        reminders.schedule(turn, new)
    except InputError as error:
        await turn.say(trouble, error.message)


def _what_remains(plan: Itinerary, steps: list[Predicted], network: Network, now: datetime) -> Request:
    if now < plan.depart:
        return to_follow(plan, now)
    leg, _, start, end, cancelled = next(step for step in steps if step.end > now or step.cancelled)
    begun = start <= now and not cancelled
    place, leaves = (leg.target, end) if begun else (leg.origin, now)
    over = leg.end if begun else leg.start
    done = [plan.request.stops[visit.stop] for visit in plan.visits if visit.end <= over]
    return remainder(plan.request, origin_at(plan, place, leaves, network), done)
