"""Gives every call both of its times, in order, and drops the trips for which that cannot be done."""

import numpy as np
from numpy.typing import NDArray

from planner.model import DAY_S
from planner.network.geometry import metres_between
from planner.network.gtfs.stop_times import APPROXIMATE, BLANK, Calls, Int32s
from planner.network.gtfs.table import FeedTable

# A trip that takes no time is believed up to so many calls, or so far: times are rounded to the minute.
MOST_CALLS_AT_ONCE = 4
FARTHEST_AT_ONCE_M = 2000


def interpolated(table: FeedTable, calls: Calls, points: NDArray[np.float64]) -> Calls:
    """The usable calls, their times completed in place. `points` has each stop's position."""
    np.copyto(calls.arrival, calls.departure, where=calls.arrival == BLANK)
    np.copyto(calls.departure, calls.arrival, where=calls.departure == BLANK)
    suspect = (calls.arrival == BLANK) | (calls.departure < calls.arrival)
    suspect[1:] |= (calls.arrival[1:] < calls.departure[:-1]) & (calls.trip[1:] == calls.trip[:-1])
    bounds, kept = calls.trip_bounds(), np.ones(len(suspect), np.bool_)
    for trip in np.flatnonzero(np.logical_or.reduceat(suspect, bounds[:-1])).tolist():
        span = slice(bounds[trip], bounds[trip + 1])
        kept[span] = _interpolate_trip(table, Calls._make(column[span] for column in calls), points)
    return _without_timeless_trips(table, calls.where(kept), points)


def _without_timeless_trips(table: FeedTable, calls: Calls, points: NDArray[np.float64]) -> Calls:
    """Some feeds give all of a trip's stops one time, which would make it the fastest way there is."""
    bounds, kept = calls.trip_bounds(), np.ones(len(calls.row), np.bool_)
    starts, ends = bounds[:-1], bounds[1:]
    timeless = (calls.arrival[ends - 1] == calls.departure[starts]) & (ends - starts > MOST_CALLS_AT_ONCE)
    for span in map(slice, starts[timeless], ends[timeless]):
        way = points[calls.stop[span]]
        if metres_between(way[:-1], way[1:]).sum() > FARTHEST_AT_ONCE_M:
            table.skip(calls.row[span].tolist(), "all of the trip's stops have one time", lost=True)
            kept[span] = False
    return calls.where(kept)


def with_guessed_points(points: NDArray[np.float64], calls: Calls) -> NDArray[np.float64]:
    """Puts each stop whose position is NaN between its neighbours on a trip, or else amid all stops."""
    guessed, unknown = points.copy(), np.isnan(points[:, 0])
    bounds = calls.trip_bounds()
    for trip in np.unique(np.searchsorted(bounds, np.flatnonzero(unknown[calls.stop]), "right") - 1).tolist():
        stops = calls.stop[bounds[trip] : bounds[trip + 1]]
        known, wanted = np.flatnonzero(~unknown[stops]), np.flatnonzero(np.isnan(guessed[stops, 0]))
        if len(known) and len(wanted):
            for axis in (0, 1):
                guessed[stops[wanted], axis] = np.interp(wanted, known, points[stops[known], axis])
    guessed[np.isnan(guessed[:, 0])] = 0 if unknown.all() else np.median(points[~unknown], axis=0)
    return guessed


def _interpolate_trip(table: FeedTable, trip: Calls, points: NDArray[np.float64]) -> NDArray[np.bool_]:
    """Completes one trip's times, and says which calls to keep."""
    kept = np.zeros(len(trip.row), np.bool_)
    timed = np.flatnonzero(trip.arrival != BLANK)
    times = _past_midnight(np.column_stack([trip.arrival[timed], trip.departure[timed]]).ravel())
    if len(backwards := np.flatnonzero(np.diff(times) < 0)):
        row = trip.row[timed[(backwards[0] + 1) // 2]]
        table.skip(trip.row.tolist(), f"the trip's times run backwards at row {row}", lost=True)
        return kept
    if len(timed):
        trip.arrival[timed], trip.departure[timed] = times[0::2], times[1::2]
        kept[timed[0] : timed[-1] + 1] = True
        _interpolate(trip, timed, np.flatnonzero(kept & (trip.arrival == BLANK)), points[trip.stop])
    table.skip(trip.row[~kept].tolist(), "it has no time, and does not lie between two calls that have one")
    return kept


def _past_midnight(times: Int32s) -> Int32s:
    """The times, with 00:10 after 23:50 as 24:10."""
    drops = np.diff(times, prepend=times[:1])
    days = np.cumsum((drops < -DAY_S // 2) & (times < DAY_S))
    return np.asarray(times + DAY_S * np.minimum(days, 9) * (times < DAY_S), np.int32)


def _interpolate(
    trip: Calls, timed: NDArray[np.intp], blank: NDArray[np.intp], points: NDArray[np.float64]
) -> None:
    """Fills the blanks at an even speed along straight lines."""
    # A metre more for each hop, so that stops on one spot still take their turns.
    along = np.concatenate([[0], np.cumsum(metres_between(points[:-1], points[1:]) + 1)])
    following = np.searchsorted(timed, blank)
    before, after = timed[following - 1], timed[following]
    share = (along[blank] - along[before]) / (along[after] - along[before])
    times = trip.departure[before] + np.rint(share * (trip.arrival[after] - trip.departure[before]))
    trip.arrival[blank] = trip.departure[blank] = times
    trip.flags[blank] |= APPROXIMATE
