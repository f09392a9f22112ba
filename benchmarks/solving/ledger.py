"""Runs what has not been run yet, and keeps each result at once, so that a stopped benchmark resumes."""

import hashlib
import json
import sys
from functools import cache
from pathlib import Path
from time import monotonic

import planner.solvers
from benchmarks.solving.peers import PEERS
from benchmarks.solving.runs import RunResult, SolverRun, perform

Results = dict[SolverRun, RunResult]


def settle(runs: list[SolverRun], ledger: Path, seconds: float) -> Results:
    """The results so far. Runs go one after another, and none begins after so many seconds."""
    began, kept, results = monotonic(), _read(ledger), Results()
    ledger.parent.mkdir(parents=True, exist_ok=True)
    for run in runs:
        key = _key(run)
        if key not in kept and monotonic() - began < seconds:
            lkh = kept.get(_key(SolverRun(run.case, "LKH", 0)))
            kept[key] = perform(run, lkh.seconds if lkh else None)
            with ledger.open("a", encoding="utf-8") as book:
                book.write("\n" + json.dumps([key, kept[key]]))
            print(f"{run.case.suite} {run.case.name}: {run.solver}", file=sys.stderr)
        if key in kept:
            results[run] = kept[key]
    return results


def _key(run: SolverRun) -> str:
    return json.dumps([*run, "" if run.solver in PEERS else _solvers_digest()])


def _read(ledger: Path) -> dict[str, RunResult]:
    kept = {}
    for line in ledger.read_text(encoding="utf-8").splitlines() if ledger.exists() else ():
        try:
            key, result = json.loads(line)
        except ValueError:  # a line cut off when the last run was stopped
            continue
        kept[key] = RunResult(*result)
    return kept


@cache
def _solvers_digest() -> str:
    """Our results count only for the code that gave them."""
    sources = sorted(Path(planner.solvers.__file__).parent.rglob("*.py"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()[:16]
