"""What comes of reading a message."""

from dataclasses import dataclass
from datetime import timedelta

from planner.model import Question, Request, WhatIf


@dataclass(frozen=True)
class Here:
    """Where a rider who is on the way says they are, and how far behind the plan."""

    station: int | None = None  # in the network's stations
    late: timedelta | None = None  # negative: early


@dataclass(frozen=True)
class Doubt(Question):
    """A question that knows where in the message its subject stands."""

    stretches: tuple[tuple[int, int], ...] = ()  # the tokens that an answer stands for
    lead: str = ""  # what an answer implies before it: "start at "


@dataclass(frozen=True)
class Reading:
    request: Request | None = None  # None while a question is open, or if the message changes no trip
    questions: tuple[Question, ...] = ()
    notes: tuple[str, ...] = ()  # how it was read, where that is not plain to see
    what_ifs: tuple[WhatIf, ...] = ()
    here: Here | None = None
    follow_up: bool = False  # it is about the previous request
    small_talk: bool = False  # it says nothing of a trip; the one question asks for one
