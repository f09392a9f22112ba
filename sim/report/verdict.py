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
USUAL_SHARE = 0.5
NO_DIFFERENCE_S = 30  # of a what-if


def verdict(report: Report) -> str:
    parts = (_fault(report), _what_if(report), _finish(report), _stranding(report), _deadline(report))
    return joined(
        [*filter(None, parts), *[*adaptations(report, NOTABLE_SHARE)][:1], *_worst_connection(report)]
    )


def rider_verdict(report: Report) -> str:
    """The finish and the one worst risk. The train not to miss is left to `not_to_miss`."""
    risks = (_stranding(report, True), _deadline(report, True), *adaptations(report, NOTABLE_SHARE, True))
    outlook = [_finish(report, True), next(filter(None, risks), None)]
    if any(stop.dropped_share > USUAL_SHARE for stop in report.stops):  # or the finish would seem good news
        outlook = [next(adaptations(report, USUAL_SHARE, True)), outlook[0]]
    parts = (_fault(report), _what_if(report), *outlook)
    return joined(filter(None, parts))


def not_to_miss(report: Report) -> str | None:
    """The key connection and its fallback, in a sentence."""
    if (key := report.key_connection) is None:
        return None
    train = {"time": when(key.departs, report.depart), "line": key.line, "station": key.station}
    if key.cost_s is None:
        return say("sim.key_last", **train)
    if key.fallback_departs is None:
        return say("sim.key_walk", cost=length(key.cost_s), **train)
    then = when(key.fallback_departs, report.depart)
    if (key.fallback_line, key.fallback_station) == (key.line, key.station):
        return say("sim.key_next", then=then, **train)
    other = {"other": key.fallback_line, "there": key.fallback_station, "cost": length(key.cost_s)}
    return say("sim.key_other", then=then, **other, **train)


def told(name: str, for_rider: bool, **values: object) -> str:
    """A sentence about runs. For a rider it speaks of times in ten instead."""
    return say(f"sim.rider_{name}" if for_rider else f"sim.{name}", **values)


def odds(share: float, for_rider: bool = False) -> str:
    """A share of runs as people say it. Only none and all are said to be."""
    if share in (0, 1):
        return told("every_run" if share else "no_run", for_rider)
    rarer = min(share, 1 - share)
    out_of = 10 if rarer > 0.37 else round(1 / rarer) if rarer > 0.08 else int(float(f"{1 / rarer:.1g}"))
    count = round(10 * share) if rarer > 0.37 else 1 if share < 0.5 else out_of - 1
    return told("once" if for_rider and count == 1 else "odds", for_rider, count=count, out_of=out_of)


def adaptations(report: Report, least_share: float, for_rider: bool = False) -> Iterator[str]:
    """The stops that an adapting rider drops, then those that are cut short, the likeliest first."""
    dropped = [(stop.dropped_share, stop.title) for stop in report.stops]
    shortened = [(stop.shortened_share, stop.title) for stop in report.stops]
    for name, shares in (("dropped", dropped), ("shortened", shortened)):
        for share, station in sorted(shares, key=lambda each: -each[0]):
            if share >= least_share:
                yield told(name, for_rider, station=station, odds=odds(share, for_rider))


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


def missed(connection: Connection, depart: datetime, for_rider: bool = False) -> str:
    train, chance = train_name(connection, depart), odds(connection.missed_share, for_rider)
    if connection.cost_s is None:
        text = told("missed_for_good", for_rider, train=train, odds=chance)
    else:
        text = told("missed", for_rider, train=train, odds=chance, cost=length(connection.cost_s))
    return say("sim.knock_on", missed=text) if connection.knock_on_share > connection.own_share else text


def _fault(report: Report) -> str | None:
    return say("sim.faulty", fault=report.faults[0]) if report.faults else None


def _what_if(report: Report) -> str | None:
    if report.comparison is not None and not report.comparison.touched_share:
        return say("sim.what_if_untouched")
    if report.comparison is None or (later := report.comparison.later_s) is None:
        return None
    if later < 0 and any(stop.dropped_share >= NOTABLE_SHARE for stop in report.stops):
        return None  # it is sooner only because a stop is left out
    if abs(later) < NO_DIFFERENCE_S:
        same = report.stranded_share <= report.comparison.undisturbed.stranded_share
        return say("sim.what_if_nothing") if same else None
    return say("sim.what_if_later" if later > 0 else "sim.what_if_sooner", length=length(abs(later)))


def _finish(report: Report, for_rider: bool = False) -> str | None:
    finish, end = report.finish, "back" if report.round_trip else "there"
    if finish.p90 is None:
        return (
            None
            if finish.p50 is None
            else told(f"half_{end}", for_rider, time=by_when(finish.p50, report.depart))
        )
    if report.stranded_share == 0 and len(set(report.lateness_s)) == 1:
        if finish.p90 == finish.planned and not report.faults:
            return told("as_planned", for_rider, time=when(finish.p90, report.depart))
        return told(f"all_{end}", for_rider, time=by_when(finish.p90, report.depart))
    return told(f"most_{end}", for_rider, time=by_when(finish.p90, report.depart))


def _stranding(report: Report, for_rider: bool = False) -> str | None:
    if report.stranded_share < RARE_SHARE:
        return None
    station, target, _ = report.strandings[0]
    key = "stranded" if len(report.strandings) == 1 else "stranded_mostly"
    return told(key, for_rider, odds=odds(report.stranded_share, for_rider), station=station, target=target)


def _deadline(report: Report, for_rider: bool = False) -> str | None:
    """The window or `back_by` that is least often kept."""
    risks = [
        (stop.kept_share + stop.dropped_share, "window_missed", stop.limit, stop.title)
        for stop in report.stops
        if stop.kept_share is not None and stop.limit is not None
    ]
    if report.back_by is not None and report.back_by_share is not None:
        risks.append((report.back_by_share, "back_by_missed", report.back_by, ""))
    if not risks:
        return None
    kept, key, moment, station = min(risks, key=lambda risk: risk[0])
    if 1 - kept - report.stranded_share < NOTABLE_SHARE:  # the stranded have their own sentence
        return None
    return told(
        key, for_rider, odds=odds(1 - kept, for_rider), time=when(moment, report.depart), station=station
    )


def _worst_connection(report: Report) -> Iterator[str]:
    def cost(connection: Connection) -> float:
        return DAY_S if connection.cost_s is None else connection.cost_s

    # Where no train at all comes on a headway line, the stranding has said it.
    named = (c for c in report.connections if c.timetabled or c.cost_s is not None)
    often = (c for c in named if c.missed_share >= RARE_SHARE and cost(c) >= NOTABLE_COST_S)
    worst = max(often, key=lambda c: c.own_share * cost(c), default=None)
    if worst and worst.own_share * cost(worst) >= NOTABLE_RISK_S:
        yield missed(worst, report.depart)
