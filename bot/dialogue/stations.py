"""/stations: finds stations by name, or lists those of a line."""

from functools import partial

from bot.dialogue.buttons import Choice
from bot.dialogue.turn import Turn
from bot.storage.records import Command
from planner.model import InputError
from planner.network.model import Network
from planner.phrases import say
from planner.places.gazetteer import gazetteer
from planner.views.text import Block, block, bold, dim, paragraph
from planner.wording import excerpt

MOST_STATIONS_LISTED = 60
MOST_LINES_OFFERED = 30


async def stations(turn: Turn, query: str) -> None:
    network = await turn.network()
    if not query:
        lines = list(dict.fromkeys(line.name for line in network.lines))
        words = say("bot.stations_how", stations=len(network.stations), lines=len(lines))
        rows = [[Choice(name, Command("stations", name))] for name in lines[:MOST_LINES_OFFERED]]
        await turn.offer([block(words)], rows)
        return
    if not (found := await turn.quick(partial(gazetteer(network).search, query))):
        raise InputError(say("bot.no_station", query=excerpt(query)))
    hidden = len(found) - MOST_STATIONS_LISTED
    more = [say("bot.more_stations", count=hidden)] if hidden > 0 else []
    await turn.say(*(_entry(network, station) for station in found[:MOST_STATIONS_LISTED]), *more)


def _entry(network: Network, station: int) -> Block:
    lines = dict.fromkeys(network.lines[line].name for line in network.lines_at[station])
    facts = " · ".join(filter(None, [" ".join(network.stations[station].codes), ", ".join(lines)]))
    return block(paragraph(bold(gazetteer(network).reference(station)), " ", dim(facts)), apart=False)
