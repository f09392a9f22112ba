"""How long to wait before asking Telegram again."""

import os
from collections.abc import Iterator
from datetime import timedelta

from telegram.error import RetryAfter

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
