"""Plans a request and shows it as a card with buttons."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from bot.dialogue import reminders
from bot.dialogue.buttons import plan_keyboard
from bot.dialogue.turn import Turn
from bot.storage.records import Card
from bot.workers import jobs
from planner.model import Itinerary, Request
from planner.model.request import DEFAULT_STAY
from planner.phrases import say, translate
from planner.views.directions import listed
from planner.views.itinerary import itinerary_blocks
from planner.views.text import Block, block, dim
from planner.wording import length


async def show_plan(
    turn: Turn, card: Card, request: Request, notes: Sequence[str] = (), succeeds: Card | None = None
) -> Card:
    """Plans the request onto the card, which takes over the reminders of the one that it `succeeds`."""
    now = turn.now(await turn.network(card.network))
    request = replace(request, delays=())  # A what-if is asked once, and does not cling to the plan.
    job = partial(jobs.safer if card.safer else jobs.fastest, request, card.network, now)
    runner = turn.context.runner
    work = runner.shared if jobs.is_quick(request) and not card.safer else runner.heavy
    plan = _in_language(await work(turn.user, job), turn.language)
    card = replace(card, plan=plan, original=(succeeds.original or succeeds.id) if succeeds else None)
    turn.save_card(card)
    notes = [*notes, *reminders.carry_over(turn, succeeds or card, card)]
    reply = turn.reply(_blocks(plan, notes, turn.language), plan_keyboard(card, turn.language))
    card = await turn.show(card, reply)
    if plan.legs:
        turn.context.forecasts.offer(card, reply, turn.language)
    return card


def _in_language(plan: Itinerary, language: str) -> Itinerary:
    """The plan with its notes translated, which cannot be done once they are stored."""
    return replace(
        plan,
        notes=tuple(translate(note, language) for note in plan.notes),
        skipped=tuple(replace(each, reason=translate(each.reason, language)) for each in plan.skipped),
    )


def _blocks(plan: Itinerary, notes: Sequence[str], language: str) -> list[Block]:
    """The itinerary, with how the words were read under its heading, where a misreading is seen first."""
    heading, *rest = itinerary_blocks(plan, language)
    said = [translate(note, language) for note in (*notes, *_assumed(plan.request))]
    fresh = [note for note in dict.fromkeys(said) if note not in plan.notes]
    return [heading, *(block(dim(note), apart=False) for note in fresh), *rest]


def _assumed(request: Request) -> list[str]:
    open_stays = [stop.stay is None and request.stay is None for stop in request.stops]
    stays = say(
        "bot.assumed_stays" if all(open_stays) else "bot.assumed_other_stays", stay=length(DEFAULT_STAY)
    )
    day = say("bot.assumed_now" if request.depart is None else "bot.assumed_today")
    assumed = {day: not request.date, stays: any(open_stays), say("bot.assumed_return"): not request.end}
    parts = [words for words, holds in assumed.items() if holds]
    return [say("bot.assumed", what=listed(*parts))] if any(parts) else []


def pinned(plan: Itinerary) -> Request:
    """The plan's request, with the day and the time that the plan settled on."""
    return replace(plan.request, date=plan.depart.date(), depart=plan.depart.time())
