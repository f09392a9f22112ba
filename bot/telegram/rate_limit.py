"""Keeps within Telegram's rates. The library's limiter has none for a private chat, and no notion of room."""

import asyncio
import time
from collections import deque
from collections.abc import Callable
from typing import NamedTuple

from bot.exchange import Address


class Rate(NamedTuple):
    messages: int
    period_s: float


# Each period is a little longer than Telegram's, because messages bunch up on the way.
OVERALL = Rate(30, 1.05)
PRIVATE = Rate(5, 5.1)  # one a second, in short bursts
GROUP = Rate(20, 61.0)


class Window:
    """Hands out moments to send at, so that no period holds too many."""

    def __init__(self, rate: Rate) -> None:
        self._rate = rate
        self._booked: deque[float] = deque(maxlen=rate.messages)
        self.closed_until = 0.0

    def book(self, now: float) -> float:
        full = len(self._booked) == self._rate.messages
        moment = max(now, self.closed_until, self._booked[0] + self._rate.period_s if full else now)
        self._booked.append(moment)
        return moment

    def load(self, now: float) -> float:
        """The share of the rate that is in use."""
        if now < self.closed_until:
            return 1.0
        return sum(moment > now - self._rate.period_s for moment in self._booked) / self._rate.messages


class Pacer:
    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._overall = Window(OVERALL)
        self._chats: dict[int, Window] = {}
        self._next_clearing = 0.0

    async def wait(self, address: Address) -> None:
        # One after the other, so that a chat that must wait takes no place from the others meanwhile.
        for window in (self._window(address), self._overall):
            now = self._clock()
            if (moment := window.book(now)) > now:
                await asyncio.sleep(moment - now)

    def hold(self, address: Address, seconds: float) -> None:
        self._window(address).closed_until = self._clock() + seconds

    def has_room(self, address: Address) -> bool:
        now, chat = self._clock(), self._window(address)
        crowded = chat.load(now) >= 0.5 if address.group else now < chat.closed_until
        return not crowded and self._overall.load(now) < 0.5

    def _window(self, address: Address) -> Window:
        now = self._clock()
        if now > self._next_clearing:
            self._chats = {chat: window for chat, window in self._chats.items() if window.load(now)}
            self._next_clearing = now + GROUP.period_s
        return self._chats.setdefault(address.chat, Window(GROUP if address.group else PRIVATE))
