"""Saved tours: /save, /tours and /unsave."""

from bot.dialogue.buttons import Choice
from bot.dialogue.names import spoken
from bot.dialogue.plans import next_occasion, show_plan
from bot.dialogue.turn import Turn
from bot.storage.records import Command, SavedTour
from planner.model import InputError, Request
from planner.phrases import say
from planner.views.text import block, bold, dim, paragraph, printable
from planner.wording import day, excerpt

MOST_TOURS = 30
LONGEST_TOUR_NAME = 40


async def save(turn: Turn, words: str) -> None:
    card = turn.current_plan()
    if card is None or card.plan is None:
        raise InputError(say("bot.no_plan"))
    request, name = card.plan.request, printable(words)
    if len(name) > LONGEST_TOUR_NAME:
        raise InputError(say("bot.name_too_long", most=LONGEST_TOUR_NAME))
    taken = {tour.name.casefold() for tour in turn.store.tours(turn.user)}
    name = name or _unused(_route(request)[: LONGEST_TOUR_NAME - 3].rstrip(", "), taken)
    if name.casefold() not in taken and len(taken) >= MOST_TOURS:
        raise InputError(say("bot.too_many_tours", most=MOST_TOURS))
    turn.store.save_tour(turn.rider, SavedTour(name, card.network, request))
    await turn.say(say("bot.saved_over" if name.casefold() in taken else "bot.saved", name=name))


async def open_tour(turn: Turn, name: str) -> None:
    if not name:
        await _list(turn, "tours")
        return
    tour = _named(turn, name)
    if tour.network not in turn.context.networks.offered().values():
        raise InputError(say("bot.network_gone", name=tour.name))
    request = next_occasion(tour.request, turn.now(await turn.network(tour.network)))
    moved = request.date is not None and request.date != tour.request.date
    notes = [say("bot.opened", name=tour.name)]
    notes += [say("bot.next_occasion", day=day(request.date))] if moved and request.date else []
    await show_plan(turn, turn.card(tour.network), request, notes)


async def unsave(turn: Turn, name: str) -> None:
    if not name:
        await _list(turn, "unsave")
        return
    tour = _named(turn, name)
    turn.store.drop_tour(turn.user, tour.name)
    await turn.say(say("bot.unsaved", name=tour.name))


async def _list(turn: Turn, command: str) -> None:
    if not (tours := turn.store.tours(turn.user)):
        raise InputError(say("bot.no_tours"))
    lines = [
        block(paragraph(bold(t.name), " ", dim(excerpt(_route(t.request))), margin="•"), apart=False)
        for t in tours
    ]
    rows = [[Choice(tour.name, Command(command, tour.name))] for tour in tours]
    if command == "tours":
        rows.append([Choice(say("bot.button_unsave"), Command("unsave"))])
    await turn.offer([block(say(f"bot.pick_{command}")), *lines], rows)


def _named(turn: Turn, name: str) -> SavedTour:
    for tour in turn.store.tours(turn.user):
        if tour.name.casefold() == printable(name).casefold():
            return tour
    raise InputError(say("bot.no_such_tour", name=excerpt(name)))


def _route(request: Request) -> str:
    places = [(request.start, request.start_label), *((stop.name, stop.label) for stop in request.stops)]
    places += [(request.end, request.end_label)] if request.end else []
    return ", ".join(spoken(*place) for place in places)


def _unused(name: str, taken: set[str]) -> str:
    names = [name, *(f"{name} {number}" for number in range(2, len(taken) + 2))]
    return next(each for each in names if each.casefold() not in taken)
