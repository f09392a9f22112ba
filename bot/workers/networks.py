"""The networks in use. Each process loads its own, and a job names the version that it is to work on."""

import asyncio
from collections.abc import Callable
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from planner.network.loading import load_network, network_names
from planner.network.model import Network
from planner.places.gazetteer import gazetteer

if TYPE_CHECKING:
    from planner.network.live import LiveFeeds, Snapshot

_loaded: dict[str, tuple[int, Network]] = {}  # by name: its edition, and the network


def network_named(name: str, edition: int = 0) -> Network:
    """The timetable, read again if this process holds an earlier edition."""
    if name not in _loaded or _loaded[name][0] < edition:
        network = load_network(name)
        gazetteer(network)
        _loaded[name] = edition, network
    return _loaded[name][1]


class NetworkVersion(NamedTuple):
    """A network as it is at one moment, in a form that is small to send to a worker."""

    name: str
    edition: int = 0  # how often its timetable has been renewed since the start
    live: "tuple[Snapshot, datetime] | None" = None

    def load(self) -> Network:
        network = network_named(self.name, self.edition)
        if self.live is None:
            return network
        from planner.network.live import overlay

        return overlay(network, *self.live)


class Networks:
    """The default network, which can be renewed and have live data, and those that a rider may choose."""

    def __init__(self, default: str, live: "LiveFeeds | None", clock: Callable[[], float]) -> None:
        self.default = default
        self._live, self._clock = live, clock
        self._edition = 0

    def offered(self) -> dict[str, str]:
        """By the name shown. A rider can never name a path."""
        return {Path(self.default).name: self.default} | {name: name for name in network_names()}

    def version(self, name: str) -> NetworkVersion:
        if name != self.default:
            return NetworkVersion(name)
        live = (self._live.snapshot(), datetime.fromtimestamp(self._clock(), UTC)) if self._live else None
        return NetworkVersion(name, self._edition, live)

    async def reload(self, warm_up: Callable[[NetworkVersion], object]) -> NetworkVersion:
        """Reads the default network again. Riders get the old one until then, and if that fails."""
        renewed = NetworkVersion(self.default, self._edition + 1)
        await asyncio.to_thread(warm_up, renewed)
        self._edition = renewed.edition
        return renewed
