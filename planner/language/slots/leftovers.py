"""What no slot can take. Each becomes a question or a note, so that nothing is dropped in silence."""

from datetime import timedelta

from planner.language.grammar.kinds import Kind
from planner.language.scoring.message import Item, Message
from planner.language.slots.draft import ReadingContext
from planner.language.slots.linking import UNWANTED
from planner.phrases import say
from planner.wording import length

LONGEST_TYPED_STAY = timedelta(hours=24)
_LIKELY_STAYS = (("min", range(5, 241)), ("h", range(1, 9)))


def check_figures(message: Message, context: ReadingContext) -> None:
    remarks = context.remarks
    for item in message.all(Kind.NUMBER, Kind.CLOCK, Kind.PERIOD, Kind.LENGTH):
        span, text = item.span, remarks.quote(item.span)
        if item.kind is Kind.NUMBER:
            choices = tuple(f"{item.value} {unit}" for unit, likely in _LIKELY_STAYS if item.value in likely)
            remarks.ask(say("reading.stray_number", text=text), span, choices)
        elif item.kind is Kind.LENGTH:
            if item.value.span > LONGEST_TYPED_STAY and item.role != "mention":
                remarks.ask(say("reading.too_long", text=text, most=length(LONGEST_TYPED_STAY)), span)
        elif not all(clock.possible for clock in (item.value if item.kind is Kind.PERIOD else [item.value])):
            remarks.ask(say("reading.impossible_time", text=text), span)


def check_choices(message: Message, context: ReadingContext) -> None:
    """What cannot be settled without the rider: "A or B", an unnamed hotel, and roles that scored alike."""
    remarks = context.remarks
    for item in message.items:
        if item.has("=alternative") and (one := message.at(item.link)):
            choices = (remarks.typed(one.span), remarks.typed(item.span))
            remarks.ask(say("reading.either_or"), one.span, choices, last=item.span)
        elif item.has("=unnamed") and not (item.has("home") and context.home):
            remarks.ask(say("reading.where_is", text=remarks.quote(item.span)), item.span, (), "place")
        elif item.has("=incomplete"):
            remarks.ask_beside(
                say("reading.cue_without_place", text=remarks.quote(item.span)), item.span, item.span.end
            )
        elif item.rival:
            _ask_role(item, item.rival, context)


def _ask_role(item: Item, rival: str, context: ReadingContext) -> None:
    text = context.remarks.quote(item.span)
    unused = [role for role in (item.role, rival) if role in UNWANTED]
    if len(unused) == 1:  # Roles that both use it differ too little to be worth a question.
        used = rival if item.role in unused else item.role
        roles = {used: say("reading.use_it"), unused[0]: say("reading.leave_it_out")}
        context.remarks.ask_role(say("reading.is_it_meant", text=text), item.span, roles)


def note_leftovers(message: Message, context: ReadingContext) -> None:
    remarks = context.remarks
    for span in message.withdrawn:
        remarks.pass_over(span)
    for item in message.items:
        if item.has("=unused"):
            other = message.at(item.link) or item
            remarks.pass_over(*sorted((item.span, other.span), key=lambda span: span.first))
        elif item.has("passed_over") or (
            item.role in ("mention", "refused")
            and item.kind is not Kind.PLACE
            and not item.has("home", "base")
        ):
            lead = message.at(item.link) if item.link and item.link < item.at else None
            remarks.pass_over((lead or item).span, item.span)
        elif item.has("describes") and (place := _described(message, item)):
            first, last = sorted((item.span, place.span), key=lambda span: span.first)
            reading = context.names.reference(place.value.entries[0].station)
            remarks.note_reading(first._replace(end=last.end), reading)
        elif item.has("respelt") and item.kind is not Kind.WORD:
            remarks.note_reading(item.span, " ".join(remarks.words.texts[item.span.first : item.span.end]))


def _described(message: Message, item: Item) -> Item | None:
    """The station in "Kajang hospital", which may be far from the hospital."""
    near = (message.at(item.at + step) for step in (-1, 1))
    return next((other for other in near if other and other.has("station")), None)
