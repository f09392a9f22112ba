"""From a plan to a report of how it will go."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta

from planner.model.errors import InputError
from planner.model.itinerary import Itinerary, Ride
from planner.network.model import Network
from planner.phrases import say
from planner.wording import day
from sim.audit.against_timetable import faults
from sim.delays.profile_lookup import Punctuality, punctuality_of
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
    punctuality: Punctuality | None = None,
) -> Report:
    """Rides the plan, under the what-ifs of its request. The same settings give the same report.

    `punctuality` takes the place of this machine's profiles, for work that is done on behalf of another.
    """
    settings = settings or Settings()
    scene = set_scene(itinerary, network, settings, punctuality)
    report = summarise(scene, ride_many(scene, settings, progress), settings, faults(scene))
    return replace(report, notes=tuple(_notes(scene, settings, report.runs)))


def set_scene(
    itinerary: Itinerary, network: Network, settings: Settings, punctuality: Punctuality | None = None
) -> Scenario:
    if not itinerary.reaches_end:
        raise InputError(say("sim.nothing_to_ride"))
    _refuse_stray_dates(itinerary)
    settings.refuse_if_too_long(len(itinerary.legs))
    return Scenario(itinerary, network, punctuality or punctuality_of(network, settings))


def _refuse_stray_dates(plan: Itinerary) -> None:
    """In an edited plan, a slip in a year would have the timetable laid out for every day between."""
    moments = [plan.depart, plan.finish, *(moment for leg in plan.legs for moment in (leg.start, leg.end))]
    moments += [max(visit.start, visit.after) for visit in plan.visits if visit.after]
    dates = [
        *(moment.date() for moment in moments),
        *(r.service_date for r in plan.legs if isinstance(r, Ride)),
    ]
    for other in dates:
        if abs(other - plan.basis.service_date) > STRAY:
            raise InputError(say("sim.far_from_day", day=day(plan.basis.service_date), other=day(other)))


def _notes(scene: Scenario, settings: Settings, runs: int) -> Iterator[str]:
    plan = scene.itinerary
    if runs < settings.runs:
        yield say("sim.out_of_time", runs=runs, asked=settings.runs)
    if plan.basis.typical:
        yield say("sim.typical", day=day(plan.basis.service_date))
    if unused := scene.punctuality.unused:
        yield say("sim.profile_unused", network=scene.network.name, lines=", ".join(unused[:20]))
    on_headways = any(ride.headway_s for ride in scene.intentions.rides)
    if on_headways and not settings.noise and not scene.timetable.phase_known:
        yield say("sim.phase_only")
