"""Answers words about a trip: a new one, a change, a question, a what-if, or news from the way."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, time, timedelta
from functools import partial

from bot.dialogue import actions, clarifying, inquiries, simulations, underway, welcome
from bot.dialogue.buttons import Action, Choice
from bot.dialogue.ellipsis import completed
from bot.dialogue.glance import glance
from bot.dialogue.plans import make_plan, next_occasion, show_plan, undo
from bot.dialogue.turn import Turn
from bot.dialogue.understanding import last_plan, understand
from bot.storage.records import Card, Restore, SimulationRequest, Words
from planner.language.outcome import Act, Reading
from planner.language.reading import Answer
from planner.model import USUAL, InputError, Itinerary, Request
from planner.phrases import say
from planner.views.text import block
from planner.wording import clock, excerpt, length

LONG_PAST = timedelta(hours=2)  # a start with no day that lies further back is tomorrow's


async def answer(turn: Turn, words: Words) -> None:
    last = last_plan(turn)
    if turn.inquiry is not None and not words.answers:
        network = await turn.network()
        if again := await turn.quick(
            partial(completed, words.text, turn.inquiry, network, turn.now(network))
        ):
            await inquiries.answer(turn, again, last)
            return
    reading, extras = await understand(turn, words, last)
    if not words.answers:
        turn.speak(reading.language)
    if reading.questions and not reading.small_talk:
        await clarifying.ask(turn, words, reading, last)
    elif _only_asks(reading, last):
        await _answer_aside(turn, reading, last)
    elif reading.request or reading.here or reading.what_ifs or (extras and last):
        await _plan_and_more(turn, words, reading, extras, last)
    elif reading.act or reading.runs:
        await _perform(turn, reading, last)
    else:
        await welcome.hint(turn, has_plan=last is not None)


def _only_asks(reading: Reading, last: Card | None) -> bool:
    """Whether it is a question and no more. A journey that is only asked about does not displace a plan."""
    if not (reading.inquiries or reading.unknown_topics) or reading.here or reading.what_ifs:
        return False
    request = reading.request
    return request is None or (last is not None and not request.stops and not reading.follow_up)


async def _answer_aside(turn: Turn, reading: Reading, last: Card | None) -> None:
    if reading.unknown_topics:
        await turn.say(block(*reading.unknown_topics))
    if reading.request is None:
        for inquiry in reading.inquiries:
            await inquiries.answer(turn, inquiry, last, reading.notes)
        return
    plan = await make_plan(turn, (await _as_assumed(turn, reading.request))[0], turn.network_name)
    aside = replace(turn.card(), plan=plan)
    for inquiry in reading.inquiries:
        await inquiries.answer(turn, inquiry, aside)
    if isinstance(plan, Itinerary):
        take = Choice(say("bot.button_take"), Restore(turn.store.add_version(aside)))
        blocks = [*glance(plan, reading.notes, turn.language), block(say("bot.plan_unchanged"))]
        await turn.offer(blocks, [[take]], turn.card(follows=last))


async def _plan_and_more(
    turn: Turn, words: Words, reading: Reading, extras: Sequence[Action], last: Card | None
) -> None:
    notes = (*reading.unknown_topics, *reading.notes)
    if reading.here is not None and last is not None:
        card = await underway.replan(turn, last, reading.here, reading.request, notes)
    elif reading.request is not None:
        card = await _plan(turn, reading, reading.request, notes, last)
    else:
        card = _needed(last)
    for inquiry in reading.inquiries:
        await inquiries.answer(turn, inquiry, card)
    for action in extras:
        if action is not Action.SIMULATE:
            await actions.act(turn, card, action)
    full = words.simulate or reading.runs is not None or Action.SIMULATE in extras
    if full or reading.what_ifs:
        asked = SimulationRequest(reading.what_ifs, reading.runs)
        await simulations.simulate(turn, card, asked, notes if card is last else (), full)


async def _plan(
    turn: Turn,
    reading: Reading,
    request: Request,
    notes: Sequence[str],
    last: Card | None,
    pending: Words | None = None,
    choices: Sequence[Sequence[Choice]] = (),
) -> Card:
    request, assumed = await _as_assumed(turn, request)
    succeeds = last if reading.follow_up else None
    card = replace(turn.card(follows=last), safer=succeeds is not None and succeeds.safer, pending=pending)
    return await show_plan(turn, card, request, (*notes, *assumed), succeeds, choices)


async def _as_assumed(turn: Turn, request: Request) -> tuple[Request, list[str]]:
    """The request with what the conversation takes for granted, and the notes that say so."""
    notes: list[str] = []
    now, start = turn.now(await turn.network()), request.depart
    if (
        request.date is None
        and isinstance(start, time)
        and datetime.combine(now, start, now.tzinfo) < now - LONG_PAST
    ):
        notes.append(say("bot.means_tomorrow", time=clock(start)))
        request = next_occasion(request, now)
    if request.stay is None:
        usual = turn.rider.stay_s
        request = replace(request, stay=USUAL if usual is None else timedelta(seconds=usual))
        if usual is not None and any(stop.stay is None for stop in request.stops):
            notes.append(say("bot.usual_stay", stay=length(usual)))
    if request.start == turn.here and request.start_label is None:
        request = replace(request, start_label=turn.words(say("bot.your_location")))
        notes.append(say("bot.from_here"))
    return request, notes


async def _perform(turn: Turn, reading: Reading, last: Card | None) -> None:
    match reading.act:
        case Act.UNDO:
            await take_back(turn, "")
        case Act.NEVER_MIND:
            await never_mind(turn, "")
        case Act.DONT_KNOW:
            await _keep_trip(turn, last)
        case Act.WHAT_NEXT:
            await underway.what_next(turn, _needed(last))
        case Act.HELP:
            await welcome.show_help(turn, "")
        case Act.HELLO:
            await welcome.start(turn, "")
        case Act.THANKS:
            await turn.say(say("bot.welcome"))
        case Act.CONTENT:
            await turn.say(say("bot.all_right"))
        case _:
            await simulations.again(turn, _needed(last), reading.runs)


async def take_back(turn: Turn, _words: str) -> None:
    """Undoes the last message: one that raised a question has changed nothing yet."""
    await (turn.say(say("bot.all_right")) if clarifying.close_question(turn) else undo(turn))


async def never_mind(turn: Turn, _words: str) -> None:
    clarifying.close_question(turn)
    await turn.say(say("bot.all_right"))


async def _keep_trip(turn: Turn, last: Card | None) -> None:
    """After "I don't know", plans the trip without what is in doubt. The question stays open either way."""
    asked = clarifying.asked_of(turn)
    if asked is None or (pending := await clarifying.reopen(turn, asked)) is None:
        await (turn.say(say("bot.all_right")) if asked else welcome.hint(turn, has_plan=last is not None))
        return
    (words, reading), last = pending, last_plan(turn)
    question = reading.questions[0]
    rest = reading
    if question.about:
        rest, _ = await understand(turn, clarifying.answered(words, Answer.skip(question)), last)
    if rest.request is None:
        await clarifying.ask(turn, words, reading, last, say("bot.trip_kept"))
        return
    notes = (say("bot.planned_without", words=excerpt(question.about)), *rest.notes)
    await _plan(turn, rest, rest.request, notes, last, words, clarifying.choices(words, question))


def _needed(plan: Card | None) -> Card:
    if plan is None:
        raise InputError(say("bot.no_plan"))
    return plan
