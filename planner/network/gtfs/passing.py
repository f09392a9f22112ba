"""Passing points: signals and junctions that a feed lists as stops, though no train serves them."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from planner.formats.text import tidy
from planner.network.geometry import metres_between
from planner.network.gtfs.stop_times import Calls
from planner.network.gtfs.stops import Stops
from planner.network.gtfs.trips import FeedTrip
from planner.network.model import Station

FARTHEST_SIGNAL_M = 500  # from the station that it is named for
_SIGNAL = re.compile(r"(\D+) [A-Z]*[0-9]+")


def passing_points(calls: Calls, stops: Stops) -> NDArray[np.bool_]:
    """[stop]: whether trains call there, but nobody boards or alights at any platform of its station."""
    called, served = (np.zeros(len(stops.ids), np.bool_) for _ in range(2))
    called[calls.stop], served[calls.stop[calls.boards | calls.alights]] = True, True
    passed = called & ~served
    if passed.any():
        stations = {stops.station_id(stops.ids[at]) for at in np.flatnonzero(served).tolist()}
        for at in np.flatnonzero(passed).tolist():
            passed[at] = stops.station_id(stops.ids[at]) not in stations
    return passed


def needed_calls(
    calls: Calls,
    passed: NDArray[np.bool_],
    trips: Sequence[FeedTrip],
    stop_ids: Sequence[str],
    linked: Collection[tuple[str, str]],
) -> NDArray[np.bool_]:
    """[call]: all but those at passing points, unless one trip becomes another there with riders aboard.

    `linked` has the trip and the stop, which may be empty, of either side of each seated transfer.
    """
    needed = ~passed[calls.stop]
    if needed.all():
        return needed
    bounds = calls.trip_bounds()
    firsts, lasts = (set(ends[~needed[ends]].tolist()) for ends in (bounds[:-1], bounds[1:] - 1))
    starting, ending = ({(trips[calls.trip[at]].block, calls.stop[at]) for at in e} for e in (firsts, lasts))
    joints = {joint for joint in starting & ending if joint[0]}
    for at in firsts | lasts:
        trip = trips[calls.trip[at]]
        needed[at] = (trip.block, calls.stop[at]) in joints or (trip.id, "") in linked
    for at in np.flatnonzero(~needed).tolist() if linked else ():
        needed[at] = (trips[calls.trip[at]].id, stop_ids[calls.stop[at]]) in linked
    return needed


def with_signal_names(
    stations: Sequence[Station], passed: NDArray[np.bool_], stops: Stops
) -> tuple[Station, ...]:
    """A signal is named for the station that it guards: "Ajaccio C2501" makes Aiacciu "Ajaccio" too."""
    named = list(stations)
    taken = {station.name.casefold() for station in stations}
    located = [at for at, station in enumerate(stations) if station.located]
    points = np.array([(stations[at].lat, stations[at].lon) for at in located])
    for stop_id in (stops.ids[at] for at in np.flatnonzero(passed).tolist()):
        signal, point = _SIGNAL.fullmatch(tidy(stops.rows[stop_id].text("stop_name"))), stops.point(stop_id)
        if signal and point and located and signal[1].casefold() not in taken:
            metres = metres_between(point, points)
            if metres.min() <= FARTHEST_SIGNAL_M:
                nearest = located[metres.argmin()]
                named[nearest] = replace(named[nearest], aliases=(*named[nearest].aliases, signal[1]))
                taken.add(signal[1].casefold())
    return tuple(named)
