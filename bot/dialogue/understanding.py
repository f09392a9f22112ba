"""Reads a rider's words in the light of the chat: the last plan, the home and a shared location."""

import contextlib
from collections.abc import Callable
from dataclasses import replace
from datetime import time
from functools import partial

from bot.dialogue.buttons import Action
from bot.dialogue.keywords import take_clauses
from bot.dialogue.plans import has_lapsed, to_follow
from bot.dialogue.turn import Turn
from bot.storage.records import Card, Words
from planner.language.reading import Reading, read
from planner.model import InputError
from planner.places.gazetteer import gazetteer

# What may be asked for along with a trip, in the order in which it is done.
_EXTRAS = (Action.REMIND, Action.DIRECTIONS, Action.MAP, Action.CALENDAR, Action.SIMULATE)


def last_plan(turn: Turn) -> Card | None:
    last = turn.current_plan()
    return last if last is not None and last.network == turn.network_name else None


async def understand(turn: Turn, words: Words, last: Card | None) -> tuple[Reading, list[Action]]:
    """The reading, and the buttons that the words ask for as well."""
    network = await turn.network()
    now, home, here = turn.now(network), turn.home, turn.here
    located_since = here is not None and last is not None and turn.rider.here_since >= last.written

    def job() -> tuple[Reading, list[Action]]:
        text, extras = take_clauses(words.text, _EXTRAS)
        read_after = partial(read, text, network, now, home=home, start=here, answers=words.answers)
        if last is None or last.plan is None:
            return read_after(), extras
        previous, lapsed = to_follow(last.plan, now), has_lapsed(last.plan, now)
        reading = read_after(previous)
        sets_start = reading.follow_up and reading.request and isinstance(reading.request.depart, time)
        if sets_start and isinstance(previous.depart, str):  # "An hour later" counts from the start shown.
            reading = read_after(replace(previous, depart=last.days[0].depart.time()))
        # After a tour that is over, or a location, a lone place is somewhere to go and not a change.
        lone_place = (
            (lapsed or located_since) and not reading.act and parses(text, gazetteer(network).resolve)
        )
        same_day = last.days[-1].depart.date() == now.date()
        stale_news = lapsed and reading.here is not None and not (reading.here.done and same_day)
        return read_after() if lone_place or stale_news else reading, extras

    return await turn.quick(job)


def parses(text: str, *parsers: Callable[[str], object]) -> bool:
    for parse in parsers:
        with contextlib.suppress(InputError):
            parse(text)
            return True
    return False
