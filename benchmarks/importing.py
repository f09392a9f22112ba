"""Time and memory of `railbee import` and of loading, beside the first release and beside pandas."""

import csv
import io
import json
import os
import tempfile
import zipfile
from pathlib import Path
from statistics import median

from benchmarks.release import ROOT, release_tree, run_python
from planner.network.gtfs.archive import TABLES

KUALA_LUMPUR = ("rapid-rail-kl-2026-08", "more/rapid-bus-kl-2026-08", "more/rapid-bus-feeder-2026-08")
IDS = {"stop_id", "parent_station", "route_id", "trip_id", "service_id", "from_stop_id", "to_stop_id"}
# For either version. The code is loaded before the clock starts.
MEASURE = f"""
import contextlib, gc, io, json, os, resource, sys, time, zipfile
job, os.environ["RAILBEE_HOME"], *feeds = sys.argv[1:]
gc.set_threshold(100_000)  # as the command sets it
if job == "pandas":
    import pandas
elif job == "import":
    import networkx, planner.network.gtfs.feed
    from railbee.cli.import_feeds import command
if job != "pandas":
    from planner.network.loading import load_network
began = time.process_time()
with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
    if job == "pandas":
        files = [(z, name) for z in map(zipfile.ZipFile, feeds) for name in z.namelist()]
        tables = [pandas.read_csv(z.open(name)) for z, name in files if name.split("/")[-1] in {TABLES}]
    else:
        command(feeds, "benchmark", ["all"]) if job == "import" else load_network("benchmark")
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
print(json.dumps([time.process_time() - began, peak]))
"""


def main():
    if not os.environ.get("RAILBEE_TEST_DATA"):
        print("Skipped: RAILBEE_TEST_DATA is not set, so the feeds are not at hand.")
        return
    feeds = Path(os.environ["RAILBEE_TEST_DATA"], "feeds")
    new_york, buses = feeds / "nyc-subway-trimmed.zip", [feeds / f"{name}.zip" for name in KUALA_LUMPUR]
    print("| task | now | first release | pandas |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        copies = side_by_side(new_york, 10, Path(folder, "copies.zip"))
        compare("Import New York", 3, "import", [new_york], folder)
        compare("Import ten copies of it", 1, "import", [copies], folder)
        compare("Import Rapid KL's trains and buses", 3, "import", buses, folder)
        compare("Load those", 3, "load", [], folder)


def compare(title, runs, task, feeds, folder):
    """Median CPU seconds and peak megabytes, each run in a fresh process."""
    sides = [(ROOT, task), (release_tree(), task)] + [(ROOT, "pandas")] * bool(feeds)
    results = [
        [
            json.loads(run_python(tree, "-c", MEASURE, job, f"{folder}/{at}", *feeds))
            for at, (tree, job) in enumerate(sides)
        ]
        for _ in range(runs)
    ]
    cells = [
        "{:.2f} s, {:.0f} MB".format(*map(median, zip(*side, strict=True)))
        for side in zip(*results, strict=True)
    ]
    print(f"| {title} | {' | '.join(cells)} |{' |' * (3 - len(cells))}", flush=True)


def side_by_side(feed, copies, target):
    """Each copy has ids of its own, and lies a degree east of the last."""
    with zipfile.ZipFile(feed) as source, zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as packed:
        for table in set(TABLES) & set(source.namelist()):
            with io.TextIOWrapper(packed.open(table, "w"), "utf-8", newline="") as text:
                writer = csv.writer(text)
                for copy in range(1 if table == "agency.txt" else copies):
                    rows = csv.reader(io.TextIOWrapper(source.open(table), "utf-8-sig"))
                    header = next(rows)
                    writer.writerows([header] if copy == 0 else [])
                    writer.writerows(_copied(rows, header, copy))
    return target


def _copied(rows, header, copy):
    ids = [at for at, column in enumerate(header) if column in IDS]
    east = [at for at, column in enumerate(header) if column == "stop_lon"]
    for row in rows:
        for at in ids:
            row[at] = row[at] and f"{copy}{row[at]}"
        for at in east:
            row[at] = float(row[at]) + copy
        yield row


if __name__ == "__main__":
    main()
