"""Answers words about a trip: a new one, a change to the last, a what-if, or news from the way."""

import contextlib
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial

from bot.dialogue import actions, welcome
from bot.dialogue.buttons import Action, Choice
from bot.dialogue.plans import pinned, show_plan
from bot.dialogue.settings import HOME
from bot.dialogue.tours import next_occasion
from bot.dialogue.turn import Turn
from bot.dialogue.underway import OVERTIME, is_underway, remainder
from bot.dialogue.words import means, take_clauses
from bot.storage.records import Card
from planner.formats.values import parse_clock, parse_date
from planner.language.reading import Reading, answer, read
from planner.model.errors import InputError, Question
from planner.model.itinerary import Itinerary
from planner.model.request import ANY_TIME, Request
from planner.network.model import Network
from planner.phrases import say
from planner.places.gazetteer import gazetteer
from planner.views.text import block, bold, dim
from planner.wording import length

SIMULATE = "/simulate "
FARTHEST_STATION_M = 30_000
_WALK_M = 1500
# What may be asked for along with a trip, in the order in which it is done.
_EXTRAS = (Action.REMIND, Action.MAP, Action.CALENDAR, Action.SIMULATE)
_QUESTION_OPEN_S = 3600  # to a typed answer; its buttons last


async def hear(turn: Turn, text: str, simulate: bool = False) -> None:
    last = turn.plan_meant()
    if last is not None and last.network != turn.network_name:
        last = None
    network = await turn.network()
    trip, extras = await turn.quick(partial(take_clauses, text, _EXTRAS))
    reading = await _read(turn, trip, network, last)
    if reading.small_talk and not (extras and last):
        await welcome.hint(turn, has_plan=last is not None)
    elif reading.questions and not reading.small_talk:
        await _ask(turn, SIMULATE * simulate, text, reading.questions, last)
    else:
        card = await _plan(turn, reading, last, network)
        for action in extras:
            if action is not Action.SIMULATE:
                await actions.act(turn, card, action)
        if simulate or reading.what_ifs or Action.SIMULATE in extras:
            await actions.simulate(turn, card, reading.what_ifs, reading.notes if card is last else ())


async def _read(turn: Turn, text: str, network: Network, last: Card | None) -> Reading:
    now = turn.now(network)
    read_after = partial(read, text, network, now, home=turn.home, start=turn.here)
    if last is None or (plan := last.itinerary) is None:
        return await turn.quick(read_after)
    previous, lapsed = _to_follow(plan, now), plan.finish + OVERTIME < now
    reading = await turn.quick(partial(read_after, next_occasion(previous, now) if lapsed else previous))
    # After a tour that is over, or a location, a lone place is somewhere to go and not a change.
    located_since = turn.here is not None and turn.rider.here_since >= last.written
    lone_place = (lapsed or located_since) and await turn.quick(
        partial(_parses, text, gazetteer(network).resolve)
    )
    return await turn.quick(read_after) if lone_place or (lapsed and reading.here) else reading


def _to_follow(plan: Itinerary, now: datetime) -> Request:
    """A plan for "now" stays one. Any other keeps the day that it was made for."""
    asked = plan.request
    if asked.depart is None and asked.date is None and plan.depart <= now + timedelta(minutes=1):
        return asked
    return replace(pinned(plan), depart=ANY_TIME) if asked.depart == ANY_TIME else pinned(plan)


async def _plan(turn: Turn, reading: Reading, last: Card | None, network: Network) -> Card:
    """The plan that the words are about: a new one, unless they only ask what if."""
    if reading.here is not None and last is not None and last.itinerary is not None:
        wanted = reading.request or last.itinerary.request
        request, notes = remainder(last.itinerary, wanted, reading.here, network, turn.now(network))
        return await show_plan(
            turn, turn.card(follows=last), request, (*reading.notes, *notes), succeeds=last
        )
    if reading.request is not None:
        return await _plan_afresh(turn, reading, reading.request, last)
    if last is None:
        raise InputError(say("bot.no_plan"))
    return last


async def _plan_afresh(turn: Turn, reading: Reading, request: Request, last: Card | None) -> Card:
    notes, usual = list(reading.notes), turn.rider.stay_s
    if usual is not None and request.stay is None and any(stop.stay is None for stop in request.stops):
        request = replace(request, stay=timedelta(seconds=usual))
        notes.append(say("bot.usual_stay", stay=length(usual)))
    start_assumed = say("reading.starts_at", place=request.start)
    if not reading.follow_up and request.start == turn.here:
        notes.append(say("bot.from_here"))
    elif request.start == turn.home:
        notes = [say("bot.from_home") if note == start_assumed else note for note in notes]
    succeeds = last if reading.follow_up else None
    card = replace(turn.card(follows=last), safer=succeeds is not None and succeeds.safer)
    return await show_plan(turn, card, request, notes, succeeds)


async def _ask(
    turn: Turn, command: str, text: str, questions: tuple[Question, ...], last: Card | None
) -> None:
    first, *others = questions
    rows = [[Choice(choice, command + answer(text, first, choice))] for choice in first.choices]
    how = say("bot.tap_or_type" if rows else "bot.type_or_edit")
    more = [dim(say("bot.more_questions", count=len(others)))] if others else []
    card = replace(turn.card(follows=last), unclear=command + text)
    await turn.offer([block(bold(first.text), dim(how), *more)], rows, card)


async def settled(turn: Turn, text: str) -> str:
    """A lone place, time or date answers the open question, and gives the whole of the earlier text again."""
    asked = turn.store.latest_question(turn.user, turn.chat) if turn.over is None else None
    if asked is None or asked.unclear is None or asked.network != turn.network_name:
        return text
    if turn.incoming.sent > asked.written + _QUESTION_OPEN_S:
        return text
    network = await turn.network()
    is_one_value = partial(_parses, text, gazetteer(network).resolve, parse_clock, parse_date)
    if not (means(text, "skip") or await turn.quick(is_one_value)):
        return text
    if asked.unclear == HOME:
        turn.over = replace(asked, posted=())
        return HOME if means(text, "skip") else HOME + text
    turn.over = asked
    unclear = asked.unclear.removeprefix(SIMULATE)
    trip, _ = await turn.quick(partial(take_clauses, unclear, _EXTRAS))
    questions = (await _read(turn, trip, network, turn.plan_meant())).questions
    if not questions:
        turn.over = None
        return text
    turn.over = replace(asked, posted=())  # The answer goes below what the rider has just typed.
    return SIMULATE * asked.unclear.startswith(SIMULATE) + answer(unclear, questions[0], text)


async def drop_question(turn: Turn) -> None:
    """So that the next place that is typed is not taken for its answer."""
    if asked := turn.store.latest_question(turn.user, turn.chat):
        turn.store.update_card(replace(asked, unclear=None))
    await turn.say(say("bot.all_right"))


def _parses(text: str, *parsers: Callable[[str], object]) -> bool:
    for parse in parsers:
        with contextlib.suppress(InputError):
            parse(text)
            return True
    return False


async def locate(turn: Turn) -> None:
    """The coordinates are not kept, only the station nearest to them."""
    network = await turn.network()
    station, metres = gazetteer(network).nearest(turn.incoming.lat, turn.incoming.lon)
    name, away = gazetteer(network).reference(station), _distance(metres)
    if metres > FARTHEST_STATION_M:
        raise InputError(say("bot.too_far", station=name, distance=away))
    turn.keep(replace(turn.rider, here=name, here_since=turn.incoming.sent))
    nearest = say("bot.nearest" if metres <= _WALK_M else "bot.nearest_but_far", station=name, distance=away)
    words, last = block(bold(nearest), say("bot.where_from_here")), turn.plan_meant()
    if last is None or last.itinerary is None or last.network != turn.network_name:
        await turn.say(words)
        return
    if is_underway(last.itinerary, turn.now(network)):
        choice = Choice(say("bot.button_onward"), f"I'm at {name}")
    else:
        choice = Choice(say("bot.button_from_here"), f"start at {name}")
    await turn.offer([words], [[choice]], turn.card(follows=last))


def _distance(metres: float) -> str:
    return f"{round(metres, -1):.0f} m" if metres < 995 else f"{metres / 1000:,.1f} km"
