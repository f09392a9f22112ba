"""Buttons, and the few bytes that each carries. Those come back from the rider, and may be anything."""

from collections.abc import Iterable, Sequence
from enum import StrEnum
from typing import NamedTuple

from bot.exchange import Button, Keyboard
from bot.storage.records import Card, Effect
from bot.storage.serialise import mark_of
from planner.phrases import say, translate


class Action(StrEnum):
    EARLIER = "earlier"
    LATER = "later"
    SHORTER = "shorter"
    LONGER = "longer"
    SAFER = "safer"
    FASTEST = "fastest"
    MAP = "map"
    SIMULATE = "simulate"
    CALENDAR = "calendar"
    REMIND = "remind"
    UNREMIND = "unremind"
    CHOOSE = "choose"
    EXAMPLE = "example"  # the only one that belongs to no card, and so to nobody


# Each of these can be typed too.
ON_PLANS = tuple(action for action in Action if action not in (Action.CHOOSE, Action.EXAMPLE))


class Tap(NamedTuple):
    action: Action
    card: str = ""
    detail: str = ""

    @property
    def data(self) -> str:
        return ":".join(self)


class Choice(NamedTuple):
    label: str
    effect: Effect


def read_tap(data: str) -> Tap | None:
    if not (data.isascii() and data.isprintable()):
        return None
    try:
        action, card, detail = data.split(":")
        return Tap(Action(action), card, detail)
    except ValueError:
        return None


def button(action: Action, card: Card, language: str) -> Button:
    return Button(translate(say(f"bot.button_{action}"), language), Tap(action, card.id).data)


def plan_keyboard(card: Card, language: str) -> Keyboard:
    """Only the buttons that can do something for this plan."""
    plan = card.itinerary
    rows = [[Action.EARLIER, Action.LATER]]
    if plan and plan.request.stops:
        rows.append([Action.SHORTER, Action.LONGER])
    if plan and plan.legs:
        rows.append([Action.FASTEST if card.safer else Action.SAFER, Action.SIMULATE])
        rows.append([Action.MAP, Action.CALENDAR, Action.REMIND])
    return tuple(tuple(button(action, card, language) for action in row) for row in rows)


def choice_keyboard(card: Card, rows: Iterable[Sequence[Choice]], language: str) -> Keyboard:
    return tuple(
        tuple(
            Button(translate(label, language), Tap(Action.CHOOSE, card.id, mark_of(effect)).data)
            for label, effect in row
        )
        for row in rows
    )
