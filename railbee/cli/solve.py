"""railbee solve"""

from pathlib import Path
from time import perf_counter
from typing import TYPE_CHECKING, Annotated

from typer import Argument

from planner.model import Options
from railbee.cli import options as shared
from railbee.cli.console import Status, print_json, print_text

if TYPE_CHECKING:
    from planner.solvers.problem import Solution

MatrixFile = Annotated[
    Path, Argument(metavar="FILE", help="TSPLIB (TSP or ATSP), the time-window format, or a CSV matrix.")
]


def command(
    file: MatrixFile,
    solver: shared.Solver = "auto",
    as_json: shared.Json = False,
    seed: shared.Seed = 0,
    time_limit: shared.TimeLimit = None,
    iterations: shared.Iterations = None,
    jobs: shared.Jobs = None,
    explain: shared.Explain = False,
) -> int:
    """Find the best tour of a TSPLIB, time-window or CSV matrix file."""
    from planner.model import NEVER
    from planner.solvers.problem import Budget
    from planner.solvers.solve import load_kernels, refuse_if_too_large, solve
    from planner.solvers.tsp.instances.reading import read_instance
    from planner.solvers.tsp.instances.scaling import scaled

    options = Options(
        solver, seed=seed, time_limit=time_limit, iterations=iterations, jobs=1 if jobs is None else jobs
    )
    instance = read_instance(file)
    refuse_if_too_large(solver, len(instance.costs) - 1)
    problem, unit, rounded = scaled(instance)
    load_kernels(problem, solver)
    began = perf_counter()
    solution = solve(problem, solver, Budget(seed, time_limit, iterations, options.jobs, explain))
    seconds = perf_counter() - began

    fits, proven = solution.finish < NEVER, solution.proven and not rounded
    tour, cost = ([0, *solution.tour], instance.cost(solution.tour)) if fits else ([], None)
    notes = [*instance.notes, *_notes(solution, proven, unit if rounded else None)]
    if explain and solver != "paper":
        notes.append("Only the paper's method explains its steps: add --solver paper.")
    if as_json:
        found = {
            "cost": cost,
            "tour": tour,
            "solve_s": round(seconds, 6),
            "solver": solver,
            "proven_optimal": proven and fits,
        }
        names = [problem.names[node] for node in tour] if instance.names else None
        print_json(found | {"names": names, "notes": notes, "explanation": solution.explanation})
    else:
        summary = [
            f"Cost: {cost}{' (proven optimal)' if proven else ''}",
            "Tour: " + " → ".join(problem.names[node] for node in (*tour, 0)),
            f"Found by {solver} in {seconds:.3f} s.",
        ]
        steps = [*solution.explanation, ""] if solution.explanation else []
        print_text("\n".join([*steps, *(summary if fits else []), *notes]))
    return Status.DONE if fits else Status.DOES_NOT_FIT


def _notes(solution: "Solution", proven: bool, rounded_to: float | None) -> list[str]:
    from planner.model import NEVER

    notes = []
    if solution.finish >= NEVER:
        notes.append(
            "No tour visits every node." if proven else "This search found no tour that visits every node."
        )
    if rounded_to is not None:
        notes.append(
            f"The search rounded each cost up to a multiple of {rounded_to:g}. The total is not rounded."
        )
    if solution.interrupted:
        notes.append("Interrupted: this is the best so far.")
    return notes
