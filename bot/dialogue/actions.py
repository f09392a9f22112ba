"""What the buttons under a plan do."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta
from functools import partial

from bot.dialogue import reminders
from bot.dialogue.buttons import Action
from bot.dialogue.plans import pinned, show_plan
from bot.dialogue.turn import Turn
from bot.exchange import Attachment
from bot.storage.records import Card
from bot.workers import jobs
from planner.model import InputError, Itinerary, Request, WhatIf
from planner.phrases import say, translate
from planner.views.itinerary import summary, title
from planner.views.text import block, dim
from planner.wording import length
from sim.report.words import report_blocks

START_STEP = timedelta(minutes=30)
STAY_STEP = timedelta(minutes=15)
SHORTEST_STAY = timedelta(minutes=5)


async def act(turn: Turn, card: Card, action: Action) -> None:
    if (plan := card.itinerary) is None:
        return
    match action:
        case Action.MAP:
            picture = await turn.heavy(partial(jobs.tour_map, plan, card.network, turn.language))
            await turn.attach(Attachment("picture", "map.png", picture, _caption(plan, turn.language)))
        case Action.CALENDAR:
            file = await turn.quick(partial(jobs.calendar, plan, turn.language))
            name = f"railbee-{plan.depart.date()}.ics"
            await turn.attach(Attachment("file", name, file, _caption(plan, turn.language)))
        case Action.SIMULATE:
            await simulate(turn, card)
        case Action.REMIND:
            await reminders.start(turn, card)
        case Action.UNREMIND:
            await reminders.stop(turn, card)
        case _:
            await _adjust(turn, card, plan, action)


async def simulate(
    turn: Turn, card: Card, what_ifs: Sequence[WhatIf] = (), notes: Sequence[str] = ()
) -> None:
    if (plan := card.itinerary) is None:
        raise InputError(say("bot.no_plan"))
    if what_ifs:
        plan = replace(plan, request=replace(plan.request, delays=tuple(what_ifs)))
    report, chart = await turn.heavy(partial(jobs.simulation, plan, card.network, turn.language))
    await turn.say(*(block(dim(note)) for note in notes), *report_blocks(report, turn.language))
    await turn.attach(Attachment("picture", "chart.png", chart, translate(title(plan), turn.language)))


def _caption(plan: Itinerary, language: str) -> str:
    return "\n".join(translate(line, language) for line in (title(plan), summary(plan)))


async def _adjust(turn: Turn, card: Card, plan: Itinerary, action: Action) -> None:
    """Plans again with one change: in place for a tap, and below them for typed words."""
    if turn.incoming.kind == "tap":
        turn.replaces = card
    request, notes = pinned(plan), list[str]()
    if not (turn.resumed and card.ticket == turn.ticket):  # Otherwise the change outlived the crash.
        request = _changed(request, plan, action)
    if action in (Action.SHORTER, Action.LONGER):
        notes.append(say("bot.stays_now", stays=_stays(request)))
    if action is Action.EARLIER and plan.depart - START_STEP < turn.now(await turn.network(card.network)):
        notes.append(say("bot.start_passed"))
    safer = {Action.SAFER: True, Action.FASTEST: False}.get(action, card.safer)
    await show_plan(turn, replace(turn.card(card.network, card), safer=safer), request, notes, succeeds=card)


def _changed(request: Request, plan: Itinerary, action: Action) -> Request:
    if action in (Action.EARLIER, Action.LATER):
        start = plan.depart + (START_STEP if action is Action.LATER else -START_STEP)
        return replace(request, date=start.date(), depart=start.time())
    if action not in (Action.SHORTER, Action.LONGER):
        return request

    def changed(stay: timedelta) -> timedelta:
        return (
            stay + STAY_STEP if action is Action.LONGER else max(stay - STAY_STEP, min(stay, SHORTEST_STAY))
        )

    stops = tuple(s if s.stay is None else replace(s, stay=changed(s.stay)) for s in request.stops)
    common = next((changed(request.stay_at(s)) for s in request.stops if s.stay is None), request.stay)
    return replace(request, stops=stops, stay=common)


def _stays(request: Request) -> str:
    stays = sorted({request.stay_at(stop) for stop in request.stops}) or [timedelta()]
    if len(stays) == 1:
        return length(stays[0])
    return say("bot.stay_range", shortest=length(stays[0]), longest=length(stays[-1]))
