"""From a plan to a report of how it will go."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta

from planner.model import InputError, Itinerary, MultiDayPlan, Ride
from planner.network.model import Network
from planner.network.step_free import step_free
from planner.phrases import say
from planner.planning.resolve import disruptions, resolved_for
from planner.wording import clock, day, excerpt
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


def days_to_ride(trip: MultiDayPlan, network: Network) -> list[Itinerary]:
    """The days, each with the what-ifs that can hold on it: an overrun only on the day of its visit."""
    days, unused = [], dict.fromkeys(delay for plan in trip.days for delay in plan.request.delays)
    for plan in trip.days:
        what_ifs, visited = (
            disruptions(resolved_for(plan, network), network),
            {visit.stop for visit in plan.visits},
        )
        delays = tuple(d.what_if for d in what_ifs if d.what_if.kind != "overrun" or visited & {*d.stops})
        unused = {delay: None for delay in unused if delay not in delays}
        days.append(replace(plan, request=replace(plan.request, delays=delays)))
    if unused:
        raise InputError(say("sim.not_visited", station=excerpt(next(iter(unused)).subject)))
    return days


def build_scenario(
    itinerary: Itinerary, network: Network, settings: Settings, delay_model: DelayModel | None = None
) -> Scenario:
    if not itinerary.reaches_end:
        raise InputError(say("sim.nothing_to_ride"))
    _refuse_stray_dates(itinerary)
    settings.refuse_if_too_long(len(itinerary.legs))
    delay_model = delay_model or delay_model_for(network, settings)
    resolved = resolved_for(itinerary, network)
    what_ifs = disruptions(resolved, network)
    network = step_free(network) if resolved.rider.step_free else network
    return Scenario(itinerary, resolved, what_ifs, network, delay_model, settings.adapt)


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
    steps = (step.departure for j in scenario.agent_plan.journeys if j.route for step in j.route.steps)
    if reports := [report.as_of for ride in steps if (report := ride.trips.report(ride.number))]:
        as_of = scenario.timetable.instant(min(reports), scenario.agent_plan.origin.station)
        yield say("sim.live_start", time=clock(as_of))
    on_headways = any(ride.headway_s for ride in scenario.agent_plan.rides)
    if on_headways and not settings.noise and not scenario.timetable.phase_known:
        yield say("sim.phase_only")
