"""The simulation's report on request, and for a what-if the best plan under it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from bot.dialogue.buttons import Action, Choice, button
from bot.dialogue.glance import as_named, glance
from bot.dialogue.turn import Turn
from bot.exchange import Attachment
from bot.storage.records import Card, Restore, SimulationRequest
from bot.workers import jobs
from planner.model import InputError, Itinerary
from planner.phrases import say, translate
from planner.views.itinerary import title
from planner.views.text import Block, block, bold, dim
from sim.report.model import Report
from sim.report.verdict import not_to_miss
from sim.report.words import report_blocks

MOST_RUNS_IN_CHAT = 10_000


async def simulate(
    turn: Turn, card: Card, asked: SimulationRequest, notes: Sequence[str] = (), full: bool = True
) -> None:
    """A what-if gets what to do and the verdict. The table and the chart come only if it is to be `full`."""
    if asked.runs is not None and not 1 <= asked.runs <= MOST_RUNS_IN_CHAT:
        raise InputError(say("bot.runs_range", most=f"{MOST_RUNS_IN_CHAT:,}"))
    said = [block(dim(note)) for note in notes]
    if (plan := card.itinerary) is None:
        await turn.say(*said, *await _day_by_day(turn, card, asked))
        turn.store.note_simulation(card, asked)
        return
    report = await turn.heavy(partial(jobs.report, plan, turn.version(card.network), asked))
    turn.store.note_simulation(card, asked)
    if asked.what_ifs and not full:
        await _advise(turn, card, plan, asked, report, said)
        return
    count = [block(dim(say("bot.runs_as_asked", runs=f"{report.runs:,}")))] if asked.runs else []
    await turn.say(*said, *report_blocks(report, turn.language, for_rider=True), *count)
    chart = await turn.heavy(partial(jobs.chart, report, turn.language))
    await turn.attach(
        Attachment("picture", "chart.png", chart, translate(title(as_named(plan)), turn.language))
    )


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


async def _advise(
    turn: Turn, card: Card, plan: Itinerary, asked: SimulationRequest, report: Report, said: Sequence[Block]
) -> None:
    now = turn.now(await turn.network(card.network))
    best = await turn.heavy(partial(jobs.advice, plan, turn.version(card.network), asked, now))
    what_ifs = report.comparison.what_ifs if report.comparison else ()
    heading = block(*(bold(say("bot.what_if", what=what)) for what in what_ifs))
    figures = ((button(Action.FIGURES, card, turn.language),),)
    if best is None:
        await turn.say(
            heading, *said, block(report.rider_verdict, say("bot.nothing_better")), keyboard=figures
        )
        return
    version = turn.store.add_version(replace(card, plan=best))
    instead = [block(bold(say("bot.instead"))), *glance(best, (), turn.language)]
    otherwise = block(dim(say("bot.if_kept", verdict=report.rider_verdict)))
    take = Choice(say("bot.button_take"), Restore(version))
    await turn.offer([heading, *said, *instead, otherwise], [[take]], turn.card(card.network, card), figures)
