"""Answers words about a trip: a new one, a change to the last, a what-if, or news from the way."""

import contextlib
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial

from bot.dialogue import actions, welcome
from bot.dialogue.buttons import Action, Choice
from bot.dialogue.keywords import means, take_clauses
from bot.dialogue.plans import pinned, show_plan
from bot.dialogue.tours import next_occasion
from bot.dialogue.turn import Turn
from bot.dialogue.underway import OVERTIME, is_underway, remainder
from bot.storage.records import Card, Command, Move, Words
from bot.storage.store import Store
from planner.formats.values import parse_clock, parse_date
from planner.language.reading import Answer, Here, Reading, read
from planner.model import ANY_TIME, InputError, Itinerary, Question, Request
from planner.network.model import Network
from planner.phrases import say
from planner.places.gazetteer import gazetteer
from planner.views.text import block, bold, dim
from planner.wording import length

FARTHEST_STATION_M = 30_000
_WALK_M = 1500
# What may be asked for along with a trip, in the order in which it is done.
_EXTRAS = (Action.REMIND, Action.MAP, Action.CALENDAR, Action.SIMULATE)
_QUESTION_OPEN_S = 3600  # to a typed answer; its buttons last


async def answer(turn: Turn, words: Words) -> None:
    last, network = _last_plan(turn), await turn.network()
    reading, extras = await _read(turn, words, network, last)
    if reading.small_talk and not (extras and last):
        await welcome.hint(turn, has_plan=last is not None)
    elif reading.questions and not reading.small_talk:
        await _ask(turn, words, reading.questions, last)
    else:
        card = await _plan(turn, reading, last, network)
        for action in extras:
            if action is not Action.SIMULATE:
                await actions.act(turn, card, action)
        if words.simulate or reading.what_ifs or Action.SIMULATE in extras:
            await actions.simulate(turn, card, reading.what_ifs, reading.notes if card is last else ())


def _last_plan(turn: Turn) -> Card | None:
    last = turn.current_plan()
    return last if last is not None and last.network == turn.network_name else None


async def _read(
    turn: Turn, words: Words, network: Network, last: Card | None
) -> tuple[Reading, list[Action]]:
    now, (text, extras) = turn.now(network), await turn.quick(partial(take_clauses, words.text, _EXTRAS))
    read_after = partial(read, text, network, now, home=turn.home, start=turn.here, answers=words.answers)
    if last is None or (plan := last.itinerary) is None:
        return await turn.quick(read_after), extras
    lapsed = plan.finish + OVERTIME < now
    reading = await turn.quick(partial(read_after, _to_follow(plan, now)))
    # After a tour that is over, or a location, a lone place is somewhere to go and not a change.
    located_since = turn.here is not None and turn.rider.here_since >= last.written
    lone_place = (lapsed or located_since) and await turn.quick(
        partial(_parses, text, gazetteer(network).resolve)
    )
    return await turn.quick(read_after) if lone_place or (lapsed and reading.here) else reading, extras


def _to_follow(plan: Itinerary, now: datetime) -> Request:
    """The request that a follow-up changes. One for "now" stays so; others keep their day until over."""
    asked = plan.request
    if asked.depart is not None or asked.date is not None or plan.depart > now + timedelta(minutes=1):
        asked = replace(pinned(plan), depart=ANY_TIME) if asked.depart == ANY_TIME else pinned(plan)
    return next_occasion(asked, now) if plan.finish + OVERTIME < now else asked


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
    if not reading.follow_up and request.start == turn.here:
        notes.append(say("bot.from_here"))
    succeeds = last if reading.follow_up else None
    card = replace(turn.card(follows=last), safer=succeeds is not None and succeeds.safer)
    return await show_plan(turn, card, request, notes, succeeds)


async def _ask(turn: Turn, words: Words, questions: tuple[Question, ...], last: Card | None) -> None:
    first, *others = questions
    rows = [[Choice(choice, _answered(words, first, choice))] for choice in first.choices]
    how = say("bot.tap_or_type" if rows else "bot.type_or_edit")
    more = [dim(say("bot.more_questions", count=len(others)))] if others else []
    card = replace(turn.card(follows=last), pending=words)
    await turn.offer([block(bold(first.text), dim(how), *more)], rows, card)


def _answered(words: Words, question: Question, choice: str) -> Words:
    return words._replace(answers=(*words.answers, Answer.to(question, choice)))


def open_question(store: Store, user: int, chat: int, now: float) -> Card | None:
    asked = store.latest_question(user, chat)
    return asked if asked is not None and now <= asked.written + _QUESTION_OPEN_S else None


async def typed_answer(turn: Turn, text: str) -> Words | Command | None:
    """What waits on the open question, with its answer, if the text is a lone place, time or date."""
    asked = (
        open_question(turn.store, turn.user, turn.chat, turn.incoming.sent) if turn.replaces is None else None
    )
    if asked is None or asked.pending is None or asked.network != turn.network_name:
        return None
    network = await turn.network()
    is_one_value = partial(_parses, text, gazetteer(network).resolve, parse_clock, parse_date)
    if not (means(text, "skip") or await turn.quick(is_one_value)):
        return None
    turn.replaces = replace(asked, posted=())  # The answer goes below what the rider has just typed.
    if isinstance(asked.pending, Command):
        return asked.pending._replace(argument="" if means(text, "skip") else text)
    reading, _ = await _read(turn, asked.pending, network, _last_plan(turn))
    if not reading.questions:
        turn.replaces = None
        return None
    return _answered(asked.pending, reading.questions[0], text)


async def drop_question(turn: Turn) -> None:
    """Closes the open question, so that the next place that is typed is not taken for its answer."""
    if asked := turn.store.latest_question(turn.user, turn.chat):
        turn.store.update_card(replace(asked, pending=None))
    await turn.say(say("bot.all_right"))


def _parses(text: str, *parsers: Callable[[str], object]) -> bool:
    for parse in parsers:
        with contextlib.suppress(InputError):
            parse(text)
            return True
    return False


async def locate(turn: Turn) -> None:
    """Answers a shared location. The coordinates are not kept, only the station nearest to them."""
    network = await turn.network()
    station, metres = gazetteer(network).nearest(turn.incoming.lat, turn.incoming.lon)
    name, away = gazetteer(network).reference(station), _distance(metres)
    if metres > FARTHEST_STATION_M:
        raise InputError(say("bot.too_far", station=name, distance=away))
    turn.save_rider(replace(turn.rider, here=name, here_since=turn.incoming.sent))
    nearest = say("bot.nearest" if metres <= _WALK_M else "bot.nearest_but_far", station=name, distance=away)
    words, last = block(bold(nearest), say("bot.where_from_here")), _last_plan(turn)
    if last is None or last.itinerary is None:
        await turn.say(words)
        return
    onward = is_underway(last.itinerary, turn.now(network))
    label = say("bot.button_onward" if onward else "bot.button_from_here")
    await turn.offer(
        [words], [[Choice(label, Move(network.stations[station].id, onward))]], turn.card(follows=last)
    )


async def move(turn: Turn, to: Move) -> None:
    last, network = _last_plan(turn), await turn.network()
    station = next((at for at, each in enumerate(network.stations) if each.id == to.station_id), None)
    if last is None or last.itinerary is None or station is None:
        raise InputError(say("bot.stale_button"))
    start = gazetteer(network).reference(station)
    request = replace(_to_follow(last.itinerary, turn.now(network)), start=start, start_label=None)
    await _plan(
        turn, Reading(here=Here(station)) if to.onward else Reading(request, follow_up=True), last, network
    )


def _distance(metres: float) -> str:
    return f"{round(metres, -1):.0f} m" if metres < 995 else f"{metres / 1000:,.1f} km"
