"""The simulator's speed beside the release's, and agreement with the planner and the formula for waits."""

import json
from collections.abc import Iterator, Sequence
from datetime import date, time, timedelta
from itertools import islice
from math import inf
from random import Random
from statistics import fmean

import numpy as np

from benchmarks.release import ROOT, release_tree, run_python
from planner.model.itinerary import Itinerary, Ride, Visit
from planner.model.options import HeadwayRule, Options
from planner.model.request import Request, Stop
from planner.network.loading import load_network
from planner.network.model import Network
from planner.planning.plan import plan
from sim.delays.draws import BATCH, Draws
from sim.settings import Settings
from sim.simulate import build_scenario, simulate

DAY = date(2027, 3, 9)
SIX_STOPS = {
    "LRT, MRT and Monorail": ("KLCC", "Bukit Bintang", "Pasar Seni", "Titiwangsa", "Maluri", "Bangsar"),
    "with KTM": ("KLCC", "Batu Caves", "Pasar Seni", "Bukit Bintang", "Mid Valley", "Subang Jaya"),
    "the far ends": ("Klang", "Kajang", "Gombak", "Putrajaya Sentral", "Batu Caves", "Putra Heights"),
}
REPEATS = 2
TIMED = """
import dataclasses, json, sys, time, railbee as rb
network, took = rb.load_network(), {}
for name, stops in json.load(sys.stdin).items():
    plan = rb.plan({"start": "KL Sentral", "stops": stops, "date": "2027-03-09", "depart": "8:00"}, network)
    rb.simulate(plan, network, runs=1)
    fresh, began = dataclasses.replace(network), time.process_time()  # routes are remembered by network
    rb.simulate(plan, fresh, runs=1000, **dict.fromkeys(filter(None, sys.argv[1:]), True))
    took[name] = time.process_time() - began
print(json.dumps(took))
"""


def random_plans(network: Network, stations: Sequence[int], headway: HeadwayRule) -> Iterator[Itinerary]:
    """Without end: 2 to 6 stops with stays of 10 to 60 minutes, from 7:00 to 14:00 on a day of one week."""
    random = Random(4)
    while True:
        start, *stops = (
            f"id:{network.stations[s].id}" for s in random.sample(stations, random.randint(3, 7))
        )
        request = Request(
            start,
            tuple(Stop(stop, timedelta(minutes=random.randint(10, 60))) for stop in stops),
            date=DAY + timedelta(days=random.randrange(7) + 14),
            depart=time(random.randint(7, 13), random.randrange(60)),
        )
        if (tour := plan(request, network, Options("exact", headway))).fits:
            yield tour


def random_tours(network: Network, count: int) -> list[Itinerary]:
    return list(islice(random_plans(network, range(len(network.stations)), "exact"), count))


def headway_tours(network: Network, count: int) -> list[Itinerary]:
    platforms = {p for pattern in network.patterns if pattern.headways for p in pattern.platforms.tolist()}
    tours = random_plans(network, sorted({network.platforms[p].station for p in platforms}), "half")
    only_headways = (t for t in tours if all(leg.headway_s for leg in t.legs if isinstance(leg, Ride)))
    return list(islice(only_headways, count))


def agrees(tour: Itinerary, network: Network, adapt: bool = False) -> bool:
    """Whether, without noise, every visit and the finish are at the planned time, with no fault."""
    report = simulate(tour, network, Settings(runs=1, noise=False, adapt=adapt))
    spreads = [*(stop.start for stop in report.stops), report.finish]
    return not report.faults and all(str(spread.p50) == str(spread.planned) for spread in spreads)


def headway_excess(tour: Itinerary, network: Network, runs: int = 1000) -> float:
    """Of the mean simulated travel time over the plan's, with a random phase and no other noise."""
    report = simulate(tour, network, Settings(runs=runs, noise=False))
    return fmean(report.lateness_s) / (tour.duration - tour.time_spent(Visit)).total_seconds()


def speed() -> Iterator[str]:
    """Each code plans and rides the same requests, in processes of its own and turn about."""
    best: dict[str, list[float]] = {name: [inf, inf, inf] for name in SIX_STOPS}
    for _ in range(REPEATS):
        for column, (tree, adapt) in enumerate([(release_tree(), ""), (ROOT, ""), (ROOT, "adapt")]):
            for name, took in json.loads(
                run_python(tree, "-c", TIMED, adapt, stdin=json.dumps(SIX_STOPS))
            ).items():
                best[name][column] = min(best[name][column], took)
    yield "| 1,000 runs of six stops, CPU seconds | Release | Today | Ratio | With `--adapt` |"
    yield "| --- | ---: | ---: | ---: | ---: |"
    for name, (release, today, adapting) in best.items():
        yield f"| {name} | {release:.2f} | {today:.2f} | {today / release:.2f} | {adapting:.2f} |"


def waits(network: Network, runs: int = 10_000) -> str:
    """The formula takes the gaps between the drawn trains; the wait is the simulated rider's."""
    tour = plan(Request("Bangsar", end="KL Sentral", date=DAY, depart=time(12)), network)
    scenario = build_scenario(tour, network, Settings())
    (ride,) = scenario.agent_plan.rides
    train = scenario.agent_plan.departure(ride)
    assert train is not None
    numbers, gaps = range(train.number - 5, train.number + 6), []
    for batch in range(runs // BATCH):
        draws = Draws(0, batch, scenario.delay_model)
        leaves = [draws.times(train.trips, n, 0).departures[:, train.board] for n in numbers]
        gaps.append(np.diff(np.sort(leaves, axis=0), axis=0).astype(float))
    formula = np.mean(np.square(gaps)) / (2 * np.mean(gaps))
    late = fmean(simulate(tour, network, Settings(runs=runs)).lateness_s)
    wait = (ride.start - tour.depart).total_seconds() + late
    return (
        f"- {ride.line} at Bangsar at noon, every {ride.headway_s} s with uneven gaps: the mean wait in "
        f"{runs:,} runs is {wait:.1f} s, and E[h²] / 2E[h] is {formula:.1f} s."
    )


def agreement(network: Network, tours: int = 200, on_headways: int = 20) -> Iterator[str]:
    equal = sum(agrees(tour, network) for tour in random_tours(network, tours))
    yield f"- Without noise, {equal} of {tours} random tours equal the plan to the second at every stop."
    excess = [headway_excess(tour, network) for tour in headway_tours(network, on_headways)]
    yield (
        f"- On {on_headways} tours of headway lines alone, with a random phase, the mean travel time is "
        f"{fmean(excess):+.1%} from the plan's on average, from {min(excess):+.1%} to {max(excess):+.1%}."
    )
    yield waits(network)


def main() -> None:
    network = load_network("klang-valley")
    print(*speed(), "", *agreement(network), sep="\n")


if __name__ == "__main__":
    main()
