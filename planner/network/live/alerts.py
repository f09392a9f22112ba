"""Service alerts: what each says, what it concerns, and when."""

import math
from contextlib import suppress
from datetime import date
from typing import TYPE_CHECKING, NamedTuple

from planner.formats.text import tidy
from planner.model.seconds import DAY_S
from planner.network.live.trains import MOST_DAYS_AWAY, TripIndex, Unmatched, read_date
from planner.phrases import say

if TYPE_CHECKING:
    from google.transit import gtfs_realtime_pb2 as gtfs

LONGEST_ALERT = 400  # characters that a plan shows
MOST_PERIODS = 31  # of one alert that are planned around, the soonest first
MOST_CLOSURES = 2000  # pairs of a place and a period, in one alert

_MODES = {0: "tram", 1: "metro", 2: "rail", 3: "bus", 4: "ferry", 5: "tram", 7: "funicular", 12: "monorail"}


class Scope(NamedTuple):
    """What an alert concerns: all of these at once. None stands for any."""

    lines: frozenset[int] | None = None
    platforms: frozenset[int] | None = None
    trip_id: str | None = None
    day: date | None = None
    is_exact: bool = True  # False: it also names what the timetable does not keep, such as a direction


class Closure(NamedTuple):
    scope: Scope
    start: float  # Unix times, which may be infinite
    end: float


class ServiceAlert(NamedTuple):
    text: str
    scopes: tuple[Scope, ...]
    periods: tuple[tuple[float, float], ...]
    no_service: bool
    closures: tuple[Closure, ...]  # those of its scopes and periods that plans go around


def read_alert(alert: "gtfs.Alert", index: TripIndex, as_of: float) -> ServiceAlert:
    scopes = []
    for selector in alert.informed_entity:
        with suppress(Unmatched):
            scopes.append(_scope(selector, index, as_of))
    if not scopes:
        raise Unmatched
    ranges = alert.impact_period or alert.active_period
    periods = [(span.start or -math.inf, span.end or math.inf) for span in ranges] or [(-math.inf, math.inf)]
    no_service = alert.effect == alert.NO_SERVICE
    horizon = MOST_DAYS_AWAY * DAY_S
    near = [
        (start if start > as_of - horizon else -math.inf, end if end < as_of + horizon else math.inf)
        for start, end in sorted(periods)
        if max(start, as_of - DAY_S) < end and start < as_of + horizon
    ][:MOST_PERIODS]
    closable = no_service and len(near) * len(scopes) <= MOST_CLOSURES
    closures = [Closure(scope, *period) for scope in scopes if closable and scope.is_exact for period in near]
    return ServiceAlert(_text(alert), tuple(scopes), tuple(periods), no_service, tuple(closures))


def _scope(selector: "gtfs.EntitySelector", index: TripIndex, as_of: float) -> Scope:
    trip, network = selector.trip, index.network
    lines = platforms = day = None
    if route_id := selector.route_id or trip.route_id:
        lines = frozenset(index.lines(route_id))
    elif selector.HasField("route_type"):
        mode = _MODES.get(selector.route_type)
        lines = frozenset(at for at, line in enumerate(network.lines) if line.mode == mode)
    # A feed of one agency need not give its id.
    if selector.agency_id and lines is None and not trip.trip_id:
        lines = (
            frozenset(at for at, line in enumerate(network.lines) if line.agency == selector.agency_id)
            or None
        )
    if selector.stop_id:
        platforms = frozenset(index.platforms(selector.stop_id))
    if frozenset() in (lines, platforms) or (trip.trip_id and trip.trip_id not in index.trips):
        raise Unmatched
    if trip.start_date:
        day = read_date(trip.start_date, index.date_at(as_of))
    if trip.trip_id:
        rows = index.trips[trip.trip_id]
        is_exact = not (trip.start_time and (len(rows) > 1 or network.patterns[rows[0][0]].headways))
    else:
        is_exact = bool(lines or platforms) and not (selector.HasField("direction_id") or trip.start_time)
    return Scope(lines, platforms, trip.trip_id or None, day, is_exact)


def _text(alert: "gtfs.Alert") -> str:
    """Its heading and description: in English where there is a choice."""
    parts = []
    for wording in (alert.header_text, alert.description_text):
        ranked = sorted(
            wording.translation, key=lambda each: (each.language[:2] != "en", bool(each.language))
        )
        parts += [" ".join(tidy(each.text[: 2 * LONGEST_ALERT]).split()) for each in ranked[:1]]
    heading, *rest = [part for part in dict.fromkeys(parts) if part] or [""]
    text = f"{heading.rstrip('.:')}: {rest[0]}" if rest else heading
    if not text:
        return say("live.no_service" if alert.effect == alert.NO_SERVICE else "live.wordless")
    return text if len(text) <= LONGEST_ALERT else f"{text[: LONGEST_ALERT - 1]}…"
