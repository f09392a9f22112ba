"""From the tally of runs to a report's figures."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime

import numpy as np
from numpy.typing import NDArray

from planner.network.clock import ServiceClock
from sim.delays.lateness import Floats
from sim.engine.outcomes import Tally
from sim.engine.scenario import Scenario
from sim.engine.timetable import NEVER
from sim.report.model import Comparison, Connection, ProfileUse, Report, Spread, StopReport, Stranding
from sim.report.verdict import NOTABLE_COST_S, verdict
from sim.settings import Settings

Z_95 = 1.96


def summarise(scene: Scenario, tallies: list[Tally], settings: Settings, faults: tuple[str, ...]) -> Report:
    report, *others = (replace(_report(scene, tally, settings), faults=faults) for tally in tallies)
    if others:
        both = np.isfinite(tallies[0].finish) & np.isfinite(tallies[1].finish)
        later = tallies[0].finish[both] - tallies[1].finish[both]
        comparison = Comparison(
            what_ifs=scene.days[0].disturbances.descriptions,
            undisturbed=replace(others[0], verdict=verdict(others[0])),
            later_s=float(later.mean()) if later.size else None,
            later_error_s=_mean_error(later),
            touched_share=float(np.mean(tallies[0].course != tallies[1].course)),
        )
        report = replace(report, comparison=comparison)
    return replace(report, verdict=verdict(report))


def percentile(ordered: Floats, share: float) -> float:
    """The least value that so many of the runs do not exceed."""
    return float(ordered[min(max(math.ceil(round(share * len(ordered), 6)), 1), len(ordered)) - 1])


def _report(scene: Scenario, tally: Tally, settings: Settings) -> Report:
    plan, clock = scene.itinerary, scene.timetable.clock
    finished = tally.finish[np.isfinite(tally.finish)]
    in_time = tally.finish <= (clock.seconds(plan.back_by) if plan.back_by else NEVER)
    return Report(
        runs=tally.runs,
        seed=settings.seed,
        noise=settings.noise,
        depart=plan.depart,
        finish=_spread(tally.finish, plan.finish, clock),
        round_trip=plan.origin.station_id == plan.destination.station_id,
        stops=tuple(_stops(scene, tally)),
        connections=() if plan.basis.typical else tuple(_connections(scene, tally)),  # it names no trains
        stranded_share=float(np.mean(tally.stranded_at >= 0)),
        held_share=float(np.mean(in_time & tally.in_time[:, : len(plan.visits)].all(axis=1))),
        strandings=_strandings(scene, tally),
        back_by=plan.back_by,
        back_by_share=float(in_time.mean()) if plan.back_by else None,
        profiles=_profiles(scene) if settings.noise else (),
        lateness_s=tuple((finished - clock.seconds(plan.finish)).astype(int).tolist()),
    )


def _spread(times: Floats, planned: datetime, clock: ServiceClock) -> Spread:
    def instant(seconds: float) -> datetime | None:
        return clock.instant(round(seconds)) if math.isfinite(seconds) else None

    ordered, reached = np.sort(times), times[np.isfinite(times)]
    # The rank of a percentile is binomial, whatever the distribution.
    reach = Z_95 * math.sqrt(0.9 * 0.1 / len(times))
    low, high = percentile(ordered, 0.9 - reach), percentile(ordered, 0.9 + reach)
    return Spread(
        planned=planned,
        mean=instant(float(reached.mean())) if reached.size else None,
        p10=instant(percentile(ordered, 0.1)),
        p50=instant(percentile(ordered, 0.5)),
        p90=instant(percentile(ordered, 0.9)),
        reached_share=reached.size / len(times),
        mean_error_s=_mean_error(reached),
        p90_error_s=(high - low) / 2 if math.isfinite(high) and reach < 0.1 else None,
    )


def _mean_error(values: Floats) -> float | None:
    return Z_95 * float(values.std(ddof=1)) / math.sqrt(values.size) if values.size > 1 else None


def _stops(scene: Scenario, tally: Tally) -> Iterator[StopReport]:
    for number, visit in enumerate(scene.itinerary.visits):
        start = _spread(tally.visits[:, number], visit.start, scene.timetable.clock)
        kept = float(tally.in_time[:, number].mean()) if visit.before else None
        stay = round(visit.duration.total_seconds())
        yield StopReport(visit.origin.station, visit.label, start, stay, visit.before, kept)


def _connections(scene: Scenario, tally: Tally) -> Iterator[Connection]:
    """Every change, every timetabled train but the tour's first, and any other ride that was ever missed."""
    knock_ons = _knock_ons(scene, tally)
    for number, journey in enumerate(scene.intentions.journeys):
        for position, step in enumerate(journey.route.steps if journey.route else ()):
            assert step.connection is not None and journey.route is not None
            ride, missed = scene.intentions.rides[step.connection], tally.missed[:, step.connection]
            timetabled = scene.timetable.phase_known or not step.departure.roster.pattern.headways
            if not (missed.any() or (not ride.stays_aboard and (position or (number and timetabled)))):
                continue
            late = tally.arrivals[missed, number] - journey.route.arrives
            arrived = late[np.isfinite(late)]
            yield Connection(
                station=ride.origin.station,
                line=ride.line,
                towards=ride.towards,
                departs=scene.timetable.clock.instant(step.departure.due) if timetabled else ride.start,
                timetabled=timetabled,
                missed_share=float(missed.mean()),
                cost_s=max(round(arrived.mean()), 0) if arrived.size else None if late.size else 0,
                stranded_share=(late.size - arrived.size) / tally.runs,
                knock_on_share=float(knock_ons[:, step.connection].mean()),
            )


def _knock_ons(scene: Scenario, tally: Tally) -> NDArray[np.bool_]:
    """[run, ride]: misses after another on the way to one stop, or that add little to an earlier one."""
    found = np.zeros_like(tally.missed)
    behind = np.full(tally.runs, -np.inf)  # at the last stop, in the runs that have had a miss
    for number, journey in enumerate(scene.intentions.journeys):
        if journey.route is None:
            continue
        late = tally.arrivals[:, number] - journey.route.arrives
        excused, any_missed = late < behind + NOTABLE_COST_S, behind > 0
        for step in journey.route.steps:
            missed = tally.missed[:, step.connection]
            found[:, step.connection] = missed & excused
            excused, any_missed = excused | missed, any_missed | missed
        behind = np.where(any_missed, late, -np.inf)
    return found


def _strandings(scene: Scenario, tally: Tally) -> tuple[Stranding, ...]:
    stranded, stations = tally.stranded_at >= 0, scene.network.stations
    journeys = np.isfinite(tally.arrivals[stranded]).sum(axis=1).tolist()
    targets = (scene.intentions.journeys[number].target for number in journeys)
    counts = Counter(zip(tally.stranded_at[stranded].tolist(), targets, strict=True))
    return tuple(
        Stranding(stations[at].name, stations[target].name, count / tally.runs)
        for (at, target), count in counts.most_common()
    )


def _profiles(scene: Scenario) -> tuple[ProfileUse, ...]:
    routes = (journey.route for journey in scene.intentions.journeys if journey.route)
    names: dict[tuple[bool, str], list[str]] = {}
    for line in dict.fromkeys(step.departure.roster.line for route in routes for step in route.steps):
        profile = scene.punctuality.lines[line]
        names.setdefault((profile.measured, profile.source), []).append(scene.network.lines[line].name)
    return tuple(ProfileUse(tuple(dict.fromkeys(lines)), *kind) for kind, lines in names.items())
