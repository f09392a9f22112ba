"""A batch on one core, on two and on a cluster, and then one ten times as long."""

import argparse
import csv
import hashlib
import logging
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

import psutil

from planner.network.loading import load_network
from planner.places.gazetteer import gazetteer

LINES = ("KJ", "MR", "KGL")
DATES = ("2026-12-08", "2026-12-09")
STOPS = 2
RUNS = 2  # few, so that what a batch itself costs is not lost behind the simulation


class Measure(NamedTuple):
    seconds: float
    main_mb: float
    worker_mb: float  # the largest
    table: str  # its digest


def write_tours(path: Path, count: int) -> None:
    network, chance = load_network(), random.Random(0)
    on_lines = (
        s for s, lines in enumerate(network.lines_at) if any(network.lines[n].id in LINES for n in lines)
    )
    names = [gazetteer(network).reference(station) for station in on_lines]
    with path.open("w", encoding="utf-8", newline="") as target:
        writer = csv.writer(target)
        writer.writerow(["tour", "station", "stay", "date", "depart"])
        for number in range(count):
            when = chance.choice(DATES), f"{chance.randint(8, 15)}:{chance.randrange(60):02}"
            for position, name in enumerate(chance.sample(names, 1 + STOPS)):
                writer.writerow([f"T{number}", name, chance.choice([20, 30, 45]) if position else "", *when])


def measure(tours: Path, *options: str, cluster: tuple[int, ...] = ()) -> Measure:
    """`cluster` holds the process ids of workers that the command does not start itself."""
    table = tours.with_name("table.csv")
    command = [sys.executable, "-m", "railbee", "batch", str(tours), "--runs", str(RUNS), "--out", str(table)]
    peaks: dict[int, int] = {}
    began = time.perf_counter()
    batch = psutil.Popen([*command, *options], stderr=subprocess.DEVNULL)
    while batch.poll() is None:
        with suppress(psutil.Error):
            for process in (batch, *batch.children(), *map(psutil.Process, cluster)):
                peaks[process.pid] = max(peaks.get(process.pid, 0), process.memory_info().rss)
        time.sleep(0.1)
    if batch.returncode:
        raise RuntimeError(f"The batch ended with status {batch.returncode}.")
    seconds, main = time.perf_counter() - began, peaks.pop(batch.pid)
    digest = hashlib.sha256(table.read_bytes()).hexdigest()[:8]
    return Measure(seconds, main / 1e6, max(peaks.values(), default=0) / 1e6, digest)


@contextmanager
def loopback_cluster() -> Iterator[tuple[str, tuple[int, ...]]]:
    from distributed import LocalCluster

    with LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        silence_logs=logging.ERROR,
    ) as cluster:
        yield cluster.scheduler_address, tuple(worker.pid for worker in cluster.workers.values())


def compare(folder: Path, count: int) -> Iterator[tuple[int, str, Measure]]:
    tours = folder / "tours.csv"
    write_tours(tours, 5)
    measure(tours)  # fills the caches
    write_tours(tours, count)
    yield count, "one core", measure(tours, "--jobs", "1")
    yield count, "two cores", measure(tours, "--jobs", "2")
    with loopback_cluster() as (address, workers):
        yield count, "Dask, two workers", measure(tours, "--scheduler", address, cluster=workers)
    write_tours(tours, 10 * count)
    yield 10 * count, "two cores", measure(tours, "--jobs", "2")


def main(count: int = 1000) -> None:
    print(
        "| tours | on | seconds | tours a second | main process, MB | largest worker, MB | table's SHA-256 |"
    )
    print("| ---: | --- | ---: | ---: | ---: | ---: | --- |")
    with tempfile.TemporaryDirectory() as folder:
        for tours, where, (seconds, main_mb, worker_mb, table) in compare(Path(folder), count):
            worker = f"{worker_mb:.0f}" if worker_mb else "-"
            speed = f"{seconds:.1f} | {tours / seconds:.0f}"
            print(f"| {tours:,} | {where} | {speed} | {main_mb:.0f} | {worker} | {table} |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tours", type=int, default=1000, help="in the shorter batch")
    main(parser.parse_args().tours)
