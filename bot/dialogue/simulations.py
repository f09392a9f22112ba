"""The simulation's report on request, and for a what-if the best plan under it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from bot.dialogue.buttons import Choice
from bot.dialogue.glance import glance
from bot.dialogue.plans import in_language
from bot.dialogue.turn import Turn
from bot.exchange import Attachment
from bot.storage.records import Card, Restore, SimulationRequest
from bot.workers import jobs
from planner.model import InputError, Itinerary
from planner.phrases import say, translate
from planner.views.itinerary import title
from planner.views.text import Block, block, bold, dim
from sim.report.verdict import not_to_miss
from sim.report.words import report_blocks

MOST_RUNS_IN_CHAT = 10_000


async def simulate(
    turn: Turn, card: Card, asked: SimulationRequest | None = None, notes: Sequence[str] = ()
) -> None:
    asked = asked or SimulationRequest()
    if asked.runs is not None and not 1 <= asked.runs <= MOST_RUNS_IN_CHAT:
        raise InputError(say("bot.runs_range", most=f"{MOST_RUNS_IN_CHAT:,}"))
    said = [block(dim(note)) for note in notes]
    if (plan := card.itinerary) is None:
        await turn.say(*said, *await _day_by_day(turn, card, asked))
        turn.store.note_simulation(card, asked)
        return
    report = await turn.heavy(partial(jobs.report, plan, turn.version(card.network), asked))
    turn.store.note_simulation(card, asked)
    count = [block(dim(say("bot.runs_as_asked", runs=f"{report.runs:,}")))] if asked.runs else []
    await turn.say(*said, *report_blocks(report, turn.language, for_rider=True), *count)
    chart = await turn.heavy(partial(jobs.chart, report, turn.language))
    await turn.attach(Attachment("picture", "chart.png", chart, translate(title(plan), turn.language)))
    if asked.what_ifs:
        await _advise(turn, card, plan, asked)


async def again(turn: Turn, card: Card, runs: int | None) -> None:
    """The last simulation of this plan once more, on fresh draws."""
    last = card.simulated
    await simulate(turn, card, SimulationRequest(last.what_ifs, runs or last.runs, last.seed + 1))


async def _day_by_day(turn: Turn, card: Card, asked: SimulationRequest) -> list[Block]:
    if asked.what_ifs:
        raise InputError(say("bot.open_a_day"))
    blocks = []
    for number, day in enumerate(card.days, 1):
        if day.legs:
            report = await turn.heavy(partial(jobs.report, day, turn.version(card.network), asked))
            lines = filter(None, (report.rider_verdict, not_to_miss(report)))
            blocks.append(block(bold(say("bot.button_day", number=number)), *lines))
    if not blocks:
        raise InputError(say("bot.nothing_to_ride"))
    return blocks


async def _advise(turn: Turn, card: Card, plan: Itinerary, asked: SimulationRequest) -> None:
    now = turn.now(await turn.network(card.network))
    best = await turn.heavy(partial(jobs.advice, plan, turn.version(card.network), asked, now))
    if best is None:
        return
    version = turn.store.add_version(replace(card, plan=in_language(best, turn.language)))
    blocks = [block(bold(say("bot.instead"))), *glance(best, (), turn.language)]
    take = Choice(say("bot.button_take"), Restore(version))
    await turn.offer(blocks, [[take]], turn.card(card.network, follows=card))
