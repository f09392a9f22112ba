"""From a plan to a report of how it will go."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta
from functools import partial

from planner.model import InputError, Itinerary, MultiDayPlan, Ride
from planner.network.model import Network
from planner.phrases import say
from planner.planning.resolve import disruptions, resolved_for
from planner.wording import day
from sim.audit.against_timetable import faults
from sim.delays.profile_lookup import DelayModel, delay_model_for
from sim.engine.runs import Progress, ride_many
from sim.engine.scenario import Scenario
from sim.report.model import Report
from sim.report.summary import summarise
from sim.settings import Settings

STRAY = timedelta(days=31)  # from a plan's day: no tour is this long


def simulate(
    itinerary: Itinerary,
    network: Network,
    settings: Settings | None = None,
    progress: Progress | None = None,
    *,
    delay_model: DelayModel | None = None,
) -> Report:
    """Rides the plan, under the what-ifs of its request. The same settings give the same report.

    `delay_model` takes the place of this machine's profiles, for work that is done on behalf of another.
    """
    settings = settings or Settings()
    scenario = build_scenario(itinerary, network, settings, delay_model)
    report = summarise(scenario, ride_many(scenario, settings, progress), settings, faults(scenario))
    return replace(report, notes=tuple(_notes(scenario, settings, report.runs)))


def simulate_days(
    trip: MultiDayPlan, network: Network, settings: Settings | None = None, progress: Progress | None = None
) -> tuple[Report | None, ...]:
    """A report for each day that has something to ride. An overrun holds on the day of its visit."""
    reports: list[Report | None] = []
    unused = dict.fromkeys(delay for plan in trip.days for delay in plan.request.delays)
    for number, plan in enumerate(trip.days):
        if not (plan.reaches_end and plan.legs):
            reports.append(None)
            continue
        what_ifs = disruptions(resolved_for(plan, network), network)
        delays = tuple(each.what_if for each in what_ifs if each.what_if.kind != "overrun" or each.stops)
        unused = {delay: None for delay in unused if delay not in delays}
        advance = progress and partial(_of_days, progress, number, len(trip.days))
        reports.append(
            simulate(replace(plan, request=replace(plan.request, delays=delays)), network, settings, advance)
        )
    for delay in unused if any(reports) else ():
        raise InputError(say("sim.not_visited", station=delay.subject))
    return tuple(reports)


def _of_days(progress: Progress, number: int, days: int, done: int, runs: int) -> None:
    progress(number * runs + done, days * runs)


def build_scenario(
    itinerary: Itinerary, network: Network, settings: Settings, delay_model: DelayModel | None = None
) -> Scenario:
    if not itinerary.reaches_end:
        raise InputError(say("sim.nothing_to_ride"))
    _refuse_stray_dates(itinerary)
    settings.refuse_if_too_long(len(itinerary.legs))
    delay_model = delay_model or delay_model_for(network, settings)
    resolved = resolved_for(itinerary, network)
    return Scenario(itinerary, resolved, disruptions(resolved, network), network, delay_model, settings.adapt)


def _refuse_stray_dates(plan: Itinerary) -> None:
    """Refuses a slip in a year, which would have the timetable laid out for every day between."""
    moments = [plan.depart, plan.finish, *(moment for leg in plan.legs for moment in (leg.start, leg.end))]
    moments += [max(visit.start, visit.after) for visit in plan.visits if visit.after]
    dates = [
        *(moment.date() for moment in moments),
        *(r.service_date for r in plan.legs if isinstance(r, Ride) and not r.is_taxi),
    ]
    for other in dates:
        if abs(other - plan.basis.service_date) > STRAY:
            raise InputError(say("sim.far_from_day", day=day(plan.basis.service_date), other=day(other)))


def _notes(scenario: Scenario, settings: Settings, runs: int) -> Iterator[str]:
    plan = scenario.itinerary
    if runs < settings.runs:
        yield say("sim.out_of_time", runs=runs, asked=settings.runs)
    if plan.basis.typical:
        yield say("sim.typical", day=day(plan.basis.service_date))
    if unused := scenario.delay_model.unused:
        yield say("sim.profile_unused", network=scenario.network.name, lines=", ".join(unused[:20]))
    on_headways = any(ride.headway_s for ride in scenario.agent_plan.rides)
    if on_headways and not settings.noise and not scenario.timetable.phase_known:
        yield say("sim.phase_only")
