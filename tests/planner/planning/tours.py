"""Plans on toy networks, in a line each."""

from datetime import datetime

from planner.formats.request_file import request_from_mapping
from planner.model.options import Options
from planner.planning.plan import plan
from tests.toy import DAY, toy_network

NOW = datetime(2027, 3, 1, 12)


def planned(timetable, stops=(), options=None, **fields):
    """From A at 8:00 on the toy day, with stays of 10 minutes, unless the fields say otherwise."""
    network = toy_network(timetable) if isinstance(timetable, str) else timetable
    request = {"start": "A", "date": DAY, "depart": "8:00", "stay": "10m", "stops": list(stops)} | fields
    given = {key: value for key, value in request.items() if value is not None}
    return plan(request_from_mapping(given), network, Options(**{"now": NOW} | (options or {})))


def told(itinerary):
    """In the form: A 8:00 Red 8:10 B, visit until 8:20, B 8:20 walk 8:25 A."""

    def clock(moment):
        return f"{moment.hour}:{moment:%M}" + (f":{moment:%S}" if moment.second else "")

    return ", ".join(
        f"visit until {clock(leg.end)}"
        if leg.kind == "visit"
        else f"{leg.origin.station} {clock(leg.start)} {getattr(leg, 'line', 'walk')} "
        f"{clock(leg.end)} {leg.target.station}"
        for leg in itinerary.legs
    )


def shuttle(line, stations, minutes, first="6:00", last="22:00", every=10):
    """Timetabled trains both ways, `minutes` from each station to the next."""
    start, end = (int(time.split(":")[0]) * 60 + int(time.split(":")[1]) for time in (first, last))
    return "".join(
        f"{line}: "
        + ", ".join(f"{s} {(t + i * minutes) // 60}:{(t + i * minutes) % 60:02}" for i, s in enumerate(way))
        + "\n"
        for t in range(start, end + 1, every)
        for way in (stations, stations[::-1])
    )
