"""Whether to ask Telegram again, and how long to wait first."""

import os
from collections.abc import Iterator
from datetime import timedelta

from telegram.error import EndPointNotFound, InvalidToken, RetryAfter

os.environ.setdefault("PTB_TIMEDELTA", "1")  # Otherwise the library warns at every 429.

_FIRST_S, _LONGEST_S = 0.25, 30.0


def backoff() -> Iterator[float]:
    pause = _FIRST_S
    while True:
        yield pause
        pause = min(2 * pause, _LONGEST_S)


def retry_after(error: RetryAfter) -> float:
    asked = error.retry_after
    return asked.total_seconds() if isinstance(asked, timedelta) else float(asked)


def is_unauthorized(error: Exception) -> bool:
    """Whether Telegram answered 401. The library gives a 401 and a 404 alike as either of two errors."""
    answer = error.__cause__ if isinstance(error, EndPointNotFound) else error
    return isinstance(answer, InvalidToken) and "not found" not in answer.message.lower()
