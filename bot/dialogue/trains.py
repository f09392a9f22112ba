"""The next, first and last train, and getting home."""

from datetime import datetime, time, timedelta
from functools import partial

from bot.dialogue.plans import day_underway, show_plan
from bot.dialogue.turn import Turn
from bot.dialogue.understanding import last_plan
from bot.storage.records import Plan, days_of
from bot.workers import jobs
from planner.language.outcome import Inquiry, Intent
from planner.model import ANYWHERE, InputError, Itinerary, Request, Ride, Walk
from planner.phrases import say
from planner.planning.trains import NIGHT_ENDS, Departure, Which
from planner.views.text import Block, block, bold
from planner.views.trains import trains_blocks
from planner.wording import clock, length

_WHICH: dict[Intent, Which] = {
    Intent.NEXT_TRAIN: "next",
    Intent.FIRST_TRAIN: "first",
    Intent.LAST_TRAIN: "last",
}
_DOUBTFUL = timedelta(hours=1)  # before a last train that is only estimated from a headway


async def train_blocks(turn: Turn, inquiry: Inquiry, plan: Plan | None, network: str) -> list[Block]:
    """What the question leaves out is taken from the plan, the home or a shared location."""
    now, which = turn.now(await turn.network(network)), _WHICH[inquiry.intent]
    days = days_of(plan) if plan else ()
    day = day_underway(days, now) or next((each for each in days if each.depart > now), None)
    origin, target, free = inquiry.origin, inquiry.target, None
    if inquiry.homeward and target is None:
        target = turn.home or (_base(day or days[-1]) if days else None)
        if target is None:
            raise InputError(say("bot.home_where"))
    if day is not None and which == "last" and (origin or not turn.here):
        origin, free = _last_place(day, origin)
        target = target or (None if inquiry.origin else _base(day))
    origin = origin or usual_origin(turn, plan, now)
    if origin is None or origin == target:
        raise InputError(say("bot.trains_how"))
    about_plan = free is not None and (inquiry.homeward or inquiry.origin is None)
    when = _moment(inquiry, max(free, now) if free and about_plan else now)
    said = when if which != "first" or inquiry.date else None  # With no day, the first that is to come.
    job = partial(jobs.trains, origin, target, turn.version(network), which, said, now)
    found = await turn.context.runner.shared(turn.user, job)
    verdict = []
    going_back = inquiry.homeward or (target is not None and inquiry.target is None)
    if going_back and found.on_foot and isinstance(walk := found.on_foot[0], Walk):
        ends = {"origin": walk.origin.name, "target": found.on_foot[-1].target.name}
        return [block(say("bot.home_on_foot", length=length(found.on_foot[-1].end - walk.start), **ends))]
    if inquiry.homeward and which == "last" and found.departures and not found.is_later_day:
        leaving = when if inquiry.time or inquiry.date is None else None
        verdict = [block(bold(_in_time(found.departures[-1], leaving)))]
    return [*verdict, *trains_blocks(found, turn.language)]


def usual_origin(turn: Turn, plan: Plan | None, now: datetime) -> str | None:
    """Where the rider is taken to be: at a shared location, where the plan has them, or at home."""
    if turn.here or plan is None:
        return turn.here or turn.home
    day = day_underway(days_of(plan), now)
    begun = [day.request.stops[visit.stop].name for visit in day.visits if visit.start <= now] if day else []
    return next((name for name in reversed(begun) if name != ANYWHERE), (day or plan).request.start)


def _base(plan: Itinerary) -> str:
    """Where the rider goes back to: the end of a tour, and the start of a journey."""
    request = plan.request
    return request.end if request.stops and request.end not in (None, ANYWHERE) else request.start


def _last_place(plan: Itinerary, named: str | None) -> tuple[str | None, datetime | None]:
    """The place that was named, or else the last that the plan goes to, and when the rider is free there."""
    places = [(plan.request.stops[visit.stop].name, visit.end) for visit in plan.visits]
    places = places or [(plan.request.end or plan.request.start, plan.finish)]
    meant = (each for each in reversed(places) if each[0] != ANYWHERE and named in (None, each[0]))
    return next(meant, (named, None))


def _moment(inquiry: Inquiry, otherwise: datetime) -> datetime:
    if inquiry.time is None:
        morning = time(12) if inquiry.intent is Intent.LAST_TRAIN else NIGHT_ENDS
        other_day = inquiry.date not in (None, otherwise.date())
        return (
            datetime.combine(inquiry.date, morning, otherwise.tzinfo)
            if inquiry.date and other_day
            else otherwise
        )
    moment = datetime.combine(inquiry.date or otherwise.date(), inquiry.time, otherwise.tzinfo)
    if inquiry.intent is Intent.LAST_TRAIN:
        after_midnight = inquiry.time < NIGHT_ENDS and (inquiry.date or otherwise.time() >= NIGHT_ENDS)
        return moment + timedelta(days=bool(after_midnight))
    return moment + timedelta(days=inquiry.date is None and moment < otherwise - timedelta(hours=1))


def _in_time(departure: Departure, leaving: datetime | None) -> str:
    last = departure.leave_by
    if leaving is not None and leaving > last:
        return say("bot.home_no", time=clock(last), leaving=clock(leaving))
    estimated = any(isinstance(leg, Ride) and leg.headway_s for leg in departure.legs)
    if estimated and (leaving is None or last - leaving < _DOUBTFUL):
        return say("bot.home_perhaps", time=clock(last))
    if leaving is None:
        return say("bot.home_yes", time=clock(last))
    key = "bot.home_spare_roughly" if estimated else "bot.home_spare"
    return say(key, time=clock(last), leaving=clock(leaving), length=length(last - leaving))


async def go_home(turn: Turn) -> None:
    """The way home from where the rider is taken to be, now. It becomes the plan."""
    last, now = last_plan(turn), turn.now(await turn.network())
    plan = last.plan if last else None
    if (home := turn.home or (_base(last.days[-1]) if last else None)) is None:
        raise InputError(say("bot.home_where"))
    if (origin := usual_origin(turn, plan, now)) is None or origin == home:
        raise InputError(say("bot.home_from_where"))
    label = turn.words(say("bot.your_location")) if origin == turn.here else None
    await show_plan(
        turn, turn.card(follows=last), Request(origin, end=home, start_label=label), succeeds=last
    )
