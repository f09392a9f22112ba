"""Numbers that stand alone, and quantities that cannot be."""

from datetime import date, timedelta

from planner.language.grammar.clocks import bare_clock, in_part
from planner.language.grammar.kinds import FILLERS, GAPS, Kind
from planner.language.grammar.spans import Span, neighbour, span_at
from planner.language.remarks import Remarks
from planner.model import YEARS
from planner.phrases import say
from planner.wording import day, length

LONGEST_TYPED_STAY = timedelta(hours=24)
_BEFORE_A_TIME = frozenset(
    {Kind.AT, Kind.BY, Kind.UNTIL, Kind.BEFORE, Kind.AFTER, Kind.OPENS, Kind.CLOSES, Kind.ARRIVE}
    | {Kind.FROM, Kind.START, Kind.LEAVE, Kind.BACK, Kind.END, Kind.CHANGE, Kind.DATE, Kind.DAY_PART}
)
_COUNTED = frozenset({Kind.EVERYDAY, Kind.SMALL, Kind.VISIT, Kind.VIA, Kind.MODE, Kind.PERSON, Kind.MORE})
_BEFORE_A_COUNT = frozenset({Kind.FOR, Kind.SMALL, Kind.EVERYDAY, Kind.PERSON})
_BETWEEN_PART_AND_TIME = FILLERS | {
    Kind.DATE,
    Kind.AT,
    Kind.LEAVE,
    Kind.START,
    Kind.AFTER,
    Kind.BEFORE,
    Kind.BY,
}
_LIKELY_STAYS = (("min", range(5, 241)), ("h", range(1, 9)))
_FIRST_HOUR = 5


def settle_numbers(spans: list[Span], remarks: Remarks) -> None:
    """A number is a time, a count ("2 adults"), the head of a list's item, or else left for a question."""
    words, item = remarks.words, 1
    for at, span in enumerate(spans):
        if span.kind is not Kind.NUMBER:
            continue
        before, after = neighbour(spans, at, -1, (Kind.ARTICLE, Kind.MARK, Kind.TO)), span_at(spans, at + 1)
        digits, clock = words.digits(span.first), bare_clock(words, span)
        introduced = before.kind in _BEFORE_A_TIME
        counts = after.kind in _COUNTED and not (
            after.kind is Kind.SMALL and (introduced or words.text(span.end) == "s")
        )
        if (
            clock
            and not counts
            and (introduced or (len(digits) > 2 and clock.possible and clock.hour >= _FIRST_HOUR))
        ):
            span.kind, span.value = Kind.CLOCK, clock
        elif digits == str(item) and neighbour(spans, at, 1).kind is Kind.PLACE:
            span.kind, item = Kind.BREAK, item + 1
        elif counts or not digits or before.kind in _BEFORE_A_COUNT:
            span.kind = Kind.EVERYDAY
            if words.find(span.end, Kind.DAYS):
                remarks.pass_over(span, after)
            elif digits and not counts and not words.attached(span.first):  # "anak2" is a plural
                remarks.pass_over(span)


def settle_day_parts(spans: list[Span]) -> None:
    """ "Tomorrow evening at 7" is one time; "in the evening" alone is a vague one; "Morning!" greets."""
    for at, span in enumerate(spans):
        if span.kind is not Kind.DAY_PART:
            continue
        near = [
            neighbour(spans, at, 1, _BETWEEN_PART_AND_TIME | {Kind.BREAK}),
            neighbour(spans, at, -1, _BETWEEN_PART_AND_TIME),
        ]
        if at == 0 and neighbour(spans, at, 1, FILLERS - {Kind.MARK}).kind in GAPS:
            span.kind = Kind.SMALL
        elif timed := next((other for other in near if other.kind is Kind.CLOCK), None):
            span.kind = Kind.SMALL
            if len(timed.value.readings) > 1:
                timed.value = timed.value._replace(part=span.value)
        else:
            span.kind, span.value = Kind.CLOCK, in_part(span.value)


def check_quantities(spans: list[Span], today: date, remarks: Remarks) -> None:
    for span in spans:
        if span.kind is Kind.NUMBER:
            choices = tuple(f"{span.value} {unit}" for unit, likely in _LIKELY_STAYS if span.value in likely)
            remarks.ask(say("reading.stray_number", text=remarks.quote(span)), span, choices)
        elif span.kind in (Kind.CLOCK, Kind.PERIOD):
            if not all(
                clock.possible for clock in (span.value if span.kind is Kind.PERIOD else [span.value])
            ):
                remarks.ask(say("reading.impossible_time", text=remarks.quote(span)), span)
        elif span.kind is Kind.LENGTH and span.value.span > LONGEST_TYPED_STAY:
            most = length(LONGEST_TYPED_STAY)
            remarks.ask(say("reading.too_long", text=remarks.quote(span), most=most), span)
        elif span.kind is Kind.DATE:
            _check_date(span, today, remarks)


def _check_date(span: Span, today: date, remarks: Remarks) -> None:
    text, found = remarks.quote(span), span.value.date
    choices = tuple(str(day(choice)) for choice in span.value.choices)
    if span.value.vague:
        remarks.ask(say("reading.which_day", text=text), span, choices)
    elif found is None or found.year not in YEARS:
        remarks.ask(say("reading.impossible_date", text=text), span, choices)
    elif found < today:
        remarks.ask(say("reading.past_date", text=text, day=day(found)), span)
