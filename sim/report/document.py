"""A report as JSON values. A time that too few runs reach is null."""

from typing import Any

from planner.formats.plan_json import instant_to_json
from planner.phrases import say
from sim.report.model import ActualDay, Comparison, Connection, KeyConnection, Report, Spread, StopReport


def report_to_json(report: Report) -> dict[str, Any]:
    return {
        "runs": report.runs,
        "seed": report.seed,
        "noise": report.noise,
        "verdict": str(report.verdict),
        "depart": instant_to_json(report.depart),
        "finish": _spread(report.finish),
        "stops": [_stop(stop) for stop in report.stops],
        "connections": [_connection(connection) for connection in report.connections],
        "stranded_share": report.stranded_share,
        "held_share": report.held_share,
        "strandings": [
            {"station": s.station, "bound_for": s.bound_for, "share": s.share} for s in report.strandings
        ],
        "back_by": instant_to_json(report.back_by),
        "back_by_share": report.back_by_share,
        "share_error": round(report.share_error, 4),
        "faults": [str(fault) for fault in report.faults],
        "profiles": [
            {"lines": list(p.lines), "measured": p.measured, "source": p.source} for p in report.profiles
        ],
        "what_if": _comparison(report.comparison) if report.comparison else None,
        "notes": [str(note) for note in report.notes],
        "adapt": report.adapt,
        "rider_verdict": str(report.rider_verdict),
        "key_connection": _key_connection(report.key_connection) if report.key_connection else None,
        "actual": _actual(report.actual) if report.actual else None,
    }


def unridden_json(seed: int, free_day: bool = False) -> dict[str, Any]:
    """For a tour that does not fit at all, or a free day: the fields that scripts rely on, left empty."""
    finish = dict.fromkeys(("planned", "mean", "p10", "p50", "p90"))
    empty: dict[str, Any] = {"stops": [], "connections": [], "stranded_share": None, "faults": []}
    verdict = say("sim.free_day" if free_day else "sim.nothing_to_ride")
    return {"runs": 0, "seed": seed, "verdict": str(verdict), "finish": finish, **empty}


def _seconds(value: float | None) -> float | None:
    return None if value is None else round(value, 1)


def _spread(spread: Spread) -> dict[str, Any]:
    return {
        "planned": instant_to_json(spread.planned),
        "mean": instant_to_json(spread.mean),
        "p10": instant_to_json(spread.p10),
        "p50": instant_to_json(spread.p50),
        "p90": instant_to_json(spread.p90),
        "mean_error_s": _seconds(spread.mean_error_s),
        "p90_error_s": _seconds(spread.p90_error_s),
        "reached_share": spread.reached_share,
    }


def _stop(stop: StopReport) -> dict[str, Any]:
    window = {"before": instant_to_json(stop.before), "kept_share": stop.kept_share}
    window["closes"] = instant_to_json(stop.closes)
    changes = {"shortened_share": stop.shortened_share, "dropped_share": stop.dropped_share}
    names = {"station": stop.station, "label": stop.label, "name": stop.name or stop.station}
    return names | _spread(stop.start) | window | changes


def _connection(connection: Connection) -> dict[str, Any]:
    return {
        "station": connection.station,
        "line": connection.line,
        "towards": connection.towards,
        "departs": instant_to_json(connection.departs),
        "timetabled": connection.timetabled,
        "missed_share": connection.missed_share,
        "cost_s": connection.cost_s,
        "stranded_share": connection.stranded_share,
        "knock_on_share": connection.knock_on_share,
    }


def _key_connection(key: KeyConnection) -> dict[str, Any]:
    train = {
        "station": key.station,
        "line": key.line,
        "departs": instant_to_json(key.departs),
        "cost_s": key.cost_s,
    }
    then = {
        "station": key.fallback_station,
        "line": key.fallback_line,
        "departs": instant_to_json(key.fallback_departs),
    }
    return train | {"fallback": None if key.cost_s is None else then}


def _actual(actual: ActualDay) -> dict[str, Any]:
    return {
        "stops": [instant_to_json(moment) for moment in actual.stops],
        "finish": instant_to_json(actual.finish),
        "share_by_then": actual.share_by_then,
        "stranded_at": actual.stranded_at,
        "missed": [str(train) for train in actual.missed],
        "unobserved": [str(train) for train in actual.unobserved],
    }


def _comparison(comparison: Comparison) -> dict[str, Any]:
    return {
        "delays": [str(what_if) for what_if in comparison.what_ifs],
        "later_s": _seconds(comparison.later_s),
        "later_error_s": _seconds(comparison.later_error_s),
        "touched_share": comparison.touched_share,
        "undisturbed": report_to_json(comparison.undisturbed),
    }
