"""railbee compare"""

import dataclasses
from typing import Any

from planner.model import InputError, Itinerary, Options, Request, SolverName
from planner.network.model import Network
from planner.wording import length
from railbee.cli import options as shared
from railbee.cli.console import Status, print_json, print_table, print_text

SOLVERS: tuple[SolverName, ...] = ("auto", "colony", "exact", "brute-force", "paper", "greedy")
REHEARSED_STOPS = 4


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
    notes = [str(note) for note in (*read_notes, *plans[0].notes)]
    if as_json:
        refused = [{"solver": solver, "reason": reason} for solver, reason in refusals.items()]
        print_json({"results": [_result(plan) for plan in plans], "refused": refused, "notes": notes})
    else:
        print_table(("Solver", "Takes", "Against best", "Search", "Order"), [_row(p, plans) for p in plans])
        if notes or refusals:
            print_text("\n" + "\n".join(f"• {note}" for note in (*refusals.values(), *notes)))
    return Status.DONE if any(plan.fits for plan in plans) else Status.DOES_NOT_FIT


def _by_every_solver(
    request: Request, network: Network, options: Options
) -> tuple[list[Itinerary], dict[str, str]]:
    from planner.planning.plan import plan
    from planner.solvers.solve import refuse_if_too_large

    plans, refusals = [], {}
    rehearsal = dataclasses.replace(request, stops=request.stops[:REHEARSED_STOPS])
    for solver in SOLVERS:
        try:
            refuse_if_too_large(solver, len(request.stops), request.keep_order)
        except InputError as error:
            refusals[str(solver)] = str(error)
        else:
            chosen = dataclasses.replace(options, solver=solver)
            # A rehearsal on a few stops, so that loading a solver's compiled code is not timed as its search.
            plan(rehearsal, network, dataclasses.replace(chosen, time_limit=None, iterations=1))
            plans.append(plan(request, network, chosen))
    return plans, refusals


def _result(plan: Itinerary) -> dict[str, Any]:
    return {
        "solver": plan.solver,
        "order": list(plan.order),
        "duration_s": int(plan.duration.total_seconds()),
        "solve_s": round(plan.solve_s, 6),
        "proven_optimal": plan.proven_optimal,
        "fits": plan.fits,
        "skipped": [skipped.station for skipped in plan.skipped],
    }


def _row(plan: Itinerary, plans: list[Itinerary]) -> tuple[str, ...]:
    most = max(len(other.visits) for other in plans)
    best = min(other.duration for other in plans if len(other.visits) == most)
    if not plan.reaches_end:
        against = "does not fit"
    elif len(plan.visits) < most:
        against = f"{most - len(plan.visits)} left out"
    elif plan.duration > best:
        against = f"+{length(plan.duration - best)}"
    else:
        against = "optimal" if any(other.proven_optimal for other in plans) else "best"
    left_out = f" (without {', '.join(s.station for s in plan.skipped)})" if plan.skipped else ""
    order = " → ".join(plan.order) + left_out
    return plan.solver, length(plan.duration), against, f"{plan.solve_s * 1000:.1f} ms", order
