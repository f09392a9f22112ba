"""A new timetable for the built-in network: fetched, read, compared, and only then put in place."""

import os
import tempfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from itertools import product
from pathlib import Path
from typing import NamedTuple

from planner.formats.atomic import write_atomic
from planner.formats.text import read_text
from planner.formats.yaml_file import read_yaml
from planner.model import InputError
from planner.network.gtfs.feed import Feed, FeedFilter, read_feed
from planner.network.gtfs.routes import MODES
from planner.network.klang_valley import built_in
from planner.network.klang_valley.built_in import FOLDER, LARGEST_TIMETABLE
from planner.network.klang_valley.comparison import changes, line_services, setback
from planner.network.klang_valley.curation import Document
from planner.network.klang_valley.download import download
from planner.network.klang_valley.timetable_file import DAYS, read_timetable, timetable_text
from planner.network.loading import feed_path
from planner.network.model import Network, Platform

SETTINGS = ("RAILBEE_RAPID_KL_URL", "RAILBEE_KTMB_URL")  # the addresses of the curation's feeds
# A line may close for works, but a feed that has lost more than this of its stops is broken.
SHARE_OF_STOPS_NEEDED = 0.75

Tell = Callable[[str], None]


class Update(NamedTuple):
    network: Network
    feeds: list[Feed]
    changed: bool  # the file is not what it was
    new_stations: list[str]  # those that the curation does not name
    lost_stations: list[str]
    changes: list[str]  # in the lines' trains a day
    left_out: list[str]  # what the feeds or the curation have and the network does not
    warnings: list[str]  # what is worse in a copy that was given by its path


def refresh_timetable(tell: Tell) -> Update:
    """Updates the timetable in use from the feeds' addresses. The next `load_network` gives the new one."""
    return update_timetable([os.environ.get(name) for name in SETTINGS], built_in.updated_path(), tell)


def update_timetable(addresses: Sequence[str | None], target: Path, tell: Tell) -> Update:
    """Writes a new timetable from a URL or path for each feed; None is the official one.

    A download that is worse than the timetable in use is an InputError, and nothing is written.
    """
    curation = read_yaml(FOLDER / "curation.yaml")
    known = {stop for stops in curation["stations"].values() for stop in stops}
    feeds, downloaded = [], {}
    for address, entry in zip(addresses, curation["feeds"], strict=True):
        address = address or entry["address"]
        downloaded[entry["name"]] = address.lower().startswith(("http://", "https://"))
        choice = FeedFilter(MODES, entry.get("routes"))
        feed = (
            _downloaded(address, choice, tell)
            if downloaded[entry["name"]]
            else read_feed(feed_path(address), choice)
        )
        feeds.append(feed._replace(network=replace(feed.network, name=entry["name"], credit=entry["credit"])))
        _check(feeds[-1].network, known, int(entry["stops"]))
    packaged = read_timetable(read_text(FOLDER / "timetable.yaml", LARGEST_TIMETABLE), "timetable.yaml")
    text = timetable_text([_with_lost_stops(f.network, old) for f, old in zip(feeds, packaged, strict=True)])
    if len(text.encode()) > LARGEST_TIMETABLE:
        raise InputError("The new timetable is far too large to be the Klang Valley's.")
    network, in_use = built_in.built_from(text, "The new timetable"), built_in.built_in_network()
    old, new = (line_services(each, date.today()) for each in (in_use, network))
    warnings = []
    for line_id, line in old.items():
        if cause := setback(line, new.get(line_id)):
            if downloaded.get(line.source):
                raise InputError(
                    f"The {line.source} download is worse than the timetable in use: {cause}. "
                    "To use it all the same, save a copy and give its path."
                )
            warnings.append(f"In this copy of the {line.source} feed {cause}.")
    changed = not (target.is_file() and target.read_bytes() == text.encode())
    write_atomic(target, text, make_folder=True)
    served = {
        station.name for station, lines in zip(network.stations, network.lines_at, strict=True) if lines
    }
    return Update(
        network,
        feeds,
        changed,
        new_stations=[station.name for station in network.stations if station.id not in known],
        lost_stations=[name for name in curation["stations"] if name not in served],
        changes=list(changes(old, new)),
        left_out=[*(each for feed in feeds for each in _left_out(feed)), *_stranded(network, curation)],
        warnings=warnings,
    )


def _downloaded(address: str, choice: FeedFilter, tell: Tell) -> Feed:
    with tempfile.TemporaryDirectory() as folder:
        tell(f"Downloading {address}")
        download(address, Path(folder) / "feed.zip", tell)
        return read_feed(Path(folder) / "feed.zip", choice, name=address)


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


def _with_lost_stops(network: Network, packaged: Network) -> Network:
    """A stop that has no trains any more stays in the timetable, so that its name gets an explanation."""
    present = {platform.id for platform in network.platforms}
    lost = [station for station in packaged.stations if station.id not in present]
    added = (Platform(s.id, at, s.lat, s.lon) for at, s in enumerate(lost, len(network.stations)))
    return replace(network, stations=(*network.stations, *lost), platforms=(*network.platforms, *added))


def _left_out(feed: Feed) -> Iterator[str]:
    """What the feed has that the timetable file does not keep."""
    network = feed.network
    if routes := [line.id if line.id == line.name else f"{line.id} ({line.name})" for line in feed.left_out]:
        yield f"{network.name}: routes that have no trips, or that curation.yaml lacks: {', '.join(routes)}"
    details = [each for pattern in network.patterns for each in pattern.details]
    wheelchair = [each.wheelchair for each in details] + [each.wheelchair for each in network.platforms]
    unkept = {
        "its transfers.txt, pathways and blocks, as the curated interchanges hold": network.transfers,
        "its fares, as those of fares.yaml hold instead": network.tariffs,
        "its translations": any(station.aliases for station in network.stations),
        "its train numbers": any(pattern.numbers for pattern in network.patterns),
        "its platform codes": any(platform.code for platform in network.platforms),
        "its stop headsigns": any(each.headsigns for each in details),
        "which times are approximate": any(each.approximate for each in details),
        "which calls must be booked": any(each.pickups or each.drop_offs for each in details),
        "its wheelchair fields": any(known is not None for known in wheelchair),
    }
    yield from (f"{network.name}: {what}" for what, present in unkept.items() if present)


def _stranded(network: Network, curation: Document) -> Iterator[str]:
    """What the curation keeps on stop ids that no train serves any more, as when a feed renames one."""
    called = {network.platforms[at].id for pattern in network.patterns for at in pattern.platforms.tolist()}
    names = built_in.curated_names()
    for station, stops in curation["stations"].items():
        for stop in (stop for stop in stops if stop not in called):
            marks = [mark["name"] for mark in names["places"] if mark["stop"] == stop]
            linked = any(stop in side.split("/") for link in curation["links"] for side in link["stops"])
            kept = ["its interchanges"] * linked + ["its other names"] * (stop in names["stations"]) + marks
            if kept:
                yield f"No train calls at {station}'s stop {stop}, which is curated for: {', '.join(kept)}"
