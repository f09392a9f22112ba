"""Door-to-door journeys among 15 points of Porto Alegre, beside cafein: how close they are, and how quick.

Both read the same feeds and extract, walk at 3.6 km/h for at most 20 minutes at a time, take no taxi, and use
one core. The time is CPU time from the coordinates to the matrix, on a network that is already loaded.
"""

import csv
import os
import subprocess
import sys
import tempfile
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path
from statistics import median
from time import process_time

import numpy as np

import railbee
from planner.model import HOUR, MINUTE, NEVER
from planner.planning.resolve import resolve
from planner.planning.service_day import open_day

DEPARTURE, SPEED, LONGEST_WALK = datetime(2019, 5, 13, 14), 3.6, timedelta(minutes=20)
WINDOW = 10  # minutes


def main():
    os.environ["RAYON_NUM_THREADS"] = "1"
    shared = Path(os.environ["RAILBEE_TEST_DATA"])
    feeds = [str(shared / "feeds" / "more" / f"porto-alegre-{mode}.zip") for mode in ("bus", "rail")]
    extract = str(shared / "streets" / "porto-alegre.osm.pbf")
    with (shared / "streets" / "porto-alegre-points.csv").open() as file:
        points = [(float(row["lat"]), float(row["lon"])) for row in csv.DictReader(file)]
    with tempfile.TemporaryDirectory() as folder:
        os.environ["RAILBEE_HOME"] = folder
        network = imported(feeds, extract)
        matrices = railbee_matrix(network, points), cafein_matrix(feeds, extract, points)
        moments = [DEPARTURE + timedelta(minutes=number) for number in range(WINDOW)]
        ours, theirs = zip(
            *([timed(matrix, moment) for matrix in matrices] for moment in moments), strict=True
        )
        evenly = railbee_matrix(evenly_spaced(network), points)
        same_times = np.array([evenly(moment) for moment in moments])
    (seconds, ours), (peer_seconds, theirs) = (zip(*each, strict=True) for each in (ours, theirs))
    print("| within 5 minutes or 15% of cafein | at 14:00 | median over ten minutes |\n| --- | --- | --- |")
    for name, found in (("As imported", ours), ("With stop times spaced as cafein's", same_times)):
        medians = np.median(found, axis=0), np.median(theirs, axis=0)
        print(f"| {name} | {agreement(found[0], theirs[0])} | {agreement(*medians)} |")
    now, peer = (median(each[1:]) * 1000 for each in (seconds, peer_seconds))
    print(f"\nAll journeys at one minute take {now:.0f} ms, and cafein's {peer:.0f} ms.")


def agreement(ours, theirs):
    apart = ~np.eye(len(ours), dtype=bool)
    close = np.abs(ours - theirs)[apart] <= np.maximum(5 * MINUTE, 0.15 * theirs[apart])
    return f"{close.sum()} of {len(close)} ({close.mean():.0%})"


def timed(matrix, moment):
    began = process_time()
    found = matrix(moment)
    return process_time() - began, found


def imported(feeds, extract):
    command = [sys.executable, "-m", "railbee", "import", *feeds, "--name", "city", "--modes", "all"]
    subprocess.run([*command, "--osm", extract], check=True, capture_output=True)
    return railbee.load_network("city")


def evenly_spaced(network):
    """The buses have times at their ends alone. Railbee shares the rest by distance, and cafein evenly."""

    def spaced(pattern):
        times = np.linspace(
            pattern.departures[:, 0], pattern.arrivals[:, -1], len(pattern.platforms), dtype=np.int32
        ).T
        return replace(pattern, arrivals=times, departures=times) if pattern.is_approximate(0, 1) else pattern

    return replace(network, patterns=tuple(map(spaced, network.patterns)))


def railbee_matrix(network, points):
    def matrix(moment):
        # Moved by a centimetre each minute, so that nothing which was kept for these points is used again.
        start, *stops = (f"{lat + moment.minute * 1e-7:.7f}, {lon}" for lat, lon in points)
        rider = {"walk_speed": SPEED, "max_walk": LONGEST_WALK, "taxi": "never"}
        resolved = resolve(railbee.Request(start, tuple(map(railbee.Stop, stops)), **rider), network)
        day = open_day(network, resolved, railbee.Options(), moment)
        connections = day.router.among((resolved.start, *resolved.stops))
        table = connections.table(range(day.depart, day.depart + 1), day.depart + 6 * HOUR)
        table.fill()
        return np.where(table.travel[:, 0] < NEVER, table.travel[:, 0], np.inf)

    return matrix


def cafein_matrix(feeds, extract, points):
    import cafein
    import geopandas

    walks = {"walking_speed_kmph": SPEED, "max_walking_time": LONGEST_WALK}
    network = cafein.TransportNetwork.from_gtfs(feeds, osm_pbf=extract, **walks)
    lats, lons = zip(*points, strict=True)
    places = geopandas.GeoDataFrame(
        {"id": range(len(points))}, geometry=geopandas.points_from_xy(lons, lats), crs=4326
    )

    def matrix(moment):
        found = cafein.TravelTimeMatrix(network, places, places, moment, output_time_units="seconds", **walks)
        seconds = np.full((len(points), len(points)), np.inf)
        seconds[found["from_id"], found["to_id"]] = found["travel_time"]
        return seconds

    return matrix


if __name__ == "__main__":
    main()
