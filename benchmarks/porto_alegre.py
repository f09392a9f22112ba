"""Door-to-door journeys among 15 points of Porto Alegre, beside cafein: how close they are, and how quick.

Both read the same feeds and extract, walk at 3.6 km/h for at most 20 minutes at a time, take no taxi, and use
one core. The time is CPU time from the coordinates to the matrix, on a network that is already loaded.
"""

import csv
import os
import subprocess
import sys
import tempfile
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
ROUNDS = 9


def main():
    os.environ["RAYON_NUM_THREADS"] = "1"
    shared = Path(os.environ["RAILBEE_TEST_DATA"])
    feeds = [str(shared / "feeds" / "more" / f"porto-alegre-{mode}.zip") for mode in ("bus", "rail")]
    extract = str(shared / "streets" / "porto-alegre.osm.pbf")
    with (shared / "streets" / "porto-alegre-points.csv").open() as file:
        points = [(float(row["lat"]), float(row["lon"])) for row in csv.DictReader(file)]
    with tempfile.TemporaryDirectory() as folder:
        os.environ["RAILBEE_HOME"] = folder
        matrices = railbee_matrix(feeds, extract, points), cafein_matrix(feeds, extract, points)
        ours, theirs = (matrix(DEPARTURE) for matrix in matrices)
        moments = (DEPARTURE + timedelta(minutes=number + 1) for number in range(ROUNDS))
        times = [[cpu_time(matrix, moment) for matrix in matrices] for moment in moments]
    apart = ~np.eye(len(points), dtype=bool)
    ours, theirs = ours[apart], theirs[apart]
    both = np.isfinite(ours) & np.isfinite(theirs)
    gaps = ours[both] - theirs[both]
    close = np.sum(np.abs(gaps) <= np.maximum(5 * MINUTE, 0.15 * theirs[both]))
    now, peer = (median(each) * 1000 for each in zip(*times, strict=True))
    print("| measure | Railbee | cafein |\n| --- | --- | --- |")
    print(f"| Journeys found, of {len(ours)} | {np.isfinite(ours).sum()} | {np.isfinite(theirs).sum()} |")
    print(f"| Within 5 minutes or 15% of cafein's | {close} ({close / len(ours):.0%}) | |")
    print(f"| Median difference | {np.median(gaps) / MINUTE:+.1f} min | |")
    print(f"| All journeys at one minute, median of {ROUNDS} | {now:.0f} ms | {peer:.0f} ms |")


def cpu_time(matrix, moment):
    began = process_time()
    matrix(moment)
    return process_time() - began


def railbee_matrix(feeds, extract, points):
    command = [sys.executable, "-m", "railbee", "import", *feeds, "--name", "city", "--modes", "all"]
    subprocess.run([*command, "--osm", extract], check=True, capture_output=True)
    network = railbee.load_network("city")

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
