"""The conversation: takes messages in, and sees that each is answered once, and each chat in order."""

import asyncio
import contextlib
import logging
import sqlite3
from collections import Counter
from collections.abc import Awaitable
from typing import Self

from bot.dialogue import clarifying, commands, locations, reminders, watch
from bot.dialogue.buttons import Action, read_tap
from bot.dialogue.context import Context
from bot.dialogue.turn import Turn, language_of
from bot.exchange import Blocked, Incoming, Undeliverable
from bot.storage.inbox import Inbox
from bot.storage.records import Reminder, RiderSettings
from bot.workers.limits import SlidingWindow
from bot.workers.tasks import Tasks
from planner.model import MINUTE, InputError, Unclear
from planner.network.model import Network
from planner.phrases import say, translate

log = logging.getLogger("railbee.bot")

MOST_ATTEMPTS = 3  # restarts, after which a message is taken to be what brings the bot down
_TICK_S = 1.0  # between looks for reminders that are due
_SWEEP_S = 600  # between erasures of what has expired
_GRACE_S = 3.0  # for answers to finish at shutdown
_SLOW_ACTIONS = (Action.MAP, Action.SIMULATE, Action.FIGURES, Action.SAFER)


class Conversation:
    """All chats. Within `async with`, it sends reminders and answers what an earlier run left unanswered."""

    def __init__(self, context: Context, inbox: Inbox) -> None:
        self._context, self._inbox = context, inbox
        self._limits = context.setup.limits
        self._answers, self._timers = Tasks(), Tasks()
        self._messages, self._refusals = SlidingWindow(MINUTE), SlidingWindow(MINUTE)
        self._backlog: Counter[int] = Counter()
        self._reminding: set[int] = set()

    async def __aenter__(self) -> Self:
        for ticket, incoming in self._inbox.unanswered():
            self._queue(ticket, incoming, resumed=True, after=None)
        self._timers.start(self._run_timers())
        if self._context.setup.live is not None:
            self._timers.start(self._watch_tours())
        return self

    async def __aexit__(self, *_error: object) -> None:
        """Stops. What is not answered in a moment stays in the inbox for the next run."""
        await self._answers.finish(_GRACE_S)
        for tasks in (self._answers, self._timers, self._context.forecasts.tasks):
            await tasks.cancel()

    def receive(
        self, incoming: Incoming, receipt: str | None = None, acknowledged: Awaitable[None] | None = None
    ) -> None:
        """Stores a message and queues its answer. One whose receipt has been seen is not answered again."""
        refusal = self._refusal(incoming)
        if incoming.kind == "moved":  # It comes every few seconds, and gets no answer.
            if not refusal:
                locations.follow(self._context.store, incoming)
        elif refusal:
            # Told once a minute, or the refusals would themselves crowd out the other users.
            if incoming.kind != "tap" and not self._refusals.spent(incoming.user):
                self._refusals.add(incoming.user)
                self._answers.start(self._refuse(incoming, refusal))
        elif (ticket := self._inbox.add(incoming, receipt)) is not None:
            self._messages.add(incoming.user)
            self._queue(ticket, incoming, resumed=False, after=acknowledged)

    def awaits_answer(self, chat: int, user: int) -> bool:
        """Whether that user has a question open there."""
        return clarifying.open_question(self._context.store, user, chat, self._context.clock()) is not None

    def notice_for(self, tap: Incoming) -> str | None:
        """What to flash at whoever tapped, before any work is done."""
        notice = self._refusal(tap) or self._notice(tap)
        return notice and translate(notice, language_of(self._context.store.rider(tap.user), tap.language))

    async def settle(self) -> None:
        """Waits until everything received has its whole answer."""
        await self._answers.finish()
        await self._context.forecasts.tasks.finish()

    def _refusal(self, incoming: Incoming) -> str | None:
        user, limits = incoming.user, self._limits
        chat = incoming.address.chat
        if not (
            limits.admits(user, chat) or limits.admits(user, self._context.store.former_id(chat) or chat)
        ):
            return say("bot.private", user=user)
        if self._messages.spent(user) >= limits.messages_per_minute or self._backlog[user] >= limits.backlog:
            return say("bot.too_fast")
        return None

    def _notice(self, incoming: Incoming) -> str | None:
        if (tap := read_tap(incoming.text)) is None:
            return say("bot.stale_button")
        if tap.action is Action.EXAMPLE:
            return None
        if (owner := self._context.store.owner_of(incoming.address.chat, tap.card)) != incoming.user:
            return say("bot.stale_button" if owner is None else "bot.not_yours")
        return say("bot.working") if tap.action in _SLOW_ACTIONS else None

    async def _refuse(self, incoming: Incoming, refusal: str) -> None:
        with contextlib.suppress(Undeliverable):
            await Turn(self._context, incoming, 0, self._context.store.rider(incoming.user)).say(refusal)

    def _queue(self, ticket: int, incoming: Incoming, resumed: bool, after: Awaitable[None] | None) -> None:
        self._backlog[incoming.user] += 1
        turn = Turn(self._context, incoming, ticket, RiderSettings(incoming.user), resumed)
        self._answers.start(self._in_turn(turn, after))

    async def _in_turn(self, turn: Turn, acknowledged: Awaitable[None] | None) -> None:
        try:
            async with self._context.chats.of(turn.chat):
                if acknowledged is not None:
                    await acknowledged
                await self._deliver(turn)
                self._inbox.answered(turn.ticket)
        finally:
            self._backlog -= Counter([turn.user])

    async def _deliver(self, turn: Turn) -> None:
        try:
            if (trouble := await self._trouble_answering(turn)) is not None:
                turn.replaces = None  # A question or a menu stays, for another try.
                await turn.say(trouble)
        except Blocked:
            self._context.store.silence(turn.chat)
        except Undeliverable as error:
            log.warning("A reply was not delivered: %s", error)

    async def _trouble_answering(self, turn: Turn) -> str | None:
        try:
            turn.rider = self._context.store.rider(turn.user)
            if turn.resumed and self._inbox.try_again(turn.ticket) > MOST_ATTEMPTS:
                return say("bot.failed")
            await commands.answer(turn)
        except Blocked:
            raise
        except Undeliverable as error:
            log.warning("A reply was not delivered: %s", error)
            return say("bot.undelivered")
        except Unclear as unclear:
            return unclear.questions[0].text
        except InputError as error:
            return error.message
        except Exception:  # One message must not cost the others their answers.
            log.exception("Answering a message failed.")
            return say("bot.failed")
        return None

    async def _run_timers(self) -> None:
        next_sweep = 0.0
        while True:
            try:
                for reminder in self._context.store.due_reminders():
                    if reminder.id not in self._reminding:
                        self._reminding.add(reminder.id)
                        self._timers.start(self._remind(reminder))
                if self._context.clock() >= next_sweep:
                    next_sweep = self._context.clock() + _SWEEP_S
                    self._context.store.sweep()
            except sqlite3.Error as error:
                log.warning("The database failed: %s", error)
            await asyncio.sleep(_TICK_S)

    async def _remind(self, reminder: Reminder) -> None:
        store = self._context.store
        try:
            async with self._context.chats.of(reminder.address.chat):
                if store.is_wanted(reminder):
                    await reminders.send(self._context, reminder)
        except Blocked:
            store.silence(reminder.address.chat)
        except Undeliverable as error:
            log.warning("A reminder was not delivered: %s", error)
        store.reminded(reminder)
        self._reminding.discard(reminder.id)

    async def _watch_tours(self) -> None:
        """Looks whenever the live data has changed, and now and then for tours that have come in sight."""
        context, seen, next_look = self._context, None, 0.0
        while True:
            try:
                watched = context.store.cards_with_reminders(context.clock() + watch.HORIZON.total_seconds())
                version = context.networks.version(context.setup.network) if watched else None
                if (
                    version
                    and version.live
                    and ((version.live[0], watched) != seen or context.clock() >= next_look)
                ):
                    seen, next_look = (version.live[0], watched), context.clock() + watch.INTERVAL_S
                    network = await asyncio.to_thread(version.load)
                    for user, chat, card_id in watched:
                        await self._look_at(user, chat, card_id, network)
            except Exception:  # The watch must outlive one plan's trouble.
                log.exception("Watching the tours failed.")
            await asyncio.sleep(_TICK_S)

    async def _look_at(self, user: int, chat: int, card_id: str, network: Network) -> None:
        context, store = self._context, self._context.store
        async with context.chats.of(chat):
            card = store.card(user, chat, card_id)
            if card is None or card.network != context.setup.network or not store.has_reminders(card_id):
                return
            alert = Incoming(
                "alert", card.address, user, 0, context.clock(), language=store.language_for(card)
            )
            try:
                await watch.alert(Turn(context, alert, 0, store.rider(user)), card, network)
            except Blocked:
                store.silence(chat)
            except Undeliverable as error:
                log.warning("An alert was not delivered: %s", error)
        await asyncio.sleep(0)
