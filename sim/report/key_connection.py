"""The train not to miss: the one whose loss costs the most, weighed by its chance."""

from collections.abc import Iterator

import numpy as np

from planner.model import DAY_S, MINUTE
from sim.engine.agent_plan import PlannedJourney
from sim.engine.outcomes import OutcomeTable
from sim.engine.routes import RouteStep
from sim.engine.scenario import Scenario
from sim.report.model import KeyConnection

WORTH_NAMING_S = 20 * MINUTE  # the least cost of a miss
ANYONE_MAY_MISS = 0.02  # added to a train's share of misses, so that a last train counts although it is safe


def key_connection(scenario: Scenario, table: OutcomeTable) -> KeyConnection | None:
    if scenario.itinerary.basis.typical:
        return None
    return max(_risks(scenario, table), key=lambda pair: pair[0], default=(0, None))[1]


def _risks(scenario: Scenario, table: OutcomeTable) -> Iterator[tuple[float, KeyConnection]]:
    known = scenario.days[0].disturbances
    for journey in scenario.agent_plan.journeys:
        for step in journey.route.steps if journey.route else ():
            ride = step.departure
            if ride.headway or step.aboard_before or scenario.boards.gap_after(ride) < WORTH_NAMING_S:
                continue
            if known.lateness(ride.trips.line, ride.due) or known.bars(
                ride.trips.line, *step.doors(ride), ride.due, ride.arrives
            ):
                continue
            key = _with_fallback(scenario, journey, step)
            if (cost := DAY_S if key.cost_s is None else key.cost_s) >= WORTH_NAMING_S:
                yield cost * (float(np.mean(table.missed[:, step.connection])) + ANYONE_MAY_MISS), key


def _with_fallback(scenario: Scenario, journey: PlannedJourney, step: RouteStep) -> KeyConnection:
    network, instant, ride = scenario.network, scenario.timetable.instant, step.departure
    station = ride.trips.stations[ride.board]
    train = network.stations[station].name, network.lines[ride.trips.line].name, instant(ride.due, station)
    route = scenario.days[0].wayfinder.from_platforms((ride.platform,), ride.due + 1, journey.target)
    if route is None or journey.route is None:
        return KeyConnection(*train, None)
    cost = route.arrives - journey.route.arrives
    if not route.steps:
        return KeyConnection(*train, cost)
    then = route.steps[0].departure
    there, line = then.trips.stations[then.board], network.lines[then.trips.line].name
    leaves = max(then.due, ride.due) + then.headway // 2
    return KeyConnection(*train, cost, instant(leaves, there), line, network.stations[there].name)
