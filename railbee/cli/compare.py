"""railbee compare"""

import dataclasses
from datetime import timedelta
from time import perf_counter
from typing import Any, NamedTuple

from planner.model import InputError, MultiDayPlan, Options, Request, SolverName
from planner.network.model import Network
from planner.wording import length
from railbee.cli import options as shared
from railbee.cli.console import Status, print_json, print_table, print_text

SOLVERS: tuple[SolverName, ...] = ("auto", "colony", "exact", "brute-force", "paper", "greedy")
REHEARSED_STOPS = 4


class Contender(NamedTuple):
    """One solver's plan."""

    solver: SolverName
    trip: MultiDayPlan
    seconds: float  # of the search; for several days, of all the planning

    @property
    def missed(self) -> tuple[bool, int, int]:
        """Whether it fails, and the required stops and the priority that it leaves out."""
        stops = [self.trip.request.stops[skipped.stop] for skipped in self.trip.skipped]
        fails = not all(day.reaches_end for day in self.trip.days)
        return fails, sum(stop.required for stop in stops), sum(stop.priority for stop in stops)

    @property
    def times(self) -> tuple[timedelta, timedelta]:
        """Of the longest day, and of all days."""
        durations = [day.duration for day in self.trip.days]
        return max(durations), sum(durations, timedelta())


@shared.grouped
def command(
    flags: shared.PlanningFlags,
    text: shared.Text = None,
    file: shared.File = None,
    as_json: shared.Json = False,
) -> int:
    """Run every solver on one request."""
    network, options, _ = flags.open()
    request, read_notes = flags.read_trip(text, file, network, options.now)
    plans, refusals = _by_every_solver(request, network, options)
    notes = [
        str(note)
        for note in (*read_notes, *(plans[0].trip.notes if request.days > 1 else plans[0].trip.days[0].notes))
    ]
    if as_json:
        refused = [{"solver": solver, "reason": reason} for solver, reason in refusals.items()]
        print_json({"results": [_result(plan) for plan in plans], "refused": refused, "notes": notes})
    else:
        takes, search = ("Takes", "Search") if request.days == 1 else ("Longest day", "Planning")
        print_table(("Solver", takes, "Against best", search, "Order"), [_row(p, plans) for p in plans])
        if notes or refusals:
            print_text("\n" + "\n".join(f"• {note}" for note in (*refusals.values(), *notes)))
    return Status.DONE if any(plan.trip.fits for plan in plans) else Status.DOES_NOT_FIT


def _by_every_solver(
    request: Request, network: Network, options: Options
) -> tuple[list[Contender], dict[str, str]]:
    from planner.planning.days import plan_days
    from planner.solvers.days import refuse_if_too_many
    from planner.solvers.solve import refuse_if_too_large

    plans, refusals = [], {}
    rehearsal = dataclasses.replace(request, stops=request.stops[:REHEARSED_STOPS])
    for solver in SOLVERS:
        try:
            if request.days == 1:
                refuse_if_too_large(solver, len(request.stops), request.keep_order)
            else:
                refuse_if_too_many(solver, len(request.stops), request.days, request.keep_order)
        except InputError as error:
            if solver == "auto":
                raise
            refusals[str(solver)] = str(error)
        else:
            chosen = dataclasses.replace(options, solver=solver)
            # A rehearsal on a few stops, so that loading a solver's compiled code is not timed as its search.
            plan_days(rehearsal, network, dataclasses.replace(chosen, time_limit=None, iterations=1))
            began, trip = perf_counter(), plan_days(request, network, chosen)
            plans.append(
                Contender(solver, trip, trip.days[0].solve_s if request.days == 1 else perf_counter() - began)
            )
    return plans, refusals


def _result(plan: Contender) -> dict[str, Any]:
    trip = plan.trip
    result = {
        "solver": plan.solver,
        "order": [station for day in trip.days for station in day.order],
        "duration_s": int(plan.times[1].total_seconds()),
        "solve_s": round(plan.seconds, 6),
        "proven_optimal": trip.proven_optimal,
        "fits": trip.fits,
        "skipped": [skipped.station for skipped in trip.skipped],
        "places": [place for day in trip.days for place in day.places],
    }
    days = [{"places": day.places, "duration_s": int(day.duration.total_seconds())} for day in trip.days]
    return result | ({"days": days} if len(days) > 1 else {})


def _row(plan: Contender, plans: list[Contender]) -> tuple[str, ...]:
    skipped = plan.trip.skipped
    left_out = f" (without {', '.join(stop.name for stop in skipped)})" if skipped else ""
    order = (
        " | ".join(" → ".join(day.places) or "-" * (len(plan.trip.days) > 1) for day in plan.trip.days)
        + left_out
    )
    return plan.solver, length(plan.times[0]), _against(plan, plans), f"{plan.seconds * 1000:.1f} ms", order


def _against(plan: Contender, plans: list[Contender]) -> str:
    best = min(plans, key=lambda other: (other.missed, other.times))
    more = len(plan.trip.skipped) - len(best.trip.skipped)
    if plan.missed[0]:
        return "does not fit"
    if plan.missed > best.missed:
        return f"{more} left out" if more > 0 else "leaves out more that matters"
    if plan.times[0] > best.times[0]:
        return f"+{length(plan.times[0] - best.times[0])}"
    if plan.times > best.times:
        return f"+{length(plan.times[1] - best.times[1])} in all"
    return "optimal" if any(other.trip.proven_optimal for other in plans) else "best"
