"""What the rider takes back within a message: "Imbi, sorry I mean Pudu", "2h, not 1h"."""

from planner.language.grammar.kinds import FILLERS, GAPS, PLACE_CUES, Kind
from planner.language.grammar.spans import Span, neighbour, position_of_neighbour, span_at
from planner.language.remarks import Remarks
from planner.phrases import say

_CORRECTED = frozenset({Kind.PLACE, Kind.CLOCK, Kind.PERIOD, Kind.LENGTH, Kind.DATE, Kind.NUMBER})
_HESITATION = frozenset({Kind.BREAK, Kind.MARK, Kind.NOT, Kind.SMALL, Kind.RATHER})
_LEADING_ON = _HESITATION - {Kind.NOT} | {Kind.CHANGE, Kind.AT}
_FIGURES = (Kind.LENGTH, Kind.NUMBER)


def without_second_thoughts(spans: list[Span], remarks: Remarks) -> list[Span]:
    """The new word takes the place of the old, and so its role."""
    withdrawn: set[Span] = set()
    latest: dict[Kind, int] = {}
    for at, span in enumerate(spans):
        if span.kind is Kind.RATHER:
            span.kind = Kind.SMALL
            previous = position_of_neighbour(spans, at, -1, _HESITATION)
            repeated = {neighbour(spans, previous, -1).kind} & PLACE_CUES  # "from A, sorry, from B"
            new = position_of_neighbour(spans, at, 1, _LEADING_ON | repeated)
            old = latest.get(span_at(spans, new).kind)
            if span_at(spans, new + 1).kind is Kind.SMALL and neighbour(spans, new, 1).kind not in GAPS:
                continue  # "Sorry, KLCC should be 2h" begins a sentence
            if old == previous:
                remarks.pass_over(spans[previous])
                withdrawn.update(spans[previous:new])
            elif old is not None:
                choices = (remarks.typed(spans[old]), remarks.typed(spans[new]))
                remarks.ask_between(say("reading.either_or"), [spans[old], spans[new]], choices)
        elif span.kind in (Kind.NOT, Kind.INSTEAD_OF) and _refuses_a_figure(spans, at):
            remarks.pass_over(span, spans[at + 1])
            withdrawn.update(spans[at : at + 2])
        elif span.kind in _CORRECTED:
            latest[span.kind] = at
    return [span for span in spans if span not in withdrawn]


def _refuses_a_figure(spans: list[Span], at: int) -> bool:
    return span_at(spans, at + 1).kind in _FIGURES and neighbour(spans, at + 1, 1, FILLERS).kind in GAPS
