"""The latest start from which the simulation keeps a request's limits."""

from dataclasses import replace
from datetime import timedelta
from functools import cache

from planner.model import LATEST, Itinerary, Options, Request
from planner.network.model import Network
from planner.phrases import say
from planner.planning.plan import plan
from planner.wording import clock
from sim.report.verdict import odds
from sim.settings import Settings
from sim.simulate import simulate

SAFE_SHARE = 0.95  # of runs that keep every limit
RUNS = 300  # of each start, all on the same draws
STEP = timedelta(minutes=2)
MOST_STEPS = 128  # before the latest start on paper


def latest_safe(request: Request, network: Network, options: Options | None = None) -> Itinerary:
    """The plan from that start, with a note on its odds. Where none is safe, the safest that was tried.

    The margin is doubled until it is safe, then bisected. What-ifs play no part.
    """
    options = options or Options()
    on_paper = plan(replace(request, depart=LATEST), network, options)
    if not on_paper.reaches_end or on_paper.basis.typical:
        return on_paper

    @cache
    def sooner_by(steps: int) -> tuple[float, Itinerary]:
        start = on_paper.depart - steps * STEP
        tour = (
            plan(replace(request, date=start.date(), depart=start.time()), network, options)
            if steps
            else on_paper
        )
        if not tour.reaches_end or len(tour.skipped) > len(on_paper.skipped) or tour.depart > on_paper.depart:
            return 0, tour
        undisturbed = replace(tour, request=replace(tour.request, delays=()))
        return simulate(undisturbed, network, Settings(RUNS, options.seed)).held_share, tour

    most = MOST_STEPS
    if options.now and options.now.tzinfo and options.now <= on_paper.depart:
        most = min(most, (on_paper.depart - options.now) // STEP)
    tried = [0]
    while sooner_by(tried[-1])[0] < SAFE_SHARE and tried[-1] < most:
        tried.append(min(2 * tried[-1] or 2, most))
    if sooner_by(tried[-1])[0] < SAFE_SHARE:
        share, tour = max(map(sooner_by, tried), key=lambda pair: round(pair[0], 2))
        return _noted(tour, say("sim.latest_unsafe", odds=odds(share, True)))
    unsafe, safe = tried[-2] if tried[1:] else 0, tried[-1]
    while safe - unsafe > 1:
        middle = (unsafe + safe) // 2
        unsafe, safe = (unsafe, middle) if sooner_by(middle)[0] >= SAFE_SHARE else (middle, safe)
    share, tour = sooner_by(safe)
    if not safe:
        return _noted(tour, say("sim.latest_safe", odds=odds(share, True)))
    paper = {"time": clock(on_paper.depart), "other": odds(sooner_by(0)[0], True)}
    return _noted(tour, say("sim.latest_sooner", odds=odds(share, True), **paper))


def _noted(tour: Itinerary, note: str) -> Itinerary:
    return replace(tour, notes=(note, *tour.notes))
