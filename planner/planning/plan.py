"""From a request to an itinerary."""

import dataclasses
from functools import partial
from time import perf_counter

from planner.model import NEVER, Basis, Itinerary, Options, Request, Skipped
from planner.network.model import Network
from planner.planning.departure import DepartureResolver
from planner.planning.legs import instant_or_none, legs_of, station_place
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
    refuse_if_too_large(options.solver, len(request.stops), request.keep_order)
    departure = DepartureResolver(network, resolve(request, network), options)
    found = departure.settle(partial(search, options=options, whole_day=count > 1))
    rivals = found.rivals()
    soonest = min(rivals.values())
    tour, best = _itinerary(found, [tour for tour, finish in rivals.items() if finish == soonest], options)
    others = [_itinerary(found, [t], options)[1] for t in [t for t in rivals if t != tour][: count - 1]]
    route_s = perf_counter() - began - found.solve_s
    return [
        dataclasses.replace(each, notes=(*departure.notes, *each.notes), route_s=route_s)
        for each in (best, *others)
    ]


def _itinerary(found: Search, ties: list[Tour], options: Options) -> tuple[Tour, Itinerary]:
    instance, solution = found.instance, found.solution
    day, problem = instance.day, instance.problem
    reaches_end = solution.finish < NEVER
    tour, journeys = easiest(instance, ties) if reaches_end else ((), ())
    legs = tuple(legs_of(instance, tour, journeys)) if reaches_end else ()
    finish = instance.zero + problem.finish(tour) if reaches_end else instance.depart
    left_out = [stop for stop in instance.nodes.stops if stop not in tour]
    reasons, origin = Reasons(found, tour), station_place(day, day.resolved.start.station)
    end = origin if day.resolved.end is None else station_place(day, day.resolved.end.station)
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
        origin=legs[0].origin if legs else origin,
        destination=legs[-1].target if legs else end,
        depart=day.clock.instant(instance.depart),
        finish=day.clock.instant(finish),
        legs=legs,
        back_by=instant_or_none(day, day.back_by),
        reaches_end=reaches_end,
        skipped=tuple(Skipped(problem.names[stop], reasons.for_stop(stop), stop - 1) for stop in left_out),
        notes=(*([] if reaches_end else [reasons.for_end()]), *dict.fromkeys(notes_on(found, tour, legs))),
        saved_s=(found.typed_s or 0) - (finish - instance.depart) if compared else None,
        explanation=solution.explanation,
        solve_s=found.solve_s,
        resolved=day.resolved,
    )
