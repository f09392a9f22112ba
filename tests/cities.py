"""A network with streets and places, from a few lines of text. Positions are metres east,north.

    Red: A 8:00, B 8:10                          any line that tests/toy.py takes
    station A 0,0                                where a station is; a platform too, as B.2
    street 0,0 3000,0 3000,500                   streets meet where they share a point
    steps 500,0 500,100
    museum Old Mint 500,140 Tu-Su 09:00-17:00    a kind of data/places/kinds.yaml, a name, and any hours

A city without streets has no map, and so no named places. `at(500, 140)` is a position as a rider types it.
"""

import math
import re
import tempfile
from dataclasses import replace
from itertools import count
from pathlib import Path

import numpy as np

from planner.places.kinds import kinds
from planner.places.osm.importing import assemble
from planner.places.storage import MappedPlace
from planner.places.streets.building import Ways
from planner.places.streets.graph import STEPS, UNITS
from tests.toy import toy_network

ORIGIN = (3.0, 101.0)
METRES_PER_DEGREE = 6_371_000 * math.pi / 180
_XY = r"(-?[\d.]+),(-?[\d.]+)"
_FOLDER = tempfile.TemporaryDirectory()
_NUMBERS = count()


def point(east, north):
    across = METRES_PER_DEGREE * math.cos(math.radians(ORIGIN[0]))
    return round(ORIGIN[0] + float(north) / METRES_PER_DEGREE, 5), round(ORIGIN[1] + float(east) / across, 5)


def at(east, north):
    return "{:.5f}, {:.5f}".format(*point(east, north))


def toy_city(text, **keywords):
    timetable, spots, ways, places = [], {}, [], []
    for row in filter(None, map(str.strip, text.splitlines())):
        word, _, rest = row.partition(" ")
        if re.fullmatch(rf"(street|steps)( {_XY})+", row):
            ways.append(([point(*xy) for xy in re.findall(_XY, rest)], STEPS * (word == "steps")))
        elif word == "station":
            spots[rest.split()[0]] = point(*re.search(_XY, rest).groups())
        elif word in kinds():
            name, east, north, hours = re.fullmatch(rf"(.*?) {_XY} ?(.*)", rest).groups()
            places.append(MappedPlace(tuple(name.split(" = ")), word, point(east, north), hours))
        else:
            timetable.append(row)
    network = _moved(toy_network("\n".join(timetable), **keywords), spots)
    if not ways:
        return network
    path = Path(_FOLDER.name, f"{next(_NUMBERS)}.zip")
    assemble(network, as_ways(ways), places).write(path)
    return replace(network, streets=path)


def as_ways(ways):
    """From each way's points and flags."""
    points = [each for way, _ in ways for each in way]
    ids = {each: number for number, each in enumerate(points)}
    lat, lon = np.rint(np.array(points) * UNITS).astype(np.int32).T.copy()
    flags = np.array([flags for way, flags in ways for _ in way], np.uint8)
    goes_on = np.array([number < len(way) - 1 for way, _ in ways for number in range(len(way))])
    return Ways(np.array([ids[each] for each in points]), lat, lon, flags, goes_on)


def _moved(network, spots):
    def moved(part, *ids):
        lat, lon = next((spots[each] for each in ids if each in spots), (part.lat, part.lon))
        return replace(part, lat=lat, lon=lon)

    platforms = (moved(p, p.id, network.stations[p.station].id) for p in network.platforms)
    return replace(
        network, stations=tuple(moved(s, s.id) for s in network.stations), platforms=tuple(platforms)
    )
