"""The day of the tour, how many days a trip has, and which day each stop is on."""

import datetime as dt

from planner import wording
from planner.language.grammar.kinds import Kind
from planner.language.scoring.message import Item, Message
from planner.language.slots.draft import Draft, ReadingContext
from planner.language.slots.linking import STARTING, Mention, Mentions
from planner.model import YEARS
from planner.model.request import MOST_TRIP_DAYS
from planner.phrases import say


def check_date(item: Item, context: ReadingContext) -> bool:
    """Whether it is one day that is still to come. If not, the rider is asked."""
    remarks, found = context.remarks, item.value.date
    text, choices = remarks.quote(item.span), tuple(str(wording.day(day)) for day in item.value.choices)
    if item.value.vague:
        remarks.ask(say("reading.which_day", text=text), item.span, choices)
    elif found is None or found.year not in YEARS:
        remarks.ask(say("reading.impossible_date", text=text), item.span, choices)
    elif found < context.now.date():
        remarks.ask(say("reading.past_date", text=text, day=wording.day(found)), item.span)
    else:
        return True
    return False


def set_days(message: Message, mentions: Mentions, draft: Draft, context: ReadingContext) -> None:
    dates = message.all("=day", "=heading") or message.all("=aside")
    if any(item.value.date for item in dates):  # "this weekend, Saturday"
        dates = [item for item in dates if not item.value.vague]
    if dates and dates[-1].has("overrides"):
        dates = dates[-1:]
    if [item for item in dates if not check_date(item, context)]:
        return
    headings = {item: int(item.value) for item in message.all(Kind.DAY_NUMBER) if item.role == "pin"}
    if len(dates) > 1 and all(item.role == "heading" for item in dates):
        draft.date = first = min(item.value.date for item in dates)
        headings = {item: (item.value.date - first).days + 1 for item in dates}
    elif dates and (pinned := _day_in_the_trip(dates, mentions, draft)):
        pinned[0].day = pinned[1]
    elif dates:
        _set_date(dates, draft, context)
    _move_by_a_day(message, draft, context)
    counts = {item: _count(item, context.now.date()) for item in message.all("=days")}
    for item in message.all("=last_day")[-1:]:  # "Sunday to Tuesday"
        if draft.date and item.value.date:
            ahead = (item.value.date - draft.date).days
            counts[item] = 1 + (ahead % 7 if item.value.by_weekday else ahead)
    for item, days in (counts | headings).items():
        if not 1 <= days <= MOST_TRIP_DAYS:
            context.remarks.ask(
                say("reading.days_range", text=context.remarks.quote(item.span), most=MOST_TRIP_DAYS),
                item.span,
            )
            return
    draft.days = max([*list(counts.values())[-1:], *headings.values(), 1 if counts else draft.days])
    _pin(message, mentions, headings)
    if counts and draft.days > 1:
        context.remarks.note(say("reading.over_days", days=draft.days))


def _move_by_a_day(message: Message, draft: Draft, context: ReadingContext) -> None:
    for item in message.all("=other_day")[-1:]:  # "the day after"
        day = (draft.date or context.now.date()) + dt.timedelta(days=int(item.value["other_day"]))
        draft.date = max(day, context.now.date())
        context.remarks.note_reading(item.span, wording.day(draft.date))


def _day_in_the_trip(dates: list[Item], mentions: Mentions, draft: Draft) -> tuple[Mention, int] | None:
    """In a trip of several days, "add Aquaria on Sunday" is about that stop, and does not move the trip."""
    mention = mentions.subject_of(dates[0])
    if len(dates) > 1 or mention is None or draft.days == 1 or draft.date is None:
        return None
    ahead = (dates[0].value.date - draft.date).days
    day = 1 + (ahead % 7 if dates[0].value.by_weekday else ahead)
    return (mention, day) if 1 <= day <= draft.days and mention.role not in STARTING else None


def _count(item: Item, today: dt.date) -> int:
    """ "In 3 days" is a date, unless the patterns found it to be the trip's length."""
    return int((item.value.date - today).days if item.kind is Kind.DATE else item.value)


def _set_date(dates: list[Item], draft: Draft, context: ReadingContext) -> None:
    chosen = min(dates, key=lambda item: item.value.by_weekday)
    draft.date = chosen.value.date
    if not all(item.value.agrees_with(draft.date) for item in dates):
        choices = tuple(dict.fromkeys(str(wording.day(item.value.date)) for item in dates))
        context.remarks.ask_between(say("reading.two_days"), [item.span for item in dates], choices)
    elif len(dates) == 1 and (chosen.value.assumed or chosen.role == "aside") and not chosen.has(Kind.DAY):
        context.remarks.note_reading(chosen.span, wording.day(chosen.value.date))


def _pin(message: Message, mentions: Mentions, headings: dict[Item, int]) -> None:
    """A heading holds for the places that follow it; "KLCC on day 2" for that place alone."""
    linked = {item: mentions.linked_by(item) for item in headings}
    by_item, day = {mention.item: mention for mention in mentions.wanted}, None
    for item in message.items if headings else ():
        if mention := linked.get(item):
            mention.day = headings[item]
        elif item in headings:
            day = headings[item]
        elif item in by_item:
            by_item[item].day = day
