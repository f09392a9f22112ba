"""What-ifs, and a rider's word of where they are and how late."""

import datetime as dt
from typing import Literal, get_args

from planner.language.grammar.clocks import FIRST_TRAINS, minutes_of, time_at
from planner.language.grammar.kinds import Kind
from planner.language.outcome import Here
from planner.language.scoring.message import Item, Message
from planner.language.slots.draft import ReadingContext
from planner.language.slots.linking import Mention, Mentions
from planner.model import WhatIf
from planner.phrases import say

Sort = Literal["overrun", "hold", "late", "suspended", "closed"]
_USUAL_DELAYS = ("5 min", "15 min", "30 min")


def what_ifs_of(message: Message, mentions: Mentions, context: ReadingContext) -> dict[Item, WhatIf]:
    """By the place or line that each is about. A clause has at most one."""
    spots = {mention.item: mention.spot for mention in mentions.all}
    subjects = {item.clause: item for item in message.all(*(f"={sort}" for sort in get_args(Sort)))}
    found = {}
    for item in subjects.values():
        sort: Sort = next(sort for sort in get_args(Sort) if item.has(f"={sort}"))
        if sort in ("late", "suspended"):
            found[item] = _what_if(sort, context.remarks.typed(item.span), message.clause(item), context)
        elif spot := spots.get(item):
            name = spot.reference if sort == "overrun" else spot.station
            if sort == "overrun" and context.last and (there := context.last.meant_by(spot)):
                name = context.last.stops[there[0]].name if not spot.is_station else name
            found[item] = _what_if(sort, name, message.clause(item), context)
    return found


def _what_if(sort: Sort, subject: str, clause: list[Item], context: ReadingContext) -> WhatIf:
    remarks, (start, end) = context.remarks, _period(clause)
    length = next((item for item in clause if item.kind is Kind.LENGTH), None)
    if length is None and (sort in ("late", "overrun") or (sort == "hold" and end is None)):
        words = [item.span for item in clause if item.kind is not Kind.BREAK]
        question = say("reading.how_long", text=remarks.quote(words[0], words[-1]))
        remarks.ask_beside(question, words[-1], words[-1].end, _USUAL_DELAYS)
    if sort in ("suspended", "closed") and length and end is None:
        if start is None:
            remarks.pass_over(length.span)
        else:  # "down at 3pm for an hour"
            end = time_at(minutes_of(start) + length.value.span // dt.timedelta(minutes=1))
    for item in clause:
        if item.kind is Kind.DATE:  # a what-if is on the day of the plan
            remarks.pass_over(item.span)
    return WhatIf(sort, subject, length.value.span if length else None, start, end)


def _period(clause: list[Item]) -> tuple[dt.time | None, dt.time | None]:
    start = end = None
    for item in clause:
        if item.kind is Kind.PERIOD:
            start = time_at(item.value[0].first_from(FIRST_TRAINS))
            end = time_at(item.value[1].first_from(minutes_of(start)))
        elif item.kind is Kind.CLOCK and item.role in ("until", "by", "arrive"):
            end = time_at(item.value.first_from(FIRST_TRAINS))
        elif item.kind is Kind.CLOCK:
            start = time_at(item.value.first_from(FIRST_TRAINS))
    return start, end


def here_of(
    message: Message, mentions: Mentions, context: ReadingContext
) -> tuple[Here | None, list[Mention]]:
    """ "I'm at Imbi, 20 minutes late" and "done with KLCC", and the mentions that say so."""
    delays = [i.value.span * (-1 if i.role == "ahead" else 1) for i in message.all("=behind", "=ahead")]
    late = delays[-1] if delays else None
    if context.last is None:
        if late is not None:
            context.remarks.note(say("reading.late_without_plan"))
        return None, []
    done = [m for m in mentions.all if m.role == "done"]
    places = [m for m in mentions.wanted if m.role != "add"]
    said = [m for m in places if m.role == "here" or (late is not None and len(places) == 1)][:1]
    if late is None and not (said or done):
        return None, []
    over = (context.last.stops[at].name for mention in done for at in context.last.meant_by(mention.spot))
    spot = (said or done)[-1].spot if said or done else None
    station = spot.match.station if spot and spot.match else None
    place = spot.reference if spot and not spot.is_station else None
    return Here(station, late, tuple(dict.fromkeys(over)), place), said + done
