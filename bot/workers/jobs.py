"""The slow work itself: planning, simulating and drawing. Arguments and results pickle."""

import contextlib
from dataclasses import replace
from datetime import UTC, datetime, time

from bot.storage.records import Plan, SimulationRequest
from bot.workers.networks import NetworkVersion
from planner.model import ANY_TIME, LATEST, USUAL, InputError, Itinerary, Options, Request, Stop
from planner.network.model import Network
from planner.places.gazetteer import gazetteer
from planner.planning.plan import plan
from planner.planning.trains import Departures, Which, departures
from sim.report.model import Report
from sim.report.verdict import not_to_miss
from sim.settings import Settings
from sim.simulate import simulate

QUICK_STOPS = 8  # a tour of no more is planned in milliseconds, and need not queue for a worker

_SEARCH_S = 3.0
_RUNS = 500  # for the forecast and the full report alike, so that the two agree
_FORECAST = Settings(_RUNS, time_limit=10, adapt=True)
_SAFER = Settings(runs=200, time_limit=20, adapt=True)
_SIMULATION = Settings(_RUNS, time_limit=30, adapt=True)


def is_quick(request: Request) -> bool:
    overnight = isinstance(request.back_by, datetime) and request.back_by.date() != request.date
    searches_start = request.depart in (ANY_TIME, LATEST)
    return len(request.stops) <= QUICK_STOPS and request.days == 1 and not (searches_start or overnight)


def fastest(request: Request, network: NetworkVersion, now: datetime) -> Plan:
    """The best plan. One that is to start as late as it can starts as late as the simulation finds safe."""
    options = Options(now=now, time_limit=_SEARCH_S)
    if request.days > 1:
        from planner.planning.days import plan_days

        return plan_days(request, network.load(), options)
    if request.depart == LATEST:
        from sim.latest import latest_safe

        safe = latest_safe(request, network.load(), options)
        # The deadline, and not the time found, is what a later change must keep.
        return replace(safe, request=replace(safe.request, date=request.date, depart=LATEST))
    return plan(request, network.load(), options)


def safer(request: Request, network: NetworkVersion, now: datetime) -> Plan:
    from sim.safe import safer_plan

    if request.days > 1 or request.depart == LATEST:
        return fastest(request, network, now)
    options = Options(now=now, time_limit=_SEARCH_S)
    return safer_plan(request, network.load(), options, _SAFER, for_rider=True).itinerary


def forecast(itinerary: Itinerary, network: NetworkVersion) -> list[str]:
    """How far to trust the plan, and the train not to miss if there is one."""
    report = simulate(itinerary, network.load(), _FORECAST)
    return [line for line in (report.rider_verdict, not_to_miss(report)) if line]


def report(itinerary: Itinerary, network: NetworkVersion, asked: SimulationRequest) -> Report:
    settings = replace(_SIMULATION, runs=asked.runs or _RUNS, seed=asked.seed)
    return simulate(_disturbed(itinerary, asked), network.load(), settings)


def chart(simulated: Report, language: str) -> bytes:
    from sim.report.chart import draw_chart

    return draw_chart(simulated, "png", language, for_rider=True)


def advice(
    itinerary: Itinerary, network: NetworkVersion, asked: SimulationRequest, now: datetime
) -> Itinerary | None:
    from sim.advice import best_under

    return best_under(_disturbed(itinerary, asked), network.load(), Options(now=now, time_limit=_SEARCH_S))


def _disturbed(itinerary: Itinerary, asked: SimulationRequest) -> Itinerary:
    return replace(itinerary, request=replace(itinerary.request, delays=asked.what_ifs))


def trains(
    origin: str,
    target: str | None,
    network: NetworkVersion,
    which: Which,
    when: datetime | None,
    now: datetime,
) -> Departures:
    return departures(origin, target, network.load(), Options(now=now), which, when)


def tour_map(shown: Plan, network: NetworkVersion, language: str) -> bytes:
    from planner.views.map import draw_map

    return draw_map(shown, network.load(), "png", language)


def calendar(shown: Plan, language: str) -> bytes:
    from planner.views.calendar import calendar_file

    return calendar_file(shown, language)


def sample_stations(network: Network, count: int) -> list[str]:
    """Stations spread along the longest line, so that a tour of them is sure to exist."""
    calls = max((pattern.platforms for pattern in network.patterns), key=len).tolist()
    stations = list(dict.fromkeys(network.platforms[call].station for call in calls))
    spread = stations[:: max(1, len(stations) // count)][:count]
    return [gazetteer(network).reference(station) for station in spread]


def warm_planner(network: str | NetworkVersion) -> Plan | None:
    """Loads the network, its streets and the compiled search, so that the first rider does not wait."""
    version = NetworkVersion(network) if isinstance(network, str) else network
    timetable = version.load()
    start, *stops = sample_stations(timetable, 5)
    first = timetable.stations[gazetteer(timetable).resolve(start).station]
    door = f"{first.lat:.5f}, {first.lon:.5f}"
    with contextlib.suppress(InputError):
        request = Request(door, tuple(map(Stop, stops)), depart=time(9), stay=USUAL)
        return fastest(request, version, datetime.now(UTC))
    return None


def warm_worker(network: str | NetworkVersion) -> None:
    version = NetworkVersion(network) if isinstance(network, str) else network
    if isinstance(itinerary := warm_planner(version), Itinerary) and itinerary.legs:
        chart(report(itinerary, version, SimulationRequest(runs=2)), "en")
