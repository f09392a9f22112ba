"""The trains of a day that really happened, matched to the timetable."""

from collections import defaultdict
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from planner.model import DAY_S, NEVER
from sim.engine.timetable import PatternTrips

if TYPE_CHECKING:
    from sim.delays.observations import Observations, ObservedTrip

Times = tuple[NDArray[np.int32], NDArray[np.int32]]  # arrivals and departures: [call]
SAME_TIME_S = 60  # between a scheduled time in the observations and the timetable's, which may be the arrival


class ObservedDay:
    """A trip is known by its id, or by its stops and scheduled times where the timetable has other ids."""

    def __init__(self, observations: "Observations") -> None:
        self._cancelled = observations.cancelled
        self._by_id, self._by_call = defaultdict(list), defaultdict(list)
        for trip in (trip for trips in observations.lines.values() for trip in trips):
            self._by_id[trip.day, trip.trip_id].append(trip)
            for stop, time in zip(trip.stops, trip.scheduled.tolist(), strict=True):
                self._by_call[trip.day, stop, int(time) % DAY_S].append(trip)

    def times(self, trips: PatternTrips, number: int) -> Times | None:
        """None for a trip that was not seen. Lateness is interpolated over the calls that were not."""
        dated, arrivals, departures = trips.dated[number], trips.arrivals[number], trips.departures[number]
        if (dated.day, trips.pattern.trip_ids[dated.row]) in self._cancelled and not trips.pattern.headways:
            return np.full_like(arrivals, NEVER), np.full_like(arrivals, NEVER)
        if not (calls := self.calls(trips, number)):
            return None
        seen = sorted(calls)
        moments = np.column_stack([arrivals[seen] - 0.5, departures[seen]]).ravel()
        late = np.interp(departures, moments, [each for call in seen for each in calls[call][::-1]])
        arriving = late.copy()
        arriving[seen] = [calls[call][1] for call in seen]
        leaves = np.maximum.accumulate(departures + late.round().astype(np.int32))
        reaches = np.minimum(arrivals + arriving.round().astype(np.int32), leaves)
        reaches[1:] = np.maximum(reaches[1:], leaves[:-1])
        return reaches, leaves

    def calls(self, trips: PatternTrips, number: int) -> dict[int, tuple[float, float]]:
        """The lateness on leaving and on arriving, at each call at which the trip was seen."""
        dated = trips.dated[number]
        if dated.headway:
            return {}
        offset = dated.shift if not trips.pattern.headways else dated.shift - dated.shift % DAY_S
        due = (trips.arrivals[number] - offset) % DAY_S, (trips.departures[number] - offset) % DAY_S
        for trip in self._by_id.get((dated.day, trips.pattern.trip_ids[dated.row]), ()):
            if calls := _matched(trip, trips.stop_ids, *due):
                return calls
        keys = ((dated.day, stop, time) for stop, time in zip(trips.stop_ids, due[1].tolist(), strict=True))
        for trip in (trip for key in keys for trip in self._by_call.get(key, ())):
            if len(calls := _matched(trip, trips.stop_ids, *due)) == len(trip.stops) > 1:
                return calls
        return {}


def _matched(
    trip: "ObservedTrip", stops: list[str], arrivals: NDArray[np.int32], departures: NDArray[np.int32]
) -> dict[int, tuple[float, float]]:
    arriving = trip.late if trip.late_arriving is None else trip.late_arriving
    calls = {}
    for n, (stop, time) in enumerate(zip(trip.stops, trip.scheduled % DAY_S, strict=True)):
        gaps = np.minimum(np.abs(departures - time), np.abs(arrivals - time))
        if stop in stops:
            gaps = np.where([each == stop for each in stops], gaps, DAY_S)
        if gaps[call := int(gaps.argmin())] < SAME_TIME_S:
            calls[call] = trip.late[n] + time - departures[call], arriving[n]
    return calls
