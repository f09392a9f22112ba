"""Telegram's rate limits. The library's limiter has none for a private chat, and cannot tell its load."""

import asyncio
import time
from collections import deque
from collections.abc import Callable
from typing import NamedTuple

from bot.exchange import Address


class RateLimit(NamedTuple):
    messages: int
    period_s: float


# Each period is a little longer than Telegram's, because messages bunch up on the way.
OVERALL = RateLimit(30, 1.05)
PRIVATE = RateLimit(5, 5.1)  # one a second, in short bursts
GROUP = RateLimit(20, 61.0)
BUSY_LOAD = 0.5  # above this share of a rate, there is no room for optional messages


class SendSchedule:
    """Hands out moments to send at, so that no period holds too many."""

    def __init__(self, rate: RateLimit) -> None:
        self._rate = rate
        self._reserved: deque[float] = deque(maxlen=rate.messages)
        self.blocked_until = 0.0

    def reserve(self, now: float) -> float:
        full = len(self._reserved) == self._rate.messages
        moment = max(now, self.blocked_until, self._reserved[0] + self._rate.period_s if full else now)
        self._reserved.append(moment)
        return moment

    def load(self, now: float) -> float:
        """The share of the rate that is in use."""
        if now < self.blocked_until:
            return 1.0
        return sum(moment > now - self._rate.period_s for moment in self._reserved) / self._rate.messages


class RateLimiter:
    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._overall = SendSchedule(OVERALL)
        self._chats: dict[int, SendSchedule] = {}
        self._next_clearing = 0.0

    async def wait(self, address: Address) -> None:
        # One after the other, so that a chat that must wait takes no place from the others meanwhile.
        for window in (self._window(address), self._overall):
            now = self._clock()
            if (moment := window.reserve(now)) > now:
                await asyncio.sleep(moment - now)

    def hold(self, address: Address, seconds: float) -> None:
        self._window(address).blocked_until = self._clock() + seconds

    def has_room(self, address: Address) -> bool:
        now, chat = self._clock(), self._window(address)
        crowded = chat.load(now) >= BUSY_LOAD if address.group else now < chat.blocked_until
        return not crowded and self._overall.load(now) < BUSY_LOAD

    def _window(self, address: Address) -> SendSchedule:
        now = self._clock()
        if now > self._next_clearing:
            self._chats = {chat: window for chat, window in self._chats.items() if window.load(now)}
            self._next_clearing = now + GROUP.period_s
        return self._chats.setdefault(address.chat, SendSchedule(GROUP if address.group else PRIVATE))
