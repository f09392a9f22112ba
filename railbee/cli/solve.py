"""railbee solve"""

from pathlib import Path
from time import perf_counter
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from planner.model import InputError, Options, SolverName
from railbee.cli import options as shared
from railbee.cli.console import Status, print_json, print_text

if TYPE_CHECKING:
    from planner.solvers.problem import Budget, Solution
    from planner.solvers.tsp.instances.instance import Instance

MOST_TOURS = 30
INTERRUPTED = "Interrupted: this is the best so far."

MatrixFile = Annotated[
    Path,
    Argument(
        metavar="FILE", help="TSPLIB (TSP or ATSP), the time-window or orienteering format, or a CSV matrix."
    ),
]
TourCount = Annotated[
    int | None,
    Option("--tours", metavar="M", help="For an orienteering file: how many tours collect the score (1)."),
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
    tours: TourCount = None,
) -> int:
    """Find the best tour of a TSPLIB, time-window, orienteering or CSV matrix file."""
    from planner.model import NEVER
    from planner.solvers.problem import Budget
    from planner.solvers.solve import load_kernels, refuse_if_too_large, solve
    from planner.solvers.tsp.instances.reading import read_instance
    from planner.solvers.tsp.instances.scaling import scaled

    options = Options(
        solver, seed=seed, time_limit=time_limit, iterations=iterations, jobs=1 if jobs is None else jobs
    )
    instance, budget = read_instance(file), Budget(seed, time_limit, iterations, options.jobs, explain)
    if instance.scores is not None:
        return _orienteering(instance, 1 if tours is None else tours, solver, budget, as_json)
    if tours not in (None, 1):
        raise InputError(f"--tours needs an orienteering file, whose nodes have scores. {file} has none.")
    refuse_if_too_large(solver, len(instance.costs) - 1)
    problem, unit, rounded = scaled(instance)
    load_kernels(problem, solver)
    began = perf_counter()
    solution = solve(problem, solver, budget)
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


def _orienteering(
    instance: "Instance", count: int, solver: SolverName, budget: "Budget", as_json: bool
) -> int:
    from planner.solvers.days import load_kernels, solve_days
    from planner.solvers.tsp.instances.scaling import scaled

    if not 1 <= count <= MOST_TOURS:
        raise InputError(f"--tours must be from 1 to {MOST_TOURS}, not {count}.")
    problem, _, rounded = scaled(instance)
    load_kernels([problem] * count, solver)
    began = perf_counter()
    found = solve_days([problem] * count, (), solver, budget)
    seconds, proven = perf_counter() - began, found.proven and not rounded
    score, tours = instance.score(found.tours), [[0, *tour] for tour in found.tours]
    notes = ["The search rounded to two decimals, on the safe side."] * rounded + [
        INTERRUPTED
    ] * found.interrupted
    notes += ["No solver explains its steps on an orienteering file."] * budget.explain
    if as_json:
        print_json(
            {
                "score": score,
                "tours": tours,
                "solve_s": round(seconds, 6),
                "solver": solver,
                "proven_optimal": proven,
                "notes": notes,
            }
        )
    else:
        lines = [f"Tour {number}: {' → '.join(map(str, (*tour, 0)))}" for number, tour in enumerate(tours, 1)]
        head, foot = f"Score: {score}{' (proven optimal)' * proven}", f"Found by {solver} in {seconds:.3f} s."
        print_text("\n".join([head, *lines, foot, *notes]))
    return Status.DONE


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
        notes.append(INTERRUPTED)
    return notes
