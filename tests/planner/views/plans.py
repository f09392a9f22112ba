"""Itineraries written out by hand, so that a view is tested apart from the planner."""

from datetime import datetime, timedelta, timezone

from planner.model.itinerary import Basis, Itinerary, Place, Ride, Visit, Walk
from planner.model.request import Request, Stop
from tests.toy import DAY, seconds

MIDNIGHT = datetime(DAY.year, DAY.month, DAY.day, tzinfo=timezone(timedelta(hours=8)))


def at(clock):
    return clock if isinstance(clock, datetime) else MIDNIGHT + timedelta(seconds=seconds(clock))


def place(stop):
    name = stop.split(".")[0]
    return Place(name, stop, name)


def ride(line, calls, start, end, every=None, **fields):
    first, *via, last = map(place, calls.split())
    usual = {"towards": last.station, "estimated": every is not None, "headway_s": every and every * 60}
    trip = {"line": line, "line_id": line, "trip_id": f"{line}1", "service_date": DAY, "via": tuple(via)}
    return Ride(at(start), at(end), first, last, **trip | usual | fields)


def walk(origin, target, start, end, **fields):
    return Walk(at(start), at(end), place(origin), place(target), **fields)


def visit(stop, start, end, **fields):
    return Visit(at(start), at(end), place(stop), place(stop), **fields)


def tour(depart, *legs, **fields):
    origin, destination = (legs[0].origin, legs[-1].target) if legs else (place("A"), place("A"))
    stops = tuple(Stop(leg.origin.station) for leg in legs if isinstance(leg, Visit))
    end = None if origin.station == destination.station else destination.station
    usual = {
        "request": Request(origin.station, stops, end),
        "basis": Basis("toy", DAY),
        "solver": "colony",
        "proven_optimal": False,
        "origin": origin,
        "destination": destination,
        "depart": at(depart),
        "finish": legs[-1].end if legs else at(depart),
        "legs": legs,
    }
    return Itinerary(**usual | fields)


def day_out(**fields):
    """A headway ride, a visit, a change, a walk to a timetabled train, a visit, and the way home."""
    return tour(
        "9:00",
        ride("Blue", "A B C", "9:02", "9:13:20", every=4, towards="Z"),
        visit("C", "9:13:20", "9:43:20", label="Towers"),
        ride("Blue", "C B", "9:46", "9:50", every=4, towards="A"),
        ride("Green", "B.2 D", "9:55", "10:00", every=6),
        walk("D", "E", "10:00", "10:06", metres=163, estimated=True),
        ride("Red", "E F", "10:48", "11:10"),
        visit("F", "11:10", "12:40", before=at("16:00")),
        ride("Red", "F E A", "13:05", "13:35"),
        **fields,
    )
