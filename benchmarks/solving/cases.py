"""What is solved. A case is only a name until `load` builds its problem, so that workers can be sent it."""

import csv
import dataclasses
import json
import os
from datetime import UTC, date, datetime, time, timedelta
from functools import cache, lru_cache
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

import numpy as np

from benchmarks.solving.peers import NO_JOURNEY_S, median_times
from planner.formats.request_file import request_from_mapping
from planner.model.options import Options
from planner.model.request import Request, Stop
from planner.model.seconds import HOUR
from planner.network.loading import load_network
from planner.network.model import Network, Station
from planner.planning.departure import DepartureResolver
from planner.planning.problem_builder import build_problem
from planner.planning.resolve import resolve
from planner.solvers.problem import ALWAYS, Problem
from planner.solvers.tsp.instances.reading import read_instance
from planner.solvers.tsp.instances.scaling import scaled

OPTIONS = Options(now=datetime(2017, 1, 1, tzinfo=UTC))
KLANG_VALLEY_DAY = date(2026, 12, 22)
RANDOM_TOURS = 200
LONG_TOUR_SIZES = (30, 45, 60)
LONG_TOUR_DAYS = {
    "klang-valley": KLANG_VALLEY_DAY,
    "delhi-metro": date(2025, 6, 4),
    "washington-metro": date(2026, 4, 29),
    "nyc-subway-trimmed": date(2018, 6, 27),
}
# The timed search was tuned on these, and on the even-numbered trips. The rest are held out.
TUNED_ON = (
    "c104",
    "c201",
    "r101",
    "r204",
    "rc104",
    "rc201",
    "pr02",
    "pr06",
    "pr11",
    "klang-valley",
    "delhi-metro",
)
MOST_TOURS = 4
TRIP_SIZES = (
    (40, 3),
    (40, 3),
    (40, 3),
    (30, 2),
    (60, 4),
    (30, 4),
    (40, 5),
    (80, 7),
)  # stops and days; two of each
OPENING_HOURS = (
    ((0, 24),),
    ((9, 17),),
    ((10, 22),),
    ((9, 12.5), (14, 17)),
    ((7, 12),),
    ((17, 23),),
    ((10, 18),),
)
LISTED_TO = 0.01  # the time-window makespans have two decimals


class Case(NamedTuple):
    suite: str
    name: str
    size: int  # stops on a timetable, nodes on a matrix, tours for orienteering
    seconds: float

    @property
    def held_out(self) -> bool:
        return int(self.name) % 2 == 1 if self.suite == "trips" else self.name.split()[0] not in TUNED_ON


class Loaded(NamedTuple):
    days: tuple[Problem, ...]
    best: int | None = None  # the least time known from departure to finish, or the published score


def shared() -> Path:
    if not (folder := os.environ.get("RAILBEE_TEST_DATA")):
        raise SystemExit("Set RAILBEE_TEST_DATA to the folder of feeds, instances and known answers.")
    return Path(folder)


def all_cases() -> list[Case]:
    cases = [Case("known", str(n), len(c["request"]["stops"]), 1) for n, c in enumerate(_known_tours())]
    cases += [Case("random", str(number), 4 + number % 11, 0) for number in range(RANDOM_TOURS)]
    cases += [Case("long", f"{feed} {n}", n, 2) for feed in LONG_TOUR_DAYS for n in LONG_TOUR_SIZES]
    for name, (nodes, _) in _listed("tsplib").items():
        cases.append(Case("small", name, nodes, 1) if nodes <= 200 else Case("large", name, nodes, 2))
    cases += [Case("atsp", name, n, 1) for name, (n, _) in _listed("atsp").items()]
    cases += [Case("tsptw", name, nodes, 1) for name, (nodes, _) in _listed("tsptw").items()]
    cases += [Case("trips", str(n), TRIP_SIZES[n // 2][0], 1) for n in range(2 * len(TRIP_SIZES))]
    for path in sorted((shared() / "benchmarks" / "optw").glob("*.txt")):
        cases += [Case("optw", path.stem, tours, 2) for tours in range(1, MOST_TOURS + 1)]
    return cases


@lru_cache(maxsize=1)
def load(case: Case) -> Loaded:
    if case.suite == "optw":
        return _orienteering(case)
    if case.suite == "trips":
        return _trip(case)
    if case.suite == "known":
        return _known_tour(_known_tours()[int(case.name)])
    if case.suite == "random":
        return _random_tour(case)
    if case.suite == "long":
        return _long_tour(case)
    folder, ending = {"atsp": ("atsp", ".atsp"), "tsptw": ("tsptw", "")}.get(case.suite, ("tsplib", ".tsp"))
    problem, unit, _ = scaled(read_instance(shared() / "benchmarks" / folder / (case.name + ending)))
    listed = _listed(folder)[case.name][1]
    return Loaded((problem,), round((listed + (LISTED_TO if unit < 1 else 0)) / unit) - problem.depart)


def _orienteering(case: Case) -> Loaded:
    folder = shared() / "benchmarks" / "optw"
    with (folder / "optima.csv").open(encoding="utf-8") as source:
        published = {
            (row["instance"], int(row["tours"])): int(row["score"]) for row in csv.DictReader(source)
        }
    problem = scaled(read_instance(folder / f"{case.name}.txt")).problem
    return Loaded((problem,) * case.size, published.get((case.name, case.size)))


@cache
def _listed(folder: str) -> dict[str, tuple[int, float]]:
    with (shared() / "benchmarks" / folder / "optima.csv").open(encoding="utf-8") as source:
        return {row["name"]: (int(row["nodes"]), float(row["optimum"])) for row in csv.DictReader(source)}


@cache
def _known_tours() -> list[dict[str, Any]]:
    return list(json.loads((shared() / "cases" / "timetable-optima.json").read_text(encoding="utf-8")))


@cache
def _network(feed: str, walk_radius: float = 400) -> Network:
    return load_network(feed if feed == "klang-valley" else shared() / "feeds" / f"{feed}.zip", walk_radius)


def _on_timetable(request: Request, network: Network, finish: int | None = None) -> Loaded:
    """With the whole day in the table, so that a peer's order can be ridden however long it takes."""
    day = DepartureResolver(network, resolve(request, network), OPTIONS).asked_day()
    instance = build_problem(day, whole_day=True)
    return Loaded((instance.problem,), None if finish is None else finish - instance.depart)


def _known_tour(known: dict[str, Any]) -> Loaded:
    hours, minutes, seconds = map(int, known["finish"].split(":"))
    network = _network(known["feed"].removesuffix(".zip"), 0)
    return _on_timetable(
        request_from_mapping(known["request"]), network, 3600 * hours + 60 * minutes + seconds
    )


def _random_tour(case: Case) -> Loaded:
    """Any stations at all, so that some tours do not fit the day. One in three has opening hours."""
    random, network = Random(case.name), _network("klang-valley")
    start, *names = (f"id:{station.id}" for station in random.sample(network.stations, case.size + 1))
    stops = [Stop(name, timedelta(minutes=random.choice((10, 20, 30, 45)))) for name in names]
    for index in range(2 if int(case.name) % 3 == 0 else 0):
        opens = random.randrange(10, 17)
        stops[index] = Stop(names[index], after=time(opens), before=time(opens + 3))
    depart = time(random.randrange(6, 10), random.randrange(60))
    return _on_timetable(Request(start, tuple(stops), date=KLANG_VALLEY_DAY, depart=depart), network)


def _trip(case: Case) -> Loaded:
    """Days from 09:00 to 21:00 among central Kuala Lumpur's stations, with the stays and hours of sights.

    One stop in four is closed on one day. Some are pinned, required, or matter more than the rest.
    """
    random, network, count = (
        Random(f"trip {case.name}"),
        _network("klang-valley"),
        TRIP_SIZES[int(case.name) // 2][1],
    )
    start, *central = (f"id:{station.id}" for station in _central(network)[: max(70, case.size + 10)])
    stays = (timedelta(minutes=random.choice((20, 30, 45, 60, 90))) for _ in range(case.size))
    stops = tuple(
        Stop(name, stay, required=random.random() < 0.05)
        for name, stay in zip(random.sample(central, case.size), stays, strict=True)
    )
    hours, priorities = (
        random.choices(OPENING_HOURS, k=case.size),
        random.choices((1, 1, 2, 3, 5), k=case.size),
    )
    closed_on = [random.randrange(4 * count) for _ in stops]
    pins = [random.randrange(count) if random.random() < 0.05 else None for _ in stops]
    days = []
    for day in range(count):
        request = Request(
            start, stops, date=KLANG_VALLEY_DAY + timedelta(day), depart=time(9), back_by=time(21)
        )
        (problem,) = _on_timetable(request, network).days
        midnight = problem.depart - 9 * HOUR
        periods = [
            tuple(
                (max(0, midnight + int(a * HOUR)), midnight + int(b * HOUR))
                for a, b in each
                if closed != day and pin in (None, day)
            )
            for each, closed, pin in zip(hours, closed_on, pins, strict=True)
        ]
        days.append(dataclasses.replace(problem, periods=(ALWAYS, *periods), priorities=(0, *priorities)))
    return Loaded(tuple(days))


def _central(network: Network) -> list[Station]:
    north, east = np.median([(station.lat, station.lon) for station in network.stations], axis=0)
    return sorted(network.stations, key=lambda s: (s.lat - north) ** 2 + (s.lon - east) ** 2)


def _long_tour(case: Case) -> Loaded:
    """Among the 100 stations nearest the middle: from the best connected, to a draw of those served."""
    feed = case.name.split()[0]
    network = _network(feed)
    central = _central(network)[:100]

    def tour_of(start: Station, *stations: Station) -> Loaded:
        stops = tuple(Stop(f"id:{station.id}", timedelta(minutes=2)) for station in stations)
        return _on_timetable(
            Request(f"id:{start.id}", stops, date=LONG_TOUR_DAYS[feed], depart=time(6)), network
        )

    times = median_times(tour_of(*central).days[0])
    hub = int(times.sum(axis=1).argmin())
    served = [
        s for n, s in enumerate(central) if n != hub and max(times[hub, n], times[n, hub]) < NO_JOURNEY_S
    ]
    return tour_of(central[hub], *Random(case.name).sample(served, case.size))
