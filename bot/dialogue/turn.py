"""One message or tap being answered, and the ways to answer it."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import TypeVar
from zoneinfo import ZoneInfo

from bot.dialogue.buttons import Choice, choice_keyboard, with_choices
from bot.dialogue.context import Context
from bot.exchange import Attachment, Incoming, Keyboard, Reply
from bot.storage.records import Card, RiderSettings
from bot.storage.store import HERE_KEPT_S, Store
from bot.workers import networks
from bot.workers.networks import NetworkVersion
from planner.language.outcome import Inquiry
from planner.network.model import Network
from planner.phrases import LANGUAGES, translate
from planner.views.text import Block, block, translated

Result = TypeVar("Result")


def language_of(rider: RiderSettings, device: str) -> str:
    """The one that the rider chose, else that of their last words, else their device's."""
    spoken = rider.language or rider.spoken or device.partition("-")[0].lower()
    return spoken if spoken in LANGUAGES else LANGUAGES[0]


@dataclass
class Turn:
    context: Context
    incoming: Incoming
    ticket: int
    rider: RiderSettings
    resumed: bool = False  # after a restart, so a part of it may have been done
    replaces: Card | None = None  # the card that the answer takes the place of
    inquiry: Inquiry | None = None  # what the rider asked in the message before this one

    @property
    def store(self) -> Store:
        return self.context.store

    @property
    def user(self) -> int:
        return self.rider.id

    @property
    def chat(self) -> int:
        return self.incoming.address.chat

    @property
    def language(self) -> str:
        return language_of(self.rider, self.incoming.language)

    @property
    def network_name(self) -> str:
        """The rider's choice, for as long as that network is there."""
        chosen = self.rider.network
        known = self.context.networks
        return chosen if chosen and chosen in known.offered().values() else known.default

    @property
    def home(self) -> str | None:
        return self.rider.home if self.rider.home_network == self.network_name else None

    @property
    def here(self) -> str | None:
        """The location that was just shared."""
        return self.rider.here if self.written < self.rider.here_since + HERE_KEPT_S else None

    @property
    def written(self) -> float:
        """When the words were sent, which is what "tomorrow" counts from."""
        settles = (
            self.replaces is not None and self.replaces.pending is not None and self.incoming.kind != "edit"
        )
        return self.replaces.written if self.replaces and settles else self.incoming.sent

    async def network(self, name: str | None = None) -> Network:
        """The timetable alone, for its names and clocks."""
        name = name or self.network_name
        if name == self.context.setup.network:  # loaded at start
            return networks.network_named(name)
        return await self.quick(lambda: networks.network_named(name))

    def version(self, name: str) -> NetworkVersion:
        return self.context.networks.version(name)

    def locate(self, place: str) -> None:
        self.save_rider(replace(self.rider, here=place, here_since=self.incoming.sent))

    def speak(self, language: str | None) -> None:
        """Replies are in this language from now on, unless the rider has chosen one."""
        if language in LANGUAGES and language != language_of(
            replace(self.rider, language=None), self.incoming.language
        ):
            self.save_rider(replace(self.rider, spoken=language))

    def words(self, phrase: str) -> str:
        return translate(phrase, self.language)

    def settles(self, question: Card) -> None:
        """This message answers the question, whose card moves to below what the rider has just sent."""
        self.replaces = replace(question, posted=())

    def now(self, network: Network) -> datetime:
        return datetime.fromtimestamp(self.written, ZoneInfo(network.timezone))

    async def quick(self, job: Callable[[], Result]) -> Result:
        return await self.context.runner.quick(self.user, job)

    async def heavy(self, job: Callable[[], Result]) -> Result:
        return await self.context.runner.heavy(self.user, job)

    def save_rider(self, rider: RiderSettings) -> None:
        self.rider = rider
        self.store.save_rider(rider)

    def current_plan(self) -> Card | None:
        """The plan that these words may refer to: the one replied to, or else the latest."""
        if self.replaces is not None:  # The same words again refer to what they did the first time.
            return (
                self.store.card(self.user, self.chat, self.replaces.follows)
                if self.replaces.follows
                else None
            )
        quoted = self.incoming.reply_to
        card = self.store.plan_shown_in(self.user, self.chat, quoted) if quoted else None
        return card or self.store.latest_plan(self.user, self.chat)

    def card(self, network: str | None = None, follows: Card | None = None) -> Card:
        """A blank card, in the place of the one that this turn replaces."""
        address, name = self.incoming.address, network or self.network_name
        source = None if self.incoming.kind in ("tap", "alert") else self.incoming.message
        card = Card(
            self.user, address, name, self.written, self.ticket, source, follows.id if follows else None
        )
        if (old := self.replaces) is None:
            return card
        card = replace(card, id=old.id, source=old.source, follows=old.follows, taken=old.taken)
        return replace(card, posted=old.posted, revision=old.revision + 1)

    def reply(self, blocks: Iterable[Block], keyboard: Keyboard = (), asks: bool = False) -> Reply:
        quoted = None if self.incoming.kind in ("tap", "alert") else self.incoming.message
        return Reply(tuple(translated(blocks, self.language)), keyboard, quoted, asks=asks)

    def save_card(self, card: Card) -> None:
        """Stores a card. That comes before showing it, so that every button seen would outlive a crash."""
        if self.replaces is not None and self.replaces.id == card.id:
            self.store.update_card(card)
        else:
            self.store.add_card(card)
        self.replaces = None  # Whatever else this turn says comes after it.

    async def show(self, card: Card, reply: Reply) -> Card:
        card = replace(card, posted=await self.context.channel.show(card.address, reply, card.posted))
        self.store.update_posted(card)
        return card

    async def offer(
        self,
        blocks: Iterable[Block],
        rows: Sequence[Sequence[Choice]],
        card: Card | None = None,
        more: Keyboard = (),
    ) -> None:
        card = with_choices(card or self.card(), rows)
        self.save_card(card)
        await self.show(
            card,
            self.reply(blocks, choice_keyboard(card, rows, self.language) + more, card.pending is not None),
        )

    async def say(self, *parts: str | Block, keyboard: Keyboard = (), asks: bool = False) -> None:
        """Sends a plain reply. It takes the place of a question or a menu, but never of a plan."""
        reply = self.reply([block(part) if isinstance(part, str) else part for part in parts], keyboard, asks)
        if self.replaces is None or self.replaces.plan is not None:
            await self.context.channel.show(self.incoming.address, reply)
            return
        self.save_card(card := self.card())
        await self.show(card, reply)

    async def attach(self, attachment: Attachment) -> None:
        await self.context.channel.attach(self.incoming.address, attachment)
