"""Sends each message or tap to the part of the dialogue that answers it."""

import re
from collections.abc import Awaitable, Callable
from dataclasses import replace

from bot.dialogue import (
    actions,
    clarifying,
    locations,
    plans,
    settings,
    stations,
    tours,
    trains,
    trips,
    welcome,
)
from bot.dialogue.buttons import ON_PLANS, Action, Tap, read_tap
from bot.dialogue.keywords import language_of_phrase, meaning_of, means, numbered
from bot.dialogue.turn import Turn
from bot.exchange import Posted
from bot.storage.records import Command, Effect, Move, Restore, Setting, Words
from planner.model import InputError
from planner.phrases import say
from planner.wording import excerpt

_COMMAND = re.compile(r"/(\w+)(.*)", re.DOTALL)
_ON_OTHER_MESSAGES = (Action.UNREMIND, Action.FIGURES)  # than that of the card which they name


async def _plan(turn: Turn, words: str) -> None:
    await (trips.answer(turn, Words(words)) if words else welcome.hint(turn))


async def _simulate(turn: Turn, words: str) -> None:
    await (trips.answer(turn, Words(words, simulate=True)) if words else _act_on_last(turn, Action.SIMULATE))


COMMANDS: dict[str, Callable[[Turn, str], Awaitable[None]]] = {
    "start": welcome.start,
    "help": welcome.show_help,
    "plan": _plan,
    "simulate": _simulate,
    "stations": stations.stations,
    "home": settings.home,
    "save": tours.save,
    "tours": tours.open_tour,
    "unsave": tours.unsave,
    "settings": settings.settings,
    "forget": settings.forget,
}
_UNLISTED = {"cancel": trips.never_mind, "undo": trips.take_back}


async def answer(turn: Turn) -> None:
    incoming = turn.incoming
    turn.inquiry = turn.context.inquiries.pop((turn.chat, turn.user), None)
    if incoming.kind == "tap":
        await _tapped(turn, read_tap(incoming.text))
        return
    command = _COMMAND.match(incoming.text.strip())
    if incoming.kind == "edit" and command and command[1].lower() != "plan":
        raise InputError(say("bot.edited_command"))
    if incoming.kind == "edit" or turn.resumed:
        turn.replaces = turn.store.card_answering(turn.user, turn.chat, incoming.message)
    if incoming.kind == "location":
        if answered := await locations.shared(turn):
            await _apply(turn, answered)
    elif text := incoming.text.strip():
        answered = None if command else await clarifying.typed_answer(turn, text)
        await _apply(turn, answered or Words(text))
    else:
        await turn.say(say("bot.text_only"))


async def _apply(turn: Turn, effect: Effect) -> None:
    match effect:
        case Words(text, (), False):
            await _typed(turn, text)
        case Words():
            await trips.answer(turn, effect)
        case Command(name, argument):
            await COMMANDS[name](turn, argument)
        case Setting():
            await settings.show(turn, effect)
        case Move():
            await locations.move(turn, effect)
        case Restore(card):
            await plans.restore(turn, card)


async def _typed(turn: Turn, text: str) -> None:
    command = _COMMAND.match(text)
    if command and (run := (COMMANDS | _UNLISTED).get(command[1].lower())):
        await run(turn, command[2].strip())
    elif action := meaning_of(text, ON_PLANS):
        turn.speak(None if command else language_of_phrase(text, action))
        await _act_on_last(turn, action)
    elif means(text, "go_home"):
        turn.speak(language_of_phrase(text, "go_home"))
        await trains.go_home(turn)
    elif number := numbered(text, Action.DAY):
        await _act_on_last(turn, Action.DAY, number)
    elif command:  # Only now, so that /map does what the word does.
        raise InputError(say("bot.unknown_command", command=excerpt(command[1])))
    else:
        await trips.answer(turn, Words(text))


async def _act_on_last(turn: Turn, action: Action, detail: str = "") -> None:
    if (card := turn.current_plan()) is None:
        raise InputError(say("bot.no_plan"))
    await actions.act(turn, card, action, detail)


async def _tapped(turn: Turn, tap: Tap | None) -> None:
    """Answers a tap. One that leads nowhere has been told so in its notice."""
    if tap is None:
        return
    if tap.action is Action.EXAMPLE:
        for number, text in enumerate(await welcome.examples(turn)):
            if tap.detail == str(number):
                await trips.answer(turn, Words(text))
        return
    if (card := turn.store.card(turn.user, turn.chat, tap.card)) is None:
        return
    # Telegram does not say which topic an old message is in.
    turn.incoming = replace(turn.incoming, address=card.address)
    # A crash can come between sending a card and learning its message's number.
    if tap.action not in _ON_OTHER_MESSAGES and all(p.message != turn.incoming.message for p in card.posted):
        card = replace(card, posted=(Posted(turn.incoming.message),))
    if tap.action is not Action.CHOOSE:
        await actions.act(turn, card, tap.action, tap.detail)
        return
    # A card that has moved on lacks the mark, so a second tap does not answer the next question.
    # After a crash it may have moved on without having been shown.
    choice = card.taken if turn.resumed and card.ticket == turn.ticket else card.choices.get(tap.detail)
    if choice is not None:
        turn.replaces = replace(card, taken=choice)
        await _apply(turn, choice)
