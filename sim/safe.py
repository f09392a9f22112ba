"""The plan with the best 90th percentile, among the best few tours and their variants with time in hand."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta

from planner.model import Itinerary, Options, Request
from planner.network.model import Network
from planner.phrases import say
from planner.planning.plan import candidates
from planner.wording import length
from sim.engine.runs import Progress
from sim.report.model import Report
from sim.report.verdict import by_when, odds, told
from sim.settings import LONGEST_SIMULATION_S, MOST_LEGS_RIDDEN, Settings
from sim.simulate import simulate

# So many minutes in hand before a rare train, and so many tours with that slack.
VARIANTS = ((0, 6), (5, 2), (10, 2), (20, 2), (35, 2))
FRESH, SCREENING, FINAL = range(3)  # rounds; the fresh one has the seed as given, as `simulate` would
SCREENING_SHARE = 0.2  # of the runs: every plan gets these, and the finalists get them all
FINALISTS = 3
WORTH_A_CHANGE_S = 60  # at the 90th percentile
# A sooner finish is no excuse for being stranded, or late for a window, in this many more of the runs.
TOLERATED_SHARE = 0.02


@dataclass(frozen=True)
class SaferPlan:
    itinerary: Itinerary  # its notes say what it costs and gains
    fastest: Itinerary
    # Both are measured on draws that had no part in the choice. None if the tour does not fit at all.
    report: Report | None = None
    fastest_report: Report | None = None
    compared: int = 1


def safer_plan(
    request: Request,
    network: Network,
    options: Options,
    settings: Settings | None = None,
    progress: Progress | None = None,
    for_rider: bool = False,
) -> SaferPlan:
    """The safest plan, whatever the what-ifs. The searches and simulations share the time limits.

    `for_rider` words its note without the words of statistics.
    """
    distinct: dict[object, Itinerary] = {}
    for plan in _variants(request, network, options):
        distinct.setdefault((plan.depart, plan.legs), plan)
    plans = list(distinct.values())
    fastest = plans[0]
    if not fastest.reaches_end:
        return SaferPlan(fastest, fastest)
    rounds = _Rounds(network, settings or Settings(seed=options.seed), plans, progress)
    finalists = (
        _ranked(plans, [rounds.ride(plan, SCREENING) for plan in plans])[:FINALISTS] if plans[1:] else []
    )
    finalists = [fastest, *(plan for plan in finalists if plan is not fastest)]
    best = (
        _ranked(finalists, [rounds.ride(plan, FINAL) for plan in finalists])[0] if finalists[1:] else fastest
    )
    before = rounds.ride(fastest, FRESH)
    after = before if best is fastest else rounds.ride(best, FRESH)
    rounds.done()
    if gain := _gain(after, before, for_rider):
        return SaferPlan(_in_place_of(fastest, best, gain), fastest, after, before, len(plans))
    verdict = before.rider_verdict if for_rider else before.verdict
    note = say("sim.safe_already" if plans[1:] else "sim.safe_only", count=len(plans), verdict=verdict)
    return SaferPlan(replace(fastest, notes=(*fastest.notes, note)), fastest, before, before, len(plans))


def _variants(request: Request, network: Network, options: Options) -> Iterator[Itinerary]:
    """The plans to compare, the fastest first. Safety is never bought by leaving out a stop."""
    limit = options.time_limit and options.time_limit / len(VARIANTS)
    fastest = None
    for minutes, count in VARIANTS:
        slack = options.slack + timedelta(minutes=minutes)
        for plan in candidates(request, network, replace(options, slack=slack, time_limit=limit), count):
            fastest = fastest or plan
            same_stops = sorted(plan.places) == sorted(fastest.places)
            same_day = plan.basis.service_date == fastest.basis.service_date
            if same_stops and same_day and plan.reaches_end == fastest.reaches_end:
                yield plan


class _Rounds:
    """Rounds of simulation, each with its own seed: within one, every plan meets the same trains."""

    def __init__(
        self, network: Network, settings: Settings, plans: Sequence[Itinerary], progress: Progress | None
    ) -> None:
        runs = min(settings.runs, MOST_LEGS_RIDDEN // max(len(plan.legs) + 1 for plan in plans))
        self._network, self._settings, self._progress = network, replace(settings, runs=runs), progress
        self._screening_runs = math.ceil(SCREENING_SHARE * runs)
        self._done, self._total = 0, len(plans) * self._screening_runs + (FINALISTS + 3) * runs

    def done(self) -> None:
        self._advance(self._total - self._done, 0)

    def ride(self, plan: Itinerary, round_: int) -> Report:
        runs = self._screening_runs if round_ == SCREENING else self._settings.runs
        limit = (self._settings.time_limit or LONGEST_SIMULATION_S) * runs / self._total
        seed = (self._settings.seed + round_ * 2**61) % 2**63
        undisturbed = replace(plan, request=replace(plan.request, delays=()))
        settings = replace(self._settings, runs=runs, seed=seed, time_limit=limit)
        report = simulate(undisturbed, self._network, settings, self._advance)
        self._done += runs
        return report

    def _advance(self, runs: int, _: int) -> None:
        if self._progress is not None:
            self._progress(self._done + runs, self._total)


def _ranked(plans: Sequence[Itinerary], reports: Sequence[Report]) -> list[Itinerary]:
    """The safest first. `plans` begins with the fastest, which wins a near tie."""

    def rank(number: int) -> tuple[bool, float, float, int]:
        report = reports[number]
        riskier = report.held_share < reports[0].held_share - TOLERATED_SHARE
        return riskier, _p90_s(report) + (WORTH_A_CHANGE_S if number else 0), -report.held_share, number

    return [plans[number] for number in sorted(range(len(plans)), key=rank)]


def _p90_s(report: Report) -> float:
    """The 90th percentile from the start, which differs between plans that may leave at any time."""
    return math.inf if report.finish.p90 is None else (report.finish.p90 - report.depart).total_seconds()


def _gain(after: Report, before: Report, for_rider: bool) -> str | None:
    """What the choice gains, in words; None if the fresh draws do not bear it out."""
    runs, sooner = f"{after.runs:,}", _p90_s(before) - _p90_s(after)
    if after.finish.p90 is not None and before.finish.p90 is not None:
        if sooner < WORTH_A_CHANGE_S / 2:
            return None
        if after.depart != before.depart:
            spans = {"time": length(_p90_s(after)), "other": length(_p90_s(before))}
            return told("safe_gain_span", for_rider, runs=runs, length=length(sooner), **spans)
        time, other = (by_when(moment, after.depart) for moment in (after.finish.p90, before.finish.p90))
        return told("safe_gain", for_rider, runs=runs, time=time, other=other, length=length(sooner))
    if after.stranded_share > before.stranded_share - TOLERATED_SHARE:
        return None
    now, other = odds(after.stranded_share, for_rider), odds(before.stranded_share, for_rider)
    return told("safe_stranded", for_rider, runs=runs, odds=now, other=other)


def _in_place_of(fastest: Itinerary, safer: Itinerary, gain: str) -> Itinerary:
    cost = round((safer.duration - fastest.duration).total_seconds())
    price = say("sim.safe_costs", length=length(cost)) if cost > 0 else say("sim.safe_free")
    return replace(
        safer,
        proven_optimal=fastest.proven_optimal and cost == 0,
        saved_s=fastest.saved_s - cost if fastest.saved_s is not None and fastest.saved_s >= cost else None,
        notes=(*safer.notes, say("common.joined", first=price, second=gain)),
    )
