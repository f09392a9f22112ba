"""Simulated KTM lateness beside the observed, on days that had no part in the built-in profile's fit.

The simulated trains are the real timetable's, each from its own terminus. The observed side is every row of
the files, also those that a fit leaves out as errors. Needs RAILBEE_TEST_DATA.
"""

import csv
import os
import sys
from collections.abc import Iterator, Mapping, Set
from datetime import date
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks.simulation_days import CHOOSE, FIT, days_of
from planner.formats.values import parse_day_time
from planner.network.loading import load_network
from sim.delays.calibration import PERCENTILES
from sim.delays.lateness import Floats, Innovations, SectionEffects, lateness
from sim.delays.profile import Profile
from sim.delays.profile_lookup import delay_model_for
from sim.settings import Settings

MONTHS = ("2025-11", "2026-06")
COPIES = 100  # of each observed train


class Train(NamedTuple):
    day: date
    line: str
    stops: list[str]  # [call], of its whole trip
    arrivals: Floats
    departures: Floats
    seen: list[int]  # calls
    late: list[float]  # [seen]


def observed_files(shared: Path) -> list[Path]:
    return [shared / "observed" / f"ktm-komuter-{month}.csv" for month in MONTHS]


def observed_trains(shared: Path) -> list[Train]:
    trains: dict[tuple[str, str], Train] = {}
    for month, path in zip(MONTHS, observed_files(shared), strict=True):
        network = load_network(shared / "feeds" / f"ktmb-{month}.zip", 0)
        trips = {trip: (p, row) for p in network.patterns for row, trip in enumerate(p.trip_ids)}
        for cells in csv.DictReader(path.read_text(encoding="utf-8").splitlines()):
            pattern, row = trips[cells["trip_id"]]
            stops = [network.platforms[platform].id for platform in pattern.platforms.tolist()]
            if (key := (cells["date"], cells["trip_id"])) not in trains:
                times = pattern.arrivals[row].astype(np.float64), pattern.departures[row].astype(np.float64)
                trains[key] = Train(
                    date.fromisoformat(cells["date"]), cells["route_id"], stops, *times, [], []
                )
            late = parse_day_time(cells["actual"]) - parse_day_time(cells["scheduled"])
            trains[key].seen.append(stops.index(cells["stop_id"]))
            trains[key].late.append(late.total_seconds())
    return list(trains.values())


def unfitted_days(shared: Path, trains: list[Train]) -> set[date]:
    fitted = {date.fromisoformat(row["date"]) for row in days_of(shared, (FIT, CHOOSE))}
    return {train.day for train in trains} - fitted


def both(trains: list[Train], days: Set[date], profiles: Mapping[str, Profile]) -> tuple[Floats, Floats]:
    """The observed and the simulated lateness of those days' calls, on the lines that `profiles` has."""
    random, observed, simulated = np.random.default_rng(0), [], []
    for train in (train for train in trains if train.day in days and train.line in profiles):
        profile, innovations = profiles[train.line], Innovations.draw(random, (COPIES, len(train.stops)))
        running = np.append(0.0, train.arrivals[1:] - train.departures[:-1])
        effects = SectionEffects.along(profile.sections, train.stops, train.arrivals, train.departures)
        late = lateness(profile.delays, running, random.standard_normal(COPIES), innovations, effects)
        observed += train.late
        simulated.append(late.leaving[:, train.seen].ravel())
    return np.array(observed), np.concatenate(simulated)


def built_in() -> dict[str, Profile]:
    network = load_network("klang-valley")
    profiles = zip(network.lines, delay_model_for(network, Settings()).lines, strict=True)
    return {line.id: profile for line, profile in profiles if profile.measured}


def distributions(observed: Floats, simulated: Floats) -> Iterator[str]:
    yield f"| Seconds late | {' | '.join(f'{p}%' for p in PERCENTILES)} |"
    yield "| --- |" + " ---: |" * len(PERCENTILES)
    for name, late in ((f"Observed, {len(observed):,} departures", observed), ("Simulated", simulated)):
        yield f"| {name} | {' | '.join(f'{x:,.0f}' for x in np.percentile(late, PERCENTILES))} |"


def draw(observed: Floats, simulated: Floats, path: Path) -> None:
    from matplotlib.figure import Figure
    from matplotlib.ticker import PercentFormatter

    figure = Figure((6.4, 3.2), layout="constrained")
    axes, minutes = figure.subplots(), np.linspace(-2, 30, 200)
    for name, late, colour in (("Observed", observed, "#1f2933"), ("Simulated", simulated, "#e08a00")):
        axes.plot(minutes, [np.mean(late <= 60 * minute) for minute in minutes], color=colour, label=name)
    axes.set(xlabel="Minutes late", ylabel="Departures no later than this", ylim=(0, 1), xlim=(-2, 30))
    axes.set_title("KTM Komuter, on days outside the fit", loc="left")
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    axes.grid(color="#e4e7eb")
    axes.legend(loc="lower right")
    figure.savefig(path, dpi=110)


def main(picture: Path | None = None) -> None:
    if not (folder := os.environ.get("RAILBEE_TEST_DATA")):
        print("Skipped: RAILBEE_TEST_DATA is not set, so the observations are not at hand.")
        return
    trains = observed_trains(Path(folder))
    pair = both(trains, unfitted_days(Path(folder), trains), built_in())
    print(*distributions(*pair), sep="\n")
    if picture is not None:
        draw(*pair, picture)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:2]))
