"""Time and memory of `railbee import` beside pandas reading the same tables, on New York and ten of it."""

import contextlib
import csv
import io
import json
import os
import resource
import subprocess
import sys
import tempfile
import zipfile
from importlib import import_module
from pathlib import Path
from statistics import median
from time import process_time

from planner.network.gtfs.archive import TABLES

RUNS = {1: 5, 10: 3}  # by the number of copies
IDS = {"stop_id", "parent_station", "route_id", "trip_id", "service_id", "from_stop_id", "to_stop_id"}


def main():
    if not os.environ.get("RAILBEE_TEST_DATA"):
        print("Skipped: RAILBEE_TEST_DATA is not set, so the New York feed is not at hand.")
        return
    new_york = Path(os.environ["RAILBEE_TEST_DATA"], "feeds", "nyc-subway-trimmed.zip")
    print("| feed | import | pandas | ratio | import's peak memory | pandas' peak memory |")
    print("| --- | --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        for copies, runs in RUNS.items():
            feed = new_york if copies == 1 else side_by_side(new_york, copies, Path(folder, "copies.zip"))
            pairs = [
                [measured(reader, feed, folder) for reader in ("railbee", "pandas")] for _ in range(runs)
            ]
            (ours, our_peak), (theirs, their_peak) = (
                map(median, zip(*results, strict=True)) for results in zip(*pairs, strict=True)
            )
            title = "New York" if copies == 1 else f"{copies} New Yorks"
            times = f"{ours:.2f} s | {theirs:.2f} s | {ours / theirs:.1f}"
            print(f"| {title} | {times} | {our_peak:.0f} MB | {their_peak:.0f} MB |", flush=True)


def measured(reader, feed, home):
    """CPU seconds and peak megabytes, in a fresh process."""
    command = [sys.executable, "-m", "benchmarks.importing", reader, feed]
    return json.loads(subprocess.check_output(command, env=os.environ | {"RAILBEE_HOME": home}))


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


def railbee_reader():
    from railbee.cli.import_feeds import command

    # On both sides, the code is loaded before the clock starts.
    for module in ("loading", "merging", "summary"):
        import_module(f"planner.network.{module}")

    return lambda feed: command([feed], "benchmark")


def pandas_reader():
    import pandas as pd

    def read(feed):
        with zipfile.ZipFile(feed) as packed:
            return [pd.read_csv(packed.open(table)) for table in packed.namelist() if table in TABLES]

    return read


def measure(reader, feed):
    read = {"railbee": railbee_reader, "pandas": pandas_reader}[reader]()
    began = process_time()
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        read(feed)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(json.dumps([process_time() - began, peak]))


if __name__ == "__main__":
    measure(*sys.argv[1:]) if sys.argv[1:] else main()
