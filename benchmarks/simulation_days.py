"""Forecasts held to real days: seeded Komuter tours, as forecast by today's code and by the release.

The 116 days of observed/running are dealt in turn into three sets. The model's form was chosen on the first
two, and the built-in profile is fitted on them. The third, less the days that the release had seen, is used
for nothing but this benchmark. Needs RAILBEE_TEST_DATA. `--fit` prints the built-in profiles, and `--release`
only works out the release's side, which is kept.
"""

import csv
import gzip
import json
import os
import sys
import tempfile
from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from benchmarks.release import ROOT, release_tree, run_python
from planner.formats.plan_file import plan_from_json
from planner.model import Itinerary
from planner.network.loading import load_network
from planner.network.model import Network
from sim.delays.calibration import calibrate
from sim.delays.lateness import Floats
from sim.delays.observations import Observations, read_observations
from sim.delays.observed_day import ObservedDay
from sim.delays.profile_file import profiles_text
from sim.delays.profile_lookup import delay_model_for
from sim.observed import observed_scenario, ride_observed
from sim.report.document import report_to_json
from sim.settings import Settings
from sim.simulate import simulate

FIT, CHOOSE, FINAL = range(3)
# A day of each timetable and kind, with tours in proportion to the days of that kind.
KINDS = {
    ("2025-11", "weekday"): (date(2025, 11, 4), 150),
    ("2025-11", "weekend"): (date(2025, 11, 8), 66),
    ("2026-06", "weekday"): (date(2026, 6, 9), 80),
    ("2026-06", "weekend"): (date(2026, 6, 13), 34),
}
RUNS = 400  # of each forecast
RIDERS = 4  # on each real day, with the habits that the forecasts assume
SHARES = np.array([0.1, 0.5, 0.9])
STRANDED_S = 4 * 3600  # how late a stranded run counts as, and no run counts as later
BOOTSTRAPS = 1000
RELEASE_SIDE = """
import json, random, sys
from datetime import date, time, timedelta
import railbee as rb
feed, day, count, runs = json.load(sys.stdin)
network, chance, day, found = rb.load_network(feed), random.Random(day), date.fromisoformat(day), []
while len(found) < count:
    start, *stops = (f"id:{station.id}" for station in chance.sample(network.stations, chance.randint(2, 4)))
    stops = tuple(rb.Stop(stop, timedelta(minutes=chance.randint(20, 90))) for stop in stops)
    request = rb.Request(start, stops, date=day, depart=time(chance.randint(6, 13), chance.randrange(60)))
    plan = rb.plan(request, network, rb.Options("exact"))
    if plan.fits and plan.finish.date() == day and plan.finish.hour < 21:
        found.append([rb.to_json(plan), rb.to_json(rb.simulate(plan, network, runs=runs, seed=len(found)))])
print(json.dumps(found))
"""


class Replays(NamedTuple):
    """A row for each rider on each tour and day. The forecasts' first index is the release, then today."""

    tour: Floats
    day: Floats
    late: Floats  # at the finish
    misses: Floats
    unseen: Floats  # whether a train was taken that had not been observed
    percentiles: Floats  # [row, code, share]
    predicted_misses: Floats  # [row, code]


def days_of(shared: Path, sets: Sequence[int]) -> list[dict[str, str]]:
    rows = csv.DictReader(
        (shared / "observed" / "running" / "days.csv").read_text(encoding="utf-8").splitlines()
    )
    seen = {
        line[:10]
        for path in (shared / "observed").glob("ktm-*.csv")
        for line in path.read_text("utf-8").splitlines()
    }
    return [
        row for n, row in enumerate(rows) if n % 3 in sets and (n % 3 != FINAL or row["date"] not in seen)
    ]


def feed_path(shared: Path, feed: str) -> Path:
    return shared / "observed" / "running" / f"komuter-{feed}.zip"


def observations_of(shared: Path, sets: Sequence[int]) -> Observations:
    """Those days, by way of a table in the form that `railbee calibrate` takes."""
    feeds, due = {row["date"]: row["feed"] for row in days_of(shared, sets)}, {}
    for feed in set(feeds.values()):
        network = load_network(feed_path(shared, feed), 0)
        for pattern in network.patterns:
            for (row, call), leaves in np.ndenumerate(pattern.departures):
                key = feed, pattern.trip_ids[row], network.platforms[pattern.platforms[call]].id
                due[key] = network.lines[pattern.line].id, int(pattern.arrivals[row, call]), int(leaves)
    lines = ["date,route_id,trip_id,stop_id,scheduled,actual,scheduled_arrival,actual_arrival"]
    with gzip.open(shared / "observed" / "running" / "calls.csv.gz", "rt", encoding="utf-8") as calls:
        for day, trip, stop, arriving, leaving, _ in (row for row in csv.reader(calls) if row[0] in feeds):
            line, arrives, leaves = due[feeds[day], trip, stop]
            times = leaves, leaves + int(leaving), arrives, arrives + int(arriving)
            lines.append(
                ",".join(
                    [day, line, trip, stop, *(f"{t // 3600}:{t // 60 % 60:02}:{t % 60:02}" for t in times)]
                )
            )
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "running.csv").write_text("\n".join(lines), encoding="utf-8")
        return read_observations([path])


def release_side(shared: Path, feed: str, day: date, count: int) -> list[list[dict[str, Any]]]:
    """The release plans the tours and forecasts them. That never changes, so it is kept."""
    kept = ROOT / "benchmarks" / "results" / f"days-{day}-{count}-{RUNS}.json"
    if not kept.exists():
        task = json.dumps([str(feed_path(shared, feed)), day.isoformat(), count, RUNS])
        kept.write_text(run_python(release_tree(), "-c", RELEASE_SIDE, stdin=task), encoding="utf-8")
    return list(json.loads(kept.read_text(encoding="utf-8")))


def forecast(plan: Itinerary, report: dict[str, Any]) -> tuple[list[float], float]:
    """The three percentiles of lateness at the finish, and the number of misses."""
    times = (report["finish"][name] for name in ("p10", "p50", "p90"))
    late = [(plan.finish.fromisoformat(t) - plan.finish).total_seconds() if t else STRANDED_S for t in times]
    return [min(each, STRANDED_S) for each in late], sum(c["missed_share"] for c in report["connections"])


def replays(shared: Path, sets: Sequence[int]) -> Replays:
    observations, rows, tours = observations_of(shared, sets), [], 0
    for (feed, kind), (day, count) in KINDS.items():
        network = load_network(feed_path(shared, feed))
        real = [
            date.fromisoformat(d["date"])
            for d in days_of(shared, sets)
            if (d["feed"], d["kind"]) == (feed, kind)
        ]
        days = {when: _moved(observations, when, day) for when in real}
        for seed, (saved, released) in enumerate(release_side(shared, feed, day, count)):
            plan, tours = plan_from_json(saved), tours + 1
            if not (ridden := list(_ridden(plan, network, days, tours))):
                continue
            today = report_to_json(simulate(plan, network, Settings(RUNS, seed)))
            percentiles, misses = zip(forecast(plan, released), forecast(plan, today), strict=True)
            rows += [(tours, *each, percentiles, misses) for each in ridden]
    return Replays(*(np.array(column, np.float64) for column in zip(*rows, strict=True)))


def _moved(observations: Observations, real: date, day: date) -> ObservedDay:
    """The trains of a real day, on the date that the tours were planned for."""
    lines = {
        line: [t._replace(day=day) for t in trips if t.day == real]
        for line, trips in observations.lines.items()
    }
    return ObservedDay(Observations(lines, ()))


def _ridden(
    plan: Itinerary, network: Network, days: dict[date, ObservedDay], tour: int
) -> Iterator[tuple[float, ...]]:
    """The riders of each day on which every planned train was seen at both ends of its ride."""
    habits, rides = delay_model_for(network, Settings()).rider, []
    for when, trains in days.items():
        if not rides:
            journeys = observed_scenario(plan, network, trains, Settings(), habits).agent_plan.journeys
            rides = [step.departure for each in journeys if each.route for step in each.route.steps]
        if not rides or any({r.board, r.alight} - trains.calls(r.trips, r.number).keys() for r in rides):
            continue
        scenario = observed_scenario(plan, network, trains, Settings(), habits)
        for outcome in ride_observed(scenario, 1000 * when.toordinal() + tour, RIDERS):
            late = (outcome.finish or np.inf) - scenario.timetable.clock.seconds(plan.finish)
            unseen = any(not trains.calls(ride.trips, ride.number) for ride in outcome.rides)
            yield when.toordinal(), min(late, STRANDED_S), len(set(outcome.missed)), unseen


def table(found: Replays) -> Iterator[str]:
    errors = found.late[:, None, None] - found.percentiles
    losses = np.maximum(SHARES * errors, (SHARES - 1) * errors).mean(axis=2)
    tours, (days, day) = len(set(found.tour)), np.unique(found.day, return_inverse=True)
    yield f"{tours} tours on {len(days)} days: {len(day) // RIDERS:,} pairs, each with {RIDERS} riders.\n"
    yield "| | Release | Today | Real |\n| --- | ---: | ---: | ---: |"
    rows = {
        "Finishes by the 90th percentile": [f"{share:.1%}" for share in (errors[..., 2] <= 0).mean(axis=0)],
        "Its margin over the plan, minutes": [
            f"{s / 60:.0f}" for s in found.percentiles[..., 2].mean(axis=0)
        ],
        "Trains missed on a tour": [
            f"{n:.3f}" for n in (*found.predicted_misses.mean(axis=0), found.misses.mean())
        ],
        "Pinball loss, seconds": [f"{loss:.0f}" for loss in losses.mean(axis=0)],
    }
    yield from (f"| {name} | {' | '.join([*cells, ''][:3])} |" for name, cells in rows.items())
    by_day = np.transpose(
        [np.bincount(day, x) for x in (*losses.T, found.misses, found.predicted_misses[:, 1])]
    )
    samples = by_day[np.random.default_rng(0).integers(len(days), size=(BOOTSTRAPS, len(days)))].sum(axis=1)
    for name, own, other in (
        ("Today's loss against the release's", 1, 0),
        ("Its misses against the real", 3, 2),
    ):
        low, high = np.quantile(samples[:, own] / samples[:, other] - 1, [0.025, 0.975])
        change = by_day[:, own].sum() / by_day[:, other].sum() - 1
        yield f"\n{name}: {change:+.1%} (95%, by resampling days: {low:+.1%} to {high:+.1%})."
    yield f"\n{found.unseen.mean():.1%} of the riders took a train that nobody observed."


def main(*flags: str) -> None:
    if not (folder := os.environ.get("RAILBEE_TEST_DATA")):
        print("Skipped: RAILBEE_TEST_DATA is not set, so the observations are not at hand.")
    elif "--fit" in flags:
        fits = calibrate(
            observations_of(Path(folder), (FIT, CHOOSE)), load_network("klang-valley"), all_days=True
        )
        print(profiles_text(tuple(fit.profile for fit in fits.fits)), end="")
    elif "--release" in flags:
        for (feed, _), (day, count) in KINDS.items():
            release_side(Path(folder), feed, day, count)
    else:
        print(*table(replays(Path(folder), (FINAL,))), sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
