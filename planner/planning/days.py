"""A trip of several days: the stops are shared among the days, and each day is then an ordinary plan."""

import datetime as dt
from dataclasses import replace

from planner.model import (
    ANY_TIME,
    LATEST,
    OPENING,
    InputError,
    Itinerary,
    MultiDayPlan,
    Options,
    Request,
    ResolvedRequest,
    Skipped,
)
from planner.network.model import Network
from planner.phrases import say
from planner.planning.breaks import is_break
from planner.planning.departure import USUAL_START, DepartureResolver
from planner.planning.legs import place_of
from planner.planning.plan import best_plans, plan
from planner.planning.problem_builder import TourProblem, build_problem
from planner.planning.reasons import why_on_no_day
from planner.planning.resolve import resolve
from planner.solvers.days import refuse_if_too_many, solve_days
from planner.solvers.problem import Budget, Tour
from planner.wording import clock, excerpt


def plan_days(request: Request, network: Network, options: Options | None = None) -> MultiDayPlan:
    """The most required stops, then the most priority, then the shortest longest day, then the least time."""
    options = options or Options()
    if request.days == 1:
        return MultiDayPlan.of(plan(request, network, options))
    _refuse_if_unsuited(request, options)
    resolved = resolve(request, network)
    dated, notes = _dated(resolved, network, options)
    instances: list[TourProblem] = []
    for day in (DepartureResolver(network, each, options).asked_day() for each in dated):
        instances.append(build_problem(day, True, options.jobs, others=instances))
    pins = [stop.day and stop.day - 1 for stop in request.stops]
    budget = Budget(options.seed, options.time_limit, options.iterations, options.jobs)
    shared = solve_days([instance.problem for instance in instances], pins, options.solver, budget)
    each_day = replace(options, time_limit=options.time_limit and options.time_limit / (4 * request.days))
    days = [_day(day, tour, network, each_day) for day, tour in zip(dated, shared.tours, strict=True)]
    notes += [say("plan.interrupted")] * shared.interrupted
    skipped = tuple(_left_out(instances, shared.tours, pins))
    proven = shared.proven and not options.slack and request.depart not in (ANY_TIME, LATEST)
    return MultiDayPlan(resolved.request, tuple(days), skipped, (*resolved.notes, *notes), proven)


def _refuse_if_unsuited(request: Request, options: Options) -> None:
    refuse_if_too_many(options.solver, len(request.stops), request.days, request.keep_order)
    if isinstance(request.back_by, dt.datetime):
        raise InputError(say("plan.back_by_each_day"))
    if stop := next(filter(is_break, request.stops), None):
        raise InputError(say("plan.break_needs_place", label=excerpt(stop.label or say("plan.break"))))


def _dated(
    resolved: ResolvedRequest, network: Network, options: Options
) -> tuple[list[ResolvedRequest], list[str]]:
    """The request on each of its days. Only the last goes to the end."""
    asked, now = resolved.request, DepartureResolver(network, resolved, options).now
    first, notes = asked.date or now.date(), list[str]()
    depart = USUAL_START if asked.depart in (None, OPENING) else asked.depart
    late = isinstance(depart, dt.time) and dt.datetime.combine(first, depart.replace(tzinfo=None)) < now
    if late and asked.date is None:
        first += dt.timedelta(days=1)
        notes.append(say("plan.days_from_tomorrow"))
    if asked.depart in (None, OPENING):
        notes.append(say("plan.days_start", time=clock(USUAL_START)))
    days = []
    for number in range(asked.days):
        request = replace(asked, date=first + dt.timedelta(number), depart=depart, days=1)
        if asked.depart in (None, OPENING) and request.date == now.date() and now.time() > USUAL_START:
            request = replace(request, depart=now.time())
        day = replace(resolved, request=request, notes=())
        if number < asked.days - 1:
            day = replace(day, request=replace(request, end=None, end_label=None), end=resolved.start)
        days.append(day)
    return days, notes


def _day(day: ResolvedRequest, tour: Tour, network: Network, options: Options) -> Itinerary:
    """Its stops are listed in the order that was found, which the day's own search never does worse than."""
    stops = tuple(replace(day.request.stops[stop - 1], day=None) for stop in tour)
    own = replace(
        day,
        request=replace(day.request, stops=stops),
        stops=tuple(day.stops[stop - 1] for stop in tour),
        stays=tuple(day.stays[stop - 1] for stop in tour),
    )
    if options.solver in ("greedy", "paper"):
        own = replace(own, request=replace(own.request, keep_order=True))
    return replace(best_plans(own, network, options, 1)[0], saved_s=None)


def _left_out(instances: list[TourProblem], tours: tuple[Tour, ...], pins: list[int | None]) -> list[Skipped]:
    network, nodes, visited = instances[0].day.network, instances[0].nodes, {s for t in tours for s in t}
    skipped = []
    for stop in (stop for stop in nodes.stops if stop not in visited):
        pin, place = pins[stop - 1], place_of(network, nodes.locations[stop])
        reason = why_on_no_day(instances if pin is None else [instances[pin]], stop)
        skipped.append(Skipped(place.station, reason, stop - 1, place.name))
    return skipped
