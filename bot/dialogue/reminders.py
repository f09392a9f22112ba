"""A message when it is time to leave the start and each stop."""

from collections.abc import Iterator
from datetime import datetime
from typing import NamedTuple

from bot.dialogue.buttons import Action, button
from bot.dialogue.context import Context
from bot.dialogue.turn import Turn
from bot.exchange import Reply
from bot.storage.records import Card, Reminder
from planner.model import InputError, Itinerary
from planner.phrases import say, translate
from planner.views.directions import directions
from planner.views.stages import stages_of
from planner.views.text import block, bold, dim, paragraph, plain, translated
from planner.views.times import TimeFormat
from planner.wording import clock, day, length

MOST_PLANS = 10  # with reminders, for each user
LONGEST_OVERDUE_S = 2 * 3600  # after that a reminder would only mislead
_ON_TIME_S = 120


class _TimeToLeave(NamedTuple):
    at: datetime
    place: str
    text: str


async def start(turn: Turn, card: Card) -> None:
    if not turn.store.has_reminders(card.id) and turn.store.plans_with_reminders(turn.user) >= MOST_PLANS:
        raise InputError(say("bot.too_many_reminders", most=MOST_PLANS))
    departures = schedule(turn, card)
    if not turn.store.has_reminders(card.id):
        raise InputError(say("bot.nothing_to_remind"))
    lines = [block(paragraph(each.place, margin=clock(each.at)), apart=False) for each in departures]
    if card.itinerary is None:
        firsts = {each.at.date(): at for at, each in reversed(list(enumerate(departures)))}
        for date, at in firsts.items():  # the last day first, so that the positions hold
            lines.insert(at, block(day(date)))
    if _has_live_data(turn, card):
        lines.append(block(dim(say("bot.watching"))))
    cancel = button(Action.UNREMIND, card, turn.language)
    await turn.say(*[block(bold(say("bot.reminders_set")))] * bool(departures), *lines, keyboard=((cancel,),))


async def stop(turn: Turn, card: Card) -> None:
    """Ends reminders: by button those of its own tour, however that has changed since, and by words all."""
    if turn.incoming.kind == "tap":
        dropped, none = turn.store.drop_tour_reminders(card), say("bot.no_tour_reminders")
    else:
        dropped, none = turn.store.drop_all_reminders(turn.user, turn.chat), say("bot.no_reminders")
    await turn.say(say("bot.reminders_off") if dropped else none)


def carry_over(turn: Turn, old: Card, new: Card) -> list[str]:
    """Moves any reminders to the new plan, and says what became of them."""
    if not (turn.store.drop_reminders(old.id) or turn.store.has_reminders(new.id)):
        return []
    schedule(turn, new)
    return [say("bot.reminders_follow" if turn.store.has_reminders(new.id) else "bot.reminders_off")]


def schedule(turn: Turn, card: Card) -> list[_TimeToLeave]:
    """Sets the card's reminders, and returns them. A silent one at a day's end keeps it watched."""
    # The request may have waited out an outage, and what would never be sent must not be promised.
    since = max(turn.incoming.sent, turn.context.clock() - LONGEST_OVERDUE_S)
    since += _ON_TIME_S if turn.incoming.kind == "alert" else 0  # which itself says to leave
    every = (each for plan in card.days for each in _departures(plan, turn.language))
    coming = [each for each in every if each.at.timestamp() > since]
    watched = bool(coming) or _has_live_data(turn, card)
    ends = [
        (plan.finish.timestamp(), "") for plan in card.days if watched and plan.finish.timestamp() > since
    ]
    turn.store.set_reminders(
        card, [(each.at.timestamp(), each.text) for each in coming] + ends, turn.language
    )
    return coming


def _has_live_data(turn: Turn, card: Card) -> bool:
    return turn.context.setup.live is not None and card.network == turn.context.setup.network


def _departures(plan: Itinerary, language: str) -> Iterator[_TimeToLeave]:
    for stage in stages_of(plan):
        if stage.visit is None:
            heading = block(say("bot.time_to_leave", origin=stage.origin, target=stage.target))
            text = plain(translated([heading, *directions(stage, TimeFormat(plan))], language))
            yield _TimeToLeave(stage.steps[0].free.at, stage.origin, text)


async def send(context: Context, reminder: Reminder) -> None:
    overdue_s = context.clock() - reminder.due
    if overdue_s > LONGEST_OVERDUE_S or not reminder.text:
        return
    heading, *steps = filter(None, reminder.text.split("\n"))
    if overdue_s > _ON_TIME_S:
        steps.append(translate(say("bot.reminder_late", length=length(overdue_s)), reminder.language))
    await context.channel.show(reminder.address, Reply((block(bold(heading), *steps),)))
