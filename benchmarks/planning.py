"""How long a plan takes beside the release: warm, on a large network, and as a whole process.

Name the parts to run, or none for all. The two take turns request by request, and warm times are CPU time.
"""

import json
import os
import subprocess
import sys
import tempfile
from contextlib import ExitStack, contextmanager
from datetime import date, timedelta
from pathlib import Path
from random import Random
from statistics import median, quantiles
from time import perf_counter, process_time

import railbee
from benchmarks.release import ROOT, release_tree, run_python
from benchmarks.solving.timetables import network_of
from benchmarks.solving.trips import request_of_places

DAY, FEED_DAY = date(2027, 3, 9), date(2026, 8, 18)
PLANS, COMPARED_PLANS, LARGE_PLANS, TRIPS, PROCESSES = 200, 40, 10, 20, 5
PLAN = [sys.executable, "-m", "railbee", "plan", "--date", str(DAY), "--depart", "9:00"]
STATIONS = "KL Sentral, KLCC, Batu Caves, Pasar Seni, Bukit Bintang, Bangsar, Titiwangsa, Ampang, Maluri"
PLACES = (
    "Traders Hotel, Petronas Towers, Central Market, Thean Hou Temple, KL Tower, Pavilion, Merdeka Square, "
    "Petaling Street, Islamic Arts Museum"
)
RAIL = ["rapid-rail-kl-2026-08.zip"]


def main(names):
    print("| work | now | the release | ratio |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["RAILBEE_HOME"] = folder
        for name in names or PARTS:
            for row in PARTS[name]():
                print("| " + " | ".join(row) + " |", flush=True)


@contextmanager
def planner(tree, network, stations):
    """A function that plans in a process of its own, with Railbee taken from that tree."""
    command = [sys.executable, str(Path(__file__).with_name("planning_worker.py")), network, stations]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, cwd=tree, env=os.environ | {"PYTHONPATH": str(tree)}, **pipes) as worker:

        def plan(request):
            print(json.dumps(request), file=worker.stdin, flush=True)
            return json.loads(worker.stdout.readline())

        yield plan


def side_by_side(network, ours, theirs=None, stations="new"):
    """Today's plans and the release's. The first request of each only warms up."""
    with ExitStack() as stack:
        now, then = (stack.enter_context(planner(tree, network, stations)) for tree in (ROOT, release_tree()))
        pairs = [(now(a), then(b)) for a, b in zip(ours, theirs or ours, strict=True)]
    return list(zip(*pairs[1:], strict=True))


def row(work, ours, theirs, memory=False):
    def spread(plans):
        times = [plan["seconds"] * 1000 for plan in plans]
        tail = (
            f"{plans[-1]['mb']:.0f} MB" if memory else f"90th percentile {quantiles(times, n=10)[-1]:,.0f} ms"
        )
        return f"median {median(times):,.0f} ms, {tail}"

    now, then = (median(plan["seconds"] for plan in plans) for plans in (ours, theirs))
    return work, spread(ours), spread(theirs), f"{then / now:.1f} times faster"


def agreement(ours, theirs):
    same = (sum(a[key] == b[key] for a, b in zip(ours, theirs, strict=True)) for key in ("result", "legs"))
    return "of {}, {} with the same finish, stops and proof, {} with the same legs".format(len(ours), *same)


def drawn(names, count, day, days=1):
    random = Random(0)
    dates = (str(day + timedelta(days=number % days)) for number in range(count + 1))
    return [{"places": random.sample(names, 9), "date": each} for each in dates]


def served(network):
    return [f"id:{s.id}" for s, lines in zip(network.stations, network.lines_at, strict=True) if lines]


def imported(name, feeds):
    """By the release, so that both read the same file."""
    paths = (str(Path(os.environ["RAILBEE_TEST_DATA"], "feeds", feed)) for feed in feeds)
    run_python(release_tree(), "-m", "railbee", "import", *paths, "--name", name, "--modes", "all")
    return served(railbee.load_network(name))


def known_stations():
    """Those of the built-in network that the release has too."""
    listing = "import railbee; print(*(f'id:{s.id}' for s in railbee.load_network().stations), sep='\\n')"
    known = run_python(release_tree(), "-c", listing).splitlines()
    return [name for name in served(network_of()) if name in known]


def built_in():
    network, stations = network_of(), drawn(known_stations(), PLANS, DAY)
    yield row("8 new stations, built-in network", *side_by_side("klang-valley", stations))
    again = side_by_side("klang-valley", stations * 3, stations="kept")
    yield row("The same, each planned twice before", *(plans[-PLANS:] for plans in again))
    places = drawn([mark.name for mark in network.landmarks if not mark.out_of_reach], PLANS, DAY)
    yield row(
        "8 new places, beside the release's 8 stations", *side_by_side("klang-valley", places, stations)
    )


def same_timetable():
    """With no walk radius, since the release takes too little time between far platforms that it merges."""
    requests = drawn(imported("nyc", ["nyc-subway-trimmed.zip"]), COMPARED_PLANS, date(2018, 6, 27))
    plans = side_by_side("nyc", requests, stations="unlinked")
    yield row(f"8 new stations, New York: {agreement(*plans)}", *plans)


def large():
    stations = imported("city", [*RAIL, "more/rapid-bus-kl-2026-08.zip", "more/rapid-bus-feeder-2026-08.zip"])
    requests = drawn(stations, LARGE_PLANS, FEED_DAY, days=LARGE_PLANS + 1)
    del requests[0]["places"][3:]  # enough to warm up
    plans = side_by_side("city", requests)
    yield row(f"8 stops, rail and buses, each on a new day: {agreement(*plans)}", *plans, memory=True)


def trips():
    """Each trip is timed between plans of the release, which has no trips."""
    requests, ours, theirs = iter(drawn(known_stations(), 3 * TRIPS + 3, DAY)), [], []
    with planner(release_tree(), "klang-valley", "new") as then:
        for number in range(TRIPS + 1):
            request, began = request_of_places(2 * number + 1), process_time()
            railbee.plan_days(request, network_of())
            ours.append(process_time() - began)
            theirs += [then(next(requests))["seconds"] for _ in range(3)]
    now, plan = median(ours[1:]), median(theirs[3:])
    yield (
        "40 places over 3 days, routing included",
        f"median {now:.2f} s, slowest {max(ours[1:]):.2f} s",
        f"median {1000 * plan:.0f} ms for 8 stations",
        f"as long as {now / plan:.0f} of those",
    )


def measured(command, tree=ROOT, **settings):
    """Seconds, peak megabytes, and what it printed."""
    began, settings = perf_counter(), os.environ | {"PYTHONPATH": str(tree)} | settings
    child = subprocess.Popen(
        command, cwd=tree, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=settings
    )
    with child.stdout:
        printed = child.stdout.read()
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    assert child.returncode in (0, 3), command
    return perf_counter() - began, usage.ru_maxrss / 1024, printed


def processes():
    runs = ([*PLAN, STATIONS], release_tree()), ([*PLAN, STATIONS], ROOT), ([*PLAN, PLACES], ROOT)
    _, *times = ([measured(*run)[0] for run in runs] for _ in range(PROCESSES + 1))
    then, *ours = map(median, zip(*times, strict=True))
    for what, now in zip(("8 stations", "8 places"), ours, strict=True):
        yield (
            f"`railbee plan`, {what}, whole process",
            f"{now:.2f} s",
            f"{then:.2f} s (stations)",
            f"{now / then:.2f} times as long",
        )


def first_run():
    seconds = []
    for tree in (ROOT, release_tree()):
        with tempfile.TemporaryDirectory() as folder:
            empty = {
                name: str(Path(folder, name))
                for name in ("NUMBA_CACHE_DIR", "RAILBEE_HOME", "XDG_CACHE_HOME")
            }
            seconds.append(measured([*PLAN, STATIONS], tree, **empty)[0])
    yield "The first run ever, which compiles", *(f"{each:.0f} s" for each in seconds), ""


def new_york():
    feed = Path(os.environ["RAILBEE_TEST_DATA"], "feeds", "nyc-subway-trimmed.zip")
    start, *stops = Random(0).sample(served(railbee.load_network(feed)), 101)
    path = Path(os.environ["RAILBEE_HOME"], "request.json")
    request = {"start": start, "stops": stops, "date": "2018-06-27", "depart": "6:00", "stay": "2m"}
    path.write_text(json.dumps(request | {"back_by": "23:59"}))
    command, cells = [*PLAN[:4], "--file", path, "--network", feed, "--json"], []
    for tree in (ROOT, release_tree()):
        with tempfile.TemporaryDirectory() as home:
            seconds, megabytes, printed = measured(command, tree, RAILBEE_HOME=home)
        cells.append(f"{seconds:.1f} s, {megabytes:.0f} MB, {len(json.loads(printed)['order'])} fit")
    yield "100 stops in New York, whole process with reading the feed", *cells, ""


PARTS = {
    part.__name__: part for part in (built_in, same_timetable, large, trips, processes, first_run, new_york)
}

if __name__ == "__main__":
    main(sys.argv[1:])
