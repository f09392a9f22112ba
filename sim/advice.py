"""The best plan under a request's what-ifs: a few changed requests are planned, and ridden under them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import timedelta

from planner.model import (
    ANYWHERE,
    MINUTE,
    NEVER,
    InputError,
    Itinerary,
    Leg,
    Location,
    Options,
    Place,
    Request,
    Ride,
    Visit,
)
from planner.model.resolved import Disruption, ResolvedRequest
from planner.network.clock import ServiceClock
from planner.network.model import Network
from planner.phrases import say
from planner.planning.plan import candidates
from planner.planning.resolve import disruptions, resolved_for
from sim.delays.disturbances import Disturbances
from sim.engine.agent_plan import is_at
from sim.report.model import Report
from sim.report.verdict import when
from sim.settings import Settings
from sim.simulate import simulate

RUNS = 15  # of each candidate, among punctual trains: only the waits on headway lines vary
ORDERS = 4  # of the stops, which are tried against a disturbance that lasts only a while
WORTH_A_CHANGE_S = 5 * MINUTE
STOP_WORTH_S = 150 * MINUTE  # a stop is given up to finish this much sooner, or to keep a limit
TAXI_WORTH_S = 20 * MINUTE  # what a taxi must save
BROKEN_SHARE = 0.5  # of runs: a plan that fails more often cannot be followed as written


def best_under(itinerary: Itinerary, network: Network, options: Options | None = None) -> Itinerary | None:
    """None if the plan is still the one to follow, or nothing can be done.

    The result's request has no what-ifs. It avoids, starts or orders whatever makes the plan hold.
    """
    resolved = resolved_for(itinerary, network)
    if not itinerary.reaches_end or not (what_ifs := disruptions(resolved, network)):
        return None
    basis, options = itinerary.basis, options or Options()
    options = replace(options, headway=basis.headway, change_time=timedelta(seconds=basis.change_time_s))
    settings = Settings(RUNS, options.seed, noise=False)
    first = simulate(itinerary, network, settings)
    if first.comparison is None or not first.comparison.touched_share:
        return None
    unplanned = tuple(each.what_if for each in what_ifs if each.what_if.kind != "overrun")
    ridden = [
        (plan, simulate(replace(plan, request=replace(plan.request, delays=unplanned)), network, settings))
        for plan in _alternatives(itinerary, resolved, what_ifs, network, options)
        if plan.legs != itinerary.legs
    ]
    sound = [(plan, report) for plan, report in ridden if not _is_broken(report)]
    if not sound:
        return None
    plan, report = min(sound, key=lambda pair: _cost(pair[0], pair[1], itinerary))
    gain = _cost(itinerary, first, itinerary) - _cost(plan, report, itinerary)
    # The simulated rider may have found the same way round unaided, but a real one wants the directions.
    needed = _is_broken(first) or (
        _lines(plan) != _lines(itinerary) and plan.request.avoid != itinerary.request.avoid
    )
    if gain <= (-WORTH_A_CHANGE_S if needed else WORTH_A_CHANGE_S) or report.finish.p50 is None:
        return None
    time = when(report.finish.p50, plan.depart)
    if first.finish.p50 is None:
        note = say("sim.advice_only", time=time)
    elif first.finish.p50 - report.finish.p50 < timedelta(seconds=WORTH_A_CHANGE_S):
        note = say("sim.advice_holds", time=time)
    else:
        note = say("sim.advice_gain", time=time, other=when(first.finish.p50, plan.depart))
    return _with_station_names(replace(plan, notes=(note, *plan.notes)), resolved)


def _with_station_names(plan: Itinerary, first: ResolvedRequest) -> Itinerary:
    """The plan, with each station that was asked for by its position under its name again."""
    stations = [each for each in (first.start, first.end, *first.stops) if each and each.is_station]

    def named(place: Place) -> Place:
        doors = (each for each in stations if is_at(replace(each, kind=place.kind), place, ""))
        return place if place.is_station else replace(place, name=next((d.name for d in doors), place.name))

    def as_asked(leg: Leg) -> Leg:
        leg = replace(leg, origin=named(leg.origin), target=named(leg.target))
        if isinstance(leg, Visit) and leg.hours:
            sources = (
                each.hours_source
                for each in first.stops
                if (each.name, each.hours) == (leg.origin.name, leg.hours)
            )
            return replace(leg, hours_source=next(sources, leg.hours_source))
        return leg

    legs = tuple(map(as_asked, plan.legs))
    return replace(plan, legs=legs, origin=named(plan.origin), destination=named(plan.destination))


def _lines(plan: Itinerary) -> list[str]:
    return [leg.line_id for leg in plan.legs if isinstance(leg, Ride)]


def _taxis(plan: Itinerary) -> int:
    return sum(isinstance(leg, Ride) and leg.is_taxi for leg in plan.legs)


def _is_broken(report: Report) -> bool:
    return max([report.stranded_share, *(each.missed_share for each in report.connections)]) > BROKEN_SHARE


def _cost(plan: Itinerary, report: Report, first: Itinerary) -> float:
    """The median finish in seconds, with a price on taxis, on stops left out and on limits not kept."""
    if report.finish.p50 is None:
        return math.inf
    lost = sum(10 if plan.request.stops[each.stop].required else 1 for each in plan.skipped)
    seconds = (report.finish.p50 - first.depart).total_seconds() + TAXI_WORTH_S * _taxis(plan)
    return seconds + STOP_WORTH_S * (lost + 1 - report.held_share)


def _alternatives(
    itinerary: Itinerary,
    resolved: ResolvedRequest,
    what_ifs: Sequence[Disruption],
    network: Network,
    options: Options,
) -> Iterator[Itinerary]:
    known = Disturbances(what_ifs, itinerary, network)
    request = replace(
        itinerary.request, date=itinerary.depart.date(), depart=itinerary.depart.time(), delays=()
    )
    request = _with_overruns(request, itinerary, known)

    def planned(asked: Request, count: int = 1) -> list[Itinerary]:
        try:
            plans = candidates(asked, network, options, count)
        except InputError:
            return []
        return [plan for plan in plans if plan.reaches_end and plan.depart.date() == itinerary.depart.date()]

    held = (each.station for each in what_ifs if each.what_if.kind == "hold" and each.station is not None)
    ridden = {leg.line_id for leg in itinerary.legs if isinstance(leg, Ride)}
    slow = {*known.late, *(n for at in held for n in network.lines_at[at] if network.lines[n].id in ridden)}
    for lines in dict.fromkeys([frozenset(known.suspended), frozenset(known.suspended) | slow]):
        yield from planned(_avoiding(request, resolved, lines, frozenset(known.closed), network))
    tables = (known.suspended, known.closed, known.late, known.holds)
    ends = {period.end for table in tables for periods in table.values() for period in periods} - {NEVER}
    if not ends:
        return
    for plan in planned(request, ORDERS):
        stops = [*(visit.stop for visit in plan.visits), *(each.stop for each in plan.skipped)]
        yield from planned(replace(request, stops=tuple(request.stops[n] for n in stops), keep_order=True))
    clock = ServiceClock(itinerary.basis.service_date, network.timezone)
    later = clock.instant(max(ends)).astimezone(itinerary.depart.tzinfo)
    if later > itinerary.depart and later.date() == itinerary.depart.date():
        yield from planned(replace(request, depart=later.time()))


def _with_overruns(request: Request, itinerary: Itinerary, known: Disturbances) -> Request:
    stops = list(request.stops)
    for number, seconds in known.overruns.items():
        if (visit := itinerary.visits[number]).stop < len(stops):
            stay = visit.duration + timedelta(seconds=seconds)  # it overruns, so it is not one to leave out
            stops[visit.stop] = replace(stops[visit.stop], stay=stay, required=True)
    return replace(request, stops=tuple(stops))


def _avoiding(
    request: Request,
    resolved: ResolvedRequest,
    lines: frozenset[int],
    closed: frozenset[int],
    network: Network,
) -> Request:
    """The request without those lines and stations. A station that they cut off is reached by the streets."""
    gone = lines | resolved.rider.closures.lines

    def door(location: Location | None) -> str | None:
        if location is None or not location.is_station:
            return None
        cut_off = location.station in closed or gone.issuperset(network.lines_at[location.station])
        return f"{location.lat:.6f}, {location.lon:.6f}" if cut_off else None

    stops = list(request.stops)
    for number, (stop, location) in enumerate(zip(request.stops, resolved.stops, strict=True)):
        if stop.name != ANYWHERE and (place := door(location)):
            stay = timedelta(seconds=resolved.stays[number]) if stop.stay is None else stop.stay
            hours = stop.hours or location.hours
            stops[number] = replace(
                stop, place=place, label=stop.label or location.name, stay=stay, hours=hours
            )
    names = [
        *(network.lines[n].name for n in sorted(lines)),
        *(f"id:{network.stations[n].id}" for n in sorted(closed)),
    ]
    request = replace(request, stops=tuple(stops), avoid=tuple(dict.fromkeys([*request.avoid, *names])))
    if start := door(resolved.start):
        request = replace(request, start=start, start_label=request.start_label or resolved.start.name)
    if request.end is not None and resolved.end and (end := door(resolved.end)):
        request = replace(request, end=end, end_label=request.end_label or resolved.end.name)
    return request
