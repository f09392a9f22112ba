"""GTFS Realtime as an overlay on a timetable: fetch, parse, match to trains, and build a new Network."""

from planner.network.live.fetching import LiveFeeds, Snapshot
from planner.network.live.overlay import overlay

__all__ = ["LiveFeeds", "Snapshot", "overlay"]
