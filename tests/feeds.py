"""A GTFS feed from a few lines of text.

    Red: A 8:00, B 8:10-8:11, C 8:20       a trip; at B it dwells for a minute
    Red sunday: A 9:00, B -, C 9:20        of the service "sunday"; B has no time
    Fast: A 8:05, B 8:08 noboard, C 8:12   also: noalight

Trips are named for their line and counted from 1: Red1, Red2. Stops lie a kilometre apart, from south to
north; B.2 is a platform of the station B. The service "daily" runs all through 2027.
"""

import csv
import io
import textwrap
import zipfile
from collections import Counter

WEEK = "monday,tuesday,wednesday,thursday,friday,saturday,sunday"
KILOMETRE = 0.008993  # in degrees of latitude


def feed_tables(text, timezone="Asia/Kuala_Lumpur", **tables):
    """Each table's text by its name. `tables` take the place of those made from the text; None drops one."""
    trips, calls, counts = [], [], Counter()
    for row in filter(None, map(str.strip, text.splitlines())):
        head, body = row.split(": ", 1)
        line, service, *_ = [*head.split(), "daily"]
        counts[line] += 1
        trips.append((line, service, f"{line}{counts[line]}"))
        calls += [(trips[-1][2], at, *_call(*call.split())) for at, call in enumerate(body.split(","), 1)]
    made = {
        "agency": _table(
            "agency_name,agency_url,agency_timezone", [("Toy", "https://example.org", timezone)]
        ),
        "stops": _table("stop_id,stop_name,stop_lat,stop_lon,location_type,parent_station", _stops(calls)),
        "routes": _table("route_id,route_short_name,route_type", [(line, line, 1) for line in counts]),
        "trips": _table("route_id,service_id,trip_id", trips),
        "stop_times": _table(
            "trip_id,stop_sequence,stop_id,arrival_time,departure_time,pickup_type,drop_off_type", calls
        ),
        "calendar": calendar("daily 1111111 20270101 20271231"),
    }
    return {name: _tidy(table) for name, table in (made | tables).items() if table is not None}


def calendar(*services):
    """From rows like "weekday 1111100 20270101 20271231"."""
    rows = [(name, *days, first, last) for name, days, first, last in map(str.split, services)]
    return _table(f"service_id,{WEEK},start_date,end_date", rows)


def write_feed(path, tables, inside=""):
    """A zip file if the path ends in .zip, or else a folder."""
    files = {f"{inside}{name}.txt": t.encode() if isinstance(t, str) else t for name, t in tables.items()}
    if path.suffix == ".zip":
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as packed:
            for name, content in files.items():
                packed.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    else:
        for name, content in files.items():
            (path / name).parent.mkdir(parents=True, exist_ok=True)
            (path / name).write_bytes(content)
    return path


def _call(stop, times, *flags):
    arrival, *_, departure = [f"{clock}:00" if clock else "" for clock in times.split("-")] * 2
    return stop, arrival, departure, int("noboard" in flags), int("noalight" in flags)


def _stops(calls):
    ids = list(dict.fromkeys(call[2] for call in calls))
    for at, name in enumerate(dict.fromkeys(stop.split(".")[0] for stop in ids)):
        spot = round(3 + KILOMETRE * at, 6), 101.5
        yield name, name, *spot, int(name not in ids), ""
        yield from ((stop, name, *spot, 0, name) for stop in ids if stop.startswith(f"{name}."))


def _table(header, rows):
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([header.split(","), *rows])
    return text.getvalue()


def _tidy(table):
    return textwrap.dedent(table).lstrip("\n") if isinstance(table, str) else table
