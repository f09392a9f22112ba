"""Who solves what, and one run of one solver. None is told the optimum, and seconds are processor time."""

from collections.abc import Iterator, Sequence
from functools import cache
from time import process_time
from typing import Any, NamedTuple

import numpy as np

from benchmarks.solving.baseline import local_search
from benchmarks.solving.cases import Case, load
from benchmarks.solving.peers import PEERS, Task, task_for
from benchmarks.solving.team_peers import TEAM_PEERS
from planner.model.seconds import NEVER
from planner.solvers.colony import search
from planner.solvers.days import load_kernels
from planner.solvers.in_order import best_in_order
from planner.solvers.incumbent import Incumbent
from planner.solvers.problem import Budget, Problem, Tour
from planner.solvers.solve import smallest_problem, solve

Progress = list[tuple[float, int]]  # the colony's cost against time

BY_ITSELF = "colony by itself"  # with no time limit
IN_LKH_TIME = "colony in LKH's time"
VARIANTS: dict[str, dict[str, Any]] = {
    "colony": {},
    "restarts": {"bees": 1},
    "no recruitment": {"recruitment": False},
    "no pool": {"pack_every": 0},
    "no scouts": {"abandonment": False},
}
RESTART_AFTER = {"trips": 30, "optw": 15}  # idle rounds; the best of those tried on the tuning cases
ABLATIONS = "no recruitment", "no pool", "no scouts"  # run on the held-out cases alone
ON_MATRICES = ("LKH", IN_LKH_TIME, BY_ITSELF, "colony", "PyVRP", "OR-Tools")
SOLVERS = {
    "known": (BY_ITSELF, "local search", "paper", "greedy", *PEERS),
    "random": (BY_ITSELF, "exact"),
    "long": ("colony", "restarts", "local search", "greedy", *PEERS),
    "trips": (*VARIANTS, BY_ITSELF),
    "optw": (*VARIANTS, *TEAM_PEERS),
    "small": (*ON_MATRICES, "fast-tsp"),
    "large": (*ON_MATRICES, "fast-tsp"),
    "atsp": ON_MATRICES,
    "tsptw": ("colony", "PyVRP", "OR-Tools"),
}
SEEDS = {"trips": 2}  # otherwise one
PYVRP_ON_ORIENTEERING_S = 10


class SolverRun(NamedTuple):
    case: Case
    solver: str
    seed: int


class RunResult(NamedTuple):
    left_out: int  # the sum of priorities; all of them, if there is no tour
    cost: int  # from the departure to the finish, on the longest day
    best: int | None  # the same, or for orienteering the score, of the best tour known beforehand
    seconds: float
    progress: Progress
    score: int = 0  # the sum of the priorities visited
    total: int = 0  # the cost of all days


def runs_of(case: Case) -> Iterator[SolverRun]:
    solvers = (solver for solver in SOLVERS[case.suite] if case.held_out or solver not in ABLATIONS)
    return (SolverRun(case, solver, seed) for solver in solvers for seed in range(SEEDS.get(case.suite, 1)))


def perform(run: SolverRun, lkh_seconds: float | None) -> RunResult:
    days, best = load(run.case)
    if run.solver in PEERS:
        _import_peer(run.solver)
        tours, seconds = _peers_tours(run, days)
        progress: Progress = []
    else:
        load_kernels(days, "exact" if run.solver == "exact" else "colony")
        if run.solver == "local search":
            _compile_baseline()
        began = process_time()
        limit = {BY_ITSELF: None, IN_LKH_TIME: lkh_seconds}.get(run.solver, run.case.seconds or None)
        tours, progress = _our_tours(run, days, limit)
        seconds = process_time() - began
    fails, _, priority, longest, total = rank_days(days, tours)
    score, everything = 0 if fails else -priority, -days[0].rank(days[0].stops)[2]
    return RunResult(everything - score, longest, best, seconds, progress, score, total)


def rank_days(problems: Sequence[Problem], tours: Sequence[Tour]) -> tuple[int, int, int, int, int]:
    """Days that fail, required stops, priority, longest day and all days, signed so that lower is better."""
    ranks = [problem.rank(tour) for problem, tour in zip(problems, tours, strict=True)]
    fails, required, priority, _ = map(sum, zip(*ranks, strict=True))
    lengths = [rank[3] - day.depart for rank, day in zip(ranks, problems, strict=True) if rank[3] < NEVER]
    return fails, required, priority, max(lengths, default=0), sum(lengths)


def _peers_tours(run: SolverRun, days: Sequence[Problem]) -> tuple[Sequence[Tour], float]:
    if run.case.suite == "optw":
        began, limit = process_time(), PYVRP_ON_ORIENTEERING_S if run.solver == "PyVRP" else run.case.seconds
        return TEAM_PEERS[run.solver](days, limit, run.seed), process_time() - began
    task, began = task_for(days[0], run.case.seconds, run.seed), process_time()
    order, seconds = PEERS[run.solver](task), process_time() - began
    return [best_in_order(days[0], order) if order and days[0].may_skip else order or ()], seconds


def _our_tours(
    run: SolverRun, days: Sequence[Problem], limit: float | None
) -> tuple[Sequence[Tour], Progress]:
    """The colony is called directly, so that it runs alone, uses all its time, and can lose a part."""
    if run.solver == "local search":
        return [local_search(days[0], limit or 0, run.seed)], []
    if run.solver in ("exact", "greedy", "paper"):
        return [solve(days[0], run.solver, Budget(run.seed, limit)).tour], []
    incumbent, budget = (
        Incumbent(limit, process_time),
        Budget(run.seed, limit, None if limit is None else NEVER),
    )
    params = VARIANTS.get(run.solver, {})
    if run.solver == "restarts" and run.case.suite in RESTART_AFTER:
        params = params | {"abandon_after": RESTART_AFTER[run.case.suite]}
    search.search(days, budget, incumbent, **params)
    progress = [(seconds, score - days[0].depart) for seconds, score in incumbent.progress if score < NEVER]
    return next(iter(incumbent.trips()), [()] * len(days)), progress


@cache
def _compile_baseline() -> None:
    local_search(smallest_problem(), 0, 0)


@cache
def _import_peer(name: str) -> None:
    PEERS[name](Task(np.ones((4, 4), np.int64) - np.eye(4, dtype=np.int64), [0] * 4, None, 0.01, 0))
