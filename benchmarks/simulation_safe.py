"""What `plan --safe` costs on paper and gains in practice, beside the fastest plan."""

from collections.abc import Iterator, Sequence
from datetime import datetime, time
from itertools import islice
from statistics import fmean, stdev
from typing import NamedTuple

from benchmarks.simulation import random_plans
from planner.model.itinerary import Itinerary, Ride
from planner.model.options import Options
from planner.network.loading import load_network
from planner.network.model import Network
from sim.safe import safer_plan
from sim.settings import Settings
from sim.simulate import simulate

KOMUTER = ("KC05_KB18", "KA15_KD19")
TOURS = 20
RUNS = 250
JUDGING_SEED = 99  # for draws that `safer_plan` never saw
HOME_BY = time(19)  # a later tour is often stranded in over 1 in 10 runs, and then has no 90th percentile


class Trial(NamedTuple):
    """The fastest plan and the safer one, in minutes from the start. None: over 1 in 10 runs are stranded."""

    planned: tuple[float, ...]
    p90: tuple[float | None, ...]
    stranded: tuple[float, ...]
    changed: bool


def komuter_tours(network: Network, count: int) -> list[Itinerary]:
    """Random tours among Komuter stations and interchanges, whose fastest plan rides the Komuter."""
    lines = {n for n, line in enumerate(network.lines) if line.id in KOMUTER}
    stations = [s for s, calling in enumerate(network.lines_at) if lines & set(calling) or len(calling) > 1]
    plans = random_plans(network, stations, "half")
    tours = (t for t in plans if t.finish <= datetime.combine(t.depart, HOME_BY, t.depart.tzinfo))
    by_ktm = (t for t in tours if any(isinstance(leg, Ride) and leg.line_id in KOMUTER for leg in t.legs))
    return list(islice(by_ktm, count))


def trial(tour: Itinerary, network: Network, runs: int = RUNS) -> Trial:
    def minutes(moment: datetime) -> float:
        return (moment - tour.depart).total_seconds() / 60

    found = safer_plan(tour.request, network, Options(), Settings(runs=runs))
    plans = found.fastest, found.itinerary
    reports = [simulate(each, network, Settings(runs, JUDGING_SEED)) for each in plans]
    return Trial(
        tuple(minutes(each.finish) for each in plans),
        tuple(minutes(report.finish.p90) if report.finish.p90 else None for report in reports),
        tuple(report.stranded_share for report in reports),
        plans[0].legs != plans[1].legs,
    )


def table(trials: list[Trial]) -> Iterator[str]:
    p90s = [(a, b) for a, b in (each.p90 for each in trials) if a is not None and b is not None]
    rows: dict[str, Sequence[Sequence[float]]] = {
        "Planned length, minutes": [each.planned for each in trials],
        f"90th percentile, minutes ({len(p90s)} tours have one under both)": p90s,
        "Runs stranded, %": [[100 * share for share in each.stranded] for each in trials],
    }
    yield f"| Mean of {len(trials)} tours | Fastest | `--safe` | Change |\n| --- | ---: | ---: | ---: |"
    for name, pairs in rows.items():
        fastest, safer = (fmean(column) for column in zip(*pairs, strict=True))
        yield f"| {name} | {fastest:.1f} | {safer:.1f} | {safer - fastest:+.1f} |"
    gains = [fastest - safer for fastest, safer in p90s]
    yield (
        f"\nThe plan changed on {sum(each.changed for each in trials)} tours. The 90th percentile fell on "
        f"{sum(gain > 0 for gain in gains)}, by up to {max(gains):.0f} minutes, and rose on "
        f"{sum(gain < 0 for gain in gains)}, by up to {abs(min(*gains, 0)):.0f}. "
        f"The standard error of its mean change is {stdev(gains) / len(gains) ** 0.5:.1f} minutes."
    )


def main() -> None:
    network = load_network("klang-valley")
    print(*table([trial(tour, network) for tour in komuter_tours(network, TOURS)]), sep="\n")


if __name__ == "__main__":
    main()
