"""Trip updates, as the GTFS Realtime reference defines them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

import numpy as np
from google.transit.gtfs_realtime_pb2 import TripDescriptor, TripUpdate
from numpy.typing import NDArray

from planner.model.seconds import DAY_S
from planner.network.live.trains import (
    Contradictory,
    LiveTrain,
    TrainKey,
    TripIndex,
    Unmatched,
    read_date,
    read_start,
    shifted,
    with_times,
)
from planner.network.model import Pattern

MOST_DELAY_S = DAY_S // 2  # a prediction that is further from the timetable is of some other train
MOST_BACKWARD_S = 120  # times that run backward by less are put in order
MOST_ADDED_S = 4 * DAY_S  # from its service day's start to an added train's last stop

StopUpdate = TripUpdate.StopTimeUpdate


def trains_of(update: TripUpdate, index: TripIndex, as_of: float) -> list[LiveTrain]:
    """What the update says: one train, or for a replacement the cancelled one and the new."""
    trip, kind = update.trip, update.trip.schedule_relationship
    if kind == TripDescriptor.DUPLICATED:
        return [_duplicate(update, index, as_of)]
    unscheduled = kind == TripDescriptor.UNSCHEDULED and trip.trip_id not in index.trips
    if kind in (TripDescriptor.ADDED, TripDescriptor.NEW) or unscheduled:
        return list(_added(update, index, as_of, None))
    key = _matching(update, index, as_of)
    planned = index.timetabled(key)
    train = LiveTrain(planned, key.day, planned.departures[0], np.zeros_like(planned.boards), as_of, key)
    if kind in (TripDescriptor.CANCELED, TripDescriptor.DELETED):
        return [replace(train, cancelled=True)]
    if kind == TripDescriptor.REPLACEMENT:
        return [replace(train, cancelled=True), *_added(update, index, as_of, train)]
    return [_updated(train, update, index)]


def _matching(update: TripUpdate, index: TripIndex, as_of: float) -> TrainKey:
    """The train that fits: the one that calls at most of the update's stops, then the nearest in time."""
    stops = [index.platforms(stop.stop_id) for stop in update.stop_time_update]
    instant = next(iter(_instants(update.stop_time_update)), as_of)

    def misfit(key: TrainKey) -> tuple[int, float]:
        called = index.network.patterns[key.pattern].platforms.tolist()
        return sum(stop.isdisjoint(called) for stop in stops), index.distance_s(key, instant)

    ranked = sorted((misfit(key), key) for key in index.candidates(update.trip, as_of))
    # Two that fit alike, such as one each way for a route and a start time, cannot be told apart.
    if not ranked or (len(ranked) > 1 and ranked[0][0] == ranked[1][0] and not update.trip.trip_id):
        raise Unmatched
    return ranked[0][1]


def _instants(stops: Sequence[StopUpdate]) -> list[int]:
    return [event.time for stop in stops for event in (stop.arrival, stop.departure) if event.time]


def _updated(train: LiveTrain, update: TripUpdate, index: TripIndex) -> LiveTrain:
    """A delay holds down the trip until the next one, or until NO_DATA. A skipped stop does not end it."""
    trip, zero = train.pattern, index.zero(train.day)
    stops = dict(_calls(update.stop_time_update, trip, zero, index))
    if update.stop_time_update and not stops:
        raise Unmatched
    times = np.stack([trip.arrivals[0], trip.departures[0]], axis=1).astype(np.int64)
    known, served, platforms = np.zeros_like(trip.boards), np.ones_like(trip.boards), trip.platforms.copy()
    stated = known.copy()
    delay = update.delay if update.HasField("delay") else None
    for call, planned in enumerate(times.tolist()):
        stop = stops.get(call, StopUpdate())
        served[call] = stop.schedule_relationship != StopUpdate.SKIPPED
        platforms[call] = _assigned(stop, int(platforms[call]), index)
        arrives, leaves = _delay(stop.arrival, zero + planned[0]), _delay(stop.departure, zero + planned[1])
        if stop.schedule_relationship == StopUpdate.NO_DATA:
            delay = arrives = leaves = None
        elif not served[call]:
            arrives = leaves = None
        stated[call] = arrives is not None or leaves is not None
        arrives = _first_given(arrives, delay, leaves)
        delay = _first_given(leaves, arrives)
        if arrives is not None and delay is not None:
            if max(abs(arrives), abs(delay)) > MOST_DELAY_S:
                raise Unmatched
            times[call] = min(planned[0] + arrives, planned[1] + delay), planned[1] + delay
            known[call] = True
    _check_forward(times[stated])
    trip = replace(trip, platforms=platforms, boards=trip.boards & served, alights=trip.alights & served)
    return replace(train, pattern=with_times(trip, times, stated), known=known)


def _check_forward(times: NDArray[np.int64]) -> None:
    """Of [call, arrival or departure]."""
    if (np.diff(times[:, 1]) < -MOST_BACKWARD_S).any():
        raise Contradictory


def _first_given(*values: int | None) -> int | None:
    return next((value for value in values if value is not None), None)


def _delay(event: TripUpdate.StopTimeEvent, planned: int) -> int | None:
    """The event's delay. An absolute time goes before a stated one."""
    return event.time - planned if event.time else event.delay if event.HasField("delay") else None


def _calls(
    stops: Sequence[StopUpdate], trip: Pattern, zero: int, index: TripIndex
) -> Iterator[tuple[int, StopUpdate]]:
    """Each stop's place in the trip. Where its number and its id disagree, its time tells which is right."""
    platforms = trip.platforms.tolist()
    stations = [index.network.platforms[platform].station for platform in platforms]
    sequences = trip.details_of(0).sequences or [None] * len(platforms)
    due, earliest = trip.departures[0].tolist(), 0
    for stop in stops:
        named = {index.network.platforms[platform].station for platform in index.platforms(stop.stop_id)}
        by_id = [call for call, station in enumerate(stations) if station in named]
        by_id.sort(key=lambda call: call < earliest)  # a loop calls twice
        numbered = [at for at, number in enumerate(sequences) if number == stop.stop_sequence]
        numbered = numbered if stop.HasField("stop_sequence") else []
        found = [call for call in numbered if call in by_id] or by_id[:1] + numbered
        for instant in _instants([stop])[:1]:
            found = [call for _, call in sorted((abs(instant - zero - due[call]), call) for call in found)]
        if found:
            earliest = found[0] + 1
            yield found[0], stop


def _assigned(stop: StopUpdate, platform: int, index: TripIndex) -> int:
    """The platform, or another of its station that the update names."""
    named = index.platforms(stop.stop_time_properties.assigned_stop_id or stop.stop_id)
    moved = named.intersection(index.network.station_of(platform).platforms)
    return platform if platform in named or not moved else min(moved)


def _duplicate(update: TripUpdate, index: TripIndex, as_of: float) -> LiveTrain:
    """A copy of a trip under a new id, at a new start."""
    copy, originals = update.trip_properties, index.trips.get(update.trip.trip_id)
    if not originals or not copy.trip_id or (start := read_start(copy.start_time)) is None:
        raise Unmatched
    day = read_date(copy.start_date, index.date_at(as_of)) if copy.start_date else index.date_at(as_of)
    original = index.timetabled(TrainKey(*originals[0], day))
    trip = replace(shifted(original, start - int(original.departures[0, 0])), trip_ids=(copy.trip_id,))
    train = _updated(LiveTrain(trip, day, trip.departures[0], trip.boards, as_of), update, index)
    return replace(train, known=np.ones_like(trip.boards))


def _added(update: TripUpdate, index: TripIndex, as_of: float, old: LiveTrain | None) -> Iterator[LiveTrain]:
    """A train that the update alone describes. One with a single stop left can take nobody anywhere."""
    stops = [
        stop
        for stop in update.stop_time_update
        if stop.schedule_relationship != StopUpdate.SKIPPED
        and index.platforms(stop.stop_id)
        and _instants([stop])
    ]
    if not stops:
        raise Unmatched
    day = old.day if old else _day_of(update, min(_instants(stops)), index, as_of)
    seconds = [[_instants([stop])[at] - index.zero(day) for at in (0, -1)] for stop in stops]
    if not all(0 <= second <= MOST_ADDED_S for pair in seconds for second in pair):
        raise Unmatched
    platforms = [min(index.platforms(stop.stop_id)) for stop in stops]
    lines = [old.pattern.line] if old else _lines_of(update.trip.route_id, platforms, index)
    everywhere, unset = np.ones(len(stops), np.bool_), np.zeros((1, len(stops)), np.int32)
    none = StopUpdate.StopTimeProperties.NONE
    trip = Pattern(
        line=lines[0],
        platforms=np.array(platforms, np.int32),
        boards=np.array([stop.stop_time_properties.pickup_type != none for stop in stops]),
        alights=np.array([stop.stop_time_properties.drop_off_type != none for stop in stops]),
        arrivals=unset,
        departures=unset,
        trip_ids=(update.trip.trip_id or f"added-{seconds[0][1]}",),
        towards=(index.network.station_of(platforms[-1]).name,),
        services=np.zeros(1, np.int32),
    )
    _check_forward(times := np.array(seconds, np.int64))
    trip = with_times(trip, times, everywhere)
    if len(stops) > 1:
        yield LiveTrain(trip, day, trip.departures[0], everywhere, as_of, line_guessed=len(lines) > 1)


def _day_of(update: TripUpdate, first: int, index: TripIndex, as_of: float) -> date:
    if update.trip.start_date:
        return read_date(update.trip.start_date, index.date_at(as_of))
    if abs(first - as_of) > MOST_ADDED_S:
        raise Unmatched
    return index.date_at(first)


def _lines_of(route_id: str, platforms: list[int], index: TripIndex) -> list[int]:
    """The lines that an added train may belong to: the route's, or else those that serve all of its stops."""
    network = index.network
    stations = [network.platforms[platform].station for platform in platforms]
    lines = (
        index.lines(route_id) if route_id else set.intersection(*(set(network.lines_at[s]) for s in stations))
    )
    if not lines:
        raise Unmatched
    ending = {p.line for p in network.patterns if network.platforms[p.platforms[-1]].station == stations[-1]}
    return sorted(lines & ending or lines)
