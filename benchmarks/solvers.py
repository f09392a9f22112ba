"""The colony beside the peers, under the protocol of docs/benchmarks.md. A stopped run resumes."""

import argparse
import math
import os
import platform
import re
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from functools import partial
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from timeit import timeit

from benchmarks.solving.cases import all_cases, load
from benchmarks.solving.ledger import settle
from benchmarks.solving.peers import PACKAGES
from benchmarks.solving.runs import runs_of
from benchmarks.solving.tables import REPORTS, Suite, table
from planner.solvers.problem import Budget
from planner.solvers.solve import load_kernels, solve

ROOT = Path(__file__).parent.parent
LEDGER = ROOT / "benchmarks" / "results" / "solvers.jsonl"
PAGE = ROOT / "docs" / "benchmarks.md"
PLOT = ROOT / "docs" / "images" / "convergence.png"
ON_TWO_CORES = ("nyc-subway-trimmed 60", "pr1002")
COMPILING = """
from time import process_time
from planner.solvers.solve import rehearse
for solver, fixed_costs in (("exact", False), ("colony", False), ("colony", True)):
    began = process_time()
    rehearse(solver, fixed_costs)
    print(round(process_time() - began, 1))
"""


def main(arguments: Sequence[str] = ()) -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.solvers", description=__doc__)
    parser.add_argument("--suite", action="append", choices=REPORTS, help="only this one; may be repeated")
    parser.add_argument(
        "--seconds", type=float, default=math.inf, help="begin no run after so long; run again to go on"
    )
    parser.add_argument("--fresh", action="store_true", help="forget the results of earlier runs")
    parser.add_argument("--write", action="store_true", help="put the tables and the plot into the docs")
    chosen = parser.parse_args(arguments)
    suites = chosen.suite or list(REPORTS)
    runs = [run for case in all_cases() if case.suite in suites for run in runs_of(case)]
    if chosen.fresh:
        LEDGER.unlink(missing_ok=True)
    versions = _versions()
    results = settle(runs, LEDGER, chosen.seconds)
    if len(results) < len(runs):
        raise SystemExit(f"{len(results)} of {len(runs)} runs are done. Run it again to go on.")
    sections = {name: REPORTS[name](Suite(results, name)) for name in suites}
    sections |= {} if chosen.suite else {"machine": machine(versions), "cores": two_cores()}
    print("\n\n".join(f"### {name}\n\n{text}" for name, text in sections.items()))
    if chosen.write:
        PAGE.write_text(with_sections(PAGE.read_text(encoding="utf-8"), sections), encoding="utf-8")
    if chosen.write and not chosen.suite:
        from benchmarks.solving.convergence import draw

        draw(results, PLOT)


def with_sections(page: str, sections: dict[str, str]) -> str:
    for name, text in sections.items():
        found = re.search(f"<!-- results: {name} -->\n(.*?)<!-- end of results -->", page, re.DOTALL)
        if not found:
            raise SystemExit(f"{PAGE} has no place for the results of {name}.")
        page = f"{page[: found.start(1)]}\n{text}\n\n{page[found.end(1) :]}"
    return page


def _versions() -> str:
    try:
        return ", ".join(f"{name} {version(name)}" for name in ("numba", *PACKAGES.values()))
    except PackageNotFoundError as error:
        raise SystemExit(f"{error.name} is missing. Install the peers: pip install -e '.[peers]'") from None


def machine(versions: str) -> str:
    with tempfile.TemporaryDirectory() as empty:
        environment = os.environ | {"NUMBA_CACHE_DIR": empty}
        printed = subprocess.check_output(
            [sys.executable, "-c", COMPILING], cwd=ROOT, env=environment, text=True
        )
    exact, colony, matrices = printed.split()
    return (
        f"Measured on {_processor()} with Python {platform.python_version()}, {versions}.\n"
        f"Compiling, once and in no figure below, takes {exact} s for the exact search, "
        f"{colony} s for the colony, and {matrices} s more on fixed matrices."
    )


def two_cores() -> str:
    rows = []
    for case in all_cases():
        if case.name in ON_TWO_CORES:
            problem = load(case).days[0]
            load_kernels(problem, "colony")
            budgets = (Budget(iterations=20, jobs=jobs) for jobs in (1, 2))
            one, two = (timeit(partial(solve, problem, "colony", budget), number=1) for budget in budgets)
            rows.append([case.name, f"{one:.2f}", f"{two:.2f}", f"{one / two:.2f}"])
    return table(["20 rounds", "One job, s", "Two jobs, s", "Speed-up"], rows)


def _processor() -> str:
    facts = Path("/proc/cpuinfo")
    found = re.search(r"model name\s*: (.*)", facts.read_text()) if facts.exists() else None
    return found[1] if found else platform.machine()


if __name__ == "__main__":
    main(sys.argv[1:])
