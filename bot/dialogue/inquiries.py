"""Answers a rider's questions about trains, fares, hours and the order. None of them changes the plan."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime, time, timedelta
from functools import partial
from typing import get_args

from bot.dialogue.hours import HoursAsked, hours_blocks
from bot.dialogue.plans import make_plan
from bot.dialogue.trains import train_blocks, usual_origin
from bot.dialogue.turn import Turn
from bot.storage.records import Card, Plan, days_of
from planner.language.outcome import Inquiry, Intent
from planner.model import ANYWHERE, OPENING, InputError, Itinerary, Request
from planner.model.fare import FareKind
from planner.model.request import StartRule
from planner.network.fares import fare_of
from planner.network.model import Network
from planner.phrases import say
from planner.views.fare import fare_blocks
from planner.views.itinerary import summary, title
from planner.views.text import Block, block, bold, dim
from planner.views.why import why_this_order

_MOST_REMEMBERED = 1000  # riders whose last message was a question
_MOST_HOURS_LISTED = 8  # stops


async def answer(turn: Turn, inquiry: Inquiry, card: Card | None, notes: Sequence[str] = ()) -> None:
    """What the question leaves out is taken from the card's plan."""
    remembered = turn.context.inquiries
    remembered[turn.chat, turn.user] = inquiry
    if len(remembered) > _MOST_REMEMBERED:
        del remembered[next(iter(remembered))]
    name = card.network if card else turn.network_name
    plan, network = card.plan if card else None, await turn.network(name)
    if inquiry.intent is Intent.FARE:
        blocks = await _fare(turn, inquiry, plan, network)
    elif inquiry.intent is Intent.HOURS:
        blocks = await turn.quick(partial(_hours, inquiry, plan, network, turn.now(network), turn.language))
    elif inquiry.intent is Intent.EXPLAIN:
        blocks = _why(plan, turn.language)
    else:
        blocks = await train_blocks(turn, inquiry, plan, name)
    await turn.say(*blocks, *(block(dim(note)) for note in notes))


def _why(plan: Plan | None, language: str) -> list[Block]:
    if plan is None:
        raise InputError(say("bot.no_plan"))
    if isinstance(plan, Itinerary):
        return why_this_order(plan, language)
    return [block(say("bot.why_days"), dim(say("bot.open_a_day")))]


async def _fare(turn: Turn, inquiry: Inquiry, plan: Plan | None, network: Network) -> list[Block]:
    heading = []
    if inquiry.origin or inquiry.target:
        origin = inquiry.origin or usual_origin(turn, plan, turn.now(network))
        if origin is None or inquiry.target is None:
            raise InputError(say("bot.fare_how"))
        plan = await _journey(turn, inquiry, Request(origin, end=inquiry.target), network)
        heading = [block(bold(title(plan)))]
    if plan is None:
        raise InputError(say("bot.fare_how"))
    days = days_of(plan)
    if not (legs := [leg for day in days for leg in day.legs]):
        return [block(summary(days[0]))]
    asked = inquiry.fare_kind or "cashless"
    fares = {
        kind: await turn.quick(partial(fare_of, legs, network, kind, len(days)))
        for kind in get_args(FareKind)
    }
    passes = [block(dim(say("bot.other_passes")), apart=False)] if inquiry.about_pass else []
    return [*heading, *fare_blocks(fares.pop(asked), list(fares.values())), *passes]


async def _journey(turn: Turn, inquiry: Inquiry, request: Request, network: Network) -> Itinerary:
    """The journey whose fare is asked: at the time that was said, or now, or failing that in the morning."""
    depart: time | StartRule | None = inquiry.time or (OPENING if inquiry.date else None)
    plan = await make_plan(turn, replace(request, date=inquiry.date, depart=depart), turn.network_name)
    if not days_of(plan)[0].legs and depart is None:
        tomorrow = turn.now(network).date() + timedelta(days=1)
        plan = await make_plan(turn, replace(request, date=tomorrow, depart=OPENING), turn.network_name)
    return days_of(plan)[0]


def _hours(
    inquiry: Inquiry, plan: Plan | None, network: Network, now: datetime, language: str
) -> list[Block]:
    """A place of the plan is asked about for the day, and at the time, that the plan gets there."""
    planned = [each for day in (days_of(plan) if plan else ()) for each in _planned(day, now)]
    if inquiry.place is not None:
        other = HoursAsked(inquiry.place, None, None, now.date())
        asked = [next((each for each in planned if each.reference == inquiry.place), other)]
    elif not (asked := planned[:_MOST_HOURS_LISTED]):
        raise InputError(say("bot.hours_how"))
    if inquiry.date not in (None, asked[0].day) or inquiry.time:
        asked = [each._replace(day=inquiry.date or each.day, at=inquiry.time) for each in asked]
    return hours_blocks(asked, network, language)


def _planned(plan: Itinerary, now: datetime) -> Iterator[HoursAsked]:
    request, day = plan.request, max(plan.depart.date(), now.date())
    yield from (HoursAsked(s.name, s.label, s.hours, day) for s in request.stops if s.name != ANYWHERE)
    if request.end not in (None, ANYWHERE) and not request.stops:
        arrives = plan.finish.time() if plan.legs and plan.finish.date() == day else None
        yield HoursAsked(request.end, request.end_label, None, day, arrives)
