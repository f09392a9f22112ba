"""Stretches of a message that mean one thing each."""

from collections.abc import Container, Sequence
from dataclasses import dataclass
from typing import Any

from bot.language.kinds import FILLERS, Kind


@dataclass(slots=True, eq=False)
class Span:
    kind: Kind
    first: int  # token
    end: int
    value: Any = None  # a Named, Clock, Length or Day, by its kind
    cost: float = 1  # of reading it so: the cheapest reading of the whole message wins


NOTHING = Span(Kind.BREAK, 0, 0)  # what lies beyond either end
_FARTHEST = 12


def neighbour(spans: Sequence[Span], at: int, step: int, past: Container[Kind] = FILLERS) -> Span:
    """The nearest span before (-1) or after (1) that is not one to look past."""
    for index in range(at + step, at + step * _FARTHEST, step):
        if not 0 <= index < len(spans):
            break
        if spans[index].kind not in past:
            return spans[index]
    return NOTHING
