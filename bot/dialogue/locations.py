"""A shared location."""

from dataclasses import replace

from bot.exchange import Incoming
from bot.storage.store import Store


def follow(store: Store, moved: Incoming) -> None:
    """Keeps up with a live location, once the rider has shared it."""
    rider = store.rider(moved.user)
    if rider.here is not None and moved.sent >= rider.here_since:
        store.save_rider(replace(rider, here=coordinates(moved), here_since=moved.sent))


def coordinates(incoming: Incoming) -> str:
    """As a request names a place, to about a metre."""
    return f"{incoming.lat:.5f}, {incoming.lon:.5f}"
