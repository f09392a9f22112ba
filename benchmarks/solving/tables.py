"""The results as Markdown: one short table for each suite."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from math import inf
from statistics import mean, median

from benchmarks.solving.cases import Case
from benchmarks.solving.ledger import Results
from benchmarks.solving.runs import BY_ITSELF, IN_LKH_TIME, RunResult


class Suite:
    def __init__(self, results: Results, name: str) -> None:
        self.runs: dict[Case, dict[str, list[RunResult]]] = defaultdict(dict)
        for run, result in results.items():
            if run.case.suite == name:
                self.runs[run.case].setdefault(run.solver, []).append(result)
        self.cases = list(self.runs)
        self.solvers = list(dict.fromkeys(solver for runs in self.runs.values() for solver in runs))
        self.held_out = [case for case in self.cases if case.held_out]

    def best(self, case: Case) -> tuple[int, int]:
        """What is left out, and the cost: as listed, or else the best that any solver found."""
        results = [result for runs in self.runs[case].values() for result in runs]
        return (0, results[0].best) if results[0].best else min((r.left_out, r.cost) for r in results)

    def gaps(self, case: Case, solver: str) -> list[float]:
        """In percent, for each seed; infinite for a tour that leaves out more than the best."""
        left_out, cost = self.best(case)
        runs = self.runs[case][solver]
        return [inf if r.left_out > left_out else 100 * max(0, r.cost - cost) / max(cost, 1) for r in runs]

    def seconds(self, case: Case, solver: str) -> float:
        return median(result.seconds for result in self.runs[case][solver])

    def mean_score(self, solver: str, cases: Sequence[Case]) -> float:
        return mean(mean(result.score for result in self.runs[case][solver]) for case in cases)

    def against(self, ours: str, theirs: str, cases: Sequence[Case]) -> tuple[int, int, int]:
        """In how many cases ours is better, level and worse, by the mean over the seeds.

        Orienteering goes by the score alone, and anything else also by the longest day and the time in all.
        """

        def rank(case: Case, solver: str) -> list[float]:
            columns = zip(*((r.left_out, r.cost, r.total) for r in self.runs[case][solver]), strict=True)
            return list(map(mean, columns))[: 1 if case.suite == "optw" else 3]

        pairs = [(rank(case, ours), rank(case, theirs)) for case in cases]
        return sum(a < b for a, b in pairs), sum(a == b for a, b in pairs), sum(a > b for a, b in pairs)


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---", *["---:"] * (len(header) - 1)], *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def percent(gap: float) -> str:
    if gap < 0.001:
        return "under 0.001" if gap else "0"
    return "none fits" if gap == inf else f"{gap:.3f}" if gap < 0.1 else f"{gap:.2f}"


def by_solver(suite: Suite, cases: Sequence[Case] = ()) -> str:
    rows, cases = [], cases or suite.cases
    for solver in suite.solvers:
        gaps = [gap for case in cases for gap in suite.gaps(case, solver)]
        fitting, seconds = [gap for gap in gaps if gap < inf], median(suite.seconds(c, solver) for c in cases)
        rows.append(
            [
                solver,
                f"{gaps.count(0)} of {len(gaps)}",
                gaps.count(inf),
                percent(mean(fitting or [inf])),
                f"{seconds:.3f}",
            ]
        )
    return table(["Solver", "Runs at the best", "Do not fit", "Mean gap of the rest, %", "Median s"], rows)


def matrices(suite: Suite) -> str:
    ratios = sorted(suite.seconds(case, BY_ITSELF) / suite.seconds(case, "LKH") for case in suite.cases)
    better, level, worse = suite.against(IN_LKH_TIME, "LKH", suite.cases)
    return (
        f"{by_solver(suite)}\n\nIn LKH's time the colony is better on {better}, level on {level} "
        f"and worse on {worse}.\nBy itself it takes {ratios[0]:.2g} to {ratios[-1]:.2g} times as long "
        f"(median {median(ratios):.1f})."
    )


def scores(suite: Suite, groups: dict[str, Sequence[Case]]) -> str:
    rows, header = [], ["Solver"]
    for solver in suite.solvers:
        row: list[object] = [solver]
        for cases in groups.values():
            if all(solver in suite.runs[case] for case in cases):
                record = " / ".join(map(str, suite.against("colony", solver, cases)))
                row += [f"{suite.mean_score(solver, cases):.2f}", "" if solver == "colony" else record]
            else:
                row += ["", ""]
        rows.append([*row, f"{median(suite.seconds(case, solver) for case in suite.held_out):.2f}"])
    for name in groups:
        header += [f"Mean score, {name}", "Colony better / level / worse"]
    return table([*header, "Median s"], rows)


def trips(suite: Suite) -> str:
    kinds = "places", "stations"
    return scores(suite, {kind: [case for case in suite.cases if kind in case.name] for kind in kinds})


def orienteering(suite: Suite) -> str:
    groups = {"held out": suite.held_out, "all": suite.cases}
    listed = [runs for runs in suite.runs.values() if runs["colony"][0].best]
    reached = (
        f"{solver} on {sum(all(r.score >= (r.best or 0) for r in runs[solver]) for runs in listed)}"
        for solver in ("colony", "restarts", "PyVRP", "OR-Tools")
    )
    published = f"Of {len(listed)} published scores for one tour, reached: {', '.join(reached)}."
    return f"{scores(suite, groups)}\n\n{published}"


REPORTS: dict[str, Callable[[Suite], str]] = {
    "optw": orienteering,
    "trips": trips,
    "known": by_solver,
    "random": by_solver,
    "long": lambda suite: by_solver(suite, suite.held_out),
    "small": matrices,
    "large": matrices,
    "atsp": matrices,
    "tsptw": by_solver,
}
