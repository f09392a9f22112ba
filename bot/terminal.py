"""Carries the conversation on a terminal, with numbers for buttons, or as JSON lines for programs."""

import asyncio
import contextlib
import itertools
import json
import re
import sqlite3
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from bot.conversation import Conversation
from bot.dialogue.context import Context, Setup
from bot.exchange import Address, Attachment, Button, Incoming, Keyboard, Posted, Reply
from bot.storage.database import Unwritable, connect
from bot.storage.inbox import Inbox
from bot.storage.records import Card
from bot.storage.serialise import plan_document
from planner.folders import home
from planner.formats.atomic import write_atomic
from planner.views.terminal import render_for
from planner.views.text import Block, block, dim, plain

_ME = Address(chat=1)
_LOCATION = re.compile(r"/location\s+(-?\d{1,2}(?:\.\d+)?)[\s,]+(-?\d{1,3}(?:\.\d+)?)")
_EXTRAS = "Type a number to press a button. Here you also have /location LAT LON, /edit TEXT and /quit."
_PROMPT = "> "


class TerminalChannel:
    """The terminal as a channel. Only the latest buttons can be pressed, so that a number means one thing."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        # The database remembers messages by their numbers, so a later chat must not use them again.
        self.numbers = itertools.count(time.time_ns() // 1000)
        self.keyboard: Keyboard = ()
        self.keyboard_of = 0
        self._listed = True

    @property
    def buttons(self) -> list[Button]:
        return list(itertools.chain(*self.keyboard))

    def has_room(self, address: Address) -> bool:
        return True

    async def show(self, address: Address, reply: Reply, over: tuple[Posted, ...] = ()) -> tuple[Posted, ...]:
        posted = over or (Posted(next(self.numbers)),)
        # An optional edit adds the forecast to a plan that has just been printed.
        self.write(reply.blocks[-1:] if reply.optional else reply.blocks)
        if (reply.keyboard and not reply.optional) or posted[0].message == self.keyboard_of:
            self.keyboard, self.keyboard_of, self._listed = reply.keyboard, posted[0].message, False
        return posted

    async def attach(self, address: Address, attachment: Attachment) -> None:
        path = self._folder / attachment.name
        write_atomic(path, attachment.content, make_folder=True)
        self.write([block(f"Saved {path}")])

    def write(self, blocks: Sequence[Block]) -> None:
        # A closed pipe is no fault of the conversation's. The next prompt meets it too, and ends the chat.
        with contextlib.suppress(BrokenPipeError):
            _print(blocks)

    def end_answer(self, plan: Card | None) -> None:
        """Lists the buttons, if they are new."""
        if self.keyboard and not self._listed:
            numbers = itertools.count(1)
            rows = ("  ".join(f"[{next(numbers)}] {each.label}" for each in row) for row in self.keyboard)
            _print([block(*rows)])
        self._listed = True


class JsonChannel(TerminalChannel):
    """One line for each message. What comes unasked, such as a reminder, goes into the next."""

    def __init__(self, folder: Path) -> None:
        super().__init__(folder)
        self._texts: list[str] = []

    def write(self, blocks: Sequence[Block]) -> None:
        self._texts.append(plain(blocks))

    def end_answer(self, plan: Card | None) -> None:
        document = {
            "text": "\n\n".join(self._texts),
            "buttons": [button.label for button in self.buttons],
            "plan": plan_document(plan.plan) if plan and plan.plan else None,
        }
        self._texts.clear()
        print(json.dumps(document), flush=True)


class LineInput:
    """Turns typed lines into what a phone would send."""

    def __init__(self, channel: TerminalChannel, clock: Callable[[], float]) -> None:
        self._channel, self._clock = channel, clock
        self._last_text: int | None = None

    def incoming(self, line: str) -> Incoming | None:
        """The message for a line, or None if it has been dealt with here."""
        channel = self._channel
        message = Incoming("text", _ME, _ME.chat, next(channel.numbers), self._clock(), line)
        command, _, rest = line.partition(" ")
        buttons = {str(number): button for number, button in enumerate(channel.buttons, 1)}
        if line in buttons:
            return replace(message, kind="tap", message=channel.keyboard_of, text=buttons[line].data)
        if (where := _LOCATION.fullmatch(line)) and abs(float(where[1])) <= 90:
            return replace(message, kind="location", text="", lat=float(where[1]), lon=float(where[2]))
        if command == "/edit" and rest and self._last_text is not None:
            return replace(message, kind="edit", message=self._last_text, text=rest)
        if re.fullmatch(r"\d\d?", line):
            channel.write([block(f"There is no button {line}.")])
        elif command in ("/edit", "/location"):
            channel.write([block(_EXTRAS)])
        else:
            self._last_text = message.message
            return message
        return None


async def chat(setup: Setup, folder: Path, script: Sequence[str], as_json: bool = False) -> None:
    """Says the lines of the script, or without one, those that are typed."""
    channel = JsonChannel(folder) if as_json else TerminalChannel(folder)
    with contextlib.closing(_database()) as database, contextlib.closing(connect(None)) as scratch:
        context = Context(setup, database, channel)
        # What Ctrl-C cut short is not wanted at the next start, so this inbox is not kept.
        with contextlib.closing(context.runner):
            async with Conversation(context, Inbox(scratch, context.clock)) as conversation:
                keys, lines = LineInput(channel, context.clock), iter(script) if script else None
                line = await _next_line(lines, prompt=not as_json) if script or as_json else "/start"
                while line is not None and line not in ("/quit", "/exit"):
                    if line or as_json:  # A program waits for its line, whatever it has sent.
                        if incoming := keys.incoming(line):
                            conversation.receive(incoming)
                            await conversation.settle()
                        channel.end_answer(context.store.latest_plan(_ME.chat, _ME.chat) if as_json else None)
                    if line in ("/start", "/help") and not as_json:
                        _print([block(dim(_EXTRAS))])
                    line = await _next_line(lines, prompt=not as_json)


def _database() -> sqlite3.Connection:
    try:
        return connect(home() / "chat.sqlite")
    except Unwritable as error:
        print(f"{error} Until then, nothing of this chat is kept.", file=sys.stderr)
        return connect(None)


async def _next_line(script: Iterator[str] | None, prompt: bool) -> str | None:
    typing = prompt and script is None and sys.stdin.isatty()
    if typing:
        print(_PROMPT, end="", flush=True)
    line = await _typed() if script is None else next(script, None)
    if typing:
        print()
    elif prompt and line is not None:
        _print([block(_PROMPT + line)])
    return line and line.strip()


async def _typed() -> str | None:
    """The next line, read in a thread so that reminders come meanwhile and Ctrl-C need not wait."""
    loop, lines = asyncio.get_running_loop(), asyncio.Queue[str | None]()

    def read() -> None:
        line = None
        with contextlib.suppress(OSError, ValueError):
            line = sys.stdin.readline() or None
        with contextlib.suppress(RuntimeError):  # The chat has ended.
            loop.call_soon_threadsafe(lines.put_nowait, line)

    threading.Thread(target=read, daemon=True).start()
    return await lines.get()


def _print(blocks: Sequence[Block]) -> None:
    print(render_for(sys.stdout, blocks), end="\n\n", flush=True)
