"""Who may use the bot, and how much, so that no user holds up the rest."""

import time
from collections import defaultdict, deque
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    allowed: frozenset[int] | None = None  # users, and groups whose members may; None: everyone
    messages_per_minute: int = 90  # for each user, taps included; more than a chat can be answered
    backlog: int = 60  # unanswered messages of each user
    work_s: float = 60  # processor time for each user in five minutes
    plan_s: float = 30  # on the clock, to read a message or plan a small tour
    job_s: float = 60  # on the clock, to plan a large tour, simulate or draw

    def admits(self, user: int, chat: int) -> bool:
        return self.allowed is None or user in self.allowed or chat in self.allowed


class SlidingWindow:
    """How much each user has spent in the last so many seconds."""

    def __init__(self, period_s: float, clock: Callable[[], float] = time.monotonic) -> None:
        self._period_s = period_s
        self._clock = clock
        self._entries: deque[tuple[float, int, float]] = deque()
        self._by_user: defaultdict[int, deque[float]] = defaultdict(deque)

    def add(self, user: int, amount: float = 1) -> None:
        self._expire()
        self._entries.append((self._clock(), user, amount))
        self._by_user[user].append(amount)

    def spent(self, user: int) -> float:
        self._expire()
        return sum(self._by_user.get(user, ()))

    def _expire(self) -> None:
        oldest = self._clock() - self._period_s
        while self._entries and self._entries[0][0] <= oldest:
            _, user, _ = self._entries.popleft()
            self._by_user[user].popleft()
            if not self._by_user[user]:
                del self._by_user[user]
