"""From a request to an itinerary."""

from dataclasses import replace
from functools import partial
from time import perf_counter

from planner.model import (
    LATEST,
    NEVER,
    Basis,
    InputError,
    Itinerary,
    Options,
    Request,
    ResolvedRequest,
    Skipped,
)
from planner.network.fares import fare_of
from planner.network.model import Network
from planner.phrases import say
from planner.planning.breaks import with_breaks_placed
from planner.planning.departure import DepartureResolver
from planner.planning.legs import legs_of, place_of
from planner.planning.notes import notes_on
from planner.planning.reasons import Reasons
from planner.planning.resolve import resolve
from planner.planning.search import Search, search
from planner.planning.tiebreak import easiest
from planner.solvers.problem import Tour
from planner.solvers.solve import refuse_if_too_large


def plan(request: Request, network: Network, options: Options | None = None) -> Itinerary:
    """The best tour. Raises InputError for a request that makes no sense, and Unclear for a doubtful name."""
    return candidates(request, network, options or Options(), 1)[0]


def candidates(request: Request, network: Network, options: Options, count: int) -> list[Itinerary]:
    """The best few orders of the stops, best first."""
    began = perf_counter()
    if request.days > 1:
        raise InputError(say("plan.several_days", days=request.days))
    refuse_if_too_large(options.solver, len(request.stops), request.keep_order)
    request, notes = with_breaks_placed(request, partial(plan, network=network, options=options))
    resolved = resolve(request, network)
    plans = best_plans(replace(resolved, notes=(*resolved.notes, *notes)), network, options, count)
    return [replace(each, route_s=perf_counter() - began - each.solve_s) for each in plans]


def best_plans(resolved: ResolvedRequest, network: Network, options: Options, count: int) -> list[Itinerary]:
    departure = DepartureResolver(network, resolved, options)
    whole_day = count > 1 or resolved.request.depart == LATEST
    found = departure.settle(partial(search, options=options, whole_day=whole_day))
    rivals = found.rivals()
    soonest = min(rivals.values())
    tour, best = _itinerary(found, [tour for tour, finish in rivals.items() if finish == soonest], options)
    others = [_itinerary(found, [t], options)[1] for t in [t for t in rivals if t != tour][: count - 1]]
    return [replace(each, notes=(*departure.notes, *each.notes)) for each in (best, *others)]


def _itinerary(found: Search, ties: list[Tour], options: Options) -> tuple[Tour, Itinerary]:
    instance, solution = found.instance, found.solution
    day, problem = instance.day, instance.problem
    reaches_end = solution.finish < NEVER
    tour, journeys = easiest(instance, ties) if reaches_end else ((), ())
    legs = tuple(legs_of(instance, tour, journeys)) if reaches_end else ()
    finish = instance.zero + problem.finish(tour) if reaches_end else instance.depart
    reasons = Reasons(instance, tour, found.whole_tours_from_first_train)
    locations = instance.nodes.locations
    left_out = [(s, place_of(day.network, locations[s])) for s in instance.nodes.stops if s not in tour]
    end = day.resolved.end or locations[tour[-1] if tour else 0]
    compared = found.fits and len(tour) > 1 and not problem.keep_order and found.typed_s is not None
    return tour, Itinerary(
        request=day.resolved.request,
        basis=Basis(
            day.network.name,
            day.clock.day,
            options.headway,
            day.rules.change_time,
            day.network.walk_radius,
            options.typical,
        ),
        solver=options.solver,
        proven_optimal=solution.proven and finish == found.finish and not options.slack,
        origin=legs[0].origin if legs else place_of(day.network, locations[0]),
        destination=legs[-1].target if legs else place_of(day.network, end),
        depart=day.instant(instance.depart),
        finish=day.instant(finish, end if reaches_end else None),
        legs=legs,
        back_by=None if day.back_by is None else day.instant(day.back_by, day.resolved.end),
        reaches_end=reaches_end,
        skipped=tuple(Skipped(p.station, reasons.for_stop(stop), stop - 1, p.name) for stop, p in left_out),
        notes=(*([] if reaches_end else [reasons.for_end()]), *dict.fromkeys(notes_on(found, tour, legs))),
        saved_s=(found.typed_s or 0) - (finish - instance.depart) if compared else None,
        explanation=solution.explanation,
        solve_s=found.solve_s,
        fare=fare_of(legs, day.network) if legs else None,
        resolved=day.resolved,
    )
