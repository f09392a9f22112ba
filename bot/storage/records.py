"""What the bot remembers."""

import secrets
from dataclasses import dataclass, field
from typing import NamedTuple

from bot.exchange import Address, Posted
from planner.model.itinerary import Itinerary
from planner.model.request import Request


@dataclass(frozen=True)
class RiderSettings:
    """A user's settings. None stands for the default."""

    id: int
    language: str | None = None
    network: str | None = None
    stay_s: int | None = None
    home: str | None = None
    home_network: str | None = None
    here: str | None = None  # the station nearest to a shared location
    here_since: float = 0.0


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
    itinerary: Itinerary | None = None
    original: str | None = None  # the card of which this plan is a later version
    safer: bool = False
    choices: tuple[str, ...] = ()  # tapping one is like typing it
    taken: str | None = None  # the choice that was last tapped
    unclear: str | None = None  # the text that it asks a question about
    posted: tuple[Posted, ...] = ()
    revision: int = 0  # how often it has been shown
    id: str = field(default_factory=lambda: secrets.token_urlsafe(9))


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
