"""A cache of networks, keyed on the digest of what they were built from."""

import hashlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

from planner.folders import home
from planner.model import InputError
from planner.network.model import Network
from planner.network.storage import SUFFIX, read_network, write_network

MOST_CACHED = 20


def cached(content: bytes, build: Callable[[], Network]) -> Network:
    key = hashlib.sha256(_own_code() + content).hexdigest()[:32]
    path = home() / "cache" / "networks" / f"{key}{SUFFIX}"
    with suppress(InputError):
        network = read_network(path)
        with suppress(OSError):
            path.touch()
        return network
    network = build()
    with suppress(InputError, OSError):
        write_network(network, path)
        newest_first = sorted(path.parent.glob(f"*{SUFFIX}"), key=lambda file: -file.stat().st_mtime)
        for stale in newest_first[MOST_CACHED:]:
            stale.unlink()
    return network


@cache
def _own_code() -> bytes:
    """Part of the key, so that a changed reader rebuilds every network."""
    files = sorted(Path(__file__).parent.rglob("*.py"))
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).digest()
