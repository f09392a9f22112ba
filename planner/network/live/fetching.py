"""The fetcher of live feeds. One serves all users, from the background, so that no reply waits for it."""

import logging
import re
import stat
import threading
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Self
from urllib.parse import parse_qsl, urlsplit

from planner.formats.text import MEGABYTE, open_bytes
from planner.model.errors import InputError
from planner.phrases import say

if TYPE_CHECKING:
    import httpx

HEADER_VARIABLE = "RAILBEE_LIVE_HEADER"
MOST_FEEDS = 8
LARGEST_FEED = 10 * MEGABYTE
INTERVAL_S = 30  # between fetches of one address; data.gov.my allows four requests a minute
LONGEST_PAUSE_S = 900  # after failures, each of which doubles the pause
LONGEST_FETCH_S = 10
FIRST_WAIT_S = 3  # how long the first snapshot waits for answers
FRESH_S = 600  # data that is older is not used
MOST_REDIRECTS = 3

_HEADER = re.compile(r"([\w!#$%&'*+.^`|~-]+) *: *([!-~][ -~]*)", re.ASCII)
_SHORTEST_KEY = 8  # shorter parts of an address are not taken for secrets
_log = logging.getLogger("railbee.live")


class FeedContent(NamedTuple):
    data: bytes = b""
    trouble: str | None = None  # why there is no data. Riders see it, so it names no address.


Snapshot = tuple[FeedContent, ...]  # equal for as long as no feed has changed


class LiveFeeds:
    """The files and addresses of `--live`.

    RAILBEE_LIVE_HEADER in the environment ("Name: value") goes to each address, and RAILBEE_LIVE_HEADER_2
    in its place to the second source alone.
    """

    def __init__(self, sources: Sequence[str], environment: Mapping[str, str] | None = None) -> None:
        if len(sources) > MOST_FEEDS:
            raise InputError(f"--live: there are too many feeds: the limit is {MOST_FEEDS}.")
        self._closed = threading.Event()
        self._started: float | None = None
        self._lock = threading.Lock()
        self._sources: dict[str, _FileSource | _HttpSource] = {}
        for number, source in enumerate(sources, 1):
            if "://" in source:
                self._sources.setdefault(source, _HttpSource(source, _headers(environment or {}, number)))
            else:
                self._sources.setdefault(source, _FileSource(Path(source)))
        self._remote = [source for source in self._sources.values() if isinstance(source, _HttpSource)]

    @property
    def secrets(self) -> tuple[str, ...]:
        """What no log may show."""
        return tuple(secret for source in self._remote for secret in source.secrets)

    def snapshot(self) -> Snapshot:
        """The latest content of each feed. The first call starts the fetching, and waits for it briefly."""
        with self._lock:
            if self._started is None:
                self._started = time.monotonic()
                for source in self._remote:
                    threading.Thread(target=source.poll, args=(self._closed,), daemon=True).start()
        for source in self._remote:
            source.tried.wait(max(0, self._started + FIRST_WAIT_S - time.monotonic()))
        return tuple(source.latest() for source in self._sources.values())

    def close(self) -> None:
        self._closed.set()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_error: object) -> None:
        self.close()


def _headers(environment: Mapping[str, str], number: int) -> dict[str, str]:
    variable = own if (own := f"{HEADER_VARIABLE}_{number}") in environment else HEADER_VARIABLE
    lines = [line.strip() for line in environment.get(variable, "").splitlines() if line.strip()]
    found = [match for line in lines if (match := _HEADER.fullmatch(line))]
    if len(found) < len(lines):
        raise InputError(f'{variable} must be a header in plain ASCII, such as "X-Api-Key: your-key".')
    return {match[1]: match[2] for match in found}


class _FileSource:
    """A file, read again whenever it has changed. A pipe is read once."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._read: tuple[object, FeedContent] | None = None

    def latest(self) -> FeedContent:
        try:
            status = self._path.stat()
            version = stat.S_ISREG(status.st_mode) and (status.st_ino, status.st_mtime_ns, status.st_size)
            if status.st_size > LARGEST_FEED:
                return FeedContent(trouble=_too_large())
            if self._read is None or self._read[0] != version:
                with open_bytes(self._path, LARGEST_FEED) as stream:
                    self._read = version, FeedContent(stream.read())
        except FileNotFoundError:
            return FeedContent(trouble=say("live.no_file"))
        except (OSError, ValueError):
            return FeedContent(trouble=say("live.unreadable"))
        return self._read[1]


class _FetchFailed(Exception):
    def __init__(self, trouble: str, retry_after_s: float = 0) -> None:
        self.trouble, self.retry_after_s = trouble, retry_after_s


class _HttpSource:
    def __init__(self, address: str, headers: dict[str, str]) -> None:
        try:
            parts = urlsplit(address)
            usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
        except ValueError:
            usable = False
        if not usable:
            raise InputError("--live: give a file, or an address that starts with http:// or https://.")
        self._address, self._host, self._headers = address, parts.hostname, headers
        in_address = [parts.query, parts.password or "", *(value for _, value in parse_qsl(parts.query))]
        self.secrets = [*headers.values(), *(text for text in in_address if len(text) >= _SHORTEST_KEY)]
        self.tried = threading.Event()
        self._validators: dict[str, str] = {}  # so that an unchanged feed is not sent again
        self._good: tuple[float, FeedContent] | None = None
        self._trouble: str = say("live.slow")

    def latest(self) -> FeedContent:
        """The last good content, which outlives a failure for as long as it is fresh."""
        good = self._good
        return (
            good[1] if good and time.monotonic() - good[0] < FRESH_S else FeedContent(trouble=self._trouble)
        )

    def poll(self, closed: threading.Event) -> None:
        import httpx

        pause: float = INTERVAL_S
        with httpx.Client(timeout=LONGEST_FETCH_S, headers={"User-Agent": "Railbee"}) as client:
            while True:
                try:
                    content = self._fetch(client)
                    self._good, pause = (time.monotonic(), content), INTERVAL_S
                except _FetchFailed as failure:
                    self._trouble = failure.trouble
                    pause = max(min(2 * pause, LONGEST_PAUSE_S), failure.retry_after_s)
                    _log.warning("The live feed at %s %s.", self._host, failure.trouble)
                self.tried.set()
                if closed.wait(min(pause, threading.TIMEOUT_MAX)):
                    return

    def _fetch(self, client: "httpx.Client") -> FeedContent:
        import httpx

        deadline = time.monotonic() + LONGEST_FETCH_S
        try:
            first = url = httpx.URL(self._address)
            for _ in range(MOST_REDIRECTS + 1):
                # A key is for its own server, and httpx would pass it on to any other.
                own = self._headers if (url.scheme, url.netloc) == (first.scheme, first.netloc) else {}
                with client.stream("GET", url, headers=own | self._validators) as response:
                    if response.next_request is None:
                        return self._content(response, deadline)
                    url = response.next_request.url
        except httpx.TimeoutException:
            raise _FetchFailed(say("live.slow")) from None
        except (httpx.HTTPError, httpx.InvalidURL, ValueError):  # Their texts may quote the key.
            raise _FetchFailed(say("live.unreachable")) from None
        raise _FetchFailed(say("live.unreachable"))

    def _content(self, response: "httpx.Response", deadline: float) -> FeedContent:
        from planner.network.klang_valley.download import retry_after_s

        if response.status_code == 304 and self._good:
            return self._good[1]
        if not response.is_success:
            asked = response.headers.get("Retry-After")
            raise _FetchFailed(
                say("live.refused", status=response.status_code), retry_after_s(asked) if asked else 0
            )
        data = bytearray()
        for block in response.iter_bytes():
            data += block
            if len(data) > LARGEST_FEED:
                raise _FetchFailed(_too_large())
            if time.monotonic() > deadline:
                raise _FetchFailed(say("live.slow"))
        etag = response.headers.get("ETag", "")
        self._validators = {"If-None-Match": etag} if etag.isascii() and etag else {}
        return FeedContent(bytes(data))


def _too_large() -> str:
    return say("live.too_large", megabytes=LARGEST_FEED // MEGABYTE)
