"""A network with a snapshot of its live feeds built in, so that router and simulator need no more."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from functools import lru_cache
from typing import TYPE_CHECKING
from zoneinfo import ZoneInfo

from planner import wording
from planner.model.request import YEARS
from planner.network.live.alerts import ServiceAlert, read_alert
from planner.network.live.fetching import FRESH_S, FeedContent, Snapshot
from planner.network.live.state import LiveCounts, LiveState
from planner.network.live.timetable import live_timetable
from planner.network.live.trains import Contradictory, LiveTrain, TripIndex, Unmatched, trip_index
from planner.network.model import Network
from planner.phrases import say

if TYPE_CHECKING:
    from google.transit.gtfs_realtime_pb2 import FeedEntity, FeedMessage


def overlay(network: Network, snapshot: Snapshot, now: datetime) -> Network:
    """The network as the feeds have it now. It is the same value for as long as that does not change."""
    if not snapshot:
        return network
    present = (now if now.tzinfo else now.replace(tzinfo=ZoneInfo(network.timezone))).timestamp()
    times = tuple(_usable_time(content, present) for content in snapshot)
    return _overlay(network if network.live is None else network.live.timetable, snapshot, times)


def _usable_time(content: FeedContent, present: float) -> float | None:
    """When the feed was made, if it is fresh. One that does not say is taken to be of this minute."""
    if isinstance(feed := _parsed(content), str):
        return None
    made = _made(feed) or present - present % 60
    return made if abs(present - made) <= FRESH_S else None


def _made(feed: "FeedMessage") -> int:
    stamps = (max(entity.trip_update.timestamp, entity.vehicle.timestamp) for entity in feed.entity)
    return int(feed.header.timestamp or max(stamps, default=0))


@lru_cache(maxsize=16)
def _parsed(content: FeedContent) -> "FeedMessage | str":
    """The feed, or what is wrong with it."""
    from google.protobuf.message import DecodeError
    from google.transit.gtfs_realtime_pb2 import FeedHeader, FeedMessage

    if content.trouble or not content.data:
        return content.trouble or say("live.empty")
    try:
        feed = FeedMessage.FromString(content.data)
    except (DecodeError, UnicodeError):
        return say("live.damaged")
    if not feed.HasField("header") or not _is_text(feed):
        return say("live.damaged")
    if feed.header.incrementality == FeedHeader.DIFFERENTIAL:
        return say("live.differential")
    return feed if feed.entity else say("live.empty")


def _is_text(message: "FeedMessage") -> bool:
    """Whether all its strings are UTF-8. The bindings give any other as bytes."""
    for field, value in message.ListFields():
        for each in value if field.is_repeated else [value]:
            if isinstance(each, bytes) or (field.message_type and not _is_text(each)):
                return False
    return True


@lru_cache(maxsize=4)
def _overlay(network: Network, snapshot: Snapshot, times: tuple[float | None, ...]) -> Network:
    reports = _Reports(trip_index(network))
    notes: list[str] = []
    for number, (content, made) in enumerate(zip(snapshot, times, strict=True), 1):
        name = say("live.feed_numbered", number=number) if len(snapshot) > 1 else say("live.feed")
        feed = _parsed(content)
        if isinstance(feed, str) or made is None:
            trouble = feed if isinstance(feed, str) else _stale(_made(feed), network.timezone)
            notes.append(
                say("live.unused" if len(snapshot) > 1 else "live.timetable", feed=name, trouble=trouble)
            )
        else:
            for entity in feed.entity:
                reports.add(entity, made)
    state = LiveState(network, reports.trains(), tuple(reports.alerts), LiveCounts(**reports.counts))
    notes += _on_unmatched(state.counts)
    live = replace(network, underlying=network.base, live=state, notes=(*network.notes, *notes))
    if not state.trains and not state.closures:
        return live
    today = reports.index.date_at(max(made for made in times if made is not None))
    patterns, calendar = live_timetable(reports.index, state.trains, state.closures, today)
    return replace(live, patterns=patterns, calendar=calendar)


def _stale(made: int, zone: str) -> str:
    try:
        moment = datetime.fromtimestamp(made, ZoneInfo(zone))
    except (OverflowError, ValueError, OSError):
        return say("live.damaged")
    if moment.year not in YEARS:
        return say("live.damaged")
    return say("live.stale", day=wording.day(moment.date()), time=wording.clock(moment))


def _on_unmatched(counts: LiveCounts) -> Iterator[str]:
    if counts.unmatched_updates:
        yield say("live.unmatched_updates", count=counts.unmatched_updates, total=counts.updates)
    if counts.contradictory_updates:
        yield say("live.contradictory", count=counts.contradictory_updates)
    # Some always are: a feed may cover a whole country, and trains keep their old trip's id.
    if counts.positions and counts.unmatched_positions == counts.positions:
        yield say("live.unmatched_positions", total=counts.positions)


class _Reports:
    """What the feeds' entities say, matched to the timetable."""

    def __init__(self, index: TripIndex) -> None:
        self.index = index
        self.alerts: list[ServiceAlert] = []
        self.counts: Counter[str] = Counter()
        self._trains: list[LiveTrain] = []

    def add(self, entity: "FeedEntity", made: float) -> None:
        for kind, field in (("updates", "trip_update"), ("positions", "vehicle"), ("alerts", "alert")):
            if entity.HasField(field) and not entity.is_deleted:
                self.counts[kind] += 1
                try:
                    self._add(kind, entity, made)
                except Unmatched:
                    self.counts[f"unmatched_{kind}"] += 1
                except Contradictory:
                    self.counts["contradictory_updates"] += 1

    def _add(self, kind: str, entity: "FeedEntity", made: float) -> None:
        from planner.network.live.positions import train_at
        from planner.network.live.trip_updates import trains_of

        if kind == "alerts":
            self.alerts.append(read_alert(entity.alert, self.index, made))
        elif kind == "positions":
            seen = entity.vehicle.timestamp or made
            if abs(made - seen) > FRESH_S:
                raise Unmatched
            self._trains.append(train_at(entity.vehicle, self.index, seen))
        else:
            trains = trains_of(entity.trip_update, self.index, made)
            self.counts["added"] += not any(train.replaces for train in trains)
            self._trains += trains

    def trains(self) -> tuple[LiveTrain, ...]:
        """One report for each train: an update before a position, then the newest, then the least late."""
        chosen: dict[object, LiveTrain] = {}
        for train in sorted(self._trains, key=lambda t: (not t.from_position, t.as_of, -t.late[-1])):
            trip = train.pattern
            chosen[train.replaces or (trip.trip_ids, train.day, int(trip.departures[0, -1]))] = train
        return tuple(chosen.values())
