"""Runs what has not been run yet, and keeps each result at once, so that a stopped benchmark resumes."""

import hashlib
import json
import os
import sys
from concurrent.futures import as_completed
from itertools import groupby
from pathlib import Path

import planner.solvers
from benchmarks.solving.peers import PEERS
from benchmarks.solving.runs import RunResult, SolverRun, perform
from sim.engine.processes import process_pool

Results = dict[SolverRun, RunResult]


def settle(runs: list[SolverRun], ledger: Path, workers: int) -> Results:
    ours = _solvers_digest()
    keys = {run: json.dumps([*run, "" if run.solver in PEERS else ours]) for run in runs}
    kept = _read(ledger)
    results = {run: kept[key] for run, key in keys.items() if key in kept}
    batches = [list(batch) for _, batch in groupby((r for r in runs if r not in results), lambda r: r.case)]
    # The longest first, so that the workers finish together.
    batches.sort(key=lambda batch: -batch[0].case.seconds)
    os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")
    ledger.parent.mkdir(parents=True, exist_ok=True)
    with ledger.open("a", encoding="utf-8") as book:
        pool = process_pool(workers)
        try:
            started = {pool.submit(_perform_all, batch): batch for batch in batches}
            for count, done in enumerate(as_completed(started), 1):
                for run, result in zip(started[done], done.result(), strict=True):
                    results[run] = result
                    print("\n" + json.dumps([keys[run], result]), end="", file=book, flush=True)
                print(f"{count} of {len(batches)}: {run.case.suite} {run.case.name}", file=sys.stderr)
        finally:
            pool.shutdown(cancel_futures=True)
    return {run: results[run] for run in runs}


def _perform_all(runs: list[SolverRun]) -> list[RunResult]:
    return [perform(run) for run in runs]


def _read(ledger: Path) -> dict[str, RunResult]:
    kept = {}
    for line in ledger.read_text(encoding="utf-8").splitlines() if ledger.exists() else ():
        try:
            key, result = json.loads(line)
        except ValueError:  # a line cut off when the last run was stopped
            continue
        kept[key] = RunResult(*result)
    return kept


def _solvers_digest() -> str:
    """Our results count only for the code that gave them."""
    sources = sorted(Path(planner.solvers.__file__).parent.rglob("*.py"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()[:16]
