"""A network from a few lines of text.

    Red: A 8:00, B 8:10-8:11, C 8:20              a trip; at B it dwells for a minute
    Blue every 10 6:00-23:00: B.2 0:00, D 0:07    a headway line; B.2 is another platform of B
    Fast: A 8:05, B 8:08 noboard, C 8:12          also: noalight, approx, phone, driver, to=HEADSIGN
    Green bus #601 steps: A 9:00, B 9:10          a mode; a train number; "steps" or "stepfree"
    walk C D 5                                    minutes, both ways
    change B B.2 3                                minutes, one way; either may end in "steps" or stepfree=6
    forbid B B.2
    timed B B.2 Red1 Blue                         the second waits for the first: trips, lines, or neither
    seated Red1 Green1 B                          at B, or without it from end to start; next day if need be
    zone A Europe/London                          the station's own clock
    at A 3.14 101.69                              its position
    platform B.2 3a stepfree                      its code ("-" for none); "steps" or "stepfree"

Trips are named for their line and counted from 1: Red1, Red2. Every trip runs every day.
"""

import re
from collections import Counter, defaultdict, namedtuple
from datetime import date

import numpy as np

from planner.network.calendar import Calendar, Service
from planner.network.model import (
    Headway,
    Line,
    Network,
    Pattern,
    Platform,
    Station,
    Train,
    Transfer,
    TransferKind,
    TripDetails,
)

DAY = date(2027, 3, 9)
COLOURS = ["#d50032", "#1964b7", "#047940", "#e57200", "#76232f"]
MODES = ("bus", "tram", "metro", "ferry")

Call = namedtuple("Call", "stop boards alights arrival departure flags")


def seconds(clock):
    return sum(int(part) * unit for part, unit in zip(clock.split(":"), (3600, 60, 1), strict=False))


def toy_network(text, timezone="Asia/Kuala_Lumpur"):
    rows = [row.strip() for row in text.strip().splitlines() if row.strip()]
    trips = [_trip(row) for row in rows if ": " in row]
    others = [row.split() for row in rows if ": " not in row]
    links = [row for row in others if row[0] in ("walk", "change", "forbid", "timed")]
    said = {(row[0], row[1]): row[2:] for row in others}
    called = [call.stop for _, _, calls in trips for call in calls]
    ids = list(dict.fromkeys(called + [stop for link in links for stop in link[1:3]]))
    names = list(dict.fromkeys(stop.split(".")[0] for stop in ids))
    lines = list(dict.fromkeys(head[0] for head, _, _ in trips))
    modes = {head[0]: word for head, _, _ in trips for word in head[1:] if word in MODES}
    spots = [
        tuple(map(float, said.get(("at", name), (3.0 + 0.01 * (index % 4), 101.0 + 0.01 * index))))
        for index, name in enumerate(names)
    ]
    homes = [names.index(stop.split(".")[0]) for stop in ids]
    signs = [said.get(("platform", stop), ["-"]) for stop in ids]
    patterns = _patterns(trips, ids, lines)
    trains = {line: Train(at) for at, line in enumerate(lines)}
    trains |= {trip_id: Train(p.line, trip_id) for p in patterns for trip_id in p.trip_ids}
    transfers = [transfer for link in links for transfer in _transfers(link, ids, trains)]
    transfers += [_seated(patterns, ids, *row[1:]) for row in others if row[0] == "seated"]
    return Network(
        name="toy",
        timezone=timezone,
        stations=tuple(
            Station(
                name,
                name,
                *spots[s],
                tuple(p for p, home in enumerate(homes) if home == s),
                timezone=said.get(("zone", name), [""])[0],
            )
            for s, name in enumerate(names)
        ),
        platforms=tuple(
            Platform(stop, home, *spots[home], sign[0].strip("-"), _wheelchair(sign))
            for stop, home, sign in zip(ids, homes, signs, strict=True)
        ),
        lines=tuple(
            Line(line, line, COLOURS[i % len(COLOURS)], modes.get(line, "rail"))
            for i, line in enumerate(lines)
        ),
        patterns=patterns,
        calendar=Calendar((Service("daily", date(2000, 1, 1), date(2099, 12, 31), frozenset(range(7))),)),
        transfers=tuple(transfers),
    )


def _wheelchair(words):
    return True if "stepfree" in words else False if "steps" in words else None


def _after(prefix, words):
    return next((word.removeprefix(prefix) for word in words if word.startswith(prefix)), "")


def _trip(row):
    head, body = row.split(": ", 1)
    bands = re.findall(r"every ([\d.]+) (\S+)-(\S+)", head)
    headways = tuple(Headway(seconds(a), seconds(b), round(float(every) * 60)) for every, a, b in bands)
    calls = []
    for call in body.split(","):
        stop, times, *flags = call.split()
        arrival, departure = seconds(times.split("-")[0]), seconds(times.split("-")[-1])
        calls.append(Call(stop, "noboard" not in flags, "noalight" not in flags, arrival, departure, flags))
    return head.split(), headways, calls


def _details(head, calls):
    types = tuple(2 if "phone" in call.flags else 3 if "driver" in call.flags else 0 for call in calls)
    return TripDetails(
        sequences=tuple(range(1, len(calls) + 1)),
        headsigns=tuple(_after("to=", call.flags) for call in calls),
        approximate=tuple("approx" in call.flags for call in calls),
        pickups=types,
        drop_offs=types,
        wheelchair=_wheelchair(head),
    )


def _patterns(trips, ids, lines):
    counts, groups = Counter(), defaultdict(list)
    for head, headways, calls in trips:
        counts[head[0]] += 1
        trip_id = f"{head[0]}{counts[head[0]]}"
        shape = tuple(call[:3] for call in calls)
        groups[head[0], headways, shape, headways and trip_id].append((trip_id, head, calls))
    return tuple(
        Pattern(
            line=lines.index(line),
            platforms=np.array([ids.index(call[0]) for call in shape], np.int32),
            boards=np.array([call[1] for call in shape]),
            alights=np.array([call[2] for call in shape]),
            arrivals=np.array([[call.arrival for call in calls] for *_, calls in group], np.int32),
            departures=np.array([[call.departure for call in calls] for *_, calls in group], np.int32),
            trip_ids=tuple(trip_id for trip_id, *_ in group),
            towards=(shape[-1][0].split(".")[0],) * len(group),
            services=np.zeros(len(group), np.int32),
            headways=headways,
            numbers=tuple(_after("#", head) for _, head, _ in group),
            details=tuple(_details(head, calls) for _, head, calls in group),
        )
        for (line, headways, shape, _), group in groups.items()
    )


def _transfers(link, ids, trains):
    kind, origin, target = link[0], ids.index(link[1]), ids.index(link[2])
    if kind == "forbid":
        return [Transfer(origin, target, way=TransferKind.FORBIDDEN)]
    if kind == "timed":
        arriving, leaving = [trains[name] for name in link[3:]] or (Train(), Train())
        return [Transfer(origin, target, 0, arriving=arriving, leaving=leaving, timed=True)]
    minutes = _after("stepfree=", link)
    there = Transfer(
        origin,
        target,
        round(float(link[3]) * 60),
        stepped="steps" in link,
        step_free_s=round(float(minutes) * 60) if minutes else None,
    )
    return [there, there._replace(origin=target, target=origin)] if kind == "walk" else [there]


def _seated(patterns, ids, first, second, stop=None):
    before, after = (next(p for p in patterns if trip_id in p.trip_ids) for trip_id in (first, second))
    off, on = -1, 0
    if stop:
        off = int(np.flatnonzero(before.platforms == ids.index(stop))[-1])
        on = int(np.flatnonzero(after.platforms == ids.index(stop))[0])
    arrives = before.arrivals[before.trip_ids.index(first), off]
    leaves = after.departures[after.trip_ids.index(second), on]
    return Transfer(
        int(before.platforms[off]),
        int(after.platforms[on]),
        0,
        TransferKind.SEATED,
        arriving=Train(before.line, first),
        leaving=Train(after.line, second),
        from_call=off,
        to_call=on,
        days=max(0, -(int(leaves - arrives) // 86_400)),
    )
