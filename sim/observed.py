"""Rides a plan on a day that really happened, to set beside its simulation."""

import math
from dataclasses import replace
from datetime import datetime

import simpy

from planner.model import InputError, Itinerary
from planner.network.model import Network
from planner.phrases import say
from planner.wording import day
from sim.delays.draws import BATCH, Draws
from sim.delays.observations import Observations
from sim.delays.observed_day import ObservedDay
from sim.delays.profile import PUNCTUAL, Profile, RiderHabits
from sim.delays.profile_lookup import DelayModel
from sim.engine.departures import ScheduledRide
from sim.engine.outcomes import Outcome
from sim.engine.runs import ride_once
from sim.engine.scenario import Scenario
from sim.report.model import ActualDay, Connection, Report
from sim.report.verdict import train_name
from sim.settings import Settings
from sim.simulate import build_scenario


def observed_scenario(
    itinerary: Itinerary, network: Network, trains: ObservedDay, settings: Settings, rider: RiderHabits
) -> Scenario:
    """The plan among those trains, without its what-ifs. A train that was not seen runs on time."""
    model = DelayModel((Profile(PUNCTUAL),) * len(network.lines), rider, observed=trains)
    return build_scenario(
        replace(itinerary, request=replace(itinerary.request, delays=())), network, settings, model
    )


def ride_observed(scenario: Scenario, seed: int, runs: int) -> list[Outcome]:
    """At most a batch of runs. They differ only in the rider, and in the waits on headway lines."""
    draws, depart = Draws(seed, 0, scenario.delay_model), scenario.agent_plan.depart
    return [ride_once(scenario.days[0], draws, run, simpy.Environment(depart)) for run in range(runs)]


def with_actual(
    report: Report, itinerary: Itinerary, network: Network, observations: Observations, settings: Settings
) -> Report:
    """The report, with the times of a punctual rider on that day. Of several such runs, the median one."""
    trains = ObservedDay(observations)
    scenario = observed_scenario(itinerary, network, trains, settings, RiderHabits())
    _check_covers(scenario, trains, observations)
    outcomes = ride_observed(scenario, settings.seed, 1 if scenario.timetable.phase_known else BATCH)
    outcome = sorted(outcomes, key=lambda each: math.inf if each.finish is None else each.finish)[
        len(outcomes) // 2
    ]
    journeys, instant = scenario.agent_plan.journeys, scenario.timetable.instant

    def moment(seconds: float | None, journey: int) -> datetime | None:
        return (
            None
            if seconds is None or math.isinf(seconds)
            else instant(seconds, journeys[journey].target.station)
        )

    steps = [step for journey in journeys if journey.route for step in journey.route.steps]
    missed = [step.departure for step in steps if step.connection in outcome.missed]
    unseen = [ride for ride in outcome.rides if not trains.calls(ride.trips, ride.number)]
    usual = report.comparison.undisturbed if report.comparison else report
    late = (
        math.inf
        if outcome.finish is None
        else outcome.finish - scenario.timetable.clock.seconds(itinerary.finish)
    )
    visits = [*outcome.visits, *[None] * len(report.stops)]
    actual = ActualDay(
        stops=tuple(moment(visits[number], number) for number in range(len(report.stops))),
        finish=moment(outcome.finish, -1),
        share_by_then=sum(each <= late for each in usual.lateness_s) / usual.runs,
        stranded_at=None if outcome.stranded_at is None else network.stations[outcome.stranded_at].name,
        missed=tuple(_named(scenario, ride) for ride in missed),
        unobserved=tuple(dict.fromkeys(_named(scenario, ride) for ride in unseen)),
    )
    return replace(report, actual=actual)


def _named(scenario: Scenario, ride: ScheduledRide) -> str:
    network, station = scenario.network, ride.trips.stations[ride.board]
    where = network.stations[station].name, network.lines[ride.trips.line].name, ""
    train = Connection(*where, scenario.timetable.instant(ride.due, station), not ride.headway, 0, 0, 0)
    return train_name(train, scenario.itinerary.depart)


def _check_covers(scenario: Scenario, trains: ObservedDay, observations: Observations) -> None:
    """Refuses observations of another day or another timetable, which would pass for a punctual day."""
    date, network = scenario.itinerary.basis.service_date, scenario.network
    days = {trip.day for trips in observations.lines.values() for trip in trips}
    days |= {when for when, _ in observations.cancelled}
    if not days:
        raise InputError(" ".join([say("sim.observed_empty"), *observations.notes]))
    if date not in days:
        raise InputError(
            say("sim.observed_other_day", day=day(date), first=day(min(days)), last=day(max(days)))
        )
    patterns = (
        trips
        for platform in range(len(network.platforms))
        for trips, call in scenario.timetable.calls_at(platform)
        if not call
    )
    dated = ((trips, n) for trips in patterns for n, trip in enumerate(trips.dated) if trip.day == date)
    if not any(trains.times(*each) for each in dated):
        raise InputError(say("sim.observed_no_match", day=day(date), network=network.name))
