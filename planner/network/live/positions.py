"""A train's delay from its position: how long ago the timetable had it there, carried down the trip.

Where it is known what trains usually lose or make up between two stops, that is added on the way.
"""

from functools import cache
from typing import NamedTuple

import numpy as np
from google.transit.gtfs_realtime_pb2 import VehiclePosition

from planner.folders import DATA
from planner.formats.yaml_file import read_yaml
from planner.network.geometry import EARTH_RADIUS
from planner.network.live.trains import LiveTrain, TrainKey, TripIndex, Unmatched, with_times
from planner.network.model import Network, Pattern

AT_STOP_M = 250  # a train this near to a stop has not left it
OFF_TRACK_M, OFF_TRACK_SHARE = 400, 0.35  # how far track strays from the straight line between two stops
EARLIEST_S, LATEST_S = -10 * 60, 90 * 60  # a delay outside these comes from a wrong trip id
TURN_S = 15 * 60  # see _may_have_turned
SECTIONS_FILE = DATA / "live" / "sections.yaml"

Section = tuple[str, str, int]  # two stop ids, and the timetabled seconds between the departures


class _TrackPoint(NamedTuple):
    call: int  # the next one that the train leaves
    due: float  # when the timetable has it leave that place


def train_at(vehicle: VehiclePosition, index: TripIndex, as_of: float) -> LiveTrain:
    """The vehicle's train, with a delay at each stop to come. It is never early."""
    point = vehicle.position.latitude, vehicle.position.longitude
    keys = index.candidates(vehicle.trip, as_of) if vehicle.trip.trip_id else []
    for key in sorted(keys, key=lambda key: index.distance_s(key, as_of)):
        trip, now = index.timetabled(key), as_of - index.zero(key.day)
        places = [place for place in _track_points(trip, point, index.network) if _is_likely(place, now)]
        if places:
            place = min(places, key=lambda place: abs(now - place.due))
            if not _may_have_turned(trip, place, now):
                delays = _carried(
                    round(now - place.due), sections_of(trip, index.network)[place.call :], index.network
                )
                return _delayed(key, trip, delays, now, as_of)
    raise Unmatched


def _is_likely(place: _TrackPoint, now: float) -> bool:
    """A train may stand at its first stop long before it is due."""
    return (-LATEST_S if place.call == 0 else EARLIEST_S) <= now - place.due <= LATEST_S


def _may_have_turned(trip: Pattern, place: _TrackPoint, now: float) -> bool:
    """Whether it had time to reach the terminus and come back: KTMB's trains then keep their old id."""
    ends = int(trip.arrivals[0, -1])
    return place.call == len(trip.platforms) or (now > ends + (ends - place.due) and now - place.due > TURN_S)


def _track_points(trip: Pattern, point: tuple[float, float], network: Network) -> list[_TrackPoint]:
    """Where on the trip the point may be: at a stop, or between two. A loop may pass it twice."""
    stops = np.array([(p.lat, p.lon) for p in map(network.platforms.__getitem__, trip.platforms.tolist())])
    if not (abs(point[0]) <= 90 and abs(point[1]) <= 180):
        return []
    metres = np.radians(stops - point) * EARTH_RADIUS * (1, np.cos(np.radians(point[0])))
    arrivals, departures, last = trip.arrivals[0], trip.departures[0], len(stops) - 1
    if near := np.flatnonzero(np.hypot(*metres.T) <= AT_STOP_M).tolist():
        return [_TrackPoint(call + (call == last), departures[call]) for call in near]
    hops = np.diff(metres, axis=0)
    lengths = np.maximum(np.hypot(*hops.T), 1)
    shares = np.clip(-(metres[:-1] * hops).sum(axis=1) / lengths**2, 0, 1)
    off = np.hypot(*(metres[:-1] + shares[:, None] * hops).T)
    off[~(off <= OFF_TRACK_M + OFF_TRACK_SHARE * lengths)] = np.inf
    due = departures[:-1] + shares * (arrivals[1:] - departures[:-1])
    nearest = np.flatnonzero(np.isfinite(off) & (off <= off.min() + 1))
    return [_TrackPoint(hop + 1, due[hop]) for hop in nearest.tolist()]


def sections_of(pattern: Pattern, network: Network, row: int = 0) -> list[Section]:
    stops = [network.platforms[platform].id for platform in pattern.platforms.tolist()]
    return list(zip(stops, stops[1:], np.diff(pattern.departures[row]).tolist(), strict=False))


@cache
def usual_losses(timezone: str) -> dict[Section, int]:
    """The seconds lost on each section. One that a new timetable gives more or less time is unknown again."""
    rows = read_yaml(SECTIONS_FILE).get(timezone, ())
    return {(origin, target, int(scheduled)): int(lost) for origin, target, scheduled, lost in rows}


def _carried(delay: int, sections: list[Section], network: Network) -> list[int]:
    """The delay at the next stop, and after each of the sections from there."""
    losses, delays = usual_losses(network.timezone), [max(0, delay)]
    for section in sections:
        delays.append(max(0, delays[-1] + losses.get(section, 0)))
    return delays


def _delayed(key: TrainKey, trip: Pattern, delays: list[int], now: float, as_of: float) -> LiveTrain:
    known = np.arange(len(trip.platforms)) >= len(trip.platforms) - len(delays)
    times = np.stack([trip.arrivals[0], trip.departures[0]], axis=1).astype(np.int64)
    times[known] += np.array(delays)[:, None]
    times[~known] = np.minimum(times[~known], int(now) - 1)  # an early train has left these all the same
    running = with_times(trip, times, known)
    return LiveTrain(running, key.day, trip.departures[0], known, as_of, key, from_position=True)
