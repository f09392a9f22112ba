"""Who solves what, and one run of one solver."""

import dataclasses
from collections.abc import Iterator
from functools import cache
from time import perf_counter
from typing import NamedTuple

import numpy as np

from benchmarks.solving.cases import Case, load
from benchmarks.solving.peers import PEERS, Task, task_for
from planner.model.seconds import NEVER
from planner.solvers.colony import search
from planner.solvers.in_order import best_in_order
from planner.solvers.incumbent import Incumbent
from planner.solvers.problem import Budget, Problem, Tour
from planner.solvers.solve import load_kernels, solve

SEEDS = 5
VARIANTS = {
    "colony": {},
    "no recruitment": {"recruitment": False},
    "no scouts": {"abandonment": False},
    "neither": {"recruitment": False, "abandonment": False},
    "restarts": {"bees": 1},
}
SOLVERS = {
    "known": ("colony", "paper", "greedy", *PEERS),
    "random": ("colony", "exact"),
    "long": ("colony", "greedy", *PEERS),
    "small": ("colony", *PEERS),
    "large": ("colony", *PEERS),
    "atsp": ("colony", "LKH", "PyVRP", "OR-Tools"),
    "tsptw": ("colony", "PyVRP", "OR-Tools"),
    "ablation": tuple(VARIANTS),
}
ONE_RUN = ("exact", "greedy", "fast-tsp", "OR-Tools")  # they take no seed


class SolverRun(NamedTuple):
    case: Case
    solver: str
    seed: int


class RunResult(NamedTuple):
    left_out: int  # stops; all of them, if there is no tour
    cost: int  # from the departure to the finish
    best: int | None  # the same, of the best tour known beforehand
    seconds: float
    progress: list[tuple[float, int]]  # the colony's cost against time


def runs_of(case: Case) -> Iterator[SolverRun]:
    for solver in SOLVERS[case.suite]:
        once = solver in ONE_RUN or (solver == "LKH" and case.seconds > 2)
        yield from (SolverRun(case, solver, seed) for seed in range(1 if once else SEEDS))


def perform(run: SolverRun) -> RunResult:
    problem, best = load(run.case)
    progress: list[tuple[float, int]] = []
    if run.solver in PEERS:
        task = task_for(problem, run.case.seconds, run.seed, best)
        _import_peer(run.solver)
        began = perf_counter()
        order = PEERS[run.solver](task)
        seconds = perf_counter() - began
        tour = best_in_order(problem, order) if order and problem.may_skip else order or ()
    else:
        load_kernels(problem, "auto")
        began = perf_counter()
        tour, progress = _our_tour(run, problem, best)
        seconds = perf_counter() - began
    finish = problem.finish(tour)
    left_out = len(problem.stops) - (len(tour) if finish < NEVER else 0)
    return RunResult(left_out, finish - problem.depart, best and best - problem.depart, seconds, progress)


def _our_tour(run: SolverRun, problem: Problem, best: int | None) -> tuple[Tour, list[tuple[float, int]]]:
    """The colony is called directly, so that it can stop at the known optimum or lose a part."""
    budget = Budget(run.seed, run.case.seconds or None)
    if run.solver not in VARIANTS:
        return solve(problem, run.solver, budget).tour, []
    if run.case.suite == "ablation":
        budget = dataclasses.replace(budget, iterations=NEVER)
    incumbent = Incumbent(budget.time_limit, -1 if best is None else best)
    search.search(problem, budget, incumbent, **VARIANTS[run.solver])
    progress = [(seconds, score - problem.depart) for seconds, score in incumbent.progress if score < NEVER]
    return next(iter(incumbent.tours()), ()), progress


@cache
def _import_peer(name: str) -> None:
    PEERS[name](Task(np.ones((4, 4), np.int64) - np.eye(4, dtype=np.int64), [0] * 4, None, 0.01, 0, -1))
