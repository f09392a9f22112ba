"""A report in a sentence or three: what is wrong, when the rider is back, and the worst risk."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from planner.model import DAY_S
from planner.phrases import joined, say
from planner.wording import clock, day, length
from sim.report.model import Connection, Report, Spread

NOTABLE_SHARE = 0.05  # of runs past a limit
NOTABLE_COST_S = 600  # of one miss
NOTABLE_RISK_S = 60  # the cost times the chance
RARE_SHARE = 0.01  # a stranding or a miss below this is left to the list of risks
NO_DIFFERENCE_S = 30  # of a what-if


def verdict(report: Report) -> str:
    fault = say("sim.faulty", fault=report.faults[0]) if report.faults else None
    parts = (fault, _what_if(report), _finish(report), _stranding(report), _deadline(report))
    return joined([*filter(None, parts), *_worst_connection(report)])


def odds(share: float) -> str:
    """A share of runs as people say it. Only none and all are said to be."""
    if share in (0, 1):
        return say("sim.every_run" if share else "sim.no_run")
    rarer = min(share, 1 - share)
    out_of = 10 if rarer > 0.37 else round(1 / rarer) if rarer > 0.08 else int(float(f"{1 / rarer:.1g}"))
    count = round(10 * share) if rarer > 0.37 else 1 if share < 0.5 else out_of - 1
    return say("sim.odds", count=count, out_of=out_of)


def by_when(moment: datetime, depart: datetime) -> str:
    """A time rounded up, so that "by" is true."""
    return when(_whole_minute(moment), depart)


def shown_p90(spread: Spread) -> datetime | None:
    """The 90th percentile, rounded up as in the verdict. If the runs agree, it reads as the others do."""
    return _whole_minute(spread.p90) if spread.p90 and spread.p90 != spread.p10 else spread.p90


def _whole_minute(moment: datetime) -> datetime:
    return moment + timedelta(seconds=-moment.second % 60)


def when(moment: datetime, depart: datetime) -> str:
    if moment.date() == depart.date():
        return clock(moment)
    return say("sim.time_on_day", time=clock(moment), day=day(moment.date()))


def train_name(connection: Connection, depart: datetime) -> str:
    key = "sim.train" if connection.timetabled else "sim.any_train"
    name = say(key, time=clock(connection.departs), line=connection.line, station=connection.station)
    if connection.departs.date() == depart.date():
        return name
    return say("sim.time_on_day", time=name, day=day(connection.departs.date()))


def missed(connection: Connection, depart: datetime) -> str:
    train, chance = train_name(connection, depart), odds(connection.missed_share)
    if connection.cost_s is None:
        text = say("sim.missed_for_good", train=train, odds=chance)
    else:
        text = say("sim.missed", train=train, odds=chance, cost=length(connection.cost_s))
    return say("sim.knock_on", missed=text) if connection.knock_on_share > connection.own_share else text


def _what_if(report: Report) -> str | None:
    if report.comparison is not None and not report.comparison.touched_share:
        return say("sim.what_if_untouched")
    if report.comparison is None or (later := report.comparison.later_s) is None:
        return None
    if abs(later) < NO_DIFFERENCE_S:
        same = report.stranded_share <= report.comparison.undisturbed.stranded_share
        return say("sim.what_if_nothing") if same else None
    return say("sim.what_if_later" if later > 0 else "sim.what_if_sooner", length=length(abs(later)))


def _finish(report: Report) -> str | None:
    finish, end = report.finish, "back" if report.round_trip else "there"
    if finish.p90 is None:
        return None if finish.p50 is None else say(f"sim.half_{end}", time=by_when(finish.p50, report.depart))
    if report.stranded_share == 0 and len(set(report.lateness_s)) == 1:
        if finish.p90 == finish.planned and not report.faults:
            return say("sim.as_planned", time=when(finish.p90, report.depart))
        return say(f"sim.all_{end}", time=by_when(finish.p90, report.depart))
    return say(f"sim.most_{end}", time=by_when(finish.p90, report.depart))


def _stranding(report: Report) -> str | None:
    if report.stranded_share < RARE_SHARE:
        return None
    station, target, _ = report.strandings[0]
    key = "sim.stranded" if len(report.strandings) == 1 else "sim.stranded_mostly"
    return say(key, odds=odds(report.stranded_share), station=station, target=target)


def _deadline(report: Report) -> str | None:
    """The window or `back_by` that is least often kept."""
    risks = [
        (stop.kept_share, "sim.window_missed", stop.before, stop.label or stop.station)
        for stop in report.stops
        if stop.kept_share is not None and stop.before is not None
    ]
    if report.back_by is not None and report.back_by_share is not None:
        risks.append((report.back_by_share, "sim.back_by_missed", report.back_by, ""))
    if not risks:
        return None
    kept, key, moment, station = min(risks, key=lambda risk: risk[0])
    if 1 - kept - report.stranded_share < NOTABLE_SHARE:  # the stranded have their own sentence
        return None
    return say(key, odds=odds(1 - kept), time=when(moment, report.depart), station=station)


def _worst_connection(report: Report) -> Iterator[str]:
    def cost(connection: Connection) -> float:
        return DAY_S if connection.cost_s is None else connection.cost_s

    # Where no train at all comes on a headway line, the stranding has said it.
    named = (c for c in report.connections if c.timetabled or c.cost_s is not None)
    often = (c for c in named if c.missed_share >= RARE_SHARE and cost(c) >= NOTABLE_COST_S)
    worst = max(often, key=lambda c: c.own_share * cost(c), default=None)
    if worst and worst.own_share * cost(worst) >= NOTABLE_RISK_S:
        yield missed(worst, report.depart)
