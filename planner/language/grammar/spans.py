"""Stretches of a message that mean one thing each."""

from collections.abc import Container, Sequence
from dataclasses import dataclass
from typing import Any

from planner.language.grammar.kinds import FILLERS, Kind


@dataclass(slots=True, eq=False)
class Span:
    kind: Kind
    first: int  # token
    end: int
    value: Any = None  # a Named, LineName, Clock, pair of clocks, Length or Day, by its kind
    cost: float = 1  # of reading it so: the cheapest reading of the whole message wins


_NOTHING = Span(Kind.BREAK, 0, 0)  # what lies beyond either end
_FARTHEST = 12


def position_of_neighbour(spans: Sequence[Span], at: int, step: int, past: Container[Kind] = FILLERS) -> int:
    """Of the nearest span before (-1) or after (1) that is not one to look past."""
    for index in range(at + step, at + step * _FARTHEST, step):
        if not 0 <= index < len(spans) or spans[index].kind not in past:
            return index
    return -1 if step < 0 else len(spans)


def neighbour(spans: Sequence[Span], at: int, step: int, past: Container[Kind] = FILLERS) -> Span:
    return span_at(spans, position_of_neighbour(spans, at, step, past))


def around(spans: Sequence[Span], at: int, past: Container[Kind] = FILLERS) -> tuple[Kind, Kind]:
    """The kinds of the neighbours before and after."""
    return neighbour(spans, at, -1, past).kind, neighbour(spans, at, 1, past).kind


def span_at(spans: Sequence[Span], at: int) -> Span:
    return spans[at] if 0 <= at < len(spans) else _NOTHING
