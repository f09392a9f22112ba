"""The conversation in this process, on a line whose times can be worked out by hand.

Alder, Birch, Cedar, Dover and Elgin are ten minutes apart, and a train leaves each of them either way
every ten minutes. Two far-off stations share the word Harbour.
"""

import asyncio
import itertools
from datetime import datetime
from functools import cache
from typing import NamedTuple

from bot.conversation import Conversation
from bot.dialogue.context import Clock, Context, Setup
from bot.exchange import Address, Incoming, Posted
from bot.storage.inbox import Inbox
from planner.views.text import plain
from tests.toy import toy_network

STATIONS = ["Alder", "Birch", "Cedar", "Dover", "Elgin", "Harbour_East", "Harbour_West"]
# Alder 09:00, Birch 09:10 to 09:40, Dover 10:00 to 10:30, Alder 11:00
TOUR = "from Alder at 9:00, Birch, Dover"


@cache
def line():
    from dataclasses import replace

    def trip(stations, start):
        minutes = itertools.count(start, 10)
        return "Red: " + ", ".join(
            f"{s} {m // 60}:{m % 60:02}" for s, m in zip(stations, minutes, strict=False)
        )

    starts = range(6 * 60, 22 * 60, 10)
    network = toy_network("\n".join(trip(way, at) for way in (STATIONS, STATIONS[::-1]) for at in starts))
    return replace(
        network, stations=tuple(replace(s, name=s.name.replace("_", " ")) for s in network.stations)
    )


class StoppedClock(Clock):
    def __init__(self):
        self.set("08:00")

    def set(self, time, day="2027-03-09"):
        self.now = datetime.fromisoformat(f"{day}T{time}+08:00").timestamp()

    def __call__(self):
        return self.now


class Shown(NamedTuple):
    id: int
    text: str
    buttons: dict
    edited: bool = False
    file: bytes = b""


class Recorder:
    def __init__(self):
        self.shown, self.room, self.trouble = [], False, []
        self.numbers = itertools.count(1)

    def has_room(self, address):
        return self.room

    async def show(self, address, reply, over=()):
        if self.trouble:
            raise self.trouble.pop(0)
        posted = over or (Posted(next(self.numbers)),)
        buttons = dict(itertools.chain(*reply.keyboard))
        self.shown.append(Shown(posted[0].message, plain(reply.blocks), buttons, bool(over)))
        return posted

    async def attach(self, address, attachment):
        self.shown.append(Shown(next(self.numbers), attachment.caption, {}, file=attachment.content))


class Talk:
    def __init__(self, database, runner, limits):
        self.database, self.run, self.limits = database, runner.run, limits
        self.clock, self.channel = StoppedClock(), Recorder()
        self.network, self.live = "toy", None
        self.start()

    def start(self):
        self.context = Context(
            Setup(self.network, self.limits, self.clock, self.live), self.database, self.channel
        )
        self.inbox = Inbox(self.database, self.clock)
        self.conversation = Conversation(self.context, self.inbox)

    def incoming(self, text="", kind="text", user=1, chat=1, message=None, **more):
        number = message or next(self.channel.numbers)
        more.setdefault("sent", self.clock())
        return Incoming(kind, Address(chat, None, chat < 0), user, number, text=text, **more)

    def send(self, *messages):
        """Everything that is shown in answer."""

        async def exchange():
            for message in messages:
                self.conversation.receive(message)
            await self.conversation.settle()

        return self.shown_by(exchange())

    def restart(self):
        """Everything that a new run shows of its own accord."""

        async def run():
            async with self.conversation:
                await self.conversation.settle()
                while self.context.store.due_reminders():
                    await asyncio.sleep(0)

        self.context.runner.close()
        self.start()
        return self.shown_by(run())

    def say(self, text="", **details):
        (answer,) = self.send(self.incoming(text, **details))
        return answer

    def text(self, text, **details):
        """All that is said in answer."""
        return "\n\n".join(shown.text for shown in self.send(self.incoming(text, **details)))

    @property
    def plan(self):
        card = self.context.store.latest_plan(1, 1)
        return card and card.plan

    def tapping(self, shown, label, **details):
        data = next(data for text, data in shown.buttons.items() if label in text)
        return self.incoming(data, "tap", message=shown.id, **details)

    def tap(self, shown, label, **details):
        (answer,) = self.send(self.tapping(shown, label, **details))
        return answer

    def shown_by(self, work):
        before = len(self.channel.shown)
        self.run(asyncio.wait_for(work, 240))
        return self.channel.shown[before:]
