"""A network from a few lines of text.

    Red: A 8:00, B 8:10-8:11, C 8:20              a trip; at B it dwells for a minute
    Blue every 10 6:00-23:00: B.2 0:00, D 0:07    a headway line; B.2 is another platform of B
    Fast: A 8:05, B 8:08 noboard, C 8:12          also: noalight
    walk C D 5                                    minutes, both ways
    change B B.2 3                                minutes, one way
    forbid B B.2

Trips are named for their line and counted from 1: Red1, Red2. Every trip runs every day.
"""

import re
from collections import Counter, defaultdict
from datetime import date

import numpy as np

from planner.network.calendar import Calendar, Service
from planner.network.model import Headway, Line, Network, Pattern, Platform, Station, Transfer, TransferKind

DAY = date(2027, 3, 9)
COLOURS = ["#d50032", "#1964b7", "#047940", "#e57200", "#76232f"]


def seconds(clock):
    return sum(int(part) * unit for part, unit in zip(clock.split(":"), (3600, 60, 1), strict=False))


def toy_network(text, timezone="Asia/Kuala_Lumpur"):
    rows = [row.strip() for row in text.strip().splitlines() if row.strip()]
    links = [row.split() for row in rows if row.split()[0] in ("walk", "change", "forbid")]
    trips = [_trip(row) for row in rows if row.split() not in links]
    called = [call[0] for _, _, calls in trips for call in calls]
    ids = list(dict.fromkeys(called + [stop for link in links for stop in link[1:3]]))
    names = list(dict.fromkeys(stop.split(".")[0] for stop in ids))
    lines = list(dict.fromkeys(line for line, _, _ in trips))
    spots = [(3.0 + 0.01 * (index % 4), 101.0 + 0.01 * index) for index in range(len(names))]
    homes = [names.index(stop.split(".")[0]) for stop in ids]
    return Network(
        name="toy",
        timezone=timezone,
        stations=tuple(
            Station(name, name, *spots[s], tuple(p for p, home in enumerate(homes) if home == s))
            for s, name in enumerate(names)
        ),
        platforms=tuple(Platform(stop, home, *spots[home]) for stop, home in zip(ids, homes, strict=True)),
        lines=tuple(Line(line, line, COLOURS[i % len(COLOURS)]) for i, line in enumerate(lines)),
        patterns=_patterns(trips, ids, lines),
        calendar=Calendar((Service("daily", date(2000, 1, 1), date(2099, 12, 31), frozenset(range(7))),)),
        transfers=tuple(transfer for link in links for transfer in _transfers(link, ids)),
    )


def _trip(row):
    head, body = row.split(": ", 1)
    bands = re.findall(r"every ([\d.]+) (\S+)-(\S+)", head)
    headways = tuple(Headway(seconds(a), seconds(b), round(float(every) * 60)) for every, a, b in bands)
    calls = []
    for call in body.split(","):
        stop, times, *flags = call.split()
        arrival, departure = seconds(times.split("-")[0]), seconds(times.split("-")[-1])
        calls.append((stop, "noboard" not in flags, "noalight" not in flags, arrival, departure))
    return head.split()[0], headways, calls


def _patterns(trips, ids, lines):
    counts, groups = Counter(), defaultdict(list)
    for line, headways, calls in trips:
        counts[line] += 1
        trip_id = f"{line}{counts[line]}"
        groups[line, headways, tuple(call[:3] for call in calls), headways and trip_id].append(
            (trip_id, calls)
        )
    return tuple(
        Pattern(
            line=lines.index(line),
            platforms=np.array([ids.index(call[0]) for call in shape], np.int32),
            boards=np.array([call[1] for call in shape]),
            alights=np.array([call[2] for call in shape]),
            arrivals=np.array([[call[3] for call in calls] for _, calls in group], np.int32),
            departures=np.array([[call[4] for call in calls] for _, calls in group], np.int32),
            trip_ids=tuple(trip_id for trip_id, _ in group),
            towards=(shape[-1][0].split(".")[0],) * len(group),
            services=np.zeros(len(group), np.int32),
            headways=headways,
        )
        for (line, headways, shape, _), group in groups.items()
    )


def _transfers(link, ids):
    kind, origin, target = link[0], ids.index(link[1]), ids.index(link[2])
    if kind == "forbid":
        return [Transfer(origin, target, way=TransferKind.FORBIDDEN)]
    there = Transfer(origin, target, round(float(link[3]) * 60))
    return [there, there._replace(origin=target, target=origin)] if kind == "walk" else [there]
