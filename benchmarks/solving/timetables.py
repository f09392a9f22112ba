"""Problems on real timetables, for the cases that are drawn."""

import os
from datetime import UTC, date, datetime
from functools import cache
from pathlib import Path

import numpy as np

from planner.model import Options, Request
from planner.network.loading import load_network
from planner.network.model import Network, Station
from planner.planning.departure import DepartureResolver
from planner.planning.problem_builder import TourProblem, build_problem
from planner.planning.resolve import resolve

OPTIONS = Options(now=datetime(2017, 1, 1, tzinfo=UTC))
KLANG_VALLEY_DAY = date(2026, 12, 22)


def shared() -> Path:
    if not (folder := os.environ.get("RAILBEE_TEST_DATA")):
        raise SystemExit("Set RAILBEE_TEST_DATA to the folder of feeds, instances and known answers.")
    return Path(folder)


@cache
def network_of(feed: str = "klang-valley", walk_radius: float = 400) -> Network:
    return load_network(feed if feed == "klang-valley" else shared() / "feeds" / f"{feed}.zip", walk_radius)


def whole_day(request: Request, network: Network) -> TourProblem:
    """With the whole day in the table, so that a peer's order can be ridden however long it takes."""
    day = DepartureResolver(network, resolve(request, network), OPTIONS).asked_day()
    instance = build_problem(day, whole_day=True)
    instance.table.fill()
    return instance


def central_stations(network: Network) -> list[Station]:
    """All its stations, from the middle outwards."""
    north, east = np.median([(station.lat, station.lon) for station in network.stations], axis=0)
    return sorted(network.stations, key=lambda s: (s.lat - north) ** 2 + (s.lon - east) ** 2)
