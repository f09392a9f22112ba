"""What the buttons under a plan do."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta
from functools import partial

from bot.dialogue import inquiries, reminders, simulations, underway
from bot.dialogue.buttons import Action
from bot.dialogue.glance import as_named
from bot.dialogue.plans import pinned, present, restore, show_plan, undoable
from bot.dialogue.turn import Turn
from bot.exchange import Attachment
from bot.storage.records import Card, Plan, SimulationRequest
from bot.workers import jobs
from planner.language.outcome import Inquiry, Intent
from planner.model import InputError, Itinerary, Request
from planner.phrases import say, translate
from planner.planning.resolve import resolve
from planner.views.days import days_blocks
from planner.views.itinerary import itinerary_blocks, summary, title
from planner.views.text import Block
from planner.wording import length

START_STEP = timedelta(minutes=30)
STAY_STEP = timedelta(minutes=15)
SHORTEST_STAY = timedelta(minutes=5)
_OF_A_CARD = {
    Action.REMIND: reminders.start,
    Action.UNREMIND: reminders.stop,
    Action.MISSED: underway.missed_train,
    Action.SKIP_NEXT: underway.skip_next,
}


async def act(turn: Turn, card: Card, action: Action, detail: str = "") -> None:
    if (plan := card.plan) is None:
        return
    match action:
        case Action.DIRECTIONS:
            await turn.say(*_directions(plan, turn.language))
        case Action.FARE | Action.WHY:
            await inquiries.answer(
                turn, Inquiry(Intent.FARE if action is Action.FARE else Intent.EXPLAIN), card
            )
        case Action.MAP:
            picture = await turn.heavy(
                partial(jobs.tour_map, plan, turn.version(card.network), turn.language)
            )
            await turn.attach(Attachment("picture", "map.png", picture, _caption(card.days, turn.language)))
        case Action.CALENDAR:
            file = await turn.quick(partial(jobs.calendar, plan, turn.language))
            name = f"railbee-{card.days[0].depart.date()}.ics"
            await turn.attach(Attachment("file", name, file, _caption(card.days, turn.language)))
        case Action.SIMULATE | Action.FIGURES:
            await simulations.simulate(
                turn, card, card.simulated if action is Action.FIGURES else SimulationRequest()
            )
        case _ if action in _OF_A_CARD:
            await _OF_A_CARD[action](turn, card)
        case Action.DAY:
            await _open_day(turn, card, detail)
        case Action.TRIP:
            if card.trip is None:
                raise InputError(say("bot.no_trip_of_days"))
            await restore(turn, card.trip)
        case _:
            await _adjust(turn, card, plan, action)


def _directions(plan: Plan, language: str) -> list[Block]:
    return itinerary_blocks(plan, language) if isinstance(plan, Itinerary) else days_blocks(plan, language)


def _caption(days: Sequence[Itinerary], language: str) -> str:
    lines = (
        [title(as_named(days[0])), summary(days[0])] if len(days) == 1 else [say("bot.days", count=len(days))]
    )
    return "\n".join(translate(line, language) for line in lines)


async def _open_day(turn: Turn, card: Card, number: str) -> None:
    trip = turn.store.card(turn.user, turn.chat, card.trip) if card.trip else card
    if trip is None or trip.itinerary is not None:
        raise InputError(say("bot.no_trip_of_days"))
    if (day := {str(at): day for at, day in enumerate(trip.days, 1)}.get(number)) is None:
        raise InputError(say("bot.no_such_day", count=len(trip.days)))
    opened = replace(undoable(turn, turn.card(trip.network, card)), trip=trip.id)
    await present(turn, opened, day, [say("bot.day_of", number=number, count=len(trip.days))])


async def _adjust(turn: Turn, card: Card, plan: Plan, action: Action) -> None:
    """Plans again with one change: in place for a tap, and below them for typed words."""
    if turn.incoming.kind == "tap":
        turn.replaces = replace(card, pending=None)
    network, depart = await turn.network(card.network), card.days[0].depart
    request, notes = pinned(plan), list[str]()
    due = not (turn.resumed and card.ticket == turn.ticket)  # Otherwise the change outlived the crash.
    if action in (Action.EARLIER, Action.LATER) and due:
        start = depart + (START_STEP if action is Action.LATER else -START_STEP)
        request = replace(request, date=start.date(), depart=start.time())
        notes += [say("bot.start_passed")] if action is Action.EARLIER and start < turn.now(network) else []
    elif action in (Action.SHORTER, Action.LONGER):
        stays = [timedelta(seconds=s) for s in (await turn.quick(partial(resolve, request, network))).stays]
        if due:
            stays = [_stepped(stay, action) for stay in stays]
            request = _with_stays(request, stays, action)
        notes.append(say("bot.stays_now", stays=_range(stays or [timedelta()])))
    safer = {Action.SAFER: True, Action.FASTEST: False}.get(action, card.safer)
    await show_plan(turn, replace(turn.card(card.network, card), safer=safer), request, notes, succeeds=card)


def _stepped(stay: timedelta, action: Action) -> timedelta:
    return stay + STAY_STEP if action is Action.LONGER else max(stay - STAY_STEP, min(stay, SHORTEST_STAY))


def _with_stays(request: Request, stays: Sequence[timedelta], action: Action) -> Request:
    """A stay that the stops share remains shared, so that a stop added later has it too."""
    shared = isinstance(request.stay, timedelta)
    stops = tuple(
        stop if shared and stop.stay is None else replace(stop, stay=stay)
        for stop, stay in zip(request.stops, stays, strict=True)
    )
    common = _stepped(request.stay, action) if isinstance(request.stay, timedelta) else request.stay
    return replace(request, stops=stops, stay=common)


def _range(stays: Sequence[timedelta]) -> str:
    shortest, longest = length(min(stays)), length(max(stays))
    return shortest if len(set(stays)) == 1 else say("bot.stay_range", shortest=shortest, longest=longest)
