"""What comes of reading a message. Every place is a reference: text that resolves to it alone."""

import datetime as dt
from dataclasses import dataclass
from enum import StrEnum, auto
from typing import Literal

from planner.model import Question, Request, WhatIf
from planner.model.fare import FareKind


class Intent(StrEnum):
    """What a message is mainly for."""

    PLAN = auto()
    CHANGE = auto()
    WHAT_IF = auto()
    NEXT_TRAIN = auto()
    FIRST_TRAIN = auto()
    LAST_TRAIN = auto()
    FARE = auto()
    HOURS = auto()
    EXPLAIN = auto()
    OTHER = auto()


class Act(StrEnum):
    """A dialogue act: a message about the conversation, and not about a trip."""

    UNDO = auto()
    RERUN = auto()
    WHAT_NEXT = auto()
    DONT_KNOW = auto()
    NEVER_MIND = auto()
    HELP = auto()
    THANKS = auto()
    HELLO = auto()
    CONTENT = auto()  # "ok"


@dataclass(frozen=True)
class Inquiry:
    """A question of the rider's. What it leaves out is to be taken from the plan."""

    intent: Intent
    origin: str | None = None
    target: str | None = None
    place: str | None = None  # whose hours are asked for
    date: dt.date | None = None
    time: dt.time | None = None
    fare_kind: FareKind | None = None
    about_pass: bool = False  # whether a pass is cheaper
    homeward: bool = False  # "can I still get home?"


@dataclass(frozen=True)
class Deadline:
    """Why the tour must be over by the request's `back_by`, which is `margin` before `at`."""

    kind: Literal["arrival", "flight", "layover"]
    at: dt.time
    margin: dt.timedelta = dt.timedelta()


@dataclass(frozen=True)
class Here:
    """Where a rider who is on the way says they are, and how far behind the plan."""

    station: int | None = None  # in the network's stations
    late: dt.timedelta | None = None  # negative: early
    done: tuple[str, ...] = ()  # the stops that are over
    place: str | None = None  # if they are at no station; `station` is then its usual one


@dataclass(frozen=True)
class Reading:
    """All that was understood of one message."""

    request: Request | None = None  # None while a question is open, or if the message changes no trip
    questions: tuple[Question, ...] = ()  # to the rider
    notes: tuple[str, ...] = ()  # how it was read, where that is not plain to see
    what_ifs: tuple[WhatIf, ...] = ()
    here: Here | None = None
    follow_up: bool = False  # it is about the previous request
    small_talk: bool = False  # it says nothing of a trip; the one question asks for one
    intent: Intent = Intent.OTHER
    act: Act | None = None
    runs: int | None = None  # of a simulation
    inquiries: tuple[Inquiry, ...] = ()
    unknown_topics: tuple[str, ...] = ()  # a sentence for each thing asked that Railbee does not know
    language: str | None = None  # None: the message has only names and figures
    deadline: Deadline | None = None
