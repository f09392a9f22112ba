"""The results as Markdown: for each suite, what came of its target and then its table."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from math import inf
from statistics import mean, median

from benchmarks.solving.cases import Case
from benchmarks.solving.ledger import Results
from benchmarks.solving.runs import RunResult

GENERAL = ("PyVRP", "OR-Tools")


class Suite:
    def __init__(self, results: Results, name: str) -> None:
        self.runs: dict[Case, dict[str, list[RunResult]]] = defaultdict(lambda: defaultdict(list))
        for run, result in results.items():
            if run.case.suite == name:
                self.runs[run.case][run.solver].append(result)
        self.cases = list(self.runs)
        self.solvers = list(self.runs[self.cases[0]])

    def best(self, case: Case) -> tuple[int, int]:
        """Stops left out and cost: as listed, or else the best that any solver found."""
        results = [result for runs in self.runs[case].values() for result in runs]
        return (0, results[0].best) if results[0].best else min((r.left_out, r.cost) for r in results)

    def gaps(self, case: Case, solver: str) -> list[float]:
        """In percent, for each seed; infinite for a tour that leaves out more than the best."""
        left_out, cost = self.best(case)
        runs = self.runs[case][solver]
        return [inf if r.left_out > left_out else 100 * max(0, r.cost - cost) / max(cost, 1) for r in runs]

    def all_gaps(self, solver: str) -> list[float]:
        return [gap for case in self.cases for gap in self.gaps(case, solver)]

    def seconds(self, case: Case, solver: str) -> float:
        return median(result.seconds for result in self.runs[case][solver])

    def ahead_of_us(self, peers: Iterable[str]) -> str:
        """Cases in which a peer's mean gap is below the colony's."""
        wins = {
            peer: [c.name for c in self.cases if mean(self.gaps(c, peer)) < mean(self.gaps(c, "colony"))]
            for peer in peers
        }
        return "; ".join(f"{peer} on {', '.join(names)}" for peer, names in wins.items() if names) or "none"


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---", *["---:"] * (len(header) - 1)], *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def percent(gap: float) -> str:
    if gap < 0.001:
        return "under 0.001" if gap else "0"
    return "does not fit" if gap == inf else f"{gap:.3f}" if gap < 0.1 else f"{gap:.2f}"


def mean_row(suite: Suite) -> list[str]:
    cells = []
    for gaps in map(suite.all_gaps, suite.solvers):
        fitting = [gap for gap in gaps if gap < inf] or [inf]
        cells.append(percent(mean(fitting)) + (" where it fits" if min(gaps) < inf == max(gaps) else ""))
    return ["**mean**", *cells]


def by_solver(suite: Suite) -> str:
    rows = []
    for solver in suite.solvers:
        gaps = suite.all_gaps(solver)
        fitting = [gap for gap in gaps if gap < inf] or [inf]
        always = sum(max(suite.gaps(case, solver)) == 0 for case in suite.cases)
        at_best = f"{gaps.count(0)} of {len(gaps)} ({gaps.count(0) / len(gaps):.1%})"
        seconds = f"{median(suite.seconds(case, solver) for case in suite.cases):.4f}"
        rows.append(
            [
                solver,
                f"{always} of {len(suite.cases)}",
                at_best,
                gaps.count(inf),
                percent(mean(fitting)),
                seconds,
            ]
        )
    header = [
        "Solver",
        "Best with every seed",
        "Runs at the best",
        "Runs that do not fit",
        "Mean gap of the rest, %",
        "Median s",
    ]
    return table(header, rows)


def by_case(suite: Suite, timed: Sequence[str] = ()) -> str:
    rows = [
        [
            case.name,
            *(percent(mean(suite.gaps(case, solver))) for solver in suite.solvers),
            *(f"{suite.seconds(case, solver):.3f}" for solver in timed),
        ]
        for case in suite.cases
    ]
    rows.append([*mean_row(suite), *[""] * len(timed)])
    return table(["Gap, %", *suite.solvers, *(f"{solver}, s" for solver in timed)], rows)


def long_tours(suite: Suite) -> str:
    peers = [solver for solver in suite.solvers if solver not in ("colony", "greedy")]
    never_later = sum(
        max(suite.gaps(case, "colony")) <= min(min(suite.gaps(case, peer)) for peer in peers)
        for case in suite.cases
    )
    count = f"{never_later} of {len(suite.cases)}"
    return f"The colony's worst seed is no later than any run of any peer on {count}.\n\n{by_case(suite)}"


def matrices(suite: Suite) -> str:
    gaps = suite.all_gaps("colony")
    ratios = {case.name: suite.seconds(case, "colony") / suite.seconds(case, "LKH") for case in suite.cases}
    slowest = max(ratios, key=ratios.__getitem__)
    facts = (
        f"The colony is optimal in {gaps.count(0)} of {len(gaps)} runs.",
        f"Its time is {median(ratios.values()):.2f} times LKH's on the median instance, "
        f"and at most {ratios[slowest]:.2f} times ({slowest}).",
        f"General solvers with a smaller gap: {suite.ahead_of_us(GENERAL)}.",
        f"Specialists with a smaller gap: {suite.ahead_of_us(s for s in suite.solvers if s not in GENERAL)}.",
    )
    return "\n".join(f"- {fact}" for fact in facts) + "\n\n" + by_case(suite, ("colony", "LKH"))


def windows(suite: Suite) -> str:
    missed = [case.name.split("/")[-1] for case in suite.cases if max(suite.gaps(case, "colony")) > 0]
    return (
        f"{by_solver(suite)}\n\nSome seed of the colony misses: {', '.join(missed) or 'none'}. "
        f"Peers with a smaller gap: {suite.ahead_of_us(GENERAL)}."
    )


def ablation(suite: Suite) -> str:
    def cell(case: Case, solver: str) -> str:
        reached = f" ({suite.seconds(case, solver):.2f} s)" if suite.runs[case][solver][0].best else ""
        return percent(mean(suite.gaps(case, solver))) + reached

    rows = [[case.name, *(cell(case, solver) for solver in suite.solvers)] for case in suite.cases]
    rows.append(mean_row(suite))
    verdicts = [f"- Against {solver}: {_against(suite, solver)}." for solver in suite.solvers[1:]]
    return table(["Gap, %", *suite.solvers], rows) + "\n\n" + "\n".join(verdicts)


def _against(suite: Suite, solver: str) -> str:
    """By the mean gap; at equal gaps by the time to the optimum, if it differs by half or more."""
    better = worse = 0
    for case in suite.cases:
        ours, theirs = (mean(suite.gaps(case, name)) for name in ("colony", solver))
        ratio = suite.seconds(case, "colony") / suite.seconds(case, solver)
        better += ours < theirs or (ours == theirs and ratio <= 1 / 1.5)
        worse += ours > theirs or (ours == theirs and ratio >= 1.5)
    return (
        f"the colony is better on {better}, worse on {worse} and level on {len(suite.cases) - better - worse}"
    )


REPORTS: dict[str, Callable[[Suite], str]] = {
    "known": by_solver,
    "random": by_solver,
    "long": long_tours,
    "small": matrices,
    "large": matrices,
    "atsp": matrices,
    "tsptw": windows,
    "ablation": ablation,
}
