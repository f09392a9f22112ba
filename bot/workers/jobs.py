"""The slow work itself. Each job names its network, so that it is small to send to a worker."""

import contextlib
from datetime import UTC, datetime, time
from functools import cache

from planner.model import ANY_TIME, InputError, Itinerary, Options, Request, Stop
from planner.network.loading import load_network
from planner.network.model import Network
from planner.places.gazetteer import gazetteer
from planner.planning.plan import plan
from sim.report.model import Report
from sim.settings import Settings
from sim.simulate import simulate

QUICK_STOPS = 8  # a tour of no more is planned in milliseconds, and need not queue for a worker

_SEARCH_S = 3.0
_RUNS = 500  # for the forecast and the full report alike, so that the two agree
_FORECAST = Settings(_RUNS, time_limit=10)
_SAFER = Settings(runs=200, time_limit=20)
_SIMULATION = Settings(_RUNS, time_limit=30)


@cache
def network_named(name: str) -> Network:
    network = load_network(name)
    gazetteer(network)
    return network


def is_quick(request: Request) -> bool:
    lasts_days = isinstance(request.back_by, datetime) and request.back_by.date() != request.date
    return len(request.stops) <= QUICK_STOPS and request.depart != ANY_TIME and not lasts_days


def fastest(request: Request, network: str, now: datetime) -> Itinerary:
    return plan(request, network_named(network), Options(now=now, time_limit=_SEARCH_S))


def safer(request: Request, network: str, now: datetime) -> Itinerary:
    from sim.safe import safer_plan

    options = Options(now=now, time_limit=_SEARCH_S)
    return safer_plan(request, network_named(network), options, _SAFER).itinerary


def forecast(itinerary: Itinerary, network: str) -> str:
    return simulate(itinerary, network_named(network), _FORECAST).verdict


def simulation(itinerary: Itinerary, network: str, language: str) -> tuple[Report, bytes]:
    from sim.report.chart import draw_chart

    report = simulate(itinerary, network_named(network), _SIMULATION)
    return report, draw_chart(report, "png", language)


def tour_map(itinerary: Itinerary, network: str, language: str) -> bytes:
    from planner.views.map import draw_map

    return draw_map(itinerary, network_named(network), "png", language)


def calendar(itinerary: Itinerary, language: str) -> bytes:
    from planner.views.calendar import calendar_file

    return calendar_file(itinerary, language)


def sample_stations(network: Network, count: int) -> list[str]:
    """Spread along the longest line, so that a tour of them is sure to exist."""
    calls = max((pattern.platforms for pattern in network.patterns), key=len).tolist()
    stations = list(dict.fromkeys(network.platforms[call].station for call in calls))
    spread = stations[:: max(1, len(stations) // count)][:count]
    return [gazetteer(network).reference(station) for station in spread]


def warm_planner(network: str) -> Itinerary | None:
    """Loads the network and the compiled search, so that the first rider does not wait for them."""
    start, *stops = sample_stations(network_named(network), 5)
    request = Request(start, tuple(map(Stop, stops)), depart=time(9))
    with contextlib.suppress(InputError):
        return fastest(request, network, datetime.now(UTC))
    return None


def warm_worker(network: str) -> None:
    from sim.report.chart import draw_chart

    if (itinerary := warm_planner(network)) is not None:
        draw_chart(simulate(itinerary, network_named(network), Settings(runs=2)))
