"""A new timetable for the built-in network: fetched, read, checked, and only then put in place."""

import tempfile
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import NamedTuple

from planner.formats.atomic import write_atomic
from planner.formats.text import read_text
from planner.formats.yaml_file import read_yaml
from planner.model import InputError
from planner.network.gtfs.feed import Feed, FeedFilter, read_feed
from planner.network.gtfs.routes import MODES
from planner.network.klang_valley.built_in import FOLDER, LARGEST_TIMETABLE, built_from
from planner.network.klang_valley.download import download
from planner.network.klang_valley.timetable_file import DAYS, read_timetable, timetable_text
from planner.network.loading import feed_path
from planner.network.model import Network, Platform

# A line may close for works, but a feed that has lost more than this of its stops is broken.
SHARE_OF_STOPS_NEEDED = 0.75


class Update(NamedTuple):
    network: Network
    feeds: list[Feed]
    new_stations: list[str]  # those that the curation does not name
    lost_stations: list[str]


def update_timetable(addresses: Sequence[str | None], target: Path, tell: Callable[[str], None]) -> Update:
    """Writes a new timetable from a URL or path for each feed; None is the official one."""
    curation = read_yaml(FOLDER / "curation.yaml")
    known = {stop for stops in curation["stations"].values() for stop in stops}
    feeds = []
    for address, entry in zip(addresses, curation["feeds"], strict=True):
        feed = _fetched(address or entry["address"], FeedFilter(MODES, entry.get("routes")), tell)
        feeds.append(feed._replace(network=replace(feed.network, name=entry["name"], credit=entry["credit"])))
        _check(feeds[-1].network, known, int(entry["stops"]))
    before = read_timetable(read_text(FOLDER / "timetable.yaml", LARGEST_TIMETABLE), "timetable.yaml")
    text = timetable_text(
        [_with_lost_stops(feed.network, old) for feed, old in zip(feeds, before, strict=True)]
    )
    if len(text.encode()) > LARGEST_TIMETABLE:
        raise InputError("The new timetable is far too large to be the Klang Valley's.")
    network = built_from(text, "The new timetable")
    write_atomic(target, text, make_folder=True)
    served = {
        station.name for station, lines in zip(network.stations, network.lines_at, strict=True) if lines
    }
    new = [station.name for station in network.stations if station.id not in known]
    return Update(network, feeds, new, [name for name in curation["stations"] if name not in served])


def _with_lost_stops(network: Network, packaged: Network) -> Network:
    """A stop that has no trains any more stays in the timetable, so that its name gets an explanation."""
    present = {platform.id for platform in network.platforms}
    lost = [station for station in packaged.stations if station.id not in present]
    return replace(
        network,
        stations=(*network.stations, *lost),
        platforms=network.platforms
        + tuple(Platform(s.id, at, s.lat, s.lon) for at, s in enumerate(lost, len(network.stations))),
    )


def _fetched(address: str, choice: FeedFilter, tell: Callable[[str], None]) -> Feed:
    if address.lower().startswith(("http://", "https://")):
        with tempfile.TemporaryDirectory() as folder:
            tell(f"Downloading {address}")
            download(address, Path(folder) / "feed.zip", tell)
            return read_feed(Path(folder) / "feed.zip", choice, name=address)
    return read_feed(feed_path(address), choice)


def _check(network: Network, known: set[str], expected: int) -> None:
    called = {network.platforms[at].id for pattern in network.patterns for at in pattern.platforms.tolist()}
    if len(called & known) < SHARE_OF_STOPS_NEEDED * expected:
        raise InputError(
            f"The {network.name} feed has trains at only {len(called & known)} of its {expected} stops, "
            "so it is incomplete or another operator's."
        )
    for source, weekday in product(network.calendar.sources.values(), range(7)):
        if not any(map(source.trains, source.days_inward(weekday, from_end=True))):
            raise InputError(
                f"The {network.name} feed has no trains on any {DAYS[weekday]} of its last weeks."
            )
