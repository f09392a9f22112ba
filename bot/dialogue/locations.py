"""A shared location: where tours start for a while, the answer to a question, or a part of the last plan."""

from dataclasses import replace

from bot.dialogue import clarifying, underway
from bot.dialogue.buttons import Choice
from bot.dialogue.plans import day_underway, show_plan, to_follow
from bot.dialogue.turn import Turn
from bot.dialogue.understanding import last_plan
from bot.exchange import Incoming
from bot.storage.records import Command, Move, Words
from bot.storage.store import Store
from planner.language.outcome import Here
from planner.model import InputError, Stop
from planner.phrases import say
from planner.places.gazetteer import gazetteer
from planner.places.place import NamedPlace
from planner.views.text import block, bold

FARTHEST_STATION_M = 30_000
_WALK_M = 1500  # a station that is further off is said to be far


async def shared(turn: Turn) -> Words | Command | None:
    """Keeps the location, or if it answers an open question, returns what waits on that."""
    incoming, network = turn.incoming, await turn.network()
    station, metres = gazetteer(network).nearest(incoming.lat, incoming.lon)
    name, away = gazetteer(network).reference(station), _distance(metres)
    if metres > FARTHEST_STATION_M:
        raise InputError(say("bot.too_far", station=name, distance=away))
    here = _coordinates(incoming.lat, incoming.lon)
    if (answered := await clarifying.located_answer(turn, here)) is not None:
        return answered
    turn.locate(here)
    nearest = say("bot.nearest" if metres <= _WALK_M else "bot.nearest_but_far", station=name, distance=away)
    words, last = block(bold(nearest), say("bot.where_from_here")), last_plan(turn)
    if last is None or last.plan is None:
        await turn.say(words)
        return None
    roles = ("onward" if day_underway(last.days, turn.now(network)) else "start", "stop", "end")
    rows = [[Choice(say(f"bot.location_{role}"), Move(incoming.lat, incoming.lon, role))] for role in roles]
    await turn.offer([words], rows, turn.card(follows=last))
    return None


async def move(turn: Turn, to: Move) -> None:
    last, here = last_plan(turn), _coordinates(to.lat, to.lon)
    if last is None or last.plan is None:
        raise InputError(say("bot.stale_button"))
    if to.role == "onward":
        await underway.replan(turn, last, Here(place=here), position=(to.lat, to.lon))
        return
    request = to_follow(last.plan, turn.now(await turn.network()))
    label = turn.words(say("bot.your_location" if to.role == "start" else "bot.shared_location"))
    if to.role == "start":
        request = replace(request, start=here, start_label=label)
    else:
        # A location that is to be gone to is not where the rider is.
        turn.save_rider(replace(turn.rider, here=None if turn.rider.here == here else turn.rider.here))
        stops = (*request.stops, Stop(place=here, label=label))
        request = (
            replace(request, stops=stops)
            if to.role == "stop"
            else replace(request, end=here, end_label=label)
        )
    await show_plan(turn, replace(turn.card(follows=last), safer=last.safer), request, succeeds=last)


def follow(store: Store, moved: Incoming) -> None:
    """Keeps up with a live location, once the rider has shared it."""
    rider = store.rider(moved.user)
    if rider.here is not None and moved.sent >= rider.here_since:
        store.save_rider(replace(rider, here=_coordinates(moved.lat, moved.lon), here_since=moved.sent))


def _coordinates(lat: float, lon: float) -> str:
    """As a request names a place, to about a metre."""
    return NamedPlace.at((round(lat, 5), round(lon, 5))).reference


def _distance(metres: float) -> str:
    return f"{round(metres, -1):.0f} m" if metres < 995 else f"{metres / 1000:,.1f} km"
