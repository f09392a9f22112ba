"""Buttons, and the few bytes that each carries. Those come back from the rider, and may be anything."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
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
    DIRECTIONS = "directions"
    FARE = "fare"
    WHY = "why"
    FIGURES = "figures"  # of the last what-if
    DAY = "day"
    TRIP = "trip"
    MISSED = "missed"
    SKIP_NEXT = "skip_next"
    CHOOSE = "choose"
    EXAMPLE = "example"  # the only one that belongs to no card, and so to nobody


_NOT_KEYWORDS = (Action.FARE, Action.WHY, Action.FIGURES, Action.DAY, Action.CHOOSE, Action.EXAMPLE)
ON_PLANS = tuple(action for action in Action if action not in _NOT_KEYWORDS)  # typed as a set phrase
_DAYS_A_ROW = 4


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
    """Only the buttons that can do something for this plan. Scripts press them by number: add at the end."""
    plan, rides = card.itinerary, any(day.legs for day in card.days)
    rows = [[Action.EARLIER, Action.LATER]]
    if card.plan and card.plan.request.stops:
        rows.append([Action.SHORTER, Action.LONGER])
    if rides:
        rows.append([Action.FASTEST if card.safer else Action.SAFER] * (plan is not None) + [Action.SIMULATE])
        rows.append([Action.MAP, Action.CALENDAR, Action.REMIND])
        rows.append(
            [Action.DIRECTIONS, Action.FARE] + [Action.WHY] * (plan is not None and len(plan.visits) > 1)
        )
    if card.trip:
        rows.append([Action.TRIP])
    buttons = tuple(tuple(button(action, card, language) for action in row) for row in rows)
    return buttons if plan else _day_buttons(card, language) + buttons


def _day_buttons(card: Card, language: str) -> Keyboard:
    days = [
        Button(translate(say("bot.button_day", number=n), language), Tap(Action.DAY, card.id, str(n)).data)
        for n in range(1, len(card.days) + 1)
    ]
    return tuple(tuple(days[at : at + _DAYS_A_ROW]) for at in range(0, len(days), _DAYS_A_ROW))


def with_choices(card: Card, rows: Iterable[Sequence[Choice]]) -> Card:
    return replace(card, choices={mark_of(effect): effect for row in rows for _, effect in row})


def choice_keyboard(card: Card, rows: Iterable[Sequence[Choice]], language: str) -> Keyboard:
    return tuple(
        tuple(
            Button(translate(label, language), Tap(Action.CHOOSE, card.id, mark_of(effect)).data)
            for label, effect in row
        )
        for row in rows
    )
