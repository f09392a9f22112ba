"""What passes between a rider and the conversation, whatever carries it."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, Protocol

from planner.views.text import Block


class Address(NamedTuple):
    chat: int
    topic: int | None = None
    group: bool = False


@dataclass(frozen=True)
class Incoming:
    # moved: a live location has changed; alert: nobody wrote, and the bot speaks first
    kind: Literal["text", "edit", "tap", "location", "moved", "alert"]
    address: Address
    user: int
    message: int  # the rider's own, or for a tap the one that carries the button
    sent: float  # Unix time; a message may have waited for hours
    text: str = ""  # for a tap, the button's data
    language: str = ""  # of the rider's device
    reply_to: int | None = None
    lat: float = 0.0
    lon: float = 0.0


class Button(NamedTuple):
    label: str
    data: str


Keyboard = tuple[tuple[Button, ...], ...]


@dataclass(frozen=True)
class Reply:
    blocks: tuple[Block, ...]
    keyboard: Keyboard = ()
    answers: int | None = None  # in a group, the message to quote
    optional: bool = False  # not worth waiting out trouble for
    asks: bool = False  # it wants a typed answer


@dataclass(frozen=True)
class Attachment:
    kind: Literal["picture", "file"]
    name: str
    content: bytes
    caption: str


class Posted(NamedTuple):
    """One message of a reply. The digest tells whether an edit would change it."""

    message: int
    digest: str = ""


class Undeliverable(Exception):
    """A reply was refused, or could not be sent for a long time."""


class Blocked(Undeliverable):
    """The chat wants no more messages."""


class Channel(Protocol):
    async def show(self, address: Address, reply: Reply, over: tuple[Posted, ...] = ()) -> tuple[Posted, ...]:
        """Sends a reply, or puts it in the place of an earlier one."""

    async def attach(self, address: Address, attachment: Attachment) -> None: ...

    def has_room(self, address: Address) -> bool:
        """Whether a message that nobody asked for would hold up none that somebody did."""
