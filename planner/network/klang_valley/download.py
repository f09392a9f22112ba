"""Fetches a feed from a portal that redirects, and that limits how often it is asked."""

from collections.abc import Callable
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from pathlib import Path
from time import monotonic, sleep

import httpx

from planner.formats.text import MEGABYTE
from planner.model import InputError

LARGEST_DOWNLOAD = 50 * MEGABYTE
LONGEST_DOWNLOAD_S = 300
LONGEST_PAUSE_S = 120
MOST_ATTEMPTS = 4
SILENCE_S = 30
USUAL_PAUSE_S = 20  # the portal is reported to allow four requests a minute


def download(address: str, target: Path, tell: Callable[[str], None]) -> None:
    try:
        with httpx.Client(follow_redirects=True, timeout=SILENCE_S) as client:
            for attempt in range(1, MOST_ATTEMPTS + 1):
                with client.stream("GET", address) as response:
                    if response.status_code != httpx.codes.TOO_MANY_REQUESTS:
                        return _save(response, address, target)
                pause = retry_after_s(response.headers.get("Retry-After", ""))
                if pause > LONGEST_PAUSE_S or attempt == MOST_ATTEMPTS:
                    break
                tell(f"The server is busy: waiting {pause:.0f} s, as it asks.")
                sleep(pause)
    except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
        raise _failure(address, str(error).rstrip(".") or type(error).__name__) from None
    raise _failure(address, f"the server is busy (429), and asks to try again in {pause:.0f} s")


def _save(response: httpx.Response, address: str, target: Path) -> None:
    if not response.is_success:
        raise _failure(address, f"the server answered {response.status_code} {response.reason_phrase}")
    deadline = monotonic() + LONGEST_DOWNLOAD_S
    with target.open("wb") as file:
        for block in response.iter_bytes():
            file.write(block)
            if file.tell() > LARGEST_DOWNLOAD:
                raise _failure(address, f"it is too large: the limit is {LARGEST_DOWNLOAD // MEGABYTE} MB")
            if monotonic() > deadline:
                raise _failure(address, f"it took longer than {LONGEST_DOWNLOAD_S} s")
        if not file.tell():
            raise _failure(address, "the server sent an empty file")


def retry_after_s(retry_after: str) -> float:
    """The wait that the header gives, in seconds or as a date."""
    try:
        if retry_after.strip().isdecimal():
            return float(retry_after)
        return max(0, (parsedate_to_datetime(retry_after) - datetime.now(UTC)).total_seconds())
    except (ValueError, TypeError, OverflowError):
        return USUAL_PAUSE_S


def _failure(address: str, cause: str) -> InputError:
    return InputError(f"Cannot download {address}: {cause}.")
