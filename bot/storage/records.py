"""The records that the bot stores."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from bot.exchange import Address, Posted
from planner.language.reading import Answer
from planner.model import Itinerary, MultiDayPlan, Request, WhatIf

Plan = Itinerary | MultiDayPlan


def new_id() -> str:
    return secrets.token_urlsafe(9)


class Words(NamedTuple):
    """A rider's message as it was typed, with the answers to the questions that it raised."""

    text: str
    answers: tuple[Answer, ...] = ()
    simulate: bool = False


class Command(NamedTuple):
    name: str
    argument: str = ""


class Setting(NamedTuple):
    name: str  # stay (in seconds), language or network
    value: Any


class Move(NamedTuple):
    """A shared location's part in the last plan."""

    lat: float
    lon: float
    role: str  # start, stop or end; or onward: the start of what remains


class Restore(NamedTuple):
    """Makes a stored version of a plan the current one."""

    card: str


class SimulationRequest(NamedTuple):
    what_ifs: tuple[WhatIf, ...] = ()
    runs: int | None = None
    seed: int = 0


Effect = Words | Command | Setting | Move | Restore  # what tapping a choice does


@dataclass(frozen=True)
class RiderSettings:
    """A user's settings. None stands for the default."""

    id: int
    language: str | None = None
    network: str | None = None
    stay_s: int | None = None
    home: str | None = None
    home_network: str | None = None
    here: str | None = None  # a shared location
    here_since: float = 0.0
    spoken: str | None = None  # the language of the last message that showed one


@dataclass(frozen=True)
class Card:
    """A reply that can change in place: a plan, a question or a menu. Its buttons carry its id."""

    user: int
    address: Address
    network: str
    written: float  # when the text that it answers was sent
    ticket: int  # of the message or tap that last changed it
    source: int | None = None  # the message that it answers
    follows: str | None = None  # the card whose plan that text may refer to
    plan: Plan | None = None
    original: str | None = None  # the card of which this plan is a later version
    trip: str | None = None  # the card of the trip of which this plan is one day
    before: str | None = None  # the card with the plan that "undo" brings back
    safer: bool = False
    simulated: SimulationRequest = SimulationRequest()  # noqa: RUF009  (the last one, for "run again")
    warned: tuple[str, ...] = ()  # the failures that the rider has been told of
    choices: Mapping[str, Effect] = field(default_factory=dict)  # by the mark that each button carries
    taken: Effect | None = None  # the choice that was last tapped
    pending: Words | Command | None = None  # what waits for the answer to its question
    posted: tuple[Posted, ...] = ()
    revision: int = 0  # how often it has been shown
    id: str = field(default_factory=new_id)

    @property
    def itinerary(self) -> Itinerary | None:
        """Its plan, if that is of one day."""
        return self.plan if isinstance(self.plan, Itinerary) else None

    @property
    def tour(self) -> str:
        """What every version of its plan has in common."""
        return self.original or self.id

    @property
    def days(self) -> tuple[Itinerary, ...]:
        return days_of(self.plan) if self.plan else ()


def days_of(plan: Plan) -> tuple[Itinerary, ...]:
    return plan.days if isinstance(plan, MultiDayPlan) else (plan,)


class SavedTour(NamedTuple):
    name: str
    network: str
    request: Request


class Reminder(NamedTuple):
    id: int
    address: Address
    due: float
    text: str
    language: str
