"""From the outcomes of the runs to a report's figures."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime

import numpy as np
from numpy.typing import NDArray

from planner.model import NEVER
from sim.delays.lateness import Floats
from sim.engine.outcomes import OutcomeTable
from sim.engine.scenario import Scenario
from sim.report.key_connection import key_connection
from sim.report.model import Comparison, Connection, ProfileUse, Report, Spread, StopReport, Stranding
from sim.report.verdict import NOTABLE_COST_S, rider_verdict, verdict
from sim.settings import Settings

Z_95 = 1.96


def summarise(
    scenario: Scenario, tables: list[OutcomeTable], settings: Settings, faults: tuple[str, ...]
) -> Report:
    report, *others = (replace(_report(scenario, table, settings), faults=faults) for table in tables)
    report = replace(report, key_connection=key_connection(scenario, tables[0]))
    if others:
        both = np.isfinite(tables[0].finish) & np.isfinite(tables[1].finish)
        later = tables[0].finish[both] - tables[1].finish[both]
        comparison = Comparison(
            what_ifs=scenario.days[0].disturbances.descriptions,
            undisturbed=_judged(others[0]),
            later_s=float(later.mean()) if later.size else None,
            later_error_s=_mean_error(later),
            touched_share=float(np.mean(tables[0].course != tables[1].course)),
        )
        report = replace(report, comparison=comparison)
    return _judged(report)


def _judged(report: Report) -> Report:
    return replace(report, verdict=verdict(report), rider_verdict=rider_verdict(report))


def percentile(ordered: Floats, share: float) -> float:
    """The least value that so many of the runs do not exceed."""
    return float(ordered[min(max(math.ceil(round(share * len(ordered), 6)), 1), len(ordered)) - 1])


def _report(scenario: Scenario, table: OutcomeTable, settings: Settings) -> Report:
    plan, clock = scenario.itinerary, scenario.timetable.clock
    finished = table.finish[np.isfinite(table.finish)]
    in_time = table.finish <= (clock.seconds(plan.back_by) if plan.back_by else NEVER)
    return Report(
        runs=table.runs,
        seed=settings.seed,
        noise=settings.noise,
        depart=plan.depart,
        finish=_spread(table.finish, plan.finish, scenario, scenario.agent_plan.journeys[-1].target.station),
        round_trip=plan.origin.is_same(plan.destination),
        stops=tuple(_stops(scenario, table)),
        connections=() if plan.basis.typical else tuple(_connections(scenario, table)),  # it names no trains
        stranded_share=float(np.mean(table.stranded_at >= 0)),
        held_share=float(np.mean(in_time & table.in_time[:, : len(plan.visits)].all(axis=1))),
        strandings=_strandings(scenario, table),
        back_by=plan.back_by,
        back_by_share=float(in_time.mean()) if plan.back_by else None,
        profiles=_profiles(scenario) if settings.noise else (),
        lateness_s=tuple((finished - clock.seconds(plan.finish)).astype(int).tolist()),
        adapt=settings.adapt,
    )


def _spread(times: Floats, planned: datetime, scenario: Scenario, station: int) -> Spread:
    def instant(seconds: float) -> datetime | None:
        return scenario.timetable.instant(round(seconds), station) if math.isfinite(seconds) else None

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


def _stops(scenario: Scenario, table: OutcomeTable) -> Iterator[StopReport]:
    for number, visit in enumerate(scenario.itinerary.visits):
        journey, place = scenario.agent_plan.journeys[number], visit.origin
        closing = NEVER if journey.stay is None else journey.stay.closes
        closes = scenario.timetable.instant(closing, journey.target.station) if closing < NEVER else None
        went = ~table.dropped[:, number]  # a run that drops the stop has no time there, not a late one
        start = _spread(
            table.visits[went if went.any() else ~went, number], visit.start, scenario, journey.target.station
        )
        yield StopReport(
            station=place.station,
            label=visit.label,
            start=replace(start, reached_share=float(np.isfinite(table.visits[:, number]).mean())),
            stay_s=round(visit.duration.total_seconds()),
            before=visit.before,
            kept_share=float(table.in_time[:, number].mean()) if visit.before or closes else None,
            name="" if place.is_station else place.name,
            shortened_share=float(table.shortened[:, number].mean()),
            dropped_share=float(table.dropped[:, number].mean()),
            closes=closes,
        )


def _connections(scenario: Scenario, table: OutcomeTable) -> Iterator[Connection]:
    """Every change, every timetabled train but the tour's first, and any other ride that was ever missed."""
    knock_ons = _knock_ons(scenario, table)
    for number, journey in enumerate(scenario.agent_plan.journeys):
        for position, step in enumerate(journey.route.steps if journey.route else ()):
            assert step.connection is not None and journey.route is not None
            ride, missed = scenario.agent_plan.rides[step.connection], table.missed[:, step.connection]
            timetabled = scenario.timetable.phase_known or not step.departure.trips.pattern.headways
            if not (missed.any() or (not ride.stays_aboard and (position or (number and timetabled)))):
                continue
            late = table.arrivals[missed, number] - journey.route.arrives
            arrived, stranded = late[np.isfinite(late)], missed & (table.ended == number)
            yield Connection(
                station=ride.origin.station,
                line=ride.line,
                towards=ride.towards,
                departs=scenario.timetable.instant(
                    step.departure.due, step.departure.trips.stations[step.departure.board]
                )
                if timetabled
                else ride.start,
                timetabled=timetabled,
                missed_share=float(missed.mean()),
                cost_s=max(round(arrived.mean()), 0) if arrived.size else None if late.size else 0,
                stranded_share=float(stranded.mean()),
                knock_on_share=float(knock_ons[:, step.connection].mean()),
            )


def _knock_ons(scenario: Scenario, table: OutcomeTable) -> NDArray[np.bool_]:
    """[run, ride]: misses after another on the way to one stop, or that add little to an earlier one."""
    found = np.zeros_like(table.missed)
    behind = np.full(table.runs, -np.inf)  # at the last stop, in the runs that have had a miss
    for number, journey in enumerate(scenario.agent_plan.journeys):
        if journey.route is None:
            continue
        late = table.arrivals[:, number] - journey.route.arrives
        excused, any_missed = late < behind + NOTABLE_COST_S, behind > 0
        for step in journey.route.steps:
            missed = table.missed[:, step.connection]
            found[:, step.connection] = missed & excused
            excused, any_missed = excused | missed, any_missed | missed
        behind = np.where(any_missed, late, -np.inf)
    return found


def _strandings(scenario: Scenario, table: OutcomeTable) -> tuple[Stranding, ...]:
    stranded, stations = table.stranded_at >= 0, scenario.network.stations
    targets = (scenario.agent_plan.journeys[number].target.name for number in table.ended[stranded].tolist())
    counts = Counter(zip(table.stranded_at[stranded].tolist(), targets, strict=True))
    return tuple(
        Stranding(stations[at].name, target, count / table.runs)
        for (at, target), count in counts.most_common()
    )


def _profiles(scenario: Scenario) -> tuple[ProfileUse, ...]:
    routes = (journey.route for journey in scenario.agent_plan.journeys if journey.route)
    names: dict[tuple[bool, str], list[str]] = {}
    for line in dict.fromkeys(step.departure.trips.line for route in routes for step in route.steps):
        profile = scenario.delay_model.lines[line]
        names.setdefault((profile.measured, profile.source), []).append(scenario.network.lines[line].name)
    return tuple(ProfileUse(tuple(dict.fromkeys(lines)), *kind) for kind, lines in names.items())
