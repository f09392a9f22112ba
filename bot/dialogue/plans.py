"""Plans a request and shows it as a card with buttons, and brings back an earlier version."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, time, timedelta
from functools import partial

from bot.dialogue import reminders
from bot.dialogue.buttons import Choice, choice_keyboard, plan_keyboard, with_choices
from bot.dialogue.glance import glance, trip_glance
from bot.dialogue.turn import Turn
from bot.storage.records import Card, Plan, days_of
from bot.workers import jobs
from planner.model import LATEST, OPENING, InputError, Itinerary, Moment, Request
from planner.phrases import say

# This long before its start and after its finish, a plan is being ridden rather than thought about.
EARLY, OVERTIME = timedelta(hours=1), timedelta(hours=4)
_MORNING_OVER = time(10)  # for a tour that starts when its first place opens


async def make_plan(turn: Turn, request: Request, network: str, safer: bool = False) -> Plan:
    now = turn.now(await turn.network(network))
    request = replace(request, delays=())  # A what-if is asked once, and does not cling to the plan.
    job = partial(jobs.safer if safer else jobs.fastest, request, turn.version(network), now)
    runner = turn.context.runner
    return await (runner.shared if jobs.is_quick(request) and not safer else runner.heavy)(turn.user, job)


async def show_plan(
    turn: Turn,
    card: Card,
    request: Request,
    notes: Sequence[str] = (),
    succeeds: Card | None = None,
    choices: Sequence[Sequence[Choice]] = (),
) -> Card:
    """Plans the request onto the card, which takes over the reminders of the one that it `succeeds`."""
    plan = await make_plan(turn, request, card.network, card.safer)
    return await present(turn, undoable(turn, card), plan, notes, succeeds, choices)


async def present(
    turn: Turn,
    card: Card,
    plan: Plan,
    notes: Sequence[str] = (),
    succeeds: Card | None = None,
    choices: Sequence[Sequence[Choice]] = (),
) -> Card:
    """Makes a plan the chat's current one."""
    language = turn.language
    card = replace(with_choices(card, choices), plan=plan)
    if succeeds is not None:
        card = replace(card, original=succeeds.tour, trip=succeeds.trip, warned=succeeds.warned)
    turn.save_card(card)
    notes = [*notes, *reminders.carry_over(turn, succeeds or card, card)]
    blocks = (
        glance(plan, notes, language) if isinstance(plan, Itinerary) else trip_glance(plan, notes, language)
    )
    reply = turn.reply(blocks, plan_keyboard(card, language) + choice_keyboard(card, choices, language))
    card = await turn.show(card, reply)
    if card.itinerary is not None and card.itinerary.legs:
        turn.context.forecasts.offer(card, reply, language)
    return card


def undoable(turn: Turn, card: Card) -> Card:
    """The card, pointing at the plan that it displaces. One that is replaced in place is copied first."""
    if (old := turn.replaces) is None or old.plan is None:
        return replace(card, before=turn.store.latest_plan_id(turn.user, turn.chat))
    done_already = turn.resumed and old.ticket == turn.ticket
    return replace(card, before=old.before if done_already else turn.store.add_version(old))


async def undo(turn: Turn) -> None:
    current = turn.current_plan()
    earlier = current and current.before and turn.store.card(turn.user, turn.chat, current.before)
    if not (current and earlier and earlier.plan):
        raise InputError(say("bot.nothing_to_undo"))
    card = replace(turn.card(earlier.network, current), before=earlier.before, safer=earlier.safer)
    succeeds = replace(current, trip=earlier.trip) if current.tour == earlier.tour else earlier
    await present(turn, card, earlier.plan, [say("bot.undone")], succeeds)


async def restore(turn: Turn, card_id: str) -> None:
    """Takes a plan that was offered, or goes back to a trip from one of its days."""
    stored, current = turn.store.card(turn.user, turn.chat, card_id), turn.current_plan()
    if stored is None or stored.plan is None:
        raise InputError(say("bot.stale_button"))
    succeeds = current if current is not None and current.tour == stored.tour else stored
    await present(turn, undoable(turn, turn.card(stored.network, current)), stored.plan, (), succeeds)


def pinned(plan: Plan) -> Request:
    """The plan's request, on the day and at the time that it settled on. A deadline still sets the start."""
    first, asked = days_of(plan)[0].depart, plan.request.depart
    if asked == LATEST:
        return replace(plan.request, date=plan.request.date or days_of(plan)[0].basis.service_date)
    open_start = isinstance(asked, str) and not isinstance(plan, Itinerary)
    return replace(plan.request, date=first.date(), depart=asked if open_start else first.time())


def to_follow(plan: Plan, now: datetime) -> Request:
    """The request that a follow-up changes. One for "now" stays so; others keep their day until over."""
    asked = plan.request
    if asked.depart or asked.date or days_of(plan)[0].depart > now + timedelta(minutes=1):
        asked = replace(pinned(plan), depart=asked.depart) if isinstance(asked.depart, str) else pinned(plan)
    return next_occasion(asked, now) if has_lapsed(plan, now) else asked


def has_lapsed(plan: Plan, now: datetime) -> bool:
    return days_of(plan)[-1].finish + OVERTIME < now


def day_underway(days: Sequence[Itinerary], now: datetime) -> Itinerary | None:
    return next((day for day in days if day.depart - EARLY <= now <= day.finish + OVERTIME), None)


def next_occasion(request: Request, now: datetime) -> Request:
    """The tour on its own day if that is still to come, and otherwise when its start next comes round."""
    start = {OPENING: _MORNING_OVER, LATEST: request.back_by}.get(str(request.depart), request.depart)
    gone_today = isinstance(start, time) and start < now.time().replace(second=0, microsecond=0)
    soonest = now.date() + timedelta(days=gone_today)
    if request.date is not None and request.date >= soonest:
        return request
    shift = soonest - (request.date or now.date())

    def moved(moment: Moment | None) -> Moment | None:
        return moment + shift if isinstance(moment, datetime) else moment

    stops = tuple(replace(stop, after=moved(stop.after), before=moved(stop.before)) for stop in request.stops)
    date = None if request.depart is None else soonest
    return replace(request, date=date, back_by=moved(request.back_by), stops=stops)
