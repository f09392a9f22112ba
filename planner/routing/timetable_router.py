"""The router of a service day's timetable, with headway lines and timetabled trips mixed."""

from collections.abc import Sequence
from datetime import date, timedelta
from functools import lru_cache, partial

from planner.model import MINUTE, Location
from planner.network.clock import ServiceClock
from planner.network.footpaths import footpaths_of
from planner.network.model import Network
from planner.routing.connections import TimetableConnections
from planner.routing.journey import Rules
from planner.routing.raptor_builder import RaptorTimetable
from planner.routing.router import Router
from planner.routing.routes import Route, early_routes, night_over, rare_lines, routes_of
from planner.routing.stops import stop_graph

KEPT_DAYS = 16  # routers, for the next plans
KEPT_REQUESTS = 4  # sets of locations for each router, since one plan may search several times


class TimetableRouter(Router):
    """Each query has labels of its own, so threads can share it."""

    slot_s = MINUTE

    def __init__(
        self, network: Network, routes: Sequence[Route], rules: Rules, boarding_ends: dict[date, int]
    ) -> None:
        graph = stop_graph(footpaths_of(network, rules.change_time, rules.closures.stations))
        usual = [route for route in routes if route.day not in boarding_ends]
        margins = dict.fromkeys(rare_lines(usual), rules.slack) if rules.slack else {}
        timetable = RaptorTimetable(network, routes, graph, margins, boarding_ends)
        self._among = lru_cache(KEPT_REQUESTS)(partial(TimetableConnections, timetable))

    def among(self, locations: tuple[Location, ...]) -> TimetableConnections:
        return self._among(locations)

    def by_train(self, origin: Location, target: Location) -> TimetableConnections:
        """As `among`, without the ways that take no train."""
        return self._among((origin, target), by_train=True)


@lru_cache(maxsize=KEPT_DAYS)
def timetable_router(
    network: Network, day: date, last_day: date, rules: Rules, overnight: bool = True, goes_on: bool = False
) -> TimetableRouter:
    """The router of some days. Without `overnight` it has no trips of earlier days, which is quicker.

    With `goes_on` it has the early trips of the day after, for a rider who need not wait long for them. A
    network never changes: a changed timetable is another Network, and so has routers of its own.
    """
    routes, after = open_routes(network, day, last_day, rules, goes_on), last_day + timedelta(days=goes_on)
    ends = {after: night_over(ServiceClock(day, network.timezone), after)} if goes_on else {}
    return TimetableRouter(network, [route for route in routes if overnight or route.day >= day], rules, ends)


@lru_cache(maxsize=KEPT_DAYS)
def open_routes(
    network: Network, day: date, last_day: date, rules: Rules, goes_on: bool = False
) -> tuple[Route, ...]:
    """That router's routes: those of the lines that the rider does not avoid."""
    clock = ServiceClock(day, network.timezone)
    routes = routes_of(network, clock, last_day, rules.headway)
    if goes_on:
        routes += early_routes(network, clock, last_day + timedelta(days=1), rules.headway)
    return tuple(route for route in routes if route.pattern.line not in rules.closures.lines)
