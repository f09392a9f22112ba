"""What is solved. A case is only a name until `load` builds its problem, so that workers can be sent it."""

import csv
import json
from datetime import date, time, timedelta
from functools import cache, lru_cache
from random import Random
from typing import Any, NamedTuple

from benchmarks.solving import trips
from benchmarks.solving.peers import NO_JOURNEY_S, median_times
from benchmarks.solving.timetables import KLANG_VALLEY_DAY, central_stations, network_of, shared, whole_day
from planner.formats.request_file import request_from_mapping
from planner.model.request import Request, Stop
from planner.network.model import Network, Station
from planner.solvers.problem import Problem
from planner.solvers.tsp.instances.reading import read_instance
from planner.solvers.tsp.instances.scaling import scaled

RANDOM_TOURS = 200
LONG_TOUR_SIZES = (30, 45, 60)
LONG_TOUR_DAYS = {
    "klang-valley": KLANG_VALLEY_DAY,
    "delhi-metro": date(2025, 6, 4),
    "washington-metro": date(2026, 4, 29),
    "nyc-subway-trimmed": date(2018, 6, 27),
}
# The timed search was tuned on these, and on even-numbered trips, which are not run. The rest are held out.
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
TRIPS_OF_EACH_KIND = 24
LISTED_TO = 0.01  # the time-window makespans have two decimals


class Case(NamedTuple):
    suite: str
    name: str
    size: int  # stops on a timetable, nodes on a matrix, tours for orienteering
    seconds: float

    @property
    def held_out(self) -> bool:
        return self.name.split()[0] not in TUNED_ON


class Loaded(NamedTuple):
    days: tuple[Problem, ...]
    best: int | None = None  # the least time known from departure to finish, or the published score


def all_cases() -> list[Case]:
    cases = [Case("known", str(n), len(c["request"]["stops"]), 1) for n, c in enumerate(_known_tours())]
    cases += [Case("random", str(number), 4 + number % 11, 0) for number in range(RANDOM_TOURS)]
    cases += [Case("long", f"{feed} {n}", n, 2) for feed in LONG_TOUR_DAYS for n in LONG_TOUR_SIZES]
    for name, (nodes, _) in _listed("tsplib").items():
        cases.append(Case("small", name, nodes, 1) if nodes <= 200 else Case("large", name, nodes, 2))
    cases += [Case("atsp", name, n, 1) for name, (n, _) in _listed("atsp").items()]
    cases += [Case("tsptw", name, nodes, 1) for name, (nodes, _) in _listed("tsptw").items()]
    for number in range(1, 2 * TRIPS_OF_EACH_KIND, 2):
        cases.append(Case("trips", f"places {number}", 40, 1))
        cases.append(Case("trips", f"stations {number}", trips.size_of(number)[0], 1))
    for path in sorted((shared() / "benchmarks" / "optw").glob("*.txt")):
        cases += [Case("optw", path.stem, tours, 2) for tours in range(1, MOST_TOURS + 1)]
    return cases


@lru_cache(maxsize=1)
def load(case: Case) -> Loaded:
    if case.suite == "optw":
        return _orienteering(case)
    if case.suite == "trips":
        kind, number = case.name.split()
        return Loaded((trips.of_places if kind == "places" else trips.of_stations)(int(number)))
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


def _on_timetable(request: Request, network: Network, finish: int | None = None) -> Loaded:
    instance = whole_day(request, network)
    return Loaded((instance.problem,), None if finish is None else finish - instance.depart)


def _known_tour(known: dict[str, Any]) -> Loaded:
    hours, minutes, seconds = map(int, known["finish"].split(":"))
    network = network_of(known["feed"].removesuffix(".zip"), 0)
    return _on_timetable(
        request_from_mapping(known["request"]), network, 3600 * hours + 60 * minutes + seconds
    )


def _random_tour(case: Case) -> Loaded:
    """Any stations at all, so that some tours do not fit the day. One in three has opening hours."""
    random, network = Random(case.name), network_of("klang-valley")
    start, *names = (f"id:{station.id}" for station in random.sample(network.stations, case.size + 1))
    stops = [Stop(name, timedelta(minutes=random.choice((10, 20, 30, 45)))) for name in names]
    for index in range(2 if int(case.name) % 3 == 0 else 0):
        opens = random.randrange(10, 17)
        stops[index] = Stop(names[index], after=time(opens), before=time(opens + 3))
    depart = time(random.randrange(6, 10), random.randrange(60))
    return _on_timetable(Request(start, tuple(stops), date=KLANG_VALLEY_DAY, depart=depart), network)


def _long_tour(case: Case) -> Loaded:
    """Among the 100 stations nearest the middle: from the best connected, to a draw of those served."""
    feed = case.name.split()[0]
    network = network_of(feed)
    central = central_stations(network)[:100]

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
