"""How long a plan takes: warm, as a whole process, on the first run ever, and for 100 stops in New York."""

import json
import os
import subprocess
import sys
import tempfile
from datetime import date, time, timedelta
from pathlib import Path
from random import Random
from statistics import median, quantiles
from time import perf_counter
from unittest.mock import patch

import railbee
from benchmarks.planning_baseline import earliest_finish, timed_graph
from planner.network.clock import ServiceClock
from planner.routing import profile_cache

DAY, STAY = date(2027, 3, 9), timedelta(minutes=30)
PLANS, BASELINE_PLANS, PROCESSES = 200, 10, 11
RAILBEE = [sys.executable, "-m", "railbee", "plan"]
TOUR = [*RAILBEE, "KL Sentral, KLCC, Batu Caves, Pasar Seni", "--date", str(DAY), "--depart", "9:00"]
IMPORTS = [sys.executable, "-c", "import numba, networkx"]


def main():
    print("| work | measured | beside |\n| --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["RAILBEE_HOME"] = str(Path(folder, "home"))
        for row in (*warm(), whole_process(), first_run(folder), *new_york(Path(folder))):
            print("| " + " | ".join(row) + " |")


def warm():
    network = railbee.load_network()
    everywhere = range(len(network.stations))
    urban = {at for at, line in enumerate(network.lines) if line.mode != "rail"}
    rapid_kl = [station for station in everywhere if urban.intersection(network.lines_at[station])]
    with patch.object(profile_cache, "KEPT_BYTES", 0):
        plans = list(timed_plans(network, DAY, everywhere))
        in_town = list(timed_plans(network, DAY, rapid_kl))
    graph, clock = timed_graph(network, DAY), ServiceClock(DAY, network.timezone)
    theirs, ratios = [], []
    for seconds, (start, *stops), tour in [plan for plan in plans if plan[2].fits][:BASELINE_PLANS]:
        began = perf_counter()
        finish = earliest_finish(graph, start, stops, 8 * 3600, STAY.seconds)
        theirs.append(perf_counter() - began)
        ratios.append(theirs[-1] / seconds)
        assert finish == clock.seconds(tour.finish), f"the two disagree on {tour.request}"
    yield (
        "8 new stops from the whole Klang Valley, warm, routing included",
        spread(plans),
        f"Dijkstra over networkx: {median(theirs) * 1000:,.0f} ms, {median(ratios):.0f} times as long",
    )
    yield f"The same, from the {len(rapid_kl)} Rapid KL stations", spread(in_town), ""
    list(timed_plans(network, DAY + timedelta(days=1), everywhere, seed=1))
    yield (
        "From the whole network, on a day that 200 plans were made for",
        spread(timed_plans(network, DAY + timedelta(days=1), everywhere)),
        "",
    )


def timed_plans(network, day, among, seed=0):
    """Seconds, stations and tour. One more plan goes first, to warm up."""
    random = Random(seed)
    for number in range(PLANS + 1):
        stations = random.sample(among, 9)
        start, *stops = (f"id:{network.stations[station].id}" for station in stations)
        request = railbee.Request(start, tuple(map(railbee.Stop, stops)), date=day, depart=time(8), stay=STAY)
        began = perf_counter()
        tour = railbee.plan(request, network)
        if number:
            yield perf_counter() - began, stations, tour


def spread(plans):
    times = [seconds * 1000 for seconds, _, _ in plans]
    return f"median {median(times):.0f} ms, 90th percentile {quantiles(times, n=10)[-1]:.0f} ms"


def measured(command, **settings):
    """Seconds, peak megabytes, and what it printed."""
    began = perf_counter()
    child = subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=os.environ | settings
    )
    with child.stdout:
        printed = child.stdout.read()
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    assert child.returncode in (0, 3), command
    return perf_counter() - began, usage.ru_maxrss / 1024, printed


def whole_process():
    measured(TOUR)
    pairs = [(measured(TOUR)[0], measured(IMPORTS)[0]) for _ in range(PROCESSES)]
    ours, theirs = map(median, zip(*pairs, strict=True))
    return (
        "`railbee plan` as a whole process",
        f"{ours:.2f} s",
        f"`import numba, networkx`: {theirs:.2f} s; the plan takes {ours / theirs:.1f} times that",
    )


def first_run(folder):
    empty = {name: str(Path(folder, name)) for name in ("NUMBA_CACHE_DIR", "RAILBEE_HOME", "XDG_CACHE_HOME")}
    return "The first run ever, which compiles", f"{measured(TOUR, **empty)[0]:.0f} s", ""


def new_york(folder):
    feed = Path(os.environ["RAILBEE_TEST_DATA"], "feeds", "nyc-subway-trimmed.zip")
    network = railbee.load_network(feed)
    served = [station for station, lines in zip(network.stations, network.lines_at, strict=True) if lines]
    start, *stops = (f"id:{station.id}" for station in Random(0).sample(served, 101))
    for stay, back_by in (("2m", "23:59"), ("10m", "20:00")):
        request = {"start": start, "stops": stops, "date": "2018-06-27", "depart": "6:00", "stay": stay}
        (folder / "request.json").write_text(json.dumps(request | {"back_by": back_by}))
        command = [*RAILBEE, "--file", folder / "request.json", "--network", feed, "--json"]
        seconds, megabytes, printed = measured(command, RAILBEE_HOME=str(folder / stay))
        yield (
            f"100 stops in New York, stays of {stay}, back by {back_by}, reading the feed included",
            f"{seconds:.1f} s, {megabytes:.0f} MB",
            f"{len(json.loads(printed)['order'])} stops fit",
        )


if __name__ == "__main__":
    main()
