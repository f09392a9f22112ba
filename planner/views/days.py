"""A trip of several days in words: a line for each day, and then each day in full."""

from planner.model import Itinerary, MultiDayPlan
from planner.phrases import say
from planner.views.itinerary import bullets, itinerary_blocks, left_out, summary, title
from planner.views.text import Block, block, bold, dim, translated
from planner.wording import day

MOST_IN_LINE = 20  # stops that a day's line names


def overview_blocks(trip: MultiDayPlan, language: str = "en") -> list[Block]:
    """The days at a glance, what was left out, and the trip's own notes."""
    visits = sum(len(each.visits) for each in trip.days)
    heading = bold(say("itinerary.trip", days=len(trip.days), count=visits))
    lines = [_day(number, each) for number, each in enumerate(trip.days, 1)]
    merit = block(dim(say("itinerary.days_proven" if trip.proven_optimal else "itinerary.days_unproven")))
    blocks = [
        block(heading),
        *lines,
        *left_out(trip.skipped, visits),
        merit,
        *bullets(trip.notes, apart=True),
    ]
    return translated(blocks, language)


def days_blocks(trip: MultiDayPlan, language: str = "en") -> list[Block]:
    blocks = overview_blocks(trip, language)
    for number, each in enumerate(trip.days, 1):
        if each.legs or not each.fits:
            heading = translated([block(bold(say("itinerary.day_heading", number=number)))], language)
            blocks += [*heading, *itinerary_blocks(each, language)]
    return blocks


def _day(number: int, plan: Itinerary) -> Block:
    if plan.fits and not plan.legs:
        return block(bold(say("itinerary.day_free", number=number, day=day(plan.depart.date()))))
    heading = bold(say("itinerary.day", number=number, summary=summary(plan)))
    return block(heading, title(plan, MOST_IN_LINE)) if plan.legs else block(heading)
